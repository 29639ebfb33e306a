//! A few models side by side, and the passes over the layers that the search makes with them.

use protomdp_core::mdp::{Layers, Policy, Prototypes};
use std::cell::Cell;
use std::ops::{Index, IndexMut};
use std::sync::Arc;

/// The fixed cost of reading a row, in units of one probability read.
const ROW_COST: usize = 3;

/// The models that a search has in view, and a count of the work done on them.
#[derive(Clone, Debug)]
pub struct ModelSubset {
    pub prototypes: Arc<Prototypes>,
    pub members: Vec<u32>,
    /// For each member, the first member with the same chances. The two visit every node alike.
    pub first_equivalent: Vec<usize>,
    /// For every model, member or not, the first model with the same transition probabilities.
    all_kin: Vec<usize>,
    room: usize,
    work: Cell<u64>,
}

/// Rows of numbers, with one number for each member of a subset.
pub struct Rows {
    pub width: usize,
    pub numbers: Box<[f64]>,
}

impl Index<usize> for Rows {
    type Output = [f64];

    #[inline(always)]
    fn index(&self, row: usize) -> &[f64] {
        &self.numbers[row * self.width..(row + 1) * self.width]
    }
}

impl IndexMut<usize> for Rows {
    #[inline(always)]
    fn index_mut(&mut self, row: usize) -> &mut [f64] {
        &mut self.numbers[row * self.width..(row + 1) * self.width]
    }
}

impl ModelSubset {
    /// A subset with no members yet, which is full once nodes × members reaches `room`.
    pub fn new(prototypes: Arc<Prototypes>, room: usize) -> Self {
        let all_kin = prototypes.kernels().first_equivalent(&|_, _| true);
        Self {
            prototypes,
            members: Vec::new(),
            first_equivalent: Vec::new(),
            all_kin,
            room,
            work: Cell::new(0),
        }
    }

    /// Adds a model, unless it is there already or there is no room. Says whether it did.
    pub fn admit(&mut self, k: usize) -> bool {
        let has_room = self.members.len() * self.layers().node_count() < self.room;
        let is_admitted = has_room && !self.members.contains(&(k as u32));
        if is_admitted {
            self.members.push(k as u32);
            let is_kin = |&j: &u32| self.all_kin[j as usize] == self.all_kin[k];
            self.first_equivalent.extend(self.members.iter().position(is_kin));
        }
        is_admitted
    }

    #[inline(always)]
    pub fn layers(&self) -> &Layers {
        self.prototypes.layers()
    }

    /// The work so far, in units of about one probability read.
    pub fn work(&self) -> u64 {
        self.work.get()
    }

    /// Counts the work of reading so many rows, with so many chances in all.
    #[inline(always)]
    pub fn charge(&self, rows: usize, chances: usize) {
        self.work.set(self.work.get() + (ROW_COST * rows + chances) as u64);
    }

    /// So many rows of zeros.
    pub fn rows(&self, count: usize) -> Rows {
        let width = self.members.len();
        Rows { width, numbers: vec![0.0; count * width].into() }
    }

    /// A row for each action of the node that has the most.
    pub fn action_rows(&self) -> Rows {
        let layers = self.layers();
        self.rows(layers.acting_nodes().map(|node| layers.pairs(node).len()).fold(1, usize::max))
    }

    /// A row for each node, with the start's chances in layer 0.
    pub fn starts(&self) -> Rows {
        let mut rows = self.rows(self.layers().node_count());
        self.layers().start().iter().enumerate().for_each(|(node, &p)| rows[node].fill(p));
        rows
    }

    /// A row for each node, with the final rewards in the last layer.
    pub fn finals(&self) -> Rows {
        let (layers, mut rows) = (self.layers(), self.rows(self.layers().node_count()));
        for (node, &reward) in layers.nodes(layers.depth()).zip(layers.final_rewards()) {
            rows[node].fill(reward);
        }
        rows
    }

    /// Each member's mean of some values under the start distribution.
    pub fn start_values(&self, values: &Rows) -> Vec<f64> {
        let mut means = vec![0.0; self.members.len()];
        for (node, &chance) in self.layers().start().iter().enumerate() {
            means.iter_mut().zip(&values[node]).for_each(|(mean, own)| *mean += chance * own);
        }
        means
    }

    /// Writes r + P·V for a pair under each member.
    pub fn back_up(&self, layer: usize, pair: usize, values: &Rows, q: &mut [f64]) {
        let (layers, kernels) = (self.layers(), self.prototypes.kernels());
        let (choice, next) = (layers.choice(pair), layers.successors(pair));
        let (weight, members, mut read) = (layers.weight(layer), self.members.as_slice(), 0);
        for member in 0..members.len() {
            let row = kernels.row(choice, members[member] as usize);
            let mut sum = weight * kernels.reward(choice, members[member] as usize);
            for entry in row {
                let node = next[entry.slot as usize] as usize;
                sum += entry.probability * values.numbers[node * values.width + member];
            }
            (q[member], read) = (sum, read + row.len());
        }
        self.charge(members.len(), read);
    }

    /// Under each member: the chance that a policy visits each node, and the policy's value.
    pub fn follow(&self, policy: &Policy) -> (Rows, Vec<f64>) {
        let (layers, kernels) = (self.layers(), self.prototypes.kernels());
        let (mut visits, members) = (self.starts(), self.members.as_slice());
        let (mut worths, width) = (vec![0.0; members.len()], members.len());
        for layer in 0..layers.depth() {
            let mut read = 0;
            for node in layers.nodes(layer) {
                let pair = policy.pair(node);
                let (choice, next) = (layers.choice(pair), layers.successors(pair));
                for (member, worth) in worths.iter_mut().enumerate() {
                    let (k, here) =
                        (members[member] as usize, visits.numbers[node * width + member]);
                    *worth += here * layers.weight(layer) * kernels.reward(choice, k);
                    for entry in if here > 0.0 { kernels.row(choice, k) } else { &[] } {
                        let node = next[entry.slot as usize] as usize;
                        visits.numbers[node * width + member] += here * entry.probability;
                        read += 1;
                    }
                }
            }
            self.charge(layers.nodes(layer).len() * width, read);
        }
        for (node, reward) in layers.nodes(layers.depth()).zip(layers.final_rewards()) {
            worths.iter_mut().zip(&visits[node]).for_each(|(worth, here)| *worth += here * reward);
        }
        (visits, worths)
    }
}
