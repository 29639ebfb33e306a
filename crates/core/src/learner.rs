use crate::Problem;
use crate::agents::{Agent, Bounds, Certificate, Elimination};
use crate::mdp::{Counts, Environment, Move, Plan, Stream};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// Consecutive episodes that are all worth the same.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stretch {
    /// Its first episode.
    pub first: u32,
    /// The exact value of its policy under the truth.
    pub expected: f64,
    /// The regret of all episodes before it.
    pub regret_before: f64,
    /// The agent's bounds, if it has any.
    pub bounds: Option<Bounds>,
    /// Whether the floor overruled the agent's draw.
    pub overruled: bool,
}

impl Stretch {
    /// The regret up to and including `episode`.
    #[inline]
    pub fn regret(&self, episode: u32, optimal: f64) -> f64 {
        self.regret_before + f64::from(episode + 1 - self.first) * (optimal - self.expected)
    }
}

/// An agent at work in the true world. Stepping, playback and studies all run this one loop.
#[derive(Clone)]
pub struct Learner {
    agent: Box<dyn Agent>,
    truth: Arc<Environment>,
    optimal: f64,
    luck: Stream,
    counts: Counts,
    moves: Vec<Move>,
    /// The policy last played, valued under the truth.
    valued: Plan,
    stretch: Stretch,
    /// Whether the agent has bounds, which can change while its policy does not.
    is_certified: bool,
    episode: u32,
    policy_changed_at: u32,
}

impl Learner {
    /// Puts an agent, which has not yet played, into a run.
    pub fn new(problem: &Problem, agent: Box<dyn Agent>) -> Self {
        let (layers, truth) = (problem.layers(), problem.truth.clone());
        let mut valued = Plan::new(layers);
        let expected = valued.evaluate(layers, |_, pair, values| truth.q(pair, values));
        Self {
            is_certified: agent.belief().certificate.is_some(),
            agent,
            truth,
            optimal: problem.optimal,
            luck: problem.luck(),
            counts: Counts::new(layers),
            moves: vec![Move::default(); layers.depth()],
            valued,
            stretch: Stretch {
                first: 1,
                expected,
                regret_before: 0.0,
                bounds: None,
                overruled: false,
            },
            episode: 0,
            policy_changed_at: 0,
        }
    }

    /// Plays more episodes, without allocating.
    pub fn advance(&mut self, episodes: u32) {
        self.advance_with(episodes, &mut |_| {});
    }

    /// Plays more episodes, and calls `begin` as each [`Stretch`] begins.
    pub fn advance_with(&mut self, episodes: u32, begin: &mut dyn FnMut(&Stretch)) {
        for _ in 0..episodes {
            self.episode += 1;
            if (self.agent.plan(self.episode, &self.counts) || self.episode == 1) && self.score() {
                begin(&self.stretch);
            }
            self.truth.walk(&self.agent.current().policy, &mut self.luck, &mut self.moves);
            self.counts.record(&self.moves);
            self.agent.observe(&self.moves, &self.counts);
        }
    }

    /// Values the plan just made. Returns whether it begins a new stretch.
    fn score(&mut self) -> bool {
        let mut next = self.stretch;
        if let Some(value) = self.truth.revalue(&mut self.valued, &self.agent.current().policy) {
            next.expected = value;
            self.policy_changed_at = self.episode;
        }
        if self.is_certified {
            let belief = self.agent.belief();
            next.bounds = belief.certificate.map(|certificate| certificate.bounds());
            next.overruled = belief.overruled.is_some();
        }
        if next == self.stretch && self.episode > 1 {
            return false;
        }
        let regret_before = self.stretch.regret(self.episode - 1, self.optimal) + 0.0;
        self.stretch = Stretch { first: self.episode, regret_before, ..next };
        true
    }

    /// How many episodes have been played.
    pub fn episode(&self) -> u32 {
        self.episode
    }

    /// The agent, as the last episode left it.
    pub fn agent(&self) -> &dyn Agent {
        &*self.agent
    }

    /// The counts of all episodes played.
    pub fn counts(&self) -> &Counts {
        &self.counts
    }

    /// The moves of the last episode.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// The exact value of the last episode's policy under the truth.
    pub fn expected_reward(&self) -> f64 {
        self.stretch.expected
    }

    /// The sum, over the episodes played, of optimal value less expected reward.
    pub fn regret(&self) -> f64 {
        self.stretch.regret(self.episode, self.optimal)
    }

    /// The agent's survivors and bounds, if it keeps any.
    pub fn certificate(&self) -> Option<&Certificate> {
        self.agent.belief().certificate
    }

    /// The agent's drops so far, oldest first.
    pub fn drops(&self) -> &[Elimination] {
        self.certificate().map_or(&[], |certificate| certificate.candidates().drops())
    }

    /// Whether the last episode dropped a prototype, or changed the policy where that can matter.
    pub fn had_event(&self) -> bool {
        self.policy_changed_at == self.episode
            || self.drops().last().is_some_and(|drop| drop.episode == self.episode)
    }
}
