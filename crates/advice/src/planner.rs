//! The searches for the cautious and the average plan, and how they share one budget.

use super::MAX_EFFORT;
use super::search::{EvaluatedPlan, Objective, Search};
use protomdp_core::agents::PolicyMenu;
use protomdp_core::mdp::{Plan, Prototypes, ascending};
use std::sync::Arc;

/// The work allowed at an effort of 1, in units of about one probability read.
const BUDGET: u64 = 600_000_000;
/// The menu is always tried in full, and takes at most this much of the budget.
const MENU_SHARE: u64 = 400_000_000;
/// How many of the menu's probability reads cost as much as one of the search's.
const MENU_SPEED: u64 = 4;
/// Steps that each search takes before the menu, so that there is a fair plan at once.
const OPENING_STEPS: usize = 4;
/// A table is searched to the end if its plans × edges × models is at most this.
const SMALL: f64 = 1e9;

/// A plan, and a score that no plan beats.
pub struct Found {
    pub plan: EvaluatedPlan,
    pub bound: f64,
    pub is_proved: bool,
}

/// Runs both searches. The effort decides only when they stop, not which steps they take.
pub struct Planner {
    prototypes: Arc<Prototypes>,
    menu: Arc<PolicyMenu>,
    optima: Arc<[f64]>,
    still_in: Vec<u32>,
    /// For the cautious plan, and for the average one.
    searches: [Search; 2],
    has_ended: [bool; 2],
    /// How many of the menu's plans have been tried, and how many values were read to do so.
    tried: usize,
    values_read: u64,
    /// For each search, the models in the order that most quickly rules a plan out.
    orders: [Vec<usize>; 2],
    pub effort: f64,
}

impl Planner {
    pub fn new(
        prototypes: &Arc<Prototypes>,
        menu: &Arc<PolicyMenu>,
        optima: &Arc<[f64]>,
        still_in: &[u32],
        weights: &[f64],
    ) -> Self {
        let robust = EvaluatedPlan::new(prototypes, &prototypes.robust(still_in).0.policy);
        let searches =
            [Objective::Worst(still_in.into()), Objective::Mean(weights.into())].map(|objective| {
                let mut search = Search::new(prototypes, objective, optima, robust.clone());
                (0..OPENING_STEPS).all(|_| search.step());
                search
            });
        let hardest = ascending(still_in, |k| optima[k]).collect();
        let heaviest = ascending(&prototypes.all(), |k| -weights[k]).collect();
        Self {
            prototypes: prototypes.clone(),
            menu: menu.clone(),
            optima: optima.clone(),
            still_in: still_in.into(),
            searches,
            has_ended: [false; 2],
            tried: 0,
            values_read: 0,
            orders: [hardest, heaviest],
            effort: 1.0,
        }
    }

    /// Does a little more. Says whether there was anything left to do within the budget.
    pub fn step(&mut self) -> bool {
        if self.tried < self.menu.policies.len() {
            (0..2).for_each(|search| self.try_from_menu(search));
            self.tried += 1;
            return true;
        }
        let works = self.searches.each_ref().map(Search::work);
        let turn = (0..2).filter(|&turn| !self.has_ended[turn]).min_by_key(|&turn| works[turn]);
        let turn = turn.filter(|_| ((works[0] + works[1]) as f64) < self.budget());
        turn.inspect(|&turn| self.has_ended[turn] = !self.searches[turn].step()).is_some()
    }

    /// Whether more effort would be used.
    pub fn can_go_on(&self) -> bool {
        let is_open = |turn: usize| !self.has_ended[turn] && !self.searches[turn].is_proved();
        self.effort < MAX_EFFORT && (0..2).any(is_open)
    }

    fn budget(&self) -> f64 {
        let (layers, count) = (self.prototypes.layers(), self.prototypes.count());
        let mut size = layers.edge_count() as f64 * count as f64;
        let is_small = layers.acting_nodes().all(|node| {
            size *= layers.pairs(node).len() as f64;
            size <= SMALL
        });
        if is_small && self.effort >= 1.0 {
            return f64::INFINITY;
        }
        let [edges, nodes, pairs] =
            [layers.edge_count(), layers.acting_nodes().len(), layers.pair_count()]
                .map(|n| n as u64);
        let menu = self.values_read * (edges * nodes / pairs) / MENU_SPEED;
        self.effort * (BUDGET - menu.min(MENU_SHARE)) as f64
    }

    /// Offers the menu's next plan to a search, unless a bound shows that it cannot beat the best.
    fn try_from_menu(&mut self, turn: usize) {
        let (search, order) = (&mut self.searches[turn], &mut self.orders[turn]);
        if search.is_proved() {
            return;
        }
        let mut scratch = Plan::new(self.prototypes.layers());
        let mut at_most = search.objective.score(&self.optima);
        for (place, &k) in order.iter().enumerate() {
            let value = self.menu.value_of_many(self.tried, k, &mut scratch);
            self.values_read += 1;
            at_most = match &search.objective {
                Objective::Worst(_) => value,
                Objective::Mean(weights) => at_most - weights[k] * (self.optima[k] - value),
            };
            if at_most <= search.to_beat() {
                // A model that rules out one plan is likely to rule out the next.
                return order.swap(
                    0,
                    if matches!(search.objective, Objective::Worst(_)) { place } else { 0 },
                );
            }
        }
        search.offer(EvaluatedPlan::new(&self.prototypes, &self.menu.policies[self.tried]));
    }

    /// The cautious and the average plan so far. If one is at least as good as the other in both
    /// worst and mean value, it is returned for both.
    pub fn plans(&self) -> [Found; 2] {
        let [cautious, average] = &self.searches;
        let plans = [
            average.polished(&cautious.best, &self.still_in),
            average.polished(&average.best, &[]),
        ];
        // For each objective: 1 if the second plan is better, −1 if the first is, and 0 for a tie.
        let leads = self.searches.each_ref().map(|search| {
            let [first, second] = plans.each_ref().map(|plan| search.objective.score(&plan.values));
            let margin = search.margin(first);
            i8::from(second > first + margin) - i8::from(second < first - margin)
        });
        [0, 1].map(|turn| {
            let (search, lead) = (&self.searches[turn], 2 * leads[turn] + leads[1 - turn]);
            let plan = plans[usize::from(lead > 0)].clone();
            let score = search.objective.score(&plan.values);
            let bound = search.bound().max(score);
            Found { plan, bound, is_proved: bound <= score + 10.0 * search.margin(score) }
        })
    }
}
