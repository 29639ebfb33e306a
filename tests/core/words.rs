//! What the page says, against the run that it says it of.

use crate::support::*;
use protomdp::agents::AgentId;
use protomdp::explain::{self, Cue, Flashback, Scene, words};
use protomdp::lab::trace::json;
use protomdp::lab::{Phase, Theory, Timeline};
use serde_json::{Value, json};

fn troubles(scenario: &Value, agent: AgentId, reveal: bool) -> String {
    json(&explain::troubles(&timeline_at(&everyone(scenario.clone()), 3000).moment(agent), reveal))
}

fn sentence(timeline: &Timeline, agent: AgentId) -> String {
    let mut kept = Flashback::default();
    let said = explain::narrate(&Scene::new(timeline, agent, Cue::default(), &mut kept));
    format!("{} {}", said.lead, said.rest)
}

#[test]
fn numbers_read_as_people_write_them() {
    let shown = [1234567.0, -0.5, 0.0123, 2.5e12, -1e-20, f64::INFINITY].map(words::number);
    assert_eq!(shown, ["1,234,567", "−0.50", "0.0123", "2.5e12", "0.00", "∞"]);
    assert_eq!([0.0, 0.001, 0.999, 1.0].map(words::percent), ["0%", "<1%", ">99%", "100%"]);
    assert_eq!(words::apart(0.9004, 0.8999), ("0.9004".into(), "0.8999".into()));
}

#[test]
fn a_drop_is_told_with_its_numbers() {
    let json = with(explicit(&[A, B]), json!({"agents": ["rpo-aas"]}));
    let trace = lines(&json);
    let episode = (1..).find(|&episode| trace[episode]["candidates"][0] == json!([0])).unwrap();
    let n = episode as f64 - 1.0;
    let ups = trace[1..episode].iter().filter(|line| line["path"][1] == 5).count() as f64;
    let [was, now] = [episode - 1, episode].map(|at| trace[at]["lower_bound"].as_f64().unwrap());
    let told = format!(
        "Walk {episode}: B is out for move 1. From the most-tried tile, “up” worked {ups} times in {n} ({:.0}%), too far from B’s 20%.",
        100.0 * ups / n
    );
    // It reads the same a few walks later, when the counts have moved on.
    for later in [0, 3] {
        let said = sentence(&timeline_at(&json, (episode + later) as u32), AgentId::RpoAas);
        assert!(said.starts_with(&told), "{said}");
        assert!(said.ends_with(&format!("the promise rises from {was:.2} to {now:.2}.")), "{said}");
    }
}

#[test]
fn the_ending_says_what_caution_bought_and_cost_in_this_run() {
    let opening = preset("four-theories");
    let trace = lines(&opening);
    let worths = |agent: &str| -> Vec<f64> {
        let own = trace.iter().filter(|line| line["agent"] == agent);
        own.map(|line| line["expected_reward"].as_f64().unwrap()).collect()
    };
    let mean = |agent| worths(agent).iter().sum::<f64>() / 3000.0;
    let least = |agent| worths(agent).into_iter().fold(f64::INFINITY, f64::min);
    let dips = worths("ucbvi").iter().filter(|&&worth| worth < 1.288).count();
    let said = sentence(&timeline_at(&opening, 3000), AgentId::RpoAas);
    for part in [
        "Caution bought safety, at a price. It promised 1.29".into(),
        format!("under {:.2};", least("rpo-aas")),
        format!("on {dips} walks, to {:.2}.", least("ucbvi")),
        format!("averaged {:.2} a walk, to Greedy’s {:.2}.", mean("rpo-aas"), mean("nrpo-npc")),
    ] {
        assert!(said.contains(&part), "{part}: {said}");
    }
    let ending = |changes: Value| {
        sentence(&timeline_at(&with(opening.clone(), changes), 3000), AgentId::RpoAas)
    };
    // Greedy starts by trusting A, so when that is true it never errs.
    let lucky = json!({"truth": {"kind": "prototype", "index": 0}, "agents": ["rpo-aas", "nrpo-npc"], "seed": 2});
    assert!(ending(lucky.clone()).contains("was not needed in this run"), "{}", ending(lucky));
    let sure = json!({"kind": "explicit", "success": [[1, 1]]});
    let wrong =
        json!({"world": {"prototypes": sure}, "truth": {"kind": "outside", "success": [0.5, 0.5]}});
    assert!(ending(wrong).starts_with("The promise broke."));
}

#[test]
fn trouble_is_told_when_it_happens_and_not_otherwise() {
    assert_eq!(troubles(&explicit(&[A, B]), AgentId::RpoAas, true), "[]");
    assert!(
        troubles(&explicit(&[[0.7, 0.95], [0.7, 0.35]]), AgentId::RpoAas, false)
            .contains("Stuck on moves 2")
    );
    assert!(
        troubles(&explicit(&[[0.6, 0.95], [0.6, 0.1]]), AgentId::SafePs, false)
            .contains("overruling")
    );
    let outside =
        with(explicit(&[A, B]), json!({"truth": {"kind": "outside", "success": [0.5, 0.5]}}));
    assert!(troubles(&outside, AgentId::RpoAas, false).contains("the promise is void"));
    assert!(
        troubles(&json!({"early_stop": 5}), AgentId::RpoAas, false)
            .contains("Learning stopped early")
    );
    let rash = json!({"radius_scale": 0.02});
    assert!(troubles(&rash, AgentId::RpoAas, true).contains("The truth, C, was ruled out"));
    assert!(!troubles(&rash, AgentId::RpoAas, false).contains("The truth"));
}

#[test]
fn the_inspector_shows_the_worst_case_that_decided() {
    let timeline = timeline_at(&explicit(&[A, B]), 1);
    let report = |node| json(&explain::inspect(&timeline.moment(AgentId::RpoAas), node));
    assert!(report(0).contains("“up” ties with “right” at 1.45"), "{}", report(0));
    let close = json(&explain::inspect(&timeline_at(&json!({}), 1).moment(AgentId::RpoAas), 0));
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
fn guarantees_say_when_they_are_empty() {
    let report = |scenario: &Value| {
        let timeline = timeline_at(scenario, 10);
        json(&explain::guarantees(&timeline, &Theory::new(timeline.instance()), 0.1))
    };
    assert!(
        report(&json!({})).contains("As written, Assumption 1 fails")
            && report(&json!({})).contains("The bound is vacuous")
    );
    assert!(report(&explicit(&[[0.7, 0.95], [0.7, 0.35]])).contains("No theorem applies"));
    assert!(report(&explicit(&[A])).contains("nothing to bound"));
}

#[test]
fn every_phase_of_every_odd_scenario_has_sound_words() {
    for scenario in odd_scenarios() {
        for start in [0, 198] {
            let mut timeline = timeline_at(&scenario, start);
            let (depth, theory) =
                (timeline.instance().layers().depth(), Theory::new(timeline.instance()));
            for _ in 0..=2 * Phase::count(depth) {
                let mut said = json(&explain::guarantees(&timeline, &theory, 0.1));
                for moment in timeline.moments() {
                    let nodes = (0..moment.layers().node_count())
                        .map(|node| explain::inspect(&moment, node));
                    let rows = (0..depth).map(|layer| explain::layer_values(&moment, layer));
                    said += &json(&(
                        nodes.collect::<Vec<_>>(),
                        rows.collect::<Vec<_>>(),
                        explain::troubles(&moment, true),
                    ));
                    said += &json(&(
                        sentence(&timeline, moment.agent),
                        explain::narrate_phase(&moment),
                        explain::as_text(&timeline, moment.agent, true),
                    ));
                }
                assert!(!said.contains("NaN") && !said.contains("inf "), "{scenario}: {said}");
                timeline.seek(timeline.position().shifted(1, depth, 200), &mut || true);
            }
        }
    }
}
