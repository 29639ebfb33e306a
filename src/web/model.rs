use super::to_js;
use crate::error::Result;
use crate::scenario::{Scenario, not_supplied};
use crate::worlds::World;
use js_sys::{Map, Uint8Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// A run whose every plan reads more probabilities than this belongs in a worker.
const HEAVY_WORK: usize = 60_000;

/// A valid scenario.
#[wasm_bindgen]
pub struct Model(pub(super) Scenario);

#[wasm_bindgen]
impl Model {
    /// Reads a scenario. `files` maps each path in it to that file's bytes.
    #[wasm_bindgen(constructor)]
    pub fn new(json: &str, files: &Map) -> Result<Self> {
        let mut fetch = |path: &str| match files.get(&path.into()).dyn_into::<Uint8Array>() {
            Ok(bytes) => Ok(bytes.to_vec()),
            Err(_) => Err(not_supplied(path)),
        };
        Scenario::from_json_with(json, &mut fetch).map(Self)
    }

    /// The scenario in full.
    pub fn scenario(&self) -> Ts<Scenario> {
        to_js(&self.0)
    }

    /// Whether one episode may be too slow for the main thread.
    #[wasm_bindgen(js_name = isHeavy)]
    pub fn is_heavy(&self) -> bool {
        let world = self.0.world();
        let states = if let World::Table(table) = world { table.states.len() } else { 0 };
        (world.layers().edge_count() + states).saturating_mul(world.prototype_count().max(8))
            > HEAVY_WORK
    }
}
