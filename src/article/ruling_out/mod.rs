//! Ruling out: RPO-AAS's own test, on one aim at one tile.

mod picture;

use super::example::{grid, radius};
use super::{Dial, Figure, tries};
use crate::explain::TextTable;
use crate::explain::words::{fixed, list, percent, trimmed, whole};
use crate::lab::Learner;
use crate::learners::AgentKind;
use crate::scenario::{Instance, Scenario};
use crate::worlds::letters;
use protomdp_core::agents::{Agent, Belief};
use protomdp_core::grid::Tries;
use protomdp_core::mdp::{Counts, Move, Plan};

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

    fn sentence(&self) -> String {
        let left = list((0..4).filter(|&k| self.struck(k).is_none()).map(letters));
        let truth = Self::TRUTH as usize;
        let spared = (0..4).find_map(|k| self.spared(k));
        let headline = match (self.struck(truth).map(whole), spared.map(whole)) {
            (Some(tried), _) => format!(
                "Try {tried} struck out the truth, {}, so the promise is void. Standing: {left}.",
                letters(truth)
            ),
            (_, Some(tried)) => format!(
                "{left} stands only because a list is never emptied. The band left it at try {tried}."
            ),
            _ => format!("Still standing: {left}."),
        };
        let band = match self.band(self.now()) {
            [0.0, 1.0] => "too few tries for the band to leave anything out".into(),
            [least, most] => {
                format!("and the band runs from {} to {}", percent(least), percent(most))
            }
        };
        let ((runs, lost), tries) = (self.risk, self.after(self.now()));
        format!(
            "{headline} “Up” {} ({}), {band}. This width strikes out the truth in {lost} of {runs} runs.",
            tries::words(tries),
            percent(tries.share()),
        )
    }

    fn formula(&self) -> String {
        let (narrowing, factor) = match self.width.share() {
            1.0 => (String::new(), "½".into()),
            share => (format!("{} ×", fixed(share, 2)), trimmed(fixed(share / 2.0, 3))),
        };
        format!(
            "margin = {narrowing} ½ sqrt{{ 4 | S_l+1 | ln ( 3 L T / δ ) / N }} = {factor} {} = {}",
            radius(&self.instance, 0, self.now()),
            fixed(self.margin(self.now()), 2),
        )
    }

    fn table(&self) -> TextTable {
        let mut table =
            TextTable::new("The theories so far", &["Theory", "Says “up” works", "Fate"]);
        for (k, success) in self.instance.success.iter().enumerate() {
            let out = |tried| format!("out after {}", whole(tried));
            let standing = if self.spared(k).is_some() { "kept as the last" } else { "standing" };
            let fate = self.struck(k).map_or(standing.into(), out);
            table.row([letters(k), percent(success[0]), fate]);
        }
        table
    }
}
