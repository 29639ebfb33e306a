/// A finite number in decimal notation, correctly rounded.
pub fn parse_float(text: &str) -> Option<f64> {
    let is_decimal = |byte| matches!(byte, b'0'..=b'9' | b'.' | b'+' | b'-' | b'e' | b'E');
    if text.is_empty() || !text.bytes().all(is_decimal) {
        return None;
    }
    // The browser reads these characters the same way, and spares the first load 13 kB.
    #[cfg(page)]
    let number = text.parse::<js_sys::Number>().ok().map(|number| number.value_of());
    #[cfg(not(page))]
    let number = text.parse::<f64>().ok();
    number.filter(|number| number.is_finite())
}
