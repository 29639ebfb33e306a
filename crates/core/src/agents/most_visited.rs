use crate::mdp::{Counts, Layers, Move};

/// Each layer's most-visited pair, kept up move by move so that no layer has to be searched.
#[derive(Clone, Debug)]
pub struct MostVisited(Box<[u64]>);

impl MostVisited {
    pub fn new(layers: &Layers) -> Self {
        Self((0..layers.depth()).map(|layer| rank(0, layers.layer_pairs(layer).start)).collect())
    }

    /// Follows an episode, whose moves are already in `counts`.
    #[inline(always)]
    pub fn observe(&mut self, moves: &[Move], counts: &Counts) {
        for (step, leader) in moves.iter().zip(&mut self.0) {
            *leader = rank(counts.visits(step.pair()), step.pair()).max(*leader);
        }
    }

    /// A layer's most-visited pair and its visits.
    #[inline(always)]
    pub fn of(&self, layer: usize) -> (usize, u32) {
        (!(self.0[layer] as u32) as usize, (self.0[layer] >> 32) as u32)
    }

    pub fn depth(&self) -> usize {
        self.0.len()
    }
}

/// Greater for more visits, and then for a lower pair.
#[inline(always)]
fn rank(visits: u32, pair: usize) -> u64 {
    u64::from(visits) << 32 | u64::from(!(pair as u32))
}
