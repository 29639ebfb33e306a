//! Ruling out: RPO-AAS's own test, on one aim at one tile.

mod picture;

use super::example::{grid, radius, token};
use super::{Dial, Figure};
use crate::explain::{Sentence, TextTable};
use crate::lab::Learner;
use crate::learners::AgentKind;
use crate::scenario::{Instance, Scenario};
use crate::words::Words;
use protomdp_core::agents::{Agent, Belief};
use protomdp_core::grid::Tries;
use protomdp_core::mdp::{Counts, Move, Plan};
use protomdp_text::words::{fixed, trimmed};

/// The number of tries. The figure opens after two theories have been struck out.
const TRIED: Dial = Dial::new("tries", 300, 1, RulingOut::TRIES);
/// The band's width, as a percentage of the paper's.
const WIDTH: Dial = Dial::new("width", 100, 5, 100);

/// An agent that tests as it always does, but is made to keep aiming up.
#[derive(Clone)]
struct AlwaysUp(Box<dyn Agent>, Plan);

impl Agent for AlwaysUp {
    fn plan(&mut self, episode: u32, counts: &Counts) -> bool {
        self.0.plan(episode, counts)
    }

    fn current(&self) -> &Plan {
        &self.1
    }

    fn observe(&mut self, moves: &[Move], counts: &Counts) {
        self.0.observe(moves, counts);
    }

    fn belief(&self) -> Belief<'_> {
        self.0.belief()
    }
}

/// “Up” from the start, tried again and again in the article's example.
pub struct RulingOut {
    tried: Dial,
    width: Dial,
    scenario: Scenario,
    pub instance: Instance,
    /// How many had worked after 0, 1, 2, … tries.
    worked: Vec<u32>,
    /// The try after which each theory is struck out, if it is.
    struck: Vec<Option<u32>>,
    /// The runs played, and how many of them struck out the truth.
    pub risk: (u32, u32),
}

impl RulingOut {
    pub const TRIES: u32 = 2000;
    const RUNS: u32 = 100;
    const TRUTH: u32 = 3;

    pub fn open(example: Scenario) -> Self {
        Self::new(example, TRIED, WIDTH)
    }

    fn new(mut scenario: Scenario, tried: Dial, width: Dial) -> Self {
        scenario.settings.radius_scale = width.share();
        let instance = scenario.instance(0);
        let (mut learner, mut worked) = (Self::learner(&instance), vec![0]);
        for _ in 0..Self::TRIES {
            learner.advance(1);
            worked.push(grid(&instance).tries(0, learner.counts()).worked);
        }
        let struck = Self::struck_by(learner);
        Self { tried, width, scenario, struck, instance, worked, risk: (0, 0) }
    }

    fn learner(instance: &Instance) -> Learner {
        let agent = AlwaysUp(instance.agent(AgentKind::RpoAas), Plan::new(instance.layers()));
        Learner::new(instance, Box::new(agent))
    }

    /// Plays to the end. A try is tested when the next walk is planned, hence one walk more.
    fn struck_by(mut learner: Learner) -> Vec<Option<u32>> {
        learner.advance(Self::TRIES + 1 - learner.episode());
        let mut struck = vec![None; 4];
        for drop in learner.drops().iter().filter(|drop| drop.layer == 0) {
            struck[drop.prototype as usize] = Some(drop.episode - 1);
        }
        struck
    }

    /// The tries so far.
    pub fn now(&self) -> u32 {
        self.tried.value
    }

    /// The evidence after some tries.
    pub fn after(&self, tried: u32) -> Tries {
        Tries { tried, worked: self.worked[tried as usize] }
    }

    /// How far a theory's chance may be from the share seen. With two outcomes, that is half
    /// the radius in L1.
    pub fn margin(&self, tried: u32) -> f64 {
        self.instance.radius(0, tried) / 2.0
    }

    /// The try that struck theory `k` out, if one has yet.
    pub fn struck(&self, k: usize) -> Option<u32> {
        self.struck[k].filter(|&tried| tried <= self.now())
    }

    /// The least and the greatest chance that the band allows after some tries.
    fn band(&self, tried: u32) -> [f64; 2] {
        let (share, margin) = (self.after(tried).share(), self.margin(tried));
        [(share - margin).max(0.0), (share + margin).min(1.0)]
    }

    /// The try on which the band left theory `k`, if that was spared as the last one standing.
    pub fn spared(&self, k: usize) -> Option<u32> {
        if self.struck(k).is_some() {
            return None;
        }
        let is_outside = |&tried: &u32| {
            let [least, greatest] = self.band(tried);
            !(least..=greatest).contains(&self.instance.success[k][0])
        };
        (1..=self.now()).find(is_outside)
    }
}

impl Figure for RulingOut {
    fn dials(&mut self) -> Vec<&mut Dial> {
        vec![&mut self.tried, &mut self.width]
    }

    fn turned(&mut self, name: &str) {
        if name == self.width.name {
            *self = Self::new(self.scenario.clone(), self.tried, self.width);
        }
    }

    fn work(&mut self) -> bool {
        let (runs, lost) = self.risk;
        if runs < Self::RUNS {
            let struck = Self::struck_by(Self::learner(&self.scenario.instance(runs)));
            self.risk = (runs + 1, lost + u32::from(struck[Self::TRUTH as usize].is_some()));
        }
        runs < Self::RUNS
    }

    fn sentence(&self, words: Words) -> Sentence {
        let standing = (0..4).filter(|&k| self.struck(k).is_none());
        let (names, truth) =
            (words.list(standing.map(|k| words.prototype(k))), Self::TRUTH as usize);
        let headline = match (self.struck(truth), (0..4).find_map(|k| self.spared(k))) {
            (Some(tried), _) => {
                say!(words, "ruling-truth-out", tried, truth = words.prototype(truth), names)
            }
            (_, Some(tried)) => say!(words, "ruling-spared", names, tried),
            _ => say!(words, "ruling-standing", names),
        };
        let (tries @ Tries { worked, tried }, ends) =
            (self.after(self.now()), self.band(self.now()));
        let [share, least, most] = [tries.share(), ends[0], ends[1]].map(|it| words.percent(it));
        let is_whole = ends == [0.0, 1.0];
        let band = say!(
            words,
            if is_whole { "ruling-whole-band" } else { "ruling-band" },
            worked,
            tried,
            share,
            least,
            most
        );
        let (count, lost) = self.risk;
        Sentence::of(&[headline, band, say!(words, "ruling-risk", lost, count)])
    }

    fn formula(&self, words: Words) -> String {
        let (narrowing, factor) = match self.width.share() {
            1.0 => (String::new(), "½".into()),
            share => (words.fixed(share, 2) + " ×", words.marked(&trimmed(fixed(share / 2.0, 3)))),
        };
        format!(
            "{} = {narrowing} ½ sqrt{{ 4 | S_l+1 | ln ( 3 L T / δ ) / N }} = {factor} {} = {}",
            token(&say!(words, "ruling-margin")),
            radius(&self.instance, 0, self.now(), words),
            words.fixed(self.margin(self.now()), 2),
        )
    }

    fn table(&self, words: Words) -> TextTable {
        let caption = say!(words, "ruling-table");
        let mut table =
            table!(words, caption, ["column-prototype", "ruling-column-says", "figure-fate"]);
        for (k, success) in self.instance.success.iter().enumerate() {
            let fate = match self.struck(k) {
                Some(count) => say!(words, "figure-out-after", count),
                None if self.spared(k).is_some() => say!(words, "ruling-kept"),
                None => say!(words, "figure-standing"),
            };
            table.row([words.prototype(k), words.percent(success[0]), fate]);
        }
        table
    }
}
