//! Safe posterior sampling. It is this project's extension, and is not in the paper.
//!
//! ```text
//! for each layer:  drop k once the others' mean likelihood is at least D/δ times its own
//!                  draw a prototype in proportion to its likelihood
//! plan for the draws
//! play that policy if its worst case over the survivors reaches the floor, else the robust one
//! ```

use super::{Agent, Belief, Certificate, Likelihoods, Settings, plan_for, unplanned};
use crate::mdp::{Counts, Move, Outlook, Plan, Prototypes, Stream, rounding};
use std::sync::Arc;

#[derive(Clone)]
pub struct SafePs {
    prototypes: Arc<Prototypes>,
    certificate: Certificate,
    dice: Stream,
    likelihoods: Likelihoods,
    /// The first layer whose last move no survivor could explain.
    impossible: Option<usize>,
    model: Box<[u32]>,
    drawn: Plan,
    /// The drawn policy, valued at its worst.
    checked: Plan,
    drawn_worst: f64,
}

impl SafePs {
    pub fn new(prototypes: Arc<Prototypes>, settings: &Settings, dice: Stream) -> Self {
        prototypes.kernels().take_logarithms();
        let (layers, count) = (prototypes.layers(), prototypes.count());
        Self {
            certificate: Certificate::new(&prototypes, settings.early_stop),
            dice,
            likelihoods: Likelihoods::new(layers.depth(), count, settings.delta),
            impossible: None,
            model: vec![0; layers.depth()].into(),
            drawn: Plan::new(layers),
            checked: Plan::new(layers),
            drawn_worst: f64::INFINITY,
            prototypes,
        }
    }

    fn is_overruled(&self) -> bool {
        let floor = self.prototypes.floor();
        self.drawn_worst < floor - rounding(floor)
    }
}

impl Agent for SafePs {
    fn plan(&mut self, episode: u32, _counts: &Counts) -> bool {
        if self.certificate.stopped_at().is_some() {
            return false;
        }
        if let Some(layer) = self.impossible.take() {
            self.certificate.candidates.flag_misspecified(episode, layer);
        }
        let [mut last_shrunk, mut last_redrawn] = [unplanned(episode, &self.prototypes); 2];
        for layer in 0..self.model.len() {
            if self.likelihoods.test(layer, &mut self.certificate.candidates, episode, layer) {
                last_shrunk = last_shrunk.max(Some(layer));
            }
            let draw = self.likelihoods.draw(layer, &mut self.dice);
            if std::mem::replace(&mut self.model[layer], draw) != draw
                && self.prototypes.differ_in(layer)
            {
                last_redrawn = last_redrawn.max(Some(layer));
            }
        }
        if let Some(last) = last_shrunk {
            self.certificate.replan(&self.prototypes, last);
        }
        if let Some(last) = last_redrawn {
            plan_for(&self.model, last, &self.prototypes, &mut self.drawn);
        }
        let changed = last_shrunk.is_some()
            || last_redrawn.is_some() && self.drawn.policy != self.checked.policy;
        if changed {
            self.checked.policy.copy_from(&self.drawn.policy);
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
        if self.is_overruled() { &self.certificate.robust } else { &self.drawn }
    }

    fn observe(&mut self, moves: &[Move], _counts: &Counts) {
        if self.certificate.stopped_at().is_some() {
            return;
        }
        for (layer, step) in moves.iter().enumerate() {
            let (pair, edge, logs) = (step.pair(), step.edge(), self.likelihoods.logs_mut(layer));
            if !self.prototypes.dispute(pair) {
                let is_forced = self.prototypes.layers().is_forced(pair);
                if !is_forced && self.prototypes.probability(pair, edge, 0) == 0.0 {
                    self.impossible.get_or_insert(layer);
                }
                continue;
            }
            if !self.prototypes.add_log_chances(pair, edge, logs) {
                let chance = self.prototypes.log_chance(pair, edge);
                let survivors = self.certificate.candidates.of(layer);
                if survivors.iter().all(|&k| chance(k as usize) == f64::NEG_INFINITY) {
                    self.impossible.get_or_insert(layer);
                    continue;
                }
                logs.iter_mut().enumerate().for_each(|(k, log)| *log += chance(k));
            }
            self.likelihoods.rescale(layer);
        }
    }

    fn belief(&self) -> Belief<'_> {
        Belief {
            certificate: Some(&self.certificate),
            model: Some(&self.model),
            likelihoods: Some(self.likelihoods.shares()),
            overruled: self.is_overruled().then_some(self.drawn_worst),
            optimism: None,
        }
    }
}
