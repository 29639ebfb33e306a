/// A running mean and variance, by Welford's method.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Tally {
    /// How many values it has seen.
    pub count: u32,
    /// Their mean.
    pub mean: f64,
    /// The sum of their squared deviations.
    pub(super) squares: f64,
}

impl Tally {
    /// Takes one more value.
    pub fn add(&mut self, value: f64) {
        self.count += 1;
        welford(&mut self.mean, &mut self.squares, value, 1.0 / f64::from(self.count));
    }

    /// An estimate with the jackknife's error, from its values with each group left out in turn.
    pub(super) fn jackknife(estimate: f64, partial: &[f64]) -> Self {
        let mut tally = Self::default();
        partial.iter().for_each(|&value| tally.add(value));
        let others = f64::from(tally.count) - 1.0;
        Self { count: tally.count.max(1), mean: estimate, squares: tally.squares * others * others }
    }

    /// The standard error of the mean. One value has none.
    pub fn standard_error(&self) -> Option<f64> {
        let n = f64::from(self.count);
        (self.count > 1).then(|| (self.squares / (n - 1.0) / n).sqrt())
    }

    /// Half the width of the mean's 95% confidence interval, by Student's t.
    pub fn margin(&self) -> Option<f64> {
        self.standard_error().map(|error| error * student_975(self.count - 1))
    }
}

/// One step of Welford's method, where `share` is 1 over the new count.
#[inline(always)]
pub(super) fn welford(mean: &mut f64, squares: &mut f64, value: f64, share: f64) {
    let deviation = value - *mean;
    *mean += deviation * share;
    *squares += deviation * (value - *mean);
}

/// The 97.5% point of Student's t. From 5 degrees on, the Cornish–Fisher series is within 0.002.
fn student_975(degrees: u32) -> f64 {
    let v = 1.0 / f64::from(degrees);
    let series = 1.959_964 + v * (2.372_271 + v * (2.822_499 + v * (2.555_850 + v * 1.589_534)));
    [12.706, 4.303, 3.182, 2.776].get(degrees as usize - 1).copied().unwrap_or(series)
}
