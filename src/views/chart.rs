//! Axes, ticks and direct labels, shared by the live curves and the study.

use super::layout::{dodge, text_width};
pub use super::picture::TEXT;
use super::picture::{Font, Ink, Picture, Point};
use crate::explain::words::{fixed, number, percent, power_of_ten, whole};
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

/// What a chart shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Measure {
    /// Expected reward per episode.
    Reward,
    /// Regret so far.
    Regret,
}

/// Episodes along the horizontal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    pub(super) left: f32,
    pub(super) right: f32,
    last: u32,
    log: bool,
}

impl Axis {
    pub(super) fn new(left: f32, right: f32, last: u32, log: bool) -> Self {
        Self { left, right: right.max(left + 10.0), last: last.max(2), log }
    }

    pub(super) fn x(&self, episode: f64) -> f32 {
        let last = f64::from(self.last);
        let share =
            if self.log { libm::log(episode.max(1.0)) / libm::log(last) } else { episode / last };
        self.left + (self.right - self.left) * share as f32
    }

    /// The episode nearest to a horizontal position.
    pub fn episode_at(&self, x: f32) -> u32 {
        let (share, last) =
            (f64::from((x - self.left) / (self.right - self.left)), f64::from(self.last));
        let episode = if self.log { libm::exp(share * libm::log(last)) } else { share * last };
        (episode.round() as u32).clamp(1, self.last)
    }

    /// Episodes 1 to `last` in runs of about a pixel each: a run's first and last episode.
    pub(super) fn columns(self, last: u32) -> impl Iterator<Item = (u32, u32)> {
        let column = move |first: u32| {
            (
                first,
                self.episode_at(self.x(f64::from(first)) + 1.0)
                    .saturating_sub(1)
                    .clamp(first, last),
            )
        };
        std::iter::successors((last > 0).then(|| column(1)), move |&(_, end)| {
            (end < last).then(|| column(end + 1))
        })
    }
}

/// A chart being drawn.
pub struct Chart {
    pub picture: Picture,
    pub axis: Axis,
    pub top: f32,
    pub bottom: f32,
    range: (f64, f64),
    labels: Vec<(f32, String, Font)>,
}

/// What a chart's frame needs to know.
pub struct Frame<'a> {
    pub size: [f32; 2],
    pub title: &'a str,
    /// A line under the axis that says what the shading is.
    pub note: &'a str,
    /// What the vertical axis shows.
    pub quantity: &'a str,
    /// Whether that is a share, to be written as a percentage.
    pub is_share: bool,
    /// The word for an episode.
    pub unit: &'a str,
    /// The labels that the right margin needs room for.
    pub labels: &'a [&'a str],
    pub last: u32,
    pub log: bool,
    /// The least and greatest value to show.
    pub range: (f64, f64),
}

impl Chart {
    pub fn new(frame: &Frame) -> Self {
        let [width, height] = frame.size;
        let font = Ink::MUTED.font(TEXT);
        let top = if frame.title.is_empty() { 30.0 } else { 50.0 };
        let bottom = height - if frame.note.is_empty() { 42.0 } else { 60.0 };
        let (ticks, range) = value_ticks(frame.range, bottom - top);
        let names = tick_names(&ticks, frame.is_share);
        let left = names.iter().map(|name| text_width(name, font)).fold(14.0, f32::max) + 8.0;
        // The last episode's number is centred on the end of the axis.
        let overhang = text_width(&whole(frame.last), font) / 2.0;
        let widths = frame.labels.iter().map(|label| text_width(label, font) + 12.0);
        let margin = widths.fold(overhang, f32::max).min(0.38 * width);
        let axis = Axis {
            left,
            right: (width - margin).max(left + 10.0),
            last: frame.last.max(2),
            log: frame.log,
        };
        let mut chart = Self {
            picture: Picture::new(frame.size),
            axis,
            top,
            bottom,
            range,
            labels: Vec::new(),
        };
        chart.picture.axis = Some(axis);

        if !frame.title.is_empty() {
            chart.picture.fitted([0.0, 10.0], frame.title, Ink::TEXT.font(14.0).bold(), width);
        }
        chart.picture.fitted([0.0, top - 20.0], frame.quantity, font, width);
        for (&tick, name) in ticks.iter().zip(&names) {
            let y = chart.y(tick);
            chart.picture.line([left, y], [axis.right, y], Ink::RULE.line(1.0).faded(0.6));
            chart.picture.text([left - 6.0, y], name, font.right());
        }
        chart.picture.line([left, bottom], [axis.right, bottom], Ink::MUTED.line(1.0));
        for episode in episode_ticks(axis) {
            let x = axis.x(episode);
            chart.picture.line([x, bottom], [x, bottom + 4.0], Ink::MUTED.line(1.0));
            chart.picture.text([x, bottom + 14.0], &whole(episode), font.centred());
        }
        let name = format!("{}{}", frame.unit, if frame.log { " (log scale)" } else { "" });
        chart.picture.text([(left + axis.right) / 2.0, bottom + 31.0], &name, font.centred());
        chart.picture.fitted([width / 2.0, height - 9.0], frame.note, font.centred(), width);
        chart
    }

    pub fn y(&self, value: f64) -> f32 {
        let share = ((value - self.range.0) / (self.range.1 - self.range.0)).clamp(0.0, 1.0);
        self.bottom + (self.top - self.bottom) * share as f32
    }

    pub fn at(&self, episode: u32, value: f64) -> Point {
        [self.axis.x(f64::from(episode)), self.y(value)]
    }

    /// A dashed level across the chart, with its name at the end.
    pub fn level(&mut self, value: f64, name: &str, ink: Ink, dash: f32) {
        let y = self.y(value);
        self.picture.dashed([self.axis.left, y], [self.axis.right, y], dash, ink.line(1.0));
        self.label(y, name, ink.font(TEXT));
    }

    /// Shades between two edges, each given from left to right.
    pub fn band(&mut self, upper: Vec<Point>, lower: Vec<Point>, ink: Ink, alpha: f32) {
        let mut outline = simplified(upper);
        outline.extend(simplified(lower).iter().rev());
        self.picture.path(outline, ink.fill(alpha));
    }

    pub fn curve(&mut self, points: Vec<Point>, ink: Ink, width: f32) {
        self.picture.path(simplified(points), ink.line(width));
    }

    /// Names something in the right margin, as near to height `y` as other names allow.
    pub fn label(&mut self, y: f32, name: &str, font: Font) {
        self.labels.push((y, name.into(), font));
    }

    pub fn finish(mut self) -> Picture {
        let wanted: Vec<f32> = self.labels.iter().map(|label| label.0).collect();
        let (x, places) =
            (self.axis.right, dodge(&wanted, TEXT + 2.0, self.top - 4.0, self.bottom));
        for ((y, name, font), place) in self.labels.iter().zip(places) {
            self.picture.line([x + 2.0, *y], [x + 9.0, place], font.ink.line(1.0).faded(0.7));
            self.picture.fitted([x + 11.0, place], name, *font, self.picture.size[0] - x - 11.0);
        }
        self.picture
    }
}

/// The ticks of an axis `length` pixels long, and the range to draw. The last tick is never below
/// the greatest value, so the top of every curve has a number to be read against.
fn value_ticks((least, greatest): (f64, f64), length: f32) -> (Vec<f64>, (f64, f64)) {
    let (low, high) = padded((least, greatest));
    let most = (length / 36.0).clamp(4.0, 9.0) as usize;
    let mut ticks = RangedCoordf64::from(low..high).key_points(most);
    if let [.., before, last] = ticks[..]
        && last < greatest - (last - before) * 1e-6
    {
        ticks.push(2.0 * last - before);
    }
    let high = ticks.last().map_or(high, |last| last.max(high));
    (ticks, (low, high))
}

/// A range with a little air, and never so narrow that it has no ticks.
fn padded((least, greatest): (f64, f64)) -> (f64, f64) {
    let size = least.abs().max(greatest.abs());
    if !size.is_finite() || size < 1e-9 {
        return (0.0, 1.0);
    }
    let air = if greatest - least > size * 1e-4 { (greatest - least) * 0.04 } else { size * 0.1 };
    let is_from_zero = least > -1e-9 && least < 3.0 * air;
    (if is_from_zero { 0.0 } else { least - air }, greatest + air)
}

fn tick_names(ticks: &[f64], is_share: bool) -> Vec<String> {
    let step = if let [a, b, ..] = ticks { b - a } else { 1.0 };
    let places = (0..12).find(|&places| step * power_of_ten(places as i32) >= 0.99).unwrap_or(12);
    let name = |&tick: &f64| match step {
        0.0099.. if is_share => percent(tick),
        1e9.. => number(tick),
        _ if ticks.iter().all(|tick| tick.abs() < 1e-4) => number(tick),
        _ => fixed(tick, places),
    };
    ticks.iter().map(name).collect()
}

/// Round numbers, and always the last episode.
pub fn episode_ticks(axis: Axis) -> Vec<f64> {
    let last = f64::from(axis.last);
    let width = |episode: f64| text_width(&whole(episode), Ink::MUTED.font(TEXT));
    let room = ((axis.right - axis.left) / (width(last) + 12.0)).clamp(1.0, 8.0);
    let mut ticks = if axis.log {
        let stride = (libm::log10(last) as f32 / (room + 1.0)).ceil().max(1.0) as usize;
        (0..10).step_by(stride).map(power_of_ten).collect()
    } else {
        RangedCoordf64::from(0.0..last).key_points(room as usize + 1)
    };
    ticks.retain(|&tick| {
        let is_clear = axis.right - axis.x(tick) > (width(tick) + width(last)) / 2.0 + 4.0;
        is_clear && (tick - tick.round()).abs() < 1e-6
    });
    ticks.push(last);
    ticks
}

/// Drops the inner points of level runs, which is most of a policy's curve.
pub fn simplified(points: Vec<Point>) -> Vec<Point> {
    let mut kept: Vec<Point> = Vec::new();
    for point in points {
        if matches!(kept[..], [.., a, b] if a[1] == b[1] && b[1] == point[1]) {
            kept.pop();
        }
        kept.push(point);
    }
    kept
}
