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
fn walks_below_a_line_are_counted_across_blocks() {
    let timeline = timeline_at(&json!({"agents": ["ucbvi"]}), 3000);
    let history = timeline.moment(AgentKind::Ucbvi).history;
    assert!(history.over(1..=3000).count() > 300);
    for (last, limit) in [(1, 9.0), (200, 3.0), (1234, 6.5), (3000, 7.0), (3000, -1.0)] {
        let below = (1..=last).filter(|&episode| history.at(episode).expected < limit);
        assert_eq!(history.count_below(last, limit) as usize, below.count());
    }
}
