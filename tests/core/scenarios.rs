use crate::support::*;
use protomdp::{AgentKind, Scenario, Tally};
use serde_json::{Value, json};

#[test]
fn every_field_has_its_documented_default() {
    let rewards = json!([{"x": 1, "y": 1, "reward": 5.0}, {"x": 1, "y": 2, "reward": 1.0}, {"x": 2, "y": 2, "reward": 3.0}]);
    let defaults = json!({
        "version": 1,
        "world": {"kind": "grid", "width": 5, "height": 4, "rewards": rewards, "prototypes": {"kind": "fixed-gap", "count": 4}},
        "truth": {"kind": "drawn"},
        "agents": ["rpo-aas", "nrpo-npc", "nrpo-npc2", "ucbvi"],
        "episodes": 3000, "runs": 100, "seed": 1, "redraw": true,
        "delta": 0.05, "radius_scale": 1.0, "bonus_scale": 1.0, "early_stop": null,
    });
    assert_eq!(serde_json::from_str::<Value>(&read(&json!({})).to_json()).unwrap(), defaults);
    assert_eq!(preset("fixed-gap-4"), defaults);
}

#[test]
fn a_written_scenario_reads_back_as_the_same_run() {
    for json in odd_scenarios() {
        let written = serde_json::from_str(&read(&json).to_json()).unwrap();
        assert_eq!(lines(&written), lines(&json));
    }
}

#[test]
fn a_refusal_names_the_field() {
    let prototypes = |prototypes: Value| json!({"world": {"prototypes": prototypes}});
    let cell = json!({"x": 1, "y": 1, "reward": 1});
    let cases = [
        (json!([]), "scenario: must be an object"),
        (json!({"episods": 5}), "unknown field \"episods\""),
        (json!({"world": {"depth": 5}}), "unknown field \"world.depth\""),
        (json!({"version": 2}), "version: format 2 was saved by a newer"),
        (json!({"episodes": 0}), "episodes: must be a whole number from 1 to 1000000, not 0"),
        (json!({"episodes": 2.5}), "episodes:"),
        (json!({"episodes": "many"}), "episodes:"),
        (json!({"runs": -1}), "runs:"),
        (json!({"seed": 9007199254740993_u64}), "seed:"),
        (json!({"delta": 1}), "delta:"),
        (json!({"delta": null}), "delta:"),
        (json!({"radius_scale": -1}), "radius_scale:"),
        (json!({"early_stop": -0.1}), "early_stop:"),
        (json!({"redraw": "yes"}), "redraw:"),
        (json!({"agents": []}), "agents:"),
        (json!({"agents": ["ucbvi", "q-learning"]}), "agents[1]:"),
        (json!({"agents": ["ucbvi", "ucbvi"]}), "agents[1]: ucbvi is listed twice"),
        (json!({"world": {"kind": "maze"}}), "world.kind:"),
        (json!({"world": {"width": 65}}), "world.width:"),
        (json!({"world": {"width": 1, "height": 1}}), "world.width, world.height:"),
        (json!({"world": {"rewards": [{"x": 5, "y": 0, "reward": 1}]}}), "world.rewards[0].x:"),
        (json!({"world": {"rewards": [{"x": 0, "y": 0}]}}), "world.rewards[0].reward: is missing"),
        (json!({"world": {"rewards": [cell, cell]}}), "world.rewards[1]:"),
        (prototypes(json!({"count": 257})), "world.prototypes.count:"),
        (prototypes(json!({"count": 4, "gap": 0.4})), "world.prototypes.gap: must be at most 1/3"),
        (
            prototypes(json!({"kind": "random", "gap": 0.1})),
            "unknown field \"world.prototypes.gap\"",
        ),
        (explicit(&[A, [0.5, 1.5]]), "world.prototypes.success[1][1]:"),
        (explicit(&[]), "world.prototypes.success:"),
        (json!({"truth": {"kind": "prototype", "index": 4}}), "truth.index:"),
        (
            json!({"truth": {"kind": "per-layer", "indices": [0]}}),
            "truth.indices: must be a list of 7",
        ),
        (json!({"truth": {"kind": "outside"}}), "truth.success: is missing"),
        (json!({"world": {"kind": "table", "models": "m.csv"}}), "world.horizon: is missing"),
        (
            json!({"world": {"kind": "table", "models": "m.csv", "horizon": 2}}),
            "world.models: m.csv was not supplied",
        ),
    ];
    for (json, start) in cases {
        let message = refusal(&json);
        assert!(message.starts_with(start), "{json} gave: {message}");
    }
    assert!(Scenario::from_json("{\"seed\": ").unwrap_err().to_string().contains("not valid JSON"));
    assert!(Scenario::from_json(&"[".repeat(100_000)).is_err());
}

#[test]
fn the_largest_grid_with_the_most_prototypes_runs() {
    let world = json!({"width": 64, "height": 64, "prototypes": {"kind": "random", "count": 256}});
    let scenario = read(&json!({"world": world, "episodes": 1_000_000}));
    for agent in AgentKind::ALL {
        assert_eq!(played(&scenario, 0, agent, 2).moves().len(), 126);
    }
}

fn first_line(scenario: &Scenario, run: u32) -> Value {
    lines_of(scenario, run).swap_remove(0)
}

#[test]
fn fixed_gap_prototypes_are_evenly_spaced_from_a_uniform_base_and_shuffled() {
    let (scenario, mut base, mut place, mut truth) =
        (read(&json!({"episodes": 1})), Tally::default(), Tally::default(), Tally::default());
    for run in 0..2000 {
        let line = first_line(&scenario, run);
        let drawn: Vec<[f64; 2]> = serde_json::from_value(line["success"].clone()).unwrap();
        let mut sorted = drawn.clone();
        sorted.sort_by(|a, b| a[0].total_cmp(&b[0]));
        for (pair, action) in sorted.windows(2).flat_map(|pair| [(pair, 0), (pair, 1)]) {
            assert_near(pair[1][action] - pair[0][action], 0.2, 1e-12);
        }
        base.add(sorted[0][1]);
        place.add(drawn.iter().position(|&success| success == sorted[0]).unwrap() as f64);
        truth.add(line["true_prototypes"][0].as_f64().unwrap());
    }
    for (tally, mean) in [(base, 0.2), (place, 1.5), (truth, 1.5)] {
        assert_near(tally.mean, mean, 4.0 * tally.standard_error().unwrap());
    }
}

#[test]
fn without_redraw_runs_share_an_instance_but_not_their_luck() {
    let (fixed, redrawn) = (read(&json!({"redraw": false})), read(&json!({})));
    assert_eq!(first_line(&fixed, 5)["truth"], first_line(&redrawn, 0)["truth"]);
    assert_ne!(first_line(&redrawn, 5)["truth"], first_line(&redrawn, 0)["truth"]);
    assert_ne!(
        played(&fixed, 5, AgentKind::Ucbvi, 100).regret(),
        played(&fixed, 0, AgentKind::Ucbvi, 100).regret()
    );
}

#[test]
fn a_refusal_carries_its_file_line_and_field() {
    let place = |json: Value| {
        let error = Scenario::from_json(&json.to_string()).unwrap_err();
        assert!(error.to_string().ends_with(error.cause()));
        json!([error.file(), error.line(), error.field()])
    };
    let cases = [
        (explicit(&[A, [0.5, 1.5]]), json!([null, null, "world.prototypes.success[1][1]"])),
        (json!({"world": {"depth": 5}}), json!([null, null, "world.depth"])),
        (
            json!({"world": {"models": "a/m.csv", "horizon": 2}}),
            json!(["a/m.csv", null, "world.models"]),
        ),
        (usual("0,0,0,1,1\n\n0,1,0,one,1"), json!(["m.csv", 4, "probability"])),
        (usual("0,0,0,1,1,1"), json!(["m.csv", 2, null])),
        (usual("0,0,0,0.7,1"), json!(["m.csv", null, null])),
        (usual(""), json!(["m.csv", null, null])),
        (
            world(&format!("{USUAL}\n0,0,0,1,1"), json!({"start": 5})),
            json!([null, null, "world.start"]),
        ),
    ];
    for (json, wanted) in cases {
        assert_eq!(place(json.clone()), wanted, "{json}");
    }
    let error = Scenario::from_json(r#"{"delta": 7}"#).unwrap_err();
    assert_eq!(error.cause(), "must be above 0 and below 1, not 7");
}
