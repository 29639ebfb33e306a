//! Helpers for the two teaching examples, which most figures use.

use super::Key;
use crate::scenario::{Instance, Scenario};
use crate::words::Words;
use protomdp_core::grid::Grid;
use protomdp_core::mdp::Plan;

/// The default example: four theories on the paper's grid.
pub fn example() -> Scenario {
    Scenario::preset("four-theories").expect("it is a preset")
}

pub fn grid(instance: &Instance) -> &Grid {
    instance.world.downcast().expect("the example is a grid")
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
    let next = instance.world.picture().neighbour(node, right, up);
    if instance.layers().acting_nodes().contains(&next) { next } else { node }
}

pub fn has_pit(instance: &Instance) -> bool {
    instance.layers().acting_nodes().any(|node| instance.world.is_pit(node))
}

/// The sum that gives a tile its worth, if theory `k` governs the plan's move from there.
pub fn backup(instance: &Instance, plan: &Plan, node: usize, k: usize, words: Words) -> String {
    let (layers, pair, own) =
        (instance.layers(), plan.policy.pair(node), grid(instance).reward(node));
    let term = |edge| {
        let chance = instance.prototypes().probability(pair, edge, k);
        format!("{} × {}", words.short(chance), words.coins(plan.values[layers.next(edge)]))
    };
    let terms: Vec<_> =
        [words.short(own)].into_iter().chain(layers.edges(pair).rev().map(term)).collect();
    format!("{} = {}", terms.join(" + "), words.coins(plan.values[node]))
}

/// RPO-AAS's radius at full width, with a layer's numbers in it.
pub fn radius(instance: &Instance, layer: usize, tries: u32, words: Words) -> String {
    let (layers, settings) = (instance.layers(), &instance.settings);
    format!(
        "sqrt{{ 4 × {} × ln ( 3 × {} × {} / {} ) / {} }}",
        layers.nodes(layer + 1).len(),
        layers.depth() + 1,
        words.whole(settings.episodes),
        words.short(settings.delta),
        words.whole(tries),
    )
}

/// Some words as one token of a formula.
pub fn token(text: &str) -> String {
    text.replace(' ', "\u{a0}")
}
