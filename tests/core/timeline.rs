use crate::support::*;
use proptest::prelude::*;
use protomdp::agents::AgentId;
use protomdp::explain::{self, Cue, Flashback, Scene};
use protomdp::lab::trace::{EpisodeLine, json};
use protomdp::lab::{Phase, Position, Timeline, advance_playhead};
use protomdp::views::{self, Overlay};
use serde_json::json;

fn everything(timeline: &Timeline) -> impl PartialEq + std::fmt::Debug + use<> {
    let (overlay, size) = (Overlay { values: true, ..Overlay::default() }, [380.0, 350.0]);
    let shown = timeline.moments().map(|moment| {
        let mut kept = Flashback::default();
        let scene = Scene::new(timeline, moment.agent, Cue::default(), &mut kept);
        let pictures =
            [views::world, views::board, views::race].map(|view| view(&scene, overlay, size));
        let pictures = (pictures, explain::narrate(&scene));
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

/// Plays at 60 frames a second as the page does. Returns each drop's episode and second, and the total.
fn played(json: &serde_json::Value) -> (Vec<(u32, f64)>, f64) {
    let mut timeline = timeline_at(json, 0);
    let (mut playhead, mut seconds, mut stops) = (0.0, 0.0, Vec::new());
    while timeline.finished() < 3000 {
        (playhead, _) = advance_playhead(playhead, 1.0 / 60.0, 1.0, 3000);
        let (_, linger) = timeline.play_to(playhead, AgentId::RpoAas, &mut || true);
        if linger > 0.0 {
            stops.push((timeline.position().episode, seconds));
            playhead = f64::from(timeline.position().episode);
        }
        seconds += 1.0 / 60.0 + linger;
    }
    (stops, seconds)
}

#[test]
fn playback_stops_on_each_drop_and_keeps_to_its_time() {
    let opening = preset("four-theories");
    let (stops, seconds) = played(&opening);
    let drops: Vec<u32> =
        timeline_at(&opening, 3000).moment(AgentId::RpoAas).drop_episodes().collect();
    assert_eq!(stops.iter().map(|stop| stop.0).collect::<Vec<_>>(), drops[..stops.len()]);
    assert!(stops.len() >= 12 && stops[0].0 == 68 && stops[0].1 < 8.0, "{stops:?}");
    assert!((30.0..42.0).contains(&seconds), "{seconds}");
    for name in ["fixed-gap-4", "fixed-gap-10", "random-4", "random-10"] {
        assert!(played(&preset(name)).1 < 48.0, "{name}");
    }
}
