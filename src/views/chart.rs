//! The axes that every chart shares: episodes across, a quantity up, ticks, and margin labels.

use super::layout::dodge;
use super::{Font, Ink, Picture, Point, Scale, Size, TEXT, point, rect, text_width};
use crate::words::{Message, Words};

/// The height of a line of words above or below the plot.
const LINE: f32 = TEXT + 8.0;
/// The opacity of the red zone.
const ZONE: f32 = 0.1;
/// The share of the plot's height that is given to an outlier.
const SQUEEZED: f32 = 0.18;

/// The options for a chart's axes.
#[derive(Default)]
pub struct Axes<'a> {
    pub size: Size,
    /// The room to leave at the top, for words of the caller's own.
    pub headroom: f32,
    /// The title of the vertical axis, or empty for none.
    pub quantity: &'a str,
    /// Whether the values are shares, to be written as percentages.
    pub is_share: bool,
    /// The label of the `$first` tick, if the horizontal axis does not count episodes.
    pub first_tick: Option<Message>,
    /// The labels that the right margin needs room for.
    pub labels: &'a [String],
    pub last: u32,
    pub log: bool,
    /// The least and greatest value to show.
    pub range: (f64, f64),
    /// A value far outside `range`. The axis is compressed into a strip at one end to reach it.
    pub outlier: Option<f64>,
    /// An episode, and the room that the caller's own labels need to the right of it.
    pub ahead: Option<(u32, f32)>,
    /// Whether to leave out the gridlines, which would run through labels inside the plot.
    pub is_unruled: bool,
}

pub struct Chart {
    pub picture: Picture,
    pub episodes: Scale,
    pub values: Scale,
    /// The scale of the strip that leads to an outlier.
    pub symlog: Option<Scale>,
    labels: Vec<(f32, String, Font)>,
}

impl Chart {
    pub fn new(axes: &Axes, words: Words) -> Self {
        let (Size { width, height }, font) = (axes.size, Ink::Muted.font(TEXT));
        let top = axes.headroom + 8.0 + if axes.quantity.is_empty() { 0.0 } else { LINE };
        let (bottom, strip) = (height - LINE, (SQUEEZED * (height - LINE - top)).max(LINE));
        let (values, ticks) = match axes.outlier {
            Some(low) if low < axes.range.0 => value_scale(axes.range, bottom - strip, top),
            Some(_) => value_scale(axes.range, bottom, top + strip),
            None => value_scale(axes.range, bottom, top),
        };
        let symlog = axes.outlier.map(|far| match far < axes.range.0 {
            true => Scale::linear(
                (far.min(values.least - 1e-12), values.least),
                bottom - 4.0,
                values.from,
            ),
            false => {
                Scale::linear((values.greatest, far.max(values.greatest + 1e-12)), values.to, top)
            }
        });
        let mut names = tick_names(&ticks, axes.is_share, words);
        names.extend(axes.outlier.map(|far| {
            if far.abs() < 100.0 { words.short(far) } else { words.short(far.round()) }
        }));
        let left = names.iter().map(|name| text_width(name, font)).fold(0.0, f32::max).ceil() + 7.0;
        // The last episode's number is centred on the end of the axis.
        let overhang = text_width(&words.whole(axes.last), font) / 2.0;
        let widths = axes.labels.iter().map(|label| text_width(label, font) + 12.0);
        let margin = widths.fold(overhang, f32::max).min(0.38 * width);
        let last = f64::from(axes.last.max(2));
        let ending_at = |right: f32| match axes.log {
            true => Scale::log(last, left, right.max(left + 10.0).floor()),
            false => Scale::linear((0.0, last), left, right.max(left + 10.0).floor()),
        };
        let mut episodes = ending_at(width - margin);
        // The plot narrows only once the labels would leave the picture.
        if let Some((x, room)) =
            axes.ahead.map(|(episode, room)| (episodes.place(episode.into()), room))
            && x > width - room
        {
            episodes = ending_at(left + (episodes.to - left) * (width - room - left) / (x - left));
        }

        let mut picture = Picture::new(axes.size);
        picture.episodes = Some(episodes);
        if !axes.quantity.is_empty() {
            picture.fitted(point(0.0, axes.headroom + 9.0), axes.quantity, font, width);
        }
        let first_tick = axes.first_tick.unwrap_or(message!("chart-first-episode", first));
        name_episodes(&mut picture, episodes, first_tick, bottom, words);
        let mut chart = Self { picture, episodes, values, symlog, labels: Vec::new() };
        let ruled_to = if axes.is_unruled { left + 4.0 } else { episodes.to };
        for (tick, name) in ticks.into_iter().chain(axes.outlier).zip(&names) {
            let y = chart.y(tick);
            let rule =
                if axes.is_unruled { Ink::Rule.line(1.0) } else { Ink::Rule.line(1.0).faded(0.5) };
            chart.picture.line(point(left, y), point(ruled_to, y), rule);
            chart.picture.text(point(left - 6.0, y), name, font.right());
        }
        if axes.is_unruled {
            let axis_lines = [point(left, top), point(left, bottom), point(episodes.to, bottom)];
            chart.picture.path(axis_lines, Ink::Rule.line(1.0));
        }
        chart.mark_break(axes.ahead.map_or(axes.last, |(episode, _)| episode));
        chart
    }

    /// A zigzag where the scale changes, up to an episode.
    fn mark_break(&mut self, last: u32) {
        let Some(strip) = self.symlog else { return };
        let y = if strip.to == self.values.from { strip.to } else { strip.from };
        let teeth = (0..=((self.x(last) - self.left()) / 5.0) as usize)
            .map(|tooth| point(self.left() + 5.0 * tooth as f32, y + [2.0, -2.0][tooth % 2]));
        self.picture.path(Vec::from_iter(teeth), Ink::Muted.line(1.0).faded(0.5));
    }

    pub fn left(&self) -> f32 {
        self.episodes.from
    }

    pub fn right(&self) -> f32 {
        self.episodes.to
    }

    pub fn top(&self) -> f32 {
        self.symlog.map_or(self.values.to, |strip| strip.to.min(self.values.to))
    }

    pub fn bottom(&self) -> f32 {
        self.picture.size.height - LINE
    }

    pub fn x(&self, episode: u32) -> f32 {
        self.episodes.place(episode.into())
    }

    pub fn y(&self, value: f64) -> f32 {
        match self.symlog {
            Some(strip) if (strip.least..=strip.greatest).contains(&value) => strip.place(value),
            _ => self.values.place(value),
        }
    }

    pub fn at(&self, episode: u32, value: f64) -> Point {
        point(self.x(episode), self.y(value))
    }

    /// Splits episodes 1 to `last` into spans about `width` pixels wide, each as (first, last).
    pub fn columns(&self, last: u32, width: f32) -> Vec<(u32, u32)> {
        let column = |first: u32| {
            let next = self.episodes.count_at(self.x(first) + width);
            (first, (next - 1).clamp(first, last))
        };
        let following = |&(_, end): &(u32, u32)| (end < last).then(|| column(end + 1));
        std::iter::successors((last > 0).then(|| column(1)), following).collect()
    }

    /// Draws a dashed horizontal line at a value. Returns its y coordinate.
    pub fn level(&mut self, value: f64, ink: Ink) -> f32 {
        let y = self.y(value);
        self.picture.dashed(point(self.left(), y), point(self.right(), y), 4.0, ink.line(1.0));
        y
    }

    /// Draws a dashed horizontal line at a value, with its name in the margin.
    pub fn named_level(&mut self, value: f64, name: &str, ink: Ink) {
        let y = self.level(value, ink);
        self.label(y, name, ink.font(TEXT));
    }

    /// Tints all that lies under a value. Returns the value's y coordinate.
    pub fn red_zone(&mut self, value: f64) -> f32 {
        let y = self.y(value);
        self.picture
            .rect(rect(self.left(), y, self.right(), self.bottom()), Ink::Danger.fill(ZONE));
        y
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
        let gap = (TEXT + 1.0).min((self.bottom() - self.top()) / (wanted.len().max(2) - 1) as f32);
        let (x, places) = (self.right(), dodge(&wanted, gap, self.top(), self.bottom()));
        let room = self.picture.size.width - x - 11.0;
        for ((y, name, font), place) in self.labels.iter().zip(places) {
            let leader = font.ink.line(1.0).faded(0.7);
            self.picture.line(point(x + 2.0, *y), point(x + 9.0, place), leader);
            self.picture.fitted(point(x + 11.0, place), name, *font, room);
        }
        self.picture
    }
}

/// The vertical scale and its ticks. The last tick is never below the greatest value, so the top
/// of every curve has a number to be read against.
fn value_scale(range: (f64, f64), bottom: f32, top: f32) -> (Scale, Vec<f64>) {
    let mut scale = Scale::linear(padded(range), bottom, top);
    let mut ticks = scale.ticks(((bottom - top) / 36.0).clamp(5.0, 9.0) as usize);
    if let [.., before, last] = ticks[..]
        && last < range.1 - (last - before) * 1e-6
    {
        ticks.push(2.0 * last - before);
    }
    scale.greatest = ticks.last().map_or(scale.greatest, |last| last.max(scale.greatest));
    (scale, ticks)
}

/// A range with a little padding, and never so narrow that it has no ticks.
fn padded((least, greatest): (f64, f64)) -> (f64, f64) {
    let size = least.abs().max(greatest.abs());
    if !size.is_finite() || size < 1e-9 {
        return (0.0, 1.0);
    }
    let air = if greatest - least > size * 1e-4 { (greatest - least) * 0.04 } else { size * 0.1 };
    let is_from_zero = least > -1e-9 && least < 3.0 * air;
    (if is_from_zero { 0.0 } else { least - air }, greatest + air)
}

fn tick_names(ticks: &[f64], is_share: bool, words: Words) -> Vec<String> {
    let step = if let [a, b, ..] = ticks { b - a } else { 1.0 };
    let places = (0..12).find(|&places| step * 10_f64.powi(places as i32) >= 0.99).unwrap_or(12);
    let name = |&tick: &f64| match step {
        0.0099.. if is_share => words.percent(tick),
        1e9.. => words.number(tick),
        _ if ticks.iter().all(|tick| tick.abs() < 1e-4) => words.number(tick),
        _ => words.fixed(tick, places),
    };
    ticks.iter().map(name).collect()
}

/// Writes `walk 1` at the start, the last episode at the end, and the round numbers that fit.
fn name_episodes(
    picture: &mut Picture,
    episodes: Scale,
    first_tick: Message,
    bottom: f32,
    words: Words,
) {
    let (font, y) = (Ink::Muted.font(TEXT), bottom + 13.0);
    let half = |episode: f64| text_width(&words.whole(episode), font) / 2.0;
    let first = words.format(first_tick.0, &[("first", &episodes.least)]);
    let start = (episodes.from - text_width(&first, font) / 2.0).max(0.0);
    picture.text(point(start, y), &first, font);

    let last = episodes.greatest;
    let room = (episodes.to - episodes.from) / (2.0 * half(last) + 12.0);
    let mut ticks = episodes.ticks(room.clamp(1.0, 8.0) as usize + 1);
    let clear = start + text_width(&first, font) + 6.0..episodes.to - half(last) - 4.0;
    ticks.retain(|&tick| {
        let ends = [-half(tick), half(tick)].map(|side| episodes.place(tick) + side);
        ends.iter().all(|end| clear.contains(end)) && (tick - tick.round()).abs() < 1e-6
    });
    for tick in ticks.into_iter().chain([last]) {
        let x = episodes.place(tick);
        picture.line(point(x, bottom), point(x, bottom + 4.0), Ink::Muted.line(1.0).faded(0.6));
        picture.text(point(x, y), &words.whole(tick), font.centred());
    }
}

/// Drops the inner points of horizontal segments, which make up most of a policy's curve.
pub fn simplified(points: Vec<Point>) -> Vec<Point> {
    let mut kept: Vec<Point> = Vec::new();
    for next in points {
        if matches!(kept[..], [.., a, b] if a.y == b.y && b.y == next.y) {
            kept.pop();
        }
        kept.push(next);
    }
    kept
}
