//! What is said of a drop: who is out, why, and what that changes.

use super::words::{self, number, percent, spelled};
use super::{Scene, Sentence};
use crate::agents::Elimination;
use crate::lab::Moment;
use crate::worlds::World;

/// The scene's drops. What they change is said only once the pictures show it.
pub fn tell_drops(scene: &Scene) -> Sentence {
    let (moment, drops) = (&scene.moment, scene.drops);
    let mut rest = reason(moment, drops);
    if let Some(change) = consequence(scene).filter(|_| scene.has_answered()) {
        rest = format!("{rest} {change}");
    }
    Sentence::new(words::capitalised(&verdict(moment, drops)), rest)
}

/// Those that the first drop's layer lost.
fn together(drops: &[Elimination]) -> Vec<u32> {
    drops.iter().filter(|drop| drop.layer == drops[0].layer).map(|drop| drop.prototype).collect()
}

/// `A is out for move 2.`
pub fn verdict(moment: &Moment, drops: &[Elimination]) -> String {
    let (fallen, number) = (together(drops), drops[0].layer + 1);
    let place = match drops.len() - fallen.len() {
        _ if moment.pools() => String::new(),
        0 => format!(" for move {number}"),
        _ => format!(" for move {number}, and more for other moves"),
    };
    let verb = if fallen.len() == 1 { "is" } else { "are" };
    format!("{} {verb} out{place}.", words::prototypes(moment.world(), &fallen))
}

/// Why the first of some drops, which opened this episode, was made.
pub fn reason(moment: &Moment, drops: &[Elimination]) -> String {
    let (world, drop) = (moment.world(), &drops[0]);
    let k = drop.prototype as usize;
    let it = if together(drops).len() == 1 { "it".into() } else { world.prototype_name(k) };
    let text = match (drop.tested, world) {
        (None, _) if drop.misfit.is_infinite() => {
            format!("{it} calls impossible a move that happened.")
        }
        (None, _) => format!("{it} explains the walks far worse than the others do."),
        (Some(_), World::Table(_)) => {
            format!("{it} is too far from what happened to be plausible.")
        }
        (Some((pair, _)), World::Grid(grid)) => format!(
            "{it} says {}, but “{}” worked {}.",
            percent(moment.instance.success[k][moment.layers().action(pair as usize)]),
            world.action_name(pair as usize),
            percent(grid.tries(pair as usize, moment.before.counts()).share())
        ),
    };
    words::capitalised(&text)
}

/// What RPO-AAS does about it, if anything.
fn consequence(scene: &Scene) -> Option<String> {
    let moment = &scene.moment;
    scene.former()?;
    let [was, now] = [moment.episode - 1, moment.episode]
        .map(|episode| moment.history.at(episode).bounds.map(|bounds| number(bounds.lower)));
    let risen = now.filter(|now| was.as_ref() != Some(now));
    let change = match (moment.world(), scene.turned()) {
        // Playback has yet to say what the promise is.
        (_, 0) if scene.cue.beat.is_some() => return None,
        (_, 0) => return risen.map(|now| format!("The promise rises to {now}.")),
        (World::Grid(_), 1) => "turns an arrow".into(),
        (World::Grid(_), many) => format!("turns {} arrows", spelled(many).to_ascii_lowercase()),
        (World::Table(_), _) => String::from("changes its plan"),
    };
    let promise = risen.map_or(String::new(), |now| format!(" and promises {now}"));
    Some(format!("With less to fear, {} {change}{promise}.", moment.agent.plain_name()))
}
