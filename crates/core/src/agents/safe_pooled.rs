//! Safe pooled sampling. It is this project's own, and is not in the paper. It assumes more than
//! the paper's theorems do: that one prototype is true in every layer.
//!
//! ```text
//! drop k once the others' mean likelihood, over all layers, is at least 1/δ times its own
//! draw a prototype in proportion to its likelihood
//! play its optimal policy if that reaches the floor under every survivor,
//! else the policy of the menu that does, and is worth most under the draw
//! ```

use super::{Agent, Belief, Certificate, Likelihoods, PolicyMenu, Scope, Setup};
use crate::mdp::{Counts, LogChances, Move, Plan, Stream, TIE};
use crate::mdp::{at_least, at_most, falls_short};
use std::sync::Arc;

/// Thompson sampling above the floor, with one set of evidence for all layers.
#[derive(Clone)]
pub struct SafePooled {
    menu: Arc<PolicyMenu>,
    chances: LogChances,
    floor: f64,
    certificate: Certificate,
    dice: Stream,
    likelihoods: Likelihoods,
    /// The drawn prototype, repeated for each layer as [`Belief::model`] requires.
    model: Box<[u32]>,
    /// The policy played, with its values under the draw.
    played: Plan,
    overruled: Option<f64>,
    /// Per policy, an index below which no survivor makes it unsafe. The survivors only shrink, so
    /// those need no second check.
    cleared: Vec<u32>,
}

impl SafePooled {
    /// With no data yet.
    pub fn new(Setup { prototypes, settings, dice, .. }: Setup) -> Self {
        let certificate = Certificate::new(&prototypes, Scope::Pooled, settings.early_stop);
        let menu = PolicyMenu::new(prototypes.clone(), certificate.candidates.of(0));
        Self {
            cleared: vec![0; menu.policies.len()],
            menu: Arc::new(menu),
            chances: LogChances::new(&prototypes),
            floor: prototypes.floor(),
            certificate,
            dice,
            likelihoods: Likelihoods::new(1, prototypes.count(), settings.delta),
            model: vec![0; prototypes.layers().depth()].into(),
            played: Plan::new(prototypes.layers()),
            overruled: None,
        }
    }

    /// Whether a policy reaches the floor under every survivor.
    fn is_safe(&mut self, policy: usize) -> bool {
        if policy == self.menu.robust() {
            return true;
        }
        let survivors = self.certificate.candidates.of(0);
        let unchecked = &survivors[survivors.partition_point(|&k| k < self.cleared[policy])..];
        let breaks = |&&k: &&u32| {
            falls_short(self.menu.value(policy, k as usize, &mut self.played), self.floor)
        };
        self.cleared[policy] = *unchecked.iter().find(breaks).unwrap_or(&u32::MAX);
        self.cleared[policy] == u32::MAX
    }

    /// A policy's least value over the survivors.
    fn worst(&mut self, policy: usize) -> f64 {
        let survivors = self.certificate.candidates.of(0).iter();
        let values = survivors.map(|&k| self.menu.value(policy, k as usize, &mut self.played));
        values.fold(f64::INFINITY, at_most)
    }

    /// The safe policy that is worth most under prototype `k`. Ties go to the first.
    fn best_safe(&mut self, k: usize) -> usize {
        let mut best = (self.menu.robust(), f64::NEG_INFINITY);
        for policy in 0..self.cleared.len() {
            let value = self.menu.value(policy, k, &mut self.played);
            if value > best.1 + TIE && self.is_safe(policy) {
                best = (policy, value);
            }
        }
        best.0
    }

    #[cold]
    fn choose(&mut self, episode: u32, drawn: usize) {
        let own = self.menu.own(drawn);
        self.overruled = (!self.is_safe(own)).then(|| self.worst(own));
        let policy = if self.overruled.is_some() { self.best_safe(drawn) } else { own };
        let survivors = self.certificate.candidates.of(0).iter();
        self.certificate.bounds.upper =
            survivors.map(|&k| self.menu.optimal(k as usize)).fold(f64::NEG_INFINITY, at_least);
        let lower = self.worst(policy);
        self.certificate.certify(episode, lower);
        self.menu.evaluate(&self.menu.policies[policy], drawn, &mut self.played);
        self.model.fill(drawn as u32);
    }
}

impl Agent for SafePooled {
    fn plan(&mut self, episode: u32, _counts: &Counts) -> bool {
        if self.certificate.stopped_at().is_some() {
            return false;
        }
        let has_shrunk = self.likelihoods.test(0, &mut self.certificate.candidates, episode);
        let drawn = self.likelihoods.draw(0, &mut self.dice);
        let has_changed = has_shrunk || drawn != self.model[0] || episode == 1;
        if has_changed {
            self.choose(episode, drawn as usize);
        }
        has_changed
    }

    fn current(&self) -> &Plan {
        &self.played
    }

    fn observe(&mut self, moves: &[Move], _counts: &Counts) {
        if self.certificate.stopped_at().is_none() {
            let survivors = self.certificate.candidates.of(0);
            self.likelihoods.observe(0, moves, &mut self.chances, survivors);
        }
    }

    fn belief(&self) -> Belief<'_> {
        Belief {
            certificate: Some(&self.certificate),
            model: Some(&self.model),
            likelihoods: Some(self.likelihoods.shares()),
            overruled: self.overruled,
            optimism: None,
        }
    }
}
