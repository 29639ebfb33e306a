//! The pieces that a grid is drawn from: tiles, walls, coins, pits, arrows, the trail and the walker.

use super::{Ink, Pen, Picture, Point, Rect, Size, TEXT, point, rect, text_width};
use crate::explain::words::short;
use crate::mdp::Move;
use crate::worlds::grid::Grid;

/// Tiles smaller than this have no room for words.
const ROOMY: f32 = 42.0;
/// Tiles smaller than this are not drawn one by one.
const TINY: f32 = 14.0;
const LARGEST: f32 = 104.0;
/// The share of a slip that is spent setting off in the direction aimed.
const WIND_UP: f32 = 0.35;

/// Where a grid's tiles lie in a picture.
#[derive(Clone, Copy)]
pub struct Tiles<'a> {
    grid: &'a Grid,
    /// The side of a tile, with its gap.
    pub cell: f32,
    /// The whole grid.
    pub bounds: Rect,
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

impl<'a> Tiles<'a> {
    /// As large as fits in some room, at its top and in the middle.
    pub fn new(grid: &'a Grid, room: Rect) -> Self {
        let (columns, rows) = (grid.width as f32, grid.height as f32);
        let cell = (room.width() / columns).min(room.height() / rows).clamp(1.0, LARGEST);
        // Whole pixels keep the edges sharp.
        let cell = if cell >= TINY { cell.floor() } else { cell };
        let (left, top) = ((room.centre().x - cell * columns / 2.0).floor(), room.top.floor());
        Self { grid, cell, bounds: rect(left, top, left + cell * columns, top + cell * rows) }
    }

    /// Whether a tile has room for words.
    pub fn is_roomy(&self) -> bool {
        self.cell >= ROOMY
    }

    /// A point in a node's tile, given in shares of it from its upper left.
    pub fn within(&self, node: usize, across: f32, down: f32) -> Point {
        let (x, y) = self.grid.cell(node);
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
        let pen = Ink::RULE.fill(0.42);
        if self.cell < TINY {
            picture.rect(self.bounds, pen);
        } else {
            (0..self.grid.layers.node_count()).for_each(|node| self.tile(picture, node, pen));
        }
    }

    /// The walls along the top and the right.
    pub fn walls(&self, picture: &mut Picture) {
        let Rect { left, top, right, bottom } = self.bounds;
        let wall =
            [(left, top), (right, top), (right, bottom)].map(|(x, y)| point(x + 2.0, y - 2.0));
        picture.path(wall, Ink::MUTED.line(3.0).faded(0.6));
    }

    /// The radius of a coin in the middle of a tile.
    pub fn coin_radius(&self) -> f32 {
        if self.is_roomy() { (self.cell * 0.22).max(13.0) } else { (self.cell * 0.3).max(3.0) }
    }

    /// What a node pays or costs, in the middle of its tile.
    pub fn prize(&self, picture: &mut Picture, node: usize) {
        match self.grid.reward(node) {
            0.0 => {}
            ..0.0 => self.pit(picture, node),
            _ => self.coin(picture, node, self.centre(node), self.coin_radius()),
        }
    }

    /// The same in a corner, for a figure that needs the middle of the tile.
    pub fn corner_prize(&self, picture: &mut Picture, node: usize) {
        let (at, radius) = (self.within(node, 0.24, 0.24), (self.cell * 0.2).max(11.0));
        match self.grid.reward(node) {
            0.0 => {}
            cost @ ..0.0 => {
                let (at, radii) = (at.moved(2.0, -4.0), Size::new(18.0, 10.0));
                picture.ellipse(at, radii, Ink::PIT.fill(1.0));
                picture.ellipse(at, radii, Ink::DANGER.line(1.5));
                picture.text(at.moved(0.0, 1.0), &short(cost), Ink::ON_PIT.font(TEXT).centred());
            }
            _ => self.coin(picture, node, at, radius),
        }
    }

    fn coin(&self, picture: &mut Picture, node: usize, at: Point, radius: f32) {
        let font = Ink::ON_REWARD.font((radius * 0.92).max(TEXT).round()).bold().centred();
        let sign = if radius >= 13.0 { "+" } else { "" };
        let text = format!("{sign}{}", short(self.grid.reward(node)));
        let half = (text_width(&text, font) / 2.0 + 1.0).max(radius);
        picture.circle(at, radius, Ink::REWARD.fill(1.0));
        if !self.is_roomy() || half > self.cell / 2.0 - 3.0 {
            return;
        }
        if half > radius {
            picture.rounded(Rect::around(at, half, radius), radius, Ink::REWARD.fill(1.0));
        }
        picture.text(at.moved(0.0, 1.0), &text, font);
    }

    /// The hole of a pit, with nothing written on it.
    pub fn hole(&self, picture: &mut Picture, node: usize) {
        let radii = Size::new((self.cell * 0.42).max(3.0), (self.cell * 0.33).max(3.0));
        picture.ellipse(self.centre(node), radii, Ink::PIT.fill(1.0));
        picture.ellipse(self.centre(node), radii, Ink::DANGER.line((self.cell * 0.04).max(1.0)));
    }

    fn pit(&self, picture: &mut Picture, node: usize) {
        self.hole(picture, node);
        let (at, cost) = (self.centre(node), short(self.grid.reward(node)));
        let font = Ink::ON_PIT.font((self.cell * 0.2).max(TEXT).round()).bold().centred();
        if !self.is_roomy() || text_width(&cost, font) > self.cell * 0.8 {
            return;
        }
        if self.cell < 54.0 {
            return picture.text(at.moved(0.0, 1.0), &cost, font);
        }
        picture.text(at.moved(0.0, -8.0), "pit", Ink::ON_PIT.font(TEXT).centred());
        picture.text(at.moved(0.0, 8.0), &cost, font);
    }

    /// An arrow from a tile to its edge, clear of the coin or the walker on it. `turn` takes it
    /// from right (0) to up (1).
    pub fn aim(&self, picture: &mut Picture, node: usize, turn: f32, pen: Pen) {
        if !self.is_roomy() {
            return self.arrow(picture, node, turn, pen);
        }
        let tail = if self.grid.reward(node) == 0.0 { 0.0 } else { self.coin_radius() + 1.0 };
        let (angle, ends) = (turn * std::f32::consts::FRAC_PI_2, tail..self.cell * 0.56);
        picture.ray(self.centre(node), angle, ends, self.cell * 0.18, pen);
    }

    /// An arrow inside a tile, which `turn` takes from right (0) to up (1).
    pub fn arrow(&self, picture: &mut Picture, node: usize, turn: f32, pen: Pen) {
        let (at, angle) = (self.centre(node), turn * std::f32::consts::FRAC_PI_2);
        if self.cell >= TINY {
            let size = (self.cell * 0.19).max((self.cell * 0.34).min(9.0));
            return picture.arrow(at, angle, size, pen);
        }
        let [dx, dy] = [1.0 - turn, -turn].map(|share| share * self.cell * 0.38);
        picture.line(at.moved(-dx, -dy), at.moved(dx, dy), Pen { width: 1.0, ..pen });
    }

    /// The `turn` of a pair's arrow.
    pub fn turn_of(&self, pair: usize) -> f32 {
        if self.grid.layers.action(pair) == 0 { 1.0 } else { 0.0 }
    }

    /// The track that the walker leaves, to go under the arrows.
    pub fn track(&self, picture: &mut Picture, points: Vec<Point>, ink: Ink) {
        picture.path(points, ink.line((self.cell * 0.13).max(2.5)).faded(0.25));
    }

    /// A share of a move. If `shows_slip`, a walker that slips first sets off the way that it aimed.
    pub fn step(&self, step: &Move, share: f32, shows_slip: bool) -> Step {
        let (layers, aimed) = (&self.grid.layers, self.grid.intended_edge(step.pair()));
        let nodes = [layers.node(step.pair()), layers.next(step.edge())];
        let [from, to, goal] =
            [nodes[0], nodes[1], layers.next(aimed)].map(|node| self.centre(node));
        let gaze = point((goal.x - from.x) / self.cell, (goal.y - from.y) / self.cell);
        let is_slip = shows_slip && step.edge() != aimed;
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

    /// Names a slip on the border that it crossed, if there is room.
    pub fn slip(&self, picture: &mut Picture, nodes: [usize; 2], ink: Ink) {
        let at = self.centre(nodes[0]).towards(self.centre(nodes[1]), 0.5);
        let label = Rect::around(at, 15.0, 5.0);
        if self.is_roomy() && !picture.text_boxes().any(|(_, text)| label.touches(text)) {
            picture.rounded(Rect::around(at, 17.0, 9.0), 9.0, ink.fill(1.0));
            picture.text(at.moved(0.0, 0.5), "slip", Ink::PANEL.font(TEXT).centred());
        }
    }

    /// The walker, whose eyes look along `gaze`, at a share of its full size.
    pub fn walker(&self, picture: &mut Picture, at: Point, gaze: Point, ink: Ink, size: f32) {
        let half = size * (self.cell * 0.21).max((self.cell * 0.4).min(9.0));
        if half < 6.0 {
            return picture.dot(at, half.max(3.0), Ink::TEXT);
        }
        for (half, pen) in [(half + 2.0, Ink::PANEL.fill(1.0)), (half, ink.fill(1.0))] {
            picture.rounded(Rect::around(at, half, half), half * 0.62, pen);
        }
        for side in [-0.4, 0.4] {
            let eye = at.moved(side * half, -0.15 * half);
            let pupil = eye.moved(gaze.x * half * 0.13, gaze.y * half * 0.13);
            picture.circle(eye, half * 0.3, Ink::PANEL.fill(1.0));
            picture.circle(pupil, half * 0.15, Ink::TEXT.fill(1.0));
        }
    }
}
