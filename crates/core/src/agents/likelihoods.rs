use super::Candidates;
use crate::mdp::{LogChances, Move, Stream, at_least};

/// A log-likelihood this far behind the best adds less than rounding to any sum of likelihoods.
const NEGLIGIBLE: f64 = -50.0;

/// How well each prototype explains some moves: a row of K for each body of evidence.
#[derive(Clone, Debug)]
pub struct Likelihoods {
    count: usize,
    /// ln(rows/δ), less 1e-12 so that a ratio exactly at the threshold drops a prototype.
    log_threshold: f64,
    /// Log-likelihoods, shifted so that each row's greatest is 0. They do not underflow, so a
    /// prototype that fell far behind can still come back.
    logs: Box<[f64]>,
    shares: Box<[f64]>,
    /// Per row, the sum of `shares`.
    totals: Box<[f64]>,
    /// The layer of the first move that no survivor could explain.
    pub(super) impossible: Option<usize>,
}

impl Likelihoods {
    /// No evidence yet. All rows' tests together drop a true prototype with probability `delta`
    /// at most.
    pub fn new(rows: usize, count: usize, delta: f64) -> Self {
        Self {
            count,
            log_threshold: libm::log(rows as f64) - libm::log(delta) - 1e-12,
            logs: vec![0.0; rows * count].into(),
            shares: vec![1.0; rows * count].into(),
            totals: vec![count as f64; rows].into(),
            impossible: None,
        }
    }

    /// Every likelihood, as a share of its row's greatest.
    pub fn shares(&self) -> &[f64] {
        &self.shares
    }

    /// A row's logarithms, to add evidence to. Call [`rescale`](Self::rescale) afterwards.
    #[inline(always)]
    pub fn logs_mut(&mut self, row: usize) -> &mut [f64] {
        &mut self.logs[row * self.count..(row + 1) * self.count]
    }

    /// Adds to a row the moves of its layers, but for any that no survivor can explain.
    #[inline(always)]
    pub(super) fn observe(
        &mut self,
        row: usize,
        moves: &[Move],
        chances: &mut LogChances,
        survivors: &[u32],
    ) {
        let logs = &mut self.logs[row * self.count..(row + 1) * self.count];
        for (place, step) in moves.iter().enumerate() {
            let chances = &chances.of(step)[..logs.len()];
            if !is_explained(logs, chances, survivors) {
                self.impossible.get_or_insert(row + place);
                continue;
            }
            for k in 0..logs.len() {
                logs[k] += chances[k];
            }
        }
        self.rescale(row);
    }

    /// Recomputes a row's shares from its log-likelihoods, of which at least one must be finite.
    #[inline(always)]
    pub fn rescale(&mut self, row: usize) {
        let logs = &mut self.logs[row * self.count..(row + 1) * self.count];
        let mut greatest = f64::NEG_INFINITY;
        for &log in &*logs {
            greatest = at_least(greatest, log);
        }
        let mut total = 0.0;
        let shares = &mut self.shares[row * self.count..(row + 1) * self.count];
        for k in 0..logs.len() {
            logs[k] -= greatest;
            shares[k] = match logs[k] {
                0.0 => 1.0,
                ..NEGLIGIBLE => 0.0,
                log => libm::exp(log),
            };
            total += shares[k];
        }
        self.totals[row] = total;
    }

    /// Drops from a row each survivor whose rivals' mean likelihood is at least rows/δ times its
    /// own. Returns whether it dropped any.
    #[inline(always)]
    pub fn test(&mut self, row: usize, candidates: &mut Candidates, episode: u32) -> bool {
        if let Some(layer) = self.impossible {
            candidates.flag_misspecified(episode, layer);
        }
        let logs = &self.logs[row * self.count..(row + 1) * self.count];
        // The others' mean is at most 1, so nothing above 1/threshold can fail.
        if !has_laggard(logs, candidates.of(row), self.log_threshold) {
            return false;
        }
        let log_ratio = |k: usize| {
            let others = self.totals[row] - self.shares[row * self.count + k];
            libm::log(others / (self.count - 1) as f64) - logs[k]
        };
        candidates.test(episode, row, None, self.log_threshold, log_ratio).has_dropped
    }

    /// A prototype, in proportion to its likelihood.
    #[inline(always)]
    pub fn draw(&self, row: usize, dice: &mut Stream) -> u32 {
        let mut rest = dice.uniform() * self.totals[row];
        let mut drawn = 0;
        for (k, &share) in self.shares[row * self.count..(row + 1) * self.count].iter().enumerate()
        {
            if share > 0.0 {
                drawn = k;
                rest -= share;
                if rest < 0.0 {
                    break;
                }
            }
        }
        drawn as u32
    }
}

/// Whether some survivor's log-likelihood is more than `threshold` behind the best.
#[inline(always)]
fn has_laggard(logs: &[f64], survivors: &[u32], threshold: f64) -> bool {
    // A loop, for the same reason as in `is_explained`.
    for &k in survivors {
        if -logs[k as usize] > threshold {
            return true;
        }
    }
    false
}

/// Whether some survivor that no earlier move refuted gives this move a positive probability.
#[inline(always)]
fn is_explained(logs: &[f64], chances: &[f64], survivors: &[u32]) -> bool {
    // A build for size would not inline `any`, which costs safe-pooled a tenth more time.
    for &k in survivors {
        if logs[k as usize] + chances[k as usize] > f64::NEG_INFINITY {
            return true;
        }
    }
    false
}
