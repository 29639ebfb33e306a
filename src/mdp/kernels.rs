use super::span;
use std::sync::OnceLock;

/// The probability of one successor, named by its slot in the graph.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    pub slot: u32,
    pub probability: f64,
}

/// Several models of one graph. Each gives every choice a reward and a sparse distribution.
#[derive(Clone, Debug)]
pub struct Kernels {
    count: usize,
    rewards: Vec<f64>,
    first_entry: Vec<u32>,
    entries: Vec<Entry>,
    /// The logarithm of each entry's probability, once some agent wants them.
    logarithms: OnceLock<Vec<f64>>,
}

impl Kernels {
    /// Makes room for `count` models, to be filled by [`push`](Self::push).
    pub fn new(count: usize) -> Self {
        Self {
            count,
            rewards: Vec::new(),
            first_entry: vec![0],
            entries: Vec::new(),
            logarithms: OnceLock::new(),
        }
    }

    /// Adds the next row: all models of the first choice, then all of the second, and so on.
    /// The distribution lists slots in ascending order, and its zeros are left out.
    pub fn push(&mut self, reward: f64, distribution: impl IntoIterator<Item = (u32, f64)>) {
        let possible = distribution.into_iter().filter(|&(_, p)| p > 0.0);
        self.entries.extend(possible.map(|(slot, probability)| Entry { slot, probability }));
        self.first_entry.push(self.entries.len() as u32);
        self.rewards.push(reward);
    }

    /// How many models there are.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The expected reward of a choice under model `k`.
    #[inline(always)]
    pub fn reward(&self, choice: usize, k: usize) -> f64 {
        self.rewards.as_slice()[choice * self.count + k]
    }

    /// The distribution of a choice under model `k`.
    #[inline(always)]
    pub fn row(&self, choice: usize, k: usize) -> &[Entry] {
        &self.entries.as_slice()[span(&self.first_entry, choice * self.count + k)]
    }

    /// The probability that model `k` gives to one slot of a choice.
    #[inline]
    pub fn probability(&self, choice: usize, k: usize, slot: usize) -> f64 {
        self.find(choice, k, slot).map_or(0.0, |entry| self.entries[entry].probability)
    }

    /// Where in `entries` a slot of a row is, unless its probability is 0.
    #[inline(always)]
    pub(super) fn find(&self, choice: usize, k: usize, slot: usize) -> Option<usize> {
        let row = span(&self.first_entry, choice * self.count + k);
        let entries = &self.entries[row.clone()];
        // A row with no zeros has each slot in its own place.
        if entries.get(slot).is_some_and(|entry| entry.slot as usize == slot) {
            return Some(row.start + slot);
        }
        entries.binary_search_by_key(&(slot as u32), |entry| entry.slot).ok().map(|i| row.start + i)
    }

    /// The logarithm of every entry, worked out on the first call.
    #[inline]
    pub(crate) fn take_logarithms(&self) -> &[f64] {
        self.logarithms
            .get_or_init(|| self.entries.iter().map(|e| libm::log(e.probability)).collect())
    }

    /// How many probabilities all models hold for a choice.
    pub fn entry_count(&self, choice: usize) -> usize {
        let rows = choice * self.count..(choice + 1) * self.count;
        (self.first_entry[rows.end] - self.first_entry[rows.start]) as usize
    }

    /// The logarithms of a choice's probabilities, model after model.
    #[inline(always)]
    pub(super) fn logarithms_of(&self, choice: usize) -> &[f64] {
        let (firsts, row) = (self.first_entry.as_slice(), choice * self.count);
        &self.take_logarithms()[firsts[row] as usize..firsts[row + self.count] as usize]
    }
}
