//! From measured figures to verdicts.

use super::{Claim, EPISODES, Profile, Quantity, Sums, Test};
use crate::lab::{RunRecord, Tally};
use crate::learners::AgentKind;

/// Differences smaller than this are rounding, and count as a tie.
const TIE: f64 = 1e-9;
/// Runs are dealt into this many groups, from whose differences a claim's error is estimated.
const GROUPS: usize = 20;

/// What the runs of one preset show.
#[derive(Clone, Debug)]
pub struct Observed<'a> {
    preset: &'a str,
    /// The figure that averages all runs.
    pub mean: Profile,
    /// The mean figure with each group of runs left out in turn, for the jackknife.
    partial: Vec<Profile>,
    /// The figure of each single instance.
    pub instances: &'a [Profile],
}

/// The runs of one preset, summed in groups.
#[derive(Clone, Debug)]
pub struct Groups {
    preset: String,
    agents: Vec<AgentKind>,
    sums: Vec<Sums>,
    runs: usize,
}

impl Groups {
    /// For runs of so many episodes, if that is long enough to judge the paper by.
    pub fn new(agents: Vec<AgentKind>, episodes: u32, preset: &str) -> Option<Self> {
        let empty = Self { preset: preset.into(), agents, sums: Vec::new(), runs: 0 };
        (episodes >= EPISODES).then_some(empty)
    }

    pub fn add(&mut self, record: &RunRecord) {
        self.sums.resize_with(GROUPS.min(self.runs + 1), Sums::default);
        self.sums[self.runs % GROUPS].add(&self.agents, record);
        self.runs += 1;
    }

    /// Measures the mean of the runs, or returns `None` if there are none yet.
    pub fn observed<'a>(&'a self, instances: &'a [Profile]) -> Option<Observed<'a>> {
        let mut all = Sums::default();
        self.sums.iter().for_each(|group| all.merge(group, 1));
        let without = |group: &Sums| {
            let mut rest = all.clone();
            rest.merge(group, -1);
            rest.profile()
        };
        let partial = self.sums.iter().filter(|_| self.runs > 1).map(without).collect();
        let preset = &self.preset;
        (self.runs > 0).then(|| Observed { preset, mean: all.profile(), partial, instances })
    }
}

/// A way to read "we average 100 simulations".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// Each simulation drew its own prototypes, so a figure is the mean over fresh instances.
    Mean,
    /// One draw served a whole figure, so the claim is about most single instances.
    Instances,
}

impl Reading {
    /// Both readings.
    pub const ALL: [Self; 2] = [Self::Mean, Self::Instances];
}

/// What the runs say of a sentence or of a part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, tsify::Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// All of it holds, however it is read.
    Holds,
    /// However it is read, one part holds and another does not.
    InPart,
    /// The reading, or a window or threshold that the paper does not give, changes the answer.
    Depends,
    /// None of it holds, however it is read.
    Fails,
}

impl Verdict {
    /// All four, from best to worst.
    pub const ALL: [Self; 4] = [Self::Holds, Self::InPart, Self::Depends, Self::Fails];

    /// The verdict in words.
    pub fn words(self) -> &'static str {
        ["holds", "holds in part", "depends on the reading", "does not hold"][self as usize]
    }

    /// A count of sentences with this verdict, in words: `4 hold`.
    pub fn of_count(self, count: usize) -> String {
        let plural = ["hold", "hold in part", "depend on the reading", "do not hold"];
        format!("{count} {}", if count == 1 { self.words() } else { plural[self as usize] })
    }

    /// A sentence's verdict, from those of its parts.
    pub fn of_parts(parts: &[Self]) -> Self {
        match [Self::Holds, Self::Depends, Self::Fails].map(|verdict| parts.contains(&verdict)) {
            [true, _, true] => Self::InPart,
            [true, false, false] => Self::Holds,
            [false, false, true] => Self::Fails,
            _ => Self::Depends,
        }
    }
}

/// A verdict, and whether more runs could well change it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ruling {
    /// The verdict on the runs so far.
    pub verdict: Verdict,
    /// Whether the verdict stays the same wherever each estimate lies in its 95% interval.
    pub is_settled: bool,
}

impl Ruling {
    /// The ruling on some parts taken together, under some readings.
    pub fn on(parts: &[Evidence], readings: &[Reading]) -> Self {
        // A part's extreme verdicts come from moving all its estimates the same way, but parts may
        // move opposite ways, so every combination is tried. `cases[0]` moves nothing.
        let mut cases = vec![Vec::new()];
        for part in parts {
            let verdicts = [0.0, -1.0, 1.0].map(|lean| part.leaning(readings, lean));
            let extended = |case: &Vec<Verdict>| verdicts.map(|own| [&case[..], &[own]].concat());
            cases = cases.iter().flat_map(extended).collect();
        }
        let verdict = Verdict::of_parts(&cases[0]);
        Self { verdict, is_settled: cases.iter().all(|case| Verdict::of_parts(case) == verdict) }
    }
}

/// A claim measured in one way. It says that the first of two numbers is the smaller.
#[derive(Clone, Debug)]
pub struct Comparison {
    /// What was measured.
    pub quantity: Quantity,
    /// The two numbers, on the mean over fresh instances.
    pub sides: [f64; 2],
    /// Whether it holds on each single instance.
    pub outcomes: Vec<bool>,
    /// On how many instances the two numbers are equal, so that it does not hold.
    pub ties: usize,
}

impl Comparison {
    /// The share of single instances on which it holds, if there are any.
    pub fn share(&self) -> Option<f64> {
        let held = self.outcomes.iter().filter(|&&holds| holds).count();
        (!self.outcomes.is_empty()).then(|| held as f64 / self.outcomes.len() as f64)
    }
}

/// A claim with all that was measured of it.
#[derive(Clone, Debug)]
pub struct Evidence {
    /// The claim.
    pub claim: &'static Claim,
    /// A comparison for each of the claim's quantities.
    pub comparisons: Vec<Comparison>,
    /// For each comparison, the second side less the first, with the jackknife's error.
    pub differences: Vec<Tally>,
}

impl Evidence {
    /// Weighs a claim, unless a preset or an agent that it needs is missing.
    pub fn weigh(claim: &'static Claim, observed: &[Observed]) -> Option<Self> {
        let find = |preset| observed.iter().find(|observed| observed.preset == preset);
        let here = find(claim.preset)?;
        let there = if let Test::LeadsLessThanIn(other) = claim.test { find(other)? } else { here };
        let (mut comparisons, mut differences) = (Vec::new(), Vec::new());
        for &quantity in claim.quantities {
            let gaps = |here: &[Profile], there: &[Profile]| -> Vec<f64> {
                let all = here.iter().zip(there).filter_map(|(a, b)| sides(claim, quantity, a, b));
                all.map(|[less, more]| more - less).collect()
            };
            let sides = sides(claim, quantity, &here.mean, &there.mean)?;
            let single = gaps(here.instances, there.instances);
            comparisons.push(Comparison {
                quantity,
                sides,
                outcomes: single.iter().map(|&gap| gap > TIE).collect(),
                ties: single.iter().filter(|gap| gap.abs() <= TIE).count(),
            });
            let partial = gaps(&here.partial, &there.partial);
            differences.push(Tally::jackknife(sides[1] - sides[0], &partial));
        }
        Some(Self { claim, comparisons, differences })
    }

    /// Whether one comparison holds under a reading: an answer for each quorum, and none if there
    /// are no instances. Its estimate is first moved `lean` margins in the paper's favour.
    pub fn answers(&self, index: usize, reading: Reading, lean: f64) -> Vec<bool> {
        if reading == Reading::Mean {
            let difference = self.differences[index];
            return vec![difference.mean + lean * difference.margin().unwrap_or(f64::MAX) > TIE];
        }
        let comparison = &self.comparisons[index];
        let Some(share) = comparison.share() else {
            return if lean == 0.0 { Vec::new() } else { vec![lean > 0.0] };
        };
        let margin = |p: f64| 1.96 * (p * (1.0 - p) / comparison.outcomes.len() as f64).sqrt();
        self.claim.quorums.iter().map(|&quorum| share + lean * margin(quorum) > quorum).collect()
    }

    /// The verdict under some readings, with every estimate moved as in [`answers`](Self::answers).
    pub fn leaning(&self, readings: &[Reading], lean: f64) -> Verdict {
        let mut verdicts = Vec::new();
        for index in 0..self.comparisons.len() {
            for &reading in readings {
                verdicts.extend(self.answers(index, reading, lean));
            }
        }
        match [true, false].map(|answer| verdicts.contains(&answer)) {
            [true, false] => Verdict::Holds,
            [false, true] => Verdict::Fails,
            _ => Verdict::Depends,
        }
    }
}

/// A claim's two numbers, the one that it says is smaller first. `there` is the other preset's
/// figure, for a claim that compares two presets.
fn sides(claim: &Claim, quantity: Quantity, here: &Profile, there: &Profile) -> Option<[f64; 2]> {
    let own = here.of(claim.agent, quantity)?;
    let lead = |figure: &Profile| {
        Some(figure.of(AgentKind::Ucbvi, quantity)? - figure.of(claim.agent, quantity)?)
    };
    Some(match (claim.test, quantity) {
        (Test::Beats(rivals), _) => {
            let best = |best: f64, &rival| Some(best.min(here.of(rival, quantity)?));
            [own, rivals.iter().try_fold(f64::INFINITY, best)?]
        }
        (Test::Stalls, Quantity::Convergence(percent)) => {
            [f64::from(percent) / 100.0, here.of(claim.agent, Quantity::FinalGap)?]
        }
        (Test::Stalls, _) => return None,
        (Test::LeadsLessThanIn(_), _) => [lead(here)?, lead(there)?],
        // "At most" allows a tie.
        (Test::WithinDelta, _) => [own, here.delta + 2.0 * TIE],
    })
}
