//! The rows of the models and of the truth, as one sorted list.

use super::columns::ColumnSpec;
use super::{Document, ModelFiles, near, shown};
use crate::Label;
use crate::error::{Result, ScenarioError};

/// Where a move leads that ends the episode and names no next state.
pub const END: &str = "end";

/// One row. The four ids are indices into the lists of [`Rows`].
#[derive(Clone, Copy)]
pub struct Transition {
    pub from: u32,
    pub action: u32,
    pub to: u32,
    pub model: u16,
    pub ends_episode: bool,
    pub probability: f64,
    pub reward: f64,
}

/// All rows, sorted by state, action, model and successor. The true model comes after the others.
pub struct Rows<'a> {
    pub rows: Vec<Transition>,
    pub states: Vec<Label>,
    pub actions: Vec<Label>,
    pub models: Vec<Label>,
    pub priors: Result<Option<Vec<f64>>>,
    pub files: &'a ModelFiles,
    pub truth: Option<&'a Document>,
    /// Where each model comes from, and then the truth.
    pub origins: Vec<Origin<'a>>,
    /// What was assumed or repaired so far.
    pub notes: Vec<String>,
}

/// A model's file, and how that was read.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    pub document: &'a Document,
    pub wanted: ColumnSpec<'a>,
    /// Whether it has a column for the end of the episode.
    pub has_marks: bool,
}

impl Rows<'_> {
    /// Sorts the rows. Probability and reward break ties, so sums do not depend on row order.
    pub fn sort(&mut self) {
        self.rows.sort_unstable_by_key(|r| {
            (r.from, r.action, r.model, r.to, r.probability.to_bits(), r.reward.to_bits())
        });
    }

    /// The rows from a state.
    pub fn of(&self, state: usize) -> &[Transition] {
        let rest = &self.rows[self.rows.partition_point(|row| (row.from as usize) < state)..];
        &rest[..rest.partition_point(|row| row.from as usize == state)]
    }

    /// Whether a state only stays put and pays 0, as one with no rows does.
    pub fn is_idle(&self, state: usize) -> bool {
        let idles = |row: &Transition| row.to == row.from && row.reward == 0.0;
        self.of(state).iter().all(|row| row.probability == 0.0 || idles(row))
    }

    /// Adds to `reached` every state that an episode can go on to from one in it.
    pub fn spread(&self, reached: &mut [bool]) {
        let mut open: Vec<usize> = (0..reached.len()).filter(|&state| reached[state]).collect();
        while let Some(state) = open.pop() {
            for row in self.of(state).iter().filter(|r| r.probability > 0.0 && !r.ends_episode) {
                if !std::mem::replace(&mut reached[row.to as usize], true) {
                    open.push(row.to as usize);
                }
            }
        }
    }

    /// A row's state and action, for a message.
    pub fn pair(&self, row: &Transition) -> String {
        let (state, action) = (&self.states[row.from as usize], &self.actions[row.action as usize]);
        format!("state {}, action {}", shown(state), shown(action))
    }

    /// The end of a message about a pair, if one of its ids may be a typo for another id.
    pub fn typo_hint(&self, model: usize, row: &Transition) -> String {
        let ids = [
            (&self.states, row.from as usize),
            (&self.actions, row.action as usize),
            (&self.models, model),
        ];
        let twins = ids.into_iter().find_map(|(ids, place)| {
            let id @ Label::Name(name) = ids.get(place)? else { return None };
            let twin = near::nearest(name, ids, &|other| other != place)?;
            Some(format!(". Are {} and {} meant to be the same?", shown(id), shown(twin)))
        });
        twins.unwrap_or_default()
    }

    /// A fault of a row's state and action in one model, or in the truth.
    pub fn fault(&self, model: usize, row: &Transition, problem: &str) -> ScenarioError {
        let whose =
            self.models.get(model).map_or(String::new(), |id| format!("model {}, ", shown(id)));
        self.origins[model].document.fault(&format!("{whose}{} {problem}", self.pair(row)))
    }
}
