//! Opens a log, or says which column it lacks and which could serve.

use super::header;
use crate::columns::ColumnSpec;
use crate::error::{Result, ScenarioError};
use crate::layout::Layout;
use crate::roles::{EARLIER_ACTION, Role, is_headed};
use crate::sample::Sample;
use crate::sheet::Sheet;
use crate::{Document, listed, shapes, shown};

const SHAPE: &str = "A log has a row for each move, under state,action,next_state and perhaps count, \
    or for each visit, under case,time,state,action";

pub fn open<'a>(document: &'a Document, wanted: &ColumnSpec<'a>) -> Result<(Sheet<'a>, Sample)> {
    let is_a = |what: &str| ScenarioError::of_file(&document.name, &format!("{what}. {SHAPE}"));
    let Some(mut layout) = header::find(&document.text, wanted) else {
        return Err(is_a("has no header, and no row with a state and an action of the models"));
    };
    if !wanted.choices.has(Role::From) && is_from_row_numbers(&layout, &document.text) {
        layout.columns.give(Role::From, None);
    }
    let (sample, sheet) = (Sample::of(&layout, &document.text), Sheet { document, layout });
    let columns = sheet.columns();
    let refused = |cause: &str| document.fault_at(sheet.layout.header, cause);
    if let Some(clash) = columns.clash(wanted) {
        return Err(refused(&clash));
    }
    let mut first = sheet.layout.records(&document.text);
    if sample.len() == 0 && first.advance_past_comments() && first.width() > sheet.layout.width() {
        let (cells, headings) = (first.width(), columns.headings.len());
        return Err(refused(&format!(
            "the header has {headings} columns, but the rows have {cells}"
        )));
    }
    if !columns.has(Role::To)
        && !wanted.choices.has(Role::To)
        && shapes::is_headed_by_states(&sheet.layout, &sample)
    {
        return Err(is_a("looks like a matrix of counts, with a column for each next state"));
    }
    if let Some(role) = columns.missing(wanted).next() {
        return Err(match shapes::other_format(document) {
            Some(format) => is_a(&format!("is in {format} format, which is not read")),
            None => {
                let (problem, fix_hint) = lacking(&sheet, &sample, wanted);
                refused(&format!("{problem}{fix_hint}")).asking(role.name(), &problem, Vec::new())
            }
        });
    }
    if let Some(line) = header::lost_row(&sheet.layout, &document.text) {
        let cause = match Some(line) == sheet.layout.header {
            true => "this may be a move, or pandas' header; put one of words above or in its place",
            false => "this looks like a row, but stands above the header",
        };
        return Err(document.at_line(line, cause));
    }
    Ok((sheet, sample))
}

/// Whether the state column is really SAS's row numbers, which it heads `Obs`.
fn is_from_row_numbers(layout: &Layout, text: &str) -> bool {
    let (columns, mut rows) = (&layout.columns, layout.records(text));
    columns.place(Role::From) == Some(0)
        && columns.headings[0].eq_ignore_ascii_case("obs")
        && !columns.has(Role::To)
        && ["1", "2", "3"]
            .iter()
            .all(|&number| rows.advance_past_comments() && rows.cell(0) == number)
}

/// What the header lacks, and the flag that would name it if some column could serve.
fn lacking(sheet: &Sheet, sample: &Sample, wanted: &ColumnSpec) -> (String, String) {
    let (columns, known) = (sheet.columns(), wanted.known().expect("it is a log"));
    let mut problem = match sheet.layout.header {
        Some(_) => columns.lack(wanted),
        None => "there is no header".into(),
    };
    let (mut choices, mut may_have_next) = (Vec::new(), false);
    for role in columns.missing(wanted) {
        let (ids, meaning) = (known.of(role), role.meaning());
        let is_free =
            |place: &usize| Role::OF_MOVES.iter().all(|&own| columns.place(own) != Some(*place));
        let holds_ids =
            |&place: &usize| sample.len() == 0 || sample.holds(place, |cell| ids.has(cell));
        let places: Vec<usize> =
            (0..columns.headings.len()).filter(is_free).filter(holds_ids).collect();
        let names = listed(places.iter().map(|&place| columns.shown(place)));
        let column = match places[..] {
            [] => {
                let ids = listed(ids.labels.iter().map(shown));
                problem +=
                    &format!("; no column holds the models' {meaning}s, such as {ids}. {SHAPE}");
                return (problem, String::new());
            }
            [only]
                if !columns.has(Role::To) && is_headed(&columns.headings[only], EARLIER_ACTION) =>
            {
                problem += &format!("; {names} is the one before each visit, so move it up a row");
                return (problem, String::new());
            }
            [only] => columns.typed(only),
            _ if sheet.layout.header.is_some() => "HEADING".into(),
            _ => "POSITION".into(),
        };
        problem += &format!(
            "; the {meaning} could be {}{names}",
            if places.len() > 1 { "among " } else { "" }
        );
        choices.push(format!("{}={column}", role.name()));
        if role == Role::From && places.len() > 1 && !columns.has(Role::To) {
            may_have_next = true;
        }
    }
    let mut fix_hint =
        format!(". Choose under Columns, or give --log-columns {}", choices.join(","));
    if may_have_next {
        fix_hint += " and, unless each row is a visit, the next state as to";
    }
    (problem, fix_hint)
}
