//! The search for the best single plan for several models, with a bound that no plan can beat.
//!
//! Two methods take turns. Coordinate [`ascent`] finds good plans quickly, and branch and bound
//! over plans proves how good: it splits the [`frontier`] until the [`bounds`] rule out the rest.
//! A search is given work, not time, and uses only arithmetic, so it is the same on every machine.

mod ascent;
mod bounds;
mod frontier;
mod mix;
mod reach;
mod subset;
#[cfg(test)]
mod tests;

use frontier::{Branch, Frontier};
use protomdp_core::mdp::{Plan, Policy, Prototypes, TIE, ascending, extremes};
use reach::VisitBounds;
use std::sync::Arc;
use subset::ModelSubset;

/// The memory limit for the branches of one search.
const FRONTIER_BYTES: usize = 32_000_000;
/// The most nodes × members of a subset. A step holds four arrays of that many numbers.
const SUBSET_NUMBERS: usize = 2_000_000;
/// A model with less weight than this is left out of the subset.
const SLIGHT: f64 = 1e-15;
/// Ascents from the branches' guesses get one part in this many of the work.
const CLIMBING_PART: u64 = 8;
/// An ascent ends when its ambition has fallen to this.
const LEAST_AMBITION: f64 = 0.01;
const POLISHING_SWEEPS: usize = 2;

/// What makes a plan good.
#[derive(Clone, Debug)]
pub enum Objective {
    /// Its least value over these models.
    Worst(Vec<u32>),
    /// Its mean value, with a weight for every model. They sum to 1.
    Mean(Vec<f64>),
}

impl Objective {
    /// The score of a plan, from its value under every model.
    pub fn score(&self, values: &[f64]) -> f64 {
        match self {
            Self::Worst(set) => extremes(set.iter().map(|&k| values[k as usize])).0,
            Self::Mean(weights) => dot(weights, values),
        }
    }
}

/// A plan, with its value under every model.
#[derive(Clone, Debug)]
pub struct EvaluatedPlan {
    pub policy: Policy,
    pub values: Vec<f64>,
}

impl EvaluatedPlan {
    pub fn new(prototypes: &Prototypes, policy: &Policy) -> Self {
        let mut plan = Plan { policy: policy.clone(), values: prototypes.layers().final_values() };
        let values = (0..prototypes.count()).map(|k| prototypes.evaluate(&mut plan, k)).collect();
        Self { policy: plan.policy, values }
    }
}

/// A search that can be stopped after any step, and taken up again.
#[derive(Debug)]
pub struct Search {
    pub objective: Objective,
    /// For the mean, the models with most weight. For the worst, those that have ruled out a plan.
    /// Leaving the others out, or taking them at their optima, can only raise a bound.
    subset: ModelSubset,
    /// For the mean, the weight of each member, and the most that the other models add.
    weights: Vec<f64>,
    others: f64,
    /// The least scale for the tie margin, since a score near 0 may carry cancellation error.
    unit: f64,
    pub best: EvaluatedPlan,
    score: f64,
    frontier: Frontier,
    climb: Option<Climb>,
    climbing_work: u64,
}

/// An ascent under way.
#[derive(Debug)]
struct Climb {
    policy: Policy,
    /// How far above the best score it aims, as a share of the way to the bound.
    ambition: f64,
}

impl Search {
    /// Begins at a plan, given each model's optimal value.
    pub fn new(
        prototypes: &Arc<Prototypes>,
        objective: Objective,
        optima: &[f64],
        first: EvaluatedPlan,
    ) -> Self {
        Self::within([FRONTIER_BYTES, SUBSET_NUMBERS], prototypes, objective, optima, first)
    }

    fn within(
        [bytes, numbers]: [usize; 2],
        prototypes: &Arc<Prototypes>,
        objective: Objective,
        optima: &[f64],
        first: EvaluatedPlan,
    ) -> Self {
        let (mut subset, mut weights, mut others) =
            (ModelSubset::new(prototypes.clone(), numbers), Vec::new(), 0.0);
        match &objective {
            Objective::Worst(set) => {
                for values in [optima, &first.values] {
                    subset.admit(ascending(set, |k| values[k]).next().unwrap_or_default());
                }
            }
            Objective::Mean(all) => {
                for k in ascending(&prototypes.all(), |k| -all[k]) {
                    match all[k] {
                        weight if weight > SLIGHT && subset.admit(k) => weights.push(weight),
                        weight => others += weight * optima[k],
                    }
                }
            }
        }
        let mut frontier = Frontier::new(bytes);
        frontier.push(Branch {
            bound: objective.score(optima),
            allowed: vec![true; prototypes.layers().pair_count()].into(),
            guess: first.policy.clone(),
            mix: Vec::new(),
        });
        let unit = (1e-3 * objective.score(optima).abs()).min(1.0);
        let (score, climb) = (objective.score(&first.values), Some(Climb::from(&first.policy)));
        let (best, climbing_work) = (first, 0);
        Self {
            objective,
            subset,
            weights,
            others,
            unit,
            best,
            score,
            frontier,
            climb,
            climbing_work,
        }
    }

    /// The work done so far.
    pub fn work(&self) -> u64 {
        self.subset.work()
    }

    /// How far a score may be from another and still tie: a relative 1e-10.
    pub fn margin(&self, score: f64) -> f64 {
        0.1 * TIE * score.abs().max(self.unit)
    }

    /// The most that a plan may score and still only tie with the best so far.
    pub fn to_beat(&self) -> f64 {
        self.score + self.margin(self.score)
    }

    pub fn is_proved(&self) -> bool {
        self.frontier.bound() <= self.to_beat()
    }

    /// A score that no plan beats. It is the best plan's own once that is proved.
    pub fn bound(&self) -> f64 {
        if self.is_proved() { self.score } else { self.frontier.bound() }
    }

    /// Takes a plan as the best if it is better, and climbs from there.
    pub fn offer(&mut self, plan: EvaluatedPlan) {
        if self.keep(plan) {
            self.climb = Some(Climb::from(&self.best.policy));
        }
    }

    fn keep(&mut self, plan: EvaluatedPlan) -> bool {
        let score = self.objective.score(&plan.values);
        let is_better = score > self.to_beat();
        if is_better {
            (self.best, self.score) = (plan, score);
        }
        is_better
    }

    /// One sweep of an ascent, or one branch. Says whether there was anything left to do.
    pub fn step(&mut self) -> bool {
        if let Some(climb) = self.climb.take().filter(|_| !self.is_proved()) {
            let before = self.work();
            self.ascend(climb);
            self.climbing_work += self.work() - before;
        } else if let Some(branch) = self.frontier.pop_above(self.to_beat()) {
            self.explore(branch);
        } else {
            return false;
        }
        true
    }

    /// Raises a plan's mean by a few sweeps, without lowering its worst value over `guarded`. This
    /// decides the actions that do not affect its score. The search must be for the mean.
    pub fn polished(&self, plan: &EvaluatedPlan, guarded: &[u32]) -> EvaluatedPlan {
        let worst = |plan: &EvaluatedPlan| Objective::Worst(guarded.into()).score(&plan.values);
        let nearly = |score: f64| score - 0.01 * self.margin(score);
        let floor = if guarded.is_empty() { f64::NEG_INFINITY } else { nearly(worst(plan)) };
        let members = self.subset.members.iter();
        let is_guarded: Vec<bool> = members.map(|k| guarded.contains(k)).collect();
        let score = |member: usize, value: f64| match is_guarded[member] && value < floor {
            true => f64::NEG_INFINITY,
            false => self.weights[member] * value,
        };
        // On a copy, so that looking at a search does not use up its budget.
        let (subset, mut policy) = (self.subset.clone(), plan.policy.clone());
        (0..POLISHING_SWEEPS).all(|_| ascent::sweep(&subset, &mut policy, &score).is_some());
        let polished = EvaluatedPlan::new(&subset.prototypes, &policy);
        let [old, new] = [plan, &polished].map(|plan| self.objective.score(&plan.values));
        let is_worse = worst(&polished) < floor || new < nearly(old);
        if is_worse { plan.clone() } else { polished }
    }

    /// If a plan beats the best on the subset, values it under every model and, for the worst case,
    /// admits the models where it does worse. Returns whether the best plan or the subset changed.
    fn try_out(&mut self, policy: &Policy, worths: &[f64]) -> bool {
        let on_panel = match self.objective {
            Objective::Worst(_) => extremes(worths.iter().copied()).0,
            Objective::Mean(_) => dot(&self.weights, worths) + self.others,
        };
        if on_panel <= self.to_beat() {
            return false;
        }
        let (prototypes, layers) = (&self.subset.prototypes, self.subset.layers());
        let plan = EvaluatedPlan::new(prototypes, policy);
        for node in layers.acting_nodes() {
            let chances = prototypes.kernels().entry_count(layers.choice(policy.pair(node)));
            self.subset.charge(prototypes.count(), chances);
        }
        let mut has_grown = false;
        if let Objective::Worst(set) = &self.objective {
            let (value, most) = (|k: usize| plan.values[k], 1 + self.subset.members.len() / 2);
            for k in ascending(set, value).take(most).filter(|&k| value(k) < on_panel) {
                has_grown |= self.subset.admit(k);
            }
        }
        self.keep(plan) || has_grown
    }

    /// One sweep of an ascent. The worst value is not smooth and would stall it, so it minimises
    /// the squared shortfalls from a target instead, and lowers the target when that gains nothing.
    fn ascend(&mut self, mut climb: Climb) {
        let target = self.score + climb.ambition * (self.bound() - self.score);
        let is_mean = matches!(self.objective, Objective::Mean(_));
        let score = |member: usize, value: f64| match is_mean {
            true => self.weights[member] * value,
            false if value < target => (value - target) * (target - value),
            false => 0.0,
        };
        climb.ambition *= match ascent::sweep(&self.subset, &mut climb.policy, &score) {
            Some(worths) if self.try_out(&climb.policy, &worths) => 1.0,
            Some(_) => 0.7,
            None if is_mean => 0.0,
            None => 0.3,
        };
        self.climb = (climb.ambition > LEAST_AMBITION).then_some(climb);
    }

    /// Bounds a branch, tries its guess, and splits it where the models disagree most.
    fn explore(&mut self, mut branch: Branch) {
        let (subset, to_beat) = (&self.subset, self.to_beat());
        let (reach, is_worst) = (
            VisitBounds::of(subset, &branch.allowed),
            matches!(self.objective, Objective::Worst(_)),
        );
        if is_worst {
            branch.bound = branch.bound.min(bounds::apart(subset, &mut branch, &reach, to_beat));
            branch.mix.resize(subset.members.len(), 0.0);
            mix::onto_simplex(&mut branch.mix);
        }
        if branch.bound <= to_beat {
            return;
        }
        let weights = if is_worst { branch.mix.clone() } else { self.weights.clone() };
        let (bound, losses) =
            bounds::together(subset, &mut branch, &reach, &weights, to_beat - self.others);
        branch.bound = branch.bound.min(bound + self.others);
        if branch.bound <= to_beat {
            return;
        }
        drop(reach);
        let (_, worths) = subset.follow(&branch.guess);
        if is_worst {
            mix::shift_to_worst(&mut branch.mix, &worths, bound - self.score);
        }
        if self.try_out(&branch.guess, &worths) || self.climbing_work < self.work() / CLIMBING_PART
        {
            self.climb = Some(Climb::from(&branch.guess));
        }
        let layers = self.subset.layers();
        let open = layers.acting_nodes().filter(|&node| branch.is_open(layers, node));
        if let Some(node) = open.reduce(|a, b| if losses[b] > losses[a] { b } else { a }) {
            self.frontier.push(branch.split(layers, node));
            self.frontier.push(branch);
        }
    }
}

/// The policy with the best worst value over all prototypes. It has no budget, so it is only for a
/// world known to be small.
pub fn best_hedge(prototypes: &Arc<Prototypes>) -> Policy {
    let (all, optima) = (prototypes.all(), prototypes.optima());
    let robust = EvaluatedPlan::new(prototypes, &prototypes.robust(&all).0.policy);
    let mut search = Search::new(prototypes, Objective::Worst(all), &optima, robust);
    while search.step() {}
    search.best.policy
}

impl Climb {
    fn from(policy: &Policy) -> Self {
        Self { policy: policy.clone(), ambition: 1.0 }
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
