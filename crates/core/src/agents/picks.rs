use crate::mdp::{Plan, Prototypes};

/// One prototype for each layer, and the plan that is best if they are true.
#[derive(Clone)]
pub struct Picks {
    pub model: Box<[u32]>,
    pub plan: Plan,
    /// The last layer whose plan is out of date.
    stale: Option<usize>,
}

impl Picks {
    pub fn new(prototypes: &Prototypes) -> Self {
        let depth = prototypes.layers().depth();
        Self {
            model: vec![0; depth].into(),
            plan: Plan::new(prototypes.layers()),
            stale: Some(depth - 1),
        }
    }

    #[inline(always)]
    pub fn set(&mut self, prototypes: &Prototypes, layer: usize, pick: u32) {
        if std::mem::replace(&mut self.model[layer], pick) != pick && prototypes.differ_in(layer) {
            self.stale = self.stale.max(Some(layer));
        }
    }

    /// Backward induction over the layers that need it. Returns whether any did.
    #[inline(always)]
    pub fn replan(&mut self, prototypes: &Prototypes) -> bool {
        let Some(last) = self.stale.take() else { return false };
        let q = |l, pair, values: &_| prototypes.q(self.model[l] as usize, l, pair, values);
        self.plan.reinduct(prototypes.layers(), last, q);
        true
    }
}
