//! Finds a file's header, or its first row if it has none.

use super::columns::{ColumnSpec, Columns};
use super::ids::KnownIds;
use super::layout::Layout;
use super::number;
use super::records::{Records, Separator, TextPosition, starts_comment};

/// The header must be within this many bytes and lines of the top.
const HEAD_BYTES: usize = 1 << 20;
pub const HEAD_LINES: usize = 1000;

/// The layout under a header with every column that is needed, or else the likeliest.
pub fn find<'a>(text: &str, wanted: &ColumnSpec<'a>) -> Option<Layout<'a>> {
    let (text, full) = (top(text), wanted.standard().len());
    let named = |least| by_headings(text, wanted, least, HEAD_LINES);
    let layout = named(full).or_else(|| match by_shape(text, None) {
        Some(layout) if layout.header.is_some() => Some(layout),
        bare => named(full.div_ceil(2).max(2)).or(bare),
    });
    let layout = layout?.matched(wanted);
    if layout.columns.are_usable(wanted) {
        return Some(layout);
    }
    Some(first_as_wide(text, &layout).map_or(layout, |above| above.matched(wanted)))
}

/// As much of a file as may hold its header.
pub fn top(text: &str) -> &str {
    let end = (0..=HEAD_BYTES.min(text.len())).rfind(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

/// The layout of a file, taking a given line as its header row.
pub fn under<'a>(
    text: &str,
    header: &Records,
    separator: &Separator,
    known: Option<&'a KnownIds<'a>>,
) -> Layout<'a> {
    let columns = Columns::headed(header.headings());
    Layout { columns, ..Layout::bare(header, separator, known) }.under_header(text, header)
}

/// Finds a header row, at or before line `last`, that names at least `least` standard columns.
pub fn by_headings<'a>(
    text: &str,
    wanted: &ColumnSpec<'a>,
    least: usize,
    last: usize,
) -> Option<Layout<'a>> {
    // A column chosen by position matches any line, so it cannot identify the header row.
    let wanted = &ColumnSpec { is_chosen_for: false, ..*wanted };
    let mut lines = Records::new(text, TextPosition::START, &Separator::Gaps);
    let mut cursors = Separator::USUAL.map(|s| (Records::new(text, TextPosition::START, &s), s));
    let mut best: Option<(Layout, bool)> = None;
    while lines.advance() && lines.start.line <= last {
        let (is_comment, mut found) = (starts_comment(lines.source.trim_start()), None::<Layout>);
        // NumPy writes its header as a comment, where it may follow a label such as "Columns:".
        // A lone # may also head a column of row numbers.
        let mark = lines.source.len() - lines.source.trim_start_matches(['#', '%', '/', ' ']).len();
        let label = lines.source.find(':').map_or(mark, |colon| colon + 1);
        let skips = if is_comment { &[label, mark, 0][..] } else { &[0] };
        for (header, separator) in &mut cursors {
            for skip in skips {
                header.end = TextPosition { offset: lines.start.offset + skip, ..lines.start };
                if !header.advance() || header.start.line != lines.start.line {
                    continue;
                }
                let columns = Columns::of(header.headings(), wanted);
                if columns.found(wanted) < least || found.as_ref().is_some_and(|f| f.fit.1) {
                    continue;
                }
                let layout = Layout { columns, ..Layout::bare(header, separator, wanted.known()) };
                if !layout.is_logged(header) {
                    let layout = layout.under_header(text, header);
                    found = found.filter(|found| found.fit >= layout.fit).or(Some(layout));
                }
            }
        }
        // A title or a comment may name the columns too, just above the real header.
        match (found, &best) {
            (Some(layout), None) => best = Some((layout, is_comment)),
            (Some(layout), Some((old, was_comment))) => {
                if layout.fit.0 > 0 && (old.fit.0 == 0 || *was_comment || !is_comment) {
                    best = Some((layout, is_comment));
                }
            }
            (None, Some((old, _))) if old.fit.0 > 0 && !is_comment => break,
            (None, _) => {}
        }
    }
    best.map(|(layout, _)| layout)
}

/// Finds the table by shape: it starts at the first line about as wide as a numeric row below.
pub fn by_shape<'a>(text: &str, known: Option<&'a KnownIds<'a>>) -> Option<Layout<'a>> {
    Separator::USUAL.iter().find_map(|separator| {
        let [mut first, mut second] =
            [(); 2].map(|()| Records::new(text, TextPosition::START, separator));
        while first.advance_past_comments() && first.start.line <= HEAD_LINES {
            second.end = first.end;
            if second.advance_past_comments() && could_head(&first, &second) && has_number(&second)
            {
                return Some(match !has_number(&first) || is_numbered(&first) {
                    true => under(text, &first, separator, known),
                    false => Layout::bare(&first, separator, known),
                });
            }
        }
        None
    })
}

/// The layout under the first earlier line that is as wide as the rows and has no number. It is the
/// fallback when a row of text was mistaken for the header.
fn first_as_wide<'a>(text: &str, layout: &Layout) -> Option<Layout<'a>> {
    let (mut first, mut row) =
        (Records::new(text, TextPosition::START, &layout.separator), layout.records(text));
    row.advance_past_comments();
    while first.advance_past_comments() && first.start.line < layout.header? {
        if could_head(&first, &row) && !has_number(&first) {
            return Some(under(text, &first, &layout.separator, None));
        }
    }
    None
}

pub fn has_number(record: &Records) -> bool {
    record.cells().any(|cell| number::parse(cell).is_some())
}

fn filled(record: &Records) -> usize {
    record.cells().filter(|cell| !cell.is_empty()).count()
}

/// Whether a line has as many filled cells as a row, or one fewer to allow for a row name.
fn could_head(header: &Records, row: &Records) -> bool {
    filled(header) > 1 && (filled(header)..=filled(header) + 1).contains(&filled(row))
}

/// pandas heads unnamed columns 0, 1, 2, …
pub fn is_numbered(record: &Records) -> bool {
    let cells = record.cells().filter(|cell| !cell.is_empty());
    filled(record) > 2 && cells.enumerate().all(|(place, cell)| cell.parse() == Ok(place))
}
