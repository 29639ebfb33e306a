//! Where caution stalls: two theories that agree about “up”.

use super::{AIMS, Dial, Figure, Tries, coins, grid, scenario, truth};
use crate::agents::AgentKind;
use crate::explain::Table;
use crate::explain::words::{counted, whole};
use crate::lab::{Learner, Stretch};
use crate::mdp::rounding;
use crate::scenario::Instance;

/// One run of RPO-AAS, in which A is true.
pub struct Stall {
    /// B's chance that “right” works, as a percentage; and the walks played.
    dials: [Dial; 2],
    pub instance: Instance,
    pub learner: Learner,
    /// Each change in its plan's worth or in its promise.
    pub stretches: Vec<Stretch>,
}

impl Stall {
    /// At the end of a run that never tries “right”.
    pub fn open() -> Self {
        Self::new([Dial::new("right", 20, 5, 90), Dial::new("walks", 3000, 1, 3000)])
    }

    fn new(dials: [Dial; 2]) -> Self {
        let theories = [[0.7, 0.95], [0.7, f64::from(dials[0].value) / 100.0]];
        let instance = scenario(&theories, &truth(0)).instance(0);
        let mut learner = Learner::new(&instance, instance.agent(AgentKind::RpoAas));
        let mut stretches = Vec::new();
        learner.advance_with(dials[1].value, &mut |stretch| stretches.push(*stretch));
        Self { dials, instance, learner, stretches }
    }

    /// The learner's evidence.
    pub fn tries(&self) -> [Tries; 2] {
        Tries::of(grid(&self.instance), self.learner.counts())
    }

    fn diagnosis(&self) -> &'static str {
        let (optimal, counts) = (self.instance.optimal(), self.learner.counts());
        let (layers, prototypes) = (self.instance.layers(), self.instance.prototypes());
        let policy = &self.learner.agent().current().policy;
        let best = super::plan_against(prototypes, &[0]).policy;
        let belief = self.learner.agent().belief();
        // Only a move that still fears B, and is planned wrongly, has anything to gain from its test.
        let can_learn = (0..layers.depth()).any(|layer| {
            belief.certificate.is_some_and(|it| it.candidates().contains(layer, 1))
                && layers.nodes(layer).any(|node| policy.pair(node) != best.pair(node))
                && prototypes.dispute(counts.most_visited(layers, layer).0)
        });
        if self.learner.expected_reward() >= optimal - rounding(optimal) {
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
    fn dials(&mut self) -> &mut [Dial] {
        &mut self.dials
    }

    fn turned(&mut self, _: &str) {
        *self = Self::new(self.dials);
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
        let mut table = Table::new("The run so far", &["What", "Outcome"]);
        for (aim, tries) in AIMS.into_iter().zip(self.tries()) {
            table.row([aim.into(), tries.words()]);
        }
        for Stretch { first, expected, bounds, .. } in &self.stretches {
            let promise = coins(bounds.map_or(0.0, |bounds| bounds.lower));
            let outcome = format!("worth {}, promise {promise}", coins(*expected));
            table.row([format!("From walk {}", whole(*first)), outcome]);
        }
        table
    }
}
