//! Running scenarios: one learner, one run that can be sought through, and many-run studies.

pub mod claims;
pub mod export;
mod history;
mod learner;
mod moment;
mod pace;
#[cfg(not(target_arch = "wasm32"))]
mod parallel;
mod study;
mod tally;
mod theory;
mod timeline;
pub mod trace;

pub use history::{Extent, History};
pub use learner::{Learner, Stretch};
pub use moment::{Moment, Phase, Position};
pub use pace::advance_playhead;
#[cfg(not(target_arch = "wasm32"))]
pub use parallel::complete;
pub use study::{Curves, Point, RunRecord, Study};
pub use tally::Tally;
pub use theory::Theory;
pub use timeline::Timeline;
