//! The pieces that a grid or a map is drawn from: tiles, walls, arrows, the trail and the walker.

use super::prizes::Prize;
use super::{Ink, Pen, Picture, Point, Rect, TEXT, point, rect, text_width};
use crate::words::Words;
use protomdp_core::grid::Grid;
use protomdp_core::mdp::Move;

/// Tiles smaller than this have no room for words.
const ROOMY: f32 = 42.0;
/// Tiles smaller than this have room for their own number, but not for a remark too.
pub const SPACIOUS: f32 = 54.0;
/// Tiles smaller than this are not drawn one by one.
const TINY: f32 = 14.0;
const LARGEST: f32 = 104.0;
/// The share of a slip that is spent setting off in the direction aimed.
const WIND_UP: f32 = 0.35;

/// A world made of tiles. A grid's are numbered by node, and a map's by state.
pub trait Tiled {
    /// Its columns and rows.
    fn size(&self) -> (usize, usize);

    /// A tile's column from the left, and its row from the bottom.
    fn cell(&self, tile: usize) -> (usize, usize);

    /// What a tile pays.
    fn reward(&self, tile: usize) -> f64;

    /// What lies on a tile, if anything.
    fn prize(&self, tile: usize) -> Option<Prize>;

    /// What a tile with no prize pays, and the largest size of a prize.
    fn usual_and_largest_reward(&self) -> (f64, f64);
}

/// Where a world's tiles lie in a picture.
pub struct Tiles<'a, W = Grid> {
    pub(super) world: &'a W,
    pub(super) words: Words<'a>,
    /// The side of a tile, with its gap.
    pub cell: f32,
    /// The whole world.
    pub bounds: Rect,
}

impl<W> Copy for Tiles<'_, W> {}

impl<W> Clone for Tiles<'_, W> {
    fn clone(&self) -> Self {
        *self
    }
}

/// One move of a walk, as far as it has been made.
pub struct Step {
    pub nodes: [usize; 2],
    /// The direction aimed in.
    pub gaze: Point,
    pub is_slip: bool,
    /// How much of the way the walker has come, where it is, and where its trail ends.
    pub made: f32,
    pub walker: Point,
    pub trail: Point,
}

impl<'a, W: Tiled> Tiles<'a, W> {
    /// The largest drawing of a world that fits `room`, centred at its top.
    pub fn new(world: &'a W, room: Rect, words: Words<'a>) -> Self {
        let (columns, rows) = (world.size().0 as f32, world.size().1 as f32);
        let cell = (room.width() / columns).min(room.height() / rows).clamp(1.0, LARGEST);
        // Whole pixels keep the edges sharp.
        let cell = if cell >= TINY { cell.floor() } else { cell };
        let (left, top) = ((room.centre().x - cell * columns / 2.0).floor(), room.top.floor());
        Self {
            world,
            words,
            cell,
            bounds: rect(left, top, left + cell * columns, top + cell * rows),
        }
    }

    /// The number of every tile.
    pub fn all(&self) -> std::ops::Range<usize> {
        0..self.world.size().0 * self.world.size().1
    }

    /// Whether a tile has room for words.
    pub fn is_roomy(&self) -> bool {
        self.cell >= ROOMY
    }

    /// A point in a node's tile, given in shares of it from its upper left.
    pub fn within(&self, node: usize, across: f32, down: f32) -> Point {
        let (x, y) = self.world.cell(node);
        let (across, up) = (x as f32 + across, y as f32 + 1.0 - down);
        point(self.bounds.left + across * self.cell, self.bounds.bottom - up * self.cell)
    }

    pub fn centre(&self, node: usize) -> Point {
        self.within(node, 0.5, 0.5)
    }

    /// A node's tile, with its gap.
    pub fn place(&self, node: usize) -> Rect {
        Rect::between(self.within(node, 0.0, 0.0), self.within(node, 1.0, 1.0))
    }

    /// Fills or outlines one tile.
    pub fn tile(&self, picture: &mut Picture, node: usize, pen: Pen) {
        if self.cell < TINY {
            return picture.rect(self.place(node), pen);
        }
        let gap = if self.is_roomy() { 2.0 } else { 1.0 };
        picture.rounded(self.place(node).inset(gap), self.cell * 0.12, pen);
    }

    /// Every tile.
    pub fn ground(&self, picture: &mut Picture) {
        let pen = Ink::Rule.fill(0.42);
        if self.cell < TINY {
            picture.rect(self.bounds, pen);
        } else {
            self.all().for_each(|node| self.tile(picture, node, pen));
        }
    }

    /// A flag on a tile, in its corner if something lies there.
    pub fn flag_on(&self, picture: &mut Picture, finish: usize) {
        let (across, down, size) =
            if self.world.prize(finish).is_some() { (0.76, 0.32, 0.26) } else { (0.5, 0.55, 0.44) };
        let (foot, size) = (self.within(finish, across, down), size * self.cell);
        if size >= 9.0 {
            let top = foot.moved(0.0, -size);
            picture.line(foot, top, Ink::Text.line(2.0));
            picture.path(
                [top, top.moved(0.66 * size, 0.24 * size), top.moved(0.0, 0.48 * size)],
                Ink::Text.fill(1.0),
            );
        }
    }

    /// The walls along the top and the right.
    pub fn walls(&self, picture: &mut Picture) {
        let Rect { left, top, right, bottom } = self.bounds;
        let wall =
            [(left, top), (right, top), (right, bottom)].map(|(x, y)| point(x + 2.0, y - 2.0));
        picture.path(wall, Ink::Muted.line(3.0).faded(0.6));
    }

    /// An arrow from a tile to its edge, clear of the coin or the walker on it. `turn` takes it
    /// from right (0) to up (1).
    pub fn aim(&self, picture: &mut Picture, node: usize, turn: f32, pen: Pen) {
        if !self.is_roomy() {
            return self.arrow(picture, node, turn, pen);
        }
        let tail =
            if self.world.prize(node).is_some() { self.coin_radius(node) + 1.0 } else { 0.0 };
        let (angle, ends) = (turn * std::f32::consts::FRAC_PI_2, tail..self.cell * 0.56);
        picture.ray(self.centre(node), angle, ends, self.cell * 0.18, pen);
    }

    /// An arrow inside a tile, turned anticlockwise from the right by `turn` quarter turns.
    pub fn arrow(&self, picture: &mut Picture, node: usize, turn: f32, pen: Pen) {
        let (at, angle) = (self.centre(node), turn * std::f32::consts::FRAC_PI_2);
        if self.cell >= TINY {
            let size = (self.cell * 0.19).max((self.cell * 0.34).min(9.0));
            return picture.arrow(at, angle, size, pen);
        }
        let [dx, dy] = [angle.cos(), -angle.sin()].map(|share| share * self.cell * 0.38);
        picture.line(at.moved(-dx, -dy), at.moved(dx, dy), Pen { width: 1.0, ..pen });
    }

    /// The track that the walker leaves, to go under the arrows.
    pub fn track(&self, picture: &mut Picture, points: Vec<Point>, ink: Ink) {
        picture.path(self.rounded(&points), ink.line((self.cell * 0.17).max(2.5)).faded(0.25));
    }

    /// A share of a move between two tiles. A walker that slips first sets off along its `gaze`.
    pub fn stride(&self, nodes: [usize; 2], gaze: Point, share: f32, is_slip: bool) -> Step {
        let [from, to] = nodes.map(|node| self.centre(node));
        let goal = from.moved(gaze.x * self.cell, gaze.y * self.cell);
        let (mut lunge, mut made) = (from, share);
        if is_slip {
            lunge = from.towards(goal, share.min(WIND_UP));
            made = ((share - WIND_UP) / (1.0 - WIND_UP)).max(0.0);
        }
        Step {
            nodes,
            gaze,
            is_slip,
            made,
            walker: lunge.towards(to, made),
            trail: from.towards(to, made),
        }
    }

    /// Says that a move's test is about a tile, if there is room.
    pub fn name_tested(&self, picture: &mut Picture, node: usize, ink: Ink) {
        if self.cell >= SPACIOUS && self.world.prize(node) != Some(Prize::Pit) {
            let (at, name) =
                (self.within(node, 0.5, 1.0).moved(0.0, -11.0), say!(self.words, "world-tested"));
            // Where the route comes up through the tile, the name would lie across it.
            picture.tag(at, &name, ink.font(TEXT).centred(), &[Ink::Panel.fill(0.85)]);
        }
    }

    /// Names a slip on the border that it crossed, if there is room.
    pub fn slip(&self, picture: &mut Picture, nodes: [usize; 2], ink: Ink) {
        let at = self.centre(nodes[0]).towards(self.centre(nodes[1]), 0.5);
        let (name, font) = (say!(self.words, "world-slip"), Ink::Panel.font(TEXT).centred());
        let half = (text_width(&name, font) / 2.0).ceil() + 1.0;
        let at = point(at.x.max(half + 2.0).min(picture.size.width - half - 2.0), at.y);
        let label = Rect::around(at, half, 5.0);
        if self.is_roomy() && !picture.text_boxes().any(|(_, text)| label.touches(text)) {
            picture.rounded(Rect::around(at, half + 2.0, 9.0), 9.0, ink.fill(1.0));
            picture.text(at.moved(0.0, 0.5), &name, font);
        }
    }

    /// The walker, whose eyes look along `gaze`, at a share of its full size.
    pub fn walker(&self, picture: &mut Picture, at: Point, gaze: Point, ink: Ink, size: f32) {
        let half = size * (self.cell * 0.21).max((self.cell * 0.4).min(9.0));
        if half < 6.0 {
            return picture.dot(at, half.max(3.0), Ink::Text);
        }
        for (half, pen) in [(half + 2.0, Ink::Panel.fill(1.0)), (half, ink.fill(1.0))] {
            picture.rounded(Rect::around(at, half, half), half * 0.62, pen);
        }
        for side in [-0.4, 0.4] {
            let eye = at.moved(side * half, -0.15 * half);
            let pupil = eye.moved(gaze.x * half * 0.13, gaze.y * half * 0.13);
            picture.circle(eye, half * 0.3, Ink::Panel.fill(1.0));
            picture.circle(pupil, half * 0.15, Ink::Text.fill(1.0));
        }
    }
}

impl Tiled for Grid {
    fn size(&self) -> (usize, usize) {
        (self.width, self.height)
    }

    fn cell(&self, node: usize) -> (usize, usize) {
        Grid::cell(self, node)
    }

    fn reward(&self, node: usize) -> f64 {
        Grid::reward(self, node)
    }

    fn prize(&self, node: usize) -> Option<Prize> {
        self.stands_out(node).then(|| Prize::of(self.reward(node), self.is_pit(node)))
    }

    fn usual_and_largest_reward(&self) -> (f64, f64) {
        (self.usual_reward, self.largest_reward)
    }
}

impl Tiles<'_> {
    /// The flag on a grid's last tile.
    pub fn flag(&self, picture: &mut Picture) {
        self.flag_on(picture, self.all().end - 1);
    }

    /// The `turn` of a pair's arrow.
    pub fn turn_of(&self, pair: usize) -> f32 {
        if self.world.layers.action(pair) == 0 { 1.0 } else { 0.0 }
    }

    /// A share of a move on a grid, as a plain one unless it `shows_slip`.
    pub fn step(&self, step: &Move, share: f32, shows_slip: bool) -> Step {
        let (layers, aimed) = (&self.world.layers, self.world.intended_edge(step.pair()));
        let nodes = [layers.node(step.pair()), layers.next(step.edge())];
        let [from, goal] = [nodes[0], layers.next(aimed)].map(|node| self.centre(node));
        let gaze = point((goal.x - from.x) / self.cell, (goal.y - from.y) / self.cell);
        self.stride(nodes, gaze, share, shows_slip && step.edge() != aimed)
    }
}
