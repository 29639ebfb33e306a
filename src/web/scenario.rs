use super::{Result, to_js};
use crate::lab::Sampling;
use crate::lab::trace::{self, Line};
use crate::scenario::{Instance, Scenario, not_supplied};
use js_sys::{Map, Uint8Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// A run whose every plan reads more probabilities than this belongs in a worker.
const HEAVY_WORK: usize = 60_000;

/// A valid scenario.
#[wasm_bindgen]
pub struct ValidScenario(pub(super) Scenario);

#[wasm_bindgen]
impl ValidScenario {
    /// Reads a scenario. `files` maps each path in it to that file's bytes.
    #[wasm_bindgen(constructor)]
    pub fn new(json: &str, files: &Map) -> Result<Self> {
        let mut fetch = |path: &str| match files.get(&path.into()).dyn_into::<Uint8Array>() {
            Ok(bytes) => Ok(bytes.to_vec()),
            Err(_) => Err(not_supplied(path)),
        };
        Ok(Self(Scenario::from_json_with(json, &mut fetch)?))
    }

    /// Reads a scenario whose world is a grid. Unlike the constructor, it is in the first download.
    #[wasm_bindgen(js_name = ofGrid)]
    pub fn of_grid(json: &str) -> Result<Self> {
        Ok(Self(Scenario::of_grid(json)?))
    }

    /// The scenario in full.
    pub fn scenario(&self) -> Ts<Scenario> {
        to_js(&self.0)
    }

    /// Whether one episode may be too slow for the main thread.
    #[wasm_bindgen(js_name = isHeavy)]
    pub fn is_heavy(&self) -> bool {
        let world = &self.0.world;
        (world.layers().edge_count() + world.state_count())
            .saturating_mul(world.prototype_count().max(8))
            > HEAVY_WORK
    }

    /// What the table parser assumed or repaired.
    pub fn notes(&self) -> Vec<String> {
        self.0.notes().to_vec()
    }

    /// Plays some runs of a trial, and packs them for [`Studies::add`](super::studies::Studies).
    pub fn play(&self, first: u32, count: u32) -> Vec<u8> {
        let sampling = Sampling::beside(self.0.runs());
        let pack = |packed, run| postcard::to_extend(&sampling.play(&self.0, run), packed);
        (first..first + count).try_fold(Vec::new(), pack).unwrap_or_default()
    }

    /// The lines of one run's trace.
    pub fn trace(&self, run: u32) -> Trace {
        Trace::of(self.0.instance(run), &self.0)
    }
}

/// A trace being made.
#[wasm_bindgen]
pub struct Trace(Box<dyn Iterator<Item = Ts<Line<'static>>>>);

impl Trace {
    pub(super) fn of(instance: Instance, scenario: &Scenario) -> Self {
        Self(Box::new(trace::lines(instance, scenario.lineup().into(), |line| to_js(line))))
    }
}

#[wasm_bindgen]
impl Trace {
    /// Its next line, if there is one.
    pub fn line(&mut self) -> Option<Ts<Line<'static>>> {
        self.0.next()
    }
}
