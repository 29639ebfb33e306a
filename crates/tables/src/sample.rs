//! The first rows of a file, by column, to tell what each column could hold.

use super::layout::Layout;
use super::number;
use super::records::Records;

const MOST_ROWS: usize = 2000;
/// The columns after these are taken to be empty.
pub const MOST_COLUMNS: usize = 200;

pub struct Sample {
    columns: Vec<Vec<String>>,
    /// The line of each row.
    pub lines: Vec<usize>,
    /// Whether the file has no more rows.
    pub is_whole: bool,
}

impl Sample {
    /// Samples the first records that have the shape of a row.
    pub fn of(layout: &Layout, text: &str) -> Self {
        Self::such_that(layout, text, &|_| true)
    }

    pub fn such_that(layout: &Layout, text: &str, is_wanted: &dyn Fn(&Records) -> bool) -> Self {
        let (mut records, mut lines) = (layout.records(text), Vec::new());
        let mut columns = vec![Vec::new(); layout.columns.headings.len().min(MOST_COLUMNS)];
        while lines.len() < MOST_ROWS && records.advance_past_comments() {
            if records.width() > 1 && is_wanted(&records) && layout.fits(&records) {
                lines.push(records.start.line);
                for (place, column) in columns.iter_mut().enumerate() {
                    column.push(layout.under(place, &records).into());
                }
            }
        }
        Self { columns, lines, is_whole: !records.advance_past_comments() }
    }

    pub fn len(&self) -> usize {
        self.lines.len()
    }

    pub fn column(&self, place: usize) -> &[String] {
        self.columns.get(place).map_or(&[], Vec::as_slice)
    }

    /// A row's cell, which is empty if there is no such column.
    pub fn cell(&self, row: usize, place: Option<usize>) -> &str {
        place.and_then(|place| self.column(place).get(row)).map_or("", String::as_str)
    }

    /// Whether a column's values pass a test, allowing a fifth to fail as typos or notes.
    pub fn holds(&self, place: usize, test: impl Fn(&str) -> bool) -> bool {
        let (mut passed, mut failed) = (0, 0);
        for cell in self.column(place) {
            if test(cell) {
                passed += 1;
            } else if !number::is_missing(cell) {
                failed += 1;
            }
        }
        passed > 0 && 4 * failed <= passed
    }

    /// Whether a column numbers the rows, as an index does.
    pub fn counts_up(&self, place: usize) -> bool {
        let value = |cell: &String| number::parse(cell).map_or(f64::NAN, |number| number.value);
        let cells = self.column(place);
        cells.len() > 1 && cells.windows(2).all(|pair| value(&pair[0]) + 1.0 == value(&pair[1]))
    }

    /// The share of a column's cells that are true, if all are true or false.
    pub fn true_share(&self, place: usize) -> Option<f64> {
        let add = |sum: f64, cell: &String| Some(sum + f64::from(number::flag(cell)?));
        Some(self.column(place).iter().try_fold(0.0, add)? / self.len().max(1) as f64)
    }

    /// How many distinct combinations of values some columns have.
    pub fn distinct(&self, places: &[Option<usize>]) -> usize {
        (0..).zip(self.groups(places)).filter(|(row, first)| row == first).count()
    }

    pub fn repeats(&self, place: usize) -> bool {
        self.distinct(&[Some(place)]) < self.len()
    }

    /// Whether the rows with each value of a column stand together.
    pub fn is_in_runs(&self, place: usize) -> bool {
        self.groups(&[Some(place)]).is_sorted()
    }

    /// For each row, the index of the first row with the same values in some columns.
    pub fn groups(&self, places: &[Option<usize>]) -> Vec<u32> {
        let key =
            |row| places.iter().flat_map(move |&place| [self.cell(row, place), "\0"]).collect();
        super::ids::group(&mut (0..self.len()).map(key))
    }
}
