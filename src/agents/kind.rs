use super::{Agent, Scope, Settings, nrpo_npc, nrpo_npc2, rpo_aas, safe_pooled, safe_ps, ucbvi};
use crate::mdp::{Prototypes, Stream};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The agents that come with the crate. Later versions may add to them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum AgentKind {
    /// The paper's robust learner.
    RpoAas,
    /// Plans for the prototype nearest at the most-visited pair.
    NrpoNpc,
    /// Plans for the prototype nearest over all visited pairs.
    NrpoNpc2,
    /// Optimism, with no prototypes.
    Ucbvi,
    /// Safe posterior sampling: this project's extension, not the paper's.
    SafePs,
    /// The same where one prototype is true in every layer: also this project's own.
    SafePooled,
}

impl AgentKind {
    /// Every agent. The length grows with them, so do not write it into a type.
    pub const ALL: [Self; 6] =
        [Self::RpoAas, Self::NrpoNpc, Self::NrpoNpc2, Self::Ucbvi, Self::SafePs, Self::SafePooled];

    /// The paper's four.
    pub const PAPER: [Self; 4] = [Self::RpoAas, Self::NrpoNpc, Self::NrpoNpc2, Self::Ucbvi];

    /// Its name in scenarios and outputs.
    pub fn id(self) -> &'static str {
        ["rpo-aas", "nrpo-npc", "nrpo-npc2", "ucbvi", "safe-ps", "safe-pooled"][self as usize]
    }

    /// Its name for readers.
    pub fn name(self) -> &'static str {
        ["RPO-AAS", "NRPO-NPC", "NRPO-NPC2", "UCBVI", "safe-ps (ours)", "safe-pooled (ours)"]
            [self as usize]
    }

    /// Its name in plain words.
    pub fn plain_name(self) -> &'static str {
        ["Cautious", "Greedy", "Greedy 2", "From scratch", "Safe sampler", "Safe pooled"]
            [self as usize]
    }

    /// Whether it is this project's own, and not in the paper.
    pub fn is_ours(self) -> bool {
        !Self::PAPER.contains(&self)
    }

    /// What it does, in a few words.
    pub fn motto(self) -> &'static str {
        match self {
            Self::RpoAas => "plans for the worst",
            Self::NrpoNpc => "trusts the nearest",
            Self::NrpoNpc2 => "nearest on all pairs",
            Self::Ucbvi => "uses no prototypes",
            Self::SafePs | Self::SafePooled => "not in the paper",
        }
    }

    /// The agent with this [`id`](Self::id).
    pub fn parse(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|agent| agent.id() == id)
    }

    /// The [scope](super::Belief::scope) that its beliefs will have.
    pub(crate) fn scope(self) -> Scope {
        if self == Self::SafePooled { Scope::Pooled } else { Scope::Layer }
    }

    /// A fresh agent. Only UCBVI is told `reward_range`, and only ours use `dice`.
    pub(crate) fn build(
        self,
        prototypes: &Arc<Prototypes>,
        settings: &Settings,
        reward_range: (f64, f64),
        dice: Stream,
    ) -> Box<dyn Agent> {
        let prototypes = prototypes.clone();
        match self {
            Self::RpoAas => Box::new(rpo_aas::RpoAas::new(prototypes, settings)),
            Self::NrpoNpc => Box::new(nrpo_npc::NrpoNpc::new(prototypes)),
            Self::NrpoNpc2 => Box::new(nrpo_npc2::NrpoNpc2::new(prototypes)),
            Self::Ucbvi => {
                let layers = prototypes.layers().clone();
                Box::new(ucbvi::Ucbvi::new(layers, reward_range, settings.bonus_scale))
            }
            Self::SafePs => Box::new(safe_ps::SafePs::new(prototypes, settings, dice)),
            Self::SafePooled => Box::new(safe_pooled::SafePooled::new(prototypes, settings, dice)),
        }
    }
}
