//! The learners, one to a file.
//!
//! An agent is built from a [`Setup`] and sees its own [`Counts`] and [`Move`]s. Nothing
//! here names the environment, so none can look at the truth.

mod batches;
mod candidates;
mod certificate;
mod likelihoods;
mod most_visited;
mod nrpo_npc;
mod nrpo_npc2;
mod picks;
mod policy_menu;
mod radius;
mod replay;
mod rpo_aas;
mod safe_pooled;
mod safe_ps;
mod shortcuts;
mod ucbvi;

pub use candidates::{Candidates, Elimination, Scope};
pub use certificate::{Bounds, Certificate};
pub use likelihoods::Likelihoods;
pub use nrpo_npc::NrpoNpc;
pub use nrpo_npc2::NrpoNpc2;
pub use policy_menu::{Oversize, PolicyMenu};
pub use radius::Radius;
pub use replay::{Recording, Replay};
pub use rpo_aas::RpoAas;
pub use safe_pooled::SafePooled;
pub use safe_ps::SafePs;
pub use ucbvi::{Optimism, Ucbvi};

use crate::mdp::{Counts, Move, Plan, Prototypes, Stream};
use serde::Serialize;
use std::sync::Arc;

/// A learner. Each episode it plans, is walked through the world, and observes the moves.
pub trait Agent: dyn_clone::DynClone + Send {
    /// Plans episode `episode` (from 1) from the counts of the episodes before it.
    /// Returns whether the policy or the bounds may have changed.
    fn plan(&mut self, episode: u32, counts: &Counts) -> bool;

    /// The policy to play, with the values that chose it.
    fn current(&self) -> &Plan;

    /// Learns from an episode, whose moves are already in `counts`.
    fn observe(&mut self, _moves: &[Move], _counts: &Counts) {}

    /// What the agent can show of its reasoning.
    fn belief(&self) -> Belief<'_> {
        Belief::default()
    }
}

dyn_clone::clone_trait_object!(Agent);

/// An agent's reasoning. A field is `None` if it does not apply.
#[derive(Clone, Copy, Default)]
pub struct Belief<'a> {
    /// The surviving prototypes and the bounds that they give.
    pub certificate: Option<&'a Certificate>,
    /// The prototype picked or drawn in each layer.
    pub model: Option<&'a [u32]>,
    /// Likelihoods, K to a layer or, if the [scope](Self::scope) is pooled, K in all. Each is a
    /// share of the greatest among its K.
    pub likelihoods: Option<&'a [f64]>,
    /// Set when the drawn policy was refused for falling below the floor: its worst-case value.
    pub overruled: Option<f64>,
    /// The exploration bonus.
    pub optimism: Option<&'a Optimism>,
}

impl Belief<'_> {
    /// Whether its survivors, likelihoods and draw are each layer's own, or shared by all.
    pub fn scope(&self) -> Scope {
        self.certificate.map_or(Scope::Layer, |certificate| certificate.candidates.scope())
    }
}

/// The numbers that tune the agents.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Settings {
    /// The episodes in a run: the paper's T.
    pub episodes: u32,
    /// The chance of failure that the guarantees allow.
    pub delta: f64,
    /// A factor on RPO-AAS's radius. Below 1 its guarantee no longer applies.
    pub radius_scale: f64,
    /// A factor on UCBVI's 1/√N bonus.
    pub bonus_scale: f64,
    /// Freeze the sets and the policy once the bounds are this close.
    pub early_stop: Option<f64>,
}

/// All that an agent is told before its first episode.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Setup {
    /// The candidate models, and the layers that they describe.
    pub prototypes: Arc<Prototypes>,
    /// T, δ and the other parameters.
    pub settings: Settings,
    /// The least and the greatest true reward. Of the built-in agents, only UCBVI reads it.
    pub reward_range: (f64, f64),
    /// Random numbers for the agent's own draws, independent of the world's.
    pub dice: Stream,
}
