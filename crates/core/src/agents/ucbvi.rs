//! Upper confidence bound value iteration, in rlberry's variant. It uses no prototypes.
//!
//! ```text
//! Q(s, a) = r + min(cap, scale/√N + cap/N) + P̂·V,  or +∞ if untried
//! V(s)    = min(max Q, the cap of layer 0)
//! ```

use super::{Agent, Belief, Setup};
use crate::mdp::{Counts, Dynamics, Move, Plan, at_most};
use std::sync::LazyLock;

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
        self.bonus_at(self.cap(layer), reciprocals(visits))
    }

    #[inline(always)]
    fn bonus_at(&self, cap: f64, [per_visit, root]: [f64; 2]) -> f64 {
        at_most(cap, self.scale * root + cap * per_visit)
    }
}

/// 1/N and its square root.
#[inline(always)]
fn reciprocals(visits: u32) -> [f64; 2] {
    let per_visit = 1.0 / f64::from(visits);
    [per_visit, per_visit.sqrt()]
}

/// A table of [`reciprocals`] for small N. They are on the critical path, and a lookup is quicker.
static RECIPROCALS: LazyLock<[[f64; 2]; 4096]> =
    LazyLock::new(|| std::array::from_fn(|n| reciprocals(n as u32)));

/// The paper's optimistic baseline, which estimates the transitions from its own counts.
#[derive(Clone)]
pub struct Ucbvi {
    optimism: Optimism,
    plan: Plan,
    /// P̂, and each pair's reward plus its bonus.
    optimistic_model: Dynamics,
    /// By layer.
    caps: Vec<f64>,
}

impl Ucbvi {
    /// With no data yet. Of the prototypes it reads only the layers.
    pub fn new(setup: Setup) -> Self {
        let (layers, scale) = (setup.prototypes.layers(), setup.settings.bonus_scale);
        let (least, greatest) = setup.reward_range;
        let span = if greatest > least { greatest - least } else { 1.0 };
        let mut plan = Plan::new(layers);
        for node in layers.nodes(layers.depth()) {
            plan.values[node] -= least;
        }
        let optimism = Optimism { least, scale, span, state_layers: layers.depth() + 1 };
        Self {
            optimism,
            plan,
            optimistic_model: Dynamics::new(layers, f64::INFINITY),
            caps: (0..layers.depth()).map(|layer| optimism.cap(layer)).collect(),
        }
    }
}

impl Agent for Ucbvi {
    fn plan(&mut self, _episode: u32, _counts: &Counts) -> bool {
        self.optimistic_model.induct(&mut self.plan, self.caps[0]);
        true
    }

    fn current(&self) -> &Plan {
        &self.plan
    }

    fn observe(&mut self, moves: &[Move], counts: &Counts) {
        let (known, optimism) = (&*RECIPROCALS, self.optimism);
        // The last layer goes first, since the next plan starts there.
        for (step, &cap) in moves.iter().zip(&self.caps).rev() {
            let visits = counts.visits(step.pair());
            let reciprocals =
                known.get(visits as usize).copied().unwrap_or_else(|| reciprocals(visits));
            let with_bonus = step.reward() - optimism.least + optimism.bonus_at(cap, reciprocals);
            self.optimistic_model.estimate(step.pair(), with_bonus, counts, reciprocals[0]);
        }
    }

    fn belief(&self) -> Belief<'_> {
        Belief { optimism: Some(&self.optimism), ..Belief::default() }
    }
}
