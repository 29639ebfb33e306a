//! A learner that runs elsewhere cannot be cloned or wound back. So its policies are recorded once,
//! and played back on the same luck, which gives the same moves.

use super::{Agent, Setup};
use crate::mdp::{Counts, Layers, Plan, Policy};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The policy of each episode, as its changes from the last. The first changes [`Policy::lowest`].
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Recording {
    /// The pairs that are newly taken, episode after episode.
    changes: Vec<u32>,
    /// How many of them each episode has.
    counts: Vec<u32>,
}

impl Recording {
    /// Adds an episode.
    pub fn push(&mut self, previous: &Policy, policy: &Policy) {
        let before = self.changes.len();
        let pairs = policy.pairs().iter().zip(previous.pairs());
        self.changes.extend(pairs.filter(|(new, old)| new != old).map(|(&new, _)| new));
        self.counts.push((self.changes.len() - before) as u32);
    }

    /// Whether it can be played back for a whole run.
    pub fn fits(&self, layers: &Layers, episodes: u32) -> bool {
        let total: u64 = self.counts.iter().copied().map(u64::from).sum();
        (self.counts.len(), total) == (episodes as usize, self.changes.len() as u64)
            && self.changes.iter().all(|&pair| (pair as usize) < layers.pair_count())
    }
}

/// Plays a [`Recording`] back, and then keeps its last policy. Its plan has no values.
#[derive(Clone)]
pub struct Replay {
    layers: Arc<Layers>,
    recording: Arc<Recording>,
    plan: Plan,
    /// How many of the changes have been made.
    made: usize,
}

impl Replay {
    /// Before the first episode.
    pub fn new(setup: Setup, recording: Arc<Recording>) -> Self {
        let layers = setup.prototypes.layers().clone();
        Self { plan: Plan::new(&layers), layers, recording, made: 0 }
    }
}

impl Agent for Replay {
    fn plan(&mut self, episode: u32, _counts: &Counts) -> bool {
        let count = self.recording.counts.get(episode as usize - 1).map_or(0, |&n| n as usize);
        for &pair in &self.recording.changes[self.made..][..count] {
            self.plan.policy.set(self.layers.node(pair as usize), pair as usize);
        }
        self.made += count;
        count > 0
    }

    fn current(&self) -> &Plan {
        &self.plan
    }
}
