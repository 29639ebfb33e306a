//! What is guaranteed, beside what the run on screen really did. Each guarantee is a plain
//! sentence, then a picture, and only then its formula.

mod theorems;

use super::words::{counted, number, percent, short, whole};
use super::{Bar, BarRole, Bars, Block, Report, Table};
use crate::agents::AgentKind;
use crate::lab::{Moment, Theory, Timeline, Void};
use crate::mdp::extremes;
use crate::worlds::World;

/// The certificate and the theorems for this instance, with `epsilon` as Theorem 2's tolerance.
pub fn guarantees(timeline: &Timeline, theory: &Theory, epsilon: f64) -> Report {
    let mut report = promise(timeline);
    if theory.gamma.is_some() {
        report.extend(theorems::all(timeline, theory, epsilon));
    }
    report.push(Block::Heading("What the theorems assume".into()));
    report.extend(assumption(timeline, theory));
    report
}

/// The numbers that the certificate puts in order, if the agent has one and has played.
fn chain(timeline: &Timeline, moment: &Moment) -> Option<[f64; 5]> {
    let (instance, learner) = (timeline.instance(), moment.finished());
    let bounds = learner.certificate().filter(|_| learner.episode() > 0)?.bounds();
    let floor = instance.prototypes.floor();
    Some([floor, bounds.lower, learner.expected_reward(), instance.optimal(), bounds.upper])
}

fn promise(timeline: &Timeline) -> Report {
    let instance = timeline.instance();
    let mut report = vec![
        Block::Heading("The promise".into()),
        Block::Text(format!(
            "If one of the theories is true, no plan is worth less than its promise, except in at \
             most {} of runs (δ).",
            percent(instance.settings.delta)
        )),
    ];
    report.extend(timeline.moments().find_map(|moment| chain_picture(timeline, &moment)));
    for void in Void::at_outset(instance, AgentKind::RpoAas) {
        report.push(Block::Warning(String::from(if void == Void::TruthOutside {
            "Here the truth is outside the set, so neither this nor any theorem applies."
        } else {
            "The radius is scaled below 1, so none of this is promised for Cautious (RPO-AAS)."
        })));
    }
    report.push(Block::Formula("floor ≤ lower ≤ earned ≤ optimal ≤ upper".into()));
    report.extend(certificates(timeline));
    report
}

fn chain_picture(timeline: &Timeline, moment: &Moment) -> Option<Block> {
    const LINKS: [(&str, BarRole); 5] = [
        ("First promise (floor)", BarRole::Bound),
        ("Today’s promise (lower)", BarRole::Bound),
        ("What its plan is worth (earned)", BarRole::Observed),
        ("The best plan (optimal)", BarRole::Reference),
        ("The most it can hope for (upper)", BarRole::Bound),
    ];
    let values = chain(timeline, moment)?;
    let (least, most) = extremes(values.into_iter().chain([0.0]));
    let bars = LINKS.iter().zip(values).map(|(&(label, role), value)| {
        let length = if most > least { (value - least) / (most - least) } else { 0.0 };
        Bar { label: label.into(), value: number(value), length, role }
    });
    let caption = format!(
        "{} after {}; bars start at {}",
        moment.agent.plain_name(),
        counted(timeline.finished(), "walk"),
        short(least)
    );
    Some(Block::Bars(Bars { caption, bars: bars.collect() }))
}

fn certificates(timeline: &Timeline) -> Option<Block> {
    let mut table = Table::new(
        "Every learner that makes a promise",
        &["Learner", "Floor", "Lower", "Earned", "Optimal", "Upper", "Bounds met", "Flag"],
    );
    for moment in timeline.moments() {
        let certificate = moment.finished().certificate();
        let Some((values, certificate)) = chain(timeline, &moment).zip(certificate) else {
            continue;
        };
        let mut row = vec![moment.agent.name().into()];
        row.extend(values.map(number));
        row.push(certificate.met_at().map_or("not yet".into(), |at| format!("walk {}", whole(at))));
        row.push(String::from(match moment.as_finished().voids().first() {
            Some(Void::Misspecified { .. }) => "misspecified: void",
            Some(Void::TruthOutside) => "truth outside: void",
            Some(Void::NarrowRadius) => "radius scaled: void",
            Some(Void::TruthVaries) => "truth varies: void",
            None => "none",
        }));
        table.rows.push(row);
    }
    (!table.rows.is_empty()).then_some(Block::Table(table))
}

fn assumption(timeline: &Timeline, theory: &Theory) -> Report {
    let (Some(gamma), Some(h)) = (theory.gamma, theory.h) else {
        return vec![Block::Text(
            "No theory’s chances differ from the truth’s, so the theorems have nothing to bound."
                .into(),
        )];
    };
    let forced = match timeline.instance().world {
        World::Grid(_) => "on the grid’s boundary",
        World::Table(_) => "with only one possible successor",
    };
    let mut report = vec![
        Block::Text(
            "A wrong theory must be about equally wrong, to within a factor γ, at every state and \
             action of a move. That is Assumption 1, which the promise does not need. h is the \
             least distance between a wrong theory and the truth."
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
            "Assumption 1 fails, even leaving out pairs {forced}: some wrong theory matches the truth at \
             one pair and not at another. No theorem applies, and Cautious may stall for ever."
        )));
    } else if theory.left_out_pairs {
        report.push(Block::Warning(format!(
            "As written, Assumption 1 fails: at pairs {forced} all theories agree, so h = 0. \
             The figures here leave those pairs out, and count only wrong theories."
        )));
    }
    report
}
