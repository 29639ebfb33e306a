//! The hospital: the screening example, whose numbers are invented, and the real adviser.
//! Each patient follows the schedule then advised, and what happens to them joins the log.

mod picture;

use super::{Dial, Figure, Key};
use crate::advice::Adviser;
use crate::explain::{Sentence, TextTable};
use crate::scenario::{Instance, Scenario};
use crate::views::Schedule;
use crate::words::Words;
use crate::worlds::Truth;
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
        &self.instance.world.downcast::<protomdp_tables::Table>().expect("it is a table").models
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

/// A study, a state or an action of the example, in the reader's language.
fn name_of(id: &impl ToString, words: Words) -> String {
    match id.to_string().as_str() {
        "fast" => say!(words, "hospital-fast"),
        "moderate" => say!(words, "hospital-moderate"),
        "slow" => say!(words, "hospital-slow"),
        "healthy" => say!(words, "hospital-healthy"),
        "at risk" => say!(words, "hospital-at-risk"),
        "ill" => say!(words, "hospital-ill"),
        "treated" => say!(words, "hospital-treated"),
        "screen" => say!(words, "hospital-screen"),
        "wait" => say!(words, "hospital-wait"),
        other => unreachable!("the example has no {other}"),
    }
}

impl Stage {
    fn schedule<'a>(&self, words: Words<'a>) -> Schedule<'a> {
        let mut schedule = Schedule::of(&self.advice, words);
        schedule.unit = say!(words, "hospital-year");
        for name in &mut schedule.states {
            *name = name_of(name, words);
        }
        for id in &mut schedule.actions {
            *id = Label::Name(name_of(id, words));
        }
        schedule
    }
}

/// Who is screened, and when: `if healthy in years 1–3`.
pub fn screened(advice: &Advice, words: Words) -> String {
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
            _ => words.whole(span[0]),
        });
        let (state, count) = (name_of(&table.states[state], words), years.len());
        (count > 0).then(|| say!(words, "hospital-group", state, count, years = words.list(spans)))
    });
    words.list(groups)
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
        self.stages.push(Stage { advice, stayed });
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

    fn sentence(&self, words: Words) -> Sentence {
        let Some((Stage { advice, .. }, earlier)) = self.stages().split_last() else {
            return Sentence::default();
        };
        let (groups, count) = (screened(advice, words), earlier.len());
        let is_nobody = groups.is_empty();
        let plan = say!(
            words,
            if is_nobody { "hospital-advice-nobody" } else { "hospital-advice" },
            count,
            groups
        );
        let (promise, years) = (words.coins(advice.cautious.worst), self.instance.layers().depth());
        let bound = match &advice.still_in()[..] {
            &[k] => {
                let study = name_of(&self.studies()[k as usize], words);
                say!(words, "hospital-promise-of-one", promise, years, study)
            }
            left => say!(words, "hospital-promise", promise, years, count = left.len()),
        };
        Sentence::of(&[plan, bound])
    }

    fn table(&self, words: Words) -> TextTable {
        let mut table = table!(
            words,
            say!(words, "hospital-table"),
            [
                "hospital-column-study",
                "hospital-column-stays",
                "hospital-column-weight",
                "hospital-column-years",
                "figure-fate"
            ]
        );
        let Some(Stage { advice, .. }) = self.stages().last() else { return table };
        for (k, model) in advice.models.iter().enumerate() {
            let fate = match self.out_after(k) {
                Some(count) => say!(words, "hospital-out-after", count),
                None => say!(words, "figure-standing"),
            };
            let [stays, weight] = [self.stays_healthy(k), model.weight].map(|it| words.percent(it));
            let worth = words.coins(advice.cautious.values[k]);
            table.row([name_of(&model.id, words), stays, weight, worth, fate]);
        }
        table
    }
}
