use super::{Layers, Move};
use std::ops::Range;

/// How often an agent has taken each pair and followed each edge.
#[derive(Clone, Debug)]
pub struct Counts {
    visits: Vec<u32>,
    arrivals: Vec<u32>,
    /// Per layer, the greatest of `visits << 32 | !pair`: most visits, then lowest pair.
    leader: Vec<u64>,
}

impl Counts {
    /// No data yet.
    pub fn new(layers: &Layers) -> Self {
        Self {
            visits: vec![0; layers.pair_count()],
            arrivals: vec![0; layers.edge_count()],
            leader: (0..layers.depth()).map(|l| rank(0, layers.layer_pairs(l).start)).collect(),
        }
    }

    /// Adds one episode's moves.
    #[inline]
    pub fn record(&mut self, moves: &[Move]) {
        let (arrivals, all_visits) = (&mut self.arrivals[..], &mut self.visits[..]);
        for (step, leader) in moves.iter().zip(&mut self.leader) {
            arrivals[step.edge()] += 1;
            let visits = &mut all_visits[step.pair()];
            *visits += 1;
            *leader = rank(*visits, step.pair()).max(*leader);
        }
    }

    /// The paper's N(s, a).
    #[inline]
    pub fn visits(&self, pair: usize) -> u32 {
        self.visits[pair]
    }

    /// How often each of some edges was followed.
    #[inline]
    pub fn arrivals(&self, edges: Range<usize>) -> &[u32] {
        &self.arrivals[edges]
    }

    /// The share of a visited pair's moves that followed one of its edges.
    pub fn frequency(&self, pair: usize, edge: usize) -> f64 {
        f64::from(self.arrivals[edge]) / f64::from(self.visits[pair])
    }

    /// A layer's most-visited pair and its visits. Ties go to the lowest state, then action.
    #[inline]
    pub fn most_visited(&self, layer: usize) -> (usize, u32) {
        unrank(self.leader[layer])
    }

    /// [`most_visited`](Self::most_visited) for every layer in turn.
    #[inline]
    pub fn leaders(&self) -> impl Iterator<Item = (usize, u32)> {
        self.leader.iter().map(|&leader| unrank(leader))
    }
}

#[inline(always)]
fn rank(visits: u32, pair: usize) -> u64 {
    u64::from(visits) << 32 | u64::from(!(pair as u32))
}

#[inline(always)]
fn unrank(rank: u64) -> (usize, u32) {
    (!(rank as u32) as usize, (rank >> 32) as u32)
}
