//! The page's words, with live numbers. Everything here is plain text for the host to lay out.

mod advice;
mod captions;
mod code;
mod describe;
mod drops;
mod ending;
mod guarantees;
mod inspect;
mod learners;
mod measure;
mod narrate;
mod phases;
mod red_line;
mod report;
mod scene;
mod script;
mod study;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod trouble;
mod verdicts;
pub mod words;

pub use advice::{AdviceReport, Comparison, advice_report, id_name, model_name, rewards_note};
pub use captions::{Captions, captions};
pub use code::{Pseudocode, pseudocode};
pub use describe::{as_text, episode_values, layer_values};
pub use guarantees::guarantees;
pub use inspect::inspect;
pub use learners::{acronym, belief, method};
pub use measure::{Measure, is_under_its_promise};
pub use narrate::{Sentence, narrate};
pub use phases::narrate_phase;
pub use red_line::RedLine;
pub use report::{Bar, BarRole, Block, Report, Table};
pub use scene::{Contest, Cue, Panel, Scene, Shown};
pub use script::{Gait, Script, Topic};
pub use study::{conditions, departures, file_stem, open_choices, study_values, summary_table};
pub use trouble::{Trouble, is_sure, troubles};
#[cfg(not(target_arch = "wasm32"))]
pub use verdicts::Mark;
pub use verdicts::{Finding, choice, findings, tally};
