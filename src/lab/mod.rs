//! Running scenarios: one learner, one run that can be sought through, and many-run studies.

mod action_values;
pub mod claims;
mod entrant;
pub mod export;
mod history;
mod moment;
mod nouns;
#[cfg(not(target_arch = "wasm32"))]
mod parallel;
mod record;
mod spread;
mod study;
mod tally;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod timeline;
pub mod trace;
mod trial;
mod void_reason;

pub use entrant::{Entrant, Participant};
pub use history::History;
pub use moment::{Moment, Phase, Position};
pub use nouns::Nouns;
#[cfg(not(target_arch = "wasm32"))]
pub use parallel::{Finished, play_all, try_all};
pub use protomdp_core::{Learner, Stretch};
pub use record::{InOrder, RunRecord};
pub use spread::Spread;
pub use study::{Curves, Point, Study, thinned};
pub use tally::Tally;
pub use timeline::Timeline;
pub use trial::{Sampling, Trial};
pub use void_reason::VoidReason;
