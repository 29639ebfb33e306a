//! Logs as people keep them. A file is written with `/` for the end of a line.

mod moves;
mod visits;

use super::*;
use proptest::prelude::*;

/// Two states with two actions each, and one that nothing leaves.
fn clinic(states: [&str; 3]) -> Value {
    let mut rows = String::new();
    for (from, action) in states[..2].iter().flat_map(|from| [(from, "rest"), (from, "drug")]) {
        rows.extend(states.map(|to| format!("{from},{action},{to},1/3,1\n")));
    }
    world(&format!("{USUAL}\n{rows}"), json!({"start": states[0]}))
}

fn named() -> Value {
    clinic(["well", "ill", "dead"])
}

fn numbered() -> Value {
    clinic(["1", "2", "3"])
}

/// A log's moves as `well rest ill ×2`, and the log. `choices` is as after `--log-columns`.
fn log_with(
    models: &Value,
    text: &str,
    choices: &str,
    step: Option<f64>,
) -> Result<(String, Log), String> {
    let scenario = read(models);
    let (table, document) =
        (table_of(&scenario), Document::new("l.csv", text.replace(" / ", "\n")).unwrap());
    let columns = choices.split(',').filter_map(|choice| choice.split_once('='));
    let log =
        LogChoices::new(columns, step).and_then(|choices| table.read_log(&document, &choices));
    let log = log.map_err(|error| error.to_string())?;
    let line = |seen: &LoggedMove| {
        let action = table.action(seen.choice).map_or("-".into(), Label::to_string);
        let times = if seen.count > 1 { format!(" ×{}", seen.count) } else { String::new() };
        format!("{} {action} {}{times}", table.states[seen.state], table.states[seen.next])
    };
    Ok((log.moves.iter().map(line).collect::<Vec<_>>().join(", "), log))
}

#[track_caller]
fn moves(models: &Value, text: &str) -> String {
    log_with(models, text, "", None).unwrap().0
}

#[track_caller]
fn assert_noted(models: &Value, text: &str, note: &str) {
    let notes = log_with(models, text, "", None).unwrap().1.notes.join("\n");
    assert!(notes.contains(note), "{note:?} is not in:\n{notes}");
}

/// The choices that a refusal offers.
fn offers(message: &str) -> Vec<&str> {
    message.split("--log-columns ").skip(1).filter_map(|rest| rest.split(' ').next()).collect()
}

/// The log is refused for a cause, with just these answers, and each gives these moves.
#[track_caller]
fn assert_asks(models: &Value, text: &str, cause: &str, answers: &[(&str, &str)]) {
    let message = log_with(models, text, "", None).unwrap_err();
    assert!(message.contains(cause), "{cause:?} is not in: {message}");
    assert_eq!(offers(&message), Vec::from_iter(answers.iter().map(|own| own.0)), "{message}");
    for (choices, wanted) in answers {
        assert_eq!(log_with(models, text, choices, None).unwrap().0, *wanted, "{choices}");
    }
}

#[track_caller]
fn assert_refused(models: &Value, text: &str, cause: &str) {
    assert_asks(models, text, cause, &[]);
}

#[test]
fn a_log_is_counted_by_move_and_its_faults_are_named() {
    let json = usual("well,rest,well,0.5,1\nwell,rest,unwell,0.5,0\nunwell,treat,well,1,0");
    let text = "day,from,action,to / 1,well,rest,well / 2,well,rest,well";
    let (found, log) = log_with(&json, text, "", None).unwrap();
    assert_eq!((&found[..], log.moves[0].line), ("well rest well ×2", 2));
    assert_noted(&json, text, r#"ignored columns: "day""#);
    assert_eq!(moves(&json, "s,a,to,count / well,rest,well,\"1,200\""), "well rest well ×1200");
    for (row, problem) in [
        (
            "well,rest,unwel,1",
            r#"line 2: to "unwel" is not a state of the models; is it "unwell"?"#,
        ),
        ("well,treat,well,1", r#"is not an action of state "well", which has "rest""#),
        ("well,rest,well,1.5", "is not a whole number"),
        ("well,rest,well,1 / ,rest,unwell,2", "line 3: from is empty"),
    ] {
        assert_refused(&json, &format!("from,action,to,count / {row}"), problem);
    }
}

#[test]
fn an_empty_log_is_said_to_be() {
    for empty in ["", " \n\n", "# none yet\n", "from,action,to\n", "patient,year,state,action\n"] {
        assert_eq!(moves(&named(), empty), "");
        assert_noted(&named(), empty, "l.csv is empty");
    }
}

#[test]
fn a_log_must_say_whether_a_move_ended_the_episode_if_the_models_allow_both() {
    let json = world(&format!("{USUAL},done\n0,0,0,0.5,1,0\n0,0,0,0.5,1,1"), json!({}));
    assert_refused(&json, "s,a,to / 0,0,0", "add a done column");
    let both = "0 0 0, 0 0 0 (ended) ×2";
    assert_eq!(moves(&json, "s,a,to,done / 0,0,0,True / 0,0,0,False / 0,0,0,True"), both);
    assert_eq!(moves(&json, "s,a,done / 0,0,0 / 0,,1 / 0,0,0 / 0,0,0 / 0,,1"), both);
}

#[test]
fn own_headings_or_none_are_chosen_and_only_columns_that_fit_are_offered() {
    let text = "who,stage,drug / 7,1,rest / 7,2,";
    assert_asks(
        &numbered(),
        &text.replace("who", "case"),
        "line 1: the header has no state column",
        &[("from=stage,action=drug", "1 rest 2")],
    );
    assert_refused(
        &named(),
        "state,next_state,ward / well,ill,A",
        "line 1: the header has no action column; no column holds",
    );
    let chosen = |text, choices| log_with(&numbered(), text, choices, None).map(|found| found.0);
    assert_eq!(chosen("von,tat,nach / 1,rest,2", "from=von,action=2,to=NACH").unwrap(), "1 rest 2");
    assert_eq!(chosen("2,rest,1", "from=3,action=2,to=1").unwrap(), "1 rest 2");
    for (text, choices, cause) in [
        ("x,rest,2 / 1,rest,2", "from=1,action=2,to=3", r#"line 1: column 1 "x" is not a state"#),
        ("s,a,to / 1,rest,2", "count=size", r#"there is no column "size""#),
        ("s,a,to / 1,rest,2", "from=1,to=1", "cannot be both"),
        ("s,a,to / 1,rest,2", "model=1", "the roles are from, action, to, count"),
    ] {
        assert!(chosen(text, choices).unwrap_err().contains(cause), "{choices}");
    }
    let json = usual("0,1,2,1,0\n0,0,0,1,0");
    let message = log_with(&json, "0,1,2 / 0,0,0", "from=1,action=2,to=3", None).unwrap_err();
    assert!(message.contains("line 1: this may be a move, or pandas' header"), "{message}");
}

#[test]
fn headings_chosen_for_the_models_serve_the_log_too() {
    let json = world(
        "stock,order,left,p,r\n0,0,1,1,1\n0,1,0,1,1",
        json!({"columns": {"from": "stock", "action": "order", "to": "left"}}),
    );
    assert_eq!(moves(&json, "left,order,stock / 1,0,0"), "0 0 1");
}

#[test]
fn rows_that_look_like_the_header_are_moves() {
    assert_refused(
        &named(),
        "ill,rest,ill / s,a,to / well,rest,ill",
        "line 1: this looks like a row",
    );
    let json = usual("start,go,end,1,1\nstart,a,s1,1,1\ns0,a,s1,1,1");
    assert_eq!(
        moves(&json, "start,action,end / start,go,end / start,action,end / start,go,end"),
        "start go end ×2"
    );
    assert_eq!(
        moves(&json, "from,action,to / s0,a,s1 / start,a,s1 / s0,a,s1"),
        "s0 a s1 ×2, start a s1"
    );
    assert_refused(
        &json,
        "start,action,end / start,go,end / start,og,end",
        r#"line 3: action "og""#,
    );
    assert_eq!(
        log_with(&json, "s0,a,s1 / s0,a,s1", "from=1,action=2,to=3", None).unwrap().0,
        "s0 a s1 ×2"
    );
}

#[test]
fn a_damaged_last_row_is_no_footnote() {
    let text = |last| format!("note,state,action,to / seen: May,well,rest,ill / {last}");
    for last in
        ["seen: June", "seen: June,wel", "late: June,well", "late: June,x,rest", "see", "ill: rest"]
    {
        assert_refused(&named(), &text(last), "line 3");
    }
    for last in ["ill rest well", "ill;rest;well"] {
        assert_refused(&named(), &format!("s,a,to / well,rest,well / {last}"), "line 3");
    }
    let stages = clinic(["stage: 1", "stage: 2", "dead"]);
    assert_refused(&stages, "s,a,to / dead,rest,dead / stage: 3", "line 3");
    assert_refused(&named(), "id,t,s,a / id: 1,0,well,rest / id: 1,1,ill, / id: 2,0", "line 4");
    for last in ["Source: our records, 2024", "Total,,,2", "(1 row)"] {
        assert_noted(&named(), &text(last), "line 3: ignored the note under the table");
    }
}

#[test]
fn other_shapes_are_named() {
    for matrix in [
        "state,action,1,2,3 / 1,rest,41,5,0 / 2,rest,1,6,0",
        "state,action,X1,X2 / 1,rest,1,2 / 2,rest,2,1",
        ",1,2,3 / 1,41,5,0 / 2,1,6,0",
    ] {
        assert_refused(&numbered(), matrix, "looks like a matrix of counts");
    }
    assert_refused(
        &named(),
        "from,well,ill / well,4,5 / ill,1,6",
        "state,action,next_state and perhaps count",
    );
    let models = named();
    assert_refused(
        &models,
        models["world"]["models"]["text"].as_str().unwrap(),
        "is the file of models",
    );
}

const CELLS: [&str; 12] =
    ["1", "2", "3", "0", "1", "2", "rest", "drug", "", "NA", "7", "2024-01-05"];
const HEADINGS: [&str; 20] = [
    "state",
    "action",
    "next_state",
    "prev_state",
    "from",
    "to",
    "next",
    "end",
    "start",
    "n",
    "count",
    "patient",
    "id",
    "year",
    "t",
    "status",
    "done",
    "truncated",
    "x",
    "",
];

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn whatever_the_columns_a_refusal_offers_only_choices_that_get_further(
        more in prop::sample::subsequence(HEADINGS[2..].to_vec(), 0..5),
        rows in prop::collection::vec((0..2_usize, 6..8_usize, prop::collection::vec(0..12_usize, 4)), 1..7),
        variety in 2..13_usize,
    ) {
        let mut text = [&HEADINGS[..2], &more].concat().join(",");
        for (state, action, cells) in rows {
            let cells = cells[..more.len()].iter().map(|&cell| format!(",{}", CELLS[cell % variety]));
            text += &format!("\n{},{}{}", CELLS[state], CELLS[action], cells.collect::<String>());
        }
        let Err(message) = log_with(&numbered(), &text, "", None) else { return Ok(()) };
        assert!(message.starts_with("l.csv") && !message.contains('\n'), "{message}");
        for offer in offers(&message) {
            if let Err(next) = log_with(&numbered(), &text, offer, None) {
                assert!(next != message && !offers(&next).is_empty(), "{text}\n{message}\n{offer}: {next}");
            }
        }
    }
}
