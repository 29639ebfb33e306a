//! The script and the sentences beside a chart of means.

use crate::explain::{self, Pace, Panel, Script, Topic};
use crate::testing::*;

const PAPERS: [&str; 4] = ["fixed-gap-4", "fixed-gap-10", "random-4", "random-10"];

#[test]
fn the_papers_presets_take_sixteen_seconds_and_show_a_drop_in_the_first_five() {
    for name in PAPERS {
        let script = Script::paced(&timeline_at(&preset(name), 0), AgentKind::RpoAas, Pace::Brief);
        assert_near(script.seconds(), 16.0, 1e-9);
        let walk = script.state_at(4.8).playhead.ceil() as u32;
        assert_eq!(script.passage(walk).topic, Topic::Drop, "{name}");
        let timeline = timeline_at(&preset(name), walk);
        assert!(!timeline.moment(AgentKind::RpoAas).fresh_drops().is_empty(), "{name}");
    }
}

#[test]
fn a_brief_script_holds_every_walk_once_and_never_goes_back() {
    let short = [1, 2, 3, 7].map(|episodes| json!({"episodes": episodes}));
    for json in PAPERS.map(preset).into_iter().chain(short).map(everyone).chain(odd_scenarios()) {
        let timeline = timeline_at(&json, 0);
        for (agent, pace) in AgentKind::ALL.into_iter().zip([Pace::Brief, Pace::Sweep].repeat(3)) {
            let script = Script::paced(&timeline, agent, pace);
            let walks = script.passages.iter().flat_map(|passage| passage.first..=passage.last);
            assert!(walks.eq(1..=read(&json).settings().episodes), "{json}");
            let times = (0..=200).map(|step| script.seconds() * f64::from(step) / 200.0);
            assert!(times.map(|seconds| script.state_at(seconds).playhead).is_sorted(), "{json}");
        }
    }
}

#[test]
fn the_ending_describes_only_the_pictures_on_screen() {
    let json = preset("fixed-gap-4");
    let (means, timeline) = (means_of(&json), timeline_at(&json, 3000));
    let said =
        |shown| averaged(&timeline, Some(&means), (shown, words_in("en", Terms::Paper)), sentence);
    let curves = "The means end between 6.23 and 6.37.";
    let board = "In the run shown, only the true prototype is left in layers 0 to 4.";
    assert_eq!(said(PICTURES), format!("Episode 3,000. {curves} {board}"));
    assert_eq!(said(&[Panel::Curves]), format!("Episode 3,000. {curves}"));
    assert_eq!(said(&[Panel::Prototypes]), format!("Episode 3,000. {board}"));
    assert!(said(&[Panel::Learners]).contains("RPO-AAS earned"));
}

#[test]
fn the_chart_alone_tells_of_no_drop() {
    let json = with(preset("fixed-gap-4"), json!({"runs": 3}));
    let (means, timeline) = (means_of(&json), timeline_at(&json, 70));
    let said = |shown| averaged(&timeline, Some(&means), (shown, english()), sentence);
    assert!(said(PICTURES).starts_with("B is dropped for move 1."));
    assert!(!said(&[Panel::Curves]).contains("dropped"));
}

#[test]
fn the_table_of_an_episode_has_the_means_of_the_runs_played_one_by_one() {
    let json = json!({"runs": 5, "episodes": 90, "agents": ["rpo-aas", "ucbvi"]});
    let (scenario, means) = (read(&json), means_of(&json));
    let table = averaged(&timeline_at(&json, 90), Some(&means), (PICTURES, english()), |scene| {
        explain::episode_values(scene, 80)
    });
    assert!(table.caption.starts_with("Walk 80, mean of 5 runs"), "{}", table.caption);
    for (&agent, row) in scenario.lineup().iter().zip(&table.rows) {
        let worth =
            |run| crate::lab::History::of(&scenario.instance(run), agent, 80).0.at(80).expected;
        assert_eq!(row[1], format!("{:.4}", (0..5).map(worth).sum::<f64>() / 5.0));
    }
}
