//! The built-in learners. Each has its algorithm in `protomdp-core`, and a file here with all else
//! that the page and the command line know of it.

mod description;
mod nrpo_npc;
mod nrpo_npc2;
mod rpo_aas;
mod safe_pooled;
mod safe_ps;
mod ucbvi;
mod yours;

pub use description::{Colours, Description, EvidenceUsed, Messages, PlansFor};

use crate::words::{Terms, Words};
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// Makes [`AgentKind`] from a list of `Variant = "id" in module`.
macro_rules! register {
    ($($(#[$doc:meta])* $variant:ident = $id:literal in $module:ident,)*) => {
        /// The agents that come with the crate. Later versions may add to them.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, tsify::Tsify)]
        #[non_exhaustive]
        pub enum AgentKind {
            $($(#[$doc])* #[serde(rename = $id)] $variant,)*
            /// The reader's own, on the page and the command line. No scenario lists it.
            #[doc(hidden)]
            #[serde(rename = "yours")]
            Yours,
        }

        impl AgentKind {
            /// Every built-in agent. The length grows with them, so do not write it into a type.
            pub const ALL: [Self; [$($id),*].len()] = [$(Self::$variant),*];

            /// Its name in scenarios and outputs.
            pub fn id(self) -> &'static str {
                match self {
                    $(Self::$variant => $id,)*
                    Self::Yours => "yours",
                }
            }

            pub(crate) fn description(self) -> &'static Description {
                match self {
                    $(Self::$variant => &$module::DESCRIPTION,)*
                    Self::Yours => &yours::DESCRIPTION,
                }
            }
        }
    };
}

register! {
    /// The paper's robust learner.
    RpoAas = "rpo-aas" in rpo_aas,
    /// Plans for the prototype nearest at the most-visited pair.
    NrpoNpc = "nrpo-npc" in nrpo_npc,
    /// Plans for the prototype nearest over all visited pairs.
    NrpoNpc2 = "nrpo-npc2" in nrpo_npc2,
    /// Optimism, with no prototypes.
    Ucbvi = "ucbvi" in ucbvi,
    /// Safe posterior sampling: this project's extension, not the paper's.
    SafePs = "safe-ps" in safe_ps,
    /// Safe posterior sampling, if one prototype is true in every layer: this project's own.
    SafePooled = "safe-pooled" in safe_pooled,
}

impl AgentKind {
    /// The paper's four.
    pub const PAPER: [Self; 4] = [Self::RpoAas, Self::NrpoNpc, Self::NrpoNpc2, Self::Ucbvi];

    /// Its name for readers.
    pub fn name(self) -> &'static str {
        self.description().name
    }

    /// Its name in plain words.
    pub fn plain_name(self) -> &'static str {
        static NAMES: LazyLock<Vec<String>> = LazyLock::new(|| {
            AgentKind::shown().map(|agent| Words::english(Terms::Plain).learner(agent)).collect()
        });
        &NAMES[self as usize]
    }

    /// Whether it is this project's own, and not in the paper.
    pub fn is_ours(self) -> bool {
        !Self::PAPER.contains(&self) && self != Self::Yours
    }

    /// What it does, in a few words.
    pub fn motto(self) -> &'static str {
        self.description().motto
    }

    /// The agent with this [`id`](Self::id).
    pub fn parse(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|agent| agent.id() == id)
    }

    /// Every agent that a picture can show, in order of declaration.
    pub(crate) fn shown() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().chain([Self::Yours])
    }

    pub(crate) fn messages(self) -> &'static Messages {
        &self.description().messages
    }

    pub(crate) fn plans_for(self) -> PlansFor {
        self.description().plans_for
    }

    /// Whether it is known to plan for prototypes.
    pub(crate) fn uses_prototypes(self) -> bool {
        !matches!(self.plans_for(), PlansFor::OwnEstimates | PlansFor::Unknown)
    }

    pub(crate) fn pools_layers(self) -> bool {
        self.description().evidence == EvidenceUsed::AllLayersPooled
    }
}
