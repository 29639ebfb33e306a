//! A log of real moves, read against a table.
//!
//! Its rows are `moves`, `periods` of survival data, or `visits` to be paired, and all end in one
//! `tally`. Where a column could be read in two ways, `ambiguities` raises a `question`: the log is then
//! read in each way, and refused unless they agree.

mod ambiguities;
mod cases;
mod cells;
mod choices;
mod date_order;
mod header;
mod moves;
mod open;
mod order;
mod periods;
mod question;
mod resets;
mod step_length;
mod summary;
mod tally;
mod time;
mod visits;

pub use choices::LogChoices;
pub use summary::{LogColumn, LogLayout, LogReading};

use super::columns::{ColumnSpec, Kind};
use super::ids::{Finder, KnownIds};
use super::records::{Records, Separator, TextPosition};
use super::roles::Role;
use super::sample::Sample;
use super::sheet::Sheet;
use super::{Document, Survey, Table};
use crate::error::{Result, ScenarioError};
use question::Stop;
use tally::Tally;

/// What was seen to happen.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Log {
    /// Each distinct move, in ascending order of state, action and next state.
    pub moves: Vec<LoggedMove>,
    /// How its columns and layout were understood.
    pub reading: LogReading,
    /// What the reader assumed or ignored, for the user to check.
    pub notes: Vec<String>,
}

/// All rows of a log with one state, action and next state.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LoggedMove {
    /// Where it began, as an index into [`Table::states`].
    pub state: usize,
    /// The state and action, as a choice of [`Table::graph`] and of the models' kernels.
    pub choice: usize,
    /// Where it led, as an index into [`Table::states`].
    pub next: usize,
    /// The index of `next` among the choice's successors, if it is one.
    pub slot: Option<usize>,
    /// How often it was seen: at least once.
    pub count: u64,
    /// The first line that has it, from 1.
    pub line: usize,
}

/// One way of reading a log.
struct LogParser<'a> {
    table: &'a Table,
    known: &'a KnownIds<'a>,
    choices: &'a LogChoices,
    sheet: Sheet<'a>,
    sample: Sample,
}

impl Table {
    /// Reads a log of moves or of visits. It may be empty.
    pub fn read_log(&self, document: &Document, choices: &LogChoices) -> Result<Log> {
        if self.source.models.iter().any(|models| models.text == document.text) {
            return Err(ScenarioError::of_file(&document.name, "is the file of models, not a log"));
        }
        let mut first = Records::new(&document.text, TextPosition::START, &Separator::Byte(b','));
        let mut log = match first.advance_past_comments() {
            true => {
                let known = self.known_ids();
                question::settle(document, choices, &|own| self.attempt(document, &known, own))?
            }
            false => Log::default(),
        };
        log.reading.name.clone_from(&document.name);
        if log.reading.rows == 0 {
            let but = if log.reading.columns.is_empty() { "" } else { " but for its header" };
            log.notes.push(format!("{} is empty{but}, so it gives no moves.", document.name));
        }
        Ok(log)
    }

    /// A log's columns as they were read, or as far as they could be.
    pub fn survey_log(
        &self,
        document: &Document,
        choices: &LogChoices,
        outcome: Result<&Log, &ScenarioError>,
    ) -> Survey {
        let known = self.known_ids();
        let wanted = self.wanted(&known, choices);
        let Some(mut layout) = header::find(&document.text, &wanted) else {
            return Survey::default();
        };
        if let Ok(Log { reading, .. }) = outcome {
            for role in Role::OF_LOGS {
                let column = reading.columns.iter().find(|column| column.role == role);
                layout.columns.give(role, column.map(|column| column.place));
            }
        }
        let mut survey = Survey::under(&layout, &document.text, &wanted);
        let asked = outcome.err().and_then(ScenarioError::question).map(|question| question.role);
        for (_, _, column) in survey.roles.iter_mut().filter(|own| Some(own.0.name()) == asked) {
            (*column, survey.is_clear) = (None, false);
        }
        survey
    }

    fn known_ids(&self) -> KnownIds<'_> {
        let graph = &self.graph;
        KnownIds {
            states: Finder::new(self.named_states()),
            actions: Finder::new(&self.actions),
            has_choices: graph.choice_count() > graph.state_count(),
        }
    }

    fn wanted<'a>(&'a self, known: &'a KnownIds<'a>, choices: &'a LogChoices) -> ColumnSpec<'a> {
        let kind = Kind::Log(known, &self.source.columns);
        ColumnSpec { is_chosen_for: true, ..ColumnSpec::new(kind, &choices.columns) }
    }

    fn attempt<'a>(
        &'a self,
        document: &'a Document,
        known: &'a KnownIds<'a>,
        choices: &'a LogChoices,
    ) -> Result<Log, Stop> {
        let wanted = self.wanted(known, choices);
        let (sheet, sample) = open::open(document, &wanted)?;
        let mut reading = LogParser { table: self, known, choices, sheet, sample };
        reading.take_usual_count();
        reading.drop_idle_columns();
        if let Some(question) = reading.doubt() {
            return Err(question.into());
        }
        let layout = match [Role::To, Role::Status, Role::Count].map(|role| reading.has(role)) {
            [false, ..] => LogLayout::Visits,
            [_, true, _] => LogLayout::Periods,
            [.., true] => LogLayout::Counts,
            _ => LogLayout::Moves,
        };
        let mut log = Log::default();
        let mut tally = match layout {
            LogLayout::Visits => visits::read(&reading, &mut log)?,
            LogLayout::Periods => periods::read(&reading, &mut log)?,
            LogLayout::Moves | LogLayout::Counts => moves::read(&reading, &mut log)?,
        };
        resets::drop_strays(&reading, &mut tally, &mut log.notes)?;
        Ok(reading.finish(layout, tally, log, &wanted))
    }
}

impl LogParser<'_> {
    fn place(&self, role: Role) -> Option<usize> {
        self.sheet.columns().place(role)
    }

    fn has(&self, role: Role) -> bool {
        self.place(role).is_some()
    }

    fn is_chosen(&self, role: Role) -> bool {
        self.choices.columns.has(role)
    }

    /// A role's column in a message.
    fn shown(&self, role: Role) -> String {
        self.sheet.columns().shown(self.place(role).unwrap_or_default())
    }

    fn finish(mut self, layout: LogLayout, tally: Tally, mut log: Log, wanted: &ColumnSpec) -> Log {
        if matches!(layout, LogLayout::Moves | LogLayout::Counts) {
            // The time columns were used only to check the rows, so report them only if chosen.
            for role in [Role::Time, Role::Until] {
                if !self.is_chosen(role) {
                    self.sheet.layout.columns.give(role, None);
                }
            }
        }
        let columns = self.sheet.columns();
        let column = |&role: &Role| {
            let place = columns.place(role)?;
            Some(LogColumn {
                role,
                place,
                choice: columns.choice(place),
                shown: columns.shown(place),
            })
        };
        log.moves = tally.into_moves();
        log.reading.layout = layout;
        log.reading.moves = log.moves.iter().fold(0.0, |sum, seen| sum + seen.count as f64);
        log.reading.columns = Role::OF_LOGS.iter().filter_map(column).collect();
        log.notes.extend(self.sheet.document.encoding_note());
        self.sheet.note_ignored(wanted, &mut log.notes);
        log
    }
}

/// The count and first line of the rows that one note is about.
#[derive(Default)]
struct Occurrences {
    count: u64,
    first_line: usize,
}

impl Occurrences {
    fn add(&mut self, line: usize, count: u64) {
        if count > 0 {
            self.first_line = if self.count == 0 { line } else { self.first_line.min(line) };
            self.count = self.count.saturating_add(count);
        }
    }

    /// `l.csv, line 4: a gap (3 in all). What was done.`
    fn note(&self, document: &Document, what: &str, done: &str) -> Option<String> {
        let note = format!("{what} ({} in all). {done}.", self.count);
        (self.count > 0).then(|| document.at_line(self.first_line, &note).to_string())
    }
}
