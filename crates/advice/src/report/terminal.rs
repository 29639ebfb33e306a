//! Advice as the command line prints it.

use super::advice_report;
use crate::Advice;
use protomdp_text::terminal::{align, wrap};
use std::fmt;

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
        report.evidence.fmt(f)
    }
}

fn section(f: &mut fmt::Formatter<'_>, heading: &str, lines: &[String]) -> fmt::Result {
    writeln!(f, "\n{heading}")?;
    lines.iter().try_for_each(|line| wrap(f, "  ", line))
}
