use super::chart::{Chart, Frame, Measure};
use super::picture::{Ink, Picture};
use crate::explain::words::counted;
use crate::lab::{Curves, Study};

/// What one pixel's worth of episodes shows.
struct Column {
    episode: u32,
    /// The least and greatest mean, in the order met.
    means: [f64; 2],
    /// The least and greatest end of a confidence interval.
    band: (f64, f64),
}

/// A study's means, each with its 95% confidence band.
pub fn study_chart(
    study: &Study,
    title: &str,
    measure: Measure,
    log: bool,
    size: [f32; 2],
) -> Picture {
    let runs = counted(study.runs() as usize, "run");
    let note = match measure {
        Measure::Downside => format!("of {runs}; the floor is the first robust value"),
        _ if study.runs() < 2 => runs,
        _ => format!("mean of {runs}; bands: 95% confidence"),
    };
    let labels: Vec<_> = study.curves().iter().map(|c| c.agent.name()).chain(["optimal"]).collect();
    let mut frame = Frame {
        size,
        title,
        note: &note,
        quantity: ["expected reward", "regret", "share of runs below the floor"][measure as usize],
        is_share: measure == Measure::Downside,
        unit: "episode",
        labels: &labels,
        last: study.length(),
        log,
        range: (0.0, 0.0),
    };
    if study.runs() == 0 {
        return Chart::new(&frame).finish();
    }
    // The axis barely depends on the range, so a first frame can decide the columns.
    let ends: Vec<u32> =
        Chart::new(&frame).axis.columns(study.length()).map(|(_, last)| last).collect();
    let all: Vec<_> =
        study.curves().iter().map(|curves| columns(study, curves, measure, &ends)).collect();
    let start = match measure {
        Measure::Reward => (study.optimal(), study.optimal()),
        Measure::Regret => (0.0, 0.0),
        Measure::Downside => (0.0, 0.05),
    };
    frame.range =
        all.iter().flatten().fold(start, |(lo, hi), c| (lo.min(c.band.0), hi.max(c.band.1)));
    if measure != Measure::Reward {
        frame.range.0 = 0.0;
    }

    let mut chart = Chart::new(&frame);
    for (curves, columns) in
        study.curves().iter().zip(&all).filter(|_| measure != Measure::Downside)
    {
        let (mut upper, mut lower) = (Vec::new(), Vec::new());
        // A band's edge needs less detail than its mean, and is slow to fill with more.
        for (index, few) in columns.chunks(if columns.len() > 200 { 3 } else { 1 }).enumerate() {
            let episode = few[if index == 0 { 0 } else { few.len() - 1 }].episode;
            upper.push(chart.at(episode, few.iter().map(|c| c.band.1).fold(f64::MIN, f64::max)));
            lower.push(chart.at(episode, few.iter().map(|c| c.band.0).fold(f64::MAX, f64::min)));
        }
        chart.band(upper, lower, Ink::of(curves.agent), 0.14);
    }
    if measure == Measure::Reward {
        chart.level(study.optimal(), "optimal", Ink::TEXT, 5.0);
    }
    for (curves, columns) in study.curves().iter().zip(&all).rev() {
        let mut points: Vec<_> =
            columns.iter().flat_map(|c| c.means.map(|mean| chart.at(c.episode, mean))).collect();
        points.dedup_by(|a, b| a[0] == b[0] && (a[1] - b[1]).abs() < 0.5);
        let (ink, end) = (Ink::of(curves.agent), points[points.len() - 1]);
        chart.curve(points, ink, 1.5);
        chart.picture.circle(end, 1.5, ink.fill(1.0));
        chart.label(end[1], curves.agent.name(), ink.font(11.0));
    }
    chart.finish()
}

fn columns(study: &Study, curves: &Curves, measure: Measure, ends: &[u32]) -> Vec<Column> {
    let mut columns = Vec::new();
    let mut from = 0;
    for end in ends {
        let to = study.episodes().partition_point(|episode| episode <= end);
        let mut column: Option<Column> = None;
        for index in from..to {
            let point = study.point(curves, index);
            let (mean, margin) = match measure {
                Measure::Reward => (point.reward.mean, point.reward.margin()),
                Measure::Regret => (point.regret.mean, point.regret.margin()),
                Measure::Downside => (point.below_floor, None),
            };
            let band = (mean - margin.unwrap_or(0.0), mean + margin.unwrap_or(0.0));
            let column = column.get_or_insert(Column {
                episode: study.episodes()[to - 1],
                means: [mean; 2],
                band,
            });
            let (least, greatest) =
                (column.means[0].min(column.means[1]), column.means[0].max(column.means[1]));
            if mean < least || mean > greatest {
                column.means = [if mean < least { greatest } else { least }, mean];
            }
            column.band = (column.band.0.min(band.0), column.band.1.max(band.1));
        }
        columns.extend(column);
        from = to;
    }
    columns
}
