//! From a preset's name, a JSON file or a CSV file, and some flags, to a scenario.

use crate::scenario::{MAX_JSON_BYTES, Preset, Scenario};
use clap::Args;
use protomdp_tables::{Document, MAX_BYTES};
use protomdp_tables::{Result, ScenarioError};
use serde_json::{Value, json};
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

#[derive(Args)]
pub struct Input {
    /// A scenario's JSON file, a CSV file of models, or a preset: fixed-gap-4, fixed-gap-10,
    /// random-4, random-10, prize-and-pit, four-theories, shortcut, cliff, frozen-lake, four-by-three
    #[arg(index = 1)]
    scenario: String,
    /// More CSV files of models. A file with one model then gives it its name
    #[arg(index = 2, value_name = "MORE")]
    more_models: Vec<String>,
    #[command(flatten)]
    table: TableFlags,
    /// Episodes in a run
    #[arg(long, value_name = "T")]
    episodes: Option<u64>,
    #[command(flatten)]
    overrides: Overrides,
}

#[derive(Args, Default, PartialEq)]
#[command(next_help_heading = "For a CSV file of models")]
struct TableFlags {
    /// Moves in an episode (required)
    #[arg(long, value_name = "H")]
    horizon: Option<u64>,
    /// The start distribution, with the columns idstate and probability
    #[arg(long, value_name = "FILE")]
    initial: Option<String>,
    /// The one start state [default: the lowest id that has rows]
    #[arg(long, value_name = "ID", allow_hyphen_values = true)]
    start: Option<String>,
    /// Layer l's rewards count G^l times [default: 1]
    #[arg(long, value_name = "G", value_parser = decimal, allow_negative_numbers = true)]
    discount: Option<f64>,
    /// The true model [default: one of the models, drawn for each run]
    #[arg(long, value_name = "FILE")]
    truth: Option<String>,
    /// Which column is which, where the headings leave it unclear, as in from=src,to=3,model=
    /// (a heading, a position from 1, or nothing for none). The roles are from, action, to,
    /// model, probability, reward, cost, done and prior
    #[arg(long, value_name = "ROLE=HEADING", value_delimiter = ',', value_parser = column)]
    columns: Vec<(String, String)>,
}

/// Flags that replace a field of the scenario. The scenario's reader checks their values.
#[derive(Args)]
#[command(next_help_heading = "In place of the scenario's own")]
pub struct Overrides {
    /// Runs in a study
    #[arg(long, value_name = "N")]
    runs: Option<u64>,
    /// The seed
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Agents, separated by commas: rpo-aas, nrpo-npc, nrpo-npc2, ucbvi, and safe-ps and
    /// safe-pooled, which are this project's own and not the paper's
    #[arg(long, value_delimiter = ',', value_name = "IDS")]
    agents: Option<Vec<String>>,
    /// The chance of failure that the guarantees allow
    #[arg(long, value_name = "P", value_parser = decimal, allow_negative_numbers = true)]
    delta: Option<f64>,
    /// A factor on RPO-AAS's radius; below 1 its guarantee no longer applies
    #[arg(long, value_name = "X", value_parser = decimal, allow_negative_numbers = true)]
    radius_scale: Option<f64>,
    /// Whether each run draws its own prototypes and truth
    #[arg(long, value_name = "BOOL")]
    redraw: Option<bool>,
}

pub fn decimal(text: &str) -> Result<f64, &'static str> {
    text.replacen(',', ".", 1).parse().ok().filter(|x: &f64| x.is_finite()).ok_or("not a number")
}

pub fn column(text: &str) -> Result<(String, String), &'static str> {
    let (role, heading) = text.split_once('=').ok_or("write it as ROLE=HEADING")?;
    Ok((role.trim().into(), heading.into()))
}

impl Overrides {
    /// The scenario that `json` describes, after these flags. Its paths start from `folder`.
    pub fn apply(&self, mut json: Value, folder: &Path) -> Result<Scenario> {
        set(&mut json, "runs", self.runs);
        set(&mut json, "seed", self.seed);
        set(&mut json, "agents", self.agents.clone());
        set(&mut json, "delta", self.delta);
        set(&mut json, "radius_scale", self.radius_scale);
        set(&mut json, "redraw", self.redraw);
        Scenario::from_value(json, &mut |path| {
            read(&folder.join(path), MAX_BYTES).map_err(|error| error.to_string())
        })
    }
}

/// Gives a scenario's notes and warning to standard error.
pub fn announce(scenario: Scenario) -> Scenario {
    scenario.notes().iter().for_each(|text| note(text));
    if let Some(warning) = scenario.warning() {
        _ = writeln!(io::stderr(), "warning: {warning}");
    }
    scenario
}

pub fn note(text: &str) {
    _ = writeln!(io::stderr(), "note: {text}");
}

fn set(json: &mut Value, field: &str, value: Option<impl Into<Value>>) {
    if let (Some(object), Some(value)) = (json.as_object_mut(), value) {
        object.insert(field.into(), value.into());
    }
}

impl Input {
    pub fn scenario(&self) -> Result<Scenario> {
        let path = Path::new(&self.scenario);
        let has_extension =
            |wanted: &str| path.extension().is_some_and(|e| e.eq_ignore_ascii_case(wanted));
        let has_table_flags = self.table != TableFlags::default() || !self.more_models.is_empty();
        let (mut json, folder) = match Preset::find(&self.scenario) {
            Ok(_) if has_table_flags => return Err(misplaced_flags()),
            Ok(preset) => (parse(preset.name, preset.json)?, Path::new("")),
            Err(error) if path.extension().is_none() && !path.exists() => {
                return Err(ScenarioError::new(format!("there is no such file, and {error}")));
            }
            Err(_) if has_extension("json") && has_table_flags => return Err(misplaced_flags()),
            Err(_) if has_table_flags || has_extension("csv") || has_extension("tsv") => {
                (self.table_json()?, Path::new(""))
            }
            Err(_) => {
                // A saved scenario holds the text of its tables, escaped.
                let bytes = read(path, MAX_JSON_BYTES)?;
                let document = Document::decode(&self.scenario, bytes)?;
                if has_extension("json") || document.text.trim_start().starts_with('{') {
                    (parse(&self.scenario, &document.text)?, path.parent().unwrap_or(path))
                } else {
                    (self.table_json()?, Path::new(""))
                }
            }
        };
        set(&mut json, "episodes", self.episodes);
        self.overrides.apply(json, folder)
    }

    fn table_json(&self) -> Result<Value> {
        let flags = &self.table;
        let missing =
            || ScenarioError::new("a table of models needs --horizon, the moves in an episode");
        let models = match self.more_models[..] {
            [] => json!(self.scenario),
            _ => json!([&self.scenario].into_iter().chain(&self.more_models).collect::<Vec<_>>()),
        };
        let mut world = json!({"kind": "table", "models": models, "horizon": flags.horizon.ok_or_else(missing)?});
        set(&mut world, "initial", flags.initial.clone());
        set(&mut world, "start", flags.start.clone());
        set(&mut world, "discount", flags.discount);
        set(&mut world, "columns", Some(Value::from_iter(flags.columns.clone())));
        let mut json = json!({"world": world});
        let truth = flags.truth.as_ref().map(|file| json!({"kind": "outside", "file": file}));
        set(&mut json, "truth", truth);
        Ok(json)
    }
}

fn misplaced_flags() -> ScenarioError {
    ScenarioError::new(
        "more files, --horizon, --initial, --start, --discount, --truth and --columns are for a CSV file of models",
    )
}

pub fn parse(name: &str, text: &str) -> Result<Value> {
    serde_json::from_str(text)
        .map_err(|error| ScenarioError::of_file(name, &format!("is not valid JSON: {error}")))
}

/// Reads a file of at most `limit` bytes. A larger one is refused by its size, unread.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>> {
    let name = path.display().to_string();
    let unreadable = |error: io::Error| ScenarioError::new(format!("cannot read {name}: {error}"));
    let file = File::open(path).map_err(unreadable)?;
    let size = file.metadata().map_err(unreadable)?.len();
    Document::check_size(&name, size, limit)?;
    let mut bytes = Vec::with_capacity(size as usize);
    // A pipe has no size, so the read is bounded too.
    file.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Document::check_size(&name, bytes.len() as u64, limit)?;
    Ok(bytes)
}
