//! Which parts of a picture differ from the last, so that only those are painted again.

use super::layout::text_width;
use super::picture::{Picture, Point, Shape};

/// How far ahead a shape's twin is looked for. Missing one only costs a larger patch.
const LOOKAHEAD: usize = 24;
const MOST_PATCHES: usize = 12;

/// A box, by its upper left and lower right corners.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Patch(pub Point, pub Point);

impl Patch {
    /// A box that holds all of a shape's ink.
    pub fn around(shape: &Shape) -> Self {
        let about = |[x, y]: Point, r: f32| Self([x - r, y - r], [x + r, y + r]);
        match shape {
            // A mitred corner reaches at most the pen's width, and snapping moves a line a little.
            Shape::Path(points, pen) => {
                let boxes = points.iter().map(|&point| about(point, pen.width + 2.0));
                boxes.reduce(Self::with).unwrap_or(about([0.0; 2], 0.0))
            }
            Shape::Circle(centre, radius, pen) => about(*centre, radius + pen.width + 1.0),
            Shape::Text([x, y], text, font) => {
                // The host's font may be wider than the estimate.
                let width = 1.3 * text_width(text, *font) + 8.0;
                let left = x - (width - 8.0) * font.align - 4.0;
                Self([left, y - font.size], [left + width, y + font.size])
            }
        }
    }

    fn with(self, other: Self) -> Self {
        Self([0, 1].map(|i| self.0[i].min(other.0[i])), [0, 1].map(|i| self.1[i].max(other.1[i])))
    }

    /// Whether the two have any point in common.
    pub fn touches(&self, other: &Self) -> bool {
        (0..2).all(|i| self.0[i] <= other.1[i] && other.0[i] <= self.1[i])
    }
}

/// Patches outside which two pictures of one size look the same.
pub fn changes(old: &Picture, new: &Picture) -> Vec<Patch> {
    let mut patches: Vec<Patch> = Vec::new();
    let mut add = |shape: &Shape| {
        let patch = Patch::around(shape);
        let nearby = patches.iter().position(|other| other.touches(&patch));
        match nearby.or((patches.len() == MOST_PATCHES).then_some(MOST_PATCHES - 1)) {
            Some(index) => patches[index] = patches[index].with(patch),
            None => patches.push(patch),
        }
    };
    // Twins are matched in order, so whatever is left alone keeps its place in the stack.
    let mut rest = &old.shapes[..];
    for shape in &new.shapes {
        match rest.iter().take(LOOKAHEAD).position(|other| other == shape) {
            Some(skipped) => {
                rest[..skipped].iter().for_each(&mut add);
                rest = &rest[skipped + 1..];
            }
            None => add(shape),
        }
    }
    rest.iter().for_each(add);
    patches
}
