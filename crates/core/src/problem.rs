use crate::agents::{Radius, Settings, Setup};
use crate::mdp::{Environment, Layers, Prototypes, Purpose, Stream};
use std::sync::Arc;

/// What one run is played on: the prototypes, the true environment, and the random numbers.
#[derive(Clone, Debug)]
pub struct Problem {
    /// What the agents may know.
    pub prototypes: Arc<Prototypes>,
    /// What the agents must not know.
    pub truth: Arc<Environment>,
    /// The true prototype of each layer, unless the truth is outside the set.
    pub true_prototypes: Option<Vec<usize>>,
    /// T, δ and the agents' other parameters.
    pub settings: Settings,
    /// The seed of a study. Together with `run`, it decides every random number.
    pub seed: u64,
    /// Which run of the study this is, from 0.
    pub run: u32,
    /// The value of the best policy under the truth, which is [`Environment::optimal`].
    pub optimal: f64,
}

impl Problem {
    /// The states, unrolled in time.
    pub fn layers(&self) -> &Layers {
        self.prototypes.layers()
    }

    /// What an agent is told before its first episode.
    pub fn setup(&self) -> Setup {
        Setup {
            prototypes: self.prototypes.clone(),
            settings: self.settings,
            reward_range: self.truth.reward_range(),
            dice: Stream::new(self.seed, self.run, Purpose::Agent),
        }
    }

    /// The random numbers that decide each move's outcome. Every agent of the run gets the same.
    pub fn luck(&self) -> Stream {
        Stream::new(self.seed, self.run, Purpose::Moves)
    }

    /// RPO-AAS's radius after some visits to a pair of a layer.
    pub fn radius(&self, layer: usize, visits: u32) -> f64 {
        Radius::new(self.layers(), &self.settings).at(self.layers(), layer, visits)
    }

    /// The prototype that is true in every layer, if the truth was given as one.
    pub fn sole_truth(&self) -> Option<usize> {
        let all = self.true_prototypes.as_ref()?;
        all.iter().all(|&k| k == all[0]).then_some(all[0])
    }

    /// Whether no single prototype matches the truth in every layer, though each layer has one
    /// that does. That voids the guarantee of an agent that pools the layers' evidence.
    pub fn truth_varies(&self) -> bool {
        let Some(truth) = &self.true_prototypes else { return false };
        let (layers, prototypes) = (self.layers(), &self.prototypes);
        let is_true_in = |k: usize, layer: usize| {
            layers.layer_pairs(layer).all(|pair| {
                prototypes.agree(pair, k, truth[layer])
                    && prototypes.reward(layer, pair, k)
                        == prototypes.reward(layer, pair, truth[layer])
            })
        };
        let is_true = |k| (0..truth.len()).all(|l| truth[l] == k || is_true_in(k, l));
        !is_true(truth[0]) && !(0..prototypes.count()).any(is_true)
    }
}
