use super::Layers;
use std::ops::Range;

/// Values this close count as equal, and the lowest index wins.
pub const TIE: f64 = 1e-9;

/// How far rounding may have moved a value. It grows with the value, unlike [`TIE`].
#[inline]
pub fn rounding(value: f64) -> f64 {
    TIE * value.abs().max(1.0)
}

/// Whether a value is below a bound by more than rounding.
#[inline]
pub fn falls_short(value: f64, bound: f64) -> bool {
    value < bound - rounding(bound)
}

/// Whether two numbers differ by more than rounding, however small they are.
pub fn are_distinct(a: f64, b: f64) -> bool {
    (a - b).abs() > TIE * a.abs().max(b.abs())
}

/// Each node's least or greatest value over all policies, as `pick` is `min` or `max`.
pub fn extreme_values(
    layers: &Layers,
    pick: fn(f64, f64) -> f64,
    q: impl Fn(usize, usize, &[f64]) -> f64,
) -> Vec<f64> {
    let mut values = layers.final_values();
    for layer in (0..layers.depth()).rev() {
        for node in layers.nodes(layer) {
            let qs = layers.pairs(node).map(|pair| q(layer, pair, &values));
            values[node] = qs.reduce(pick).unwrap_or(0.0);
        }
    }
    values
}

/// The index with the greatest score, and that score. Ties go to the lowest index.
#[inline(always)]
pub fn greedy(indices: Range<usize>, mut score: impl FnMut(usize) -> f64) -> (usize, f64) {
    // With one call, `score` is inlined even in a build for size.
    let mut best = (indices.start, f64::NEG_INFINITY);
    for index in indices {
        let value = score(index);
        if value > best.1 + TIE {
            best = (index, value);
        }
    }
    best
}

/// A deterministic policy: the pair taken at every acting node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Policy(Box<[u32]>);

impl Policy {
    /// The policy that takes the lowest action everywhere.
    pub fn lowest(layers: &Layers) -> Self {
        Self(layers.acting_nodes().map(|node| layers.pairs(node).start as u32).collect())
    }

    /// The pair taken at a node.
    #[inline(always)]
    pub fn pair(&self, node: usize) -> usize {
        self.0[node] as usize
    }

    /// Takes `pair`, which must be one of the node's own, at `node`.
    #[inline(always)]
    pub fn set(&mut self, node: usize, pair: usize) {
        self.0[node] = pair as u32;
    }

    /// The pair taken at each acting node.
    #[inline]
    pub fn pairs(&self) -> &[u32] {
        &self.0
    }

    #[inline]
    pub(super) fn pairs_mut(&mut self) -> &mut [u32] {
        &mut self.0
    }

    /// Becomes a copy of another policy of the same layers, without allocating.
    pub fn copy_from(&mut self, other: &Self) {
        self.0.copy_from_slice(&other.0);
    }
}

/// A policy with the value of every node. Replanning reuses its memory.
#[derive(Clone, Debug)]
pub struct Plan {
    /// What to do.
    pub policy: Policy,
    /// The value to go from each node.
    pub values: Vec<f64>,
}

impl Plan {
    /// A plan that has yet to be made.
    pub fn new(layers: &Layers) -> Self {
        Self { policy: Policy::lowest(layers), values: layers.final_values() }
    }

    /// Backward induction: from the last layer to the first, takes the pair with the greatest
    /// `q(layer, pair, values)`. Returns the value at the start.
    pub fn induct(&mut self, layers: &Layers, q: impl FnMut(usize, usize, &[f64]) -> f64) -> f64 {
        self.reinduct(layers, layers.depth() - 1, q)
    }

    /// Backward induction from layer `last`, for when `q` has not changed in the layers after it.
    pub fn reinduct(
        &mut self,
        layers: &Layers,
        last: usize,
        mut q: impl FnMut(usize, usize, &[f64]) -> f64,
    ) -> f64 {
        let values = &mut self.values[..];
        for layer in (0..last + 1).rev() {
            for node in layers.nodes(layer) {
                let (pair, value) = greedy(layers.pairs(node), |p| q(layer, p, values));
                self.policy.set(node, pair);
                values[node] = value;
            }
        }
        layers.start_value(&self.values)
    }

    /// Policy evaluation: a backward pass that updates the values and keeps the policy.
    pub fn evaluate(&mut self, layers: &Layers, q: impl Fn(usize, usize, &[f64]) -> f64) -> f64 {
        for layer in (0..layers.depth()).rev() {
            for node in layers.nodes(layer) {
                self.values[node] = q(layer, self.policy.pair(node), &self.values);
            }
        }
        layers.start_value(&self.values)
    }
}
