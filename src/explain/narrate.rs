//! The one sentence under the pictures: what just happened, why, and what it changed.

use super::ending::ending;
use super::words::{self, capitalised, counted, number, percent, whole};
use super::{Evidence, Scene};
use crate::agents::{AgentId, Elimination};
use crate::lab::{Learner, Moment};
use crate::worlds::World;
use serde::Serialize;

/// The first walks, in which the plan is the news and the evidence is not.
const FIRST_WALKS: u32 = 3;

/// A short statement, and the rest of what there is to say.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Sentence {
    /// What happened.
    pub lead: String,
    /// Why, and what it changed.
    pub rest: String,
}

impl Sentence {
    /// From its two parts.
    pub fn new(lead: impl Into<String>, rest: impl Into<String>) -> Self {
        Self { lead: lead.into(), rest: rest.into() }
    }
}

/// The ending, or the latest drop while it is news, or else how the agent stands.
pub fn narrate(scene: &Scene) -> Sentence {
    let moment = &scene.moment;
    if let Some(sentence) = moment.is_over().then(|| ending(scene.timeline, moment)).flatten() {
        return sentence;
    }
    match (scene.drops, scene.before) {
        ([first, ..], Some(before)) if moment.stopped_at().is_none() => Sentence::new(
            verdict(moment, scene.drops),
            format!("{} {}", reason(moment, before, first), consequence(scene, first.episode)),
        ),
        _ => standing(scene),
    }
}

/// That this episode dropped a prototype, and why.
pub fn elimination(moment: &Moment, drop: &Elimination) -> String {
    format!("{} {}", verdict(moment, &[*drop]), reason(moment, moment.before, drop))
}

fn verdict(moment: &Moment, drops: &[Elimination]) -> String {
    let first = &drops[0];
    let together = drops.iter().filter(|drop| drop.layer == first.layer);
    let fallen: Vec<u32> = together.map(|drop| drop.prototype).collect();
    let place = match drops.len() - fallen.len() {
        _ if moment.agent == AgentId::SafePooled => String::new(),
        0 => format!(" for move {}", first.layer + 1),
        _ => format!(" for move {}, and more fall on later moves", first.layer + 1),
    };
    let (names, verb) =
        (words::prototypes(moment.world(), &fallen), if fallen.len() == 1 { "is" } else { "are" });
    format!("Walk {}: {names} {verb} out{place}.", whole(first.episode))
}

fn reason(moment: &Moment, before: &Learner, drop: &Elimination) -> String {
    let (world, k) = (moment.world(), drop.prototype as usize);
    let name = world.prototype_name(k);
    let Some((pair, tries)) = drop.tested.map(|(pair, tries)| (pair as usize, tries)) else {
        return match words::short(libm::exp(drop.misfit).round()) {
            _ if drop.misfit.is_infinite() => {
                format!("A move happened that {name} calls impossible.")
            }
            times => format!("The others explain the walks {times} times better than {name} does."),
        };
    };
    match world {
        World::Grid(grid) => {
            let claimed = moment.instance.success[k][moment.layers().action(pair)];
            let edge = grid.intended_edge(pair);
            let worked = before.counts().arrivals(edge..edge + 1)[0];
            let tally = tally(moment, Evidence { pair, tries, worked, margin: None });
            format!(
                "From the most-tried tile, {tally}, too far from {name}’s {}.",
                percent(claimed)
            )
        }
        World::Table(_) => {
            let (off, margin) = words::apart(50.0 * drop.misfit, 50.0 * drop.limit);
            format!(
                "In {} at {}, it misplaced {off}% of the outcomes; the margin of error is {margin}%.",
                counted(tries as usize, "attempt"),
                world.pair_name(pair),
            )
        }
    }
}

/// `“up” worked 128 times in 161 (80%)`.
fn tally(moment: &Moment, evidence: Evidence) -> String {
    let (way, worked) =
        (moment.world().action_name(evidence.pair), counted(evidence.worked as usize, "time"));
    format!("“{way}” worked {worked} in {} ({})", whole(evidence.tries), percent(evidence.share()))
}

fn consequence(scene: &Scene, episode: u32) -> String {
    let moment = &scene.moment;
    if moment.agent != AgentId::RpoAas {
        return "A plan no longer has to be safe under it.".into();
    }
    let [was, now] =
        [episode - 1, episode].map(|at| moment.history.at(at).bounds.map_or(0.0, |b| b.lower));
    let noun = if let World::Grid(_) = moment.world() { "arrow" } else { "action" };
    let plan = match scene.turned().unwrap_or(0) {
        0 => "The plan stays".into(),
        1 => format!("With a new worst case, one {noun} changes"),
        many => format!(
            "With a new worst case, {} {noun}s change",
            words::spelled(many).to_ascii_lowercase()
        ),
    };
    match [was, now].map(number) {
        [was, now] if was != now => format!("{plan}, and the promise rises from {was} to {now}."),
        _ if scene.turned() > Some(0) => format!("{plan}; the promise stays at {}.", number(now)),
        _ => format!("{plan}, and so does the promise: its worst case lay elsewhere."),
    }
}

fn standing(scene: &Scene) -> Sentence {
    let moment = &scene.moment;
    let (name, belief) = (moment.agent.plain_name(), moment.after.agent().belief());
    let in_words = |text: &str| {
        if let World::Table(_) = moment.world() { words::of_models(text) } else { text.into() }
    };
    let (floor, optimal) =
        (number(moment.instance.prototypes.floor()), number(moment.instance.optimal()));
    let worth = number(moment.after.expected_reward());
    let Some(certificate) = belief.certificate else {
        let lead = match moment.agent {
            AgentId::Ucbvi => format!("{name} favours what it has tried least."),
            _ if moment.episode == 0 => format!("{name} starts with a guess."),
            _ => format!("{name} trusts {}.", picks(moment)),
        };
        let plan = if moment.episode == 0 {
            String::new()
        } else {
            format!("Its plan is worth {worth} of a possible {optimal}. ")
        };
        return Sentence::new(
            lead,
            format!("{plan}It cannot know how good its plan is, so it promises nothing."),
        );
    };
    let (lower, upper) = (number(certificate.bounds().lower), number(certificate.bounds().upper));
    if let Some(stopped) = certificate.stopped_at() {
        let rest = format!("It promises {lower}, and no plan could be worth more than {upper}.");
        return Sentence::new(format!("{name} stopped learning at walk {}.", whole(stopped)), rest);
    }
    if certificate.candidates().misspecified().is_some() {
        let rest = format!(
            "{name} goes on with the closest. Its plan is worth {worth} of a possible {optimal}."
        );
        return Sentence::new(in_words("No theory fits."), rest);
    }
    if let Some(met) = certificate.met_at().filter(|_| lower == upper) {
        let rest = format!(
            "Since walk {}, no theory that is left allows a plan worth more than its promise of {lower}.",
            whole(met)
        );
        return Sentence::new("The plan is provably the best.", in_words(&rest));
    }
    let (lead, rest) = match belief.overruled {
        Some(worst) => (
            "That bet is too risky.",
            format!(
                "The plan for the theory that it drew could be worth only {}, under the first promise of {floor}. It plays a safe plan instead.",
                number(worst)
            ),
        ),
        None if moment.agent.is_ours() && moment.episode > 0 => (
            "It bets on a likely theory.",
            format!(
                "Under any theory that is left, that plan is worth at least {lower}, which keeps the first promise of {floor}."
            ),
        ),
        None if moment.episode <= FIRST_WALKS && !moment.agent.is_ours() => (
            "Any theory could be true,",
            format!(
                "so {name}, our walker, takes the plan whose worst case is best. Whichever is true, that plan averages at least {floor} a walk: its first promise."
            ),
        ),
        None if moment.episode == 0 => (
            "Any theory could be true.",
            format!("The walker promises never to use a plan that averages under {floor} a walk."),
        ),
        None => match doubted(scene) {
            Some(rest) => ("Every walk is evidence.", rest),
            None => (
                "It plans for the worst theory that is left.",
                format!(
                    "That promises {lower} a walk on average. The walks cannot yet rule out any more."
                ),
            ),
        },
    };
    Sentence::new(in_words(lead), in_words(&rest))
}

/// The survivor that is nearest to being dropped, and why it is still in.
fn doubted(scene: &Scene) -> Option<String> {
    let (moment, mut nearest) = (&scene.moment, (0.0, String::new()));
    for layer in 0..moment.layers().depth() {
        let Some(evidence @ Evidence { margin: Some(margin), .. }) = scene.evidence(layer) else {
            continue;
        };
        let survivors = moment.candidates()?.of(layer);
        let claim =
            |k: u32| moment.instance.success[k as usize][moment.layers().action(evidence.pair)];
        let gap = |index: usize| (claim(survivors[index]) - evidence.share()).abs();
        let (index, gap) = crate::mdp::greedy(0..survivors.len(), gap);
        // A later move has to be clearly nearer, or the sentence would flit between them.
        if survivors.len() > 1 && !moment.is_stalled(layer) && gap / margin > 1.5 * nearest.0 {
            let (name, claim) = (
                moment.world().prototype_name(survivors[index] as usize),
                percent(claim(survivors[index])),
            );
            let why = if gap > margin {
                "That is about to rule it out"
            } else {
                "It stays while inside the margin of error, which is wide so that the truth is almost never lost"
            };
            let (number, tally) = (layer + 1, tally(moment, evidence));
            nearest = (
                gap / margin,
                format!("On move {number}, {tally}; {} says {claim}. {why}.", capitalised(&name)),
            );
        }
    }
    (nearest.0 > 0.0).then_some(nearest.1)
}

/// The prototypes picked or drawn: `A on every move`, or `A, A and C, move by move`.
pub fn picks(moment: &Moment) -> String {
    let layers = (0..moment.layers().depth()).filter(|&l| moment.instance.prototypes.differ_in(l));
    let picks: Vec<u32> = layers.filter_map(|layer| moment.pick(layer)).map(|k| k as u32).collect();
    let Some(&first) = picks.first() else { return "what they all agree on".into() };
    if picks.iter().all(|&k| k == first) {
        return format!("{} on every move", moment.world().prototype_name(first as usize));
    }
    format!("{}, move by move", words::prototypes(moment.world(), &picks))
}

/// A layer's likeliest prototype and its posterior: `A (72%)`.
pub fn favourite(moment: &Moment, layer: usize) -> Option<String> {
    let posterior = moment.posterior(layer)?;
    let (k, share) = crate::mdp::greedy(0..posterior.len(), |k| posterior[k]);
    Some(format!("{} ({})", moment.world().prototype_name(k), percent(share)))
}
