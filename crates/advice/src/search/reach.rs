//! How likely each node is to be visited, at least and at most, whatever a plan does.

use super::subset::{ModelSubset, Rows};
use protomdp_core::mdp::{at_least, at_most};

/// For each node and member, a range that holds its chance of a visit under every allowed plan.
pub struct VisitBounds {
    pub least: Rows,
    pub most: Rows,
}

/// The least and the greatest of some chances of going to one node, and how many there were.
#[derive(Clone, Copy)]
struct Chances {
    least: f64,
    most: f64,
    count: usize,
}

impl Chances {
    const NONE: Self = Self { least: 1.0, most: 0.0, count: 0 };

    #[inline(always)]
    fn add(&mut self, least: f64, most: f64) {
        let (least, most) = (at_most(self.least, least), at_least(self.most, most));
        *self = Self { least, most, count: self.count + 1 };
    }

    /// The least of `count` chances, where those that were not added are 0.
    #[inline(always)]
    fn least_of(&self, count: usize) -> f64 {
        if self.count == count { self.least } else { 0.0 }
    }
}

/// What arrives at a node from the layer before.
#[derive(Clone, Copy)]
struct Inflow {
    /// Bounds on the inflow from each earlier node's least probability of a visit.
    least: f64,
    most: f64,
    /// The extra inflow if every earlier node had its greatest probability of a visit.
    unsure: f64,
    /// The range of transition probabilities from the nodes whose visit probability is not fixed.
    chances: Chances,
}

impl VisitBounds {
    /// A forward pass. In each layer, every node keeps its least probability, and the remaining
    /// mass goes wherever it makes a range widest.
    pub fn of(subset: &ModelSubset, allowed: &[bool]) -> Self {
        let (layers, kernels) = (subset.layers(), subset.prototypes.kernels());
        let (mut least, mut most, width) = (subset.starts(), subset.starts(), subset.members.len());
        let mut from_here: Box<[_]> = vec![Chances::NONE; layers.node_count()].into();
        let (mut inflows, mut reached) = (Vec::new(), Vec::new());
        for layer in 0..layers.depth() - 1 {
            let later = layers.nodes(layer + 1);
            for (member, &k) in subset.members.iter().enumerate() {
                let empty = Inflow { least: 0.0, most: 0.0, unsure: 0.0, chances: Chances::NONE };
                inflows.clear();
                inflows.resize(later.len(), empty);
                let (inflows, mut rest, mut unsure_nodes) = (inflows.as_mut_slice(), 1.0, 0);
                for node in layers.nodes(layer) {
                    let sure = least.numbers[node * width + member];
                    let unsure = most.numbers[node * width + member] - sure;
                    let mut actions = 0;
                    for pair in layers.pairs(node).filter(|&p| allowed[p] && sure + unsure > 0.0) {
                        let row = kernels.row(layers.choice(pair), k as usize);
                        let successors = layers.successors(pair);
                        for entry in row {
                            let next = successors[entry.slot as usize] as usize;
                            if from_here[next].count == 0 {
                                reached.push(next);
                            }
                            from_here[next].add(entry.probability, entry.probability);
                        }
                        subset.charge(1, row.len());
                        actions += 1;
                    }
                    subset.charge(reached.len() + 1, 0);
                    while let Some(next) = reached.pop() {
                        let own = std::mem::replace(&mut from_here[next], Chances::NONE);
                        let inflow = &mut inflows[next - later.start];
                        inflow.least += sure * own.least_of(actions);
                        inflow.most += sure * own.most;
                        if unsure > 0.0 {
                            inflow.unsure += unsure * own.most;
                            inflow.chances.add(own.least_of(actions), own.most);
                        }
                    }
                    (rest, unsure_nodes) = (rest - sure, unsure_nodes + usize::from(unsure > 0.0));
                }
                let rest = if unsure_nodes > 0 { at_least(rest, 0.0) } else { 0.0 };
                for (node, inflow) in later.clone().zip(&*inflows) {
                    let low = inflow.least + rest * inflow.chances.least_of(unsure_nodes);
                    let high = inflow.most + at_most(inflow.unsure, rest * inflow.chances.most);
                    least.numbers[node * width + member] = low;
                    most.numbers[node * width + member] = at_least(low, at_most(high, 1.0));
                }
            }
        }
        Self { least, most }
    }
}
