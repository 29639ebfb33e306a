//! The opening's script, its sentences and its ending, against the run that they tell of.

use crate::explain::{
    self, Measure, Panel, PlaybackMode, RedLine, Scene, SceneOptions, Script, Topic, VisiblePanels,
};
use crate::lab::Position;
use crate::testing::*;

const PRESETS: [&str; 10] = [
    "prize-and-pit",
    "four-theories",
    "fixed-gap-4",
    "fixed-gap-10",
    "random-4",
    "random-10",
    "shortcut",
    "cliff",
    "frozen-lake",
    "four-by-three",
];
const FRAME: f64 = 0.05;

/// Plays the opening as the page does, and shows each frame with its time.
fn play(json: &Value, agent: AgentKind, options: SceneOptions, mut watch: impl FnMut(f64, &Scene)) {
    let mut timeline = timeline_at(json, 0);
    let (script, depth) = (Script::new(&timeline, agent), timeline.instance().layers().depth());
    for frame in 0..=(script.seconds() / FRAME) as u32 + 1 {
        let seconds = f64::from(frame) * FRAME;
        let state = script.state_at(seconds);
        timeline.seek(Position::playing(state.playhead, depth), &mut || true);
        let options = SceneOptions {
            progress: Some(state.progress),
            skips_moves: state.mode == PlaybackMode::WalkByWalk,
            ..options
        };
        watch(seconds, &Scene::new(&timeline, &script, english(), options));
    }
    assert!(timeline.moment(agent).is_over());
}

fn texts(scene: &Scene) -> [Vec<String>; 3] {
    pictures(scene).map(|picture| writing(&picture))
}

fn with_truth(name: &str, index: usize) -> Value {
    with(preset(name), json!({"truth": {"kind": "prototype", "index": index}}))
}

#[test]
fn a_script_holds_every_walk_once_and_playback_resumes_where_it_stood() {
    let short = [1, 2, 3, 7].map(|episodes| json!({"episodes": episodes}));
    for json in PRESETS.map(preset).into_iter().chain(short).map(everyone).chain(odd_scenarios()) {
        let timeline = timeline_at(&json, 0);
        for agent in AgentKind::ALL {
            let script = Script::new(&timeline, agent);
            let walks = script.passages.iter().flat_map(|passage| passage.first..=passage.last);
            assert!(walks.eq(1..=read(&json).settings().episodes), "{json}");
            let mut last = 0.0;
            for step in 0..200 {
                let playhead = script.state_at(script.seconds() * f64::from(step) / 200.0).playhead;
                assert!(playhead >= last, "{json}");
                assert_near(script.state_at(script.seconds_at(playhead)).playhead, playhead, 1e-3);
                last = playhead;
            }
        }
    }
}

#[test]
fn every_sentence_stays_to_be_read_and_the_run_takes_about_forty_seconds() {
    for (name, agent) in PRESETS.into_iter().flat_map(|name| AgentKind::ALL.map(|id| (name, id))) {
        let json = with(
            preset(name),
            json!({"agents": AgentKind::ALL.into_iter().filter(|id| *id == agent || !id.is_ours()).collect::<Vec<_>>()}),
        );
        let (mut told, mut stage) = (Vec::<(f64, String)>::new(), (u32::MAX, String::new()));
        play(&json, agent, SceneOptions::default(), |seconds, scene| {
            // The page redraws everything at once only when the stage changes.
            assert!(stage.0 != scene.stage() || stage.1 == sentence(scene), "{name}, {agent:?}");
            stage = (scene.stage(), sentence(scene));
            match told.last_mut() {
                // A sentence may grow, as the pictures go on.
                Some((_, said)) if stage.1.starts_with(said.as_str()) => *said = sentence(scene),
                _ => told.push((seconds, sentence(scene))),
            }
        });
        for [(began, said), (ended, _)] in told.windows(2).map(|two| [&two[0], &two[1]]) {
            let words = said.split(' ').count() as f64;
            assert!(ended - began > 3.9 && words / (ended - began) < 5.3, "{name}: {said}");
        }
        if agent == AgentKind::RpoAas {
            assert!(told[told.len() - 1].0 < 44.0, "{name}: {told:?}");
        }
    }
}

/// The numbers in a sentence, other than a move's or a name's.
fn numbers_in(said: &str) -> Vec<String> {
    let words: Vec<&str> =
        said.split(' ').map(|word| word.trim_end_matches(['.', ',', ':'])).collect();
    let is_number = |two: &&[&str]| {
        !["move", "Greedy", "walk", "model"].contains(&two[0])
            && two[1].starts_with(|c: char| c.is_ascii_digit() || "+−".contains(c))
    };
    words.windows(2).filter(is_number).map(|two| two[1].into()).collect()
}

#[test]
fn a_sentence_has_only_the_numbers_and_marks_that_are_on_screen() {
    let (mut numbers, mut marks) = (0, 0);
    let stagings = [
        &Panel::ALL[..3],
        &Panel::ALL[..1],
        &Panel::ALL[1..2],
        &Panel::ALL[2..3],
        &Panel::ALL[3..],
    ];
    for json in
        ["prize-and-pit", "four-theories", "random-4"].map(preset).into_iter().chain([ditch()])
    {
        for (measure, panels) in [Measure::Average, Measure::Reward, Measure::Regret]
            .into_iter()
            .flat_map(|measure| stagings.map(|panels| (measure, panels)))
        {
            let (options, mut frame) = (
                SceneOptions {
                    measure,
                    shown: VisiblePanels::only(panels),
                    ..SceneOptions::default()
                },
                0,
            );
            play(&json, AgentKind::RpoAas, options, |_, scene| {
                frame += 1;
                if frame % 16 != 0 && !scene.moment.is_over() {
                    return;
                }
                let (said, all) = (sentence(scene), texts(scene));
                let shown: Vec<&String> =
                    panels.iter().flat_map(|&panel| all.get(panel as usize)).flatten().collect();
                let has = |wanted: &str| {
                    shown.iter().any(|text| text.split(' ').any(|word| word == wanted))
                };
                // Every picture of a grid has its coins.
                for number in numbers_in(&said).iter().filter(|number| !number.starts_with('+')) {
                    assert!(has(number), "{number} of {said}: {shown:?}");
                    numbers += 1;
                }
                let heading = &explain::captions(scene, false).headings[2].title;
                assert_eq!(heading.contains("the red"), scene.has_red_zone());
                for (words, mark) in [("dashed line", "promise"), ("in the red", "losing")] {
                    assert!(!said.contains(words) || has(mark), "{said}: {shown:?}");
                    marks += usize::from(said.contains(words));
                }
            });
        }
    }
    assert!(numbers > 200 && marks > 100, "{numbers} and {marks}");
}

#[test]
fn the_opening_makes_its_point_in_ten_seconds_and_stops_on_a_real_fall() {
    let (mut told, mut falls) = (Vec::new(), Vec::new());
    play(&preset("prize-and-pit"), AgentKind::RpoAas, SceneOptions::default(), |seconds, scene| {
        let [.., chart] = texts(scene);
        assert!(AgentKind::PAPER.iter().all(|agent| chart.contains(&agent.plain_name().into())));
        told.push((seconds, sentence(scene)));
        falls.extend((scene.topic == Topic::Fall).then_some(scene.moment.episode));
    });
    let when = |words| told.iter().find(|(_, said)| said.contains(words)).unwrap().0;
    let story = [
        "The rivals start in the red",
        "A is dropped",
        "Greedy 2 got ahead",
        "goes for the +5",
        "A survives on move 3",
    ]
    .map(when);
    assert!(story[0] < 5.0 && story.is_sorted(), "{story:?}");
    let trace = lines(&preset("prize-and-pit"));
    assert!((1..4).all(|rival| trace[1 + 3000 * rival]["expected_reward"].as_f64().unwrap() < 0.0));
    falls.dedup();
    assert_eq!(falls.len(), 1);
    assert_eq!(trace[falls[0] as usize]["path"][2], json!(10));
    // The best plan goes up to the prize (0.9), and slips from there into the pit (0.3).
    let timeline = timeline_at(&preset("prize-and-pit"), falls[0]);
    let said = staged(&timeline, AgentKind::RpoAas, SceneOptions::default(), sentence);
    assert!(said.contains("falls about one time in four"), "{said}");
}

#[test]
fn each_measure_is_what_the_trace_adds_up_to() {
    let json = preset("prize-and-pit");
    let (trace, timeline) = (lines(&json), timeline_at(&json, 3000));
    for (place, moment) in timeline.moments().enumerate() {
        let mut sum = 0.0;
        for (episode, line) in (1..=3000).zip(&trace[1 + 3000 * place..]) {
            let (worth, walks) = (line["expected_reward"].as_f64().unwrap(), f64::from(episode));
            sum += worth;
            assert_near(Measure::Reward.of(&moment, episode), worth, 1e-9);
            assert_near(Measure::Average.of(&moment, episode), sum / walks, 1e-8);
            assert_near(
                Measure::Regret.of(&moment, episode),
                walks * moment.instance.optimal() - sum,
                1e-6,
            );
        }
    }
}

#[test]
fn a_drop_is_told_with_the_numbers_that_its_test_saw_and_only_on_its_own_walk() {
    let json = with(explicit(&[A, B]), json!({"agents": ["rpo-aas"]}));
    let trace = lines(&json);
    let episode = (1..).find(|&episode| trace[episode]["candidates"][0] == json!([0])).unwrap();
    let ups = trace[1..episode].iter().filter(|line| line["path"][1] == 5).count() as f64;
    let share = 100.0 * ups / (episode - 1) as f64;
    let said = |episode| {
        staged(&timeline_at(&json, episode), AgentKind::RpoAas, SceneOptions::default(), sentence)
    };
    let told = said(episode as u32);
    let reason = format!(
        "B is dropped for move 1. It says “up” works 20% of the time, but it worked {share:.0}%."
    );
    assert!(told.starts_with(&reason), "{told}");
    assert!(!said(episode as u32 + 3).contains('%'));
}

#[test]
fn a_move_that_the_reader_opened_gives_way_only_while_playback_quotes_another() {
    let timeline = timeline_at(&preset("prize-and-pit"), 100);
    let open = |progress| {
        let options = SceneOptions { progress, layer: Some(3), ..SceneOptions::default() };
        staged(&timeline, AgentKind::RpoAas, options, |scene| scene.open_layer())
    };
    assert_eq!([open(None), open(Some(0.5))], [Some(3), Some(1)]);
}

#[test]
fn the_move_that_nothing_fits_is_the_move_that_is_open() {
    let scenario = json!({
        "world": { "kind": "grid", "prototypes": { "kind": "explicit", "success": [[0.9, 0.8], [0.2, 0.3]] } },
        "truth": { "kind": "outside", "success": [0.5, 0.5] },
    });
    let timeline = timeline_at(&scenario, 1001);
    let (open, told) = staged(&timeline, AgentKind::RpoAas, SceneOptions::default(), |scene| {
        let test = scene.tested_claim(0).unwrap();
        let claim =
            scene.moment.instance.success[test.theory][scene.moment.layers().action(test.pair)];
        assert!((claim - test.tries.share()).abs() > test.margin);
        (scene.open_layer(), crate::explain::warnings(&scene.moment, false, english()))
    });
    assert!(told[0].text.contains(&format!("left for move {}.", open.unwrap() + 1)), "{told:?}");
}

#[test]
fn beside_the_pseudocode_the_open_move_is_the_move_that_the_sentence_takes() {
    let timeline = timeline_at(&preset("prize-and-pit"), 220);
    let open = |is_inside| {
        let options = SceneOptions { is_inside, ..SceneOptions::default() };
        staged(&timeline, AgentKind::RpoAas, options, |scene| scene.open_layer())
    };
    assert_eq!([open(false), open(true)], [None, Some(0)]);
}

#[test]
fn the_chart_says_how_sure_the_promise_is_only_while_that_is_so() {
    let is_sure = |change: Value| {
        let timeline = timeline_at(&with(explicit(&[A, B]), change), 3000);
        let [.., chart] = staged(&timeline, AgentKind::RpoAas, SceneOptions::default(), texts);
        chart.iter().any(|text| text.contains("95% sure"))
    };
    assert!(is_sure(json!({})));
    assert!(!is_sure(json!({"radius_scale": 0.5})));
    assert!(!is_sure(json!({"truth": {"kind": "outside", "success": [0.5, 0.5]}})));
}

#[test]
fn no_sentence_vouches_for_a_promise_that_is_broken() {
    let json =
        with(preset("prize-and-pit"), json!({"truth": {"kind": "outside", "success": [0.1, 0.1]}}));
    let mut owned_up = 0;
    play(&json, AgentKind::RpoAas, SceneOptions::default(), |_, scene| {
        let (said, [.., chart]) = (sentence(scene), texts(scene));
        let is_broken = chart.concat().contains("broken");
        assert!(!is_broken || !chart.concat().contains("sure"), "{chart:?}");
        assert!(!said.contains("at least") && !said.contains("promise more"), "{said}");
        owned_up += usize::from(said.contains("broken its promise"));
    });
    assert!(owned_up > 50);
}

#[test]
fn the_red_line_is_zero_only_where_a_plan_can_lose_and_the_first_promise_cannot() {
    let line = |json: Value| RedLine::of(&read(&json).instance(0));
    assert!((0..4).all(|k| line(with_truth("prize-and-pit", k)) == RedLine::Zero));
    assert_near(line(preset("four-theories")).worth(), 1.288, 1e-9);
    let toll = json!({"world": {"rewards": [{"x": 4, "y": 3, "reward": -1}]}});
    assert_near(line(toll).worth(), -1.0, 1e-9);
}

fn ending(json: &Value, agent: AgentKind) -> String {
    staged(&timeline_at(json, 3000), agent, SceneOptions::default(), sentence)
}

#[test]
fn the_ending_is_true_of_the_trace_in_either_example_under_any_truth() {
    let mut leads = std::collections::BTreeSet::new();
    let cases = (0..16).map(|n| (n % 2, n / 2 % 4, [3, 1][n / 8]));
    for (example, truth, seed) in cases {
        let json = with(with_truth(PRESETS[example], truth), json!({"seed": seed}));
        let (trace, said) = (lines(&json), ending(&json, AgentKind::RpoAas));
        let line = [0.0, 1.288 - 1e-9][example];
        let worths = |agent: usize| {
            trace[1 + 3000 * agent..][..3000]
                .iter()
                .map(|line| line["expected_reward"].as_f64().unwrap())
        };
        let means = [0, 1, 2, 3].map(|agent| worths(agent).sum::<f64>() / 3000.0);
        let dips = [0, 1, 2, 3].map(|agent| worths(agent).filter(|&worth| worth < line).count());
        let richest = (1..4).find(|&a| (1..4).all(|b| means[a] >= means[b] - 1e-12)).unwrap();
        let (rival, has_paid) = (AgentKind::PAPER[richest].plain_name(), means[0] < means[richest]);

        let numbers = |places| {
            format!(
                "{:.places$} coins a walk, to {:.places$} for {rival}",
                means[0], means[richest]
            )
        };
        assert!((2..5).any(|places| said.contains(&numbers(places))), "{}: {said}", numbers(2));
        assert_eq!(dips[0], 0);
        assert_eq!(said.contains("Nobody played"), dips == [0; 4], "{said}");
        assert_eq!(said.contains("cost nothing"), !has_paid, "{said}");
        assert_eq!(
            said.contains("bought nothing"),
            dips == [0; 4] || has_paid && dips[richest] == 0,
            "{said}"
        );
        if said.contains("Only Cautious") {
            assert!(dips[1..].iter().all(|&walks| walks > 0), "{said}");
        }
        if said.contains("cost more than it bought") {
            let spared: f64 = worths(richest).map(|worth| (line - worth).max(0.0)).sum();
            assert!(spared < 3000.0 * (means[richest] - means[0]), "{said}");
            let deepest = worths(richest).map(|worth| line - worth).fold(0.0, f64::max);
            assert!(deepest < means[richest] - means[0], "{said}");
        }
        leads.insert(said.split(['.', ',']).next().unwrap().to_owned());
    }
    assert!(leads.len() >= 4, "{leads:?}");
    let lead = |name| ending(&preset(name), AgentKind::RpoAas);
    assert!(
        lead("prize-and-pit")
            .starts_with("Only Cautious never played a plan that loses on average.")
    );
    assert!(lead("four-theories").starts_with("Here caution cost more than it bought."));
    // The ending counts only the learners without a promise, and says so.
    let said = ending(&everyone(with_truth("prize-and-pit", 0)), AgentKind::RpoAas);
    assert!(said.contains("No learner without a promise played"), "{said}");
}

#[test]
fn the_ending_owns_up_to_a_broken_promise_and_to_none() {
    // The first promise holds here. It is a later, higher one that breaks.
    let outside = json!({"truth": {"kind": "outside", "success": [0.5, 0.5]}});
    let said = ending(&with(explicit(&[A, B]), outside), AgentKind::RpoAas);
    assert_eq!(said, "The promise broke. Cautious played a plan worth less than it had promised.");
    let said = ending(&preset("prize-and-pit"), AgentKind::NrpoNpc);
    assert!(said.starts_with("Greedy promised nothing. It sometimes played a losing plan"));
}
