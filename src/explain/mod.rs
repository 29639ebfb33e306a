//! Chooses what the page says, and supplies its numbers. The results are plain text for the host to
//! lay out.

mod captions;
mod check;
mod code;
mod describe;
mod drops;
mod ending;
mod guarantees;
mod inspect;
mod map;
mod means;
mod measure;
mod narrate;
mod phases;
mod red_line;
mod rivals;
mod scene;
mod script;
mod sentence;
mod study;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod verdicts;
mod warnings;
mod worlds;

pub use captions::{Captions, captions};
pub use check::check_report;
pub use code::{Pseudocode, pseudocode};
pub use describe::{as_text, episode_values, layer_values};
pub use guarantees::guarantees;
pub use inspect::inspect;
pub use map::{Course, feared_falls};
pub use measure::{Measure, is_under_its_promise};
pub use narrate::{narrate, narrate_inside, picks};
pub use phases::narrate_phase;
pub use protomdp_text::{Bar, BarRole, Block, Report, TextTable};
pub use red_line::RedLine;
pub use rivals::belief;
pub use scene::{ClaimTest, Panel, Scene, SceneOptions, VisiblePanels};
pub use script::{Pace, PlaybackMode, Script, Topic};
pub use sentence::Sentence;
pub use study::{conditions, departures, file_stem, open_choices, study_values, summary_table};
#[cfg(not(target_arch = "wasm32"))]
pub use verdicts::Mark;
pub use verdicts::{Finding, choice, findings, tally};
pub use warnings::{Warning, is_sure, warnings};
pub use worlds::WorldStory;
