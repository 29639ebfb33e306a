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
    let is_code = text.contains(['"', '\'']);
    let text = if is_code { strings_in(&text) } else { text.replace(['[', ']'], "\n") };
    let lines = Vec::from_iter(text.lines().filter(|line| pieces(line).next().is_some()));
    match lines[..] {
        // A whole map on one line has spaces between its rows, and not between its tiles.
        [only] if pieces(only).all(|piece| piece.chars().count() > 1) => {
            pieces(only).map(String::from).collect()
        }
        _ => lines.into_iter().map(String::from).collect(),
    }
}

/// The strings in a piece of code, one to a line. An inner list of single tiles is one line.
fn strings_in(code: &str) -> String {
    // Outside a list, a string is a name or a key.
    let has_list = code.contains('[');
    let (mut found, mut depth, mut rest) = (String::new(), 0, code.chars());
    while let Some(next) = rest.next() {
        match next {
            '[' => depth += 1,
            ']' => {
                depth -= 1;
                found.push('\n');
            }
            '#' => _ = rest.find(|&later| later == '\n'),
            '"' | '\'' => {
                let string: String = rest.by_ref().take_while(|&later| later != next).collect();
                if depth > 0 || !has_list {
                    found += &string;
                    found.push(if depth > 1 && string.chars().count() == 1 { ' ' } else { '\n' });
                }
            }
            _ => {}
        }
    }
    found
}

/// The parts of a row, between the spaces or other separators that it may have.
fn pieces(row: &str) -> impl Iterator<Item = &str> {
    let is_gap = |mark: char| mark.is_whitespace() || matches!(mark, ',' | ';' | '|' | '\u{feff}');
    row.split(is_gap).filter(|piece| !piece.is_empty())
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
    for (index, piece) in pieces(&row).enumerate() {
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
