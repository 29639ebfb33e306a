//! Safe pooled sampling. It is this project's own, and is not in the paper. It assumes more than
//! the paper's theorems do: that one prototype is true in every layer.
//!
//! ```text
//! drop k once the others' mean likelihood, over all layers, is at least 1/δ times its own
//! draw a prototype in proportion to its likelihood
//! play its optimal policy if that reaches the floor under every survivor,
//! else the policy of the menu that does, and is worth most under the draw
//! ```

use super::menu::{Menu, choice_count};
use super::{Agent, Belief, Certificate, Likelihoods, Settings};
use crate::mdp::{Counts, Move, Plan, Prototypes, Stream, TIE, at_least, at_most, rounding};
use std::sync::Arc;

#[derive(Clone)]
pub struct SafePooled {
    menu: Arc<Menu>,
    chances: Arc<LogChances>,
    /// The floor, less rounding.
    floor: f64,
    certificate: Certificate,
    dice: Stream,
    likelihoods: Likelihoods,
    /// The first layer whose last move no survivor could explain.
    impossible: Option<usize>,
    /// The draw, once for each layer.
    model: Vec<u32>,
    /// The policy played, with its values under the draw.
    played: Plan,
    overruled: Option<f64>,
    /// Per policy, how many prototypes from the first are known not to make it unsafe. Survivors
    /// only leave, so none of those needs another look.
    cleared: Vec<u32>,
}

/// The logarithm of the probability that each prototype gives to each edge, side by side.
struct LogChances {
    /// Per edge, where its K logarithms start. The layers' copies of a choice share theirs.
    starts: Vec<u32>,
    logs: Vec<f64>,
}

impl LogChances {
    fn new(prototypes: &Prototypes) -> Self {
        let (layers, count) = (prototypes.layers(), prototypes.count());
        let (mut starts, mut logs) = (Vec::with_capacity(layers.edge_count()), Vec::new());
        let mut firsts = vec![None; choice_count(layers)];
        for pair in 0..layers.pair_count() {
            let first = *firsts[layers.choice(pair)].get_or_insert_with(|| {
                let first = logs.len();
                for edge in layers.edges(pair) {
                    logs.extend((0..count).map(prototypes.log_chance(pair, edge)));
                }
                first
            });
            starts.extend((0..layers.edges(pair).len()).map(|slot| (first + slot * count) as u32));
        }
        Self { starts, logs }
    }
}

impl SafePooled {
    pub fn new(prototypes: Arc<Prototypes>, settings: &Settings, dice: Stream) -> Self {
        let certificate = Certificate::new(&prototypes, settings.early_stop);
        let menu = Menu::new(prototypes.clone(), certificate.candidates.of(0));
        Self {
            cleared: vec![0; menu.policies().len()],
            menu: Arc::new(menu),
            chances: Arc::new(LogChances::new(&prototypes)),
            floor: prototypes.floor() - rounding(prototypes.floor()),
            certificate,
            dice,
            likelihoods: Likelihoods::new(1, prototypes.count(), settings.delta),
            impossible: None,
            model: vec![0; prototypes.layers().depth()],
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
        let breaks =
            |&&k: &&u32| self.menu.value(policy, k as usize, &mut self.played) < self.floor;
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
        self.menu.evaluate(&self.menu.policies()[policy], drawn, &mut self.played);
        self.model.fill(drawn as u32);
    }
}

impl Agent for SafePooled {
    fn plan(&mut self, episode: u32, _counts: &Counts) -> bool {
        if self.certificate.stopped_at().is_some() {
            return false;
        }
        let candidates = &mut self.certificate.candidates;
        if let Some(layer) = self.impossible.take() {
            candidates.flag_misspecified(episode, layer);
        }
        // Every layer has the same survivors, so the first layer's test speaks for all.
        let has_shrunk =
            (0..self.model.len()).all(|layer| self.likelihoods.test(0, candidates, episode, layer));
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
        if self.certificate.stopped_at().is_some() {
            return;
        }
        let (survivors, logs) = (self.certificate.candidates.of(0), self.likelihoods.logs_mut(0));
        let LogChances { starts, logs: chances } = &*self.chances;
        for (layer, step) in moves.iter().enumerate() {
            let chances = &chances[starts[step.edge()] as usize..][..logs.len()];
            // A survivor that an earlier move of this episode refuted explains nothing.
            let refutes = |&k: &u32| logs[k as usize] + chances[k as usize] == f64::NEG_INFINITY;
            if survivors.iter().all(refutes) {
                self.impossible.get_or_insert(layer);
            } else {
                logs.iter_mut().zip(chances).for_each(|(log, chance)| *log += chance);
            }
        }
        self.likelihoods.rescale(0);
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
