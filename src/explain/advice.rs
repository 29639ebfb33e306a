//! Advice in words, short enough for one screen whatever the size of the table.

use super::Block::{self, Heading, Text};
use super::words::{self, capitalised, counted, linked, number, percent, short, whole, wrapped};
use super::{Report, Table};
use crate::advice::{Advice, AdvisedPlan, Misfit, Rule, Sighting, reward_share};
use crate::mdp::falls_short;
use crate::worlds::table::clipped;
use crate::worlds::{Label, World};
use serde::Serialize;
use std::fmt;

/// A plan is cut to this many lines, and a line to this many actions and states to an action.
const MOST_RULES: usize = 5;
const MOST_ACTIONS: usize = 6;
const MOST_STATES: usize = 6;
/// The average plan is spelled out only if it takes no more lines than this.
const MOST_AVERAGE_RULES: usize = 3;
const MOST_SIGHTINGS: usize = 3;
/// The report's width in a terminal.
const COLUMNS: usize = 100;

/// Advice as a person reads it, top to bottom.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct AdviceReport {
    /// What it rests on.
    pub basis: String,
    /// Why not to trust it.
    warnings: Vec<String>,
    /// The cautious plan, a line to each stretch of steps.
    pub plan: Vec<String>,
    /// What that is worth, and what the log has shown and could show.
    pub details: Report,
    /// What the readers of the models and the logs assumed or left out.
    pub notes: Vec<String>,
}

pub fn advice_report(advice: &Advice) -> AdviceReport {
    let mut details = Report::default();
    details.add(Heading, "What that is worth");
    worth(&mut details, advice);
    if advice.models.len() > 1 {
        details.table(comparison(advice));
    }
    details.add(Heading, "What the log has ruled out");
    details.add(Text, &ruled_out(advice));
    if still_in(advice) > 1 {
        details.add(Heading, "What to observe next");
        details.add(Text, &next(advice));
    }
    let notes = [&advice.table.notes[..], &advice.notes].concat();
    let plan = lines(&advice.cautious.policy.rules());
    AdviceReport { basis: basis(advice), warnings: warnings(advice), plan, details, notes }
}

fn still_in(advice: &Advice) -> usize {
    advice.models.iter().filter(|model| model.is_in).count()
}

fn name(label: &Label, kind: &str) -> String {
    clipped(&label.named(kind))
}

fn models<'a>(ids: impl IntoIterator<Item = &'a Label>) -> String {
    let ids: Vec<&Label> = ids.into_iter().collect();
    let noun = match ids[..] {
        [Label::Number(_)] => "model ",
        [Label::Number(_), ..] => "models ",
        _ => "",
    };
    format!("{noun}{}", words::list(ids.iter().map(|id| clipped(&id.to_string()))))
}

/// `“wait” when healthy`, or `action 1 in state 0`.
fn pair(state: &Label, action: &Option<Label>) -> String {
    let action = match action {
        Some(number @ Label::Number(_)) => name(number, "action"),
        Some(named) => format!("“{}”", name(named, "")),
        None => "staying put".into(),
    };
    let link = if matches!(state, Label::Number(_)) { "in" } else { "when" };
    format!("{action} {link} {}", name(state, "state"))
}

fn sighting(seen: &Sighting) -> String {
    let (pair, next) = (pair(&seen.state, &seen.action), name(&seen.next, "state"));
    format!("{pair} led to {next} ({}, line {})", clipped(&seen.log), seen.line)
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
        clipped(table.source.models.name.rsplit(['/', '\\']).next().unwrap_or_default()),
        counted(advice.models.len(), "model"),
        counted(layers.depth(), "step"),
        if advice.moves == 0.0 { "no moves".into() } else { counted(advice.moves, "move") },
    )
}

fn warnings(advice: &Advice) -> Vec<String> {
    let mut found = Vec::new();
    if !advice.left_out.is_empty() {
        let count: f64 = advice.left_out.iter().map(|seen| seen.count).sum();
        let shown: Vec<_> = advice.left_out.iter().take(MOST_SIGHTINGS).map(sighting).collect();
        let more = if advice.left_out.len() > MOST_SIGHTINGS { "; and others" } else { "" };
        found.push(format!(
            "Left out, as impossible under every model: {}. {}{more}.",
            counted(count, "move"),
            capitalised(&shown.join("; "))
        ));
    }
    if advice.refutes_all {
        found.push(
            "Each model calls some move of the log impossible. Those that deny the fewest were kept."
                .into(),
        );
    }
    if let Some(Misfit { model, state, action, next, tried, seen, expected }) = &advice.misfit {
        found.push(format!(
            "The log is far from every model that is in. {} led to {} {} times in {}, where even \
             the likeliest, {}, expects {}.",
            capitalised(&pair(state, action)),
            name(next, "state"),
            whole(*seen),
            whole(*tried),
            name(model, "model"),
            short(*expected),
        ));
    }
    if advice.misspecified {
        let doubt =
            "Misspecified: the log has errors, or no model is true and nothing below is promised.";
        found.insert(0, doubt.into());
    }
    found
}

fn lines(rules: &[Rule]) -> Vec<String> {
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
    // The longest list goes without saying, if it is too long to say.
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

fn worth(report: &mut Report, advice: &Advice) {
    let Advice { cautious, average, .. } = advice;
    let total = format!("Its expected total reward is {}", number(cautious.worst));
    let over = match still_in(advice) {
        _ if advice.models.len() == 1 => {
            return report.add(Text, &format!("{total}, the most that any plan has."));
        }
        1 => "under the one model that is in".into(),
        count => format!("at worst, over the {} that are in", counted(count, "model")),
    };
    let text = format!("{total} {over}, and {} on average.", number(cautious.mean));
    if !falls_short(cautious.mean, average.mean) {
        return report.add(Text, &(text + " No other plan tried does better on either count."));
    }
    let (better, risked) = (number(average.mean), number(average.worst));
    let mut other = lines(&average.policy.rules());
    let (verb, shown) =
        if other.len() > MOST_AVERAGE_RULES { ("begins", 1) } else { ("goes", other.len()) };
    other.truncate(shown);
    let best = format!("The best on average is worth {better}, but {risked} at worst.");
    report.add(Text, &format!("{text} That is the cautious plan. {best} It {verb}:"));
    report.add(Text, &other.join(" "));
}

fn comparison(advice: &Advice) -> Table {
    let shown = || advice.compared.iter().map(|(k, _)| *k);
    let caption = match (advice.compared.len(), advice.models.len()) {
        (some, all) if some < all => format!(
            "Each plan under {some} of the {}: the worst case, and {}",
            counted(all, "model"),
            if advice.moves == 0.0 { "the first few" } else { "the likeliest" }
        ),
        _ => "Each plan under each model".into(),
    };
    let mut table = Table::new(&caption, &["Plan", "Worst", "Average"]);
    table.head.extend(shown().map(|k| {
        let model = &advice.models[k];
        name(&model.id, "model") + if model.is_in { "" } else { " (out)" }
    }));
    let figure = |value: f64| {
        let is_large = (1000.0..1e9).contains(&advice.upper_bound.abs());
        if is_large && value.abs() < 1000.0 { whole(value) } else { number(value) }
    };
    // A plan with several titles gets one row.
    let is_same = |a: &AdvisedPlan, b: &AdvisedPlan| a.policy.policy == b.policy.policy;
    let own = || advice.compared.iter().filter_map(|(k, plan)| Some((*k, plan.as_ref()?)));
    let plans: Vec<_> =
        [&advice.cautious, &advice.average].into_iter().chain(own().map(|own| own.1)).collect();
    for (row, plan) in plans.iter().enumerate() {
        if plans[..row].iter().any(|earlier| is_same(earlier, plan)) {
            continue;
        }
        let suited = own().filter(|own| is_same(own.1, plan)).map(|(k, _)| &advice.models[k].id);
        let title = match row {
            0 if is_same(plan, &advice.average) => "Cautious, and best on average".into(),
            0 => "Cautious".into(),
            1 => "Best on average".into(),
            _ => format!("Best for {}", models(suited)),
        };
        let values = [plan.worst, plan.mean].into_iter().chain(shown().map(|k| plan.values[k]));
        table.titled_row(&title, values.map(figure));
    }
    let weights = shown().map(|k| percent(advice.models[k].weight));
    table.titled_row(
        "The model’s weight",
        [String::new(), String::new()].into_iter().chain(weights),
    );
    table
}

fn ruled_out(advice: &Advice) -> String {
    let ids = |is_in| advice.models.iter().filter(move |m| m.is_in == is_in).map(|m| &m.id);
    let (all, kept) = (advice.models.len(), still_in(advice));
    if all == 1 {
        return "There is only one model, so the log can only check it.".into();
    }
    if kept == all {
        let why = if advice.moves == 0.0 {
            "with no moves logged, all models weigh the same"
        } else {
            "no model is far enough behind the others"
        };
        return format!("Nothing yet: {why}.");
    }
    let mut text = format!("Out: {}. Still in: {}.", models(ids(false)), models(ids(true)));
    let mut out = advice.models.iter().filter(|model| !model.is_in);
    if let Some((id, seen)) = out.find_map(|model| Some((&model.id, model.refuted_by.as_ref()?))) {
        let (seen, model) = (capitalised(&sighting(seen)), name(id, "model"));
        text += &format!(" {seen}, which {model} calls impossible.");
    }
    text + &format!(
        " A model is out once the others, on average, make the log {} times as likely as it does.",
        short(1.0 / advice.delta)
    )
}

fn next(advice: &Advice) -> String {
    let Some(observe) = &advice.observe else {
        return if advice.reward_share > 0.0 {
            "The models that are in differ only in their rewards. A move shows where an action \
             led and not what it paid, so no number of moves separates them: check the rewards \
             some other way."
        } else {
            "The models that are in have the same chances, so no number of moves separates them."
        }
        .into();
    };
    let mut text = format!(
        "Watch what follows {}. About {} would ",
        pair(&observe.state, &observe.action),
        counted(roughly(observe.observations), "observation")
    );
    text += &match (still_in(advice), observe.observations_for_all.map(roughly)) {
        (2, _) => "tell the two apart.".into(),
        (_, Some(all)) if all == roughly(observe.observations) => "tell them apart.".into(),
        (_, Some(all)) => format!("tell a typical two apart, and {} the closest two.", whole(all)),
        (_, None) => "tell a typical two apart; some do not differ there.".into(),
    };
    if let [group, more @ ..] = &advice.inseparable[..] {
        let more = if more.is_empty() { "" } else { ", and other groups are alike too" };
        text += &format!(
            " No number of moves separates {}: they differ at most in their rewards{more}.",
            models(group)
        );
    }
    text.extend(mostly_rewards(advice.reward_share).map(|note| format!(" {note}")));
    let mut kept = advice.models.iter().zip(&advice.cautious.values).filter(|(m, _)| m.is_in);
    if kept.all(|(model, value)| !falls_short(*value, model.optimal)) {
        text += " The plan is the best under each of them, so knowing which would not change it.";
    }
    text
}

fn mostly_rewards(share: f64) -> Option<String> {
    (share > 0.5).then(|| {
        format!(
            "These models differ mostly in their rewards ({} of their disagreement), which no \
             number of moves shows. Only their chances can rule one out, in a log or a simulation.",
            percent(share)
        )
    })
}

/// Why a simulation may rule out little: said if a table's models differ mostly in their rewards.
pub fn rewards_note(world: &World) -> Option<String> {
    let World::Table(table) = world else { return None };
    mostly_rewards(reward_share(table, &table.prototypes.all()))
}

/// A whole number to two figures.
fn roughly(count: f64) -> f64 {
    let unit = 10_f64.powi((count as u64).ilog10().saturating_sub(1) as i32);
    (count / unit).round() * unit
}

impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let report = advice_report(self);
        wrap(f, "", &report.basis)?;
        report.warnings.iter().try_for_each(|warning| wrap(f, "", &format!("! {warning}")))?;
        writeln!(f, "\nWhat to do")?;
        report.plan.iter().try_for_each(|line| wrap(f, "  ", line))?;
        for block in &report.details.0 {
            match block {
                Heading(heading) => writeln!(f, "\n{heading}")?,
                Text(text) => wrap(f, "  ", text)?,
                Block::Table(table) => align(f, table)?,
                _ => unreachable!("advice has only headings, text and tables"),
            }
        }
        Ok(())
    }
}

fn wrap(f: &mut fmt::Formatter<'_>, indent: &str, text: &str) -> fmt::Result {
    let lines = wrapped(text, &|line| indent.len() + line.chars().count() <= COLUMNS);
    lines.iter().try_for_each(|line| writeln!(f, "{indent}{}", line.trim_end()))
}

fn align(f: &mut fmt::Formatter<'_>, table: &Table) -> fmt::Result {
    let rows = || [&table.head].into_iter().chain(&table.rows);
    let width = |column: usize| rows().map(|row| row[column].chars().count()).max().unwrap_or(0);
    writeln!(f, "\n{}", table.caption)?;
    for row in rows() {
        write!(f, "  {:1$}", row[0], width(0))?;
        (1..row.len()).try_for_each(|column| write!(f, "  {:>1$}", row[column], width(column)))?;
        writeln!(f)?;
    }
    Ok(())
}
