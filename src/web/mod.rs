//! What JavaScript can call. Values cross as plain objects or bytes, so the same calls serve the
//! main thread and a worker.

mod advice;
mod canvas;
mod details;
mod figure;
mod handles;
mod panic;
mod run;
mod scenario;
mod studies;
mod words;
mod yours;

use crate::learners::AgentKind;
use crate::learners::Colours;
use crate::scenario::{EXAMPLES, MAPS, MAX_JSON_BYTES, PRESETS, Preset};
use crate::views::{self, Ink, Size};
use crate::worlds::table::columns_from_json;
use protomdp_tables::{Document, LogQuestion, ScenarioError, Survey};
use serde::{Serialize, de::DeserializeOwned};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A value as JavaScript would have it from JSON: plain objects, and `null` for `None`.
/// `Named` is `T` without its borrows, which an exported function cannot mention.
fn to_js<T: Serialize + Tsify, Named: Tsify<JsType = T::JsType>>(value: &T) -> Ts<Named> {
    Ts::new_unchecked(plain(value))
}

/// Like [`to_js`], but untyped.
fn plain(value: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    value.serialize(&serializer).expect_throw("every output fits JavaScript")
}

fn from_js<T: DeserializeOwned + Tsify>(value: Ts<T>) -> Result<T, JsError> {
    serde_wasm_bindgen::from_value(value.into()).map_err(error)
}

fn error(problem: impl ToString) -> JsError {
    JsError::new(&problem.to_string())
}

/// Where a refused scenario, table or log is at fault. These are properties of the `Error` thrown.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Refusal<'a> {
    file: Option<&'a str>,
    /// The line number, from 1.
    line: Option<usize>,
    /// A scenario's field by its path, or a column by its heading.
    field: Option<&'a str>,
    /// What is asked of a log's columns.
    question: Option<&'a LogQuestion>,
    /// The message without its leading file, line or field.
    reason: &'a str,
    /// The file that a field names, if the error is that it was not supplied.
    missing: Option<&'a str>,
}

/// Becomes an `Error` with the properties of a [`Refusal`].
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct Refused(#[from] ScenarioError);

type Result<T, E = Refused> = std::result::Result<T, E>;

impl From<Refused> for JsValue {
    fn from(Refused(error): Refused) -> Self {
        let (file, line, field) = (error.file(), error.line(), error.field());
        let missing = file.filter(|_| field.is_some() && line.is_none());
        let refusal = plain(&Refusal {
            file,
            line,
            field,
            question: error.question(),
            reason: error.cause(),
            missing,
        });
        let thrown = js_sys::Error::new(&error.to_string());
        js_sys::Object::assign(&thrown, refusal.unchecked_ref()).into()
    }
}

/// A function that returns true until `milliseconds` have passed.
fn budget(milliseconds: f64) -> impl FnMut() -> bool {
    let deadline = js_sys::Date::now() + milliseconds;
    move || js_sys::Date::now() < deadline
}

/// The names and limits that the page needs.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct BuiltIns {
    presets: &'static [Preset],
    examples: &'static [Preset],
    maps: &'static [Preset],
    #[tsify(type = "AgentId[]")]
    learners: Vec<AgentKind>,
    /// The agents that are not the paper's.
    #[tsify(type = "AgentId[]")]
    our_learners: Vec<AgentKind>,
    learner_colours: Vec<(AgentKind, Colours)>,
    /// How many bytes from the start of a file a survey needs.
    survey_bytes: usize,
    /// The size of the largest catalogue that an author may give.
    catalogue_bytes: usize,
    inks: Vec<&'static str>,
    print_colours: Vec<u32>,
    print_family: &'static str,
    figure_size: Size,
    slide_size: Size,
    thumbnail_size: Size,
}

#[wasm_bindgen(js_name = builtIns)]
pub fn built_ins() -> Ts<BuiltIns> {
    let (inks, print_colours) = Ink::all().map(Ink::name_and_print_colour).unzip();
    to_js(&BuiltIns {
        presets: &PRESETS,
        examples: &EXAMPLES,
        maps: &MAPS,
        learners: AgentKind::ALL.into(),
        our_learners: AgentKind::ALL.into_iter().filter(|agent| agent.is_ours()).collect(),
        learner_colours: AgentKind::shown().map(|it| (it, it.description().colours)).collect(),
        survey_bytes: protomdp_tables::SURVEY_BYTES,
        catalogue_bytes: crate::words::MAX_BYTES,
        inks,
        print_colours,
        print_family: views::PRINT_FAMILY,
        figure_size: views::FIGURE_SIZE,
        slide_size: views::SLIDE_SIZE,
        thumbnail_size: views::THUMBNAIL_SIZE,
    })
}

/// A preset's scenario, as JSON.
#[wasm_bindgen(js_name = presetJson)]
pub fn preset_json(name: &str) -> Result<String> {
    Ok(Preset::find(name)?.json.into())
}

/// Refuses a file that is too large, before it is read.
#[wasm_bindgen(js_name = checkSize)]
pub fn check_size(name: &str, bytes: f64, is_scenario: bool) -> Result<()> {
    let limit = if is_scenario { MAX_JSON_BYTES } else { protomdp_tables::MAX_BYTES };
    Ok(Document::check_size(name, bytes as u64, limit)?)
}

/// A file's bytes as text, in whatever encoding it was saved.
#[wasm_bindgen]
pub fn decode(name: &str, bytes: Vec<u8>) -> Result<String> {
    Ok(Document::decode(name, bytes)?.text)
}

/// Surveys the columns in a file's first bytes. `chosen` is the JSON of `world.columns`.
#[wasm_bindgen(js_name = surveyColumns)]
pub fn survey_columns(name: &str, top: Vec<u8>, chosen: &str) -> Result<Ts<Survey>> {
    Ok(to_js(&Survey::of(name, top, &columns_from_json(chosen)?)))
}

/// A seed from the system's randomness, short enough to read out.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Result<u32, JsError> {
    getrandom::u32()
        .map(|seed| seed % 1_000_000)
        .map_err(|_| error("the browser has no randomness"))
}
