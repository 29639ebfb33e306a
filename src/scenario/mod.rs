//! The one description of an experiment, for files, links, the element and the command line.

mod instance;
mod presets;
mod read;

pub use instance::Instance;
pub use presets::{EXAMPLES, MAPS, PRESETS, Preset};

use crate::fields::parse_json;
use crate::learners::AgentKind;
use crate::worlds::table::Files;
use crate::worlds::{Truth, World};
use protomdp_core::agents::Settings;
use protomdp_tables::ScenarioError;
use serde::Serialize;
use serde_json::Value;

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

/// The error message for a file that a scenario names, if there is no way to fetch it.
pub fn not_supplied(path: &str) -> String {
    format!("{path} was not supplied; give the file as {{\"name\": …, \"text\": …}}")
}

/// A valid experiment. Outside the crate, the only way to make one is to read it.
#[derive(Clone, Debug, Serialize, tsify::Tsify)]
pub struct Scenario {
    #[tsify(type = "1")]
    version: u32,
    #[tsify(type = "FullWorld")]
    pub(crate) world: World,
    pub(crate) truth: Truth,
    #[tsify(type = "AgentId[]")]
    pub(crate) agents: Vec<AgentKind>,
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
        Self::from_value(parse_json(json)?, files)
    }

    pub(crate) fn from_value(json: Value, files: &mut Files) -> Result<Self, ScenarioError> {
        read::scenario(json, |world, truth| World::read(world, truth, files))
    }

    /// Reads a scenario whose world is a grid, without the readers that the page downloads later.
    pub(crate) fn of_grid(json: &str) -> Result<Self, ScenarioError> {
        read::scenario(parse_json(json)?, World::read_grid)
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

    /// What the table parser assumed or repaired.
    pub fn notes(&self) -> &[String] {
        self.world.notes()
    }
}
