use super::{from_js, to_js};
use crate::learners::AgentKind;
use crate::words::{Fault, Language, LanguageSource, Terms, Variable, Words};
use std::rc::Rc;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const MESSAGES: &str = include_str!(concat!(env!("OUT_DIR"), "/messages.d.ts"));

/// A language and a set of terms, which the page holds and lends to runs, figures and studies.
#[wasm_bindgen]
#[derive(Clone)]
pub struct Phrasebook {
    language: Rc<Language>,
    terms: Terms,
}

impl Phrasebook {
    pub fn words(&self) -> Words<'_> {
        Words::new(&self.language, self.terms)
    }
}

#[wasm_bindgen]
impl Phrasebook {
    #[wasm_bindgen(constructor)]
    pub fn new(source: Ts<LanguageSource>, terms: Ts<Terms>) -> Result<Self, JsError> {
        Ok(Self { language: Rc::new(Language::new(from_js(source)?)), terms: from_js(terms)? })
    }

    /// A message's text, given the names of its variables and their values: text, or counts.
    pub fn say(&self, id: &str, names: Vec<String>, values: Vec<JsValue>) -> String {
        let variable = |value: &JsValue| -> Box<dyn Variable> {
            match value.as_f64() {
                Some(count) => Box::new(count),
                None => Box::new(value.as_string().unwrap_or_default()),
            }
        };
        let values = Vec::from_iter(values.iter().map(variable));
        let pairs = names.iter().zip(&values).map(|(name, value)| (name.as_str(), &**value));
        self.words().format(id, &Vec::from_iter(pairs))
    }

    /// A learner's name, and what goes beside it, which may be nothing.
    pub fn learner(&self, agent: Ts<AgentKind>) -> Result<Vec<String>, JsError> {
        from_js(agent).map(|agent| vec![self.words().learner(agent), self.words().acronym(agent)])
    }

    /// A count, with its thousands grouped.
    pub fn whole(&self, count: f64) -> String {
        self.words().whole(count)
    }

    /// A share as a percentage.
    pub fn percent(&self, share: f64) -> String {
        self.words().percent(share)
    }
}

/// What is wrong in an author's catalogue.
#[wasm_bindgen(js_name = catalogueFaults)]
pub fn catalogue_faults(text: &str) -> Vec<Ts<Fault>> {
    crate::words::faults(text).iter().map(to_js).collect()
}

/// Adds the messages that the opening does not need.
#[wasm_bindgen(js_name = addLaterMessages)]
pub fn add_later_messages() {
    crate::words::add_later_messages();
}
