//! How fast playback goes: one walk slow enough to follow, then ever faster, with a rest on each drop.

use super::Moment;

/// Seconds for the first episode.
const FIRST_WALK: f64 = 3.2;
/// After that the rate is a multiple of the playhead, so it is steady on a logarithmic axis.
/// The multiple is greater until this episode, since little can be told apart before it.
const EARLY: f64 = 60.0;
const GROWTH: [f64; 2] = [0.95, 0.55];
/// Above this many episodes a second a walk cannot be followed, and only whole ones are shown.
const FOLLOWABLE: f64 = 3.0;
/// Seconds to linger on a drop that is the first or changes the plan, and on any other.
const LINGER: [f64; 2] = [3.4, 1.3];
/// Playback lingers in full on this many episodes with drops, and then less and less.
const PATIENCE: f64 = 8.0;

/// Moves a playhead, in episodes, on by `seconds` at `speed` times the usual pace.
/// Returns it with whether the walker is slow enough to animate.
pub fn advance_playhead(playhead: f64, seconds: f64, speed: f64, episodes: u32) -> (f64, bool) {
    let growth = GROWTH[usize::from(playhead >= EARLY)];
    let rate = speed * if playhead < 1.0 { 1.0 / FIRST_WALK } else { growth * playhead };
    ((playhead + rate * seconds).min(f64::from(episodes)), rate <= FOLLOWABLE)
}

/// The share of its full time that playback gives to the `count`th episode with drops.
fn patience(count: usize) -> f64 {
    let share = (PATIENCE / count as f64).min(1.0);
    if share > 0.55 { share * share * share } else { 0.0 }
}

/// Whether playback would stop for an agent's next drop.
pub fn awaits_drop(moment: &Moment) -> bool {
    moment.promises() && patience(moment.drop_episodes().count() + 1) > 0.0
}

/// Seconds to linger on an episode that has just opened with a drop.
pub fn linger(moment: &Moment) -> f64 {
    let count = moment.drop_episodes().count();
    let has_turned =
        moment.before.agent().current().policy != moment.after.agent().current().policy;
    LINGER[usize::from(count > 1 && !has_turned)] * patience(count)
}
