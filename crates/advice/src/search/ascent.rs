//! Coordinate ascent, after Su and Petrik's CADP, for any score that adds up over the models.

use super::subset::ModelSubset;
use protomdp_core::mdp::{Policy, at_least};

/// A node that is visited less than this is planned as if it were visited this often, so that a
/// plan makes sense even where it never goes.
const RARE: f64 = 1e-6;
/// A change must add this share to the score, or it may be only rounding.
const LEAST_GAIN: f64 = 1e-13;

/// One backward pass, which gives each node in turn the action that most raises the sum of
/// `score(member, value)`. The score must be concave in the value.
///
/// A change leaves the visits to its own and earlier layers as they were, so its effect is known
/// exactly. Returns the policy's value under each member, if anything changed.
pub fn sweep(
    subset: &ModelSubset,
    policy: &mut Policy,
    score: &dyn Fn(usize, f64) -> f64,
) -> Option<Vec<f64>> {
    let (layers, width) = (subset.layers(), subset.members.len());
    let (visits, mut worths) = subset.follow(policy);
    let (mut values, mut q, mut has_changed) = (subset.finals(), subset.action_rows(), false);
    let mut stakes = vec![0.0; width];
    for layer in (0..layers.depth()).rev() {
        for node in layers.nodes(layer) {
            let pairs = layers.pairs(node);
            for pair in pairs.clone() {
                subset.back_up(layer, pair, &values, &mut q[pair - pairs.start]);
            }
            let most = visits[node].iter().copied().fold(0.0, at_least);
            for (stake, &own) in stakes.iter_mut().zip(&visits[node]) {
                *stake = if most > 0.0 { own / most * at_least(most, RARE) } else { RARE };
            }
            let held = policy.pair(node) - pairs.start;
            let total = |action: usize| {
                let (new, old) = (&q[action], &q[held]);
                let moved = |i: usize| score(i, worths[i] + stakes[i] * (new[i] - old[i]));
                (0..width).fold(0.0, |sum, i| sum + moved(i))
            };
            let mut best = (held, total(held));
            for action in (0..pairs.len()).filter(|&action| action != held) {
                let own = total(action);
                if own > best.1 + LEAST_GAIN * best.1.abs() {
                    best = (action, own);
                }
            }
            if best.0 != held {
                for (i, worth) in worths.iter_mut().enumerate() {
                    *worth += visits[node][i] * (q[best.0][i] - q[held][i]);
                }
                policy.set(node, pairs.start + best.0);
                has_changed = true;
            }
            values[node].copy_from_slice(&q[best.0]);
            subset.charge(pairs.len() * width, 0);
        }
    }
    has_changed.then(|| subset.start_values(&values))
}
