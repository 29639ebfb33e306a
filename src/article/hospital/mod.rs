//! The hospital: the screening example, whose numbers are invented, and the real adviser.
//! Each patient follows the schedule then advised, and what happens to them joins the log.

mod picture;

use super::example::coins;
use super::{Dial, Figure, Key};
use crate::advice::Adviser;
use crate::explain::TextTable;
use crate::explain::words::{counted, list, percent, whole};
use crate::scenario::{Instance, Scenario};
use crate::views::Schedule;
use crate::worlds::Truth;
use crate::worlds::World;
use protomdp_advice::{Advice, deciding_states};
use protomdp_core::grid::Tries;
use protomdp_core::mdp::{Move, Stream};
use protomdp_tables::Label;

const SCENARIO: &str = include_str!("../../../examples/illustrative-screening.json");
const MODELS: &str = include_str!("../../../examples/illustrative-screening.csv");
const PATIENTS: Dial = Dial::new("patients", 0, 0, 10);
/// The true study, by its index in name order. The default, the last, leaves most to learn.
const TRUTH: Dial = Dial::new("truth", 2, 0, 2);

/// What the hospital knows and does after some patients.
pub struct Stage {
    pub advice: Advice,
    pub schedule: Schedule,
    /// Whom it screens and when, in words.
    pub screening: String,
    /// The years begun healthy, and how many of them ended so.
    pub stayed: Tries,
}

pub struct Hospital {
    patients: Dial,
    truth: Dial,
    pub scenario: Scenario,
    pub instance: Instance,
    luck: Stream,
    /// Every patient's moves so far, as CSV.
    pub log: String,
    /// After 0, 1, 2, … patients.
    stages: Vec<Stage>,
}

impl Hospital {
    pub fn open() -> Self {
        let scenario = Scenario::from_json_with(SCENARIO, &mut |_| Ok(MODELS.into()));
        Self::new(scenario.expect("the example is valid"), PATIENTS, TRUTH)
    }

    fn new(mut scenario: Scenario, patients: Dial, truth: Dial) -> Self {
        scenario.truth = Truth::Prototype { index: truth.value as usize };
        let (instance, log) = (scenario.instance(0), "state,action,next_state\n".into());
        Self { patients, truth, luck: instance.luck(), scenario, instance, log, stages: Vec::new() }
    }

    /// Logs a patient under the last advice, if there is any. Returns the healthy years so far.
    fn see_patient(&mut self) -> Tries {
        let Some(Stage { advice, stayed, .. }) = self.stages.last() else {
            return Tries::default();
        };
        let (layers, table, mut stayed) = (self.instance.layers(), &advice.table, *stayed);
        let mut moves = vec![Move::default(); layers.depth()];
        self.instance.truth().walk(&advice.cautious.policy.policy, &mut self.luck, &mut moves);
        for step in moves {
            let [from, to] =
                [layers.node(step.pair()), layers.next(step.edge())].map(|node| layers.state(node));
            let action =
                table.action(layers.choice(step.pair())).map_or(String::new(), Label::to_string);
            self.log += &format!("{},{action},{}\n", table.states[from], table.states[to]);
            stayed.tried += u32::from(from == layers.state(0));
            stayed.worked += u32::from(from == layers.state(0) && to == from);
        }
        stayed
    }

    /// The stages up to the patients on show.
    pub fn stages(&self) -> &[Stage] {
        &self.stages[..self.stages.len().min(self.patients.value as usize + 1)]
    }

    pub fn studies(&self) -> &[Label] {
        let World::Table(table) = &self.instance.world else { unreachable!("it is a table") };
        &table.models
    }

    /// Study `k`'s chance that a healthy patient is still healthy a year on.
    pub fn stays_healthy(&self, k: usize) -> f64 {
        let layers = self.instance.layers();
        let edge = layers.edges(0).find(|&edge| layers.state(layers.next(edge)) == layers.state(0));
        edge.map_or(0.0, |edge| self.instance.prototypes().probability(0, edge, k))
    }

    /// After how many patients study `k` was ruled out, if it is out now.
    pub fn out_after(&self, k: usize) -> Option<usize> {
        let last_in = self.stages().iter().rposition(|stage| stage.advice.models[k].is_in)?;
        Some(last_in + 1).filter(|&patients| patients < self.stages().len())
    }
}

/// `screen if healthy in years 1–3`.
fn screening(advice: &Advice) -> String {
    let (table, screen) = (&advice.table, Label::parse("screen"));
    let (layers, policy) = (table.prototypes.layers(), &advice.cautious.policy.policy);
    let groups = deciding_states(table).into_iter().filter_map(|state| {
        let is_screened = |&node: &usize| {
            layers.state(node) == state
                && table.action(layers.choice(policy.pair(node))) == Some(&screen)
        };
        let years = layers.acting_nodes().filter(is_screened).map(|node| layers.layer_of(node) + 1);
        let years: Vec<_> = years.collect();
        let spans = years.chunk_by(|a, b| a + 1 == *b).map(|span| match span {
            [first, .., last] => format!("{first}–{last}"),
            _ => whole(span[0]),
        });
        let noun = if years.len() == 1 { "year" } else { "years" };
        (!years.is_empty()).then(|| format!("if {} in {noun} {}", table.states[state], list(spans)))
    });
    match list(groups).as_str() {
        "" => "screen nobody".into(),
        groups => format!("screen {groups}"),
    }
}

impl Figure for Hospital {
    fn dials(&mut self) -> Vec<&mut Dial> {
        vec![&mut self.truth, &mut self.patients]
    }

    /// Simulates the next patient, and advises again.
    fn work(&mut self) -> bool {
        if self.stages.len() > self.patients.value as usize {
            return false;
        }
        let stayed = self.see_patient();
        let adviser = Adviser::new(&self.scenario).expect("the example is a small table");
        let log =
            adviser.read_log("the log", self.log.clone().into()).expect("it was just written");
        let advice = adviser.advise(&[&log]);
        let (mut schedule, screening) = (Schedule::of(&advice), screening(&advice));
        schedule.unit = "year";
        self.stages.push(Stage { advice, schedule, screening, stayed });
        true
    }

    fn turned(&mut self, name: &str) {
        if name == self.truth.name {
            *self = Self::new(self.scenario.clone(), self.patients, self.truth);
        }
    }

    fn press(&mut self, key: Key) {
        self.patients.value += u32::from(self.takes(key));
    }

    fn takes(&self, key: Key) -> bool {
        key == Key::Enter && self.patients.value < self.patients.most
    }

    fn sentence(&self) -> String {
        let Some((Stage { advice, screening, .. }, earlier)) = self.stages().split_last() else {
            return String::new();
        };
        let when = match earlier.len() {
            0 => "Today".into(),
            seen => format!("After {}", counted(seen, "patient")),
        };
        let left = match &advice.still_in()[..] {
            &[k] => format!("if “{}”, the one study left, is right", self.studies()[k as usize]),
            left => format!("whichever of the {} studies left is right", left.len()),
        };
        let (promise, years) = (coins(advice.cautious.worst), self.instance.layers().depth());
        format!(
            "{when}: {screening}. That promises {promise} good years of {years} on average, {left}."
        )
    }

    fn table(&self) -> TextTable {
        let head = ["Study", "Stay healthy", "Weight", "Good years", "Fate"];
        let mut table = TextTable::new("The invented studies, and the schedule under each", &head);
        let Some(Stage { advice, .. }) = self.stages().last() else { return table };
        for (k, model) in advice.models.iter().enumerate() {
            let fate =
                self.out_after(k).map_or("standing".into(), |seen| format!("out after {seen}"));
            let (stays, worth) = (percent(self.stays_healthy(k)), coins(advice.cautious.values[k]));
            table.row([model.id.to_string(), stays, percent(model.weight), worth, fate]);
        }
        table
    }
}
