//! Where episodes start.

use super::amounts::{Amounts, normaliser, tidy};
use super::columns::{ColumnSpec, Kind};
use super::ids::Finder;
use super::roles::Role;
use super::rows::Rows;
use super::sheet::Sheet;
use super::{Document, Source, shown};
use crate::Label;
use crate::error::{Result, ScenarioError};

/// The states that an episode can start at, in ascending order, with their probabilities.
pub fn distribution(source: &Source, rows: &mut Rows) -> Result<Vec<(u32, f64)>> {
    let (finder, file) = (Finder::new(&rows.states), &source.models.name());
    if let Some(initial) = &source.initial {
        return read(initial, source, rows);
    }
    let state = match &source.start {
        Some(start) => finder.find(&start.to_string()).ok_or_else(|| {
            let hint = finder.hint(&start.to_string());
            let cause = format!("{} is not a state of {file}{hint}", shown(start));
            ScenarioError::in_field("world.start", &cause)
        })?,
        None => {
            let first = rows
                .rows
                .first()
                .ok_or_else(|| ScenarioError::of_file(file, "has no action that is available"))?;
            let state = first.from as usize;
            let (label, is_idle) = (&rows.states[state], rows.is_idle(state));
            if is_idle || state > 0 || matches!(label, Label::Name(_) | Label::Number(..0)) {
                let warning =
                    if is_idle { ", where nothing more happens: give a start" } else { "" };
                rows.notes.push(format!(
                    "No start was given, so episodes start at {}{warning}.",
                    shown(label)
                ));
            }
            state
        }
    };
    Ok(vec![(state as u32, 1.0)])
}

fn read(document: &Document, source: &Source, rows: &mut Rows) -> Result<Vec<(u32, f64)>> {
    let sheet =
        Sheet::open(document, &ColumnSpec::new(Kind::Start, &source.columns), &mut rows.notes)?;
    let (finder, mut amounts) = (Finder::new(&rows.states), Amounts::new(&sheet));
    let mut weights = vec![0.0; rows.states.len()];
    sheet.for_each(&mut rows.notes, |row| {
        let (id, weight) = (row.cell(Role::From)?, amounts.probability(row)?);
        match finder.find(id) {
            Some(state) => weights[state] += weight,
            None if weight == 0.0 => {}
            None => {
                let problem = format!("is not a state of the models{}", finder.hint(id));
                return Err(row.cell_fault(Role::From, &problem));
            }
        }
        Ok(())
    })?;
    weights.iter_mut().for_each(|weight| *weight /= amounts.scale());
    let name = &document.name;
    let sum = normaliser(&mut weights.iter().copied()).map_err(|sum| {
        ScenarioError::of_file(name, &format!("has probabilities that sum to {sum}, not 1"))
    })?;
    if sum != 1.0 {
        rows.notes.push(format!("{name} summed to {}, and was normalised.", tidy(sum)));
    }
    Ok((0..).zip(weights).filter(|&(_, w)| w > 0.0).map(|(s, w)| (s, w / sum)).collect())
}
