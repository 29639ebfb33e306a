//! Online MDPs with transition prototypes, after Sun, Qi and Shen (arXiv:2412.14075).
//!
//! A [`Scenario`] describes an experiment, and each of its runs is an [`Instance`]. A [`Learner`]
//! puts an [`Agent`] to work in one, and a [`Study`] averages many.
//!
//! ```
//! use protomdp::{AgentKind, Learner, Scenario};
//!
//! let instance = Scenario::preset("fixed-gap-4")?.instance(0);
//! let mut learner = Learner::new(&instance, instance.agent(AgentKind::RpoAas));
//! learner.advance(3000);
//!
//! let bounds = learner.agent().belief().certificate.unwrap().bounds();
//! assert!(bounds.lower <= learner.expected_reward() + 1e-9);
//! assert!(instance.optimal() <= bounds.upper + 1e-9);
//! # Ok::<(), protomdp::ScenarioError>(())
//! ```
//!
//! [`advise`] says what to do given a table of models and a log of real moves, with no simulation.
//!
//! To add an agent, implement [`Agent`] with the pieces in [`mdp`], and enter it in a study as an
//! [`Entrant`], as `examples/new_agent.rs` does. The paper's model and algorithms are a crate of
//! their own, [`protomdp_core`].

#[macro_use]
mod words;

pub mod advice;
mod article;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod explain;
mod fields;
mod lab;
mod learners;
mod released;
mod scenario;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod testing;
mod views;
mod web;
mod worlds;
mod yours;

// Lets the unit tests share their fixtures with those in `tests/`.
#[cfg(test)]
extern crate self as protomdp;

pub use advice::{Advice, Adviser, advise};
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub use cli::main as command_line;
pub use lab::{Entrant, Point, RunRecord, Tally, trace::write as write_trace};
pub use learners::AgentKind;
pub use protomdp_core::agents::{
    Agent, Belief, Bounds, Candidates, Certificate, Elimination, Optimism, Scope, Settings, Setup,
};
pub use protomdp_core::{Stretch, mdp};
pub use protomdp_tables::{Label, LogAnswer, LogQuestion, ScenarioError};
#[cfg(not(target_arch = "wasm32"))]
pub use released::complete;
pub use released::{AgentId, Curves, Learner, Study};
pub use scenario::{Instance, Scenario};
