/// A finite number in decimal notation, correctly rounded.
pub fn parse_float(text: &str) -> Option<f64> {
    let is_decimal = |byte| matches!(byte, b'0'..=b'9' | b'.' | b'+' | b'-' | b'e' | b'E');
    if text.is_empty() || !text.bytes().all(is_decimal) {
        return None;
    }
    text.parse::<f64>().ok().filter(|number| number.is_finite())
}
