//! Rows with a special meaning: the wildcard state `*`, and actions that are not available.

use super::listed;
use super::rows::{Rows, Transition};
use crate::Label;
use crate::error::Result;
use protomdp_core::mdp::Layers;

impl Rows<'_> {
    /// Gives the rows from `*` to every state, unless `*` is the start or some move leads to it.
    pub fn expand_wildcard(&mut self, start: Option<&Label>) -> Result<()> {
        let wildcard = Label::Name("*".into());
        if self.actions.contains(&wildcard) {
            self.notes.push("* was read as the name of one action, not as every action.".into());
        }
        let Ok(star) = self.states.binary_search(&wildcard) else { return Ok(()) };
        if start == Some(&wildcard) || self.rows.iter().any(|row| row.to as usize == star) {
            return Ok(());
        }
        let (general, name) = (self.of(star).to_vec(), self.files.name());
        if general.len().saturating_mul(self.states.len()) > Layers::MAX_EDGES {
            let cause = format!("the rows from * stand for more than {} rows", Layers::MAX_EDGES);
            return Err(self.files.fault(&cause));
        }
        self.rows.retain(|row| row.from as usize != star);
        let key = |row: &Transition| (row.action, row.model);
        let is_general = |row: &&Transition| general.binary_search_by_key(&key(row), key).is_ok();
        if let Some(row) = self.rows.iter().find(is_general) {
            let problem = "has rows of its own and rows from *; write out those from *";
            return Err(self.fault(row.model.into(), row, problem));
        }
        for from in (0..self.states.len() as u32).filter(|&state| state as usize != star) {
            self.rows.extend(general.iter().map(|&row| Transition { from, ..row }));
        }
        self.states.remove(star);
        for row in &mut self.rows {
            row.from -= u32::from(row.from as usize > star);
            row.to -= u32::from(row.to as usize > star);
        }
        self.sort();
        self.notes.push(format!("{name}: the rows from * were given to every state."));
        Ok(())
    }

    /// Drops the actions whose probabilities are all 0, or whose reward is −∞. Returns the states
    /// that −∞ has left with no action.
    pub fn drop_unavailable(&mut self) -> Result<Vec<usize>> {
        let is_infinite = |row: &Transition| row.reward == f64::NEG_INFINITY;
        let is_off = |rows: &&[Transition]| {
            let mut possible = rows.iter().filter(|row| row.probability > 0.0).peekable();
            possible.peek().is_none() || possible.any(is_infinite)
        };
        let (mut dropped, mut stuck) = (Vec::new(), Vec::new());
        for rows in self.rows.chunk_by(|a, b| (a.from, a.action) == (b.from, b.action)) {
            let by_model = || rows.chunk_by(|a, b| a.model == b.model);
            let Some(off) = by_model().find(is_off) else { continue };
            if !by_model().all(|rows| is_off(&rows)) {
                let problem = "is not available (its probabilities sum to 0, or its reward is \
                               -Inf), though it is in another model; all must offer the same actions";
                return Err(self.fault(off[0].model.into(), &off[0], problem));
            }
            dropped.push(rows[0]);
            stuck.extend(rows.iter().find(|row| is_infinite(row)).map(|row| row.from as usize));
        }
        if !dropped.is_empty() {
            let pairs = listed(dropped.iter().map(|row| format!("({})", self.pair(row))));
            self.notes.push(format!(
                "Actions whose probabilities are all 0, or whose reward is -Inf, are not available: {pairs}."
            ));
        }
        let key = |row: &Transition| (row.from, row.action);
        self.rows.retain(|row| dropped.binary_search_by_key(&key(row), key).is_err());
        // Any remaining reward of −∞ is on a move with probability 0.
        self.rows.iter_mut().filter(|row| is_infinite(row)).for_each(|row| row.reward = 0.0);
        stuck.retain(|&state| self.of(state).is_empty());
        Ok(stuck)
    }
}
