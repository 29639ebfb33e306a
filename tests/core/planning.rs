//! Dynamic programming against brute force and simulation.

use crate::dense::{Dense, grids, tables};
use crate::support::*;
use proptest::prelude::*;
use protomdp::{AgentKind, Learner, Tally};

/// Every way to choose one of `sizes[i]` things in each place `i`.
fn choices(sizes: Vec<usize>) -> impl Iterator<Item = Vec<usize>> {
    (0..sizes.iter().product()).map(move |code: usize| {
        let digits = sizes
            .iter()
            .scan(code, |rest, size| Some(std::mem::replace(rest, *rest / size) % size));
        digits.collect()
    })
}

/// The best worst case and the best best case, over all policies and all choices of a prototype
/// at each pair that a policy takes.
fn brute_force(world: &Dense) -> (f64, f64) {
    let nodes: Vec<(usize, usize)> =
        (0..world.depth()).flat_map(|l| world.layers[l].iter().map(move |&s| (l, s))).collect();
    let (mut lower, mut upper) = (f64::NEG_INFINITY, f64::NEG_INFINITY);
    for policy in choices(nodes.iter().map(|&(_, state)| world.actions(state)).collect()) {
        let mut worst = f64::INFINITY;
        for picks in choices(vec![world.models.len(); nodes.len()]) {
            let value = world.backward(|layer, state, next| {
                let node = nodes.iter().position(|&node| node == (layer, state)).unwrap();
                world.q(&world.models[picks[node]], layer, state, policy[node], next)
            });
            (worst, upper) = (worst.min(value), upper.max(value));
        }
        lower = lower.max(worst);
    }
    (lower, upper)
}

fn any_world() -> impl Strategy<Value = Dense> {
    prop_oneof![grids(5, 4), tables(4, 4, 5)]
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn robust_and_optimistic_planning_equal_brute_force(world in prop_oneof![grids(3, 2), tables(2, 3, 3)]) {
        let learner = played(&read(&world.scenario), 0, AgentKind::RpoAas, 1);
        let (bounds, (lower, upper)) = (learner.agent().belief().certificate.unwrap().bounds(), brute_force(&world));
        assert_near(bounds.lower, lower, 1e-8);
        assert_near(bounds.upper, upper, 1e-8);
    }

    #[test]
    fn simulated_returns_match_computed_values(world in any_world()) {
        let instance = read(&world.scenario).instance(0);
        let (layers, mut luck) = (instance.layers(), Tally::default());
        let mut learner = Learner::new(&instance, instance.agent(AgentKind::Ucbvi));
        for _ in 0..20_000 {
            learner.advance(1);
            let end = layers.state(layers.next(learner.moves().last().unwrap().edge()));
            let collected = learner.moves().iter().map(|step| step.reward()).sum::<f64>() + world.finals[end];
            luck.add(collected - learner.expected_reward());
        }
        assert_near(luck.mean, 0.0, 4.5 * luck.standard_error().unwrap() + 1e-9);
    }

    #[test]
    fn occupancy_is_a_flow_whose_rewards_add_up_to_the_value(world in any_world(), episodes in 1..40_u32) {
        let scenario = read(&world.scenario);
        let (instance, learner) = (scenario.instance(0), played(&scenario, 0, AgentKind::Ucbvi, episodes));
        let (layers, truth) = (instance.layers(), instance.truth());
        let occupancy = truth.occupancy(&learner.agent().current().policy);
        let through = |pair| layers.edges(pair).map(|edge| occupancy[edge]).sum::<f64>();
        let into = |node| (0..layers.edge_count()).filter(|&e| layers.next(e) == node).map(|e| occupancy[e]).sum::<f64>();
        for layer in 0..layers.depth() {
            assert_near(layers.layer_pairs(layer).map(through).sum(), 1.0, 1e-12);
            for node in layers.nodes(layer) {
                let arriving = if layer == 0 { world.start[layers.state(node)] } else { into(node) };
                assert_near(layers.pairs(node).map(through).sum(), arriving, 1e-12);
            }
        }
        let on_the_way: f64 = (0..layers.pair_count()).map(|pair| through(pair) * truth.reward(pair)).sum();
        let at_the_end: f64 = layers.nodes(layers.depth()).map(|node| into(node) * world.finals[layers.state(node)]).sum();
        assert_near(on_the_way + at_the_end, learner.expected_reward(), 1e-9);
    }
}
