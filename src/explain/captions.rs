//! The words around the pictures: the title, the line under it, and a heading for each.

use super::Scene;
use super::words::{counted, spelled};
use crate::agents::AgentKind;
use crate::lab::Moment;
use crate::worlds::{Nouns, World};
use serde::Serialize;

/// What a reader needs to know before anything moves.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Captions {
    pub title: String,
    /// The watched agent's name, which is the subject of the line under it.
    pub learner: &'static str,
    /// The rest of that line.
    lede: String,
    pub headings: [Heading; 3],
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Heading {
    pub title: String,
    /// The same in a word or two, for a tab.
    tab: &'static str,
    /// What the reader can do in it.
    pub hint: &'static str,
}

/// The captions of a scene. The flags say that the world is shaded by where the plan goes, and
/// that the chart is of regret.
pub fn captions(scene: &Scene, is_shaded: bool, is_regret: bool) -> Captions {
    let moment = &scene.moment;
    let has_choice =
        moment.instance.true_prototypes().is_some() && moment.instance.prototypes.count() > 1;
    let doubt = match moment.agent {
        AgentKind::Ucbvi => "does without them",
        _ if has_choice => "must learn which",
        _ => "is not told that",
    };
    let moves = counted(moment.layers().depth(), "move");
    let lede = match moment.world() {
        World::Grid(_) => format!(
            "{doubt}. Each walk, it plans {moves}, up or right, which can slip the other way."
        ),
        World::Table(_) => format!("{doubt}. Each simulated walk, it plans {moves} for reward."),
    };
    Captions {
        title: title(moment),
        learner: moment.agent.plain_name(),
        lede,
        headings: [world(scene, is_shaded), board(moment), race(scene, is_regret)],
    }
}

fn title(moment: &Moment) -> String {
    let count = moment.instance.prototypes.count();
    let Nouns { noun, nouns, subject, .. } = moment.world().nouns();
    let truth = match moment.instance.true_prototypes() {
        None => "The world follows its own.",
        Some(_) if count == 1 => "It is true.",
        Some(_) if moment.instance.sole_truth().is_some() => "One is true.",
        Some(_) => "On each move, one is true.",
    };
    format!("{} {} of {subject}. {truth}", spelled(count), if count == 1 { noun } else { nouns })
}

fn world(scene: &Scene, is_shaded: bool) -> Heading {
    let (noun, is_grid) = (scene.moment.world().nouns().noun, scene.moment.world().is_grid());
    let title = match scene.moment.agent {
        _ if scene.cue.is_inside && is_grid => "What it expects from each tile".into(),
        _ if is_shaded => "The chance of passing through".into(),
        AgentKind::RpoAas => format!("Plan for the worst {noun} left"),
        AgentKind::NrpoNpc | AgentKind::NrpoNpc2 => format!("Plan for one {noun}"),
        AgentKind::Ucbvi => "Explore".into(),
        AgentKind::SafePs | AgentKind::SafePooled => "Bet, if that is safe".into(),
    };
    let hint = if is_grid { "Drag a coin, or pick a tile" } else { "Pick a state to see why" };
    Heading { title, tab: "Plan", hint }
}

fn board(moment: &Moment) -> Heading {
    let nouns = moment.world().nouns().nouns;
    let (title, tab) = match moment.agent {
        AgentKind::RpoAas => (format!("Cross out wrong {nouns}"), "Cross out"),
        AgentKind::NrpoNpc | AgentKind::NrpoNpc2 => ("Pick the best fit".into(), "Pick"),
        AgentKind::Ucbvi => (format!("Ignore the {nouns}"), "Ignore"),
        AgentKind::SafePs | AgentKind::SafePooled => (format!("Weigh the {nouns}"), "Weigh"),
    };
    let hint = if moment.world().is_grid() {
        "Pick or drag a theory"
    } else {
        "Pick a row to see its test"
    };
    Heading { title, tab, hint }
}

fn race(scene: &Scene, is_regret: bool) -> Heading {
    let everyone = || scene.timeline.moments();
    let (title, tab) = match everyone().filter(Moment::promises).count() {
        _ if is_regret => ("Count what each has lost", "Regret"),
        _ if !scene.moment.promises() => ("Promise nothing", "Results"),
        1 if everyone().count() > 1 => ("Keep a promise, unlike rivals", "Promise"),
        _ => ("Keep a promise", "Promise"),
    };
    Heading { title: title.into(), tab, hint: "Pick a walk or a rival" }
}
