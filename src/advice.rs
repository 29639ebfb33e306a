//! What to do, given a table scenario's models and a log of real moves. It uses no simulation and
//! no truth, and assumes what `safe-pooled` does: that one of the models is true at every step.

pub use protomdp_advice::{
    Advice, AdvisedPlan, MAX_EFFORT, Misfit, MoveLog, NamedPolicy, Observation, Rule, Sighting,
    WeighedModel,
};
pub use protomdp_tables::{LogChoices, LogLayout, LogReading};

use crate::scenario::Scenario;
use protomdp_tables::ScenarioError;

/// Advice on a table scenario's models, given a log of real moves as CSV, or `""` for none.
/// Of the scenario's other fields only `delta` counts.
///
/// ```
/// use protomdp::Scenario;
///
/// let models = "idstatefrom,idaction,idstateto,idoutcome,probability,reward
///     home,walk,work,dry,1,3
///     home,walk,work,wet,0.2,3
///     home,walk,home,wet,0.8,0
///     home,ride,work,dry,1,2
///     home,ride,work,wet,1,2";
/// let world = serde_json::json!({"kind": "table", "models": {"text": models}, "horizon": 1});
/// let scenario = Scenario::from_json(&serde_json::json!({"world": world}).to_string())?;
/// let action = |log| {
///     let advice = protomdp::advise(&scenario, log).unwrap();
///     advice.cautious.policy.action(0, "home").unwrap().to_string()
/// };
/// assert_eq!(action(""), "ride");
/// assert_eq!(action("idstatefrom,idaction,idstateto,count\nhome,walk,work,5"), "walk");
/// # Ok::<(), protomdp::ScenarioError>(())
/// ```
pub fn advise(scenario: &Scenario, log: &str) -> Result<Advice, ScenarioError> {
    let adviser = Adviser::new(scenario)?;
    let log = (!log.is_empty()).then(|| adviser.read_log("the log", log.into())).transpose()?;
    Ok(adviser.advise(log.as_ref().as_slice()))
}

/// Gives advice repeatedly on one scenario's models, caching the values of each model's plan.
#[derive(Clone, Debug)]
pub struct Adviser(pub(crate) protomdp_advice::Adviser);

impl Adviser {
    /// Plans for each model. It refuses a world that is not a table, a table too large to value
    /// every model's plan under every model, and priors that cannot be read.
    pub fn new(scenario: &Scenario) -> Result<Self, ScenarioError> {
        let Some(table) = &scenario.world.table() else {
            let kind = scenario.world.kind();
            let cause = format!("advice needs a table of models, and this is a {kind}");
            return Err(ScenarioError::new(cause));
        };
        protomdp_advice::Adviser::new(table, scenario.settings().delta).map(Self)
    }

    /// Multiplies the work that the search for the best plans may do. It is counted in steps, not
    /// in time, so the advice is the same on every machine.
    pub fn with_effort(self, effort: f64) -> Result<Self, ScenarioError> {
        self.0.with_effort(effort).map(Self)
    }

    /// Reads a log's bytes, in any encoding that the models may have. Errors call it `name`.
    pub fn read_log(&self, name: &str, bytes: Vec<u8>) -> Result<MoveLog, ScenarioError> {
        self.read_log_with(name, bytes, &LogChoices::default())
    }

    /// Like [`read_log`](Self::read_log), with answers to any [question](ScenarioError::question)
    /// about the log's columns.
    pub fn read_log_with(
        &self,
        name: &str,
        bytes: Vec<u8>,
        choices: &LogChoices,
    ) -> Result<MoveLog, ScenarioError> {
        self.0.read_log(name, bytes, choices)
    }

    /// The advice after all the moves of some logs, which this adviser must have read.
    pub fn advise(&self, logs: &[&MoveLog]) -> Advice {
        self.0.advise(logs)
    }
}
