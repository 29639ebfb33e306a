//! From the cells of a row to ids, counts and moves of the models.

use super::{LogParser, LoggedMove};
use crate::error::{Result, ScenarioError};
use crate::number::{self, Mark};
use crate::roles::Role;
use crate::sheet::Row;
use crate::{Table, listed, shown};

/// The greatest count on one row.
const MAX_COUNT: f64 = 1e12;

impl LogParser<'_> {
    /// The id in a cell, or nothing if the cell says that it is missing.
    pub(super) fn id(&self, row: &Row, role: Role) -> Result<Option<usize>> {
        match self.known.of(role).find(row.raw(role)) {
            None if !number::is_missing(row.raw(role)) => Err(self.unknown(row, role)),
            id => Ok(id),
        }
    }

    pub(super) fn unknown(&self, row: &Row, role: Role) -> ScenarioError {
        let kind = if role == Role::Action { "an action" } else { "a state" };
        row.cell(role).map_or_else(
            |empty| empty,
            |text| {
                row.cell_fault(
                    role,
                    &format!("is not {kind} of the models{}", self.known.of(role).hint(text)),
                )
            },
        )
    }

    /// The choice for a state and action, if the state has that action. A state with no rows
    /// accepts any action, and a state with a single action needs none named.
    pub(super) fn choice(&self, state: usize, action: Option<usize>) -> Option<usize> {
        let choices = self.table.graph.choices(state);
        match (&self.table.choice_actions[choices.clone()], action) {
            ([None], _) | ([_], None) => Some(choices.start),
            (own, action) => Some(choices.start + own.binary_search(&Some(action? as u32)).ok()?),
        }
    }

    /// Why a row's action is no [`choice`](Self::choice) of its state.
    pub(super) fn wrong_action(&self, row: &Row, state: usize) -> ScenarioError {
        if !self.known.actions.has(row.raw(Role::Action)) {
            return self.unknown(row, Role::Action);
        }
        let table = self.table;
        let own = listed(table.graph.choices(state).filter_map(|at| table.action(at)).map(shown));
        let state = shown(&table.states[state]);
        row.cell_fault(Role::Action, &format!("is not an action of state {state}, which has {own}"))
    }

    /// The choice that a row of moves makes.
    pub(super) fn choice_of(&self, row: &Row, state: usize) -> Result<usize> {
        self.choice(state, self.id(row, Role::Action)?).ok_or_else(|| self.wrong_action(row, state))
    }

    /// Builds one move. `None` if the models allow it both to end the episode and not to, and the
    /// log has no done column.
    pub(super) fn seen(
        &self,
        [state, choice, next]: [usize; 3],
        ends_episode: bool,
        line: usize,
    ) -> Option<LoggedMove> {
        let table = self.table;
        let slot = |next: usize| table.graph.successors(choice).binary_search(&(next as u32)).ok();
        let next = match table.ended_copy(next).filter(|&ended| slot(ended).is_some()) {
            None => next,
            Some(ended) if slot(next).is_none() || ends_episode => ended,
            Some(_) => self.has(Role::Done).then_some(next)?,
        };
        Some(LoggedMove { state, choice, next, slot: slot(next), count: 1, line })
    }

    /// Parses a cell as a whole number, in which `1,200` is twelve hundred.
    pub(super) fn whole(&self, cell: &str) -> Result<u64, &'static str> {
        let number =
            number::parse(cell).filter(|n| n.currency.is_none()).ok_or("is not a number")?;
        let has_semicolons = self.sheet.has_semicolons();
        if matches!(number.mark, Mark::Unsure(_)) && has_semicolons && number.value.fract() == 0.0 {
            return Err("could be in thousands; write it in digits alone");
        }
        let value = number.ungrouped(has_semicolons);
        let is_whole = value.fract() == 0.0 && (0.0..=MAX_COUNT).contains(&value);
        is_whole.then_some(value as u64).ok_or("is not a whole number from 0 to 1e12")
    }

    /// How often a row's move was seen.
    pub(super) fn count(&self, row: &Row) -> Result<u64> {
        if !self.has(Role::Count) {
            return Ok(1);
        }
        row.cell(Role::Count)?;
        self.whole(row.value(Role::Count)).map_err(|problem| row.cell_fault(Role::Count, problem))
    }
}

/// The error message for when [`LogParser::seen`] returns `None`.
pub const MAY_END: &str = "may or may not end the episode; add a done column";

impl Table {
    /// The copy of a state in which episodes end, if it has one.
    fn ended_copy(&self, state: usize) -> Option<usize> {
        let copy = self.endings.copied.binary_search(&(state as u32)).ok()?;
        Some(self.named_states().len() + copy)
    }
}
