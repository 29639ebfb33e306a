//! What to do, given some models and a log of real moves. It uses no simulation and no truth, and
//! assumes what `safe-pooled` does: that one of the models is true at every step.

mod advice_search;
mod fit;
mod planner;
mod plans;
pub mod report;
mod rewards;
mod search;
mod separation;
mod visits;
mod weighing;

pub use advice_search::AdviceSearch;
pub use fit::Misfit;
pub use plans::{AdvisedPlan, NamedPolicy, Rule, deciding_states};
pub use search::best_hedge;
pub use separation::Observation;
pub use visits::visits;
pub use weighing::Sighting;

use protomdp_core::agents::PolicyMenu;
use protomdp_tables::{Document, Label, Log, LogChoices, LogReading, ScenarioError, Table, write};
use rewards::reward_share;
use serde::Serialize;
use std::fmt::Write;
use std::sync::Arc;

/// The greatest [effort](Adviser::with_effort).
pub const MAX_EFFORT: f64 = 10_000.0;

/// The answer. It serialises as `protomdp advise --json` does, and displays as its report.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Advice {
    /// The plan whose worst value, over the models that are in, is greatest.
    pub cautious: AdvisedPlan,
    /// The plan whose weighted mean value, over all models, is greatest.
    pub average: AdvisedPlan,
    /// The paper's robust value over all models, before any data.
    pub floor: f64,
    /// The greatest optimal value of a model that is in.
    pub upper_bound: f64,
    /// The weighted mean of the models' own optima: what knowing the true model would be worth.
    pub informed_mean: f64,
    /// The models, in ascending order of id.
    pub models: Vec<WeighedModel>,
    /// The greatest chance that the true model is ruled out.
    pub delta: f64,
    /// How many moves were weighed.
    pub moves: f64,
    /// Whether the log suggests that no model is true. See `left_out`, `refutes_all` and `misfit`.
    pub misspecified: bool,
    /// The moves that every model calls impossible, which were not weighed.
    pub left_out: Vec<Sighting>,
    /// Whether every model calls some move impossible, not counting those in `left_out`.
    pub refutes_all: bool,
    /// Set if the frequencies are far from every model that is in.
    pub misfit: Option<Misfit>,
    /// What would best tell apart the models that are in, unless nothing can.
    pub observe: Option<Observation>,
    /// How much of the disagreement among the models that are in lies in rewards, from 0 to 1.
    pub reward_share: f64,
    /// Groups of models that are in and have the same probabilities wherever a plan can go.
    pub inseparable: Vec<Vec<Label>>,
    /// How each log was read, in the order given.
    pub logs: Vec<LogReading>,
    /// What the reader of the models and of the logs assumed, repaired or left out.
    pub notes: Vec<String>,
    /// The indices of a few models to show in the report, each with its optimal plan if it is in.
    #[serde(skip)]
    pub compared: Vec<(usize, Option<AdvisedPlan>)>,
    /// The models.
    #[serde(skip)]
    pub table: Arc<Table>,
}

impl Advice {
    /// The indices of the models that are in.
    pub fn still_in(&self) -> Vec<u32> {
        (0..).zip(&self.models).filter(|(_, model)| model.is_in).map(|(k, _)| k).collect()
    }

    /// Both plans in full, with the columns `step,idstate,cautious,average`. Steps count from 1.
    pub fn plans_csv(&self) -> String {
        self.plans_csv_with(None)
    }

    /// [`plans_csv`](Self::plans_csv), with a `note` column on every row if a note is given.
    pub fn plans_csv_with(&self, note: Option<String>) -> String {
        let heading = if note.is_some() { ",note" } else { "" };
        let note = note.map_or(String::new(), |note| format!(",{}", write::cell(&note)));
        let (table, layers) = (&self.table, self.table.prototypes.layers());
        let mut csv = format!("step,idstate,cautious,average{heading}\n");
        for node in layers.acting_nodes() {
            let [cautious, average] = [&self.cautious, &self.average].map(|plan| {
                write::label(table.action(layers.choice(plan.policy.policy.pair(node))).cloned())
            });
            let state = write::label(Some(table.states[layers.state(node)].clone()));
            _ = writeln!(csv, "{},{state},{cautious},{average}{note}", layers.layer_of(node) + 1);
        }
        csv
    }
}

/// A model, with its weight and status after the log.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct WeighedModel {
    /// Its `idoutcome`.
    pub id: Label,
    /// Its share of the priors, which are equal unless the table gives some.
    pub prior: f64,
    /// Its share of the sum of prior × likelihood over all models.
    pub weight: f64,
    /// Whether the log has yet to rule it out.
    #[serde(rename = "in")]
    pub is_in: bool,
    /// The value of its own best plan, if it is true.
    pub optimal: f64,
    /// A logged move that it calls impossible, and another model does not.
    pub refuted_by: Option<Sighting>,
}

/// A log that an [`Adviser`] has read. It means nothing to an adviser on other models.
#[derive(Clone, Debug)]
pub struct MoveLog(pub Log);

/// Gives advice on one set of models for any logs, and caches the values of their optimal plans.
#[derive(Clone, Debug)]
pub struct Adviser {
    /// The models.
    pub table: Arc<Table>,
    menu: Arc<PolicyMenu>,
    optima: Arc<[f64]>,
    priors: Option<Vec<f64>>,
    delta: f64,
    effort: f64,
}

impl Adviser {
    /// Plans for each model. `delta` is the greatest chance of ruling out the true one. It refuses
    /// a table too large to value every model's plan under every model, and unreadable priors.
    pub fn new(table: &Arc<Table>, delta: f64) -> Result<Self, ScenarioError> {
        // A true model may add states and successors, and must leave no mark on the advice.
        let table = match table.outside {
            Some(_) => Arc::new(Table::build(&table.source, None)?),
            None => table.clone(),
        };
        let prototypes = &table.prototypes;
        PolicyMenu::check_size(prototypes)
            .map_err(|why| ScenarioError::new(format!("advice {why}")))?;
        let priors = table.priors.clone()?;
        let menu = Arc::new(PolicyMenu::new(prototypes.clone(), &prototypes.all()));
        let optima = prototypes.optima().into();
        Ok(Self { table, menu, optima, priors, delta, effort: 1.0 })
    }

    /// Multiplies the work that the search for the best plans may do. It is counted in steps, not
    /// in time, so the advice is the same on every machine.
    pub fn with_effort(self, effort: f64) -> Result<Self, ScenarioError> {
        if !(0.0..=MAX_EFFORT).contains(&effort) {
            let cause = format!("must be a number from 0 to {MAX_EFFORT}, not {effort}");
            return Err(ScenarioError::in_field("effort", &cause));
        }
        Ok(Self { effort, ..self })
    }

    /// Reads a log's bytes, in any encoding that the models may have. Errors call it `name`.
    pub fn read_log(
        &self,
        name: &str,
        bytes: Vec<u8>,
        choices: &LogChoices,
    ) -> Result<MoveLog, ScenarioError> {
        self.table.read_log(&Document::from_bytes(name, bytes)?, choices).map(MoveLog)
    }

    /// The advice after all the moves of some logs, which this adviser must have read.
    pub fn advise(&self, logs: &[&MoveLog]) -> Advice {
        let mut advice_search = AdviceSearch::new(self, logs);
        while advice_search.planner.step() {}
        advice_search.advice()
    }
}

/// The ids of a choice's state and action.
fn ids(table: &Table, choice: usize) -> (Label, Option<Label>) {
    let graph = &table.graph;
    let state = (0..graph.state_count()).take_while(|&s| graph.choices(s).end <= choice).count();
    (table.states[state].clone(), table.action(choice).cloned())
}
