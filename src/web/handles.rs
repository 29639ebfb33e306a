//! The parts of the pictures that a reader can click or drag.

use super::run::Run;
use super::to_js;
use crate::views::{Rect, Size, Target};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What a handle holds.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Held {
    /// A prototype, by its index.
    Theory(usize),
    /// A prototype's chance for an action.
    Chance(usize, usize),
    /// A coin or a pit, by its column and row.
    Coin(usize, usize),
}

/// A box over a picture.
#[derive(Serialize, Tsify)]
pub struct Handle {
    held: Held,
    /// Its name for a screen reader.
    label: String,
    /// Its left, top, width and height, as shares of the picture's.
    place: [f32; 4],
}

/// At most this many coins get a handle. The rest can be changed in the editor.
const MOST_COINS: usize = 24;

#[wasm_bindgen]
impl Run {
    /// The handles of a panel's last picture.
    pub fn handles(&self, panel: usize) -> Vec<Ts<Handle>> {
        let (picture, instance) = (&self.pictures[panel], self.timeline.instance());
        let (world, words) = (&instance.world, self.words());
        let handles = picture.spots.iter().filter_map(|&(spot, target)| {
            let (held, label) = match target {
                Target::Theory(k) => {
                    let prototype = world.prototype_name(k, words);
                    let label = match instance.success.get(k) {
                        Some(chances) => {
                            let [up, right] = chances.map(|chance| words.percent(chance));
                            say!(words, "label-make-true-with-chances", prototype, up, right)
                        }
                        None => say!(words, "label-make-true", prototype),
                    };
                    (Held::Theory(k), label)
                }
                Target::Chance(k, action) => (Held::Chance(k, action), String::new()),
                Target::Coin(node) => {
                    let ((x, y), reward) =
                        (world.cell(node)?, words.short(world.node_reward(node)));
                    let state = world.state_name(node, words);
                    let label = match world.node_reward(node) {
                        _ if world.is_pit(node) => say!(words, "label-pit", reward, state),
                        ..0.0 => say!(words, "label-cost", reward, state),
                        _ => say!(words, "label-coin", reward, state),
                    };
                    (Held::Coin(x, y), label)
                }
                _ => return None,
            };
            Some(to_js(&Handle { held, label, place: shares(spot, picture.size) }))
        });
        handles.take(if panel == 0 { MOST_COINS } else { usize::MAX }).collect()
    }

    /// Where the map lies in the last picture of the world, as a handle's place. Empty if it is no map.
    #[wasm_bindgen(js_name = mapPlace)]
    pub fn map_place(&self) -> Vec<f32> {
        let picture = &self.pictures[0];
        let found = picture.spots.iter().find(|(_, target)| *target == Target::Map);
        found.map_or(Vec::new(), |&(spot, _)| shares(spot, picture.size).into())
    }
}

fn shares(spot: Rect, Size { width, height }: Size) -> [f32; 4] {
    [spot.left / width, spot.top / height, spot.width() / width, spot.height() / height]
}
