//! A plan in a few lines.

use super::names::name;
use crate::Rule;
use protomdp_tables::Label;
use protomdp_text::words::{linked, whole};

/// A plan is cut to this many lines, and a line to this many actions and states to an action.
const MOST_RULES: usize = 5;
const MOST_ACTIONS: usize = 6;
const MOST_STATES: usize = 6;

pub fn lines(rules: &[Rule]) -> Vec<String> {
    let line = |rule: &Rule| format!("{}: {}.", steps(rule, rule), decisions(rule));
    if rules.len() <= MOST_RULES {
        return rules.iter().map(line).collect();
    }
    let (shown, rest) = rules.split_at(MOST_RULES - 1);
    let more = format!(
        "{}: {} more changes, which the plans’ CSV lists.",
        steps(&rest[0], &rest[rest.len() - 1]),
        whole(rest.len())
    );
    shown.iter().map(line).chain([more]).collect()
}

fn steps(first: &Rule, last: &Rule) -> String {
    match (first.steps.start + 1, last.steps.end) {
        (first, last) if first == last => format!("Step {first}"),
        (first, last) => format!("Steps {first}–{last}"),
    }
}

fn decisions(rule: &Rule) -> String {
    if rule.actions.is_empty() {
        return "there is nothing to choose".into();
    }
    let mut groups: Vec<_> = rule.actions.iter().map(|(action, own)| (action, runs(own))).collect();
    // If the longest list of states is too long to print, its action becomes the default.
    let longest = (0..groups.len()).max_by_key(|&i| groups[i].1.len()).unwrap_or(0);
    let usual = (groups[longest].1.len() > MOST_STATES).then(|| groups.remove(longest).0);
    let mut is_cut = groups.len() > MOST_ACTIONS;
    let mut parts = Vec::new();
    for (action, states) in groups.iter().take(MOST_ACTIONS) {
        is_cut |= states.len() > MOST_STATES;
        parts.push(format!("{} {}", name(action, "action"), condition(states)));
    }
    match usual.map(|action| name(action, "action")) {
        Some(action) if parts.is_empty() => parts.push(format!("{action} wherever it is a choice")),
        Some(action) if !is_cut => parts.push(format!("otherwise {action}")),
        _ if is_cut => parts.push("the plans’ CSV has the other states".into()),
        _ => {}
    }
    parts.join("; ")
}

/// States in order, with consecutive numbers together.
fn runs(states: &[Label]) -> Vec<&[Label]> {
    let follows = |a: &Label, b: &Label| matches!((a, b), (&Label::Number(a), &Label::Number(b)) if a >= 0 && a + 1 == b);
    states.chunk_by(follows).collect()
}

/// `if healthy or at risk`, or `in states 0–3 and 7`.
fn condition(runs: &[&[Label]]) -> String {
    let are_numbers = runs.iter().all(|run| matches!(run[0], Label::Number(_)));
    let text = |run: &&[Label]| {
        let first = if are_numbers { run[0].to_string() } else { name(&run[0], "state") };
        if let [_, .., last] = run { format!("{first}–{last}") } else { first }
    };
    let items: Vec<String> = runs.iter().take(MOST_STATES).map(text).collect();
    let (lead, link) = match runs {
        _ if !are_numbers => ("if", "or"),
        [[_]] => ("in state", "and"),
        _ => ("in states", "and"),
    };
    format!("{lead} {}", linked(&items, link))
}
