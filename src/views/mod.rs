//! The drawings. A view lays out a [`Picture`], which is plain data; `paint` then puts it on
//! any plotters backend: a canvas on the page, SVG in files.

mod board;
mod cards;
mod changes;
mod chart;
mod dots;
mod geometry;
mod graph;
mod grid;
mod layout;
mod learners;
mod number_line;
mod paint;
mod picture;
mod prizes;
mod race;
mod routes;
mod scale;
mod schedule;
mod study;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod tiles;

pub use board::board;
pub use cards::Cards;
pub use changes::changes;
pub use chart::{Chart, Frame, simplified};
pub use dots::Dots;
pub use geometry::{Point, Rect, Size, point, rect};
pub use layout::text_width;
pub use number_line::{BADGE, NumberLine, badge};
pub use paint::{PRINT, Palette, SUBPIXELS, paint, svg};
pub use picture::{Font, Ink, Pen, Picture, Shape, TEXT, Target};
pub use race::race;
pub use scale::Scale;
pub use schedule::Schedule;
pub use study::{Look, Plot, study_chart, study_figure};
pub use tiles::Tiles;

use crate::explain::{Panel, Scene};
use crate::lab::{Moment, Phase};
use crate::worlds::World;

/// The size of a chart in a file, in CSS pixels.
pub const FIGURE_SIZE: Size = Size::new(720.0, 450.0);

/// A chart laid out for a file, under a title and inside a margin.
fn figure(title: &str, lay_out: impl FnOnce(Size) -> Picture) -> Picture {
    const MARGIN: f32 = 12.0;
    const TITLE: f32 = 24.0;
    let width = FIGURE_SIZE.width - 2.0 * MARGIN;
    let chart = lay_out(Size::new(width, FIGURE_SIZE.height - 2.0 * MARGIN - TITLE));
    let mut picture = Picture::new(FIGURE_SIZE);
    picture.paste(chart, point(MARGIN, MARGIN + TITLE));
    picture.fitted(point(MARGIN, MARGIN + 10.0), title, Ink::TEXT.font(15.0).bold(), width);
    picture
}

/// What the reader has switched on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overlay {
    /// Show which prototype is true.
    pub reveal: bool,
    /// Show the chance that the policy reaches each state.
    pub occupancy: bool,
    /// Show the values being backed up.
    pub values: bool,
    /// The node being inspected.
    pub selected: Option<usize>,
    /// The layer that a pointer is on.
    pub pointed: Option<usize>,
    /// Chart the best case as well as the promise.
    pub best_case: bool,
    /// Space the episodes evenly, and not by their logarithm.
    pub linear: bool,
}

impl Overlay {
    /// The layer that is lit in the world and on the board.
    fn lit(&self, scene: &Scene) -> Option<usize> {
        match scene.moment.phase {
            Phase::Backup(layer) => Some(layer),
            _ => self.pointed.or_else(|| scene.open_layer()),
        }
    }

    /// Whether the truth is shown, as it always is once the run is over.
    pub fn reveals(&self, moment: &Moment) -> bool {
        self.reveal || moment.is_over()
    }
}

/// One of the player's pictures.
pub fn panel(panel: Panel, scene: &Scene, overlay: Overlay, size: Size) -> Picture {
    match panel {
        Panel::Grid => world(scene, overlay, size),
        Panel::Prototypes => board(scene, overlay, size),
        Panel::Curves => race(scene, overlay, size),
        Panel::Learners => learners::learners(scene, overlay, size),
    }
}

/// The world with the watched agent's plan and walk.
pub fn world(scene: &Scene, overlay: Overlay, size: Size) -> Picture {
    match scene.moment.world() {
        World::Grid(world) => grid::grid(scene, world, overlay, size),
        World::Table(table) => graph::graph(scene, table, overlay, size),
    }
}

/// The node that is one arrow key away in that picture, or the same node at its edge.
pub fn neighbour(world: &World, node: usize, right: i32, up: i32) -> usize {
    let layers = world.layers();
    let place = |node: usize| match world {
        World::Grid(grid) => (grid.cell(node).0 as i32, grid.cell(node).1 as i32),
        World::Table(_) => (layers.layer_of(node) as i32, -(layers.state(node) as i32)),
    };
    let (layer, (x, y)) = (layers.layer_of(node), place(node));
    let nearby = layers.nodes(layer.saturating_sub(1)).start
        ..layers.nodes((layer + 1).min(layers.depth())).end;
    let is_ahead = |&other: &usize| {
        place(other).0 == x + right && (up == 0 || (place(other).1 - y).signum() == up)
    };
    nearby.filter(is_ahead).min_by_key(|&other| (place(other).1 - y).abs()).unwrap_or(node)
}

/// The chart, for a file.
pub fn race_figure(scene: &Scene, overlay: Overlay) -> Picture {
    let truth = scene.moment.instance.truth_name();
    let title = format!("One simulated run, in which the truth is {truth}");
    figure(&title, |size| race(scene, Overlay { best_case: true, ..overlay }, size))
}
