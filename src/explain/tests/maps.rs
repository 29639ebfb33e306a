//! What is said of a map, against the run that it tells of.

use crate::explain::{self, SceneOptions, Topic};
use crate::lab::{export, trace::json};
use crate::testing::*;
use protomdp_core::map::Map;

fn said(json: &Value, episode: u32) -> String {
    staged(&timeline_at(json, episode), AgentKind::RpoAas, SceneOptions::default(), sentence)
}

#[track_caller]
fn assert_says(json: &Value, episode: u32, wanted: &str) {
    assert!(said(json, episode).contains(wanted), "{}", said(json, episode));
}

#[test]
fn the_shortcut_is_told_from_the_long_way_round_to_the_moves_that_test_nothing() {
    let shortcut = preset("shortcut");
    assert_says(&shortcut, 1, "Cautious takes the long way round.");
    assert_says(&shortcut, 233, "It says “down” works 50% of the time, but it worked 100%.");
    assert_says(&shortcut, 639, "Now Cautious takes the short way.");
    assert_says(&shortcut, 2999, "Their most-tried tile is one where the walk has ended");
    assert_says(&shortcut, 3000, "caution bought nothing over Greedy");
    let open = staged(
        &timeline_at(&shortcut, 2999),
        AgentKind::RpoAas,
        SceneOptions::default(),
        |scene| scene.open_layer(),
    );
    assert_eq!(open, Some(9));
}

#[test]
fn on_the_cliff_it_says_that_cautious_stays_at_the_start_and_why() {
    let cliff = preset("cliff");
    assert!(lines(&cliff)[1..=2000].iter().all(|line| line["path"] == json!(vec![36; 21])));
    assert_says(&cliff, 1, "Cautious stays at the start.");
    // In the corner a slip also stays put, so C's claim is not its 50%.
    assert_says(&cliff, 473, "It says “left” stays put 75% of the time, but it did so 100%.");
    assert_says(&cliff, 1999, "their margin is too wide");
    assert_says(&cliff, 2000, "Cautious never left the start.");
    assert_says(&cliff, 2000, "averaged −20.00 coins a walk, to −13.00 for Greedy");

    let mut slippery = cliff.clone();
    slippery["world"]["success"][0] = json!(0.95);
    assert_says(&slippery, 1, "Cautious keeps away from the goal.");
    assert_says(&slippery, 2000, "Cautious still keeps away from the goal.");
    // At 80% the best plan loiters too.
    slippery["truth"]["index"] = json!(1);
    assert_says(&slippery, 1, "Cautious starts safe.");

    let mut short = with(cliff, json!({"episodes": 3000}));
    short["world"]["horizon"] = json!(16);
    assert_says(&short, 2988, "Now Cautious sets out.");
    assert!(!said(&short, 3000).contains("never left"));
}

#[test]
fn a_goal_that_cannot_be_reached_is_named_as_the_cause() {
    assert_says(
        &map("S....G", json!({"horizon": 4})),
        1,
        "It is 5 moves away, and a walk has only 4.",
    );
    assert_says(&map("S....G", json!({"horizon": 5})), 1, "Cautious starts safe.");
    assert_says(&map("S....G", json!({"horizon": 4})), 3000, "It is 5 moves away");
    assert_says(&map("S.#G", json!({})), 1, "No way leads to a goal.");
    assert_says(&map("S.CG", json!({})), 1, "No way leads to a goal.");
}

#[test]
fn no_cause_is_given_that_is_not_the_cause() {
    let coins = json!({"success": [1, 0.9], "rewards": {"G": 10, ".": 1}, "horizon": 5});
    let hole_is_best = json!({"rewards": {"G": 1, "H": -1}, "step": -1, "horizon": 12});
    for (json, episode, untrue) in [
        // Even the best plan seldom gets there in eight moves.
        (map("SFFF FHFH FFFH HFFG", json!({"success": [0.33], "horizon": 8})), 1, "keeps away"),
        (map(".... S..G", json!({"success": [1], "horizon": 5})), 1, "slips"),
        (map(".... S..G", coins), 1, "slips"),
        (map("HS.....G", hole_is_best), 2999, "fears"),
    ] {
        assert!(!said(&json, episode).contains(untrue), "{}", said(&json, episode));
    }
}

#[test]
fn the_inspector_says_how_the_aim_depends_on_the_moves_left() {
    let timeline = timeline_at(&preset("frozen-lake"), 900);
    let (moment, map) =
        (timeline.moment(AgentKind::RpoAas), timeline.instance().world.downcast::<Map>().unwrap());
    let report = |state, nth| {
        json(&explain::inspect(
            &moment,
            map.nodes_of(state).nth(nth).unwrap(),
            english().about(moment.world()),
        ))
    };
    assert!(report(6, 0).contains("Row 2, column 3, with 27 moves left"));
    assert!(report(6, 0).contains("“down” (27 to 3) and “up” (2 to 1)"), "{}", report(6, 0));
    let policy = &lines(&preset("frozen-lake"))[900]["policy"];
    assert_eq!([3, 27, 28, 29].map(|layer| policy[layer]["6"].clone()), [2, 2, 0, 0]);
    assert!(report(6, 27).contains("No moves are left"));
    assert!(report(5, 0).contains("The walk ends on this tile"));
}

#[test]
fn a_line_of_chances_is_shown_only_where_it_gives_the_verdict_of_the_test() {
    let mut withheld = 0;
    for seed in 0..8 {
        let json = with(
            preset("four-by-three"),
            json!({"seed": seed, "radius_scale": 0.05, "agents": ["rpo-aas"]}),
        );
        for (episode, layer) in
            [5, 12, 30].into_iter().flat_map(|episode| (0..4).map(move |layer| (episode, layer)))
        {
            staged(
                &timeline_at(&json, episode),
                AgentKind::RpoAas,
                SceneOptions::default(),
                |scene| {
                    let (instance, margin) = (scene.moment.instance, scene.margin(layer).unwrap());
                    let Some((pair, tries)) = scene.tries(layer) else { return withheld += 1 };
                    for k in 0..3 {
                        let gap = (instance.aim_chance(k, pair).unwrap() - tries.share()).abs();
                        let distance =
                            instance.prototypes.distance(k, pair, scene.judged().counts());
                        assert_eq!(gap > margin, distance > 2.0 * margin);
                    }
                },
            );
        }
    }
    assert!((1..48).contains(&withheld), "{withheld}");
}

#[test]
fn the_first_walk_takes_all_of_its_time_however_early_it_ends() {
    let timeline = timeline_at(&preset("shortcut"), 0);
    let script = explain::Script::new(&timeline, AgentKind::RpoAas);
    assert_eq!(script.passages[0].topic, Topic::Plan);
    // It reaches the goal in five moves of ten, and rests there for the time of one more.
    assert_near(script.state_at(script.passages[0].seconds - 1e-9).playhead, 0.6, 1e-6);
}

#[test]
fn a_maps_models_are_saved_as_a_table_that_plays_the_same() {
    let json = everyone(with(
        preset("cliff"),
        json!({"episodes": 30, "truth": {"kind": "prototype", "index": 2}}),
    ));
    let models = export::models(&read(&json).instance(0)).unwrap();
    let world = json!({"models": {"text": models}, "start": 36, "horizon": 20});
    for (own, other) in
        lines(&json).iter().zip(lines(&with(json.clone(), json!({"world": world})))).skip(1)
    {
        assert_eq!(own["path"], other["path"]);
        assert_near(
            own["expected_reward"].as_f64().unwrap(),
            other["expected_reward"].as_f64().unwrap(),
            1e-9,
        );
    }
}
