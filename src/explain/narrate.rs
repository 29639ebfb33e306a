//! The one sentence under the pictures. While walks go by it holds no number that they change.

use super::drops::tell_drops;
use super::ending::{drawback, ending};
use super::words::{self, number, percent, spelled, whole};
use super::{RedLine, Scene, Topic};
use crate::agents::AgentKind;
use crate::lab::Moment;
use crate::mdp::Plan;
use crate::worlds::Nouns;
use serde::Serialize;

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
    pub fn new(lead: impl Into<String>, rest: impl Into<String>) -> Self {
        Self { lead: lead.into(), rest: rest.into() }
    }
}

/// The ending, or else what the scene is about.
pub fn narrate(scene: &Scene) -> Sentence {
    let moment = &scene.moment;
    let is_at_rest = scene.cue.beat.is_none();
    if let Some(sentence) = moment.is_over().then(|| ending(scene)).flatten() {
        return sentence;
    }
    if scene.cue.is_inside && is_at_rest && moment.episode > 0 {
        return Sentence::new("", super::phases::narrate_phase(moment));
    }
    match (scene.topic, moment.belief().overruled.filter(|_| is_at_rest)) {
        (Topic::Drop, _) => tell_drops(scene),
        (Topic::Fall, _) => fall(scene),
        (_, Some(worst)) => overruled(moment, worst),
        (Topic::Plan, _) => plan(moment),
        (Topic::Evidence, _) => settled(scene).unwrap_or_else(|| evidence(moment)),
        (Topic::Promise, _) => promise(moment),
        (Topic::Rival(agent), _) => rival(scene, agent),
        (Topic::Lists, _) => settled(scene).unwrap_or_else(|| lists(moment)),
    }
}

fn plan(moment: &Moment) -> Sentence {
    let Nouns { noun, nouns, marks, .. } = moment.world().nouns();
    let place = if moment.world().is_grid() {
        "Wherever it matters, it aims"
    } else {
        "In each state, it acts"
    };
    let rest = match moment.agent {
        AgentKind::RpoAas => format!("{place} as if the worst {noun} were true."),
        AgentKind::NrpoNpc | AgentKind::NrpoNpc2 => {
            format!("With no evidence yet, it trusts the first {noun}.")
        }
        AgentKind::Ucbvi => format!("It ignores the {nouns}, and favours what it has tried least."),
        _ => format!("It bets on a {noun}, unless that risks its first promise."),
    };
    Sentence::new(format!("{marks} are {}’s plan.", moment.agent.plain_name()), rest)
}

fn evidence(moment: &Moment) -> Sentence {
    let noun = moment.world().nouns().noun;
    let rest = match moment.agent {
        AgentKind::RpoAas => {
            format!("The band narrows, and a {noun} left outside it is out.")
        }
        AgentKind::NrpoNpc | AgentKind::NrpoNpc2 => {
            format!("It trusts the coloured {noun}, the best fit so far, and rules nothing out.")
        }
        AgentKind::Ucbvi => "It learns each chance from its own tries.".into(),
        _ => format!("Shading shows how likely each {noun} is, and the coloured one is its bet."),
    };
    Sentence::new("Every walk is evidence.", rest)
}

fn promise(moment: &Moment) -> Sentence {
    let (noun, name) = (moment.world().nouns().noun, moment.agent.plain_name());
    if moment.promises() {
        let rest = format!("under any {noun} left, its plan earns at least that on average.");
        Sentence::new("The dashed line is its promise:", rest)
    } else {
        let rest = "Its line is what each plan earns on average, which it cannot know.";
        Sentence::new(format!("{name} promises nothing."), rest)
    }
}

fn fall(scene: &Scene) -> Sentence {
    let (instance, layers) = (scene.moment.instance, scene.moment.layers());
    let truth = instance.truth();
    let mut best = Plan::new(layers);
    best.induct(layers, |_, pair, values| truth.q(pair, values));
    best.values.fill(0.0);
    let chance = best.evaluate(layers, |_, pair, chances| {
        let from = |node| if instance.world.is_pit(node) { 1.0 } else { chances[node] };
        layers.edges(pair).map(|edge| truth.probability(edge) * from(layers.next(edge))).sum()
    });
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

fn rival(scene: &Scene, agent: AgentKind) -> Sentence {
    let (Nouns { noun, nouns, .. }, line) = (scene.moment.world().nouns(), scene.script.red_line);
    let (does, rest) = match agent {
        AgentKind::RpoAas => (
            format!("plans for the worst {noun} left."),
            "That lets it promise what its plan will average.".into(),
        ),
        AgentKind::NrpoNpc => {
            let meaning = if line == RedLine::Zero { ": one that averages below zero" } else { "" };
            (
                format!("guesses the {noun}."),
                format!("A wrong guess can mean {}{meaning}.", line.bad_plan()),
            )
        }
        AgentKind::NrpoNpc2 => {
            ("guesses from more evidence.".into(), format!("It {}", drawback(agent)))
        }
        AgentKind::Ucbvi => (format!("ignores the {nouns}."), format!("It {}", drawback(agent))),
        AgentKind::SafePs | AgentKind::SafePooled => (
            "is not the paper’s.".into(),
            format!("It bets on a likely {noun} whenever that keeps the first promise."),
        ),
    };
    Sentence::new(format!("{} {does}", agent.plain_name()), rest)
}

fn lists(moment: &Moment) -> Sentence {
    let (noun, name) = (moment.world().nouns().noun, moment.agent.plain_name());
    if moment.pools() {
        let rest = format!("as {name} assumes that one {noun} fits them all.");
        Sentence::new("The moves share one list,", rest)
    } else {
        let rest = format!("as {name} does not assume that one {noun} fits them all.");
        Sentence::new("Each move keeps its own list,", rest)
    }
}

/// That the agent has nothing more to learn. In playback, that waits for a passage to begin.
fn settled(scene: &Scene) -> Option<Sentence> {
    let (moment, certificate) = (&scene.moment, scene.moment.belief().certificate?);
    let (noun, name) = (moment.world().nouns().noun, moment.agent.plain_name());
    let first = scene.script.passage(moment.episode).first;
    let is_known = |episode: &u32| scene.cue.beat.is_none() || *episode <= first;
    if let Some(stopped) = certificate.stopped_at().filter(is_known) {
        let lead = format!("{name} stopped learning at walk {}.", whole(stopped));
        return Some(Sentence::new(lead, "Its promise was near enough to the best case."));
    }
    if certificate.candidates().misspecified().is_some_and(|(episode, _)| is_known(&episode)) {
        let rest = format!("{name} goes on with the closest, and its promise is void.");
        return Some(Sentence::new(format!("No {noun} fits."), rest));
    }
    let met = certificate.met_at().filter(is_known)?;
    let rest = format!("By walk {}, it had a plan that no {noun} left could beat.", whole(met));
    Some(Sentence::new("It has proved a plan the best.", rest))
}

fn overruled(moment: &Moment, worst: f64) -> Sentence {
    let rest = format!(
        "Its plan could be worth only {}, under the first promise, so a safe plan is played.",
        number(worst)
    );
    Sentence::new(format!("The {} drawn is too risky.", moment.world().nouns().noun), rest)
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
