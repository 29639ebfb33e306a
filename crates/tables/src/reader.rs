//! Reads the files of the models and of the truth into one list of rows.

use super::amounts::Amounts;
use super::columns::{ColumnSpec, Kind};
use super::ids::Spellings;
use super::priors::Priors;
use super::roles::Role;
use super::rows::{END, Origin, Rows, Transition};
use super::sheet::Sheet;
use super::{Document, MAX_MODELS, ModelFiles, Source, number, quoted, shown};
use crate::error::{Result, ScenarioError};

/// What one file holds. Its models are numbered as they are met.
struct File<'a> {
    rows: Vec<Transition>,
    models: Spellings,
    origin: Origin<'a>,
}

/// Reads files that share their states and actions.
#[derive(Default)]
pub struct Reader {
    /// Whether only `idoutcome`, or a chosen column, can name the model.
    doubts_models: bool,
    /// Whether the model column may have been guessed from a heading other than `idoutcome`.
    pub guessed_models: bool,
    states: Spellings,
    actions: Spellings,
    /// The models of all the files so far.
    models: Spellings,
    priors: Priors,
    has_decimal_commas: bool,
}

impl Reader {
    pub fn doubting_models() -> Self {
        Self { doubts_models: true, ..Self::default() }
    }

    pub fn read<'a>(
        &mut self,
        source: &'a Source,
        truth: Option<&'a Document>,
    ) -> Result<Rows<'a>> {
        let (files, notes) = (&source.models, &mut Vec::new());
        let unguessed = self.doubts_models.then_some(Role::Model);
        let by_name = ColumnSpec { unguessed, ..ColumnSpec::new(Kind::Models, &source.columns) };
        let chosen = ColumnSpec { is_chosen_for: true, ..by_name };
        let (mut rows, mut met) = (Vec::new(), Vec::<Origin>::new());
        for document in files.iter() {
            let File { rows: own, models, origin } = self.file(document, chosen, false, notes)?;
            let first = self.models.len() as u16;
            self.name_models(models, document, files)?;
            met.resize(self.models.len(), origin);
            match first {
                0 => rows = own,
                _ => rows
                    .extend(own.iter().map(|&row| Transition { model: first + row.model, ..row })),
            }
        }
        files.merge_notes(notes);
        let models = std::mem::take(&mut self.models).settle(self.has_decimal_commas, notes);
        let priors = std::mem::take(&mut self.priors).settle(files, &models, notes);
        let mut origins = vec![None::<Origin>; models.labels.len()];
        for (&rank, origin) in models.ranks.iter().zip(met) {
            if let Some(other) = origins[rank as usize].replace(origin)
                && !std::ptr::eq(other.document, origin.document)
            {
                return Err(taken(origin.document, &shown(&models.labels[rank as usize])));
            }
        }
        let mut origins: Vec<Origin> = origins.into_iter().flatten().collect();
        for row in &mut rows {
            row.model = models.ranks[usize::from(row.model)] as u16;
        }
        if let Some(truth) = truth {
            // Columns chosen by position apply to the truth only if its headings are not enough.
            let has_names = Sheet::open(truth, &by_name, &mut Vec::new()).is_ok();
            let file = self.file(truth, if has_names { by_name } else { chosen }, true, notes)?;
            let count = file.models.settle(self.has_decimal_commas, notes).labels.len();
            if count > 1 {
                let predicate = format!("holds {count} models, but the truth must be one");
                return Err(ScenarioError::of_file(&truth.name, &predicate));
            }
            let model = models.labels.len() as u16;
            rows.extend(file.rows.into_iter().map(|row| Transition { model, ..row }));
            origins.push(file.origin);
        }
        let [states, actions] = [&mut self.states, &mut self.actions]
            .map(|spellings| std::mem::take(spellings).settle(self.has_decimal_commas, notes));
        for row in &mut rows {
            row.from = states.ranks[row.from as usize];
            row.to = states.ranks[row.to as usize];
            row.action = actions.ranks[row.action as usize];
        }
        let (states, actions, models) = (states.labels, actions.labels, models.labels);
        let notes = std::mem::take(notes);
        let mut rows = Rows { rows, states, actions, models, priors, files, truth, origins, notes };
        rows.sort();
        Ok(rows)
    }

    /// Adds a file's models to the list. If there are several files, a file with a single model
    /// gives that model its own name.
    fn name_models(&mut self, own: Spellings, file: &Document, files: &ModelFiles) -> Result<()> {
        let is_named_by_file = files.len() > 1 && own.len() == 1;
        for name in own.iter().map(|name| if is_named_by_file { file.stem() } else { name }) {
            let count = self.models.len();
            if self.models.place(name, 0) as usize != count {
                return Err(taken(file, &quoted(name)));
            }
            if count == MAX_MODELS {
                return Err(file.fault(&format!("the files pass the limit of {MAX_MODELS} models")));
            }
        }
        Ok(())
    }

    /// Reads a file of models, or the truth. A file with no model column holds one model.
    fn file<'a>(
        &mut self,
        document: &'a Document,
        wanted: ColumnSpec<'a>,
        is_truth: bool,
        notes: &mut Vec<String>,
    ) -> Result<File<'a>> {
        // The error may be two rival model columns, so allow a retry that uses neither.
        let sheet =
            Sheet::open(document, &wanted, notes).inspect_err(|_| self.guessed_models = true)?;
        let (columns, column) = (sheet.columns(), 2 * u8::from(is_truth));
        self.guessed_models |=
            columns.is_guess(Role::Model, &wanted) && !wanted.choices.has(Role::Model);
        let (mut rows, mut models, mut amounts) =
            (Vec::new(), Spellings::default(), Amounts::new(&sheet));
        let (mut odd_flag, has_priors) = (None, !is_truth && columns.has(Role::Prior));
        if has_priors {
            self.priors.open(&sheet);
        }
        sheet.for_each(notes, |row| {
            let model = if columns.has(Role::Model) { row.cell(Role::Model)? } else { "0" };
            let (from, action) = (row.cell(Role::From)?, row.cell(Role::Action)?);
            let flag = row.flag(Role::Done);
            let ends_episode = flag == Ok(true);
            let to = match row.cell(Role::To) {
                Err(_) if ends_episode => END,
                Err(_) if amounts.rules_out(row) => from,
                to => to?,
            };
            let probability = match amounts.probability(row) {
                Err(_)
                    if amounts.rules_out(row)
                        && number::is_missing(row.value(Role::Probability)) =>
                {
                    0.0
                }
                probability => probability?,
            };
            let reward = amounts.reward(row, rows.len(), probability > 0.0)?;
            let model = models.place(model, 0) as u16;
            if models.len() > MAX_MODELS {
                return Err(row
                    .cell_fault(Role::Model, &format!("passes the limit of {MAX_MODELS} models")));
            }
            if has_priors {
                self.priors.add(row, self.models.len() + usize::from(model));
            }
            odd_flag = odd_flag.take().or(flag.err());
            let (from, to) = (self.states.place(from, column), self.states.place(to, column + 1));
            let action = self.actions.place(action, column);
            rows.push(Transition { from, action, to, model, ends_episode, probability, reward });
            Ok(())
        })?;
        if rows.is_empty() {
            return Err(ScenarioError::of_file(&document.name, "has no rows"));
        }
        match odd_flag {
            Some(problem) if rows.iter().any(|row| row.ends_episode) => return Err(problem),
            Some(problem) => notes.push(format!("{problem}, so the column was ignored.")),
            None => {}
        }
        amounts.settle(&sheet, &mut rows, notes)?;
        rows.iter_mut().for_each(|row| row.probability /= amounts.scale());
        self.has_decimal_commas |= amounts.has_decimal_commas() && !self.states.has_coordinates();
        Ok(File {
            rows,
            models,
            origin: Origin { document, wanted, has_marks: columns.has(Role::Done) },
        })
    }
}

fn taken(file: &Document, model: &str) -> ScenarioError {
    file.fault(&format!("another file has a model {model} too; rename one of them"))
}
