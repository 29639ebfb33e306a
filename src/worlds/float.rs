/// A finite number in decimal notation, correctly rounded.
pub fn parse_float(text: &str) -> Option<f64> {
    let is_decimal = |byte| matches!(byte, b'0'..=b'9' | b'.' | b'+' | b'-' | b'e' | b'E');
    if text.is_empty() || !text.bytes().all(is_decimal) {
        return None;
    }
    convert(text).filter(|number| number.is_finite())
}

#[cfg(not(target_arch = "wasm32"))]
fn convert(text: &str) -> Option<f64> {
    text.parse().ok()
}

/// The browser rounds as correctly as Rust does, and its tables need no download.
#[cfg(target_arch = "wasm32")]
fn convert(text: &str) -> Option<f64> {
    #[wasm_bindgen::prelude::wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_name = Number)]
        fn number(text: &str) -> f64;
    }
    // Most numbers are short, and a quotient of two exact ones is rounded correctly too.
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let digits = whole.bytes().chain(fraction.bytes());
    if text.len() <= 15 && text != "." && digits.clone().all(|d| d.is_ascii_digit()) {
        let value = digits.fold(0.0, |sum, digit| 10.0 * sum + f64::from(digit - b'0'));
        return Some(value / fraction.bytes().fold(1.0, |scale, _| 10.0 * scale));
    }
    Some(number(text))
}
