//! The third picture: an unbroken curve for each learner, with its name, and the promise.

mod labels;
mod series;

use super::{
    Axes, Chart, Font, Ink, Overlay, Picture, Point, Size, TEXT, point, simplified, text_width,
};
use crate::explain::{Measure, Scene, Topic, is_sure, is_under_its_promise};
use crate::lab::{Moment, Study};
use crate::learners::AgentKind;
use crate::words::Digits;
use labels::{CurveLabel, Form};
use protomdp_core::mdp::falls_short;
use series::Series;

/// The offset in pixels between curves that would otherwise coincide.
const BESIDE: f32 = 3.5;
/// A mean that climbs and falls by this many heights of the chart would hide the other lines.
const JAGGED: f32 = 30.0;

/// How the learners are doing, by the scene's measure.
pub fn race(scene: &Scene, overlay: Overlay, size: Size) -> Picture {
    let (measure, now) = (scene.options.measure, scene.moment.episode);
    let (episodes, words) = (scene.moment.instance.settings.episodes, scene.words);
    let is_log = !overlay.linear && measure != Measure::Regret;
    let spans = series::spans(now, episodes, is_log);
    let picked = scene.learners().filter(|moment| Some(moment.agent) == scene.options.learner);
    let promiser = picked.chain([scene.moment]).chain(scene.learners()).find(Moment::promises);
    let means = scene.means.filter(|_| scene.is_averaged());
    let wordings = measure.names(means.map_or(0, Study::runs), words);
    let quantity =
        &wordings[usize::from(text_width(&wordings[0], Ink::Muted.font(TEXT)) > size.width)];
    let axes =
        Axes { size, quantity, last: episodes, log: is_log, is_unruled: true, ..Axes::default() };
    let best = scene.moment.instance.optimal();
    if scene.is_averaged() && means.is_none() {
        let range = (scene.moment.instance.prototypes.floor().min(best), best);
        return Chart::new(&Axes { range, ..axes }, words).picture;
    }
    let curves = Vec::from_iter(scene.learners().map(|moment| match means {
        Some(means) => series::mean_scores(means, moment.agent, &spans),
        None => series::scores(&moment, measure, &spans),
    }));
    let bounds = promiser.and_then(|moment| match means {
        Some(means) => series::mean_bounds(means, moment.agent, &spans),
        None => series::bounds(&moment, measure, &spans),
    });
    let (mut range, outlier) = match means {
        Some(means) => series::mean_range(scene, means, promiser.map(|moment| moment.agent)),
        None => series::range(scene, best, &curves, bounds.as_ref().map(|[lower, _]| lower)),
    };
    let best_case = bounds.as_ref().filter(|_| overlay.best_case).map(|[_, upper]| upper);
    if let Some(upper) = best_case {
        // A best case far above everything else would flatten the curves, so it is cut off.
        range.1 = series::extent(upper).1.clamp(range.1, 2.0 * range.1 - range.0);
    }

    let count = curves.len() + usize::from(bounds.is_some()) + usize::from(best_case.is_some());
    let form = Form::fitting(size, count);
    let last = if measure == Measure::Regret { horizon(now, episodes) } else { episodes };
    let ahead = Some((now, form.margin(scene, size)));
    let chart = Chart::new(&Axes { last, range, outlier, ahead, ..axes }, words);

    let mut view = View { scene, chart, labels: Vec::new(), lines: Vec::new() };
    let red_line = scene.has_red_zone().then(|| view.chart.red_zone(0.0));
    if let Some((moment, [lower, _])) = promiser.zip(bounds.as_ref()) {
        let own = scene.learners().position(|other| other.agent == moment.agent).unwrap_or(0);
        view.promise(&moment, lower, &curves[own], overlay);
        best_case.into_iter().for_each(|upper| view.best_case(&moment, upper));
    }
    view.curves(&curves);
    let heights = (view.chart.top() - 8.0, view.chart.bottom() + 4.0);
    labels::write(&mut view.chart.picture, &view.labels, form, heights, words);
    if let Some(y) = red_line {
        let losing = say!(words, "chart-losing");
        view.name_strip(&losing, Ink::Danger.font(TEXT).bold(), (y, view.chart.bottom()));
    }
    if let Some(strip) = view.chart.symlog {
        view.name_strip(
            &say!(words, "chart-squeezed"),
            Ink::Muted.font(TEXT),
            (strip.to, strip.from + 4.0),
        );
    }
    view.chart.picture
}

/// Regret's axis grows in steps, so that the first walks are not squeezed into a pixel.
fn horizon(now: u32, episodes: u32) -> u32 {
    let steps = (1..7).flat_map(|power| [1, 3].map(|digit| digit * 10_u32.pow(power)));
    steps.into_iter().find(|&step| step >= now).unwrap_or(episodes).min(episodes)
}

struct View<'a> {
    scene: &'a Scene<'a>,
    chart: Chart,
    labels: Vec<CurveLabel>,
    /// The lines drawn so far, which labels must not cross.
    lines: Vec<Vec<Point>>,
}

impl View<'_> {
    fn points(&self, series: &Series) -> Vec<Point> {
        let mut points =
            Vec::from_iter(series.iter().map(|&(walk, value)| self.chart.at(walk, value)));
        points.dedup();
        simplified(points)
    }

    /// A dashed line. In one run, a tint joins it to the curve of the learner whose promise it is.
    fn promise(&mut self, moment: &Moment, promise: &Series, own: &Series, overlay: Overlay) {
        let (ink, line) = (Ink::Learner(moment.agent), self.points(promise));
        if !self.scene.is_averaged() {
            self.chart.band(self.points(own), line.clone(), ink, 0.08);
        }
        self.chart.picture.dashed_path(&line, 5.0, ink.line(1.5));
        let head = line[line.len() - 1];
        self.chart.picture.circle(head, 2.5, ink.fill(1.0));

        let [promised, earned] = [promise, own].map(|series| series[series.len() - 1].1);
        let is_averaged = self.scene.is_averaged();
        let is_broken = match is_averaged {
            true => falls_short(earned, promised),
            false => is_under_its_promise(moment, moment.episode),
        };
        let (words, name) = (self.scene.words, self.scene.words.learner(moment.agent));
        let (names, ink) = match is_broken {
            true => ([say!(words, "chart-broken"), say!(words, "chart-broken-short")], Ink::Danger),
            false => {
                ([say!(words, "chart-promise", name), say!(words, "chart-promise-short")], ink)
            }
        };
        let sure =
            say!(words, "chart-sure", share = words.percent(1.0 - moment.instance.settings.delta));
        self.labels.push(CurveLabel {
            head,
            names,
            score: words.number(promised),
            // The confidence is each run's own, and says nothing of a mean.
            aside: if !is_broken && !is_averaged && is_sure(moment, overlay.reveals(moment)) {
                sure
            } else if is_averaged && !self.scene.moment.promises() {
                name
            } else {
                String::new()
            },
            font: ink.font(TEXT),
            learner: None,
        });
        self.lines.push(line);
    }

    fn best_case(&mut self, moment: &Moment, upper: &Series) {
        let (ink, line) = (Ink::Learner(moment.agent), self.points(upper));
        self.chart.picture.dashed_path(&line, 1.5, ink.line(1.5));
        self.labels.push(CurveLabel {
            head: line[line.len() - 1],
            names: std::array::from_fn(|_| say!(self.scene.words, "chart-best-case")),
            score: self.scene.words.number(upper[upper.len() - 1].1),
            aside: String::new(),
            font: ink.font(TEXT),
            learner: None,
        });
        self.lines.push(line);
    }

    /// A learner's curve, offset if it would mostly coincide with earlier ones.
    fn apart(&self, curves: &[Series], place: usize) -> Vec<Point> {
        let own = &curves[place];
        let is_near = |(a, b): &(&(u32, f64), &(u32, f64))| {
            (self.chart.y(a.1) - self.chart.y(b.1)).abs() < 1.5
        };
        let is_twin = |other: &&Series| {
            let pairs = other.iter().zip(own);
            pairs.clone().next_back().is_some_and(|ends| is_near(&ends))
                && 5 * pairs.filter(is_near).count() >= 4 * own.len()
        };
        let twins = curves[..place].iter().filter(is_twin).count();
        let step = if self.scene.options.measure == Measure::Regret { -BESIDE } else { BESIDE };
        // A single walk is only a dot, and an offset would misstate its value.
        let aside = if own.len() > 1 { step * twins as f32 } else { 0.0 };
        self.points(own).into_iter().map(|at| at.moved(0.0, aside)).collect()
    }

    /// Where every run is alike, as on a map with no slips, averaging smooths nothing.
    fn is_jagged(&self, series: &Series) -> bool {
        let steps = series.windows(2).map(|ends| self.chart.y(ends[0].1) - self.chart.y(ends[1].1));
        self.scene.is_averaged()
            && steps.map(f32::abs).sum::<f32>() > JAGGED * (self.chart.bottom() - self.chart.top())
    }

    /// Draws the curves, with the highlighted learner's on top and the watched learner's next. A
    /// jagged one is faint, unless it is one of those.
    fn curves(&mut self, curves: &[Series]) {
        let scene = self.scene;
        let stressed = scene.options.learner.or_else(|| {
            scene.leader().filter(|_| scene.topic == Topic::Lead && !scene.moment.is_over())
        });
        let scores = Vec::from_iter(curves.iter().map(|series| series[series.len() - 1].1));
        // Further digits of a mean would be noise.
        let digits = if scene.moment.is_over() && !scene.is_averaged() {
            Digits::telling_apart(&scores)
        } else {
            Digits::among(&scores)
        };
        let rank = |agent: AgentKind| {
            2 * u8::from(Some(agent) == stressed) + u8::from(agent == scene.moment.agent)
        };
        for wanted in 0..4 {
            let all = scene.learners().map(|moment| moment.agent).enumerate();
            for (place, agent) in all.filter(|&(_, agent)| rank(agent) == wanted) {
                let (ink, series, line) =
                    (Ink::Learner(agent), &curves[place], self.apart(curves, place));
                let width = if wanted > 0 { 4.5 } else { agent.description().line_width };
                let width = match scene.options.measure {
                    Measure::Reward => 0.5 + 0.4 * width,
                    Measure::Mean if wanted > 0 => 3.5,
                    Measure::Mean => 1.6,
                    Measure::Average | Measure::Regret => width,
                };
                let alpha =
                    if scene.options.learner.is_some_and(|it| it != agent) { 0.3 } else { 1.0 };
                let head = line[line.len() - 1];
                let stroke = match wanted == 0 && self.is_jagged(series) {
                    true => ink.line(1.0).faded(0.45),
                    false => ink.line(width).faded(alpha),
                };
                self.chart.picture.path(&line[..], stroke);
                self.chart.picture.circle(head, 2.0 + 0.75 * width, ink.fill(alpha));
                self.labels.push(CurveLabel {
                    head,
                    names: [agent; 2].map(|it| scene.words.learner(it)),
                    score: scene.words.with_digits(digits, series[series.len() - 1].1),
                    aside: scene.words.acronym(agent),
                    font: Font { bold: alpha == 1.0, ..ink.font(TEXT) },
                    learner: Some(agent),
                });
                self.lines.push(line);
            }
        }
    }

    /// Names a strip of the plot as far to its right as the lines and labels allow.
    fn name_strip(&mut self, name: &str, font: Font, (top, bottom): (f32, f32)) {
        let (chart, width) = (&self.chart, text_width(name, font));
        let inside = (0..20).map(|step| chart.right() - 6.0 - width - 30.0 * step as f32);
        let lefts = inside.chain([chart.right() + 8.0]);
        let places = lefts.flat_map(|x| [bottom - 11.0, top + 11.0].map(|y| point(x, y)));
        let is_clear = |&at: &Point| {
            let room = font.room(at, width, TEXT / 2.0 + 1.0);
            room.left > chart.left()
                && room.right <= chart.picture.size.width
                && bottom - top >= 19.0
                && !chart.picture.text_boxes().any(|(_, other)| other.touches(room.inset(-2.0)))
                && !self.lines.iter().any(|line| room.is_crossed_by(line))
        };
        if let Some(at) = places.into_iter().find(is_clear) {
            self.chart.picture.text(at, name, font);
        }
    }
}
