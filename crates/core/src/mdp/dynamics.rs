use super::{Counts, Layers, Plan, TIE, at_least, at_most, span};
use std::ops::Range;
use std::sync::Arc;

/// One reward and one distribution for every pair, laid out for backing up in every episode.
/// Both layouts add in the same order, so they give the same numbers.
#[derive(Clone, Debug)]
pub enum Dynamics {
    /// Every node has two actions, which share at most two successors, as on a grid.
    Binary(Box<[Node]>),
    Sparse {
        layers: Arc<Layers>,
        rewards: Box<[f64]>,
        probabilities: Box<[f64]>,
    },
}

/// Both actions side by side, so that one vector instruction serves the two.
#[derive(Clone, Debug)]
#[repr(align(16))]
pub struct Node {
    rewards: [f64; 2],
    /// By edge, then action. A missing second edge has probability 0.
    probabilities: [[f64; 2]; 2],
    next: [u32; 2],
    /// By action.
    first_edges: [u32; 2],
}

impl Node {
    #[inline(always)]
    fn q(&self, values: &[f64]) -> [f64; 2] {
        let ([p, q], [a, b]) = (self.probabilities, self.next);
        let (a, b) = (values[a as usize], values[b as usize]);
        // A build for size does not auto-vectorise this.
        #[cfg(target_feature = "simd128")]
        {
            use std::arch::wasm32::{f64x2, f64x2_add, f64x2_extract_lane, f64x2_mul, f64x2_splat};
            let times = |[x, y]: [f64; 2], value| f64x2_mul(f64x2(x, y), f64x2_splat(value));
            let rewards = f64x2(self.rewards[0], self.rewards[1]);
            let both = f64x2_add(f64x2_add(rewards, times(p, a)), times(q, b));
            [f64x2_extract_lane::<0>(both), f64x2_extract_lane::<1>(both)]
        }
        #[cfg(not(target_feature = "simd128"))]
        [self.rewards[0] + p[0] * a + q[0] * b, self.rewards[1] + p[1] * a + q[1] * b]
    }

    #[inline(always)]
    fn set(&mut self, action: usize, reward: f64, [first, second]: [f64; 2]) {
        self.rewards[action] = reward;
        (self.probabilities[0][action], self.probabilities[1][action]) = (first, second);
    }
}

impl Dynamics {
    /// Every pair pays `reward` and leads nowhere, until it is [`set`](Self::set).
    pub fn new(layers: &Arc<Layers>, reward: f64) -> Self {
        let binary = |node| {
            let (pairs, next) = (layers.pairs(node), layers.successors(layers.pairs(node).start));
            (pairs.len() == 2 && next.len() <= 2 && next == layers.successors(pairs.end - 1)).then(
                || Node {
                    rewards: [reward; 2],
                    probabilities: [[0.0; 2]; 2],
                    next: [next[0], next[next.len() - 1]],
                    first_edges: [pairs.start, pairs.end - 1]
                        .map(|pair| layers.edges(pair).start as u32),
                },
            )
        };
        match layers.acting_nodes().map(binary).collect() {
            Some(nodes) => Self::Binary(nodes),
            None => Self::Sparse {
                layers: layers.clone(),
                rewards: vec![reward; layers.pair_count()].into(),
                probabilities: vec![0.0; layers.edge_count()].into(),
            },
        }
    }

    /// Gives a pair its reward, and a probability for each of its edges.
    pub fn set(&mut self, pair: usize, reward: f64, distribution: &[f64]) {
        match self {
            Self::Binary(nodes) => {
                let both = [0, 1].map(|edge| distribution.get(edge).copied().unwrap_or(0.0));
                nodes[pair / 2].set(pair % 2, reward, both);
            }
            Self::Sparse { layers, rewards, probabilities } => {
                rewards[pair] = reward;
                probabilities[layers.edges(pair)].copy_from_slice(distribution);
            }
        }
    }

    /// Gives a visited pair its reward, and its observed frequencies as probabilities. `per_visit`
    /// is 1 over its visits.
    #[inline(always)]
    pub fn estimate(&mut self, pair: usize, reward: f64, counts: &Counts, per_visit: f64) {
        let visits = counts.visits(pair);
        let frequency = |seen: u32| f64::from(seen) * per_visit;
        match self {
            Self::Binary(nodes) => {
                let node = &mut nodes[pair / 2];
                let edge = node.first_edges[pair % 2] as usize;
                let first = counts.arrivals(edge..edge + 1)[0];
                node.set(pair % 2, reward, [frequency(first), frequency(visits - first)]);
            }
            Self::Sparse { layers, rewards, probabilities } => {
                rewards[pair] = reward;
                let seen = counts.arrivals(layers.edges(pair));
                for (probability, &seen) in probabilities[layers.edges(pair)].iter_mut().zip(seen) {
                    *probability = frequency(seen);
                }
            }
        }
    }

    /// r + P·V for a pair.
    #[inline(always)]
    pub fn q(&self, pair: usize, values: &[f64]) -> f64 {
        match self {
            Self::Binary(nodes) => {
                let (Node { rewards, probabilities: [p, q], next: [a, b], .. }, action) =
                    (&nodes[pair / 2], pair % 2);
                rewards[action] + p[action] * values[*a as usize] + q[action] * values[*b as usize]
            }
            Self::Sparse { layers, rewards, probabilities } => {
                let [_, first_edge, next] = layers.arrays();
                backed_up(rewards[pair], span(first_edge, pair), probabilities, next, values)
            }
        }
    }

    /// Backward induction with V = min(max Q, `cap`).
    #[inline(always)]
    pub fn induct(&self, Plan { policy, values }: &mut Plan, cap: f64) {
        let values = &mut values[..];
        match self {
            Self::Binary(nodes) => {
                // Slices of equal length need no bounds check at each node.
                let (taken, mut index) = (&mut policy.pairs_mut()[..nodes.len()], nodes.len());
                assert!(index < values.len());
                let mut pair = 2 * index as u32;
                while index > 0 {
                    (index, pair) = (index - 1, pair - 2);
                    let [first, second] = nodes[index].q(values);
                    taken[index] = pair | u32::from(second > first + TIE);
                    values[index] = at_most(cap, at_least(first, second));
                }
            }
            Self::Sparse { layers, rewards, probabilities } => {
                let ([first_pair, first_edge, next], taken) = (layers.arrays(), policy.pairs_mut());
                let mut node = taken.len();
                while node > 0 {
                    node -= 1;
                    let Range { start: mut pair, end } = span(first_pair, node);
                    let (mut best, mut chosen, mut greatest) =
                        (f64::NEG_INFINITY, pair, f64::NEG_INFINITY);
                    // Nothing beats an untried pair, whose value is infinite.
                    while pair < end && best < f64::INFINITY {
                        let edges = span(first_edge, pair);
                        let q = backed_up(rewards[pair], edges, probabilities, next, values);
                        if q > best + TIE {
                            (best, chosen) = (q, pair);
                        }
                        (greatest, pair) = (at_least(greatest, q), pair + 1);
                    }
                    (taken[node], values[node]) = (chosen as u32, at_most(greatest, cap));
                }
            }
        }
    }
}

/// `reward` + P·V over some edges, in a plain loop, which a build for size still inlines.
#[inline(always)]
fn backed_up(
    reward: f64,
    edges: Range<usize>,
    probabilities: &[f64],
    next: &[u32],
    values: &[f64],
) -> f64 {
    let (mut q, mut edge) = (reward, edges.start);
    while edge < edges.end {
        q += probabilities[edge] * values[next[edge] as usize];
        edge += 1;
    }
    q
}
