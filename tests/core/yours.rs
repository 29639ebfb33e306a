//! A learner of the reader's own, as a program on the command line.

use crate::support::*;
use serde_json::{Value, json};
use std::process::Command;

const THOMPSON: &str = "python3 examples/thompson.py";
/// Always up, on the paper's grid.
const UP: &str = "[[0],[0,0],[0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0],[0,0]]";

struct Done {
    code: i32,
    out: String,
    err: String,
}

fn command(
    verb: &str,
    scenario: &Value,
    learner: &str,
    flags: &str,
) -> (Command, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("scenario.json");
    std::fs::write(&file, scenario.to_string()).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_protomdp"));
    command.arg(verb).arg(file).args(["--learner", learner]).args(flags.split_whitespace());
    (command, folder)
}

fn protomdp(verb: &str, scenario: &Value, learner: &str, flags: &str) -> Done {
    let (mut command, _folder) = command(verb, scenario, learner, flags);
    let done = command.output().unwrap();
    let [out, err] = [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Done { code: done.status.code().unwrap(), out, err }
}

/// A report without its line breaks and padding.
fn flat(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn student(agent: &str) -> String {
    format!("python3 tests/learners/paper.py {agent}")
}

fn worlds() -> [Value; 4] {
    let screening = json!({"kind": "table", "models": {"name": "m.csv", "text": SCREENING}, "horizon": 5, "start": "healthy", "discount": 0.9});
    let outside = json!({"truth": {"kind": "outside", "success": [0.5, 0.5]}, "radius_scale": 0.3});
    [
        with(preset("prize-and-pit"), json!({"episodes": 400})),
        with(preset("shortcut"), json!({"episodes": 150, "radius_scale": 0.3})),
        json!({"world": screening, "episodes": 300, "radius_scale": 0.2}),
        with(with(explicit(&[A, B, C]), outside), json!({"episodes": 300})),
    ]
}

#[test]
fn a_students_rpo_aas_gives_the_built_in_trace() {
    for scenario in worlds().into_iter().chain([preset("four-theories")]) {
        let done = protomdp("trace", &scenario, &student("rpo-aas"), "--agents rpo-aas --run 1");
        let lines =
            Vec::from_iter(done.out.lines().map(|it| serde_json::from_str::<Value>(it).unwrap()));
        let episodes = read(&scenario).settings().episodes as usize;
        assert_eq!(lines.len(), 1 + 2 * episodes, "{}", done.err);
        for (theirs, yours) in lines[1..].iter().zip(&lines[1 + episodes..]) {
            assert_eq!([&theirs["agent"], &yours["agent"]], ["rpo-aas", "yours"]);
            for field in ["episode", "policy", "expected_reward", "path", "actions"] {
                assert_eq!(theirs[field], yours[field], "{field} in {yours}");
            }
            // It is the same sum, in other groups.
            assert_near(
                yours["regret"].as_f64().unwrap(),
                theirs["regret"].as_f64().unwrap(),
                1e-9,
            );
        }
    }
}

#[test]
fn each_of_the_papers_agents_agrees_with_a_students() {
    for scenario in worlds() {
        for agent in ["rpo-aas", "nrpo-npc", "nrpo-npc2", "ucbvi"] {
            let done = protomdp("check", &scenario, &student(agent), &format!("--against {agent}"));
            assert_eq!((done.code, done.err.as_str()), (0, ""), "{agent}: {}", done.out);
            assert!(done.out.starts_with("Yours agrees with"), "{}", done.out);
        }
    }
}

#[test]
fn a_wrong_radius_is_caught_where_the_plan_should_have_changed() {
    let wide = student("rpo-aas 1.1");
    let done = protomdp("check", &preset("prize-and-pit"), &wide, "");
    assert_eq!((done.code, done.err.as_str()), (1, ""));
    // √(4 · 3 · ln(3 · 8 · 3000 / 0.05) / 156) is 1.0444, and 144 of 156 is 0.5231 above P₂'s 0.4.
    for part in [
        "Yours differs from RPO-AAS at episode 219, layer 0, state 0 at (0,0).",
        "RPO-AAS takes “up” (index 0), which it values at 1.78. Yours takes “right” (index 1)",
        "“up” at (1,0), 156 1.0444 P₂ 1.0462,",
        "P₂ (episode 219)",
        "RPO-AAS has just dropped P₂ for layer 1 (distance 1.0462, radius 1.0444).",
    ] {
        assert!(flat(&done.out).contains(part), "{}", done.out);
    }
    let blind = protomdp("check", &preset("random-4"), &wide, "");
    assert_eq!(blind.code, 0);
    assert!(flat(&blind.out).contains("says little about your radius"), "{}", blind.out);
    assert!(flat(&blind.out).contains("catch both: prize-and-pit, four-theories"), "{}", blind.out);
}

#[test]
fn the_python_example_learns_and_its_means_do_not_depend_on_threads() {
    let scenario = json!({"episodes": 200, "runs": 4, "agents": ["ucbvi"]});
    let [one, two] =
        ["1", "2"].map(|n| protomdp("run", &scenario, THOMPSON, &format!("--threads {n}")));
    assert_eq!((one.code, &one.out), (0, &two.out), "{}", one.err);
    let last = |agent: &str| -> Vec<f64> {
        let row =
            one.out.lines().find_map(|row| row.strip_prefix(&format!("{agent},200,"))).unwrap();
        row.split(',').filter_map(|cell| cell.parse().ok()).collect()
    };
    let ([worth, _, optimal, regret, _], ucbvi) =
        (last("yours").try_into().unwrap(), last("ucbvi"));
    assert!(worth > 0.97 * optimal && regret < ucbvi[3] / 2.0, "{worth} of {optimal}; {regret}");
}

#[test]
fn a_fixed_plan_earns_its_known_value_however_its_lines_are_ended() {
    let scenario = with(preset("four-theories"), json!({"episodes": 3, "runs": 2}));
    let policy = UP.replace("[[0]", "[[0.0]");
    let learner = format!(
        r"read w; for t in 1 2 3; do printf '\357\273\277{policy}\r\n\n'; read m; done; echo bye >&2"
    );
    let done = protomdp("run", &scenario, &learner, "");
    let row = done.out.lines().last().unwrap();
    assert_eq!((row.split(',').next(), done.err.as_str()), (Some("yours"), "bye\nbye\n"));
    assert_near(row.split(',').nth(2).unwrap().parse().unwrap(), 2.4448, 1e-9);
}

#[test]
fn a_program_that_fails_is_stopped_with_its_cause() {
    let twice = format!("echo {UP}; echo {UP}; echo oops >&2; exit 7");
    for (learner, cause) in [
        ("sleep 100", "episode 1 of run 0: no policy came in 0.5 s"),
        ("while true; do echo; done", "no policy came"),
        (&format!("yes {UP}"), "and then read the moves"),
        ("echo hello", r#"it printed "hello", which is not a policy"#),
        ("echo 0", "Print anything else to standard error"),
        ("no-such-program", "it ended without printing a policy (exit status: 127)"),
        (
            &twice,
            "oops\nerror: your learner, in episode 3 of run 0: it ended without printing a policy (exit status: 7)",
        ),
        ("echo [[0]]", "the policy must be 7 lists"),
    ] {
        for verb in ["check --against nrpo-npc", "run"] {
            let (verb, flags) = verb.split_once(' ').unwrap_or((verb, ""));
            // With no coins, every plan ties.
            let scenario = json!({"world": {"rewards": []}});
            let timeout =
                if cause.contains("came") || cause.contains("moves") { 0.5 } else { 30.0 };
            let done = protomdp(verb, &scenario, learner, &format!("{flags} --timeout {timeout}"));
            assert_eq!((done.code, done.out.as_str()), (2, ""), "{learner}: {}", done.err);
            assert!(done.err.contains(cause), "{learner}: {}", done.err);
        }
    }
    let endless = protomdp("trace", &json!({}), "cat /dev/zero", "");
    assert!(endless.err.contains("a line of over 16 MB"), "{}", endless.err);
}

#[test]
fn a_program_does_not_outlive_a_command_that_is_killed() {
    use std::io::{BufRead, BufReader, Read};
    let (mut command, _folder) = command(
        "trace",
        &json!({}),
        "(echo up >&2; sleep 60; echo survived >&2) & wait",
        "--timeout 100",
    );
    let mut child = command.stderr(std::process::Stdio::piped()).spawn().unwrap();
    let (mut errors, mut text) = (BufReader::new(child.stderr.take().unwrap()), String::new());
    errors.read_line(&mut text).unwrap();
    child.kill().and_then(|()| child.wait()).unwrap();
    // The pipe ends only once every process that holds it has gone.
    errors.read_to_string(&mut text).unwrap();
    assert_eq!(text, "up\n");
}

#[test]
fn a_scenario_cannot_name_a_learner() {
    assert!(refusal(&json!({"learner": "touch x"})).starts_with(r#"unknown field "learner""#));
    assert!(refusal(&json!({"agents": ["yours"]})).starts_with("agents[0]: must be one of"));
}
