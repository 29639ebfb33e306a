//! Whether the log's frequencies are far from every model that is in.
//!
//! Each model is compared with the Krichevsky–Trofimov forecaster, which predicts from the counts
//! so far plus a half. If the model is true, the ratio of the forecaster's likelihood to the
//! model's is a non-negative supermartingale, for one choice and for all together. So Ville's
//! inequality bounds false alarms, however the actions were chosen and whenever the log ended.

use super::ids;
use super::weighing::{Weighing, score};
use protomdp_core::mdp::greedy;
use protomdp_tables::Label;
use protomdp_tables::Table;
use serde::Serialize;

/// Where the likeliest model is farthest from the log.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Misfit {
    /// The likeliest model.
    pub model: Label,
    /// The state.
    pub state: Label,
    /// The action.
    pub action: Option<Label>,
    /// The next state whose count is farthest off.
    pub next: Label,
    /// How often the action was taken in the state.
    pub tried: f64,
    /// How often it led to `next`.
    pub seen: f64,
    /// How often the model expects the action to lead to `next`.
    pub expected: f64,
}

pub(super) fn test(table: &Table, weighing: &Weighing, delta: f64) -> Option<Misfit> {
    let (graph, seen) = (&table.graph, &weighing.seen);
    if seen.is_empty() || weighing.refutes_all {
        return None;
    }
    let forecasts: Vec<f64> = seen.iter().map(|(_, counts)| forecast(counts)).collect();
    let lead = |k: usize, i: usize| forecasts[i] - score(table, seen[i].0, k, &seen[i].1).0;
    // Half of δ goes to the whole log, and half is shared among the choices that involve chance.
    let chancy = (0..graph.choice_count()).filter(|&c| graph.successors(c).len() > 1).count();
    let limit = libm::log(2.0) - libm::log(delta);
    let single_limit = limit + libm::log(chancy.max(1) as f64);
    let is_far = |&k: &u32| {
        let leads = (0..seen.len()).map(|i| lead(k as usize, i));
        leads.clone().sum::<f64>() >= limit || leads.clone().any(|lead| lead >= single_limit)
    };
    if !weighing.still_in.iter().all(is_far) {
        return None;
    }
    let k = weighing.likeliest().next()?;
    let (choice, counts) = &seen[greedy(0..seen.len(), |i| lead(k, i)).0];
    let tried: f64 = counts.iter().sum();
    let expected = |slot| tried * table.prototypes.kernels().probability(*choice, k, slot);
    let slot = greedy(0..counts.len(), |slot| (counts[slot] - expected(slot)).abs()).0;
    let (state, action) = ids(table, *choice);
    Some(Misfit {
        model: table.models[k].clone(),
        state,
        action,
        next: table.states[graph.successors(*choice)[slot] as usize].clone(),
        tried,
        seen: counts[slot],
        expected: expected(slot),
    })
}

/// The forecaster's log-likelihood of moves with these counts, in any order.
fn forecast(counts: &[f64]) -> f64 {
    let rising = |from: f64, steps: f64| libm::lgamma(from + steps) - libm::lgamma(from);
    counts.iter().map(|&n| rising(0.5, n)).sum::<f64>()
        - rising(counts.len() as f64 / 2.0, counts.iter().sum())
}
