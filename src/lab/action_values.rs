//! The values by which an agent chose this episode's actions.

use super::Moment;
use crate::learners::PlansFor;
use protomdp_core::agents::Optimism;
use protomdp_core::mdp::Outlook;

impl Moment<'_> {
    /// What the agent expects from a node, once it has planned that far back, if it says.
    pub fn value(&self, node: usize) -> Option<f64> {
        let plan = self.plan(self.layers().layer_of(node))?;
        self.has_values().then(|| plan.values[node])
    }

    /// Whether the agent says what it expects.
    pub fn has_values(&self) -> bool {
        self.agent.plans_for() != PlansFor::Unknown
    }

    /// The one prototype under which the plan values a layer, if it does not take the worst.
    pub fn trusted(&self, layer: usize) -> Option<usize> {
        // Overruled, safe-pooled takes a whole plan from its menu, and values it under the draw.
        self.pick(layer).filter(|_| self.belief().overruled.is_none() || self.pools())
    }

    /// A pair's Q in this episode's plan, for an agent that [has values](Self::has_values).
    pub fn q(&self, pair: usize) -> f64 {
        let (layers, prototypes) = (self.layers(), &self.instance.prototypes);
        let (layer, values) =
            (layers.layer_of(layers.node(pair)), &self.after.agent().current().values);
        if let Some(optimism) = self.belief().optimism {
            let (counts, now) = (self.before.counts(), self.bonus(optimism, pair));
            if counts.visits(pair) == 0 {
                return now;
            }
            let later = |q, edge| q + counts.frequency(pair, edge) * values[layers.next(edge)];
            return layers.edges(pair).fold(self.shifted_reward(optimism, pair) + now, later);
        }
        match (self.trusted(layer), self.candidates()) {
            (None, Some(left)) => {
                prototypes.q_over(Outlook::Worst, left.of(layer), layer, pair, values)
            }
            (k, _) => prototypes.q(k.unwrap_or(0), layer, pair, values),
        }
    }

    /// A pair's exploration bonus, which is infinite until it has been tried.
    pub fn bonus(&self, optimism: &Optimism, pair: usize) -> f64 {
        match self.before.counts().visits(pair) {
            0 => f64::INFINITY,
            visits => optimism.bonus(self.layers().layer_of(self.layers().node(pair)), visits),
        }
    }

    /// A tried pair's reward, which the agent has seen, measured from the least.
    pub fn shifted_reward(&self, optimism: &Optimism, pair: usize) -> f64 {
        self.instance.truth().reward(pair) - optimism.least
    }
}
