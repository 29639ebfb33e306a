use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

/// What a stream is for. The numbers are part of the scenario format: saved runs depend on them.
#[derive(Clone, Copy, Debug)]
pub enum Purpose {
    /// Drawing the prototypes.
    Prototypes = 1,
    /// Drawing the truth among them.
    Truth = 2,
    /// The world's dice, the same for every agent.
    Moves = 3,
    /// An agent's own draws.
    Agent = 4,
}

/// A xoshiro256++ stream. Every conversion is written out here, so that no platform or later
/// version of `rand` changes a saved run.
#[derive(Clone, Debug)]
pub struct Stream(Xoshiro256PlusPlus);

impl Stream {
    /// The stream for one purpose in one run.
    pub fn new(seed: u64, run: u32, purpose: Purpose) -> Self {
        let key = mix(mix(seed) ^ (u64::from(run) << 8 | purpose as u64));
        let mut state = [0; 32];
        for (index, word) in state.chunks_exact_mut(8).enumerate() {
            let counter = key.wrapping_add(GOLDEN.wrapping_mul(index as u64));
            word.copy_from_slice(&mix(counter).to_le_bytes());
        }
        Self(Xoshiro256PlusPlus::from_seed(state))
    }

    /// The number of possible tickets, which are 53-bit random integers.
    pub(super) const TICKETS: f64 = (1_u64 << 53) as f64;

    /// A whole number below [`TICKETS`](Self::TICKETS).
    #[inline(always)]
    pub(super) fn ticket(&mut self) -> u64 {
        self.0.next_u64() >> 11
    }

    /// A draw from [0, 1).
    #[inline(always)]
    pub fn uniform(&mut self) -> f64 {
        // The signed conversion is one instruction everywhere, and 53 bits fit either.
        self.ticket() as i64 as f64 / Self::TICKETS
    }

    /// A draw from 0 to `n` − 1.
    pub fn below(&mut self, n: usize) -> usize {
        (self.uniform() * n as f64) as usize
    }

    /// A Fisher–Yates shuffle.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// One step of SplitMix64.
fn mix(x: u64) -> u64 {
    let z = x.wrapping_add(GOLDEN);
    let z = (z ^ z >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ z >> 31
}
