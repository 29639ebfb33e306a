//! The numbers of the live chart: each line thinned to a few hundred points, and the range to show.

use crate::explain::{Measure, Scene};
use crate::lab::{Moment, Study};
use crate::learners::AgentKind;
use protomdp_core::agents::Bounds;
use protomdp_core::mdp::{extremes, rounding};

/// About how many pieces a whole run's line is made of.
const PIECES: f64 = 140.0;
/// A learner that strays this many times as far as the rest is an outlier.
const OUTLYING: f64 = 4.0;

/// Walks, each with a value.
pub type Series = Vec<(u32, f64)>;

/// The range of the vertical axis, and the farthest value if that lies far outside it.
pub type Reach = ((f64, f64), Option<f64>);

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
    lower_and_upper(spans, &|last| measure.bounds(moment, last))
}

fn lower_and_upper(
    spans: &[(u32, u32)],
    bounds_at: &dyn Fn(u32) -> Option<Bounds>,
) -> Option<[Series; 2]> {
    let mut both = [Series::new(), Series::new()];
    for &(_, last) in spans {
        let bounds = bounds_at(last)?;
        both[0].push((last, bounds.lower));
        both[1].push((last, bounds.upper));
    }
    Some(both)
}

/// A learner's mean line. Each span keeps its extremes, at their own episodes.
pub fn mean_scores(means: &Study, agent: AgentKind, spans: &[(u32, u32)]) -> Series {
    let mut series = Series::new();
    let Some(curves) = means.curves.iter().find(|it| it.agent == agent) else { return series };
    for &(first, last) in spans {
        let (from, to, rewards) = (means.index_of(first), means.index_of(last), curves.rewards());
        let (least, greatest) = extremes(rewards[from..=to].iter().copied());
        let mut unseen = [least, greatest].map(Some);
        for (index, &reward) in rewards.iter().enumerate().take(to).skip(from) {
            if let Some(extreme) = unseen.iter_mut().find(|own| **own == Some(reward)) {
                *extreme = None;
                series.push((means.episodes[index].max(first), reward));
            }
        }
        series.push((last, rewards[to]));
    }
    series
}

/// The means of a learner's promise and of its best case, if it has them.
pub fn mean_bounds(means: &Study, agent: AgentKind, spans: &[(u32, u32)]) -> Option<[Series; 2]> {
    let curves = means.curves.iter().find(|curves| curves.agent == agent)?;
    lower_and_upper(spans, &|last| means.point(curves, means.index_of(last)).bounds)
}

/// The least and the greatest value of a line.
pub fn extent(series: &Series) -> (f64, f64) {
    extremes(series.iter().map(|&(_, value)| value))
}

/// The range of the whole run's means, so that the axis keeps still as the curves grow.
pub fn mean_range(scene: &Scene, means: &Study, promiser: Option<AgentKind>) -> Reach {
    let whole = [(1, 1), (1, means.length())];
    let curves = Vec::from_iter(means.curves.iter().map(|it| mean_scores(means, it.agent, &whole)));
    let bounds = promiser.and_then(|agent| mean_bounds(means, agent, &whole));
    range(scene, means.optimal(), &curves, bounds.as_ref().map(|[lower, _]| lower))
}

/// What the vertical axis must show. `curves` are the learners', in their order, and `best` is the
/// optimal value.
pub fn range(scene: &Scene, best: f64, curves: &[Series], promise: Option<&Series>) -> Reach {
    let instance = scene.moment.instance;
    let is_regret = scene.options.measure == Measure::Regret;
    // How far each learner has strayed from the best that there is.
    let stray = |series| if is_regret { extent(series).1 } else { best - extent(series).0 };
    let mut strays: Vec<f64> = curves.iter().map(stray).collect();
    let promisers = scene.learners().zip(&strays).filter(|(moment, _)| moment.promises());
    let mut kept = promisers.map(|(_, &own)| own).chain(promise.map(stray)).fold(0.0, f64::max);
    if scene.has_red_zone() && scene.is_averaged() {
        kept = kept.max(best + 0.25 * best.abs());
    } else if scene.has_red_zone() {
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
