//! How each kind of world is drawn.

use super::layout::Legend;
use super::{Overlay, Picture, Rect, Size};
use crate::explain::Scene;
use crate::words::Words;
use crate::worlds::World;

/// The picture of a kind of world. Its model is a `WorldModel`, in `worlds`.
pub trait WorldPicture {
    /// The world with the watched agent's plan and walk.
    fn draw(&self, scene: &Scene, overlay: Overlay, size: Size) -> Picture;

    /// A node's column and row in that picture, counted rightwards and upwards, for the arrow keys.
    fn position(&self, node: usize) -> (i32, i32);

    /// Draws where one learner's plan leads, in its card of the side-by-side view. Returns the
    /// height at which the drawing ends.
    fn draw_small(&self, picture: &mut Picture, scene: &Scene, room: Rect) -> f32;

    /// Whether the side-by-side view has a line for a legend.
    fn has_small_legend(&self) -> bool {
        false
    }

    /// Adds the marks of [`draw_small`](Self::draw_small) to the side-by-side view's legend.
    fn fill_small_legend(
        &self,
        _picture: &mut Picture,
        _room: Rect,
        _legend: &mut Legend,
        _words: Words,
    ) {
    }
}

pub fn picture_of(world: &World) -> &dyn WorldPicture {
    match world {
        World::Grid(grid) => &**grid,
        World::Table(table) => &**table,
    }
}

/// The world with the watched agent's plan and walk.
pub fn world(scene: &Scene, overlay: Overlay, size: Size) -> Picture {
    picture_of(scene.moment.world()).draw(scene, overlay, size)
}

/// The node one arrow key away in the world's picture, or `node` itself at the edge.
pub fn neighbour(world: &World, node: usize, right: i32, up: i32) -> usize {
    let layers = world.layers();
    let place = |node| picture_of(world).position(node);
    let (layer, (x, y)) = (layers.layer_of(node), place(node));
    let nearby = layers.nodes(layer.saturating_sub(1)).start
        ..layers.nodes((layer + 1).min(layers.depth())).end;
    let is_ahead = |&other: &usize| {
        place(other).0 == x + right && (up == 0 || (place(other).1 - y).signum() == up)
    };
    nearby.filter(is_ahead).min_by_key(|&other| (place(other).1 - y).abs()).unwrap_or(node)
}
