use crate::support::*;
use allocation_counter::measure;
use protomdp::{AgentKind, Learner, RunRecord, Scenario, Study};
use serde_json::json;

#[test]
fn episodes_are_played_without_allocating() {
    let instance = read(&preset("random-10")).instance(0);
    for agent in AgentKind::ALL {
        let mut learner = Learner::new(&instance, instance.agent(agent));
        assert_eq!(measure(|| learner.advance(3000)).count_total, 0, "{agent:?}");
    }
}

#[test]
fn a_study_takes_no_more_memory_for_more_runs() {
    let scenario = read(&everyone(json!({"episodes": 100})));
    let peak = |runs| {
        let work = || {
            let mut study = Study::new(scenario.lineup(), 100);
            (0..runs).for_each(|run| study.add(RunRecord::play(&scenario, run)));
        };
        measure(work).bytes_max as f64
    };
    assert!(peak(2000) < 1.2 * peak(100));
}

#[test]
fn a_table_does_not_copy_its_models_for_each_layer() {
    let rows = (0..200 * 400).map(|n| format!("{},0,{},{},0.05,1\n", n % 20, n / 20 % 20, n / 400));
    let text = format!("{HEADER}\n{}", rows.collect::<String>());
    let peak = |horizon| {
        let json = table(&text, horizon).to_string();
        measure(|| drop(Scenario::from_json(&json).unwrap().instance(0))).bytes_max as f64
    };
    assert!(peak(100) < 1.2 * peak(2));
}

#[test]
fn a_scenario_past_a_limit_is_refused_before_anything_large_is_made() {
    let huge = [
        json!({"world": {"width": 1e9}}),
        json!({"world": {"prototypes": {"count": 1e9}}}),
        json!({"episodes": 1e12}),
    ];
    for json in huge {
        assert!(measure(|| drop(refusal(&json))).bytes_max < 100_000);
    }
}
