//! From checked rows to a table world.

use super::rows::{self, Ids, Transition};
use super::{Document, MAX_LAYER_MODELS, MAX_PLANNING_WORK, Source, Table, quoted};
use crate::mdp::{Environment, Graph, Kernels, Layers, Prototypes};
use crate::worlds::Label;
use std::sync::Arc;

impl Table {
    /// Reads the models, and the true model if one is given.
    pub(crate) fn build(source: Source, truth: Option<&Document>) -> Result<Self, String> {
        let mut notes = Vec::new();
        let documents = [Some(&source.models), source.initial.as_ref(), truth];
        for document in documents.into_iter().flatten().filter(|d| d.guessed_encoding) {
            notes.push(format!("{} is not UTF-8, so it was read as Windows-1252.", document.name));
        }
        let rows = Rows::read(&source.models, truth, &mut notes)?;
        if source.horizon * rows.models.len() > MAX_LAYER_MODELS {
            let (horizon, models) = (source.horizon, rows.models.len());
            return Err(format!(
                "world.horizon: {horizon} layers × {models} models passes the limit of \
                 {MAX_LAYER_MODELS}; use a shorter horizon or fewer models"
            ));
        }
        let mut builder = Builder::new(&rows, &source.models, truth);
        builder.add_states()?;
        builder.add_notes(&mut notes)?;
        let Builder { graph, choice_actions, kernels, true_kernel, .. } = builder;

        let start = start_distribution(&source, &rows.states, &mut notes)?;
        let too_large = |what: String| {
            format!("world.horizon: {} moves unroll to more than {what}; use fewer", source.horizon)
        };
        let layers = Layers::unroll(&graph, &start, source.horizon, source.discount, &|_| 0.0)
            .map_err(|_| too_large(format!("{} transitions", Layers::MAX_EDGES)))?;
        let work = (0..layers.pair_count()).map(|p| kernels.entry_count(layers.choice(p)) as u64);
        if work.sum::<u64>() > MAX_PLANNING_WORK {
            return Err(too_large(format!("{MAX_PLANNING_WORK} probabilities over all models")));
        }
        let layers = Arc::new(layers);
        let outside =
            truth.map(|_| Arc::new(Environment::new(layers.clone(), &true_kernel, &|_| 0)));
        let prototypes = Arc::new(Prototypes::new(layers, kernels));
        let Rows { states, actions, models, .. } = rows;
        Ok(Self {
            source,
            states,
            actions,
            models,
            notes,
            choice_actions,
            graph,
            prototypes,
            outside,
        })
    }
}

/// All rows, sorted by state, action, model and successor. The true model comes after the others.
struct Rows {
    rows: Vec<Transition>,
    states: Vec<Label>,
    actions: Vec<Label>,
    models: Vec<Label>,
}

impl Rows {
    fn read(
        document: &Document,
        truth: Option<&Document>,
        notes: &mut Vec<String>,
    ) -> Result<Self, String> {
        let [mut states, mut actions, mut models, mut true_models] =
            [(); 4].map(|()| Ids::default());
        let mut rows =
            rows::transitions(document, [&mut states, &mut actions, &mut models], notes)?;
        if let Some(truth) = truth {
            let ids = [&mut states, &mut actions, &mut true_models];
            let true_rows = rows::transitions(truth, ids, notes)?;
            if true_models.len() > 1 {
                let (name, count) = (&truth.name, true_models.len());
                return Err(format!("{name} holds {count} models, but the truth must be one"));
            }
            let model = models.len() as u32;
            rows.extend(true_rows.into_iter().map(|row| Transition { model, ..row }));
        }
        let [(states, state_rank), (actions, action_rank), (models, model_rank)] =
            [states, actions, models].map(Ids::sorted);
        for row in &mut rows {
            row.from = state_rank[row.from as usize];
            row.to = state_rank[row.to as usize];
            row.action = action_rank[row.action as usize];
            row.model = model_rank.get(row.model as usize).copied().unwrap_or(row.model);
        }
        // The numbers break ties, so that sums do not depend on the order of the file's rows.
        rows.sort_unstable_by_key(|r| {
            (r.from, r.action, r.model, r.to, r.probability.to_bits(), r.reward.to_bits())
        });
        Ok(Self { rows, states, actions, models })
    }
}

struct Builder<'a> {
    rows: &'a Rows,
    document: &'a Document,
    truth: Option<&'a Document>,
    graph: Graph,
    choice_actions: Vec<Option<u32>>,
    kernels: Kernels,
    true_kernel: Kernels,
    without_rows: Vec<usize>,
    /// How many distributions were rescaled, and the sum farthest from 1.
    rescaled: (usize, f64),
}

impl<'a> Builder<'a> {
    fn new(rows: &'a Rows, document: &'a Document, truth: Option<&'a Document>) -> Self {
        Self {
            rows,
            document,
            truth,
            graph: Graph::default(),
            choice_actions: Vec::new(),
            kernels: Kernels::new(rows.models.len()),
            true_kernel: Kernels::new(1),
            without_rows: Vec::new(),
            rescaled: (0, 1.0),
        }
    }

    fn add_states(&mut self) -> Result<(), String> {
        let (all, mut by_state) =
            (self.rows, self.rows.rows.chunk_by(|a, b| a.from == b.from).peekable());
        for state in 0..all.states.len() {
            if let Some(rows) = by_state.next_if(|rows| rows[0].from as usize == state) {
                for rows in rows.chunk_by(|a, b| a.action == b.action) {
                    self.add_choice(rows)?;
                }
            } else {
                self.without_rows.push(state);
                if self.without_rows.len() * all.models.len() > Layers::MAX_EDGES {
                    return Err(format!("{}: too many states have no rows", self.document.name));
                }
                self.graph.push_choice(&[state as u32]);
                self.choice_actions.push(None);
                all.models.iter().for_each(|_| self.kernels.push(0.0, [(0, 1.0)]));
                self.true_kernel.push(0.0, [(0, 1.0)]);
            }
            self.graph.end_state();
        }
        Ok(())
    }

    /// Adds one state and action, from its rows in every model.
    fn add_choice(&mut self, rows: &[Transition]) -> Result<(), String> {
        let mut successors: Vec<u32> =
            rows.iter().filter(|r| r.probability > 0.0).map(|r| r.to).collect();
        successors.sort_unstable();
        successors.dedup();
        let (first, count) = (rows[0], self.rows.models.len());
        let mut by_model = rows.chunk_by(|a, b| a.model == b.model).peekable();
        for model in 0..count + usize::from(self.truth.is_some()) {
            let Some(rows) = by_model.next_if(|rows| rows[0].model as usize == model) else {
                let other = self.rows.models.get(first.model as usize).filter(|_| model < count);
                let owner = match other {
                    Some(_) => "another model",
                    None if model < count => "the true model",
                    None => &self.document.name,
                };
                return Err(self.fault(model, first, &format!("has no rows, though {owner} has")));
            };
            let sum = normaliser(&mut rows.iter().map(|row| row.probability))
                .map_err(|problem| self.fault(model, first, &problem))?;
            if sum != 1.0 {
                let (count, worst) = self.rescaled;
                let is_worse = (sum - 1.0).abs() > (worst - 1.0).abs();
                self.rescaled = (count + 1, if is_worse { sum } else { worst });
            }
            let reward = rows.iter().map(|row| row.probability * row.reward).sum::<f64>() / sum;
            let distribution = rows.chunk_by(|a, b| a.to == b.to).map(|same| {
                let slot = successors.partition_point(|&to| to < same[0].to) as u32;
                (slot, same.iter().map(|row| row.probability).sum::<f64>() / sum)
            });
            let kernels = if model < count { &mut self.kernels } else { &mut self.true_kernel };
            kernels.push(reward, distribution);
        }
        self.graph.push_choice(&successors);
        self.choice_actions.push(Some(first.action));
        Ok(())
    }

    fn fault(&self, model: usize, row: Transition, problem: &str) -> String {
        let state = shown(&self.rows.states[row.from as usize]);
        let action = shown(&self.rows.actions[row.action as usize]);
        let owner = match (self.rows.models.get(model), self.truth) {
            (Some(id), _) => format!("{}: model {},", self.document.name, shown(id)),
            (None, truth) => format!("{}:", truth.unwrap_or(self.document).name),
        };
        format!("{owner} state {state}, action {action} {problem}")
    }

    fn add_notes(&self, notes: &mut Vec<String>) -> Result<(), String> {
        if let (count @ 1.., worst) = self.rescaled {
            notes.push(format!(
                "{count} distributions were off by rounding (the worst summed to {}), \
                 and were normalised to sum to 1.",
                tidy(worst)
            ));
        }
        let states = &self.rows.states;
        let listed: Vec<&Label> = self.without_rows.iter().take(8).map(|&s| &states[s]).collect();
        for &state in &listed {
            let Label::Name(name) = state else { continue };
            let is_twin = |s: &&Label| *s != state && s.to_string().eq_ignore_ascii_case(name);
            if let Some(twin) = states.iter().find(is_twin) {
                let (file, state, twin) = (&self.document.name, shown(state), shown(twin));
                return Err(format!(
                    "{file}: state {state} has no rows; is it {twin}? Spell them alike"
                ));
            }
        }
        if !listed.is_empty() {
            let names: Vec<String> = listed.iter().map(|state| shown(state)).collect();
            let more = if self.without_rows.len() > listed.len() { ", …" } else { "" };
            notes.push(format!(
                "States with no rows stay put and pay 0: {}{more}.",
                names.join(", ")
            ));
        }
        Ok(())
    }
}

fn start_distribution(
    source: &Source,
    states: &[Label],
    notes: &mut Vec<String>,
) -> Result<Vec<(u32, f64)>, String> {
    if let Some(initial) = &source.initial {
        let weights = rows::start(initial, states)?;
        let sum = normaliser(&mut weights.iter().copied())
            .map_err(|problem| format!("{} {problem}", initial.name))?;
        if sum != 1.0 {
            notes.push(format!("{} summed to {}, and was normalised.", initial.name, tidy(sum)));
        }
        return Ok((0..)
            .zip(weights)
            .filter(|&(_, w)| w > 0.0)
            .map(|(s, w)| (s, w / sum))
            .collect());
    }
    let state = match &source.start {
        Some(start) => states.binary_search(start).map_err(|_| {
            format!("world.start: {} is not a state of {}", shown(start), source.models.name)
        })?,
        None => {
            if matches!(states[0], Label::Name(_)) {
                notes.push(format!(
                    "No start was given, so episodes start at {}.",
                    shown(&states[0])
                ));
            }
            0
        }
    };
    Ok(vec![(state as u32, 1.0)])
}

/// What to divide probabilities by: 1 if they are right, their sum if it is off by rounding.
/// Rounding explains 0.01, or 0.005 for each of up to ten numbers written to two places.
fn normaliser(probabilities: &mut dyn Iterator<Item = f64>) -> Result<f64, String> {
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
        _ => Err(format!("has probabilities that sum to {}, not 1", tidy(sum))),
    }
}

/// A sum without the noise of floating point.
fn tidy(sum: f64) -> f64 {
    (sum * 1e12).round() / 1e12
}

fn shown(label: &Label) -> String {
    match label {
        Label::Number(number) => number.to_string(),
        Label::Name(name) => quoted(name),
    }
}
