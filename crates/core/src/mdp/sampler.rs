use super::{Layers, Policy, Stream};
use std::hint::select_unpredictable;

/// One move of an episode, as the agent observes it.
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

/// Samples moves. It compares the integers from [`Stream::ticket`], which is quicker than comparing
/// floats in [0, 1) and gives exactly the same result.
#[derive(Debug)]
pub struct Sampler {
    forks: Box<[Fork]>,
    /// Per edge, the ticket below which it or an earlier edge of its pair is followed.
    thresholds: Vec<u64>,
    start_thresholds: Vec<u64>,
}

/// All that a move needs of a pair with at most two edges, in one place.
#[derive(Debug)]
struct Fork {
    threshold: u64,
    reward: f64,
    /// The first edge's node in the low half, and the second's in the high.
    next: u64,
    first_edge: u32,
    has_more_edges: bool,
}

impl Sampler {
    /// From each pair's reward and each edge's probability.
    pub fn new(layers: &Layers, rewards: &[f64], probabilities: &[f64]) -> Self {
        let pairs = 0..layers.pair_count();
        let thresholds: Vec<u64> =
            pairs.clone().flat_map(|pair| cumulate(&probabilities[layers.edges(pair)])).collect();
        let forks = pairs.map(|pair| {
            let edges = layers.edges(pair);
            Fork {
                threshold: thresholds[edges.start],
                reward: rewards[pair],
                next: layers.next(edges.start) as u64 | (layers.next(edges.end - 1) as u64) << 32,
                first_edge: edges.start as u32,
                has_more_edges: edges.len() > 2,
            }
        });
        Self {
            forks: forks.collect(),
            thresholds,
            start_thresholds: cumulate(layers.start()).collect(),
        }
    }

    #[inline(always)]
    pub fn walk(&self, layers: &Layers, policy: &Policy, luck: &mut Stream, moves: &mut [Move]) {
        // A local copy stays in registers.
        let (mut dice, mut node) = (luck.clone(), 0);
        if self.start_thresholds.len() > 1 {
            node = sample(&self.start_thresholds, 0, dice.ticket());
        }
        let (pairs, forks) = (policy.pairs(), &self.forks[..]);
        for step in moves {
            let (pair, ticket) = (pairs[node], dice.ticket());
            let fork = &forks[pair as usize];
            let is_second = ticket >= fork.threshold;
            let mut edge = fork.first_edge + u32::from(is_second);
            node = select_unpredictable(is_second, fork.next >> 32, fork.next) as u32 as usize;
            if fork.has_more_edges {
                edge = sample(&self.thresholds, edge as usize, ticket) as u32;
                node = layers.next(edge as usize);
            }
            *step = Move { pair, edge, reward: fork.reward };
        }
        *luck = dice;
    }
}

/// Prefix sums, scaled to tickets. From the last possible outcome on they are `u64::MAX`, so that
/// rounding cannot select a later one.
fn cumulate(distribution: &[f64]) -> impl Iterator<Item = u64> {
    let last = distribution.iter().rposition(|&p| p > 0.0).unwrap_or(0);
    distribution.iter().enumerate().scan(0.0, move |sum, (index, p)| {
        *sum += p;
        Some(if index < last { (*sum * Stream::TICKETS).ceil() as u64 } else { u64::MAX })
    })
}

/// The first index, from `first` on, whose threshold is above the ticket.
#[inline(always)]
fn sample(thresholds: &[u64], first: usize, ticket: u64) -> usize {
    first + thresholds[first..].iter().take_while(|&&threshold| ticket >= threshold).count()
}
