//! The paper's experiments section, read as things to measure, and the verdict on each.

mod evidence;
mod measure;
mod sentences;

pub use evidence::{Comparison, Evidence, Groups, Observed, Reading, Ruling, Verdict};
pub use measure::{EPISODES, Profile, Quantity, Sums};
pub use sentences::{Claim, FIGURES, Sentence, Test, sentences};
