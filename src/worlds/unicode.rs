//! Unicode's normal forms and letter case. In a browser they are its own, which spares every
//! visitor the download of the tables.

/// The composed normal form, NFC.
pub fn composed(text: &str) -> String {
    if text.is_ascii() { text.into() } else { system::composed(text) }
}

/// Lower case, with each accent as a character of its own.
pub fn lower_decomposed(text: &str) -> String {
    if text.is_ascii() { text.to_ascii_lowercase() } else { system::lower_decomposed(text) }
}

#[cfg(not(target_arch = "wasm32"))]
mod system {
    use unicode_normalization::UnicodeNormalization;

    pub fn composed(text: &str) -> String {
        text.nfc().collect()
    }

    pub fn lower_decomposed(text: &str) -> String {
        text.to_lowercase().nfd().collect()
    }
}

#[cfg(target_arch = "wasm32")]
mod system {
    use js_sys::JsString;

    pub fn composed(text: &str) -> String {
        JsString::from(text).normalize("NFC").into()
    }

    pub fn lower_decomposed(text: &str) -> String {
        JsString::from(text).to_lower_case().normalize("NFD").into()
    }
}
