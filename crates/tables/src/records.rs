//! From text to records of cells, whatever the delimiter.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};
use std::ops::Range;

/// The delimiter between cells.
#[derive(Clone, Debug, PartialEq)]
pub enum Separator {
    Byte(u8),
    /// Any run of spaces and tabs.
    Blanks,
    /// A tab or at least two spaces, so that a cell may hold single ones.
    Gaps,
    /// Fixed-width columns: the character position at which each cell ends.
    EndsAt(Vec<usize>),
}

impl Separator {
    /// The delimiters that a header row may use.
    pub const USUAL: [Self; 7] = [
        Self::Byte(b','),
        Self::Byte(b';'),
        Self::Byte(b'\t'),
        Self::Byte(b'|'),
        Self::Byte(b' '),
        Self::Blanks,
        Self::Gaps,
    ];

    /// Whether an empty cell leaves no trace, so that a short row cannot be read.
    pub fn hides_empty_cells(&self) -> bool {
        matches!(self, Self::Blanks | Self::Gaps)
    }
}

/// A place in a text.
#[derive(Clone, Copy, Debug)]
pub struct TextPosition {
    pub offset: usize,
    /// From 1.
    pub line: usize,
}

impl TextPosition {
    pub const START: Self = Self { offset: 0, line: 1 };
}

/// A cursor over the records of a text. It holds the cells of the one last read.
pub struct Records<'a> {
    text: &'a str,
    separator: Separator,
    reader: Reader,
    bytes: Vec<u8>,
    ends: Vec<usize>,
    contents: String,
    cells: Vec<Range<usize>>,
    /// The first line of the record, as written.
    pub source: &'a str,
    pub start: TextPosition,
    pub end: TextPosition,
    /// Whether a quote that was never closed made this record run to the end of the text.
    pub is_unclosed: bool,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str, from: TextPosition, separator: &Separator) -> Self {
        let delimiter = if let Separator::Byte(byte) = separator { *byte } else { b'\t' };
        Self {
            text,
            separator: separator.clone(),
            reader: ReaderBuilder::new().delimiter(delimiter).build(),
            bytes: vec![0; 256],
            ends: vec![0; 16],
            contents: String::new(),
            cells: Vec::new(),
            source: "",
            start: from,
            end: from,
            is_unclosed: false,
        }
    }

    /// Moves to the next record that holds anything, past blank lines and decorations.
    pub fn advance(&mut self) -> bool {
        while self.end.offset < self.text.len() {
            // Text that was given inline, or files joined end to end, may keep a byte-order mark.
            let rest = self.text[self.end.offset..].trim_start_matches('\u{feff}');
            self.start = TextPosition { offset: self.text.len() - rest.len(), ..self.end };
            self.source = &rest[..rest.bytes().position(is_line_end).unwrap_or(rest.len())];
            self.cells.clear();
            let mut length = self.source.len();
            if length > 0 && !is_decoration(self.source) {
                length = self.split(rest);
            }
            self.pass(length);
            if self.width() > 0 {
                return true;
            }
        }
        false
    }

    /// Moves to the next record that is not blank, a decoration or a comment.
    pub fn advance_past_comments(&mut self) -> bool {
        while self.advance() {
            if !self.is_comment() {
                return true;
            }
        }
        false
    }

    pub fn is_comment(&self) -> bool {
        // A spreadsheet quotes a comment that holds the separator.
        starts_comment(self.source.trim_start())
            || self.width() == 1 && self.cell(0).starts_with('#')
    }

    /// The number of cells, not counting empty ones at the end.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    /// The number of cells, including empty ones at the end.
    pub fn length(&self) -> usize {
        self.cells.len()
    }

    /// A cell without the blanks and quotes around it. One past the end is empty.
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", |cell| &self.contents[cell.clone()])
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|index| self.cell(index))
    }

    /// Every cell, since an empty one at the end may head a column that has no name.
    pub fn headings(&self) -> Vec<String> {
        (0..self.cells.len()).map(|index| self.cell(index).into()).collect()
    }

    /// Finds the cells of the record that `rest` starts with, and returns its length.
    fn split(&mut self, rest: &str) -> usize {
        let line = self.source;
        match &self.separator {
            &Separator::Byte(byte) if byte != b' ' && has_spaced_quotes(line) => {
                self.read(&close_up_quotes(line, byte.into()))
            }
            // Only a quoted cell runs past its line, and a quote in a comment opens nothing.
            Separator::Byte(_) if !self.is_comment() => return self.read(rest),
            Separator::Byte(_) => self.read(line),
            Separator::Blanks => self.read(&blanks_to_tabs(line, 1)),
            Separator::Gaps => self.read(&blanks_to_tabs(line, 2)),
            Separator::EndsAt(ends) => self.read(&tabs_at(line, ends)),
        };
        line.len()
    }

    fn read(&mut self, text: &str) -> usize {
        self.reader.reset();
        let (mut taken, mut written, mut count) = (0, 0, 0);
        loop {
            let (bytes, ends) = (&mut self.bytes[written..], &mut self.ends[count..]);
            let step = self.reader.read_record(&text.as_bytes()[taken..], bytes, ends);
            (taken, written, count) = (taken + step.1, written + step.2, count + step.3);
            match step.0 {
                ReadRecordResult::InputEmpty => {}
                ReadRecordResult::OutputFull => self.bytes.resize(2 * self.bytes.len(), 0),
                ReadRecordResult::OutputEndsFull => self.ends.resize(2 * self.ends.len(), 0),
                ReadRecordResult::Record | ReadRecordResult::End => break,
            }
        }
        self.is_unclosed = taken == text.len()
            && text.trim_end().bytes().any(is_line_end)
            && text.bytes().filter(|&byte| byte == b'"').count() % 2 == 1;
        self.contents.clear();
        self.contents.push_str(std::str::from_utf8(&self.bytes[..written]).unwrap_or_default());
        let mut start = 0;
        for &end in &self.ends[..count] {
            let cell = self.contents.get(start..end).unwrap_or_default().trim();
            // The CSV reader keeps quotes that follow a space, so strip them here.
            let unquoted = cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
            let cell = unquoted.map_or(cell, str::trim);
            let first = cell.as_ptr().addr().wrapping_sub(self.contents.as_ptr().addr());
            self.cells.push(if cell.is_empty() { 0..0 } else { first..first + cell.len() });
            start = end;
        }
        taken
    }

    /// Moves the end past `length` bytes and the end of their line.
    fn pass(&mut self, length: usize) {
        let (bytes, start) = (self.text.as_bytes(), self.start.offset);
        let mut end = start + length;
        if end < bytes.len() && (length == 0 || !is_line_end(bytes[end - 1])) {
            end += 1;
        }
        let ends_line =
            |&i: &usize| bytes[i] == b'\n' || bytes[i] == b'\r' && bytes.get(i + 1) != Some(&b'\n');
        let lines = (start + self.source.len()..end).filter(ends_line).count();
        self.end = TextPosition { offset: end, line: self.start.line + lines };
    }
}

pub fn starts_comment(text: &str) -> bool {
    text.starts_with(['#', '%']) || text.starts_with("//")
}

/// A ruled line, or the `<int> <dbl>` that R prints under a header.
fn is_decoration(line: &str) -> bool {
    let is_type = |word: &str| word.starts_with('<') && word.ends_with('>') && !word.contains(',');
    line.bytes().all(|byte| b" \t-=+|:".contains(&byte))
        && (line.as_bytes().windows(3).any(|run| run == b"---" || run == b"==="))
        || line.ends_with('>') && line.contains(' ') && line.split_whitespace().all(is_type)
}

fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

fn has_spaced_quotes(line: &str) -> bool {
    let quotes = line.bytes().filter(|&byte| byte == b'"').count();
    quotes > 0 && quotes % 2 == 0 && line.contains(" \"")
}

/// Drops the spaces between a separator and an opening quote, so that the quote takes effect.
fn close_up_quotes(line: &str, separator: char) -> String {
    let pieces = line.split_inclusive('"').enumerate().map(|(index, piece)| {
        let before = piece.strip_suffix('"').map(|before| before.trim_end_matches(' '));
        match before.filter(|before| index % 2 == 0 && before.ends_with(separator)) {
            Some(before) => [before, "\""],
            None => [piece, ""],
        }
    });
    pieces.flatten().collect()
}

/// Makes one tab of each run of blanks, outside quotes, that has a tab or is `least` long.
fn blanks_to_tabs(line: &str, least: usize) -> String {
    let (mut tabbed, mut run, mut is_quoted) = (String::with_capacity(line.len()), 0, false);
    for c in line.trim().chars() {
        match c {
            ' ' if !is_quoted => run += 1,
            '\t' if !is_quoted => run += least,
            _ => {
                if run > 0 {
                    tabbed.push(if run >= least { '\t' } else { ' ' });
                }
                is_quoted ^= c == '"';
                tabbed.push(c);
                run = 0;
            }
        }
    }
    tabbed
}

/// Makes a tab of the space at each of `ends`. A row that is out of line gets too few cells.
fn tabs_at(line: &str, ends: &[usize]) -> String {
    let cut = |(i, c)| if c == ' ' && ends.contains(&i) { '\t' } else { c };
    line.chars().enumerate().map(cut).collect()
}
