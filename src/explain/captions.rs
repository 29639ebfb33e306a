//! The words around the pictures: the title, the line under it, and a heading for each.

use super::{Measure, Scene};
use crate::learners::PlansFor;
use crate::words::{Message, paragraph};
use serde::Serialize;

/// What a reader needs to know before anything moves.
#[derive(Clone, Debug, PartialEq, Serialize, tsify::Tsify)]
pub struct Captions {
    pub title: String,
    /// The watched agent's name, which is bold in the lede.
    pub learner: String,
    /// The line under the title.
    pub lede: String,
    pub headings: [Heading; 4],
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, tsify::Tsify)]
pub struct Heading {
    pub title: String,
    /// The title in a word or two, for a tab.
    tab: String,
    /// What the reader can do in the picture.
    pub hint: String,
}

/// A scene's captions. `has_shares` is whether the world shows the chance of reaching each state.
pub fn captions(scene: &Scene, has_shares: bool) -> Captions {
    let (words, own) = (scene.words, scene.moment.agent.messages());
    let heading = |messages: [Message; 3]| {
        let [title, tab, hint] = messages.map(|message| words.say(message));
        Heading { title, tab, hint }
    };
    let world = match () {
        _ if scene.options.is_inside
            && scene.moment.world().shows_values()
            && scene.moment.has_values() =>
        {
            message!("heading-values")
        }
        _ if has_shares => message!("heading-occupancy"),
        _ => own.plan_heading,
    };
    let (chart, chart_tab) = match scene.options.measure {
        Measure::Regret => (message!("heading-regret"), message!("tab-regret")),
        Measure::Mean => (message!("heading-mean"), message!("tab-results")),
        _ if scene.moment.agent.plans_for() == PlansFor::Unknown => {
            (message!("yours-chart"), message!("tab-results"))
        }
        _ if !scene.moment.promises() => (message!("heading-no-promise"), message!("tab-results")),
        _ if scene.has_red_zone() => (message!("heading-red-zone"), message!("tab-results")),
        _ => (message!("heading-promise"), message!("tab-results")),
    };
    Captions {
        title: words.say(own.title),
        learner: scene.name(),
        lede: lede(scene),
        headings: [
            heading([world, message!("tab-world"), message!("hint-world")]),
            heading([own.board_heading, own.board_tab, message!("hint-board")]),
            heading([chart, chart_tab, message!("hint-chart")]),
            Heading { title: say!(words, "heading-learners"), ..Heading::default() },
        ],
    }
}

fn lede(scene: &Scene) -> String {
    let (words, instance, name) = (scene.words, scene.moment.instance, scene.name());
    let has_prizes = instance.truth().reward_range().1 > 0.0;
    let task = say!(words, if has_prizes { "lede-task-with-prizes" } else { "lede-task" }, name);
    let count = instance.prototypes.count();
    let amount = say!(words, "count-in-words", count);
    let knowledge = match count {
        _ if scene.moment.agent.plans_for() == PlansFor::OwnEstimates => {
            say!(words, "lede-unused", count, amount)
        }
        _ if instance.true_prototypes().is_none() => say!(words, "lede-outside", count, amount),
        1 => say!(words, "lede-known"),
        _ => say!(words, "lede-to-find-out", count, amount),
    };
    let run = instance.run;
    let of_a_study = if run > 0 { say!(words, "lede-of-a-study", run) } else { String::new() };
    paragraph(&[task, knowledge, of_a_study])
}
