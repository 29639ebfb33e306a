//! The third picture: what each learner's plans are worth, over a red zone, with the promise.

use super::names::{LINE, Names};
use super::{
    Chart, Frame, Ink, Overlay, Pen, Picture, Point, Size, TEXT, point, simplified, text_width,
};
use crate::explain::words::{number, percent};
use crate::explain::{Prominence, RedLine, Scene, is_sure};
use crate::lab::Moment;
use crate::mdp::falls_short;

/// Walks that lie within this many pixels are drawn together, by their extremes.
const COLUMN: f32 = 2.0;
/// Joining more plans than this would make a thicket.
const FEW_PLANS: usize = 16;

/// The watched agent and one rival are strong, and the others faint.
pub fn worth(scene: &Scene, overlay: Overlay, size: Size) -> Picture {
    let (instance, line) = (scene.moment.instance, scene.script.red_line);
    let curves: Vec<Curve> =
        scene.timeline.moments().filter_map(|m| Curve::new(scene, m)).collect();
    let with_promise = |prominence| {
        curves.iter().find(|curve| curve.prominence == prominence && curve.moment.promises())
    };
    let promiser = with_promise(Prominence::Watched).or_else(|| with_promise(Prominence::Rival));
    let names = scene.timeline.moments().map(|moment| moment.agent.plain_name());
    let labels: Vec<_> = names.chain(["best case"]).filter(|_| overlay.overlaid).collect();
    let quantity = scene.moment.world().nouns().worth;
    // On a phone the promise's words take a line of their own.
    let headroom = if size.width < 370.0 && size.height > 190.0 { LINE + 2.0 } else { 0.0 };
    let mut chart = Chart::new(&Frame {
        size,
        headroom,
        quantity,
        unit: "walk",
        labels: &labels,
        last: instance.settings.episodes,
        log: !overlay.linear,
        range: range(scene, &curves, promiser, overlay),
        ..Frame::default()
    });
    let red_line = chart.red_zone(line.worth());

    let columns = chart.columns(instance.settings.episodes, COLUMN);
    let mut view = View { chart, columns, names: Names::new(red_line) };
    promiser.into_iter().for_each(|curve| view.promise(curve, overlay.overlaid));
    for prominence in [Prominence::Faint, Prominence::Rival, Prominence::Watched] {
        for curve in curves.iter().filter(|curve| curve.prominence == prominence) {
            view.curve(curve, overlay.overlaid);
        }
    }
    view.name_zone(line);
    if let Some(curve) = promiser {
        let taken = if headroom > 0.0 { 0.0 } else { text_width(quantity, Ink::MUTED.font(TEXT)) };
        let is_sure = is_sure(&curve.moment, overlay.reveals(&curve.moment));
        view.name_promise(curve, is_sure, size.width - taken);
    }
    if !overlay.overlaid {
        let strong = curves.iter().filter(|curve| curve.prominence != Prominence::Faint);
        strong.for_each(|curve| view.name_curve(curve));
    }
    view.chart.finish()
}

/// One learner, as far as it is drawn.
struct Curve<'a> {
    moment: Moment<'a>,
    last: u32,
    prominence: Prominence,
}

impl<'a> Curve<'a> {
    fn new(scene: &Scene, moment: Moment<'a>) -> Option<Self> {
        let (last, prominence) = (scene.drawn(moment.agent), scene.prominence(moment.agent));
        (last > 0).then_some(Self { moment, last, prominence })
    }

    fn ink(&self) -> Ink {
        Ink::of(self.moment.agent)
    }

    fn promise(&self, episode: u32) -> f64 {
        self.moment.history.at(episode).bounds.map_or(0.0, |bounds| bounds.lower)
    }
}

/// Everything drawn, and a red zone that is deep enough to see before anyone is in it.
fn range(
    scene: &Scene,
    curves: &[Curve],
    promiser: Option<&Curve>,
    overlay: Overlay,
) -> (f64, f64) {
    let (instance, line) = (scene.moment.instance, scene.script.red_line);
    let mut top = instance.optimal().max(instance.prototypes().floor());
    top = promiser.map_or(top, |curve| top.max(curve.promise(curve.last)));
    let span = if top > line.worth() { top - line.worth() } else { top.abs().max(1e-3) };
    let mut bottom = line.worth() - 0.25 * span;
    if line == RedLine::Zero {
        // Room for the worst plan from the start keeps the axis still as the rivals arrive.
        bottom = bottom.min(instance.truth().pessimal().max(-1.5 * span));
    }
    for curve in curves {
        bottom = bottom.min(curve.moment.history.extent(1..=curve.last).least);
    }
    // A best case far above everything else would flatten the curves, so it is cut off.
    let best_case =
        promiser.filter(|_| overlay.overlaid).map(|c| c.moment.history.extent(1..=1).upper);
    (bottom, best_case.map_or(top, |upper| upper.clamp(top, top + (top - bottom))))
}

/// One plan's worth, for as long as it is played.
struct Dash {
    y: f32,
    left: f32,
    right: f32,
}

struct View {
    chart: Chart,
    /// The whole run's, so that what is drawn stays put as more is added.
    columns: Vec<(u32, u32)>,
    names: Names,
}

impl View {
    /// A curve's columns: their first and last episodes, and their left and right edges.
    fn columns_of(&self, curve: &Curve) -> Vec<(u32, u32, f32, f32)> {
        let drawn = self.columns.iter().take_while(|column| column.0 <= curve.last);
        let cut = drawn.map(|&(first, last)| (first, last.min(curve.last)));
        cut.map(|(first, last)| (first, last, self.chart.x(first), self.chart.x(last + 1)))
            .collect()
    }

    fn promise(&mut self, curve: &Curve, with_best_case: bool) {
        let (mut lower, mut upper, ink) = (Vec::new(), Vec::new(), curve.ink());
        for (first, last, left, right) in self.columns_of(curve) {
            let extent = curve.moment.history.extent(first..=last);
            lower.extend([left, right].map(|x| point(x, self.chart.y(extent.lower))));
            upper.extend([left, right].map(|x| point(x, self.chart.y(extent.upper))));
        }
        // A column shows its least promise, so one that has only just risen needs a step of its own.
        let now = point(upper[upper.len() - 1].x, self.chart.y(curve.promise(curve.last)));
        lower.push(now);
        lower.dedup();
        let (lower, head) = (simplified(lower), upper[upper.len() - 1]);
        for ends in lower.windows(2) {
            self.chart.picture.dashed(ends[0], ends[1], 5.0, ink.line(1.5));
            self.names.avoid(ends[0], ends[1]);
        }
        let worth = curve.moment.history.at(curve.last).expected;
        if falls_short(worth, curve.promise(curve.last)) {
            self.overpromise(now, self.chart.y(worth));
        }
        if with_best_case {
            self.chart.picture.path(simplified(upper), ink.line(1.0).faded(0.6));
            self.chart.label(head.y, "best case", ink.font(TEXT));
        }
    }

    /// Marks the gap between a broken promise and the height of the plan's worth under it.
    fn overpromise(&mut self, promise: Point, worth: f32) {
        self.chart.picture.line(promise, point(promise.x, worth), Ink::DANGER.line(3.0));
        self.chart.picture.dot(promise, 4.0, Ink::DANGER);
        let font = Ink::DANGER.font(TEXT).bold();
        let places = [(promise.moved(-9.0, 0.0), font.right()), (promise.moved(9.0, 0.0), font)];
        let name = ["promise broken"];
        if let Some(place) = self.names.clear_place(&self.chart, &name, &places) {
            self.names.write(&mut self.chart, &name, place, false);
        }
    }

    /// A dash for each plan. They are joined if they are few, and in bold for the watched agent.
    fn curve(&mut self, curve: &Curve, is_named: bool) {
        let (ink, mut line, mut dashes) = (curve.ink(), Vec::new(), Vec::<Dash>::new());
        for (first, last, left, right) in self.columns_of(curve) {
            let history = curve.moment.history;
            let (extent, end) = (history.extent(first..=last), history.at(last).expected);
            let [low, high, end] =
                [extent.least, extent.greatest, end].map(|v| self.chart.y(v).round());
            if low != high {
                line.extend([point(left, low), point(left, high)]);
            }
            line.extend([point(left, end), point(right, end)]);
            for y in [low, high] {
                match dashes.iter_mut().rev().take(4).find(|dash| dash.y == y && dash.right >= left)
                {
                    Some(dash) => dash.right = right,
                    None => dashes.push(Dash { y, left, right }),
                }
            }
        }
        let (line, picture) = (simplified(line), &mut self.chart.picture);
        let (head, is_steady) = (line[line.len() - 1], dashes.len() <= FEW_PLANS);
        let (joins, dash) = match curve.prominence {
            Prominence::Watched if is_steady => (Some(ink.line(3.5)), None),
            Prominence::Faint if !is_named => (None, Some(ink.line(2.0).faded(0.26))),
            _ => (is_steady.then(|| ink.line(1.0).faded(0.3)), Some(ink.line(3.0))),
        };
        joins.into_iter().for_each(|pen| picture.path(&line[..], pen));
        for (pen, &Dash { y, left, right }) in dash.iter().cycle().zip(&dashes) {
            // What the scoreboard counts can always be found.
            let pen = if y > self.names.red_line {
                Pen { width: 3.0, alpha: pen.alpha.max(0.65), ..*pen }
            } else {
                *pen
            };
            picture.line(point(left, y), point(right.max(left + COLUMN), y), pen);
        }
        if curve.prominence != Prominence::Faint {
            dashes.iter().for_each(|&Dash { y, left, right }| {
                self.names.avoid(point(left, y), point(right, y));
            });
            let solid = line.windows(2).filter(|_| dash.is_none());
            solid.for_each(|ends| self.names.avoid(ends[0], ends[1]));
        }
        if curve.prominence == Prominence::Watched {
            picture.dot(head, 5.0, ink);
        }
        if is_named {
            self.chart.label(head.y, curve.moment.agent.plain_name(), ink.font(TEXT));
        }
    }

    /// In the zone's lower right corner.
    fn name_zone(&mut self, line: RedLine) {
        let (lines, font) = (line.zone(), Ink::DANGER.font(TEXT).bold().right());
        let at =
            point(self.chart.right() - 6.0, self.chart.bottom() + 6.0 - LINE * lines.len() as f32);
        // The faint rivals' worst plans lie here, so the name dims them as it would a line.
        self.names.write(&mut self.chart, lines, (at, font), true);
    }

    /// Its value goes beside its end, or under that. Above the plot, where there is `room`, a piece
    /// of its line says how sure it is, and takes the value if the plot had no clear place.
    fn name_promise(&mut self, curve: &Curve, is_sure: bool, room: f32) {
        let (font, now) = (curve.ink().font(TEXT), curve.promise(curve.last));
        let (Point { x: head, y: level }, least) =
            (self.chart.at(curve.last + 1, now), number(now));
        let heights = (0..24).map(|step| level + 12.0 + 7.0 * step as f32);
        let under = heights.take_while(|&y| y + 1.5 * LINE < self.names.red_line);
        let mut places = vec![(point(head + 11.0, level - LINE / 2.0), font)];
        places.extend(under.map(|y| (point(head - 7.0, y), font.right())));
        let lines = ["now promises", &format!("average {least}+")];
        let place = self.names.clear_place(&self.chart, &lines, &places);
        place.into_iter().for_each(|place| self.names.write(&mut self.chart, &lines, place, false));

        let confidence = percent(1.0 - curve.moment.instance.settings.delta);
        let sure = if is_sure { format!(", {confidence} sure") } else { String::new() };
        let wordings = [
            format!("promised minimum{sure}"),
            format!("promise: plan averages {least}+{sure}"),
            format!("promise {least}+{sure}"),
            format!("promise {least}+"),
        ];
        let (picture, y) = (&mut self.chart.picture, 9.0);
        let x = picture.size.width - 14.0;
        let wordings = &wordings[usize::from(place.is_none())..];
        picture.worded(point(x - 4.0, y), wordings, font.right(), room - 20.0);
        picture.dashed(point(x, y), point(picture.size.width, y), 5.0, curve.ink().line(1.5));
    }

    /// Near the curve's start. Under the watched agent's it could be taken for the promise's name.
    fn name_curve(&mut self, curve: &Curve) {
        let start = self.chart.at(1, curve.moment.history.at(1).expected);
        let (name, font) = ([curve.moment.agent.plain_name()], curve.ink().font(TEXT).bold());
        let [below, above] = [11.0, -11.0].map(|away| (start.moved(3.0, away), font));
        let place = match curve.prominence {
            Prominence::Watched if start.y - 11.0 >= self.chart.top() => above,
            _ => self.names.clear_place(&self.chart, &name, &[below, above]).unwrap_or(below),
        };
        self.names.write(&mut self.chart, &name, place, false);
    }
}
