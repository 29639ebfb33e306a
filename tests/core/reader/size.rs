//! The limits on a table, and the memory that it takes.

use super::*;
use allocation_counter::measure;
use protomdp::worlds::table::BYTES_EACH;

#[test]
fn limits_are_named() {
    let models = |count: usize| (0..count).map(|k| format!("0,0,0,{k},1,1\n")).collect::<String>();
    read(&table(&format!("{HEADER}\n{}", models(10_000)), 1));
    assert!(rows(&models(10_001)).unwrap_err().contains("limit of 10000 models"));
    assert!(
        refusal(&table(&format!("{HEADER}\n{}", models(3000)), 1000)).starts_with("world.horizon:")
    );
    let dense: String =
        (0..100 * 100).map(|n| format!("{},0,{},0,0.01,1\n", n / 100, n % 100)).collect();
    assert!(
        refusal(&table(&format!("{HEADER}\n{dense}"), 1000))
            .contains("more than 5000000 transitions")
    );
}

/// A ring of states, each with some actions that spread over the next few states.
fn ring(states: usize, actions: usize, spread: usize) -> String {
    let row = |n: usize| {
        let (state, action, step) = (n / spread / actions, n / spread % actions, n % spread);
        format!("{state},{action},{},1/{spread},{action}\n", (state * spread + step + 1) % states)
    };
    format!("{USUAL}\n{}", (0..states * actions * spread).map(row).collect::<String>())
}

#[test]
fn states_without_rows_are_limited_with_the_models() {
    let models = (0..5000).map(|k| format!("0,0,{},{k},1,1\n", 1 + k % 1001));
    assert_refused(
        &table(&format!("{HEADER}\n{}", models.collect::<String>()), 1),
        "1001 states with no rows × 5000 models passes the limit of 5000000",
    );
}

#[test]
fn a_horizon_past_the_limit_is_refused_before_the_layers_are_made() {
    let json = table(&ring(100, 2, 50), 1000);
    let peak = measure(|| assert_refused(&json, "use at most 501")).bytes_max;
    assert!(peak < 3 << 20, "{peak}");
}

#[test]
fn a_run_takes_no_more_memory_than_the_manual_says() {
    for (actions, spread) in [(1, 2), (2, 2), (12, 2), (2, 20)] {
        let json = with(everyone(table(&ring(40, actions, spread), 100)), json!({"episodes": 100}));
        let (text, mut size) = (json.to_string(), [0; 3]);
        let peak = measure(|| {
            let scenario = Scenario::from_json(&text).unwrap();
            let layers = scenario.world().layers();
            size = [layers.node_count(), layers.pair_count(), layers.edge_count()];
            drop(protomdp::RunRecord::play(&scenario, 0));
        })
        .bytes_max as usize;
        let rule: usize = size.iter().zip(BYTES_EACH).map(|(count, bytes)| count * bytes).sum();
        assert!((rule / 2..rule).contains(&peak), "{peak} bytes for {size:?}, against {rule}");
        let on_page = measure(|| drop(timeline_at(&json, 100))).bytes_max as usize;
        assert!(on_page < 6 * rule, "{on_page} bytes for {size:?}, against {rule}");
    }
}
