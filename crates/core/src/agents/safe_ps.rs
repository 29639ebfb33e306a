//! Safe posterior sampling. It is this project's extension, and is not in the paper.
//!
//! ```text
//! for each layer:  drop k once the others' mean likelihood is at least D/δ times its own
//!                  draw a prototype in proportion to its likelihood
//! plan for the draws
//! play that policy if its worst case over the survivors reaches the floor, else the robust one
//! ```

use super::picks::Picks;
use super::{Agent, Belief, Certificate, Likelihoods, Scope, Setup};
use crate::mdp::{Counts, LogChances, Move, Outlook, Plan, Prototypes, Stream, falls_short};
use std::sync::Arc;

/// Thompson sampling that never plays a policy whose worst case is below the floor.
#[derive(Clone)]
pub struct SafePs {
    prototypes: Arc<Prototypes>,
    certificate: Certificate,
    dice: Stream,
    likelihoods: Likelihoods,
    chances: LogChances,
    drawn: Picks,
    /// The drawn policy, valued at its worst.
    checked: Plan,
    drawn_worst: f64,
}

impl SafePs {
    /// With no data yet.
    pub fn new(Setup { prototypes, settings, dice, .. }: Setup) -> Self {
        let (layers, count) = (prototypes.layers(), prototypes.count());
        Self {
            certificate: Certificate::new(&prototypes, Scope::Layer, settings.early_stop),
            dice,
            likelihoods: Likelihoods::new(layers.depth(), count, settings.delta),
            chances: LogChances::new(&prototypes),
            drawn: Picks::new(&prototypes),
            checked: Plan::new(layers),
            drawn_worst: f64::INFINITY,
            prototypes,
        }
    }

    fn is_overruled(&self) -> bool {
        falls_short(self.drawn_worst, self.prototypes.floor())
    }
}

impl Agent for SafePs {
    fn plan(&mut self, episode: u32, _counts: &Counts) -> bool {
        if self.certificate.stopped_at().is_some() {
            return false;
        }
        let mut last_shrunk = (episode == 1).then(|| self.drawn.model.len() - 1);
        for layer in 0..self.drawn.model.len() {
            if self.likelihoods.test(layer, &mut self.certificate.candidates, episode) {
                last_shrunk = last_shrunk.max(Some(layer));
            }
            self.drawn.set(&self.prototypes, layer, self.likelihoods.draw(layer, &mut self.dice));
        }
        if let Some(last) = last_shrunk {
            self.certificate.replan(&self.prototypes, last);
        }
        let is_new =
            self.drawn.replan(&self.prototypes) && self.drawn.plan.policy != self.checked.policy;
        let changed = is_new || last_shrunk.is_some();
        if changed {
            self.checked.policy.copy_from(&self.drawn.plan.policy);
            self.drawn_worst = self.checked.evaluate(self.prototypes.layers(), |layer, pair, v| {
                let survivors = self.certificate.candidates.of(layer);
                self.prototypes.q_over(Outlook::Worst, survivors, layer, pair, v)
            });
            let robust = self.certificate.robust_value;
            let lower = if self.is_overruled() { robust } else { self.drawn_worst };
            self.certificate.certify(episode, lower);
        }
        changed
    }

    fn current(&self) -> &Plan {
        if self.is_overruled() { &self.certificate.robust } else { &self.drawn.plan }
    }

    fn observe(&mut self, moves: &[Move], _counts: &Counts) {
        if self.certificate.stopped_at().is_some() {
            return;
        }
        for (layer, step) in moves.iter().enumerate() {
            let (pair, prototypes) = (step.pair(), &self.prototypes);
            if prototypes.dispute(pair) {
                let survivors = self.certificate.candidates.of(layer);
                self.likelihoods.observe(
                    layer,
                    std::slice::from_ref(step),
                    &mut self.chances,
                    survivors,
                );
            } else if !prototypes.layers().is_forced(pair)
                && prototypes.probability(pair, step.edge(), 0) == 0.0
            {
                self.likelihoods.impossible.get_or_insert(layer);
            }
        }
    }

    fn belief(&self) -> Belief<'_> {
        Belief {
            certificate: Some(&self.certificate),
            model: Some(&self.drawn.model),
            likelihoods: Some(self.likelihoods.shares()),
            overruled: self.is_overruled().then_some(self.drawn_worst),
            optimism: None,
        }
    }
}
