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
mod number_line;
mod paint;
mod picture;
mod prizes;
mod race;
mod routes;
mod scale;
mod schedule;
mod side_by_side;
mod study;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod tiles;
mod worlds;

pub use board::board;
pub use cards::Cards;
pub use changes::changes;
pub use chart::{Axes, Chart, simplified};
pub use dots::Dots;
pub use geometry::{Point, Rect, Size, point, rect};
pub use layout::{dodge, text_width};
pub use number_line::{BADGE, NumberLine, badge};
pub use paint::{PRINT_FAMILY, Palette, SUBPIXELS, paint, svg};
pub use picture::{Font, Ink, Pen, Picture, Shape, TEXT, Target};
pub use race::race;
pub use scale::Scale;
pub use schedule::Schedule;
pub use study::{ChartOptions, Plot, study_chart, study_figure};
pub use tiles::Tiles;
pub use worlds::{neighbour, world};

use crate::explain::{Panel, Scene};
use crate::lab::{Moment, Phase};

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
    picture.fitted(point(MARGIN, MARGIN + 10.0), title, Ink::Text.font(15.0).bold(), width);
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
    /// Use a linear episode axis instead of a logarithmic one.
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
        Panel::Learners => side_by_side::side_by_side(scene, overlay, size),
    }
}

/// The chart, for a file.
pub fn race_figure(scene: &Scene, overlay: Overlay) -> Picture {
    let title =
        say!(scene.words, "chart-file", truth = scene.moment.instance.truth_in(scene.words));
    figure(&title, |size| race(scene, Overlay { best_case: true, ..overlay }, size))
}
