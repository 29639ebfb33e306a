//! Prototypes and layers as they read in a sentence, beside the words for numbers and lists.

pub use protomdp_text::words::*;

use crate::worlds::World;

/// Some prototypes by name: `A, B and D`.
pub fn prototypes(world: &World, set: &[u32]) -> String {
    list(set.iter().map(|&k| world.prototype_name(k as usize)))
}

/// Layers as a reader counts them: `move 3`, or `moves 3, 4 and 6`.
pub fn moves(layers: &[usize]) -> String {
    let noun = if layers.len() == 1 { "move" } else { "moves" };
    format!("{noun} {}", list(layers.iter().map(|layer| (layer + 1).to_string())))
}
