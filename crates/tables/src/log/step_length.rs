//! How long one step takes, and so which visits are a move and which lie across a gap.

/// The relative tolerance on one step. Months and yearly check-ups vary by less.
const SLACK: f64 = 0.25;
/// A gap of more steps than this need not be a whole number of them.
const LONG_GAP: f64 = 3.0;

pub struct StepLength {
    pub step: f64,
    is_given: bool,
}

impl StepLength {
    /// The step that was given, or else the 33rd percentile of the intervals.
    pub fn of(waits: impl Iterator<Item = f64>, given: Option<f64>) -> Self {
        let usual = || {
            // Positive floats sort in the same order as their bits.
            let mut sorted: Vec<u64> = waits.map(f64::to_bits).collect();
            sorted.sort_unstable();
            sorted.get(sorted.len().saturating_sub(1) / 3).map_or(1.0, |&bits| f64::from_bits(bits))
        };
        Self { step: given.unwrap_or_else(usual), is_given: given.is_some() }
    }

    pub fn is_one_step(&self, wait: f64) -> bool {
        (wait / self.step - 1.0).abs() <= SLACK
    }

    /// Whether an interval contradicts an inferred step: short, and not near a multiple of it.
    pub fn is_odd(&self, wait: f64) -> bool {
        let steps = wait / self.step;
        !self.is_given && steps < LONG_GAP && (steps - steps.round().max(1.0)).abs() > SLACK
    }
}
