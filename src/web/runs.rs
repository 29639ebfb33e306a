use super::model::Model;
use super::to_js;
use crate::lab::Sampling;
use crate::lab::trace::{self, Line};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Model {
    /// Plays some runs of a trial, and packs them for [`Studies::add`](super::studies::Studies).
    pub fn play(&self, first: u32, count: u32) -> Vec<u8> {
        let sampling = Sampling::beside(self.0.runs());
        let records: Vec<_> = (first..first + count).map(|n| sampling.play(&self.0, n)).collect();
        postcard::to_allocvec(&records).unwrap_or_default()
    }

    /// The lines of one run's trace.
    pub fn trace(&self, run: u32) -> Trace {
        Trace(Box::new(trace::lines_as(&self.0, run, |line| to_js(line))))
    }
}

/// A trace being made.
#[wasm_bindgen]
pub struct Trace(Box<dyn Iterator<Item = Ts<Line<'static>>>>);

#[wasm_bindgen]
impl Trace {
    /// Its next line, if there is one.
    pub fn line(&mut self) -> Option<Ts<Line<'static>>> {
        self.0.next()
    }
}
