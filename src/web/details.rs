//! What a run says and exports only on request.

use super::run::{Run, ViewOptions};
use super::words::Phrasebook;
use super::{canvas, error, from_js, to_js};
use crate::explain::{self, Panel, Pseudocode, Report, Sentence, VisiblePanels};
use crate::lab::export;
use crate::learners::AgentKind;
use crate::scenario::Scenario;
use crate::views;
use protomdp_core::TheoremBounds;
use protomdp_core::map::Map;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The open reports.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Details {
    code: Option<Pseudocode>,
    /// What to say of the line of code, in place of the frame's sentence.
    line: Option<Sentence>,
    inspector: Option<Report>,
    /// On a map, the inspected tile's node for each count of moves left, from the fewest.
    nodes_of_tile: Vec<usize>,
    guarantees: Option<Report>,
    tables: Option<Report>,
}

/// A preset's world as a small packed picture.
#[wasm_bindgen]
pub fn thumbnail(preset: &str, phrasebook: &Phrasebook) -> super::Result<Vec<u8>> {
    Ok(canvas::pack(&views::thumbnail(&Scenario::preset(preset)?.instance(0), phrasebook.words())))
}

#[wasm_bindgen]
impl Run {
    /// The reports that are open, as of the last [`frame`](Self::frame).
    pub fn details(&mut self, view: Ts<ViewOptions>) -> Result<Ts<Details>, JsError> {
        let view = from_js(view)?;
        let guarantees = (view.section == "guarantees").then(|| {
            let theorem_bounds = self
                .theorem_bounds
                .get_or_insert_with(|| TheoremBounds::new(self.timeline.instance()));
            explain::guarantees(&self.timeline, theorem_bounds, view.epsilon)
        });
        let (scene, overlay) = (self.scene(), self.overlay);
        Ok(to_js(&Details {
            code: overlay.values.then(|| {
                explain::pseudocode(&self.timeline.moment(scene.moment.agent), scene.words)
            }),
            line: explain::narrate_inside(&scene),
            inspector: overlay
                .selected
                .map(|node| explain::inspect(&scene.moment, node, scene.words)),
            nodes_of_tile: overlay
                .selected
                .zip(scene.moment.world().downcast::<Map>())
                .map_or(Vec::new(), |(node, map)| {
                    map.nodes_of(map.layers().state(node)).rev().collect()
                }),
            guarantees,
            tables: view.tables.then(|| explain::as_text(&scene, overlay.reveal)),
        }))
    }

    /// Why a simulation of a table may show little, if that is so.
    pub fn caveat(&self) -> Option<String> {
        protomdp_advice::report::rewards_note(self.timeline.instance().world.downcast()?)
    }

    /// The panel with this index, laid out for a file, whether or not it is on screen.
    pub fn figure(&self, panel: usize, footnote: &str) -> Vec<u8> {
        let (panel, mut scene) = (Panel::ALL[panel], self.scene());
        scene.options.shown = VisiblePanels::only(&[panel]);
        canvas::pack(&views::panel_figure(panel, &scene, self.overlay, footnote))
    }

    /// All that the last [`frame`](Self::frame) shows, as one picture.
    pub fn slide(&self, footnote: &str) -> Vec<u8> {
        canvas::pack(&views::slide(&self.scene(), self.overlay, footnote))
    }

    /// How long playback takes, at the usual speed.
    pub fn seconds(&self) -> f64 {
        self.scene().script.seconds()
    }

    /// Takes the means that [`Studies::means`](super::studies::Studies::means) has packed, or none.
    #[wasm_bindgen(js_name = setMeans)]
    pub fn set_means(&mut self, packed: Option<Vec<u8>>) -> Result<(), JsError> {
        let means = packed.map(|packed| postcard::from_bytes(&packed)).transpose();
        self.means = means.map_err(|_| error("the means are damaged"))?;
        Ok(())
    }

    /// The means as the command line prints them.
    #[wasm_bindgen(js_name = meansCsv)]
    pub fn means_csv(&self) -> String {
        self.means.iter().flat_map(|means| export::study_lines(means, false)).collect()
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
            .ok_or_else(|| error(say!(self.words(), "error-no-policy")))
    }

    /// A grid's or a map's prototypes as a table of models.
    #[wasm_bindgen(js_name = modelsCsv)]
    pub fn models_csv(&self) -> Result<String, JsError> {
        export::models(self.timeline.instance())
            .ok_or_else(|| error("This world is already a table."))
    }
}
