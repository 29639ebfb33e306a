//! Where caution stalls: two theories that agree about “up”.

mod picture;

use super::example::{example, grid};
use super::{Dial, Figure, tries};
use crate::explain::{Sentence, TextTable};
use crate::lab::{History, Learner, Stretch};
use crate::learners::AgentKind;
use crate::scenario::Instance;
use crate::words::Words;
use crate::worlds::Truth;
use crate::worlds::World;
use protomdp_core::grid::Tries;
use protomdp_core::mdp::falls_short;

/// The index of X in the alphabet. X and Y avoid confusion with other chapters' A and B.
const X: u8 = 23;
/// Y's chance that “right” works, as a percentage. At first, the learner never tries it.
const RIGHT: Dial = Dial::new("right", 20, 5, 90);
const WALKS: Dial = Dial::new("walks", 3000, 1, 3000);

/// One run of RPO-AAS, in which X is true.
pub struct Stall {
    right: Dial,
    walks: Dial,
    pub instance: Instance,
    pub learner: Learner,
    history: History,
}

impl Stall {
    pub fn open() -> Self {
        Self::new(RIGHT, WALKS)
    }

    fn new(right: Dial, walks: Dial) -> Self {
        let mut scenario = example();
        let theories = vec![[0.7, 0.95], [0.7, right.share()]];
        scenario.world = World::new(grid(&scenario.instance(0)).with(theories));
        scenario.truth = Truth::Prototype { index: 0 };
        let instance = scenario.instance(0);
        let (history, learner) = History::of(&instance, AgentKind::RpoAas, walks.value);
        Self { right, walks, instance, learner, history }
    }

    pub fn tries(&self) -> [Tries; 2] {
        tries::by_aim(&self.instance, self.learner.counts())
    }

    /// Whether a layer still has Y on its list.
    pub fn keeps_y(&self, layer: usize) -> bool {
        self.learner.certificate().is_some_and(|it| it.candidates().contains(layer, 1))
    }

    /// The pair that a layer tests.
    pub fn tested(&self, layer: usize) -> usize {
        self.learner.counts().most_visited(self.instance.layers(), layer).0
    }

    /// The layers that still have Y on their list, and where the plan differs from the best one.
    fn misled(&self) -> impl Iterator<Item = usize> {
        let (layers, policy) = (self.instance.layers(), &self.learner.agent().current().policy);
        let best = self.instance.prototypes().robust(&[0]).0.policy;
        (0..layers.depth()).filter(move |&layer| {
            self.keeps_y(layer)
                && layers.nodes(layer).any(|node| policy.pair(node) != best.pair(node))
        })
    }

    fn can_learn(&self, layer: usize) -> bool {
        self.instance.prototypes().dispute(self.tested(layer))
    }

    /// A misled layer whose test can still strike Y out.
    fn learning(&self) -> Option<usize> {
        self.misled().find(|&layer| self.can_learn(layer))
    }

    fn is_short(&self) -> bool {
        falls_short(self.learner.expected_reward(), self.instance.optimal())
    }

    /// The layer that the diagnosis is about. Keeping Y at one move can mislead earlier moves.
    pub fn diagnosed_layer(&self) -> usize {
        let is_blind = |&layer: &usize| self.keeps_y(layer) && !self.can_learn(layer);
        let blind = self.misled().chain(0..self.instance.layers().depth()).find(is_blind);
        self.learning().or(blind).filter(|_| self.is_short()).unwrap_or(0)
    }

    fn diagnosis(&self, words: Words) -> String {
        let layer = words.layer(self.diagnosed_layer());
        match () {
            _ if !self.is_short() => say!(words, "stall-none"),
            _ if self.learner.episode() == 1 => say!(words, "stall-first"),
            _ if self.tries()[1].tried == 0 => say!(words, "stall-untried"),
            _ if self.learning().is_some() => say!(words, "stall-learning", layer),
            _ => say!(words, "stall-untested", layer),
        }
    }
}

impl Figure for Stall {
    fn dials(&mut self) -> Vec<&mut Dial> {
        vec![&mut self.right, &mut self.walks]
    }

    fn turned(&mut self, _: &str) {
        *self = Self::new(self.right, self.walks);
    }

    fn sentence(&self, words: Words) -> Sentence {
        let [worth, optimal] =
            [self.learner.expected_reward(), self.instance.optimal()].map(|it| words.coins(it));
        let count = self.learner.episode();
        Sentence::of(&[self.diagnosis(words), say!(words, "stall-worth", count, worth, optimal)])
    }

    fn table(&self, words: Words) -> TextTable {
        let caption = say!(words, "stall-table");
        let mut table = table!(words, caption, ["stall-column-what", "stall-column-outcome"]);
        tries::add_rows(&mut table, self.tries(), words);
        let fearing = (0..self.instance.layers().depth()).filter(|&layer| self.keeps_y(layer));
        table.row([say!(words, "stall-feared"), words.layers(&Vec::from_iter(fearing))]);
        for (Stretch { first, expected, bounds, .. }, _) in self.history.over(1..=self.walks.value)
        {
            let lower = words.coins(bounds.map_or(0.0, |bounds| bounds.lower));
            let outcome = say!(words, "stall-stretch", worth = words.coins(*expected), lower);
            table.row([say!(words, "stall-from", episode = *first), outcome]);
        }
        table
    }
}
