//! Unicode normalisation and letter case. The wasm build calls the browser's functions, so that
//! visitors need not download the Unicode tables.

#[cfg(not(target_arch = "wasm32"))]
use unicode_normalization::UnicodeNormalization;

/// The composed normal form, NFC.
pub fn composed(text: &str) -> String {
    if text.is_ascii() {
        return text.into();
    }
    #[cfg(target_arch = "wasm32")]
    return js_sys::JsString::from(text).normalize("NFC").into();
    #[cfg(not(target_arch = "wasm32"))]
    text.nfc().collect()
}

/// Lower case, with each accent as a character of its own.
pub fn lower_decomposed(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    #[cfg(target_arch = "wasm32")]
    return js_sys::JsString::from(text).to_lower_case().normalize("NFD").into();
    #[cfg(not(target_arch = "wasm32"))]
    text.to_lowercase().nfd().collect()
}
