//! A table's ids as they read in a sentence.

use crate::Sighting;
use protomdp_tables::Label;
use protomdp_tables::clipped;
use protomdp_text::words;

/// A name, cut short, or a number after the word for its kind: `state 3`.
pub fn name(label: &Label, kind: &str) -> String {
    clipped(&label.named(kind))
}

pub fn models<'a>(ids: impl IntoIterator<Item = &'a Label>) -> String {
    let ids: Vec<&Label> = ids.into_iter().collect();
    let noun = match ids[..] {
        [Label::Number(_)] => "model ",
        [Label::Number(_), ..] => "models ",
        _ => "",
    };
    format!("{noun}{}", words::list(ids.iter().map(|id| clipped(&id.to_string()))))
}

/// `“wait” when healthy`, or `action 1 in state 0`.
pub fn pair(state: &Label, action: &Option<Label>) -> String {
    let action = match action {
        Some(number @ Label::Number(_)) => name(number, "action"),
        Some(named) => format!("“{}”", name(named, "")),
        None => "staying put".into(),
    };
    let link = if matches!(state, Label::Number(_)) { "in" } else { "when" };
    format!("{action} {link} {}", name(state, "state"))
}

pub fn sighting(seen: &Sighting) -> String {
    let (pair, next) = (pair(&seen.state, &seen.action), name(&seen.next, "state"));
    format!("{pair} led to {next} ({}, line {})", clipped(&seen.log), seen.line)
}
