//! The numbers of the live chart: each line thinned to a few hundred points, and the range to show.

use crate::explain::{Measure, Scene};
use crate::lab::Moment;
use protomdp_core::mdp::{extremes, rounding};

/// About how many pieces a whole run's line is made of.
const PIECES: f64 = 140.0;
/// A learner that strays this many times as far as the rest is an outlier.
const OUTLYING: f64 = 4.0;

/// Walks, each with a value.
pub type Series = Vec<(u32, f64)>;

/// Splits the walks up to `last` into (first, last) spans, short on both linear and log axes. The
/// boundaries depend only on the whole run's length, so drawn points stay put.
pub fn spans(last: u32, episodes: u32, is_log: bool) -> Vec<(u32, u32)> {
    let growth = libm::log(f64::from(episodes)) / PIECES;
    let longest = if is_log { episodes } else { (f64::from(episodes) / PIECES) as u32 };
    let span =
        |first: u32| (first, last.min(first + ((f64::from(first) * growth) as u32).min(longest)));
    std::iter::successors(Some(span(1)), |&(_, end)| (end < last).then(|| span(end + 1))).collect()
}

/// A learner's line. For [`Measure::Reward`], each span keeps its extremes.
pub fn scores(moment: &Moment, measure: Measure, spans: &[(u32, u32)]) -> Series {
    let mut series = Series::new();
    for &(first, last) in spans {
        if measure == Measure::Reward && first < last {
            let extent = moment.history.extent(first..=last);
            series.extend([(first, extent.least), (first, extent.greatest)]);
        }
        series.push((last, measure.of(moment, last)));
    }
    series
}

/// A learner's promise and its best case, if it has them by this measure.
pub fn bounds(moment: &Moment, measure: Measure, spans: &[(u32, u32)]) -> Option<[Series; 2]> {
    let mut both = [Series::new(), Series::new()];
    for &(_, last) in spans {
        let bounds = measure.bounds(moment, last)?;
        both[0].push((last, bounds.lower));
        both[1].push((last, bounds.upper));
    }
    Some(both)
}

/// The least and the greatest value of a line.
pub fn extent(series: &Series) -> (f64, f64) {
    extremes(series.iter().map(|&(_, value)| value))
}

/// The range of the vertical axis, and the farthest value if that lies far outside it.
/// `curves` are the learners', in their order.
pub fn range(
    scene: &Scene,
    curves: &[Series],
    promise: Option<&Series>,
) -> ((f64, f64), Option<f64>) {
    let instance = scene.moment.instance;
    let (is_regret, best) = (scene.options.measure == Measure::Regret, instance.optimal());
    // How far each learner has strayed from the best that there is.
    let stray = |series| if is_regret { extent(series).1 } else { best - extent(series).0 };
    let mut strays: Vec<f64> = curves.iter().map(stray).collect();
    let promisers = scene.learners().zip(&strays).filter(|(moment, _)| moment.promises());
    let mut kept = promisers.map(|(_, &own)| own).chain(promise.map(stray)).fold(0.0, f64::max);
    if scene.has_red_zone() {
        // Including the worst plan, if it is not far below 0, keeps the axis still as rivals dip.
        let worst = -instance.truth().pessimal();
        let depth = if worst <= 1.5 * best.abs() { worst } else { 0.0 }.max(0.25 * best.abs());
        kept = kept.max(best + depth);
    }
    strays.sort_by(f64::total_cmp);
    kept = kept.max(strays[(strays.len() - 1) / 2]);
    for &next in &strays {
        if next <= OUTLYING * kept || kept <= rounding(best) {
            kept = kept.max(next);
        }
    }
    let outlier = strays.last().copied().filter(|&farthest| farthest > kept);
    if is_regret {
        return ((0.0, if kept > rounding(best) { kept } else { 0.0 }), outlier);
    }
    let top = promise.map_or(best, |promise| best.max(extent(promise).1));
    ((best - kept, top), outlier.map(|farthest| best - farthest))
}
