use super::tally::{Tally, welford};
use super::{History, Participant, RunRecord};
use crate::learners::AgentKind;
use protomdp_core::agents::Bounds;
use protomdp_core::mdp::falls_short;
use serde::{Deserialize, Serialize};

/// Episodes from 1 to `last`, stepping by `stride(episode)`, and by at least 1.
pub fn thinned(last: u32, stride: impl Fn(u32) -> u32) -> Vec<u32> {
    let next = |&at: &u32| (at < last).then(|| (at + stride(at).max(1)).min(last));
    std::iter::successors(Some(1), next).collect()
}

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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curves<P = AgentKind> {
    pub agent: P,
    /// How many runs fell below their floor in any episode.
    pub ever_below_floor: u32,
    reward: [Vec<f64>; 2],
    regret: [Vec<f64>; 2],
    /// Sums of the lower and of the upper bounds. Empty if the agent has none.
    bounds: Vec<[f64; 2]>,
    below_floor: Vec<u32>,
}

impl<P> Curves<P> {
    /// The mean expected reward at each of the study's episodes.
    pub fn rewards(&self) -> &[f64] {
        &self.reward[0]
    }

    fn add(&mut self, history: &History, record: &RunRecord, episodes: &[u32], share: f64) {
        let (mut from, mut ever_below) = (0, false);
        let [rewards, reward_squares] = self.reward.each_mut().map(Vec::as_mut_slice);
        let [regrets, regret_squares] = self.regret.each_mut().map(Vec::as_mut_slice);
        for (stretch, part) in history.over(1..=episodes[episodes.len() - 1]) {
            // With no episode left out, an episode's index is known without a search.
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
            if falls_short(stretch.expected, record.floor) {
                ever_below = true;
                self.below_floor[from..to].iter_mut().for_each(|count| *count += 1);
            }
            from = to;
        }
        self.ever_below_floor += u32::from(ever_below);
    }
}

/// Means over many runs. Its size does not grow with the runs.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Study<P = AgentKind> {
    /// The episodes at which means are kept.
    pub episodes: Vec<u32>,
    /// Each agent's sums, to be read through [`point`](Self::point).
    pub curves: Vec<Curves<P>>,
    optimal: Tally,
}

impl<P: Participant> Study<P> {
    /// An empty study that keeps every episode.
    pub fn new(agents: &[P], episodes: u32) -> Self {
        Self::at(agents, (1..=episodes).collect())
    }

    /// An empty study that, for a run of over 10,000 episodes, keeps only steps of 0.1%.
    pub fn thinned(agents: &[P], episodes: u32) -> Self {
        Self::at(agents, thinned(episodes, |at| if episodes > 10_000 { at / 1000 } else { 1 }))
    }

    fn at(agents: &[P], episodes: Vec<u32>) -> Self {
        let zeros = || [vec![0.0; episodes.len()], vec![0.0; episodes.len()]];
        let curves = agents.iter().map(|agent| Curves {
            agent: agent.clone(),
            ever_below_floor: 0,
            reward: zeros(),
            regret: zeros(),
            bounds: Vec::new(),
            below_floor: vec![0; episodes.len()],
        });
        Self { curves: curves.collect(), episodes, optimal: Tally::default() }
    }

    /// Adds the next run. The order of runs affects a mean's rounding.
    pub fn add(&mut self, record: &RunRecord) {
        self.optimal.add(record.optimal);
        let share = 1.0 / f64::from(self.runs());
        for curves in &mut self.curves {
            if let Some(history) = record.history(curves.agent.id()) {
                curves.add(history, record, &self.episodes, share);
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

    pub fn optimal(&self) -> f64 {
        self.optimal.mean
    }

    /// The index of an episode, or of the last one kept before it.
    pub fn index_of(&self, episode: u32) -> usize {
        self.episodes.partition_point(|&kept| kept <= episode).max(1) - 1
    }

    /// An agent's means at `episodes[index]`.
    pub fn point(&self, curves: &Curves<P>, index: usize) -> Point {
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
}
