//! The grid in one learner's card of the side-by-side view.

use crate::explain::Scene;
use crate::views::layout::Legend;
use crate::views::{Ink, Picture, Point, Rect, Tiles};
use crate::words::Words;
use protomdp_core::grid::Grid;

fn tiles<'a>(grid: &'a Grid, room: Rect, words: Words<'a>) -> Tiles<'a> {
    let mut tiles = Tiles::new(grid, room, words);
    (tiles.bounds.left, tiles.bounds.right) = (0.0, tiles.bounds.width());
    tiles
}

/// Draws the paths that the learner's walks take. One that uses no prototypes knows only what it
/// has tried, so those tiles are shaded. Returns the height at which the grid ends.
pub fn draw(picture: &mut Picture, scene: &Scene, grid: &Grid, room: Rect) -> f32 {
    let (moment, layers, tiles) = (&scene.moment, &grid.layers, tiles(grid, room, scene.words));
    let (ink, most) =
        (Ink::Learner(moment.agent), libm::log1p(moment.instance.settings.episodes.into()));
    tiles.ground(picture);
    for node in layers.acting_nodes().filter(|_| !moment.agent.uses_prototypes()) {
        let tries: u32 = layers.pairs(node).map(|pair| moment.counts().visits(pair)).sum();
        if tries > 0 {
            tiles.tile(picture, node, ink.fill(0.5 * (libm::log1p(tries.into()) / most) as f32));
        }
    }
    if let Some(plan) = scene.plan(0) {
        tiles.streams(picture, moment.instance.truth(), plan, ink);
    }
    tiles.flag(picture);
    (0..layers.node_count()).for_each(|node| tiles.prize(picture, node));
    tiles.walker(picture, tiles.centre(0), Point::default(), ink, 1.1);
    tiles.bounds.bottom
}

pub fn fill_legend(
    picture: &mut Picture,
    grid: &Grid,
    room: Rect,
    legend: &mut Legend,
    words: Words,
) {
    if let Some(at) = legend.entry(picture, &say!(words, "card-streams"), Ink::Muted) {
        let wedge = [(-9.0, -1.0), (9.0, -6.0), (9.0, 6.0), (-9.0, 1.0)];
        picture.path(wedge.map(|(across, down)| at.moved(across, down)), Ink::Muted.fill(0.6));
    }
    tiles(grid, room, words).explain_prizes(picture, legend);
}
