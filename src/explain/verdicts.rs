//! The verdicts on the paper's sentences, with the numbers behind them.

use super::TextTable;
use super::study::estimate;
use crate::lab::claims::Quantity::{self, BrokenBounds, Convergence, Falls, Shortfall, Variance};
use crate::lab::claims::{
    Claim, EPISODES, Evidence, FIGURES, Observed, Reading, Ruling, Sentence, Test, Verdict,
    sentences,
};
use crate::lab::{Nouns, Trial};
use crate::learners::AgentKind;
use crate::words::Terms;
use protomdp_core::mdp::extremes;
use protomdp_text::words::{counted, fixed, list, number, percent, whole};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Mark {
    pub verdict: Option<Verdict>,
    /// The verdict, or `not judged`. Under one reading, it names the choice that it depends on.
    pub words: &'static str,
    /// Whether there are enough runs to tell.
    pub is_settled: bool,
}

/// What was found of a sentence, or of one of its parts.
#[derive(Clone, Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Finding {
    /// What the paper says, in our words.
    pub text: String,
    /// The presets whose figures it is about.
    pub presets: Vec<&'static str>,
    /// The verdict under both readings.
    pub verdict: Mark,
    /// The verdict on the mean over fresh instances.
    pub on_mean: Mark,
    /// The verdict on single instances.
    pub on_instances: Mark,
    /// The share of instances on which every part holds, at each part's middle choice.
    #[serde(skip)]
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "only files give it"))]
    pub share: Option<f64>,
    /// The range of that share over the choices.
    pub shares: String,
    /// What the verdict depends on, or what judging it would need.
    pub remark: String,
    /// For a part: what is measured, and a row of numbers for each choice.
    pub numbers: Option<TextTable>,
    /// For a sentence: its parts.
    pub parts: Vec<Finding>,
}

/// What some trials say of each of the paper's sentences.
pub fn findings(trials: &[Trial], terms: Terms) -> Vec<Finding> {
    let observed: Vec<_> = trials.iter().filter_map(Trial::observed).collect();
    sentences(terms).iter().map(|sentence| of_sentence(sentence, &observed, terms)).collect()
}

/// How many sentences got each verdict.
pub fn tally(findings: &[Finding]) -> String {
    let counts = Verdict::ALL.into_iter().filter_map(|verdict| {
        let count = findings.iter().filter(|found| found.verdict.verdict == Some(verdict)).count();
        (count > 0).then(|| verdict.of_count(count))
    });
    let doubt = match findings.iter().filter(|found| !found.verdict.is_settled).count() {
        0 => String::new(),
        count => format!(" More runs could change {count} of these, marked †."),
    };
    match list(counts).as_str() {
        "" => String::new(),
        counts => format!("Of the paper’s {} sentences, {counts}.{doubt}", findings.len()),
    }
}

fn of_sentence(sentence: &'static Sentence, observed: &[Observed], terms: Terms) -> Finding {
    let weighed: Vec<_> =
        sentence.parts.iter().map(|part| Evidence::weigh(part, observed)).collect();
    let parts = sentence.parts.iter().zip(&weighed).map(|(claim, evidence)| {
        let claims = std::slice::from_ref(claim);
        let numbers = evidence.as_ref().map(|evidence| numbers(evidence, terms));
        Finding { numbers, ..finding(claim.text, claims, evidence.as_slice(), terms) }
    });
    let parts = parts.collect();
    let evidence: Vec<_> = weighed.into_iter().flatten().collect();
    Finding { parts, ..finding(&sentence.text, &sentence.parts, &evidence, terms) }
}

fn finding(text: &str, claims: &[Claim], evidence: &[Evidence], terms: Terms) -> Finding {
    let is_judged = evidence.len() == claims.len();
    let shares = [0, 1, 2].map(|choice| joint_share(evidence, choice).filter(|_| is_judged));
    let mark = |readings: &[Reading], is_judged: bool| {
        let Ruling { verdict, is_settled } = Ruling::on(evidence, readings);
        let words = match (verdict, readings) {
            _ if !is_judged => "not judged",
            (Verdict::Depends, &[reading]) => depends_on(evidence, reading),
            _ => verdict.words(),
        };
        Mark { verdict: is_judged.then_some(verdict), words, is_settled: is_settled || !is_judged }
    };
    let is_concerned = |name: &&str| claims.iter().any(|claim| claim.concerns(name));
    let remark = match claims {
        _ if is_judged => dependence(evidence),
        [claim] => format!("Needs {}.", list(claim.agents().map(|agent| terms.name(agent)))),
        _ => String::new(),
    };
    Finding {
        text: text.into(),
        presets: FIGURES.into_iter().filter(is_concerned).collect(),
        verdict: mark(&Reading::ALL, is_judged),
        on_mean: mark(&[Reading::Mean], is_judged),
        on_instances: mark(&[Reading::Instances], shares[1].is_some()),
        share: shares[1],
        shares: match (shares[1], claims) {
            (None, _) => String::new(),
            (_, [_]) => format!("true on {}", range(shares)),
            _ => format!("all parts at once on {}", range(shares)),
        },
        remark,
        numbers: None,
        parts: Vec::new(),
    }
}

/// The share of instances on which all parts hold, at their first, middle or last choice.
fn joint_share(parts: &[Evidence], choice: usize) -> Option<f64> {
    let chosen = || {
        let all = parts.iter().map(|part| &part.comparisons);
        all.map(|tried| &tried[choice * (tried.len() - 1) / 2].outcomes)
    };
    let count = chosen().map(Vec::len).min().filter(|&count| count > 0)?;
    let held = (0..count).filter(|&instance| chosen().all(|outcomes| outcomes[instance])).count();
    Some(held as f64 / count as f64)
}

fn range(shares: [Option<f64>; 3]) -> String {
    let (least, most) = extremes(shares.into_iter().flatten());
    let (least, most) = (percent(least), percent(most));
    if least == most { least } else { format!("{least} to {most}") }
}

/// Something that the paper leaves open, and on which an answer may turn.
#[derive(Clone, Copy, PartialEq)]
enum Open {
    Average,
    Window,
    Threshold,
    Measure,
    Quorum,
}

impl Open {
    /// What a claim's several quantities differ in.
    fn of(claim: &Claim) -> Self {
        match claim.quantities[0] {
            Shortfall(..) => Self::Window,
            Convergence(_) => Self::Threshold,
            _ => Self::Measure,
        }
    }

    fn words(self) -> &'static str {
        match self {
            Self::Average => "how runs are averaged",
            Self::Window => "which stretch is compared",
            Self::Threshold => "how near is near enough",
            Self::Measure => "the sense of “variance”",
            Self::Quorum => "how many is “often”",
        }
    }
}

/// Words for why a verdict under one reading is `Depends`: the open choice that changes it.
fn depends_on(parts: &[Evidence], reading: Reading) -> &'static str {
    let is_split = |part: &&Evidence| part.leaning(&[reading], 0.0) == Verdict::Depends;
    let mut causes = parts.iter().filter(is_split).map(|part| Open::of(part.claim));
    match causes.next().filter(|&first| causes.all(|cause| cause == first)) {
        Some(Open::Window) => "depends on the window",
        Some(Open::Threshold) => "depends on the threshold",
        Some(_) => "depends on the measure",
        None => "depends on the choices",
    }
}

/// Names the choices that change some part's answer.
fn dependence(parts: &[Evidence]) -> String {
    let mut causes = Vec::new();
    for part in parts {
        let answers = |index, reading| part.answers(index, reading, 0.0);
        for index in 0..part.comparisons.len() {
            let [mean, single] = Reading::ALL.map(|reading| answers(index, reading));
            let found = [
                (Open::Average, !single.is_empty() && !single.contains(&mean[0])),
                (
                    Open::of(part.claim),
                    Reading::ALL.iter().any(|&r| answers(index, r) != answers(0, r)),
                ),
                (Open::Quorum, single.first() != single.last()),
            ];
            for (cause, matters) in found {
                if matters && !causes.contains(&cause) {
                    causes.push(cause);
                }
            }
        }
    }
    if causes.is_empty() {
        return String::new();
    }
    let subject = if parts.len() > 1 { "Some of it" } else { "It" };
    format!("{subject} turns on {}.", list(causes.into_iter().map(Open::words)))
}

fn numbers(evidence: &Evidence, terms: Terms) -> TextTable {
    let claim = evidence.claim;
    let head = ["Choice", "On the mean curves", "On single instances"];
    let mut table = TextTable::new(&measured_as(claim, terms), &head);
    for (index, comparison) in evidence.comparisons.iter().enumerate() {
        let answer = |reading| match evidence.answers(index, reading, 0.0)[..] {
            [true, false] => "maybe",
            [true, ..] => "yes",
            _ => "no",
        };
        let (difference, [less, more]) = (evidence.differences[index], comparison.sides);
        let share = |share: f64| format!("{}%", fixed(100.0 * share, 1));
        let episode = |e: f64| if e > f64::from(EPISODES) { "never".into() } else { whole(e) };
        let sides = match (claim.test, comparison.quantity) {
            (Test::Stalls, _) => format!("{} short", share(more)),
            (Test::WithinDelta, _) => format!("{} of runs", share(less)),
            (_, Convergence(_)) => format!("{} against {}", episode(less), episode(more)),
            _ => {
                let margin = estimate(difference.mean, difference.margin());
                format!("{} against {}, a margin of {margin}", number(less), number(more))
            }
        };
        let single = comparison.share().map_or(String::new(), |held| {
            let tied = comparison.ties as f64 / comparison.outcomes.len() as f64;
            let ties = if tied > 0.0 { format!(", tied on {}", percent(tied)) } else { "".into() };
            format!("{}: true on {}{ties}", answer(Reading::Instances), percent(held))
        });
        let choice = choice(comparison.quantity, terms);
        table.row([choice, format!("{}: {sides}", answer(Reading::Mean)), single]);
    }
    table
}

fn measured_as(claim: &Claim, terms: Terms) -> String {
    let Nouns { episode, lower_bound, prototypes, .. } = terms.nouns();
    let quantity = match (claim.test, claim.quantities) {
        (Test::Stalls, _) => return "How far short of optimal the curve ends".into(),
        (Test::WithinDelta, _) => {
            return format!(
                "Runs that ever break the {lower_bound}, of which a share δ is allowed"
            );
        }
        (Test::LeadsLessThanIn(_), _) => {
            let rival = terms.name(AgentKind::Ucbvi);
            return format!("Mean lead over {rival}, with 10 {prototypes} against 4");
        }
        (_, [Convergence(_), ..]) => {
            &format!("The {episode} from which the curve stays near optimal")
        }
        (_, [Falls]) => "The curve’s falls, added up",
        (_, [Falls, ..]) => "The curve’s falls added up, or the variance between runs",
        _ => "Mean shortfall from optimal",
    };
    let rival = match claim.test {
        Test::Beats(&[rival]) => terms.name(rival),
        _ => "the best of the others",
    };
    format!("{quantity}: {} against {rival}", terms.name(claim.agent))
}

/// A window or a threshold, in words.
pub fn choice(quantity: Quantity, terms: Terms) -> String {
    let episode = terms.nouns().episode;
    match quantity {
        Shortfall(1, 1) => format!("{episode} 1"),
        Shortfall(first, last) => format!("{episode}s {}–{}", whole(first), whole(last)),
        Convergence(percent) => format!("within {percent}%"),
        Falls => "falls".into(),
        Variance => "between runs".into(),
        BrokenBounds | Quantity::FinalGap => {
            format!("all {}", counted(EPISODES, episode))
        }
    }
}
