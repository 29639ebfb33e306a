use crate::Problem;
use crate::agents::{Candidates, Radius};
use crate::mdp::extremes;

/// Distances below this are rounding, not a difference between models.
const SAME: f64 = 1e-12;

/// The quantities in the paper's theorems, for one problem.
///
/// γ and h leave out pairs with only one possible successor, such as the grid's boundary, and
/// prototypes that equal the truth throughout a layer. With those in, h is always 0.
#[derive(Clone, Debug)]
pub struct TheoremBounds {
    /// Assumption 1's constant: the greatest ratio between one wrong prototype's distances from
    /// the truth at two pairs of a layer. Infinite if the assumption fails.
    pub gamma: f64,
    /// The least distance between a wrong prototype and the truth.
    pub h: f64,
    /// Whether a pair was left out of a layer that has a wrong prototype.
    pub left_out_pairs: bool,
    /// ln(3LT/δ).
    pub log_term: f64,
    /// The greatest true reward less the least. The theorems take it to be at most 1.
    pub reward_span: f64,
    /// The regret of playing the worst policy in every episode.
    pub greatest_regret: f64,
    /// Per layer, the wrong prototypes.
    pub wrong: Vec<Vec<u32>>,
    /// |S_l| for each of the L layers.
    sizes: Vec<f64>,
    states: f64,
    actions: f64,
    episodes: f64,
}

impl TheoremBounds {
    /// Measures γ and h against the problem's truth.
    pub fn new(problem: &Problem) -> Self {
        let (layers, truth) = (problem.layers(), &problem.truth);
        let (least, greatest) = truth.reward_range();
        let episodes = f64::from(problem.settings.episodes);
        let mut bounds = Self {
            gamma: 1.0,
            h: 2.0,
            left_out_pairs: false,
            log_term: Radius::new(layers, &problem.settings).log_term,
            reward_span: greatest - least,
            greatest_regret: episodes * (problem.optimal - truth.pessimal()),
            wrong: vec![Vec::new(); layers.depth()],
            sizes: (0..=layers.depth()).map(|layer| layers.nodes(layer).len() as f64).collect(),
            states: layers.node_count() as f64,
            actions: layers.acting_nodes().map(|node| layers.pairs(node).len()).max().unwrap_or(1)
                as f64,
            episodes,
        };
        for layer in 0..layers.depth() {
            let free: Vec<usize> =
                layers.layer_pairs(layer).filter(|&p| !layers.is_forced(p)).collect();
            for k in 0..problem.prototypes.count() {
                let distances = free.iter().map(|&pair| distance_from_truth(problem, pair, k));
                let (near, far) = extremes(distances);
                if far > 0.0 {
                    bounds.wrong[layer].push(k as u32);
                    bounds.gamma = bounds.gamma.max(far / near);
                    bounds.h = bounds.h.min(near);
                    bounds.left_out_pairs |= free.len() < layers.layer_pairs(layer).len();
                }
            }
        }
        bounds
    }

    /// Whether any prototype is wrong. If none is, γ and h mean nothing.
    pub fn applies(&self) -> bool {
        self.wrong.iter().any(|wrong| !wrong.is_empty())
    }

    /// L²γ·√(4|S||A| ln(3LT/δ)), which Theorems 1 and 2 share.
    fn rate(&self) -> f64 {
        let length = self.sizes.len() as f64;
        let root = (4.0 * self.states * self.actions * self.log_term).sqrt();
        length * length * self.gamma * root
    }

    /// Theorem 1's bound on the regret of a whole run, for rewards in [0, 1].
    pub fn regret_bound(&self) -> f64 {
        self.rate() * self.episodes.sqrt()
    }

    /// Theorem 2's episode from which the policy is within `epsilon`, for rewards in [0, 1].
    pub fn episodes_for(&self, epsilon: f64) -> f64 {
        (self.rate() / epsilon).powi(2)
    }

    /// Theorem 3's threshold as printed: 8|S|²|A| ln(3LT/δ) / h.
    pub fn printed_threshold(&self) -> f64 {
        8.0 * self.states * self.states * self.actions * self.log_term / self.h
    }

    /// A layer's threshold, as we read its proof: 16|S_l||S_{l+1}||A| ln(3LT/δ) / h².
    pub fn needed_threshold(&self, layer: usize) -> f64 {
        let sizes = self.sizes[layer] * self.sizes[layer + 1];
        16.0 * sizes * self.actions * self.log_term / (self.h * self.h)
    }

    /// The episode that dropped a layer's last wrong prototype, if all of them are gone.
    pub fn identified_at(&self, layer: usize, candidates: &Candidates) -> Option<u32> {
        let is_wrong = |k: &u32| self.wrong[layer].binary_search(k).is_ok();
        if candidates.of(layer).iter().any(is_wrong) {
            return None;
        }
        candidates.drops_in(layer).filter(|d| is_wrong(&d.prototype)).map(|d| d.episode).max()
    }
}

fn distance_from_truth(problem: &Problem, pair: usize, k: usize) -> f64 {
    let layers = problem.layers();
    let row = problem.prototypes.kernels().row(layers.choice(pair), k);
    // Two distributions differ by twice the mass that one has in excess of the other.
    let excess = row.iter().map(|entry| {
        let edge = layers.edges(pair).start + entry.slot as usize;
        (entry.probability - problem.truth.probability(edge)).max(0.0)
    });
    Some(2.0 * excess.sum::<f64>()).filter(|&distance| distance > SAME).unwrap_or(0.0)
}
