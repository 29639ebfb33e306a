//! Parses probabilities and rewards. Some, such as `1,234`, depend on the rest of the file.

use super::MAX_REWARD;
use super::number::{self, Mark};
use super::roles::Role;
use super::rows::Transition;
use super::sheet::{Row, Sheet};
use crate::error::Result;

/// Reads the numbers of one file, and remembers what their spelling says.
#[derive(Default)]
pub struct Amounts {
    /// Whether the heading of the probabilities says that they are percentages.
    may_be_percent: bool,
    are_percent: bool,
    point: bool,
    comma: bool,
    currency: Option<&'static str>,
    /// The column that says what a move pays, and a cost beside it if there is one.
    pay: &'static [Role],
    /// Each row's negated cost, if the file has both a reward and a cost column.
    charges: Vec<f64>,
    unsure: Vec<Unsure>,
}

/// An amount such as `1,234`.
struct Unsure {
    /// The row's index.
    row: usize,
    line: usize,
    role: Role,
    mark: u8,
}

impl Amounts {
    pub fn new(sheet: &Sheet) -> Self {
        let heading = sheet.columns().heading(Role::Probability).to_ascii_lowercase();
        Self {
            may_be_percent: heading.contains('%') || heading.contains("percent"),
            pay: match [Role::Reward, Role::Cost].map(|role| sheet.columns().has(role)) {
                [true, true] => &[Role::Reward, Role::Cost],
                [false, true] => &[Role::Cost],
                _ => &[Role::Reward],
            },
            ..Self::default()
        }
    }

    /// A row's probability, still to be divided by [`scale`](Self::scale).
    pub fn probability(&mut self, row: &Row) -> Result<f64> {
        let number = row.number(Role::Probability)?;
        let has_sign = || row.value(Role::Probability).ends_with('%');
        let problem = match number.value {
            // 1 − 0.9 − 0.1 falls just below 0.
            ..-1e-12 => "is negative",
            ..=1.01 => "",
            _ if number.value > 101.0 || has_sign() => "is more than 1",
            _ if self.may_be_percent => "",
            _ => "is more than 1; if these are percentages, add % to each, or to the heading",
        };
        if !problem.is_empty() {
            return Err(row.cell_fault(Role::Probability, problem));
        }
        self.are_percent |= number.value > 1.01;
        // No probability is a thousand, so the mark in `1,000` must be a decimal mark.
        if let Mark::Decimal(mark) | Mark::Unsure(mark) = number.mark {
            self.note(mark);
        }
        Ok(if number.value < 0.0 { 0.0 } else { number.value })
    }

    /// What the file writes for certainty: 1, or 100.
    pub fn scale(&self) -> f64 {
        if self.are_percent { 100.0 } else { 1.0 }
    }

    /// Whether a row has a reward of −∞, or a cost of ∞.
    pub fn rules_out(&self, row: &Row) -> bool {
        self.pay.iter().any(|&role| match role {
            Role::Cost => number::is_minus_infinity(&format!("-{}", row.value(role))),
            _ => number::is_minus_infinity(row.value(role)),
        })
    }

    /// The reward of row number `index`, which is −∞ if the action is ruled out. A cost beside it
    /// is subtracted when the file is [settled](Self::settle).
    pub fn reward(&mut self, row: &Row, index: usize, can_happen: bool) -> Result<f64> {
        let reward = self.amount(row, self.pay[0], index, can_happen)?;
        if let [_, cost] = *self.pay {
            let charge = self.amount(row, cost, index, can_happen)?;
            self.charges.push(charge);
        }
        Ok(reward)
    }

    fn amount(&mut self, row: &Row, role: Role, index: usize, can_happen: bool) -> Result<f64> {
        let number = match row.number(role) {
            Ok(number) => number,
            Err(_) if self.rules_out(row) => return Ok(f64::NEG_INFINITY),
            Err(_) if !can_happen => return Ok(0.0),
            Err(problem) => return Err(problem),
        };
        if number.value.abs() > MAX_REWARD {
            return Err(row.cell_fault(role, "is beyond ±1e15; write -Inf to rule an action out"));
        }
        if let (Some(first), Some(other)) = (self.currency, number.currency)
            && first != other
        {
            return Err(row.cell_fault(role, &format!("is not in {first}, as those above are")));
        }
        self.currency = self.currency.or(number.currency);
        match number.mark {
            Mark::Decimal(mark) => self.note(mark),
            Mark::Unsure(mark) => {
                self.unsure.push(Unsure { row: index, line: row.line(), role, mark });
            }
            Mark::None => {}
        }
        Ok(if role == Role::Cost { 0.0 - number.value } else { number.value })
    }

    fn note(&mut self, mark: u8) {
        *(if mark == b'.' { &mut self.point } else { &mut self.comma }) = true;
    }

    pub fn has_decimal_commas(&self) -> bool {
        self.comma && !self.point
    }

    /// Multiplies by a thousand each amount whose mark is not the file's decimal mark, and then
    /// subtracts the costs.
    pub fn settle(
        &mut self,
        sheet: &Sheet,
        rows: &mut [Transition],
        notes: &mut Vec<String>,
    ) -> Result<()> {
        let mut noted = false;
        for &Unsure { row, line, role, mark } in &self.unsure {
            // A footnote that was partly parsed as a row can leave an entry with no row.
            let Some(own) = rows.get_mut(row) else { continue };
            let reward = if role == self.pay[0] { &mut own.reward } else { &mut self.charges[row] };
            let (name, sign) = (role.meaning(), if role == Role::Cost { -1.0 } else { 1.0 });
            let is_decimal = match (self.point, self.comma, self.currency) {
                (true, false, _) => mark == b'.',
                (false, true, _) => mark == b',',
                (false, false, Some("$" | "US$" | "£" | "¥")) if !sheet.has_semicolons() => {
                    mark == b'.'
                }
                (false, false, None) if mark == b'.' && !sheet.has_semicolons() => true,
                _ => {
                    let problem = format!(
                        "the {name} could be {} or a thousand times that; \
                         use one decimal mark, and no thousands separator",
                        sign * *reward
                    );
                    return Err(sheet.document.at_line(line, &problem));
                }
            };
            if !is_decimal {
                *reward = (*reward * 1000.0).round();
                if !std::mem::replace(&mut noted, true) {
                    let mark = char::from(mark);
                    let note = format!(
                        "\"{mark}\" separates thousands, so the {name} is {}.",
                        sign * *reward
                    );
                    notes.push(sheet.document.at_line(line, &note).to_string());
                }
            }
        }
        rows.iter_mut().zip(&self.charges).for_each(|(row, charge)| row.reward += charge);
        Ok(())
    }
}

/// What to divide probabilities by: 1 if they are right, their sum if it is off by rounding.
/// Rounding explains 0.01, or 0.005 for each of up to ten numbers written to two places. Any other
/// sum is returned as `Err`.
pub fn normaliser(probabilities: &mut dyn Iterator<Item = f64>) -> Result<f64, f64> {
    let (mut sum, mut count, mut two_places) = (0.0, 0_u32, true);
    for p in probabilities {
        sum += p;
        count += u32::from(p > 0.0);
        two_places &= (p * 100.0 - (p * 100.0).round()).abs() < 1e-9;
    }
    let allowed = if two_places { 0.005 * f64::from(count.clamp(2, 10)) } else { 0.01 };
    match (sum - 1.0).abs() {
        error if error <= 1e-12 => Ok(1.0),
        error if error <= allowed + 1e-12 => Ok(sum),
        _ => Err(tidy(sum)),
    }
}

/// A sum without the noise of floating point.
pub fn tidy(sum: f64) -> f64 {
    (sum * 1e12).round() / 1e12
}
