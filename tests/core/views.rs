use crate::support::*;
use protomdp::agents::AgentId;
use protomdp::views::{self, Measure, Overlay, Picture, Shape, Target};
use serde_json::{Value, json};

/// A panel on a phone, beside the editor, and at 1280×720.
const SIZES: [[f32; 2]; 3] = [[282.0, 330.0], [268.0, 350.0], [382.0, 370.0]];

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
    let usual = ["fixed-gap-4", "fixed-gap-10", "random-4", "random-10"].map(preset);
    let large = [wide, with(long_table(), json!({"episodes": 200}))];
    for (number, json) in
        usual.into_iter().chain(large).map(everyone).chain(odd_scenarios()).enumerate()
    {
        for episode in [0, 1, 150, 3000] {
            let timeline = timeline_at(&json, read(&json).settings().episodes.min(episode));
            for (moment, size) in
                timeline.moments().flat_map(|moment| SIZES.map(|size| (moment, size)))
            {
                let context =
                    format!("scenario {number}, {:?}, episode {episode}, {size:?}", moment.agent);
                for is_on in [false, true] {
                    let overlay =
                        Overlay { reveal: is_on, occupancy: is_on, values: is_on, selected: None };
                    assert_legible(&views::world(&moment, overlay, size), &context);
                    assert_legible(&views::board(&moment, overlay, size), &context);
                    let measure = if is_on { Measure::Regret } else { Measure::Reward };
                    assert_legible(
                        &views::curves(&timeline, moment.agent, measure, size),
                        &context,
                    );
                }
            }
        }
    }
}

#[test]
fn the_board_marks_each_drop_with_its_episode() {
    let timeline = timeline_at(&json!({}), 500);
    let moment = timeline.moment(AgentId::RpoAas);
    let picture = views::board(&moment, Overlay::default(), SIZES[2]);
    let drops = moment.candidates().unwrap().eliminations();
    assert!(drops.len() > 3);
    for drop in drops {
        let (_, at, _) =
            picture.text_boxes().find(|(text, ..)| *text == drop.episode.to_string()).unwrap();
        assert_eq!(picture.target(at), Some(Target::Layer(drop.layer as usize)));
    }
}

#[test]
fn a_long_curve_is_thinned_to_pixels_but_keeps_its_extremes() {
    let timeline = timeline_at(&json!({"episodes": 300_000, "agents": ["ucbvi"]}), 300_000);
    let picture = views::curves(&timeline, AgentId::Ucbvi, Measure::Reward, SIZES[2]);
    let paths = picture
        .shapes
        .iter()
        .filter_map(|shape| if let Shape::Path(points, _) = shape { Some(points) } else { None });
    let curve = paths.max_by_key(|points| points.len()).unwrap();
    assert!(curve.len() < 4 * 382);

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
    let picture =
        views::world(&timeline.moment(AgentId::RpoAas), Overlay::default(), views::FIGURE_SIZE);
    let svg = views::svg(&picture, &read(&json).to_json());
    assert!(
        svg.contains("&lt;b&gt;&amp;\n</text>") && !svg.contains("<b>") && !svg.contains("<script"),
        "{svg}"
    );
}
