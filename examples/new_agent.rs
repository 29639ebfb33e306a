//! Adds an agent of one's own, and compares it with the built-in ones.
//!
//! The agent is certainty-equivalent: it plans for the posterior mean of the prototypes.
//! Run it with `cargo run --release --example new_agent`.

use protomdp::mdp::{Counts, Move, Plan, Prototypes};
use protomdp::{Agent, AgentKind, Instance, Learner, Scenario, ScenarioError, Tally};
use std::sync::Arc;

#[derive(Clone)]
struct PosteriorMean {
    prototypes: Arc<Prototypes>,
    /// By layer, then prototype.
    posterior: Vec<Vec<f64>>,
    plan: Plan,
}

impl PosteriorMean {
    fn new(prototypes: &Arc<Prototypes>) -> Self {
        let (layers, count) = (prototypes.layers(), prototypes.count());
        Self {
            prototypes: prototypes.clone(),
            posterior: vec![vec![1.0 / count as f64; count]; layers.depth()],
            plan: Plan::new(layers),
        }
    }
}

impl Agent for PosteriorMean {
    fn plan(&mut self, _episode: u32, _counts: &Counts) -> bool {
        self.plan.induct(self.prototypes.layers(), |layer, pair, values| {
            let weights = self.posterior[layer].iter().enumerate();
            weights.map(|(k, weight)| weight * self.prototypes.q(k, layer, pair, values)).sum()
        });
        true
    }

    fn current(&self) -> &Plan {
        &self.plan
    }

    fn observe(&mut self, moves: &[Move], _counts: &Counts) {
        for (step, weights) in moves.iter().zip(&mut self.posterior) {
            let chance = |k| self.prototypes.probability(step.pair(), step.edge(), k);
            let evidence: f64 =
                weights.iter().enumerate().map(|(k, weight)| weight * chance(k)).sum();
            // A move that no prototype explains says nothing about which is best.
            if evidence > 0.0 {
                weights
                    .iter_mut()
                    .enumerate()
                    .for_each(|(k, weight)| *weight *= chance(k) / evidence);
            }
        }
    }
}

fn report(name: &str, scenario: &Scenario, build: impl Fn(&Instance) -> Box<dyn Agent>) {
    let mut regret = Tally::default();
    for run in 0..scenario.runs() {
        let instance = scenario.instance(run);
        let mut learner = Learner::new(&instance, build(&instance));
        learner.advance(scenario.settings().episodes);
        regret.add(learner.regret());
    }
    println!("{name:16} regret {:6.0} ± {:.0}", regret.mean, regret.margin().unwrap_or(f64::NAN));
}

fn main() -> Result<(), ScenarioError> {
    let scenario = Scenario::preset("random-4")?;
    for id in AgentKind::ALL {
        report(id.name(), &scenario, |instance| instance.agent(id));
    }
    report("posterior mean", &scenario, |instance| {
        Box::new(PosteriorMean::new(instance.prototypes()))
    });
    Ok(())
}
