//! Results as CSV. Numbers are written in full, so that they read back exactly.

use super::{Moment, Study, Timeline, VoidReason};
use crate::learners::AgentKind;
use crate::scenario::Instance;
use protomdp_core::agents::Certificate;
use protomdp_core::grid::Grid;
use protomdp_core::map::{Map, Tile, ways};
use protomdp_tables::write::{cell, label};
use std::fmt::Write;

/// The columns of a study's means.
const STUDY_COLUMNS: &str = "agent,episode,expected_reward,expected_reward_se,optimal,regret,regret_se,lower_bound,upper_bound";

/// Numbers as cells, with an empty one for `None`.
fn cells(numbers: &[Option<f64>]) -> String {
    let mut text = String::with_capacity(20 * numbers.len());
    for number in numbers {
        _ = number.map(|number| write!(text, "{number}"));
        text.push(',');
    }
    text.pop();
    text
}

/// A study's means as CSV lines, header first. `with_floor` adds the share of runs below the floor.
pub fn study_lines(study: &Study, with_floor: bool) -> impl Iterator<Item = String> {
    let header = format!("{STUDY_COLUMNS}{}\n", if with_floor { ",below_floor" } else { "" });
    let rows = study.curves.iter().flat_map(move |curves| {
        study.episodes.iter().enumerate().map(move |(index, episode)| {
            let point = study.point(curves, index);
            let numbers = [
                Some(point.reward.mean),
                point.reward.standard_error(),
                Some(study.optimal()),
                Some(point.regret.mean),
                point.regret.standard_error(),
                point.bounds.map(|bounds| bounds.lower),
                point.bounds.map(|bounds| bounds.upper),
                Some(point.below_floor),
            ];
            let numbers = cells(&numbers[..7 + usize::from(with_floor)]);
            format!("{},{episode},{numbers}\n", curves.agent.id())
        })
    });
    [header].into_iter().chain(rows)
}

/// Some finished episodes of one agent in the run on screen, as rows under [`RUN_COLUMNS`].
pub fn run_rows(timeline: &Timeline, agent: AgentKind, first: u32, last: u32) -> String {
    let (history, optimal) = (timeline.moment(agent).history, timeline.instance().optimal());
    let (mut csv, truth) = (String::new(), cell(&timeline.instance().truth_name()));
    for episode in first.max(1)..=last.min(timeline.finished()) {
        let stretch = history.at(episode);
        let (lower, upper) = stretch.bounds.map(|bounds| (bounds.lower, bounds.upper)).unzip();
        let regret = stretch.regret(episode, optimal);
        let numbers = cells(&[Some(stretch.expected), Some(optimal), Some(regret), lower, upper]);
        _ = writeln!(csv, "{},{episode},{numbers},{truth}", agent.id());
    }
    csv
}

/// The columns of one run's curves.
pub const RUN_COLUMNS: &str =
    "agent,episode,expected_reward,optimal,regret,lower_bound,upper_bound,truth";

/// The policy of the last finished episode, if there is one, with its certified bounds on every row.
/// `guarantee` says whether they can be relied on, and `truth` what the simulation assumed.
pub fn policy(moment: &Moment) -> Option<String> {
    let (world, layers, learner) = (moment.world(), moment.layers(), moment.finished());
    if learner.episode() == 0 {
        return None;
    }
    let bounds = learner.certificate().map(Certificate::bounds);
    let (lower, upper) = bounds.map(|bounds| (bounds.lower, bounds.upper)).unzip();
    let guarantee = match moment.as_finished().void_reasons().first() {
        Some(VoidReason::Misspecified { .. }) => "void: misspecified",
        Some(VoidReason::TruthOutside) => "void: truth outside the set",
        Some(VoidReason::NarrowRadius) => "void: radius_scale below 1",
        Some(VoidReason::TruthVaries) => "void: truth differs between layers",
        None if bounds.is_none() => "none",
        None => &format!("holds except with probability {}", moment.instance.settings.delta),
    };
    let (agent, episode, truth) =
        (moment.agent.id(), learner.episode(), cell(&moment.instance.truth_name()));
    let note = "not advice: learnt in a simulation of that truth";
    let shared = format!("{agent},{episode},{},{guarantee},{truth},{note}", cells(&[lower, upper]));
    let mut csv = String::from(
        "layer,idstate,idaction,agent,episode,lower_bound,upper_bound,guarantee,truth,note\n",
    );
    for node in layers.acting_nodes() {
        let state = label(Some(world.state_id(node)));
        let action = label(world.action_id(learner.agent().current().policy.pair(node)));
        _ = writeln!(csv, "{},{state},{action},{shared}", layers.layer_of(node));
    }
    Some(csv)
}

/// A grid's or a map's prototypes as a table of models. With the same start, horizon and discount,
/// it gives every policy the same value.
pub fn models(instance: &Instance) -> Option<String> {
    let rows = match instance.world.downcast() {
        Some(map) => map_rows(map),
        None => grid_rows(instance.world.downcast()?, instance),
    };
    Some(format!("idstatefrom,idaction,idstateto,idoutcome,probability,reward\n{rows}"))
}

/// A row for each way that a move can go. Two that lead to one tile may pay differently.
fn map_rows(map: &Map) -> String {
    let (terrain, mut csv) = (&map.terrain, String::new());
    for (k, &success) in map.rules.success.iter().enumerate() {
        for from in (0..terrain.state_count()).filter(|&state| terrain.tile(state) == Tile::Ice) {
            for action in 0..4 {
                for (direction, chance) in ways(action, success) {
                    let landing = terrain.landing(from, direction);
                    let (to, reward) = (landing.state, map.reward(landing.entered));
                    _ = writeln!(csv, "{from},{action},{to},{k},{chance},{reward}");
                }
            }
        }
    }
    csv
}

/// Tables have no final reward, so the last move carries the goal's.
fn grid_rows(grid: &Grid, instance: &Instance) -> String {
    let (layers, prototypes) = (instance.layers(), &instance.prototypes);
    let mut csv = String::new();
    for k in 0..prototypes.count() {
        for pair in 0..layers.pair_count() {
            let node = layers.node(pair);
            for edge in layers.edges(pair) {
                let next = layers.next(edge);
                let at_goal =
                    if layers.acting_nodes().contains(&next) { 0.0 } else { grid.reward(next) };
                let (from, to) = (layers.state(node), layers.state(next));
                let (probability, reward) =
                    (prototypes.probability(pair, edge, k), grid.reward(node) + at_goal);
                _ = writeln!(csv, "{from},{},{to},{k},{probability},{reward}", layers.action(pair));
            }
        }
    }
    csv
}
