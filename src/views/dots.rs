//! What each plan is worth under each model: a row for a plan, and a dot for a model.

use super::{Ink, Picture, Point, Scale, Size, TEXT, point, rect, text_width};
use crate::explain::TextTable;
use crate::learners::AgentKind::{self, NrpoNpc, NrpoNpc2, SafePooled, SafePs, Ucbvi};
use protomdp_advice::Advice;
use protomdp_advice::report::{Comparison, model_name};
use protomdp_core::mdp::{TIE, are_distinct, ascending, extremes};
use protomdp_text::words::{Digits, counted, trimmed};
use std::f32::consts::PI;

const ROW: f32 = 44.0;
const LINE: f32 = 22.0;
/// From this width on, the numbers stand beside the dots and not above them.
const WIDE: f32 = 480.0;
/// A few models get a colour each. Blue and red stand for the plan and its worst case.
const COLOURS: [AgentKind; 5] = [SafePs, SafePooled, NrpoNpc, Ucbvi, NrpoNpc2];

pub struct Dots<'a>(pub Comparison<'a>);

impl<'a> Dots<'a> {
    /// The advice's plans. With many models, the rows for single models' own plans are left out.
    pub fn of(advice: &'a Advice) -> Self {
        let mut comparison = Comparison::of(advice);
        comparison.rows.retain(|row| row.brief.is_some() || advice.models.len() <= COLOURS.len());
        Self(comparison)
    }

    /// The height that it needs, which is 0 if there is only one model.
    pub fn height(&self) -> f32 {
        if self.0.advice.models.len() == 1 { 0.0 } else { top(self.0.rows.len()) + LINE }
    }

    /// The width of a column of numbers.
    fn column(&self) -> f32 {
        let width =
            |value: f64| text_width(&self.0.digits.show(value), Ink::Text.font(TEXT)) + 10.0;
        self.0.rows.iter().map(|row| width(row.worst).max(width(row.mean))).fold(0.0, f32::max)
    }

    /// The right ends of the columns of worst and of average values.
    fn columns(&self, size: Size) -> [f32; 2] {
        [size.width - 6.0 - self.column().max(78.0), size.width - 6.0]
    }

    /// The value axis. A very bad plan may run off its left end, so as not to squash the rest.
    fn scale(&self, size: Size) -> Scale {
        let Comparison { advice, rows, .. } = &self.0;
        let (least, greatest) = extremes(rows.iter().flat_map(|row| row.values.iter().copied()));
        let (advised, _) =
            extremes(advice.cautious.values.iter().chain(&advice.average.values).copied());
        let least = if are_distinct(advised, greatest) {
            least.max(advised - 2.0 * (greatest - advised))
        } else {
            least
        };
        let pad = if are_distinct(least, greatest) { 0.0 } else { greatest.abs().max(1.0) };
        let end =
            if size.width < WIDE { size.width } else { self.columns(size)[0] - self.column() };
        Scale::linear((least - pad, greatest + pad), 12.0, end - 12.0)
    }

    /// Draws the plot, with row `chosen` tinted.
    pub fn draw(&self, chosen: usize, size: Size) -> Picture {
        let (Comparison { rows, digits, .. }, scale) = (&self.0, self.scale(size));
        let (mut picture, font, red) =
            (Picture::new(size), Ink::Text.font(TEXT), Ink::Danger.font(TEXT));
        let ([worst_x, mean_x], blue) = (self.columns(size), Ink::Learner(AgentKind::RpoAas));
        self.name_models(&mut picture);
        picture.text(point(mean_x, 1.5 * LINE), "average", font.right());
        mean_mark(&mut picture, point(mean_x - 64.0, 1.5 * LINE));
        picture.text(point(worst_x, 1.5 * LINE), "worst", red.right());
        worst_mark(&mut picture, point(worst_x - 52.0, 1.5 * LINE));
        picture.rounded(rect(0.0, top(chosen), size.width, top(chosen + 1)), 6.0, blue.fill(0.12));
        let ticks = axis(&mut picture, &scale, top(rows.len()));

        for (place, row) in rows.iter().enumerate() {
            let (words, y) = (top(place) + 12.0, top(place) + 32.0);
            let title = if place == chosen { blue.font(TEXT).bold() } else { font };
            let wordings = [&row.title[..], row.brief.unwrap_or(&row.title)];
            picture.worded(point(6.0, words), &wordings, title, worst_x - self.column() - 2.0);
            let numbers = if size.width < WIDE { words } else { top(place) + ROW / 2.0 };
            picture.text(point(worst_x, numbers), &digits.show(row.worst), red.right());
            picture.text(point(mean_x, numbers), &digits.show(row.mean), font.right());
            picture.line(point(scale.from, y), point(scale.to, y), Ink::Rule.line(1.0));
            for &x in &ticks {
                picture.line(point(x, y - 4.0), point(x, y + 4.0), Ink::Rule.line(1.0));
            }
            for (k, &value) in row.values.iter().enumerate() {
                // A little apart, so that equal values do not hide each other.
                let lift = 2.0 * (k % 5) as f32 - (row.values.len().min(5) - 1) as f32;
                self.model_mark(&mut picture, point(scale.place(value), y + lift), k);
            }
            mean_mark(&mut picture, point(scale.place(row.mean), y));
            worst_mark(&mut picture, point(scale.place(row.worst), y));
            if extremes(row.values.iter().copied()).0 < scale.least {
                picture.arrow(point(scale.from + 20.0, y), PI, 8.0, Ink::Danger.fill(1.0));
            }
        }
        picture
    }

    /// A model that is out is faint.
    fn model_mark(&self, picture: &mut Picture, at: Point, k: usize) {
        let models = &self.0.advice.models;
        let (ink, radius, alpha) = match models.len() <= COLOURS.len() {
            true => (Ink::Learner(COLOURS[k]), 5.0, 1.0),
            false => (Ink::Muted, 2.5, 0.5),
        };
        picture.circle(at, radius, ink.fill(if models[k].is_in { alpha } else { 0.3 * alpha }));
    }

    fn name_models(&self, picture: &mut Picture) {
        let (models, font) = (&self.0.advice.models, Ink::Text.font(TEXT));
        let names = match models.len() <= COLOURS.len() {
            true => models.iter().map(model_name).collect(),
            false => vec![format!("A dot for each of {}", counted(models.len(), "model"))],
        };
        let wanted: f32 = names.iter().map(|name| text_width(name, font)).sum();
        let squeeze = ((picture.size.width - 22.0 * names.len() as f32) / wanted).min(1.0);
        let mut x = 0.0;
        for (k, name) in names.iter().enumerate() {
            let room = squeeze * text_width(name, font);
            self.model_mark(picture, point(x + 6.0, LINE / 2.0), k);
            picture.fitted(point(x + 15.0, LINE / 2.0), name, font, room + 0.5);
            x += room + 22.0;
        }
    }

    /// The values under the model whose dot is nearest to a point.
    pub fn values(&self, size: Size, at: Point) -> Option<TextTable> {
        let (rows, scale) = (&self.0.rows, self.scale(size));
        let row = &rows[(0..rows.len()).rfind(|&row| top(row) <= at.y)?];
        let distance = |k: usize| (scale.place(row.values[k]) - at.x).abs().into();
        Some(self.0.under(ascending(&self.0.advice.table.prototypes.all(), distance).next()?))
    }
}

fn top(row: usize) -> f32 {
    2.0 * LINE + ROW * row as f32
}

fn worst_mark(picture: &mut Picture, at: Point) {
    picture.circle(at, 8.0, Ink::Danger.line(2.0));
}

fn mean_mark(picture: &mut Picture, at: Point) {
    picture.line(at.moved(0.0, -9.0), at.moved(0.0, 9.0), Ink::Text.line(2.0));
}

/// Draws the tick labels that fit under the rows. Returns the ticks' x coordinates.
fn axis(picture: &mut Picture, scale: &Scale, top: f32) -> Vec<f32> {
    let (font, mut digits, mut free) = (Ink::Muted.font(TEXT), Digits::default(), 0.0);
    let ticks = scale.ticks(((scale.to - scale.from) / 55.0) as usize);
    digits.tell_apart(&ticks, TIE);
    for &tick in &ticks {
        let (x, text) = (scale.place(tick), trimmed(digits.show(tick)));
        let half = text_width(&text, font) / 2.0;
        if x - half >= free && x + half <= picture.size.width {
            picture.text(point(x, top + LINE / 2.0), &text, font.centred());
            free = x + half + 8.0;
        }
    }
    ticks.iter().map(|&tick| scale.place(tick)).collect()
}
