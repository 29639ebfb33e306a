use crate::support::*;
use protomdp::agents::AgentId;
use protomdp::explain::{Cue, Flashback, Scene};
use protomdp::views::{self, Overlay, Patch, Picture, Shape, Target};
use serde_json::{Value, json};

/// A picture on the narrowest phone, on a usual one, and at 1280×720.
const SIZES: [[f32; 2]; 3] = [[296.0, 300.0], [336.0, 300.0], [396.0, 352.0]];
/// The three pictures in a column of 760 px.
const IN_A_COLUMN: [[f32; 2]; 3] = [[303.0, 244.0], [404.0, 244.0], [728.0, 114.0]];
type View = fn(&Scene, Overlay, [f32; 2]) -> Picture;
const VIEWS: [View; 3] = [views::world, views::board, views::race];

#[track_caller]
pub fn assert_legible(picture: &Picture, context: &str) {
    let boxes: Vec<_> = picture.text_boxes().filter(|(text, ..)| !text.is_empty()).collect();
    for (index, (text, from, to)) in boxes.iter().enumerate() {
        let is_inside =
            (0..2).all(|axis| from[axis] >= -1.0 && to[axis] <= picture.size[axis] + 1.0);
        assert!(is_inside, "{text:?} leaves the picture: {context}");
        for (other, its_from, its_to) in &boxes[..index] {
            let overlaps = (0..2)
                .all(|axis| from[axis] + 1.0 < its_to[axis] && its_from[axis] + 1.0 < to[axis]);
            assert!(!overlaps, "{text:?} overlaps {other:?}: {context}");
        }
    }
    for shape in &picture.shapes {
        let points = match shape {
            Shape::Path(points, _) => points,
            Shape::Circle(at, ..) | Shape::Text(at, ..) => std::slice::from_ref(at),
        };
        assert!(
            !matches!(shape, Shape::Text(.., font) if font.size < 13.0),
            "{shape:?}: {context}"
        );
        assert!(points.iter().flatten().all(|x| x.is_finite()), "{shape:?}: {context}");
    }
}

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
        ["four-theories", "fixed-gap-4", "fixed-gap-10", "random-4", "random-10"].map(preset);
    let large = [wide, with(long_table(), json!({"episodes": 200}))];
    for (number, json) in
        usual.into_iter().chain(large).map(everyone).chain(odd_scenarios()).enumerate()
    {
        for episode in [0, 1, 132, 150, 3000] {
            let timeline = timeline_at(&json, read(&json).settings().episodes.min(episode));
            for agent in timeline.moments().map(|moment| moment.agent) {
                let mut kept = Flashback::default();
                let scene = Scene::new(&timeline, agent, Cue::default(), &mut kept);
                let plain = Overlay::default();
                let all =
                    Overlay { reveal: true, values: true, regret: true, pointed: Some(0), ..plain };
                let others = Overlay { occupancy: true, overlaid: true, ..plain };
                for overlay in [plain, all, others, Overlay { linear: true, ..plain }] {
                    for (panel, view) in VIEWS.iter().enumerate() {
                        // The page gives one chart more height than a row of lanes.
                        let is_chart = panel == 2 && (overlay.regret || overlay.overlaid);
                        let column = if is_chart { [728.0, 200.0] } else { IN_A_COLUMN[panel] };
                        for size in SIZES.into_iter().chain([column]) {
                            let context = format!(
                                "scenario {number}, {agent:?}, episode {episode}, panel {panel}, {size:?}, {overlay:?}"
                            );
                            assert_legible(&view(&scene, overlay, size), &context);
                        }
                    }
                }
            }
        }
    }
}

/// The opening example's three pictures at the end of an episode.
fn opening_at(episode: u32, cue: Cue) -> [Picture; 3] {
    let (timeline, mut kept) =
        (timeline_at(&preset("four-theories"), episode), Flashback::default());
    let scene = Scene::new(&timeline, AgentId::RpoAas, cue, &mut kept);
    VIEWS.map(|view| view(&scene, Overlay::default(), SIZES[2]))
}

fn targets_of(picture: &Picture, wanted: &str) -> Vec<Option<Target>> {
    let boxes = picture.text_boxes().filter(|(text, ..)| *text == wanted);
    boxes.map(|(_, from, to)| picture.target([0, 1].map(|i| (from[i] + to[i]) / 2.0))).collect()
}

#[test]
fn a_drop_shows_its_counts_and_the_arrows_that_it_turned() {
    let trace = lines(&with(preset("four-theories"), json!({"agents": ["rpo-aas"]})));
    assert_ne!(trace[308]["policy"][3]["11"], trace[309]["policy"][3]["11"]);
    let instance = read(&preset("four-theories")).instance(0);
    let node = instance.layers().nodes(3).find(|&node| instance.layers().state(node) == 11);
    for episode in [309, 310] {
        let [grid, ..] = opening_at(episode, Cue::default());
        assert_eq!(targets_of(&grid, "turned"), [node.map(Target::Node)]);
    }
    let [_, board, _] = opening_at(309, Cue::default());
    assert_eq!(targets_of(&board, "128 of 161"), [Some(Target::Layer(3))]);
    let [before_the_turn, ..] = opening_at(309, Cue { beat: Some(0.3), opening: false });
    assert_eq!(targets_of(&before_the_turn, "turned"), []);
}

#[test]
fn the_rivals_come_last_in_the_opening() {
    let opening = Cue { beat: None, opening: true };
    assert!(targets_of(&opening_at(10, opening)[2], "1.19").is_empty());
    assert_eq!(targets_of(&opening_at(10, Cue::default())[2], "1.19").len(), 2);
    assert_eq!(opening_at(68, opening)[2], opening_at(68, Cue::default())[2]);
}

#[test]
fn whatever_changes_lies_in_a_patch() {
    for (earlier, later) in [(0, 1), (1, 2), (67, 68), (131, 132), (500, 501), (5, 3000)] {
        let (olds, news) = (opening_at(earlier, Cue::default()), opening_at(later, Cue::default()));
        for (old, new) in olds.iter().zip(&news) {
            assert_eq!(views::changes(new, new), []);
            let patches = views::changes(old, new);
            // Outside the patches, every point has the same shapes over it, in the same order.
            for point in (0..40 * 36).map(|n| [(n % 40 * 10) as f32, (n / 40 * 10) as f32]) {
                let here = Patch(point, point);
                let stack = |picture: &Picture| -> Vec<Shape> {
                    picture
                        .shapes
                        .iter()
                        .filter(|s| Patch::around(s).touches(&here))
                        .cloned()
                        .collect()
                };
                assert!(
                    patches.iter().any(|patch| patch.touches(&here)) || stack(old) == stack(new)
                );
            }
        }
    }
}

#[test]
fn a_long_curve_is_thinned_to_pixels_but_keeps_its_extremes() {
    let timeline = timeline_at(&json!({"episodes": 300_000, "agents": ["ucbvi"]}), 300_000);
    let picture = views::curves(&timeline, AgentId::Ucbvi, Overlay::default(), "", SIZES[2]);
    let paths = picture
        .shapes
        .iter()
        .filter_map(|shape| if let Shape::Path(points, _) = shape { Some(points) } else { None });
    let curve = paths.max_by_key(|points| points.len()).unwrap();
    assert!(curve.len() < 4 * 396);

    let height = |name: &str| {
        picture
            .text_boxes()
            .find(|(text, ..)| *text == name)
            .map(|(_, a, b)| (a[1] + b[1]) / 2.0)
            .unwrap()
    };
    let lowest = curve.iter().map(|point| point[1]).fold(0.0, f32::max);
    let drawn = 3.0 + f64::from((height("3") - lowest) / (height("3") - height("4")));
    let (history, mut least) = (timeline.moment(AgentId::Ucbvi).history, f64::INFINITY);
    (1..=300_000).for_each(|episode| least = least.min(history.at(episode).expected));
    assert_near(drawn, least, 0.01);
}

#[test]
fn svg_keeps_a_users_text_as_text() {
    let json = table(&format!("{HEADER}\n<b>&,0,<b>&,</metadata><script>,1,1"), 2);
    let timeline = timeline_at(&json, 1);
    let mut kept = Flashback::default();
    let scene = Scene::new(&timeline, AgentId::RpoAas, Cue::default(), &mut kept);
    let picture = views::world(&scene, Overlay::default(), views::FIGURE_SIZE);
    let svg = views::svg(&picture, &read(&json).to_json());
    assert!(
        svg.contains("&lt;b&gt;&amp;\n</text>") && !svg.contains("<b>") && !svg.contains("<script"),
        "{svg}"
    );
}
