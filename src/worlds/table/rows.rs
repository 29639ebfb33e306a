//! The rows of a models file or a start distribution, checked one by one.

use super::number::{self, Mark};
use super::sheet::{Row, Sheet, fault};
use super::{Document, MAX_MODELS, MAX_REWARD};
use crate::worlds::Label;
use std::collections::HashMap;

const COLUMNS: &[&str] =
    &["idstatefrom", "idaction", "idstateto", "probability", "reward", "idoutcome"];
const START_COLUMNS: &[&str] = &["idstate", "probability"];

/// One row of a models file. The four ids are places in their [`Ids`].
#[derive(Clone, Copy)]
pub struct Transition {
    pub from: u32,
    pub action: u32,
    pub model: u32,
    pub to: u32,
    pub probability: f64,
    pub reward: f64,
}

/// The distinct ids of one kind, in the order met.
#[derive(Default)]
pub struct Ids {
    labels: Vec<Label>,
    /// Places by spelling. An id's usual spelling is always among them.
    places: HashMap<String, u32>,
}

impl Ids {
    pub fn len(&self) -> usize {
        self.labels.len()
    }

    fn place(&mut self, text: &str) -> u32 {
        if let Some(&place) = self.places.get(text) {
            return place;
        }
        let label = Label::parse(text);
        let place = *self.places.entry(label.to_string()).or_insert(self.labels.len() as u32);
        if place as usize == self.labels.len() {
            self.labels.push(label);
        }
        self.places.insert(text.into(), place);
        place
    }

    /// The ids in ascending order, and the rank in it of each place.
    pub fn sorted(self) -> (Vec<Label>, Vec<u32>) {
        let mut sorted = self.labels.clone();
        sorted.sort_unstable();
        let rank = |label| sorted.partition_point(|other| other < label) as u32;
        let ranks = self.labels.iter().map(rank).collect();
        (sorted, ranks)
    }
}

/// Reads a models file. Without an `idoutcome` column it holds one model, number 0.
pub fn transitions(
    document: &Document,
    [states, actions, models]: [&mut Ids; 3],
    notes: &mut Vec<String>,
) -> Result<Vec<Transition>, String> {
    let sheet = Sheet::open(document, COLUMNS, 5)?;
    let mut rows = Vec::new();
    let mut marks = Marks::default();
    sheet.for_each(&mut |row| {
        let model = models.place(if sheet.has(5) { row.cell(5)? } else { "0" });
        if models.len() > MAX_MODELS {
            return Err(row.cell_fault(5, &format!("passes the limit of {MAX_MODELS} models")));
        }
        let probability = probability(row, 3)?;
        let reward = read_number(row, 4)?;
        if reward.value.abs() > MAX_REWARD {
            return Err(row.cell_fault(4, "is beyond ±1e15"));
        }
        marks.note(probability.mark);
        marks.note(reward.mark);
        if let Mark::Unsure(mark) = reward.mark {
            marks.unsure.push((rows.len(), row.offset, mark));
        }
        rows.push(Transition {
            from: states.place(row.cell(0)?),
            action: actions.place(row.cell(1)?),
            model,
            to: states.place(row.cell(2)?),
            probability: probability.value,
            reward: reward.value,
        });
        Ok(())
    })?;
    marks.settle(document, sheet.separator, &mut rows, notes)?;
    Ok(rows)
}

/// Reads a start distribution over `states`, as one weight for each.
pub fn start(document: &Document, states: &[Label]) -> Result<Vec<f64>, String> {
    let mut weights = vec![0.0; states.len()];
    Sheet::open(document, START_COLUMNS, 2)?.for_each(&mut |row| {
        let weight = probability(row, 1)?.value;
        match states.binary_search(&Label::parse(row.cell(0)?)) {
            Ok(state) => weights[state] += weight,
            Err(_) if weight == 0.0 => {}
            Err(_) => return Err(row.cell_fault(0, "is not a state of the models")),
        }
        Ok(())
    })?;
    Ok(weights)
}

fn read_number(row: &Row, column: usize) -> Result<number::Number, String> {
    number::parse(row.cell(column)?).ok_or_else(|| row.cell_fault(column, "is not a number"))
}

fn probability(row: &Row, column: usize) -> Result<number::Number, String> {
    let mut number = read_number(row, column)?;
    if number.value < 0.0 {
        return Err(row.cell_fault(column, "is negative"));
    }
    if number.value > 1.01 {
        return Err(row.cell_fault(column, "is more than 1"));
    }
    // No probability is a thousand, so `1,000` settles the matter.
    if let Mark::Unsure(mark) = number.mark {
        number.mark = Mark::Decimal(mark);
    }
    Ok(number)
}

/// Which decimal marks a file uses, and the rewards such as `1,234` that depend on the answer.
#[derive(Default)]
struct Marks {
    point: bool,
    comma: bool,
    /// The row's index, its offset and the mark.
    unsure: Vec<(usize, usize, u8)>,
}

impl Marks {
    fn note(&mut self, mark: Mark) {
        self.point |= mark == Mark::Decimal(b'.');
        self.comma |= mark == Mark::Decimal(b',');
    }

    fn settle(
        &self,
        document: &Document,
        separator: u8,
        rows: &mut [Transition],
        notes: &mut Vec<String>,
    ) -> Result<(), String> {
        let mut noted = false;
        for &(index, offset, mark) in &self.unsure {
            let is_decimal = match (self.point, self.comma) {
                (true, false) => mark == b'.',
                (false, true) => mark == b',',
                (false, false) if mark == b'.' && separator != b';' => true,
                _ => {
                    let problem = format!(
                        "the reward could be {} or a thousand times that; \
                         use one decimal mark, and no thousands separator",
                        rows[index].reward
                    );
                    return Err(fault(document, offset, &problem));
                }
            };
            if !is_decimal {
                rows[index].reward = (rows[index].reward * 1000.0).round();
                if !std::mem::replace(&mut noted, true) {
                    let (mark, reward) = (char::from(mark), rows[index].reward);
                    let note =
                        format!("\"{mark}\" separates thousands, so the reward is {reward}.");
                    notes.push(fault(document, offset, &note));
                }
            }
        }
        Ok(())
    }
}
