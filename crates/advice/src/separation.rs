//! What to observe next, to tell apart the models that are in.

use super::weighing::Weighing;
use super::{ids, visits};
use protomdp_core::mdp::{Kernels, Policy};
use protomdp_tables::Label;
use protomdp_tables::Table;
use serde::Serialize;

/// Each model is compared with at most this many of the likeliest, and fewer if that would read
/// more than `MOST_READ` probabilities.
const MOST_SUPPOSED: usize = 100;
const MOST_READ: usize = 10_000_000;
/// Chances that differ by less than this are the same but for rounding.
const SAME: f64 = 1e-12;
/// More observations than this is as good as never.
const NEVER: f64 = 1e15;

/// The state and action whose outcome says most about which model is true.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Observation {
    /// The state.
    pub state: Label,
    /// The action.
    pub action: Option<Label>,
    /// Roughly how many more observations would let the true model rule out a typical rival: the
    /// weighted median over the pairs of models that differ there.
    pub observations: f64,
    /// The observations needed for the hardest pair of models, unless some pair does not differ.
    pub observations_for_all: Option<f64>,
    /// Whether the cautious plan ever takes the action in the state.
    pub advised: bool,
}

/// The choices that some plan can make, if each model is true. A model that is out has none.
pub(super) struct Possible(Vec<Vec<bool>>);

impl Possible {
    pub fn of(table: &Table, still_in: &[u32]) -> Self {
        let mut all = vec![Vec::new(); table.models.len()];
        still_in.iter().for_each(|&k| all[k as usize] = choices_made(table, &[k], None));
        Self(all)
    }

    fn has(&self, choice: usize, k: usize) -> bool {
        self.0[k].get(choice) == Some(&true)
    }
}

/// Whether a policy makes each choice, or any policy can, if one of a set of models is true.
fn choices_made(table: &Table, set: &[u32], policy: Option<&Policy>) -> Vec<bool> {
    let (layers, visits) = (table.prototypes.layers(), visits(&table.prototypes, set, policy));
    let mut is_made = vec![false; table.graph.choice_count()];
    for pair in 0..layers.pair_count() {
        let node = layers.node(pair);
        is_made[layers.choice(pair)] |=
            visits[node] > 0.0 && policy.is_none_or(|own| own.pair(node) == pair);
    }
    is_made
}

/// The most informative choice to observe. A choice separates only the models under which it can be
/// made. Ties go to a choice that `plan` makes anyway.
pub(super) fn best_observation(
    table: &Table,
    weighing: &Weighing,
    possible: &Possible,
    plan: &Policy,
    delta: f64,
) -> Option<Observation> {
    let is_made = choices_made(table, &weighing.still_in, Some(plan));
    let mut best = (None, 0.0);
    let (made, others): (Vec<usize>, Vec<usize>) = (0..is_made.len()).partition(|&c| is_made[c]);
    for choice in made.into_iter().chain(others) {
        let own = information(table, weighing, possible, choice);
        if own > best.1 * (1.0 + 1e-9) {
            best = (Some(choice), own);
        }
    }
    let (choice, kernels) = (best.0?, table.prototypes.kernels());
    let supposed = (MOST_READ / kernels.entry_count(choice)).clamp(1, MOST_SUPPOSED);
    // With the other rivals far behind, a model is out once the truth leads it by this much.
    let limit = libm::log((table.models.len() - 1) as f64) - libm::log(delta);
    let (mut models, others): (Vec<usize>, Vec<usize>) =
        weighing.likeliest().partition(|&k| possible.has(choice, k));
    models.extend(others);
    let mut pairs = Vec::new();
    let mut add = |truth: usize, rival: usize| {
        let to_go = limit - (weighing.logs[truth] - weighing.logs[rival]);
        let weight = weighing.shares[truth] * weighing.shares[rival];
        let can_tell = possible.has(choice, truth) && possible.has(choice, rival);
        pairs.push((
            if can_tell { needed(kernels, choice, [truth, rival], to_go) } else { NEVER },
            weight,
        ));
    };
    for (place, &first) in models.iter().enumerate().take(supposed) {
        for &second in &models[place + 1..] {
            add(first, second);
            add(second, first);
        }
    }
    let longest = pairs.iter().map(|pair| pair.0).fold(1.0, f64::max);
    pairs.retain(|pair| pair.0 < NEVER);
    let (state, action) = ids(table, choice);
    Some(Observation {
        state,
        action,
        observations: median(pairs)?,
        observations_for_all: (longest < NEVER).then_some(longest),
        advised: is_made[choice],
    })
}

/// The mutual information between a choice's outcome and the model, times the weight that is in.
fn information(table: &Table, weighing: &Weighing, possible: &Possible, choice: usize) -> f64 {
    let kernels = table.prototypes.kernels();
    let rows = weighing
        .still_in
        .iter()
        .filter(|&&k| possible.has(choice, k as usize))
        .map(|&k| (weighing.shares[k as usize], kernels.row(choice, k as usize)));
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
fn needed(kernels: &Kernels, choice: usize, [truth, rival]: [usize; 2], to_go: f64) -> f64 {
    let (mut gain, mut refuting) = (0.0, 0.0);
    for entry in kernels.row(choice, truth) {
        let (p, q) = (entry.probability, kernels.probability(choice, rival, entry.slot as usize));
        if (p - q).abs() <= SAME {
            continue;
        } else if q == 0.0 {
            refuting += p;
        } else {
            gain += p * libm::log(p / q);
        }
    }
    let by_gain = if gain > 0.0 { to_go / gain } else { f64::INFINITY };
    by_gain.min(1.0 / refuting).ceil().max(1.0)
}

/// The weighted median of (number, weight) pairs.
fn median(mut weighted: Vec<(f64, f64)>) -> Option<f64> {
    weighted.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    // An even split goes to the larger number, so that the estimate errs on the long side.
    let mut to_go = weighted.iter().map(|own| own.1).sum::<f64>() / 2.0 * (1.0 + 1e-9);
    weighted.into_iter().find_map(|(number, weight)| {
        to_go -= weight;
        (to_go < 0.0).then_some(number)
    })
}

/// The groups, of two or more of `set`, that have the same chances wherever they can go.
pub(super) fn inseparable(table: &Table, set: &[u32], possible: &Possible) -> Vec<Vec<Label>> {
    let first_equivalent =
        table.prototypes.kernels().first_equivalent(&|choice, k| possible.has(choice, k));
    let mut groups = vec![Vec::new(); first_equivalent.len()];
    set.iter()
        .for_each(|&k| groups[first_equivalent[k as usize]].push(table.models[k as usize].clone()));
    groups.retain(|ids| ids.len() > 1);
    groups
}
