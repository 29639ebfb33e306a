//! A map with walls, holes and cliffs as a kind of world: its fields in a scenario, and its words.

mod text;

use super::{FullWorld, Truth, World, WorldModel};
use crate::fields::{Field, Object};
use crate::words::{Message, Words};
use protomdp_core::grid::Success;
use protomdp_core::map::{Map, MapRules, Tile, ways};
use protomdp_core::mdp::{Counts, Environment, Layers, Policy, Prototypes, Stream};
use protomdp_tables::{Label, Result};
use serde_json::{Value, json};
use std::sync::{Arc, LazyLock};

/// The names of the four aims, in order of action.
const AIMS: [Message; 4] =
    [message!("name-up"), message!("name-right"), message!("name-down"), message!("name-left")];

/// Other formats write a wall as `W` or `X`, and a pasted heading looks like a row.
static STRAY_LETTERS: LazyLock<[String; 1]> = LazyLock::new(|| {
    ["A letter that is not S, F, C, G or H ends the walk, as G does. Write # for a wall. If it is \
      meant as an end, give it a reward."
        .into()]
});

impl WorldModel for Map {
    fn kind(&self) -> &'static str {
        "map"
    }

    fn saved(&self) -> FullWorld<'_> {
        FullWorld::Map(&self.rules)
    }

    fn layers(&self) -> &Arc<Layers> {
        Map::layers(self)
    }

    fn state_count(&self) -> usize {
        self.terrain.state_count()
    }

    fn prototype_count(&self) -> usize {
        self.prototypes.count()
    }

    fn draw_prototypes(&self, _: &mut Stream) -> (Arc<Prototypes>, Vec<Success>) {
        (self.prototypes.clone(), self.rules.success.iter().map(|&chance| [chance; 2]).collect())
    }

    fn outside_truth(&self, _: &Truth) -> Option<Arc<Environment>> {
        self.outside.clone()
    }

    fn state_id(&self, node: usize) -> Label {
        Label::Number(self.layers().state(node) as i64)
    }

    fn action_id(&self, pair: usize) -> Option<Label> {
        self.aim(pair).map(|_| Label::Number(self.layers().action(pair) as i64))
    }

    fn state_name(&self, node: usize, words: Words) -> String {
        let (row, column) = self.terrain.place(self.layers().state(node));
        say!(words, "map-tile", row = row + 1, column = column + 1)
    }

    fn action_name(&self, pair: usize, words: Words) -> String {
        let aim = self.aim(pair).map(|_| AIMS[self.layers().action(pair)]);
        words.say(aim.unwrap_or(message!("name-stay")))
    }

    fn forced_pairs(&self) -> &'static str {
        "with one outcome, as where the walk has ended"
    }

    fn has_little_to_test(&self, layer: usize, counts: &Counts) -> bool {
        let (pair, visits) = counts.most_visited(self.layers(), layer);
        visits > 0 && self.aim(pair).is_none()
    }

    fn shows_values(&self) -> bool {
        true
    }

    fn unbounded_prototypes(&self) -> Option<&Prototypes> {
        Some(&self.prototypes)
    }

    fn notes(&self) -> &[String] {
        let is_stray =
            |mark| !"S.F#CGH".contains(mark) && self.rules.rewards.iter().all(|own| own.0 != mark);
        if self.rules.rows.concat().contains(is_stray) { &*STRAY_LETTERS } else { &[] }
    }

    fn chance_names(&self) -> &'static [Message] {
        &[message!("map-works")]
    }

    fn intended_edge(&self, pair: usize) -> Option<usize> {
        Map::intended_edge(self, pair)
    }

    fn aimed_outcome(&self, pair: usize) -> &'static str {
        let (own, aim) =
            (self.layers().state(self.layers().node(pair)), self.layers().action(pair));
        let [aimed, sides @ ..] = ways(aim, 1.0).map(|(way, _)| self.terrain.landing(own, way));
        match () {
            _ if aimed.state == own => "stays",
            _ if aimed.state != aimed.entered
                || sides.iter().any(|side| side.state == aimed.state) =>
            {
                "returns"
            }
            _ => "works",
        }
    }

    fn is_one_route(&self, policy: &Policy) -> bool {
        let mut is_passed = vec![false; self.state_count()];
        let route = (self as &dyn WorldModel).route(policy);
        route
            .iter()
            .all(|&node| !std::mem::replace(&mut is_passed[self.layers().state(node)], true))
    }

    fn has_ended(&self, node: usize) -> bool {
        Map::has_ended(self, node)
    }

    fn is_pit(&self, node: usize) -> bool {
        self.is_hole(self.layers().state(node))
    }
}

/// Reads a scenario's `world` and `truth`.
pub fn read(mut world: Object, mut truth: Object) -> Result<(World, Truth)> {
    let rows = rows(world.require("rows")?)?;
    let success = world.take_or("success", json!([1, 0.8, 0.5])).list(1, Map::MAX_PROTOTYPES)?;
    let success = success.iter().map(Field::probability).collect::<Result<_>>()?;
    let rewards = rewards(world.take_or("rewards", json!({"G": 1})))?;
    let step = world.take_or("step", 0).reward()?;
    let usual_horizon = 2 * (rows.len() + rows[0].len());
    let horizon = world.take_or("horizon", usual_horizon).index(1, Map::MAX_HORIZON)?;
    let discount = world.take_or("discount", 1).probability()?;
    world.finish()?;

    let kind = Truth::read_kind(&mut truth)?;
    let outside =
        (kind == "outside").then(|| truth.require("success")?.probability()).transpose()?;
    let rules = MapRules { rows, success, rewards, step, horizon, discount };
    let world = World::new(Map::new(rules, outside));
    let read = match outside {
        Some(success) => Truth::OutsideChance { success },
        None => Truth::read_among_prototypes(kind, &mut truth, &*world)?,
    };
    truth.finish()?;
    Ok((world, read))
}

/// A list of rows, or the whole map as text.
fn rows(field: Field) -> Result<Vec<String>> {
    let row = |value: &Value| match value {
        Value::Array(marks) => {
            marks.iter().map(|mark| Some(format!("{},", mark.as_str()?))).collect()
        }
        row => row.as_str().map(String::from),
    };
    let written = match &field.value {
        Value::String(all) if all.len() > text::MAX_BYTES => {
            let (side, most) = (Map::MAX_SIDE, text::MAX_BYTES >> 10);
            return Err(field.fault(&format!(
                "the text is over {most} kB, and a map is at most {side}×{side}"
            )));
        }
        Value::String(all) => Some(text::rows_in(all)),
        Value::Array(rows) => rows.iter().map(row).collect(),
        _ => None,
    };
    let written = written.ok_or_else(|| field.expected("a list of strings, or text"))?;
    text::checked(&written).map_err(|problem| field.fault(&problem))
}

fn rewards(field: Field) -> Result<Vec<(char, f64)>> {
    let mut rewards: Vec<(char, f64)> = Vec::new();
    for (name, amount) in field.object()?.into_fields() {
        let mark = name.to_ascii_uppercase().parse::<char>().ok();
        let Some(mark) = mark.filter(|&mark| Tile::of(mark).is_some_and(|it| it != Tile::Wall))
        else {
            return Err(amount.fault("only a letter or . can have a reward"));
        };
        let place = rewards.partition_point(|&(earlier, _)| earlier < mark);
        if rewards.get(place).is_some_and(|&(own, _)| own == mark) {
            return Err(amount.fault(&format!("{mark} already has a reward")));
        }
        rewards.insert(place, (mark, amount.reward()?));
    }
    Ok(rewards)
}
