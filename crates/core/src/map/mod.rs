//! A slippery map with walls, holes and cliffs, as in FrozenLake and cliff walking. The paper has
//! none, and its algorithms need no change for one.

mod terrain;

pub use terrain::{Landing, Terrain, Tile};

use crate::mdp::{Environment, Graph, Kernels, Layers, Prototypes};
use serde::{Serialize, Serializer};
use std::sync::Arc;

/// All that defines a map.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MapRules {
    /// The marks, top row first.
    pub rows: Vec<String>,
    /// Each prototype's chance that a move goes where it is aimed.
    pub success: Vec<f64>,
    /// What landing on each of some marks pays.
    #[serde(serialize_with = "as_object")]
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub rewards: Vec<(char, f64)>,
    /// What landing on any other mark pays.
    pub step: f64,
    /// Moves in an episode.
    pub horizon: usize,
    /// The factor by which each layer's rewards count less than the last's.
    pub discount: f64,
}

fn as_object<S: Serializer>(rewards: &[(char, f64)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(rewards.iter().copied())
}

impl MapRules {
    /// What landing on a mark pays.
    pub fn reward(&self, mark: char) -> f64 {
        self.rewards.iter().find(|(own, _)| *own == mark).map_or(self.step, |&(_, reward)| reward)
    }
}

/// The directions that an action may go in, with their chances: its aim, and then either side.
pub fn ways(action: usize, success: f64) -> [(usize, f64); 3] {
    let slip = (1.0 - success) / 2.0;
    [(action, success), ((action + 1) % 4, slip), ((action + 3) % 4, slip)]
}

/// A map, unrolled over its horizon as a table of the same moves is. Its actions are the four
/// [directions](Terrain::DIRECTIONS). A walk that has ended stays put, and is paid nothing.
#[derive(Debug)]
pub struct Map {
    /// What it was made from.
    pub rules: MapRules,
    /// Its tiles.
    pub terrain: Terrain,
    /// One for each chance of success.
    pub prototypes: Arc<Prototypes>,
    /// The true model, if that is outside the set.
    pub outside: Option<Arc<Environment>>,
}

impl Map {
    /// The greatest width or height.
    pub const MAX_SIDE: usize = 32;
    /// The most moves in an episode.
    pub const MAX_HORIZON: usize = 200;
    /// The most prototypes.
    pub const MAX_PROTOTYPES: usize = 256;

    /// A map within the limits, whose rows suit [`Terrain::new`]. A truth that is `outside` the set
    /// is needed now, since it may reach tiles that no prototype does.
    pub fn new(rules: MapRules, outside: Option<f64>) -> Self {
        let terrain = Terrain::new(&rules.rows);
        let graph = graph(&terrain, &[&rules.success, outside.as_slice()].concat());
        let start = [(terrain.start as u32, 1.0)];
        let layers = Layers::unroll(&graph, &start, rules.horizon, rules.discount, &|_| 0.0);
        let layers = Arc::new(layers.expect("the largest map is below the limit on edges"));
        let models = |success: &[f64]| kernels(&terrain, &rules, &graph, success);
        let outside = outside
            .map(|success| Arc::new(Environment::new(layers.clone(), &models(&[success]), &|_| 0)));
        let prototypes = Arc::new(Prototypes::new(layers, models(&rules.success)));
        Self { rules, terrain, prototypes, outside }
    }

    /// Its tiles, by the number of moves made.
    pub fn layers(&self) -> &Arc<Layers> {
        self.prototypes.layers()
    }

    /// The nodes of one tile, earliest first.
    pub fn nodes_of(&self, state: usize) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.layers().node_count()).filter(move |&node| self.layers().state(node) == state)
    }

    /// What landing on a tile pays, before any discount.
    pub fn reward(&self, state: usize) -> f64 {
        self.rules.reward(self.terrain.mark(state))
    }

    /// Whether a walk is over at a node, however many moves are left.
    pub fn has_ended(&self, node: usize) -> bool {
        self.terrain.tile(self.layers().state(node)) == Tile::End
    }

    /// Whether a tile ends the walk badly: an `H` that pays nothing, or any end but a `G` that costs
    /// more than a step.
    pub fn is_hole(&self, state: usize) -> bool {
        let reward = self.reward(state);
        self.terrain.tile(state) == Tile::End
            && match self.terrain.mark(state) {
                'G' => false,
                'H' => reward <= 0.0,
                _ => reward < self.rules.step.min(0.0),
            }
    }

    /// Whether a tile is a hole or a cliff.
    pub fn is_fall(&self, state: usize) -> bool {
        self.is_hole(state) || self.terrain.tile(state) == Tile::Cliff
    }

    /// Whether a tile ends the walk, and is not a hole.
    pub fn is_goal(&self, state: usize) -> bool {
        self.terrain.tile(state) == Tile::End && !self.is_hole(state)
    }

    /// Where a pair lands if it does not slip, unless its walk has ended.
    pub fn aim(&self, pair: usize) -> Option<Landing> {
        let (layers, node) = (self.layers(), self.layers().node(pair));
        (!self.has_ended(node))
            .then(|| self.terrain.landing(layers.state(node), layers.action(pair)))
    }

    /// The edge of a pair that leads where it is aimed. A slip may lead there too, as in a corner.
    pub fn intended_edge(&self, pair: usize) -> Option<usize> {
        let (layers, aimed) = (self.layers(), self.aim(pair)?.state);
        layers.edges(pair).find(|&edge| layers.state(layers.next(edge)) == aimed)
    }

    /// The tiles of a way with the fewest moves from the start to a goal, if there is any way.
    pub fn shortest_way(&self) -> Option<Vec<usize>> {
        let terrain = &self.terrain;
        let mut came_from = vec![None; terrain.state_count()];
        let (mut queue, mut taken) = (vec![terrain.start], 0);
        while let Some(&state) = queue.get(taken) {
            taken += 1;
            if self.is_goal(state) {
                let back = std::iter::successors(Some(state), |&later| came_from[later]);
                return Some(Vec::from_iter(back).into_iter().rev().collect());
            }
            for direction in (0..4).filter(|_| terrain.tile(state) == Tile::Ice) {
                let next = terrain.landing(state, direction).state;
                if next != terrain.start && came_from[next].is_none() {
                    came_from[next] = Some(state);
                    queue.push(next);
                }
            }
        }
        None
    }
}

/// Each tile's choices, with the successors that are possible under any of some chances of success.
fn graph(terrain: &Terrain, success: &[f64]) -> Graph {
    let mut graph = Graph::default();
    for state in 0..terrain.state_count() {
        if terrain.tile(state) == Tile::Ice {
            for action in 0..4 {
                let all = success.iter().flat_map(|&success| ways(action, success));
                let mut successors: Vec<u32> = all
                    .filter(|&(_, chance)| chance > 0.0)
                    .map(|(direction, _)| terrain.landing(state, direction).state as u32)
                    .collect();
                successors.sort_unstable();
                successors.dedup();
                graph.push_choice(&successors);
            }
        } else {
            graph.push_choice(&[state as u32]);
        }
        graph.end_state();
    }
    graph
}

/// One model for each chance of success.
fn kernels(terrain: &Terrain, rules: &MapRules, graph: &Graph, success: &[f64]) -> Kernels {
    let mut kernels = Kernels::new(success.len());
    for state in 0..terrain.state_count() {
        for (action, choice) in graph.choices(state).enumerate() {
            for &success in success {
                if terrain.tile(state) != Tile::Ice {
                    kernels.push(0.0, [(0, 1.0)]);
                    continue;
                }
                let landings = ways(action, success)
                    .map(|(direction, chance)| (terrain.landing(state, direction), chance));
                let pays = |(landing, chance): &(Landing, f64)| {
                    chance * rules.reward(terrain.mark(landing.entered))
                };
                let chance_of = |&next: &u32| {
                    let there = landings.iter().filter(|(own, _)| own.state == next as usize);
                    there.map(|(_, chance)| chance).sum()
                };
                let distribution = (0..).zip(graph.successors(choice).iter().map(chance_of));
                kernels.push(landings.iter().map(pays).sum(), distribution);
            }
        }
    }
    kernels
}
