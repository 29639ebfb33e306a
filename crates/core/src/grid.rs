//! The paper's GridWorld: from the lower left to the upper right, on a floor that slips.

use crate::mdp::{Counts, Graph, Kernels, Layers, Stream, extremes};
use serde::Serialize;
use std::sync::Arc;

/// The chances that "up" and "right" succeed. Otherwise the walker goes the other way.
#[cfg_attr(feature = "typescript", tsify::declare)]
pub type Success = [f64; 2];

/// How a grid's prototypes come about.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Recipe {
    /// Evenly spaced from a random base, then shuffled.
    FixedGap {
        /// How many there are.
        count: usize,
        /// The spacing, 0.8 / count if not given.
        #[serde(skip_serializing_if = "Option::is_none")]
        gap: Option<f64>,
    },
    /// Every probability uniform.
    Random {
        /// How many there are.
        count: usize,
    },
    /// Written out.
    Explicit {
        /// The chances of each.
        success: Vec<Success>,
    },
}

impl Recipe {
    /// The number of prototypes: the paper's K.
    pub fn count(&self) -> usize {
        match self {
            Self::FixedGap { count, .. } | Self::Random { count } => *count,
            Self::Explicit { success } => success.len(),
        }
    }

    /// Makes the prototypes of one run.
    pub fn draw(&self, dice: &mut Stream) -> Vec<Success> {
        match *self {
            Self::FixedGap { count, gap } => {
                let gap = gap.unwrap_or(0.8 / count as f64);
                let room = (1.0 - (count - 1) as f64 * gap).max(0.0);
                let base = [dice.uniform() * room, dice.uniform() * room];
                let mut success: Vec<_> =
                    (0..count).map(|k| base.map(|b| (b + k as f64 * gap).min(1.0))).collect();
                dice.shuffle(&mut success);
                success
            }
            Self::Random { count } => {
                (0..count).map(|_| [dice.uniform(), dice.uniform()]).collect()
            }
            Self::Explicit { ref success } => success.clone(),
        }
    }
}

/// What being in one cell pays.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Reward {
    /// The column, from the left.
    pub x: usize,
    /// The row, from the bottom.
    pub y: usize,
    /// What it pays.
    pub reward: f64,
}

/// How often an aim was tried, and how often it did not slip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tries {
    /// The visits to the pair.
    pub tried: u32,
    /// The visits in which the move did not slip.
    pub worked: u32,
}

impl Tries {
    /// The visits to a pair, and those of them that followed its `intended` edge.
    pub fn of(pair: usize, intended: usize, counts: &Counts) -> Self {
        Self { tried: counts.visits(pair), worked: counts.arrivals(intended..intended + 1)[0] }
    }

    /// The share that worked, or 0 before the first try.
    pub fn share(self) -> f64 {
        f64::from(self.worked) / f64::from(self.tried.max(1))
    }
}

/// A cost is a pit if it is at least this share of the worst.
const LEAST_PIT: f64 = 0.2;

/// The value that more than half of some values have, by Boyer and Moore's vote.
fn majority(values: &[f64]) -> Option<f64> {
    let (leader, _) = values.iter().fold((0.0, 0), |(leader, lead), &value| match lead {
        0 => (value, 1),
        _ => (leader, if value == leader { lead + 1 } else { lead - 1 }),
    });
    (2 * values.iter().filter(|&&value| value == leader).count() > values.len()).then_some(leader)
}

/// A grid. State ids are y · width + x, and a cell's layer is x + y.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Grid {
    /// The number of columns.
    pub width: usize,
    /// The number of rows.
    pub height: usize,
    rewards: Vec<Reward>,
    /// Where its prototypes come from.
    #[serde(rename = "prototypes")]
    pub recipe: Recipe,
    #[serde(skip)]
    cell_rewards: Vec<f64>,
    /// What most of the cells pay, if they pay alike. Otherwise 0.
    #[serde(skip)]
    pub usual_reward: f64,
    /// The largest size of a reward that is not the usual one.
    #[serde(skip)]
    pub largest_reward: f64,
    #[serde(skip)]
    worst_cost: f64,
    #[serde(skip)]
    graph: Graph,
    /// Its cells, by diagonal.
    #[serde(skip)]
    pub layers: Arc<Layers>,
}

impl Grid {
    /// The greatest width or height.
    pub const MAX_SIDE: usize = 64;
    /// The most prototypes.
    pub const MAX_PROTOTYPES: usize = 256;

    /// A grid within the limits, of at least two cells, whose rewards all lie on it.
    pub fn new(width: usize, height: usize, rewards: Vec<Reward>, recipe: Recipe) -> Self {
        let mut cell_rewards = vec![0.0; width * height];
        for cell in &rewards {
            cell_rewards[cell.y * width + cell.x] = cell.reward;
        }
        let mut graph = Graph::default();
        for state in 0..width * height {
            let right = (state % width + 1 < width).then_some(state + 1);
            let up = (state / width + 1 < height).then_some(state + width);
            let successors: Vec<u32> = right.into_iter().chain(up).map(|s| s as u32).collect();
            if !successors.is_empty() {
                graph.push_choice(&successors);
                graph.push_choice(&successors);
            }
            graph.end_state();
        }
        let layers =
            Layers::unroll(&graph, &[(0, 1.0)], width + height - 2, 1.0, &|s| cell_rewards[s])
                .expect("the largest grid is far below the limit on edges");
        let usual_reward = majority(&cell_rewards).unwrap_or(0.0);
        let unusual = cell_rewards.iter().copied().filter(|&reward| reward != usual_reward);
        let (worst_cost, best) = extremes(unusual.chain([0.0]));
        Self {
            width,
            height,
            rewards,
            recipe,
            cell_rewards,
            usual_reward,
            largest_reward: best.max(-worst_cost),
            worst_cost,
            graph,
            layers: Arc::new(layers),
        }
    }

    /// The column and row of a node.
    pub fn cell(&self, node: usize) -> (usize, usize) {
        let state = self.layers.state(node);
        (state % self.width, state / self.width)
    }

    /// What a node's cell pays.
    pub fn reward(&self, node: usize) -> f64 {
        self.cell_rewards[self.layers.state(node)]
    }

    /// Whether a node pays or costs something that most cells do not.
    pub fn stands_out(&self, node: usize) -> bool {
        ![0.0, self.usual_reward].contains(&self.reward(node))
    }

    /// Whether a node has one of the grid's large costs, and not merely a toll.
    pub fn is_pit(&self, node: usize) -> bool {
        let reward = self.reward(node);
        reward < self.usual_reward.min(0.0) && reward <= LEAST_PIT * self.worst_cost
    }

    /// For each acting node, whether the aim there can change what a walk collects: there is a
    /// choice, and some reward lies ahead. The finish's does not count, since every walk gets it.
    pub fn where_aim_matters(&self) -> Vec<bool> {
        let (layers, acting) = (&self.layers, self.layers.acting_nodes());
        let mut has_reward_ahead = vec![false; acting.end];
        for node in acting.clone().rev() {
            let successors = layers.edges(layers.pairs(node).start).map(|edge| layers.next(edge));
            has_reward_ahead[node] = successors
                .filter(|next| acting.contains(next))
                .any(|next| has_reward_ahead[next] || self.reward(next) != 0.0);
        }
        acting
            .map(|node| has_reward_ahead[node] && !layers.is_forced(layers.pairs(node).start))
            .collect()
    }

    /// The edge that a pair follows when it does not slip.
    pub fn intended_edge(&self, pair: usize) -> usize {
        let edges = self.layers.edges(pair);
        if self.layers.action(pair) == 0 { edges.end - 1 } else { edges.start }
    }

    /// How often a pair was tried, and how often it did not slip.
    pub fn tries(&self, pair: usize, counts: &Counts) -> Tries {
        Tries::of(pair, self.intended_edge(pair), counts)
    }

    /// A copy of this grid with the given prototypes.
    pub fn with(&self, success: Vec<Success>) -> Self {
        Self::new(self.width, self.height, self.rewards.clone(), Recipe::Explicit { success })
    }

    /// One model for each entry of `success`.
    pub fn kernels(&self, success: &[Success]) -> Kernels {
        let mut kernels = Kernels::new(success.len());
        for state in 0..self.graph.state_count() {
            let reward = self.cell_rewards[state];
            for (action, choice) in self.graph.choices(state).enumerate() {
                for z in success.iter().map(|success| success[action]) {
                    match (self.graph.successors(choice).len(), action) {
                        (1, _) => kernels.push(reward, [(0, 1.0)]),
                        (_, 0) => kernels.push(reward, [(0, 1.0 - z), (1, z)]),
                        _ => kernels.push(reward, [(0, z), (1, 1.0 - z)]),
                    }
                }
            }
        }
        kernels
    }
}
