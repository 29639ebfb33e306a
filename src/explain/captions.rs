//! The words around the pictures: the title, the line under it, and a heading for each.

use super::words::spelled;
use super::{Measure, Scene};
use crate::agents::AgentKind;
use crate::lab::Moment;
use crate::worlds::{Nouns, World};
use serde::Serialize;

/// What a reader needs to know before anything moves.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Captions {
    pub title: &'static str,
    /// The watched agent's name, which is the subject of the line under it.
    pub learner: &'static str,
    /// The rest of that line.
    lede: String,
    pub headings: [Heading; 4],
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

/// The captions of a scene. The flag says that the world shows the chance of reaching each state.
pub fn captions(scene: &Scene, has_shares: bool) -> Captions {
    let moment = &scene.moment;
    let title = match moment.agent {
        AgentKind::NrpoNpc | AgentKind::NrpoNpc2 => "Go with the best guess",
        AgentKind::Ucbvi => "Learn it all from scratch",
        _ => "Play it safe until you know",
    };
    let learners = Heading { title: "Side by side".into(), tab: "", hint: "" };
    Captions {
        title,
        learner: moment.agent.plain_name(),
        lede: lede(moment),
        headings: [world(scene, has_shares), board(moment), race(scene), learners],
    }
}

fn lede(moment: &Moment) -> String {
    let (count, Nouns { noun, nouns, .. }) =
        (moment.instance.prototypes.count(), moment.world().nouns());
    let (task, subject) = match moment.world() {
        World::Grid(_) if moment.instance.truth().reward_range().1 > 0.0 => {
            ("collects coins on slippery ice", "how slippery")
        }
        World::Grid(_) => ("crosses slippery ice", "how slippery"),
        World::Table(_) => ("acts in a simulated process", "how it works"),
    };
    let doubt = match (moment.agent, moment.instance.true_prototypes()) {
        (AgentKind::Ucbvi, _) => "and does without",
        (_, None) => "but the world follows its own",
        _ if count == 1 => "which is true",
        _ => "and must act while it finds out",
    };
    let (amount, noun) =
        (spelled(count).to_ascii_lowercase(), if count == 1 { noun } else { nouns });
    format!("{task}. It has {amount} {noun} of {subject}, {doubt}.")
}

fn world(scene: &Scene, has_shares: bool) -> Heading {
    let (noun, is_grid) = (scene.moment.world().nouns().noun, scene.moment.world().is_grid());
    let title = match scene.moment.agent {
        _ if scene.cue.is_inside && is_grid => "What it expects from each tile".into(),
        _ if has_shares => "The chance of passing through".into(),
        AgentKind::RpoAas => format!("Plan for the worst {noun}"),
        AgentKind::NrpoNpc | AgentKind::NrpoNpc2 => format!("Plan for one {noun}"),
        AgentKind::Ucbvi => "Explore".into(),
        AgentKind::SafePs | AgentKind::SafePooled => "Bet, if that is safe".into(),
    };
    let hint = if is_grid { "Move a coin, or pick a tile" } else { "Pick a state to see why" };
    Heading { title, tab: "Plan", hint }
}

fn board(moment: &Moment) -> Heading {
    let nouns = moment.world().nouns().nouns;
    let (title, tab) = match moment.agent {
        AgentKind::RpoAas => (format!("Drop {nouns} that fail"), "Drop"),
        AgentKind::NrpoNpc | AgentKind::NrpoNpc2 => ("Pick the best fit".into(), "Pick"),
        AgentKind::Ucbvi => (format!("Ignore the {nouns}"), "Ignore"),
        AgentKind::SafePs | AgentKind::SafePooled => (format!("Weigh the {nouns}"), "Weigh"),
    };
    let hint =
        if moment.world().is_grid() { "Pick a move or a theory" } else { "Pick a move or a model" };
    Heading { title, tab, hint }
}

fn race(scene: &Scene) -> Heading {
    let (title, tab) = match scene.cue.measure {
        Measure::Regret => ("Count what each has lost", "Regret"),
        _ if !scene.moment.promises() => ("Promise nothing", "Results"),
        _ if scene.has_red_zone() => ("Stay out of the red", "Results"),
        _ => ("Keep a promise", "Results"),
    };
    Heading { title: title.into(), tab, hint: "Pick a name or a walk" }
}
