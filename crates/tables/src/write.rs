//! Writes CSV cells, escaped so that a spreadsheet reads a user's text as text.

use crate::Label;

/// Text as one cell. A leading apostrophe stops a spreadsheet from running it as a formula.
pub fn cell(text: &str) -> String {
    let guard = if text.starts_with(['=', '+', '-', '@', '\t', '\r']) { "'" } else { "" };
    if guard.is_empty() && !text.contains([',', ';', '\t', '"', '\n', '\r']) {
        return text.into();
    }
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

/// An id as one cell.
pub fn label(label: Option<Label>) -> String {
    match label {
        Some(Label::Number(number)) => number.to_string(),
        Some(Label::Name(name)) => cell(&name),
        None => String::new(),
    }
}
