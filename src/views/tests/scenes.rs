use super::SIZES;
use crate::explain::{self, Measure, Panel, Scene, SceneOptions, Script};
use crate::lab::{Phase, Timeline};
use crate::scenario::MAPS;
use crate::testing::*;
use crate::views::{self, Ink, Overlay, Picture, Point, Rect, Shape, Size, Target, point};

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

/// A wide map with every kind of tile, over 100 moves.
fn long_map() -> Value {
    let rows = format!("S{0}X #CHF{1} G{0}Y", ".".repeat(14), ".".repeat(12));
    let rewards = json!({"G": 1000, "H": -2.5, "C": -1e6, "F": 0.25, "X": -7});
    with(map(rows, json!({"horizon": 100, "rewards": rewards})), json!({"episodes": 140}))
}

#[test]
fn no_text_overlaps_or_leaves_its_picture() {
    let wide = json!({"world": {"width": 32, "height": 32, "prototypes": {"kind": "random", "count": 256}}, "episodes": 5});
    let usual =
        ["prize-and-pit", "four-theories", "fixed-gap-4", "fixed-gap-10", "random-4", "random-10"]
            .map(preset);
    let large = [wide, with(long_table(), json!({"episodes": 200})), ditch(), long_map()];
    let maps = MAPS.map(|own| preset(own.name));
    for (number, json) in
        usual.into_iter().chain(maps).chain(large).map(everyone).chain(odd_scenarios()).enumerate()
    {
        for episode in [0, 1, 132, 175, 219, 3000] {
            let timeline = timeline_at(&json, read(&json).settings().episodes.min(episode));
            for agent in timeline.moments().map(|moment| moment.agent) {
                let (script, plain) = (Script::new(&timeline, agent), Overlay::default());
                let all = Overlay { reveal: true, values: true, pointed: Some(0), ..plain };
                let others = Overlay { occupancy: true, best_case: true, ..plain };
                let middle = timeline.instance().layers().depth() / 2;
                for (overlay, layer, measure) in [
                    (plain, None, Measure::Average),
                    (all, None, Measure::Regret),
                    (others, Some(0), Measure::Average),
                    (Overlay { linear: true, ..plain }, Some(middle), Measure::Reward),
                ] {
                    let scene = Scene::new(
                        &timeline,
                        &script,
                        english(),
                        SceneOptions { layer, measure, ..SceneOptions::default() },
                    );
                    for (panel, size) in
                        SIZES.into_iter().flat_map(|sizes| Panel::ALL.into_iter().zip(sizes))
                    {
                        let context = format!(
                            "scenario {number}, {agent:?}, episode {episode}, {panel:?}, {size:?}, {overlay:?}"
                        );
                        if panel != Panel::Learners
                            || agent == timeline.moments().next().unwrap().agent && layer.is_none()
                        {
                            assert_legible(&views::panel(panel, &scene, overlay, size), &context);
                        }
                    }
                }
            }
        }
    }
}

#[test]
fn every_language_fits_every_picture_in_both_sets_of_terms() {
    let outside = json!({"truth": {"kind": "outside", "success": [0.5, 0.5]}});
    let scenarios = [
        preset("prize-and-pit"),
        everyone(preset("prize-and-pit")),
        preset("fixed-gap-4"),
        preset("random-10"),
        with(explicit(&[A, B]), outside),
        with(long_table(), json!({"episodes": 200})),
        preset("shortcut"),
        with(preset("cliff"), json!({"episodes": 219})),
        with(preset("frozen-lake"), json!({"episodes": 219})),
    ];
    let (all, plain) = (all_words(), Overlay::default());
    let busy = Overlay { reveal: true, occupancy: true, best_case: true, ..plain };
    for (number, json) in scenarios.iter().enumerate() {
        for episode in [0, 3, 132, 219, 3000] {
            let timeline = timeline_at(json, read(json).settings().episodes.min(episode));
            for (place, agent) in timeline.moments().map(|moment| moment.agent).enumerate() {
                let script = Script::new(&timeline, agent);
                let views = [
                    (plain, None, Measure::Average),
                    (busy, Some(1), Measure::Reward),
                    (plain, Some(6), Measure::Regret),
                ];
                for ((tag, words), (overlay, layer, measure)) in
                    all.iter().flat_map(|words| views.map(|view| (words, view)))
                {
                    let options = SceneOptions { layer, measure, ..SceneOptions::default() };
                    let scene = Scene::new(&timeline, &script, *words, options);
                    let panels =
                        SIZES.into_iter().flat_map(|sizes| Panel::ALL.into_iter().zip(sizes));
                    for (panel, size) in panels.filter(|own| own.0 != Panel::Learners || place == 0)
                    {
                        let picture = views::panel(panel, &scene, overlay, size);
                        let context = format!(
                            "{tag}, {:?}, scenario {number}, {agent:?}, episode {episode}, {panel:?}, {size:?}",
                            words.terms
                        );
                        assert_legible(&picture, &context);
                        // A table's own names may be cut.
                        if scene.moment.world().kind() != "table" {
                            assert_uncut(&picture, &context);
                        }
                    }
                }
            }
        }
    }
}

/// The opening example's pictures at the end of an episode.
fn opening_at(episode: u32, options: SceneOptions) -> [Picture; 3] {
    staged(&timeline_at(&preset("prize-and-pit"), episode), AgentKind::RpoAas, options, pictures)
}

fn targets_of(picture: &Picture, wanted: &str) -> Vec<Option<Target>> {
    let boxes = picture.text_boxes().filter(|(text, ..)| *text == wanted);
    boxes.map(|(_, room)| picture.target(point(room.left + 1.0, room.centre().y))).collect()
}

/// The tiles that the solid route passes through, as columns and rows.
fn route(grid: &Picture, scene: &Scene) -> Vec<String> {
    let is_route = |pen: &views::Pen| {
        pen.ink == Ink::Learner(scene.moment.agent) && pen.width > 6.0 && pen.alpha == 1.0
    };
    let lines = grid.shapes.iter().filter_map(|shape| match shape {
        Shape::Path(points, pen) if is_route(pen) => Some(points),
        _ => None,
    });
    let crossed =
        |(tile, _): &&(Rect, Target)| lines.clone().any(|line| tile.inset(5.0).is_crossed_by(line));
    let nodes = grid
        .spots
        .iter()
        .filter(crossed)
        .filter_map(|spot| if let Target::Node(node) = spot.1 { Some(node) } else { None });
    nodes.map(|node| scene.moment.world().state_name(node, english())).collect()
}

#[test]
fn a_drop_shows_its_evidence_and_then_the_new_route_over_the_old() {
    let timeline = timeline_at(&preset("prize-and-pit"), 219);
    let options = |progress| {
        staged(
            &timeline,
            AgentKind::RpoAas,
            SceneOptions { progress, ..SceneOptions::default() },
            |scene| {
                let [grid, board, _] = pictures(scene);
                assert_eq!(targets_of(&grid, "tested"), [Some(Target::Node(1))]);
                assert!(
                    writing(&board).join("|").contains("B says|40%|156 tries|92%|margin|B|C|D")
                );
                let remarks = writing(&grid)
                    .into_iter()
                    .filter(|text| text == "before" || text.starts_with("slip"));
                (route(&grid, scene)[..4].join(" "), remarks.collect::<Vec<_>>().join("|"))
            },
        )
    };
    assert_eq!(options(Some(0.3)), ("(0,0) (1,0) (1,1) (2,1)".into(), "slip: up to 50%".into()));
    assert_eq!(options(None), ("(0,0) (0,1) (1,1) (2,1)".into(), "slip: up to 30%|before".into()));
    let [_, picked, _] =
        opening_at(219, SceneOptions { layer: Some(1), ..SceneOptions::default() });
    assert!(writing(&picked).contains(&"“up” worked 92% of 156 tries".into()));
}

#[test]
fn the_run_ends_on_the_plan_and_says_why_a_theory_survives() {
    let [grid, board, _] = opening_at(3000, SceneOptions::default());
    assert!(!writing(&grid).iter().any(|text| text.contains("walk")));
    assert!(writing(&board).join("|").contains("Move 3: does “right” work?|A says|60%"));
}

#[test]
fn where_aims_mostly_fail_the_plan_is_streams_as_wide_as_their_walkers_are_many() {
    let json = with(explicit(&[B, A]), json!({"agents": ["rpo-aas"]}));
    staged(&timeline_at(&json, 1), AgentKind::RpoAas, SceneOptions::default(), |scene| {
        let [grid, ..] = pictures(scene);
        assert_eq!(route(&grid, scene), [""; 0]);
        // Each band's outline starts and ends on the side of the tile where it enters.
        let mut entering = [0.0; 20];
        for shape in &grid.shapes {
            if let Shape::Path(points, pen) = shape
                && points.len() == 14
                && pen.width == 0.0
                && let Some(Target::Node(node)) = grid.target(points[3])
            {
                entering[node] += f64::from(points[0].distance(points[13]));
            }
        }
        let instance = scene.moment.instance;
        let (mut luck, mut passes) =
            (protomdp_core::mdp::Stream::new(1, 0, crate::mdp::Purpose::Moves), [0.0; 20]);
        let mut moves = scene.moment.moves().to_vec();
        for _ in 0..40_000 {
            instance.truth().walk(scene.plan(0).unwrap(), &mut luck, &mut moves);
            moves
                .iter()
                .for_each(|step| passes[instance.layers().next(step.edge())] += 1.0 / 40_000.0);
        }
        let full = entering[1] + entering[2];
        (1..19).for_each(|node| assert_near(entering[node] / full, passes[node], 0.02));
    });
}

#[test]
fn only_large_costs_are_pits_and_every_amount_can_be_read() {
    let options = |json: Value| {
        let [grid, ..] =
            staged(&timeline_at(&json, 0), AgentKind::RpoAas, SceneOptions::default(), pictures);
        let is_hole = |shape: &&Shape| matches!(shape, Shape::Path(points, pen) if pen.ink == Ink::Pit && grid.target(points[0]).is_some());
        (grid.shapes.iter().filter(is_hole).count(), writing(&grid).join("|"))
    };
    let (pits, text) = options(painted(4, 4, |x, y| match (x, y) {
        (2, 1) => -1.0,
        (3, 3) => 1.0,
        _ => -0.04,
    }));
    assert!(
        pits == 1 && text.contains("−1|") && text.contains("plain tiles: −0.04"),
        "{pits}: {text}"
    );
    let (pits, text) = options(painted(4, 4, |x, y| match (x, y) {
        (2, 1) => -10.0,
        (1, _) => -0.5,
        _ => 0.0,
    }));
    assert!(pits == 1 && text.matches("−0.5").count() == 4, "{pits}: {text}");
    let (pits, text) = options(ditch());
    assert!(pits == 11 && text.contains("−100"), "{pits}: {text}");
}

#[test]
fn side_by_side_every_learner_has_its_worth_and_its_falls() {
    let json = preset("prize-and-pit");
    let draw =
        |scene: &Scene| views::panel(Panel::Learners, scene, Overlay::default(), SIZES[5][3]);
    let (trace, picture) = (
        lines(&json),
        staged(&timeline_at(&json, 16), AgentKind::RpoAas, SceneOptions::default(), draw),
    );
    // Cautious slips up (0.3), and slips again (0.3). Greedy goes up twice (0.9 each). The others go up and slip.
    for (place, (agent, falls)) in AgentKind::PAPER.into_iter().zip([9, 81, 27, 27]).enumerate() {
        let own = picture
            .text_boxes()
            .filter(|(_, room)| picture.target(room.centre()) == Some(Target::Learner(agent)));
        let text = own.map(|(text, _)| text).collect::<Vec<_>>().join("|");
        let worth = protomdp_text::words::fixed(
            trace[16 + 3000 * place]["expected_reward"].as_f64().unwrap(),
            2,
        );
        assert!(text.starts_with(&format!("{}|{}", agent.plain_name(), agent.name())), "{text}");
        assert!(text.contains(&format!("{worth}|coins now; {falls}% hit a pit")), "{text}");
    }
}

#[test]
fn the_board_has_a_disc_for_each_survivor_of_every_move_and_none_touch() {
    for name in ["prize-and-pit", "fixed-gap-10", "random-10"] {
        let (trace, timeline) = (lines(&preset(name)), timeline_at(&preset(name), 700));
        for sizes in SIZES {
            let draw = |scene: &Scene| views::board(scene, Overlay::default(), sizes[1]);
            let board = staged(&timeline, AgentKind::RpoAas, SceneOptions::default(), draw);
            let circles = board.shapes.iter().filter_map(|shape| match shape {
                Shape::Circle(at, radius, _) => Some((*at, *radius)),
                _ => None,
            });
            let discs: Vec<_> = circles.collect();
            let survivors = trace[700]["candidates"].as_array().unwrap();
            for (layer, left) in survivors.iter().enumerate().filter(|_| sizes[1].height > 200.0) {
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
fn whatever_changes_lies_in_a_patch() {
    for (earlier, later) in [(0, 1), (1, 2), (99, 100), (218, 219), (500, 501), (5, 3000)] {
        let (olds, news) = (
            opening_at(earlier, SceneOptions::default()),
            opening_at(later, SceneOptions::default()),
        );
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
fn svg_keeps_a_users_text_as_text() {
    let json = table(&format!("{HEADER}\n<b>&,0,<b>&,</metadata><script>,1,1"), 2);
    let timeline = timeline_at(&json, 1);
    let [picture, ..] = staged(&timeline, AgentKind::RpoAas, SceneOptions::default(), pictures);
    let svg = views::svg(&picture, &views::Palette::print(), &read(&json).to_json());
    assert!(
        svg.contains("&lt;b&gt;&amp;\n</text>") && !svg.contains("<b>") && !svg.contains("<script"),
        "{svg}"
    );
}

fn everything(timeline: &Timeline) -> impl PartialEq + std::fmt::Debug + use<> {
    let (overlay, size) = (Overlay { values: true, ..Overlay::default() }, Size::new(380.0, 350.0));
    let shown = timeline.moments().map(|moment| {
        let script = Script::new(timeline, moment.agent);
        let scene = Scene::new(
            timeline,
            &script,
            english(),
            SceneOptions { is_inside: true, ..SceneOptions::default() },
        );
        let pictures =
            [views::world, views::board, views::race].map(|view| view(&scene, overlay, size));
        let pictures = (pictures, sentence(&scene));
        (pictures, explain::inspect(&moment, 1, english()))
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
