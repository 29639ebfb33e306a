//! An advised plan, and how it reads in the file's own names.

use protomdp_core::mdp::Policy;
use protomdp_tables::Label;
use protomdp_tables::Table;
use serde::{Serialize, Serializer};
use std::ops::Range;
use std::sync::Arc;

/// A plan, and what it is worth.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AdvisedPlan {
    /// What to do.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Label | null>[]"))]
    pub policy: NamedPolicy,
    /// Its least value over the models that are in.
    pub worst: f64,
    /// Its weighted mean value over all models.
    pub mean: f64,
    /// Its value under each model, in their order.
    pub values: Vec<f64>,
    /// No plan beats this: in `worst` for the cautious plan, and in `mean` for the average one.
    pub bound: f64,
    /// Whether the plan meets its bound, to a relative 1e-9, and so is the best of all.
    pub proved: bool,
}

/// An action for each step and state. It serialises as a list of maps from state to action.
#[derive(Clone, Debug)]
pub struct NamedPolicy {
    pub(super) table: Arc<Table>,
    /// The policy, indexed by the table's nodes and pairs.
    pub policy: Policy,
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
        let (order, mut matters) = (deciding_states(table), vec![false; table.states.len()]);
        order.iter().for_each(|&state| matters[state] = true);
        let decisions = |step: usize| {
            let nodes = layers.nodes(step).filter(|&node| matters[layers.state(node)]);
            nodes.map(|node| (layers.state(node), layers.choice(self.policy.pair(node))))
        };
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
        let depth = self.table.prototypes.layers().depth();
        serializer.collect_seq((0..depth).map(|step| StepActions { plan: self, step }))
    }
}

/// One step of a plan, which serialises as a map from state to action.
struct StepActions<'a> {
    plan: &'a NamedPolicy,
    step: usize,
}

impl Serialize for StepActions<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let NamedPolicy { table, policy } = self.plan;
        let layers = table.prototypes.layers();
        serializer.collect_map(layers.nodes(self.step).map(|node| {
            let state = table.states[layers.state(node)].to_string();
            (state, table.action(layers.choice(policy.pair(node))))
        }))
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

/// The states where the action matters: numbered ones in ascending order, and then named ones in
/// the order that they can be met.
pub fn deciding_states(table: &Table) -> Vec<usize> {
    let layers = table.prototypes.layers();
    let numbered = (0..table.states.len()).filter(|&s| matches!(table.states[s], Label::Number(_)));
    let mut is_listed = vec![false; table.states.len()];
    let states = numbered.chain(layers.acting_nodes().map(|node| layers.state(node)));
    let states = states.filter(|&state| !std::mem::replace(&mut is_listed[state], true));
    states.filter(|&state| has_choice(table, state)).collect()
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
