//! The sets of plans that the search has yet to rule out, within a fixed amount of memory.

use protomdp_core::mdp::{Layers, Policy};
use std::cmp::Ordering;
use std::collections::BinaryHeap;

/// A branch-and-bound subproblem: all the plans that take only the `allowed` pairs.
#[derive(Clone, Debug)]
pub struct Branch {
    /// An upper bound on the score of every plan in the branch.
    pub bound: f64,
    pub allowed: Box<[bool]>,
    /// A promising plan in the branch.
    pub guess: Policy,
    /// For the cautious plan, the mix of the subset's models to bound next. No plan's worst value
    /// is above its mean under any mix.
    pub mix: Vec<f64>,
}

impl Branch {
    /// Whether a node has more than one pair left.
    pub fn is_open(&self, layers: &Layers, node: usize) -> bool {
        layers.pairs(node).filter(|&pair| self.allowed[pair]).count() > 1
    }

    /// Makes the guess take an allowed pair at a node. Says whether the node has any.
    pub fn mend(&mut self, layers: &Layers, node: usize) -> bool {
        let mut pairs = [self.guess.pair(node)].into_iter().chain(layers.pairs(node));
        pairs.find(|&pair| self.allowed[pair]).map(|pair| self.guess.set(node, pair)).is_some()
    }

    /// Keeps the plans that agree with the guess at an open node, and returns the others.
    pub fn split(&mut self, layers: &Layers, node: usize) -> Self {
        let (mut others, kept) = (self.clone(), self.guess.pair(node));
        layers.pairs(node).for_each(|pair| self.allowed[pair] = pair == kept);
        others.allowed[kept] = false;
        others.mend(layers, node);
        others
    }
}

impl Ord for Branch {
    fn cmp(&self, other: &Self) -> Ordering {
        self.bound.total_cmp(&other.bound)
    }
}

impl PartialOrd for Branch {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Branch {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Branch {}

/// The open branches. The search is best-first until half of the memory is used, then depth-first.
/// Once all of it is used, a new branch is dropped and only its bound is kept.
#[derive(Debug)]
pub struct Frontier {
    /// The bytes that the heap may take, and so may the stack.
    half: usize,
    heap: BinaryHeap<Branch>,
    stack: Vec<Branch>,
    forgotten: f64,
}

impl Frontier {
    pub fn new(bytes: usize) -> Self {
        let forgotten = f64::NEG_INFINITY;
        Self { half: bytes / 2, heap: BinaryHeap::new(), stack: Vec::new(), forgotten }
    }

    pub fn push(&mut self, branch: Branch) {
        // Not `size_of`, which would make the answer depend on the platform.
        let bytes =
            160 + branch.allowed.len() + 4 * branch.guess.pairs().len() + 8 * branch.mix.len();
        if self.heap.len() <= self.half / bytes {
            self.heap.push(branch);
        } else if self.stack.len() <= self.half / bytes {
            self.stack.push(branch);
        } else {
            self.forgotten = self.forgotten.max(branch.bound);
        }
    }

    /// The next branch whose bound is above a score.
    pub fn pop_above(&mut self, score: f64) -> Option<Branch> {
        let mut all = std::iter::from_fn(|| self.stack.pop().or_else(|| self.heap.pop()));
        all.find(|branch| branch.bound > score)
    }

    /// An upper bound on the score of every plan not yet ruled out.
    pub fn bound(&self) -> f64 {
        let held = self.stack.iter().chain(self.heap.peek());
        held.fold(self.forgotten, |bound, branch| bound.max(branch.bound))
    }
}
