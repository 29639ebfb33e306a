//! Infers the order of day, month and year when more than one order parses a column of dates.
//!
//! Read in the wrong order, the days of a month become years, and a case's visits fall apart where
//! the month turns. So the right order is usually the only one with an even step.

use super::LogParser;
use super::cases::Cases;
use super::step_length::StepLength;
use super::time::{Order, TimeFormat};
use crate::roles::Role;

/// How well one format fits a column.
struct Fit {
    clock: TimeFormat,
    /// How many rows the format cannot parse.
    unread: usize,
    /// How many intervals between a case's rows are not one step.
    gaps: usize,
    sequence: Sequence,
}

/// The direction of time in every case's rows. The most usual direction sorts first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sequence {
    Forwards,
    Backwards,
    Neither,
}

/// The formats that are still plausible after reading the whole column, the likeliest first.
pub fn likeliest(reading: &LogParser, place: usize, clocks: Vec<TimeFormat>) -> Vec<TimeFormat> {
    let mut fits: Vec<Fit> = clocks.into_iter().map(|clock| fit(reading, place, clock)).collect();
    fits.sort_by_key(|fit| (fit.unread, fit.gaps, fit.sequence));
    let best = &fits[0];
    // Even steps cannot decide day or month first: 1/1, 1/2, 1/3 is daily or monthly.
    let has_year_last =
        |fit: &Fit| matches!(fit.clock, TimeFormat::Dates(Order::Day | Order::Month));
    let is_open = |fit: &&Fit| {
        (fit.gaps, fit.sequence) == (best.gaps, best.sequence)
            || fit.sequence < best.sequence
            || has_year_last(fit) && has_year_last(best)
    };
    let readable = fits.iter().filter(|fit| fit.unread == best.unread);
    readable.filter(is_open).map(|fit| fit.clock.clone()).collect()
}

fn fit(reading: &LogParser, place: usize, clock: TimeFormat) -> Fit {
    let mut cases = Cases::by(reading, &[Role::Group, Role::Case]);
    let (mut rows, mut unread) = (Vec::new(), 0);
    // A faulty row is reported later, when the log is read.
    _ = reading.sheet.for_each(&mut Vec::new(), |row| {
        match clock.read(row.under_heading(place)) {
            Some(time) => rows.push((cases.number(row), time)),
            None => unread += 1,
        }
        Ok(())
    });
    let waits = |rows: &[(u32, f64)]| {
        let within = rows.windows(2).filter(|pair| pair[0].0 == pair[1].0);
        Vec::from_iter(within.map(|pair| pair[1].1 - pair[0].1).filter(|&wait| wait != 0.0))
    };
    rows.sort_by_key(|&(case, _)| case);
    let sequence = match waits(&rows) {
        waits if waits.iter().all(|&wait| wait > 0.0) => Sequence::Forwards,
        waits if waits.iter().all(|&wait| wait < 0.0) => Sequence::Backwards,
        _ => Sequence::Neither,
    };
    rows.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let waits = waits(&rows);
    let pace = StepLength::of(waits.iter().copied(), reading.choices.step);
    let gaps = waits.iter().filter(|&&wait| !pace.is_one_step(wait)).count();
    Fit { clock, unread, gaps, sequence }
}
