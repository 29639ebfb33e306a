//! The live chart.

use super::SIZES;
use crate::explain::{Measure, Scene, SceneOptions};
use crate::testing::*;
use crate::views::{self, Ink, Overlay, Picture, Point, Shape, Target};

const MEASURES: [Measure; 3] = [Measure::Average, Measure::Reward, Measure::Regret];

fn chart(json: &Value, episode: u32, measure: Measure) -> Picture {
    let timeline = timeline_at(json, episode);
    let [.., chart] = staged(
        &timeline,
        AgentKind::RpoAas,
        SceneOptions { measure, ..SceneOptions::default() },
        pictures,
    );
    chart
}

/// The strokes in a learner's colour, other than the hairlines that lead to labels.
fn strokes(chart: &Picture, agent: AgentKind) -> impl Iterator<Item = &Vec<Point>> {
    chart.shapes.iter().filter_map(move |shape| match shape {
        Shape::Path(points, pen) if pen.ink == Ink::Learner(agent) && pen.width > 1.0 => {
            Some(points)
        }
        _ => None,
    })
}

fn height_of(chart: &Picture, wanted: &str) -> Option<f32> {
    chart.text_boxes().find(|(text, _)| *text == wanted).map(|(_, room)| room.centre().y)
}

#[test]
fn every_learner_has_an_unbroken_line_and_a_name_that_cuts_none() {
    let worlds = ["prize-and-pit", "four-theories", "fixed-gap-10", "random-4"].map(preset);
    for (json, count) in worlds
        .into_iter()
        .chain([ditch()])
        .flat_map(|json| [2, 4, 6].map(|count| (json.clone(), count)))
    {
        let agents = &AgentKind::ALL[..count];
        for episode in [2, 30, 700, 3000] {
            let timeline = timeline_at(&with(json.clone(), json!({"agents": agents})), episode);
            for (measure, sizes) in
                MEASURES.into_iter().flat_map(|measure| SIZES.map(|sizes| (measure, sizes)))
            {
                let draw = |scene: &Scene| views::race(scene, Overlay::default(), sizes[2]);
                let chart = staged(
                    &timeline,
                    agents[0],
                    SceneOptions { measure, ..SceneOptions::default() },
                    draw,
                );
                let context = format!("{json}, {count}, {episode}, {measure:?}, {:?}", sizes[2]);
                let lines: Vec<_> =
                    agents.iter().flat_map(|&agent| strokes(&chart, agent)).collect();
                let (start, end) = protomdp_core::mdp::extremes(
                    lines.iter().flat_map(|line| line.iter().map(|at| f64::from(at.x))),
                );
                for &agent in agents {
                    let is_whole = |line: &Vec<Point>| {
                        [line[0].x, line[line.len() - 1].x].map(f64::from) == [start, end]
                    };
                    assert!(strokes(&chart, agent).any(is_whole), "{agent:?}: {context}");
                    let mut names =
                        chart.text_boxes().filter(|(text, _)| text.ends_with(agent.plain_name()));
                    assert!(
                        names
                            .any(|(_, room)| chart.target(room.centre())
                                == Some(Target::Learner(agent))),
                        "{agent:?}: {context}"
                    );
                }
                for (text, room) in chart.text_boxes() {
                    assert!(
                        !lines.iter().any(|line| room.is_crossed_by(line)),
                        "{text}: {context}"
                    );
                }
            }
        }
    }
}

#[test]
fn one_learners_disaster_leaves_most_of_the_height_to_the_rest() {
    // Only an aim into the ditch can reach it, and only From scratch tries that.
    let sure = json!({"prototypes": {"kind": "explicit", "success": [[1, 0.9], [1, 0.6]]}});
    let mut json = painted(4, 4, |x, y| match (x, y) {
        (1, 0) => -1000.0,
        (2, 1) => 5.0,
        _ => 0.0,
    });
    json["world"]["prototypes"] = sure["prototypes"].clone();
    let [all, rest] = [4, 3].map(|count| {
        chart(
            &with(json.clone(), json!({"agents": &AgentKind::PAPER[..count]})),
            300,
            Measure::Average,
        )
    });
    let span = |chart, agent| {
        let (top, bottom) =
            protomdp_core::mdp::extremes(strokes(chart, agent).flatten().map(|at| at.y.into()));
        bottom - top
    };
    // From Cautious's curve down to its promise.
    assert!(span(&all, AgentKind::RpoAas) > 0.7 * span(&rest, AgentKind::RpoAas));
    assert!(span(&rest, AgentKind::RpoAas) > 100.0 && span(&all, AgentKind::Ucbvi) > 10.0);
    assert_eq!([&all, &rest].map(|chart| height_of(chart, "squeezed").is_some()), [true, false]);
}

#[test]
fn learners_that_play_alike_each_keep_a_line_of_their_own() {
    let chart = chart(&explicit(&[A]), 100, Measure::Average);
    let heights =
        [0, 1, 2].map(|place| strokes(&chart, AgentKind::PAPER[place]).last().unwrap()[0].y);
    assert!(heights.windows(2).all(|two| (3.0..4.0).contains(&(two[1] - two[0]))), "{heights:?}");
}

#[test]
fn a_world_with_no_rewards_has_a_plain_axis() {
    for measure in MEASURES {
        let text = writing(&chart(&json!({"world": {"rewards": []}}), 100, measure));
        assert!(text.contains(&"1.0".into()) && !text.concat().contains('−'), "{text:?}");
    }
}

#[test]
fn a_long_curve_is_thinned_but_keeps_its_extremes() {
    let json = json!({"episodes": 300_000, "agents": ["ucbvi"]});
    let (timeline, chart) = (timeline_at(&json, 300_000), chart(&json, 300_000, Measure::Reward));
    let curve = strokes(&chart, AgentKind::Ucbvi).next().unwrap();
    assert!(curve.len() < 500);
    let [three, four] = ["3.0", "4.0"].map(|name| height_of(&chart, name).unwrap());
    let lowest = curve.iter().map(|at| at.y).fold(0.0, f32::max);
    let history = timeline.moment(AgentKind::Ucbvi).history;
    let least =
        (1..=300_000).map(|episode| history.at(episode).expected).fold(f64::INFINITY, f64::min);
    assert_near(3.0 + f64::from((three - lowest) / (three - four)), least, 1e-3);
}

#[test]
fn a_broken_promise_is_drawn_at_its_height_and_named() {
    let outside = json!({"truth": {"kind": "outside", "success": [0.5, 0.5]}});
    let json = with(explicit(&[A, B]), outside);
    // It promises 6.68 from this walk on.
    let broken = chart(&json, 957, Measure::Reward);
    assert!(height_of(&broken, "broken promise").unwrap() < height_of(&broken, "6").unwrap());
    assert_eq!(height_of(&chart(&json, 50, Measure::Reward), "broken promise"), None);
}
