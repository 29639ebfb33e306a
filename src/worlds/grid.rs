//! The paper's grid as a kind of world: its fields in a scenario, and its words.

use super::{FullWorld, Truth, World, WorldModel};
use crate::fields::{Field, Object};
use crate::words::{Message, Words};
use protomdp_core::grid::{Grid, Recipe, Reward, Success};
use protomdp_core::mdp::{Counts, Environment, Layers, Prototypes, Stream};
use protomdp_tables::{Label, Result, ScenarioError};
use serde_json::Map;
use std::sync::Arc;

const PAPER_REWARDS: [Reward; 3] = [
    Reward { x: 1, y: 1, reward: 5.0 },
    Reward { x: 1, y: 2, reward: 1.0 },
    Reward { x: 2, y: 2, reward: 3.0 },
];

/// The names of the two aims, in order of action.
pub const AIMS: [Message; 2] = [message!("name-up"), message!("name-right")];

impl WorldModel for Grid {
    fn kind(&self) -> &'static str {
        "grid"
    }

    fn saved(&self) -> FullWorld<'_> {
        FullWorld::Grid(self)
    }

    fn layers(&self) -> &Arc<Layers> {
        &self.layers
    }

    fn state_count(&self) -> usize {
        self.width * self.height
    }

    fn prototype_count(&self) -> usize {
        self.recipe.count()
    }

    fn draw_prototypes(&self, dice: &mut Stream) -> (Arc<Prototypes>, Vec<Success>) {
        let success = self.recipe.draw(dice);
        (Arc::new(Prototypes::new(self.layers.clone(), self.kernels(&success))), success)
    }

    fn outside_truth(&self, truth: &Truth) -> Option<Arc<Environment>> {
        let Truth::OutsideChances { success } = truth else { return None };
        Some(Arc::new(Environment::new(self.layers.clone(), &self.kernels(&[*success]), &|_| 0)))
    }

    fn state_id(&self, node: usize) -> Label {
        Label::Number(self.layers.state(node) as i64)
    }

    fn action_id(&self, pair: usize) -> Option<Label> {
        Some(Label::Number(self.layers.action(pair) as i64))
    }

    fn state_name(&self, node: usize, words: Words) -> String {
        let (x, y) = Grid::cell(self, node);
        say!(words, "name-tile", x, y)
    }

    fn action_name(&self, pair: usize, words: Words) -> String {
        words.say(AIMS[self.layers.action(pair)])
    }

    fn forced_pairs(&self) -> &'static str {
        "on the grid’s boundary"
    }

    fn has_little_to_test(&self, layer: usize, _: &Counts) -> bool {
        let pairs = self.layers.layer_pairs(layer);
        2 * pairs.clone().filter(|&pair| self.layers.is_forced(pair)).count() > pairs.len()
    }

    fn shows_values(&self) -> bool {
        true
    }

    fn chance_names(&self) -> &'static [Message] {
        &[message!("board-up"), message!("board-right")]
    }

    fn intended_edge(&self, pair: usize) -> Option<usize> {
        Some(Grid::intended_edge(self, pair))
    }

    fn cell(&self, node: usize) -> Option<(usize, usize)> {
        Some(Grid::cell(self, node))
    }

    fn node_reward(&self, node: usize) -> f64 {
        self.reward(node)
    }

    fn stands_out(&self, node: usize) -> bool {
        Grid::stands_out(self, node)
    }

    fn is_pit(&self, node: usize) -> bool {
        Grid::is_pit(self, node)
    }
}

/// Reads a scenario's `world` and `truth`.
pub fn read(mut world: Object, mut truth: Object) -> Result<(World, Truth)> {
    let width = world.take_or("width", 5).index(1, Grid::MAX_SIDE)?;
    let height = world.take_or("height", 4).index(1, Grid::MAX_SIDE)?;
    if width * height == 1 {
        let error = ScenarioError::new("a grid needs at least two cells");
        return Err(error.led_by(&"world.width, world.height").with_field("world"));
    }
    let rewards = match world.take("rewards") {
        Some(field) => rewards(field, width, height)?,
        None => PAPER_REWARDS.into_iter().filter(|r| r.x < width && r.y < height).collect(),
    };
    let recipe = recipe(world.take_or("prototypes", Map::new()).object()?)?;
    world.finish()?;
    let world = World::new(Grid::new(width, height, rewards, recipe));
    let read = match Truth::read_kind(&mut truth)? {
        "outside" => Truth::OutsideChances { success: success(truth.require("success")?)? },
        kind => Truth::read_among_prototypes(kind, &mut truth, &*world)?,
    };
    truth.finish()?;
    Ok((world, read))
}

fn rewards(field: Field, width: usize, height: usize) -> Result<Vec<Reward>> {
    let mut taken = vec![false; width * height];
    let mut rewards = Vec::new();
    for item in field.list(0, Grid::MAX_SIDE * Grid::MAX_SIDE)? {
        let twice = item.fault("this cell already has a reward");
        let mut cell = item.object()?;
        let x = cell.require("x")?.index(0, width - 1)?;
        let y = cell.require("y")?.index(0, height - 1)?;
        let reward = cell.require("reward")?.reward()?;
        cell.finish()?;
        if std::mem::replace(&mut taken[y * width + x], true) {
            return Err(twice);
        }
        rewards.push(Reward { x, y, reward });
    }
    Ok(rewards)
}

fn recipe(mut object: Object) -> Result<Recipe> {
    let count = |object: &mut Object| object.take_or("count", 4).index(1, Grid::MAX_PROTOTYPES);
    let kinds = ["fixed-gap", "random", "explicit"];
    let recipe = match object.take_or("kind", "fixed-gap").one_of(&kinds)? {
        "fixed-gap" => {
            let count = count(&mut object)?;
            let gap = object.take_nullable("gap").map(|field| match field.probability()? {
                gap if gap * (count - 1) as f64 <= 1.0 + 1e-12 => Ok(gap),
                _ => {
                    Err(field.expected(&format!("at most 1/{} for {count} prototypes", count - 1)))
                }
            });
            Recipe::FixedGap { count, gap: gap.transpose()? }
        }
        "random" => Recipe::Random { count: count(&mut object)? },
        _ => {
            let items = object.require("success")?.list(1, Grid::MAX_PROTOTYPES)?;
            Recipe::Explicit { success: items.into_iter().map(success).collect::<Result<_>>()? }
        }
    };
    object.finish()?;
    Ok(recipe)
}

fn success(field: Field) -> Result<Success> {
    let both = field.list(2, 2)?;
    Ok([both[0].probability()?, both[1].probability()?])
}
