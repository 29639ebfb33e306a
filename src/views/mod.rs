//! The drawings. A view lays out a [`Picture`], which is plain data; `paint` then puts it on
//! any plotters backend: a canvas on the page, SVG in files.

mod board;
mod cards;
mod changes;
mod chart;
mod dots;
mod files;
mod geometry;
mod graph;
mod grid;
mod layout;
mod map;
mod number_line;
mod paint;
mod picture;
mod plan_legend;
mod prizes;
mod race;
mod routes;
mod scale;
mod schedule;
mod side_by_side;
mod slide;
mod small_tiles;
mod study;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod thumbnail;
mod tiles;
mod worlds;

pub use board::board;
pub use cards::Cards;
pub use changes::changes;
pub use chart::{Axes, Chart, simplified};
pub use dots::Dots;
pub use files::{FIGURE_SIZE, framed, panel_figure};
pub use geometry::{Point, Rect, Size, point, rect};
pub use layout::{dodge, text_width};
pub use number_line::{BADGE, NumberLine, badge};
pub use paint::{PRINT_FAMILY, Palette, SUBPIXELS, paint, svg};
pub use picture::{Font, Ink, Pen, Picture, Shape, TEXT, Target};
pub use race::race;
pub use scale::Scale;
pub use schedule::Schedule;
pub use slide::{SLIDE_SIZE, slide};
pub use study::{ChartOptions, Plot, study_chart, study_figure};
pub use thumbnail::{THUMBNAIL_SIZE, thumbnail};
pub use tiles::Tiles;
pub use worlds::{WorldPicture, world};

use crate::explain::{Panel, Scene, Topic};
use crate::lab::{Moment, Phase};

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

    /// The same on tiles, where a fall and the last plan are not tinted unless the reader asks.
    fn lit_in_world(&self, scene: &Scene) -> Option<usize> {
        let is_told = scene.topic != Topic::Fall && !scene.moment.is_over();
        self.lit(scene).filter(|_| is_told || scene.options.layer.is_some())
    }

    /// Whether the truth is shown, as it always is once the run is over.
    pub fn reveals(&self, moment: &Moment) -> bool {
        self.reveal || moment.is_over()
    }
}

/// One of the player's pictures. Beside a chart of means, the others say that they show one run.
pub fn panel(panel: Panel, scene: &Scene, overlay: Overlay, size: Size) -> Picture {
    let has_note = scene.is_averaged() && panel != Panel::Curves;
    let room = Size::new(size.width, size.height - if has_note { TEXT + 10.0 } else { 0.0 });
    let mut picture = match panel {
        Panel::Grid => world(scene, overlay, room),
        Panel::Prototypes => board(scene, overlay, room),
        Panel::Curves => race(scene, overlay, room),
        Panel::Learners => side_by_side::side_by_side(scene, overlay, room),
    };
    if has_note {
        picture.shift(point(0.0, size.height - room.height));
        picture.size = size;
        let note = say!(scene.words, "mean-one-run", runs = scene.timeline.runs());
        picture.fitted(point(0.0, 9.0), &note, Ink::Muted.font(TEXT), size.width);
    }
    picture
}
