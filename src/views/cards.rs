//! The theories of a grid as cards, each with its two chances.

use super::number_line::strike;
use super::{Ink, Picture, Rect, TEXT, point, rect};
use crate::words::Words;
use crate::worlds::AIMS;
use protomdp_core::grid::Success;

/// The least width of a card that writes a per cent sign after each chance.
const WIDE: f32 = 46.0;

/// A row of cards across the top of a picture.
#[derive(Clone, Copy)]
pub struct Cards<'a> {
    success: &'a [Success],
    left: f32,
    /// The width of a card, with its gap.
    pub pitch: f32,
    /// The height of each of a card's three lines.
    line: f32,
    words: Words<'a>,
}

impl<'a> Cards<'a> {
    /// The cards laid from `left` to `right`, with lines `line` high, if their numbers fit.
    pub fn new(
        success: &'a [Success],
        left: f32,
        right: f32,
        line: f32,
        words: Words<'a>,
    ) -> Option<Self> {
        let pitch = ((right - left) / success.len() as f32).min(96.0).floor();
        let has_hundred = success.iter().flatten().any(|&chance| chance >= 0.995);
        let least = if has_hundred { 27.0 } else { 23.0 };
        (pitch >= least).then_some(Self { success, left, pitch, line, words })
    }

    pub fn bottom(&self) -> f32 {
        3.0 * self.line + 10.0
    }

    /// The middle of one of a card's lines: its name, and then each action's chance.
    fn y(&self, line: usize) -> f32 {
        6.0 + (0.5 + line as f32) * self.line
    }

    /// Where theory `k`'s card lies.
    pub fn place(&self, k: usize) -> Rect {
        let x = self.left + k as f32 * self.pitch;
        let gap = if self.pitch >= WIDE { 3.0 } else { 1.0 };
        rect(x + gap + 0.5, 1.5, x + self.pitch - gap - 0.5, self.bottom() - 0.5)
    }

    /// Draws them all. A theory that is out everywhere is struck through.
    pub fn draw(
        &self,
        picture: &mut Picture,
        is_out: &dyn Fn(usize) -> bool,
        truth: Option<usize>,
    ) {
        self.legend(picture);
        (0..self.success.len()).for_each(|k| self.card(picture, k, is_out(k), truth == Some(k)));
    }

    /// The names of the two lines of chances.
    fn legend(&self, picture: &mut Picture) {
        let (font, words) = (Ink::Muted.font(TEXT), self.words);
        for (line, aim) in (1..).zip(AIMS) {
            let action = words.say(aim);
            let wordings =
                [say!(words, "figure-works", action), say!(words, "figure-action", action)];
            picture.worded(point(0.0, self.y(line)), &wordings, font, self.left);
        }
        if self.pitch < WIDE {
            picture.text(
                point(self.left - 4.0, self.y(0)),
                &say!(words, "figure-in-percent"),
                font.right(),
            );
        }
    }

    fn card(&self, picture: &mut Picture, k: usize, is_out: bool, is_true: bool) {
        let (card, name) = (self.place(k), self.words.prototype(k));
        let x = card.centre().x;
        let ink = if is_out { Ink::Muted } else { Ink::Text };
        let rim = if is_true { Ink::Text.line(2.0) } else { Ink::Muted.line(1.0).faded(0.5) };
        picture.rounded(card, 7.0, rim);
        if is_true {
            let bottom = self.y(0) + self.line / 2.0 - 1.0;
            picture.rounded(Rect { bottom, ..card }, 7.0, Ink::Text.fill(1.0));
            let font = Ink::Panel.font(TEXT).bold().centred();
            let wordings = [say!(self.words, "figure-true", prototype = name), name];
            picture.worded(point(x, self.y(0) - 1.0), &wordings, font, card.width());
        } else {
            picture.text(point(x, self.y(0)), &name, ink.font(TEXT + 1.0).bold().centred());
        }
        if is_out {
            strike(picture, point(x, self.y(0)), 7.0, 1.0, Ink::Muted);
        }
        for (action, chance) in self.success[k].into_iter().enumerate() {
            let (y, font) = (self.y(1 + action), ink.font(TEXT).centred());
            let wordings = [self.words.percent(chance), self.words.whole(chance * 100.0)];
            picture.text(point(x, y), &wordings[usize::from(self.pitch < WIDE)], font);
        }
    }
}
