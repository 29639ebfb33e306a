use super::claims::{self, Evidence, Observed, Profile, SENTENCES, Sums};
use super::record::InOrder;
use super::tally::{Tally, welford};
use super::{History, RunRecord};
use crate::agents::{AgentKind, Bounds};
use crate::mdp::rounding;
use crate::released::AgentId;
use std::sync::OnceLock;

/// Runs are dealt into this many groups, from whose differences a claim's error is estimated.
const GROUPS: usize = 20;

/// One agent's means over the runs, at one episode.
#[derive(Clone, Copy, Debug)]
pub struct Point {
    /// The expected reward.
    pub reward: Tally,
    /// The regret so far.
    pub regret: Tally,
    /// The mean bounds, if the agent has any.
    pub bounds: Option<Bounds>,
    /// The share of runs whose expected reward is below their own floor.
    pub below_floor: f64,
}

/// One agent's running sums, at each of a study's episodes.
#[derive(Clone, Debug, PartialEq)]
pub struct Curves<A = AgentId> {
    /// Whose they are.
    pub agent: A,
    /// How many runs fell below their floor in any episode.
    pub ever_below_floor: u32,
    reward: [Vec<f64>; 2],
    regret: [Vec<f64>; 2],
    /// Sums of the lower and of the upper bounds. Empty if the agent has none.
    bounds: Vec<[f64; 2]>,
    below_floor: Vec<u32>,
}

impl<A> Curves<A> {
    fn add(&mut self, history: &History, record: &RunRecord, episodes: &[u32], share: f64) {
        let threshold = record.floor - rounding(record.floor);
        let (mut from, mut ever_below) = (0, false);
        let [rewards, reward_squares] = self.reward.each_mut().map(Vec::as_mut_slice);
        let [regrets, regret_squares] = self.regret.each_mut().map(Vec::as_mut_slice);
        for (stretch, part) in history.over(1..=episodes[episodes.len() - 1]) {
            // With no episode left out, an episode's place is known without a search.
            let last = *part.end() as usize;
            let is_dense = episodes.get(last - 1) == Some(part.end());
            let to = if is_dense { last } else { episodes.partition_point(|e| e <= part.end()) };
            for place in from..to {
                let regret = stretch.regret(episodes[place], record.optimal);
                welford(&mut rewards[place], &mut reward_squares[place], stretch.expected, share);
                welford(&mut regrets[place], &mut regret_squares[place], regret, share);
            }
            if let Some(Bounds { lower, upper }) = stretch.bounds {
                self.bounds.resize(episodes.len(), [0.0; 2]);
                self.bounds[from..to]
                    .iter_mut()
                    .for_each(|sum| *sum = [sum[0] + lower, sum[1] + upper]);
            }
            if stretch.expected < threshold {
                ever_below = true;
                self.below_floor[from..to].iter_mut().for_each(|count| *count += 1);
            }
            from = to;
        }
        self.ever_below_floor += u32::from(ever_below);
    }
}

/// Means over many runs. Runs may arrive in any order, but are added in order of number, so the
/// result does not depend on how the work was shared out. Its size does not grow with the runs.
///
/// `A` is the type that names its agents: [`AgentKind`], or the older [`AgentId`].
#[derive(Clone, Debug)]
pub struct Study<A = AgentId> {
    episodes: Vec<u32>,
    curves: Vec<Curves<A>>,
    optimal: Tally,
    /// The preset whose claims are weighed, and the sums of each group of runs.
    judged: Option<(String, Vec<Sums>)>,
    /// Worked out from those sums when it is asked for.
    evidence: OnceLock<Vec<Evidence>>,
    arrivals: InOrder,
}

impl<A: Copy + PartialEq + Into<AgentKind>> Study<A> {
    /// An empty study that keeps every episode.
    pub fn new(agents: &[A], episodes: u32) -> Self {
        Self::at(agents, (1..=episodes).collect())
    }

    /// An empty study that keeps every episode up to 10,000. Of a longer run it keeps the first
    /// 2,000, the last, and steps of 0.1% between.
    pub fn thinned(agents: &[A], episodes: u32) -> Self {
        let step = |episode: u32| if episodes > 10_000 { (episode / 1000).max(1) } else { 1 };
        let next =
            |&episode: &u32| (episode < episodes).then(|| (episode + step(episode)).min(episodes));
        Self::at(agents, std::iter::successors(Some(1), next).collect())
    }

    fn at(agents: &[A], episodes: Vec<u32>) -> Self {
        let zeros = || [vec![0.0; episodes.len()], vec![0.0; episodes.len()]];
        let curves = agents.iter().map(|&agent| Curves {
            agent,
            ever_below_floor: 0,
            reward: zeros(),
            regret: zeros(),
            bounds: Vec::new(),
            below_floor: vec![0; episodes.len()],
        });
        let (curves, optimal) = (curves.collect(), Tally::default());
        Self {
            episodes,
            curves,
            optimal,
            judged: None,
            evidence: OnceLock::new(),
            arrivals: InOrder::default(),
        }
    }

    /// Also weighs the paper's claims about the preset with this name.
    pub fn judging(mut self, preset: &str) -> Self {
        self.evidence.take();
        self.judged = (self.length() >= claims::EPISODES).then(|| (preset.into(), Vec::new()));
        self
    }

    /// Takes a run of the scenario that the study was made for.
    pub fn add(&mut self, record: RunRecord) {
        self.arrivals.push(record);
        while let Some(record) = self.arrivals.pop() {
            if let Some((_, groups)) = &mut self.judged {
                let group = self.optimal.count as usize % GROUPS;
                groups.resize_with(groups.len().max(group + 1), Sums::default);
                let agents = &mut self.curves.iter().map(|curves| curves.agent.into());
                groups[group].add(agents, &record);
                self.evidence.take();
            }
            self.optimal.add(record.optimal);
            let share = 1.0 / f64::from(self.runs());
            for curves in &mut self.curves {
                if let Some(history) = record.history(curves.agent.into()) {
                    curves.add(history, &record, &self.episodes, share);
                }
            }
        }
    }

    /// How many runs are in the means.
    pub fn runs(&self) -> u32 {
        self.optimal.count
    }

    /// The episodes in a run.
    pub fn length(&self) -> u32 {
        self.episodes[self.episodes.len() - 1]
    }

    /// The episodes that it keeps.
    pub fn episodes(&self) -> &[u32] {
        &self.episodes
    }

    /// The mean optimal value.
    pub fn optimal(&self) -> f64 {
        self.optimal.mean
    }

    /// Each agent's sums, to be read through [`point`](Self::point).
    pub fn curves(&self) -> &[Curves<A>] {
        &self.curves
    }

    /// An agent's means at `episodes()[index]`.
    pub fn point(&self, curves: &Curves<A>, index: usize) -> Point {
        let (count, n) = (self.runs(), f64::from(self.runs().max(1)));
        let tally = |[means, squares]: &[Vec<f64>; 2]| Tally {
            count,
            mean: means[index],
            squares: squares[index],
        };
        Point {
            reward: tally(&curves.reward),
            regret: tally(&curves.regret),
            bounds: curves
                .bounds
                .get(index)
                .map(|sum| Bounds { lower: sum[0] / n, upper: sum[1] / n }),
            below_floor: f64::from(curves.below_floor[index]) / n,
        }
    }

    /// An agent's regret at the end, if it takes part.
    pub fn final_regret(&self, agent: A) -> Option<Tally> {
        let curves = self.curves.iter().find(|curves| curves.agent == agent)?;
        Some(self.point(curves, self.episodes.len() - 1).regret)
    }

    /// What the mean curves say of each claim being judged.
    pub fn evidence(&self) -> &[Evidence] {
        self.evidence.get_or_init(|| {
            let observed = self.observed(&[]);
            let claims = SENTENCES.iter().flat_map(|sentence| sentence.parts);
            claims.filter_map(|claim| Evidence::weigh(claim, observed.as_slice())).collect()
        })
    }

    pub(super) fn observed<'a>(&'a self, instances: &'a [Profile]) -> Option<Observed<'a>> {
        let (preset, groups) = self.judged.as_ref()?;
        Observed::new(preset, groups, instances)
    }
}
