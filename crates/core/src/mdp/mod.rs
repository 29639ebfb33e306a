//! The layered model, and the dynamic programming done on it.
//!
//! A [`Graph`] says which states can follow which. [`Layers`] unrolls it in time, so that a state
//! appears once in each layer that can reach it. The two levels have their own words:
//!
//! | in the graph | in one layer |
//! |---|---|
//! | state | node |
//! | choice (a state and one of its actions) | pair |
//! | successor | edge |
//!
//! Probabilities and rewards ([`Kernels`]) belong to the graph, so no layer holds a copy of them.

mod counts;
mod dynamics;
mod environment;
mod extremes;
mod graph;
mod kernels;
mod layers;
mod log_chances;
mod plan;
mod prototypes;
mod random;
mod sampler;

pub use counts::Counts;
pub(crate) use dynamics::Dynamics;
pub use environment::Environment;
pub use extremes::{ascending, at_least, at_most, extremes};
pub use graph::Graph;
pub use kernels::Kernels;
pub use layers::{Layers, TooLarge};
pub(crate) use log_chances::LogChances;
pub use plan::{Plan, Policy, TIE, greedy};
pub use plan::{are_distinct, falls_short, rounding};
pub use prototypes::{Outlook, Prototypes};
pub use random::{Purpose, Stream};
pub use sampler::Move;

use std::ops::Range;

/// Entry `index` of a table of offsets, as the range that it starts.
#[inline(always)]
fn span(offsets: &[u32], index: usize) -> Range<usize> {
    let end = offsets[index + 1];
    offsets[index] as usize..end as usize
}
