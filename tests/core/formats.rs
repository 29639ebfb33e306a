//! Saved scenarios must replay the same run in every later version. Never regenerate these.

use crate::cli::output;
use serde_json::Value;
use std::fs;
use std::path::Path;

/// Later versions may add fields to a line, but not change or remove any.
fn assert_keeps(now: &Value, then: &Value) {
    for (field, value) in then.as_object().unwrap() {
        assert_eq!(&now[field], value, "{field} of {then}");
    }
}

#[test]
fn files_of_format_1_replay_their_traces() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/format-1");
    for name in ["fixed-gap", "random", "explicit", "table"] {
        let parse = |text: String| {
            text.lines().map(|line| serde_json::from_str(line).unwrap()).collect::<Vec<Value>>()
        };
        let now = parse(output(&folder, &format!("trace {name}.json")));
        let then = parse(fs::read_to_string(folder.join(format!("{name}.jsonl"))).unwrap());
        assert!(then.len() > 10);
        for line in &then {
            let is_same = |other: &&Value| {
                (&other["agent"], &other["episode"]) == (&line["agent"], &line["episode"])
            };
            assert_keeps(now.iter().find(is_same).unwrap(), line);
        }
    }
}
