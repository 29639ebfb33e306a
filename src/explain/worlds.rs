//! What is said of one kind of world only.

use super::{Report, Scene, Sentence};
use crate::lab::Moment;
use crate::words::Words;
use protomdp_core::grid::Grid;
use protomdp_core::mdp::Policy;
use protomdp_tables::Table;

/// A kind of world's own sentences. Where it has none, the usual ones are said.
pub trait WorldStory {
    /// The sentence for a scene of a single run in which the promise holds.
    fn sentence(&self, _scene: &Scene) -> Option<Sentence> {
        None
    }

    /// The layer whose test that sentence speaks of, if it speaks of one.
    fn layer_told(&self, _scene: &Scene) -> Option<usize> {
        None
    }

    /// What a drop has changed in the plan.
    fn change(&self, _scene: &Scene, _old: &Policy, _new: &Policy) -> Option<String> {
        None
    }

    /// What the inspector says of a node before the choice there, in place of a plain heading.
    fn introduce(&self, _moment: &Moment, _node: usize, _words: Words) -> Option<Report> {
        None
    }
}

impl WorldStory for Grid {}

impl WorldStory for Table {}
