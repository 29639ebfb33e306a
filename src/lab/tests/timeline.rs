use crate::lab::trace::{EpisodeLine, json};
use crate::lab::{Position, Timeline};
use crate::testing::*;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn any_sequence_of_hurried_seeks_ends_at_the_traces_line(episodes in prop::collection::vec(1..=700_u32, 1..8)) {
        let scenario = read(&everyone(json!({"episodes": 700})));
        let trace: Vec<String> = trace(&scenario, 0).lines().map(String::from).collect();
        let (mut timeline, mut looks) = (Timeline::new(&scenario, 0), 0);
        for episode in episodes {
            while !timeline.seek(Position::end_of(episode, 7), &mut || { looks += 1; looks % 2 == 0 }) {}
            for (agent, moment) in timeline.moments().enumerate() {
                let line = json(&EpisodeLine::new(moment.instance, moment.agent, moment.finished()));
                assert_eq!(line, trace[700 * agent + episode as usize]);
            }
        }
    }
}

#[test]
fn next_event_finds_every_drop_and_change_of_value() {
    let json = json!({"agents": ["rpo-aas"]});
    let (trace, mut timeline) = (lines(&json), timeline_at(&json, 1));
    let mut events = Vec::new();
    while let (episode, true) = timeline.next_event(AgentKind::RpoAas, &mut || true) {
        events.push(episode as usize);
        timeline.seek(Position::end_of(episode, 7), &mut || true);
    }
    let differs = |episode: usize, field: &str| trace[episode][field] != trace[episode - 1][field];
    let changes: Vec<usize> =
        (2..=3000).filter(|&e| differs(e, "candidates") || differs(e, "expected_reward")).collect();
    assert_eq!(events, changes);
}

#[test]
fn the_mean_bounds_are_those_of_the_episodes_one_by_one() {
    let timeline = timeline_at(&everyone(json!({})), 3000);
    for agent in [AgentKind::RpoAas, AgentKind::SafePs] {
        let (history, mut sums) = (timeline.moment(agent).history, [0.0; 2]);
        for episode in 1..=3000 {
            let (now, mean) =
                (history.at(episode).bounds.unwrap(), history.mean_bounds(episode).unwrap());
            sums = [sums[0] + now.lower, sums[1] + now.upper];
            assert_near(mean.lower, sums[0] / f64::from(episode), 1e-9);
            assert_near(mean.upper, sums[1] / f64::from(episode), 1e-9);
        }
    }
    assert!(timeline.moment(AgentKind::Ucbvi).history.mean_bounds(5).is_none());
}
