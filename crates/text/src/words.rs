//! Numbers and lists as they read in a sentence.

use num_traits::AsPrimitive;
use protomdp_core::mdp::TIE;

/// A number with `places` decimals, thousands grouped and a real minus sign.
pub fn fixed(x: f64, places: usize) -> String {
    if x.is_infinite() {
        return if x > 0.0 { "∞" } else { "−∞" }.into();
    }
    let digits = format!("{:.places$}", x.abs());
    let whole = digits.find('.').unwrap_or(digits.len());
    let is_negative = x < 0.0 && digits.bytes().any(|digit| digit > b'0');
    let mut text = String::from(if is_negative { "−" } else { "" });
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && index < whole && (whole - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A count, such as `3,000`.
pub fn whole(n: impl AsPrimitive<f64>) -> String {
    fixed(n.as_(), 0)
}

/// A count that begins a sentence: `Four`, or `60`.
pub fn spelled(n: usize) -> String {
    const WORDS: [&str; 11] =
        ["No", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Ten"];
    WORDS.get(n).map_or_else(|| whole(n), |&word| word.into())
}

/// A count with its noun: `1 time`, `290 times`.
pub fn counted(n: impl AsPrimitive<f64>, noun: &str) -> String {
    format!("{} {noun}{}", whole(n), if n.as_() == 1.0 { "" } else { "s" })
}

/// A number at the precision that its size calls for.
pub fn number(x: f64) -> String {
    Digits::default().show(x)
}

/// How many digits to print.
#[derive(Clone, Copy, Debug, Default)]
pub struct Digits {
    /// Digits beyond those that a number's size calls for.
    extra: usize,
    /// A smaller number gets as many decimal places as a number of this size.
    least_size: f64,
}

impl Digits {
    /// Enough extra digits for any two numbers that differ by more than rounding.
    const MOST: usize = 9;

    /// For numbers that stand beside a typical one, and line up with it if it is in the thousands.
    pub fn beside(typical: f64) -> Self {
        Self { extra: 0, least_size: if (1e3..1e9).contains(&typical.abs()) { 1e3 } else { 0.0 } }
    }

    /// For the learners' scores. A small one among large ones gets no more places than they do.
    pub fn among(scores: &[f64]) -> Self {
        Self {
            extra: 0,
            least_size: scores.iter().fold(0.0, |most: f64, score| most.max(score.abs())).min(1.0),
        }
    }

    /// Like [`among`](Self::among), with up to two more digits if some scores would print alike.
    pub fn telling_apart(scores: &[f64]) -> Self {
        let mut digits = Self::among(scores);
        digits.tell_apart(scores, TIE);
        Self { extra: digits.extra.min(2), ..digits }
    }

    /// A number with these digits. Very large and very small ones get an exponent.
    pub fn show(self, x: f64) -> String {
        let size = x.abs().max(self.least_size);
        if size.is_finite() && (size >= 1e9 || (1e-12..1e-4).contains(&size)) {
            let carry = 1.0 + 0.005 / 10_f64.powi(self.extra as i32);
            let power = libm::log10(size * carry).floor() as i32;
            return format!("{}e{power}", fixed(x / 10_f64.powi(power), 1 + self.extra));
        }
        let places = match size {
            1000.0.. => 0,
            1e-4..0.095 => 4,
            _ => 2,
        };
        fixed(x, places + self.extra)
    }

    /// Adds digits until two numbers read the same only if they are within a relative `ignored`.
    pub fn tell_apart(&mut self, numbers: &[f64], ignored: f64) {
        for (place, &a) in numbers.iter().enumerate() {
            let differs = |b: &&f64| (a - **b).abs() > (ignored * a.abs()).max(1e-12);
            for &b in numbers[..place].iter().filter(differs) {
                // One more digit can bring two numbers back together, as with 0.146 and 0.154.
                let are_same = |&extra: &usize| {
                    Self { extra, ..*self }.show(a) == Self { extra, ..*self }.show(b)
                };
                self.extra =
                    (self.extra..Self::MOST).rfind(are_same).map_or(self.extra, |extra| extra + 1);
            }
        }
    }
}

/// A [`number`] without trailing zeros: `5`, `0.25`.
pub fn short(x: f64) -> String {
    trimmed(number(x))
}

/// A [`short`] number with its sign, even a plus.
pub fn signed(x: f64) -> String {
    format!("{}{}", if x > 0.0 { "+" } else { "" }, short(x))
}

/// A number that is already text, without trailing zeros.
pub fn trimmed(text: String) -> String {
    if text.contains('.') && !text.contains('e') {
        text.trim_end_matches('0').trim_end_matches('.').into()
    } else {
        text
    }
}

/// Two numbers with as many decimals as it takes to tell them apart, up to six.
pub fn apart(a: f64, b: f64) -> (String, String) {
    let places = (2..6).find(|&places| fixed(a, places) != fixed(b, places)).unwrap_or(6);
    (fixed(a, places), fixed(b, places))
}

/// Two [`number`]s, with more digits if they would read the same.
pub fn distinct(a: f64, b: f64) -> (String, String) {
    let mut digits = Digits::default();
    digits.tell_apart(&[a, b], TIE);
    (digits.show(a), digits.show(b))
}

/// A share as a percentage, which reads 0% or 100% only when it is.
pub fn percent(share: f64) -> String {
    match share {
        _ if share > 0.0 && share < 0.005 => "<1%".into(),
        _ if share > 0.995 && share < 1.0 - 1e-9 => ">99%".into(),
        _ => format!("{}%", fixed(share * 100.0, 0)),
    }
}

/// `A`, `A and B`, `A, B and C`, or the first few and how many more.
pub fn list(items: impl IntoIterator<Item = impl Into<String>>) -> String {
    const MOST: usize = 6;
    let mut names: Vec<String> = items.into_iter().map(Into::into).collect();
    if names.len() > MOST {
        names[MOST] = format!("{} more", whole(names.len() - MOST));
        names.truncate(MOST + 1);
    }
    linked(&names, "and")
}

/// All of some names, with a word before the last.
pub fn linked(names: &[String], link: &str) -> String {
    match names {
        [first @ .., last] if !first.is_empty() => format!("{} {link} {last}", first.join(", ")),
        _ => names.concat(),
    }
}

/// Text broken between words into lines that fit.
pub fn wrapped(text: &str, fits: &dyn Fn(&str) -> bool) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if fits(&format!("{line} {word}")) => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines
}

/// Words that begin a sentence.
pub fn capitalised(text: &str) -> String {
    let mut text = String::from(text);
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}
