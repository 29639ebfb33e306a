//! Reads a learner's answer as a policy, or says where its shape is wrong.

use crate::fields::numeral;
use crate::words::{Terms, Words};
use crate::worlds::World;
use protomdp_core::mdp::Policy;
use protomdp_tables::quoted;
use protomdp_text::words::counted;
use serde_json::Value;

/// A value from JSON or from JavaScript. It is looked at in place, so a huge one costs nothing.
pub trait Answer: Sized {
    fn found(&self) -> Found;

    /// An item of a list.
    fn item(&self, index: usize) -> Self;
}

/// What kind of value an answer is.
pub enum Found {
    List(usize),
    Number(f64),
    /// Anything else, as a message names it.
    Other(String),
}

impl Answer for &Value {
    fn found(&self) -> Found {
        match self {
            Value::Array(items) => Found::List(items.len()),
            Value::Number(number) => Found::Number(number.as_f64().unwrap_or(f64::NAN)),
            Value::String(text) => Found::Other(format!("the text {}", quoted(text))),
            Value::Object(_) => Found::Other("an object".into()),
            Value::Bool(_) | Value::Null => Found::Other(self.to_string()),
        }
    }

    fn item(&self, index: usize) -> Self {
        &self[index]
    }
}

impl Found {
    fn name(self) -> String {
        match self {
            Self::List(count) => format!("a list of {count}"),
            Self::Number(number) => serde_json::Number::from_f64(number)
                .map_or(number.to_string().replace("inf", "Infinity"), |it| numeral(&it)),
            Self::Other(name) => name,
        }
    }
}

/// Overwrites `policy` with `answer[layer][state]`.
pub fn read_policy(world: &World, answer: &impl Answer, policy: &mut Policy) -> Result<(), String> {
    let layers = world.layers();
    let depth = layers.depth();
    match answer.found() {
        Found::List(count) if count == depth => {}
        found => {
            let missing = match found {
                Found::List(count) if count < depth => format!(": layer {count} has none"),
                _ => String::new(),
            };
            return Err(format!(
                "the policy must be {}, one for each layer but the last, not {}{missing}",
                counted(depth, "list"),
                found.name()
            ));
        }
    }
    for layer in 0..depth {
        let (actions, nodes) = (answer.item(layer), layers.nodes(layer));
        match actions.found() {
            Found::List(count) if count == nodes.len() => {}
            found => {
                let missing = match found {
                    Found::List(count) if count < nodes.len() => {
                        format!(": {} has none", state_label(world, nodes.start + count))
                    }
                    _ => String::new(),
                };
                return Err(format!(
                    "policy[{layer}] must be a list of {}, one for each state of layer {layer}, \
                     not {}{missing}",
                    counted(nodes.len(), "action"),
                    found.name()
                ));
            }
        }
        for (position, node) in nodes.enumerate() {
            let pairs = layers.pairs(node);
            match actions.item(position).found() {
                Found::Number(action)
                    if action.fract() == 0.0 && (0.0..pairs.len() as f64).contains(&action) =>
                {
                    policy.set(node, pairs.start + action as usize);
                }
                found => {
                    let allowed = match pairs.len() {
                        1 => "0, its only action".into(),
                        2 => "0 or 1".into(),
                        count => format!("a whole number from 0 to {}", count - 1),
                    };
                    return Err(format!(
                        "policy[{layer}][{position}], the action in layer {layer} for {}, must be \
                         {allowed}, not {}",
                        state_label(world, node),
                        found.name()
                    ));
                }
            }
        }
    }
    Ok(())
}

/// A state by its id, as `layers` lists it, and by its tile if it has one: `state 6 at (1,1)`.
pub fn state_label(world: &World, node: usize) -> String {
    let (words, id) = (Words::english(Terms::Paper), world.state_id(node));
    match world.state_name(node, words) {
        name if name == words.state(&id) => format!("state {id}"),
        tile => format!("state {id} at {tile}"),
    }
}
