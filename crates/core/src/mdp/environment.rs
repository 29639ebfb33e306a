use super::plan::extreme_values;
use super::sampler::Sampler;
use super::{Dynamics, Kernels, Layers, Move, Plan, Policy, Stream, extremes};
use std::sync::Arc;

/// The truth: it samples moves and values policies. No agent is ever handed one.
#[derive(Debug)]
pub struct Environment {
    layers: Arc<Layers>,
    rewards: Vec<f64>,
    probabilities: Vec<f64>,
    dynamics: Dynamics,
    sampler: Sampler,
    /// The nodes whose value depends on the policy, last first.
    open_nodes: Box<[u32]>,
}

impl Environment {
    /// The world in which layer `l` follows model `model_of(l)` of `kernels`.
    pub fn new(layers: Arc<Layers>, kernels: &Kernels, model_of: &dyn Fn(usize) -> usize) -> Self {
        let mut dynamics = Dynamics::new(&layers, 0.0);
        let mut rewards = Vec::with_capacity(layers.pair_count());
        let mut probabilities = vec![0.0; layers.edge_count()];
        for layer in 0..layers.depth() {
            let k = model_of(layer);
            for pair in layers.layer_pairs(layer) {
                rewards.push(layers.weight(layer) * kernels.reward(layers.choice(pair), k));
                let distribution = &mut probabilities[layers.edges(pair)];
                for entry in kernels.row(layers.choice(pair), k) {
                    distribution[entry.slot as usize] = entry.probability;
                }
                dynamics.set(pair, rewards[pair], distribution);
            }
        }
        let sampler = Sampler::new(&layers, &rewards, &probabilities);
        let mut truth =
            Self { layers, rewards, probabilities, dynamics, sampler, open_nodes: Box::new([]) };
        let (least, greatest) = (truth.extreme_values(f64::min), truth.extreme_values(f64::max));
        let is_open = |&node: &usize| least[node] != greatest[node];
        truth.open_nodes =
            truth.layers.acting_nodes().rev().filter(is_open).map(|node| node as u32).collect();
        truth
    }

    /// The layers that it moves through.
    pub fn layers(&self) -> &Arc<Layers> {
        &self.layers
    }

    /// The true probability of an edge.
    pub fn probability(&self, edge: usize) -> f64 {
        self.probabilities[edge]
    }

    /// The true expected reward of a pair.
    pub fn reward(&self, pair: usize) -> f64 {
        self.rewards[pair]
    }

    /// The least and the greatest true reward, final ones included.
    pub fn reward_range(&self) -> (f64, f64) {
        extremes(self.rewards.iter().chain(self.layers.final_rewards()).copied())
    }

    /// r + P·V for a pair.
    #[inline(always)]
    pub fn q(&self, pair: usize, values: &[f64]) -> f64 {
        self.dynamics.q(pair, values)
    }

    /// The value of the best policy.
    pub fn optimal(&self) -> f64 {
        Plan::new(&self.layers).induct(&self.layers, |_, pair, values| self.q(pair, values))
    }

    /// A policy whose value is [`optimal`](Self::optimal).
    pub fn best_policy(&self) -> Policy {
        let mut plan = Plan::new(&self.layers);
        plan.induct(&self.layers, |_, pair, values| self.q(pair, values));
        plan.policy
    }

    /// The value of the worst policy.
    pub fn pessimal(&self) -> f64 {
        self.layers.start_value(&self.extreme_values(f64::min))
    }

    fn extreme_values(&self, pick: fn(f64, f64) -> f64) -> Vec<f64> {
        extreme_values(&self.layers, pick, |_, pair, values| self.q(pair, values))
    }

    /// The exact value of a policy.
    pub fn value(&self, policy: &Policy) -> f64 {
        let mut plan = Plan { policy: policy.clone(), values: self.layers.final_values() };
        plan.evaluate(&self.layers, |_, pair, values| self.q(pair, values))
    }

    /// Updates an evaluated plan to `policy`, working back from the last changed node that can
    /// affect the value. Returns the new value, or `None` if no such node changed.
    #[inline(always)]
    pub(crate) fn revalue(&self, plan: &mut Plan, policy: &Policy) -> Option<f64> {
        let (valued, values) = (plan.policy.pairs_mut(), &mut plan.values[..]);
        let pairs = &policy.pairs()[..valued.len()];
        let last = self
            .open_nodes
            .iter()
            .position(|&node| pairs[node as usize] != valued[node as usize])?;
        for node in self.open_nodes[last..].iter().map(|&node| node as usize) {
            (valued[node], values[node]) = (pairs[node], self.q(pairs[node] as usize, values));
        }
        Some(self.layers.start_value(values))
    }

    /// The probability that an episode of a policy passes through each node.
    pub fn reach(&self, policy: &Policy) -> Vec<f64> {
        let mut reach = self.layers.start().to_vec();
        reach.resize(self.layers.node_count(), 0.0);
        for node in self.layers.acting_nodes() {
            for edge in self.layers.edges(policy.pair(node)) {
                reach[self.layers.next(edge)] += reach[node] * self.probabilities[edge];
            }
        }
        reach
    }

    /// The probability that an episode of a policy passes through any node that is picked out.
    pub fn chance_of_meeting(&self, policy: &Policy, is_picked: &dyn Fn(usize) -> bool) -> f64 {
        let mut plan = Plan { policy: policy.clone(), values: vec![0.0; self.layers.node_count()] };
        plan.evaluate(&self.layers, |_, pair, chances| {
            let from = |node| if is_picked(node) { 1.0 } else { chances[node] };
            self.layers
                .edges(pair)
                .map(|edge| self.probabilities[edge] * from(self.layers.next(edge)))
                .sum()
        })
    }

    /// The occupancy measure of a policy: the probability that an episode follows each edge.
    pub fn occupancy(&self, policy: &Policy) -> Vec<f64> {
        let (reach, mut occupancy) = (self.reach(policy), vec![0.0; self.layers.edge_count()]);
        for node in self.layers.acting_nodes() {
            for edge in self.layers.edges(policy.pair(node)) {
                occupancy[edge] = reach[node] * self.probabilities[edge];
            }
        }
        occupancy
    }

    /// Samples an episode into `moves`, which has one entry per layer. It takes one draw per layer
    /// whatever the policy, and one first if there are several starts.
    #[inline(always)]
    pub fn walk(&self, policy: &Policy, luck: &mut Stream, moves: &mut [Move]) {
        self.sampler.walk(&self.layers, policy, luck, moves);
    }
}
