//! Advice as the command line prints it.

use super::advice_report;
use crate::Advice;
use protomdp_text::words::wrapped;
use protomdp_text::{Block, TextTable};
use std::fmt;

/// The report's width in a terminal.
const COLUMNS: usize = 100;

impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let report = advice_report(self);
        wrap(f, "", &report.basis)?;
        report.readings.iter().try_for_each(|reading| wrap(f, "", reading))?;
        report.warnings.iter().try_for_each(|warning| wrap(f, "", &format!("! {warning}")))?;
        if !report.notes.is_empty() {
            section(f, "Notes on the reading", &report.notes)?;
        }
        section(f, "What to do", &report.plan)?;
        section(f, "What that is worth", &report.worth)?;
        if !report.average_plan.is_empty() {
            section(f, "The best on average", &report.average_plan)?;
        }
        report.table.iter().try_for_each(|table| align(f, table))?;
        report.evidence.0.iter().try_for_each(|block| match block {
            Block::Heading(heading) => writeln!(f, "\n{heading}"),
            Block::Text(text) => wrap(f, "  ", text),
            _ => unreachable!("the evidence has only headings and text"),
        })
    }
}

fn section(f: &mut fmt::Formatter<'_>, heading: &str, lines: &[String]) -> fmt::Result {
    writeln!(f, "\n{heading}")?;
    lines.iter().try_for_each(|line| wrap(f, "  ", line))
}

fn wrap(f: &mut fmt::Formatter<'_>, indent: &str, text: &str) -> fmt::Result {
    let lines = wrapped(text, &|line| indent.len() + line.chars().count() <= COLUMNS);
    lines.iter().try_for_each(|line| writeln!(f, "{indent}{}", line.trim_end()))
}

fn align(f: &mut fmt::Formatter<'_>, table: &TextTable) -> fmt::Result {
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
