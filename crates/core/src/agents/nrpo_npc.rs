//! Non-robust policy optimization with the nearest prototype candidate.
//!
//! ```text
//! for each layer:  take the most-visited pair
//!                  pick the prototype nearest to the data there
//! plan by backward induction, as if the picks were true
//! ```

use super::most_visited::MostVisited;
use super::picks::Picks;
use super::{Agent, Belief, Setup};
use crate::mdp::{Counts, Move, Plan, Prototypes, at_most, greedy};
use std::sync::Arc;

/// The paper's greedy baseline.
#[derive(Clone)]
pub struct NrpoNpc {
    prototypes: Arc<Prototypes>,
    most_visited: MostVisited,
    picks: Picks,
    nearest: Box<[Nearest]>,
    distances: Box<[f64]>,
}

/// The nearest prototype at one pair, and the fewest visits at which another could be nearer.
#[derive(Clone, Copy)]
struct Nearest {
    prototype: u32,
    due: u32,
}

impl NrpoNpc {
    /// With no data yet.
    pub fn new(Setup { prototypes, .. }: Setup) -> Self {
        let layers = prototypes.layers();
        Self {
            picks: Picks::new(&prototypes),
            nearest: vec![Nearest { prototype: 0, due: 1 }; layers.pair_count()].into(),
            distances: vec![0.0; prototypes.count()].into(),
            most_visited: MostVisited::new(layers),
            prototypes,
        }
    }

    fn find_nearest(&mut self, pair: usize, counts: &Counts) -> Nearest {
        let distance = self.prototypes.distances(pair, counts);
        self.distances.iter_mut().enumerate().for_each(|(k, place)| *place = distance(k));
        let (pick, _) = greedy(0..self.distances.len(), |k| -self.distances[k]);

        // A visit moves each N·distance by at most 2, so it closes N·lead by at most 4.
        // A prototype that agrees with the pick here stays tied with it, and behind it, for ever.
        let mut runner_up = f64::INFINITY;
        for (k, &distance) in self.distances.iter().enumerate().filter(|&(k, _)| k != pick) {
            let is_twin =
                || distance == self.distances[pick] && self.prototypes.agree(pair, k, pick);
            runner_up = if is_twin() { runner_up } else { at_most(runner_up, distance) };
        }
        let visits = counts.visits(pair);
        let lead = f64::from(visits) * (runner_up - self.distances[pick]);
        Nearest { prototype: pick as u32, due: visits.saturating_add(((lead / 4.0) as u32).max(1)) }
    }
}

impl Agent for NrpoNpc {
    fn plan(&mut self, _episode: u32, counts: &Counts) -> bool {
        for layer in 0..self.most_visited.depth() {
            let (pair, visits) = self.most_visited.of(layer);
            if visits >= self.nearest[pair].due {
                self.nearest[pair] = self.find_nearest(pair, counts);
            }
            self.picks.set(&self.prototypes, layer, self.nearest[pair].prototype);
        }
        self.picks.replan(&self.prototypes)
    }

    fn current(&self) -> &Plan {
        &self.picks.plan
    }

    fn observe(&mut self, moves: &[Move], counts: &Counts) {
        self.most_visited.observe(moves, counts);
    }

    fn belief(&self) -> Belief<'_> {
        Belief { model: Some(&self.picks.model), ..Belief::default() }
    }
}
