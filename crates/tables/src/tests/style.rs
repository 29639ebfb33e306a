//! Writes a table in any of the styles that the reader accepts.

use proptest::prelude::*;
use proptest::sample::select;

/// What a column holds. The discriminant is its index in each set of headings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Column {
    From,
    Action,
    To,
    Model,
    Probability,
    Reward,
    Count,
    /// The state of a start distribution.
    Start,
    Case,
    Time,
    Done,
    Timeout,
    Status,
    /// With `Present`, the two states of a move in a log that has `prev_state` and `state`.
    Earlier,
    Present,
}

const HEADINGS: [&str; 5] = [
    "idstatefrom,idaction,idstateto,idoutcome,probability,reward,count,idstate,\
     case,time,done,timeout,status,prev_state,state",
    "state,action,next_state,model,prob,reward,count,state,\
     patient_id,year,terminated,truncated,event,previous_state,current_state",
    "From,Action,To,Sample,Probability,Reward,Count,State,\
     ID,Tstart,Terminal,Timeout,Status,LastState,State",
    "s,a,s',model_id,p,r,counts,s,episode,t,terminals,timeouts,happened,s_prev,s",
    "START.STATE,ACTION,END.STATE,SCENARIO,PROB,PAYOFF,COUNTS,ID,\
     PTNUM,VISIT,IS.DONE,TRUNCATED,STATUS,OLD.STATE,STATE",
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Layout {
    Separated(&'static str),
    /// `numpy.savetxt`, with its header in a comment.
    Savetxt,
    /// R's `write.table`: row names, with no heading over them.
    WriteTable,
    /// R's `write.csv` and pandas: row names under an empty heading.
    WriteCsv,
    /// A printed data frame, with or without its index.
    Aligned(bool),
    Markdown,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Ids {
    Plain,
    Negative,
    Gaps,
    Floats,
    Exponents,
    Padded,
    Coordinates,
    /// With a space, and an accent that is composed in some columns only.
    Names,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Numbers {
    Plain,
    Exponents,
    /// Fractions, and negative rewards in brackets.
    Textbook,
    /// Percentages and money.
    Spreadsheet,
    /// Percentages and money, with the percent sign in the heading only.
    PercentHeading,
}

#[derive(Clone, Debug)]
pub struct Style {
    order: Vec<usize>,
    headings: &'static str,
    layout: Layout,
    ids: Ids,
    numbers: Numbers,
    newline: &'static str,
    encoding: usize,
    /// Quotes, an extra column, a title, blank rows, comments, a note below, reversed rows.
    quirks: [bool; 7],
}

pub fn styles() -> impl Strategy<Value = Style> {
    use {Ids::*, Layout::*};
    let mut layouts = vec![Savetxt, WriteTable, WriteCsv, Aligned(false), Aligned(true), Markdown];
    layouts.extend([",", ", ", ";", "\t", "|", " "].map(Separated));
    let numbers = [
        Numbers::Plain,
        Numbers::Exponents,
        Numbers::Textbook,
        Numbers::Spreadsheet,
        Numbers::PercentHeading,
    ];
    (
        Just((0..9).collect::<Vec<_>>()).prop_shuffle(),
        select(HEADINGS.to_vec()),
        select(layouts),
        select(vec![Plain, Negative, Gaps, Floats, Exponents, Padded, Coordinates, Names]),
        select(numbers.to_vec()),
        select(vec!["\n", "\r\n", "\r"]),
        0..5_usize,
        any::<[bool; 7]>(),
    )
        .prop_map(|(order, headings, layout, ids, numbers, newline, encoding, quirks)| Style {
            order,
            headings,
            layout,
            ids,
            numbers,
            newline,
            encoding,
            quirks,
        })
}

impl Style {
    /// This style with another's ids, since the files of one table must agree on ids.
    pub fn beside(&self, other: &Self) -> Self {
        Self { ids: other.ids, ..self.clone() }
    }

    /// This style with the rows left in order.
    pub fn in_order(mut self) -> Self {
        self.quirks[6] = false;
        self
    }

    /// This style as plain delimited rows, with no header and no title.
    pub fn without_header(mut self) -> Self {
        if !matches!(self.layout, Layout::Separated(_)) {
            self.layout = Layout::Separated(",");
        }
        (self.headings, self.quirks[2]) = ("", false);
        self
    }

    /// The position, from 1, at which column `place` is written in a file of `count` columns.
    pub fn position(&self, place: usize, count: usize) -> usize {
        let written = self.order.iter().filter(|&&own| own < count + usize::from(self.quirks[1]));
        let blank = usize::from(matches!(self.layout, Layout::Markdown | Layout::WriteCsv));
        1 + blank + written.take_while(|&&own| own != place).count()
    }

    /// The id that the reader should report for a number.
    pub fn id(&self, number: usize) -> String {
        match self.ids {
            Ids::Plain | Ids::Floats | Ids::Exponents => number.to_string(),
            Ids::Negative => (number as i64 - 2).to_string(),
            Ids::Gaps => (7 * number + 1).to_string(),
            Ids::Padded => format!("{:03}", 5 * number),
            Ids::Coordinates => format!("{},{}", number / 2, number % 2),
            Ids::Names => format!("é {}", 6 * number),
        }
    }

    fn cell(&self, column: Column, value: f64) -> String {
        let is_chance = column == Column::Probability;
        let text = match (column, self.numbers) {
            (Column::Count | Column::Status, _) => value.to_string(),
            (Column::Case, Numbers::Plain) => value.to_string(),
            (Column::Case, _) => format!("P{value}"),
            (Column::Time, Numbers::Plain) => value.to_string(),
            (Column::Time, Numbers::Exponents) => format!("{:.18e}", 0.5 * value),
            (Column::Time, Numbers::Textbook) => format!("week{value}"),
            (Column::Time, numbers) => {
                let (year, month) = (2023 + value as u32 / 12, 1 + value as u32 % 12);
                match numbers {
                    Numbers::Spreadsheet => format!("15/{month}/{year}"),
                    _ => format!("{year}-{month:02}-15"),
                }
            }
            (Column::Done | Column::Timeout, Numbers::Plain) => (value == 1.0).to_string(),
            (Column::Done | Column::Timeout, _) => format!("{value:.1}"),
            (Column::Probability | Column::Reward, numbers) => match numbers {
                _ if value.is_nan() => "NA".into(),
                _ if value.is_infinite() => "-Inf".into(),
                Numbers::Exponents => format!("{value:.18e}"),
                Numbers::Textbook if is_chance => format!("{}/55440", (value * 55440.0).round()),
                Numbers::Textbook if value < 0.0 => format!("({})", -value),
                Numbers::Plain | Numbers::Textbook => value.to_string(),
                Numbers::Spreadsheet if is_chance => format!("{}%", value * 100.0),
                _ if is_chance => (value * 100.0).to_string(),
                _ => format!("{}€{:.2}", if value < 0.0 { "-" } else { "" }, value.abs()),
            },
            _ if value.is_nan() => {
                let shows_empty = matches!(self.layout, Layout::Separated("," | ";" | "\t"));
                if shows_empty { "" } else { "NA" }.into()
            }
            _ => {
                let id = self.id(value as usize);
                return match self.ids {
                    Ids::Floats => format!("{value:.1}"),
                    Ids::Exponents => format!("{value:.18}e+00"),
                    _ if column == Column::To && self.encoding < 4 => id.replace('é', "e\u{301}"),
                    _ => id,
                };
            }
        };
        if self.layout == Layout::Separated(";") { text.replace('.', ",") } else { text }
    }

    /// A file with these columns. Each row has a number for each of them.
    pub fn save(&self, columns: &[Column], rows: &[Vec<f64>]) -> Vec<u8> {
        let [_, extra, title, blanks, comments, note, reversed] = self.quirks;
        let heading = |&column: &Column| {
            let has_sign = column == Column::Probability && self.numbers == Numbers::PercentHeading;
            let heading = self.headings.split(',').nth(column as usize).unwrap_or_default();
            format!("{heading}{}", if has_sign { "(%)" } else { "" })
        };
        let mut cells: Vec<Vec<String>> = vec![columns.iter().map(heading).collect()];
        let cells_of = |row: &Vec<f64>| {
            columns.iter().zip(row).map(|(&column, &value)| self.cell(column, value)).collect()
        };
        cells.extend(rows.iter().map(cells_of));
        if reversed {
            cells[1..].reverse();
        }
        for (index, row) in cells.iter_mut().enumerate() {
            row.extend(extra.then(|| if index == 0 { "remark" } else { "ok" }.into()));
            *row = self.order.iter().filter_map(|&place| row.get(place).cloned()).collect();
        }

        let mut lines = self.lay_out(cells);
        if self.headings.is_empty() {
            lines.remove(0);
        }
        if comments {
            let old = format!("#{}", lines[lines.len() - 1]);
            lines.insert(lines.len() - 1, "# revised, twice; \"see\tbelow | 2".into());
            lines.insert(lines.len() - 1, old);
        }
        if title {
            lines.insert(0, "Models, café edition".into());
        }
        if note {
            lines.push("Source: our estimates, second wave".into());
        }
        self.encode(lines.join(&self.newline.repeat(1 + usize::from(blanks))))
    }

    fn lay_out(&self, mut cells: Vec<Vec<String>>) -> Vec<String> {
        let separator = match self.layout {
            Layout::Separated(separator) => separator,
            Layout::Savetxt | Layout::WriteTable => " ",
            Layout::WriteCsv => ",",
            Layout::Aligned(_) => "  ",
            Layout::Markdown => " | ",
        };
        let is_quoted = self.quirks[0] && !matches!(self.layout, Layout::Aligned(_));
        for cell in cells.iter_mut().flatten() {
            if is_quoted || cell.contains(separator) || separator == ", " && cell.contains(',') {
                *cell = format!("\"{cell}\"");
            }
        }
        let width = cells.iter().flatten().map(|cell| cell.chars().count()).max().unwrap();
        let line = |(index, row): (usize, &Vec<String>)| {
            let (line, is_header) = (row.join(separator), index == 0);
            match self.layout {
                Layout::Savetxt if is_header => format!("# {line}"),
                Layout::WriteTable if !is_header => format!("\"{index}\" {line}"),
                Layout::WriteCsv if is_header => format!("\"\",{line}"),
                Layout::WriteCsv => format!("\"{index}\",{line}"),
                Layout::Markdown if is_header => {
                    format!("| {line} |{}|{}", self.newline, "---|".repeat(row.len()))
                }
                Layout::Markdown => format!("| {line} |"),
                Layout::Aligned(has_index) => {
                    let name = if has_index && !is_header { index.to_string() } else { "".into() };
                    let cells = row.iter().map(|cell| format!("  {cell:>width$}"));
                    format!("{name:<3}{}", cells.collect::<String>())
                }
                _ => line,
            }
        };
        cells.iter().enumerate().map(line).collect()
    }

    fn encode(&self, text: String) -> Vec<u8> {
        let marked = format!("\u{feff}{text}");
        match self.encoding {
            0 => text.into_bytes(),
            1 => marked.into_bytes(),
            2 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            3 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => encoding_rs::WINDOWS_1252.encode(&text).0.into(),
        }
    }
}
