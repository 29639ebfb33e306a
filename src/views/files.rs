//! Pictures laid out for a file, where no page supplies a heading or a margin.

use super::{Ink, Overlay, Picture, Size, TEXT, point};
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

/// One of the player's pictures. Its size does not depend on the reader's screen. `footnote` is
/// what the page says of the scenario, if anything.
pub fn panel_figure(panel: Panel, scene: &Scene, overlay: Overlay, footnote: &str) -> Picture {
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
    let note = if footnote.is_empty() { 0.0 } else { TITLE };
    let above = Size::new(size.width, size.height - note);
    let mut picture = figure(&title, above, |size| super::panel(panel, scene, overlay, size));
    // All but the chart leave room at their foot for what another moment would add.
    let drawn = picture.shapes.iter().map(|shape| shape.bounds().bottom).fold(0.0, f32::max);
    let foot =
        if panel == Panel::Curves { above.height } else { above.height.min(drawn.ceil() + 6.0) };
    picture.size.height = foot + note;
    if !footnote.is_empty() {
        picture.fitted(
            point(MARGIN, foot + 6.0),
            footnote,
            Ink::Muted.font(TEXT),
            size.width - MARGIN,
        );
    }
    picture
}

/// A picture of some size with a margin round it, and with its title if it has one.
pub fn framed(title: &str, inner: Picture) -> Picture {
    let size = Size::new(inner.size.width + 2.0 * MARGIN, inner.size.height + 2.0 * MARGIN);
    if !title.is_empty() {
        return figure(title, Size::new(size.width, size.height + TITLE), |_| inner);
    }
    let mut picture = Picture::new(size);
    picture.paste(inner, point(MARGIN, MARGIN));
    picture
}
