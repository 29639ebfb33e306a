//! The picture of a map, against the run that it shows.

use crate::explain::{Scene, SceneOptions, Script};
use crate::lab::Position;
use crate::scenario::{EXAMPLES, MAPS, PRESETS};
use crate::testing::*;
use crate::views::{self, Ink, Overlay, Picture, Rect, Shape, Target, point};

fn at(json: &Value, episode: u32) -> [Picture; 3] {
    staged(&timeline_at(json, episode), AgentKind::RpoAas, SceneOptions::default(), pictures)
}

/// The states whose tiles a solid route crosses, in ascending order.
fn crossed(json: &Value, episode: u32) -> Vec<usize> {
    let ([picture, ..], instance) = (at(json, episode), read(json).instance(0));
    let is_on_route = |tile: Rect| {
        picture.shapes.iter().any(|shape| {
            matches!(shape, Shape::Path(points, pen) if pen.ink == Ink::Learner(AgentKind::RpoAas) && pen.width > 6.0 && tile.inset(9.0).is_crossed_by(points))
        })
    };
    let states = picture.spots.iter().filter_map(|&(tile, target)| match target {
        Target::Node(node) if is_on_route(tile) => Some(instance.layers().state(node)),
        _ => None,
    });
    states.collect()
}

#[test]
fn the_route_is_the_way_that_the_walker_goes_on_firm_ice() {
    assert_eq!(crossed(&preset("shortcut"), 1), [4, 7, 8, 9, 10, 11]);
    assert_eq!(crossed(&preset("shortcut"), 700), [4, 5, 6, 7]);
    // Where aims mostly fail, or the plan aims at a wall, a route would mislead.
    assert_eq!([crossed(&preset("frozen-lake"), 1), crossed(&preset("cliff"), 1)], [[0; 0]; 2]);
}

#[test]
fn the_slip_that_is_feared_falls_with_the_theories() {
    let feared = |episode| {
        let texts = writing(&at(&preset("shortcut"), episode)[0]);
        texts.into_iter().find(|text| text.starts_with("slip:"))
    };
    assert_eq!(
        [1, 639].map(feared),
        ["slip: up to 25%", "slip: up to 10%"].map(|it| Some(it.into()))
    );
}

#[test]
fn the_totals_of_the_walks_that_are_drawn_average_to_the_plans_worth() {
    // Beside the start, a bump and a fall lead to the same tile, and cost 1 and 21.
    let fields = json!({"success": [0.4], "rewards": {"C": -21, "G": 3}, "step": -1, "horizon": 6, "discount": 0.5});
    let json = with(map("CSC .CG", fields), json!({"agents": ["rpo-aas"], "episodes": 4001}));
    let mut timeline = timeline_at(&json, 0);
    let script = Script::new(&timeline, AgentKind::RpoAas);
    let totals = Vec::from_iter((1..=4000).map(|episode| {
        timeline.seek(Position::end_of(episode, 6), &mut || true);
        let scene = Scene::new(&timeline, &script, english(), SceneOptions::default());
        let texts =
            writing(&views::world(&scene, Overlay::default(), views::Size::new(900.0, 400.0)));
        let total = texts.iter().find_map(|text| text.strip_prefix("this walk: ")).unwrap();
        total.replace('−', "-").replace(',', "").parse::<f64>().unwrap()
    }));
    let (mean, error) = mean_and_error(&totals);
    assert_near(mean, optimal(&json), 3.0 * error);
}

#[test]
fn a_board_of_a_hundred_moves_shows_every_drop() {
    let mut json = with(preset("frozen-lake"), json!({"agents": ["rpo-aas"], "radius_scale": 0.4}));
    json["world"]["horizon"] = json!(100);
    let timeline = timeline_at(&json, 3000);
    let (moment, [_, board, _]) = (timeline.moment(AgentKind::RpoAas), at(&json, 3000));
    let place = |wanted| board.spots.iter().find(|spot| spot.1 == wanted).unwrap().0.centre();
    let mut dropped = 0;
    for (layer, k) in (0..100).flat_map(|layer| (0..3).map(move |k| (layer, k))) {
        let cell = point(place(Target::Layer(layer)).x, place(Target::Theory(k)).y);
        let is_covered = board.shapes.iter().any(|shape| {
            matches!(shape, Shape::Path(points, pen) if points.len() == 5 && pen.ink == Ink::Learner(moment.agent) && Rect::between(points[0], points[2]).contains(cell))
        });
        assert_eq!(is_covered, moment.survives(layer, k), "move {layer}, theory {k}");
        dropped += usize::from(!is_covered);
    }
    assert!(dropped > 5, "{dropped}");
}

#[test]
fn the_arrow_keys_step_over_walls_and_stop_at_the_edge() {
    let instance = read(&preset("four-by-three")).instance(0);
    let (picture, layers) = (instance.world.picture(), instance.layers());
    let keys = [(-1, 0), (0, 1), (1, 0), (1, 0), (1, 0), (0, -1)];
    let walk = keys.into_iter().scan(0, |node, (right, up)| {
        *node = picture.neighbour(*node, right, up);
        Some(layers.state(*node))
    });
    assert_eq!(Vec::from_iter(walk), [8, 4, 6, 7, 7, 11]);
}

#[test]
fn no_two_presets_have_the_same_small_picture() {
    let all = EXAMPLES.into_iter().chain(MAPS).chain(PRESETS);
    let all =
        Vec::from_iter(all.map(|own| views::thumbnail(&own.scenario().instance(0), english())));
    for (index, picture) in all.iter().enumerate() {
        assert!(picture.shapes.len() > 10 && !all[..index].contains(picture), "{index}");
    }
}
