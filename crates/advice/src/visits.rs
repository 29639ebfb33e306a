//! Where a process can go under some of the models.

use protomdp_core::mdp::{Policy, Prototypes, at_least, at_most};

/// A floor on positive probabilities, so that none underflows to 0.
const FAINTEST: f64 = 1e-200;

/// For each node, its chance of a visit under a policy, summed over some models. With no policy,
/// a number that is above 0 where any policy can go.
pub fn visits(prototypes: &Prototypes, set: &[u32], policy: Option<&Policy>) -> Vec<f64> {
    let (layers, kernels) = (prototypes.layers(), prototypes.kernels());
    let mut total = vec![0.0; layers.node_count()];
    for &k in set {
        let mut own = layers.start().to_vec();
        own.resize(total.len(), 0.0);
        for node in layers.acting_nodes() {
            if own[node] == 0.0 {
                continue;
            }
            let here = at_most(own[node], 1.0);
            total[node] += here;
            let taken = policy.map(|policy| policy.pair(node));
            for pair in taken.map_or(layers.pairs(node), |pair| pair..pair + 1) {
                let next = layers.successors(pair);
                for entry in kernels.row(layers.choice(pair), k as usize) {
                    own[next[entry.slot as usize] as usize] +=
                        at_least(here * entry.probability, FAINTEST);
                }
            }
        }
    }
    total
}
