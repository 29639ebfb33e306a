//! A random table, written in a random style, reads back as the same table.

use super::dense::{self, Dense, Model, tables};
use super::style::{Column::*, Style, styles};
use super::*;
use proptest::prelude::*;

/// Halved rows, impossible moves with no reward, an action of zeros, and one that pays −∞.
type Padding = [bool; 4];

pub fn save_models(models: &[Model], style: &Style, padding: Padding) -> Vec<u8> {
    let [halved, impossible, zeros, infinite] = padding;
    let mut rows = Vec::new();
    for (k, model) in models.iter().enumerate() {
        for (state, actions) in model.iter().enumerate() {
            let mut push = |action: usize, to: usize, p: f64, reward: f64| {
                let ids = [state, action, to, k].map(|id| id as f64);
                rows.push([&ids[..], &[p, reward]].concat());
            };
            for (action, (reward, next)) in actions.iter().enumerate() {
                for (to, &p) in next.iter().enumerate() {
                    match p > 0.0 {
                        true if halved => (0..2).for_each(|_| push(action, to, p / 2.0, *reward)),
                        true => push(action, to, p, *reward),
                        false if impossible => push(action, to, 0.0, f64::NAN),
                        false => {}
                    }
                }
            }
            if zeros {
                (0..model.len()).for_each(|to| push(actions.len(), to, 0.0, 0.0));
            }
            if infinite {
                push(actions.len() + 1, state, 1.0, f64::NEG_INFINITY);
            }
        }
    }
    style.save(&[From, Action, To, Model, Probability, Reward], &rows)
}

fn assert_same_models(table: &Table, world: &Dense, style: &Style) {
    let composed = |id: &crate::Label| id.to_string().replace("e\u{301}", "é");
    let ids = |count| (0..count).map(|number| style.id(number)).collect::<Vec<_>>();
    assert_eq!(table.states.iter().map(composed).collect::<Vec<_>>(), ids(world.start.len()));
    assert_eq!(table.models.iter().map(composed).collect::<Vec<_>>(), ids(world.models.len()));
    let (graph, kernels) = (&table.graph, table.prototypes.kernels());
    for (k, model) in world.models.iter().enumerate() {
        for (state, actions) in model.iter().enumerate() {
            let names = graph.choices(state).map(|choice| composed(table.action(choice).unwrap()));
            assert_eq!(names.collect::<Vec<_>>(), ids(actions.len()));
            for (choice, (reward, next)) in graph.choices(state).zip(actions) {
                assert_near(kernels.reward(choice, k), *reward, 1e-12);
                let mut found = vec![0.0; next.len()];
                for (slot, &to) in graph.successors(choice).iter().enumerate() {
                    found[to as usize] = kernels.probability(choice, k, slot);
                }
                found.iter().zip(next).for_each(|(&found, &p)| assert_near(found, p, 1e-12));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn models_truth_start_and_log_read_back_from_any_style(
        world in tables(4, 3, 3),
        [style, truth_style, start_style, log_style] in [styles(), styles(), styles(), styles()],
        padding in any::<Padding>(),
    ) {
        let starts: Vec<_> = (0..).zip(&world.start).map(|(s, &p)| vec![f64::from(s), p]).collect();
        let files = [
            save_models(&world.models, &style, padding),
            save_models(&world.truth[..1], &truth_style.beside(&style), [false; 4]),
            start_style.beside(&style).save(&[Start, Probability], &starts),
        ];
        let json = json!({
            "world": {"models": "0", "initial": "2", "horizon": world.depth(), "discount": world.discount},
            "truth": {"kind": "outside", "file": "1"},
        });
        let mut fetch = |path: &str| Ok(files[path.parse::<usize>().unwrap()].clone());
        let text = |bytes: &Vec<u8>| Document::decode("", bytes.clone()).unwrap().text;
        let scenario = Scenario::from_json_with(&json.to_string(), &mut fetch)
            .unwrap_or_else(|error| panic!("{error}\n{:#?}", files.iter().map(text).collect::<Vec<_>>()));
        let table = table_of(&scenario);
        assert_same_models(&table, &world, &style);
        let best = world.backward(|layer, state, next| {
            let q = |action| world.q(&world.truth[layer], layer, state, action, next);
            (0..world.actions(state)).map(q).fold(f64::MIN, f64::max)
        });
        assert_near(scenario.instance(0).optimal(), best, 1e-9);

        let moves = [[0, 1, 3, 12], [1, 2, 0, 1], [2, 0, 2, 7], [3, 0, 1, 2]];
        let rows = moves.map(|row| row.map(f64::from).to_vec());
        let log = log_style.beside(&style).save(&[From, Action, To, Count], &rows);
        let document = Document::decode("log", log).unwrap();
        let log = table.read_log(&document, &LogChoices::default()).unwrap_or_else(|error| panic!("{error}\n{document:?}"));
        let found = log.moves.iter().map(|seen| {
            [seen.state, table.action_index(seen.choice).unwrap(), seen.next, seen.count as usize]
        });
        assert!(found.eq(moves.map(|row| row.map(|n| n as usize))), "{log:?}");
    }

    #[test]
    fn nothing_is_earned_after_a_marked_move(
        world in tables(4, 1, 5),
        marks in prop::collection::vec(prop::bool::weighted(0.25), 48),
        words in prop::sample::select(vec![["False", "True"], ["0", "1"], ["", "x"], ["FALSE", "TRUE"]]),
    ) {
        let ends = |state: usize, action: usize, to: usize| marks[12 * state + 4 * action + to];
        let mut text = format!("{HEADER},terminated\n");
        for row in dense::rows(&world.models) {
            let [state, action, to] = [0, 1, 2].map(|column| row[column].parse().unwrap());
            text += &format!("{},{}\n", row.join(","), words[usize::from(ends(state, action, to))]);
        }
        let mut values = vec![0.0; 4];
        for _ in 0..world.depth() {
            let value = |(state, actions): (usize, &Vec<(f64, Vec<f64>)>)| {
                let q = |(action, (reward, next)): (usize, &(f64, Vec<f64>))| {
                    let onward = (0..4).filter(|&to| !ends(state, action, to));
                    reward + onward.map(|to| next[to] * values[to]).sum::<f64>()
                };
                actions.iter().enumerate().map(q).fold(f64::MIN, f64::max)
            };
            values = world.models[0].iter().enumerate().map(value).collect();
        }
        assert_near(optimal(&table(&text, world.depth())), values[0], 1e-9);
    }
}
