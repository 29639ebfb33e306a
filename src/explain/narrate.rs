//! The one sentence under the pictures. In playback it quotes no number that changes each walk.

use super::drops::tell_drops;
use super::ending::ending;
use super::rivals::{lead, portrait, rivals};
use super::words::{self, percent, spelled, whole};
use super::{Measure, Panel, Scene, Topic, is_under_its_promise};
use crate::lab::Moment;
use protomdp_core::mdp::Plan;
use serde::Serialize;

/// A short statement, and the rest of what there is to say.
#[derive(Clone, Debug, Default, PartialEq, Serialize, tsify::Tsify)]
pub struct Sentence {
    /// What happened.
    pub lead: String,
    /// Why, and what it changed.
    pub rest: String,
}

impl Sentence {
    pub fn new(lead: impl Into<String>, rest: impl Into<String>) -> Self {
        Self { lead: lead.into(), rest: rest.into() }
    }
}

/// The sentence for a scene: about the reader's pick, else the ending, else the scene's topic.
pub fn narrate(scene: &Scene) -> Sentence {
    let moment = &scene.moment;
    let is_at_rest = scene.options.progress.is_none();
    if scene.options.is_inside
        && is_at_rest
        && scene.timeline.position().episode > 0
        && !moment.is_over()
    {
        return Sentence::new("", super::phases::narrate_phase(moment));
    }
    if let Some(agent) = scene.options.learner {
        return portrait(scene, agent);
    }
    if moment.is_over() {
        return ending(scene);
    }
    match (scene.topic, moment.belief().overruled.filter(|_| is_at_rest)) {
        (Topic::Drop, _) => tell_drops(scene),
        (Topic::Fall, _) => fall(scene),
        (Topic::Plan, _) => plan(scene),
        (_, Some(_)) => overruled(moment),
        (Topic::Rivals, _) => rivals(scene),
        (Topic::Promise, _) => failure(scene).unwrap_or_else(|| promise(scene)),
        (Topic::Evidence, _) => settled(scene).unwrap_or_else(|| evidence(moment)),
        (Topic::Lead, _) => lead(scene),
        (Topic::Rise, _) => failure(scene).unwrap_or_else(|| rise(scene)),
        (Topic::Lists, _) => settled(scene).unwrap_or_else(|| lists(scene)),
    }
}

fn plan(scene: &Scene) -> Sentence {
    let (moment, wording) = (&scene.moment, scene.moment.world().wording());
    if scene.shows(Panel::Learners) {
        let rest = format!("They differ in what they make of the {}.", wording.nouns);
        return Sentence::new("Every learner has the same world and the same luck.", rest);
    }
    let choice = if scene.has_route() { "route" } else { "plan" };
    let words = moment.agent.words();
    let lead = format!("{} {}", moment.agent.plain_name(), words.start);
    Sentence::new(lead, (words.first_plan)(wording, choice))
}

fn evidence(moment: &Moment) -> Sentence {
    let learning = (moment.agent.words().learning)(moment.world().wording());
    Sentence::new("Every walk is evidence.", format!("{} {learning}", moment.agent.plain_name()))
}

/// Whether the chart is on screen with the dashed line of a promise.
fn shows_promise(scene: &Scene) -> bool {
    scene.shows(Panel::Curves) && scene.options.measure != Measure::Regret
}

fn promise(scene: &Scene) -> Sentence {
    let (noun, name) = (scene.moment.world().wording().noun, scene.moment.agent.plain_name());
    if !scene.moment.promises() {
        return Sentence::new(
            format!("{name} promises nothing."),
            "It cannot know what its plan is worth.",
        );
    }
    if shows_promise(scene) {
        let rest = format!("its plan averages at least that, if the true {noun} is still in.");
        return Sentence::new(format!("The dashed line is {name}’s promise:"), rest);
    }
    let rest = format!("the least that its plan can average, if the true {noun} is still in.");
    Sentence::new(format!("{name} makes a promise:"), rest)
}

fn rise(scene: &Scene) -> Sentence {
    let (nouns, name) = (scene.moment.world().wording().nouns, scene.moment.agent.plain_name());
    let what =
        if shows_promise(scene) { "The dashed line rises." } else { "The promise has risen." };
    Sentence::new(what, format!("With fewer {nouns} left to fear, {name} can promise more."))
}

fn fall(scene: &Scene) -> Sentence {
    let (instance, layers) = (scene.moment.instance, scene.moment.layers());
    let truth = instance.truth();
    let mut best = Plan::new(layers);
    best.induct(layers, |_, pair, values| truth.q(pair, values));
    let chance = truth.chance_of_meeting(&best.policy, &|node| instance.world.is_pit(node));
    let often = match chance {
        ..0.02 => "This one falls into a pit.".into(),
        0.6.. => "Even the best plan usually falls.".into(),
        _ => format!(
            "Even the best plan falls about one time in {}.",
            spelled((1.0 / chance).round() as usize).to_ascii_lowercase()
        ),
    };
    let moral = if scene.moment.promises() { " Only averages are promised." } else { "" };
    let rest = if scene.has_fallen() { often + moral } else { String::new() };
    Sentence::new("One walk can still go wrong.", rest)
}

fn lists(scene: &Scene) -> Sentence {
    let (moment, world) = (&scene.moment, scene.moment.world());
    let (noun, name) = (world.wording().noun, moment.agent.plain_name());
    if let Some((layer, k)) = scene.survivor() {
        let lead = format!("{} survives on move {}.", world.prototype_name(k), layer + 1);
        let subject = world.wording().subject;
        let rest = format!("{subject} could differ by move, and there it is within the margin.");
        Sentence::new(words::capitalised(&lead), rest)
    } else if moment.pools() {
        let rest = format!("as {name} assumes that one {noun} fits them all.");
        Sentence::new("The moves share their evidence,", rest)
    } else {
        let rest = format!("as {name} does not assume that one {noun} fits them all.");
        Sentence::new("Each move is tested alone,", rest)
    }
}

/// A sentence if the promise is void or broken. In playback it appears only as a passage begins.
fn failure(scene: &Scene) -> Option<Sentence> {
    let (moment, walk) = (&scene.moment, scene.narrated_walk());
    let (noun, name) = (moment.world().wording().noun, moment.agent.plain_name());
    if moment.candidates()?.misspecified().is_some_and(|(episode, _)| episode <= walk) {
        let rest = format!("{name} goes on with the closest, and its promise is void.");
        return Some(Sentence::new(format!("No {noun} fits."), rest));
    }
    let rest =
        format!("It holds only if one of the {} left is true.", moment.world().wording().nouns);
    is_under_its_promise(moment, walk)
        .then(|| Sentence::new(format!("{name} has broken its promise."), rest))
}

/// A sentence if the agent has finished learning. In playback it appears only as a passage begins.
fn settled(scene: &Scene) -> Option<Sentence> {
    let (moment, certificate) = (&scene.moment, scene.moment.belief().certificate?);
    let (noun, name) = (moment.world().wording().noun, moment.agent.plain_name());
    if let Some(failure) = failure(scene) {
        return Some(failure);
    }
    let is_known = |episode: &u32| *episode <= scene.narrated_walk();
    if let Some(stopped) = certificate.stopped_at().filter(is_known) {
        let lead = format!("{name} stopped learning at walk {}.", whole(stopped));
        return Some(Sentence::new(lead, "Its promise was near enough to the best case."));
    }
    let met = certificate.met_at().filter(is_known)?;
    let rest = format!("By walk {}, it had a plan that no {noun} left could beat.", whole(met));
    Some(Sentence::new("It has proved a plan the best.", rest))
}

fn overruled(moment: &Moment) -> Sentence {
    let rest = "Its plan could fall under the first promise, so a safe plan is played.";
    Sentence::new(format!("The {} drawn is too risky.", moment.world().wording().noun), rest)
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
    let (k, share) = protomdp_core::mdp::greedy(0..posterior.len(), |k| posterior[k]);
    Some(format!("{} ({})", moment.world().prototype_name(k), percent(share)))
}
