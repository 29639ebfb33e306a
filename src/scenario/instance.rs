use super::Scenario;
use crate::learners::AgentKind;
use crate::words::{Terms, Words};
use crate::worlds::{Truth, World};
use protomdp_core::Problem;
use protomdp_core::agents::{Agent, Recording, Replay};
use protomdp_core::grid::Success;
use protomdp_core::mdp::{Environment, Layers, Prototypes, Purpose, Stream};
use std::ops::Deref;
use std::sync::Arc;

/// One run of a scenario, with its prototypes and its truth drawn: a [`Problem`], to which it
/// dereferences, and the world that names its parts.
#[derive(Clone, Debug)]
pub struct Instance {
    problem: Problem,
    pub(crate) world: World,
    /// Each prototype's chances, and each layer's true ones, if the world's prototypes have any.
    pub(crate) success: Vec<Success>,
    pub(crate) true_success: Vec<Success>,
    /// The name of the file that holds the truth, if one does.
    truth_file: String,
    /// The policies that the reader's own learner has played in this run, if it has.
    pub(crate) yours: Option<Arc<Recording>>,
}

impl Deref for Instance {
    type Target = Problem;

    fn deref(&self) -> &Problem {
        &self.problem
    }
}

impl Scenario {
    /// The truth that its runs assume, for a caption.
    pub fn truth_name(&self) -> String {
        self.truth_in(Words::english(Terms::Plain))
    }

    pub(crate) fn truth_in(&self, words: Words) -> String {
        let words = words.about(&self.world);
        match self.truth {
            Truth::Drawn if self.redraw => say!(words, "truth-drawn"),
            Truth::DrawnPerLayer if self.redraw => say!(words, "truth-drawn-by-layer"),
            _ => self.instance(0).truth_in(words),
        }
    }

    /// Whether [`Instance::truth_varies`] may hold in some run.
    pub(crate) fn truth_may_vary(&self) -> bool {
        match self.truth {
            Truth::DrawnPerLayer if self.redraw => {
                self.world.prototype_count() > 1 && self.world.layers().depth() > 1
            }
            Truth::DrawnPerLayer | Truth::PerLayer { .. } => self.instance(0).truth_varies(),
            _ => false,
        }
    }

    /// Run number `run`, from 0. It depends on no other run.
    pub fn instance(&self, run: u32) -> Instance {
        self.drawn(if self.redraw { run } else { 0 }, run)
    }

    /// The prototypes and the truth of draw number `draw`, with the luck of run number `run`.
    pub(crate) fn drawn(&self, draw: u32, run: u32) -> Instance {
        let dice = |purpose| Stream::new(self.seed, draw, purpose);
        let layers = self.world.layers();
        let (count, depth) = (self.world.prototype_count(), layers.depth());
        let mut truth_dice = dice(Purpose::Truth);
        let true_prototypes = match &self.truth {
            Truth::Drawn => Some(vec![truth_dice.below(count); depth]),
            Truth::DrawnPerLayer => Some((0..depth).map(|_| truth_dice.below(count)).collect()),
            Truth::Prototype { index } => Some(vec![*index; depth]),
            Truth::PerLayer { indices } => Some(indices.clone()),
            Truth::OutsideChances { .. }
            | Truth::OutsideChance { .. }
            | Truth::OutsideFile { .. } => None,
        };
        let picks = true_prototypes.as_deref().unwrap_or_default();
        let (prototypes, success) = self.world.draw_prototypes(&mut dice(Purpose::Prototypes));
        let truth = self.world.outside_truth(&self.truth).unwrap_or_else(|| {
            Arc::new(Environment::new(layers.clone(), prototypes.kernels(), &|layer| picks[layer]))
        });
        let true_success = match self.truth {
            Truth::OutsideChances { success } => vec![success; depth],
            Truth::OutsideChance { success } => vec![[success; 2]; depth],
            _ => picks.iter().filter_map(|&k| success.get(k).copied()).collect(),
        };
        let truth_file = match &self.truth {
            Truth::OutsideFile { file } => file.name.clone(),
            _ => String::new(),
        };
        let (settings, seed, optimal) = (self.settings, self.seed, truth.optimal());
        let problem = Problem { prototypes, truth, true_prototypes, settings, seed, run, optimal };
        Instance {
            problem,
            world: self.world.clone(),
            success,
            true_success,
            truth_file,
            yours: None,
        }
    }
}

impl Instance {
    /// The prototypes, which the agents may know.
    pub fn prototypes(&self) -> &Arc<Prototypes> {
        &self.prototypes
    }

    /// The true environment, which the agents must not know.
    pub fn truth(&self) -> &Environment {
        &self.truth
    }

    /// The true prototype of each layer, unless the truth is outside the set.
    pub fn true_prototypes(&self) -> Option<&[usize]> {
        self.true_prototypes.as_deref()
    }

    /// Whether the truth is one prototype in some layers and another in others, where the
    /// difference matters. That voids `safe-pooled`'s guarantee.
    pub fn truth_varies(&self) -> bool {
        self.problem.truth_varies()
    }

    /// The truth that this run assumes, for a caption: `C`, `model slow`, `true.csv`.
    pub fn truth_name(&self) -> String {
        self.truth_in(Words::english(Terms::Plain))
    }

    pub(crate) fn truth_in(&self, words: Words) -> String {
        let name = |&k: &usize| self.world.prototype_name(k, words);
        match (self.true_prototypes(), self.true_success.first()) {
            (Some(truth), _) if self.sole_truth().is_some() => name(&truth[0]),
            (Some(truth), _) => {
                say!(
                    words,
                    "truth-by-layer",
                    names = words.series(truth.iter().map(name).collect())
                )
            }
            (None, Some(chances)) => {
                let [up, right] = chances.map(|chance| words.marked(&chance.to_string()));
                say!(words.about(&self.world), "truth-outside-chances", up, right)
            }
            (None, None) => say!(words, "truth-outside-file", file = &self.truth_file),
        }
    }

    /// The states, unrolled in time.
    pub fn layers(&self) -> &Layers {
        self.prototypes.layers()
    }

    /// The value of the best policy under the truth.
    pub fn optimal(&self) -> f64 {
        self.optimal
    }

    /// A fresh copy of one of the built-in agents.
    pub fn agent(&self, id: impl Into<AgentKind>) -> Box<dyn Agent> {
        match (id.into(), &self.yours) {
            (AgentKind::Yours, Some(recording)) => {
                Box::new(Replay::new(self.setup(), recording.clone()))
            }
            (agent, _) => (agent.description().build)(self.setup()),
        }
    }

    /// A random stream for an agent's own draws, independent of the world's.
    pub fn agent_dice(&self) -> Stream {
        self.setup().dice
    }

    /// The chance that prototype `k` gives a pair of not slipping, if actions have an aim.
    pub(crate) fn aim_chance(&self, k: usize, pair: usize) -> Option<f64> {
        self.world.intended_edge(pair).map(|edge| self.prototypes.probability(pair, edge, k))
    }
}
