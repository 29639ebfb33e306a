//! What the demo says and exports only on request, which the first load does without.

use super::demo::Demo;
use super::{agent, canvas, error};
use crate::explain::{self, Pseudocode, Report};
use crate::lab::trace::json;
use crate::lab::{Theory, export};
use crate::views;
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[derive(Serialize)]
struct Details {
    /// While stepping inside, it takes the place of the story's.
    #[serde(skip_serializing_if = "Option::is_none")]
    narration: Option<String>,
    code: Option<Pseudocode>,
    inspector: Option<Report>,
    guarantees: Option<Report>,
    tables: Option<Report>,
}

#[wasm_bindgen]
impl Demo {
    /// The open reports, as JSON. `epsilon` asks for the guarantees.
    pub fn details(&mut self, epsilon: Option<f64>, tables: bool) -> String {
        let (timeline, overlay) = (&self.timeline, self.overlay);
        let moment = timeline.moment(self.watch);
        json(&Details {
            narration: overlay.values.then(|| explain::narrate_phase(&moment)),
            code: overlay.values.then(|| explain::pseudocode(&moment)),
            inspector: overlay.selected.map(|node| explain::inspect(&moment, node)),
            guarantees: epsilon.map(|epsilon| {
                let theory = self.theory.get_or_insert_with(|| Theory::new(timeline.instance()));
                explain::guarantees(timeline, theory, epsilon)
            }),
            tables: tables.then(|| explain::as_text(timeline, self.watch, overlay.reveal)),
        })
    }

    /// The curves at the size of a file.
    pub fn figure(&self) -> Vec<u8> {
        canvas::pack(&views::figure(|size| {
            views::curves(&self.timeline, self.watch, self.measure, size)
        }))
    }

    /// Some episodes of one agent's curves as CSV, with the header if `header` is set.
    #[wasm_bindgen(js_name = curvesCsv)]
    pub fn curves_csv(
        &self,
        id: &str,
        first: u32,
        last: u32,
        header: bool,
    ) -> Result<String, JsError> {
        let rows = export::run_rows(&self.timeline, agent(id)?, first, last);
        Ok(if header { format!("{}\n{rows}", export::RUN_COLUMNS) } else { rows })
    }

    /// The watched agent's policy and bounds, as CSV.
    #[wasm_bindgen(js_name = policyCsv)]
    pub fn policy_csv(&self) -> Result<String, JsError> {
        export::policy(&self.timeline.moment(self.watch)).map_err(error)
    }

    /// The grid's prototypes as a table of models.
    #[wasm_bindgen(js_name = modelsCsv)]
    pub fn models_csv(&self) -> Result<String, JsError> {
        export::grid_models(self.timeline.instance()).map_err(error)
    }
}
