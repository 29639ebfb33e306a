//! `overview.json`: the study in brief. The article shows the copy in `src/article/study/`.

use crate::explain::{self, Finding};
use crate::lab::claims::{EPISODES, Verdict, sentences};
use crate::lab::{Sampling, Trial, thinned};
use crate::scenario::PRESETS;
use crate::words::{Terms, Words};
use protomdp_text::words::list;
use serde_json::{Value, json};

/// The sentences by verdict, and the mean curves, in the page's words.
pub fn overview(trials: &[Trial]) -> Value {
    let findings = explain::findings(trials, Terms::Plain);
    let words = Words::english(Terms::Paper);
    let walks = thinned(trials[0].study.length(), |walk| 1 + walk / 6);
    let mut overview = json!({
        "conditions": explain::conditions(&trials[0], words),
        "departures": explain::departures(&trials[0], trials[0].study.runs(), words),
        "runs": trials[0].study.runs(),
        "verdicts": Verdict::ALL.map(|verdict| group(verdict, &findings)),
        "figures": Vec::from_iter(trials.iter().map(|trial| curves(trial, &walks))),
        "walks": walks,
    });
    overview["stamp"] = stamp(&overview).into();
    overview
}

/// The sentences that have one verdict.
fn group(verdict: Verdict, findings: &[Finding]) -> Value {
    let own = (1..).zip(findings).filter(|(_, found)| found.verdict.verdict == Some(verdict));
    let own: Vec<_> = own
        .map(|(number, found)| json!({"number": number, "text": found.text, "why": why(found)}))
        .collect();
    let (words, tally) = (verdict.words(), verdict.of_count(own.len()));
    json!({"verdict": verdict, "words": words, "tally": tally, "sentences": own})
}

/// A short explanation of a verdict.
fn why(found: &Finding) -> String {
    let held = found.parts.iter().filter(|part| part.verdict.verdict == Some(Verdict::Holds));
    match found.verdict.verdict {
        _ if !found.verdict.is_settled => "This is a close call.".into(),
        Some(Verdict::InPart) => format!("Only this does: {}.", list(held.map(|part| &part.text))),
        Some(Verdict::Holds) => "It does under every reading that we tried.".into(),
        Some(Verdict::Fails) => "It fails on average, and in most single worlds.".into(),
        _ => found.remark.clone(),
    }
}

fn curves(trial: &Trial, walks: &[u32]) -> Value {
    let study = &trial.study;
    let rounded = |worth: f64| (worth * 100.0).round() / 100.0;
    let worths = study.curves.iter().map(|curves| {
        let at = |&walk: &u32| rounded(study.point(curves, walk as usize - 1).reward.mean);
        (curves.agent.id().to_owned(), Value::from_iter(walks.iter().map(at)))
    });
    json!({"optimal": rounded(study.optimal()), "worths": serde_json::Map::from_iter(worths)})
}

/// A checksum of an overview, and of what this build finds in a very small study. A change to an
/// agent, a preset or the judging changes it, so a stale overview is found without a long run.
fn stamp(overview: &Value) -> u32 {
    let small = PRESETS.map(|preset| {
        let mut scenario = preset.scenario();
        scenario.runs = 6;
        Trial::of_paper(preset, scenario, Sampling { instances: 2, repeats: 2 }).complete(&|| {})
    });
    let claims = sentences(Terms::Plain).iter().map(|own| format!("{:?}", own.parts));
    let probe = json!([
        overview,
        Vec::from_iter(claims),
        explain::findings(&small, Terms::Plain),
        Vec::from_iter(small.iter().map(|trial| curves(trial, &[1, 10, 100, EPISODES]))),
    ]);
    crc32fast::hash(probe.to_string().as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown() -> Value {
        serde_json::from_str(include_str!("../article/study/overview.json")).unwrap()
    }

    #[test]
    fn the_articles_overview_is_this_builds() {
        let mut overview = shown();
        let stamped = overview.as_object_mut().unwrap().remove("stamp").unwrap();
        assert_eq!(stamped, stamp(&overview), "it is stale: see “Files” in docs/study.md");
        assert_eq!(overview["runs"], Sampling::SETTLING_RUNS);
        assert_eq!(overview["departures"], "Differs from the paper: 10,000 runs, not 100.");
    }

    #[test]
    fn the_readme_and_the_manual_give_the_articles_verdicts() {
        let (overview, manual) = (shown(), include_str!("../../docs/study.md"));
        let groups = overview["verdicts"].as_array().unwrap();
        let tally = list(groups.iter().map(|group| group["tally"].as_str().unwrap()));
        assert!(include_str!("../../README.md").contains(&tally), "{tally}");
        assert!(manual.contains(overview["conditions"].as_str().unwrap()));
        for group in groups {
            let verdict = format!("**{}", group["words"].as_str().unwrap());
            for sentence in group["sentences"].as_array().unwrap() {
                let start = format!("| {} |", sentence["number"]);
                let row = manual.lines().find(|line| line.starts_with(&start)).unwrap();
                let cell = row.split(" | ").nth(2).unwrap().replace(" †", "");
                assert!(cell.starts_with(&format!("{verdict}**")), "{row}");
            }
        }
    }
}
