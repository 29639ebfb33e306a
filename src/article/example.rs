//! Helpers for the two teaching examples, which most figures use.

use super::Key;
use crate::explain::words::{fixed, short, whole};
use crate::scenario::{Instance, Scenario};
use crate::views;
use crate::worlds::World;
use protomdp_core::grid::Grid;
use protomdp_core::mdp::Plan;

/// The names of the two aims, in quotes.
pub const AIMS: [&str; 2] = ["“up”", "“right”"];

/// The default example: four theories on the paper's grid.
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

pub fn has_pit(instance: &Instance) -> bool {
    instance.layers().acting_nodes().any(|node| instance.world.is_pit(node))
}

/// The sum that gives a tile its worth, if theory `k` governs the plan's move from there.
pub fn backup(instance: &Instance, plan: &Plan, node: usize, k: usize) -> String {
    let (layers, pair, own) =
        (instance.layers(), plan.policy.pair(node), grid(instance).reward(node));
    let term = |edge| {
        let chance = instance.prototypes().probability(pair, edge, k);
        format!("{} × {}", short(chance), coins(plan.values[layers.next(edge)]))
    };
    let terms: Vec<_> =
        [short(own)].into_iter().chain(layers.edges(pair).rev().map(term)).collect();
    format!("{} = {}", terms.join(" + "), coins(plan.values[node]))
}

/// RPO-AAS's radius at full width, with a layer's numbers in it.
pub fn radius(instance: &Instance, layer: usize, tries: u32) -> String {
    let (layers, settings) = (instance.layers(), &instance.settings);
    format!(
        "sqrt{{ 4 × {} × ln ( 3 × {} × {} / {} ) / {} }}",
        layers.nodes(layer + 1).len(),
        layers.depth() + 1,
        whole(settings.episodes),
        short(settings.delta),
        whole(tries),
    )
}
