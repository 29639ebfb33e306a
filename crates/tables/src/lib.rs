//! A world read from CSV: several models of one process, unrolled over a horizon.
//!
//! Bytes become `text`, then `records` of cells. The `header` gives their `layout` and `columns`,
//! and a `sheet` hands over the rows. The `reader` makes `rows` of their `ids` and `amounts`, the
//! `conventions` and `endings` apply, and `build` makes the table. A `log` is read against it.

mod amounts;
mod build;
mod columns;
mod conventions;
mod endings;
mod error;
mod files;
mod footnote;
mod header;
mod ids;
mod label;
mod layout;
mod log;
mod near;
mod number;
mod priors;
mod reader;
mod records;
mod roles;
mod rows;
mod sample;
mod shapes;
mod sheet;
mod size;
mod start;
mod strays;
mod survey;
#[cfg(test)]
mod tests;
mod text;
mod unicode;
pub mod write;

pub use error::{LogAnswer, LogQuestion, Result, ScenarioError};
pub use files::ModelFiles;
pub use label::Label;
pub use log::{Log, LogChoices, LogColumn, LogLayout, LogReading, LoggedMove};
pub use roles::{Choices, Role};
pub use size::BYTES_EACH;
pub use survey::{SURVEY_BYTES, Survey};
pub use text::{Document, MAX_BYTES, without_folders};

use protomdp_core::mdp::{Environment, Graph, Prototypes};
use serde::Serialize;
use std::sync::Arc;

/// The most models that a table may hold.
pub const MAX_MODELS: usize = 10_000;
/// The most moves in an episode.
pub const MAX_HORIZON: usize = 1_000;
/// The greatest horizon × models.
const MAX_LAYER_MODELS: usize = 2_000_000;
/// The greatest number of states with no rows × models.
const MAX_ROWLESS_MODELS: usize = 5_000_000;
/// The most probabilities that one pass of backward induction may read.
const MAX_PLANNING_WORK: u64 = 1_000_000_000;
/// The greatest size of a reward, here and on the grid. Sums of squares of these stay finite.
pub const MAX_REWARD: f64 = 1e15;

/// The most items that a message lists.
const LISTED: usize = 8;

/// Describes the expected format, for errors about a file in another one.
const SHAPE: &str = "A table is a list of moves, one on each row, under the header \
    state,action,next_state,probability,reward. The manual's page on tables has the few lines of \
    Python and R that write it";

/// What a table world is made from.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Source {
    // Released clients expect one file here, so the list form has its own type, `SeveralFiles`.
    /// The files of transitions.
    #[cfg_attr(feature = "typescript", tsify(type = "Document"))]
    pub models: ModelFiles,
    /// The columns that the user named.
    #[serde(skip_serializing_if = "Choices::is_empty")]
    #[cfg_attr(
        feature = "typescript",
        tsify(optional, type = "Partial<Record<ModelRole, string | number>>")
    )]
    pub columns: Choices,
    /// The start distribution.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub initial: Option<Document>,
    /// The one start, in place of a distribution.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start: Option<Label>,
    /// Moves in an episode.
    pub horizon: usize,
    /// The factor by which each layer's rewards count less than the last's.
    pub discount: f64,
}

/// A table world. Its states, actions and models are numbered in ascending order of id.
#[derive(Debug)]
pub struct Table {
    /// What it was made from.
    pub source: Arc<Source>,
    /// The id of each state. Any copies that episodes end in come last.
    pub states: Vec<Label>,
    /// Every action id, of whichever state.
    pub actions: Vec<Label>,
    /// The id of each model.
    pub models: Vec<Label>,
    /// What the reader assumed or repaired, for the user to check.
    pub notes: Vec<String>,
    /// Per choice, its index in `actions`. A state with no rows has one choice with no action.
    choice_actions: Vec<Option<u32>>,
    /// Per choice, what each move pays, in the order of all the models' rows in the kernels. It is
    /// empty unless two models pay differently for one move.
    pub payments: Vec<Box<[f64]>>,
    /// Each model's prior, if the file gives them. Only advice uses them, so only advice is
    /// refused if they cannot be read.
    pub priors: Result<Option<Vec<f64>>>,
    endings: endings::Endings,
    /// Each state's choices, and their successors under any model or the truth.
    pub graph: Graph,
    /// The models, as every layer's prototypes.
    pub prototypes: Arc<Prototypes>,
    /// The true model, if a file gave one.
    pub outside: Option<Arc<Environment>>,
}

impl Table {
    /// The states that a file names, without the copies that episodes end in.
    pub fn named_states(&self) -> &[Label] {
        &self.states[..self.states.len() - self.endings.copied.len()]
    }

    /// The index of a choice's action in [`actions`](Self::actions).
    pub fn action_index(&self, choice: usize) -> Option<usize> {
        self.choice_actions[choice].map(|index| index as usize)
    }

    /// The id of a choice's action.
    pub fn action(&self, choice: usize) -> Option<&Label> {
        self.action_index(choice).map(|index| &self.actions[index])
    }
}

/// User text for a message: quoted, on one line, and cut short if it is long.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", clipped(text))
}

/// User text for a message: on one line, and cut short if it is long.
pub fn clipped(text: &str) -> String {
    let printable = |c: char| if c.is_control() { ' ' } else { c };
    let short: String = text.chars().take(40).map(printable).collect();
    short + if text.chars().nth(40).is_some() { "…" } else { "" }
}

/// A path without its folders, cut short if it is long.
pub fn file_name(path: &str) -> String {
    clipped(without_folders(path))
}

/// An id for a message.
fn shown(label: &Label) -> String {
    match label {
        Label::Number(number) => number.to_string(),
        Label::Name(name) => quoted(name),
    }
}

/// The first few items, and how many more there are.
fn listed(mut items: impl Iterator<Item = String>) -> String {
    let first = items.by_ref().take(LISTED).collect::<Vec<_>>().join(", ");
    match items.count() {
        0 => first,
        more => format!("{first} and {more} more"),
    }
}
