//! The words around the pictures: the title, the line under it, and a heading for each.

use super::words::spelled;
use super::{Measure, Scene};
use crate::lab::Moment;
use crate::worlds::Wording;
use serde::Serialize;

/// What a reader needs to know before anything moves.
#[derive(Clone, Debug, PartialEq, Serialize, tsify::Tsify)]
pub struct Captions {
    pub title: &'static str,
    /// The watched agent's name, which is the subject of the line under it.
    pub learner: &'static str,
    /// The rest of the line under the title, after the learner's name.
    lede: String,
    pub headings: [Heading; 4],
}

#[derive(Clone, Debug, PartialEq, Serialize, tsify::Tsify)]
pub struct Heading {
    pub title: String,
    /// The title in a word or two, for a tab.
    tab: &'static str,
    /// What the reader can do in the picture.
    pub hint: String,
}

/// A scene's captions. `has_shares` is whether the world shows the chance of reaching each state.
pub fn captions(scene: &Scene, has_shares: bool) -> Captions {
    let moment = &scene.moment;
    let learners = Heading { title: "Side by side".into(), tab: "", hint: String::new() };
    Captions {
        title: moment.agent.words().title,
        learner: moment.agent.plain_name(),
        lede: lede(moment),
        headings: [world(scene, has_shares), board(moment), race(scene), learners],
    }
}

fn lede(moment: &Moment) -> String {
    let wording @ &Wording { noun, nouns, unknown, .. } = moment.world().wording();
    let count = moment.instance.prototypes.count();
    let has_prizes = moment.instance.truth().reward_range().1 > 0.0;
    let task = if has_prizes { wording.task_with_prizes } else { wording.task };
    let ending = if !moment.agent.uses_prototypes() {
        "and does without"
    } else if moment.instance.true_prototypes().is_none() {
        "but the world follows its own"
    } else if count == 1 {
        "which is true"
    } else {
        "and must act while it finds out"
    };
    let (amount, noun) =
        (spelled(count).to_ascii_lowercase(), if count == 1 { noun } else { nouns });
    format!("{task}. It has {amount} {noun} of {unknown}, {ending}.")
}

fn world(scene: &Scene, has_shares: bool) -> Heading {
    let wording = scene.moment.world().wording();
    let title = match wording.values_heading.filter(|_| scene.options.is_inside) {
        Some(heading) => heading.into(),
        None if has_shares => "The chance of passing through".into(),
        None => (scene.moment.agent.words().plan_heading)(wording),
    };
    Heading { title, tab: "Plan", hint: wording.hint.into() }
}

fn board(moment: &Moment) -> Heading {
    let (wording, words) = (moment.world().wording(), moment.agent.words());
    let hint = format!("Pick a move or a {}", wording.noun);
    Heading { title: (words.board_heading)(wording), tab: words.board_tab, hint }
}

fn race(scene: &Scene) -> Heading {
    let (title, tab) = match scene.options.measure {
        Measure::Regret => ("Count what each has lost", "Regret"),
        _ if !scene.moment.promises() => ("Promise nothing", "Results"),
        _ if scene.has_red_zone() => ("Stay out of the red", "Results"),
        _ => ("Keep a promise", "Results"),
    };
    Heading { title: title.into(), tab, hint: "Pick a name or a walk".into() }
}
