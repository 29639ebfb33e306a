//! Questions for survival data: rows for moves that did not happen, and rows that last many steps.

use super::{LogParser, Question};
use crate::log::time::TimeFormat;
use crate::number;
use crate::roles::{Role, is_headed, key};

/// Headings of a column that is true if the row's move happened.
const STATUSES: &str = "status event happened occurred observed valid mask";
/// Headings of a column that is true if the row's move did not happen.
const NO_MOVES: &str =
    "censored censor cens skipped cancelled canceled invalid reset isreset autoreset";
/// Words in a cell, besides [`NO_MOVES`], that say that a move did not happen.
const DENIALS: &str = "no not none false missed missing lost failed error void excluded planned \
    scheduled pending dropout withdrawn";
/// A row that lasts at least this many steps is too long to count as one step.
const LONG: f64 = 1.5;

pub fn status(reading: &LogParser) -> Option<Question> {
    let sample = &reading.sample;
    let period = [Role::Case, Role::Time, Role::From].map(|role| reading.place(role));
    let lists_several = !period.contains(&None) && 3 * sample.distinct(&period) <= 2 * sample.len();
    let could_be = |place| match (sample.true_share(place), reading.heading(place)) {
        (Some(share), heading) if is_headed(heading, STATUSES) => share < 1.0 || !sample.is_whole,
        // A reset column is redundant beside a done column.
        (_, heading) if key(heading).contains("reset") && reading.has(Role::Done) => false,
        (Some(share), heading) if is_headed(heading, NO_MOVES) => share > 0.0 || !sample.is_whole,
        (Some(share), _) => lists_several && share > 0.0 && share < 1.0,
        (None, heading) => {
            key(heading) == "status"
                && sample.distinct(&[Some(place)]) > 1
                && sample.column(place).iter().any(|cell| may_deny(cell))
        }
    };
    let place = *reading.unexplained_that(could_be).first()?;
    let doubt = format!("{} may mark rows whose move did not happen", reading.named(place));
    let mut question = reading.ask(Role::Status, doubt);
    if !is_headed(reading.heading(place), NO_MOVES) {
        let condition = "if 1 means that it happened, and a period of only 0s is a stay";
        question = question.or_any(&[place], condition);
    }
    let advice =
        "You may instead delete such rows, if each stay has a row from the state to itself";
    Some(question.or_none("if every row is a move").otherwise(advice))
}

/// Whether a status such as `2` or `censored` could say that a move did not happen.
fn may_deny(cell: &str) -> bool {
    let mut words = cell.split(|c: char| !c.is_alphanumeric());
    number::parse(cell).is_some()
        || words.any(|word| number::is_among(word, NO_MOVES) || number::is_among(word, DENIALS))
}

/// Asks about rows that last longer than one step, since each row is read as one step.
pub fn long_periods(reading: &LogParser) -> Option<Question> {
    let (sample, start, end) =
        (&reading.sample, reading.place(Role::Time)?, reading.place(Role::Until)?);
    let clock = TimeFormat::candidates(reading, start).into_iter().next()?;
    let length = |row| {
        let [start, end] = [start, end].map(|at| clock.read(sample.cell(row, Some(at))));
        Some((end? - start?, sample.lines[row])).filter(|(length, _)| *length > 0.0)
    };
    let lengths = || (0..sample.len()).filter_map(length);
    let step = reading.choices.step.or_else(|| lengths().map(|own| own.0).reduce(f64::min))?;
    let (long, line) = lengths().find(|(length, _)| *length >= LONG * step)?;
    let ([long, step], until) = ([long, step].map(|time| clock.span(time)), reading.named(end));
    let doubt = format!("by {until} this row lasts {long}, where a step seems to take {step}");
    let question = reading.ask(Role::Until, doubt).at(line);
    let question = question.or_none("if each row is one step, however long");
    Some(question.otherwise("If it is several, write a row for each step"))
}
