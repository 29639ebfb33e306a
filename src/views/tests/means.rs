//! The pictures when the chart is of means over runs.

use super::SIZES;
use crate::explain::Panel;
use crate::testing::*;
use crate::views::{self, Ink, Overlay, Picture, Shape, Target};

#[test]
fn each_curve_is_drawn_through_its_means_and_keeps_their_extremes() {
    let json = with(preset("random-4"), json!({"runs": 8}));
    let means = means_of(&json);
    let [.., chart] =
        averaged(&timeline_at(&json, 3000), Some(&means), (PICTURES, english()), pictures);
    let line = |agent| {
        let own = chart.shapes.iter().filter_map(|shape| match shape {
            Shape::Path(points, pen) if pen.ink == Ink::Learner(agent) => Some(points),
            _ => None,
        });
        own.max_by_key(|points| points.len()).unwrap()
    };
    // One learner's first and last means fix the scale, which must then fit all the others.
    let (ucbvi, rewards) = (line(AgentKind::Ucbvi), means.curves[3].rewards());
    let slope = f64::from(ucbvi[ucbvi.len() - 1].y - ucbvi[0].y) / (rewards[2999] - rewards[0]);
    let value = |y: f32| rewards[0] + f64::from(y - ucbvi[0].y) / slope;
    for curves in &means.curves {
        let drawn = Vec::from_iter(line(curves.agent).iter().map(|at| value(at.y)));
        let is_among = |x: f64, all: &[f64]| all.iter().any(|own| (own - x).abs() < 1e-4);
        assert!(drawn.iter().all(|&x| is_among(x, curves.rewards())), "{:?}", curves.agent);
        let (least, greatest) = protomdp_core::mdp::extremes(curves.rewards().iter().copied());
        assert!(is_among(least, &drawn) && is_among(greatest, &drawn), "{:?}", curves.agent);
    }
}

#[test]
fn a_mean_is_faint_only_where_it_would_hide_the_others() {
    for (name, wanted) in [("shortcut", vec![Ink::Learner(AgentKind::Ucbvi)]), ("random-4", vec![])]
    {
        let json = preset(name);
        let means = means_of(&with(json.clone(), json!({"runs": 100})));
        let [.., chart] =
            averaged(&timeline_at(&json, 3000), Some(&means), (PICTURES, english()), pictures);
        let faint = chart.shapes.iter().filter_map(|shape| match shape {
            // The lines that lead to the labels are faint too, but short.
            Shape::Path(points, pen) if points.len() > 10 && pen.alpha < 1.0 => Some(pen.ink),
            _ => None,
        });
        assert_eq!(Vec::from_iter(faint), wanted, "{name}");
    }
}

#[test]
fn the_chart_says_how_many_runs_it_has_and_the_other_pictures_that_they_show_one() {
    let timeline = timeline_at(&preset("fixed-gap-4"), 100);
    let so_far = means_of(&with(preset("fixed-gap-4"), json!({"runs": 7})));
    let texts =
        |means| averaged(&timeline, means, (PICTURES, english()), pictures).map(|it| writing(&it));
    let [grid, board, chart] = texts(Some(&so_far));
    assert!([grid, board].iter().all(|own| own.contains(&"one of the 100 runs".into())));
    assert_eq!(chart[0], "expected coins of each walk, mean of 7 runs");
    let [.., waiting] = texts(None);
    assert_eq!(waiting[0], "no runs averaged yet");
    assert!(!waiting.contains(&"Cautious".into()), "one run's curves must not pass for means");
}

#[test]
fn the_axis_keeps_still_and_a_coin_is_picked_where_it_is_drawn() {
    let json = with(preset("fixed-gap-4"), json!({"runs": 7}));
    let means = means_of(&json);
    let at = |episode| {
        averaged(&timeline_at(&json, episode), Some(&means), (PICTURES, english()), pictures)
    };
    let ticks = |chart: &Picture| {
        Vec::from_iter(
            chart
                .text_boxes()
                .filter(|(text, room)| room.right < 40.0 && text.parse::<f64>().is_ok())
                .map(|(_, room)| room.top),
        )
    };
    let ([grid, _, early], [.., late]) = (at(1), at(3000));
    assert!(ticks(&early).len() > 2 && ticks(&early) == ticks(&late));
    let (_, coin) = grid.text_boxes().find(|(text, _)| *text == "+5").unwrap();
    let mut spots = grid.spots.iter().filter(|(_, target)| matches!(target, Target::Coin(_)));
    assert!(spots.any(|&(spot, _)| spot.union(coin) == spot));
}

#[test]
fn every_language_fits() {
    let usual = ["prize-and-pit", "fixed-gap-4", "random-10"].map(preset);
    let words = all_words();
    for (number, json) in usual.into_iter().chain(odd_scenarios()).enumerate() {
        let json = with(json, json!({"runs": 1 + number % 3}));
        let means = means_of(&json);
        for episode in [0, 70, 3000] {
            let timeline = timeline_at(&json, read(&json).settings().episodes.min(episode));
            for (tag, words) in &words[..if number < 3 { words.len() } else { 1 }] {
                averaged(&timeline, Some(&means), (PICTURES, *words), |scene| {
                    for (panel, size) in
                        SIZES.into_iter().flat_map(|own| Panel::ALL.into_iter().zip(own))
                    {
                        let context =
                            format!("{tag}, scenario {number}, {episode}, {panel:?}, {size:?}");
                        assert_legible(
                            &views::panel(panel, scene, Overlay::default(), size),
                            &context,
                        );
                    }
                });
            }
        }
    }
}
