//! Hands over the rows of a file, without the comments and notes around them.

use super::columns::{ColumnSpec, Columns, how_to_choose, how_to_give};
use super::layout::Layout;
use super::number::{self, Number};
use super::records::{Records, Separator, starts_comment};
use super::roles::{Role, is_headed, key};
use super::{Document, footnote, header, quoted, shapes};
use crate::error::{Result, ScenarioError};

/// A file whose columns have been found.
pub struct Sheet<'a> {
    pub document: &'a Document,
    pub layout: Layout<'a>,
}

/// One row of a [`Sheet`].
pub struct Row<'a> {
    sheet: &'a Sheet<'a>,
    record: Records<'a>,
}

impl<'a> Sheet<'a> {
    /// Finds the columns of the models or of a start, and notes how the file is read.
    pub fn open(
        document: &'a Document,
        wanted: &ColumnSpec<'a>,
        notes: &mut Vec<String>,
    ) -> Result<Self> {
        let sheet = match header::find(&document.text, wanted) {
            Some(layout) if layout.columns.are_usable(wanted) => Self { document, layout },
            layout => return Err(shapes::unusable(layout.as_ref(), document, wanted)),
        };
        notes.extend(document.encoding_note());
        let guesses = sheet.columns().guesses(wanted);
        if !guesses.is_empty() {
            notes.push(format!("{}: read {guesses}.", document.name));
        }
        sheet.note_ignored(wanted, notes);
        Ok(sheet)
    }

    pub fn note_ignored(&self, wanted: &ColumnSpec, notes: &mut Vec<String>) {
        let (name, layout, columns) = (&self.document.name, &self.layout, self.columns());
        if layout.has_row_names {
            notes
                .push(format!("{name}: ignored the row names, in a first column with no heading."));
        }
        let mut first = layout.records(&self.document.text);
        first.advance_past_comments();
        let ignored = columns.ignored(&|place| !layout.under(place, &first).is_empty());
        if ignored.is_empty() {
            return;
        }
        let mut note = format!("{name}: ignored columns: {ignored}.");
        let words = ignored.to_ascii_lowercase();
        let may_end = "end final finish absorb term done".split(' ').any(|w| words.contains(w));
        if may_end && wanted.is_models() && !columns.has(Role::Done) {
            note += &format!(" If one marks the episode's end, {}.", how_to_choose(Role::Done));
        }
        let spare = |words| columns.spare().find(|&at| is_headed(&columns.headings[at], words));
        let pay = [(Role::Reward, "reward rewards"), (Role::Cost, "cost costs")];
        if let [Some(reward), Some(cost)] =
            pay.map(|(role, words)| columns.place(role).or(spare(words)))
            && wanted.is_models()
            && !(columns.has(Role::Reward) && columns.has(Role::Cost))
        {
            let both = format!("reward={},cost={}", columns.typed(reward), columns.typed(cost));
            note += &format!(" For the reward less the cost, {}.", how_to_give("--columns", &both));
        }
        notes.push(note);
    }

    pub fn columns(&self) -> &Columns {
        &self.layout.columns
    }

    /// Semicolons go with decimal commas.
    pub fn has_semicolons(&self) -> bool {
        self.layout.separator == Separator::Byte(b';')
    }

    /// Calls `visit` on every row but comments, repeated headers and a footnote. A call that fails
    /// must have no side effects, since a footnote is detected by that failure.
    pub fn for_each(
        &self,
        notes: &mut Vec<String>,
        mut visit: impl FnMut(&Row) -> Result<()>,
    ) -> Result<()> {
        let mut row = self.before_rows();
        let (mut ids_look_commented, mut commented_out) = (None, (0, 0));
        while row.record.advance() {
            if self.is_header(&row.record) {
                continue;
            }
            if row.record.is_comment() {
                if !self.layout.fits(&row.record) {
                    continue;
                }
                if !*ids_look_commented.get_or_insert_with(|| self.ids_look_commented()) {
                    let (count, first) = commented_out;
                    commented_out = (count + 1, if count == 0 { row.line() } else { first });
                    continue;
                }
            }
            if row.record.is_unclosed {
                return Err(row.fault("a quote is opened and never closed"));
            }
            if let Err(problem) = row.check_width().and_then(|()| visit(&row)) {
                notes.push(row.as_footnote().ok_or(problem)?);
                break;
            }
        }
        if let (count @ 1.., first) = commented_out {
            let note = format!("ignored a row that is commented out ({count} in all).");
            notes.push(self.document.at_line(first, &note).to_string());
        }
        Ok(())
    }

    /// The row that [`for_each`](Self::for_each) gives for a line.
    pub fn row_at(&self, line: usize) -> Row<'_> {
        let mut row = self.before_rows();
        while row.record.advance() && row.line() < line {}
        row
    }

    fn before_rows(&self) -> Row<'_> {
        Row { sheet: self, record: self.layout.records(&self.document.text) }
    }

    fn is_header(&self, record: &Records) -> bool {
        let columns = self.columns();
        let third = if self.layout.known.is_some() { Role::Action } else { Role::Probability };
        let repeats = |place: usize| {
            let (cell, heading) = (record.cell(place), &columns.headings[place]);
            !heading.is_empty()
                && cell.len() >= heading.len()
                && cell.as_bytes()[cell.len() - heading.len()..]
                    .eq_ignore_ascii_case(heading.as_bytes())
                && key(cell) == key(heading)
        };
        [Role::From, Role::To, third].iter().filter_map(|&role| columns.place(role)).all(repeats)
            && !self.layout.is_logged(record)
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
}

impl Row<'_> {
    pub fn line(&self) -> usize {
        self.record.start.line
    }

    /// The cell with a role, which may be empty.
    pub fn raw(&self, role: Role) -> &str {
        self.sheet.layout.cell(role, &self.record)
    }

    pub fn under_heading(&self, place: usize) -> &str {
        self.sheet.layout.under(place, &self.record)
    }

    /// Whether the row stops before a role's column, without even its separator.
    pub fn stops_before(&self, role: Role) -> bool {
        let layout = &self.sheet.layout;
        let place = layout.columns.place(role).map(|at| at + usize::from(layout.has_row_names));
        place.is_some_and(|place| place >= self.record.length())
    }

    /// The cell with a role, without any trailing `#` comment. Not for names, which may hold `#`.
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

    /// The boolean in a role's column, or false if there is no such column.
    pub fn flag(&self, role: Role) -> Result<bool> {
        if !self.sheet.columns().has(role) {
            return Ok(false);
        }
        number::flag(self.value(role))
            .ok_or_else(|| self.cell_fault(role, "is neither true nor false"))
    }

    /// A fault of one cell of this row, which quotes it.
    pub fn cell_fault(&self, role: Role, problem: &str) -> ScenarioError {
        self.under(role, &format!("{} {problem}", quoted(self.raw(role))))
    }

    fn under(&self, role: Role, problem: &str) -> ScenarioError {
        let heading = self.sheet.columns().heading(role);
        self.fault(&format!("{heading} {problem}")).with_field(&heading)
    }

    pub fn fault(&self, problem: &str) -> ScenarioError {
        self.sheet.document.at_line(self.line(), problem)
    }

    /// The note for the user, if this row begins a footnote.
    fn as_footnote(&self) -> Option<String> {
        let note = format!("ignored the note under the table, {}.", quoted(self.record.source));
        footnote::begins_at(self.line(), &self.sheet.layout, &self.sheet.document.text)
            .then(|| self.fault(&note).to_string())
    }

    fn check_width(&self) -> Result<()> {
        let layout = &self.sheet.layout;
        if layout.has_right_width(&self.record) {
            return Ok(());
        }
        let cells = self.record.width() - usize::from(layout.has_row_names);
        let width = layout.columns.headings.len();
        let fix_hint = if cells > width {
            "quote any cell that holds the separator"
        } else {
            "write NA in an empty cell"
        };
        Err(self.fault(&format!("{cells} cells under {width} headings; {fix_hint}")))
    }
}
