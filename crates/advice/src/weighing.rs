//! What some logs say of each model.

use super::MoveLog;
use protomdp_core::agents::{Candidates, Likelihoods, Scope};
use protomdp_core::mdp::{ascending, extremes};
use protomdp_tables::Label;
use protomdp_tables::{LoggedMove, Table};
use serde::Serialize;

/// A logged move, and where to find it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Sighting {
    /// The log's name.
    pub log: String,
    /// The first line that has the move, from 1.
    pub line: usize,
    /// Where it began.
    pub state: Label,
    /// What was done, unless the state has no actions.
    pub action: Option<Label>,
    /// Where it led.
    pub next: Label,
    /// How often that log has it.
    pub count: f64,
}

pub(super) struct Weighing {
    /// Each choice that was tried, ascending, and how often it led to each of its successors.
    pub seen: Vec<(usize, Vec<f64>)>,
    pub left_out: Vec<Sighting>,
    pub refuted_by: Vec<Option<Sighting>>,
    pub refutes_all: bool,
    /// Each model's log-likelihood ln Λ, shifted so that the greatest is 0.
    pub logs: Vec<f64>,
    /// Each model's share of ΣΛ.
    pub shares: Vec<f64>,
    /// Each model's posterior: its share of Σ prior·Λ.
    pub weights: Vec<f64>,
    pub still_in: Vec<u32>,
}

impl Weighing {
    pub fn new(table: &Table, priors: Option<&[f64]>, logs: &[&MoveLog], delta: f64) -> Self {
        let (graph, kernels) = (&table.graph, table.prototypes.kernels());
        let count = kernels.count();
        let mut counts = vec![Vec::new(); graph.choice_count()];
        let (mut left_out, mut refuted_by) = (Vec::new(), vec![None; count]);
        for MoveLog(log) in logs {
            let name = &log.reading.name;
            for step in &log.moves {
                let is_impossible = |&k: &usize| {
                    step.slot.is_none_or(|slot| kernels.probability(step.choice, k, slot) == 0.0)
                };
                let Some(slot) = step.slot.filter(|_| !(0..count).all(|k| is_impossible(&k)))
                else {
                    left_out.push(sighting(table, name, step));
                    continue;
                };
                for k in (0..count).filter(is_impossible) {
                    refuted_by[k].get_or_insert_with(|| sighting(table, name, step));
                }
                counts[step.choice].resize(graph.successors(step.choice).len(), 0.0);
                counts[step.choice][slot] += step.count as f64;
            }
        }
        let seen: Vec<_> = counts.into_iter().enumerate().filter(|(_, n)| !n.is_empty()).collect();

        let scores = (0..count).map(|k| {
            let scores = seen.iter().map(|(choice, counts)| score(table, *choice, k, counts));
            scores.fold((0.0, 0.0), |sum, own| (sum.0 + own.0, sum.1 + own.1))
        });
        let scores: Vec<(f64, f64)> = scores.collect();
        // If every Λ is 0, the best-fitting are those that call the fewest moves impossible.
        let fewest = scores.iter().map(|score| score.1).fold(f64::INFINITY, f64::min);
        let mut likelihoods = Likelihoods::new(1, count, delta);
        for (log, &(own, impossible)) in likelihoods.logs_mut(0).iter_mut().zip(&scores) {
            *log = if impossible == fewest { own } else { f64::NEG_INFINITY };
        }
        likelihoods.rescale(0);
        let mut candidates = Candidates::all(Scope::Pooled, 1, count);
        likelihoods.test(0, &mut candidates, 0);
        let logs = likelihoods.logs_mut(0).to_vec();
        let with_priors = |priors: &[f64]| {
            shares(&Vec::from_iter(
                logs.iter().zip(priors).map(|(log, &prior)| log + libm::log(prior)),
            ))
        };
        let (weights, shares) =
            (priors.and_then(with_priors), shares(&logs).expect("one model fits best"));
        Self {
            seen,
            left_out,
            refuted_by,
            refutes_all: fewest > 0.0,
            // If the log refutes every model with a positive prior, the likelihoods alone are used.
            weights: weights.unwrap_or_else(|| shares.clone()),
            shares,
            logs,
            still_in: candidates.of(0).to_vec(),
        }
    }

    pub fn is_in(&self, k: usize) -> bool {
        self.still_in.binary_search(&(k as u32)).is_ok()
    }

    /// The models that are in, likeliest first. Ties go to the first.
    pub fn likeliest(&self) -> impl Iterator<Item = usize> {
        ascending(&self.still_in, |k| -self.logs[k])
    }
}

/// The softmax of some logarithms, or `None` if all are −∞.
fn shares(logs: &[f64]) -> Option<Vec<f64>> {
    let (_, greatest) = extremes(logs.iter().copied());
    let scaled = logs.iter().map(|log| libm::exp(log - greatest));
    let total: f64 = scaled.clone().sum();
    greatest.is_finite().then(|| scaled.map(|own| own / total).collect())
}

/// Of one choice's moves: the log-likelihood of those that model `k` allows, and how many it
/// does not.
pub(super) fn score(table: &Table, choice: usize, k: usize, counts: &[f64]) -> (f64, f64) {
    let (mut log, mut impossible) = (0.0, 0.0);
    for (slot, &n) in counts.iter().enumerate().filter(|(_, n)| **n > 0.0) {
        match table.prototypes.kernels().probability(choice, k, slot) {
            0.0 => impossible += n,
            chance => log += n * libm::log(chance),
        }
    }
    (log, impossible)
}

fn sighting(table: &Table, log: &str, step: &LoggedMove) -> Sighting {
    Sighting {
        log: log.into(),
        line: step.line,
        state: table.states[step.state].clone(),
        action: table.action(step.choice).cloned(),
        next: table.states[step.next].clone(),
        count: step.count as f64,
    }
}
