//! The paper's experiments section, read as things to measure, and the verdict on each.

mod evidence;
mod measure;
mod sentences;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use evidence::{Evidence, Groups, Observed, Reading, Ruling, Verdict};
pub use measure::{EPISODES, Profile, Quantity, Sums};
pub use sentences::{Claim, FIGURES, Sentence, Test, sentences};
