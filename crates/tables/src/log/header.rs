//! Finds a log's header. Its rows are known by their ids, even where those look like headings.

use crate::columns::{ColumnSpec, Columns};
use crate::header::{HEAD_LINES, by_headings, by_shape, has_number, is_numbered, top, under};
use crate::ids::KnownIds;
use crate::layout::Layout;
use crate::records::{Records, Separator, TextPosition};

/// A title can look like a row, so the header is sought this many lines past the first such line.
const TITLE_LINES: usize = 30;

pub fn find<'a>(text: &str, wanted: &ColumnSpec<'a>) -> Option<Layout<'a>> {
    let (text, known) = (top(text), wanted.known()?);
    let by_ids = by_ids(text, &ColumnSpec { is_chosen_for: false, ..*wanted }, known);
    let last = by_ids.as_ref().map_or(HEAD_LINES, |layout| layout.body.line + TITLE_LINES);
    let layout =
        by_headings(text, wanted, 3, last).or_else(|| match by_headings(text, wanted, 2, last) {
            Some(layout) if layout.fit.0 > 0 => Some(layout),
            unfit => by_ids.or(unfit).or_else(|| by_shape(text, Some(known))),
        });
    Some(layout?.matched(wanted))
}

/// The layout of a log whose headings say nothing: its rows are the lines that hold ids.
fn by_ids<'a>(text: &str, wanted: &ColumnSpec, known: &'a KnownIds<'a>) -> Option<Layout<'a>> {
    let ids = |record: &Records| record.cells().filter(|cell| known.has(cell)).count();
    let is_row = |record: &Records| {
        record.cells().any(|cell| known.states.has(cell))
            && (!known.has_choices
                || ids(record) > 1 && record.cells().any(|cell| known.actions.has(cell)))
    };
    let first_rows = Separator::USUAL.iter().filter_map(|separator| {
        let mut row = Records::new(text, TextPosition::START, separator);
        while row.advance_past_comments() && row.start.line <= HEAD_LINES {
            if row.width() > 1 && is_row(&row) && !is_numbered(&row) {
                return Some((row, separator));
            }
        }
        None
    });
    // Pick the delimiter that finds most ids in ten rows, then most cells. Ties go to the first.
    let (row, separator) = first_rows.rev().max_by_key(|(row, separator)| {
        let mut rows = Records::new(text, row.start, separator);
        let found = (0..10).map_while(|_| rows.advance_past_comments().then(|| ids(&rows)));
        (found.sum::<usize>(), row.width())
    })?;
    let (mut above, mut layout) = (Records::new(text, TextPosition::START, separator), None);
    while above.advance_past_comments() && above.start.line < row.start.line {
        if above.width() < 2 || !(row.length() - 1..=row.length()).contains(&above.length()) {
            continue;
        }
        // A heading may be an id too, as `drug` may be an action.
        let has_state = above.cells().any(|cell| known.states.has(cell));
        let is_header = ids(&above) == 0
            || !has_number(&above) && (has_number(&row) || !has_state)
            || layout.is_none() && is_numbered(&above)
            || layout.is_none() && Columns::of(above.headings(), wanted).found(wanted) > 1;
        if is_header && (layout.is_none() || !has_number(&above)) {
            layout = Some(under(text, &above, separator, Some(known)));
        } else if layout.is_none() {
            layout = Some(Layout::bare(&above, separator, Some(known)));
        }
        if !is_header {
            break;
        }
    }
    layout.or_else(|| Some(Layout::bare(&row, separator, Some(known))))
}

/// The first line that would be lost, as a title or as the header, though it reads as a row.
pub fn lost_row(layout: &Layout, text: &str) -> Option<usize> {
    let mut line = Records::new(text, TextPosition::START, &layout.separator);
    while line.advance_past_comments() && line.start.line <= layout.header? {
        // pandas gives its index column an empty heading.
        if !line.cell(0).is_empty() && line.width() > 1 && layout.is_logged(&line) {
            return Some(line.start.line);
        }
    }
    None
}
