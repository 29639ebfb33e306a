use proptest::test_runner::{Config, RngSeed};
use protomdp::agents::AgentId;
use protomdp::explain::{self, Cue, Scene, Script};
use protomdp::lab::Study;
use protomdp::lab::{Position, Timeline, trace};
use protomdp::{Learner, Scenario};
use serde_json::{Value, json};

pub const A: [f64; 2] = [0.9, 0.8];
pub const B: [f64; 2] = [0.2, 0.3];
pub const C: [f64; 2] = [0.6, 0.1];
pub const E: [f64; 2] = [0.45, 0.95];
pub const HEADER: &str = "idstatefrom,idaction,idstateto,idoutcome,probability,reward";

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
    with(base, json!({"agents": AgentId::ALL}))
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

pub fn lines(json: &Value) -> Vec<Value> {
    trace::lines(&read(json), 0).map(|line| serde_json::from_str(&line).unwrap()).collect()
}

pub fn played(scenario: &Scenario, run: u32, agent: AgentId, episodes: u32) -> Learner {
    let instance = scenario.instance(run);
    let mut learner = Learner::new(&instance, instance.agent(agent));
    learner.advance(episodes);
    learner
}

pub fn study(json: &Value) -> Study {
    let scenario = read(json);
    let empty = Study::new(scenario.lineup(), scenario.settings().episodes);
    protomdp::complete(empty, &scenario, &|| {})
}

pub fn timeline_at(json: &Value, episode: u32) -> Timeline {
    let mut timeline = Timeline::new(&read(json), 0);
    let end = Position::end_of(episode, timeline.instance().layers().depth());
    assert!(timeline.seek(end, &mut || true));
    timeline
}

/// Looks at an agent where a run stands.
pub fn staged<T>(
    timeline: &Timeline,
    agent: AgentId,
    cue: Cue,
    look: impl FnOnce(&Scene) -> T,
) -> T {
    look(&Scene::new(timeline, &Script::new(timeline, agent), cue))
}

pub fn sentence(scene: &Scene) -> String {
    let said = explain::narrate(scene);
    format!("{} {}", said.lead, said.rest).replace('\u{a0}', " ")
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
    ];
    odd.into_iter().map(|json| with(everyone(json), json!({"episodes": 200}))).collect()
}
