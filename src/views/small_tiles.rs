//! What a grid and a map share in one learner's card of the side-by-side view.

use super::layout::Legend;
use super::tiles::Tiled;
use super::{Ink, Picture, Rect, Tiles};
use crate::lab::Moment;
use crate::learners::PlansFor;
use crate::words::Words;

impl<'a, W: Tiled> Tiles<'a, W> {
    /// The largest drawing of a world that fits `room`, at its upper left.
    pub fn in_card(world: &'a W, room: Rect, words: Words<'a>) -> Self {
        let mut tiles = Self::new(world, room, words);
        (tiles.bounds.left, tiles.bounds.right) = (0.0, tiles.bounds.width());
        tiles
    }

    /// A learner that uses no prototypes knows only what it has tried, so those tiles are shaded.
    pub fn shade_tries(
        &self,
        picture: &mut Picture,
        moment: &Moment,
        tile_of: &dyn Fn(usize) -> usize,
    ) {
        let (layers, mut tries) = (moment.layers(), vec![0.0; self.all().end]);
        for node in
            layers.acting_nodes().filter(|_| moment.agent.plans_for() == PlansFor::OwnEstimates)
        {
            let visits = layers.pairs(node).map(|pair| f64::from(moment.counts().visits(pair)));
            tries[tile_of(node)] += visits.sum::<f64>();
        }
        let most = libm::log1p(moment.instance.settings.episodes.into());
        for tile in self.all().filter(|&tile| tries[tile] > 0.0) {
            let share = (libm::log1p(tries[tile]) / most).min(1.0) as f32;
            self.tile(picture, tile, Ink::Learner(moment.agent).fill(0.5 * share));
        }
    }

    /// Explains the streams, and the amounts that do not fit their tiles.
    pub fn fill_card_legend(&self, picture: &mut Picture, legend: &mut Legend) {
        if let Some(at) = legend.entry(picture, &say!(self.words, "card-streams"), Ink::Muted) {
            let wedge = [(-9.0, -1.0), (9.0, -6.0), (9.0, 6.0), (-9.0, 1.0)];
            picture.path(wedge.map(|(across, down)| at.moved(across, down)), Ink::Muted.fill(0.6));
        }
        self.explain_prizes(picture, legend);
    }
}
