//! The drawings. A view lays out a [`Picture`], which is plain data; `paint` then puts it on
//! any plotters backend: a canvas on the page, SVG in files.

mod board;
mod chart;
mod compact_board;
mod curves;
mod graph;
mod grid;
mod layout;
mod paint;
mod picture;
mod study;

pub use board::board;
pub use chart::{Axis, Measure};
pub use curves::curves;
pub use paint::{PRINT, Palette, SUBPIXELS, paint, svg};
pub use picture::{Ink, Picture, Shape, Target};
pub use study::{Look, Plot, study_chart, study_figure};

use crate::lab::Moment;
use crate::worlds::World;

/// The size of a chart in a file, in CSS pixels.
pub const FIGURE_SIZE: [f32; 2] = [720.0, 450.0];

/// A chart laid out for a file, inside a margin.
pub fn figure(lay_out: impl FnOnce([f32; 2]) -> Picture) -> Picture {
    const MARGIN: f32 = 12.0;
    let mut picture = lay_out(FIGURE_SIZE.map(|side| side - 2.0 * MARGIN));
    picture.size = FIGURE_SIZE;
    for shape in &mut picture.shapes {
        let points = match shape {
            Shape::Path(points, _) => points,
            Shape::Circle(at, ..) | Shape::Text(at, ..) => std::slice::from_mut(at),
        };
        points.iter_mut().flatten().for_each(|coordinate| *coordinate += MARGIN);
    }
    picture
}

/// What the reader has switched on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overlay {
    /// Show which prototype is true.
    pub reveal: bool,
    /// Shade each state by the chance that the policy reaches it.
    pub occupancy: bool,
    /// Show the values being backed up.
    pub values: bool,
    /// The node being inspected.
    pub selected: Option<usize>,
}

/// The world with the watched agent's policy and walk.
pub fn world(moment: &Moment, overlay: Overlay, size: [f32; 2]) -> Picture {
    match moment.world() {
        World::Grid(world) => grid::grid(moment, world, overlay, size),
        World::Table(table) => graph::graph(moment, table, overlay, size),
    }
}
