//! What a log was taken to hold, for the user to check.

use crate::roles::Role;
use serde::{Serialize, Serializer};

/// How a log was read.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct LogReading {
    /// What each row was taken for.
    pub layout: LogLayout,
    /// How many rows there are.
    pub rows: usize,
    /// How many moves they give, with any that every model calls impossible.
    pub moves: f64,
    /// How many cases or episodes they are of, if the log tells.
    pub cases: Option<usize>,
    /// The time between two visits that makes them a move. With dates it is in days.
    pub step: Option<f64>,
    /// Each role's column, by its heading or else its position.
    #[serde(serialize_with = "by_role")]
    #[cfg_attr(feature = "typescript", tsify(type = "Partial<Record<LogRole, string>>"))]
    pub columns: Vec<LogColumn>,
    /// The log's name.
    #[serde(skip)]
    pub name: String,
    /// Whether its times are dates.
    #[serde(skip)]
    pub has_dates: bool,
}

/// What a log's rows are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum LogLayout {
    /// Each row is one move.
    #[default]
    Moves,
    /// Each row is a move and how often it was seen.
    Counts,
    /// Each row is a state and an action, and the case's next row says where it led.
    Visits,
    /// Each row is a move that could have happened in a period, with whether it did.
    Periods,
}

/// A column of a log, and what it was read as.
#[derive(Clone, Debug, PartialEq)]
pub struct LogColumn {
    /// What it holds.
    pub role: Role,
    pub(super) place: usize,
    pub(super) choice: String,
    /// The column's name in a message: its quoted heading, or `column 3`.
    pub shown: String,
}

fn by_role<S: Serializer>(columns: &[LogColumn], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(columns.iter().map(|column| (column.role.name(), &column.choice)))
}
