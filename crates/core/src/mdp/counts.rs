use super::{Layers, Move, greedy};
use std::ops::Range;

/// How often an agent has taken each pair and followed each edge.
#[derive(Clone, Debug)]
pub struct Counts {
    visits: Box<[u32]>,
    arrivals: Box<[u32]>,
}

impl Counts {
    /// No data yet.
    pub fn new(layers: &Layers) -> Self {
        Self {
            visits: vec![0; layers.pair_count()].into(),
            arrivals: vec![0; layers.edge_count()].into(),
        }
    }

    /// Adds one episode's moves.
    #[inline(always)]
    pub fn record(&mut self, moves: &[Move]) {
        let (arrivals, visits) = (&mut self.arrivals[..], &mut self.visits[..]);
        for step in moves {
            arrivals[step.edge()] += 1;
            visits[step.pair()] += 1;
        }
    }

    /// The paper's N(s, a).
    #[inline(always)]
    pub fn visits(&self, pair: usize) -> u32 {
        self.visits[pair]
    }

    /// How often each of some edges was followed.
    #[inline(always)]
    pub fn arrivals(&self, edges: Range<usize>) -> &[u32] {
        &self.arrivals[edges]
    }

    /// The share of a visited pair's moves that followed one of its edges.
    pub fn frequency(&self, pair: usize, edge: usize) -> f64 {
        f64::from(self.arrivals[edge]) / f64::from(self.visits[pair])
    }

    /// A layer's most-visited pair and its visits. Ties go to the lowest state, then action.
    pub fn most_visited(&self, layers: &Layers, layer: usize) -> (usize, u32) {
        let (pair, _) = greedy(layers.layer_pairs(layer), |pair| f64::from(self.visits[pair]));
        (pair, self.visits[pair])
    }
}
