//! The one description of an experiment, for files, links, the element and the command line.

mod field;
mod instance;
mod json;
mod presets;
mod read;

pub use instance::Instance;
pub use json::parse as parse_json;
pub use presets::{EXAMPLES, PRESETS, Preset};
pub use read::{columns_from_json, scenario as from_value};

use crate::agents::{AgentKind, Settings};
use crate::error::ScenarioError;
use crate::worlds::World;
use crate::worlds::grid::{Grid, Success};
use crate::worlds::table::{Document, Source};
use serde::{Serialize, Serializer};

/// The format version that this crate writes, and the newest that it reads.
pub const VERSION: u32 = 1;
/// The most episodes in a run.
pub const MAX_EPISODES: u32 = 1_000_000;
/// The most runs in a study.
pub const MAX_RUNS: u32 = 1_000_000;
/// The largest scenario file. It leaves room for a table at its own limit, escaped.
pub const MAX_JSON_BYTES: usize = 200 << 20;
/// The greatest seed, which is the greatest whole number that JavaScript holds exactly.
pub const MAX_SEED: u64 = (1 << 53) - 1;

/// What is said of a file that a scenario names, if there is no way to fetch it.
pub fn not_supplied(path: &str) -> String {
    format!("{path} was not supplied; give the file as {{\"name\": …, \"text\": …}}")
}

/// Fetches a file that a scenario names, by the path written there.
pub type Files<'a> = dyn FnMut(&str) -> Result<Vec<u8>, String> + 'a;

/// Which model the world really follows.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) enum Truth {
    Drawn,
    DrawnPerLayer,
    Prototype {
        index: usize,
    },
    PerLayer {
        indices: Vec<usize>,
    },
    #[serde(rename = "outside")]
    OutsideGrid {
        success: Success,
    },
    #[serde(rename = "outside")]
    OutsideTable {
        file: Document,
    },
}

/// A valid experiment. Outside the crate, the only way to make one is to read it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Scenario {
    #[cfg_attr(target_arch = "wasm32", tsify(type = "1"))]
    version: u32,
    #[serde(serialize_with = "write_world")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "FullWorld"))]
    pub(crate) world: World,
    pub(crate) truth: Truth,
    agents: Vec<AgentKind>,
    pub(crate) runs: u32,
    pub(crate) seed: u64,
    redraw: bool,
    #[serde(flatten)]
    pub(crate) settings: Settings,
}

impl Scenario {
    /// Reads a scenario that names no other file.
    pub fn from_json(json: &str) -> Result<Self, ScenarioError> {
        Self::from_json_with(json, &mut |path| Err(not_supplied(path)))
    }

    /// Reads a scenario, asking `files` for each CSV file that it names.
    pub fn from_json_with(json: &str, files: &mut Files) -> Result<Self, ScenarioError> {
        from_value(json::parse(json)?, files)
    }

    /// The scenario with this preset's name.
    pub fn preset(name: &str) -> Result<Self, ScenarioError> {
        Preset::find(name).map(Preset::scenario)
    }

    /// The scenario in full, with the text of its files inside it.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a scenario holds only text and finite numbers")
    }

    /// The agents that take part, in the order of the outputs.
    pub fn lineup(&self) -> &[AgentKind] {
        &self.agents
    }

    /// The runs in a study.
    pub fn runs(&self) -> u32 {
        self.runs
    }

    /// The seed of all its runs.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// Whether each run draws its own prototypes and truth.
    pub fn redraws(&self) -> bool {
        self.redraw
    }

    /// T, δ and the agents' other numbers.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// What the reader of a table assumed or repaired.
    pub fn notes(&self) -> &[String] {
        match &self.world {
            World::Grid(_) => &[],
            World::Table(table) => &table.notes,
        }
    }
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
enum FullWorld<'a> {
    Grid(&'a Grid),
    Table(&'a Source),
}

fn write_world<S: Serializer>(world: &World, serializer: S) -> Result<S::Ok, S::Error> {
    match world {
        World::Grid(grid) => FullWorld::Grid(grid),
        World::Table(table) => FullWorld::Table(&table.source),
    }
    .serialize(serializer)
}
