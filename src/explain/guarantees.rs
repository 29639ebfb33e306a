//! The paper's three theorems beside what the run on screen really did.

use super::words::{counted, number, short, whole};
use super::{Block, Report, Table};
use crate::agents::AgentId;
use crate::lab::{Moment, Theory, Timeline};
use crate::worlds::World;

/// The theorems for this instance, with `epsilon` as Theorem 2's tolerance.
pub fn guarantees(timeline: &Timeline, theory: &Theory, epsilon: f64) -> Report {
    let robust = timeline.moments().find(|moment| moment.agent == AgentId::RpoAas);
    let mut report = certificates(timeline);
    report.push(Block::Heading("Assumption 1".into()));
    report.extend(assumption(timeline, theory));
    if theory.gamma.is_some() {
        report.extend(regret(timeline, theory, robust));
        report.extend(finite_sample(timeline, theory, robust, epsilon));
        report.extend(identification(timeline, theory, robust));
    }
    report
}

fn certificates(timeline: &Timeline) -> Report {
    let instance = timeline.instance();
    let caption = format!("After {}", counted(timeline.finished() as usize, "episode"));
    let mut table = Table::new(
        &caption,
        &["Agent", "Floor", "Lower", "Earned", "Optimal", "Upper", "Bounds met", "Flag"],
    );
    for moment in timeline.moments().filter(|_| timeline.finished() > 0) {
        let Some(certificate) = moment.finished().agent().belief().certificate else { continue };
        let (bounds, earned) = (certificate.bounds(), moment.finished().expected_reward());
        let mut row = vec![moment.agent.name().into()];
        row.extend(
            [instance.prototypes.floor(), bounds.lower, earned, instance.optimal(), bounds.upper]
                .map(number),
        );
        row.push(
            certificate
                .met_at()
                .map_or("not yet".into(), |episode| format!("episode {}", whole(episode))),
        );
        row.push(
            certificate.candidates().misspecified().map_or("none", |_| "misspecified: void").into(),
        );
        table.rows.push(row);
    }
    let mut report = vec![
        Block::Heading("The certificate".into()),
        Block::Text(format!(
            "If one prototype is true, it survives in every layer except with probability δ = {}. \
             While it does, each episode’s expected reward is pinned, without Assumption 1:",
            short(instance.settings.delta)
        )),
        Block::Formula("floor ≤ lower ≤ earned ≤ optimal ≤ upper".into()),
    ];
    if instance.true_prototypes().is_none() {
        report.push(Block::Warning(
            "Here the truth is outside the set, so neither this nor any theorem applies.".into(),
        ));
    }
    if instance.settings.radius_scale < 1.0 {
        report.push(Block::Warning(
            "The radius is scaled below 1, so none of this is promised for RPO-AAS.".into(),
        ));
    }
    report.extend((!table.rows.is_empty()).then_some(Block::Table(table)));
    report
}

fn assumption(timeline: &Timeline, theory: &Theory) -> Report {
    let (Some(gamma), Some(h)) = (theory.gamma, theory.h) else {
        return vec![Block::Text("No prototype’s transitions differ from the truth’s, so the theorems have nothing to bound.".into())];
    };
    let forced = match timeline.instance().world {
        World::Grid(_) => "on the grid’s boundary",
        World::Table(_) => "with only one possible successor",
    };
    let mut report = vec![
        Block::Text(
            "A wrong prototype must be wrong at every pair of a layer, to within a factor γ. \
             h is the least distance between a wrong prototype and the truth."
                .into(),
        ),
        Block::Formula(format!(
            "γ = {} , h = {} , ln ( 3 L T / δ ) = {}",
            number(gamma),
            number(h),
            number(theory.log_term)
        )),
    ];
    if gamma.is_infinite() {
        report.push(Block::Warning(format!(
            "Assumption 1 fails, even leaving out pairs {forced}: some wrong prototype matches the truth at \
             one pair and not at another. No theorem applies, and RPO-AAS may stall for ever."
        )));
    } else if theory.left_out_pairs {
        report.push(Block::Warning(format!(
            "As written, Assumption 1 fails: at pairs {forced} all prototypes agree, so h = 0. \
             The figures here leave those pairs out, and count only wrong prototypes."
        )));
    }
    report
}

fn regret(timeline: &Timeline, theory: &Theory, robust: Option<Moment>) -> Report {
    let bound = theory.regret_bound().unwrap_or(f64::INFINITY);
    let scaled = if theory.reward_span > 0.0 { bound * theory.reward_span } else { 0.0 };
    let episodes = counted(timeline.instance().settings.episodes as usize, "episode");
    let mut table = Table::new(&format!("Regret over {episodes}"), &["Quantity", "Value"]);
    table.rows = vec![
        vec!["The bound, for rewards in [0, 1]".into(), number(bound)],
        vec![
            format!("The bound, times these rewards’ span of {}", short(theory.reward_span)),
            number(scaled),
        ],
        vec!["The worst policy in every episode".into(), number(theory.greatest_regret)],
        vec![
            format!("RPO-AAS, observed after {}", counted(timeline.finished() as usize, "episode")),
            robust.map_or("not running".into(), |moment| number(moment.finished().regret())),
        ],
    ];
    let mut report = vec![
        Block::Heading("Theorem 1: regret".into()),
        Block::Formula("regret ≤ L^2 γ sqrt{ 4 T | S | | A | ln ( 3 L T / δ ) }".into()),
        Block::Table(table),
    ];
    if scaled >= theory.greatest_regret {
        report.push(Block::Warning(
            "The bound is vacuous: no agent, however bad, could lose more than it allows.".into(),
        ));
    }
    report
}

fn finite_sample(
    timeline: &Timeline,
    theory: &Theory,
    robust: Option<Moment>,
    epsilon: f64,
) -> Report {
    let count = |epsilon| theory.episodes_for(epsilon).unwrap_or(f64::INFINITY);
    let scaled = if theory.reward_span > 0.0 { count(epsilon / theory.reward_span) } else { 0.0 };
    let (optimal, finished) = (timeline.instance().optimal(), timeline.finished());
    let observed = robust.map_or("not running".into(), |moment| {
        let stretches =
            (finished > 0).then(|| moment.history.over(1..=finished)).into_iter().flatten();
        let last_short = stretches
            .filter(|(s, _)| optimal - s.expected > epsilon)
            .map(|(_, part)| *part.end())
            .max();
        Some(last_short.unwrap_or(0) + 1)
            .filter(|&since| since <= finished)
            .map_or("not yet".into(), whole)
    });
    let mut table = Table::new(
        &format!("The episode from which the policy is within ε = {}", short(epsilon)),
        &["Quantity", "Episode"],
    );
    table.rows = vec![
        vec!["The theorem, for rewards in [0, 1]".into(), episodes(count(epsilon))],
        vec!["The theorem, for these rewards".into(), episodes(scaled)],
        vec!["RPO-AAS, observed so far".into(), observed],
    ];
    let mut report = vec![
        Block::Heading("Theorem 2: episodes to come within ε".into()),
        Block::Formula("t ≥ frac{ 4 L^4 γ^2 | S | | A | ln ( 3 L T / δ ) }{ ε^2 }".into()),
        Block::Table(table),
    ];
    report.extend(beyond_the_run(timeline, scaled, "That episode"));
    report
}

fn identification(timeline: &Timeline, theory: &Theory, robust: Option<Moment>) -> Report {
    let printed = theory.printed_threshold().unwrap_or(f64::INFINITY);
    let candidates = robust
        .and_then(|moment| moment.finished().agent().belief().certificate)
        .map(|c| c.candidates());
    let mut table = Table::new(
        "The episode by which only the truth is left",
        &["Layer", "As printed", "As the proof needs", "RPO-AAS, observed"],
    );
    let mut latest: f64 = 0.0;
    for layer in 0..timeline.instance().layers().depth() {
        let needed = theory.needed_threshold(layer).unwrap_or(f64::INFINITY);
        let observed = match candidates {
            _ if theory.wrong(layer).is_empty() => "all prototypes agree".into(),
            Some(candidates) => {
                theory.identified_at(layer, candidates).map_or("not yet".into(), whole)
            }
            None => "not running".into(),
        };
        latest = latest.max(needed);
        table.rows.push(vec![layer.to_string(), episodes(printed), episodes(needed), observed]);
    }
    let mut report = vec![
        Block::Heading("Theorem 3: finding the truth".into()),
        Block::Text("The printed threshold has h. Its proof needs the radius below h/2, which gives h².".into()),
        Block::Formula("frac{ 8 | S |^2 | A | ln ( 3 L T / δ ) }{ h } versus frac{ 16 | S_l | | S_l+1 | | A | ln ( 3 L T / δ ) }{ h^2 }".into()),
        Block::Table(table),
    ];
    report.extend(beyond_the_run(timeline, latest, "The proof’s threshold for all layers"));
    report
}

fn episodes(threshold: f64) -> String {
    if threshold.is_infinite() { "never".into() } else { short(threshold.ceil()) }
}

fn beyond_the_run(timeline: &Timeline, threshold: f64, what: &str) -> Option<Block> {
    let length = timeline.instance().settings.episodes;
    (threshold > f64::from(length)).then(|| {
        Block::Warning(format!(
            "{what} lies beyond the run’s {}, so the theorem is vacuous here.",
            counted(length as usize, "episode")
        ))
    })
}
