//! The kinds of world. Each has a file here, which reads it and says what it is.

mod grid;
mod map;
mod model;
pub mod table;
mod truth;

pub use grid::AIMS;
pub use model::WorldModel;
pub use truth::Truth;

use crate::explain::WorldStory;
use crate::fields::Object;
use crate::views::WorldPicture;
use protomdp_core::grid::Grid;
use protomdp_core::map::MapRules;
use protomdp_tables::{Result, ScenarioError, Source, Table};
use serde::{Serialize, Serializer};
use std::any::Any;
use std::fmt;
use std::ops::Deref;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

/// The kinds of world, as a scenario names them.
pub const KINDS: [&str; 3] = ["grid", "table", "map"];

/// A world as a saved scenario has it.
#[derive(Serialize, tsify::Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum FullWorld<'a> {
    Grid(&'a Grid),
    Table(&'a Source),
    Map(&'a MapRules),
}

/// What a kind of world must implement.
pub trait WorldKind:
    WorldModel + WorldPicture + WorldStory + Any + Send + Sync + RefUnwindSafe
{
}

impl<T: WorldModel + WorldPicture + WorldStory + Any + Send + Sync + RefUnwindSafe> WorldKind
    for T
{
}

/// Any world. It dereferences to its [`WorldModel`], which is all that most code needs.
///
/// It is not an enum, since only a kind's reader then refers to the kind's code. So the page can
/// play a grid before it has downloaded the other kinds.
#[derive(Clone)]
pub struct World(Arc<dyn WorldKind>);

impl World {
    pub fn new(world: impl WorldKind) -> Self {
        Self(Arc::new(world))
    }

    /// Reads a scenario's `world` and `truth`, and any files that they name.
    pub fn read(
        mut world: Object,
        truth: Object,
        files: &mut table::Files,
    ) -> Result<(Self, Truth)> {
        match read_kind(&mut world)? {
            "grid" => grid::read(world, truth),
            "table" => table::read(world, truth, files),
            "map" => map::read(world, truth),
            kind => unreachable!("{kind} is listed, and has no reader"),
        }
    }

    /// As [`read`](Self::read), with only the code that the page downloads first.
    pub fn read_grid(mut world: Object, truth: Object) -> Result<(Self, Truth)> {
        match read_kind(&mut world)? {
            "grid" => grid::read(world, truth),
            kind => {
                Err(ScenarioError::new(format!("the reader of a {kind} has not been loaded yet")))
            }
        }
    }

    pub fn picture(&self) -> &dyn WorldPicture {
        &*self.0
    }

    pub fn story(&self) -> &dyn WorldStory {
        &*self.0
    }

    /// The world as one kind, if it is of that kind.
    pub fn downcast<T: WorldKind>(&self) -> Option<&T> {
        (&*self.0 as &dyn Any).downcast_ref()
    }

    /// A shared handle on the world, if it is a table.
    pub fn table(&self) -> Option<Arc<Table>> {
        Arc::downcast(self.0.clone()).ok()
    }
}

fn read_kind(world: &mut Object) -> Result<&'static str> {
    let default = match () {
        _ if world.has("models") => "table",
        _ if world.has("rows") => "map",
        _ => "grid",
    };
    world.take_or("kind", default).one_of(&KINDS)
}

impl Deref for World {
    type Target = dyn WorldModel;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

impl fmt::Debug for World {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("World").field(&self.kind()).finish()
    }
}

impl Serialize for World {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.saved().serialize(serializer)
    }
}

/// A, B, …, Z, AA, AB, …
pub fn letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", letters(index / 26 - 1)) }
}
