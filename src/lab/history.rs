use super::{Learner, Stretch};
use crate::agents::AgentKind;
use crate::mdp::{at_least, at_most};
use crate::scenario::Instance;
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
}

impl History {
    /// Plays an agent's first episodes, and also returns it as they leave it.
    pub fn of(instance: &Instance, agent: AgentKind, episodes: u32) -> (Self, Learner) {
        let mut history = Self::default();
        let mut learner = Learner::new(instance, instance.agent(agent));
        learner.advance_with(episodes, &mut |stretch| history.push(stretch));
        (history, learner)
    }

    /// Adds a stretch, unless a replay has come by it before.
    pub fn push(&mut self, stretch: &Stretch) {
        if self.stretches.last().is_some_and(|last| last.first >= stretch.first) {
            return;
        }
        let extent = Extent::of(stretch);
        match self.blocks.get_mut(self.stretches.len() / BLOCK) {
            Some(block) => *block = block.and(extent),
            None => self.blocks.push(extent),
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

    /// The stretches that overlap some episodes, each with the part of them that it holds.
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

    /// How many of the episodes up to `last` were worth less than `limit`.
    pub fn count_below(&self, last: u32, limit: f64) -> u32 {
        let starts = self.stretches.iter().step_by(BLOCK).map(|stretch| stretch.first);
        let ends = starts.clone().skip(1).map(|next| next - 1).chain([last]);
        let blocks = self.blocks.iter().zip(starts.zip(ends));
        let dipping = blocks.filter(|(block, (first, _))| block.least < limit && *first <= last);
        let is_below = |stretch: &Stretch| f64::from(stretch.expected < limit);
        dipping.map(|(_, (first, end))| self.sum(first..=end.min(last), &is_below) as u32).sum()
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
