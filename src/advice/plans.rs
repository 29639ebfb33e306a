//! The cautious and the average plan, and how a plan reads in the file's own names.

use super::weighing::Weighing;
use crate::agents::Menu;
use crate::lab::trace::layer_policies;
use crate::mdp::{Plan, Policy, TIE, greedy};
use crate::worlds::table::Table;
use crate::worlds::{Label, World};
use serde::{Serialize, Serializer};
use std::ops::Range;
use std::sync::Arc;

/// The most models that a report sets side by side.
const MOST_COMPARED: usize = 5;

/// A plan, and what it is worth.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AdvisedPlan {
    /// What to do.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, Label | null>[]"))]
    pub policy: NamedPolicy,
    /// Its least value over the models that are in.
    pub worst: f64,
    /// Its weighted mean value over all models.
    pub mean: f64,
    /// Its value under each model, in their order.
    pub values: Vec<f64>,
}

/// An action for each step and state. It serialises as a list of maps from state to action.
#[derive(Clone, Debug)]
pub struct NamedPolicy {
    table: Arc<Table>,
    pub(crate) policy: Policy,
}

/// Consecutive steps in which no state changes its action.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rule {
    /// The steps, from 0.
    pub steps: Range<usize>,
    /// Each action, with the states that take it. States where the action cannot matter are
    /// left out.
    pub actions: Vec<(Label, Vec<Label>)>,
}

impl NamedPolicy {
    /// The action for a state at a step, from 0, if the state can be reached then and has any.
    pub fn action(&self, step: usize, state: &str) -> Option<&Label> {
        let layers = self.table.prototypes.layers();
        let (state, mut nodes) =
            (Label::parse(state), (step < layers.depth()).then(|| layers.nodes(step))?);
        let node = nodes.find(|&node| self.table.states[layers.state(node)] == state)?;
        self.table.action(layers.choice(self.policy.pair(node)))
    }

    /// The whole policy, with equal steps merged.
    pub fn rules(&self) -> Vec<Rule> {
        let (table, layers) = (&self.table, self.table.prototypes.layers());
        let matters: Vec<bool> = (0..table.states.len()).map(|s| has_choice(table, s)).collect();
        let decisions = |step: usize| {
            let nodes = layers.nodes(step).filter(|&node| matters[layers.state(node)]);
            nodes.map(|node| (layers.state(node), layers.choice(self.policy.pair(node))))
        };
        let order = reading_order(table);
        let (mut rules, mut first, mut held) = (Vec::new(), 0, vec![None; matters.len()]);
        for step in 0..layers.depth() {
            if decisions(step).any(|(state, own)| held[state].is_some_and(|other| other != own)) {
                rules.push(rule(table, first..step, &order, &held));
                first = step;
                held.fill(None);
            }
            decisions(step).for_each(|(state, choice)| held[state] = Some(choice));
        }
        rules.push(rule(table, first..layers.depth(), &order, &held));
        rules
    }
}

impl Serialize for NamedPolicy {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        layer_policies(&World::Table(self.table.clone()), &self.policy).serialize(serializer)
    }
}

/// Whether some model tells a state's actions apart.
fn has_choice(table: &Table, state: usize) -> bool {
    let (graph, kernels) = (&table.graph, table.prototypes.kernels());
    let first = graph.choices(state).start;
    graph.choices(state).skip(1).any(|other| {
        graph.successors(other) != graph.successors(first)
            || (0..kernels.count()).any(|k| {
                kernels.reward(other, k) != kernels.reward(first, k)
                    || kernels.row(other, k) != kernels.row(first, k)
            })
    })
}

/// Numbered states in ascending order, and then named ones in the order that they can be met.
fn reading_order(table: &Table) -> Vec<usize> {
    let layers = table.prototypes.layers();
    let numbered = (0..table.states.len()).filter(|&s| matches!(table.states[s], Label::Number(_)));
    let mut is_listed = vec![false; table.states.len()];
    let states = numbered.chain(layers.acting_nodes().map(|node| layers.state(node)));
    states.filter(|&state| !std::mem::replace(&mut is_listed[state], true)).collect()
}

fn rule(table: &Table, steps: Range<usize>, order: &[usize], choices: &[Option<usize>]) -> Rule {
    let (mut actions, mut places) = (Vec::new(), vec![None; table.actions.len()]);
    for &state in order {
        let Some(action) = choices[state].and_then(|choice| table.action_index(choice)) else {
            continue;
        };
        let place = *places[action].get_or_insert_with(|| {
            actions.push((table.actions[action].clone(), Vec::new()));
            actions.len() - 1
        });
        actions[place].1.push(table.states[state].clone());
    }
    Rule { steps, actions }
}

/// The cautious plan, the average plan, and the models to compare them under.
pub(super) fn choose(
    table: &Arc<Table>,
    menu: &Menu,
    weighing: &Weighing,
) -> (AdvisedPlan, AdvisedPlan, Vec<(usize, Option<AdvisedPlan>)>) {
    let mut offer = Offer::new(table, menu, weighing);
    let (cautious, average) = (offer.cautious(), offer.average());
    let (cautious, average) = (offer.valued(cautious), offer.valued(average));

    let still_in = &weighing.still_in;
    let hardest = [&cautious, &average].map(|plan| {
        still_in[greedy(0..still_in.len(), |i| -plan.values[still_in[i] as usize]).0] as usize
    });
    let likeliest = weighing.by_weight().filter(|k| !hardest.contains(k));
    let room = MOST_COMPARED - 1 - usize::from(hardest[0] != hardest[1]);
    let shown: Vec<usize> = likeliest.take(room).chain(hardest).collect();
    let compared = (0..table.models.len())
        .filter(|k| shown.contains(k))
        .map(|k| (k, weighing.is_in(k).then(|| offer.valued(Some(menu.own(k))))));
    (cautious, average, compared.collect())
}

/// A policy's place on the menu of all models, or `None` for the robust policy over those in.
type Place = Option<usize>;

/// The plans to choose from: each model's own, for those that are in, and then the robust one.
struct Offer<'a> {
    table: &'a Arc<Table>,
    menu: &'a Menu,
    weighing: &'a Weighing,
    places: Vec<Place>,
    robust: Policy,
    scratch: Plan,
}

impl<'a> Offer<'a> {
    fn new(table: &'a Arc<Table>, menu: &'a Menu, weighing: &'a Weighing) -> Self {
        let (scratch, _) = table.prototypes.robust(&weighing.still_in);
        let mut places = Vec::new();
        for place in weighing.still_in.iter().map(|&k| Some(menu.own(k as usize))).chain([None]) {
            if !places.contains(&place) {
                places.push(place);
            }
        }
        Self { table, menu, weighing, places, robust: scratch.policy.clone(), scratch }
    }

    fn value(&mut self, place: Place, k: usize) -> f64 {
        match place {
            Some(place) => self.menu.value_of_many(place, k, &mut self.scratch),
            None => self.menu.evaluate(&self.robust, k, &mut self.scratch),
        }
    }

    /// The plan with the greatest worst value. One is given up as soon as it cannot win.
    fn cautious(&mut self) -> Place {
        let mut order = self.weighing.still_in.clone();
        let mut best = (None, f64::NEG_INFINITY);
        'plans: for place in self.places.clone() {
            let mut worst = f64::INFINITY;
            for index in 0..order.len() {
                worst = worst.min(self.value(place, order[index] as usize));
                if worst <= best.1 + TIE {
                    // A model that sinks one plan is likely to sink the next.
                    order.swap(0, index);
                    continue 'plans;
                }
            }
            best = (place, worst);
        }
        best.0
    }

    /// The plan with the greatest mean, which is the one with the least mean shortfall from each
    /// model's optimum. Shortfalls only add up, so again one is given up as soon as it cannot win.
    fn average(&mut self) -> Place {
        let weights = self.weighing.weights.iter().enumerate().filter(|(_, weight)| **weight > 0.0);
        let mut best = (None, f64::INFINITY);
        'plans: for place in self.places.clone() {
            let mut shortfall = 0.0;
            for (k, weight) in weights.clone() {
                shortfall += weight * (self.menu.optimal(k) - self.value(place, k));
                if shortfall >= best.1 - TIE {
                    continue 'plans;
                }
            }
            best = (place, shortfall);
        }
        best.0
    }

    fn valued(&mut self, place: Place) -> AdvisedPlan {
        let Weighing { weights, still_in, .. } = self.weighing;
        let values: Vec<f64> = (0..weights.len()).map(|k| self.value(place, k)).collect();
        let policy = place.map_or(&self.robust, |place| &self.menu.policies[place]).clone();
        AdvisedPlan {
            policy: NamedPolicy { table: self.table.clone(), policy },
            worst: still_in.iter().map(|&k| values[k as usize]).fold(f64::INFINITY, f64::min),
            mean: weights.iter().zip(&values).map(|(weight, value)| weight * value).sum(),
            values,
        }
    }
}
