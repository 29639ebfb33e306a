//! What the reader of tables tells the page.

use super::model::Model;
use super::to_js;
use crate::error::Result;
use crate::scenario::columns_from_json;
use crate::worlds::table::{SURVEY_BYTES, Survey};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// How much of a file's top a survey needs.
#[wasm_bindgen(js_name = surveyBytes)]
pub fn survey_bytes() -> usize {
    SURVEY_BYTES
}

/// The columns in a file's top, matched after `chosen`, the JSON of `world.columns`.
#[wasm_bindgen(js_name = surveyColumns)]
pub fn survey_columns(name: &str, top: Vec<u8>, chosen: &str) -> Result<Ts<Survey>> {
    Ok(to_js(&Survey::of(name, top, &columns_from_json(chosen)?)))
}

#[wasm_bindgen]
impl Model {
    /// What the reader of a table assumed or repaired.
    pub fn notes(&self) -> Vec<String> {
        self.0.notes().to_vec()
    }
}
