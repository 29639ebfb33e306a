//! The numbers on a map's tiles: their values, or the chances of passing them.

use super::View;
use crate::views::tiles::Tiled;
use crate::views::{Ink, Overlay, TEXT, text_width};

/// A smaller tile has no room for a number under the walker or a prize.
const LARGE: f32 = 60.0;

impl View<'_> {
    /// What to write on each tile of ice, if it fits: its value, or else the chance of passing it.
    pub(super) fn numbers(&self, overlay: Overlay) -> Vec<Option<String>> {
        let (layers, moment, words) = (self.map.layers(), &self.scene.moment, self.scene.words);
        let fits = |text: &String| text_width(text, Ink::Text.font(TEXT)) <= self.tiles.cell;
        let number = |state: usize| {
            let node = self.nodes[state].filter(|&node| !self.map.has_ended(node))?;
            if overlay.values {
                let value = moment.value(node)?;
                return [2, 1, 0].map(|places| words.fixed(value, places)).into_iter().find(fits);
            }
            let plan = self.scene.plan(0).filter(|_| overlay.occupancy && self.tiles.is_roomy())?;
            let is_here = |node| layers.state(node) == state;
            let share = if is_here(0) {
                1.0
            } else {
                moment.instance.truth().chance_of_meeting(plan, &is_here)
            };
            // A tile has no room for a space before the sign.
            (share > 0.0).then(|| words.percent(share).split_whitespace().collect()).filter(fits)
        };
        self.tiles
            .all()
            .map(|state| number(state).filter(|_| self.tiles.cell >= TEXT + 2.0))
            .collect()
    }

    /// Writes those numbers, under the arrow of a roomy tile.
    pub(super) fn write(&mut self, numbers: &[Option<String>], under_walker: Option<usize>) {
        let (tiles, font) = (self.tiles, Ink::Text.font(TEXT).centred());
        for (state, text) in numbers.iter().enumerate() {
            let is_taken = under_walker == Some(state) || self.map.prize(state).is_some();
            match text {
                Some(text) if tiles.cell >= LARGE || tiles.is_roomy() && !is_taken => {
                    self.picture.text(tiles.within(state, 0.5, 1.0).moved(0.0, -9.0), text, font);
                }
                Some(text) if !is_taken => self.picture.text(tiles.centre(state), text, font),
                _ => {}
            }
        }
    }
}
