//! A preset's world as a small picture, for choosing among them.

use super::{Ink, Picture, Point, Shape, Size, Tiles, point, rect};
use crate::learners::AgentKind;
use crate::scenario::Instance;
use crate::words::Words;
use protomdp_core::grid::{Grid, Recipe};
use protomdp_core::map::Map;

/// The size that a thumbnail is laid out at.
pub const THUMBNAIL_SIZE: Size = Size::new(168.0, 106.0);

/// The room for the line of theories.
const LINE: f32 = 16.0;

/// A grid or a map. The paper's presets share one grid, so their theories go under it, as dots on a
/// line of chances.
pub fn thumbnail(instance: &Instance, words: Words) -> Picture {
    let (Size { width, height }, ink) = (THUMBNAIL_SIZE, Ink::Learner(AgentKind::RpoAas));
    let mut picture = Picture::new(THUMBNAIL_SIZE);
    if let Some(map) = instance.world.downcast::<Map>() {
        let mut tiles = Tiles::new(map, rect(0.0, 0.0, width, height), words);
        let gap = ((height - tiles.bounds.bottom) / 2.0).floor();
        (tiles.bounds.top, tiles.bounds.bottom) = (gap, gap + tiles.bounds.bottom);
        tiles.terrain(&mut picture);
        tiles.landmarks(&mut picture, None);
        tiles.walker(&mut picture, tiles.centre(map.terrain.start), Point::default(), ink, 1.1);
    } else if let Some(grid) = instance.world.downcast::<Grid>() {
        let is_drawn = !matches!(grid.recipe, Recipe::Explicit { .. });
        let tiles = Tiles::new(
            grid,
            rect(0.0, 0.0, width, height - if is_drawn { LINE } else { 0.0 }),
            words,
        );
        tiles.ground(&mut picture);
        tiles.all().for_each(|node| tiles.prize(&mut picture, node));
        tiles.walker(&mut picture, tiles.centre(0), Point::default(), ink, 1.1);
        if is_drawn {
            let ends =
                [tiles.bounds.left, tiles.bounds.right].map(|x| point(x, height - LINE / 2.0));
            picture.line(ends[0], ends[1], Ink::Rule.line(2.0));
            for &[up, _] in &instance.success {
                picture.circle(ends[0].towards(ends[1], up as f32), 3.6, ink.fill(0.75));
            }
        }
    }
    // It may be drawn smaller than text can be.
    picture.shapes.retain(|shape| !matches!(shape, Shape::Text(..)));
    picture
}
