use super::{Kernels, Layers, Plan, Policy, Stream};
use std::sync::Arc;

/// One move of an episode, as the agent lives it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Move {
    pair: u32,
    edge: u32,
    reward: f64,
}

impl Move {
    /// The pair taken.
    #[inline]
    pub fn pair(&self) -> usize {
        self.pair as usize
    }

    /// The edge followed.
    #[inline]
    pub fn edge(&self) -> usize {
        self.edge as usize
    }

    /// The pair's expected reward.
    #[inline]
    pub fn reward(&self) -> f64 {
        self.reward
    }
}

/// The truth: it samples moves and values policies. No agent is ever handed one.
#[derive(Debug)]
pub struct Environment {
    layers: Arc<Layers>,
    rewards: Vec<f64>,
    probabilities: Vec<f64>,
    /// Per edge, the draw below which it or an earlier edge of its pair is followed.
    thresholds: Vec<f64>,
    start_thresholds: Vec<f64>,
    /// Per pair, the lowest pair of its node that does exactly the same.
    same_as: Vec<u32>,
}

impl Environment {
    /// The world in which layer `l` follows model `model_of(l)` of `kernels`.
    pub fn new(layers: Arc<Layers>, kernels: &Kernels, model_of: &dyn Fn(usize) -> usize) -> Self {
        let mut rewards = Vec::with_capacity(layers.pair_count());
        let mut probabilities = vec![0.0; layers.edge_count()];
        let mut thresholds = Vec::with_capacity(layers.edge_count());
        for layer in 0..layers.depth() {
            let k = model_of(layer);
            for pair in layers.layer_pairs(layer) {
                rewards.push(layers.weight(layer) * kernels.reward(layers.choice(pair), k));
                let distribution = &mut probabilities[layers.edges(pair)];
                for entry in kernels.row(layers.choice(pair), k) {
                    distribution[entry.slot as usize] = entry.probability;
                }
                thresholds.extend(cumulate(distribution));
            }
        }
        let start_thresholds = cumulate(layers.start()).collect();
        let mut same_as: Vec<u32> = (0..layers.pair_count() as u32).collect();
        let outcomes = |pair| layers.edges(pair).map(|e| (layers.next(e), probabilities[e]));
        for pair in 1..layers.pair_count() {
            if layers.node(pair) == layers.node(pair - 1)
                && rewards[pair] == rewards[pair - 1]
                && outcomes(pair).eq(outcomes(pair - 1))
            {
                same_as[pair] = same_as[pair - 1];
            }
        }
        Self { layers, rewards, probabilities, thresholds, start_thresholds, same_as }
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
        let all = self.rewards.iter().chain(self.layers.final_rewards());
        all.fold((f64::INFINITY, f64::NEG_INFINITY), |(lo, hi), &r| (lo.min(r), hi.max(r)))
    }

    /// r + P·V for a pair.
    #[inline]
    pub fn q(&self, pair: usize, values: &[f64]) -> f64 {
        self.layers.edges(pair).fold(self.rewards[pair], |q, edge| {
            q + self.probabilities[edge] * values[self.layers.next(edge)]
        })
    }

    /// The value of the best policy.
    pub fn optimal(&self) -> f64 {
        Plan::new(&self.layers).induct(&self.layers, |_, pair, values| self.q(pair, values))
    }

    /// The value of the worst policy.
    pub fn pessimal(&self) -> f64 {
        let mut values = self.layers.final_values();
        for node in self.layers.acting_nodes().rev() {
            let qs = self.layers.pairs(node).map(|pair| self.q(pair, &values));
            values[node] = qs.fold(f64::INFINITY, f64::min);
        }
        self.layers.start_value(&values)
    }

    /// The exact value of a policy.
    pub fn value(&self, policy: &Policy) -> f64 {
        let mut plan = Plan { policy: policy.clone(), values: self.layers.final_values() };
        plan.evaluate(&self.layers, |_, pair, values| self.q(pair, values))
    }

    /// Brings an evaluated plan up to `policy`, redoing only the nodes from the last real change
    /// back. Returns the new value, or `None` if the policy behaves exactly as before.
    #[inline]
    pub fn revalue(&self, plan: &mut Plan, policy: &Policy) -> Option<f64> {
        let canonical = |node| self.same_as[policy.pair(node)] as usize;
        let last = self.layers.acting_nodes().rfind(|&n| canonical(n) != plan.policy.pair(n))?;
        for node in (0..=last).rev() {
            let pair = canonical(node);
            plan.policy.set(node, pair);
            plan.values[node] = self.q(pair, &plan.values);
        }
        Some(self.layers.start_value(&plan.values))
    }

    /// The occupancy measure of a policy: the probability that an episode follows each edge.
    pub fn occupancy(&self, policy: &Policy) -> Vec<f64> {
        let mut reach = self.layers.start().to_vec();
        reach.resize(self.layers.node_count(), 0.0);
        let mut occupancy = vec![0.0; self.layers.edge_count()];
        for node in self.layers.acting_nodes() {
            for edge in self.layers.edges(policy.pair(node)) {
                occupancy[edge] = reach[node] * self.probabilities[edge];
                reach[self.layers.next(edge)] += occupancy[edge];
            }
        }
        occupancy
    }

    /// Samples an episode into `moves`, which has one place per layer. It takes one draw per
    /// layer whatever the policy, and one first if there are several starts.
    #[inline]
    pub fn walk(&self, policy: &Policy, luck: &mut Stream, moves: &mut [Move]) {
        let mut node = 0;
        if self.start_thresholds.len() > 1 {
            node = sample(&self.start_thresholds, 0, luck.uniform());
        }
        for step in moves {
            let pair = policy.pair(node);
            let edge = sample(&self.thresholds, self.layers.edges(pair).start, luck.uniform());
            *step = Move { pair: pair as u32, edge: edge as u32, reward: self.rewards[pair] };
            node = self.layers.next(edge);
        }
    }
}

/// Running sums, made infinite from the last possible outcome so that rounding cannot pass it.
fn cumulate(distribution: &[f64]) -> impl Iterator<Item = f64> {
    let last = distribution.iter().rposition(|&p| p > 0.0).unwrap_or(0);
    distribution.iter().enumerate().scan(0.0, move |sum, (index, p)| {
        *sum += p;
        Some(if index < last { *sum } else { f64::INFINITY })
    })
}

#[inline(always)]
fn sample(thresholds: &[f64], first: usize, draw: f64) -> usize {
    // The first comparison is a coin toss, so it is added, not branched on.
    let mut index = first + usize::from(draw >= thresholds[first]);
    while draw >= thresholds[index] {
        index += 1;
    }
    index
}
