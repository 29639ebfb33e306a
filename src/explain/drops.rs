//! What is said of a drop: who is out, why, and what that changes.

use super::words::{self, percent, signed};
use super::{Panel, Scene, Sentence};
use crate::lab::Moment;
use protomdp_core::agents::Elimination;

/// The sentence for the scene's drops. Their effect on the plan is added once it is drawn.
pub fn tell_drops(scene: &Scene) -> Sentence {
    let (moment, drops) = (&scene.moment, scene.drops);
    let is_shown =
        scene.shows(Panel::Prototypes) && scene.open_layer() == Some(drops[0].layer as usize);
    let mut rest = reason(moment, drops, is_shown);
    if let Some(change) = consequence(scene).filter(|_| scene.shows_new_plan()) {
        rest = format!("{rest} {change}");
    }
    Sentence::new(words::capitalised(&verdict(moment, drops)), rest)
}

/// The prototypes dropped from the same layer as the first drop.
fn together(drops: &[Elimination]) -> Vec<u32> {
    drops.iter().filter(|drop| drop.layer == drops[0].layer).map(|drop| drop.prototype).collect()
}

/// `A is dropped for move 2.`
pub fn verdict(moment: &Moment, drops: &[Elimination]) -> String {
    let (fallen, number) = (together(drops), drops[0].layer + 1);
    let place = match drops.len() - fallen.len() {
        _ if moment.pools() => String::new(),
        0 => format!(" for move {number}"),
        _ => format!(" for move {number}, and more for other moves"),
    };
    let verb = if fallen.len() == 1 { "is" } else { "are" };
    format!("{} {verb} dropped{place}.", words::prototypes(moment.world(), &fallen))
}

/// The reason for the first of this episode's drops. Set `has_numbers` only if the board shows that
/// test.
pub fn reason(moment: &Moment, drops: &[Elimination], has_numbers: bool) -> String {
    let (world, drop) = (moment.world(), &drops[0]);
    let k = drop.prototype as usize;
    let it = if together(drops).len() == 1 { "it".into() } else { world.prototype_name(k) };
    let with_numbers = |pair: usize| {
        let (claim, tries) =
            (moment.instance.aim_chance(k, pair)?, world.tries(pair, moment.before.counts())?);
        Some(format!(
            "{it} says “{}” works {} of the time, but it worked {}.",
            world.action_name(pair),
            percent(claim),
            percent(tries.share())
        ))
    };
    let text = match drop.tested {
        None if drop.misfit.is_infinite() => format!("{it} calls impossible a move that happened."),
        None => format!("{it} explains the walks far worse than the others do."),
        Some((pair, _)) => with_numbers(pair as usize)
            .filter(|_| has_numbers)
            .unwrap_or_else(|| format!("{it} is too far from what happened to be plausible.")),
    };
    words::capitalised(&text)
}

/// How the drops change the plan, if they do.
fn consequence(scene: &Scene) -> Option<String> {
    let (old, new) = (scene.former().filter(|_| scene.turned() > 0)?, scene.plan(0)?);
    let world = scene.moment.world();
    let (was, now) = (world.route(old), world.route(new));
    let change = if scene.has_route() && was != now {
        let gains = now.into_iter().filter(|node| world.stands_out(*node) && !was.contains(node));
        match gains.map(|node| world.node_reward(node)).fold(0.0, f64::max) {
            0.0 => "changes its route".into(),
            prize => format!("goes for the {}", signed(prize)),
        }
    } else {
        String::from("changes its plan")
    };
    Some(format!("Now {} {change}.", scene.moment.agent.plain_name()))
}
