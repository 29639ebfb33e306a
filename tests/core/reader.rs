//! Tables as people save them, and as they get them wrong.

use crate::dense::{self, tables};
use crate::support::*;
use proptest::prelude::*;
use protomdp::Scenario;
use protomdp::lab::{export, trace};
use serde_json::json;

fn open(bytes: &[u8]) -> Result<Scenario, String> {
    let json = everyone(
        json!({"world": {"kind": "table", "models": "m.csv", "horizon": 3}, "episodes": 12}),
    );
    Scenario::from_json_with(&json.to_string(), &mut |_| Ok(bytes.to_vec()))
        .map_err(|error| error.to_string())
}

fn rows(text: &str) -> Result<Scenario, String> {
    open(format!("{HEADER}\n{text}").as_bytes())
}

/// What every episode is worth, which does not depend on what the ids are called.
fn rewards(scenario: &Scenario) -> Vec<f64> {
    let lines = trace::lines(scenario, 0)
        .map(|line| serde_json::from_str::<serde_json::Value>(&line).unwrap());
    lines
        .map(|line| line.get("optimal").unwrap_or(&line["expected_reward"]).as_f64().unwrap())
        .collect()
}

#[derive(Clone, Debug)]
struct Style {
    columns: Vec<usize>,
    separator: &'static str,
    newline: &'static str,
    ids: usize,
    encoding: usize,
    /// Upper case, quotes, an extra column, a title, blank rows, exponents, halved rows, reversed.
    quirks: [bool; 8],
}

fn styles() -> impl Strategy<Value = Style> {
    let (separators, newlines) = (vec![",", ", ", ";", "\t"], vec!["\n", "\r\n", "\r"]);
    (
        Just((0..6).collect::<Vec<_>>()).prop_shuffle(),
        prop::sample::select(separators),
        prop::sample::select(newlines),
        0..5_usize,
        0..5_usize,
        any::<[bool; 8]>(),
    )
        .prop_map(|(columns, separator, newline, ids, encoding, quirks)| Style {
            columns,
            separator,
            newline,
            ids,
            encoding,
            quirks,
        })
}

fn save(mut rows: Vec<[String; 6]>, style: &Style) -> Vec<u8> {
    let [upper, quoted, extra, title, blanks, exponents, halved, reversed] = style.quirks;
    if reversed {
        rows.reverse();
    }
    let cell = |column: usize, text: &str| {
        let number = text.parse::<f64>().unwrap() / if halved && column == 4 { 2.0 } else { 1.0 };
        let text = match column {
            0..4 => [
                text.into(),
                format!("{}", number + 1.0),
                format!("{}", number * 7.0),
                format!("{number:.1}"),
                format!("é {}", number * 6.0),
            ][style.ids]
                .clone(),
            _ if exponents => format!("{number:E}"),
            _ => number.to_string(),
        };
        if style.separator.starts_with(',') { text } else { text.replace('.', ",") }
    };
    let line = |cells: Vec<String>, note: &str| {
        let cells = style
            .columns
            .iter()
            .map(|&column| cells[column].clone())
            .chain(extra.then(|| note.into()));
        let cells: Vec<String> =
            cells.map(|cell| if quoted { format!("\"{cell}\"") } else { cell }).collect();
        cells.join(style.separator) + &style.newline.repeat(1 + usize::from(blanks))
    };
    let mut text =
        if title { format!("Models, café edition{}", style.newline) } else { String::new() };
    text += &line(
        HEADER
            .split(',')
            .map(|name| if upper { name.to_uppercase() } else { name.into() })
            .collect(),
        "source",
    );
    for row in &rows {
        text +=
            &line(row.iter().enumerate().map(|(column, text)| cell(column, text)).collect(), "n/a")
                .repeat(1 + usize::from(halved));
    }
    let marked = format!("\u{feff}{text}");
    match style.encoding {
        0 => text.into_bytes(),
        1 => marked.into_bytes(),
        2 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        3 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => text.chars().map(|latin| latin as u8).collect(),
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_way_of_saving_gives_the_clean_files_result(world in tables(4, 3, 1), style in styles()) {
        let clean = rewards(&open(dense::csv(&world.models).as_bytes()).unwrap());
        let saved = rewards(&open(&save(dense::rows(&world.models), &style)).unwrap());
        assert_eq!(clean.len(), saved.len());
        clean.iter().zip(saved).for_each(|(&clean, saved)| assert_near(saved, clean, 1e-9));
    }

    #[test]
    fn a_damaged_file_is_refused_by_name_or_runs(
        world in tables(3, 2, 1),
        damage in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(&b"\0\n\r\",;%-.e9 \xff"[..])), 1..4),
    ) {
        let mut bytes = dense::csv(&world.models).into_bytes();
        damage.iter().for_each(|(place, byte)| *place.get_mut(&mut bytes) = *byte);
        match open(&bytes) {
            Ok(scenario) => assert!(rewards(&scenario).iter().all(|reward| reward.is_finite())),
            Err(message) => assert!(message.starts_with("m.csv") && !message.contains('\n'), "{message}"),
        }
    }
}

#[test]
fn a_real_fault_is_named_by_its_line_or_its_pair() {
    let cases = [
        (
            "0,0,0,0,0.7,1",
            "m.csv: model 0, state 0, action 0 has probabilities that sum to 0.7, not 1",
        ),
        ("0,0,0,0,1,1\n\n0,1,0,0,-0.5,1", "m.csv, line 4: probability \"-0.5\" is negative"),
        ("0,0,0,0,,1", "m.csv, line 2: probability is empty"),
        ("0,0,0,0,1,NaN", "m.csv, line 2: reward \"NaN\" is not a number"),
        ("0,0,0,0,1", "m.csv, line 2: reward is empty"),
        ("0,0,0,0,0,5,1", "m.csv, line 2: 7 cells under 6 headings"),
        ("0,0,0,0,1,1\n0,1,0,0,1,1\n0,0,0,7,1,1", "m.csv: model 7, state 0, action 1 has no rows"),
        (
            "0,0,0,0,1,\"1,234\"",
            "m.csv, line 2: the reward could be 1.234 or a thousand times that",
        ),
        ("well,0,Well,0,1,1", "m.csv: state \"Well\" has no rows; is it \"well\"?"),
        ("", "m.csv has no rows"),
    ];
    for (text, start) in cases {
        let message = rows(text).unwrap_err();
        assert!(message.starts_with(start), "{text:?} gave: {message}");
    }
    assert!(
        open(b"idstatefrom,idaction,idstateto,reward\n0,0,0,1")
            .unwrap_err()
            .contains("no probability column")
    );
    assert!(open(b"PK\x03\x04").unwrap_err().contains("workbook"));
    assert!(
        rows(&format!("0,0,0,0,1{},1", "%".repeat(200_000))).unwrap_err().contains("not a number")
    );
}

#[test]
fn sums_off_by_rounding_are_normalised_and_said_to_be() {
    let scenario = rows("0,0,0,0,0.333,3\n0,0,1,0,0.333,3\n0,0,2,0,0.333,3").unwrap();
    assert_near(scenario.instance(0).optimal(), 3.0 * (1.0 + 1.0 / 3.0 + 1.0 / 9.0), 1e-12);
    assert!(scenario.notes()[0].contains("summed to 0.999"), "{:?}", scenario.notes());
    assert!(rows("0,0,0,0,1,3").unwrap().notes().is_empty());
}

#[test]
fn thousands_are_told_from_decimals_by_the_rest_of_the_file() {
    let optimal = |text: &str| rows(text).unwrap().instance(0).optimal();
    assert_eq!(optimal("0,0,1,0,1.0,\"1,234\""), 1234.0);
    assert_eq!(optimal("0,0,1,0,\"1,0\",\"1,234\""), 1.234);
    assert_eq!(optimal("0,0,1,0,100%,\"1.234,5\""), 1234.5);
    assert_eq!(optimal("0,0,1,0,1,(2.5)"), -2.5);
}

#[test]
fn ids_are_reported_as_given_and_models_go_in_ascending_order() {
    let mut json = with(
        table(&format!("{HEADER}\n30,7,5.0,10,1,100\n30,7,5,9,1,2"), 2),
        json!({"episodes": 1}),
    );
    json["world"]["start"] = json!(30);
    json["world"]["discount"] = json!(0.5);
    let trace = lines(&json);
    assert_eq!(trace[0]["optimal"], 2.0);
    assert_eq!((&trace[1]["path"], &trace[1]["actions"]), (&json!([30, 5, 5]), &json!([7, null])));
}

#[test]
fn a_file_without_idoutcome_is_one_model() {
    let scenario = open(b"idstatefrom,idaction,idstateto,probability,reward\n1,1,1,1,2").unwrap();
    assert_eq!(
        (scenario.instance(0).prototypes().count(), scenario.instance(0).optimal()),
        (1, 6.0)
    );
}

#[test]
fn limits_are_named() {
    let models = |count: usize| (0..count).map(|k| format!("0,0,0,{k},1,1\n")).collect::<String>();
    read(&table(&format!("{HEADER}\n{}", models(10_000)), 1));
    assert!(rows(&models(10_001)).unwrap_err().contains("limit of 10000 models"));
    assert!(
        refusal(&table(&format!("{HEADER}\n{}", models(3000)), 1000)).starts_with("world.horizon:")
    );
    let dense: String =
        (0..100 * 100).map(|n| format!("{},0,{},0,0.01,1\n", n / 100, n % 100)).collect();
    assert!(
        refusal(&table(&format!("{HEADER}\n{dense}"), 1000))
            .contains("more than 5000000 transitions")
    );
}

#[test]
fn exported_names_cannot_run_as_formulas() {
    let json = table(&format!("{HEADER}\n=1+1,\"@a,\"\"b\",=1+1,0,1,1"), 1);
    let csv =
        export::policy(&timeline_at(&json, 1).moment(protomdp::agents::AgentId::RpoAas)).unwrap();
    assert_eq!(
        csv.lines().nth(1).unwrap(),
        "0,\"'=1+1\",\"'@a,\"\"b\",rpo-aas,1,1,1,holds except with probability 0.05"
    );
}
