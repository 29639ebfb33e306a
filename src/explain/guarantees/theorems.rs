//! The paper's three theorems about RPO-AAS.

use crate::agents::AgentKind;
use crate::explain::words::{counted, number, short, whole};
use crate::explain::{Bar, BarRole, Bars, Block, Report, Table};
use crate::lab::{Moment, Theory, Timeline};

/// A bar's label, its value or the reason that there is none, and its role.
type Row<'a> = (&'a str, Result<f64, &'a str>, BarRole);

const NOT_RUNNING: &str = "not running";

pub fn all(timeline: &Timeline, theory: &Theory, epsilon: f64) -> Report {
    let robust = timeline.moments().find(|moment| moment.agent == AgentKind::RpoAas);
    let mut report = regret(timeline, theory, robust);
    report.extend(finite_sample(timeline, theory, robust, epsilon));
    report.extend(identification(timeline, theory, robust));
    report
}

/// Bounds are many orders of magnitude from what happens, so the scale is logarithmic.
fn picture(what: &str, rows: &[Row]) -> Block {
    let size = |value: f64| libm::log(1.0 + value.max(0.0));
    let values = rows.iter().filter_map(|row| row.1.ok());
    let longest = values.filter(|value| value.is_finite()).map(size).fold(1.0, f64::max);
    let bars = rows.iter().map(|&(label, value, role)| Bar {
        label: label.into(),
        value: value.map_or_else(String::from, |v| {
            if v.is_finite() { short(v) } else { "no bound".into() }
        }),
        length: value.map_or(0.0, |value| (size(value) / longest).min(1.0)),
        role,
    });
    Block::Bars(Bars { caption: format!("{what}, on a logarithmic scale"), bars: bars.collect() })
}

fn regret(timeline: &Timeline, theory: &Theory, robust: Option<Moment>) -> Report {
    let bound = theory.regret_bound().unwrap_or(f64::INFINITY);
    let scaled = if theory.reward_span > 0.0 { bound * theory.reward_span } else { 0.0 };
    let walks = counted(timeline.instance().settings.episodes, "walk");
    let so_far = format!("Cautious, after {}", counted(timeline.finished(), "walk"));
    let observed = robust.map(|moment| moment.finished().regret()).ok_or(NOT_RUNNING);
    let rows = [
        ("The theorem allows", Ok(scaled), BarRole::Bound),
        ("The worst plan, every time", Ok(theory.greatest_regret), BarRole::Reference),
        (&so_far, observed, BarRole::Observed),
    ];
    let mut report = vec![
        Block::Heading("Theorem 1: regret".into()),
        Block::Text(
            "It says that Cautious (RPO-AAS) loses less and less: its total loss grows only about \
             as fast as the square root of the number of walks."
                .into(),
        ),
        picture(&format!("Reward lost over {walks}"), &rows),
    ];
    if scaled >= theory.greatest_regret {
        report.push(Block::Warning(
            "The bound is vacuous: no learner, however bad, could lose more than it allows.".into(),
        ));
    }
    report.push(Block::Formula("regret ≤ L^2 γ sqrt{ 4 T | S | | A | ln ( 3 L T / δ ) }".into()));
    report.extend(unscaled(theory, bound));
    report
}

fn finite_sample(
    timeline: &Timeline,
    theory: &Theory,
    robust: Option<Moment>,
    epsilon: f64,
) -> Report {
    let count = |epsilon| theory.episodes_for(epsilon).unwrap_or(f64::INFINITY).ceil();
    let scaled = if theory.reward_span > 0.0 { count(epsilon / theory.reward_span) } else { 0.0 };
    let (optimal, finished) = (timeline.instance().optimal(), timeline.finished());
    let observed = robust.ok_or(NOT_RUNNING).and_then(|moment| {
        let stretches =
            (finished > 0).then(|| moment.history.over(1..=finished)).into_iter().flatten();
        let short = stretches.filter(|(stretch, _)| optimal - stretch.expected > epsilon);
        let since = short.map(|(_, part)| *part.end()).max().unwrap_or(0) + 1;
        if since <= finished { Ok(since.into()) } else { Err("not yet") }
    });
    let rows = [
        ("The theorem needs", Ok(scaled), BarRole::Bound),
        whole_run(timeline),
        ("Cautious, so far", observed, BarRole::Observed),
    ];
    let mut report = vec![
        Block::Heading("Theorem 2: coming within ε".into()),
        Block::Text(format!(
            "It says that after enough walks, Cautious’s plan is within ε = {} of the best.",
            short(epsilon)
        )),
        picture("Walks until then", &rows),
    ];
    report.extend(beyond_the_run(timeline, scaled));
    report.push(Block::Formula("t ≥ frac{ 4 L^4 γ^2 | S | | A | ln ( 3 L T / δ ) }{ ε^2 }".into()));
    report.extend(unscaled(theory, count(epsilon)));
    report
}

fn identification(timeline: &Timeline, theory: &Theory, robust: Option<Moment>) -> Report {
    let candidates = robust
        .and_then(|moment| moment.finished().certificate())
        .map(|certificate| certificate.candidates());
    let mut table = Table::new(
        "The walk by which only the truth is left, move by move",
        &["Move", "As the proof needs", "Cautious"],
    );
    let (mut needed, mut observed) = (0.0_f64, Ok(0.0_f64));
    for layer in 0..timeline.instance().layers().depth() {
        let threshold = theory.needed_threshold(layer).unwrap_or(f64::INFINITY).ceil();
        needed = needed.max(threshold);
        let mut found = Err("all theories agree");
        if !theory.wrong(layer).is_empty() {
            let dropped = candidates.map(|set| theory.identified_at(layer, set).ok_or("not yet"));
            found = dropped.unwrap_or(Err(NOT_RUNNING));
            observed = observed.and_then(|latest| Ok(latest.max(found?.into())));
        }
        let threshold = if threshold.is_finite() { short(threshold) } else { "never".into() };
        table.row([(layer + 1).to_string(), threshold, found.map_or_else(String::from, whole)]);
    }
    let printed = theory.printed_threshold().unwrap_or(f64::INFINITY).ceil();
    let rows = [
        ("The theorem, as printed", Ok(printed), BarRole::Bound),
        ("As its proof needs", Ok(needed), BarRole::Bound),
        whole_run(timeline),
        ("Cautious, so far", observed, BarRole::Observed),
    ];
    let mut report = vec![
        Block::Heading("Theorem 3: finding the truth".into()),
        Block::Text(
            "It says that after enough walks, Cautious has ruled out every wrong theory.".into(),
        ),
        picture("Walks until then", &rows),
    ];
    report.extend(beyond_the_run(timeline, needed));
    report.extend([
        Block::Formula("frac{ 8 | S |^2 | A | ln ( 3 L T / δ ) }{ h } versus frac{ 16 | S_l | | S_l+1 | | A | ln ( 3 L T / δ ) }{ h^2 }".into()),
        Block::Text("The printed threshold has h. Its proof needs the radius below h/2, which gives h².".into()),
        Block::Table(table),
    ]);
    report
}

fn whole_run(timeline: &Timeline) -> Row<'static> {
    ("This whole run", Ok(timeline.instance().settings.episodes.into()), BarRole::Reference)
}

/// The theorems take rewards in [0, 1], and the pictures scale them to the rewards at hand.
fn unscaled(theory: &Theory, value: f64) -> Option<Block> {
    value.is_finite().then(|| {
        Block::Text(format!(
            "That is {} for rewards in [0, 1]. The picture allows for these rewards’ span of {}.",
            number(value),
            short(theory.reward_span)
        ))
    })
}

fn beyond_the_run(timeline: &Timeline, threshold: f64) -> Option<Block> {
    (threshold > f64::from(timeline.instance().settings.episodes))
        .then(|| Block::Warning("The run ends before that, so the theorem is vacuous here.".into()))
}
