//! Puts visits in order, and finds how long a step between them takes.

use super::LogParser;
use super::question::{IN_FILE_ORDER, Question};
use super::step_length::StepLength;
use super::time::TimeFormat;
use super::visits::Visit;
use crate::roles::Role;

/// Sorts by case and time. If a case repeats a time, its rows are kept in file order instead, and
/// must form successive episodes. Returns whether that happened.
pub fn sort(reading: &LogParser, visits: &mut [Visit]) -> Result<bool, Question> {
    sort_by_case(visits, true);
    let is_twice = |pair: &&[Visit]| (pair[0].case, pair[0].time) == (pair[1].case, pair[1].time);
    let twice = visits.windows(2).find(is_twice).filter(|_| reading.has(Role::Time));
    let Some(&[first, second]) = twice else { return Ok(false) };
    sort_by_case(visits, false);
    let are_episodes = |own: &[Visit]| {
        // With no case column, a new case shows only as a return to the first time.
        let starts_again = |time| !reading.has(Role::Case) && time == own[0].time;
        own.windows(2).all(|pair| {
            let (before, time) = (pair[0].time, pair[1].time);
            time > before || pair[0].is_last || time < before && starts_again(time)
        })
    };
    match visits.chunk_by(|a, b| a.case == b.case).all(are_episodes) {
        true => Ok(true),
        false => Err(same_time(reading, [first, second].map(|visit| visit.line as usize))),
    }
}

fn sort_by_case(visits: &mut [Visit], then_by_time: bool) {
    let time = |visit: &Visit| if then_by_time { visit.time } else { 0.0 };
    visits.sort_unstable_by(|a, b| {
        a.case.cmp(&b.case).then(time(a).total_cmp(&time(b))).then(a.line.cmp(&b.line))
    });
}

fn same_time(reading: &LogParser, lines: [usize; 2]) -> Question {
    let role = if reading.has(Role::Case) { Role::Group } else { Role::Case };
    let [first, second] = lines.map(|line| reading.sheet.row_at(line));
    let mut places = reading.unexplained();
    places.retain(|&place| {
        !reading.is_chosen(role)
            && first.under_heading(place) != second.under_heading(place)
            && reading.sample.repeats(place)
    });
    let doubt =
        format!("{} is as on line {}, for the same case", reading.shown(Role::Time), lines[0]);
    let question =
        reading.ask(role, doubt).at(lines[1]).or_any(&places, "if that tells them apart");
    let question = question.or(&[(Role::Time, None)], IN_FILE_ORDER);
    question.otherwise("If one row is there by mistake, delete it")
}

/// Each visit with the next of its episode, once they are sorted.
pub fn pairs(visits: &[Visit]) -> impl Iterator<Item = (&Visit, &Visit)> + Clone {
    let pairs = visits.windows(2).map(|pair| (&pair[0], &pair[1]));
    pairs.filter(|(visit, next)| {
        visit.case == next.case && !visit.is_last && next.time >= visit.time
    })
}

pub fn pace(
    reading: &LogParser,
    clock: &TimeFormat,
    visits: &[Visit],
) -> Result<StepLength, Question> {
    let waits = pairs(visits).map(|(visit, next)| (next.time - visit.time, next.line));
    let pace = StepLength::of(waits.clone().map(|(wait, _)| wait), reading.choices.step);
    let Some((wait, line)) = { waits }.find(|&(wait, _)| pace.is_odd(wait)) else {
        return Ok(pace);
    };
    let [wait, step] = [wait, pace.step].map(|time| clock.span(time));
    let time = reading.shown(Role::Time);
    let doubt = format!("the gaps in {time} are uneven: {wait} here, and often {step}");
    let advice = "To pair only the visits that are one step of the models apart, say how long that \
        is: under Columns, or with --log-step";
    Err(reading.ask(Role::Time, doubt).at(line as usize).or_none(IN_FILE_ORDER).otherwise(advice))
}
