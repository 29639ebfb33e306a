//! The work that RPO-AAS skips. None of it could change a decision, which the tests check against
//! a version that skips nothing.

use super::candidates::TestOutcome;
use super::most_visited::MostVisited;
use crate::mdp::{Counts, Layers, Move};

/// Spares RPO-AAS the search for the most-visited pair, the tests that cannot drop a prototype, and
/// the planning of layers whose values cannot have changed.
#[derive(Clone)]
pub struct Shortcuts {
    most_visited: MostVisited,
    /// Per pair, the fewest visits at which a test there could drop a prototype.
    next_test: Box<[u32]>,
    /// The last layer whose set has changed since the policy was planned.
    last_changed: Option<usize>,
}

impl Shortcuts {
    pub fn new(layers: &Layers) -> Self {
        Self {
            most_visited: MostVisited::new(layers),
            next_test: vec![1; layers.pair_count()].into(),
            last_changed: Some(layers.depth() - 1),
        }
    }

    /// The number of layers that have a move.
    #[inline(always)]
    pub fn depth(&self) -> usize {
        self.most_visited.depth()
    }

    /// A layer's most-visited pair and its visits.
    #[inline(always)]
    pub fn most_visited(&self, layer: usize) -> (usize, u32) {
        self.most_visited.of(layer)
    }

    /// Whether a test at a pair with so many visits could drop a prototype.
    #[inline(always)]
    pub fn needs_test(&self, pair: usize, visits: u32) -> bool {
        visits >= self.next_test[pair]
    }

    /// Takes the outcome of a test at a layer's most-visited pair.
    #[cold]
    pub fn record_test(&mut self, layer: usize, radius: f64, outcome: TestOutcome) {
        // A visit adds at most 2 to N·distance, and N·radius only grows. So no prototype can fail
        // until the visits have used up the farthest one's slack.
        let (pair, visits) = self.most_visited(layer);
        let slack = f64::from(visits) * (radius - outcome.worst_misfit);
        self.next_test[pair] = visits.saturating_add(((slack / 2.0) as u32).max(1));
        if outcome.has_dropped {
            self.last_changed = self.last_changed.max(Some(layer));
        }
    }

    /// The layer from which backward induction must start again, if any set has changed.
    #[inline(always)]
    pub fn take_last_changed_layer(&mut self) -> Option<usize> {
        self.last_changed.take()
    }

    /// Follows an episode, whose moves are already in `counts`.
    #[inline(always)]
    pub fn observe(&mut self, moves: &[Move], counts: &Counts) {
        self.most_visited.observe(moves, counts);
    }
}
