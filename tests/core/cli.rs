use crate::support::*;
use serde_json::json;
use std::fs;
use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};

fn command(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_protomdp"));
    command.current_dir(folder).args(arguments.split(' '));
    command
}

#[track_caller]
pub fn output(folder: &Path, arguments: &str) -> String {
    let done = command(folder, arguments).output().unwrap();
    assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
    String::from_utf8(done.stdout).unwrap()
}

/// What a refused command says.
#[track_caller]
pub fn complaint(folder: &Path, arguments: &str) -> String {
    let done = command(folder, arguments).output().unwrap();
    let message = String::from_utf8(done.stderr).unwrap();
    assert_eq!((done.status.code(), done.stdout.len()), (Some(2), 0), "{arguments}: {message}");
    message
}

#[test]
fn run_prints_the_same_means_on_any_number_of_threads() {
    let run = |threads| {
        output(
            Path::new("."),
            &format!("run random-4 --runs 150 --episodes 200 --threads {threads}"),
        )
    };
    let csv = run(1);
    let rows: Vec<Vec<&str>> = csv.lines().map(|line| line.split(',').collect()).collect();
    assert_eq!(
        rows[0].join(","),
        "agent,episode,expected_reward,expected_reward_se,optimal,regret,regret_se,lower_bound,upper_bound"
    );
    assert_eq!(rows.len(), 1 + 4 * 200);
    assert_eq!((&rows[800][..2], &rows[800][7..]), (&["ucbvi", "200"][..], &["", ""][..]));
    let regret = study(&with(preset("random-4"), json!({"runs": 150, "episodes": 200})))
        .final_regret(protomdp::AgentKind::Ucbvi);
    assert_eq!(rows[800][5].parse(), Ok(regret.unwrap().mean));
    assert!(run(2) == csv && run(7) == csv);
}

#[test]
fn trace_prints_the_run_asked_for() {
    let printed = output(Path::new("."), "trace fixed-gap-4 --episodes 3 --run 4");
    assert_eq!(printed, trace(&read(&json!({"episodes": 3})), 4));
}

#[test]
fn a_table_runs_from_flags_or_from_a_utf16_scenario_beside_it() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, bytes: &[u8]| fs::write(folder.path().join(name), bytes).unwrap();
    fs::create_dir(folder.path().join("data")).unwrap();
    write("data/m.csv", format!("{HEADER}\n0,0,1,0,1,4\n1,0,0,0,1,8\n").as_bytes());
    write("data/i.csv", b"idstate,probability\n0,0.25\n1,0.75\n");
    let world = json!({"kind": "table", "models": "m.csv", "initial": "i.csv", "horizon": 2, "discount": 0.5});
    let text = format!("\u{feff}{}", json!({"world": world, "episodes": 2, "runs": 2}));
    write("data/s.json", &text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());

    let csv = output(
        folder.path(),
        "run data/m.csv --horizon 2 --initial data/i.csv --discount 0,5 --episodes 2 --runs 2",
    );
    assert_eq!(csv.lines().nth(1), Some("rpo-aas,1,9.5,0,9.5,0,0,9.5,9.5"));
    assert_eq!(output(folder.path(), "run data/s.json"), csv);
}

#[test]
fn bad_input_exits_with_2_and_one_message() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("bad.json"), r#"{"delta": 7}"#).unwrap();
    fs::write(folder.path().join("cut.json"), r#"{"delta""#).unwrap();
    fs::File::create(folder.path().join("huge.csv")).unwrap().set_len(3 << 30).unwrap();
    let cases = [
        ("run bad.json", "delta: must be above 0 and below 1, not 7"),
        ("trace cut.json", "cut.json is not valid JSON"),
        ("run absent.json", "cannot read absent.json"),
        ("run fixed-gap-5", "the presets are fixed-gap-4"),
        ("run huge.csv", "needs --horizon"),
        ("run huge.csv --horizon 2", "huge.csv is 3072 MB, and the limit is 100 MB"),
        ("run random-4 --horizon 2", "are for a CSV file of models"),
        ("run random-4 --runs 0", "runs: must be"),
        ("figures --out bad.json/figures", "--out: cannot write"),
    ];
    for (arguments, cause) in cases {
        let message = complaint(folder.path(), arguments);
        assert_eq!(message.lines().count(), 1, "{arguments}: {message}");
        assert!(message.contains(cause), "{arguments}: {message}");
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for arguments in ["trace random-4", "run random-4 --runs 2"] {
        let mut child = command(Path::new("."), arguments)
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let done = child.wait_with_output().unwrap();
        assert_eq!((done.status.code(), done.stderr), (Some(0), Vec::new()));
    }
}
