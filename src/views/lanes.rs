//! The third picture: a lane for each learner, showing what its plans were worth.

use super::chart::{Axis, episode_ticks, simplified};
use super::layout::text_width;
use super::picture::{Ink, Picture, Point, TEXT, Target};
use crate::explain::words::{number, short, whole};
use crate::explain::{Record, Scene, how_it_decides};
use crate::lab::Moment;
use crate::worlds::World;

/// The height of a line of words.
const LINE: f32 = 17.0;
/// The width of the columns of worst and average.
const COLUMNS: [f32; 2] = [48.0, 58.0];
/// How much taller the watched agent's plot is than the others.
const EMPHASIS: f32 = 1.7;

/// The points in one piece of a curve.
const PIECE: usize = 32;

/// The lanes one above another, or side by side in a picture that is wide and low.
pub fn lanes(scene: &Scene, is_linear: bool, size: [f32; 2]) -> Picture {
    let (timeline, instance, watched) = (scene.timeline, scene.moment.instance, scene.moment.agent);
    let lanes: Vec<Lane> = timeline
        .moments()
        .map(|moment| {
            let shown =
                if moment.agent == watched { scene.planned() } else { scene.rivals_shown() };
            Lane {
                moment,
                record: Record::new(&moment, shown),
                shown,
                is_watched: moment.agent == watched,
            }
        })
        .collect();
    let (floor, optimal) = (instance.prototypes().floor(), instance.optimal());
    let records = lanes.iter().filter_map(|lane| lane.record);
    let least = records.fold(floor.min(optimal), |least, record| least.min(record.worst));
    let top = optimal.max(floor);
    // From zero, unless that would flatten everything against the top.
    let bottom = if least < 0.0 || least > 0.6 * top { least - 0.1 * (top - least) } else { 0.0 };
    let range = if top - bottom > 1e-9 { (bottom, top) } else { (top - 1.0, top) };
    let mut view = View { picture: Picture::new(size), range, is_linear };
    if size[0] > 2.6 * size[1] {
        view.side_by_side(&lanes);
    } else {
        view.stacked(&lanes);
    }
    view.picture
}

struct Lane<'a> {
    moment: Moment<'a>,
    record: Option<Record>,
    /// The last episode to draw.
    shown: u32,
    is_watched: bool,
}

struct View {
    picture: Picture,
    /// The values at the bottom and the top of every lane.
    range: (f64, f64),
    is_linear: bool,
}

/// The box that a lane's curve is drawn in.
#[derive(Clone, Copy)]
struct Plot {
    axis: Axis,
    top: f32,
    bottom: f32,
    range: (f64, f64),
}

impl Plot {
    fn y(&self, value: f64) -> f32 {
        let share = ((value - self.range.0) / (self.range.1 - self.range.0)).clamp(0.0, 1.0);
        self.bottom + (self.top - self.bottom) * share as f32
    }

    /// Where an episode begins. It lasts until the next does.
    fn at(&self, episode: u32, value: f64) -> Point {
        [self.axis.x(f64::from(episode)).min(self.axis.right), self.y(value)]
    }
}

impl View {
    fn plot(&self, lane: &Lane, from: Point, to: Point) -> Plot {
        let axis =
            Axis::new(from[0], to[0], lane.moment.instance.settings.episodes, !self.is_linear);
        Plot { axis, top: from[1].round(), bottom: to[1].round(), range: self.range }
    }

    /// The names of the top and the bottom of a lane, and the room that they take.
    fn scale(&self) -> ([String; 2], f32) {
        let names = [number(self.range.1), short(self.range.0)];
        let widths = names.iter().map(|name| text_width(name, Ink::MUTED.font(TEXT)));
        let room = widths.fold(0.0, f32::max).ceil() + 5.0;
        (names, room)
    }

    fn stacked(&mut self, lanes: &[Lane]) {
        let ([width, height], font) = (self.picture.size, Ink::MUTED.font(TEXT));
        let (names, left) = self.scale();
        let figures =
            lanes.iter().filter_map(|lane| lane.record).flat_map(|r| [r.worst, r.average]);
        let widest = figures.map(|value| text_width(&number(value), font)).fold(left, f32::max);
        let columns = COLUMNS.map(|column| column.max(widest + 6.0));
        let right = width - columns[0] - columns[1];
        let quantity = match lanes[0].moment.world() {
            World::Grid(_) => {
                ["what its plan is worth, in coins a walk", "its plan’s worth, in coins", "worth"]
            }
            World::Table(_) => ["what its plan is worth, per walk", "its plan’s worth", "worth"],
        };
        self.picture.worded([0.0, 8.0], &quantity, font, right);
        self.picture.text([width - columns[1], 8.0], "lowest", font.right());
        self.picture.text([width, 8.0], "average", font.right());

        let count = lanes.len() as f32;
        let room = height - 2.0 * LINE - count * (LINE + 8.0);
        let unit = (room / (count - 1.0 + EMPHASIS)).max(4.0);
        let mut y = LINE + 2.0;
        let name_width =
            |lane: &Lane| text_width(lane.moment.agent.plain_name(), font.bold()) + 2.0;
        let indent =
            if width < 380.0 { 0.0 } else { lanes.iter().map(name_width).fold(0.0, f32::max) };
        for (index, lane) in lanes.iter().enumerate() {
            let used = self.name(lane, [0.0, y + 9.0], width).max(indent);
            let (agent, [long, brief]) = (lane.moment.agent, how_it_decides(lane.moment.agent));
            let wordings = [long, brief].map(|how| format!("{}: {how}", agent.name()));
            self.picture.worded(
                [used, y + 9.0],
                &[&wordings[0], &wordings[1], agent.name()],
                font,
                width - used,
            );

            let high = if lane.is_watched { unit * EMPHASIS } else { unit };
            let plot = self.plot(lane, [left, y + LINE + 3.0], [right, y + LINE + 3.0 + high]);
            if high >= 24.0 {
                self.picture.text([left - 5.0, plot.top + 5.0], &names[0], font.right());
                self.picture.text([left - 5.0, plot.bottom - 4.0], &names[1], font.right());
            }
            self.lane(lane, plot);
            if let Some(record) = lane.record {
                let middle = (plot.top + plot.bottom) / 2.0;
                let size = if widest < 40.0 { 15.0 } else { TEXT };
                let ink = if record.has_dipped { Ink::DANGER } else { Ink::TEXT };
                self.picture.text(
                    [width - columns[1], middle],
                    &number(record.worst),
                    ink.font(size).right(),
                );
                self.picture.text(
                    [width, middle],
                    &number(record.average),
                    Ink::TEXT.font(size).right(),
                );
            }
            y = plot.bottom + 5.0;
            if index + 1 == lanes.len() {
                self.ticks(plot);
                let unit = [if self.is_linear { "walks" } else { "walks (log)" }, "walks"];
                self.picture.worded(
                    [width, plot.bottom + 11.0],
                    &unit,
                    font.right(),
                    width - right - 26.0,
                );
            }
        }
    }

    fn side_by_side(&mut self, lanes: &[Lane]) {
        let ([width, height], font) = (self.picture.size, Ink::MUTED.font(TEXT));
        let (names, left) = self.scale();
        let pitch = ((width - left + 10.0) / lanes.len() as f32).floor();
        for (index, lane) in lanes.iter().enumerate() {
            let (x, room, agent) = (left + index as f32 * pitch, pitch - 14.0, lane.moment.agent);
            let used = self.name(lane, [x, 8.0], room);
            self.picture.worded([x + used, 8.0], &[agent.name(), ""], font, room - used + 3.0);
            self.picture.worded([x, 24.0], &how_it_decides(agent), font, room + 3.0);
            let plot = self.plot(lane, [x, 36.0], [x + room, height - 2.0 * LINE - 1.0]);
            if index == 0 {
                self.picture.text([left - 5.0, plot.top + 5.0], &names[0], font.right());
                self.picture.text([left - 5.0, plot.bottom - 4.0], &names[1], font.right());
            }
            self.lane(lane, plot);
            let y = plot.bottom + 10.0;
            self.picture.text([x, y], "walk 1", font);
            self.picture.text(
                [x + room, y],
                &whole(lane.moment.instance.settings.episodes),
                font.right(),
            );
            if let Some(record) = lane.record {
                let (worst, average) = (number(record.worst), number(record.average));
                let wordings =
                    [", average ", ", avg "].map(|word| format!("lowest {worst}{word}{average}"));
                let wordings = [&*wordings[0], &*wordings[1], &format!("avg {average}")];
                self.picture.worded(
                    [x, y + LINE - 1.0],
                    &wordings,
                    Ink::TEXT.font(TEXT),
                    room + 3.0,
                );
            }
        }
    }

    /// Writes a learner's plain name, and returns the room that it took.
    fn name(&mut self, lane: &Lane, at: Point, room: f32) -> f32 {
        let (name, font) =
            (lane.moment.agent.plain_name(), Ink::of(lane.moment.agent).font(TEXT).bold());
        self.picture.fitted(at, name, font, room);
        let width = text_width(name, font).min(room);
        let target = Target::Agent(lane.moment.agent);
        self.picture.spot([at[0], at[1] - 12.0], [at[0] + width, at[1] + 12.0], target);
        width + 4.0
    }

    fn ticks(&mut self, plot: Plot) {
        for episode in episode_ticks(plot.axis) {
            let at = [plot.axis.x(episode), plot.bottom + 11.0];
            self.picture.text(at, &whole(episode), Ink::MUTED.font(TEXT).centred());
        }
    }

    fn lane(&mut self, lane: &Lane, plot: Plot) {
        let (instance, ink, Plot { axis, top, bottom, .. }) =
            (lane.moment.instance, Ink::of(lane.moment.agent), plot);
        let picture = &mut self.picture;
        picture.rect([axis.left, top], [axis.right, bottom], Ink::RULE.fill(0.3));
        picture.spot(
            [axis.left - 4.0, top - 4.0],
            [axis.right + 4.0, bottom + 4.0],
            Target::Episodes(axis),
        );
        let (floor, best) = (instance.prototypes().floor(), plot.y(instance.optimal()));
        picture.line([axis.left, best], [axis.right, best], Ink::MUTED.line(1.0).faded(0.7));

        let (mut curve, mut promise, mut lows) = (Vec::new(), Vec::new(), Vec::<Point>::new());
        for (first, last) in axis.columns(lane.shown) {
            let (extent, end) =
                (lane.moment.history.extent(first..=last), lane.moment.history.at(last));
            if extent.least < extent.greatest {
                curve.extend([extent.least, extent.greatest].map(|value| plot.at(first, value)));
            }
            curve.extend([first, last + 1].map(|episode| plot.at(episode, end.expected)));
            if extent.lower.is_finite() {
                promise.extend([first, last + 1].map(|episode| plot.at(episode, extent.lower)));
            }
            let low = plot.at(first, extent.least);
            if Record::is_below(extent.least, floor)
                && lows.last().is_none_or(|at| low[0] - at[0] >= 4.0)
            {
                lows.push(low);
            }
        }
        if let [first, .., last] = promise[..] {
            let mut outline = simplified(promise);
            outline.extend([[last[0], bottom], [first[0], bottom]]);
            picture.path(outline, ink.fill(0.22));
        }
        let level = plot.y(floor);
        picture.line([axis.left, level], [axis.right, level], Ink::DANGER.line(1.0).faded(0.55));
        if lane.is_watched {
            label(picture, lane, plot);
        }
        let Some(&head) = curve.last() else { return };
        // In pieces, so that playback paints only the last again. They overlap to keep their corners.
        let (curve, pen) = (simplified(curve), ink.line(if lane.is_watched { 2.0 } else { 1.0 }));
        for first in (0..curve.len() - 1).step_by(PIECE) {
            picture.path(&curve[first..curve.len().min(first + PIECE + 2)], pen);
        }
        lows.into_iter().for_each(|at| picture.circle(at, 3.0, Ink::DANGER.fill(1.0)));
        picture.circle(head, 3.0, ink.fill(1.0));
    }
}

/// Names the best possible and the promise inside a lane, wherever its curve leaves room.
fn label(picture: &mut Picture, lane: &Lane, plot: Plot) {
    let (history, axis, font) = (lane.moment.history, plot.axis, Ink::MUTED.font(TEXT));
    let under = |from: f32, to: f32| {
        let (first, last) = (axis.episode_at(from), axis.episode_at(to).min(lane.shown));
        (first <= last).then(|| history.extent(first..=last))
    };
    let (name, y) = ("best possible", plot.y(lane.moment.instance.optimal()) + 9.0);
    let (x, width) = (axis.left + 4.0, text_width(name, font));
    let is_clear = under(x, x + width).is_none_or(|extent| plot.y(extent.greatest) > y + 8.0);
    let has_name = is_clear && plot.bottom - y > 20.0 && x + width < axis.right;
    if has_name {
        picture.text([x, y], name, font);
    }
    let Some(bounds) = (lane.shown > 0).then(|| history.at(lane.shown).bounds).flatten() else {
        return;
    };
    let (font, [head, level]) =
        (Ink::of(lane.moment.agent).font(TEXT), plot.at(lane.shown + 1, bounds.lower));
    let (floor, name) = (plot.y(lane.moment.instance.prototypes().floor()), "promise");
    let (width, above_floor) = (text_width(name, font), floor - 8.0);
    // Beside the foot of the shading it cannot be taken for the curve's name.
    if plot.bottom - floor >= 11.0 {
        let is_outside = head + 5.0 + width < axis.right;
        let (x, font) = if is_outside { (head + 5.0, font) } else { (head - 3.0, font.right()) };
        return picture.text([x, plot.bottom - 6.0], name, font);
    }
    if head + 7.0 + width < axis.right {
        let at = [head + 7.0, (level + 2.0).min(above_floor).max(plot.top + 8.0)];
        if !has_name || at[1] > y + 13.0 || at[0] > x + text_width("best possible", font) {
            picture.text(at, name, font);
        }
    } else if under(head - 3.0 - width, head).is_some_and(|e| plot.y(e.lower) < above_floor - 7.0) {
        picture.text([head - 3.0, above_floor], name, font.right());
    }
}
