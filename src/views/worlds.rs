//! How each kind of world is drawn.

use super::layout::Legend;
use super::{Overlay, Picture, Rect, Size};
use crate::explain::Scene;
use crate::words::Words;
use protomdp_core::mdp::Layers;

/// The picture of a kind of world. Its model is a `WorldModel`, in `worlds`.
pub trait WorldPicture {
    /// The world with the watched agent's plan and walk.
    fn draw(&self, scene: &Scene, overlay: Overlay, size: Size) -> Picture;

    /// The node one arrow key away in that picture, or `node` itself at the edge.
    fn neighbour(&self, node: usize, right: i32, up: i32) -> usize;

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

/// The world with the watched agent's plan and walk.
pub fn world(scene: &Scene, overlay: Overlay, size: Size) -> Picture {
    scene.moment.world().picture().draw(scene, overlay, size)
}

/// A [`neighbour`](WorldPicture::neighbour) in a picture where each node has a `place` of its own:
/// a column and a row, counted rightwards and upwards.
pub fn nearest_ahead(
    layers: &Layers,
    place: &dyn Fn(usize) -> (i32, i32),
    node: usize,
    (right, up): (i32, i32),
) -> usize {
    let (layer, (x, y)) = (layers.layer_of(node), place(node));
    let nearby = layers.nodes(layer.saturating_sub(1)).start
        ..layers.nodes((layer + 1).min(layers.depth())).end;
    let is_ahead = |&other: &usize| {
        place(other).0 == x + right && (up == 0 || (place(other).1 - y).signum() == up)
    };
    nearby.filter(is_ahead).min_by_key(|&other| (place(other).1 - y).abs()).unwrap_or(node)
}
