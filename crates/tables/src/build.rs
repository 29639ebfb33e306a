//! From checked rows to a table world.

use super::amounts::{normaliser, tidy};
use super::reader::Reader;
use super::rows::{Rows, Transition};
use super::{Document, MAX_ROWLESS_MODELS, Source, Table, shapes, shown, size, start, strays};
use crate::Label;
use crate::error::Result;
use protomdp_core::mdp::{Environment, Graph, Kernels, Layers, Prototypes, are_distinct};
use std::sync::Arc;

/// A discount up to this is far likelier to be a rate than a factor.
const GREATEST_RATE: f64 = 0.25;

impl Table {
    /// Reads the models, and the true model if one is given.
    pub fn build(source: &Arc<Source>, truth: Option<&Document>) -> Result<Self> {
        let mut reader = Reader::default();
        match read(source, truth, &mut reader) {
            // A column such as "sample" may not name the models, so retry without guessing.
            Err(problem) if reader.guessed_models => {
                read(source, truth, &mut Reader::doubting_models()).map_err(|_| problem)
            }
            table => table,
        }
    }
}

fn read(source: &Arc<Source>, truth: Option<&Document>, reader: &mut Reader) -> Result<Table> {
    let mut rows = reader.read(source, truth)?;
    rows.expand_wildcard(source.start.as_ref())?;
    let stuck = rows.drop_unavailable()?;
    let start = start::distribution(source, &mut rows)?;
    let endings = rows.end_episodes(&start)?;
    let Builder { graph, choice_actions, payments, kernels, true_kernel, rescaled, .. } =
        Builder::run(&rows)?;
    if let (count @ 1.., worst) = rescaled {
        rows.notes.push(format!(
            "Chances that were off by rounding were normalised to sum to 1: those of {count} \
             state-action pair{}, of which the worst summed to {}.",
            if count == 1 { "" } else { "s" },
            tidy(worst)
        ));
    }

    let mut reached = vec![false; rows.states.len()];
    start.iter().for_each(|&(state, _)| reached[state as usize] = true);
    rows.spread(&mut reached);
    if let Some(&state) = stuck.iter().find(|&&state| reached[state] && !endings.is_end[state]) {
        let state = shown(&rows.states[state]);
        let cause = format!("state {state} can be reached, but -Inf rules out all its actions");
        return Err(source.models.fault(&cause));
    }
    strays::note(&mut rows, &reached, &endings.is_end)?;
    let discount = source.discount;
    if discount > 0.0 && discount <= GREATEST_RATE {
        rows.notes.push(format!(
            "The discount {discount} was used as given: each move counts {discount} times as much as \
             the last. If it is a rate, give its factor, {}.",
            (1000.0 / (1.0 + discount)).round() / 1000.0
        ));
    }
    size::check(&graph, &kernels, &start, source.horizon, &mut rows.notes)?;

    let layers = Layers::unroll(&graph, &start, source.horizon, discount, &|_| 0.0);
    let layers = Arc::new(layers.expect("the size was checked"));
    let outside = truth.map(|_| Arc::new(Environment::new(layers.clone(), &true_kernel, &|_| 0)));
    let prototypes = Arc::new(Prototypes::new(layers, kernels));
    let Rows { states, actions, models, priors, notes, .. } = rows;
    Ok(Table {
        source: source.clone(),
        states,
        actions,
        models,
        notes,
        choice_actions,
        payments,
        priors,
        endings,
        graph,
        prototypes,
        outside,
    })
}

struct Builder<'a> {
    rows: &'a Rows<'a>,
    graph: Graph,
    choice_actions: Vec<Option<u32>>,
    payments: Vec<Box<[f64]>>,
    kernels: Kernels,
    true_kernel: Kernels,
    /// How many distributions were rescaled, and the sum farthest from 1.
    rescaled: (usize, f64),
}

impl<'a> Builder<'a> {
    fn run(rows: &'a Rows) -> Result<Self> {
        let rowless = rows.states.len() - rows.rows.chunk_by(|a, b| a.from == b.from).count();
        let models = rows.models.len();
        if rowless.saturating_mul(models) > MAX_ROWLESS_MODELS {
            return Err(rows.files.fault(&format!(
                "{rowless} states with no rows × {models} models passes the limit of {MAX_ROWLESS_MODELS}"
            )));
        }
        let mut builder = Self {
            rows,
            graph: Graph::default(),
            choice_actions: Vec::new(),
            payments: Vec::new(),
            kernels: Kernels::new(models),
            true_kernel: Kernels::new(1),
            rescaled: (0, 1.0),
        };
        (0..rows.states.len()).try_for_each(|state| builder.add_state(state))?;
        Ok(builder)
    }

    fn add_state(&mut self, state: usize) -> Result<()> {
        let rows = self.rows.of(state);
        rows.chunk_by(|a, b| a.action == b.action).try_for_each(|rows| self.add_choice(rows))?;
        if rows.is_empty() {
            self.graph.push_choice(&[state as u32]);
            self.choice_actions.push(None);
            self.payments.push(Box::default());
            self.rows.models.iter().for_each(|_| self.kernels.push(0.0, [(0, 1.0)]));
            self.true_kernel.push(0.0, [(0, 1.0)]);
        }
        self.graph.end_state();
        Ok(())
    }

    /// Adds one state and action, from its rows in every model.
    fn add_choice(&mut self, rows: &[Transition]) -> Result<()> {
        let mut successors: Vec<u32> =
            rows.iter().filter(|r| r.probability > 0.0).map(|r| r.to).collect();
        successors.sort_unstable();
        successors.dedup();
        let (all, first, count) = (self.rows, &rows[0], self.rows.models.len());
        let mut by_model = rows.chunk_by(|a, b| a.model == b.model).peekable();
        for model in 0..count + usize::from(all.truth.is_some()) {
            let Some(rows) = by_model.next_if(|rows| usize::from(rows[0].model) == model) else {
                let owner = match usize::from(first.model) < count {
                    _ if model == count || all.files.len() > 1 => {
                        &all.origins[usize::from(first.model)].document.name
                    }
                    true => "another model",
                    false => "the true model",
                };
                let mut problem = format!("has no rows, though {owner} has");
                if all.models.contains(&Label::Name("*".into())) {
                    problem += "; * does not stand for every model, so repeat its rows for each";
                }
                return Err(all.fault(model, first, &(problem + &all.typo_hint(model, first))));
            };
            let sum = normaliser(&mut rows.iter().map(|row| row.probability)).map_err(|sum| {
                let mut problem = format!("has probabilities that sum to {sum}, not 1");
                if sum > 1.5 && (sum - sum.round()).abs() < 0.05 {
                    problem += &shapes::repeated(all, &rows[0]);
                }
                all.fault(model, first, &(problem + &all.typo_hint(model, first)))
            })?;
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
        let of_models = &rows[..rows.partition_point(|row| usize::from(row.model) < count)];
        self.payments.push(payments(of_models, &successors));
        Ok(())
    }
}

/// What each move pays under each model, given the rows of one choice; or nothing if no two models
/// pay differently for one successor.
fn payments(rows: &[Transition], successors: &[u32]) -> Box<[f64]> {
    let (mut firsts, mut all, mut differ) = (vec![None; successors.len()], Vec::new(), false);
    for same in rows.chunk_by(|a, b| (a.model, a.to) == (b.model, b.to)) {
        let chance: f64 = same.iter().map(|row| row.probability).sum();
        if chance > 0.0 {
            let reward = same.iter().map(|row| row.probability * row.reward).sum::<f64>() / chance;
            let slot = successors.partition_point(|&to| to < same[0].to);
            differ |= are_distinct(reward, *firsts[slot].get_or_insert(reward));
            all.push(reward);
        }
    }
    if differ { all.into() } else { Box::default() }
}
