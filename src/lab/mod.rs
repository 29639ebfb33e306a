//! Running scenarios: one learner, one run that can be sought through, and many-run studies.

pub mod claims;
pub mod export;
mod history;
mod learner;
mod moment;
#[cfg(not(target_arch = "wasm32"))]
mod parallel;
mod record;
mod spread;
mod study;
mod tally;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod theory;
mod timeline;
pub mod trace;
mod trial;
mod vocabulary;
mod void;

pub use history::History;
pub use learner::{Learner, Stretch};
pub use moment::{Moment, Phase, Position};
#[cfg(not(target_arch = "wasm32"))]
pub use parallel::Finished;
pub use record::{InOrder, RunRecord};
pub use spread::Spread;
pub use study::{Curves, Point, Study, thinned};
pub use tally::Tally;
pub use theory::Theory;
pub use timeline::Timeline;
pub use trial::{Sampling, Trial};
pub use vocabulary::{Terms, Vocabulary};
pub use void::Void;
