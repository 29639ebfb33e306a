//! The heading above each picture, and the key below it.

use super::Scene;
use super::words::{number, percent};
use crate::agents::AgentId;
use crate::lab::Moment;
use crate::views::Overlay;
use crate::worlds::World;
use serde::Serialize;

/// The words of one picture. In them, `[mark:words]` asks for a sample of a mark beside its words.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Caption {
    /// What the picture shows, as a sentence.
    pub title: String,
    /// What its marks mean.
    pub key: String,
    /// What to add where there is room.
    pub more: String,
    /// What the reader can change in it.
    pub hint: &'static str,
}

/// How an agent decides: in full, and in fewer words.
pub fn how_it_decides(agent: AgentId) -> [&'static str; 2] {
    match agent {
        AgentId::RpoAas => ["plans for the worst case", "plans for the worst"],
        AgentId::NrpoNpc => ["trusts the best fit at one spot", "best fit at one spot"],
        AgentId::NrpoNpc2 => ["trusts the best fit overall", "best fit overall"],
        AgentId::Ucbvi => ["has no theories; explores", "just explores"],
        AgentId::SafePs => ["bets, if that is safe", "safe bets"],
        AgentId::SafePooled => ["bets, pooling all moves", "pooled bets"],
    }
}

/// The three captions. `is_compact` says that the board has no number lines.
pub fn captions(scene: &Scene, overlay: Overlay, is_compact: bool) -> [Caption; 3] {
    let moment = &scene.moment;
    let mut all =
        [world(moment, overlay), board(moment, overlay, is_compact), race(scene, overlay)];
    if let World::Table(_) = moment.world() {
        for Caption { title, key, more, .. } in &mut all {
            for text in [title, key, more] {
                *text = super::words::of_models(text);
            }
        }
    }
    all
}

fn world(moment: &Moment, overlay: Overlay) -> Caption {
    let title = match moment.agent {
        AgentId::RpoAas => "plans for the worst case",
        AgentId::NrpoNpc | AgentId::NrpoNpc2 => "bets on one theory",
        AgentId::Ucbvi => "explores",
        AgentId::SafePs | AgentId::SafePooled => "bets, if that is safe",
    };
    let (key, more, hint) = match moment.world() {
        World::Grid(_) if moment.promises() => (
            "[arrow:Arrows] are its plan; [ghost:grey] was before. The [track:track] is one walk; [dip:red] is a slip.",
            "Each diagonal is one move.",
            "Pick a tile to see why, or drag a coin.",
        ),
        World::Grid(_) => (
            "[arrow:Arrows] are its plan. The [track:track] is one walk; [dip:red] is a slip.",
            "Each diagonal is one move.",
            "Pick a tile to see why, or drag a coin.",
        ),
        World::Table(_) => (
            "Each shape is the plan’s action in one state, on one move. The dark line is one walk.",
            "A ring marks a state that is tested, and a red ring a changed action. Pick a state to see why.",
            "",
        ),
    };
    let numbers = match overlay {
        Overlay { values: true, .. } => {
            " A number is what the learner thinks the rest of the walk is worth."
        }
        Overlay { occupancy: true, .. } => " Shading is the chance of passing through.",
        _ => "",
    };
    Caption {
        title: format!("{} {title}", moment.agent.plain_name()),
        key: format!("{key}{numbers}"),
        more: more.into(),
        hint,
    }
}

fn board(moment: &Moment, overlay: Overlay, is_compact: bool) -> Caption {
    let (title, marks, cells, more) = match moment.agent {
        AgentId::RpoAas => (
            "It rules out what its walks contradict",
            "A theory outside the wide [band:margin of error] is [strike:out].",
            "A [cell:cell] is a theory still in for a move. It empties when the walks contradict it.",
            "Each move has a row, as the learner lets them differ.",
        ),
        AgentId::NrpoNpc | AgentId::NrpoNpc2 => (
            "It picks the theory that fits best",
            "It trusts the [pick:coloured theory], and rules nothing out.",
            "In each move’s row, the dark square is the theory that it trusts.",
            "Each move has a row, as the learner lets them differ.",
        ),
        AgentId::Ucbvi => (
            "It ignores the theories",
            "It learns each chance from its own tries.",
            "A cell is one theory for one move. This learner uses none of them.",
            "",
        ),
        agent => (
            "It weighs each theory by its walks",
            "A [halo:halo] is a theory’s weight. It drew the [pick:coloured one]; the hopeless are [strike:out].",
            "A darker [cell:cell] is a likelier theory, and an empty one is out. The dark square was drawn.",
            if agent == AgentId::SafePs {
                "Each move has its own weights."
            } else {
                "All moves share one list."
            },
        ),
    };
    let key = if is_compact {
        cells.into()
    } else {
        format!("[seen:How often] the most-tried step worked. {marks}")
    };
    let truth = if overlay.reveals(moment) { " [truth:Gold] is the truth." } else { "" };
    let hint = if is_compact { "" } else { "Pick a card to make it true, or drag a chance." };
    Caption { title: title.into(), key: key + truth, more: more.into(), hint }
}

fn race(scene: &Scene, overlay: Overlay) -> Caption {
    let (timeline, moment, instance) = (scene.timeline, &scene.moment, scene.moment.instance);
    if overlay.regret {
        let key = "Regret adds up, walk by walk, how far each plan fell short of the best. A flat line loses no more.";
        return Caption {
            title: "What each learner has lost".into(),
            key: key.into(),
            more: String::new(),
            hint: "",
        };
    }
    let title = match timeline.moments().filter(Moment::promises).count() {
        _ if !moment.promises() => "It makes no promise",
        1 if timeline.moments().count() > 1 => "Unlike its rivals, it makes a promise",
        _ => "It makes a promise",
    };
    let first = number(instance.prototypes().floor());
    let now = (scene.planned() > 0).then(|| moment.history.at(scene.planned()).bounds).flatten();
    let promise = match now.map(|bounds| number(bounds.lower)) {
        Some(now) if now != first => {
            format!("The [band:promise] is its worst case: [floor:{first} at first], {now} now.")
        }
        _ if moment.promises() => {
            format!("The [band:promise] is its worst case: [floor:{first} at first].")
        }
        _ => format!("A cautious plan could promise [floor:{first}]."),
    };
    let key = format!("A line is a plan’s true worth: what it averages over many walks. {promise}");
    let dips =
        if overlay.overlaid { String::new() } else { format!("[dip:A plan worth under {first}.]") };
    Caption { title: title.into(), key: format!("{key} {dips}"), more: poverty(moment), hint: "" }
}

/// Why the numbers are so small, when even the best plan collects little of what is there.
fn poverty(moment: &Moment) -> String {
    let World::Grid(grid) = moment.world() else { return String::new() };
    let richest =
        (0..moment.layers().node_count()).map(|node| grid.reward(node)).fold(0.0, f64::max);
    let optimal = moment.instance.optimal();
    if optimal < 0.0 || optimal >= 0.25 * richest {
        return String::new();
    }
    format!(
        "Here the true chances steer any plan away from the coins: the best gets {} of the largest coin.",
        percent(optimal / richest)
    )
}
