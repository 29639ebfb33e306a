//! What to observe next, to tell apart the models that are in.

use super::ids;
use super::weighing::Weighing;
use crate::mdp::Policy;
use crate::worlds::Label;
use crate::worlds::table::Table;
use serde::Serialize;

/// The number of observations is worked out over pairs of at most this many models.
const MOST_PAIRED: usize = 100;
/// Chances that differ by less than this are the same but for rounding.
const SAME: f64 = 1e-12;
/// More observations than this is as good as never.
const NEVER: f64 = 1e15;

/// The state and action whose outcome says most about which model is true.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Observation {
    /// The state.
    pub state: Label,
    /// The action.
    pub action: Option<Label>,
    /// Roughly how many more of them would let the true model rule out a typical rival: the
    /// weighted median over the pairs of models that differ there.
    pub observations: f64,
    /// The same for the pair that takes longest, unless some pair does not differ there.
    pub observations_for_all: Option<f64>,
}

/// Ties go to a choice that `advised` makes anyway.
pub(super) fn best_observation(
    table: &Table,
    weighing: &Weighing,
    advised: &Policy,
    delta: f64,
) -> Option<Observation> {
    let layers = table.prototypes.layers();
    let made = layers.acting_nodes().map(|node| layers.choice(advised.pair(node)));
    let mut is_weighed = vec![false; table.graph.choice_count()];
    let mut best = (None, 0.0);
    for choice in made.chain(0..is_weighed.len()) {
        if std::mem::replace(&mut is_weighed[choice], true) {
            continue;
        }
        let own = information(table, weighing, choice);
        if own > best.1 * (1.0 + 1e-9) {
            best = (Some(choice), own);
        }
    }
    let choice = best.0?;
    let models = weighing.by_weight().filter(|&k| weighing.is_in(k)).take(MOST_PAIRED);
    let models: Vec<_> = models.map(|k| (k, chances(table, choice, k))).collect();
    // With the other rivals far behind, a model is out once the truth leads it by this much.
    let limit = libm::log((table.models.len() - 1) as f64) - libm::log(delta);
    let mut pairs = Vec::new();
    for (truth, true_chances) in &models {
        for (rival, rival_chances) in models.iter().filter(|(rival, _)| rival != truth) {
            let to_go = limit - (weighing.logs[*truth] - weighing.logs[*rival]);
            let weight = weighing.weights[*truth] * weighing.weights[*rival];
            pairs.push((needed(true_chances, rival_chances, to_go), weight));
        }
    }
    let longest = pairs.iter().map(|pair| pair.0).fold(1.0, f64::max);
    pairs.retain(|pair| pair.0 < NEVER);
    let (state, action) = ids(table, choice);
    let observations_for_all = (longest < NEVER).then_some(longest);
    Some(Observation { state, action, observations: median(pairs)?, observations_for_all })
}

fn chances(table: &Table, choice: usize, k: usize) -> Vec<f64> {
    let slots = 0..table.graph.successors(choice).len();
    slots.map(|slot| table.prototypes.kernels().probability(choice, k, slot)).collect()
}

/// The mutual information between a choice's outcome and the model, times the weight that is in.
fn information(table: &Table, weighing: &Weighing, choice: usize) -> f64 {
    let kernels = table.prototypes.kernels();
    let rows = weighing
        .still_in
        .iter()
        .map(|&k| (weighing.weights[k as usize], kernels.row(choice, k as usize)));
    let total: f64 = rows.clone().map(|(weight, _)| weight).sum();
    let mut mean = vec![0.0; table.graph.successors(choice).len()];
    for (weight, row) in rows.clone() {
        row.iter()
            .for_each(|entry| mean[entry.slot as usize] += weight / total * entry.probability);
    }
    let (mut information, mut differs) = (0.0, false);
    for (weight, row) in rows.filter(|&(weight, _)| weight > 0.0) {
        for entry in row {
            let (own, mean) = (entry.probability, mean[entry.slot as usize]);
            information += weight * own * libm::log(own / mean);
            differs |= (own - mean).abs() > SAME;
        }
    }
    if differs { information } else { 0.0 }
}

/// How many draws from `truth` it takes, on average, to gain `to_go` in log-likelihood on `rival`
/// or to show something that `rival` calls impossible, whichever is sooner.
fn needed(truth: &[f64], rival: &[f64], to_go: f64) -> f64 {
    let (mut gain, mut refuting) = (0.0, 0.0);
    for (&p, &q) in truth.iter().zip(rival).filter(|&(&p, &q)| p > 0.0 && (p - q).abs() > SAME) {
        if q == 0.0 {
            refuting += p;
        } else {
            gain += p * libm::log(p / q);
        }
    }
    let by_gain = if gain > 0.0 { to_go / gain } else { f64::INFINITY };
    by_gain.min(1.0 / refuting).ceil().max(1.0)
}

/// The least of some numbers that has over half of their weight at or below it.
fn median(mut weighted: Vec<(f64, f64)>) -> Option<f64> {
    weighted.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    // An even split goes to the larger number, so that the estimate errs on the long side.
    let mut to_go = weighted.iter().map(|own| own.1).sum::<f64>() / 2.0 * (1.0 + 1e-9);
    weighted.into_iter().find_map(|(number, weight)| {
        to_go -= weight;
        (to_go < 0.0).then_some(number)
    })
}

/// The groups, of two or more of `set`, whose chances are the same everywhere.
pub(super) fn inseparable(table: &Table, set: &[u32]) -> Vec<Vec<Label>> {
    let kernels = table.prototypes.kernels();
    let entries = |k: u32| {
        let rows = (0..table.graph.choice_count()).flat_map(move |c| kernels.row(c, k as usize));
        rows.map(|entry| (entry.slot, (entry.probability / SAME).round() as u64))
    };
    let mut groups: Vec<(u64, u32, Vec<Label>)> = Vec::new();
    for &k in set {
        let checksum = entries(k).fold(0_u64, |sum, (slot, chance)| {
            (sum ^ chance).wrapping_mul(0x0100_0000_01b3).wrapping_add(slot.into())
        });
        let id = table.models[k as usize].clone();
        match groups.iter_mut().find(|own| own.0 == checksum && entries(own.1).eq(entries(k))) {
            Some(group) => group.2.push(id),
            None => groups.push((checksum, k, vec![id])),
        }
    }
    groups.into_iter().map(|group| group.2).filter(|ids| ids.len() > 1).collect()
}
