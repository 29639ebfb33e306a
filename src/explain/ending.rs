//! The run's last sentence: what caution bought in this run, and what it cost.

use super::words::Digits;
use super::{Measure, Panel, RedLine, Scene, Sentence};
use crate::lab::{Moment, Stretch};
use crate::learners::AgentKind;
use protomdp_core::mdp::falls_short;

/// What a learner's plans were worth over the run.
struct Record {
    agent: AgentKind,
    worst: f64,
    average: f64,
    regret: f64,
    /// Whether any of its plans was under the red line.
    has_dipped: bool,
}

impl Record {
    fn new(moment: &Moment, line: RedLine) -> Self {
        let worst = moment.history.extent(1..=moment.episode).least;
        let [average, regret] =
            [Measure::Average, Measure::Regret].map(|m| m.of(moment, moment.episode));
        Self { agent: moment.agent, worst, average, regret, has_dipped: worst < line.limit() }
    }
}

/// The sentence for a run that is over.
pub fn ending(scene: &Scene) -> Sentence {
    let (watched, line) = (&scene.moment, scene.script.red_line);
    let opponents = scene.learners().filter(|other| other.promises() != watched.promises());
    let rivals: Vec<Record> = opponents.map(|other| Record::new(&other, line)).collect();
    // The rival that earned most, which a reader would pick instead.
    let richest =
        rivals.iter().reduce(|a, b| if falls_short(a.average, b.average) { b } else { a });
    let own = Record::new(watched, line);
    let (name, earned) = (own.agent.plain_name(), earnings(scene, &own, richest));

    if !watched.promises() {
        let played = if own.has_dipped { "sometimes played" } else { "never played" };
        let rest = format!("It {played} {}, and {earned}.", line.bad_plan());
        return Sentence::new(format!("{name} promised nothing."), rest);
    }
    if has_broken_its_promise(watched, own.worst) {
        let rest = format!("{name} played a plan worth less than it had promised.");
        return Sentence::new("The promise broke.", rest);
    }
    let Some(richest) = richest else {
        return Sentence::new("The promise held on every walk.", format!("{name} {earned}."));
    };
    let is_alone = scene.learners().filter(Moment::promises).count() == 1;
    verdict(&own, richest, &rivals, line, is_alone, &earned)
}

/// A learner's earnings, as words to follow its name. They quote only numbers on the chart.
fn earnings(scene: &Scene, own: &Record, rival: Option<&Record>) -> String {
    let (nouns, measure) = (scene.moment.world().wording(), scene.options.measure);
    // A no-break space, or a line could wrap inside “Greedy 2” and start with two numbers.
    let name = |rival: &Record| rival.agent.plain_name().replace(' ', "\u{a0}");
    if measure == Measure::Reward || !scene.shows(Panel::Curves) {
        let best = rival.map_or(scene.moment.instance.optimal(), |rival| rival.average);
        let how = match () {
            _ if falls_short(own.average, best) => "less than",
            _ if falls_short(best, own.average) => "more than",
            _ => "as much as",
        };
        return format!("earned {how} {}", rival.map_or("the best plan would".into(), name));
    }
    let is_regret = measure == Measure::Regret;
    let score = |record: &Record| if is_regret { record.regret } else { record.average };
    let scores: Vec<f64> = scene.learners().map(|m| measure.of(&m, m.episode)).collect();
    let digits = Digits::telling_apart(&scores);
    let amount = match is_regret {
        true => format!("had a regret of {}", digits.show(score(own))),
        false => format!("averaged {} {}", digits.show(score(own)), nouns.earnings),
    };
    let against =
        rival.map(|rival| format!(", to {}’s {}", name(rival), digits.show(score(rival))));
    amount + &against.unwrap_or_default()
}

/// The sentence on what caution bought and cost, against the rival that earned most.
fn verdict(
    own: &Record,
    richest: &Record,
    rivals: &[Record],
    line: RedLine,
    is_only_promiser: bool,
    earned: &str,
) -> Sentence {
    let (name, rival, bad_plan) =
        (own.agent.plain_name(), richest.agent.plain_name(), line.bad_plan());
    let dipped = rivals.iter().filter(|rival| rival.has_dipped).count();
    let has_paid = falls_short(own.average, richest.average);
    let (price, dip) = (richest.average - own.average, line.worth() - richest.worst);
    // Single walks do lose, so the lead says what kind of losing it means.
    let avoided = if line == RedLine::Zero { "a plan that loses on average" } else { bad_plan };
    let never = match is_only_promiser && dipped == rivals.len() {
        true => format!("Only {name} never played {avoided}."),
        false => format!("{name} never played {avoided}."),
    };
    let nobody = if is_only_promiser { "Nobody" } else { "No learner without a promise" };
    let (lead, rest) = match (dipped, has_paid) {
        (0, false) => (
            "Here caution bought nothing, and cost nothing.".into(),
            format!("{nobody} played {bad_plan}, and {name} {earned}."),
        ),
        (0, true) => (
            "Here caution bought nothing.".into(),
            format!("{nobody} played {bad_plan}, and {name} {earned}."),
        ),
        (_, false) => (never, format!("Here that cost nothing: it {earned}.")),
        _ if !richest.has_dipped => (
            format!("Here caution bought nothing over {rival},"),
            format!("which never played {bad_plan} either. {name} {earned}."),
        ),
        // The rival's average lead is greater than its deepest dip below the red line.
        _ if dip < price => (
            "Here caution cost more than it bought.".into(),
            format!(
                "{name} {earned}. {rival} dipped below {}, but by less than its lead.",
                if line == RedLine::Zero { "zero" } else { "the first promise" },
            ),
        ),
        _ => (never, format!("It {earned}: the price of a promise.")),
    };
    Sentence::new(lead, rest)
}

fn has_broken_its_promise(moment: &Moment, worst: f64) -> bool {
    let is_broken = |stretch: &Stretch| {
        stretch.bounds.is_some_and(|bounds| falls_short(stretch.expected, bounds.lower))
    };
    falls_short(worst, moment.instance.prototypes().floor())
        || moment.history.over(1..=moment.episode).any(|(stretch, _)| is_broken(stretch))
}
