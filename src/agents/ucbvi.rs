//! Upper confidence bound value iteration, in rlberry's variant. It uses no prototypes.
//!
//! ```text
//! Q(s, a) = r + min(cap, scale/√N + cap/N) + P̂·V,  or +∞ if untried
//! V(s)    = min(max Q, the cap of layer 0)
//! ```

use super::{Agent, Belief};
use crate::mdp::{Counts, Layers, Move, Plan, greedy};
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
    layers: Arc<Layers>,
    optimism: Optimism,
    plan: Plan,
    /// Per pair, reward plus bonus.
    hopes: Vec<f64>,
    /// Per edge, P̂.
    frequencies: Vec<f64>,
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
            hopes: vec![f64::INFINITY; layers.pair_count()],
            frequencies: vec![0.0; layers.edge_count()],
            layers,
        }
    }
}

impl Agent for Ucbvi {
    fn plan(&mut self, _episode: u32, _counts: &Counts) -> bool {
        let (layers, Plan { policy, values }) = (&*self.layers, &mut self.plan);
        let cap = self.optimism.cap(0);
        for node in layers.acting_nodes().rev() {
            let (pair, q) = greedy(layers.pairs(node), |pair| {
                layers.edges(pair).fold(self.hopes[pair], |q, edge| {
                    q + self.frequencies[edge] * values[layers.next(edge)]
                })
            });
            policy.set(node, pair);
            values[node] = at_most(q, cap);
        }
        true
    }

    fn current(&self) -> &Plan {
        &self.plan
    }

    fn observe(&mut self, moves: &[Move], counts: &Counts) {
        for (layer, step) in moves.iter().enumerate() {
            let (visits, edges) = (counts.visits(step.pair()), self.layers.edges(step.pair()));
            let reward = step.reward() - self.optimism.least;
            self.hopes[step.pair()] = reward + self.optimism.bonus(layer, visits);
            let per_visit = 1.0 / f64::from(visits);
            let arrivals = counts.arrivals(edges.clone());
            for (frequency, &seen) in self.frequencies[edges].iter_mut().zip(arrivals) {
                *frequency = f64::from(seen) * per_visit;
            }
        }
    }

    fn belief(&self) -> Belief<'_> {
        Belief { optimism: Some(&self.optimism), ..Belief::default() }
    }
}

/// `f64::min` without its care for NaN, which is a function call in WebAssembly.
#[inline(always)]
fn at_most(value: f64, cap: f64) -> f64 {
    if cap < value { cap } else { value }
}
