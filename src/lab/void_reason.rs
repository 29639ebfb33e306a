//! The one judge of whether a learner's guarantee can be relied on.

use super::Moment;
use crate::learners::AgentKind;
use crate::scenario::{Instance, Scenario};

/// Why a guarantee does not apply. The failure chance δ that it allows is not such a reason.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VoidReason {
    /// The data refuted every survivor of a layer.
    Misspecified {
        episode: u32,
        layer: usize,
    },
    TruthOutside,
    /// RPO-AAS's radius is below the paper's.
    NarrowRadius,
    /// The agent pools the layers, and no one prototype is true in all.
    TruthVaries,
}

impl VoidReason {
    /// The reasons that apply before an agent has moved.
    pub fn before_any_move(instance: &Instance, agent: AgentKind) -> impl Iterator<Item = Self> {
        let is_narrow = agent.description().tests_by_radius && instance.settings.radius_scale < 1.0;
        let varies = agent.pools_layers() && instance.truth_varies();
        let outside = instance.true_prototypes().is_none().then_some(Self::TruthOutside);
        let own = [is_narrow.then_some(Self::NarrowRadius), varies.then_some(Self::TruthVaries)];
        outside.into_iter().chain(own.into_iter().flatten())
    }
}

impl Moment<'_> {
    /// What voids the agent's guarantee, if it gives one, the gravest first.
    pub fn void_reasons(&self) -> Vec<VoidReason> {
        let Some(candidates) = self.candidates() else { return Vec::new() };
        let refuted = candidates.misspecified();
        let refuted = refuted.map(|(episode, layer)| VoidReason::Misspecified { episode, layer });
        refuted.into_iter().chain(VoidReason::before_any_move(self.instance, self.agent)).collect()
    }
}

impl Scenario {
    /// A warning if `safe-pooled` takes part in runs that may break its assumption.
    pub fn warning(&self) -> Option<&'static str> {
        let pools = self.lineup().iter().any(|agent| agent.pools_layers());
        (pools && self.truth_may_vary()).then_some(
            "safe-pooled assumes that one prototype is true in every layer. This scenario's truth \
             differs between layers, so its guarantee is void.",
        )
    }
}
