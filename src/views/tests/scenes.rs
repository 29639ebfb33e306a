use crate::explain::{self, Cue, Scene, Script};
use crate::lab::{Phase, Timeline};
use crate::testing::*;
use crate::views::{self, Overlay, Picture, Point, Rect, Shape, Size, Target, point};

/// The three pictures on the narrowest phone, on a usual one, in columns of 600 and 760 px, and at
/// 1280×720, each with a scoreboard of six.
const SIZES: [[Size; 3]; 5] = [
    [Size::new(296.0, 280.0), Size::new(296.0, 280.0), Size::new(296.0, 129.0)],
    [Size::new(366.0, 354.0), Size::new(366.0, 354.0), Size::new(366.0, 203.0)],
    [Size::new(250.0, 268.0), Size::new(305.0, 268.0), Size::new(270.0, 184.0)],
    [Size::new(318.0, 268.0), Size::new(389.0, 268.0), Size::new(377.0, 184.0)],
    WIDE,
];

/// 100 models of a chain of 20 states, over 50 layers.
fn long_table() -> Value {
    let rows = (0..100 * 20).map(|n| {
        let (k, state, p) = (n / 20, n % 20, f64::from(n / 20) / 100.0);
        let next = (state + 1) % 20;
        format!(
            "{state},0,{next},{k},{p},{state}\n{state},0,{state},{k},{},0\n{state},1,0,{k},1,3\n",
            1.0 - p
        )
    });
    table(&format!("{HEADER}\n{}", rows.collect::<String>()), 50)
}

#[test]
fn no_text_overlaps_or_leaves_its_picture() {
    let wide = json!({"world": {"width": 32, "height": 32, "prototypes": {"kind": "random", "count": 256}}, "episodes": 5});
    let usual =
        ["prize-and-pit", "four-theories", "fixed-gap-4", "fixed-gap-10", "random-4", "random-10"]
            .map(preset);
    let large = [wide, with(long_table(), json!({"episodes": 200}))];
    for (number, json) in
        usual.into_iter().chain(large).map(everyone).chain(odd_scenarios()).enumerate()
    {
        for episode in [0, 1, 132, 175, 219, 3000] {
            let timeline = timeline_at(&json, read(&json).settings().episodes.min(episode));
            for agent in timeline.moments().map(|moment| moment.agent) {
                let (script, plain) = (Script::new(&timeline, agent), Overlay::default());
                let all =
                    Overlay { reveal: true, values: true, regret: true, pointed: Some(0), ..plain };
                let others = Overlay { occupancy: true, overlaid: true, ..plain };
                let overlays = [plain, all, others, Overlay { linear: true, ..plain }];
                let middle = timeline.instance().layers().depth() / 2;
                for (overlay, row) in overlays.into_iter().zip([None, None, Some(0), Some(middle)])
                {
                    let scene = Scene::new(&timeline, &script, Cue { row, ..Cue::default() });
                    for (view, size) in
                        SIZES.into_iter().flat_map(|sizes| VIEWS.into_iter().zip(sizes))
                    {
                        let context = format!(
                            "scenario {number}, {agent:?}, episode {episode}, {size:?}, {overlay:?}"
                        );
                        assert_legible(&view(&scene, overlay, size), &context);
                    }
                }
            }
        }
    }
}

/// The opening example's, at the end of an episode.
fn opening_at(episode: u32, cue: Cue) -> [Picture; 3] {
    staged(&timeline_at(&preset("prize-and-pit"), episode), AgentKind::RpoAas, cue, pictures)
}

fn targets_of(picture: &Picture, wanted: &str) -> Vec<Option<Target>> {
    let boxes = picture.text_boxes().filter(|(text, ..)| *text == wanted);
    boxes.map(|(_, room)| picture.target(point(room.left + 1.0, room.centre().y))).collect()
}

/// The filled outlines of seven corners, which are arrows, less the sample under the tiles.
fn arrows(picture: &Picture) -> usize {
    let is_arrow = |shape: &&Shape| matches!(shape, Shape::Path(points, pen) if points.len() == 7 && pen.width == 0.0);
    picture.shapes.iter().filter(is_arrow).count() - targets_of(picture, "plan").len()
}

#[test]
fn a_drop_shows_its_test_and_the_arrow_that_it_turned() {
    let [grid, board, _] = opening_at(219, Cue::default());
    assert_eq!(targets_of(&grid, "new"), [Some(Target::Node(0))]);
    assert_eq!(targets_of(&grid, "tested"), [Some(Target::Node(1))]);
    assert_eq!(targets_of(&board, "“up” worked 92% of 156 tries"), [Some(Target::Layer(1))]);
    let [before_the_turn, ..] = opening_at(219, Cue { beat: Some(0.3), ..Cue::default() });
    assert_eq!(targets_of(&before_the_turn, "new"), []);
}

#[test]
fn a_broken_promise_is_drawn_at_its_height_and_named() {
    let outside = json!({"truth": {"kind": "outside", "success": [0.5, 0.5]}});
    let json = with(explicit(&[[0.9, 0.8], [0.2, 0.3]]), outside);
    let heights = |episode, names: [&str; 2]| {
        let timeline = timeline_at(&json, episode);
        let [.., chart] = staged(&timeline, AgentKind::RpoAas, Cue::default(), pictures);
        names.map(|name| chart.text_boxes().find(|own| own.0 == name).map(|own| own.1.top))
    };
    // It promises 6.68 from this walk on.
    let [broken, six] = heights(957, ["promise broken", "6"]);
    assert!(broken.unwrap() < six.unwrap());
    assert_eq!(heights(50, ["promise broken"; 2]), [None; 2]);
}

#[test]
fn the_board_has_a_disc_for_each_survivor_and_none_touch() {
    for name in ["prize-and-pit", "fixed-gap-10", "random-10"] {
        let (trace, timeline) = (lines(&preset(name)), timeline_at(&preset(name), 700));
        for sizes in SIZES {
            let draw = |scene: &Scene| views::board(scene, Overlay::default(), sizes[1]);
            let board = staged(&timeline, AgentKind::RpoAas, Cue::default(), draw);
            let circles = board.shapes.iter().filter_map(|shape| match shape {
                Shape::Circle(at, radius, _) => Some((*at, *radius)),
                _ => None,
            });
            let discs: Vec<_> = circles.collect();
            let survivors = trace[700]["candidates"].as_array().unwrap();
            for (layer, left) in survivors.iter().enumerate().take(5) {
                let in_row =
                    discs.iter().filter(|(at, _)| board.target(*at) == Some(Target::Layer(layer)));
                assert_eq!(in_row.count(), left.as_array().unwrap().len());
            }
            for (index, (at, radius)) in discs.iter().enumerate() {
                let is_clear = |(its, other): &(Point, f32)| {
                    (at.x - its.x).hypot(at.y - its.y) > radius + other
                };
                assert!(discs[..index].iter().all(is_clear), "{name}, {sizes:?}");
            }
        }
    }
}

#[test]
fn arrows_stand_only_where_the_aim_matters_and_stay_after_stepping_inside() {
    // Five tiles have a choice and a coin or the pit ahead of them.
    assert_eq!(arrows(&opening_at(50, Cue::default())[0]), 5);
    let mut timeline = timeline_at(&preset("prize-and-pit"), 50);
    timeline.seek(timeline.position().shifted(1, 7, 3000), &mut || true);
    for (is_inside, wanted) in [(true, 0), (false, 5)] {
        let [grid, ..] =
            staged(&timeline, AgentKind::RpoAas, Cue { is_inside, ..Cue::default() }, pictures);
        assert_eq!(arrows(&grid), wanted);
    }
}

#[test]
fn whatever_changes_lies_in_a_patch() {
    for (earlier, later) in [(0, 1), (1, 2), (99, 100), (218, 219), (500, 501), (5, 3000)] {
        let (olds, news) = (opening_at(earlier, Cue::default()), opening_at(later, Cue::default()));
        for (old, new) in olds.iter().zip(&news) {
            assert_eq!(views::changes(new, new), []);
            let patches = views::changes(old, new);
            // Outside the patches, every point has the same shapes over it, in the same order.
            for at in (0..43 * 42).map(|n| point((n % 43 * 10) as f32, (n / 43 * 10) as f32)) {
                let here = Rect::between(at, at);
                let stack = |picture: &Picture| -> Vec<Shape> {
                    picture.shapes.iter().filter(|s| s.bounds().touches(here)).cloned().collect()
                };
                assert!(
                    patches.iter().any(|patch| patch.touches(here)) || stack(old) == stack(new)
                );
            }
        }
    }
}

#[test]
fn a_long_curve_is_thinned_to_pixels_but_keeps_its_extremes() {
    let timeline = timeline_at(&json!({"episodes": 300_000, "agents": ["ucbvi"]}), 300_000);
    let [.., picture] = staged(&timeline, AgentKind::Ucbvi, Cue::default(), pictures);
    let paths = picture.shapes.iter().filter_map(|shape| match shape {
        Shape::Path(points, pen) if pen.width == 3.0 => Some(points),
        _ => None,
    });
    let curve: Vec<_> = paths.flatten().collect();
    assert!(curve.len() < 4 * 430);

    let height = |name: &str| {
        picture
            .text_boxes()
            .find(|(text, ..)| *text == name)
            .map(|(_, room)| room.centre().y)
            .unwrap()
    };
    let lowest = curve.iter().map(|at| at.y).fold(0.0, f32::max);
    let drawn = 2.0 + 2.0 * f64::from((height("2") - lowest) / (height("2") - height("4")));
    let (history, mut least) = (timeline.moment(AgentKind::Ucbvi).history, f64::INFINITY);
    (1..=300_000).for_each(|episode| least = least.min(history.at(episode).expected));
    // Dashes lie on whole pixels.
    assert_near(drawn, least, f64::from(1.0 / (height("2") - height("4"))));
}

#[test]
fn svg_keeps_a_users_text_as_text() {
    let json = table(&format!("{HEADER}\n<b>&,0,<b>&,</metadata><script>,1,1"), 2);
    let timeline = timeline_at(&json, 1);
    let [picture, ..] = staged(&timeline, AgentKind::RpoAas, Cue::default(), pictures);
    let svg = views::svg(&picture, &read(&json).to_json());
    assert!(
        svg.contains("&lt;b&gt;&amp;\n</text>") && !svg.contains("<b>") && !svg.contains("<script"),
        "{svg}"
    );
}

fn everything(timeline: &Timeline) -> impl PartialEq + std::fmt::Debug + use<> {
    let (overlay, size) = (Overlay { values: true, ..Overlay::default() }, Size::new(380.0, 350.0));
    let shown = timeline.moments().map(|moment| {
        let script = Script::new(timeline, moment.agent);
        let scene = Scene::new(timeline, &script, Cue { is_inside: true, ..Cue::default() });
        let pictures =
            [views::world, views::board, views::race].map(|view| view(&scene, overlay, size));
        let pictures = (pictures, explain::narrate(&scene));
        (pictures, explain::inspect(&moment, 1))
    });
    shown.collect::<Vec<_>>()
}

#[test]
fn stepping_back_through_the_phases_retraces_stepping_forward() {
    let mut timeline = timeline_at(&everyone(json!({})), 68);
    let mut seen = Vec::new();
    for _ in 0..3 * Phase::count(7) {
        seen.push(everything(&timeline));
        timeline.seek(timeline.position().shifted(1, 7, 3000), &mut || true);
    }
    assert_eq!(timeline.finished(), 71);
    for earlier in seen.into_iter().rev() {
        assert_ne!(everything(&timeline), earlier);
        timeline.seek(timeline.position().shifted(-1, 7, 3000), &mut || true);
        assert_eq!(everything(&timeline), earlier);
    }
}
