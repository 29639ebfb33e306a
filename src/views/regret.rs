//! The third picture's other form: what each learner has lost so far.

use super::{Chart, Frame, Ink, Picture, Size, TEXT};
use crate::explain::{Prominence, Scene};

/// Every agent's regret up to the last finished episode.
pub fn regret(scene: &Scene, size: Size) -> Picture {
    let (timeline, instance) = (scene.timeline, scene.moment.instance);
    let finished = timeline.finished();
    let most = timeline.moments().map(|moment| moment.finished().regret()).fold(0.0, f64::max);
    let labels: Vec<_> = timeline.moments().map(|moment| moment.agent.plain_name()).collect();
    let mut chart = Chart::new(&Frame {
        size,
        quantity: "regret: reward lost so far",
        unit: "walk",
        labels: &labels,
        last: horizon(finished, instance.settings.episodes),
        range: (0.0, most),
        ..Frame::default()
    });
    let columns = chart.columns(finished, 1.0);
    for moment in timeline.moments().filter(|_| finished > 0) {
        let (ink, mut points) = (Ink::of(moment.agent), vec![chart.at(0, 0.0)]);
        let lost = |episode| moment.history.at(episode).regret(episode, instance.optimal());
        points.extend(columns.iter().map(|&(_, last)| chart.at(last, lost(last))));
        let is_strong =
            matches!(scene.prominence(moment.agent), Prominence::Watched | Prominence::Rival);
        let head = points[points.len() - 1];
        chart.curve(points, ink, if is_strong { 2.5 } else { 1.25 });
        chart.picture.dot(head, 2.5, ink);
        chart.label(head.y, moment.agent.plain_name(), ink.font(TEXT));
    }
    chart.finish()
}

/// The axis grows in steps, so that the first episodes are not squeezed into a pixel.
fn horizon(finished: u32, episodes: u32) -> u32 {
    let steps = (1..7).flat_map(|power| [1, 3].map(|digit| digit * 10_u32.pow(power)));
    steps.into_iter().find(|&step| step >= finished).unwrap_or(episodes).min(episodes)
}
