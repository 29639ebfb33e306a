use super::model::Model;
use crate::lab::{RunRecord, trace};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Model {
    /// Plays some runs of a study, and packs them for [`Studies::add`](super::studies::Studies).
    pub fn play(&self, first: u32, count: u32) -> Vec<u8> {
        let records: Vec<_> =
            (first..first + count).map(|run| RunRecord::play(&self.0, run)).collect();
        postcard::to_allocvec(&records).unwrap_or_default()
    }

    /// The lines of one run's trace.
    pub fn trace(&self, run: u32) -> Trace {
        Trace(Box::new(trace::lines(&self.0, run)))
    }
}

/// A trace being made.
#[wasm_bindgen]
pub struct Trace(Box<dyn Iterator<Item = String>>);

#[wasm_bindgen]
impl Trace {
    /// Its next line of JSON, if there is one.
    pub fn line(&mut self) -> Option<String> {
        self.0.next()
    }
}
