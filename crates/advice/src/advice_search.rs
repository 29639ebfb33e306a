//! Advice that can be read at any point of its search.

use super::planner::{Found, Planner};
use super::search::{EvaluatedPlan, Objective};
use super::separation::{self, Possible};
use super::weighing::Weighing;
use super::{Advice, AdvisedPlan, Adviser, Misfit, MoveLog, NamedPolicy, WeighedModel};
use super::{LogReading, fit, reward_share};
use protomdp_core::mdp::{ascending, extremes};
use protomdp_tables::Label;

/// The most models that a report sets side by side.
const MOST_COMPARED: usize = 5;

/// Advice in the making: the weighed logs, and a search for plans that can be paused and read.
pub struct AdviceSearch {
    adviser: Adviser,
    weighing: Weighing,
    logs: Vec<LogReading>,
    notes: Vec<String>,
    // These do not depend on the plans, so each reading of a long search shares them.
    misfit: Option<Misfit>,
    possible: Possible,
    reward_share: f64,
    inseparable: Vec<Vec<Label>>,
    /// The search.
    pub planner: Planner,
}

impl AdviceSearch {
    /// Weighs some logs, which the adviser must have read, and finds the first plans.
    pub fn new(adviser: &Adviser, logs: &[&MoveLog]) -> Self {
        let Adviser { table, menu, optima, priors, delta, effort } = adviser;
        let weighing = Weighing::new(table, priors.as_deref(), logs, *delta);
        let Weighing { still_in, weights, .. } = &weighing;
        let mut planner = Planner::new(&table.prototypes, menu, optima, still_in, weights);
        planner.effort = *effort;
        let possible = Possible::of(table, still_in);
        Self {
            adviser: adviser.clone(),
            logs: logs.iter().map(|log| log.0.reading.clone()).collect(),
            notes: table
                .notes
                .iter()
                .chain(logs.iter().flat_map(|log| &log.0.notes))
                .cloned()
                .collect(),
            misfit: fit::test(table, &weighing, *delta),
            reward_share: reward_share(table, still_in),
            inseparable: separation::inseparable(table, still_in, &possible),
            possible,
            weighing,
            planner,
        }
    }

    /// The advice as it stands. Its bounds are true however far the search has come.
    pub fn advice(&self) -> Advice {
        let (Adviser { table, optima, priors, delta, .. }, weighing) =
            (&self.adviser, &self.weighing);
        let still_in = &weighing.still_in;
        let [cautious, average] = self.planner.plans().map(|found| self.advised(found));
        let (misfit, plan) = (self.misfit.clone(), &cautious.policy.policy);
        let model = |k: usize| WeighedModel {
            id: table.models[k].clone(),
            prior: priors.as_ref().map_or(1.0 / optima.len() as f64, |priors| priors[k]),
            weight: weighing.weights[k],
            is_in: weighing.is_in(k),
            optimal: optima[k],
            refuted_by: weighing.refuted_by[k].clone(),
        };
        Advice {
            floor: table.prototypes.floor(),
            upper_bound: extremes(still_in.iter().map(|&k| optima[k as usize])).1,
            informed_mean: self.mean(optima),
            models: (0..table.models.len()).map(model).collect(),
            delta: *delta,
            moves: weighing.seen.iter().flat_map(|(_, counts)| counts).fold(0.0, |sum, n| sum + n),
            misspecified: !weighing.left_out.is_empty() || weighing.refutes_all || misfit.is_some(),
            left_out: weighing.left_out.clone(),
            refutes_all: weighing.refutes_all,
            misfit,
            observe: separation::best_observation(table, weighing, &self.possible, plan, *delta),
            reward_share: self.reward_share,
            inseparable: self.inseparable.clone(),
            logs: self.logs.clone(),
            notes: self.notes.clone(),
            compared: self.compared([&cautious, &average]),
            table: table.clone(),
            cautious,
            average,
        }
    }

    fn mean(&self, values: &[f64]) -> f64 {
        Objective::Mean(self.weighing.weights.clone()).score(values)
    }

    fn advised(&self, Found { plan, bound, is_proved }: Found) -> AdvisedPlan {
        AdvisedPlan {
            worst: Objective::Worst(self.weighing.still_in.clone()).score(&plan.values),
            mean: self.mean(&plan.values),
            policy: NamedPolicy { table: self.adviser.table.clone(), policy: plan.policy },
            values: plan.values,
            bound,
            proved: is_proved,
        }
    }

    /// The models to show: each plan's worst case, then those with the greatest weights.
    fn compared(&self, plans: [&AdvisedPlan; 2]) -> Vec<(usize, Option<AdvisedPlan>)> {
        let (Adviser { table, optima, .. }, weighing) = (&self.adviser, &self.weighing);
        let hardest = plans.map(|plan| ascending(&weighing.still_in, |k| plan.values[k]).next());
        let heaviest = ascending(&table.prototypes.all(), |k| -weighing.weights[k]);
        let mut shown = Vec::new();
        for k in hardest.into_iter().flatten().chain(heaviest.take(MOST_COMPARED)) {
            shown.extend((shown.len() < MOST_COMPARED && !shown.contains(&k)).then_some(k));
        }
        let own = |k: usize| {
            let plan = EvaluatedPlan::new(&table.prototypes, &table.prototypes.optimum(k).policy);
            self.advised(Found { plan, bound: optima[k], is_proved: true })
        };
        let shown = (0..optima.len()).filter(|k| shown.contains(k));
        shown.map(|k| (k, weighing.is_in(k).then(|| own(k)))).collect()
    }
}
