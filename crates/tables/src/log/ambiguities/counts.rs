//! Whether a column says how often each row's move was seen.

use super::next_state::chained_share;
use super::{LogParser, Question};
use crate::number;
use crate::roles::{Role, is_headed, key};

/// Headings that a count often has, and other things too.
const HEADINGS: &str = "n 0 size freq frequency total sum number num nobs len length times weight \
    weights tally occurrences observed cases patients moves transitions proportion share percent \
    probability prob";
/// Words that suggest a count when they are part of a longer heading.
const WORDS: &str = "n num count counts freq total";
/// Headings that are taken as the count unless the rows suggest otherwise.
const USUAL: &str = "n freq frequency";
/// Fewer rows than this may count up, or follow on from each other, by chance.
const ENOUGH_ROWS: usize = 4;

/// The only column with a [`USUAL`] heading, unless it may be a step number, or the rows are case
/// histories, where it may be a dose.
pub fn usual(reading: &LogParser) -> Option<usize> {
    let [place] = reading.unexplained_that(|at| is_usual(reading, at))[..] else { return None };
    let is_free = !reading.has(Role::Count) && !reading.is_chosen(Role::Count);
    (is_free && !is_history(reading)).then_some(place)
}

fn is_usual(reading: &LogParser, place: usize) -> bool {
    is_headed(reading.heading(place), USUAL)
        && reading.has(Role::To)
        && !reading.has(Role::Status)
        && reading.sample.holds(place, |cell| reading.whole(cell).is_ok())
        && is_headed_so(reading, place)
        && !numbers_steps(reading, place)
}

/// Whether the rows of moves seem to follow cases through time, which a table of counts does not.
fn is_history(reading: &LogParser) -> bool {
    let (sample, [group, case]) = (&reading.sample, reading.case_places());
    let (Some(from), Some(to)) = (reading.place(Role::From), reading.place(Role::To)) else {
        return false;
    };
    // With no case column, the chain of states breaks at each episode's end, so allow some breaks.
    let least = if sample.len() < 10 { 1.0 } else { 0.8 };
    let follows_on = chained_share(reading, to, from) >= least;
    let repeats_moves = !has_each_move_once(reading, None);
    let is_timed = case.is_some_and(|case| sample.repeats(case))
        && reading.has(Role::Time)
        && sample.distinct(&[group, case, reading.place(Role::Time)]) == sample.len();
    match is_timed {
        true => follows_on || repeats_moves,
        false => follows_on && repeats_moves && sample.len() >= ENOUGH_ROWS,
    }
}

/// Whether a column goes up by one from 0 or 1, but for where it starts again.
fn numbers_steps(reading: &LogParser, place: usize) -> bool {
    let values: Vec<_> = counts(reading, place).collect();
    let goes_up = |pair: &[Option<u64>]| pair[0].map(|value| value + 1) == pair[1];
    let rises = values.windows(2).filter(|pair| goes_up(pair)).count();
    matches!(values[0], Some(0 | 1))
        && values.windows(2).all(|pair| goes_up(pair) || pair[1] == values[0])
        && 2 * rises + 1 >= values.len().max(ENOUGH_ROWS)
}

pub fn unnamed(reading: &LogParser) -> Option<Question> {
    let [has_case, has_time, has_next] =
        [Role::Case, Role::Time, Role::To].map(|role| reading.has(role));
    // A visit, or a case's move at one time, needs no count. A row number is not a case id.
    let has_histories = reading.place(Role::Case).is_some_and(|case| reading.sample.repeats(case));
    let is_single = if has_next { has_histories && has_time } else { has_case || has_time };
    // A whole history may stand for several cases, so a usual heading is always a candidate.
    let mut places = reading
        .unexplained_that(|at| is_usual(reading, at) || !is_single && is_headed_so(reading, at));
    if places.is_empty() && has_next {
        places = reading.unexplained_that(|at| !is_single && is_shaped_so(reading, at));
        let claimed = [Role::Case, Role::Time].into_iter().filter(|&role| !reading.is_chosen(role));
        places.extend(
            claimed.filter_map(|role| reading.place(role)).filter(|&at| was_counted(reading, at)),
        );
    }
    let first = *places.first()?;
    let doubt =
        format!("{} may be a count of how often each row's move was seen", reading.named(first));
    let question = reading.ask(Role::Count, doubt).unless_all_agree();
    let question = question.or_any(&places, "if it counts the moves");
    Some(question.or_none(if has_next {
        "if each row is one move"
    } else {
        "if each row is one visit"
    }))
}

/// Asks about a count column in a log that has no next state.
pub fn of_visits(reading: &LogParser) -> Option<Question> {
    let count = reading.named(reading.place(Role::Count).filter(|_| !reading.has(Role::To))?);
    let doubt = format!("{count} cannot be the count, since no column holds the next state");
    Some(reading.ask(Role::Count, doubt).or_none("if each row is one visit"))
}

fn counts<'a>(reading: &'a LogParser, place: usize) -> impl Iterator<Item = Option<u64>> + 'a {
    reading.sample.column(place).iter().map(|cell| reading.whole(cell).ok())
}

/// Whether each move appears only once, or only once per value of the column `within`.
fn has_each_move_once(reading: &LogParser, within: Option<usize>) -> bool {
    let [from, action, to] = Role::OF_MOVES.map(|role| reading.place(role));
    reading.sample.distinct(&[from, action, to, within]) == reading.sample.len()
}

fn is_headed_so(reading: &LogParser, place: usize) -> bool {
    let (sample, heading) = (&reading.sample, reading.heading(place));
    let mut words = heading.split(|c: char| !c.is_alphanumeric());
    let may_matter = !sample.is_whole || counts(reading, place).any(|count| count != Some(1));
    (is_headed(heading, HEADINGS) || words.any(|word| number::is_among(word, WORDS)))
        && may_matter
        && match has_each_move_once(reading, None) {
            // Proportions are not valid counts, but their rows are not single moves either.
            true if sample.holds(place, |cell| number::parse(cell).is_some()) => true,
            // Small counts may be withheld, as "<5".
            true => {
                is_headed(heading, USUAL) && counts(reading, place).any(|count| count.is_some())
            }
            false => {
                sample.holds(place, |cell| reading.whole(cell).is_ok()) && !sample.counts_up(place)
            }
        }
}

/// A table of counts has each move once, or once for each site or year.
fn is_shaped_so(reading: &LogParser, place: usize) -> bool {
    if key(reading.heading(place)).contains("state") {
        return false;
    }
    if has_each_move_once(reading, None) {
        return are_counts(reading, place, 0);
    }
    let mut others = reading.unexplained_that(|other| other != place);
    others.extend(reading.place(Role::Time));
    let ([group], false) = (&others[..], reading.has(Role::Case)) else { return false };
    *group < place
        && are_counts(reading, place, 1)
        && 2 * reading.sample.distinct(&[Some(*group)]) <= reading.sample.len()
        && has_each_move_once(reading, Some(*group))
}

/// pandas' `count()` leaves the counts after the move, under the heading of whatever it counted.
fn was_counted(reading: &LogParser, place: usize) -> bool {
    Role::OF_MOVES.iter().all(|&role| reading.place(role) < Some(place))
        && has_each_move_once(reading, None)
        && are_counts(reading, place, 1)
        && !counts(reading, place).is_sorted()
}

fn are_counts(reading: &LogParser, place: usize, least: u64) -> bool {
    counts(reading, place).all(|count| count >= Some(least))
        && counts(reading, place).any(|count| count > Some(1))
        && !reading.sample.counts_up(place)
}
