//! Upper bounds on all the plans of a branch. Each also prunes actions that cannot beat the best.
//!
//! Give every node any value V under each model, and let A = r + P·V − V for each pair. A plan is
//! then worth exactly V at the start, plus the sum over nodes of its chance of a visit times its A
//! there. That chance lies within the node's [`VisitBounds`], so each node adds at most a known amount,
//! and the bound is true whatever V is.

use super::frontier::Branch;
use super::reach::VisitBounds;
use super::subset::{ModelSubset, Rows};
use protomdp_core::mdp::{at_least, at_most};

/// Added to weights and visit probabilities, so that those of 0 still break ties.
const FAINT: f64 = 1e-9;

/// A bound on the worst value: each model follows the allowed plan that is best for it alone.
/// This is the wait-and-see bound of Steimle, Ahluwalia, Kamdar and Denton.
pub fn apart(subset: &ModelSubset, branch: &mut Branch, reach: &VisitBounds, to_beat: f64) -> f64 {
    let (layers, allowed) = (subset.layers(), &mut branch.allowed);
    let (mut values, mut q) = (subset.finals(), vec![0.0; subset.members.len()]);
    for layer in (0..layers.depth()).rev() {
        for node in layers.nodes(layer) {
            values[node].fill(f64::NEG_INFINITY);
            for pair in layers.pairs(node).filter(|&pair| allowed[pair]) {
                subset.back_up(layer, pair, &values, &mut q);
                raise(&mut values[node], &q);
            }
        }
    }
    let optima = subset.start_values(&values);
    let bound = optima.iter().copied().fold(f64::INFINITY, at_most);
    for layer in (0..layers.depth()).filter(|_| bound > to_beat) {
        for node in layers.nodes(layer) {
            let (sure, best) = (&reach.least[node], &values[node]);
            if !branch.is_open(layers, node) || sure.iter().all(|&chance| chance == 0.0) {
                continue;
            }
            for pair in layers.pairs(node) {
                if branch.allowed[pair] {
                    subset.back_up(layer, pair, &values, &mut q);
                    let can_win = |i: usize| optima[i] + sure[i] * (q[i] - best[i]) > to_beat;
                    branch.allowed[pair] = (0..q.len()).all(can_win);
                }
            }
            if !branch.mend(layers, node) {
                return to_beat;
            }
        }
    }
    bound
}

/// A bound on a weighted sum of values, which counts what it costs the models to share one plan.
///
/// It sets the branch's guess to each node's best action under the last guess's visit
/// probabilities. Where that action is best for all probabilities within [`VisitBounds`], V is its value
/// and the node adds no slack. Elsewhere V moves towards each model's own best value. Also returns,
/// for each node, the models' weighted loss from following the guess.
pub fn together(
    subset: &ModelSubset,
    branch: &mut Branch,
    reach: &VisitBounds,
    weights: &[f64],
    to_beat: f64,
) -> (f64, Vec<f64>) {
    let (layers, (visits, _)) = (subset.layers(), subset.follow(&branch.guess));
    let (mut values, mut q, mut best) = (subset.finals(), subset.action_rows(), weights.to_vec());
    let (mut bound, mut losses) = (0.0, vec![0.0; layers.acting_nodes().len()]);
    // How far the bound would fall if each pair had to be taken.
    let mut falls = vec![0.0; layers.pair_count()];
    let (mut pairs, mut gains) = (Vec::new(), vec![0.0; weights.len()]);
    for layer in (0..layers.depth()).rev() {
        for node in layers.nodes(layer) {
            pairs.clear();
            pairs.extend(layers.pairs(node).filter(|&pair| branch.allowed[pair]));
            best.fill(f64::NEG_INFINITY);
            for (row, &pair) in pairs.iter().enumerate() {
                subset.back_up(layer, pair, &values, &mut q[row]);
                raise(&mut best, &q[row]);
            }
            values[node].copy_from_slice(&best);
            if pairs.len() == 1 {
                continue;
            }
            subset.charge(2 * pairs.len() * weights.len(), 0);
            let (least, most) = (&reach.least[node], &reach.most[node]);
            let (visits, first_equivalent, gains) =
                (&visits[node], &subset.first_equivalent[..], &mut gains[..]);
            let mut here =
                Node { weights, least, most, visits, q: &q, best: &best, first_equivalent, gains };
            let (guess, loss) = here.least_loss(pairs.len());
            let rise = here.rise(guess, pairs.len(), loss);
            for (value, own) in values[node].iter_mut().zip(&q[guess]) {
                *value = own + rise * (*value - own);
            }
            let mut added = f64::NEG_INFINITY;
            for (row, &pair) in pairs.iter().enumerate() {
                falls[pair] = here.most_added(row, &values[node]);
                added = at_least(added, falls[pair]);
            }
            pairs.iter().for_each(|&pair| falls[pair] = added - falls[pair]);
            branch.guess.set(node, pairs[guess]);
            (bound, losses[node]) = (bound + added, loss);
        }
    }
    bound += super::dot(weights, &subset.start_values(&values));
    if bound > to_beat {
        for (is_allowed, fall) in branch.allowed.iter_mut().zip(falls) {
            *is_allowed &= bound - fall > to_beat;
        }
        // Each node has a pair whose fall is 0, so no node loses all its pairs.
        layers.acting_nodes().for_each(|node| _ = branch.mend(layers, node));
    }
    (bound, losses)
}

#[inline(always)]
fn raise(values: &mut [f64], to: &[f64]) {
    for i in 0..values.len() {
        values[i] = at_least(values[i], to[i]);
    }
}

/// One node, with a number for each member in every slice.
struct Node<'a> {
    weights: &'a [f64],
    least: &'a [f64],
    most: &'a [f64],
    visits: &'a [f64],
    /// A row for each allowed action.
    q: &'a Rows,
    /// Each member's greatest Q over the allowed actions.
    best: &'a [f64],
    first_equivalent: &'a [usize],
    /// Scratch space for sums, all zeros between calls.
    gains: &'a mut [f64],
}

impl Node<'_> {
    /// The action by which the models lose least against their own best, and that loss.
    fn least_loss(&self, actions: usize) -> (usize, f64) {
        let mut found = (0, f64::INFINITY);
        for action in 0..actions {
            let (q, mut loss) = (&self.q[action], 0.0);
            for (i, own) in q.iter().enumerate() {
                let visits = self.visits[i] + FAINT * (self.most[i] + FAINT);
                loss += (self.weights[i] + FAINT) * visits * (self.best[i] - own);
            }
            if loss < found.1 {
                found = (action, loss);
            }
        }
        found
    }

    /// The most that an action can add to the bound, if the node has these values.
    fn most_added(&mut self, action: usize, values: &[f64]) -> f64 {
        let (q, mut sum) = (&self.q[action], 0.0);
        for i in (0..q.len()).rev() {
            // Models with equal transitions have equal visits, so their gains and losses offset.
            self.gains[self.first_equivalent[i]] += self.weights[i] * (q[i] - values[i]);
            let gain = std::mem::take(&mut self.gains[i]);
            sum += at_least(gain * self.least[i], gain * self.most[i]);
        }
        sum
    }

    /// How far to move V from the guess's Q to each model's best Q, from 0 to 1. Moving loosens the
    /// bound for the guess and tightens it for other actions, so this stops near the last crossing.
    fn rise(&mut self, guess: usize, actions: usize, loss: f64) -> f64 {
        let own_at_top = loss + self.most_added(guess, self.best);
        let mut rise = 0.0;
        for rival in (0..actions).filter(|&action| action != guess) {
            let at_foot = self.most_added(rival, &self.q[guess]);
            if at_foot > 0.0 {
                let at_top = loss + self.most_added(rival, self.best);
                if at_top < at_foot {
                    rise = at_least(rise, at_foot / (at_foot + at_least(own_at_top - at_top, 0.0)));
                }
            }
        }
        rise
    }
}
