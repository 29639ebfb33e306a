//! A log of real moves, read against a table.

use super::sheet::{Row, Sheet};
use super::{Document, Table, near, number, quoted};
use crate::worlds::Label;
use std::collections::HashMap;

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
    pub fn read_log(&self, document: &Document) -> Result<Log, String> {
        let mut log = Log::default();
        if document.text.trim().is_empty() {
            return Ok(log);
        }
        let sheet = Sheet::open(document, &["idstatefrom", "idaction", "idstateto", "count"], 3)?;
        let find = |row: &Row, column, known: &[Label], kind: &str| {
            let text = row.cell(column)?;
            known.binary_search(&Label::parse(text)).map_err(|_| {
                let hint = near::nearest(text, &mut known.iter())
                    .map_or(String::new(), |id| format!("; is it {}?", quoted(&id.to_string())));
                row.cell_fault(column, &format!("is not {kind} of the models{hint}"))
            })
        };
        let mut places = HashMap::new();
        let (mut line, mut counted) = (1, 0);
        let read = sheet.for_each(&mut |row| {
            let state = find(row, 0, &self.states, "a state")?;
            let action = find(row, 1, &self.actions, "an action")?;
            let next = find(row, 2, &self.states, "a state")?;
            let mut choices = self.graph.choices(state);
            let choice = choices
                .find(|&choice| self.action_index(choice).is_none_or(|index| index == action))
                .ok_or_else(|| row.cell_fault(1, "is not an action of that state"))?;
            let count = match sheet.has(3) {
                true => {
                    number::parse(row.cell(3)?)
                        .filter(|n| n.value.fract() == 0.0 && (0.0..=1e12).contains(&n.value))
                        .ok_or_else(|| row.cell_fault(3, "is not a whole number from 0 to 1e12"))?
                        .value as u64
                }
                false => 1,
            };
            line += document.text.as_bytes()[counted..=row.offset]
                .iter()
                .filter(|&&b| b == b'\n')
                .count();
            counted = row.offset + 1;
            let place = *places.entry((choice, next)).or_insert_with(|| {
                let slot = self.graph.successors(choice).binary_search(&(next as u32)).ok();
                log.moves.push(LoggedMove { state, choice, next, slot, count: 0, line });
                log.moves.len() - 1
            });
            log.moves[place].count += count;
            Ok(())
        });
        read.or_else(|error| if error.ends_with("has no rows") { Ok(()) } else { Err(error) })?;
        log.moves.retain(|seen| seen.count > 0);
        log.moves.sort_unstable_by_key(|seen| (seen.choice, seen.next));
        Ok(log)
    }
}
