//! Logs of real moves.

use super::*;

fn log(json: &Value, text: &str) -> Result<Log, String> {
    table_of(&read(json))
        .read_log(&Document::new("log.csv", text.into()).unwrap())
        .map_err(|error| error.to_string())
}

#[test]
fn a_log_is_counted_by_move_and_its_faults_are_named() {
    let json = usual("well,rest,well,0.5,1\nwell,rest,unwell,0.5,0\nunwell,treat,well,1,0");
    let found = log(&json, "day,from,action,to\n1,well,rest,well\n2,well,rest,well").unwrap();
    assert_eq!((found.moves.len(), found.moves[0].count, found.moves[0].line), (1, 2, 2));
    assert!(found.notes.concat().contains(r#"ignored columns: "day""#));
    assert_eq!(log(&json, "s,a,to,count\nwell,rest,well,\"1,200\"").unwrap().moves[0].count, 1200);
    for empty in ["", "# none yet\n", "from,action,to\n"] {
        assert!(log(&json, empty).unwrap().moves.is_empty());
    }
    for (row, problem) in [
        (
            "well,rest,unwel,1",
            r#"line 2: to "unwel" is not a state of the models; is it "unwell"?"#,
        ),
        ("well,treat,well,1", r#"is not an action of state "well", which has "rest""#),
        ("well,rest,well,1.5", "is not a whole number"),
    ] {
        let message = log(&json, &format!("from,action,to,count\n{row}")).unwrap_err();
        assert!(message.contains(problem), "{message}");
    }
}

#[test]
fn a_log_must_say_whether_a_move_ended_the_episode_if_the_models_allow_both() {
    let json = world(&format!("{USUAL},done\n0,0,0,0.5,1,0\n0,0,0,0.5,1,1"), json!({}));
    assert!(log(&json, "s,a,to\n0,0,0").unwrap_err().contains("add a done column"));
    let found = log(&json, "s,a,to,done\n0,0,0,True\n0,0,0,False\n0,0,0,True").unwrap();
    let counts: Vec<_> = found.moves.iter().map(|seen| (seen.slot, seen.count)).collect();
    assert_eq!(counts, [(Some(0), 1), (Some(1), 2)]);
}
