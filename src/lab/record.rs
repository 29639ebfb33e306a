use super::{History, Learner};
use crate::agents::AgentId;
use crate::scenario::{Instance, Scenario};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

/// All that a study needs of one run.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RunRecord {
    run: u32,
    pub(super) optimal: f64,
    pub(super) floor: f64,
    pub(super) delta: f64,
    /// Whose each history is, as a place in [`AgentId::ALL`].
    agents: Vec<u8>,
    histories: Vec<History>,
}

impl RunRecord {
    /// Plays run `run` of a scenario to its end, with every agent.
    pub fn play(scenario: &Scenario, run: u32) -> Self {
        Self::of(&scenario.instance(run), scenario.lineup(), run)
    }

    /// Plays an instance to its end, as the `run`th of whatever it is added to.
    pub(super) fn of(instance: &Instance, agents: &[AgentId], run: u32) -> Self {
        let histories = agents.iter().map(|&id| {
            let mut history = History::default();
            let mut learner = Learner::new(instance, instance.agent(id));
            learner.advance_with(instance.settings.episodes, &mut |stretch| history.push(stretch));
            history
        });
        let (optimal, floor) = (instance.optimal(), instance.prototypes.floor());
        let (delta, histories) = (instance.settings.delta, histories.collect());
        let agents = agents.iter().map(|&agent| agent as u8).collect();
        Self { run, optimal, floor, delta, agents, histories }
    }

    /// An agent's episodes, if it took part.
    pub(super) fn history(&self, agent: AgentId) -> Option<&History> {
        Some(&self.histories[self.agents.iter().position(|&own| own == agent as u8)?])
    }
}

/// Hands on runs in order of number, however they arrive.
#[derive(Clone, Debug, Default)]
pub(super) struct InOrder {
    /// How many it has handed on.
    pub taken: u32,
    /// Runs that arrived ahead of their turn; the front is the next.
    waiting: VecDeque<Option<RunRecord>>,
}

impl InOrder {
    pub fn push(&mut self, record: RunRecord) {
        let Some(place) = record.run.checked_sub(self.taken).map(|p| p as usize) else { return };
        self.waiting.resize_with(self.waiting.len().max(place + 1), || None);
        self.waiting[place] = Some(record);
    }

    pub fn pop(&mut self) -> Option<RunRecord> {
        let record = self.waiting.front_mut()?.take()?;
        self.waiting.pop_front();
        self.taken += 1;
        Some(record)
    }
}
