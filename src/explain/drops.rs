//! What is said of a drop: who is out, why, and what that changes.

use super::{Panel, Scene, Sentence};
use crate::lab::Moment;
use crate::words::{Words, capitalised};
use protomdp_core::agents::Elimination;

/// The sentence for the scene's drops. Their effect on the plan is added once it is drawn.
pub fn tell_drops(scene: &Scene) -> Sentence {
    let (moment, drops, words) = (&scene.moment, scene.drops, scene.words);
    let layer = drops[0].layer as usize;
    let is_shown = scene.shows(Panel::Prototypes)
        && scene.open_layer() == Some(layer)
        && scene.tries(layer).is_some();
    let change = consequence(scene).filter(|_| scene.shows_new_plan()).unwrap_or_default();
    Sentence::of(&[verdict(moment, drops, words), reason(moment, drops, is_shown, words), change])
}

/// The prototypes dropped from the same layer as the first drop.
fn together(drops: &[Elimination]) -> Vec<u32> {
    drops.iter().filter(|drop| drop.layer == drops[0].layer).map(|drop| drop.prototype).collect()
}

/// `A is dropped for move 2.`
pub fn verdict(moment: &Moment, drops: &[Elimination], words: Words) -> String {
    let (fallen, layer) = (together(drops), words.layer(drops[0].layer as usize));
    let (names, count) = (moment.world().prototype_names(&fallen, words), fallen.len());
    match drops.len() - count {
        _ if moment.pools() => say!(words, "drop-everywhere", names, count),
        0 => say!(words, "drop-in-layer", names, count, layer),
        _ => say!(words, "drop-in-layers", names, count, layer),
    }
}

/// The reason for the first of this episode's drops. Set `has_numbers` only if the board shows that
/// test.
pub fn reason(moment: &Moment, drops: &[Elimination], has_numbers: bool, words: Words) -> String {
    let (world, drop) = (moment.world(), &drops[0]);
    let k = drop.prototype as usize;
    let (prototype, count) = (world.prototype_name(k, words), together(drops).len());
    let by_numbers = |pair: usize| {
        let claim = words.percent(moment.instance.aim_chance(k, pair)?);
        let seen = words.percent(world.tries(pair, moment.before.counts())?.share());
        let (action, outcome) = (world.action_name(pair, words), world.aimed_outcome(pair));
        Some(say!(words, "drop-by-numbers", prototype, count, action, outcome, claim, seen))
    };
    capitalised(&match drop.tested {
        None if drop.misfit.is_infinite() => say!(words, "drop-impossible", prototype, count),
        None => say!(words, "drop-unlikely", prototype, count),
        Some((pair, _)) => by_numbers(pair as usize)
            .filter(|_| has_numbers)
            .unwrap_or_else(|| say!(words, "drop-too-far", prototype, count)),
    })
}

/// How the drops change the plan, if they do.
fn consequence(scene: &Scene) -> Option<String> {
    let (old, new) = (scene.former().filter(|_| scene.turned() > 0)?, scene.plan(0)?);
    let (world, words, name) = (scene.moment.world(), scene.words, scene.name());
    if let Some(own) = world.story().change(scene, old, new) {
        return Some(own);
    }
    let (was, now) = (world.route(old), world.route(new));
    if !scene.has_route() || was == now {
        return Some(say!(words, "drop-new-plan", name));
    }
    let gains = now.into_iter().filter(|node| world.stands_out(*node) && !was.contains(node));
    Some(match gains.map(|node| world.node_reward(node)).fold(0.0, f64::max) {
        0.0 => say!(words, "drop-new-route", name),
        prize => say!(words, "drop-new-prize", name, prize = words.signed(prize)),
    })
}
