//! Numbers as people write them.

use crate::worlds::float::parse_float;

/// A number, and what its spelling says about the file's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    /// Its value, taking a lone point or comma as the decimal mark.
    pub value: f64,
    pub mark: Mark,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    None,
    /// This character is certainly the decimal mark.
    Decimal(u8),
    /// As in `1,234`: this character may as well separate thousands.
    Unsure(u8),
}

/// Reads decimal points and commas, exponents, percentages, grouped thousands, and negatives in
/// brackets.
pub fn parse(text: &str) -> Option<Number> {
    if let Some(value) = parse_float(text) {
        return Some(Number { value, mark: lone_mark(text, '.') });
    }
    if let Some(percent) = text.strip_suffix('%') {
        let number = parse(Some(percent.trim_end()).filter(|rest| !rest.contains('%'))?)?;
        return Some(Number { value: number.value / 100.0, ..number });
    }
    let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let text = bracketed.map_or_else(|| text.replace('−', "-"), |size| format!("-{size}"));
    let marks = || text.matches(['.', ',']);
    let decimal = marks().next_back().filter(|&last| marks().filter(|&m| m == last).count() == 1);
    let (whole, fraction) = decimal.and_then(|mark| text.split_once(mark)).unwrap_or((&text, ""));
    let groups: Vec<&str> = whole.split(['.', ',', ' ', '\u{a0}', '\u{202f}', '\'', '’']).collect();
    if groups.len() > 1 && !(starts_a_group(groups[0]) && groups[1..].iter().all(|g| is_group(g))) {
        return None;
    }
    let point = if decimal.is_some() { "." } else { "" };
    let value = parse_float(&format!("{}{point}{fraction}", groups.concat()))?;
    let mark = match decimal {
        Some(mark) if groups.len() > 1 => Mark::Decimal(mark.as_bytes()[0]),
        Some(mark) => lone_mark(&text, char::from(mark.as_bytes()[0])),
        None => Mark::None,
    };
    Some(Number { value, mark })
}

fn lone_mark(text: &str, mark: char) -> Mark {
    match text.split_once(mark) {
        Some((head, tail)) if starts_a_group(head) && is_group(tail) => Mark::Unsure(mark as u8),
        Some(_) => Mark::Decimal(mark as u8),
        None => Mark::None,
    }
}

fn starts_a_group(text: &str) -> bool {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    matches!(digits.as_bytes(), [b'1'..=b'9', rest @ ..] if rest.len() < 3 && all_digits(rest))
}

fn is_group(text: &str) -> bool {
    text.len() == 3 && all_digits(text.as_bytes())
}

fn all_digits(bytes: &[u8]) -> bool {
    bytes.iter().all(u8::is_ascii_digit)
}
