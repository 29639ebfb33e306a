//! The column that says how far each model is trusted.

use super::amounts::tidy;
use super::columns::how_to_choose;
use super::ids::Ids;
use super::number::{self, Mark};
use super::roles::Role;
use super::sheet::{Row, Sheet};
use super::{ModelFiles, shown};
use crate::error::{Result, ScenarioError};
use protomdp_core::mdp::are_distinct;

/// The priors so far. It keeps the first fault, and never stops the reading.
#[derive(Default)]
pub struct Priors {
    /// Each model's prior, by the index of its spelling.
    given: Vec<Option<f64>>,
    fault: Option<ScenarioError>,
}

impl Priors {
    /// Starts on a file.
    pub fn open(&mut self, sheet: &Sheet) {
        if let (Some(doubt), None) = (sheet.columns().doubt(Role::Prior), &self.fault) {
            let cause = format!("{doubt}; {}", how_to_choose(Role::Prior));
            self.fault = Some(sheet.document.fault(&cause));
        }
    }

    /// Takes a row's prior. A model needs it on only one of its rows.
    pub fn add(&mut self, row: &Row, model: usize) {
        if self.fault.is_some() || number::is_missing(row.value(Role::Prior)) {
            return;
        }
        self.given.resize(self.given.len().max(model + 1), None);
        let problem = match number::parse(row.value(Role::Prior)) {
            None => "is not a number",
            Some(prior) if prior.value < 0.0 => "is negative",
            Some(prior) if prior.mark == Mark::Unsure(b',') => "may be a thousand times itself",
            Some(prior)
                if are_distinct(prior.value, *self.given[model].get_or_insert(prior.value)) =>
            {
                "is not what an earlier row gives its model"
            }
            Some(_) => return,
        };
        self.fault = Some(row.cell_fault(Role::Prior, &format!("{problem}{}", fix_hint())));
    }

    /// Each model's share of the priors, in the order of their ids. An empty column gives none.
    pub fn settle(
        self,
        files: &ModelFiles,
        models: &Ids,
        notes: &mut Vec<String>,
    ) -> Result<Option<Vec<f64>>> {
        let refused = |cause: &str| Err(files.fault(&format!("{cause}{}", fix_hint())));
        self.fault.map_or(Ok(()), Err)?;
        if self.given.is_empty() {
            return Ok(None);
        }
        let mut priors = vec![f64::NAN; models.labels.len()];
        for (&rank, given) in models.ranks.iter().zip(self.given) {
            let (own, id) = (&mut priors[rank as usize], &models.labels[rank as usize]);
            if given.is_some_and(|given| are_distinct(given, std::mem::replace(own, given))) {
                return refused(&format!("model {} has two priors", shown(id)));
            }
        }
        if let Some(model) = priors.iter().position(|prior| prior.is_nan()) {
            return refused(&format!("model {} has no prior", shown(&models.labels[model])));
        }
        let sum: f64 = priors.iter().sum();
        if !sum.is_normal() {
            return refused("the priors' sum is 0, or too large");
        }
        if are_distinct(sum, 1.0) {
            let name = files.name();
            notes.push(format!(
                "{name}: the priors sum to {}, so each was divided by that.",
                tidy(sum)
            ));
        }
        Ok(Some(priors.iter().map(|prior| prior / sum).collect()))
    }
}

fn fix_hint() -> &'static str {
    ". To do without priors, choose none under Columns, or give --columns prior="
}
