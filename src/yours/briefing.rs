//! All that the reader's learner is told. States and actions are positions within a layer.

use crate::worlds::World;
use protomdp_core::agents::Setup;
use protomdp_core::mdp::{Layers, Move, Prototypes};
use protomdp_tables::Label;
use serde::Serialize;
use tsify::Tsify;

/// What a learner is told before its first episode.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Briefing {
    /// The state ids of each layer, ascending.
    layers: Vec<Vec<Label>>,
    /// By prototype, layer, state and action.
    prototypes: Vec<Vec<Vec<Vec<Forecast>>>>,
    /// The states of layer 0, each with its probability.
    start: Vec<(usize, f64)>,
    /// The reward of each state of the last layer.
    #[serde(rename = "final")]
    final_rewards: Vec<f64>,
    episodes: u32,
    delta: f64,
    radius_scale: f64,
    bonus_scale: f64,
    early_stop: Option<f64>,
    /// A whole number of this run's own, for the learner's randomness.
    seed: u32,
    /// The least and the greatest true reward, which UCBVI is told. It can give the truth away, so
    /// it is there only in a check against UCBVI.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional, type = "[number, number]")]
    reward_range: Option<(f64, f64)>,
}

/// What one prototype says of one action.
#[derive(Serialize, Tsify)]
pub struct Forecast {
    /// The expected reward, discount included.
    reward: f64,
    /// The possible states of the next layer, each with its probability.
    next: Vec<(usize, f64)>,
}

/// One move of an episode.
#[derive(Serialize, Tsify)]
pub struct SeenMove {
    state: usize,
    action: usize,
    reward: f64,
    next: usize,
}

impl Briefing {
    /// Like a built-in agent, it is made from a [`Setup`]. The world only names the states.
    pub fn new(setup: &Setup, world: &World, seed: u32, has_reward_range: bool) -> Self {
        let (prototypes, layers, settings) =
            (&setup.prototypes, setup.prototypes.layers(), setup.settings);
        let of_layer = |k, layer| {
            let of_node = |node| {
                layers.pairs(node).map(|pair| forecast(prototypes, k, layer, pair)).collect()
            };
            layers.nodes(layer).map(of_node).collect()
        };
        let ids = |layer| layers.nodes(layer).map(|node| world.state_id(node)).collect();
        Self {
            layers: (0..=layers.depth()).map(ids).collect(),
            prototypes: (0..prototypes.count())
                .map(|k| (0..layers.depth()).map(|layer| of_layer(k, layer)).collect())
                .collect(),
            start: layers.start().iter().copied().enumerate().collect(),
            final_rewards: layers.final_rewards().into(),
            episodes: settings.episodes,
            delta: settings.delta,
            radius_scale: settings.radius_scale,
            bonus_scale: settings.bonus_scale,
            early_stop: settings.early_stop,
            seed,
            reward_range: has_reward_range.then_some(setup.reward_range),
        }
    }
}

fn forecast(prototypes: &Prototypes, k: usize, layer: usize, pair: usize) -> Forecast {
    let layers = prototypes.layers();
    let (nodes, first) = (layers.successors(pair), layers.nodes(layer + 1).start);
    let row = prototypes.kernels().row(layers.choice(pair), k).iter();
    Forecast {
        reward: prototypes.reward(layer, pair, k),
        next: row.map(|own| (nodes[own.slot as usize] as usize - first, own.probability)).collect(),
    }
}

impl SeenMove {
    /// An episode's moves.
    pub fn all(layers: &Layers, moves: &[Move]) -> Vec<Self> {
        let seen = |(layer, step): (usize, &Move)| Self {
            state: layers.node(step.pair()) - layers.nodes(layer).start,
            action: layers.action(step.pair()),
            reward: step.reward(),
            next: layers.next(step.edge()) - layers.nodes(layer + 1).start,
        };
        moves.iter().enumerate().map(seen).collect()
    }
}
