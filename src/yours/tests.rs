use super::{Referee, tells_radii};
use crate::explain::{self, Measure, Panel, Scene, SceneOptions, Script};
use crate::lab::trace::json;
use crate::lab::{History, Learner, Phase, Position, Timeline};
use crate::scenario::{EXAMPLES, Instance, MAPS, PRESETS};
use crate::testing::*;
use crate::views::{self, Overlay, Size};
use protomdp_core::mdp::{Layers, Policy, Purpose, Stream};

fn written(layers: &Layers, policy: &Policy) -> Value {
    let actions =
        |l| layers.nodes(l).map(|node| layers.action(policy.pair(node))).collect::<Value>();
    (0..layers.depth()).map(actions).collect()
}

fn briefing(scenario: &Value, against: Option<AgentKind>) -> Value {
    json!(Referee::new(read(scenario).instance(0), against).briefing())
}

/// A run in which the reader's learner has chosen at random.
fn raced_at_random(instance: Instance) -> Instance {
    let (layers, mut dice) = (instance.world.layers().clone(), Stream::new(9, 0, Purpose::Agent));
    let (mut referee, mut policy) = (Referee::new(instance, None), Policy::lowest(&layers));
    while referee.next_episode().is_some() {
        for node in layers.acting_nodes() {
            policy.set(node, layers.pairs(node).start + dice.below(layers.pairs(node).len()));
        }
        referee.play(&&written(&layers, &policy)).unwrap();
    }
    referee.into_instance()
}

#[test]
fn planning_on_what_it_is_told_gives_the_known_optima() {
    let screening = table(SCREENING, 6);
    for (scenario, k, optimum) in [
        (explicit(&[A, B, C, E]), 1, 6.6808),
        (explicit(&[A, B, C, E]), 3, 5.3116875),
        (preset("shortcut"), 0, 8.0),
        (screening.clone(), 0, optimal(&screening)),
    ] {
        let world = briefing(&scenario, None);
        let list = |value: &Value| value.as_array().unwrap().clone();
        let mean = |chances: &Value, values: &[f64]| -> f64 {
            let term =
                |it: &Value| it[1].as_f64().unwrap() * values[it[0].as_u64().unwrap() as usize];
            list(chances).iter().map(term).sum()
        };
        let mut values: Vec<f64> = serde_json::from_value(world["final"].clone()).unwrap();
        for layer in list(&world["prototypes"][k]).iter().rev() {
            let q = |action: &Value| {
                action["reward"].as_f64().unwrap() + mean(&action["next"], &values)
            };
            let best = |state: &Value| list(state).iter().map(q).fold(f64::MIN, f64::max);
            values = list(layer).iter().map(best).collect();
        }
        assert_near(mean(&world["start"], &values), optimum, 1e-9);
    }
}

#[test]
fn what_it_is_told_does_not_depend_on_the_truth() {
    for scenario in [preset("prize-and-pit"), preset("shortcut"), table(SCREENING, 4)] {
        let under =
            |index| with(scenario.clone(), json!({"truth": {"kind": "prototype", "index": index}}));
        for against in [None, Some(AgentKind::RpoAas)] {
            assert_eq!(briefing(&under(0), against), briefing(&under(1), against));
        }
    }
    let seed =
        |run| json!(Referee::new(read(&json!({})).instance(run), None).briefing())["seed"].clone();
    assert_ne!(seed(0), seed(1));
}

#[test]
fn an_agents_own_policies_get_its_moves_and_pass_its_check() {
    for scenario in odd_scenarios() {
        let instance = read(&scenario).instance(2);
        let layers = instance.layers();
        for agent in AgentKind::ALL {
            let mut own = Learner::new(&instance, instance.agent(agent));
            let [mut race, mut check] =
                [None, Some(agent)].map(|it| Referee::new(instance.clone(), it));
            while race.next_episode().is_some() {
                own.advance(1);
                let policy = written(layers, &own.agent().current().policy);
                let seen = json(&super::SeenMove::all(layers, own.moves()));
                for referee in [&mut race, &mut check] {
                    assert_eq!(
                        json(&referee.play(&&policy).unwrap()),
                        seen,
                        "{agent:?} in {scenario}"
                    );
                }
            }
            assert!(check.check().unwrap().difference.is_none());
            let raced = race.into_instance();
            assert!(raced.yours.as_ref().unwrap().fits(layers, 200));
            let (_, replayed) = History::of(&raced, AgentKind::Yours, 200);
            assert_eq!(
                (replayed.moves(), replayed.expected_reward()),
                (own.moves(), own.expected_reward())
            );
        }
    }
}

#[test]
fn a_tie_passes_and_the_first_real_difference_is_named() {
    let differences = |agent, policy: Value| {
        let mut referee = Referee::new(read(&preset("four-theories")).instance(0), Some(agent));
        referee.play(&&policy).unwrap();
        referee
            .check()
            .unwrap()
            .difference
            .as_ref()
            .map(|it| (it.layer, it.position, it.state.to_string()))
    };
    // The robust plan is always up. Past the last coin, and on the edge, nothing matters.
    let mut policy = json!([[0], [0, 0], [0, 0, 0], [0, 0, 0, 1], [1, 1, 1, 1], [1, 1, 1], [1, 1]]);
    assert_eq!(differences(AgentKind::RpoAas, policy.clone()), None);
    policy[3][1] = json!(1);
    assert_eq!(differences(AgentKind::RpoAas, policy.clone()), Some((3, 1, "7".into())));
    assert_eq!(differences(AgentKind::Ucbvi, policy), None, "every action is untried");
}

#[test]
fn a_policy_of_the_wrong_shape_names_its_layer_and_state() {
    let scenario = read(&json!({"world": {"width": 2, "height": 2}}));
    for (policy, cause) in [
        (json!(null), "the policy must be 2 lists, one for each layer but the last, not null"),
        (json!([[0]]), "not a list of 1: layer 1 has none"),
        (json!([[0], [0, 0], [0]]), "not a list of 3"),
        (
            json!([{"0": 0}, [0, 0]]),
            "policy[0] must be a list of 1 action, one for each state of layer 0, not an object",
        ),
        (json!([[0], [0]]), "of layer 1, not a list of 1: state 2 at (0,1) has none"),
        (
            json!([[0], [0, 2]]),
            "policy[1][1], the action in layer 1 for state 2 at (0,1), must be 0 or 1, not 2",
        ),
        (json!([[-1], [0, 0]]), "not -1"),
        (json!([[0.5], [0, 0]]), "not 0.5"),
        (json!([["up"], [0, 0]]), r#"not the text "up""#),
        (json!([[true], [0, 0]]), "not true"),
    ] {
        let refusal = Referee::new(scenario.instance(0), None).play(&&policy).err().unwrap();
        assert!(refusal.ends_with(cause), "{refusal}");
    }
}

#[test]
fn a_world_or_a_run_that_is_too_large_is_refused() {
    let refusal = |json: Value| read(&json).with_yours().err().map(|error| error.to_string());
    let grid = |count| json!({"width": 64, "height": 64, "prototypes": {"kind": "random", "count": count}});
    // 8,190 pairs have a reward, and all but the 252 on the edge have two chances.
    assert!(refusal(json!({"world": grid(256)})).unwrap().contains("have 6,225,408 numbers"));
    assert_eq!(refusal(json!({"world": grid(4), "episodes": 12_210})), None);
    assert!(
        refusal(json!({"world": grid(4), "episodes": 12_211}))
            .unwrap()
            .ends_with("12,210 episodes")
    );
    assert_eq!(refusal(json!({"episodes": 1_000_000})), None);
}

#[test]
fn the_manual_says_which_presets_tell_radii_apart() {
    let manual = include_str!("../../docs/your-learner.md");
    let all = Vec::from_iter(EXAMPLES.into_iter().chain(MAPS).chain(PRESETS));
    let least = Vec::from_iter(all.iter().map(|preset| {
        let instance = preset.scenario().instance(0);
        [1, 10, 50].into_iter().find(|&error| tells_radii(&instance, f64::from(error) / 100.0))
    }));
    for (error, title) in
        [(Some(1), "1%"), (Some(10), "10%"), (Some(50), "50%"), (None, "Not even 50%")]
    {
        let names = all.iter().zip(&least).filter(|(_, own)| **own == error);
        let names = Vec::from_iter(names.map(|(preset, _)| format!("`{}`", preset.name)));
        let row = format!("| {title} | {} |", names.join(", "));
        assert!(names.is_empty() || manual.contains(&row), "{row}");
    }
}

#[test]
fn yours_can_be_read_in_every_picture_and_sentence() {
    let all = all_words();
    let short = json!({"episodes": 40});
    let scenarios = [everyone(preset("prize-and-pit")), preset("shortcut"), table(SCREENING, 4)];
    for scenario in scenarios.map(|it| read(&with(it, short.clone())).with_yours().unwrap()) {
        let mut timeline = Timeline::of(&scenario, raced_at_random(scenario.instance(0)));
        let phases = Phase::count(timeline.instance().layers().depth());
        let places =
            (0..phases).map(|phase| (2, phase)).chain([0, 1, 5, 20, 40].map(|it| (it, phases - 1)));
        for (episode, phase) in places {
            timeline.seek(Position { episode, phase, stride: 1.0 }, &mut || true);
            let is_inside = episode == 2;
            for watched in [AgentKind::Yours, AgentKind::RpoAas] {
                let script = Script::new(&timeline, watched);
                for &(_, words) in &all {
                    let options =
                        SceneOptions { is_inside, measure: Measure::Average, ..Default::default() };
                    let scene = Scene::new(&timeline, &script, words, options);
                    let said = [
                        sentence(&scene),
                        json(&explain::captions(&scene, false)),
                        json(&explain::inspect(&scene.moment, 0, scene.words)),
                        json(&explain::as_text(&scene, true)),
                    ]
                    .concat();
                    assert!(!said.contains("Yours’s"), "{said}");
                    let overlay = Overlay { values: is_inside, ..Overlay::default() };
                    let sizes = WIDE.into_iter().chain([Size::new(1232.0, 414.0)]);
                    for (panel, size) in
                        Panel::ALL.into_iter().zip(sizes).filter(|_| phase + 1 == phases)
                    {
                        let picture = views::panel(panel, &scene, overlay, size);
                        assert_legible(&picture, &said);
                        assert_uncut(&picture, &said);
                    }
                }
            }
        }
    }
}
