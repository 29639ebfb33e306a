use crate::explain::choice;
use crate::explain::words::{counted, list};
use crate::lab::claims::{Claim, Quantity};
use crate::lab::{Trial, Vocabulary};
use crate::learners::AgentKind;

/// A window that ends by this episode is too narrow to see on a linear axis.
const EARLY: u32 = 400;

/// What a study's chart plots.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Plot {
    /// Optimal less expected reward. The optimum differs between runs, and this cancels it.
    Shortfall,
    /// Expected reward, as in the paper's figures.
    Reward,
    Regret,
    /// The share of runs below their floor.
    Downside,
}

impl Plot {
    pub(super) fn quantity(self, vocabulary: Vocabulary) -> String {
        match self {
            Self::Shortfall => "shortfall from optimal (lower is better)".into(),
            Self::Reward => vocabulary.terms().expected_reward.into(),
            Self::Regret => "regret: reward lost so far".into(),
            Self::Downside => format!("share of runs below the {}", vocabulary.terms().floor),
        }
    }
}

/// How a study is drawn.
#[derive(Clone, Debug)]
pub struct ChartOptions {
    pub plot: Plot,
    /// Whether episodes are on a logarithmic axis.
    pub log: bool,
    /// The agent whose runs are shown as percentile bands. Several agents' would be unreadable.
    pub spread: Option<AgentKind>,
    /// The vocabulary of the labels.
    pub vocabulary: Vocabulary,
    /// The agents that the picked claim is about. With none, all are in front.
    pub(super) agents: Vec<AgentKind>,
    /// The windows and thresholds of that claim.
    marks: &'static [Quantity],
}

impl ChartOptions {
    /// The means alone, in the paper's words.
    pub fn new(plot: Plot, log: bool) -> Self {
        Self {
            plot,
            log,
            spread: None,
            vocabulary: Vocabulary::Paper,
            agents: Vec::new(),
            marks: &[],
        }
    }

    /// These options, adjusted to show what a claim is about.
    pub fn picking(mut self, claim: &Claim) -> Self {
        (self.agents, self.marks) = (claim.agents().collect(), claim.quantities);
        let is_early = self.windows().any(|(_, last)| last <= EARLY);
        self.log = is_early;
        self.spread = self.marks.contains(&Quantity::Variance).then_some(claim.agent);
        if self.plot == Plot::Shortfall && self.marks == [Quantity::BrokenBounds] {
            (self.plot, self.log, self.agents) = (Plot::Downside, true, Vec::new());
        }
        self
    }

    pub(super) fn windows(&self) -> impl Iterator<Item = (u32, u32)> {
        self.marks.iter().filter_map(|mark| match *mark {
            Quantity::Shortfall(first, last) => Some((first, last)),
            _ => None,
        })
    }

    /// Thresholds, in percent of optimal. They can be told apart only in a close-up.
    pub(super) fn thresholds(&self) -> impl Iterator<Item = u8> {
        self.marks.iter().filter_map(|mark| match *mark {
            Quantity::Convergence(percent) if self.is_close_up() => Some(percent),
            _ => None,
        })
    }

    /// Whether the start is cut off, to show the small differences that are left later.
    pub(super) fn is_close_up(&self) -> bool {
        self.plot == Plot::Shortfall && matches!(self.marks, [Quantity::Convergence(_), ..])
    }

    pub(super) fn banded(&self) -> Option<AgentKind> {
        self.spread.filter(|_| self.plot == Plot::Shortfall)
    }

    /// Says what the lines, bands and marks of a trial's chart are.
    pub fn caption(&self, trial: &Trial) -> String {
        let runs = trial.study.runs();
        let kind = if self.plot == Plot::Downside { "share" } else { "mean" };
        let mut text = format!("Lines: {kind} of {}.", counted(runs, "run"));
        if self.plot == Plot::Regret && runs > 1 {
            text += " Bands: 95% confidence.";
        }
        if let Some(agent) = self.banded().filter(|&a| trial.spread.ranked(a, 0.5).is_some()) {
            let first = if trial.spread.runs() < runs as usize { "first " } else { "" };
            text += &format!(
                " Bands: the middle 50% and 80% of {}’s {first}{}, around their thin median.",
                self.vocabulary.name(agent),
                counted(trial.spread.runs(), "run")
            );
        }
        let windows =
            list(self.windows().map(|(a, b)| choice(Quantity::Shortfall(a, b), self.vocabulary)));
        if !windows.is_empty() {
            text += &format!(" Shaded: {windows}.");
        }
        if self.thresholds().next().is_some() {
            text += " Dots: where a curve gets that near to optimal for good.";
        }
        text
    }
}
