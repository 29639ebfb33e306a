use super::{History, Participant};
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
    /// By the agent's id.
    histories: Vec<(String, History)>,
}

impl RunRecord {
    /// Plays run `run` of a scenario to its end, with every agent.
    pub fn play(scenario: &Scenario, run: u32) -> Self {
        Self::of(&scenario.instance(run), scenario.lineup(), run)
    }

    /// Plays an instance to its end, and numbers the record `run`.
    pub(crate) fn of<P: Participant>(instance: &Instance, agents: &[P], run: u32) -> Self {
        let history =
            |agent: &P| History::of(instance, agent.clone(), instance.settings.episodes).0;
        Self {
            run,
            optimal: instance.optimal(),
            floor: instance.prototypes.floor(),
            delta: instance.settings.delta,
            histories: agents.iter().map(|agent| (agent.id().into(), history(agent))).collect(),
        }
    }

    /// The episodes of the agent with this id, if it took part.
    pub(super) fn history(&self, id: &str) -> Option<&History> {
        self.histories.iter().find(|(own, _)| own == id).map(|(_, history)| history)
    }
}

/// A reorder buffer: it yields runs in order of number, however they arrive.
#[derive(Clone, Debug, Default)]
pub struct InOrder {
    /// How many runs have been popped.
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
