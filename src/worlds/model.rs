//! The trait that each kind of world implements. Its picture is a `WorldPicture`, in `views`, and
//! its own sentences are a `WorldStory`, in `explain`.

use super::{FullWorld, Truth};
use crate::words::{Message, Words};
use protomdp_core::grid::{Success, Tries};
use protomdp_core::mdp::{Counts, Environment, Layers, Policy, Prototypes, Stream};
use protomdp_tables::Label;
use std::sync::Arc;

/// The methods with a default describe features that a world may lack. The page leaves out whatever
/// would need them.
pub trait WorldModel {
    /// Its `kind` in a scenario, and the attribute of a message that words it for this world.
    fn kind(&self) -> &'static str;

    /// Its fields in a saved scenario.
    fn saved(&self) -> FullWorld<'_>;

    /// Its states, unrolled in time.
    fn layers(&self) -> &Arc<Layers>;

    /// Its states before they are unrolled, including any that cannot be reached.
    fn state_count(&self) -> usize;

    /// Prototypes per layer.
    fn prototype_count(&self) -> usize;

    /// One run's prototypes, and the chances that define each, if it has
    /// [`chance_names`](Self::chance_names). Where every aim has one chance, each pair repeats it.
    fn draw_prototypes(&self, dice: &mut Stream) -> (Arc<Prototypes>, Vec<Success>);

    /// The environment for a truth that is outside the set, or `None` for any other truth.
    fn outside_truth(&self, truth: &Truth) -> Option<Arc<Environment>>;

    /// A node's state id, as outputs report it.
    fn state_id(&self, node: usize) -> Label;

    /// A pair's action id, as outputs report it. A state that only stays put has none.
    fn action_id(&self, pair: usize) -> Option<Label>;

    /// A node in a sentence: `(0,1)` or `state 3`.
    fn state_name(&self, node: usize, words: Words) -> String;

    /// A pair's action in a sentence: `up` or `action 2`.
    fn action_name(&self, pair: usize, words: Words) -> String;

    /// A prototype where its noun goes without saying: `A` or `7`.
    fn prototype_id(&self, k: usize, words: Words) -> String {
        words.prototype(k)
    }

    /// A prototype in a sentence: `A` or `model 7`.
    fn prototype_name(&self, k: usize, words: Words) -> String {
        words.prototype(k)
    }

    /// Which pairs have a single outcome, for the Lab's guarantees.
    fn forced_pairs(&self) -> &'static str {
        "with only one possible successor"
    }

    /// Whether a layer has so little to test that the board fades it, if the later ones do too.
    fn has_little_to_test(&self, _layer: usize, _counts: &Counts) -> bool {
        false
    }

    /// Whether its picture can show each state's value.
    fn shows_values(&self) -> bool {
        false
    }

    /// The prototypes for each learner's size check, if the world's own limits do not bound them.
    fn unbounded_prototypes(&self) -> Option<&Prototypes> {
        None
    }

    /// What was assumed or repaired in reading it.
    fn notes(&self) -> &[String] {
        &[]
    }

    /// The names of the chances that define a prototype, which the board lists and lets one edit.
    fn chance_names(&self) -> &'static [Message] {
        &[]
    }

    /// The edge that a pair follows unless it slips, in a world whose actions have an aim.
    fn intended_edge(&self, _pair: usize) -> Option<usize> {
        None
    }

    /// What following that edge does, as a message's `$outcome`: the aim `works`, or the walker
    /// `stays` put or `returns` to the start. A slip can do those two as well.
    fn aimed_outcome(&self, _pair: usize) -> &'static str {
        "works"
    }

    /// Whether one line can show a policy's [`route`](Self::route), which then passes no place twice.
    fn is_one_route(&self, _policy: &Policy) -> bool {
        true
    }

    /// Whether a walk that has come to a node is over, though it may have moves left.
    fn has_ended(&self, _node: usize) -> bool {
        false
    }

    /// A node's column and row, in a world where each tile is one node.
    fn cell(&self, _node: usize) -> Option<(usize, usize)> {
        None
    }

    /// What a node pays whatever is done there, in a world whose rewards belong to its states.
    fn node_reward(&self, _node: usize) -> f64 {
        0.0
    }

    /// Whether a node pays or costs something that most do not.
    fn stands_out(&self, _node: usize) -> bool {
        false
    }

    /// Whether a node has one of the world's large costs.
    fn is_pit(&self, _node: usize) -> bool {
        false
    }
}

impl dyn WorldModel {
    /// A pair in a sentence: `“up” at (0,1)`.
    pub fn pair_name(&self, pair: usize, words: Words) -> String {
        let state = self.state_name(self.layers().node(pair), words);
        say!(words, "name-pair", action = self.action_name(pair, words), state)
    }

    /// Some prototypes in a sentence: `A, B and D`.
    pub fn prototype_names(&self, set: &[u32], words: Words) -> String {
        words.list(set.iter().map(|&k| self.prototype_name(k as usize, words)))
    }

    /// How often a pair was tried and how often it did not slip, if actions have an aim.
    pub fn tries(&self, pair: usize, counts: &Counts) -> Option<Tries> {
        self.intended_edge(pair).map(|edge| Tries::of(pair, edge, counts))
    }

    /// The nodes that a policy passes through if nothing slips.
    pub fn route(&self, policy: &Policy) -> Vec<usize> {
        let layers = self.layers();
        let onward = |node: &usize| {
            let pair = layers.acting_nodes().contains(node).then(|| policy.pair(*node))?;
            self.intended_edge(pair).map(|edge| layers.next(edge))
        };
        std::iter::successors(Some(0), onward).collect()
    }
}
