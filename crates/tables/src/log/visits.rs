//! A log whose rows are visits: a state and an action. Each is paired with its case's next visit.

use super::cases::Cases;
use super::cells::MAY_END;
use super::order;
use super::question::{IN_FILE_ORDER, ONE_SERIES, Question, Stop};
use super::tally::Tally;
use super::time::TimeFormat;
use super::{Log, LogParser, LoggedMove, Occurrences};
use crate::error::{Result, ScenarioError};
use crate::roles::Role;
use crate::sheet::Row;
use crate::{number, quoted};
use std::collections::HashMap;

/// Visits are all held at once, to be put in order.
const MAX_VISITS: usize = 10_000_000;
const MOST_DATES_KEPT: usize = 20_000;

#[derive(Clone, Copy)]
pub struct Visit {
    pub time: f64,
    pub case: u32,
    pub line: u32,
    state: Option<u32>,
    /// An unknown action is an error only if the visit begins a move.
    action: Action,
    is_done: bool,
    /// Whether its episode is over, by an end or a timeout.
    pub is_last: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Action {
    Known(u32),
    Missing,
    Unknown,
}

pub fn read(reading: &LogParser, log: &mut Log) -> Result<Tally, Stop> {
    let document = reading.sheet.document;
    let ends = |end: u8| document.text.bytes().filter(|&byte| byte == end).count();
    if ends(b'\n').max(ends(b'\r')) > MAX_VISITS {
        let predicate = format!("passes the limit of {MAX_VISITS} lines of visits");
        return Err(ScenarioError::of_file(&document.name, &predicate).into());
    }
    if reading.has(Role::Status) {
        return Err(document.fault("a log of visits has no status").into());
    }
    if reading.choices.step.is_some() && !reading.has(Role::Time) {
        return Err(document.fault("a log of visits needs a time for a step to be of use").into());
    }
    let Some(time) = reading.place(Role::Time) else { return read_by(reading, None, log) };
    let clocks = TimeFormat::candidates(reading, time);
    let Some((likeliest, others)) = clocks.split_first() else {
        return Err(no_time(reading, reading.sample.lines.first().copied()).into());
    };
    let outcome = read_by(reading, Some(likeliest), log);
    let mut has_other_step = false;
    let agrees = |clock| {
        let mut own = Log::default();
        let other = read_by(reading, Some(clock), &mut own);
        has_other_step |= own.reading.step != log.reading.step;
        match (&outcome, other) {
            (Ok(one), Ok(other)) => one.moves().eq(other.moves()),
            (Err(Stop::Fault(one)), Err(Stop::Fault(other))) => *one == other,
            (Err(Stop::Ask(_)), Err(Stop::Ask(_))) => true,
            _ => false,
        }
    };
    let time = reading.shown(Role::Time);
    if others.iter().all(agrees) {
        let (name, same) = (&document.name, "That would change the step, but not the moves");
        let note = format!("{name}: {time} could be read in another order. {same}.");
        log.notes.extend(has_other_step.then_some(note));
        return outcome;
    }
    let doubt =
        format!("{time} may have the day, the month or the year first; write dates as 2024-12-31");
    Err(reading.ask(Role::Time, doubt).or_none(IN_FILE_ORDER).into())
}

fn no_time(reading: &LogParser, line: Option<usize>) -> Question {
    let row = reading.sheet.row_at(line.unwrap_or_default());
    let (time, cell) = (reading.shown(Role::Time), quoted(row.raw(Role::Time)));
    let doubt = format!(
        "{time} holds {cell}, where times are all numbers, or all dates such as 2024-12-31"
    );
    reading.ask(Role::Time, doubt).at(row.line()).or_none(IN_FILE_ORDER)
}

fn read_by(reading: &LogParser, clock: Option<&TimeFormat>, log: &mut Log) -> Result<Tally, Stop> {
    let mut visits = collect(reading, clock, &mut log.notes)?;
    let starts_again = order::sort(reading, &mut visits)?;
    close_episodes(reading, &mut visits, &mut log.notes);
    let pace = clock.map(|clock| order::pace(reading, clock, &visits)).transpose()?;
    let (mut tally, mut gaps, mut pairs) = (Tally::default(), Occurrences::default(), 0);
    for (visit, next) in order::pairs(&visits) {
        pairs += 1;
        let (Some(state), Some(next_state)) = (visit.state, next.state) else { continue };
        if pace.as_ref().is_none_or(|pace| pace.is_one_step(next.time - visit.time)) {
            tally.add(paired(reading, [visit, next], [state, next_state])?);
        } else {
            gaps.add(next.line as usize, 1);
        }
    }
    if pairs == 0 && visits.len() > 1 && reading.has(Role::Case) {
        let doubt = format!("no visit follows another with its {}", reading.shown(Role::Case));
        return Err(reading.ask(Role::Case, doubt).or_none(ONE_SERIES).into());
    }
    (log.reading.rows, log.reading.cases) = (visits.len(), Some(visits.len() - pairs));
    let (document, time) = (reading.sheet.document, reading.shown(Role::Time));
    if let (Some(clock), Some(pace), 1..) = (clock, pace, pairs) {
        (log.reading.step, log.reading.has_dates) = (Some(pace.step), clock.has_dates());
        let done =
            format!("Only visits one step apart, about {}, make a move", clock.span(pace.step));
        log.notes.extend(gaps.note(document, &format!("a gap in {time}"), &done));
    }
    if starts_again {
        log.notes.push(format!("{}: where {time} starts again, a new case begins.", document.name));
    }
    note_lost_moves(reading, &visits, &mut log.notes);
    Ok(tally)
}

fn collect(
    reading: &LogParser,
    clock: Option<&TimeFormat>,
    notes: &mut Vec<String>,
) -> Result<Vec<Visit>, Stop> {
    let (mut visits, mut cases) = (Vec::new(), Cases::by(reading, &[Role::Group, Role::Case]));
    // Cache parsed dates: cases mostly share their times, and a date is slow to parse.
    let (mut times, mut lacks_time) = (HashMap::<Box<str>, f64>::new(), false);
    let mut time_of = |text: &str| match clock {
        Some(clock) if clock.has_dates() && times.len() < MOST_DATES_KEPT => times
            .get(text)
            .copied()
            .or_else(|| clock.read(text).inspect(|&time| _ = times.insert(text.into(), time))),
        Some(clock) => clock.read(text),
        None => Some(0.0),
    };
    let outcome = reading.sheet.for_each(notes, |row| {
        let visit = visit(reading, row)?;
        let Some(time) = time_of(row.value(Role::Time)) else {
            lacks_time = true;
            return Err(row.cell_fault(Role::Time, "is no time"));
        };
        visits.push(Visit { time, case: cases.number(row), ..visit });
        Ok(())
    });
    match outcome {
        Err(fault) if lacks_time => Err(no_time(reading, fault.line()).into()),
        Err(fault) => Err(fault.into()),
        Ok(()) => Ok(visits),
    }
}

/// Reads a row as a visit, with its case and time left at 0.
fn visit(reading: &LogParser, row: &Row) -> Result<Visit> {
    let state = reading.id(row, Role::From)?.map(|state| state as u32);
    let action = match reading.known.actions.find(row.raw(Role::Action)) {
        Some(action) => Action::Known(action as u32),
        None if number::is_missing(row.raw(Role::Action)) => Action::Missing,
        None => Action::Unknown,
    };
    if state.is_none() && (row.stops_before(Role::From) || action == Action::Unknown) {
        return Err(reading.unknown(row, Role::From));
    }
    if reading.has(Role::Case) && number::is_missing(row.cell(Role::Case)?) {
        return Err(row.cell_fault(Role::Case, "names no case"));
    }
    let is_done = row.flag(Role::Done)?;
    let is_last = is_done || row.flag(Role::Timeout)? || row.flag(Role::Reset)?;
    Ok(Visit { time: 0.0, case: 0, line: row.line() as u32, state, action, is_done, is_last })
}

/// Extends an episode by one row where that row holds the state that the last action led to. Such a
/// row is logged on purpose, or by a vector environment as it resets.
fn close_episodes(reading: &LogParser, visits: &mut [Visit], notes: &mut Vec<String>) {
    let follows = |visit: &Visit, next: &Visit| {
        let goes_on = next.time > visit.time || !reading.has(Role::Time);
        visit.is_last && visit.action != Action::Missing && visit.case == next.case && goes_on
    };
    let is_reset = |next: &Visit| {
        next.action != Action::Missing
            && !next.is_last
            && next.state.is_some_and(|at| reading.is_absorbing(at as usize))
    };
    let has_resets = match reading.is_chosen(Role::Reset) {
        true => reading.has(Role::Reset),
        false => visits.windows(2).any(|pair| follows(&pair[0], &pair[1]) && is_reset(&pair[1])),
    };
    let mut resets = Occurrences::default();
    for index in 1..visits.len() {
        let (visit, next) = (visits[index - 1], visits[index]);
        let ends_case = reading.has(Role::Case)
            && visits.get(index + 1).is_none_or(|after| after.case != next.case);
        if follows(&visit, &next) && (has_resets || ends_case || next.action == Action::Missing) {
            resets.add(next.line as usize, u64::from(next.action != Action::Missing));
            visits[index] =
                Visit { action: Action::Missing, is_done: visit.is_done, is_last: true, ..next };
            visits[index - 1] = Visit { is_done: false, is_last: false, ..visit };
        }
    }
    let done = "It holds the state at which the episode ended, and its action is no move";
    notes.extend(resets.note(
        reading.sheet.document,
        "a row after an episode's end, such as a reset",
        done,
    ));
}

fn paired(reading: &LogParser, [visit, next]: [&Visit; 2], states: [u32; 2]) -> Result<LoggedMove> {
    let [state, next_state] = states.map(|state| state as usize);
    let row = |visit: &Visit| reading.sheet.row_at(visit.line as usize);
    let choice = match visit.action {
        Action::Known(action) => reading.choice(state, Some(action as usize)),
        Action::Missing => reading.choice(state, None),
        Action::Unknown => None,
    };
    let choice = choice.ok_or_else(|| match visit.action {
        Action::Missing => row(visit).fault(&format!(
            "{} is missing, though the case goes on at line {}. A visit's action is what was \
             done from then until the next",
            reading.shown(Role::Action),
            next.line
        )),
        _ => reading.wrong_action(&row(visit), state),
    })?;
    // A last row with no action holds the state at which the episode ended.
    let ends_episode = next.is_done && next.action == Action::Missing;
    let seen = reading.seen([state, choice, next_state], ends_episode, visit.line as usize);
    seen.ok_or_else(|| row(next).cell_fault(Role::From, MAY_END))
}

fn note_lost_moves(reading: &LogParser, visits: &[Visit], notes: &mut Vec<String>) {
    let (mut missed, mut unfinished) = (Occurrences::default(), Occurrences::default());
    for visit in visits {
        let has_action = matches!(visit.action, Action::Known(_));
        missed.add(visit.line as usize, u64::from(visit.state.is_none()));
        unfinished.add(visit.line as usize, u64::from(visit.is_done && has_action));
    }
    // A typo in a case's name leaves a case with only one visit.
    let (document, mut alone) = (reading.sheet.document, Occurrences::default());
    for own in visits.chunk_by(|a, b| a.case == b.case) {
        alone.add(own[0].line as usize, u64::from(own.len() == 1));
    }
    notes.extend(alone.note(document, "a case has only one visit", "It gives no move"));
    notes.extend(missed.note(
        document,
        "a visit has no state",
        "It is a gap, and no move crosses it",
    ));
    let done = "That move is not counted, which tilts the weights if outcomes end episodes: add a \
        row with each last state";
    notes.extend(unfinished.note(
        document,
        "an episode ends with no state after its last action",
        done,
    ));
}
