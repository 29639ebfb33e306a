//! The theories of a grid as cards, each with its two chances.

use super::number_line::badge;
use super::picture::{Ink, Picture, Point, TEXT, Target};
use crate::explain::words::fixed;
use crate::worlds::grid::Success;

/// The room for the rows' names, in words and as arrows.
const MARGINS: [f32; 2] = [96.0, 28.0];
/// The least width of a card beside each of those.
const LEAST: [f32; 2] = [46.0, 25.0];

/// A row of cards across the top of a picture.
#[derive(Clone, Copy)]
pub struct Cards<'a> {
    success: &'a [Success],
    left: f32,
    pitch: f32,
    top: f32,
    /// The height of each of a card's three lines.
    line: f32,
}

impl<'a> Cards<'a> {
    /// The cards laid across `width`, with lines `line` high, if they fit.
    pub fn new(success: &'a [Success], width: f32, top: f32, line: f32) -> Option<Self> {
        let pitch = |left: f32| ((width - left) / success.len() as f32).min(96.0).floor();
        let form = (0..2).find(|&form| pitch(MARGINS[form]) >= LEAST[form])?;
        let left = MARGINS[form];
        (1..=26).contains(&success.len()).then(|| Self {
            success,
            left,
            pitch: pitch(left),
            top,
            line,
        })
    }

    pub fn bottom(&self) -> f32 {
        self.top + 3.0 * self.line + 10.0
    }

    fn is_wide(&self) -> bool {
        self.left == MARGINS[0]
    }

    /// The middle of the line that holds an action's chances.
    fn y(&self, action: usize) -> f32 {
        self.top + 8.0 + (1.5 + action as f32) * self.line
    }

    /// The corners of theory `k`'s card.
    pub fn corners(&self, k: usize) -> (Point, Point) {
        let (x, gap) = (self.left + k as f32 * self.pitch, if self.is_wide() { 6.0 } else { 2.0 });
        ([x + gap - 0.5, self.top + 1.5], [x + self.pitch - 1.5, self.bottom() - 0.5])
    }

    /// The names of the two lines of chances.
    pub fn legend(&self, picture: &mut Picture) {
        for (action, name) in ["“up” works", "“right” works"].into_iter().enumerate() {
            let (y, font) = (self.y(action), Ink::MUTED.font(TEXT));
            if self.is_wide() {
                picture.text([0.0, y], name, font);
            } else {
                let angle = [std::f32::consts::FRAC_PI_2, 0.0][action];
                picture.arrow([7.0, y - 1.0], angle, 6.0, Ink::MUTED.fill(1.0));
                picture.text([15.0, y], "%", font);
            }
        }
    }

    /// One card. `struck` is as for a badge.
    pub fn card(&self, picture: &mut Picture, k: usize, struck: f32, is_true: bool) {
        let (from, to) = self.corners(k);
        let x = (from[0] + to[0]) / 2.0;
        if is_true {
            picture.rounded(from, to, 7.0, Ink::REWARD.fill(0.22));
        }
        let rim = if is_true { Ink::REWARD.line(2.0) } else { Ink::MUTED.line(1.0).faded(0.5) };
        picture.rounded(from, to, 7.0, rim);
        picture.spot(from, to, Target::Theory(k));
        let (y, is_named) = (self.top + 5.0 + self.line / 2.0 + 1.0, is_true && self.pitch >= 66.0);
        badge(picture, [if is_named { x - 16.0 } else { x }, y], k, Ink::TEXT, struck);
        if is_named {
            picture.text([x - 4.0, y + 1.0], "true", Ink::TEXT.font(TEXT));
        }
        let ink = if struck > 0.0 { Ink::MUTED } else { Ink::TEXT };
        for (action, chance) in self.success[k].into_iter().enumerate() {
            let (y, number) = (self.y(action), fixed(chance * 100.0, 0));
            if self.is_wide() {
                let size = if self.line >= 18.0 && self.pitch >= 56.0 { 15.0 } else { TEXT };
                picture.text([x, y], &format!("{number}%"), ink.font(size).bold().centred());
            } else {
                picture.text([x, y], &number, ink.font(TEXT).centred());
            }
            let half = self.line / 2.0;
            picture.spot([from[0], y - half], [to[0], y + half], Target::Chance(k, action));
        }
    }
}
