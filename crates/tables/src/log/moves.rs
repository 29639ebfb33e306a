//! A log whose rows are moves, with or without a count.

use super::cases::Cases;
use super::cells::MAY_END;
use super::question::{AS_VISITS, Question, Stop};
use super::resets::Resets;
use super::step_length::StepLength;
use super::tally::Tally;
use super::time::TimeFormat;
use super::{Log, LogParser, LoggedMove, Occurrences};
use crate::error::Result;
use crate::roles::Role;
use crate::rows::END;
use crate::sheet::Row;

pub fn read(reading: &LogParser, log: &mut Log) -> Result<Tally, Stop> {
    let (mut tally, mut partial) = (Tally::default(), Occurrences::default());
    let (mut cases, mut resets) =
        (Cases::by(reading, &[Role::Group, Role::Case]), Resets::new(reading));
    let (mut trail, rows) = (Trail::new(reading), &mut log.reading.rows);
    reading.sheet.for_each(&mut log.notes, |row| {
        let (count, is_done) = (reading.count(row)?, row.flag(Role::Done)?);
        let ends = is_done || row.flag(Role::Timeout)? || row.flag(Role::Reset)?;
        let [from, to] = states(reading, row, is_done)?;
        let seen = match (from, to) {
            (Some(_), Some(_)) if count == 0 => reading.id(row, Role::Action).map(|_| None)?,
            (Some(from), Some(to)) => {
                let ids = [from, reading.choice_of(row, from)?, to];
                let seen = reading.seen(ids, is_done, row.line());
                Some(seen.ok_or_else(|| row.cell_fault(Role::To, MAY_END))?)
            }
            _ => {
                partial.add(row.line(), 1);
                None
            }
        };
        let case = cases.number(row);
        trail.take_if(|trail| !trail.follow(row, case, [from, to]));
        if let Some(seen) = resets.pass(row, seen, to.filter(|_| ends)) {
            tally.add(LoggedMove { count, ..seen });
        }
        *rows += 1;
        Ok(())
    })?;
    if partial.count > 1 && partial.count == log.reading.rows as u64 {
        let [from, to] = [Role::From, Role::To].map(|role| reading.shown(role));
        let question =
            reading.ask(Role::To, format!("no row has a state under both {from} and {to}"));
        return Err(question.or_none(AS_VISITS).into());
    }
    trail.and_then(|trail| trail.question(reading)).map_or(Ok(()), Err)?;
    let is_marked =
        !reading.has(Role::Count) && (reading.has(Role::Done) || reading.has(Role::Timeout));
    log.reading.cases = match reading.has(Role::Case) {
        true => Some(cases.count()),
        false => is_marked.then_some(resets.episodes),
    };
    resets.settle(&mut tally, &mut log.notes)?;
    let done = "It gives no move";
    log.notes.extend(partial.note(
        reading.sheet.document,
        "a state is missing, as at a case's end",
        done,
    ));
    Ok(tally)
}

/// A row's two states. One may be missing where a case starts or ends.
fn states(reading: &LogParser, row: &Row, is_done: bool) -> Result<[Option<usize>; 2]> {
    let from = reading.id(row, Role::From)?;
    let to = match reading.id(row, Role::Final)? {
        None => reading.id(row, Role::To)?,
        ended_at => ended_at,
    };
    let has_cases = reading.has(Role::Case);
    // In a table of counts, an empty cell may as well mean "as above".
    let may_start = || {
        let is_idle = !reading.known.actions.has(row.raw(Role::Action));
        !reading.has(Role::Count) && (has_cases || is_idle || reading.sheet.columns().looks_back)
    };
    let is_of_a_case =
        || has_cases && !row.raw(Role::Case).is_empty() && !row.stops_before(Role::From);
    match (from, to) {
        (None, Some(_)) if !may_start() => Err(reading.unknown(row, Role::From)),
        (None, None) if !is_of_a_case() => Err(reading.unknown(row, Role::From)),
        (Some(_), None) if row.stops_before(Role::To) && !has_cases => {
            Err(reading.unknown(row, Role::To))
        }
        (Some(_), None) if row.stops_before(Role::To) => {
            reading.id(row, Role::Action).map(|_| [from, to])
        }
        (Some(_), None) if is_done => Ok([from, reading.known.states.find(END)]),
        _ => Ok([from, to]),
    }
}

/// The intervals between a case's rows, kept while each row begins where the last led. Such moves
/// may have been made by shifting a column of visits, which would hide gaps in time.
struct Trail {
    clock: TimeFormat,
    /// The last row's case, time and next state.
    last: Option<(u32, f64, Option<usize>)>,
    /// Each interval, with the line at which it ends.
    waits: Vec<(f64, u32)>,
}

impl Trail {
    fn new(reading: &LogParser) -> Option<Self> {
        let clock =
            TimeFormat::candidates(reading, reading.place(Role::Time)?).into_iter().next()?;
        reading.has(Role::Case).then_some(Self { clock, last: None, waits: Vec::new() })
    }

    fn follow(&mut self, row: &Row, case: u32, [from, to]: [Option<usize>; 2]) -> bool {
        let Some(time) = self.clock.read(row.value(Role::Time)) else { return false };
        match self.last.replace((case, time, to)) {
            Some((own, before, led_to @ Some(_))) if own == case && time > before => {
                self.waits.push((time - before, row.line() as u32));
                led_to == from
            }
            _ => true,
        }
    }

    fn question(self, reading: &LogParser) -> Option<Question> {
        let pace = StepLength::of(self.waits.iter().map(|&(wait, _)| wait), reading.choices.step);
        // Uneven times, such as a format's, do not count steps.
        if self.waits.iter().any(|&(wait, _)| pace.is_odd(wait)) {
            return None;
        }
        let &(wait, line) = self.waits.iter().find(|&&(wait, _)| !pace.is_one_step(wait))?;
        let [wait, step] = [wait, pace.step].map(|time| self.clock.span(time));
        let doubt = format!(
            "{} has a gap of {wait} where a step is {step}, so a move may have been made across it",
            reading.shown(Role::Time)
        );
        let as_visits = [(Role::From, reading.place(Role::To)), (Role::To, None)];
        let as_visits =
            if reading.sheet.columns().looks_back { &as_visits } else { &as_visits[1..] };
        let question = reading.ask(Role::Time, doubt).at(line as usize);
        let question = question.or(as_visits, "to pair the rows as visits, but not across a gap");
        Some(question.or_none("if each row is one step"))
    }
}
