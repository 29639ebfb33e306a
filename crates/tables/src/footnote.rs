//! Tells a note under the table from a damaged last row.

use super::ids::KnownIds;
use super::layout::Layout;
use super::number;
use super::roles::Role;
use crate::Label;
use std::collections::HashSet;

/// Whether a footnote begins at a line: rows precede it, and no later line may be a damaged row.
pub fn begins_at(line: usize, layout: &Layout, text: &str) -> bool {
    let mut record = layout.records(text);
    let (mut seen, mut first_above) = (HashSet::<String>::new(), String::new());
    while record.advance_past_comments() {
        let ids = Role::OF_MOVES.map(|role| layout.cell(role, &record));
        let first = record.cells().find(|cell| !cell.is_empty()).unwrap_or_default();
        if record.start.line < line {
            for id in ids.into_iter().filter(|id| !id.is_empty()) {
                seen.insert(id.into());
            }
            first.clone_into(&mut first_above);
            continue;
        }
        let is_total = number::is_among(first.trim_end_matches(':'), "total sum");
        let is_labelled = first.contains(": ") || first.ends_with(':') || is_total;
        let seen_ids = ids.iter().filter(|&&id| seen.contains(id)).count();
        let is_ordinary = layout.fits(&record) || seen_ids > 1 || number::parse(first).is_some();
        // Logs get a stricter test: they have no probability sums to reveal a lost row.
        let is_logged = |known| !is_total && resembles_log(first, ids, &first_above, known);
        if seen.is_empty()
            || seen.contains(first)
            || layout.fits(&record) && seen_ids > 0
            || is_ordinary && !is_labelled
            || layout.known.is_some_and(is_logged)
        {
            return false;
        }
    }
    true
}

/// Whether a record holds a known id, or starts like an id or like the last row.
fn resembles_log(first: &str, ids: [&str; 3], first_above: &str, known: &KnownIds) -> bool {
    let (label, rest) = first.split_at(first.find(':').unwrap_or(first.len()));
    let pattern = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "0");
    let start = pattern(label) + if rest.is_empty() { "" } else { ":" };
    let starts_alike = |other: &str| pattern(other).starts_with(&start);
    let mut names = known.states.labels.iter().chain(known.actions.labels);
    // The record may use another delimiter.
    let mut words = first.split([' ', ';', ',', '\t', '|']);
    let is_first_cell = |word: &str| known.has(word) || pattern(word) == pattern(first_above);
    Role::OF_MOVES.iter().zip(ids).any(|(&role, id)| known.of(role).has(id))
        || known.has(label)
        || words.next().is_some_and(is_first_cell) && words.any(|word| known.has(word))
        || starts_alike(first_above)
        || names.any(|id| matches!(id, Label::Name(name) if starts_alike(name)))
}
