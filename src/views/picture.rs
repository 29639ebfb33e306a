use super::chart::episode_at;
use super::layout::text_width;
use super::scale::Scale;
use crate::agents::AgentKind;
use serde::{Deserialize, Serialize};

/// The size of text, and the least that is ever drawn.
pub const TEXT: f32 = 14.0;

/// A point in CSS pixels, from the upper left.
pub type Point = [f32; 2];

/// A colour by its purpose. A palette says what it looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ink(pub(super) u8);

impl Ink {
    /// The names of all inks in a palette's order, as the page's CSS variables spell them.
    pub const NAMES: [&str; 15] = [
        "panel",
        "text",
        "muted",
        "rule",
        "reward",
        "danger",
        "on-reward",
        "pit",
        "on-pit",
        "rpo-aas",
        "nrpo-npc",
        "nrpo-npc2",
        "ucbvi",
        "safe-ps",
        "safe-pooled",
    ];
    pub(super) const PANEL: Self = Self(0);
    pub(super) const TEXT: Self = Self(1);
    pub(super) const MUTED: Self = Self(2);
    pub(super) const RULE: Self = Self(3);
    pub(super) const REWARD: Self = Self(4);
    pub(super) const DANGER: Self = Self(5);
    pub(super) const ON_REWARD: Self = Self(6);
    pub(super) const PIT: Self = Self(7);
    pub(super) const ON_PIT: Self = Self(8);

    pub(super) fn of(agent: AgentKind) -> Self {
        Self(9 + agent as u8)
    }

    pub(super) fn fill(self, alpha: f32) -> Pen {
        Pen { ink: self, alpha, width: 0.0 }
    }

    pub(super) fn line(self, width: f32) -> Pen {
        Pen { ink: self, alpha: 1.0, width }
    }

    pub(super) fn font(self, size: f32) -> Font {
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
}

/// One thing to draw.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    /// A line through points, or the polygon that they enclose.
    Path(Vec<Point>, Pen),
    /// A circle, by its centre and radius.
    Circle(Point, f32, Pen),
    /// One line of text.
    Text(Point, String, Font),
}

/// What lies under a pointer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    /// A node of the world.
    Node(usize),
    /// A row of the prototype board.
    Layer(usize),
    /// An episode of a chart.
    Episode(u32),
    /// A prototype's card.
    Theory(usize),
    /// A prototype's chance for an action, on its card.
    Chance(usize, usize),
    /// The coin of a node.
    Coin(usize),
}

/// A drawing, back to front.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    /// Its width and height.
    pub size: [f32; 2],
    /// What to draw.
    pub shapes: Vec<Shape>,
    /// The boxes that answer to a pointer, by their corners.
    #[serde(skip)]
    pub spots: Vec<(Point, Point, Target)>,
    /// For a chart, where its episodes lie.
    #[serde(skip)]
    pub(super) episodes: Option<Scale>,
}

impl Picture {
    pub(super) fn new(size: [f32; 2]) -> Self {
        Self { size, ..Self::default() }
    }

    /// The node, row or episode at a point.
    pub fn target(&self, [x, y]: Point) -> Option<Target> {
        let is_here =
            |(a, b, _): &&(Point, Point, _)| (a[0]..b[0]).contains(&x) && (a[1]..b[1]).contains(&y);
        let mut here = self.spots.iter().filter(is_here).map(|spot| spot.2);
        here.find(|target| matches!(target, Target::Node(_) | Target::Layer(_)))
            .or_else(|| self.episodes.map(|scale| Target::Episode(episode_at(scale, x))))
    }

    /// The corners of each piece of text, for the widest common system font.
    pub fn text_boxes(&self) -> impl Iterator<Item = (&str, Point, Point)> {
        self.shapes.iter().filter_map(|shape| {
            let Shape::Text([x, y], text, font) = shape else { return None };
            let (width, half) = (text_width(text, *font), font.size * 0.42);
            let left = x - width * font.align;
            Some((text.as_str(), [left, y - half], [left + width, y + half]))
        })
    }

    pub(super) fn spot(&mut self, from: Point, to: Point, target: Target) {
        self.spots.push((from, to, target));
    }

    pub(super) fn path(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.shapes.push(Shape::Path(points.into(), pen));
    }

    pub(super) fn line(&mut self, from: Point, to: Point, pen: Pen) {
        self.path([from, to], pen);
    }

    pub(super) fn dashed(&mut self, from: Point, to: Point, dash: f32, pen: Pen) {
        let length = (to[0] - from[0]).abs().max((to[1] - from[1]).abs()).max(1.0);
        for index in 0..(length / (dash + 4.0)).ceil() as usize {
            let start = index as f32 * (dash + 4.0);
            self.line(
                between(from, to, start / length),
                between(from, to, ((start + dash) / length).min(1.0)),
                pen,
            );
        }
    }

    pub(super) fn rect(&mut self, [x0, y0]: Point, [x1, y1]: Point, pen: Pen) {
        self.path([[x0, y0], [x1, y0], [x1, y1], [x0, y1], [x0, y0]], pen);
    }

    /// A box with round corners.
    pub(super) fn rounded(&mut self, [x0, y0]: Point, [x1, y1]: Point, radius: f32, pen: Pen) {
        const QUARTER: [Point; 5] =
            [[0.0, 1.0], [0.076, 0.617], [0.293, 0.293], [0.617, 0.076], [1.0, 0.0]];
        let r = radius.min((x1 - x0) / 2.0).min((y1 - y0) / 2.0);
        let mut outline = Vec::with_capacity(21);
        outline.extend(QUARTER.map(|[a, b]| [x0 + r * a, y0 + r * b]));
        outline.extend(QUARTER.map(|[a, b]| [x1 - r * b, y0 + r * a]));
        outline.extend(QUARTER.map(|[a, b]| [x1 - r * a, y1 - r * b]));
        outline.extend(QUARTER.map(|[a, b]| [x0 + r * b, y1 - r * a]));
        outline.push(outline[0]);
        self.path(outline, pen);
    }

    /// An ellipse, by its centre and its two radii.
    pub(super) fn ellipse(&mut self, [x, y]: Point, [across, down]: [f32; 2], pen: Pen) {
        let outline: [Point; 33] = std::array::from_fn(|step| {
            let (sin, cos) = sin_cos(std::f32::consts::PI * (step as f32 / 16.0 - 1.0));
            [x + across * cos, y + down * sin]
        });
        self.path(outline, pen);
    }

    pub(super) fn circle(&mut self, centre: Point, radius: f32, pen: Pen) {
        self.shapes.push(Shape::Circle(centre, radius, pen));
    }

    /// A solid dot with a rim of background, so that it stands clear of what is under it.
    pub(super) fn dot(&mut self, centre: Point, radius: f32, ink: Ink) {
        self.circle(centre, radius + 1.5, Ink::PANEL.fill(1.0));
        self.circle(centre, radius, ink.fill(1.0));
    }

    /// An arrow of half-length `size`, centred on a point and turned anticlockwise from the right.
    pub(super) fn arrow(&mut self, at: Point, angle: f32, size: f32, pen: Pen) {
        self.ray(at, angle, [-0.95 * size, size], 0.85 * size, pen);
    }

    /// An arrow that points away from an origin, between two distances from it.
    pub(super) fn ray(&mut self, [x, y]: Point, angle: f32, ends: [f32; 2], head: f32, pen: Pen) {
        let ((sin, cos), [tail, tip]) = (sin_cos(angle), ends);
        let at = |(along, across): (f32, f32)| {
            [x + along * cos + across * head * sin, y + across * head * cos - along * sin]
        };
        let neck = tip - head;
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

    pub(super) fn text(&mut self, at: Point, text: &str, font: Font) {
        self.shapes.push(Shape::Text(at, text.replace(char::is_control, " "), font));
    }

    /// Text on a patch of some fills, so that lines do not run through it.
    pub(super) fn tag(&mut self, [x, y]: Point, text: &str, font: Font, ground: &[Pen]) {
        let (width, half) = (text_width(text, font) * 0.9, font.size * 0.55);
        let left = x - width * font.align;
        for &pen in ground {
            self.rounded([left - 2.0, y - half], [left + width + 2.0, y + half], 4.0, pen);
        }
        self.text([x, y], text, font);
    }

    /// The first of some wordings that fits in `room`, or else the last, cut short.
    pub(super) fn worded(&mut self, at: Point, wordings: &[&str], font: Font, room: f32) {
        let fitting = wordings.iter().find(|text| text_width(text, font) <= room);
        self.fitted(at, fitting.or(wordings.last()).unwrap_or(&""), font, room);
    }

    /// Text cut short with an ellipsis if it is wider than `room`.
    pub(super) fn fitted(&mut self, at: Point, text: &str, font: Font, room: f32) {
        let mut cut: String = text.chars().take(200).collect();
        while text_width(&cut, font) > room && cut.chars().count() > 2 {
            cut.pop();
            cut.pop();
            cut.push('…');
        }
        self.text(at, &cut, font);
    }
}

/// The point a share of the way from one point to another.
pub fn between(from: Point, to: Point, share: f32) -> Point {
    [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]
}

/// The sine and cosine of an angle within a half turn of 0, by their series. That is exact enough
/// to draw with, and spares the page the library's routine.
pub fn sin_cos(angle: f32) -> (f32, f32) {
    let (mut sin, mut cos, mut term) = (0.0, 0.0, 1.0);
    for power in (0..16).step_by(2) {
        cos += term;
        term *= angle / (power + 1) as f32;
        sin += term;
        term *= -angle / (power + 2) as f32;
    }
    (sin, cos)
}
