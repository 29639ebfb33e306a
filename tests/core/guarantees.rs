use crate::support::*;
use protomdp::agents::AgentId;
use protomdp::lab::Theory;
use protomdp::{Learner, Scenario};
use serde_json::json;

/// Plays a run, checking the guarantee for as long as the truth survives. Returns whether it did.
fn keeps_the_truth(scenario: &Scenario, run: u32, agent: AgentId) -> bool {
    let instance = scenario.instance(run);
    let (truth, floor) = (instance.true_prototypes().unwrap(), instance.prototypes().floor());
    let mut learner = Learner::new(&instance, instance.agent(agent));
    let mut before: Vec<Vec<u32>> =
        vec![(0..instance.prototypes().count() as u32).collect(); truth.len()];
    for _ in 0..scenario.settings().episodes {
        learner.advance(1);
        let certificate = learner.agent().belief().certificate.unwrap();
        for (layer, before) in before.iter_mut().enumerate() {
            let now = certificate.candidates().of(layer);
            if now != before {
                assert!(!now.is_empty() && now.iter().all(|k| before.contains(k)), "a set grew");
                *before = now.to_vec();
            }
            if !now.contains(&(truth[layer] as u32)) {
                return false;
            }
        }
        let bounds = certificate.bounds();
        let chain =
            [floor, bounds.lower, learner.expected_reward(), instance.optimal(), bounds.upper];
        assert!(chain.is_sorted_by(|a, b| *a <= b + 1e-8), "run {run}: {chain:?}");
    }
    true
}

fn share_lost(scenario: &Scenario, agent: AgentId) -> f64 {
    let lost = (0..scenario.runs()).filter(|&run| !keeps_the_truth(scenario, run, agent)).count();
    lost as f64 / f64::from(scenario.runs())
}

#[test]
fn the_truth_is_lost_in_at_most_a_share_delta_and_the_bounds_hold_until_then() {
    for (name, delta) in [("fixed-gap-10", 0.05), ("random-4", 0.05), ("random-10", 0.4_f64)] {
        let fields = json!({"runs": 1000, "episodes": 600, "delta": delta, "truth": {"kind": "drawn-per-layer"}});
        let scenario = read(&with(preset(name), fields));
        let allowed = delta + 3.0 * (delta * (1.0 - delta) / 1000.0).sqrt();
        for agent in [AgentId::RpoAas, AgentId::SafePs] {
            let lost = share_lost(&scenario, agent);
            assert!(lost <= allowed, "{agent:?} on {name} lost the truth in a share {lost}");
        }
    }
}

#[test]
fn safe_pooled_keeps_the_floor_in_all_but_a_share_delta_if_one_prototype_is_true_throughout() {
    for (name, delta) in [("fixed-gap-10", 0.05), ("random-4", 0.05), ("random-10", 0.4_f64)] {
        let fields =
            json!({"runs": 1000, "episodes": 200, "delta": delta, "agents": ["safe-pooled"]});
        let json = with(preset(name), fields);
        let below = f64::from(study(&json).curves()[0].ever_below_floor) / 1000.0;
        let lost = share_lost(&read(&json), AgentId::SafePooled);
        assert!(below <= lost && lost > 0.0 && lost <= delta, "{name}: {below}, {lost}");
    }
}

#[test]
fn a_radius_scaled_far_down_does_lose_the_truth() {
    let scenario = read(&json!({"runs": 100, "episodes": 300, "radius_scale": 0.1}));
    assert!(share_lost(&scenario, AgentId::RpoAas) > 0.5);
}

#[test]
fn the_theorems_quantities_match_their_closed_forms() {
    // B is 2·0.7 from A on "up" and 2·0.5 on "right". The grid has 20 states in 8 layers.
    let theory = Theory::new(&read(&explicit(&[A, B, A])).instance(0));
    let log: f64 = 14.180153671552;
    assert_near(theory.gamma.unwrap(), 1.4, 1e-12);
    assert_near(theory.h.unwrap(), 1.0, 1e-12);
    assert_eq!((theory.wrong(0), theory.wrong(6)), (&[1][..], &[][..]));
    assert_near(
        theory.regret_bound().unwrap(),
        64.0 * 1.4 * (4.0 * 3000.0 * 40.0 * log).sqrt(),
        1e-5,
    );
    assert_near(theory.episodes_for(0.5).unwrap(), 4.0 * 4096.0 * 1.96 * 40.0 * log / 0.25, 1e-3);
    assert_near(theory.printed_threshold().unwrap(), 8.0 * 400.0 * 2.0 * log, 1e-6);
    assert_near(theory.needed_threshold(2).unwrap(), 16.0 * 3.0 * 4.0 * 2.0 * log, 1e-6);
    assert!(theory.regret_bound().unwrap() > theory.greatest_regret);
}

#[test]
fn assumption_1_fails_when_a_prototype_is_wrong_on_one_action_only() {
    let theory = Theory::new(&read(&explicit(&[[0.7, 0.95], [0.7, 0.35]])).instance(0));
    assert_eq!((theory.gamma, theory.h), (Some(f64::INFINITY), Some(0.0)));
    assert_eq!(Theory::new(&read(&explicit(&[A, A])).instance(0)).gamma, None);
}

#[test]
fn a_layer_is_identified_when_its_last_wrong_prototype_goes() {
    let json = with(explicit(&[A, B, C]), json!({"agents": ["rpo-aas"]}));
    let (scenario, trace) = (read(&json), lines(&json));
    let learner = played(&scenario, 0, AgentId::RpoAas, 3000);
    let (theory, candidates) = (
        Theory::new(&scenario.instance(0)),
        learner.agent().belief().certificate.unwrap().candidates(),
    );
    for layer in 0..7 {
        let alone = trace.iter().position(|line| line["candidates"][layer] == json!([0]));
        let alone = alone.map(|episode| episode as u32);
        assert_eq!(theory.identified_at(layer, candidates), alone);
    }
    assert!(theory.identified_at(0, candidates).is_some());
}
