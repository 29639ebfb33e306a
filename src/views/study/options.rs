use crate::explain::choice;
use crate::lab::Trial;
use crate::lab::claims::{Claim, Quantity};
use crate::learners::AgentKind;
use crate::words::{Message, Words, paragraph};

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
    pub(super) fn quantity(self) -> Message {
        match self {
            Self::Shortfall => message!("study-shortfall"),
            Self::Reward => message!("study-reward"),
            Self::Regret => message!("study-regret"),
            Self::Downside => message!("study-downside"),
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
    /// The agents that the picked claim is about. With none, all are in front.
    pub(super) agents: Vec<AgentKind>,
    /// The windows and thresholds of that claim.
    marks: &'static [Quantity],
}

impl ChartOptions {
    /// The means alone.
    pub fn new(plot: Plot, log: bool) -> Self {
        Self { plot, log, spread: None, agents: Vec::new(), marks: &[] }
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
    pub fn caption(&self, trial: &Trial, words: Words) -> String {
        let (count, is_share) = (trial.study.runs(), self.plot == Plot::Downside);
        let mut said =
            vec![say!(words, if is_share { "study-shares" } else { "study-means" }, count)];
        if self.plot == Plot::Regret && count > 1 {
            said.push(say!(words, "study-confidence"));
        }
        if let Some(agent) = self.banded().filter(|&a| trial.spread.ranked(a, 0.5).is_some()) {
            let is_early = trial.spread.runs() < count as usize;
            said.push(say!(
                words,
                if is_early { "study-early-spread" } else { "study-spread" },
                name = words.marked_learner(agent),
                count = trial.spread.runs()
            ));
        }
        let window = |(first, last)| choice(Quantity::Shortfall(first, last), words.terms);
        let windows = words.list(self.windows().map(window));
        if !windows.is_empty() {
            said.push(say!(words, "study-windows", windows));
        }
        if self.thresholds().next().is_some() {
            said.push(say!(words, "study-dots"));
        }
        paragraph(&said)
    }
}
