//! The run's last sentence: what caution bought in this run, and what it cost.

use super::{Measure, Panel, RedLine, Scene, Sentence};
use crate::lab::{Moment, Stretch};
use crate::learners::{AgentKind, PlansFor};
use crate::words::Digits;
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

/// The learners that differ from the watched one in whether they promise.
fn rivals(scene: &Scene) -> Vec<Record> {
    let opponents = scene.learners().filter(|other| other.promises() != scene.moment.promises());
    opponents.map(|other| Record::new(&other, scene.script.red_line)).collect()
}

/// The rival that earned most, which a reader would pick instead.
fn richest(rivals: &[Record]) -> Option<&Record> {
    rivals.iter().reduce(|a, b| if falls_short(a.average, b.average) { b } else { a })
}

/// The sentence on the watched learner's earnings, beside the richest rival's.
pub(super) fn earned(scene: &Scene) -> String {
    earnings(scene, &Record::new(&scene.moment, scene.script.red_line), richest(&rivals(scene)))
}

/// The sentence for a run that is over.
pub fn ending(scene: &Scene) -> Sentence {
    let (watched, line, rivals) = (&scene.moment, scene.script.red_line, rivals(scene));
    let (own, richest) = (Record::new(watched, line), richest(&rivals));
    let (words, name, earnings) = (scene.words, scene.name(), earnings(scene, &own, richest));

    if watched.agent.plans_for() == PlansFor::Unknown {
        return say!(words, "ending-yours", earnings).into();
    }
    if !watched.promises() {
        let (has_dipped, line) = (own.has_dipped, line.selector());
        return Sentence::from(say!(
            words,
            if has_dipped { "ending-no-promise-dipped" } else { "ending-no-promise" },
            name,
            line,
            earnings
        ));
    }
    match richest {
        _ if has_broken_its_promise(watched, own.worst) => {
            say!(words, "ending-broken", name).into()
        }
        None => say!(words, "ending-held", earnings).into(),
        Some(richest) => verdict(scene, &own, richest, &rivals, earnings),
    }
}

/// A sentence on a learner's earnings, which quotes only numbers on the chart.
fn earnings(scene: &Scene, own: &Record, rival: Option<&Record>) -> String {
    let (words, name, measure) = (scene.words, scene.name(), scene.options.measure);
    // A no-break space, or a line could wrap inside “Greedy 2” and start with two numbers.
    let named = |rival: &Record| words.learner(rival.agent).replace(' ', "\u{a0}");
    if measure == Measure::Reward || !scene.shows(Panel::Curves) {
        let best = rival.map_or(scene.moment.instance.optimal(), |rival| rival.average);
        let comparison = match () {
            _ if falls_short(own.average, best) => "less",
            _ if falls_short(best, own.average) => "more",
            _ => "same",
        };
        return match rival.map(named) {
            Some(rival) => say!(words, "earned-against-rival", name, comparison, rival),
            None => say!(words, "earned-against-best", name, comparison),
        };
    }
    let is_regret = measure == Measure::Regret;
    let scores: Vec<f64> = scene.learners().map(|m| measure.of(&m, m.episode)).collect();
    let digits = Digits::telling_apart(&scores);
    let score = |record: &Record| {
        words.with_digits(digits, if is_regret { record.regret } else { record.average })
    };
    let own = score(own);
    match rival {
        Some(rival) => say!(
            words,
            if is_regret { "earned-regret-against" } else { "earned-average-against" },
            name,
            own,
            other = score(rival),
            rival = named(rival)
        ),
        None => say!(words, if is_regret { "earned-regret" } else { "earned-average" }, name, own),
    }
}

/// The sentence on what caution bought and cost, against the rival that earned most.
fn verdict(
    scene: &Scene,
    own: &Record,
    richest: &Record,
    rivals: &[Record],
    earnings: String,
) -> Sentence {
    let (words, name, red_line) = (scene.words, scene.name(), scene.script.red_line);
    let (rival, line) = (words.learner(richest.agent), red_line.selector());
    let dipped = rivals.iter().filter(|rival| rival.has_dipped).count();
    let has_paid = falls_short(own.average, richest.average);
    let is_only_promiser = scene.learners().filter(Moment::promises).count() == 1;
    let is_alone = is_only_promiser && dipped == rivals.len();
    let safe = say!(words, if is_alone { "ending-only-safe" } else { "ending-safe" }, name, line);
    match dipped {
        0 => Sentence::of(&[
            say!(words, if has_paid { "ending-bought-nothing" } else { "ending-no-difference" }),
            say!(
                words,
                if is_only_promiser { "ending-nobody-dipped" } else { "ending-no-rival-dipped" },
                line
            ),
            earnings,
        ]),
        _ if !has_paid => Sentence::of(&[safe, say!(words, "ending-free", earnings)]),
        _ if !richest.has_dipped => {
            say!(words, "ending-rival-safe-too", name, rival, line, earnings).into()
        }
        // The rival's average lead is greater than its deepest dip below the red line.
        _ if red_line.worth() - richest.worst < richest.average - own.average => {
            say!(words, "ending-cost-more", rival, line, earnings).into()
        }
        _ => Sentence::of(&[safe, say!(words, "ending-price", earnings)]),
    }
}

fn has_broken_its_promise(moment: &Moment, worst: f64) -> bool {
    let is_broken = |stretch: &Stretch| {
        stretch.bounds.is_some_and(|bounds| falls_short(stretch.expected, bounds.lower))
    };
    falls_short(worst, moment.instance.prototypes().floor())
        || moment.history.over(1..=moment.episode).any(|(stretch, _)| is_broken(stretch))
}
