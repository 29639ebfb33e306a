use crate::cli::output;
use std::fs;
use std::path::Path;

const QUICK: &str = "--instances 2 --repeats 2";

#[test]
fn figures_come_with_the_numbers_and_scenarios_that_reproduce_them() {
    let folder = tempfile::tempdir().unwrap();
    let printed = output(folder.path(), &format!("figures --out new/figures --runs 4 {QUICK}"));
    let folder = folder.path().join("new/figures");
    let file = |name: &str| fs::read_to_string(folder.join(name)).unwrap();
    for name in ["fixed-gap-4", "fixed-gap-10", "random-4", "random-10"] {
        for svg in [".svg", "-shortfall.svg"].map(|end| file(&format!("{name}{end}"))) {
            assert!(svg.contains("mean of 4 runs") && svg.contains("NRPO-NPC2"));
            assert!(svg.contains(file(&format!("{name}.json")).trim()));
        }
        assert!(output(&folder, &format!("run {name}.json")) == file(&format!("{name}.csv")));
    }
    assert_eq!(file("claims.md"), printed);

    let claims = file("claims.csv");
    let mut lines = claims.lines();
    let head = "Setting,Claim,Verdict,Measured as,Difference,Sentence,Share of instances";
    assert_eq!(lines.next(), Some(head));
    let mut numbers = Vec::new();
    for line in lines {
        let mut cells = line.rsplit(',');
        assert!(["0", "0.5", "1"].contains(&cells.next().unwrap()), "{line}");
        numbers.push(cells.next().unwrap().parse::<usize>().unwrap());
    }
    numbers.dedup();
    assert_eq!(numbers, (1..=13).collect::<Vec<_>>());
}

#[test]
fn exports_say_on_their_face_how_they_differ_from_the_paper() {
    let faces = |flags: &str| {
        let folder = tempfile::tempdir().unwrap();
        output(folder.path(), &format!("figures --out . {QUICK} {flags}"));
        ["random-4.svg", "random-4-shortfall.svg", "claims.csv", "claims.md", "summary.md"].map(
            |name| {
                let text = fs::read_to_string(folder.path().join(name)).unwrap();
                text.rsplit("</metadata>").next().unwrap().to_owned()
            },
        )
    };
    for face in faces("--runs 100") {
        assert!(face.contains("δ = 0.05") && !face.contains("Differs"), "{face}");
    }
    let flags = "--runs 2 --radius-scale 0.25 --delta 0.001 --seed 7 --redraw false --agents rpo-aas,safe-ps";
    for face in faces(flags) {
        for said in [
            "radius × 0.25",
            "2 runs, not 100",
            "δ = 0.001",
            "seed 7",
            "one draw",
            "without NRPO-NPC",
            "safe-ps (extension)",
        ] {
            assert!(face.contains(said), "{said}: {face}");
        }
    }
}

/// The number, the words and the verdict of each row of a table of verdicts.
fn rows(markdown: &str) -> Vec<Vec<&str>> {
    let rows =
        markdown.lines().filter(|line| line.contains("true on") || line.contains("at once on"));
    let cells =
        |line| str::split(line, " | ").take(3).map(|cell| cell.split("<br>").next().unwrap());
    rows.filter(|line| line.starts_with('|')).map(|line| cells(line).collect()).collect()
}

/// The manual's own runs take minutes.
#[test]
fn the_manual_agrees_with_every_verdict_that_the_papers_100_runs_settle() {
    let manual = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/study.md");
    let manual = fs::read_to_string(manual).unwrap();
    let printed = output(tempfile::tempdir().unwrap().path(), "figures --out .");
    let (written, found) = (rows(&manual), rows(&printed));
    assert_eq!((written.len(), found.len()), (39, 39));
    for (written, found) in written.iter().zip(&found) {
        let settled = if found[2].contains('†') { 2 } else { 3 };
        assert_eq!(written[..settled], found[..settled], "docs/study.md is out of date");
    }
}
