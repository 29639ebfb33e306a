//! What the top of a file holds, so that a person can say which column is which.

use super::columns::{ColumnSpec, Kind};
use super::layout::Layout;
use super::roles::{Choices, Role};
use super::{Document, clipped, header};
use serde::Serialize;

/// A survey needs no more of a file than this.
pub const SURVEY_BYTES: usize = 1 << 16;
/// A menu longer than this helps nobody.
const MOST_COLUMNS: usize = 200;

/// A file's columns, and how the reader would match them.
#[derive(Clone, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Survey {
    /// For each column, the choice that names it and a description. Empty if none were found.
    pub columns: Vec<(String, String)>,
    /// Each role, what it holds, and the choice that names its column: `""` for none, and
    /// nothing if the user must say.
    pub roles: Vec<(Role, &'static str, Option<String>)>,
    /// Whether the file can be read by these columns.
    pub is_clear: bool,
    /// What was assumed about its encoding, or nothing.
    pub note: String,
}

impl Survey {
    /// Surveys the first [`SURVEY_BYTES`] of a file of models.
    pub fn of(name: &str, mut top: Vec<u8>, choices: &Choices) -> Self {
        if top.len() >= SURVEY_BYTES {
            // A cut inside a character would make the text look damaged.
            let end = top[..SURVEY_BYTES].iter().rposition(|byte| b"\n\r".contains(byte));
            top.truncate(
                end.map_or(SURVEY_BYTES, |end| if top.contains(&0) { end & !1 } else { end }),
            );
        }
        let wanted = ColumnSpec { is_chosen_for: true, ..ColumnSpec::new(Kind::Models, choices) };
        let Ok(document) = Document::decode(name, top) else { return Self::default() };
        let Some(layout) = header::find(&document.text, &wanted) else { return Self::default() };
        let note = document.encoding_note().unwrap_or_default();
        Self { note, ..Self::under(&layout, &document.text, &wanted) }
    }

    /// Surveys a file under a given layout.
    pub(super) fn under(layout: &Layout, text: &str, wanted: &ColumnSpec) -> Self {
        let mut first = layout.records(text);
        first.advance_past_comments();
        let headings = &layout.columns.headings;
        let choice = |place: usize| layout.columns.choice(place);
        let column = |place: usize| {
            let example = clipped(layout.under(place, &first));
            let description = match headings[place].as_str() {
                "" => format!("column {} ({example}, …)", place + 1),
                heading => format!("{} ({example}, …)", clipped(heading)),
            };
            (choice(place), description)
        };
        let role = |&role: &Role| {
            let chosen = match layout.columns.place(role) {
                _ if layout.columns.doubt(role).is_some() => None,
                None if wanted.required().contains(&role) => None,
                place => Some(place.map_or(String::new(), choice)),
            };
            (role, role.meaning(), chosen)
        };
        Self {
            columns: (0..headings.len().min(MOST_COLUMNS)).map(column).collect(),
            roles: wanted.roles().iter().map(role).collect(),
            is_clear: layout.columns.are_usable(wanted),
            note: String::new(),
        }
    }
}
