//! The model and the algorithms of *Online MDP with Transition Prototypes* (Sun, Qi and Shen,
//! arXiv:2412.14075). Nothing here reads a file or draws.
//!
//! | in the paper | here |
//! |---|---|
//! | the layered MDP, its prototypes, and robust backward induction | [`mdp`] |
//! | Algorithm 1, and the algorithms that it is compared with | [`agents`] |
//! | one instance: the prototypes, the true kernel, T and δ | [`Problem`] |
//! | the loop over episodes, and the regret | [`Learner`] |
//! | the constants and bounds of Theorems 1 to 3 | [`TheoremBounds`] |
//! | the GridWorld of the experiments | [`grid`] |
//!
//! [`map`] has worlds that the paper does not: FrozenLake, cliff walking and their like.

pub mod agents;
pub mod grid;
mod learner;
pub mod map;
pub mod mdp;
mod problem;
mod theorems;

pub use learner::{Learner, Stretch};
pub use problem::Problem;
pub use theorems::TheoremBounds;
