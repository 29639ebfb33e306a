//! Values one policy under many prototypes at once. Side by side in memory, they share each
//! lookup and go through vector instructions, and give the same bits as one at a time.

use crate::mdp::{Layers, Policy, Prototypes};

/// How many prototypes go together.
pub const BATCH: usize = 16;

/// One number for each prototype of a block.
type Batch = [f64; BATCH];

/// The prototypes in dense blocks of [`BATCH`].
#[derive(Debug)]
pub struct Batches {
    /// Per choice, the index of its reward in a block. Its successors' probabilities follow.
    starts: Vec<usize>,
    blocks: Vec<Vec<Batch>>,
}

impl Batches {
    /// `None` if the prototypes are too few, or their rows too sparse, to gain from it.
    pub fn new(prototypes: &Prototypes) -> Option<Self> {
        let (kernels, count) = (prototypes.kernels(), prototypes.count());
        let slots = prototypes.layers().slot_counts();
        let used = || (0..slots.len()).filter(|&choice| slots[choice] > 0);
        if count < 2 * BATCH || used().any(|c| slots[c] * count > 4 * kernels.entry_count(c)) {
            return None;
        }
        let (mut starts, mut size) = (vec![0; slots.len()], 0);
        for choice in used() {
            starts[choice] = size;
            size += 1 + slots[choice];
        }
        let mut blocks = vec![vec![[0.0; BATCH]; size]; count.div_ceil(BATCH)];
        for choice in used() {
            for k in 0..count {
                let own = &mut blocks[k / BATCH][starts[choice]..];
                own[0][k % BATCH] = kernels.reward(choice, k);
                for entry in kernels.row(choice, k) {
                    own[1 + entry.slot as usize][k % BATCH] = entry.probability;
                }
            }
        }
        Some(Self { starts, blocks })
    }

    /// The policy's value under each prototype of one block.
    pub fn evaluate(&self, layers: &Layers, policy: &Policy, block: usize) -> Batch {
        let mut later: Vec<Batch> = layers.final_rewards().iter().map(|&r| [r; BATCH]).collect();
        let mut values = Vec::new();
        for layer in (0..layers.depth()).rev() {
            let (weight, first_later) = (layers.weight(layer), layers.nodes(layer + 1).start);
            values.clear();
            for node in layers.nodes(layer) {
                let pair = policy.pair(node);
                let own = &self.blocks[block][self.starts[layers.choice(pair)]..];
                let mut sum = own[0].map(|reward| weight * reward);
                for (edge, chances) in layers.edges(pair).zip(&own[1..]) {
                    add_products(&mut sum, chances, &later[layers.next(edge) - first_later]);
                }
                values.push(sum);
            }
            std::mem::swap(&mut values, &mut later);
        }
        let mut sum = [0.0; BATCH];
        for (&chance, values) in layers.start().iter().zip(&later) {
            add_products(&mut sum, &[chance; BATCH], values);
        }
        sum
    }
}

#[inline(always)]
fn add_products(sum: &mut Batch, a: &Batch, b: &Batch) {
    for k in 0..BATCH {
        sum[k] += a[k] * b[k];
    }
}
