//! NRPO-NPC's variant, which looks at all the data of a layer.
//!
//! ```text
//! for each layer:  add up each prototype's distance from the data over the visited pairs
//!                  pick the prototype with the least sum
//! plan by backward induction, as if the picks were true
//! ```

use super::picks::Picks;
use super::{Agent, Belief, Setup};
use crate::mdp::{Counts, Move, Plan, Prototypes, TIE, at_most, greedy};
use std::sync::Arc;

/// The paper's second greedy baseline.
#[derive(Clone)]
pub struct NrpoNpc2 {
    prototypes: Arc<Prototypes>,
    picks: Picks,
    /// Summed distances, K to a layer. Pairs on which all agree add the same to each, and are
    /// left out.
    sums: Box<[f64]>,
    /// The counts from which `sums` was computed, per pair and per edge.
    summed_visits: Box<[u32]>,
    summed_arrivals: Box<[u32]>,
    /// Per layer, a lower bound on the pick's lead over the runner-up. Below 0 it is recomputed.
    lead: Box<[f64]>,
}

impl NrpoNpc2 {
    /// With no data yet.
    pub fn new(Setup { prototypes, .. }: Setup) -> Self {
        let layers = prototypes.layers();
        Self {
            picks: Picks::new(&prototypes),
            sums: vec![0.0; layers.depth() * prototypes.count()].into(),
            summed_visits: vec![0; layers.pair_count()].into(),
            summed_arrivals: vec![0; layers.edge_count()].into(),
            lead: vec![0.0; layers.depth()].into(),
            prototypes,
        }
    }

    /// Brings a layer's sums up to date and returns the prototype with the least.
    fn pick(&mut self, layer: usize, counts: &Counts) -> u32 {
        let (prototypes, count) = (&self.prototypes, self.prototypes.count());
        let sums = &mut self.sums[layer * count..][..count];
        for pair in prototypes.layers().layer_pairs(layer) {
            let (before, now) = (self.summed_visits[pair], counts.visits(pair));
            if before == now || !prototypes.dispute(pair) {
                continue;
            }
            let edges = prototypes.layers().edges(pair);
            let (old, new) = (&mut self.summed_arrivals[edges.clone()], counts.arrivals(edges));
            let choice = prototypes.layers().choice(pair);
            for (k, sum) in sums.iter_mut().enumerate() {
                let was =
                    if before > 0 { prototypes.distance_from(k, choice, old, before) } else { 0.0 };
                *sum += prototypes.distance_from(k, choice, new, now) - was;
            }
            old.copy_from_slice(new);
            self.summed_visits[pair] = now;
        }
        let (pick, _) = greedy(0..count, |k| -sums[k]);
        let runner_up =
            (0..count).filter(|&k| k != pick).map(|k| sums[k]).fold(f64::INFINITY, at_most);
        self.lead[layer] = (runner_up - sums[pick] - 2.0 * TIE).max(0.0);
        pick as u32
    }
}

impl Agent for NrpoNpc2 {
    fn plan(&mut self, _episode: u32, counts: &Counts) -> bool {
        for layer in 0..self.lead.len() {
            if self.lead[layer] < 0.0 {
                let pick = self.pick(layer, counts);
                self.picks.set(&self.prototypes, layer, pick);
            }
        }
        self.picks.replan(&self.prototypes)
    }

    fn current(&self) -> &Plan {
        &self.picks.plan
    }

    fn observe(&mut self, moves: &[Move], counts: &Counts) {
        for (step, lead) in moves.iter().zip(&mut self.lead) {
            // The N-th visit moves each distance by at most 2/N, so a lead by at most 4/N.
            if self.prototypes.dispute(step.pair()) {
                *lead -= 4.0 / f64::from(counts.visits(step.pair()));
            }
        }
    }

    fn belief(&self) -> Belief<'_> {
        Belief { model: Some(&self.picks.model), ..Belief::default() }
    }
}
