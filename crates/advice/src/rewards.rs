//! Moves show a model's chances and never its rewards, so it matters where the models differ.

use super::visits;
use protomdp_core::mdp::{Plan, are_distinct};
use protomdp_tables::Table;

/// How much of the disagreement among some models lies in their rewards, from 0 to 1.
///
/// Each model's Q is split into a reward part (what it pays above the models' mean for the same
/// moves) and a transition part (the rest). Backing up the models' mean values, this sums each
/// part's variance across models over all reachable pairs, and returns the reward part's share.
pub fn reward_share(table: &Table, set: &[u32]) -> f64 {
    let surpluses: Vec<_> =
        (0..table.payments.len()).map(|choice| surplus(table, choice, set)).collect();
    if surpluses.iter().flatten().all(|&surplus| surplus == 0.0) {
        return 0.0;
    }
    let prototypes = &table.prototypes;
    let (layers, count) = (prototypes.layers(), set.len() as f64);
    let (reached, mut variances) = (visits(prototypes, set, None), [0.0; 2]);
    Plan::new(layers).induct(layers, |layer, pair, values| {
        let parts = |member: usize| {
            let surplus = surpluses[layers.choice(pair)].get(member).unwrap_or(&0.0);
            let paid = layers.weight(layer) * surplus;
            [paid, prototypes.q(set[member] as usize, layer, pair, values) - paid]
        };
        // Measured from the first model's, so that large values do not swamp small differences.
        let (first, mut sums, mut squares) = (parts(0), [0.0; 2], [0.0; 2]);
        for own in (0..set.len()).map(parts) {
            for part in 0..2 {
                let gap = own[part] - first[part];
                sums[part] += gap;
                squares[part] += gap * gap;
            }
        }
        for part in (0..2).filter(|_| reached[layers.node(pair)] > 0.0) {
            variances[part] += (squares[part] - sums[part] * sums[part] / count).max(0.0);
        }
        first[0] + first[1] + (sums[0] + sums[1]) / count
    });
    let [rewards, chances] = variances;
    if rewards > 0.0 { rewards / (rewards + chances) } else { 0.0 }
}

/// For each model of a set, how much more it expects from a choice than it would if each move paid
/// the set's mean. It is empty if all models pay alike.
fn surplus(table: &Table, choice: usize, set: &[u32]) -> Vec<f64> {
    let (kernels, payments) = (table.prototypes.kernels(), &table.payments[choice]);
    if payments.is_empty() {
        return Vec::new();
    }
    let moves = |k: u32| {
        let own = &payments[kernels.entries_before(choice, k as usize)..];
        kernels.row(choice, k as usize).iter().zip(own)
    };
    let mut totals = vec![(0.0, 0.0); table.graph.successors(choice).len()];
    for (entry, paid) in set.iter().flat_map(|&k| moves(k)) {
        let (chance, sum) = &mut totals[entry.slot as usize];
        (*chance, *sum) = (*chance + entry.probability, *sum + entry.probability * paid);
    }
    let surplus = |&k: &u32| {
        moves(k).fold(0.0, |surplus, (entry, &paid)| {
            let (chance, sum) = totals[entry.slot as usize];
            let gap = if are_distinct(paid, sum / chance) { paid - sum / chance } else { 0.0 };
            surplus + entry.probability * gap
        })
    };
    set.iter().map(surplus).collect()
}
