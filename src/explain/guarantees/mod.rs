//! What is guaranteed, beside what the run on screen really did. Each guarantee is a plain
//! sentence, then a picture, and only then its formula.

mod theorems;

use super::Block::{Formula, Heading, Text, Warning};
use super::{Bar, BarRole, Report, TextTable};
use crate::lab::{Moment, Timeline, VoidReason};
use crate::learners::AgentKind;
use protomdp_core::TheoremBounds;
use protomdp_core::agents::Certificate;
use protomdp_core::mdp::extremes;
use protomdp_text::words::{counted, number, percent, short, whole};

const LINKS: [(&str, BarRole); 5] = [
    ("First promise (floor)", BarRole::Bound),
    ("Today’s promise (lower)", BarRole::Bound),
    ("What its plan is worth (earned)", BarRole::Observed),
    ("The best plan (optimal)", BarRole::Reference),
    ("The most it can hope for (upper)", BarRole::Bound),
];

/// The certificate and the theorems for this instance, with `epsilon` as Theorem 2's tolerance.
pub fn guarantees(timeline: &Timeline, theorems: &TheoremBounds, epsilon: f64) -> Report {
    let mut report = Report::default();
    promise(&mut report, timeline);
    if theorems.applies() {
        theorems::all(&mut report, timeline, theorems, epsilon);
    }
    assumption(&mut report, timeline, theorems);
    report
}

/// An agent's certificate and the numbers that it puts in order, once the agent has played.
fn chain(moment: Moment<'_>) -> Option<(Moment<'_>, &Certificate, [f64; LINKS.len()])> {
    let (moment, instance) = (moment.as_finished(), moment.instance);
    let certificate = moment.after.certificate().filter(|_| moment.episode > 0)?;
    let (floor, bounds) = (instance.prototypes.floor(), certificate.bounds());
    let earned = moment.after.expected_reward();
    Some((moment, certificate, [floor, bounds.lower, earned, instance.optimal(), bounds.upper]))
}

fn promise(report: &mut Report, timeline: &Timeline) {
    let claim = format!(
        "If one of the theories is true, no plan is worth less than its promise, except in at \
         most {} of runs (δ).",
        percent(timeline.instance().settings.delta)
    );
    report.add(Heading, "The promise");
    report.add(Text, &claim);
    if let Some((moment, _, values)) = timeline.moments().find_map(chain) {
        let (least, most) = extremes(values.into_iter().chain([0.0]));
        let bars = LINKS.iter().zip(values).map(|(&(label, role), value)| {
            let length = if most > least { (value - least) / (most - least) } else { 0.0 };
            Bar { label: label.into(), value: number(value), length, role }
        });
        let (name, walks) = (moment.agent.plain_name(), counted(moment.episode, "walk"));
        report.bars(format!("{name} after {walks}; bars start at {}", short(least)), bars);
    }
    for reason in VoidReason::before_any_move(timeline.instance(), AgentKind::RpoAas) {
        let warning = if reason == VoidReason::TruthOutside {
            "Here the truth is outside the set, so neither this nor any theorem applies."
        } else {
            "The radius is scaled below 1, so none of this is promised for Cautious (RPO-AAS)."
        };
        report.add(Warning, warning);
    }
    report.add(Formula, "floor ≤ lower ≤ earned ≤ optimal ≤ upper");
    certificates(report, timeline);
}

fn certificates(report: &mut Report, timeline: &Timeline) {
    let head = ["Learner", "Floor", "Lower", "Earned", "Optimal", "Upper", "Bounds met", "Flag"];
    let mut table = TextTable::new("Every learner that makes a promise", &head);
    for (moment, certificate, values) in timeline.moments().filter_map(chain) {
        let met = certificate.met_at().map_or("not yet".into(), |at| format!("walk {}", whole(at)));
        let flag = match moment.void_reasons().first() {
            Some(VoidReason::Misspecified { .. }) => "misspecified: void",
            Some(VoidReason::TruthOutside) => "truth outside: void",
            Some(VoidReason::NarrowRadius) => "band narrowed: void",
            Some(VoidReason::TruthVaries) => "truth varies: void",
            None => "none",
        };
        table.titled_row(
            moment.agent.name(),
            values.map(number).into_iter().chain([met, flag.into()]),
        );
    }
    if !table.rows.is_empty() {
        report.table(table);
    }
}

fn assumption(report: &mut Report, timeline: &Timeline, theorems: &TheoremBounds) {
    report.add(Heading, "What the theorems assume");
    if !theorems.applies() {
        let text =
            "No theory’s chances differ from the truth’s, so the theorems have nothing to bound.";
        return report.add(Text, text);
    }
    let meaning = "A wrong theory must be about equally wrong, to within a factor γ, at every state \
                   and action of a move. That is Assumption 1, which the promise does not need. h \
                   is the least distance between a wrong theory and the truth.";
    let [ratio, h, log] = [theorems.gamma, theorems.h, theorems.log_term].map(number);
    report.add(Text, meaning);
    report.add(Formula, &format!("γ = {ratio} , h = {h} , ln ( 3 L T / δ ) = {log}"));
    let forced = timeline.instance().world.forced_pairs();
    let warning = if theorems.gamma.is_infinite() {
        format!(
            "Assumption 1 fails, even leaving out pairs {forced}: some wrong theory matches the truth at \
             one pair and not at another. No theorem applies, and Cautious may stall for ever."
        )
    } else {
        format!(
            "As written, Assumption 1 fails: at pairs {forced} all theories agree, so h = 0. \
             The figures here leave those pairs out, and count only wrong theories."
        )
    };
    if theorems.gamma.is_infinite() || theorems.left_out_pairs {
        report.add(Warning, &warning);
    }
}
