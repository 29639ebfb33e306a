//! Advice in words, short enough for one screen whatever the size of the table.

mod evidence;
mod names;
mod plan;
mod reading;
mod terminal;
mod worth;

pub use evidence::rewards_note;
pub use names::name as id_name;
pub use worth::{Comparison, heading as model_name};

use crate::Advice;
use names::name;
use protomdp_text::Block::{Heading, Text};
use protomdp_text::words::{counted, whole};
use protomdp_text::{Report, TextTable};
use serde::Serialize;

/// Advice as a person reads it, top to bottom.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct AdviceReport {
    /// The inputs in one sentence: models, horizon, start and moves logged.
    basis: String,
    /// How each log was read.
    readings: Vec<String>,
    /// What the readers of the models and the logs assumed or left out.
    notes: Vec<String>,
    /// Reasons not to trust the advice.
    warnings: Vec<String>,
    /// The cautious plan, a line to each stretch of steps.
    plan: Vec<String>,
    worth: Vec<String>,
    /// The average plan's lines. Empty if it is worth the same as the cautious plan in every model.
    average_plan: Vec<String>,
    /// Each plan under each model, if there are several.
    table: Option<TextTable>,
    /// What the log has shown and could show.
    evidence: Report,
}

/// Puts advice into words.
pub fn advice_report(advice: &Advice) -> AdviceReport {
    let (comparison, mut evidence) = (Comparison::of(advice), Report::default());
    evidence.add(Heading, "What the log has ruled out");
    evidence.add(Text, &evidence::ruled_out(advice));
    if advice.still_in().len() > 1 {
        evidence.add(Heading, "What to observe next");
        evidence.add(Text, &evidence::next(advice));
    }
    let average =
        if comparison.has_one_plan() { Vec::new() } else { advice.average.policy.rules() };
    AdviceReport {
        basis: basis(advice),
        readings: advice.logs.iter().filter(|log| log.rows > 0).map(reading::sentence).collect(),
        notes: advice.notes.clone(),
        warnings: evidence::warnings(advice),
        plan: plan::lines(&advice.cautious.policy.rules()),
        worth: comparison.paragraphs(),
        average_plan: plan::lines(&average),
        table: (advice.models.len() > 1).then(|| comparison.table()),
        evidence,
    }
}

fn basis(advice: &Advice) -> String {
    let (table, layers) = (&advice.table, advice.table.prototypes.layers());
    let start = match layers.start() {
        [_] => name(&table.states[layers.state(0)], "state"),
        starts => format!("{} possible starts", whole(starts.len())),
    };
    let discount = match table.source.discount {
        1.0 => String::new(),
        discount => format!(", discounted by {discount}"),
    };
    format!(
        "{}: {}, {} from {start}{discount}, {} logged.",
        table.source.models.short_name(),
        counted(advice.models.len(), "model"),
        counted(layers.depth(), "step"),
        if advice.moves == 0.0 { "no moves".into() } else { counted(advice.moves, "move") },
    )
}
