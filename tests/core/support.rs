//! Fixtures that need only the public API. The unit tests share them.

use proptest::test_runner::{Config, RngSeed};
use protomdp::{AgentKind, Learner, Scenario, Study};
use serde_json::{Value, json};

pub const A: [f64; 2] = [0.9, 0.8];
pub const B: [f64; 2] = [0.2, 0.3];
pub const C: [f64; 2] = [0.6, 0.1];
pub const E: [f64; 2] = [0.45, 0.95];
pub const HEADER: &str = "idstatefrom,idaction,idstateto,idoutcome,probability,reward";
pub const SCREENING: &str = include_str!("../../examples/illustrative-screening.csv");
/// The usual headings of one model.
pub const USUAL: &str = "state,action,next_state,probability,reward";

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

#[track_caller]
pub fn assert_near(found: f64, wanted: f64, tolerance: f64) {
    assert!((found - wanted).abs() <= tolerance, "{found} is not within {tolerance} of {wanted}");
}

#[track_caller]
pub fn read(json: &Value) -> Scenario {
    Scenario::from_json(&json.to_string()).unwrap()
}

#[track_caller]
pub fn refusal(json: &Value) -> String {
    Scenario::from_json(&json.to_string()).expect_err("it was accepted").to_string()
}

/// `base` with some top-level fields replaced.
pub fn with(mut base: Value, fields: Value) -> Value {
    base.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    base
}

pub fn everyone(base: Value) -> Value {
    with(base, json!({"agents": AgentKind::ALL}))
}

pub fn preset(name: &str) -> Value {
    serde_json::from_str(&Scenario::preset(name).unwrap().to_json()).unwrap()
}

/// The paper's grid with these prototypes, the first of which is true.
pub fn explicit(success: &[[f64; 2]]) -> Value {
    json!({
        "world": {"prototypes": {"kind": "explicit", "success": success}},
        "truth": {"kind": "prototype", "index": 0},
    })
}

/// A table whose first model is true.
pub fn table(text: &str, horizon: usize) -> Value {
    json!({
        "world": {"kind": "table", "models": {"name": "m.csv", "text": text}, "horizon": horizon},
        "truth": {"kind": "prototype", "index": 0},
    })
}

/// A map whose first theory is true, with some more fields of its world.
pub fn map(rows: impl Into<Value>, fields: Value) -> Value {
    let world = with(json!({"kind": "map", "rows": rows.into()}), fields);
    json!({"world": world, "truth": {"kind": "prototype", "index": 0}})
}

/// A table of three moves, with some more fields of its world.
pub fn world(text: &str, fields: Value) -> Value {
    let mut json = with(table(text, 3), json!({"episodes": 1}));
    json["world"] = with(json["world"].take(), fields);
    json
}

pub fn usual(rows: &str) -> Value {
    world(&format!("{USUAL}\n{rows}"), json!({}))
}

#[track_caller]
pub fn optimal(json: &Value) -> f64 {
    read(json).instance(0).optimal()
}

pub fn mean_and_error(values: &[f64]) -> (f64, f64) {
    let (n, mean) = (values.len() as f64, values.iter().sum::<f64>() / values.len() as f64);
    (mean, (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (n - 1.0) / n).sqrt())
}

/// A ring of states, each with some actions that spread over the next few states.
pub fn ring(states: usize, actions: usize, spread: usize) -> String {
    let row = |n: usize| {
        let (state, action, step) = (n / spread / actions, n / spread % actions, n % spread);
        format!("{state},{action},{},1/{spread},{action}\n", (state * spread + step + 1) % states)
    };
    format!("{USUAL}\n{}", (0..states * actions * spread).map(row).collect::<String>())
}

/// One state and action. Each model has a chance of staying, and a reward whatever happens.
pub fn coins(models: &[(f64, f64)]) -> Scenario {
    let rows = models.iter().enumerate().map(|(k, (p, reward))| {
        format!("0,0,0,{k},{p},{reward}\n0,0,1,{k},{},{reward}\n", 1.0 - p)
    });
    read(&table(&format!("{HEADER}\n{}", rows.collect::<String>()), 3))
}

pub fn trace(scenario: &Scenario, run: u32) -> String {
    let mut bytes = Vec::new();
    protomdp::write_trace(scenario, run, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

pub fn lines_of(scenario: &Scenario, run: u32) -> Vec<Value> {
    trace(scenario, run).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub fn lines(json: &Value) -> Vec<Value> {
    lines_of(&read(json), 0)
}

pub fn played(scenario: &Scenario, run: u32, agent: AgentKind, episodes: u32) -> Learner {
    let instance = scenario.instance(run);
    let mut learner = Learner::new(&instance, instance.agent(agent));
    learner.advance(episodes);
    learner
}

pub fn study(json: &Value) -> Study<AgentKind> {
    let scenario = read(json);
    let empty = Study::new(scenario.lineup(), scenario.settings().episodes);
    protomdp::complete(empty, &scenario, &|| {})
}

/// Valid scenarios at the edges of the format.
pub fn odd_scenarios() -> Vec<Value> {
    let grid = |world: Value| json!({"world": world});
    let odd = [
        explicit(&[A]),
        explicit(&[A, A]),
        explicit(&[[0.0, 1.0], [1.0, 0.0], [1.0, 1.0], [0.0, 0.0]]),
        grid(json!({"rewards": []})),
        grid(json!({"rewards": [{"x": 1, "y": 1, "reward": -5}, {"x": 4, "y": 3, "reward": -1}]})),
        grid(
            json!({"rewards": [{"x": 0, "y": 0, "reward": 1e15}, {"x": 2, "y": 1, "reward": -1e15}]}),
        ),
        grid(json!({"rewards": [{"x": 2, "y": 1, "reward": 1e-7}]})),
        grid(json!({"width": 1, "height": 2})),
        grid(json!({"width": 9, "height": 1})),
        grid(json!({"prototypes": {"count": 1}})),
        with(explicit(&[A, B]), json!({"truth": {"kind": "outside", "success": [0.5, 0.5]}})),
        with(explicit(&[[1.0, 1.0]]), json!({"truth": {"kind": "outside", "success": [0, 0]}})),
        json!({"radius_scale": 0, "bonus_scale": 0, "delta": 1e-300, "early_stop": 0}),
        json!({"delta": 0.999, "truth": {"kind": "drawn-per-layer"}}),
        table(&format!("{HEADER}\n0,0,1,0,1,2\n"), 3),
        map("S", json!({})),
        map("S#G ..X", json!({"success": [0], "rewards": {"X": -3, "S": 2}, "discount": 0.5})),
        with(
            map("S.CG .H..", json!({"success": [1, 1]})),
            json!({"truth": {"kind": "outside", "success": 0.2}}),
        ),
        with(map("S...G", json!({"horizon": 3})), json!({"truth": {"kind": "drawn-per-layer"}})),
    ];
    odd.into_iter().map(|json| with(everyone(json), json!({"episodes": 200}))).collect()
}
