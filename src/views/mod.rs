//! The drawings. A view lays out a [`Picture`], which is plain data; `paint` then puts it on
//! any plotters backend: a canvas on the page, SVG in files.

pub mod article;
mod board;
mod cards;
mod changes;
mod chart;
mod compact_board;
mod curves;
mod graph;
mod grid;
mod lanes;
mod layout;
mod number_line;
mod paint;
mod picture;
mod study;
mod tiles;

pub use board::{board, has_number_lines};
pub use changes::{Patch, changes};
pub use chart::{Axis, Measure};
pub use curves::curves;
pub use paint::{PRINT, Palette, SUBPIXELS, paint, svg};
pub use picture::{Ink, Picture, Shape, Target};
pub use study::{Look, Plot, study_chart, study_figure};

use crate::explain::Scene;
use crate::lab::{Moment, Phase};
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
    /// The layer that a pointer is on.
    pub pointed: Option<usize>,
    /// Chart the regret, and not what the plans are worth.
    pub regret: bool,
    /// Put all the learners in one chart, and not a lane each.
    pub overlaid: bool,
    /// Space the episodes evenly, and not by their logarithm.
    pub linear: bool,
}

impl Overlay {
    /// The layer whose row and diagonal are lit.
    fn lit(&self, scene: &Scene) -> Option<usize> {
        let is_pooled = scene.moment.agent == crate::agents::AgentId::SafePooled;
        let fallen = scene.drops.first().filter(|_| !is_pooled).map(|drop| drop.layer as usize);
        match scene.moment.phase {
            Phase::Backup(layer) => Some(layer),
            _ => self.pointed.or(fallen),
        }
    }

    /// Whether the truth is shown, as it always is once the run is over.
    pub fn reveals(&self, moment: &Moment) -> bool {
        self.reveal || moment.is_over()
    }

    /// Each layer's true prototype, if it has one and that is shown.
    fn truth<'a>(&self, moment: &Moment<'a>) -> Option<&'a [usize]> {
        moment.instance.true_prototypes().filter(|_| self.reveals(moment))
    }
}

/// The world with the watched agent's plan and walk.
pub fn world(scene: &Scene, overlay: Overlay, size: [f32; 2]) -> Picture {
    match scene.moment.world() {
        World::Grid(world) => grid::grid(scene, world, overlay, size),
        World::Table(table) => graph::graph(scene, table, overlay, size),
    }
}

/// How the learners are doing: in lanes, or in one chart.
pub fn race(scene: &Scene, overlay: Overlay, size: [f32; 2]) -> Picture {
    if overlay.regret || overlay.overlaid {
        curves(scene.timeline, scene.moment.agent, overlay, "", size)
    } else {
        lanes::lanes(scene, overlay.linear, size)
    }
}
