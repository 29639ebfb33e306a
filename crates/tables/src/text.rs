//! Bytes to text, however they were saved.

use crate::error::{Result, ScenarioError};
use serde::Serialize;
use utf16string::WStr;
use yore::code_pages::CP1252;

/// The largest file that is read.
pub const MAX_BYTES: usize = 100 << 20;

/// A text file with the name that messages call it by.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Document {
    /// Its path or name, as the user gave it.
    pub name: String,
    /// Its decoded contents.
    pub text: String,
    /// Whether its encoding had to be guessed.
    #[serde(skip)]
    guessed_encoding: bool,
}

impl Document {
    /// Text that is already decoded.
    pub fn new(name: &str, text: String) -> Result<Self> {
        Self::check_size(name, text.len() as u64, MAX_BYTES)?;
        Ok(Self { name: name.into(), text, guessed_encoding: false })
    }

    /// A file's bytes, if they are within the limit.
    pub fn from_bytes(name: &str, bytes: Vec<u8>) -> Result<Self> {
        Self::check_size(name, bytes.len() as u64, MAX_BYTES)?;
        Self::decode(name, bytes)
    }

    /// Its name without folders or extension.
    pub(super) fn stem(&self) -> &str {
        let name = without_folders(&self.name);
        name.rsplit_once('.').map(|(stem, _)| stem).filter(|stem| !stem.is_empty()).unwrap_or(name)
    }

    /// A fault at a line, if one is to blame.
    pub(super) fn fault_at(&self, line: Option<usize>, cause: &str) -> ScenarioError {
        line.map_or_else(|| self.fault(cause), |line| self.at_line(line, cause))
    }

    /// A fault in its contents as a whole: `m.csv: state 3 …`
    pub(super) fn fault(&self, cause: &str) -> ScenarioError {
        ScenarioError::new(cause).led_by(&self.name).with_file(&self.name)
    }

    /// A fault on one of its lines. As text, it also serves as a note.
    pub(super) fn at_line(&self, line: usize, cause: &str) -> ScenarioError {
        ScenarioError::at_line(&self.name, line, cause)
    }

    pub(super) fn encoding_note(&self) -> Option<String> {
        let note = || format!("{} is not UTF-8, so it was read as Windows-1252.", self.name);
        self.guessed_encoding.then(note)
    }

    /// Refuses a file by its size, before anyone reads it.
    pub fn check_size(name: &str, bytes: u64, limit: usize) -> Result<()> {
        if bytes <= limit as u64 {
            return Ok(());
        }
        let (size, limit) = (bytes.div_ceil(1 << 20), limit >> 20);
        Err(ScenarioError::of_file(name, &format!("is {size} MB, and the limit is {limit} MB")))
    }

    /// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
    pub fn decode(name: &str, bytes: Vec<u8>) -> Result<Self> {
        let refused = |predicate: &str| Err(ScenarioError::of_file(name, predicate));
        let mut guessed_encoding = false;
        let text = match bytes[..] {
            [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                return refused(
                    "is a workbook or a compressed archive: save the table as plain CSV",
                );
            }
            _ if is_compressed(&bytes) => return refused("is compressed: unpack it first"),
            [0x93, b'N', b'U', b'M', b'P', b'Y', ..] => {
                return refused(&format!("is a NumPy array. {}", super::SHAPE));
            }
            [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => {
                WStr::from_utf16le(&bytes).ok().map(WStr::to_utf8)
            }
            [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => {
                WStr::from_utf16be(&bytes).ok().map(WStr::to_utf8)
            }
            _ => Some(String::from_utf8(bytes).unwrap_or_else(|error| {
                guessed_encoding = true;
                let bytes = error.as_bytes();
                CP1252.decode(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)).into_owned()
            })),
        };
        let Some(mut text) = text.filter(|text| !text.contains('\0')) else {
            return refused("is not a text file, or is damaged: save it as UTF-8");
        };
        text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
        // Some DOS-era tools end a file with Ctrl-Z.
        text.truncate(text.trim_end_matches('\x1a').len());
        Ok(Self { name: name.into(), text, guessed_encoding })
    }
}

/// The last part of a path, whichever slash it uses.
pub fn without_folders(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// Whether it starts as gzip, compress, xz, zstd, lz4, 7z, rar or bzip2 does.
fn is_compressed(bytes: &[u8]) -> bool {
    let starts: [&[u8]; 7] = [
        b"\x1f\x8b",
        b"\x1f\x9d",
        b"\xfd7zXZ",
        b"\x28\xb5\x2f\xfd",
        b"\x04\x22\x4d\x18",
        b"7z\xbc\xaf",
        b"Rar!\x1a",
    ];
    starts.iter().any(|start| bytes.starts_with(start))
        || bytes.starts_with(b"BZh") && bytes.get(4..10) == Some(b"1AY&SY")
}
