//! The title, and the lines under it that say what the world is.

use super::words::{counted, spelled};
use crate::scenario::{Instance, OPENING_THEORIES};
use crate::worlds::{World, letters};
use serde::Serialize;

/// What a reader needs to know before anything moves.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Premise {
    /// The headline.
    pub title: String,
    /// The world, and the question.
    pub lede: String,
    /// Whether the theories are the opening example's, which were chosen to show the trade.
    pub is_chosen: bool,
}

/// The premise of a run.
pub fn premise(instance: &Instance) -> Premise {
    let count = instance.prototypes.count();
    let (subject, doubt) = match (&instance.world, count) {
        (World::Grid(_), 1) => ("theory of a slippery grid", "Theory A says how often".into()),
        (World::Grid(_), _) => {
            let names =
                format!("A {} {}", if count == 2 { "and" } else { "to" }, letters(count - 1));
            ("theories of a slippery grid", format!("Theories {names} disagree on how often"))
        }
        (World::Table(_), 1) => {
            ("model of a process", "The model says where an action leads".into())
        }
        (World::Table(_), _) => {
            ("models of one process", "Each model says where an action leads".into())
        }
    };
    let (truth, aim) = match instance.true_prototypes() {
        None => ("The world follows its own.", " when the truth is not among them"),
        Some(_) if count == 1 => ("It is true.", ""),
        Some(truth) if truth.iter().all(|&k| k == truth[0]) => {
            ("One is true.", " while it finds out which is true")
        }
        Some(_) => ("On each move, one is true.", " while it finds out which"),
    };
    let (world, prize) = match instance.world {
        World::Grid(_) => (
            "A walker collects coins by moving up or right, but sometimes it slips and goes the other way".into(),
            "a decent haul",
        ),
        World::Table(_) => (
            format!("In each simulated walk, a learner collects reward over {}", counted(instance.layers().depth(), "move")),
            "a decent reward",
        ),
    };
    Premise {
        title: format!("{} {subject}. {truth}", spelled(count)),
        lede: format!("{world}. {doubt}. Can it promise {prize}{aim}?"),
        is_chosen: instance.success == OPENING_THEORIES,
    }
}
