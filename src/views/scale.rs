//! From numbers to pixels and back, by plotters' coordinate types.

use plotters::coord::combinators::{IntoLogRange, LogCoord};
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

/// Plotters maps to whole numbers, so it is given this many to the pixel.
const FINENESS: f32 = 1024.0;

/// A range of numbers, laid between two positions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    /// The position of `least`.
    pub from: f32,
    /// The position of `greatest`.
    pub to: f32,
    pub least: f64,
    pub greatest: f64,
    pub is_log: bool,
}

impl Scale {
    pub fn linear((least, greatest): (f64, f64), from: f32, to: f32) -> Self {
        Self { from, to, least, greatest, is_log: false }
    }

    /// A logarithmic scale from 1 to `greatest`.
    pub fn log(greatest: f64, from: f32, to: f32) -> Self {
        Self { from, to, least: 1.0, greatest, is_log: true }
    }

    fn evenly(&self) -> RangedCoordf64 {
        (self.least..self.greatest).into()
    }

    fn by_ratio(&self) -> LogCoord<f64> {
        (self.least..self.greatest).log_scale().into()
    }

    /// The position of a number. One outside the range is put at its end.
    pub fn place(&self, value: f64) -> f32 {
        let value = value.max(self.least).min(self.greatest);
        let ends = ((self.from * FINENESS) as i32, (self.to * FINENESS) as i32);
        let place = match self.is_log {
            true => self.by_ratio().map(&value, ends),
            false => self.evenly().map(&value, ends),
        };
        place as f32 / FINENESS
    }

    /// The number at a position, clamped to the range. Plotters cannot invert a log scale.
    pub fn value_at(&self, place: f32) -> f64 {
        let share = f64::from((place - self.from) / (self.to - self.from)).clamp(0.0, 1.0);
        match self.is_log {
            true => libm::exp(share * libm::log(self.greatest)),
            false => self.least + share * (self.greatest - self.least),
        }
    }

    /// The nearest whole number from 1, for a scale of episodes or tries.
    pub fn count_at(&self, place: f32) -> u32 {
        (self.value_at(place).round() as u32).max(1)
    }

    /// About `most` round numbers, or fewer. On a log scale they are powers of ten.
    pub fn ticks(&self, most: usize) -> Vec<f64> {
        match self.is_log {
            true => self.by_ratio().key_points(most.clamp(1, 9)),
            false => self.evenly().key_points(most),
        }
    }
}
