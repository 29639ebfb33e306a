use super::{Learner, Participant, Stretch};
use crate::scenario::Instance;
use protomdp_core::agents::Bounds;
use protomdp_core::mdp::{at_least, at_most};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// Stretches are summarised in blocks of this many, so that long ranges are quick to scan.
const BLOCK: usize = 128;

/// The extremes of some episodes: what one pixel of a chart has to show.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Extent {
    pub least: f64,
    pub greatest: f64,
    /// The least lower bound, or +∞ if the agent has none.
    pub lower: f64,
    /// The greatest upper bound, or −∞ if the agent has none.
    pub upper: f64,
}

impl Extent {
    fn of(stretch: &Stretch) -> Self {
        Self {
            least: stretch.expected,
            greatest: stretch.expected,
            lower: stretch.bounds.map_or(f64::INFINITY, |bounds| bounds.lower),
            upper: stretch.bounds.map_or(f64::NEG_INFINITY, |bounds| bounds.upper),
        }
    }

    fn and(self, other: Self) -> Self {
        Self {
            least: at_most(self.least, other.least),
            greatest: at_least(self.greatest, other.greatest),
            lower: at_most(self.lower, other.lower),
            upper: at_least(self.upper, other.upper),
        }
    }
}

/// What every episode of one learner was worth, stored as stretches.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct History {
    stretches: Vec<Stretch>,
    blocks: Vec<Extent>,
    /// For each block, the sums of the lower and of the upper bounds of all episodes before it.
    bound_sums: Vec<[f64; 2]>,
}

impl History {
    /// Plays an agent's first episodes. Returns their history, and the learner after them.
    pub fn of(instance: &Instance, agent: impl Participant, episodes: u32) -> (Self, Learner) {
        let mut history = Self::default();
        let mut learner = Learner::new(instance, agent.build(instance));
        learner.advance_with(episodes, &mut |stretch| history.push(stretch));
        (history, learner)
    }

    /// Adds a stretch, unless it is already recorded, as happens in a replay.
    pub fn push(&mut self, stretch: &Stretch) {
        if self.stretches.last().is_some_and(|last| last.first >= stretch.first) {
            return;
        }
        let extent = Extent::of(stretch);
        match self.blocks.get_mut(self.stretches.len() / BLOCK) {
            Some(block) => *block = block.and(extent),
            None => {
                self.blocks.push(extent);
                let before = (stretch.first > 1).then(|| self.sum_bounds(stretch.first - 1));
                self.bound_sums.push(before.unwrap_or_default());
            }
        }
        self.stretches.push(*stretch);
    }

    fn index(&self, episode: u32) -> usize {
        self.stretches.partition_point(|stretch| stretch.first <= episode) - 1
    }

    /// The stretch that holds an episode already played.
    pub fn at(&self, episode: u32) -> &Stretch {
        &self.stretches[self.index(episode)]
    }

    /// The stretches that overlap a range of episodes, each with the overlap.
    pub fn over(
        &self,
        episodes: RangeInclusive<u32>,
    ) -> impl Iterator<Item = (&Stretch, RangeInclusive<u32>)> {
        let (first, last) = episodes.into_inner();
        (self.index(first)..=self.index(last)).map(move |index| {
            let end = self.stretches.get(index + 1).map_or(last, |next| last.min(next.first - 1));
            (&self.stretches[index], first.max(self.stretches[index].first)..=end)
        })
    }

    /// The sum of `value` over some episodes.
    pub fn sum(&self, episodes: RangeInclusive<u32>, value: &dyn Fn(&Stretch) -> f64) -> f64 {
        self.over(episodes)
            .map(|(s, part)| value(s) * f64::from(part.end() - part.start() + 1))
            .sum()
    }

    fn sum_bounds(&self, last: u32) -> [f64; 2] {
        let block = self.index(last) / BLOCK;
        let mut sums = self.bound_sums[block];
        for (stretch, part) in self.over(self.stretches[block * BLOCK].first..=last) {
            let Some(Bounds { lower, upper }) = stretch.bounds else { break };
            let length = f64::from(part.end() - part.start() + 1);
            sums = [sums[0] + lower * length, sums[1] + upper * length];
        }
        sums
    }

    /// The agent's bounds, if it has any, averaged over the episodes up to `last`.
    pub fn mean_bounds(&self, last: u32) -> Option<Bounds> {
        self.at(last).bounds?;
        let [lower, upper] = self.sum_bounds(last).map(|sum| sum / f64::from(last));
        Some(Bounds { lower, upper })
    }

    /// The first of the episodes up to `last` that was worth least, and its worth.
    pub fn worst(&self, last: u32) -> (u32, f64) {
        let all = self.over(1..=last).map(|(stretch, _)| (stretch.first, stretch.expected));
        all.fold((1, f64::INFINITY), |worst, own| if own.1 < worst.1 { own } else { worst })
    }

    /// The extremes over some episodes.
    pub fn extent(&self, episodes: RangeInclusive<u32>) -> Extent {
        let (mut index, end) = (self.index(*episodes.start()), self.index(*episodes.end()) + 1);
        let mut extent = Extent::of(&self.stretches[index]);
        while index < end {
            if index % BLOCK == 0 && index + BLOCK <= end {
                extent = extent.and(self.blocks[index / BLOCK]);
                index += BLOCK;
            } else {
                extent = extent.and(Extent::of(&self.stretches[index]));
                index += 1;
            }
        }
        extent
    }
}
