//! The id that a person probably meant.

use crate::{Label, unicode};

/// Longer names are compared only for equality after [`letters`], not by edit distance.
const LONGEST: usize = 60;

/// The id nearest to `name`, if near enough to be a typo. `counts` filters the ids by index.
pub fn nearest<'a>(
    name: &str,
    ids: &'a [Label],
    counts: &dyn Fn(usize) -> bool,
) -> Option<&'a Label> {
    let wanted = letters(name);
    let length = wanted.chars().count();
    let allowed = if length > LONGEST { 0 } else { (length / 3).min(2) };
    let mut best = (allowed + 1, None);
    for (place, label) in ids.iter().enumerate() {
        let (Label::Name(other), true) = (label, counts(place)) else { continue };
        let other = letters(other);
        // The digits must match: s10 is not a typo for s11.
        if length.abs_diff(other.chars().count()) < best.0 && digits(&wanted).eq(digits(&other)) {
            let edits = if allowed == 0 {
                usize::from(wanted != other)
            } else {
                strsim::osa_distance(&wanted, &other)
            };
            if edits < best.0 {
                best = (edits, Some(label));
            }
        }
    }
    best.1
}

/// A name without its case, accents, spaces and punctuation.
fn letters(name: &str) -> String {
    let is_letter = |c: &char| {
        !(c.is_whitespace()
            || "_-.'’".contains(*c)
            || matches!(c, '\u{300}'..='\u{36f}' | '\u{200b}'))
    };
    unicode::lower_decomposed(name).chars().filter(is_letter).collect()
}

fn digits(letters: &str) -> impl Iterator<Item = char> {
    letters.chars().filter(char::is_ascii_digit)
}
