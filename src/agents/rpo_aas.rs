//! Robust policy optimization with an adaptive ambiguity set: the paper's Algorithm 1.
//!
//! ```text
//! for each layer:  take the most-visited pair
//!                  drop the prototypes farther than the radius from the data there
//! plan by backward induction, assuming the worst survivor at every pair
//! ```

use super::leaders::Leaders;
use super::{Agent, Belief, Certificate, Scope, Settings, unplanned};
use crate::mdp::{Counts, Layers, Move, Plan, Prototypes, at_least};
use std::sync::Arc;

/// How far from the data a prototype may be: scale · √(4 |S_{l+1}| ln(3LT/δ) / N).
#[derive(Clone, Copy, Debug)]
pub struct Radius {
    scale: f64,
    /// ln(3LT/δ).
    pub log_term: f64,
}

impl Radius {
    /// The radius for a run with these settings.
    pub fn new(layers: &Layers, settings: &Settings) -> Self {
        let events = 3.0 * (layers.depth() + 1) as f64 * f64::from(settings.episodes);
        // Two logarithms, because the quotient overflows for the smallest δ.
        let log_term = libm::log(events) - libm::log(settings.delta);
        Self { scale: settings.radius_scale, log_term }
    }

    /// The radius after `visits` visits to a pair of a layer.
    pub fn at(&self, layers: &Layers, layer: usize, visits: u32) -> f64 {
        let successors = layers.nodes(layer + 1).len() as f64;
        self.scale * (4.0 * successors * self.log_term / f64::from(visits)).sqrt()
    }
}

#[derive(Clone)]
pub struct RpoAas {
    prototypes: Arc<Prototypes>,
    leaders: Leaders,
    radius: Radius,
    certificate: Certificate,
    /// Per pair, the fewest visits at which a test there could drop anything.
    due: Box<[u32]>,
}

impl RpoAas {
    pub fn new(prototypes: Arc<Prototypes>, settings: &Settings) -> Self {
        Self {
            radius: Radius::new(prototypes.layers(), settings),
            certificate: Certificate::new(&prototypes, Scope::Layer, settings.early_stop),
            due: vec![1; prototypes.layers().pair_count()].into(),
            leaders: Leaders::new(prototypes.layers()),
            prototypes,
        }
    }

    /// Tests a layer's survivors at its most-visited pair. Returns whether any was dropped.
    #[cold]
    fn test(&mut self, episode: u32, layer: usize, counts: &Counts) -> bool {
        let (pair, visits) = self.leaders.of(layer);
        let radius = self.radius.at(self.prototypes.layers(), layer, visits);
        let distance = self.prototypes.distances(pair, counts);
        let candidates = &mut self.certificate.candidates;
        let farthest =
            candidates.of(layer).iter().map(|&k| distance(k as usize)).fold(0.0, at_least);
        let tested = Some((pair as u32, visits));
        let dropped =
            farthest > radius && candidates.test(episode, layer, tested, radius, distance);

        // A visit adds at most 2 to N·distance, and N·radius only grows. So the tests that come
        // before the slack could be used up would drop nothing, and are skipped.
        let slack = f64::from(visits) * (radius - farthest);
        self.due[pair] = visits.saturating_add(((slack / 2.0) as u32).max(1));
        dropped
    }
}

impl Agent for RpoAas {
    fn plan(&mut self, episode: u32, counts: &Counts) -> bool {
        if self.certificate.stopped_at().is_some() {
            return false;
        }
        let mut last_shrunk = unplanned(episode, &self.prototypes);
        for layer in 0..self.leaders.depth() {
            let (pair, visits) = self.leaders.of(layer);
            if visits >= self.due[pair] && self.test(episode, layer, counts) {
                last_shrunk = Some(layer);
            }
        }
        let Some(last) = last_shrunk else { return false };
        self.certificate.replan(&self.prototypes, last);
        self.certificate.certify(episode, self.certificate.robust_value);
        true
    }

    fn current(&self) -> &Plan {
        &self.certificate.robust
    }

    fn observe(&mut self, moves: &[Move], counts: &Counts) {
        self.leaders.observe(moves, counts);
    }

    fn belief(&self) -> Belief<'_> {
        Belief { certificate: Some(&self.certificate), ..Belief::default() }
    }
}
