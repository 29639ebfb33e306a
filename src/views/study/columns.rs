//! Thins a study's curves to pixels, keeping their extremes.

use super::Plot;
use crate::lab::{Curves, Study};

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
    let mut columns = Vec::new();
    let mut from = 0;
    for end in ends {
        let to = study.episodes().partition_point(|episode| episode <= end);
        let mut column: Option<Column> = None;
        for index in from..to {
            let point = study.point(curves, index);
            let (mean, margin) = match plot {
                Plot::Shortfall => (study.optimal() - point.reward.mean, 0.0),
                Plot::Reward => (point.reward.mean, 0.0),
                Plot::Regret => (point.regret.mean, point.regret.margin().unwrap_or(0.0)),
                Plot::Downside => (point.below_floor, 0.0),
            };
            let band = (mean - margin, mean + margin);
            let episode = study.episodes()[to - 1];
            let column = column.get_or_insert(Column { episode, means: [mean; 2], band });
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
