//! Adds up moves, whichever rows they were read from.

use super::LoggedMove;
use std::collections::BTreeMap;

/// By choice and next state.
#[derive(Default)]
pub struct Tally(BTreeMap<(usize, usize), LoggedMove>);

impl Tally {
    pub fn add(&mut self, seen: LoggedMove) {
        if seen.count > 0 {
            let own =
                self.0.entry((seen.choice, seen.next)).or_insert(LoggedMove { count: 0, ..seen });
            (own.count, own.line) = (own.count.saturating_add(seen.count), own.line.min(seen.line));
        }
    }

    pub fn moves(&self) -> impl Iterator<Item = &LoggedMove> {
        self.0.values()
    }

    pub fn into_moves(self) -> Vec<LoggedMove> {
        self.0.into_values().collect()
    }
}
