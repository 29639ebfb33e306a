use super::batches::{BATCH, Batches};
use crate::mdp::{Plan, Policy, Prototypes};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

/// The optimal policy of each of some prototypes, then the robust policy over them, with repeats
/// left out; and W(i, k), the value of policy i if prototype k is true in every layer.
#[derive(Debug)]
pub struct PolicyMenu {
    prototypes: Arc<Prototypes>,
    /// The distinct policies, in order of first appearance.
    pub policies: Vec<Policy>,
    /// The index in `policies` of each member's optimal policy, and last of the robust policy.
    places: Vec<u32>,
    /// Each member's optimal value, and last the robust value.
    planned: Vec<f64>,
    /// A cache of W, K values to a policy. Atomic, so that copies of an agent can share it.
    values: Vec<AtomicU64>,
    batches: OnceLock<Option<Batches>>,
}

/// The bits of a NaN, which no value is.
const UNKNOWN: u64 = u64::MAX;

const MAX_MODELS: usize = 2_000;
/// The greatest prototypes × (nodes + transitions of one layer's graph), which bounds memory.
const MAX_SIZE: u64 = 30_000_000;
/// The most probabilities that filling the whole table may read.
const MAX_WORK: u64 = 100_000_000_000;

/// A size limit that some prototypes exceed. The message is written to follow an agent's name.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Oversize(pub String);

impl PolicyMenu {
    /// Says which limit the menu of these prototypes would pass, without making it.
    pub fn check_size(prototypes: &Prototypes) -> Result<(), Oversize> {
        let (layers, count) = (prototypes.layers(), prototypes.count());
        let size = (layers.node_count() + layers.slot_counts().iter().sum::<usize>()) as u64;
        let entries = |pair| prototypes.kernels().entry_count(layers.choice(pair)) as u64;
        let row = layers.acting_nodes().filter_map(|node| layers.pairs(node).map(entries).max());
        let table = |limit, what| {
            Err(Oversize(format!(
                "values every model's policy under every model, and {count} models over {} moves \
                 pass its limit of {limit} {what}; use fewer of either",
                layers.depth()
            )))
        };
        if count > MAX_MODELS {
            Err(Oversize(format!("takes at most {MAX_MODELS} models, not {count}")))
        } else if count as u64 * size > MAX_SIZE {
            table(MAX_SIZE, "numbers held")
        } else if count as u64 * row.sum::<u64>() > MAX_WORK {
            table(MAX_WORK, "probabilities read")
        } else {
            Ok(())
        }
    }

    /// The menu of a non-empty set of prototypes.
    pub fn new(prototypes: Arc<Prototypes>, set: &[u32]) -> Self {
        let layers = prototypes.layers();
        let (mut policies, mut checksums) = (Vec::new(), Vec::new());
        let (mut places, mut planned) = (Vec::new(), Vec::new());
        for trusted in set.chunks(1).chain([set]) {
            let (plan, value) = prototypes.robust(trusted);
            planned.push(value);
            let checksum = layers.acting_nodes().fold(0_u32, |sum, node| {
                sum.wrapping_mul(31).wrapping_add(plan.policy.pair(node) as u32)
            });
            let is_same = |&i: &usize| checksums[i] == checksum && policies[i] == plan.policy;
            let place = (0..policies.len()).find(is_same).unwrap_or(policies.len());
            if place == policies.len() {
                policies.push(plan.policy);
                checksums.push(checksum);
            }
            places.push(place as u32);
        }
        let cells = policies.len() * prototypes.count();
        let values = (0..cells).map(|_| AtomicU64::new(UNKNOWN)).collect();
        Self { prototypes, policies, places, planned, values, batches: OnceLock::new() }
    }

    /// The index in `policies` of the optimal policy of the set's member number `member`.
    pub fn own(&self, member: usize) -> usize {
        self.places[member] as usize
    }

    /// The optimal value of the set's member number `member`.
    pub fn optimal(&self, member: usize) -> f64 {
        self.planned[member]
    }

    /// The index in `policies` of the robust policy.
    pub fn robust(&self) -> usize {
        self.own(self.places.len() - 1)
    }

    /// W(`policy`, `k`). If it is not yet known, it is worked out in `scratch`.
    #[inline]
    pub fn value(&self, policy: usize, k: usize, scratch: &mut Plan) -> f64 {
        let cell = &self.values[policy * self.prototypes.count() + k];
        if cell.load(Relaxed) == UNKNOWN {
            cell.store(self.evaluate(&self.policies[policy], k, scratch).to_bits(), Relaxed);
        }
        f64::from_bits(cell.load(Relaxed))
    }

    /// [`value`](Self::value), computed in batches for a caller that will want most other `k` too.
    pub fn value_of_many(&self, policy: usize, k: usize, scratch: &mut Plan) -> f64 {
        let (layers, count) = (self.prototypes.layers(), self.prototypes.count());
        let batches = self.batches.get_or_init(|| Batches::new(&self.prototypes));
        let row = &self.values[policy * count..][..count];
        if let Some(batches) = batches.as_ref().filter(|_| row[k].load(Relaxed) == UNKNOWN) {
            let values = batches.evaluate(layers, &self.policies[policy], k / BATCH);
            for (cell, value) in row[k - k % BATCH..].iter().zip(values) {
                cell.store(value.to_bits(), Relaxed);
            }
        }
        self.value(policy, k, scratch)
    }

    /// Copies `policy` into `plan` and evaluates it under prototype `k`. Returns the start's value.
    pub fn evaluate(&self, policy: &Policy, k: usize, plan: &mut Plan) -> f64 {
        plan.policy.copy_from(policy);
        self.prototypes.evaluate(plan, k)
    }
}
