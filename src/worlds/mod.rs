//! The kinds of world. Each has a file here, which reads it and says what it is.

mod grid;
mod model;
pub mod table;
mod truth;

pub use grid::AIMS;
pub use model::WorldModel;
pub use truth::Truth;

use crate::fields::Object;
use protomdp_core::grid::Grid;
use protomdp_tables::{Result, Source, Table};
use serde::{Serialize, Serializer};
use std::ops::Deref;
use std::sync::Arc;

/// The kinds of world, as a scenario names them.
pub const KINDS: [&str; 2] = ["grid", "table"];

/// Any world. It dereferences to its [`WorldModel`], which is all that most code needs.
#[derive(Clone, Debug)]
pub enum World {
    /// The paper's slippery grid.
    Grid(Arc<Grid>),
    /// Models read from CSV.
    Table(Arc<Table>),
}

impl World {
    /// Why a simulation of a table may show little. It is not part of [`WorldModel`], since playback
    /// would then wait to download the adviser's code for it.
    pub fn caveat(&self) -> Option<String> {
        let Self::Table(table) = self else { return None };
        protomdp_advice::report::rewards_note(table)
    }

    /// Reads a scenario's `world` and `truth`. The caller supplies the table parser, so that the
    /// page can start to play before the parser has been downloaded.
    pub fn read(
        mut world: Object,
        truth: Object,
        read_table: impl FnOnce(Object, Object) -> Result<(Self, Truth)>,
    ) -> Result<(Self, Truth)> {
        let default = if world.has("models") { "table" } else { "grid" };
        match world.take_or("kind", default).one_of(&KINDS)? {
            "grid" => grid::read(world, truth),
            "table" => read_table(world, truth),
            kind => unreachable!("{kind} is listed, and has no reader"),
        }
    }
}

impl Deref for World {
    type Target = dyn WorldModel;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Grid(grid) => &**grid,
            Self::Table(table) => &**table,
        }
    }
}

/// A world as a saved scenario has it.
#[derive(Serialize, tsify::Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
enum FullWorld<'a> {
    Grid(&'a Grid),
    Table(&'a Source),
}

impl Serialize for World {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Grid(grid) => FullWorld::Grid(grid),
            Self::Table(table) => FullWorld::Table(&table.source),
        }
        .serialize(serializer)
    }
}

/// A, B, …, Z, AA, AB, …
pub fn letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", letters(index / 26 - 1)) }
}
