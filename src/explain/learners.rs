//! What is said of the learners: how each decides, how they set out, and who is ahead.

use super::words::{capitalised, list, prototypes, spelled, whole};
use super::{Measure, Panel, RedLine, Scene, Sentence};
use crate::agents::AgentKind;
use crate::lab::Moment;
use crate::worlds::World;

/// The paper's name for a learner, or that it has none.
pub fn acronym(agent: AgentKind) -> &'static str {
    if agent.is_ours() { "ours" } else { agent.name() }
}

/// How a learner decides, in a few words that follow its name.
pub fn method(agent: AgentKind, world: &World) -> String {
    let (nouns, place) = (world.nouns(), if world.is_grid() { "tile" } else { "state" });
    match agent {
        AgentKind::RpoAas => format!("plans for the worst {} left", nouns.noun),
        AgentKind::NrpoNpc => format!("trusts the best fit at one {place}"),
        AgentKind::NrpoNpc2 => format!("trusts the best fit at all {place}s"),
        AgentKind::Ucbvi => format!("ignores the {}, and explores", nouns.nouns),
        AgentKind::SafePs => "bets when that is safe".into(),
        AgentKind::SafePooled => "bets safely, pooling all moves".into(),
    }
}

/// What a learner makes of one layer's prototypes just now, in full and then more briefly.
pub fn belief(moment: &Moment, layer: usize) -> [String; 2] {
    let world = moment.world();
    let stance = match (moment.agent, moment.pick(layer), moment.candidates()) {
        (AgentKind::RpoAas, _, Some(left)) => {
            let [long, brief] = [prototypes(world, left.of(layer)), whole(left.of(layer).len())];
            [format!("fears {long}"), format!("{brief} left")]
        }
        (_, Some(k), _) => [
            format!("trusts {}", world.prototype_name(k)),
            format!("trusts {}", world.prototype_id(k)),
        ],
        _ if world.is_grid() => {
            return ["darker tiles: tried more", "darker: tried more"].map(String::from);
        }
        _ => return ["learns each chance alone", ""].map(String::from),
    };
    stance.map(|stance| format!("move {}: {stance}", layer + 1))
}

/// What a learner's way of deciding comes to, as words that follow its name.
fn outlook(agent: AgentKind) -> &'static str {
    match agent {
        AgentKind::RpoAas => "learns slowly, but can promise what its plan will average.",
        AgentKind::NrpoNpc | AgentKind::NrpoNpc2 => {
            "often wins, but promises nothing and can stay wrong for ever."
        }
        AgentKind::Ucbvi => "promises nothing, and must try everything to learn.",
        AgentKind::SafePs | AgentKind::SafePooled => {
            "keeps the first promise, and is not the paper’s."
        }
    }
}

/// The sentence for a learner that the reader has picked.
pub(super) fn portrait(scene: &Scene, agent: AgentKind) -> Sentence {
    let lead = format!("{} {}.", agent.plain_name(), method(agent, scene.moment.world()));
    Sentence::new(lead, format!("It {} Pick it again to go on.", outlook(agent)))
}

/// Who has earned most. It is told as past, since the lead may change while it is read.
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
                whole(scene.told_at())
            ),
            watched,
        ),
    };
    Sentence::new(lead, format!("It {}", outlook(agent)))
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
    Sentence::new(lead, capitalised(&habits(&others)))
}

/// How some learners decide. Those that promise are left to a sentence of their own.
fn habits(learners: &[Moment]) -> String {
    let (world, has) = (learners[0].world(), |agent| learners.iter().any(|m| m.agent == agent));
    let noun = world.nouns().noun;
    let greedy = match (has(AgentKind::NrpoNpc), has(AgentKind::NrpoNpc2)) {
        (true, true) => Some(format!("the Greedy pair bet on one {noun}")),
        (true, false) => Some(format!("Greedy bets on one {noun}")),
        (false, true) => Some(format!("Greedy 2 bets on one {noun}")),
        (false, false) => None,
    };
    match (greedy, has(AgentKind::Ucbvi)) {
        (Some(greedy), true) => format!("{greedy}; From scratch uses none."),
        (Some(greedy), false) => format!("{greedy}."),
        (None, true) => format!("From scratch {}.", method(AgentKind::Ucbvi, world)),
        (None, false) => {
            format!("{} {}.", learners[0].agent.plain_name(), method(learners[0].agent, world))
        }
    }
}
