use super::answer::read_policy;
use super::{Answer, Briefing, Check, SeenMove};
use crate::learners::AgentKind;
use crate::scenario::Instance;
use protomdp_core::agents::Recording;
use protomdp_core::mdp::{Move, Policy, Stream};
use std::sync::Arc;

/// Stands between one run and the reader's learner. It takes a policy for each episode, and gives
/// back moves.
pub struct Referee {
    instance: Instance,
    /// The learner's own random numbers, the first of which is its seed.
    dice: Stream,
    seed: u32,
    policy: Policy,
    played: u32,
    task: Task,
}

enum Task {
    Race(Race),
    Check(Box<Check>),
}

/// The learner walks by its own policies, on the luck that every agent of the run has.
struct Race {
    luck: Stream,
    moves: Vec<Move>,
    previous: Policy,
    recording: Recording,
}

impl Referee {
    /// For a race, or else for a check against an agent.
    pub fn new(instance: Instance, against: Option<AgentKind>) -> Self {
        let (policy, mut dice) = (Policy::lowest(instance.layers()), instance.agent_dice());
        let task = match against {
            Some(agent) => Task::Check(Box::new(Check::new(&instance, agent))),
            None => Task::Race(Race {
                luck: instance.luck(),
                moves: vec![Move::default(); instance.layers().depth()],
                previous: policy.clone(),
                recording: Recording::default(),
            }),
        };
        Self { seed: dice.below(1 << 31) as u32, dice, instance, policy, played: 0, task }
    }

    pub fn briefing(&self) -> Briefing {
        let has_reward_range = self.check().is_some_and(|it| it.agent == AgentKind::Ucbvi);
        Briefing::new(&self.instance.setup(), &self.instance.world, self.seed, has_reward_range)
    }

    /// The learner's next random number, from 0 up to 1.
    pub fn random(&mut self) -> f64 {
        self.dice.uniform()
    }

    /// The episode to plan next, unless the run is over or the check has found a difference.
    pub fn next_episode(&self) -> Option<u32> {
        let has_differed = self.check().is_some_and(|check| check.difference.is_some());
        (self.played < self.instance.settings.episodes && !has_differed).then_some(self.played + 1)
    }

    /// Takes the next episode's policy. Gives the moves to observe, or what is wrong with it.
    pub fn play(&mut self, answer: &impl Answer) -> Result<Vec<SeenMove>, String> {
        read_policy(&self.instance.world, answer, &mut self.policy)?;
        self.played += 1;
        let moves = match &mut self.task {
            Task::Race(Race { luck, moves, previous, recording }) => {
                recording.push(previous, &self.policy);
                previous.copy_from(&self.policy);
                self.instance.truth().walk(&self.policy, luck, moves);
                moves
            }
            Task::Check(check) => check.compare(&self.policy),
        };
        Ok(SeenMove::all(self.instance.layers(), moves))
    }

    /// The check so far, if this is one.
    pub fn check(&self) -> Option<&Check> {
        match &self.task {
            Task::Check(check) => Some(check),
            Task::Race(_) => None,
        }
    }

    /// The run, with the policies of a race in it, so that [`AgentKind::Yours`] can play it.
    pub fn into_instance(mut self) -> Instance {
        if let Task::Race(race) = self.task {
            self.instance.yours = Some(Arc::new(race.recording));
        }
        self.instance
    }
}
