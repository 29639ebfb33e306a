//! Places in a picture, in CSS pixels from its upper left.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, tsify::Tsify)]
pub struct Size {
    pub width: f32,
    pub height: f32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

pub const fn point(x: f32, y: f32) -> Point {
    Point { x, y }
}

pub const fn rect(left: f32, top: f32, right: f32, bottom: f32) -> Rect {
    Rect { left, top, right, bottom }
}

impl Point {
    pub fn moved(self, across: f32, down: f32) -> Self {
        point(self.x + across, self.y + down)
    }

    pub fn distance(self, other: Self) -> f32 {
        let (across, down) = (other.x - self.x, other.y - self.y);
        (across * across + down * down).sqrt()
    }

    /// Points along a quadratic Bézier curve from here to `to`, with `corner` as its control point.
    pub fn bend(self, corner: Self, to: Self) -> [Self; 7] {
        std::array::from_fn(|step| {
            let share = step as f32 / 6.0;
            self.towards(corner, share).towards(corner.towards(to, share), share)
        })
    }

    /// Linear interpolation: the point `share` of the way to `to`.
    pub fn towards(self, to: Self, share: f32) -> Self {
        self.moved((to.x - self.x) * share, (to.y - self.y) * share)
    }
}

impl Size {
    pub const fn new(width: f32, height: f32) -> Self {
        Self { width, height }
    }
}

impl Rect {
    /// The rectangle centred on a point, with half-width `across` and half-height `down`.
    pub fn around(Point { x, y }: Point, across: f32, down: f32) -> Self {
        rect(x - across, y - down, x + across, y + down)
    }

    /// With two points as opposite corners.
    pub fn between(a: Point, b: Point) -> Self {
        rect(a.x.min(b.x), a.y.min(b.y), a.x.max(b.x), a.y.max(b.y))
    }

    pub fn width(self) -> f32 {
        self.right - self.left
    }

    pub fn height(self) -> f32 {
        self.bottom - self.top
    }

    pub fn centre(self) -> Point {
        point((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    pub fn inset(self, by: f32) -> Self {
        rect(self.left + by, self.top + by, self.right - by, self.bottom - by)
    }

    /// The smallest rectangle that contains both.
    pub fn union(self, other: Self) -> Self {
        let (left, top) = (self.left.min(other.left), self.top.min(other.top));
        rect(left, top, self.right.max(other.right), self.bottom.max(other.bottom))
    }

    /// The right and the bottom edge are left out, so that a point is in only one of two neighbours.
    pub fn contains(self, Point { x, y }: Point) -> bool {
        (self.left..self.right).contains(&x) && (self.top..self.bottom).contains(&y)
    }

    /// Whether a polyline crosses the rectangle.
    pub fn is_crossed_by(self, line: &[Point]) -> bool {
        line.windows(2).any(|ends| {
            let [from, to] = [ends[0], ends[1]];
            let side = |(x, y): (f32, f32)| {
                (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)
            };
            let Self { left, top, right, bottom } = self;
            let sides = [(left, top), (right, top), (left, bottom), (right, bottom)].map(side);
            self.touches(Self::between(from, to))
                && sides.iter().any(|&side| side >= 0.0)
                && sides.iter().any(|&side| side <= 0.0)
        })
    }

    /// Whether the two have any point in common, edges included.
    pub fn touches(self, other: Self) -> bool {
        self.left <= other.right
            && other.left <= self.right
            && self.top <= other.bottom
            && other.top <= self.bottom
    }
}
