//! The id that a person probably meant.

use crate::worlds::{Label, unicode};

/// Longer names are compared only for being alike.
const LONGEST: usize = 60;

/// Of the ids whose place `counts`, the nearest to `name`, if it is near enough to be a slip.
pub fn nearest<'a>(
    name: &str,
    ids: &'a [Label],
    counts: &dyn Fn(usize) -> bool,
) -> Option<&'a Label> {
    let wanted = letters(name);
    let allowed = if wanted.len() > LONGEST { 0 } else { (wanted.len() / 3).min(2) };
    let mut best = (allowed + 1, None);
    for (place, label) in ids.iter().enumerate() {
        let (Label::Name(other), true) = (label, counts(place)) else { continue };
        let other = letters(other);
        // s10 is no slip for s11.
        if wanted.len().abs_diff(other.len()) < best.0 && digits(&wanted).eq(digits(&other)) {
            let edits =
                if allowed == 0 { usize::from(wanted != other) } else { edits(&wanted, &other) };
            if edits < best.0 {
                best = (edits, Some(label));
            }
        }
    }
    best.1
}

/// A name without its case, accents, spaces and punctuation.
fn letters(name: &str) -> Vec<char> {
    let is_letter = |c: &char| {
        !(c.is_whitespace()
            || "_-.'’".contains(*c)
            || matches!(c, '\u{300}'..='\u{36f}' | '\u{200b}'))
    };
    unicode::lower_decomposed(name).chars().filter(is_letter).collect()
}

fn digits(letters: &[char]) -> impl Iterator<Item = &char> {
    letters.iter().filter(|c| c.is_ascii_digit())
}

/// The fewest letters to add, drop, change or swap with a neighbour.
fn edits(a: &[char], b: &[char]) -> usize {
    let width = b.len() + 1;
    let mut least = vec![0; (a.len() + 1) * width];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            let at = i * width + j;
            least[at] = i + j;
            if i > 0 && j > 0 {
                let changed = least[at - width - 1] + usize::from(a[i - 1] != b[j - 1]);
                least[at] = changed.min(least[at - 1].min(least[at - width]) + 1);
            }
            if i > 1 && j > 1 && (a[i - 1], a[i - 2]) == (b[j - 2], b[j - 1]) {
                least[at] = least[at].min(least[at - 2 * width - 2] + 1);
            }
        }
    }
    least[least.len() - 1]
}
