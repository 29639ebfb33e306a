//! A log of real moves, read against a table.

use super::columns::{Kind, Role, Wanted};
use super::ids::Finder;
use super::number::Mark;
use super::records::{Place, Records, Separator};
use super::sheet::{Row, Sheet};
use super::{Document, Table, listed, shown};
use crate::error::Result;
use std::collections::BTreeMap;

/// The greatest count on one row.
const MAX_COUNT: f64 = 1e12;

/// What was seen to happen.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Log {
    /// Each distinct move, in ascending order of state, action and next state.
    pub moves: Vec<LoggedMove>,
    /// What the reader assumed or ignored, for the user to check.
    pub notes: Vec<String>,
}

/// All rows of a log with one state, action and next state.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LoggedMove {
    /// Where it began, as a place in [`Table::states`].
    pub state: usize,
    /// The state and action, as a choice of [`Table::graph`] and of the models' kernels.
    pub choice: usize,
    /// Where it led, as a place in [`Table::states`].
    pub next: usize,
    /// The place of `next` among the choice's successors, if it is one.
    pub slot: Option<usize>,
    /// How often it was seen: at least once.
    pub count: u64,
    /// The first line that has it, from 1.
    pub line: usize,
}

impl Table {
    /// Reads a log with the columns from, action, to and perhaps count. It may be empty.
    pub fn read_log(&self, document: &Document) -> Result<Log> {
        let mut notes = Vec::new();
        if !Records::new(&document.text, Place::START, &Separator::Byte(b','))
            .advance_past_comments()
        {
            return Ok(Log::default());
        }
        let kind = if self.copied.is_empty() { Kind::Log } else { Kind::LogWithEnds };
        let sheet = Sheet::open(document, &Wanted::new(kind, &self.source.columns), &mut notes)?;
        let mut states = Finder::new(self.named_states());
        let mut actions = Finder::new(&self.actions);
        let mut moves = BTreeMap::new();
        sheet.for_each(&mut notes, &mut |row| {
            let count = if sheet.columns().has(Role::Count) { count(row, &sheet)? } else { 1 };
            let state = find(row, Role::From, &mut states)?;
            let action = find(row, Role::Action, &mut actions)?;
            let next = find(row, Role::To, &mut states)?;
            if count == 0 {
                return Ok(());
            }
            let choice = self.choice(row, state, action)?;
            let next = self.arrival(row, &sheet, choice, next)?;
            let seen = moves.entry((choice, next)).or_insert_with(|| {
                let slot = self.slot(choice, next);
                LoggedMove { state, choice, next, slot, count: 0, line: row.line() }
            });
            seen.count = seen.count.saturating_add(count);
            Ok(())
        })?;
        Ok(Log { moves: moves.into_values().collect(), notes })
    }

    /// A state with no rows stays put whatever is done there.
    fn choice(&self, row: &Row, state: usize, action: usize) -> Result<usize> {
        let choices = self.graph.choices(state);
        match &self.choice_actions[choices.clone()] {
            [None] => Ok(choices.start),
            own => {
                own.binary_search(&Some(action as u32)).map(|at| choices.start + at).map_err(|_| {
                    let own = listed(choices.filter_map(|choice| self.action(choice)).map(shown));
                    let state = shown(&self.states[state]);
                    row.cell_fault(
                        Role::Action,
                        &format!("is not an action of state {state}, which has {own}"),
                    )
                })
            }
        }
    }

    fn slot(&self, choice: usize, next: usize) -> Option<usize> {
        self.graph.successors(choice).binary_search(&(next as u32)).ok()
    }

    /// The state that a move arrives at: `next`, or the copy of it where an episode has ended.
    fn arrival(&self, row: &Row, sheet: &Sheet, choice: usize, next: usize) -> Result<usize> {
        let Ok(copy) = self.copied.binary_search(&(next as u32)) else { return Ok(next) };
        let ended = self.states.len() - self.copied.len() + copy;
        match [next, ended].map(|state| self.slot(choice, state).is_some()) {
            [_, false] => Ok(next),
            [false, true] => Ok(ended),
            _ if sheet.columns().has(Role::Done) => {
                Ok(if row.ends_episode()? { ended } else { next })
            }
            _ => Err(row.cell_fault(Role::To, "may or may not end the episode; add a done column")),
        }
    }
}

fn find(row: &Row, role: Role, known: &mut Finder) -> Result<usize> {
    let text = row.cell(role)?;
    known.find(text).ok_or_else(|| {
        let kind = if role == Role::Action { "an action" } else { "a state" };
        row.cell_fault(role, &format!("is not {kind} of the models{}", known.hint(text)))
    })
}

fn count(row: &Row, sheet: &Sheet) -> Result<u64> {
    let number = row.number(Role::Count)?;
    let count = match (number.mark, sheet.has_semicolons()) {
        (Mark::Unsure(_), true) if number.value.fract() == 0.0 => {
            return Err(
                row.cell_fault(Role::Count, "could be in thousands; write it in digits alone")
            );
        }
        (Mark::Unsure(b'.'), true) | (Mark::Unsure(b','), false) => (number.value * 1000.0).round(),
        _ => number.value,
    };
    if count.fract() != 0.0 || !(0.0..=MAX_COUNT).contains(&count) {
        return Err(row.cell_fault(Role::Count, "is not a whole number from 0 to 1e12"));
    }
    Ok(count as u64)
}
