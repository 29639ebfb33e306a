use serde::{Serialize, Serializer};
use std::fmt::Display;

/// Why a scenario, a table or a log was refused, and where. It displays as one line that says both.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{}", .0.prefix, .0.cause)]
pub struct ScenarioError(Box<Details>);

/// Boxed, since the reader returns a `Result` for every cell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Details {
    file: Option<String>,
    line: Option<usize>,
    field: Option<String>,
    question: Option<LogQuestion>,
    /// The location that starts the message. Empty if there is none, or the cause names it.
    prefix: String,
    cause: String,
}

/// What must be said of a log's columns before it can be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LogQuestion {
    /// The role whose column is in doubt, such as `count`.
    #[cfg_attr(feature = "typescript", tsify(type = "LogRole"))]
    pub role: &'static str,
    /// The message without its flags.
    pub text: String,
    /// The readings to choose from. There are none if the columns must be named one by one.
    pub answers: Vec<LogAnswer>,
}

/// One way to read a log.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LogAnswer {
    /// Some roles, each with its column, to add to those already chosen.
    #[serde(serialize_with = "as_object")]
    #[cfg_attr(feature = "typescript", tsify(type = "Partial<Record<LogRole, string>>"))]
    pub columns: Vec<(&'static str, String)>,
    /// The columns in words: `"size" as the count`.
    pub label: String,
    /// When this answer is right, and its result: `if it counts the moves (237 moves)`.
    pub condition: String,
}

fn as_object<S: Serializer>(pairs: &[(&str, String)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(role, column)| (role, column)))
}

/// A result whose error is a [`ScenarioError`].
pub type Result<T, E = ScenarioError> = std::result::Result<T, E>;

impl ScenarioError {
    /// The name of the file at fault.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line of that file, from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// A scenario's field by its path, such as `world.rewards[0].x`, or a column by its heading.
    pub fn field(&self) -> Option<&str> {
        self.0.field.as_deref()
    }

    /// The question to ask the user, if a choice of the log's columns may fix the error.
    pub fn question(&self) -> Option<&LogQuestion> {
        self.0.question.as_ref()
    }

    /// The message without the place that leads it, for a form that shows it beside the field.
    pub fn cause(&self) -> &str {
        &self.0.cause
    }

    /// An error with no place.
    pub fn new(cause: impl Into<String>) -> Self {
        Self(Box::new(Details { cause: cause.into(), ..Details::default() }))
    }

    /// `delta: must be …`
    pub fn in_field(path: &str, cause: &str) -> Self {
        Self::new(cause).led_by(&path).with_field(path)
    }

    /// `m.csv has no rows`
    pub fn of_file(name: &str, predicate: &str) -> Self {
        Self::new(format!("{name} {predicate}")).with_file(name)
    }

    /// `m.csv, line 4: …`
    pub(crate) fn at_line(name: &str, line: usize, cause: &str) -> Self {
        let mut error = Self::new(cause).led_by(&format_args!("{name}, line {line}"));
        error.0.line = Some(line);
        error.with_file(name)
    }

    /// Sets the [field](Self::field), and leaves the message as it is.
    pub fn with_field(mut self, field: &str) -> Self {
        self.0.field = Some(field.into());
        self
    }

    /// Attaches a question. Its `text` gets the same location prefix as the message.
    pub(crate) fn asking(
        mut self,
        role: &'static str,
        text: &str,
        answers: Vec<LogAnswer>,
    ) -> Self {
        let text = format!("{}{text}", self.0.prefix);
        self.0.question = Some(LogQuestion { role, text, answers });
        self
    }

    /// Sets the [file](Self::file), and leaves the message as it is.
    pub fn with_file(mut self, name: &str) -> Self {
        self.0.file = Some(name.into());
        self
    }

    /// Starts the message with a place, as in `place: cause`.
    pub fn led_by(mut self, place: &dyn Display) -> Self {
        self.0.prefix = format!("{place}: ");
        self
    }
}
