use super::span;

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
}

impl Kernels {
    /// Makes room for `count` models, to be filled by [`push`](Self::push).
    pub fn new(count: usize) -> Self {
        Self { count, rewards: Vec::new(), first_entry: vec![0], entries: Vec::new() }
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
        let row = self.row(choice, k);
        // In a row with no zeros, an entry's index equals its slot.
        if let Some(entry) = row.get(slot).filter(|entry| entry.slot as usize == slot) {
            return entry.probability;
        }
        let found = row.binary_search_by_key(&(slot as u32), |entry| entry.slot);
        found.map_or(0.0, |place| row[place].probability)
    }

    /// For each model, the first that has the same chances but for rounding, at the choices where
    /// `counts(choice, model)`.
    pub fn first_equivalent(&self, counts: &dyn Fn(usize, usize) -> bool) -> Vec<usize> {
        let entries = |k: usize| {
            let choices = (0..self.rewards.len() / self.count).filter(move |&c| counts(c, k));
            choices.flat_map(move |choice| {
                // Twelve digits are kept.
                let rounded = |chance: f64| (chance.to_bits() + (1 << 11)) >> 12;
                self.row(choice, k)
                    .iter()
                    .map(move |own| (choice, own.slot, rounded(own.probability)))
            })
        };
        let (mut first_equivalent, mut checksums) = (Vec::new(), Vec::new());
        for k in 0..self.count {
            checksums.push(entries(k).fold(0_u64, |sum, (_, slot, chance)| {
                (sum ^ chance).wrapping_mul(0x0100_0000_01b3).wrapping_add(slot.into())
            }));
            let is_same = |&j: &usize| checksums[j] == checksums[k] && entries(j).eq(entries(k));
            first_equivalent.push((0..k).find(is_same).unwrap_or(k));
        }
        first_equivalent
    }

    /// How many probabilities all models hold for a choice.
    pub fn entry_count(&self, choice: usize) -> usize {
        self.entries_before(choice, self.count)
    }

    /// How many probabilities the models before `k` hold for a choice.
    pub fn entries_before(&self, choice: usize, k: usize) -> usize {
        let first = choice * self.count;
        (self.first_entry[first + k] - self.first_entry[first]) as usize
    }
}
