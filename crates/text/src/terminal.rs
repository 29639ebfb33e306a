//! Reports as a terminal shows them.

use crate::words::wrapped;
use crate::{Block, Report, TextTable};
use std::fmt;

/// A report's width.
const COLUMNS: usize = 100;

/// Formulas and bars are left out.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|block| match block {
            Block::Heading(heading) => writeln!(f, "\n{heading}"),
            Block::Text(text) | Block::Warning(text) => wrap(f, "  ", text),
            Block::Table(table) => align(f, table),
            Block::Formula(_) | Block::Bars(_) => Ok(()),
        })
    }
}

/// Writes a paragraph.
pub fn wrap(f: &mut fmt::Formatter<'_>, indent: &str, text: &str) -> fmt::Result {
    let lines = wrapped(text, &|line| indent.len() + line.chars().count() <= COLUMNS);
    lines.iter().try_for_each(|line| writeln!(f, "{indent}{}", line.trim_end()))
}

/// Writes a table, after an empty line.
pub fn align(f: &mut fmt::Formatter<'_>, table: &TextTable) -> fmt::Result {
    let rows = || [&table.head].into_iter().chain(&table.rows);
    let width = |column: usize| rows().map(|row| row[column].chars().count()).max().unwrap_or(0);
    writeln!(f, "\n{}", table.caption)?;
    // Columns that do not fit go on below, beside the same titles.
    let mut first = 1;
    while first < table.head.len() {
        let fits =
            |&end: &usize| (0..1).chain(first..end).map(|c| 2 + width(c)).sum::<usize>() <= COLUMNS;
        let end = (first + 1..=table.head.len()).rfind(fits).unwrap_or(first + 1);
        for row in rows() {
            write!(f, "  {:1$}", row[0], width(0))?;
            (first..end)
                .try_for_each(|column| write!(f, "  {:>1$}", row[column], width(column)))?;
            writeln!(f)?;
        }
        first = end;
    }
    Ok(())
}
