use super::{Candidates, Scope};
use crate::mdp::{Outlook, Plan, Prototypes, rounding};

/// While the truth survives, `lower` ≤ expected reward ≤ optimal ≤ `upper`.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Bounds {
    /// The worst case, over the survivors, of the policy played.
    pub lower: f64,
    /// The best case, over the survivors, of the best policy.
    pub upper: f64,
}

/// The survivors, and what they prove. Every guaranteed agent keeps one.
#[derive(Clone, Debug)]
pub struct Certificate {
    pub(super) candidates: Candidates,
    pub(super) robust: Plan,
    pub(super) robust_value: f64,
    optimistic: Plan,
    pub(super) bounds: Bounds,
    early_stop: Option<f64>,
    met_at: Option<u32>,
    stopped_at: Option<u32>,
}

impl Certificate {
    pub(super) fn new(prototypes: &Prototypes, scope: Scope, early_stop: Option<f64>) -> Self {
        let layers = prototypes.layers();
        Self {
            candidates: Candidates::all(scope, layers.depth(), prototypes.count()),
            robust: Plan::new(layers),
            robust_value: f64::NEG_INFINITY,
            optimistic: Plan::new(layers),
            bounds: Bounds { lower: f64::NEG_INFINITY, upper: f64::INFINITY },
            early_stop,
            met_at: None,
            stopped_at: None,
        }
    }

    /// The surviving prototypes.
    pub fn candidates(&self) -> &Candidates {
        &self.candidates
    }

    /// The bounds for the episode last planned.
    #[inline]
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The first episode in which the bounds met, certifying its policy as optimal.
    pub fn met_at(&self) -> Option<u32> {
        self.met_at
    }

    /// The episode in which `early_stop` froze the agent.
    #[inline]
    pub fn stopped_at(&self) -> Option<u32> {
        self.stopped_at
    }

    /// Finds the robust policy and the upper bound for the current survivors, which have not
    /// changed after layer `last`.
    pub(super) fn replan(&mut self, prototypes: &Prototypes, last: usize) {
        let survivors = |layer| self.candidates.of(layer);
        self.robust_value = prototypes.replan(&mut self.robust, last, Outlook::Worst, survivors);
        self.bounds.upper = prototypes.replan(&mut self.optimistic, last, Outlook::Best, survivors);
    }

    /// Records the worst case of the policy about to be played, and stops early if it may.
    pub(super) fn certify(&mut self, episode: u32, lower: f64) {
        self.bounds.lower = lower;
        let gap = self.bounds.upper - lower - rounding(lower);
        if gap <= 0.0 {
            self.met_at.get_or_insert(episode);
        }
        if self.early_stop.is_some_and(|epsilon| gap <= epsilon) {
            self.stopped_at = Some(episode);
        }
    }
}
