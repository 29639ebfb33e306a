//! What JavaScript can call. Everything crosses as JSON or bytes, so the same calls serve the
//! main thread and a worker.

mod canvas;
mod demo;
#[cfg(not(page))]
mod details;
mod model;
#[cfg(not(page))]
mod runs;
#[cfg(not(page))]
mod studies;

use crate::agents::AgentId;
use crate::lab::{self, trace::json};
use crate::scenario::{self, PRESETS, Preset};
use crate::views::{self, Ink, Measure};
use crate::worlds::table::{self, Document};
use serde::Serialize;
use wasm_bindgen::prelude::*;

fn error(problem: impl ToString) -> JsError {
    JsError::new(&problem.to_string())
}

fn agent(id: &str) -> Result<AgentId, JsError> {
    AgentId::parse(id).ok_or_else(|| error(format!("{} is not an agent", table::quoted(id))))
}

fn measure(name: &str) -> Result<Measure, JsError> {
    match name {
        "reward" => Ok(Measure::Reward),
        "regret" => Ok(Measure::Regret),
        "downside" => Ok(Measure::Downside),
        _ => Err(error(format!("{} is not a measure", table::quoted(name)))),
    }
}

/// A clock that says yes for the next `milliseconds`.
fn budget(milliseconds: f64) -> impl FnMut() -> bool {
    let deadline = js_sys::Date::now() + milliseconds;
    move || js_sys::Date::now() < deadline
}

/// The names and limits that the page needs, as JSON.
#[wasm_bindgen]
pub fn catalogue() -> String {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Catalogue {
        presets: &'static [Preset],
        agents: Vec<[&'static str; 3]>,
        inks: &'static [&'static str],
        print_colours: &'static [u32],
        print_family: &'static str,
        figure_size: [u32; 2],
    }
    json(&Catalogue {
        presets: &PRESETS,
        agents: AgentId::ALL.map(|agent| [agent.id(), agent.name(), agent.motto()]).into(),
        inks: &Ink::NAMES,
        print_colours: &views::PRINT.colours,
        print_family: views::PRINT.family,
        figure_size: views::FIGURE_SIZE.map(|side| side as u32),
    })
}

/// A preset's scenario, as JSON.
#[wasm_bindgen(js_name = presetJson)]
pub fn preset_json(name: &str) -> Result<String, JsError> {
    Preset::find(name).map(|preset| preset.json()).map_err(error)
}

/// Refuses a file that is too large, before it is read.
#[wasm_bindgen(js_name = checkSize)]
pub fn check_size(name: &str, bytes: f64, is_scenario: bool) -> Result<(), JsError> {
    let limit = if is_scenario { scenario::MAX_JSON_BYTES } else { table::MAX_BYTES };
    Document::check_size(name, bytes as u64, limit).map_err(error)
}

/// A file's bytes as text, in whatever encoding it was saved.
#[wasm_bindgen]
pub fn decode(name: &str, bytes: Vec<u8>) -> Result<String, JsError> {
    Document::decode(name, bytes).map(|document| document.text).map_err(error)
}

/// A seed from the system's randomness, short enough to read out.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Result<u32, JsError> {
    getrandom::u32()
        .map(|seed| seed % 1_000_000)
        .map_err(|_| error("the browser has no randomness"))
}

/// The playhead after some seconds of playback, and the playhead to show: whole episodes only
/// when the walk is too quick to follow.
#[wasm_bindgen(js_name = advancePlayhead)]
pub fn advance_playhead(playhead: f64, seconds: f64, speed: f64, episodes: u32) -> Vec<f64> {
    let (next, is_followable) = lab::advance_playhead(playhead, seconds, speed, episodes);
    vec![next, if is_followable { next } else { next.floor() }]
}
