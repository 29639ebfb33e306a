use crate::Scenario;
use crate::testing::*;
use allocation_counter::measure;
use protomdp_tables::BYTES_EACH;

#[test]
fn a_run_takes_no_more_memory_than_the_manual_says() {
    for (actions, spread) in [(1, 2), (2, 2), (12, 2), (2, 20)] {
        let json = with(everyone(table(&ring(40, actions, spread), 100)), json!({"episodes": 100}));
        let (text, mut size) = (json.to_string(), [0; 3]);
        let peak = measure(|| {
            let scenario = Scenario::from_json(&text).unwrap();
            let layers = scenario.world.layers();
            size = [layers.node_count(), layers.pair_count(), layers.edge_count()];
            drop(crate::RunRecord::play(&scenario, 0));
        })
        .bytes_max as usize;
        let rule: usize = size.iter().zip(BYTES_EACH).map(|(count, bytes)| count * bytes).sum();
        assert!((rule / 2..rule).contains(&peak), "{peak} bytes for {size:?}, against {rule}");
        let on_page = measure(|| drop(timeline_at(&json, 100))).bytes_max as usize;
        assert!(on_page < 6 * rule, "{on_page} bytes for {size:?}, against {rule}");
    }
}
