//! The paper's Algorithm 1, RPO-AAS. The numbers are its lines. [`Learner`](crate::Learner) has
//! the loop over episodes (2), plays the policy (12) and updates the counts N and P̂ (14).

use super::{Agent, Belief, Certificate, Radius, Scope, Setup, shortcuts::Shortcuts};
use crate::mdp::{Counts, Move, Plan, Prototypes};
use std::sync::Arc;

/// Robust policy optimization with an adaptive ambiguity set.
#[derive(Clone)]
pub struct RpoAas {
    prototypes: Arc<Prototypes>,
    radius: Radius,
    /// The sets K_l, the policy π, and the bounds on its value that they prove.
    certificate: Certificate,
    shortcuts: Shortcuts,
}

impl RpoAas {
    /// 1: every K_l starts with all the prototypes, and N = 0.
    pub fn new(Setup { prototypes, settings, .. }: Setup) -> Self {
        let radius = Radius::new(prototypes.layers(), &settings);
        let certificate = Certificate::new(&prototypes, Scope::Layer, settings.early_stop);
        Self { radius, certificate, shortcuts: Shortcuts::new(prototypes.layers()), prototypes }
    }
}

impl Agent for RpoAas {
    fn plan(&mut self, episode: u32, counts: &Counts) -> bool {
        let Self { prototypes, radius, certificate, shortcuts } = self;
        if certificate.stopped_at().is_some() {
            return false;
        }
        // 3: for each layer l,
        for layer in 0..shortcuts.depth() {
            // 4: take its most-visited pair (s, a),
            let (pair, visits) = shortcuts.most_visited(layer);
            if shortcuts.needs_test(pair, visits) {
                // 5–6: and keep the k in K_l with ‖P^k − P̂‖₁ ≤ √(4 |S_l+1| ln(3LT/δ) / N) there.
                let distance = prototypes.distances(pair, counts);
                let radius = radius.at(prototypes.layers(), layer, visits);
                let at = Some((pair as u32, visits));
                let outcome = certificate.candidates.test(episode, layer, at, radius, distance);
                shortcuts.record_test(layer, radius, outcome);
            }
        }
        let Some(last_changed) = shortcuts.take_last_changed_layer() else { return false };
        // 8–11: π = argmax_π min_{P ∈ U} R(π, P), where U lets each pair follow any k in its K_l.
        certificate.replan(prototypes, last_changed);
        certificate.certify(episode, certificate.robust_value);
        true
    }

    fn current(&self) -> &Plan {
        &self.certificate.robust
    }

    fn observe(&mut self, moves: &[Move], counts: &Counts) {
        self.shortcuts.observe(moves, counts);
    }

    fn belief(&self) -> Belief<'_> {
        Belief { certificate: Some(&self.certificate), ..Belief::default() }
    }
}
