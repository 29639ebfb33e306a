//! What a run says and exports only on request.

use super::run::{Look, Run};
use super::{canvas, error, from_js};
use crate::agents::AgentKind;
use crate::explain::{self, Pseudocode, Report};
use crate::lab::{Theory, export};
use crate::views;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The open reports.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Details {
    code: Option<Pseudocode>,
    inspector: Option<Report>,
    guarantees: Option<Report>,
    tables: Option<Report>,
}

impl Run {
    pub(super) fn details(&mut self, look: &Look) -> Details {
        let guarantees = (look.section == "guarantees").then(|| {
            let theory = self.theory.get_or_insert_with(|| Theory::new(self.timeline.instance()));
            explain::guarantees(&self.timeline, theory, look.epsilon)
        });
        let (scene, overlay) = (self.scene(), self.overlay);
        Details {
            code: overlay
                .values
                .then(|| explain::pseudocode(&self.timeline.moment(scene.moment.agent))),
            inspector: overlay.selected.map(|node| explain::inspect(&scene.moment, node)),
            guarantees,
            tables: look.tables.then(|| explain::as_text(&scene, overlay.reveal)),
        }
    }
}

#[wasm_bindgen]
impl Run {
    /// The curves at the size of a file.
    pub fn figure(&self) -> Vec<u8> {
        canvas::pack(&views::race_figure(&self.scene(), self.overlay))
    }

    /// Some episodes of one agent's curves as CSV, with the header if `header` is set.
    #[wasm_bindgen(js_name = curvesCsv)]
    pub fn curves_csv(
        &self,
        agent: Ts<AgentKind>,
        first: u32,
        last: u32,
        header: bool,
    ) -> Result<String, JsError> {
        let rows = export::run_rows(&self.timeline, from_js(agent)?, first, last);
        Ok(if header { format!("{}\n{rows}", export::RUN_COLUMNS) } else { rows })
    }

    /// The watched agent's policy and bounds, as CSV.
    #[wasm_bindgen(js_name = policyCsv)]
    pub fn policy_csv(&self) -> Result<String, JsError> {
        export::policy(&self.timeline.moment(self.scene().moment.agent))
            .ok_or_else(|| error("There is no policy yet: play or step through one episode first."))
    }

    /// The grid's prototypes as a table of models.
    #[wasm_bindgen(js_name = modelsCsv)]
    pub fn models_csv(&self) -> Result<String, JsError> {
        export::grid_models(self.timeline.instance())
            .ok_or_else(|| error("This world is already a table."))
    }
}
