//! The id that a person probably meant.

use crate::worlds::Label;

/// Longer names are compared only for being alike.
const LONGEST: usize = 60;

/// The one of `known` that is nearest to `name`, if it is near enough to be a slip.
pub fn nearest<'a>(name: &str, known: &mut dyn Iterator<Item = &'a Label>) -> Option<&'a Label> {
    let letters = |name: &str| -> Vec<char> {
        name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
    };
    let wanted = letters(name);
    let allowed = if wanted.len() > LONGEST { 0 } else { (wanted.len() / 3).min(2) };
    let mut best = (allowed + 1, None);
    for label in known {
        let Label::Name(other) = label else { continue };
        let other = letters(other);
        if wanted.len().abs_diff(other.len()) < best.0 {
            let edits =
                if allowed == 0 { usize::from(wanted != other) } else { edits(&wanted, &other) };
            if edits < best.0 {
                best = (edits, Some(label));
            }
        }
    }
    best.1
}

/// The Levenshtein distance.
fn edits(a: &[char], b: &[char]) -> usize {
    let mut row: Vec<usize> = (0..=b.len()).collect();
    for (i, x) in a.iter().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, y) in b.iter().enumerate() {
            let least = (diagonal + usize::from(x != y)).min(row[j].min(row[j + 1]) + 1);
            diagonal = std::mem::replace(&mut row[j + 1], least);
        }
    }
    row[b.len()]
}
