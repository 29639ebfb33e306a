use crate::support::*;
use proptest::prelude::*;
use protomdp::agents::AgentId;
use protomdp::explain;
use protomdp::lab::trace::{EpisodeLine, json};
use protomdp::lab::{Phase, Position, Timeline, advance_playhead};
use protomdp::views::{self, Measure, Overlay};
use serde_json::json;

fn everything(timeline: &Timeline) -> impl PartialEq + std::fmt::Debug + use<> {
    let (overlay, size) = (Overlay { values: true, ..Overlay::default() }, [380.0, 350.0]);
    let shown = timeline.moments().map(|moment| {
        let pictures = [
            views::world(&moment, overlay, size),
            views::board(&moment, overlay, size),
            views::curves(timeline, moment.agent, Measure::Reward, size),
        ];
        (pictures, explain::narrate_phase(&moment), explain::inspect(&moment, 1))
    });
    shown.collect::<Vec<_>>()
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn any_sequence_of_hurried_seeks_ends_at_the_traces_line(episodes in prop::collection::vec(1..=700_u32, 1..8)) {
        let scenario = read(&everyone(json!({"episodes": 700})));
        let trace: Vec<String> = protomdp::lab::trace::lines(&scenario, 0).collect();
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
fn stepping_back_through_the_phases_retraces_stepping_forward() {
    let mut timeline = timeline_at(&everyone(json!({})), 68);
    let mut seen = Vec::new();
    for _ in 0..3 * Phase::count(7) {
        seen.push(everything(&timeline));
        timeline.seek(timeline.position().shifted(1, 7, 3000), &mut || true);
    }
    assert_eq!(timeline.finished(), 71);
    for earlier in seen.into_iter().rev() {
        assert_ne!(everything(&timeline), earlier);
        timeline.seek(timeline.position().shifted(-1, 7, 3000), &mut || true);
        assert_eq!(everything(&timeline), earlier);
    }
}

#[test]
fn next_event_finds_every_drop_and_change_of_value() {
    let json = json!({"agents": ["rpo-aas"]});
    let (trace, mut timeline) = (lines(&json), timeline_at(&json, 1));
    let mut events = Vec::new();
    while let (episode, true) = timeline.next_event(AgentId::RpoAas, &mut || true) {
        events.push(episode as usize);
        timeline.seek(Position::end_of(episode, 7), &mut || true);
    }
    let differs = |episode: usize, field: &str| trace[episode][field] != trace[episode - 1][field];
    let changes: Vec<usize> =
        (2..=3000).filter(|&e| differs(e, "candidates") || differs(e, "expected_reward")).collect();
    assert_eq!(events, changes);
}

#[test]
fn the_opening_run_shows_a_drop_within_ten_seconds_and_ends_within_forty() {
    let learner = played(&read(&json!({})), 0, AgentId::RpoAas, 3000);
    let first_drop =
        learner.agent().belief().certificate.unwrap().candidates().eliminations()[0].episode;
    let after = |seconds: u32| {
        (0..60 * seconds)
            .fold(0.0, |playhead, _| advance_playhead(playhead, 1.0 / 60.0, 1.0, 3000).0)
    };
    assert!(after(2) < 1.0);
    assert!(after(8) >= f64::from(first_drop));
    assert_eq!(after(40), 3000.0);
}
