//! The article's figures, and every number in its prose.

mod figures;
mod layout;
mod prose;

use super::example::example;
use super::hospital::screened;
use super::{Figure, Key};
use super::{algorithm::Algorithm, game::Game, hospital::Hospital, payoff::Payoff, plans::Plans};
use super::{promise::Promise, race::Race, ruling_out::RulingOut, stall::Stall, study::Overview};
use crate::scenario::Scenario;
use crate::testing::*;
use std::collections::BTreeMap;

const PAGE: &str = include_str!("../../../www/index.html");
const THEORIES: [[f64; 2]; 4] = [[0.2, 0.1], [0.4, 0.3], [0.6, 0.7], [0.8, 0.9]];

fn set<F: Figure>(mut figure: F, dials: &[(&str, u32)]) -> F {
    for &(name, value) in dials {
        figure.turn(name, value.into()).unwrap();
    }
    while figure.work() {}
    figure
}

trait Said: Figure {
    fn said(&self) -> String {
        joined(self.sentence(english()))
    }
}

impl<F: Figure + ?Sized> Said for F {}

fn pit() -> Scenario {
    read(&preset("prize-and-pit"))
}

fn hospital(truth: u32, patients: u32) -> Hospital {
    set(Hospital::open(), &[("truth", truth), ("patients", patients)])
}

/// A plan's worth on the paper's grid, by following every path forwards.
fn worth(
    aims_right: &dyn Fn(usize, usize) -> bool,
    [up, right]: [f64; 2],
    x: usize,
    y: usize,
) -> f64 {
    let coins = match (x, y) {
        (1, 1) => 5.0,
        (1, 2) => 1.0,
        (2, 2) => 3.0,
        _ if x > 2 || y > 2 => return 0.0,
        _ => 0.0,
    };
    let goes_right = if aims_right(x, y) { right } else { 1.0 - up };
    let from = |x, y| worth(aims_right, [up, right], x, y);
    coins + goes_right * from(x + 1, y) + (1.0 - goes_right) * from(x, y + 1)
}
