use super::span;
use std::ops::Range;

/// States, the choices of each, and the successors that a choice may have under any model.
#[derive(Clone, Debug)]
pub struct Graph {
    first_choice: Vec<u32>,
    first_successor: Vec<u32>,
    successors: Vec<u32>,
}

impl Default for Graph {
    fn default() -> Self {
        Self { first_choice: vec![0], first_successor: vec![0], successors: Vec::new() }
    }
}

impl Graph {
    /// Gives the state being built one more choice.
    pub fn push_choice(&mut self, successors: &[u32]) {
        self.successors.extend_from_slice(successors);
        self.first_successor.push(self.successors.len() as u32);
    }

    /// Ends the state being built. States are numbered in the order that they end.
    pub fn end_state(&mut self) {
        self.first_choice.push(self.choice_count() as u32);
    }

    /// How many states there are.
    pub fn state_count(&self) -> usize {
        self.first_choice.len() - 1
    }

    /// How many choices all states have together.
    pub fn choice_count(&self) -> usize {
        self.first_successor.len() - 1
    }

    /// The choices of a state, lowest action first.
    pub fn choices(&self, state: usize) -> Range<usize> {
        span(&self.first_choice, state)
    }

    /// The states that a choice may lead to. A position in this list is called a slot.
    pub fn successors(&self, choice: usize) -> &[u32] {
        &self.successors[span(&self.first_successor, choice)]
    }

    /// The choices of some states.
    pub fn choices_of(&self, states: &[u32]) -> impl Iterator<Item = usize> {
        states.iter().flat_map(|&state| self.choices(state as usize))
    }

    /// The states that can be reached in 0, 1, 2, … moves, each in ascending order.
    pub fn reachable(&self, start: &[(u32, f64)]) -> impl Iterator<Item = Vec<u32>> {
        let mut is_listed = vec![false; self.state_count()];
        let first = start.iter().map(|&(state, _)| state).collect();
        std::iter::successors(Some(first), move |states: &Vec<u32>| {
            let mut next = Vec::new();
            for &state in self.choices_of(states).flat_map(|choice| self.successors(choice)) {
                if !std::mem::replace(&mut is_listed[state as usize], true) {
                    next.push(state);
                }
            }
            next.iter().for_each(|&state| is_listed[state as usize] = false);
            next.sort_unstable();
            Some(next)
        })
    }
}
