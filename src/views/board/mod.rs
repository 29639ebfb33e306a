//! The second picture: the shrinking set itself, with a row for each theory and a column for each
//! move. Under it is the evidence of one move.

mod bars;
mod marks;
mod matrix;
mod test_line;

pub use matrix::{Heads, Matrix};

use crate::explain::Scene;
use crate::views::layout::Legend;
use crate::views::{Ink, Overlay, Picture, Size, TEXT, point, rect};

/// The room for the evidence. It is kept free, so that the matrix stays still.
const EVIDENCE: f32 = test_line::HEIGHT;
/// A shorter picture has a legend and a heading for its evidence only if the rows still fit.
const TALL: f32 = 300.0;

/// The theories that are left for each move, and why.
pub fn board(scene: &Scene, overlay: Overlay, size: Size) -> Picture {
    let (moment, mut picture) = (&scene.moment, Picture::new(size));
    let needed = EVIDENCE + 4.0 * Legend::LINE + 22.0 * moment.world().prototype_count() as f32;
    let line = if size.height >= needed.min(TALL) { Legend::LINE + 2.0 } else { 0.0 };
    let room = rect(0.0, 0.0, size.width, size.height - EVIDENCE - 2.0 * line - 2.0);
    let matrix = Matrix::new(scene, overlay, room, Heads::Full);
    matrix.draw(&mut picture);
    let bottom = matrix.bottom() + 2.0;
    matrix
        .fill_legend(&mut picture, &mut Legend::new(rect(4.0, bottom, size.width, bottom + line)));

    let Some(layer) = scene.open_layer() else { return picture };
    let top = bottom + 2.0 * line;
    if line > 0.0 {
        let (words, number) = (scene.words, scene.words.layer(layer));
        let heading = match scene.tries(layer) {
            Some((pair, _)) => {
                let (action, outcome) =
                    (moment.world().action_name(pair, words), moment.world().aimed_outcome(pair));
                say!(words, "board-question", layer = number, action, outcome)
            }
            None => say!(words, "board-layer", layer = number),
        };
        picture.fitted(
            point(4.0, top - 8.0),
            &heading,
            Ink::Text.font(TEXT).bold(),
            size.width - 4.0,
        );
    }
    match scene.tested_claim(layer) {
        Some(test) => bars::draw(&mut picture, scene, &test, top, line > 0.0),
        None => test_line::draw(&mut picture, scene, overlay, layer, top),
    }
    picture
}
