use crate::explain::{conditions, departures, findings, summary_table, tally};
use crate::lab::Trial;
use crate::lab::claims::FIGURES;
use crate::testing::*;

#[test]
fn the_order_in_which_a_trials_runs_arrive_changes_nothing() {
    let whole = trial("random-4", json!({"runs": 3}), 2, 2);
    let mut shuffled =
        Trial::of_paper(whole.preset.unwrap(), whole.scenario.clone(), whole.sampling);
    for number in [6, 3, 0, 5, 2, 1, 4] {
        shuffled.add(whole.sampling.play(&whole.scenario, number));
    }
    let said = |trial: Trial| format!("{:?}", findings(&[trial], Terms::Paper));
    assert_eq!(said(shuffled), said(whole));
}

#[test]
fn a_verdict_names_the_choice_that_it_depends_on() {
    let found = findings(&[trial("fixed-gap-4", json!({}), 1, 2)], Terms::Paper);
    assert_eq!(found[0].parts[2].on_mean.words, "depends on the threshold");
    assert_eq!(found[3].parts[0].on_mean.words, "depends on the window");
    assert_eq!(found[3].parts[0].verdict.words, "depends on the reading");
}

#[test]
fn a_claim_about_an_absent_agent_is_not_judged() {
    let trial = trial("fixed-gap-4", json!({"runs": 2, "agents": ["rpo-aas", "ucbvi"]}), 1, 2);
    let found = findings(&[trial], Terms::Plain);
    let parts: Vec<_> =
        found[0].parts.iter().map(|part| part.verdict.words == "not judged").collect();
    assert_eq!((found[0].verdict.words, parts), ("not judged", vec![false, true, true]));
    assert_eq!(found[0].parts[2].remark, "Needs Greedy 2 and From scratch.");
    assert_eq!(tally(&found), "");
}

#[test]
fn a_median_says_when_it_is_of_the_first_runs_only() {
    let heading = |runs: u32| {
        let trial = trial("random-4", json!({"runs": runs, "episodes": 2}), 1, 2);
        summary_table(&[trial], Terms::Paper).head.pop().unwrap()
    };
    assert_eq!([1000, 1001].map(heading), ["Median regret", "Median regret, first 1,000 runs"]);
}

#[test]
fn the_page_tells_a_study_in_none_of_the_papers_words() {
    let trials = FIGURES.map(|name| trial(name, json!({"runs": 2, "radius_scale": 0.5}), 1, 2));
    let told = |terms| {
        let summary = summary_table(&trials, terms);
        let words = crate::words::Words::english(terms);
        let notes = [conditions(&trials[0], words), departures(&trials[0], 2, words)];
        let findings = findings(&trials, terms);
        let texts = findings.iter().map(|found| (&found.text, &found.parts)).collect::<Vec<_>>();
        json!([summary, notes, texts]).to_string().to_lowercase()
    };
    let (paper, plain) = (told(Terms::Paper), told(Terms::Plain));
    for word in ["rpo", "ucbvi", "prototype", "episode", "policy", "agent", "bound", "floor"] {
        assert!(paper.contains(word) && !plain.contains(word), "{word}");
    }
}
