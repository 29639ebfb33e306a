use super::Overlay;
use super::chart::{Chart, Frame};
use super::layout::text_width;
use super::picture::{Ink, Picture, Point, TEXT};
use crate::agents::AgentId;
use crate::explain::words::number;
use crate::lab::{Moment, Timeline};

/// Every agent's curve up to the last finished episode, with the watched agent's certified band.
pub fn curves(
    timeline: &Timeline,
    watched: AgentId,
    overlay: Overlay,
    title: &str,
    size: [f32; 2],
) -> Picture {
    let (instance, finished, watched) =
        (timeline.instance(), timeline.finished(), timeline.moment(watched));
    let (optimal, floor) = (instance.optimal(), instance.prototypes().floor());
    let is_reward = !overlay.regret;
    let certificate = watched.finished().agent().belief().certificate.filter(|_| is_reward);

    let mut range = if is_reward { (floor.min(optimal), floor.max(optimal)) } else { (0.0, 0.0) };
    let (mut overruled, mut upper) = (false, f64::NEG_INFINITY);
    for moment in timeline.moments().filter(|_| finished > 0) {
        let extent = moment.history.extent(1..=finished);
        range = match is_reward {
            true if moment.agent == watched.agent => {
                (overruled, upper) = (extent.overruled, extent.upper);
                (range.0.min(extent.least).min(extent.lower), range.1)
            }
            true => (range.0.min(extent.least), range.1),
            false => (0.0, range.1.max(moment.finished().regret())),
        };
    }
    // An upper bound far above everything else would flatten the curves, so it is cut off.
    let headroom = if range.1 > range.0 { range.1 + 1.5 * (range.1 - range.0) } else { upper };
    range.1 = range.1.max(upper.min(headroom));
    let note = match certificate {
        Some(_) if overruled => "shaded: promised; ticks: bet refused".into(),
        Some(_) if upper > headroom => format!("shaded: promise to best case, {}", number(upper)),
        Some(_) => "shaded: promise to best case".into(),
        None => "one run; exact, not sampled".into(),
    };
    let (log, episodes) = (is_reward && !overlay.linear, instance.settings.episodes);
    let last = if log { episodes } else { horizon(finished, episodes) };
    let labels: Vec<_> =
        timeline.moments().map(|m| m.agent.plain_name()).chain(["1st promise"]).collect();
    let mut chart = Chart::new(&Frame {
        size,
        title,
        note: if size[1] < 200.0 { "" } else { &note },
        quantity: if is_reward {
            "what the plan is worth, per walk"
        } else {
            "regret: reward lost so far"
        },
        is_share: false,
        unit: "walk",
        labels: &labels,
        last,
        log,
        range,
    });
    if is_reward {
        chart.level(optimal, "best", Ink::TEXT, 5.0);
        chart.level(floor, "1st promise", Ink::DANGER, 2.0);
    }
    if finished == 0 {
        return chart.finish();
    }
    if certificate.is_some() {
        band(&mut chart, &watched, finished);
    }
    // UCBVI is the noisiest, so it goes at the back; the watched agent goes in front.
    let rank =
        |m: &Moment| if m.agent == watched.agent { 2 } else { u8::from(m.agent != AgentId::Ucbvi) };
    for layer in 0..3 {
        for moment in timeline.moments().filter(|moment| rank(moment) == layer) {
            curve(&mut chart, &moment, is_reward, layer);
        }
    }
    if let Some(met) = certificate.and_then(|certificate| certificate.met_at()) {
        mark_meeting(&mut chart, &watched, met);
    }
    chart.finish()
}

/// The axis grows in steps, so that the first episodes are not squeezed into a pixel.
fn horizon(finished: u32, episodes: u32) -> u32 {
    let steps = (1..7).flat_map(|power| [1, 3].map(|digit| digit * 10_u32.pow(power)));
    steps.into_iter().find(|&step| step >= finished).unwrap_or(episodes).min(episodes)
}

fn band(chart: &mut Chart, moment: &Moment, finished: u32) {
    let (ink, mut upper, mut lower) = (Ink::of(moment.agent), Vec::new(), Vec::new());
    let mut overruled: Vec<(f32, f32)> = Vec::new();
    for (first, last) in chart.axis.columns(finished) {
        let extent = moment.history.extent(first..=last);
        upper.extend([chart.at(first - 1, extent.upper), chart.at(last, extent.upper)]);
        lower.extend([chart.at(first - 1, extent.lower), chart.at(last, extent.lower)]);
        if extent.overruled {
            let (from, to) = (chart.axis.x(f64::from(first - 1)), chart.axis.x(f64::from(last)));
            let from = overruled.pop_if(|run| run.1 == from).map_or(from, |run| run.0);
            overruled.push((from, to));
        }
    }
    chart.band(upper, lower, ink, 0.13);
    for (from, to) in overruled {
        chart.picture.rect(
            [from, chart.bottom - 7.0],
            [to.max(from + 1.0), chart.bottom],
            ink.fill(1.0),
        );
    }
}

/// `prominence` is 0 for the noisiest agent, 2 for the watched one, and 1 otherwise.
fn curve(chart: &mut Chart, moment: &Moment, is_reward: bool, prominence: u8) {
    let (finished, optimal, ink) =
        (moment.finished().episode(), moment.instance.optimal(), Ink::of(moment.agent));
    let mut points: Vec<Point> = if is_reward { Vec::new() } else { vec![chart.at(0, 0.0)] };
    for (first, last) in chart.axis.columns(finished) {
        let (extent, end) = (moment.history.extent(first..=last), moment.history.at(last));
        if !is_reward {
            points.push(chart.at(last, end.regret(last, optimal)));
        } else if extent.least < extent.greatest {
            points.extend(
                [extent.least, extent.greatest, end.expected].map(|value| chart.at(last, value)),
            );
        } else {
            points.extend([first - 1, last].map(|episode| chart.at(episode, end.expected)));
        }
    }
    let head = points[points.len() - 1];
    let width = [if is_reward { 0.6 } else { 1.25 }, 1.25, 2.5][usize::from(prominence)];
    chart.curve(points, ink, width);
    chart.picture.dot(head, 2.5, ink);
    let font = ink.font(TEXT);
    chart.label(
        head[1],
        moment.agent.plain_name(),
        if prominence == 2 && !moment.agent.is_ours() { font.bold() } else { font },
    );
}

fn mark_meeting(chart: &mut Chart, moment: &Moment, met: u32) {
    let (ink, Some(bounds)) = (Ink::of(moment.agent), moment.history.at(met).bounds) else {
        return;
    };
    let [x, y] = chart.at(met, bounds.upper);
    // Curves crowd the top and the left, and the floor runs along the bottom.
    let foot = chart.bottom - 0.2 * (chart.bottom - chart.top);
    chart.picture.dashed([x, y], [x, chart.bottom], 2.0, ink.line(1.0));
    chart.picture.circle([x, y], 5.0, ink.line(2.0));
    let is_late = x > chart.axis.left + 5.0 + text_width("bounds meet", ink.font(TEXT));
    let font = if is_late { ink.font(TEXT).right() } else { ink.font(TEXT) };
    let (near, width) = (x + if is_late { -5.0 } else { 5.0 }, text_width("bounds meet", font));
    let far = near + if is_late { -width } else { width };
    chart.picture.rect([near, foot - 7.0], [far, foot + 7.0], Ink::PANEL.fill(0.85));
    chart.picture.text([near, foot], "bounds meet", font);
}
