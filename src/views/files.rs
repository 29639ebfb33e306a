//! Pictures laid out for a file, where no page supplies a heading or a margin.

use super::{Ink, Overlay, Picture, Size, point};
use crate::explain::{Panel, Scene, captions};

/// The size of a chart in a file, in CSS pixels.
pub const FIGURE_SIZE: Size = Size::new(720.0, 450.0);

const MARGIN: f32 = 12.0;
const TITLE: f32 = 24.0;

/// A picture under a title and inside a margin.
pub(super) fn figure(title: &str, size: Size, lay_out: impl FnOnce(Size) -> Picture) -> Picture {
    let width = size.width - 2.0 * MARGIN;
    let mut picture = Picture::new(size);
    let inner = lay_out(Size::new(width, size.height - 2.0 * MARGIN - TITLE));
    picture.paste(inner, point(MARGIN, MARGIN + TITLE));
    picture.fitted(point(MARGIN, MARGIN + 10.0), title, Ink::Text.font(15.0).bold(), width);
    picture
}

/// One of the player's pictures. Its size does not depend on the reader's screen.
pub fn panel_figure(panel: Panel, scene: &Scene, overlay: Overlay) -> Picture {
    let words = scene.words;
    let title = if panel == Panel::Curves && !scene.is_averaged() {
        say!(words, "chart-file", truth = scene.moment.instance.truth_in(words))
    } else {
        let heading = &captions(scene, overlay.occupancy).headings[panel as usize].title;
        say!(words, "picture-file", heading, episode = scene.timeline.position().episode)
    };
    let size = match panel {
        Panel::Grid | Panel::Prototypes => Size::new(480.0, 480.0),
        Panel::Curves => FIGURE_SIZE,
        Panel::Learners => Size::new(1256.0, 480.0),
    };
    let mut picture = figure(&title, size, |size| super::panel(panel, scene, overlay, size));
    if panel != Panel::Curves {
        // These leave room at their foot for what another moment would add.
        let foot = picture.shapes.iter().map(|shape| shape.bounds().bottom).fold(0.0, f32::max);
        picture.size.height = size.height.min((foot + MARGIN / 2.0).ceil());
    }
    picture
}
