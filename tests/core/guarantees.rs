use crate::support::*;
use protomdp::{AgentKind, Learner, Scenario};
use serde_json::json;

/// Plays a run, checking the guarantee for as long as the truth survives. Returns whether it did.
fn keeps_the_truth(scenario: &Scenario, run: u32, agent: AgentKind) -> bool {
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

fn share_lost(scenario: &Scenario, agent: AgentKind) -> f64 {
    let lost = (0..scenario.runs()).filter(|&run| !keeps_the_truth(scenario, run, agent)).count();
    lost as f64 / f64::from(scenario.runs())
}

#[test]
fn the_truth_is_lost_in_at_most_a_share_delta_and_the_bounds_hold_until_then() {
    for (name, delta) in [("fixed-gap-10", 0.05), ("random-4", 0.05), ("random-10", 0.4_f64)] {
        let fields = json!({"runs": 1000, "episodes": 600, "delta": delta, "truth": {"kind": "drawn-per-layer"}});
        let scenario = read(&with(preset(name), fields));
        let allowed = delta + 3.0 * (delta * (1.0 - delta) / 1000.0).sqrt();
        for agent in [AgentKind::RpoAas, AgentKind::SafePs] {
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
        let lost = share_lost(&read(&json), AgentKind::SafePooled);
        assert!(below <= lost && lost > 0.0 && lost <= delta, "{name}: {below}, {lost}");
    }
}

#[test]
fn a_radius_scaled_far_down_does_lose_the_truth() {
    let scenario = read(&json!({"runs": 100, "episodes": 300, "radius_scale": 0.1}));
    assert!(share_lost(&scenario, AgentKind::RpoAas) > 0.5);
}
