//! What the figures are set in: the preset `four-theories`.

use super::Key;
use crate::explain::words::fixed;
use crate::scenario::{Instance, Scenario};
use crate::views;
use crate::worlds::World;
use crate::worlds::grid::Grid;

/// The names of the two aims, in quotes.
pub const AIMS: [&str; 2] = ["“up”", "“right”"];

pub fn example() -> Scenario {
    Scenario::preset("four-theories").expect("it is a preset")
}

pub fn grid(instance: &Instance) -> &Grid {
    let World::Grid(grid) = &instance.world else { unreachable!("the example is a grid") };
    grid
}

/// The tile next to `node` in a key's direction, or `node` itself. It is never the finish.
pub fn neighbour(instance: &Instance, node: usize, key: Key) -> usize {
    let (right, up) = match key {
        Key::Up => (0, 1),
        Key::Right => (1, 0),
        Key::Down => (0, -1),
        Key::Left => (-1, 0),
        _ => return node,
    };
    let next = views::neighbour(&instance.world, node, right, up);
    if instance.layers().acting_nodes().contains(&next) { next } else { node }
}

/// What a plan is worth, as the page writes it.
pub fn coins(worth: f64) -> String {
    fixed(worth, 2)
}
