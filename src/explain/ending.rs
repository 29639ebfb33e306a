//! The run's last sentence: what caution bought in this run, and what it cost.

use super::scoreboard::{Record, opponents, richest};
use super::words::{apart, counted, distinct, number};
use super::{RedLine, Scene, Sentence};
use crate::agents::AgentKind;
use crate::lab::{Moment, Stretch};
use crate::mdp::falls_short;

/// The sentence for a run that is over.
pub fn ending(scene: &Scene) -> Option<Sentence> {
    let (watched, line) = (&scene.moment, scene.script.red_line);
    let unit = watched.world().nouns().earnings;
    let (own, rivals) = (Record::new(watched, watched.episode, line)?, opponents(scene));
    let richest = richest(&rivals);
    let name = own.agent.plain_name();
    let earnings = match richest {
        Some(rival) => {
            let (own, theirs) = match falls_short(own.average, rival.average) {
                true => distinct(own.average, rival.average),
                false => (number(own.average), number(rival.average)),
            };
            // A line that broke inside “Greedy 2” would start with two numbers.
            let rival = rival.agent.plain_name().replace(' ', "\u{a0}");
            format!("{own} {unit}, to {rival}’s {theirs}")
        }
        None => {
            let (own, best) = (number(own.average), number(watched.instance.optimal()));
            format!("{own} {unit}, of a possible {best}")
        }
    };

    if !watched.promises() {
        let walks = counted(own.bad_walks, "walk");
        let rest = format!("It played {} on {walks}, and averaged {earnings}.", line.bad_plan());
        return Some(Sentence::new(format!("{name} promised nothing."), rest));
    }
    if let Some((promise, worth)) = breach(watched, own.worst) {
        let (promise, worth) = apart(promise, worth);
        let rest = format!("{name} promised {promise}, and played a plan worth {worth}.");
        return Some(Sentence::new("The promise broke.", rest));
    }
    let Some(richest) = richest else {
        let rest = format!("{name} averaged {earnings}.");
        return Some(Sentence::new("The promise held on every walk.", rest));
    };
    let is_alone = scene.timeline.moments().filter(Moment::promises).count() == 1;
    Some(verdict(&own, richest, &rivals, line, is_alone, &earnings))
}

/// The trade, measured against the rival that earned most.
fn verdict(
    own: &Record,
    richest: &Record,
    rivals: &[Record],
    line: RedLine,
    is_only_promiser: bool,
    earnings: &str,
) -> Sentence {
    let (name, rival, bad_plan) =
        (own.agent.plain_name(), richest.agent.plain_name(), line.bad_plan());
    let dipped = rivals.iter().filter(|rival| rival.bad_walks > 0).count();
    let has_paid = falls_short(own.average, richest.average);
    let (price, dip) = (richest.average - own.average, line.worth() - richest.worst);
    // The walk on screen may be one that lost, so the lead says what kind of losing it means.
    let avoided = if line == RedLine::Zero { "a plan that loses on average" } else { bad_plan };
    let never = match is_only_promiser && dipped == rivals.len() {
        true => format!("Only {name} never played {avoided}."),
        false => format!("{name} never played {avoided}."),
    };
    let nobody = if is_only_promiser { "Nobody" } else { "No learner without a promise" };
    let (lead, rest) = match (dipped, has_paid) {
        (0, false) => (
            "Here caution bought nothing, and cost nothing.".into(),
            format!("{nobody} played {bad_plan}, and {name} averaged {earnings}."),
        ),
        (0, true) => (
            "Here caution bought nothing.".into(),
            format!("{nobody} played {bad_plan}, and {name} averaged only {earnings}."),
        ),
        (_, false) => (never, format!("Here that cost nothing: it averaged {earnings}.")),
        _ if richest.bad_walks == 0 => (
            format!("Here caution bought nothing over {rival},"),
            format!("which never played {bad_plan} either. {name} averaged only {earnings}."),
        ),
        // Every walk paid more than the worst of the dips that it was spared.
        _ if dip < price => (
            "Here caution cost more than it bought.".into(),
            format!(
                "{name} averaged {earnings}. {rival} dipped below {} on {}, by less than that gap.",
                if line == RedLine::Zero { "zero" } else { "the first promise" },
                counted(richest.bad_walks, "walk")
            ),
        ),
        _ => (never, format!("The price: earning {earnings}. {rival} {}", drawback(richest.agent))),
    };
    Sentence::new(lead, rest)
}

/// Why a learner that makes no promise is not simply the better one.
pub(super) fn drawback(agent: AgentKind) -> &'static str {
    match agent {
        AgentKind::Ucbvi => "promises nothing, and must try everything to learn.",
        _ => "often wins, but promises nothing and can stay wrong for ever.",
    }
}

/// The promise and the worth of the plan that fell furthest short of it, if any did.
fn breach(moment: &Moment, worst: f64) -> Option<(f64, f64)> {
    let promised = |stretch: &Stretch| Some((stretch.bounds?.lower, stretch.expected));
    let stretches = moment.history.over(1..=moment.instance.settings.episodes);
    let promises = stretches.filter_map(|(stretch, _)| promised(stretch));
    let all = promises.chain([(moment.instance.prototypes().floor(), worst)]);
    let broken = all.filter(|&(promise, worth)| falls_short(worth, promise));
    broken.reduce(|a, b| if b.0 - b.1 > a.0 - a.1 { b } else { a })
}
