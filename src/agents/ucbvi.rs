//! Upper confidence bound value iteration, in rlberry's variant. It uses no prototypes.
//!
//! ```text
//! Q(s, a) = r + min(cap, scale/√N + cap/N) + P̂·V,  or +∞ if untried
//! V(s)    = min(max Q, the cap of layer 0)
//! ```

use super::{Agent, Belief};
use crate::mdp::{Counts, Dynamics, Layers, Move, Plan, at_most};
use std::sync::Arc;

/// UCBVI's exploration bonus, and the range of rewards that sets its size.
#[derive(Clone, Copy, Debug)]
pub struct Optimism {
    /// The least true reward. UCBVI measures all rewards from it.
    pub least: f64,
    /// The factor on 1/√N.
    pub scale: f64,
    span: f64,
    state_layers: usize,
}

impl Optimism {
    /// The most that can be earned from a layer on: (L − l) · span.
    #[inline]
    pub fn cap(&self, layer: usize) -> f64 {
        (self.state_layers - layer) as i32 as f64 * self.span
    }

    /// The bonus of a pair tried `visits` times, at least once.
    #[inline]
    pub fn bonus(&self, layer: usize, visits: u32) -> f64 {
        let (cap, per_visit) = (self.cap(layer), 1.0 / f64::from(visits));
        at_most(self.scale * per_visit.sqrt() + cap * per_visit, cap)
    }
}

#[derive(Clone)]
pub struct Ucbvi {
    optimism: Optimism,
    plan: Plan,
    /// P̂, and each pair's reward plus its bonus.
    hopes: Dynamics,
}

impl Ucbvi {
    pub fn new(layers: Arc<Layers>, (least, greatest): (f64, f64), scale: f64) -> Self {
        let span = if greatest > least { greatest - least } else { 1.0 };
        let mut plan = Plan::new(&layers);
        for node in layers.nodes(layers.depth()) {
            plan.values[node] -= least;
        }
        Self {
            optimism: Optimism { least, scale, span, state_layers: layers.depth() + 1 },
            plan,
            hopes: Dynamics::new(&layers, f64::INFINITY),
        }
    }
}

impl Agent for Ucbvi {
    fn plan(&mut self, _episode: u32, _counts: &Counts) -> bool {
        self.hopes.induct(&mut self.plan, self.optimism.cap(0));
        true
    }

    fn current(&self) -> &Plan {
        &self.plan
    }

    fn observe(&mut self, moves: &[Move], counts: &Counts) {
        for (layer, step) in moves.iter().enumerate() {
            let bonus = self.optimism.bonus(layer, counts.visits(step.pair()));
            self.hopes.estimate(step.pair(), step.reward() - self.optimism.least + bonus, counts);
        }
    }

    fn belief(&self) -> Belief<'_> {
        Belief { optimism: Some(&self.optimism), ..Belief::default() }
    }
}
