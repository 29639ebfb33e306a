//! Finds a CSV file's header and separator, and hands over the wanted cells of each row.

use super::{Document, quoted};
use csv::{Reader, ReaderBuilder, StringRecord};

/// A title may take this many lines above the header.
const HEADER_LINES: usize = 100;
const SEPARATORS: [u8; 5] = *b",;\t| ";

/// A CSV file whose header has been found.
pub struct Sheet<'a> {
    document: &'a Document,
    names: &'static [&'static str],
    /// Where each of `names` stands, if it does.
    columns: Vec<Option<usize>>,
    width: usize,
    body: usize,
    pub separator: u8,
}

/// The wanted cells of one row.
pub struct Row<'a> {
    sheet: &'a Sheet<'a>,
    record: &'a StringRecord,
    /// Where the row starts in the text.
    pub offset: usize,
}

impl<'a> Sheet<'a> {
    /// Finds the line that names the columns. The first `required` of `names` must be there.
    pub fn open(
        document: &'a Document,
        names: &'static [&'static str],
        required: usize,
    ) -> Result<Self, String> {
        let mut closest: Option<(usize, usize, &str)> = None;
        let mut offset = 0;
        for line in document.text.split_inclusive(['\n', '\r']).take(2 * HEADER_LINES) {
            for separator in SEPARATORS {
                let mut record = StringRecord::new();
                // An unreadable line is no header, and leaves the record empty.
                _ = reader(line, separator).read_record(&mut record);
                let headings: Vec<String> = record.iter().map(plain).collect();
                let place = |name: &&str| headings.iter().position(|heading| heading == name);
                let columns: Vec<_> = names.iter().map(place).collect();
                let found = columns.iter().flatten().count();
                if let Some(missing) = columns[..required].iter().position(Option::is_none) {
                    if found > closest.map_or(1, |(best, ..)| best) {
                        closest = Some((found, offset, names[missing]));
                    }
                    continue;
                }
                let twice = |name: &&&str| headings.iter().filter(|h| h == *name).count() > 1;
                if let Some(name) = names.iter().find(twice) {
                    return Err(fault(document, offset, &format!("two columns are named {name}")));
                }
                let (width, body) = (headings.len(), offset + line.len());
                return Ok(Self { document, names, columns, width, body, separator });
            }
            offset += line.len();
        }
        let wanted = names[..required].join(", ");
        Err(match closest {
            Some((_, offset, name)) => fault(
                document,
                offset,
                &format!("the header has no {name} column; it needs {wanted}"),
            ),
            None => format!("{}: found no header with the columns {wanted}", document.name),
        })
    }

    /// Whether the file has the column `names[column]`.
    pub fn has(&self, column: usize) -> bool {
        self.columns[column].is_some()
    }

    /// Visits every row but blank ones, comments and repeats of the header.
    pub fn for_each(
        &self,
        visit: &mut dyn FnMut(&Row) -> Result<(), String>,
    ) -> Result<(), String> {
        let mut reader = reader(&self.document.text[self.body..], self.separator);
        let mut record = StringRecord::new();
        let mut any = false;
        loop {
            let offset = self.body + reader.position().byte() as usize;
            match reader.read_record(&mut record) {
                Ok(true) => {}
                Ok(false) if any => return Ok(()),
                Ok(false) => return Err(format!("{} has no rows", self.document.name)),
                Err(_) => return Err(fault(self.document, offset, "this is not CSV")),
            }
            let row = Row { sheet: self, record: &record, offset };
            let filled = |cell: &str| !cell.trim().is_empty();
            let is_comment = record[0].starts_with('#') && !record.iter().skip(1).any(filled);
            let is_header =
                || row.raw(0).len() >= self.names[0].len() && plain(row.raw(0)) == self.names[0];
            if !record.iter().any(filled) || is_comment || is_header() {
                continue;
            }
            if record.len() > self.width && record.iter().skip(self.width).any(filled) {
                let (cells, width) = (record.len(), self.width);
                return Err(row.fault(&format!(
                    "{cells} cells under {width} headings; quote any cell that holds the separator"
                )));
            }
            any = true;
            visit(&row)?;
        }
    }
}

impl Row<'_> {
    fn raw(&self, column: usize) -> &str {
        let cell = self.sheet.columns[column].and_then(|place| self.record.get(place));
        let cell = cell.unwrap_or("").trim();
        // A space after the separator hides the quotes from the CSV reader.
        cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(cell, str::trim)
    }

    /// The cell in the column `names[column]`, which must not be empty.
    pub fn cell(&self, column: usize) -> Result<&str, String> {
        let name = self.sheet.names[column];
        Some(self.raw(column))
            .filter(|c| !c.is_empty())
            .ok_or_else(|| self.fault(&format!("{name} is empty")))
    }

    /// A message about one cell of this row.
    pub fn cell_fault(&self, column: usize, problem: &str) -> String {
        self.fault(&format!("{} {} {problem}", self.sheet.names[column], quoted(self.raw(column))))
    }

    fn fault(&self, problem: &str) -> String {
        fault(self.sheet.document, self.offset, problem)
    }
}

/// A message that names the line of the row at `offset`.
pub fn fault(document: &Document, offset: usize, problem: &str) -> String {
    let bytes = document.text.as_bytes();
    let blank = bytes[offset..].iter().take_while(|byte| matches!(byte, b'\r' | b'\n')).count();
    let ends_line =
        |&i: &usize| bytes[i] == b'\n' || bytes[i] == b'\r' && bytes.get(i + 1) != Some(&b'\n');
    let line = 1 + (0..offset + blank).filter(ends_line).count();
    format!("{}, line {line}: {problem}", document.name)
}

fn reader(text: &str, separator: u8) -> Reader<&[u8]> {
    ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes())
}

/// A heading without its case, spaces and punctuation.
fn plain(heading: &str) -> String {
    heading.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect()
}
