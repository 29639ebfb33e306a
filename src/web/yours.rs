//! The reader's own learner, in JavaScript.

use super::run::Run;
use super::scenario::{Trace, ValidScenario};
use super::{Result, error, from_js, plain, to_js};
use crate::explain::{Report, check_report};
use crate::lab::{Phase, RunRecord, Timeline};
use crate::learners::AgentKind;
use crate::scenario::Scenario;
use crate::words::Terms;
use crate::yours::{self, Answer, Briefing, Difference, Found};
use js_sys::{Array, ArrayBuffer, Reflect};
use protomdp_core::agents::Recording;
use serde::Serialize;
use std::sync::Arc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

impl Answer for JsValue {
    fn found(&self) -> Found {
        if let Some(number) = self.as_f64() {
            return Found::Number(number);
        }
        if Array::is_array(self) || ArrayBuffer::is_view(self) {
            return Found::List(self.unchecked_ref::<Array>().length() as usize);
        }
        let has = |name: &str| Reflect::has(self, &name.into()).unwrap_or(false);
        Found::Other(match (self.as_string(), self.as_bool()) {
            (Some(text), _) => return (&serde_json::Value::String(text)).found(),
            (_, Some(flag)) => flag.to_string(),
            _ if self.is_undefined() => "undefined".into(),
            _ if self.is_null() => "null".into(),
            _ if has("then") => "a promise".into(),
            _ if self.is_object() => "an object".into(),
            _ => format!("a {}", self.js_typeof().as_string().unwrap_or_default()),
        })
    }

    fn item(&self, index: usize) -> Self {
        self.unchecked_ref::<Array>().get(index as u32)
    }
}

/// What a check found.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct CheckOutcome {
    difference: Option<Difference>,
    /// The node of the difference, and the phase of its episode in which that is planned.
    place: Option<(usize, usize)>,
    report: Report,
    /// The report as the command line prints it.
    text: String,
}

/// One run of a scenario, for a learner to play.
#[wasm_bindgen]
pub struct Referee(yours::Referee, Scenario);

#[wasm_bindgen]
impl Referee {
    /// For a race, or else for a check against an agent, in a scenario from
    /// [`with_yours`](ValidScenario::with_yours).
    #[wasm_bindgen(constructor)]
    pub fn new(valid: &ValidScenario, run: u32, against: Option<String>) -> Result<Self, JsError> {
        let papers = |id: String| {
            let known = AgentKind::PAPER.map(AgentKind::id).join(", ");
            let agent = AgentKind::PAPER.into_iter().find(|agent| agent.id() == id);
            agent.ok_or_else(|| error(format!("against: must be one of {known}, not {id}")))
        };
        let against = against.map(papers).transpose()?;
        Ok(Self(yours::Referee::new(valid.0.instance(run), against), valid.0.clone()))
    }

    pub fn briefing(&self) -> Ts<Briefing> {
        to_js(&self.0.briefing())
    }

    pub fn random(&mut self) -> f64 {
        self.0.random()
    }

    /// The episode to plan next, if there is one.
    #[wasm_bindgen(js_name = nextEpisode)]
    pub fn next_episode(&self) -> Option<u32> {
        self.0.next_episode()
    }

    /// Takes the next episode's policy. Gives the moves to observe, or what is wrong with it.
    #[wasm_bindgen(unchecked_return_type = "SeenMove[] | string")]
    pub fn play(&mut self, policy: JsValue) -> JsValue {
        self.0.play(&policy).map_or_else(JsValue::from, |moves| plain(&moves))
    }

    /// The end of a check.
    pub fn outcome(self, terms: Ts<Terms>) -> Result<Ts<CheckOutcome>, JsError> {
        let check = self.0.check().ok_or_else(|| error("this is not a check"))?;
        let (report, layers) = (check_report(check, from_js(terms)?), self.1.world.layers());
        let place = |&Difference { layer, node, .. }: &Difference| {
            let is_backup = |&at: &usize| Phase::at(at, layers.depth()) == Phase::Backup(layer);
            Some((node, (0..Phase::count(layers.depth())).find(is_backup)?))
        };
        Ok(to_js(&CheckOutcome {
            place: check.difference.as_ref().and_then(place),
            difference: check.difference.clone(),
            text: report.to_string().trim_start().into(),
            report,
        }))
    }

    /// The end of a race: its policies, packed for [`Run::enter`].
    pub fn recording(self) -> Vec<u8> {
        let recording = self.0.into_instance().yours.unwrap_or_default();
        postcard::to_allocvec(&*recording).unwrap_or_default()
    }

    /// The end of a race: the run of all its agents, packed as [`ValidScenario::play`] packs one.
    pub fn record(self) -> Vec<u8> {
        let instance = self.0.into_instance();
        let record = RunRecord::of(&instance, self.1.lineup(), instance.run);
        postcard::to_allocvec(&record).unwrap_or_default()
    }

    /// The end of a race: the trace of all its agents.
    pub fn trace(self) -> Trace {
        Trace::of(self.0.into_instance(), &self.1)
    }
}

#[wasm_bindgen]
impl ValidScenario {
    /// Adds the reader's learner to the lineup, or refuses a scenario that is too large for one.
    #[wasm_bindgen(js_name = withYours)]
    pub fn with_yours(self) -> Result<Self> {
        Ok(Self(self.0.with_yours()?))
    }
}

#[wasm_bindgen]
impl Run {
    /// Refuses a scenario that is too large for the reader's learner.
    pub fn admit(&self) -> Result<()> {
        Ok(self.scenario.with_yours().map(drop)?)
    }

    /// Goes back to the start, with the reader's learner among the others, or else without it.
    pub fn enter(&mut self, recording: Option<Vec<u8>>) -> Result<(), JsError> {
        let mut instance = self.timeline.instance().clone();
        let unpack = |packed: Vec<u8>| {
            let recording = postcard::from_bytes::<Recording>(&packed).ok();
            let fits = |it: &Recording| it.fits(instance.layers(), instance.settings.episodes);
            recording.filter(fits).map(Arc::new).ok_or_else(|| error("the recording is damaged"))
        };
        instance.yours = recording.map(unpack).transpose()?;
        let joined = instance.yours.as_ref().map(|_| self.scenario.with_yours()).transpose();
        self.restart(Timeline::of(
            joined.map_err(error)?.as_ref().unwrap_or(&self.scenario),
            instance,
        ));
        Ok(())
    }
}
