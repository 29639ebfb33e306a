//! Thins a study's curves to pixels, keeping their extremes.

use super::Plot;
use crate::lab::{Curves, Study};
use protomdp_core::mdp::extremes;

/// What one pixel's worth of episodes shows.
pub struct Column {
    pub episode: u32,
    /// The least and greatest mean, in the order met.
    pub means: [f64; 2],
    /// The least and greatest end of a confidence interval. Only regret's has any width.
    pub band: (f64, f64),
}

/// One agent's curve, in columns that end at the episodes `ends`.
pub fn columns(study: &Study, curves: &Curves, plot: Plot, ends: &[u32]) -> Vec<Column> {
    let measure = |index| {
        let point = study.point(curves, index);
        match plot {
            Plot::Shortfall => (study.optimal() - point.reward.mean, 0.0),
            Plot::Reward => (point.reward.mean, 0.0),
            Plot::Regret => (point.regret.mean, point.regret.margin().unwrap_or(0.0)),
            Plot::Downside => (point.below_floor, 0.0),
        }
    };
    let mut from = 0;
    let column = |end: &u32| {
        let to = study.episodes.partition_point(|episode| episode <= end);
        let points: Vec<(f64, f64)> = (std::mem::replace(&mut from, to)..to).map(measure).collect();
        let (least, greatest) = extremes(points.iter().map(|point| point.0));
        let first = points.iter().find(|point| point.0 == least || point.0 == greatest)?.0;
        Some(Column {
            episode: study.episodes[to - 1],
            means: if first == least { [least, greatest] } else { [greatest, least] },
            band: extremes(points.iter().flat_map(|(mean, margin)| [mean - margin, mean + margin])),
        })
    };
    ends.iter().filter_map(column).collect()
}
