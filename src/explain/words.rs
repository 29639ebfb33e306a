//! Numbers and lists as they read in a sentence.

use crate::worlds::World;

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
pub fn whole(n: impl Into<f64>) -> String {
    fixed(n.into(), 0)
}

/// A count that begins a sentence: `Four`, or `60`.
pub fn spelled(n: usize) -> String {
    let mut words = "No One Two Three Four Five Six Seven Eight Nine Ten".split(' ');
    words.nth(n).map_or_else(|| whole(n as f64), String::from)
}

/// A count with its noun: `1 time`, `290 times`.
pub fn counted(n: usize, noun: &str) -> String {
    format!("{} {noun}{}", whole(n as f64), if n == 1 { "" } else { "s" })
}

/// A number at the precision that its size calls for.
pub fn number(x: f64) -> String {
    let size = x.abs();
    if size.is_finite() && (size >= 1e9 || (1e-12..1e-4).contains(&size)) {
        let power = libm::log10(size * 1.005).floor() as i32;
        return format!("{}e{power}", fixed(x / power_of_ten(power), 1));
    }
    fixed(
        x,
        if size >= 1000.0 {
            0
        } else if (1e-4..0.095).contains(&size) {
            4
        } else {
            2
        },
    )
}

/// Ten to a power. The library's routine brings 5 kB of tables to the page.
pub fn power_of_ten(power: i32) -> f64 {
    let size = (0..power.abs()).fold(1.0, |size, _| 10.0 * size);
    if power < 0 { 1.0 / size } else { size }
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

/// A share as a percentage, which reads 0% or 100% only when it is.
pub fn percent(share: f64) -> String {
    match share {
        _ if share > 0.0 && share < 0.005 => "<1%".into(),
        _ if share > 0.995 && share < 1.0 - 1e-9 => ">99%".into(),
        _ => format!("{}%", fixed(share * 100.0, 0)),
    }
}

/// `A`, `A and B`, `A, B and C`, or the first few and how many more.
pub fn list(items: &mut dyn Iterator<Item = String>) -> String {
    let mut names: Vec<String> = items.take(6).collect();
    if let more @ 1.. = items.count() {
        names.push(format!("{} more", whole(more as f64)));
    }
    match names.pop() {
        Some(last) if !names.is_empty() => format!("{} and {last}", names.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// Words that begin a sentence.
pub fn capitalised(text: &str) -> String {
    let mut text = String::from(text);
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// Prototypes by name.
pub fn prototypes(world: &World, set: &[u32]) -> String {
    list(&mut set.iter().map(|&k| world.prototype_name(k as usize)))
}

/// Layers as a reader counts them: `move 3`, or `moves 3, 4 and 6`.
pub fn moves(layers: &[usize]) -> String {
    let noun = if layers.len() == 1 { "move" } else { "moves" };
    format!("{noun} {}", list(&mut layers.iter().map(|layer| (layer + 1).to_string())))
}
