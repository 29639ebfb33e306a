//! How a log was read, in words that can be checked against the file.

use protomdp_tables::{LogColumn, LogLayout, LogReading, Role, file_name};
use protomdp_text::words::{counted, linked, short};

pub fn sentence(log: &LogReading) -> String {
    let moves = counted(log.moves, "move");
    let cases = log.cases.map_or(String::new(), |cases| format!(" of {}", counted(cases, "case")));
    let [rows, visits] = ["row", "visit"].map(|noun| counted(log.rows, noun));
    let time = log.columns.iter().find(|column| column.role == Role::Time);
    let source = match (log.layout, log.step.zip(time)) {
        (LogLayout::Visits, Some((step, time))) => {
            let step = match log.has_dates {
                true if step >= 1.0 => counted(step.round(), "day"),
                true => format!("{} hours", short(24.0 * step)),
                false => short(step),
            };
            format!("pairing {visits} {step} apart in {}", time.shown)
        }
        (LogLayout::Visits, None) => format!("pairing {visits} in the order of the file"),
        (LogLayout::Counts, _) => format!("from {rows} of counts"),
        _ => format!("from {rows}"),
    };
    let unnamed = if log.cases.is_none() { "; no column names the cases" } else { "" };
    let column = |column: &LogColumn| column.role.given_to(&column.shown);
    let columns: Vec<String> = log.columns.iter().map(column).collect();
    let name = file_name(&log.name);
    format!("{name}: {moves}{cases}, {source}{unnamed}. It reads {}.", linked(&columns, "and"))
}
