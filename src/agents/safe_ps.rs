//! Safe posterior sampling. It is this project's extension, and is not in the paper.
//!
//! ```text
//! for each layer:  drop k once the others' mean likelihood is at least D/δ times its own
//!                  draw a prototype in proportion to its likelihood
//! plan for the draws
//! play that policy if its worst case over the survivors reaches the floor, else the robust one
//! ```

use super::{Agent, Belief, Certificate, Settings, plan_for, unplanned};
use crate::mdp::{Counts, Move, Outlook, Plan, Prototypes, Stream, at_least, rounding};
use std::sync::Arc;

/// A log-likelihood this far behind the best adds less than rounding to any sum of likelihoods.
const NEGLIGIBLE: f64 = -50.0;

#[derive(Clone)]
pub struct SafePs {
    prototypes: Arc<Prototypes>,
    certificate: Certificate,
    dice: Stream,
    /// ln(D/δ), less a hair so that reaching it is enough.
    log_threshold: f64,
    /// K to a layer, shifted so that each layer's greatest is 0. Logarithms do not underflow,
    /// so a prototype that fell far behind can still come back.
    log_likelihoods: Vec<f64>,
    likelihoods: Vec<f64>,
    /// Per layer, the sum of `likelihoods`.
    totals: Vec<f64>,
    /// The first layer whose last move no survivor could explain.
    impossible: Option<usize>,
    model: Vec<u32>,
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
            log_threshold: libm::log(layers.depth() as f64) - libm::log(settings.delta) - 1e-12,
            log_likelihoods: vec![0.0; layers.depth() * count],
            likelihoods: vec![1.0; layers.depth() * count],
            totals: vec![count as f64; layers.depth()],
            impossible: None,
            model: vec![0; layers.depth()],
            drawn: Plan::new(layers),
            checked: Plan::new(layers),
            drawn_worst: f64::INFINITY,
            prototypes,
        }
    }

    /// The likelihood-ratio test of one layer. Returns whether it dropped anything.
    fn test(&mut self, episode: u32, layer: usize) -> bool {
        let count = self.prototypes.count();
        let logs = &self.log_likelihoods[layer * count..][..count];
        let candidates = &mut self.certificate.candidates;
        // The others' mean is at most 1, so nothing above 1/threshold can fail.
        if candidates.of(layer).iter().all(|&k| -logs[k as usize] <= self.log_threshold) {
            return false;
        }
        let log_ratio = |k: usize| {
            let others = self.totals[layer] - self.likelihoods[layer * count + k];
            libm::log(others / (count - 1) as f64) - logs[k]
        };
        candidates.test(episode, layer, None, self.log_threshold, log_ratio)
    }

    fn draw(&mut self, layer: usize) -> u32 {
        let count = self.prototypes.count();
        let mut rest = self.dice.uniform() * self.totals[layer];
        let mut drawn = 0;
        for (k, &weight) in self.likelihoods[layer * count..][..count].iter().enumerate() {
            if weight > 0.0 {
                drawn = k;
                rest -= weight;
                if rest < 0.0 {
                    break;
                }
            }
        }
        drawn as u32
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
            if self.test(episode, layer) {
                last_shrunk = last_shrunk.max(Some(layer));
            }
            let draw = self.draw(layer);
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
        let count = self.prototypes.count();
        for (layer, step) in moves.iter().enumerate() {
            let chance = self.prototypes.log_chance(step.pair(), step.edge());
            if self
                .certificate
                .candidates
                .of(layer)
                .iter()
                .all(|&k| chance(k as usize) == f64::NEG_INFINITY)
            {
                self.impossible.get_or_insert(layer);
            } else if self.prototypes.dispute(step.pair()) {
                let logs = &mut self.log_likelihoods[layer * count..][..count];
                let mut greatest = f64::NEG_INFINITY;
                for (k, log) in logs.iter_mut().enumerate() {
                    *log += chance(k);
                    greatest = at_least(greatest, *log);
                }
                let likelihoods = &mut self.likelihoods[layer * count..][..count];
                for (log, likelihood) in logs.iter_mut().zip(likelihoods.iter_mut()) {
                    *log -= greatest;
                    *likelihood = match *log {
                        0.0 => 1.0,
                        ..NEGLIGIBLE => 0.0,
                        log => libm::exp(log),
                    };
                }
                self.totals[layer] = likelihoods.iter().sum();
            }
        }
    }

    fn belief(&self) -> Belief<'_> {
        Belief {
            certificate: Some(&self.certificate),
            model: Some(&self.model),
            likelihoods: Some(&self.likelihoods),
            overruled: self.is_overruled().then_some(self.drawn_worst),
            optimism: None,
        }
    }
}
