//! The worlds that build a layered model, and the names they give its parts.

mod float;
pub mod grid;
mod label;
pub mod table;
mod unicode;

pub use label::Label;

use crate::mdp::Layers;
use grid::Grid;
use std::sync::Arc;
use table::Table;

#[derive(Clone, Debug)]
pub enum World {
    /// The paper's slippery grid.
    Grid(Arc<Grid>),
    /// Models read from CSV.
    Table(Arc<Table>),
}

/// What the page calls the things of a world.
#[derive(Clone, Copy)]
pub struct Nouns {
    /// One prototype, and several.
    pub noun: &'static str,
    pub nouns: &'static str,
    /// What a walk collects.
    pub reward: &'static str,
    /// What follows an amount earned.
    pub earnings: &'static str,
    /// Which pairs have no chance in them.
    pub forced: &'static str,
}

impl World {
    pub fn is_grid(&self) -> bool {
        matches!(self, Self::Grid(_))
    }

    /// Its states, unrolled in time.
    pub fn layers(&self) -> &Arc<Layers> {
        match self {
            Self::Grid(grid) => &grid.layers,
            Self::Table(table) => table.prototypes.layers(),
        }
    }

    /// Prototypes per layer.
    pub fn prototype_count(&self) -> usize {
        match self {
            Self::Grid(grid) => grid.recipe.count(),
            Self::Table(table) => table.prototypes.count(),
        }
    }

    /// A node's state id, as outputs report it.
    pub fn state_id(&self, node: usize) -> Label {
        let state = self.layers().state(node);
        match self {
            Self::Grid(_) => Label::Number(state as i64),
            Self::Table(table) => table.states[state].clone(),
        }
    }

    /// A pair's action id, as outputs report it. A state that only stays put has none.
    pub fn action_id(&self, pair: usize) -> Option<Label> {
        match self {
            Self::Grid(grid) => Some(Label::Number(grid.layers.action(pair) as i64)),
            Self::Table(table) => table.action(self.layers().choice(pair)).cloned(),
        }
    }

    /// A node in a sentence: `(0,1)` or `state 3`.
    pub fn state_name(&self, node: usize) -> String {
        match self {
            Self::Grid(grid) => {
                let (x, y) = grid.cell(node);
                format!("({x},{y})")
            }
            Self::Table(_) => self.state_id(node).named("state"),
        }
    }

    /// A pair's action in a sentence: `up` or `action 2`.
    pub fn action_name(&self, pair: usize) -> String {
        match self {
            Self::Grid(grid) => ["up", "right"][grid.layers.action(pair)].into(),
            Self::Table(_) => self.action_id(pair).map_or("stay".into(), |id| id.named("action")),
        }
    }

    /// A pair in a sentence: `“up” at (0,1)`.
    pub fn pair_name(&self, pair: usize) -> String {
        format!("“{}” at {}", self.action_name(pair), self.state_name(self.layers().node(pair)))
    }

    /// Whether a node is a grid's pit.
    pub fn is_pit(&self, node: usize) -> bool {
        matches!(self, Self::Grid(grid) if grid.is_pit(node))
    }

    pub fn nouns(&self) -> Nouns {
        match self {
            Self::Grid(_) => Nouns {
                noun: "theory",
                nouns: "theories",
                reward: "coins",
                earnings: "coins a walk",
                forced: "on the grid’s boundary",
            },
            Self::Table(_) => Nouns {
                noun: "model",
                nouns: "models",
                reward: "reward",
                earnings: "a walk",
                forced: "with only one possible successor",
            },
        }
    }

    /// A prototype where its noun goes without saying.
    pub fn prototype_id(&self, k: usize) -> String {
        match self {
            Self::Grid(_) => letters(k),
            Self::Table(table) => table.models[k].to_string(),
        }
    }

    /// A prototype in a sentence: `A` on the grid, `model 7` in a table.
    pub fn prototype_name(&self, k: usize) -> String {
        if self.is_grid() { letters(k) } else { format!("model {}", self.prototype_id(k)) }
    }
}

/// A, B, …, Z, AA, AB, …
pub fn letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", letters(index / 26 - 1)) }
}
