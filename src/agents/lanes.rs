//! Values one policy under many prototypes at once. Side by side in memory, they share each
//! lookup and go through vector instructions, and give the same bits as one at a time.

use crate::mdp::{Layers, Policy, Prototypes};

/// How many prototypes go together.
pub const LANES: usize = 16;

type Lane = [f64; LANES];

/// The prototypes in dense blocks of [`LANES`].
#[derive(Debug)]
pub struct Lanes {
    /// Per choice, where its reward stands in a block. Its successors' chances follow.
    starts: Vec<usize>,
    blocks: Vec<Vec<Lane>>,
}

impl Lanes {
    /// `slots` counts each choice's successors. Gives `None` if the prototypes are too few, or
    /// their rows too sparse, to gain from it.
    pub fn new(prototypes: &Prototypes, slots: &[usize]) -> Option<Self> {
        let (kernels, count) = (prototypes.kernels(), prototypes.count());
        let used = || (0..slots.len()).filter(|&choice| slots[choice] > 0);
        if count < 2 * LANES || used().any(|c| slots[c] * count > 4 * kernels.entry_count(c)) {
            return None;
        }
        let (mut starts, mut size) = (vec![0; slots.len()], 0);
        for choice in used() {
            starts[choice] = size;
            size += 1 + slots[choice];
        }
        let mut blocks = vec![vec![[0.0; LANES]; size]; count.div_ceil(LANES)];
        for choice in used() {
            for k in 0..count {
                let own = &mut blocks[k / LANES][starts[choice]..];
                own[0][k % LANES] = kernels.reward(choice, k);
                for entry in kernels.row(choice, k) {
                    own[1 + entry.slot as usize][k % LANES] = entry.probability;
                }
            }
        }
        Some(Self { starts, blocks })
    }

    /// The policy's value under each prototype of one block.
    pub fn evaluate(&self, layers: &Layers, policy: &Policy, block: usize) -> Lane {
        let mut later: Vec<Lane> = layers.final_rewards().iter().map(|&r| [r; LANES]).collect();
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
        let mut sum = [0.0; LANES];
        for (&chance, values) in layers.start().iter().zip(&later) {
            add_products(&mut sum, &[chance; LANES], values);
        }
        sum
    }
}

#[inline(always)]
fn add_products(sum: &mut Lane, a: &Lane, b: &Lane) {
    for lane in 0..LANES {
        sum[lane] += a[lane] * b[lane];
    }
}
