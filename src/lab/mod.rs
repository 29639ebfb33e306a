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
mod theory;
mod timeline;
pub mod trace;
mod trial;

pub use history::{Extent, History};
pub use learner::{Learner, Stretch};
pub use moment::{Moment, Phase, Position};
#[cfg(not(target_arch = "wasm32"))]
pub use parallel::complete;
pub use record::RunRecord;
pub use spread::Spread;
pub use study::{Curves as CurvesOf, Point, Study as StudyOf};
pub use tally::Tally;
pub use theory::Theory;
pub use timeline::Timeline;
pub use trial::{Sampling, Trial};

/// A study of any agents.
pub type Study = StudyOf<crate::agents::AgentKind>;
/// One agent's part of it.
pub type Curves = CurvesOf<crate::agents::AgentKind>;
