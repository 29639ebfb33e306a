//! The limits on a table, and the memory that it takes.

use super::*;
use allocation_counter::measure;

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
