//! Where caution stalls: two theories that agree about “up”.

mod picture;

use super::example::{coins, example, grid};
use super::{Dial, Figure, tries};
use crate::agents::AgentKind;
use crate::explain::Table;
use crate::explain::words::{counted, whole};
use crate::lab::{History, Learner, Stretch};
use crate::mdp::falls_short;
use crate::scenario::{Instance, Truth};
use crate::worlds::World;
use crate::worlds::grid::Tries;

/// B's chance that “right” works, as a percentage. At first, the learner never tries it.
const RIGHT: Dial = Dial::new("right", 20, 5, 90);
const WALKS: Dial = Dial::new("walks", 3000, 1, 3000);

/// One run of RPO-AAS, in which A is true.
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
        scenario.world = World::Grid(grid(&scenario.instance(0)).with(theories).into());
        scenario.truth = Truth::Prototype { index: 0 };
        let instance = scenario.instance(0);
        let (history, learner) = History::of(&instance, AgentKind::RpoAas, walks.value);
        Self { right, walks, instance, learner, history }
    }

    pub fn tries(&self) -> [Tries; 2] {
        tries::by_aim(&self.instance, self.learner.counts())
    }

    fn diagnosis(&self) -> &'static str {
        let (optimal, counts) = (self.instance.optimal(), self.learner.counts());
        let (layers, prototypes) = (self.instance.layers(), self.instance.prototypes());
        let policy = &self.learner.agent().current().policy;
        let best = prototypes.robust(&[0]).0.policy;
        // Only a move that still fears B, and is planned wrongly, has anything to gain from its test.
        let can_learn = (0..layers.depth()).any(|layer| {
            self.learner.certificate().is_some_and(|it| it.candidates().contains(layer, 1))
                && layers.nodes(layer).any(|node| policy.pair(node) != best.pair(node))
                && prototypes.dispute(counts.most_visited(layers, layer).0)
        });
        if !falls_short(self.learner.expected_reward(), optimal) {
            "No stall. Its plan is the best one."
        } else if self.learner.episode() == 1 {
            "The first plan."
        } else if self.tries()[1].tried == 0 {
            "Stalled. It has never tried “right”, the one aim that tells A from B."
        } else if can_learn {
            "Still learning. It tests “right” on a move where its plan is wrong."
        } else {
            "Stalled. It does try “right”, but where its plan is wrong it tests only “up”, its \
             most-tried aim."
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

    fn sentence(&self) -> String {
        format!(
            "{} After {} the plan is worth {}, of a possible {}.",
            self.diagnosis(),
            counted(self.learner.episode(), "walk"),
            coins(self.learner.expected_reward()),
            coins(self.instance.optimal()),
        )
    }

    fn table(&self) -> Table {
        let mut table = tries::table("The run so far", &["What", "Outcome"], self.tries());
        for (Stretch { first, expected, bounds, .. }, _) in self.history.over(1..=self.walks.value)
        {
            let promise = coins(bounds.map_or(0.0, |bounds| bounds.lower));
            let outcome = format!("worth {}, promise {promise}", coins(*expected));
            table.row([format!("From walk {}", whole(*first)), outcome]);
        }
        table
    }
}
