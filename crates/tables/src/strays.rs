//! States that no move leaves or reaches, which often come from a typo in a name.

use super::rows::Rows;
use super::{listed, near, shown};
use crate::error::Result;
use crate::{Label, unicode};
use std::collections::HashMap;

/// The most pairs of names to compare in the search for typos.
const COMPARISONS: usize = 500_000;

/// Notes the states with no rows, and those whose rows no episode can use.
pub fn note(rows: &mut Rows, reached: &[bool], is_end: &[bool]) -> Result<()> {
    let count = rows.states.len();
    let (mut has_rows, mut is_entered) = (vec![false; count], vec![false; count]);
    for row in &rows.rows {
        has_rows[row.from as usize] = true;
        is_entered[row.to as usize] |= row.to != row.from && row.probability > 0.0;
    }
    let rowless: Vec<usize> = (0..count).filter(|&s| !has_rows[s] && !is_end[s]).collect();
    if !rowless.is_empty() {
        refuse_case_twins(rows, &rowless, &has_rows)?;
        let names = with_hints(&rows.states, &rowless, &has_rows);
        rows.notes.push(format!(
            "The models have no rows from these states, which stay put and pay nothing: {names}."
        ));
    }
    // A typo cuts off the states after it too, so those that no row leads to come first.
    let lost = |entered: bool| {
        (0..count)
            .filter(|&s| has_rows[s] && !reached[s] && is_entered[s] == entered)
            .collect::<Vec<_>>()
    };
    let lost = [lost(false), lost(true)].concat();
    if !lost.is_empty() {
        let names = with_hints(&rows.states, &lost, reached);
        rows.notes.push(format!(
            "No episode can reach these states, so their rows are not used: {names}."
        ));
    }
    Ok(())
}

fn refuse_case_twins(rows: &Rows, rowless: &[usize], has_rows: &[bool]) -> Result<()> {
    let key = |state: usize| match &rows.states[state] {
        Label::Name(name) => Some(unicode::lower_decomposed(name)),
        Label::Number(_) => None,
    };
    let mut by_key = HashMap::<String, u32>::new();
    for &state in rowless {
        if let Some(key) = key(state) {
            by_key.insert(key, state as u32);
        }
    }
    for twin in (0..has_rows.len()).filter(|&state| has_rows[state] && !by_key.is_empty()) {
        if let Some(&state) = key(twin).and_then(|key| by_key.get(key.as_str())) {
            let [state, twin] = [state as usize, twin].map(|state| shown(&rows.states[state]));
            let cause = format!("state {state} has no rows; is it {twin}? Spell them alike");
            return Err(rows.files.fault(&cause));
        }
    }
    Ok(())
}

/// Lists stray states, first those that may be typos for a sound state, each with that hint.
fn with_hints(states: &[Label], strays: &[usize], is_sound: &[bool]) -> String {
    let (mut hinted, mut plain) = (Vec::new(), Vec::new());
    for (index, &state) in strays.iter().enumerate() {
        let near = match &states[state] {
            Label::Name(name) if index <= COMPARISONS / states.len() => {
                near::nearest(name, states, &|other| is_sound[other])
            }
            _ => None,
        };
        match near {
            Some(near) => {
                hinted.push(format!("{} (is it {}?)", shown(&states[state]), shown(near)));
            }
            None => plain.push(state),
        }
    }
    listed(hinted.into_iter().chain(plain.iter().map(|&state| shown(&states[state]))))
}
