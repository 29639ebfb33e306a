//! A whole scene as one picture, for a frame of a video: the title, the pictures and the sentence.

use super::{Font, Ink, Overlay, Picture, Rect, Size, panel, point, rect, text_width};
use crate::explain::{Captions, Panel, Scene, captions, narrate, warnings};
use crate::words::is_full_width;

/// The size of a slide, in CSS pixels.
pub const SLIDE_SIZE: Size = Size::new(1280.0, 720.0);

const MARGIN: f32 = 28.0;
const GAP: f32 = 28.0;
const RIGHT: f32 = SLIDE_SIZE.width - MARGIN;
/// The pictures are laid out at the page's size, so a lone one is not stretched across the slide.
const WIDEST_PER_SHARE: f32 = 21.0;

/// The pictures that the scene shows. `footnote` is what the page says of the scenario, if anything.
pub fn slide(scene: &Scene, overlay: Overlay, footnote: &str) -> Picture {
    let (mut picture, words) = (Picture::new(SLIDE_SIZE), scene.words);
    let (captions, width) = (captions(scene, overlay.occupancy), RIGHT - MARGIN);
    picture.fitted(point(MARGIN, 38.0), &captions.title, Ink::Text.font(30.0).bold(), width);
    picture.fitted(point(MARGIN, 74.0), &captions.lede, Ink::Muted.font(16.0), width);
    pictures(&mut picture, scene, overlay, &captions);
    sentence(&mut picture, scene, rect(MARGIN, 568.0, RIGHT, 668.0));

    let (font, y) = (Ink::Muted.font(16.0), 693.0);
    let counter = say!(words, "bar-episode", episode = scene.timeline.position().episode);
    picture.text(point(RIGHT, y), &counter, font.right());
    let mut all = warnings(&scene.moment, overlay.reveals(&scene.moment), words).into_iter();
    let (note, ink) = match all.find(|warning| warning.voids_guarantee) {
        Some(warning) => (warning.text, Ink::Danger),
        None => (footnote.into(), Ink::Muted),
    };
    picture.fitted(
        point(MARGIN, y),
        &note,
        ink.font(14.0),
        width - text_width(&counter, font) - GAP,
    );
    picture
}

fn pictures(picture: &mut Picture, scene: &Scene, overlay: Overlay, captions: &Captions) {
    let shown = Vec::from_iter(Panel::ALL.into_iter().filter(|&panel| scene.shows(panel)));
    let share = |panel: Panel| [30.0, 28.0, 44.0, 100.0][panel as usize];
    let (total, gaps): (f32, f32) =
        (shown.iter().copied().map(share).sum(), GAP * (shown.len() as f32 - 1.0));
    let unit = ((RIGHT - MARGIN - gaps) / total).min(WIDEST_PER_SHARE);
    let mut left = (SLIDE_SIZE.width - gaps - unit * total) / 2.0;
    for own in shown {
        let (width, heading) = (unit * share(own), &captions.headings[own as usize].title);
        picture.fitted(point(left, 116.0), heading, Ink::Text.font(16.0).bold(), width);
        picture.paste(panel(own, scene, overlay, Size::new(width, 420.0)), point(left, 134.0));
        left += width + GAP;
    }
}

/// The lead has a line of its own, since the width of text is only estimated.
fn sentence(picture: &mut Picture, scene: &Scene, bubble: Rect) {
    const LINE: f32 = 27.0;
    let (said, font, room) = (narrate(scene), Ink::Text.font(19.0), bubble.width() - 36.0);
    picture.rounded(bubble, 11.0, Ink::Rule.fill(0.42));
    let (second, third) = first_line(&said.rest, font, room);
    let lines = [(said.lead.as_str(), font.bold()), (second, font), (third, font)];
    let lines = Vec::from_iter(lines.into_iter().filter(|(text, _)| !text.is_empty()));
    let top = (bubble.top + bubble.bottom - LINE * (lines.len() as f32 - 1.0)) / 2.0;
    for (index, (text, font)) in lines.into_iter().enumerate() {
        picture.fitted(point(bubble.left + 18.0, top + LINE * index as f32), text, font, room);
    }
}

/// Splits text at the last space, or full-width character, before which it fits.
fn first_line(text: &str, font: Font, room: f32) -> (&str, &str) {
    let breaks =
        text.char_indices().filter(|&(_, c)| c == ' ' || is_full_width(c) && c.is_alphabetic());
    let ends = breaks.map(|(at, _)| at).chain([text.len()]);
    let end = ends.take_while(|&end| text_width(&text[..end], font) <= room).last().unwrap_or(0);
    (&text[..end], text[end..].trim_start())
}
