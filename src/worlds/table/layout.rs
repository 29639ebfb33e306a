//! Finds a file's header, and how its rows are cut into cells.

use super::columns::{Columns, Role, Wanted};
use super::number;
use super::records::{Place, Records, Separator, starts_comment};

/// The header must be within this many bytes and lines of the top.
const HEAD_BYTES: usize = 1 << 20;
const HEAD_LINES: usize = 1000;
/// A layout is judged by this many rows.
const SAMPLE: usize = 200;

/// How to read a file.
#[derive(Clone)]
pub struct Layout {
    pub columns: Columns,
    /// The header's line, unless the file has none.
    pub header: Option<usize>,
    pub body: Place,
    pub separator: Separator,
    /// Whether each row starts with a name that has no heading, as R and pandas write.
    pub has_row_names: bool,
    /// How many rows of the sample it reads, and whether that is all of them.
    fit: (usize, bool),
}

impl Layout {
    /// The layout under a header with every column that is needed, or else the likeliest.
    pub fn find(text: &str, wanted: &Wanted) -> Option<Self> {
        let end = (0..=HEAD_BYTES.min(text.len())).rfind(|&end| text.is_char_boundary(end));
        let text = &text[..end.unwrap_or(0)];
        // Any line has a third column, so positions cannot tell which line is the header.
        let by_name = Wanted { is_chosen_for: false, ..*wanted };
        let needed = wanted.required().len();
        let mut layout = by_headings(text, &by_name, needed).or_else(|| match by_shape(text) {
            Some(layout) if layout.header.is_some() => Some(layout),
            bare => by_headings(text, &by_name, needed.div_ceil(2).max(2)).or(bare),
        })?;
        layout.columns = Columns::of(std::mem::take(&mut layout.columns.headings), wanted);
        Some(layout)
    }

    pub fn records<'a>(&self, text: &'a str) -> Records<'a> {
        Records::new(text, self.body, &self.separator)
    }

    /// The cells in a full row.
    pub fn width(&self) -> usize {
        self.columns.headings.len() + usize::from(self.has_row_names)
    }

    /// The cell under a heading.
    pub fn under<'r>(&self, place: usize, record: &'r Records) -> &'r str {
        record.cell(place + usize::from(self.has_row_names))
    }

    /// The cell with a role, which is empty if the file has no such column.
    pub fn cell<'r>(&self, role: Role, record: &'r Records) -> &'r str {
        self.columns.place(role).map_or("", |place| self.under(place, record))
    }

    /// Whether a record has the shape of a row: its ids, its number, and no cell too many.
    pub fn fits(&self, record: &Records) -> bool {
        let is_right = |role| match (role, self.cell(role, record)) {
            _ if !self.columns.has(role) => true,
            (Role::Probability | Role::Count, cell) => number::parse(cell).is_some(),
            (_, cell) => !cell.is_empty(),
        };
        self.has_right_width(record)
            && [Role::From, Role::Action, Role::To, Role::Probability, Role::Count]
                .into_iter()
                .all(is_right)
    }

    /// Cells too many are allowed if they are a comment.
    pub fn has_right_width(&self, record: &Records) -> bool {
        let (found, width) = (record.width(), self.width());
        if found > width {
            return starts_comment(record.cell(width)) && !record.cell(width).starts_with('%')
                || record.cell(width - 1).contains(" #");
        }
        found == width || !self.separator.hides_empty_cells()
    }

    /// Whether the first rows all have one run of cells that is a distribution.
    pub fn is_matrix(&self, text: &str) -> bool {
        let (mut records, mut rows) = (self.records(text), Vec::<Vec<f64>>::new());
        while rows.len() < 20 && records.advance_past_comments() {
            let chance =
                |cell| number::parse(cell).map(|n| n.value).filter(|p| (0.0..=1.0).contains(p));
            rows.push(records.cells().map(|cell| chance(cell).unwrap_or(f64::NAN)).collect());
        }
        // A few labels may come before the chances, and a few rewards after.
        let is_distribution = |before: usize, after: usize| {
            let run = |row| run_of(row, before, after);
            // Ids of 0 and 1 can sum to 1 by chance.
            let is_telling = before + after < 2
                || rows.iter().any(|row| run(row).iter().any(|p| p.fract() != 0.0));
            let sums_to_one =
                |run: &[f64]| run.len() > 1 && (run.iter().sum::<f64>() - 1.0).abs() < 0.02;
            is_telling && rows.iter().all(|row| sums_to_one(run(row)))
        };
        rows.len() > 1 && (0..5).any(|before| (0..3).any(|after| is_distribution(before, after)))
    }

    /// The best way to cut the rows under a header, which need not be how the header is cut.
    fn under_header(text: &str, header: &Records, separator: &Separator, columns: Columns) -> Self {
        let ends = heading_ends(header.source, &columns.headings);
        let mut best = Self {
            columns,
            header: Some(header.start.line),
            body: header.end,
            separator: separator.clone(),
            has_row_names: false,
            fit: (0, false),
        };
        let mut separators = vec![separator.clone()];
        separators.extend(Separator::USUAL);
        let mut tries: Vec<_> =
            separators.iter().flat_map(|s| [(s.clone(), false), (s.clone(), true)]).collect();
        if separator.hides_empty_cells() {
            // Row names are flush left, and end at the first column that is blank in every row.
            let names = Separator::EndsAt([&[first_gutter(text, header.end)], &ends[..]].concat());
            tries.extend([(names, true), (Separator::EndsAt(ends), false)]);
        }
        for (separator, has_row_names) in tries {
            let mut layout = Self { separator, has_row_names, ..best.clone() };
            layout.fit = layout.measure(text);
            if layout.fit > best.fit {
                best = layout;
            }
            if best.fit.1 {
                break;
            }
        }
        best
    }

    fn measure(&self, text: &str) -> (usize, bool) {
        let (mut records, mut rows, mut names) = (self.records(text), 0, Vec::<String>::new());
        let (mut is_quoted, mut is_any_full) = (true, false);
        // Rows that are shifted against the header leave its last column empty.
        let mut has_rewards = !self.columns.has(Role::Reward);
        while rows < SAMPLE && records.advance_past_comments() {
            rows += 1;
            if self.fits(&records) {
                is_quoted &= records.source.starts_with('"');
                is_any_full |= records.width() >= self.width();
                has_rewards |= !self.cell(Role::Reward, &records).is_empty();
                names.push(records.cell(0).into());
            }
        }
        // A stray separator also makes a cell too many, so row names must look the part.
        let number = |i: usize| names[i].parse::<usize>().ok();
        let count_up = names.len() > 2
            && (1..names.len()).all(|i| number(i).is_some() && number(i - 1) < number(i));
        // The index of frames that were joined starts again.
        let is_printed_index = !matches!(self.separator, Separator::Byte(_))
            && (0..names.len()).all(|i| number(i).is_some());
        let are_names = || {
            is_any_full
                && (count_up
                    || is_quoted
                    || !matches!(self.separator, Separator::Byte(b',' | b';' | b'|')))
                && (is_printed_index || (1..names.len()).all(|i| !names[..i].contains(&names[i])))
        };
        if !has_rewards || self.has_row_names && !are_names() {
            (0, false)
        } else {
            (names.len(), names.len() == rows)
        }
    }
}

fn run_of(row: &[f64], before: usize, after: usize) -> &[f64] {
    row.get(before..row.len().saturating_sub(after)).unwrap_or_default()
}

/// The layout under the line that names at least `least` of the needed columns.
fn by_headings(text: &str, wanted: &Wanted, least: usize) -> Option<Layout> {
    let mut lines = Records::new(text, Place::START, &Separator::Gaps);
    let mut cursors = Separator::USUAL.map(|s| (Records::new(text, Place::START, &s), s));
    let mut best: Option<(Layout, bool)> = None;
    while lines.advance() && lines.start.line <= HEAD_LINES {
        let (is_comment, mut found) = (starts_comment(lines.source.trim_start()), None::<Layout>);
        // NumPy writes its header as a comment, where it may follow a label such as "Columns:".
        // A lone # may also head a column of row numbers.
        let mark = lines.source.len() - lines.source.trim_start_matches(['#', '%', '/', ' ']).len();
        let label = lines.source.find(':').map_or(mark, |colon| colon + 1);
        let skips = if is_comment { &[label, mark, 0][..] } else { &[0] };
        for (header, separator) in &mut cursors {
            for skip in skips {
                header.end = Place { offset: lines.start.offset + skip, ..lines.start };
                if !header.advance() || header.start.line != lines.start.line {
                    continue;
                }
                let columns = Columns::of(header.headings(), wanted);
                if columns.found(wanted) >= least && !found.as_ref().is_some_and(|f| f.fit.1) {
                    let layout = Layout::under_header(text, header, separator, columns);
                    found = found.filter(|found| found.fit >= layout.fit).or(Some(layout));
                }
            }
        }
        // A title or a comment may name the columns too, just above the real header.
        match (found, &best) {
            (Some(layout), None) => best = Some((layout, is_comment)),
            (Some(layout), Some((old, was_comment))) => {
                if layout.fit.0 > 0 && (old.fit.0 == 0 || *was_comment || !is_comment) {
                    best = Some((layout, is_comment));
                }
            }
            (None, Some((old, _))) if old.fit.0 > 0 && !is_comment => break,
            (None, _) => {}
        }
    }
    best.map(|(layout, _)| layout)
}

/// The layout that starts at the first line to be as wide as a row of numbers under it.
fn by_shape(text: &str) -> Option<Layout> {
    let has_number = |record: &Records| record.cells().any(|cell| number::parse(cell).is_some());
    let filled = |record: &Records| record.cells().filter(|cell| !cell.is_empty()).count();
    Separator::USUAL.iter().find_map(|separator| {
        let [mut first, mut second] = [(); 2].map(|()| Records::new(text, Place::START, separator));
        while first.advance_past_comments() && first.start.line <= HEAD_LINES {
            second.end = first.end;
            let is_table = second.advance_past_comments()
                && filled(&first) > 1
                && (filled(&first)..=filled(&first) + 1).contains(&filled(&second))
                && has_number(&second);
            if !is_table {
                continue;
            }
            let mut columns = Columns::default();
            columns.headings = first.headings();
            // pandas heads unnamed columns 0, 1, 2, …
            let counts = first
                .cells()
                .filter(|c| !c.is_empty())
                .enumerate()
                .all(|(i, c)| c.parse() == Ok(i));
            if !has_number(&first) || counts && filled(&first) > 2 {
                return Some(Layout::under_header(text, &first, separator, columns));
            }
            columns.headings.fill(String::new());
            let (body, separator) = (first.start, separator.clone());
            return Some(Layout {
                columns,
                header: None,
                body,
                separator,
                has_row_names: false,
                fit: (0, false),
            });
        }
        None
    })
}

/// The character of the line at which each heading ends.
fn heading_ends(line: &str, headings: &[String]) -> Vec<usize> {
    let mut end = 0;
    let find = |heading: &String| {
        end += line[end..].find(heading.as_str()).map_or(0, |start| start + heading.len());
        line[..end].chars().count()
    };
    headings.iter().take(SAMPLE).map(find).collect()
}

fn first_gutter(text: &str, body: Place) -> usize {
    let rows = text[body.offset..].lines().take_while(|line| !line.trim().is_empty());
    rows.filter_map(|line| line.chars().position(|c| c == ' ')).max().unwrap_or(0)
}
