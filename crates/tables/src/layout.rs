//! How the rows of a file are cut into cells.

use super::columns::{ColumnSpec, Columns};
use super::ids::KnownIds;
use super::number;
use super::records::{Records, Separator, TextPosition, starts_comment};
use super::roles::Role;

/// A layout is judged by this many rows.
const SAMPLE: usize = 200;

/// How to read a file.
#[derive(Clone)]
pub struct Layout<'a> {
    pub columns: Columns,
    /// The header's line, unless the file has none.
    pub header: Option<usize>,
    pub body: TextPosition,
    pub separator: Separator,
    /// Whether each row starts with a name that has no heading, as R and pandas write.
    pub has_row_names: bool,
    /// How many sampled rows fit this layout, and whether all of them do.
    pub fit: (usize, bool),
    /// Set for a log.
    pub known: Option<&'a KnownIds<'a>>,
}

impl<'a> Layout<'a> {
    /// The layout of a file with no header, from its first row.
    pub fn bare(first: &Records, separator: &Separator, known: Option<&'a KnownIds<'a>>) -> Self {
        Self {
            columns: Columns::headed(vec![String::new(); first.length()]),
            header: None,
            body: first.start,
            separator: separator.clone(),
            has_row_names: false,
            fit: (0, false),
            known,
        }
    }

    /// This layout with roles assigned to its columns.
    pub fn matched(self, wanted: &ColumnSpec) -> Self {
        Self { columns: Columns::of(self.columns.headings, wanted), ..self }
    }

    pub fn records<'t>(&self, text: &'t str) -> Records<'t> {
        Records::new(text, self.body, &self.separator)
    }

    /// The cells in a full row.
    pub fn width(&self) -> usize {
        self.columns.headings.len() + usize::from(self.has_row_names)
    }

    /// The cell under a heading.
    pub fn under<'r>(&self, place: usize, record: &'r Records) -> &'r str {
        record.cell(place + usize::from(self.has_row_names))
    }

    /// The cell with a role, which is empty if the file has no such column.
    pub fn cell<'r>(&self, role: Role, record: &'r Records) -> &'r str {
        self.columns.place(role).map_or("", |place| self.under(place, record))
    }

    /// Whether a record has the shape of a row: its ids, its number, and no cell too many. In a log
    /// an id may be missing, but one must be a state.
    pub fn fits(&self, record: &Records) -> bool {
        let (has, cell) = (|role| self.columns.has(role), |role| self.cell(role, record));
        let is_number = |role| !has(role) || number::parse(cell(role)).is_some();
        let has_ids = match self.known {
            Some(KnownIds { states, .. }) => {
                !has(Role::From) && record.width() > 1
                    || states.has(cell(Role::From))
                    || number::is_missing(cell(Role::From)) && states.has(cell(Role::To))
            }
            None => Role::OF_MOVES.iter().all(|&role| !has(role) || !cell(role).is_empty()),
        };
        self.has_right_width(record)
            && has_ids
            && is_number(Role::Probability)
            && is_number(Role::Count)
    }

    /// Whether a record of a log is a row beyond doubt, even if its ids look like headings.
    pub fn is_logged(&self, record: &Records) -> bool {
        let Some(known) = self.known else { return false };
        let is_right =
            |&role: &Role| !self.columns.has(role) || known.of(role).has(self.cell(role, record));
        Role::OF_MOVES.iter().all(is_right) && self.fits(record)
    }

    /// Whether a record has an acceptable number of cells. Extra ones must be a trailing comment.
    pub fn has_right_width(&self, record: &Records) -> bool {
        let (found, width) = (record.width(), self.width());
        if found > width {
            return starts_comment(record.cell(width)) && !record.cell(width).starts_with('%')
                || record.cell(width - 1).contains(" #");
        }
        found == width || !self.separator.hides_empty_cells()
    }

    /// The layout that best fits the rows under a header. Their delimiter may not be the header's.
    pub fn under_header(self, text: &str, header: &Records) -> Self {
        let (ends, separator) =
            (heading_ends(header.source, &self.columns.headings), self.separator.clone());
        let mut best = Self { header: Some(header.start.line), body: header.end, ..self };
        let mut separators = vec![separator.clone()];
        separators.extend(Separator::USUAL);
        let mut tries: Vec<_> =
            separators.iter().flat_map(|s| [(s.clone(), false), (s.clone(), true)]).collect();
        if separator.hides_empty_cells() {
            // Row names are flush left, and end at the first column that is blank in every row.
            let names = Separator::EndsAt([&[first_gutter(text, header.end)], &ends[..]].concat());
            tries.extend([(names, true), (Separator::EndsAt(ends), false)]);
        }
        for (separator, has_row_names) in tries {
            let mut layout = Self { separator, has_row_names, ..best.clone() };
            layout.fit = layout.measure(text);
            if layout.fit > best.fit {
                best = layout;
            }
            if best.fit.1 {
                break;
            }
        }
        best
    }

    fn measure(&self, text: &str) -> (usize, bool) {
        let (mut records, mut rows, mut names) = (self.records(text), 0, Vec::<String>::new());
        let (mut is_quoted, mut is_any_full) = (true, false);
        // Rows that are shifted against the header leave its last column empty.
        let telling: &[Role] = match self.known {
            Some(_) => &[Role::From, Role::Action, Role::To, Role::Case, Role::Time],
            None => &[Role::Reward],
        };
        let fills = |record: &Records| {
            telling
                .iter()
                .all(|&role| !self.columns.has(role) || !self.cell(role, record).is_empty())
        };
        let mut is_filled = telling.iter().all(|&role| !self.columns.has(role));
        while rows < SAMPLE && records.advance_past_comments() {
            rows += 1;
            if self.fits(&records) {
                is_quoted &= records.source.starts_with('"');
                is_any_full |= records.width() >= self.width();
                is_filled |= fills(&records);
                names.push(records.cell(0).into());
            }
        }
        // A stray delimiter also adds a cell, so an extra first column must look like row names.
        let number = |i: usize| names[i].parse::<usize>().ok();
        let count_up = names.len() > 2
            && (1..names.len()).all(|i| number(i).is_some() && number(i - 1) < number(i));
        // Concatenated data frames restart their index, so a printed index may repeat.
        let is_printed_index = !matches!(self.separator, Separator::Byte(_))
            && (0..names.len()).all(|i| number(i).is_some());
        let are_names = || {
            is_any_full
                && (count_up
                    || is_quoted
                    || !matches!(self.separator, Separator::Byte(b',' | b';' | b'|')))
                && (is_printed_index || (1..names.len()).all(|i| !names[..i].contains(&names[i])))
        };
        if !is_filled || self.has_row_names && !are_names() {
            (0, false)
        } else {
            (names.len(), names.len() == rows)
        }
    }
}

/// The character of the line at which each heading ends.
fn heading_ends(line: &str, headings: &[String]) -> Vec<usize> {
    let mut end = 0;
    let find = |heading: &String| {
        end += line[end..].find(heading.as_str()).map_or(0, |start| start + heading.len());
        line[..end].chars().count()
    };
    headings.iter().take(SAMPLE).map(find).collect()
}

fn first_gutter(text: &str, body: TextPosition) -> usize {
    let rows = text[body.offset..].lines().take_while(|line| !line.trim().is_empty());
    rows.filter_map(|line| line.chars().position(|c| c == ' ')).max().unwrap_or(0)
}
