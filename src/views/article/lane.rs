//! A small chart of what plans are worth, over walks on a log scale.

use crate::article::coins;
use crate::explain::words::whole;
use crate::scenario::Instance;
use crate::views::picture::{Ink, Picture, Point, TEXT};

const LEFT: f32 = 36.0;
/// The worth at the top.
const FULL: f64 = 8.0;

pub struct Axes {
    right: f32,
    top: f32,
    bottom: f32,
    last: u32,
}

impl Axes {
    /// For one run's walks, from height `top` down.
    pub fn new(instance: &Instance, [width, height]: [f32; 2], top: f32) -> Self {
        let last = instance.settings.episodes;
        Self { right: width - 6.0, top, bottom: height - 20.0, last }
    }

    fn per_log(&self) -> f64 {
        f64::from(self.right - LEFT) / libm::log(self.last.into())
    }

    pub fn at(&self, walk: u32, worth: f64) -> Point {
        let x = LEFT + (self.per_log() * libm::log(walk.into())) as f32;
        [x, self.bottom + (self.top - self.bottom) * (worth / FULL) as f32]
    }

    pub fn walk_at(&self, x: f32) -> u32 {
        libm::exp(f64::from(x - LEFT) / self.per_log()).round() as u32
    }

    pub fn draw(&self, picture: &mut Picture) {
        let (font, y) = (Ink::MUTED.font(TEXT), self.bottom + 12.0);
        picture.rect([LEFT, self.top], [self.right, self.bottom], Ink::RULE.fill(0.25));
        picture.text([LEFT - 12.0, y], "walk 1", font);
        for walk in [10, 100, 1000] {
            picture.text([self.at(walk, 0.0)[0], y], &whole(walk), font.centred());
        }
    }

    /// A dashed level with its worth on the axis, and its name at the right, just under it.
    pub fn level(&self, picture: &mut Picture, worth: f64, name: &str, ink: Ink) {
        let ([left, y], font) = (self.at(1, worth), ink.font(TEXT).right());
        picture.dashed([left, y], [self.right, y], 4.0, ink.line(1.0));
        picture.text([left - 4.0, y], &coins(worth), font);
        picture.text([self.right - 3.0, y + 10.0], name, font);
    }
}
