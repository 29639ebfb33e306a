//! Adds an agent of one's own, and compares it with the built-in ones.
//!
//! The agent is certainty-equivalent: it plans for the posterior mean of the prototypes.
//! Run it with `cargo run --release --example new_agent`.

use protomdp::mdp::{Counts, Move, Plan, Prototypes};
use protomdp::{Agent, AgentKind, Entrant, Scenario, ScenarioError, Setup, Study};
use std::sync::Arc;

#[derive(Clone)]
struct PosteriorMean {
    prototypes: Arc<Prototypes>,
    /// By layer, then prototype.
    posterior: Vec<Vec<f64>>,
    plan: Plan,
}

impl PosteriorMean {
    fn new(Setup { prototypes, .. }: Setup) -> Self {
        let (layers, count) = (prototypes.layers(), prototypes.count());
        Self {
            posterior: vec![vec![1.0 / count as f64; count]; layers.depth()],
            plan: Plan::new(layers),
            prototypes,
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

fn main() -> Result<(), ScenarioError> {
    let scenario = Scenario::preset("random-4")?;
    let mut entrants = AgentKind::ALL.map(Entrant::from).to_vec();
    entrants.push(Entrant::new("posterior-mean", PosteriorMean::new));

    let mut study = Study::new(&entrants, scenario.settings().episodes);
    for run in 0..scenario.runs() {
        study.add(study.play(&scenario, run));
    }
    for entrant in entrants {
        let regret = study.final_regret(entrant.clone()).expect("it took part");
        let margin = regret.margin().unwrap_or(f64::NAN);
        println!("{:16} regret {:6.0} ± {margin:.0}", entrant.id(), regret.mean);
    }
    Ok(())
}
