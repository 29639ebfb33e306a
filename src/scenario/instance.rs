use super::{Scenario, Truth};
use crate::agents::{Agent, AgentKind, Radius, Settings};
use crate::mdp::{Environment, Layers, Prototypes, Purpose, Stream};
use crate::worlds::World;
use crate::worlds::grid::Success;
use std::sync::Arc;

/// One run of a scenario, with its prototypes and its truth drawn.
#[derive(Clone, Debug)]
pub struct Instance {
    pub(crate) world: World,
    pub(crate) settings: Settings,
    pub(crate) prototypes: Arc<Prototypes>,
    pub(crate) truth: Arc<Environment>,
    /// The true prototype of each layer, unless the truth is outside the set.
    pub(crate) true_prototypes: Option<Vec<usize>>,
    /// On a grid: each prototype's chances, and each layer's true ones. Empty for a table.
    pub(crate) success: Vec<Success>,
    pub(crate) true_success: Vec<Success>,
    /// The name of the file that holds a table's truth, if one does.
    truth_file: String,
    pub(crate) run: u32,
    seed: u64,
    optimal: f64,
}

impl Scenario {
    /// The truth that its runs assume, for a caption.
    pub fn truth_name(&self) -> String {
        let noun = self.world.nouns().noun;
        match self.truth {
            Truth::Drawn if self.redraw => format!("one {noun}, drawn for each run"),
            Truth::DrawnPerLayer if self.redraw => {
                format!("a {noun} for each move, drawn for each run")
            }
            _ => self.instance(0).truth_name(),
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
            Truth::OutsideGrid { .. } | Truth::OutsideTable { .. } => None,
        };
        let picks = true_prototypes.as_deref().unwrap_or_default();
        let (mut success, mut true_success) = (Vec::new(), Vec::new());
        let (prototypes, mut outside) = match &self.world {
            World::Grid(grid) => {
                success = grid.recipe.draw(&mut dice(Purpose::Prototypes));
                true_success = picks.iter().map(|&k| success[k]).collect();
                (Arc::new(Prototypes::new(layers.clone(), grid.kernels(&success))), None)
            }
            World::Table(table) => (table.prototypes.clone(), table.outside.clone()),
        };
        if let (World::Grid(grid), Truth::OutsideGrid { success }) = (&self.world, &self.truth) {
            true_success = vec![*success; depth];
            let kernel = grid.kernels(&[*success]);
            outside = Some(Arc::new(Environment::new(layers.clone(), &kernel, &|_| 0)));
        }
        let truth = outside.unwrap_or_else(|| {
            Arc::new(Environment::new(layers.clone(), prototypes.kernels(), &|layer| picks[layer]))
        });
        Instance {
            world: self.world.clone(),
            settings: self.settings,
            prototypes,
            optimal: truth.optimal(),
            truth,
            true_prototypes,
            success,
            true_success,
            truth_file: match &self.truth {
                Truth::OutsideTable { file } => file.name.clone(),
                _ => String::new(),
            },
            run,
            seed: self.seed,
        }
    }
}

impl Instance {
    /// What the agents may know.
    pub fn prototypes(&self) -> &Arc<Prototypes> {
        &self.prototypes
    }

    /// What the agents must not know.
    pub fn truth(&self) -> &Environment {
        &self.truth
    }

    /// The true prototype of each layer, unless the truth is outside the set.
    pub fn true_prototypes(&self) -> Option<&[usize]> {
        self.true_prototypes.as_deref()
    }

    /// The prototype that is true in every layer, if the truth was given as one.
    pub(crate) fn sole_truth(&self) -> Option<usize> {
        self.true_prototypes().filter(|all| all.iter().all(|&k| k == all[0])).map(|all| all[0])
    }

    /// Whether the truth is one prototype in some layers and another in others, where the
    /// difference matters. That voids `safe-pooled`'s guarantee.
    pub fn truth_varies(&self) -> bool {
        let Some(truth) = self.true_prototypes() else { return false };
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

    /// The truth that this run assumes, for a caption: `C`, `model slow`, `true.csv`.
    pub fn truth_name(&self) -> String {
        let name = |&k: &usize| self.world.prototype_name(k);
        match (self.true_prototypes(), self.true_success.first()) {
            (Some(truth), _) if self.sole_truth().is_some() => name(&truth[0]),
            (Some(truth), _) => {
                format!("move by move {}", truth.iter().map(name).collect::<Vec<_>>().join(", "))
            }
            (None, Some([up, right])) => format!("up {up} and right {right}, outside the set"),
            (None, None) => format!("{}, outside the set", self.truth_file),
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

    /// RPO-AAS's radius after some visits to a pair of a layer.
    pub(crate) fn radius(&self, layer: usize, visits: u32) -> f64 {
        Radius::new(self.layers(), &self.settings).at(self.layers(), layer, visits)
    }

    /// A fresh copy of one of the built-in agents.
    pub fn agent(&self, id: impl Into<AgentKind>) -> Box<dyn Agent> {
        let range = self.truth.reward_range();
        id.into().build(&self.prototypes, &self.settings, range, self.agent_dice())
    }

    /// A random stream for an agent's own draws, independent of the world's.
    pub fn agent_dice(&self) -> Stream {
        Stream::new(self.seed, self.run, Purpose::Agent)
    }

    /// The world's dice. Every agent of the run gets the same.
    pub(crate) fn luck(&self) -> Stream {
        Stream::new(self.seed, self.run, Purpose::Moves)
    }
}
