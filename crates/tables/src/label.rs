use crate::number::parse_float;
use serde::Serialize;
use std::cmp::Ordering;
use std::fmt;

/// The id of a state, action or model. Numbers come before names, and `s2` before `s10`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(untagged)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Label {
    /// A whole number that JavaScript can hold exactly.
    Number(i64),
    /// Any other text.
    Name(String),
}

impl Label {
    /// Reads an id. `3`, `3.0` and `3.0e+00` are all the number 3, but `03`, `3,0` and `3E0` are
    /// names: they may be a code, a coordinate or a label such as a plate's well.
    pub fn parse(text: &str) -> Self {
        let text = text.trim();
        let digits = text.trim_start_matches(['-', '+']).as_bytes();
        let is_code = matches!(digits, [b'0', b'0'..=b'9', ..])
            || digits.contains(&b',')
            || text.contains(['e', 'E']) && digits.iter().all(u8::is_ascii_alphanumeric);
        match Self::whole_number(text) {
            Some(number) if !is_code => Self::Number(number),
            _ => Self::Name(text.into()),
        }
    }

    /// The whole number that some text could stand for, however it is spelled.
    pub(super) fn whole_number(text: &str) -> Option<i64> {
        let number = parse_float(&text.replacen(',', ".", 1))?;
        (number.fract() == 0.0 && number.abs() < 9e15 && !is_thousands(text))
            .then_some(number as i64)
    }

    /// The number to sort by, which a numeric name such as `010` has too.
    fn rank(&self) -> Option<i64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Name(name) => name.parse().ok().filter(|n: &i64| n.unsigned_abs() < 9e15 as u64),
        }
    }

    /// A name as it is, or a number after the word for its kind.
    pub fn named(&self, kind: &str) -> String {
        match self {
            Self::Number(number) => format!("{kind} {number}"),
            Self::Name(name) => name.clone(),
        }
    }
}

/// `1,000` may be a thousand, so it must not become the same id as `1`.
fn is_thousands(text: &str) -> bool {
    text.ends_with(",000") && !text.starts_with('0')
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Name(name) => name.fmt(f),
        }
    }
}

impl Ord for Label {
    fn cmp(&self, other: &Self) -> Ordering {
        let (a, b) = (self.rank(), other.rank());
        (a.is_none(), a).cmp(&(b.is_none(), b)).then_with(|| match (self, other) {
            (Self::Number(_), Self::Number(_)) => Ordering::Equal,
            (Self::Number(_), Self::Name(_)) => Ordering::Less,
            (Self::Name(_), Self::Number(_)) => Ordering::Greater,
            (Self::Name(a), Self::Name(b)) => pieces(a).cmp(pieces(b)),
        })
    }
}

impl PartialOrd for Label {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Runs of digits and of other bytes, keyed so that a longer number sorts later.
fn pieces(name: &str) -> impl Iterator<Item = (usize, &[u8])> {
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run))
}
