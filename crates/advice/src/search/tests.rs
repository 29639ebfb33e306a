//! The search against a list of every plan, after each of its steps.

#[path = "../../../../tests/core/dense.rs"]
#[expect(dead_code, reason = "the demo's tests use the rest")]
mod dense;
#[path = "../../../../tests/core/support.rs"]
#[expect(dead_code, reason = "the demo's tests use the rest")]
mod support;

use super::frontier::{Branch, Frontier};
use super::mix::onto_simplex;
use super::reach::VisitBounds;
use super::subset::ModelSubset;
use super::{EvaluatedPlan, FRONTIER_BYTES, Objective, SUBSET_NUMBERS, Search};
use dense::{Dense, dot, grids, tables};
use proptest::prelude::*;
use protomdp_core::mdp::{Policy, Prototypes, Purpose, Stream};
use serde_json::json;
use std::sync::Arc;
use support::*;

const AMPLE: [usize; 2] = [FRONTIER_BYTES, SUBSET_NUMBERS];

fn prototypes(world: &Dense) -> Arc<Prototypes> {
    read(&world.scenario).instance(0).prototypes().clone()
}

/// Runs both searches to their ends, and says whether each proved its plan.
fn check(world: &Dense, room: [usize; 2], draws: &[f64]) -> [bool; 2] {
    let (prototypes, plans, count) = (prototypes(world), world.every_plan(), world.models.len());
    // Some models are out, and some have no weight or next to none.
    let set: Vec<u32> = (0..count as u32).filter(|&k| k == 0 || draws[k as usize] > 0.2).collect();
    let weight =
        |k: usize| if k > 0 && draws[k] > 0.8 { 1e-20 * (k % 2) as f64 } else { 0.01 + draws[k] };
    let total: f64 = (0..count).map(weight).sum();
    let weights: Vec<f64> = (0..count).map(|k| weight(k) / total).collect();
    let worst =
        |values: &Vec<f64>| set.iter().map(|&k| values[k as usize]).fold(f64::MAX, f64::min);
    let bests = [
        plans.iter().map(worst).fold(f64::MIN, f64::max),
        plans.iter().map(|values| dot(values, &weights)).fold(f64::MIN, f64::max),
    ];
    let slack = 2e-10 * plans.iter().flatten().fold(0.0, |size: f64, value| size.max(value.abs()));
    let aims = [Objective::Worst(set.clone()), Objective::Mean(weights.clone())];
    [0, 1].map(|turn| {
        let first = EvaluatedPlan::new(&prototypes, &Policy::lowest(prototypes.layers()));
        let mut search =
            Search::within(room, &prototypes, aims[turn].clone(), &prototypes.optima(), first);
        let (best, mut last) = (bests[turn], f64::MAX);
        loop {
            // Ascent alone finds most of these optima, and would hide a bound that cuts one off.
            search.climb.take_if(|_| draws[0] < 0.7);
            let (score, bound) = (search.score, search.bound());
            assert!(score <= best + slack && best <= bound + slack, "{score} ≤ {best} ≤ {bound}");
            assert!(bound <= last + slack, "the bound rose from {last} to {bound}");
            last = bound;
            if !search.step() {
                return search.is_proved();
            }
        }
    })
}

fn draws() -> impl Strategy<Value = Vec<f64>> {
    prop::collection::vec(0.0..1.0, 6)
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn it_ends_at_the_best_plan_and_its_bound_is_always_true(
        world in prop_oneof![4 => tables(4, 5, 4), 1 => grids(3, 4)],
        draws in draws(),
    ) {
        prop_assert_eq!(check(&world, AMPLE, &draws), [true; 2]);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn so_it_does_when_some_models_share_their_chances(world in tables(3, 5, 5), draws in draws()) {
        let models = world.models.clone();
        // The last two models keep their transitions, so that the layers stay the same.
        let count = models.len();
        let world = world.changed(|k, [state, action], own| {
            if k + 2 < count {
                own.1.clone_from(&models[k % 2 + count - 2][state][action].1);
            }
        });
        prop_assert_eq!(check(&world, AMPLE, &draws), [true; 2]);
    }

    #[test]
    fn so_it_does_at_any_scale(world in tables(3, 4, 4), draws in draws(), kind in 0..4_usize) {
        let (scale, offset) = [(1e-13, 0.0), (1e13, 0.0), (1.0, 1e6), (-1.0, -50.0)][kind];
        let world = world.changed(|_, _, own| own.0 = own.0 * scale + offset);
        prop_assert_eq!(check(&world, AMPLE, &draws), [true; 2]);
    }

    #[test]
    fn the_bound_stays_true_when_memory_runs_out(world in tables(3, 5, 5), draws in draws()) {
        check(&world, [0, SUBSET_NUMBERS], &draws);
        // A subset of one model only slows it down.
        prop_assert_eq!(check(&world, [FRONTIER_BYTES, 1], &draws), [true; 2]);
    }

    #[test]
    fn every_allowed_plan_visits_within_reach(world in tables(5, 3, 6), seed in any::<u64>()) {
        let mut subset = ModelSubset::new(prototypes(&world), SUBSET_NUMBERS);
        (0..world.models.len()).for_each(|k| _ = subset.admit(k));
        let (layers, mut dice) = (subset.layers(), Stream::new(seed, 0, Purpose::Agent));
        let (mut allowed, mut plans) = (vec![false; layers.pair_count()], Vec::new());
        for _ in 0..1 + seed % 3 {
            let mut plan = Policy::lowest(layers);
            for node in layers.acting_nodes() {
                plan.set(node, layers.pairs(node).start + dice.below(layers.pairs(node).len()));
                allowed[plan.pair(node)] = true;
            }
            plans.push(plan);
        }
        let VisitBounds { least, most } = VisitBounds::of(&subset, &allowed);
        for plan in &plans {
            let (visits, _) = subset.follow(plan);
            for i in 0..layers.acting_nodes().len() * visits.width {
                let [least, own, most] = [&least, &visits, &most].map(|rows| rows.numbers[i]);
                prop_assert!(least <= own + 1e-12 && own <= most + 1e-12);
                prop_assert!(plans.len() > 1 || most - least < 1e-12);
            }
        }
    }
}

#[test]
fn numbers_go_to_the_nearest_shares() {
    for (mut given, wanted) in [([0.0; 3], [1.0 / 3.0; 3]), ([0.9, 0.5, -0.4], [0.7, 0.3, 0.0])] {
        onto_simplex(&mut given);
        given.into_iter().zip(wanted).for_each(|(a, b)| assert_near(a, b, 1e-15));
    }
}

#[test]
fn a_full_frontier_keeps_only_the_bound_of_what_it_cannot_hold() {
    let guess = Policy::lowest(read(&json!({})).instance(0).layers());
    let (mut frontier, allowed) = (Frontier::new(100_000), vec![true; 1000].into_boxed_slice());
    let branch = |n: u32| Branch {
        bound: n.into(),
        allowed: allowed.clone(),
        guess: guess.clone(),
        mix: vec![],
    };
    let held = allocation_counter::measure(|| (1..=1000).for_each(|n| frontier.push(branch(n))));
    assert!((80_000..110_000).contains(&held.bytes_max), "{} bytes", held.bytes_max);
    while frontier.pop_above(0.0).is_some() {}
    assert_eq!(frontier.bound(), 1000.0);
}
