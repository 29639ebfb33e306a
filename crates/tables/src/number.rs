//! Numbers as people write them.

/// A number, and what its spelling says about the file's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    /// Its value, taking a lone point or comma as the decimal mark.
    pub value: f64,
    pub mark: Mark,
    /// Its currency's sign or code, if it has one.
    pub currency: Option<&'static str>,
}

impl Number {
    /// Its value if the decimal mark is a point, or a comma in a file with semicolons.
    pub fn ungrouped(self, has_semicolons: bool) -> f64 {
        match (self.mark, has_semicolons) {
            (Mark::Unsure(b'.'), true) | (Mark::Unsure(b','), false) => {
                (self.value * 1000.0).round()
            }
            _ => self.value,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    None,
    /// This character is certainly the decimal mark.
    Decimal(u8),
    /// As in `1,234`: this character may as well separate thousands.
    Unsure(u8),
}

/// Tried in order, so a symbol such as `$` comes after any that contains it, such as `US$`.
const CURRENCIES: &str =
    "US$ R$ A$ C$ $ £ ¥ ￥ € ₹ ₩ ₽ ₺ ₪ ₦ ₱ ฿ ₫ zł Kč kr. kr USD EUR GBP CHF JPY CNY CAD AUD INR";

/// A finite number in plain decimal notation.
pub fn parse_float(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

/// Reads decimal points and commas, exponents, grouped thousands, percentages, fractions, money,
/// and negatives in brackets.
pub fn parse(text: &str) -> Option<Number> {
    if let Some(value) = parse_float(text) {
        return Some(Number { value, mark: lone_mark(text, '.'), currency: None });
    }
    if let Some(percent) = text.strip_suffix('%') {
        let number = decimal(percent.trim_end())?;
        return Some(Number { value: number.value / 100.0, ..number });
    }
    if let Some((above, below)) = text.split_once('/') {
        let part = |text: &str| decimal(text.trim()).filter(|n| !matches!(n.mark, Mark::Unsure(_)));
        let (above, below) = (part(above)?, part(below).filter(|below| below.value > 0.0)?);
        return Some(Number { value: above.value / below.value, ..above });
    }
    decimal(text).or_else(|| money(text))
}

/// Whether a cell says that there is no value, as R, pandas, SQL or a spreadsheet would.
pub fn is_missing(text: &str) -> bool {
    let words = [
        "", "na", "nan", "n/a", "#n/a", "<na>", "null", "none", "missing", "-", "–", "—", ".",
        "#div/0!",
    ];
    words.iter().any(|word| word.eq_ignore_ascii_case(text))
}

pub fn is_minus_infinity(text: &str) -> bool {
    let size = text.strip_prefix(['-', '−']);
    size.is_some_and(|size| is_among(size, "inf infinity ∞ np.inf"))
}

/// Parses a boolean. A missing value is false.
pub fn flag(text: &str) -> Option<bool> {
    let is_any = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    if is_any(&["0", "false", "f", "no", "n", "np.false_", "falsch", "faux", "falso"])
        || is_missing(text)
    {
        return Some(false);
    }
    if is_any(&["1", "true", "t", "yes", "y", "x", "np.true_", "wahr", "vrai", "verdadero"]) {
        return Some(true);
    }
    parse(text)
        .map(|number| number.value)
        .filter(|value| [0.0, 1.0].contains(value))
        .map(|value| value == 1.0)
}

pub fn is_among(text: &str, words: &str) -> bool {
    words.split(' ').any(|word| word.eq_ignore_ascii_case(text))
}

/// An amount with a currency before or after its digits, inside or outside its sign.
fn money(text: &str) -> Option<Number> {
    let (currency, (before, after)) =
        CURRENCIES.split(' ').find_map(|sign| Some((sign, text.split_once(sign)?)))?;
    if [before, after].iter().all(|side| side.bytes().any(|byte| byte.is_ascii_digit())) {
        return None;
    }
    let amount = [before.trim(), after.trim()].concat();
    // The accounting format writes nothing owed as a dash.
    let number = decimal(if amount == "-" { "0" } else { &amount })?;
    Some(Number { currency: Some(currency), ..number })
}

fn decimal(text: &str) -> Option<Number> {
    let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let text = bracketed.map_or_else(|| text.replace(['−', '–'], "-"), |size| format!("-{size}"));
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
    Some(Number { value, mark, currency: None })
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
