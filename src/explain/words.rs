//! Numbers and lists as they read in a sentence.

use crate::worlds::World;
use num_traits::AsPrimitive;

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
    let size = x.abs();
    if size.is_finite() && (size >= 1e9 || (1e-12..1e-4).contains(&size)) {
        let power = libm::log10(size * 1.005).floor() as i32;
        return format!("{}e{power}", fixed(x / 10_f64.powi(power), 1));
    }
    let places = match size {
        1000.0.. => 0,
        1e-4..0.095 => 4,
        _ => 2,
    };
    fixed(x, places)
}

/// A [`number`] without trailing zeros: `5`, `0.25`.
pub fn short(x: f64) -> String {
    let text = number(x);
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

/// Two [`number`]s, unless they would read the same. Then they are set [`apart`].
pub fn distinct(a: f64, b: f64) -> (String, String) {
    if number(a) == number(b) { apart(a, b) } else { (number(a), number(b)) }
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

pub fn prototypes(world: &World, set: &[u32]) -> String {
    list(set.iter().map(|&k| world.prototype_name(k as usize)))
}

/// Layers as a reader counts them: `move 3`, or `moves 3, 4 and 6`.
pub fn moves(layers: &[usize]) -> String {
    let noun = if layers.len() == 1 { "move" } else { "moves" };
    format!("{noun} {}", list(layers.iter().map(|layer| (layer + 1).to_string())))
}
