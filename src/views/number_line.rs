//! A line of chances from 0% to 100%, with theories on it, what was seen, and its margin.

use super::{Ink, Picture, Point, Scale, TEXT, point, rect, text_width};
use crate::words::Words;

/// The radius of a theory's badge.
pub const BADGE: f32 = 10.0;

/// Where a number line lies.
#[derive(Clone, Copy)]
pub struct NumberLine {
    pub left: f32,
    pub right: f32,
    pub y: f32,
}

impl NumberLine {
    /// The x coordinate of a chance.
    pub fn x(&self, chance: f64) -> f32 {
        Scale::linear((0.0, 1.0), self.left, self.right).place(chance)
    }

    pub fn at(&self, chance: f64) -> Point {
        point(self.x(chance), self.y)
    }

    pub fn rule(&self, picture: &mut Picture) {
        picture.line(self.at(0.0), self.at(1.0), Ink::Rule.line(2.0));
    }

    /// The chances within `margin` of what was seen. It is `half` high either side of the line.
    pub fn band(&self, picture: &mut Picture, seen: f64, margin: f64, half: f32, ink: Ink) {
        let [from, to] = [seen - margin, seen + margin].map(|chance| self.x(chance));
        picture.rounded(rect(from, self.y - half, to, self.y + half), 3.0, ink.fill(0.22));
    }

    /// Points at what was seen, from `below` the line.
    pub fn marker(&self, picture: &mut Picture, seen: f64, below: f32, ink: Ink) {
        let tip = self.at(seen).moved(0.0, below);
        picture.path([tip, tip.moved(6.0, 8.0), tip.moved(-6.0, 8.0)], ink.fill(1.0));
    }

    /// Labels the axis: 0%, 100%, and between them the first of `names` that fits.
    pub fn scale(&self, picture: &mut Picture, names: &[String], words: Words) {
        let [none, all] = [0.0, 1.0].map(|share| words.percent(share));
        let font = Ink::Muted.font(TEXT);
        picture.text(point(self.left - 4.0, self.y), &none, font);
        picture.text(point(self.right + 8.0, self.y), &all, font.right());
        let room = self.right - self.left - 2.0 * text_width(&all, font);
        picture.worded(self.at(0.49), names, font.centred(), room);
    }
}

/// Draws a theory's name on a disc. `struck` is how much of its strike is drawn, from 0 to 1.
pub fn badge(picture: &mut Picture, at: Point, name: &str, ink: Ink, struck: f32) {
    let is_out = struck > 0.0;
    picture.circle(at, BADGE, if is_out { Ink::Panel } else { ink }.fill(1.0));
    let font = if is_out { Ink::Muted.font(TEXT) } else { Ink::Panel.font(TEXT).bold() };
    picture.text(at.moved(0.0, 1.0), name, font.centred());
    if is_out {
        picture.circle(at, BADGE - 0.5, Ink::Muted.line(1.0).faded(0.5));
        strike(picture, at, BADGE - 1.0, struck, Ink::Danger);
    }
}

/// Draws `share` of a diagonal strike-through, reaching `radius` either side of a point.
pub fn strike(picture: &mut Picture, at: Point, radius: f32, share: f32, ink: Ink) {
    let (from, to) = (at.moved(-radius, radius), at.moved(radius, -radius));
    picture.line(from, from.towards(to, share), ink.line(1.75).faded(0.9));
}
