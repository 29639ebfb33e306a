//! Maps: the known answers, the table that each is equal to, and maps as people write them.

use crate::support::*;
use proptest::prelude::*;
use protomdp::{AgentKind, Scenario};
use serde_json::{Value, json};

const LAKE: [&str; 4] = ["SFFF", "FHFH", "FFFH", "HFFG"];

#[test]
fn the_classic_maps_have_their_known_optima() {
    let lake = |success: f64, horizon| map(LAKE, json!({"success": [success], "horizon": horizon}));
    let cliff = |success: f64, horizon| {
        let fields = json!({"success": [success], "rewards": {"C": -100, "G": -1}, "step": -1, "horizon": horizon});
        map(format!("{0} {0} {0} SCCCCCCCCCCG", ".".repeat(12)), fields)
    };
    let book =
        json!({"success": [0.8], "rewards": {"G": 1, "H": -1}, "step": -0.04, "horizon": 100});
    for (json, wanted) in [
        (lake(1.0 / 3.0, 100), 0.744190),
        (lake(0.7, 30), 0.703842),
        (cliff(1.0, 20), -13.0),
        (cliff(1.0 / 3.0, 100), -63.013373),
        (map("...G .#.H S...", book), 0.745308),
    ] {
        assert_near(optimal(&json), wanted, 5e-7);
    }
}

#[test]
fn cautious_goes_the_long_way_round_the_shortcut_until_walk_639() {
    let scenario = Scenario::preset("shortcut").unwrap();
    let instance = scenario.instance(0);
    assert_eq!(instance.optimal(), 8.0);
    assert_near(instance.prototypes().floor(), -2.726799, 5e-7);
    let worth = |episodes| played(&scenario, 0, AgentKind::RpoAas, episodes).expected_reward();
    assert_eq!([1, 638, 639, 3000].map(worth), [6.0, 6.0, 8.0, 8.0]);
    let regrets = AgentKind::PAPER.map(|agent| played(&scenario, 0, agent, 3000).regret().round());
    assert_eq!(regrets, [1276.0, 0.0, 0.0, 23341.0]);
}

#[test]
fn the_manual_gives_each_presets_mean_regrets_as_they_are() {
    let manual = include_str!("../../docs/maps.md");
    for name in ["shortcut", "cliff", "frozen-lake", "four-by-three"] {
        for (label, truth) in
            [("its own", preset(name)["truth"].clone()), ("drawn", json!({"kind": "drawn"}))]
        {
            let scenario = read(&with(preset(name), json!({"truth": truth})));
            let episodes = scenario.settings().episodes;
            let mean = |agent| {
                (0..20).map(|run| played(&scenario, run, agent, episodes).regret()).sum::<f64>()
                    / 20.0
            };
            let cells = AgentKind::PAPER.map(|agent| format!("{:.0}", mean(agent).abs()));
            let row = format!("| `{name}` | {label} | {} |", cells.join(" | "));
            assert!(manual.replace(',', "").contains(&row), "docs/maps.md lacks {row}");
        }
    }
}

#[test]
fn the_exercises_on_maps_have_the_answers_that_the_manual_gives() {
    let tries_for = |name, layer, distance| {
        let instance = Scenario::preset(name).unwrap().instance(0);
        let tries = (1..).find(|&tries| instance.radius(layer, tries) < distance).unwrap();
        (instance.layers().nodes(layer + 1).len(), tries)
    };
    assert_eq!(tries_for("shortcut", 0, 1.0), (4, 232));
    let first_list = |episodes| {
        let learner =
            played(&Scenario::preset("shortcut").unwrap(), 0, AgentKind::RpoAas, episodes);
        learner.agent().belief().certificate.unwrap().candidates().of(0).to_vec()
    };
    assert_eq!([232, 233].map(first_list), [vec![0, 1, 2], vec![0, 1]]);
    assert_eq!([tries_for("cliff", 0, 0.5), tries_for("cliff", 19, 0.5)], [(2, 472), (38, 8962)]);
}

/// A map's moves as a table of models, worked out with none of the map's own code.
fn as_table(rows: &[String], success: &[f64], rewards: &Value, step: f64) -> String {
    let mark = |row: i32, column: i32| rows.get(row as usize)?.chars().nth(column as usize);
    let (width, start) = (rows[0].len() as i32, rows.concat().find('S').unwrap() as i32);
    let mut csv = format!("{HEADER}\n");
    for (model, &z) in success.iter().enumerate() {
        for (state, own) in (0..).zip(rows.concat().chars()).filter(|(_, own)| "S.F".contains(*own))
        {
            let (row, column) = (state / width, state % width);
            for (action, (down, right)) in
                [(-1, 0), (0, 1), (1, 0), (0, -1)].into_iter().enumerate()
            {
                let slip = (1.0 - z) / 2.0;
                for (down, right, chance) in
                    [(down, right, z), (right, down, slip), (-right, -down, slip)]
                {
                    let (next, letter) = match mark(row + down, column + right) {
                        None | Some('#') => (state, own),
                        Some('C') => (start, 'C'),
                        Some(letter) => (state + down * width + right, letter),
                    };
                    let reward = rewards[letter.to_string()].as_f64().unwrap_or(step);
                    csv += &format!("{state},{action},{next},{model},{chance},{reward}\n");
                }
            }
        }
    }
    csv
}

fn any_rows() -> impl Strategy<Value = Vec<String>> {
    let mark = prop::sample::select(Vec::from_iter(".....FF#CHGX".chars()));
    let marks = prop::collection::vec(mark, 20);
    (1..=5_usize, 1..=4_usize, marks, 0..20_usize).prop_map(|(width, height, mut marks, start)| {
        marks[start % (width * height)] = 'S';
        marks.chunks(width).take(height).map(String::from_iter).collect()
    })
}

proptest! {
    #![proptest_config(seeded(96))]

    /// Eighths and whole rewards add up exactly, so the traces must be equal to the last bit.
    #[test]
    fn every_agent_plays_a_map_exactly_as_it_plays_the_same_table(
        rows in any_rows(),
        eighths in prop::collection::vec(0..=8_u8, 1..5),
        outside in prop::option::weighted(0.3, 0..=8_u8),
        pays in prop::array::uniform5(-9..=9),
        horizon in 1..9_usize,
        discount in prop::sample::select(vec![1.0, 0.5]),
        seed in 0..1000,
    ) {
        let success = Vec::from_iter(eighths.iter().map(|&eighths| f64::from(eighths) / 8.0));
        let (rewards, step) = (json!({"G": pays[0], "H": pays[1], "C": pays[2], "F": pays[3]}), f64::from(pays[4]));
        let csv = |success: &[f64]| json!({"text": as_table(&rows, success, &rewards, step)});
        let shared = json!({"horizon": horizon, "discount": discount});
        let worlds = [
            json!({"rows": rows, "success": success, "rewards": rewards, "step": step}),
            json!({"models": csv(&success), "start": rows.concat().find('S')}),
        ];
        let truths = match outside.map(|eighths| f64::from(eighths) / 8.0) {
            Some(z) => [json!({"kind": "outside", "success": z}), json!({"kind": "outside", "file": csv(&[z])})],
            None => [0, 1].map(|_| json!({"kind": "drawn-per-layer"})),
        };
        let [of_map, of_table] = [0, 1].map(|kind| {
            let world = with(worlds[kind].clone(), shared.clone());
            let json = json!({"world": world, "truth": truths[kind], "episodes": 40, "seed": seed, "radius_scale": 0.1});
            let mut lines = lines(&everyone(json));
            lines[0]["truth_name"].take();
            lines
        });
        for (own, other) in of_map.iter().zip(&of_table) {
            prop_assert_eq!(own, other);
        }
    }

    #[test]
    fn a_saved_map_opens_as_itself(rows in any_rows()) {
        let saved = read(&map(rows, json!({"rewards": {"x": 2, ".": -1}}))).to_json();
        prop_assert_eq!(Scenario::from_json(&saved).unwrap().to_json(), saved);
    }

    #[test]
    fn any_text_is_a_map_or_is_refused(text in r#"[SsGH.#C "'\[\]()|,\t\n\\né…]{0,24}"#) {
        match Scenario::from_json(&map(text, json!({})).to_string()) {
            Ok(scenario) => prop_assert_eq!(rows_of(&scenario).concat().matches('S').count(), 1),
            Err(error) => prop_assert_eq!(error.field(), Some("world.rows")),
        }
    }
}

fn rows_of(scenario: &Scenario) -> Vec<String> {
    let saved: Value = serde_json::from_str(&scenario.to_json()).unwrap();
    serde_json::from_value(saved["world"]["rows"].clone()).unwrap()
}

#[test]
fn a_map_as_people_write_it_is_the_same_map() {
    let texts = [
        "S..#\n.H.G\n",
        "\u{feff}\r\n  s..#  \r\n  .h.g\r\n\r\n",
        "S..#\r.H.G",
        "S . . #\n. H . G",
        "S\t.\t.\t#\n.\tH\t.\tG",
        "S,.,.,#\n.,H,.,G",
        "| S | . | . | # |\n| . | H | . | G |",
        "S..# .H.G",
        "S..#\\n.H.G",
        "```text\nS..#\n.H.G\n```",
        r#"["S..#", ".H.G"]"#,
        "desc = [\n    'S..#',  # the walker's row\n    '.H.G',\n]",
        r#"gym.make("FrozenLake-v1", desc=["S..#", ".H.G"], render_mode="human")"#,
        r#"{"4x2": ["S . . #", ". H . G"]}"#,
        "(\"S..#\", \".H.G\")",
        "[“S..#”, “.H.G”]",
        "[['S', '.', '.', '#'], ['.', 'H', '.', 'G']]",
        "[[b'S' b'.' b'.' b'#']\n [b'.' b'H' b'.' b'G']]",
        "[[S . . #]\n [. H . G]]",
        "(('S', '.', '.', '#'), ('.', 'H', '.', 'G'))",
        "[\"S..#\",\n// \"HHHH\",\n\".H.G\"]",
        "\"S..#\"\n.H.G",
        "\tS..#,\n\t.H.G,",
        "S  .  .  #\n.  H  .  G",
        "desc = '''S..#\\n.H.G'''.split()",
        "MAP = \"\"\"\nS..#\n.H.G\n\"\"\"",
    ];
    let lists = [json!(["s..#", ". h . g"]), json!([["S", ".", ".", "#"], [".", "H", ".", "G"]])];
    for written in texts.map(Value::from).into_iter().chain(lists) {
        assert_eq!(rows_of(&read(&map(written.clone(), json!({})))), ["S..#", ".H.G"], "{written}");
    }
    assert_eq!(rows_of(&read(&map("S…G", json!({})))), ["S...G"]);
    assert_eq!(rows_of(&read(&map("S . G", json!({})))), ["S.G"]);
    assert_eq!(rows_of(&read(&map("S\n.\nG", json!({})))), ["S", ".", "G"]);
    assert_eq!(optimal(&json!({"world": {"rows": LAKE, "success": [1]}})), 1.0);
}

#[test]
fn a_bad_map_is_refused_with_its_row_and_column() {
    let wide = format!("S{}", ".".repeat(32));
    for (rows, wanted) in [
        (json!("S...\n..G\n...."), "row 2, column 4: this row has 3 tiles, and row 1 has 4"),
        (json!(["S.", "..G"]), "row 2, column 3: this row has 3 tiles, and row 1 has 2"),
        (json!(["S.", ""]), "row 2, column 1: this row has 0 tiles"),
        (json!("..\n.G"), "no row or column has a start"),
        (json!("S..\n.Gs"), "row 2, column 3: a second start; the first is at row 1, column 1"),
        (json!("S . .\n. 7 G"), "row 2, column 2: \"7\" is not a mark"),
        (json!("S.\n.é"), "row 2, column 2: \"é\" is not a mark"),
        (json!("#S #\n# G#"), "row 1, column 3: some tiles are spaced and some are not"),
        (json!("S\t\t\tG\n\tH\tH\t"), "row 1, column 2: this tile is blank"),
        (json!("S\tG\t\n\tH\tH"), "row 1, column 3: this tile is blank"),
        (json!("S,,G\n.,,."), "row 1, column 2: this tile is blank"),
        (json!("S   G"), "row 1, column 2: this tile is blank"),
        (json!("[['S', '', 'G'], ['.', ' ', '.']]"), "row 1, column 2: this tile is blank"),
        (json!([["S", "G", ""], [".", ".", ""]]), "row 1, column 3: this tile is blank"),
        (json!(" \n"), "there are no tiles"),
        (json!([]), "there are no tiles"),
        (json!(wide), "row 1, column 33: a map has at most 32 columns"),
        (json!(vec!["."; 33]), "a map has at most 32 rows"),
        (json!(".\n".repeat(1 << 20)), "the text is over 64 kB"),
        (json!([1, 2]), "must be a list of strings, or text"),
    ] {
        let said = refusal(&map(rows, json!({})));
        assert!(said.starts_with(&format!("world.rows: {wanted}")), "{said}");
    }
    for (fields, wanted) in [
        (json!({"horizon": 201}), "world.horizon: must be a whole number from 1 to 200"),
        (json!({"success": [0.5, 80]}), "world.success[1]: must be a number from 0 to 1"),
        (json!({"success": []}), "world.success: must be a list of 1 to 256"),
        (json!({"rewards": {"goal": 1}}), "world.rewards.goal: only a letter or ."),
        (json!({"rewards": {"#": -1}}), "world.rewards.#: only a letter or ."),
        (json!({"rewards": {"G": 1, "g": 2}}), "world.rewards.g: G already has a reward"),
        (json!({"step": "a lot"}), "world.step: must be a number"),
        (json!({"width": 4}), "unknown field \"world.width\""),
    ] {
        let said = refusal(&map(LAKE, fields));
        assert!(said.starts_with(wanted), "{said}");
    }
    let outside = json!({"truth": {"kind": "outside", "success": [0.5, 0.5]}});
    assert!(
        refusal(&with(map(LAKE, json!({})), outside))
            .starts_with("truth.success: must be a number")
    );
}

#[test]
fn a_letter_that_may_be_meant_as_a_wall_gets_a_note() {
    let notes =
        |rows: &str, rewards| read(&map(rows, json!({"rewards": rewards}))).notes().concat();
    assert!(notes("S.W. ...G", json!({})).contains("Write # for a wall"));
    assert_eq!([notes("S.W. ...G", json!({"W": 2})), notes("SF#C .H.G", json!({}))], ["", ""]);
}

#[test]
fn the_largest_map_plays() {
    let mut rows = vec![".".repeat(32); 32];
    (rows[0], rows[31]) = (format!("S{}", &rows[0][1..]), format!("{}G", &rows[0][1..]));
    let scenario = read(&map(rows, json!({"horizon": 200, "step": -1, "rewards": {}})));
    assert_eq!(scenario.instance(0).optimal(), -62.0);
    assert!(played(&scenario, 0, AgentKind::RpoAas, 2).expected_reward() <= -62.0);
}
