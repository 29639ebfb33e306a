//! What is said of the learners: how each decides, how they set out, and who is ahead.

use super::words::{capitalised, list, prototypes, spelled, whole};
use super::{Measure, Panel, RedLine, Scene, Sentence};
use crate::lab::Moment;
use crate::learners::AgentKind::{self, NrpoNpc, NrpoNpc2};
use crate::learners::PlansFor;
use crate::worlds::World;

/// The paper's name for a learner, or `ours` if it is not in the paper.
pub fn acronym(agent: AgentKind) -> &'static str {
    if agent.is_ours() { "ours" } else { agent.name() }
}

/// How a learner decides, in a few words that follow its name.
pub fn method(agent: AgentKind, world: &World) -> String {
    (agent.words().method)(world.wording())
}

/// What a learner makes of one layer's prototypes just now, in full and then more briefly.
pub fn belief(moment: &Moment, layer: usize) -> [String; 2] {
    let world = moment.world();
    let stance = match (moment.agent.plans_for(), moment.pick(layer), moment.candidates()) {
        (PlansFor::WorstSurvivor, _, Some(left)) => {
            let [long, brief] = [prototypes(world, left.of(layer)), whole(left.of(layer).len())];
            [format!("fears {long}"), format!("{brief} left")]
        }
        (PlansFor::BestFit | PlansFor::SafeDraw, Some(k), _) => [
            format!("trusts {}", world.prototype_name(k)),
            format!("trusts {}", world.prototype_id(k)),
        ],
        (PlansFor::OwnEstimates, ..) => {
            return world.wording().without_prototypes.map(String::from);
        }
        (PlansFor::WorstSurvivor, _, None) | (PlansFor::BestFit | PlansFor::SafeDraw, None, _) => {
            return Default::default();
        }
    };
    stance.map(|stance| format!("move {}: {stance}", layer + 1))
}

/// The sentence for a learner that the reader has picked.
pub(super) fn portrait(scene: &Scene, agent: AgentKind) -> Sentence {
    let lead = format!("{} {}.", agent.plain_name(), method(agent, scene.moment.world()));
    Sentence::new(lead, format!("It {} Pick it again to go on.", agent.words().trade_off))
}

/// Who has earned most, in the past tense, since the lead may change while the sentence is read.
pub(super) fn lead(scene: &Scene) -> Sentence {
    let watched = scene.moment.agent;
    let (lead, agent) = match scene.leader() {
        // Side by side, the numbers on screen are of the plans just now.
        Some(agent) if !scene.shows(Panel::Curves) => (
            format!("{} got ahead of {} in total.", agent.plain_name(), watched.plain_name()),
            agent,
        ),
        Some(agent) => {
            (format!("{} got ahead of {}.", agent.plain_name(), watched.plain_name()), agent)
        }
        None => (
            format!(
                "{} was behind nobody at walk {}.",
                watched.plain_name(),
                whole(scene.narrated_walk())
            ),
            watched,
        ),
    };
    Sentence::new(lead, format!("It {}", agent.words().trade_off))
}

/// Whose first plan was a bad one, and how the others decide.
pub(super) fn rivals(scene: &Scene) -> Sentence {
    let (line, watched) = (scene.script.red_line, scene.moment.agent);
    let others: Vec<Moment> = scene.learners().filter(|other| other.agent != watched).collect();
    let began_badly = |other: &&Moment| Measure::Reward.of(other, 1) < line.limit();
    let bad: Vec<_> = others.iter().filter(began_badly).map(|m| m.agent.plain_name()).collect();
    let place = match line {
        RedLine::Zero if scene.has_red_zone() && scene.shows(Panel::Curves) => "in the red",
        RedLine::Zero => "with a losing plan",
        RedLine::FirstPromise(_) => "below the first promise",
    };
    let lead = match bad[..] {
        [] => format!("{} is not alone.", watched.plain_name()),
        [one] => format!("{one} starts {place}."),
        _ if bad.len() == others.len() => format!("The rivals start {place}."),
        [_, _] => format!("{} start {place}.", list(bad)),
        _ => format!("{} rivals start {place}.", spelled(bad.len())),
    };
    Sentence::new(lead, capitalised(&methods(&others)))
}

/// How some learners decide. Those that promise are left to a sentence of their own.
fn methods(learners: &[Moment]) -> String {
    let (world, noun) = (learners[0].world(), learners[0].world().wording().noun);
    let planning_for = |model| {
        let agents = learners.iter().map(|moment| moment.agent);
        agents.filter(move |agent| agent.plans_for() == model)
    };
    let greedy = match Vec::from_iter(planning_for(PlansFor::BestFit))[..] {
        [] => None,
        [one] => Some(format!("{} bets on one {noun}", one.plain_name())),
        [NrpoNpc, NrpoNpc2] | [NrpoNpc2, NrpoNpc] => {
            Some(format!("the Greedy pair bet on one {noun}"))
        }
        ref all => {
            Some(format!("{} bet on one {noun}", list(all.iter().map(|it| it.plain_name()))))
        }
    };
    match (greedy, planning_for(PlansFor::OwnEstimates).next()) {
        (Some(greedy), Some(other)) => format!("{greedy}; {} uses none.", other.plain_name()),
        (Some(greedy), None) => format!("{greedy}."),
        (None, other) => {
            let agent = other.unwrap_or(learners[0].agent);
            format!("{} {}.", agent.plain_name(), method(agent, world))
        }
    }
}
