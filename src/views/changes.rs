//! Which parts of a picture differ from the last, so that only those are painted again.

use super::{Picture, Rect, Shape};

/// How many old shapes are searched for an equal one. Missing a match only costs a larger patch.
const LOOKAHEAD: usize = 24;
const MOST_PATCHES: usize = 12;

/// The dirty rectangles: outside them, two pictures of one size look the same.
pub fn changes(old: &Picture, new: &Picture) -> Vec<Rect> {
    let mut patches: Vec<Rect> = Vec::new();
    let mut add = |shape: &Shape| {
        let patch = shape.bounds();
        let nearby = patches.iter().position(|other| other.touches(patch));
        match nearby.or((patches.len() == MOST_PATCHES).then_some(MOST_PATCHES - 1)) {
            Some(index) => patches[index] = patches[index].union(patch),
            None => patches.push(patch),
        }
    };
    // Shapes are matched in order, so those that are not repainted keep their z-order.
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
