use super::layout::shortened;
use super::{Point, Rect, Scale, Size, point, rect, text_width};
use crate::learners::AgentKind;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// The size of text, and the least that is ever drawn.
pub const TEXT: f32 = 14.0;

/// A colour by its purpose. A palette says what it looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ink {
    Panel,
    Text,
    Muted,
    Rule,
    Reward,
    Danger,
    OnReward,
    Pit,
    OnPit,
    Learner(AgentKind),
}

impl Ink {
    pub fn all() -> impl Iterator<Item = Self> {
        use Ink::*;
        let shared = [Panel, Text, Muted, Rule, Reward, Danger, OnReward, Pit, OnPit];
        shared.into_iter().chain(AgentKind::shown().map(Learner))
    }

    /// The ink's CSS variable name, and its colour in files as `0xRRGGBB`. The colours are the
    /// light theme's, adjusted to be distinct, since the poster maps each back to its name.
    pub fn name_and_print_colour(self) -> (&'static str, u32) {
        match self {
            Self::Panel => ("panel", 0xffffff),
            Self::Text => ("text", 0x1b2430),
            Self::Muted => ("muted", 0x586474),
            Self::Rule => ("rule", 0xd9dee6),
            Self::Reward => ("reward", 0xf2b72e),
            Self::Danger => ("danger", 0xc02b2b),
            Self::OnReward => ("on-reward", 0x2b1d00),
            Self::Pit => ("pit", 0x24161a),
            Self::OnPit => ("on-pit", 0xfefefe),
            Self::Learner(agent) => (agent.id(), agent.description().colours.light),
        }
    }

    pub fn fill(self, alpha: f32) -> Pen {
        Pen { ink: self, alpha, width: 0.0 }
    }

    pub fn line(self, width: f32) -> Pen {
        Pen { ink: self, alpha: 1.0, width }
    }

    pub fn font(self, size: f32) -> Font {
        Font { ink: self, size, bold: false, align: 0.0 }
    }
}

/// How a shape is drawn: stroked, or filled if the width is 0.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pen {
    pub ink: Ink,
    pub alpha: f32,
    pub width: f32,
}

impl Pen {
    pub fn faded(self, alpha: f32) -> Self {
        Self { alpha, ..self }
    }
}

/// How text is set. It is always centred vertically on its point.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Font {
    pub ink: Ink,
    pub size: f32,
    pub bold: bool,
    /// The share of the text that lies left of its point: 0, ½ or 1.
    pub align: f32,
}

impl Font {
    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub fn centred(self) -> Self {
        Self { align: 0.5, ..self }
    }

    pub fn right(self) -> Self {
        Self { align: 1.0, ..self }
    }

    /// The bounding box of text of this width at a point, reaching `half` above and below it.
    pub fn room(self, Point { x, y }: Point, width: f32, half: f32) -> Rect {
        let left = x - width * self.align;
        rect(left, y - half, left + width, y + half)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    /// A line through points, or the polygon that they enclose.
    Path(Vec<Point>, Pen),
    /// A circle, by its centre and radius.
    Circle(Point, f32, Pen),
    /// One line of text.
    Text(Point, String, Font),
}

impl Shape {
    /// The shape's bounding box, including its stroke.
    pub fn bounds(&self) -> Rect {
        let square = |centre, reach| Rect::around(centre, reach, reach);
        match self {
            // A mitred corner reaches at most the pen's width, and snapping moves a line a little.
            Self::Path(points, pen) => {
                let boxes = points.iter().map(|&at| square(at, pen.width + 2.0));
                boxes.reduce(Rect::union).unwrap_or_default()
            }
            Self::Circle(centre, radius, pen) => square(*centre, radius + pen.width + 1.0),
            // The host's font may be wider than the estimate.
            Self::Text(at, text, font) => {
                font.room(*at, 1.3 * text_width(text, *font), font.size - 4.0).inset(-4.0)
            }
        }
    }
}

/// What lies under a pointer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Node(usize),
    /// A column of the board.
    Layer(usize),
    /// An episode of a chart.
    Episode(u32),
    /// The label of a learner's curve.
    Learner(AgentKind),
    Theory(usize),
    /// A prototype's chance for an action.
    Chance(usize, usize),
    /// The coin of a node.
    Coin(usize),
    /// A whole map.
    Map,
}

/// A drawing, back to front.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    pub size: Size,
    pub shapes: Vec<Shape>,
    /// The hit boxes for a pointer.
    #[serde(skip)]
    pub spots: Vec<(Rect, Target)>,
    /// For a chart, the scale of its episode axis.
    #[serde(skip)]
    pub(super) episodes: Option<Scale>,
}

impl Picture {
    pub fn new(size: Size) -> Self {
        Self { size, ..Self::default() }
    }

    /// The node, layer, learner or episode at a point.
    pub fn target(&self, at: Point) -> Option<Target> {
        let mut here = self.spots.iter().filter(|(spot, _)| spot.contains(at)).map(|spot| spot.1);
        here.find(|target| {
            matches!(target, Target::Node(_) | Target::Layer(_) | Target::Learner(_))
        })
        .or_else(|| self.episodes.map(|scale| Target::Episode(scale.count_at(at.x))))
    }

    /// Each piece of text with its bounding box, in the widest common system font.
    pub fn text_boxes(&self) -> impl Iterator<Item = (&str, Rect)> {
        self.shapes.iter().filter_map(|shape| {
            let Shape::Text(at, text, font) = shape else { return None };
            Some((text.as_str(), font.room(*at, text_width(text, *font), font.size * 0.42)))
        })
    }

    /// Draws another picture over this one, its upper left at a point, without its hit boxes.
    pub fn paste(&mut self, mut other: Self, at: Point) {
        other.shift(at);
        self.shapes.append(&mut other.shapes);
    }

    /// Moves every shape and hit box.
    pub fn shift(&mut self, Point { x, y }: Point) {
        for shape in &mut self.shapes {
            let points = match shape {
                Shape::Path(points, _) => points,
                Shape::Circle(at, ..) | Shape::Text(at, ..) => std::slice::from_mut(at),
            };
            points.iter_mut().for_each(|at| *at = at.moved(x, y));
        }
        for (spot, _) in &mut self.spots {
            *spot = rect(spot.left + x, spot.top + y, spot.right + x, spot.bottom + y);
        }
    }

    pub fn spot(&mut self, place: Rect, target: Target) {
        self.spots.push((place, target));
    }

    pub fn path(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.shapes.push(Shape::Path(points.into(), pen));
    }

    pub fn line(&mut self, from: Point, to: Point, pen: Pen) {
        self.path([from, to], pen);
    }

    pub fn dashed(&mut self, from: Point, to: Point, dash: f32, pen: Pen) {
        self.dashed_path(&[from, to], dash, pen);
    }

    /// A dashed line through points. The dashes are measured from the first.
    pub fn dashed_path(&mut self, points: &[Point], dash: f32, pen: Pen) {
        const GAP: f32 = 4.0;
        let (mut stroke, mut left, mut is_down) =
            (Vec::from_iter(points.first().copied()), dash, true);
        for ends in points.windows(2) {
            let (length, mut done) = (ends[0].distance(ends[1]), 0.0);
            while length - done > left {
                done += left;
                let at = ends[0].towards(ends[1], done / length);
                stroke.push(at);
                let finished = std::mem::replace(&mut stroke, vec![at]);
                if is_down {
                    self.path(finished, pen);
                }
                (left, is_down) = (if is_down { GAP } else { dash }, !is_down);
            }
            left -= length - done;
            stroke.push(ends[1]);
        }
        if is_down && stroke.len() > 1 {
            self.path(stroke, pen);
        }
    }

    pub fn rect(&mut self, Rect { left, top, right, bottom }: Rect, pen: Pen) {
        let corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)];
        self.path(corners.map(|(x, y)| point(x, y)), pen);
    }

    pub fn rounded(&mut self, Rect { left, top, right, bottom }: Rect, radius: f32, pen: Pen) {
        const QUARTER: [(f32, f32); 5] =
            [(0.0, 1.0), (0.076, 0.617), (0.293, 0.293), (0.617, 0.076), (1.0, 0.0)];
        let r = radius.min((right - left) / 2.0).min((bottom - top) / 2.0);
        let mut outline = Vec::with_capacity(21);
        outline.extend(QUARTER.map(|(a, b)| point(left + r * a, top + r * b)));
        outline.extend(QUARTER.map(|(a, b)| point(right - r * b, top + r * a)));
        outline.extend(QUARTER.map(|(a, b)| point(right - r * a, bottom - r * b)));
        outline.extend(QUARTER.map(|(a, b)| point(left + r * b, bottom - r * a)));
        outline.push(outline[0]);
        self.path(outline, pen);
    }

    pub fn ellipse(&mut self, centre: Point, radii: Size, pen: Pen) {
        let outline = (0..=32).map(|step| {
            let (sin, cos) = (std::f32::consts::PI * (step as f32 / 16.0 - 1.0)).sin_cos();
            centre.moved(radii.width * cos, radii.height * sin)
        });
        self.path(Vec::from_iter(outline), pen);
    }

    pub fn circle(&mut self, centre: Point, radius: f32, pen: Pen) {
        self.shapes.push(Shape::Circle(centre, radius, pen));
    }

    /// A solid dot with a rim of background, so that it stands clear of what is under it.
    pub fn dot(&mut self, centre: Point, radius: f32, ink: Ink) {
        self.circle(centre, radius + 1.5, Ink::Panel.fill(1.0));
        self.circle(centre, radius, ink.fill(1.0));
    }

    /// An arrow of half-length `size`, centred on a point and turned anticlockwise from the right.
    pub fn arrow(&mut self, at: Point, angle: f32, size: f32, pen: Pen) {
        self.ray(at, angle, -0.95 * size..size, 0.85 * size, pen);
    }

    /// An arrow that points away from an origin, between two distances from it.
    pub fn ray(&mut self, origin: Point, angle: f32, span: Range<f32>, head: f32, pen: Pen) {
        let (sin, cos) = angle.sin_cos();
        let at = |(along, across): (f32, f32)| {
            origin.moved(along * cos, across * head * cos).moved(across * head * sin, -along * sin)
        };
        let (tail, neck, tip) = (span.start, span.end - head, span.end);
        let outline = [
            (tip, 0.0),
            (neck, 0.7),
            (neck, 0.19),
            (tail, 0.19),
            (tail, -0.19),
            (neck, -0.19),
            (neck, -0.7),
        ];
        self.path(outline.map(at), pen);
    }

    pub fn text(&mut self, at: Point, text: &str, font: Font) {
        self.shapes.push(Shape::Text(at, text.replace(char::is_control, " "), font));
    }

    /// Text on a patch of some fills, so that lines do not run through it.
    pub fn tag(&mut self, at: Point, text: &str, font: Font, ground: &[Pen]) {
        let room = font.room(at, text_width(text, font) * 0.9, font.size * 0.55);
        for &pen in ground {
            self.rounded(Rect { left: room.left - 2.0, right: room.right + 2.0, ..room }, 4.0, pen);
        }
        self.text(at, text, font);
    }

    /// The first of some wordings that fits in `room`, or else the last, cut short.
    pub fn worded(&mut self, at: Point, wordings: &[impl AsRef<str>], font: Font, room: f32) {
        let fitting = wordings.iter().find(|text| text_width(text.as_ref(), font) <= room);
        self.fitted(at, fitting.or(wordings.last()).map_or("", AsRef::as_ref), font, room);
    }

    /// Text cut short with an ellipsis if it is wider than `room`.
    pub fn fitted(&mut self, at: Point, text: &str, font: Font, room: f32) {
        self.text(at, &shortened(text, font, room), font);
    }
}
