//! How fast playback goes: one walk slow enough to follow, then faster, then a steady cruise.

/// Seconds for the first episode.
const FIRST_WALK: f64 = 2.4;
/// After that the rate is this many times the playhead, per second.
const GROWTH: f64 = 1.2;
/// Seconds that the whole run would take at the cruising rate.
const CRUISE: f64 = 30.0;
/// Above this many episodes a second a walk cannot be followed, and only whole ones are shown.
const FOLLOWABLE: f64 = 4.0;

/// Moves a playhead, in episodes, on by `seconds` at `speed` times the usual pace.
/// Returns it with whether the walker is slow enough to animate.
pub fn advance_playhead(playhead: f64, seconds: f64, speed: f64, episodes: u32) -> (f64, bool) {
    let end = f64::from(episodes);
    let rate = if playhead < 1.0 {
        1.0 / FIRST_WALK
    } else {
        (GROWTH * playhead).min((end / CRUISE).max(1.0))
    };
    ((playhead + rate * speed * seconds).min(end), rate * speed <= FOLLOWABLE)
}
