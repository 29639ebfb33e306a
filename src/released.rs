//! What exists only so that programs written for version 0.1 still compile: its closed list of
//! five agents. Nothing else in the crate should need to name it.

use crate::agents::AgentKind;
use crate::scenario::Scenario;
use serde::{Serialize, Serializer};

/// The five agents of version 0.1, a list that will not grow. [`AgentKind`] has every agent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AgentId {
    /// See [`AgentKind::RpoAas`].
    RpoAas,
    /// See [`AgentKind::NrpoNpc`].
    NrpoNpc,
    /// See [`AgentKind::NrpoNpc2`].
    NrpoNpc2,
    /// See [`AgentKind::Ucbvi`].
    Ucbvi,
    /// See [`AgentKind::SafePs`].
    SafePs,
}

impl AgentId {
    /// All five.
    pub const ALL: [Self; 5] =
        [Self::RpoAas, Self::NrpoNpc, Self::NrpoNpc2, Self::Ucbvi, Self::SafePs];

    /// The paper's four.
    pub const PAPER: [Self; 4] = [Self::RpoAas, Self::NrpoNpc, Self::NrpoNpc2, Self::Ucbvi];

    /// Its name in scenarios and outputs.
    pub fn id(self) -> &'static str {
        AgentKind::from(self).id()
    }

    /// Its name for readers.
    pub fn name(self) -> &'static str {
        AgentKind::from(self).name()
    }

    /// What it does, in a few words.
    pub fn motto(self) -> &'static str {
        AgentKind::from(self).motto()
    }

    /// The one of the five with this [`id`](Self::id).
    pub fn parse(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|agent| agent.id() == id)
    }
}

impl From<AgentId> for AgentKind {
    fn from(agent: AgentId) -> Self {
        Self::ALL[agent as usize]
    }
}

impl Serialize for AgentId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.id())
    }
}

/// A scenario's agents, and beside them those that [`Scenario::agents`] can lend out.
#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
pub(crate) struct Lineup {
    pub all: Vec<AgentKind>,
    #[serde(skip)]
    released: Vec<AgentId>,
}

impl From<Vec<AgentKind>> for Lineup {
    fn from(all: Vec<AgentKind>) -> Self {
        Self { released: all.iter().filter_map(|agent| AgentId::parse(agent.id())).collect(), all }
    }
}

impl Scenario {
    /// Those of its [`lineup`](Self::lineup) that an [`AgentId`] can name. It leaves out
    /// `safe-pooled`, so new programs should use the lineup.
    pub fn agents(&self) -> &[AgentId] {
        &self.agents.released
    }
}
