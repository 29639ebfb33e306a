use super::model::Model;
use super::to_js;
use crate::advice::{Advice, Adviser, MoveLog};
use crate::error::Result;
use crate::explain::{self, AdviceReport};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// An adviser, and the logs that it has been given.
#[wasm_bindgen]
pub struct Consultation {
    adviser: Adviser,
    logs: Vec<Option<MoveLog>>,
}

#[wasm_bindgen]
impl Consultation {
    /// On a scenario's models, with no log yet.
    #[wasm_bindgen(constructor)]
    pub fn new(model: &Model) -> Result<Self> {
        Ok(Self { adviser: Adviser::new(&model.0)?, logs: Vec::new() })
    }

    /// Replaces log number `place`. If the new one is refused, neither counts.
    #[wasm_bindgen(js_name = setLog)]
    pub fn set_log(&mut self, place: usize, name: &str, bytes: Vec<u8>) -> Result<()> {
        self.logs.resize_with(self.logs.len().max(place + 1), || None);
        self.logs[place] = None;
        self.logs[place] = Some(self.adviser.read_log(name, bytes)?);
        Ok(())
    }

    /// How many states a log may name.
    #[wasm_bindgen(js_name = stateCount)]
    pub fn state_count(&self) -> usize {
        self.adviser.table.named_states().len()
    }

    /// The id of one of them, and then those of its actions.
    pub fn state(&self, state: usize) -> Vec<String> {
        let table = &self.adviser.table;
        let actions = table.graph.choices(state).filter_map(|choice| table.action(choice));
        [&table.states[state]].into_iter().chain(actions).map(ToString::to_string).collect()
    }

    fn advice(&self) -> Advice {
        self.adviser.advise(&self.logs.iter().flatten().collect::<Vec<_>>())
    }

    /// The advice in words.
    pub fn report(&self) -> Ts<AdviceReport> {
        to_js(&explain::advice_report(&self.advice()))
    }

    /// The advice as the command line's JSON has it.
    pub fn figures(&self) -> JsValue {
        super::plain(&self.advice())
    }

    /// Both plans in full.
    pub fn csv(&self) -> String {
        self.advice().plans_csv()
    }
}
