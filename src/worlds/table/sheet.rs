//! Hands over the rows of a file, without the comments and notes around them.

use super::columns::{Columns, Kind, Role, Wanted, how_to_choose, key};
use super::layout::Layout;
use super::number::{self, Number};
use super::records::{Records, Separator, starts_comment};
use super::{Document, SHAPE, quoted};
use crate::error::{Result, ScenarioError};
use std::collections::HashSet;

const ID_ROLES: [Role; 3] = [Role::From, Role::Action, Role::To];

/// A file whose columns have been found.
pub struct Sheet<'a> {
    pub document: &'a Document,
    layout: Layout,
}

/// One row of it.
pub struct Row<'a> {
    sheet: &'a Sheet<'a>,
    record: &'a Records<'a>,
}

impl<'a> Sheet<'a> {
    /// Finds the columns, and notes how the file is read.
    pub fn open(document: &'a Document, wanted: &Wanted, notes: &mut Vec<String>) -> Result<Self> {
        let (name, text) = (&document.name, &document.text);
        let layout = usable(Layout::find(text, wanted), document, wanted)?;
        notes.extend(document.encoding_note());
        let guesses = layout.columns.guesses(wanted);
        if !guesses.is_empty() {
            notes.push(format!("{name}: read {guesses}."));
        }
        if layout.has_row_names {
            notes
                .push(format!("{name}: ignored the row names, in a first column with no heading."));
        }
        let mut first = layout.records(text);
        first.advance_past_comments();
        let ignored = layout.columns.ignored(&|place| !layout.under(place, &first).is_empty());
        if !ignored.is_empty() {
            let mut note = format!("{name}: ignored columns: {ignored}.");
            let words = ignored.to_ascii_lowercase();
            let may_end = "end final finish absorb term done".split(' ').any(|w| words.contains(w));
            if may_end && wanted.kind == Kind::Models && !layout.columns.has(Role::Done) {
                note += &format!(" If one marks the episode's end, {}.", how_to_choose(Role::Done));
            }
            notes.push(note);
        }
        Ok(Self { document, layout })
    }

    pub fn columns(&self) -> &Columns {
        &self.layout.columns
    }

    /// Semicolons go with decimal commas.
    pub fn has_semicolons(&self) -> bool {
        self.layout.separator == Separator::Byte(b';')
    }

    /// Visits every row but comments, repeats of the header and a note at the end. A visit that
    /// fails must have changed nothing, since that is how the note is found.
    pub fn for_each(
        &self,
        notes: &mut Vec<String>,
        visit: &mut dyn FnMut(&Row) -> Result<()>,
    ) -> Result<()> {
        let mut record = self.layout.records(&self.document.text);
        let (mut ids_look_commented, mut commented_out) = (None, (0, 0));
        while record.advance() {
            let line = record.start.line;
            let row = Row { sheet: self, record: &record };
            if self.is_header(&record) {
                continue;
            }
            if record.is_comment() {
                if !self.layout.fits(&record) {
                    continue;
                }
                if !*ids_look_commented.get_or_insert_with(|| self.ids_look_commented()) {
                    let (count, first) = commented_out;
                    commented_out = (count + 1, if count == 0 { line } else { first });
                    continue;
                }
            }
            if record.is_unclosed {
                return Err(row.fault("a quote is opened and never closed"));
            }
            if let Err(problem) = row.check_width().and_then(|()| visit(&row)) {
                if !self.is_note_from(line) {
                    return Err(problem);
                }
                let note = format!("ignored the note under the table, {}.", quoted(record.source));
                notes.push(self.document.at_line(line, &note).to_string());
                break;
            }
        }
        if let (count @ 1.., first) = commented_out {
            let note = format!("ignored a row that is commented out ({count} in all).");
            notes.push(self.document.at_line(first, &note).to_string());
        }
        Ok(())
    }

    fn is_header(&self, record: &Records) -> bool {
        let columns = self.columns();
        [Role::From, Role::To, Role::Probability]
            .iter()
            .filter_map(|&role| columns.place(role))
            .all(|place| {
                let (cell, heading) = (record.cell(place), &columns.headings[place]);
                !heading.is_empty()
                    && cell.len() >= heading.len()
                    && cell.as_bytes()[cell.len() - heading.len()..]
                        .eq_ignore_ascii_case(heading.as_bytes())
                    && key(cell) == key(heading)
            })
    }

    /// Whether `#1,go,#2` is a row: some move leads to such a state, or every row starts so.
    fn ids_look_commented(&self) -> bool {
        let layout = &self.layout;
        let mut record = layout.records(&self.document.text);
        let states = [Role::From, Role::To].map(|role| layout.columns.place(role));
        let mut are_all_marked = true;
        while record.advance() {
            if layout.fits(&record) {
                let is_marked =
                    |&place: &usize| place > 0 && starts_comment(layout.under(place, &record));
                if states.contains(&Some(0)) && states.iter().flatten().any(is_marked) {
                    return true;
                }
                are_all_marked &= record.is_comment();
            }
        }
        are_all_marked && (states[1].is_none() || !states.contains(&Some(0)))
    }

    /// Whether there are rows above a line, and nothing from there on could be a damaged one.
    fn is_note_from(&self, line: usize) -> bool {
        let layout = &self.layout;
        let mut record = layout.records(&self.document.text);
        let mut known = HashSet::<String>::new();
        while record.advance_past_comments() {
            let ids = ID_ROLES.map(|role| layout.cell(role, &record));
            if record.start.line < line {
                for id in ids.into_iter().filter(|id| !id.is_empty()) {
                    known.insert(id.into());
                }
                continue;
            }
            let first = record.cells().find(|cell| !cell.is_empty()).unwrap_or_default();
            let is_labelled = first.contains(": ")
                || first.ends_with(':')
                || number::is_among(first, "total sum");
            let known_ids = ids.iter().filter(|&&id| known.contains(id)).count();
            let is_ordinary =
                layout.fits(&record) || known_ids > 1 || number::parse(first).is_some();
            if known.is_empty()
                || known.contains(first)
                || layout.fits(&record) && known_ids > 0
                || is_ordinary && !is_labelled
            {
                return false;
            }
        }
        true
    }
}

/// The layout if it has the columns, or what is wrong with it.
fn usable(layout: Option<Layout>, document: &Document, wanted: &Wanted) -> Result<Layout> {
    let no_header = format!("found no header with the columns {}", wanted.standard_header());
    let Some(layout) = layout else { return Err(document.fault(&no_header)) };
    let Some(problem) = layout.columns.problem(wanted) else { return Ok(layout) };
    let is_models = wanted.kind == Kind::Models;
    let is_list = layout.columns.has(Role::To) && layout.columns.has(Role::Probability);
    Err(match layout.header {
        _ if is_models && !is_list && layout.is_matrix(&document.text) => {
            ScenarioError::of_file(&document.name, &format!("looks like a matrix. {SHAPE}"))
        }
        Some(line) if is_models && layout.columns.found(wanted) == 0 => {
            document.at_line(line, &format!("{problem}. {SHAPE}"))
        }
        Some(line) => document.at_line(line, &problem),
        None if wanted.is_chosen_for && !wanted.choices.is_empty() => document.fault(&problem),
        None if is_models => document.fault(&format!(
            "{no_header}. Add one, or choose the columns under Columns, or by position with \
             --columns from=1,action=2,to=3,probability=4,reward=5"
        )),
        None => document.fault(&no_header),
    })
}

impl Row<'_> {
    pub fn line(&self) -> usize {
        self.record.start.line
    }

    /// The cell with a role, which may be empty.
    fn raw(&self, role: Role) -> &str {
        self.sheet.layout.cell(role, self.record)
    }

    /// The same without a comment after it, for a cell that cannot be a name.
    pub fn value(&self, role: Role) -> &str {
        let cell = self.raw(role);
        let comment =
            cell.bytes().position(|byte| byte == b'#').filter(|&at| cell[..at].ends_with(' '));
        comment.map_or(cell, |at| cell[..at].trim_end())
    }

    /// The cell with a role, which must not be empty.
    pub fn cell(&self, role: Role) -> Result<&str> {
        Some(self.raw(role))
            .filter(|cell| !cell.is_empty())
            .ok_or_else(|| self.under(role, "is empty"))
    }

    pub fn number(&self, role: Role) -> Result<Number> {
        self.cell(role)?;
        number::parse(self.value(role))
            .filter(|number| number.currency.is_none() || matches!(role, Role::Reward | Role::Cost))
            .ok_or_else(|| self.cell_fault(role, "is not a number"))
    }

    /// Whether the row is marked as ending the episode.
    pub fn ends_episode(&self) -> Result<bool> {
        if !self.sheet.columns().has(Role::Done) {
            return Ok(false);
        }
        number::flag(self.value(Role::Done))
            .ok_or_else(|| self.cell_fault(Role::Done, "is neither true nor false"))
    }

    /// A fault of one cell of this row, which quotes it.
    pub fn cell_fault(&self, role: Role, problem: &str) -> ScenarioError {
        self.under(role, &format!("{} {problem}", quoted(self.raw(role))))
    }

    fn under(&self, role: Role, problem: &str) -> ScenarioError {
        let heading = self.sheet.columns().heading(role);
        self.fault(&format!("{heading} {problem}")).with_field(&heading)
    }

    fn fault(&self, problem: &str) -> ScenarioError {
        self.sheet.document.at_line(self.line(), problem)
    }

    fn check_width(&self) -> Result<()> {
        let layout = &self.sheet.layout;
        if layout.has_right_width(self.record) {
            return Ok(());
        }
        let cells = self.record.width() - usize::from(layout.has_row_names);
        let width = layout.columns.headings.len();
        let cure = if cells > width {
            "quote any cell that holds the separator"
        } else {
            "write NA in an empty cell"
        };
        Err(self.fault(&format!("{cells} cells under {width} headings; {cure}")))
    }
}
