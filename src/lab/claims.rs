//! The comparisons in the paper's experiment section, each read as something to measure.

use super::{History, RunRecord, Study, Tally};
use crate::agents::AgentId::{self, NrpoNpc, NrpoNpc2, RpoAas, Ucbvi};
use serde::Serialize;

/// An episode this share of the optimal value short of it counts as not converged.
const NEAR_OPTIMAL: f64 = 0.01;

/// A number that one agent's run yields.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    /// Mean expected reward from one episode to another. More is better.
    Reward(u32, u32),
    /// Episodes more than 1% short of optimal. Fewer is better.
    Unconverged,
    /// The total change in expected reward from each episode to the next. Less is better.
    Fluctuation,
    /// The last 100 episodes' mean shortfall, less 1% of optimal. The claim is that it is above 0.
    FinalShortfall,
}

impl Measure {
    fn of(self, history: &History, optimal: f64, episodes: u32) -> f64 {
        let mean = |first: u32, last: u32| {
            history.sum(first..=last, &|s| s.expected) / f64::from(last - first + 1)
        };
        let allowance = NEAR_OPTIMAL * optimal.abs();
        match self {
            Self::Reward(first, last) => mean(first, last),
            Self::Unconverged => {
                history.sum(1..=episodes, &|s| f64::from(optimal - s.expected > allowance))
            }
            Self::Fluctuation => {
                let values = || history.over(1..=episodes).map(|(stretch, _)| stretch.expected);
                values().zip(values().skip(1)).map(|(a, b)| (b - a).abs()).sum()
            }
            Self::FinalShortfall => optimal - mean(episodes - 99, episodes) - allowance,
        }
    }

    /// The sign of a difference that bears a claim out.
    fn sign(self) -> f64 {
        if matches!(self, Self::Unconverged | Self::Fluctuation) { -1.0 } else { 1.0 }
    }

    /// What is measured, in words.
    pub fn describe(self) -> String {
        match self {
            Self::Reward(first, last) if first == last => format!("reward in episode {first}"),
            Self::Reward(first, last) => format!("mean reward, episodes {first}–{last}"),
            Self::Unconverged => "episodes over 1% short of optimal".into(),
            Self::Fluctuation => "total episode-to-episode change in reward".into(),
            Self::FinalShortfall => "shortfall beyond 1% of optimal, last 100 episodes".into(),
        }
    }
}

/// A claim that one agent does better than each of some rivals.
#[derive(Clone, Copy, Debug)]
pub struct Claim {
    /// The preset that it is about.
    pub preset: &'static str,
    /// The claim, in our words.
    pub text: &'static str,
    /// How we read it.
    pub measure: Measure,
    /// Who is said to do better.
    pub agent: AgentId,
    /// Than whom. With none, the measure is compared with 0.
    pub rivals: &'static [AgentId],
}

const fn claim(
    preset: &'static str,
    text: &'static str,
    measure: Measure,
    agent: AgentId,
    rivals: &'static [AgentId],
) -> Claim {
    Claim { preset, text, measure, agent, rivals }
}

use Measure::{FinalShortfall, Fluctuation, Reward, Unconverged};
const OTHERS: &[AgentId] = &[NrpoNpc, NrpoNpc2, Ucbvi];

/// The claims, in the paper's order.
#[rustfmt::skip]
pub const CLAIMS: &[Claim] = &[
    claim("fixed-gap-4", "RPO-AAS learns faster than UCBVI", Reward(1, 400), RpoAas, &[Ucbvi]),
    claim("fixed-gap-4", "NRPO-NPC learns faster than UCBVI", Reward(1, 400), NrpoNpc, &[Ucbvi]),
    claim("fixed-gap-4", "NRPO-NPC2 learns faster than UCBVI", Reward(1, 400), NrpoNpc2, &[Ucbvi]),
    claim("fixed-gap-4", "NRPO-NPC2 is the first to converge", Unconverged, NrpoNpc2, &[RpoAas, NrpoNpc, Ucbvi]),
    claim("fixed-gap-4", "RPO-AAS is best in the very first episode", Reward(1, 1), RpoAas, OTHERS),
    claim("fixed-gap-4", "RPO-AAS is best over the first ten episodes", Reward(1, 10), RpoAas, OTHERS),
    claim("fixed-gap-10", "NRPO-NPC beats NRPO-NPC2 and UCBVI", Reward(1, 3000), NrpoNpc, &[NrpoNpc2, Ucbvi]),
    claim("fixed-gap-10", "RPO-AAS beats NRPO-NPC2 and UCBVI", Reward(1, 3000), RpoAas, &[NrpoNpc2, Ucbvi]),
    claim("fixed-gap-10", "RPO-AAS is best in the very first episode", Reward(1, 1), RpoAas, OTHERS),
    claim("fixed-gap-10", "RPO-AAS is best over the first ten episodes", Reward(1, 10), RpoAas, OTHERS),
    claim("random-4", "NRPO-NPC2 does not reach the optimum", FinalShortfall, NrpoNpc2, &[]),
    claim("random-4", "RPO-AAS beats UCBVI and NRPO-NPC for 2,000 episodes", Reward(1, 2000), RpoAas, &[Ucbvi, NrpoNpc]),
    claim("random-4", "RPO-AAS fluctuates less than NRPO-NPC and UCBVI", Fluctuation, RpoAas, &[NrpoNpc, Ucbvi]),
    claim("random-4", "NRPO-NPC starts better than UCBVI", Reward(1, 400), NrpoNpc, &[Ucbvi]),
    claim("random-4", "UCBVI fluctuates less than NRPO-NPC", Fluctuation, Ucbvi, &[NrpoNpc]),
    claim("random-4", "UCBVI converges sooner than NRPO-NPC", Unconverged, Ucbvi, &[NrpoNpc]),
    claim("random-10", "RPO-AAS beats UCBVI for 400 episodes", Reward(1, 400), RpoAas, &[Ucbvi]),
    claim("random-10", "NRPO-NPC beats UCBVI for 400 episodes", Reward(1, 400), NrpoNpc, &[Ucbvi]),
    claim("random-10", "NRPO-NPC2 beats UCBVI for 400 episodes", Reward(1, 400), NrpoNpc2, &[Ucbvi]),
    claim("random-10", "RPO-AAS is the steadiest", Fluctuation, RpoAas, OTHERS),
    claim("random-10", "UCBVI is ahead of RPO-AAS and NRPO-NPC after 2,000 episodes", Reward(2001, 3000), Ucbvi, &[RpoAas, NrpoNpc]),
];

/// What the runs say of a claim, at 95% confidence for each comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// Some comparison goes the other way.
    Fails,
    /// None goes the other way, but some interval includes 0.
    Close,
    /// Every comparison goes the paper's way.
    Holds,
}

impl Verdict {
    /// The verdict on a difference that the claim says is positive.
    pub fn on(difference: f64, margin: Option<f64>) -> Self {
        match margin {
            Some(margin) if difference > margin => Self::Holds,
            Some(margin) if difference < -margin => Self::Fails,
            _ => Self::Close,
        }
    }

    /// The verdict in words.
    pub fn words(self) -> &'static str {
        ["does not hold", "too close to call", "holds"][self as usize]
    }
}

/// A claim with its paired differences: the agent's measure less each rival's, run by run.
#[derive(Clone, Debug)]
pub struct Evidence {
    /// The claim.
    pub claim: &'static Claim,
    /// One for each rival, or one for the measure itself.
    pub differences: Vec<Tally>,
    episodes: u32,
}

impl Evidence {
    pub(super) fn add(&mut self, record: &RunRecord) {
        let measure = |&agent: &AgentId| {
            let history = record.history(agent).expect("the run is of the study's scenario");
            self.claim.measure.of(history, record.optimal, self.episodes)
        };
        let own = measure(&self.claim.agent);
        for (rival, difference) in self.differences.iter_mut().enumerate() {
            difference.add(own - self.claim.rivals.get(rival).map_or(0.0, measure));
        }
    }

    /// The least favourable of its comparisons.
    pub fn verdict(&self) -> Verdict {
        let verdicts = self
            .differences
            .iter()
            .map(|d| Verdict::on(self.claim.measure.sign() * d.mean, d.margin()));
        verdicts.min().unwrap_or(Verdict::Close)
    }
}

/// Blank evidence for each claim about a preset that these agents and episodes can decide.
pub(super) fn evidence_for(preset: &str, agents: &[AgentId], episodes: u32) -> Vec<Evidence> {
    let claims = CLAIMS.iter().filter(|claim| claim.preset == preset && episodes >= 3000);
    let evidence = claims.filter_map(|claim| {
        let mut named = [&claim.agent].into_iter().chain(claim.rivals);
        let differences = vec![Tally::default(); claim.rivals.len().max(1)];
        named.all(|id| agents.contains(id)).then_some(Evidence { claim, differences, episodes })
    });
    evidence.collect()
}

/// The paper's closing claim, that prototypes help less as they multiply: RPO-AAS's regret with
/// many less its regret with few. The two studies have different instances, so it is not paired.
pub fn cost_of_more_prototypes(few: &Study, many: &Study) -> Option<(f64, Option<f64>)> {
    let (few, many) = (few.final_regret(RpoAas)?, many.final_regret(RpoAas)?);
    let margin = few.margin().zip(many.margin()).map(|(a, b)| (a * a + b * b).sqrt());
    Some((many.mean - few.mean, margin))
}
