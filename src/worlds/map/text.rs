//! A map's rows, from text as people write it: lines, or a list of strings from a program.

use protomdp_core::map::{Map, Tile};
use protomdp_tables::quoted;

/// Room for the largest map as a list of lists, with a comment on each row.
pub const MAX_BYTES: usize = 64 << 10;

/// The rows that a text holds, still to be [`checked`].
pub fn rows_in(text: &str) -> Vec<String> {
    let text = text.replace("\\n", "\n").replace(['“', '”'], "\"").replace(['‘', '’'], "'");
    let lines = text.split(['\n', '\r']).filter(|line| !line.trim_start().starts_with("```"));
    let text = Vec::from_iter(lines).join("\n");
    let is_code = text.contains(['"', '\'']) && text.contains(['[', '(', '=']);
    let text = if is_code {
        strings_in(&text)
    } else {
        text.replace(['[', ']'], "\n").replace(['"', '\''], "")
    };
    let lines = Vec::from_iter(text.lines().filter(|line| !bare(line).is_empty()));
    match lines[..] {
        // A whole map on one line has gaps between its rows, and not between its tiles.
        [only] if cells(only).iter().all(|cell| cell.chars().count() > 1) => {
            cells(only).into_iter().map(String::from).collect()
        }
        _ => lines.into_iter().map(String::from).collect(),
    }
}

/// The most deeply bracketed strings in a piece of code, one to a line, since the others are names
/// and keys. An inner list of single tiles is one line.
fn strings_in(code: &str) -> String {
    let (mut by_depth, mut depth, mut rest) = (vec![String::new()], 0, code.chars());
    while let Some(next) = rest.next() {
        match next {
            '[' | '(' => {
                depth += 1;
                by_depth.resize(by_depth.len().max(depth + 1), String::new());
            }
            ']' | ')' => {
                by_depth[depth].push('\n');
                depth = depth.saturating_sub(1);
            }
            '#' | '/' => _ = rest.find(|&later| later == '\n'),
            '"' | '\'' => {
                let string: String = rest.by_ref().take_while(|&later| later != next).collect();
                by_depth[depth] += &string;
                by_depth[depth].push(if depth > 1 && string.chars().count() < 2 {
                    ','
                } else {
                    '\n'
                });
            }
            _ => {}
        }
    }
    by_depth.into_iter().rfind(|found| !found.trim().is_empty()).unwrap_or_default()
}

/// A row without the space, the last comma or the bars around it.
fn bare(row: &str) -> &str {
    let row = row.trim_start_matches('\u{feff}').trim();
    let row = row.strip_suffix(',').unwrap_or(row);
    row.strip_prefix('|').and_then(|inner| inner.strip_suffix('|')).unwrap_or(row)
}

/// The parts of a row between its separators, with an empty one wherever a tile may be blank.
fn cells(row: &str) -> Vec<&str> {
    let inner = bare(row);
    if let Some(separator) = [',', ';', '|', '\t'].into_iter().find(|&it| inner.contains(it)) {
        // A spreadsheet's row may also begin or end with a blank.
        return if separator == '\t' { row } else { inner }
            .split(separator)
            .map(str::trim)
            .collect();
    }
    let words = Vec::from_iter(inner.split_whitespace());
    let gaps = Vec::from_iter(
        inner.split(|mark: char| !mark.is_whitespace()).filter(|gap| !gap.is_empty()),
    );
    let is_spaced_evenly = gaps.len() > 1 && gaps.iter().all(|gap| *gap == gaps[0]);
    if gaps.is_empty() || is_spaced_evenly {
        words
    } else {
        inner.split(char::is_whitespace).collect()
    }
}

/// The rows in capitals and without separators, or why they are not a map.
pub fn checked(written: &[String]) -> Result<Vec<String>, String> {
    if written.len() > Map::MAX_SIDE {
        return Err(format!("a map has at most {} rows", Map::MAX_SIDE));
    }
    let (mut rows, mut start) = (Vec::<String>::new(), None);
    for (row, text) in (1..).zip(written) {
        let marks = marks_in(text).map_err(|(column, why)| at(row, column, &why))?;
        let width = rows.first().map_or(marks.len(), String::len);
        if marks.len() != width {
            let why = format!("this row has {}, and row 1 has {width}", tiles(marks.len()));
            return Err(at(row, width.min(marks.len()) + 1, &why));
        }
        for (column, _) in (1..).zip(marks.chars()).filter(|&(_, mark)| mark == 'S') {
            if let Some((first_row, first_column)) = start.replace((row, column)) {
                let first = format!("row {first_row}, column {first_column}");
                return Err(at(row, column, &format!("a second start; the first is at {first}")));
            }
        }
        rows.push(marks);
    }
    match (start, rows.concat().len()) {
        (Some(_), _) => Ok(rows),
        (None, 0) => Err("there are no tiles".into()),
        (None, _) => Err("no row or column has a start; write S on one tile".into()),
    }
}

/// One row's marks, or the column at fault and why.
fn marks_in(row: &str) -> Result<String, (usize, String)> {
    // A word processor turns three dots into one character.
    let row = row.replace('…', "...");
    let mut marks = String::new();
    for (index, piece) in cells(&row).into_iter().enumerate() {
        if piece.is_empty() {
            return Err((marks.len() + 1, "this tile is blank; write . for ice".into()));
        }
        for (place, mark) in piece.chars().enumerate() {
            let (column, capital) = (marks.len() + 1, mark.to_ascii_uppercase());
            // A gap between only some tiles may be meant as a tile itself.
            let is_uneven = index > 0 && (place > 0 || marks.len() > index);
            let why = match Tile::of(capital) {
                None => format!(
                    "{} is not a mark; use S for the start, . for ice, # for a wall, C for a cliff, \
                     and G, H or another letter to end the walk",
                    quoted(&mark.to_string())
                ),
                _ if is_uneven => "some tiles are spaced and some are not; write . for ice".into(),
                _ if column > Map::MAX_SIDE => {
                    format!("a map has at most {} columns", Map::MAX_SIDE)
                }
                _ => {
                    marks.push(capital);
                    continue;
                }
            };
            return Err((column, why));
        }
    }
    Ok(marks)
}

fn at(row: usize, column: usize, why: &str) -> String {
    format!("row {row}, column {column}: {why}")
}

fn tiles(count: usize) -> String {
    format!("{count} tile{}", if count == 1 { "" } else { "s" })
}
