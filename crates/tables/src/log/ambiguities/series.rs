//! Which visits follow one another, where no heading says.

use super::{LogParser, Question};
use crate::log::question::{IN_FILE_ORDER, ONE_SERIES};
use crate::log::time::TimeFormat;
use crate::number;
use crate::roles::{Role, is_headed, key};

/// A `done` that is true of most visits may say that the visit was made.
pub fn usual_end(reading: &LogParser) -> Option<Question> {
    let place = reading.place(Role::Done).filter(|_| reading.has(Role::Case))?;
    reading.sample.true_share(place).filter(|&share| share > 0.5)?;
    let doubt =
        format!("{} is true of most visits, so it may not end an episode", reading.named(place));
    let question = reading.ask(Role::Done, doubt).unless_all_agree();
    Some(question.or_any(&[place], "if it does").or_none("if it does not"))
}

/// Asks about a second column headed like a case, such as `patient_id` beside a `case` of 0 or 1.
pub fn second_case(reading: &LogParser) -> Option<Question> {
    let could_be = |at| Role::Case.is_named_by(reading.heading(at)) && holds_ids(reading, at);
    second(reading, Role::Case, reading.unexplained_that(could_be))
}

/// Asks about a second column headed like a time, such as `days_since_baseline` beside `visit`.
pub fn second_time(reading: &LogParser) -> Option<Question> {
    let could_be = |place| {
        let mut words = reading.heading(place).split(|c: char| !c.is_alphanumeric());
        words.any(|word| is_headed(word, Role::Time.headings()[1])) && orders_visits(reading, place)
    };
    second(reading, Role::Time, reading.unexplained_that(could_be))
}

fn second(reading: &LogParser, role: Role, others: Vec<usize>) -> Option<Question> {
    let places = [*others.first()?, reading.place(role)?];
    let doubt = reading.sheet.columns().doubt_between(role, [places[1], places[0]]);
    Some(reading.ask(role, doubt).unless_those_that_work_agree().or_any(&places, "if that is it"))
}

/// Asks about a time that wraps around, such as months from 12 to 1, in rows otherwise in order.
pub fn wrapping_time(reading: &LogParser) -> Option<Question> {
    let (sample, place) = (&reading.sample, reading.place(Role::Time)?);
    let cycles = [("quarter", 4.0), ("month", 12.0), ("hour", 23.0), ("day", 28.0), ("week", 52.0)];
    let (_, last) = cycles.into_iter().find(|(unit, _)| is_headed(reading.heading(place), unit))?;
    let time = |row| number::parse(sample.cell(row, Some(place))).map_or(f64::NAN, |n| n.value);
    let cases = sample.groups(&reading.case_places());
    let goes_on = |&row: &usize| cases[row - 1] == cases[row];
    let mut falls = (1..sample.len()).filter(goes_on).filter(|&row| time(row) < time(row - 1));
    let wraps = |row| (last..=last + 3.0).contains(&time(row - 1)) && time(row) <= 1.0;
    let row = falls.next().filter(|&row| wraps(row) && falls.all(wraps))?;
    let doubt = format!("{} starts again, so it may be that of the calendar", reading.named(place));
    let question = reading.ask(Role::Time, doubt).at(sample.lines[row]).unless_all_agree();
    Some(question.or_any(&[place], "if it counts from the start").or_none(IN_FILE_ORDER))
}

/// Asks whether a boolean column separates the episodes. A second such column is the timeout.
pub fn unnamed_end(reading: &LogParser, role: Role) -> Option<Question> {
    let is_next_in_turn = role == Role::Done || reading.has(Role::Done);
    if reading.has(Role::Case) || reading.has(role) || !is_next_in_turn {
        return None;
    }
    let sample = &reading.sample;
    let could_be = |place| {
        // A single run of true values marks a second case, not the ends of episodes.
        let is_rare = |share| share > 0.0 && share <= 0.5;
        sample.true_share(place).is_some_and(is_rare) && !sample.is_in_runs(place)
    };
    let place = *reading.unexplained_that(could_be).first()?;
    let question = reading.ask(role, format!("{} may part the episodes", reading.named(place)));
    let heading = key(reading.heading(place));
    let question =
        match ["first", "start", "reset", "new"].iter().any(|word| heading.contains(word)) {
            true => question
                .otherwise("If it marks their first rows, number them in a column headed case"),
            false => {
                question.or_any(&[place], "if it marks each one's last row").unless_all_agree()
            }
        };
    Some(question.or_none("if it does not"))
}

/// Asks whether a column identifies the cases. Interleaved ids count only if there is no time.
pub fn unnamed_case(reading: &LogParser) -> Option<Question> {
    let sample = &reading.sample;
    let may_mix = |place| !reading.has(Role::Time) && sample.true_share(place).is_none();
    let could_be =
        |place| holds_ids(reading, place) && (sample.is_in_runs(place) || may_mix(place));
    let places = reading.unexplained_that(|place| !reading.has(Role::Case) && could_be(place));
    let doubt = format!("{} may tell one case from another", reading.named(*places.first()?));
    let question = reading.ask(Role::Case, doubt).unless_those_that_work_agree();
    Some(question.or_any(&places, "if that does").or_none(ONE_SERIES))
}

/// Asks whether case ids restart in each group, when an id recurs and there is no time column.
pub fn unnamed_group(reading: &LogParser) -> Option<Question> {
    let sample = &reading.sample;
    if sample.is_in_runs(reading.place(Role::Case)?)
        || reading.has(Role::Time)
        || reading.has(Role::Group)
    {
        return None;
    }
    let places = reading.unexplained_that(|at| holds_ids(reading, at) && sample.is_in_runs(at));
    let doubt =
        format!("the cases may be numbered afresh for each {}", reading.named(*places.first()?));
    let question = reading.ask(Role::Group, doubt).unless_those_that_work_agree();
    Some(question.or_any(&places, "if they are").or_none("if not"))
}

/// Whether a column has a name or a whole number on every row, and some but not all are alike.
fn holds_ids(reading: &LogParser, place: usize) -> bool {
    let sample = &reading.sample;
    let is_id = |cell: &String| {
        !number::is_missing(cell) && number::parse(cell).is_none_or(|n| n.value.fract() == 0.0)
    };
    (2..sample.len()).contains(&sample.distinct(&[Some(place)]))
        && sample.column(place).iter().all(is_id)
}

/// Asks whether a column is the time, which could reorder the visits or reveal gaps.
pub fn unnamed_time(reading: &LogParser) -> Option<Question> {
    let could_be = |place| !reading.sample.counts_up(place) && orders_visits(reading, place);
    let places = reading.unexplained_that(|place| !reading.has(Role::Time) && could_be(place));
    let doubt = format!("{} may be the time of each visit", reading.named(*places.first()?));
    let question = reading.ask(Role::Time, doubt).unless_those_that_work_agree();
    Some(question.or_any(&places, "if that is the time").or_none(IN_FILE_ORDER))
}

/// Whether a column holds times, and no case has one twice.
fn orders_visits(reading: &LogParser, place: usize) -> bool {
    let (sample, [group, case]) = (&reading.sample, reading.case_places());
    sample.distinct(&[group, case, Some(place)]) == sample.len()
        && !TimeFormat::candidates(reading, place).is_empty()
}

/// Asks whether blocks split by blank lines or headers are cases, if no column separates them.
pub fn blocks(reading: &LogParser) -> Option<Question> {
    use Role::{Case, Done, Group, Time, Timeout};
    if [Case, Group, Time, Done, Timeout].into_iter().any(|role| reading.has(role)) {
        return None;
    }
    let pairs = || reading.sample.lines.windows(2);
    let least = pairs().map(|pair| pair[1] - pair[0]).min()?;
    let line = pairs().find(|pair| pair[1] - pair[0] > least)?[1];
    let question =
        reading.ask(Case, "a new block of rows begins, which may be another case".into());
    let advice = "If each block is a case, number them in a column headed case";
    Some(question.at(line).or_none(ONE_SERIES).otherwise(advice))
}
