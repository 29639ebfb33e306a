//! Numbers, lists and tables as English text, shared by the advice's reports and the demo.

mod report;
pub mod terminal;
pub mod words;

pub use report::{Bar, BarRole, Bars, Block, Report, TextTable};
