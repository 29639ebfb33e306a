//! The page's sentences, checked against the run that they describe.

use crate::explain::{self, SceneOptions};
use crate::lab::trace::json;
use crate::lab::{Phase, Position, export};
use crate::testing::*;
use protomdp_core::TheoremBounds;
use protomdp_text::words;

fn warnings(scenario: &Value, agent: AgentKind, reveal: bool) -> String {
    json(&explain::warnings(
        &timeline_at(&everyone(scenario.clone()), 3000).moment(agent),
        reveal,
        english(),
    ))
}

#[test]
fn numbers_read_as_people_write_them() {
    let shown = [1234567.0, -0.5, 0.0123, 2.5e12, -1e-20, f64::INFINITY].map(words::number);
    assert_eq!(shown, ["1,234,567", "−0.50", "0.0123", "2.5e12", "0.00", "∞"]);
    assert_eq!([0.0, 0.001, 0.999, 1.0].map(words::percent), ["0%", "<1%", ">99%", "100%"]);
    assert_eq!(words::apart(0.9004, 0.8999), ("0.9004".into(), "0.8999".into()));
}

#[test]
fn a_warning_is_given_when_its_cause_happens_and_not_otherwise() {
    assert_eq!(warnings(&explicit(&[A, B]), AgentKind::RpoAas, true), "[]");
    assert!(
        warnings(&explicit(&[[0.7, 0.95], [0.7, 0.35]]), AgentKind::RpoAas, false)
            .contains("Stuck on moves 2")
    );
    assert!(
        warnings(&explicit(&[[0.6, 0.95], [0.6, 0.1]]), AgentKind::SafePs, false)
            .contains("overruling")
    );
    let outside =
        with(explicit(&[A, B]), json!({"truth": {"kind": "outside", "success": [0.5, 0.5]}}));
    assert!(warnings(&outside, AgentKind::RpoAas, false).contains("the promise is void"));
    assert!(
        warnings(&json!({"early_stop": 5}), AgentKind::RpoAas, false)
            .contains("Learning stopped early")
    );
    let rash = json!({"radius_scale": 0.02});
    assert!(warnings(&rash, AgentKind::RpoAas, true).contains("The truth, C, was ruled out"));
    assert!(!warnings(&rash, AgentKind::RpoAas, false).contains("The truth"));
}

#[test]
fn the_inspector_shows_the_worst_case_that_decided() {
    let timeline = timeline_at(&explicit(&[A, B]), 1);
    let report =
        |node| json(&explain::inspect(&timeline.moment(AgentKind::RpoAas), node, english()));
    assert!(report(0).contains("“up” ties with “right” at 1.45"), "{}", report(0));
    let close = json(&explain::inspect(
        &timeline_at(&json!({}), 1).moment(AgentKind::RpoAas),
        0,
        english(),
    ));
    assert!(close.contains("wins, with 2.134 against"), "{close}");
    // At (2,1), only the 3 at (2,2) is left: "up" gets there with 0.9 or 0.2, "right" with 0.2 or 0.7.
    for part in [
        "(2,1), move 4",
        r#"["A","2.70","0.60 (worst)"],["B","0.60 (worst)","2.10"]"#,
        "Q = 0 + 0.80 × 0.00 + 0.20 × 3.00 = 0.60",
    ] {
        assert!(report(7).contains(part), "{}", report(7));
    }
}

#[test]
fn before_the_first_walk_the_inspector_explains_the_plan_that_is_drawn() {
    for agent in AgentKind::ALL {
        let [before, after] = [0, 1].map(|episode| {
            let timeline = timeline_at(&everyone(preset("prize-and-pit")), episode);
            staged(&timeline, agent, SceneOptions::default(), |scene| {
                json(&explain::inspect(&scene.moment, 0, english()))
            })
        });
        assert!(!before.contains("not worked back"), "{before}");
        assert_eq!(before, after);
    }
}

#[test]
fn guarantees_say_when_they_are_empty() {
    let report = |scenario: &Value| {
        let timeline = timeline_at(scenario, 10);
        json(&explain::guarantees(&timeline, &TheoremBounds::new(timeline.instance()), 0.1))
    };
    assert!(
        report(&json!({})).contains("As written, Assumption 1 fails")
            && report(&json!({})).contains("too loose to bind on this grid: no learner")
    );
    assert!(report(&explicit(&[[0.7, 0.95], [0.7, 0.35]])).contains("No theorem applies"));
    assert!(report(&explicit(&[A])).contains("nothing to bound"));
}

/// Checks for `∞` and `NaN`, which our formatters print, and for Rust's own `inf`.
#[track_caller]
fn assert_finite(said: &str, scenario: &Value) {
    let has_word = |word| said.split(|c: char| !c.is_alphabetic()).any(|own| own == word);
    assert!(!said.contains('∞') && !has_word("NaN") && !has_word("inf"), "{scenario}: {said}");
}

#[test]
fn the_guarantees_flag_just_what_the_export_calls_void() {
    let truth = |truth| with(explicit(&[A, B]), json!({"truth": truth}));
    let cases = [
        (explicit(&[A, B]), [false; 3]),
        (
            truth(json!({"kind": "per-layer", "indices": [0, 1, 0, 0, 0, 0, 0]})),
            [false, false, true],
        ),
        (truth(json!({"kind": "outside", "success": [0.89, 0.8]})), [true; 3]),
        (with(explicit(&[A, B]), json!({"radius_scale": 0.9})), [true, false, false]),
    ];
    for (scenario, wanted) in cases {
        let timeline = timeline_at(&everyone(scenario.clone()), 20);
        let report =
            json!(explain::guarantees(&timeline, &TheoremBounds::new(timeline.instance()), 0.1));
        let table = report.as_array().unwrap().iter().find_map(|block| block.get("table")).unwrap();
        let flagged = [0, 1, 2].map(|row| table["rows"][row][7] != "none");
        let exported = [AgentKind::RpoAas, AgentKind::SafePs, AgentKind::SafePooled]
            .map(|agent| export::policy(&timeline.moment(agent)).unwrap().contains("void"));
        assert_eq!((flagged, exported), (wanted, wanted), "{scenario}");
    }
}

#[test]
fn every_phase_of_every_odd_scenario_has_sound_words() {
    for scenario in odd_scenarios() {
        for start in [0, 198] {
            let mut timeline = timeline_at(&scenario, start);
            let (depth, theory) =
                (timeline.instance().layers().depth(), TheoremBounds::new(timeline.instance()));
            for _ in 0..=2 * Phase::count(depth) {
                // Only an untried action's bonus and an unmet Assumption 1 are infinite.
                let guarantees = json(&explain::guarantees(&timeline, &theory, 0.1));
                assert_finite(&guarantees.replace("γ = ∞", ""), &scenario);
                for moment in timeline.moments() {
                    let layers = moment.layers();
                    for node in 0..layers.node_count() {
                        let is_untried = |pair| moment.before.counts().visits(pair) == 0;
                        let hopes = moment.agent == AgentKind::Ucbvi
                            && layers.acting_nodes().contains(&node)
                            && layers.pairs(node).any(is_untried);
                        let said = json(&explain::inspect(&moment, node, english()));
                        assert_finite(&if hopes { said.replace('∞', "") } else { said }, &scenario);
                    }
                    let rows =
                        (0..depth).map(|layer| explain::layer_values(&moment, layer, english()));
                    let said = json(&(
                        rows.collect::<Vec<_>>(),
                        explain::warnings(&moment, true, english()),
                        staged(&timeline, moment.agent, SceneOptions::default(), sentence),
                        (moment.episode > 0)
                            .then(|| explain::phases::narrate_phase(&moment, english())),
                        staged(&timeline, moment.agent, SceneOptions::default(), |scene| {
                            explain::as_text(scene, true)
                        }),
                    ));
                    assert_finite(&said, &scenario);
                }
                timeline.seek(timeline.position().shifted(1, depth, 200), &mut || true);
            }
        }
    }
}

#[test]
fn a_simulation_is_told_when_its_models_differ_mostly_in_their_rewards() {
    let is_noted = |models| {
        protomdp_advice::report::rewards_note(coins(models).world.downcast().unwrap()).is_some()
    };
    assert!(is_noted(&[(0.5, 1.0), (0.51, 9.0)]) && !is_noted(&[(0.5, 1.0), (0.9, 1.0)]));
}

#[test]
fn stepping_inside_plans_by_no_pick_but_those_that_it_has_named() {
    for agent in [AgentKind::SafePs, AgentKind::NrpoNpc] {
        for walk in [0, 3, 400] {
            let mut timeline = timeline_at(&everyone(preset("prize-and-pit")), walk);
            let (mut named, mut used, mut agreed) = (String::new(), Vec::new(), 0);
            for phase in 0..Phase::count(timeline.instance().layers().depth()) {
                timeline.seek(Position { episode: walk + 1, phase, stride: 1.0 }, &mut || true);
                let moment = timeline.moment(agent);
                let said = explain::phases::narrate_phase(&moment, english());
                if moment.phase == Phase::Judge {
                    named = explain::narrate::picks(&moment, english());
                }
                used.extend(said.split_once("as if ").map(|(_, rest)| rest[..1].to_string()));
                agreed += usize::from(said.contains("all theories agree"));
            }
            assert!(
                agreed > 0 && used.iter().all(|pick| named.contains(pick)),
                "{named}: {used:?}"
            );
        }
    }
}

#[test]
fn only_a_learner_without_prototypes_is_captioned_by_its_tries() {
    let mut timeline = timeline_at(&everyone(json!({})), 1);
    // Before the first pick.
    timeline.seek(Position { episode: 1, phase: 0, stride: 1.0 }, &mut || true);
    let by_tries = timeline
        .moments()
        .filter(|moment| explain::belief(moment, 0, english())[0].contains("tried"));
    assert!(by_tries.map(|moment| moment.agent).eq([AgentKind::Ucbvi]));
}
