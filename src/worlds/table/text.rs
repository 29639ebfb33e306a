//! Bytes to text, however they were saved.

use serde::Serialize;

/// The largest file that is read.
pub const MAX_BYTES: usize = 100 << 20;

/// A text file with the name that messages call it by.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Document {
    /// Its name.
    pub name: String,
    /// Its contents.
    pub text: String,
    /// Whether its encoding had to be guessed.
    #[serde(skip)]
    pub guessed_encoding: bool,
}

impl Document {
    /// Text that is already decoded.
    pub fn new(name: &str, text: String) -> Result<Self, String> {
        Self::check_size(name, text.len() as u64, MAX_BYTES)?;
        Ok(Self { name: name.into(), text, guessed_encoding: false })
    }

    /// Refuses a file by its size, before anyone reads it.
    pub fn check_size(name: &str, bytes: u64, limit: usize) -> Result<(), String> {
        if bytes <= limit as u64 {
            return Ok(());
        }
        let (size, limit) = (bytes.div_ceil(1 << 20), limit >> 20);
        Err(format!("{name} is {size} MB, and the limit is {limit} MB"))
    }

    /// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
    pub fn decode(name: &str, bytes: Vec<u8>) -> Result<Self, String> {
        let mut guessed_encoding = false;
        let text = match bytes[..] {
            [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] | [0x1f, 0x8b, ..] => {
                return Err(format!("{name} is a workbook or an archive: save it as plain text"));
            }
            [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(&bytes, u16::from_le_bytes),
            [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(&bytes, u16::from_be_bytes),
            _ => String::from_utf8(bytes).map(Some).unwrap_or_else(|error| {
                guessed_encoding = true;
                let bytes = error.as_bytes();
                windows_1252(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes))
            }),
        };
        let Some(mut text) = text.filter(|text| !text.contains('\0')) else {
            return Err(format!("{name} is not a text file, or is damaged: save it as UTF-8"));
        };
        text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
        // Some DOS-era tools end a file with Ctrl-Z.
        text.truncate(text.trim_end_matches('\x1a').len());
        Ok(Self { name: name.into(), text, guessed_encoding })
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, []) = bytes.as_chunks::<2>() else { return None };
    char::decode_utf16(units.iter().map(|&pair| unit(pair))).collect::<Result<_, _>>().ok()
}

#[cfg(not(target_arch = "wasm32"))]
fn windows_1252(bytes: &[u8]) -> Option<String> {
    Some(encoding_rs::WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned())
}

/// The browser's decoder spares every visitor the download of one.
#[cfg(target_arch = "wasm32")]
fn windows_1252(bytes: &[u8]) -> Option<String> {
    web_sys::TextDecoder::new_with_label("windows-1252").ok()?.decode_with_u8_array(bytes).ok()
}
