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
//! To add an agent, implement [`Agent`] with the pieces in [`mdp`], as `examples/new_agent.rs`
//! does. The public API is what this documentation lists. The hidden modules serve the command
//! line, the page and the tests, and may change.

pub mod advice;
#[doc(hidden)]
pub mod agents;
#[doc(hidden)]
pub mod article;
#[doc(hidden)]
pub mod explain;
#[doc(hidden)]
pub mod lab;
pub mod mdp;
mod released;
#[doc(hidden)]
pub mod scenario;
#[doc(hidden)]
pub mod views;
#[cfg(target_arch = "wasm32")]
mod web;
#[doc(hidden)]
pub mod worlds;

pub use advice::{Advice, Adviser, advise};
#[doc(inline)]
pub use agents::{
    Agent, AgentKind, Belief, Bounds, Candidates, Certificate, Elimination, Settings,
};
#[cfg(not(target_arch = "wasm32"))]
#[doc(inline)]
pub use lab::complete;
#[doc(inline)]
pub use lab::{
    CurvesOf as Curves, Learner, Point, RunRecord, StudyOf as Study, Tally,
    trace::write as write_trace,
};
pub use released::AgentId;
#[doc(inline)]
pub use scenario::{Instance, Scenario, ScenarioError};
#[doc(inline)]
pub use worlds::Label;
