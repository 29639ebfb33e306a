//! The parts of the pictures that a reader can click or drag.

use super::run::Run;
use super::to_js;
use crate::explain::words::{percent, short};
use crate::views::Target;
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
        let world = &instance.world;
        let handles = picture.spots.iter().filter_map(|&(spot, target)| {
            let (held, label) = match target {
                Target::Theory(k) => {
                    let chances = instance.success.get(k).map(|chances| chances.map(percent));
                    let chances = chances.map_or(String::new(), |[up, right]| {
                        format!(". Up works {up}, right {right}; arrow keys change that")
                    });
                    (Held::Theory(k), format!("Make {} true{chances}", world.prototype_name(k)))
                }
                Target::Chance(k, action) => (Held::Chance(k, action), String::new()),
                Target::Coin(node) => {
                    let ((x, y), reward) = (world.cell(node)?, short(world.node_reward(node)));
                    let thing = match world.node_reward(node) {
                        _ if world.is_pit(node) => "Pit",
                        ..0.0 => "Cost",
                        _ => "Coin",
                    };
                    let label = format!("{thing} of {reward} at ({x},{y}); arrow keys move it");
                    (Held::Coin(x, y), label)
                }
                _ => return None,
            };
            let (across, down) = (|x| x / picture.size.width, |y| y / picture.size.height);
            let place =
                [across(spot.left), down(spot.top), across(spot.width()), down(spot.height())];
            Some(to_js(&Handle { held, label, place }))
        });
        handles.take(if panel == 0 { MOST_COINS } else { usize::MAX }).collect()
    }
}
