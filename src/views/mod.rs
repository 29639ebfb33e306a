//! The drawings. A view lays out a [`Picture`], which is plain data; `paint` then puts it on
//! any plotters backend: a canvas on the page, SVG in files.

pub mod article;
mod board;
mod cards;
mod changes;
mod chart;
mod graph;
mod grid;
mod layout;
mod names;
mod number_line;
mod paint;
mod picture;
mod regret;
mod scale;
mod study;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod tiles;
mod worth;

pub use board::board;
pub use changes::{Patch, changes};
pub use paint::{PRINT, Palette, SUBPIXELS, paint, svg};
pub use picture::{Ink, Picture, Shape, Target};
pub use study::{Look, Plot, study_chart, study_figure};

use crate::explain::Scene;
use crate::lab::{Moment, Phase};
use crate::worlds::World;

/// The size of a chart in a file, in CSS pixels.
pub const FIGURE_SIZE: [f32; 2] = [720.0, 450.0];

/// A chart laid out for a file, under a title and inside a margin.
fn figure(title: &str, lay_out: impl FnOnce([f32; 2]) -> Picture) -> Picture {
    const MARGIN: f32 = 12.0;
    const TITLE: f32 = 24.0;
    let [width, height] = FIGURE_SIZE.map(|side| side - 2.0 * MARGIN);
    let mut picture = lay_out([width, height - TITLE]);
    picture.size = FIGURE_SIZE;
    picture.fitted([0.0, 10.0 - TITLE], title, Ink::TEXT.font(15.0).bold(), width);
    for shape in &mut picture.shapes {
        let points = match shape {
            Shape::Path(points, _) => points,
            Shape::Circle(at, ..) | Shape::Text(at, ..) => std::slice::from_mut(at),
        };
        points.iter_mut().for_each(|[x, y]| (*x, *y) = (*x + MARGIN, *y + MARGIN + TITLE));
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
    /// Draw every learner alike, with its name, and the best case above the promise.
    pub overlaid: bool,
    /// Space the episodes evenly, and not by their logarithm.
    pub linear: bool,
}

impl Overlay {
    /// The layer that is lit in the world and on the board.
    fn lit(&self, scene: &Scene) -> Option<usize> {
        match scene.moment.phase {
            Phase::Backup(layer) => Some(layer),
            _ => self.pointed.or_else(|| scene.open_row()),
        }
    }

    /// Whether the truth is shown, as it always is once the run is over.
    pub fn reveals(&self, moment: &Moment) -> bool {
        self.reveal || moment.is_over()
    }
}

/// The world with the watched agent's plan and walk.
pub fn world(scene: &Scene, overlay: Overlay, size: [f32; 2]) -> Picture {
    match scene.moment.world() {
        World::Grid(world) => grid::grid(scene, world, overlay, size),
        World::Table(table) => graph::graph(scene, table, overlay, size),
    }
}

/// How the learners are doing: what their plans are worth, or what they have lost.
pub fn race(scene: &Scene, overlay: Overlay, size: [f32; 2]) -> Picture {
    if overlay.regret { regret::regret(scene, size) } else { worth::worth(scene, overlay, size) }
}

/// The same for a file, which has no scoreboard to name the learners.
pub fn race_figure(scene: &Scene, overlay: Overlay) -> Picture {
    let truth = scene.moment.instance.truth_name();
    let title = format!("One simulated run, in which the truth is {truth}");
    figure(&title, |size| race(scene, Overlay { overlaid: true, ..overlay }, size))
}
