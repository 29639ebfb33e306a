//! The pieces that a grid is drawn from: tiles, walls, coins, arrows, the trail and the walker.

use super::layout::text_width;
use super::picture::{Ink, Pen, Picture, Point, TEXT, between};
use crate::explain::words::short;
use crate::worlds::grid::Grid;

/// Tiles smaller than this have no room for words.
const ROOMY: f32 = 42.0;
/// Tiles smaller than this are not drawn one by one.
const TINY: f32 = 14.0;
const LARGEST: f32 = 104.0;

/// Where a grid's tiles lie in a picture.
#[derive(Clone, Copy)]
pub struct Tiles<'a> {
    grid: &'a Grid,
    /// The side of a tile, with its gap.
    pub cell: f32,
    /// The grid's upper left corner.
    pub from: Point,
    /// Its lower right corner.
    pub to: Point,
}

impl<'a> Tiles<'a> {
    /// As large as fits in a box, at its top and in the middle.
    pub fn new(grid: &'a Grid, from: Point, to: Point) -> Self {
        let (columns, rows) = (grid.width as f32, grid.height as f32);
        let cell = ((to[0] - from[0]) / columns).min((to[1] - from[1]) / rows).clamp(1.0, LARGEST);
        // Whole pixels keep the edges sharp.
        let cell = if cell >= TINY { cell.floor() } else { cell };
        let from = [((from[0] + to[0] - cell * columns) / 2.0).floor(), from[1].floor()];
        Self { grid, cell, from, to: [from[0] + cell * columns, from[1] + cell * rows] }
    }

    /// Whether a tile has room for words.
    pub fn is_roomy(&self) -> bool {
        self.cell >= ROOMY
    }

    /// A point in a node's tile, given in shares of it from its upper left.
    pub fn within(&self, node: usize, across: f32, down: f32) -> Point {
        let (x, y) = self.grid.cell(node);
        [
            self.from[0] + (x as f32 + across) * self.cell,
            self.to[1] - (y as f32 + 1.0 - down) * self.cell,
        ]
    }

    pub fn centre(&self, node: usize) -> Point {
        self.within(node, 0.5, 0.5)
    }

    /// Fills or outlines one tile.
    pub fn tile(&self, picture: &mut Picture, node: usize, pen: Pen) {
        let ([x0, y0], [x1, y1]) = (self.within(node, 0.0, 0.0), self.within(node, 1.0, 1.0));
        if self.cell < TINY {
            return picture.rect([x0, y0], [x1, y1], pen);
        }
        let inset = if self.is_roomy() { 2.0 } else { 1.0 };
        picture.rounded([x0 + inset, y0 + inset], [x1 - inset, y1 - inset], self.cell * 0.12, pen);
    }

    /// Every tile, and the walls along the top and the right.
    pub fn ground(&self, picture: &mut Picture) {
        let (pen, [left, top], [right, bottom]) = (Ink::RULE.fill(0.42), self.from, self.to);
        if self.cell < TINY {
            picture.rect(self.from, self.to, pen);
        } else {
            (0..self.grid.layers().node_count()).for_each(|node| self.tile(picture, node, pen));
        }
        let wall = [[left + 2.0, top - 2.0], [right + 2.0, top - 2.0], [right + 2.0, bottom - 2.0]];
        picture.path(wall, Ink::MUTED.line(3.0).faded(0.6));
    }

    /// The centre and radius of a node's coin. It keeps to a corner, clear of the arrow.
    pub fn coin_place(&self, node: usize) -> (Point, f32) {
        if self.is_roomy() {
            (self.within(node, 0.24, 0.24), (self.cell * 0.2).max(11.0))
        } else {
            (self.centre(node), (self.cell * 0.42).max(3.0))
        }
    }

    /// What a node pays, if anything.
    pub fn coin(&self, picture: &mut Picture, node: usize) {
        let (reward, ([x, y], radius)) = (self.grid.reward(node), self.coin_place(node));
        if reward == 0.0 {
            return;
        }
        let (face, lettering) =
            if reward > 0.0 { (Ink::REWARD, Ink::ON_REWARD) } else { (Ink::DANGER, Ink::PANEL) };
        let font = lettering.font((radius * 0.95).max(TEXT).round()).bold().centred();
        let sign = if reward > 0.0 && radius >= 13.0 { "+" } else { "" };
        let text = format!("{sign}{}", short(reward));
        let width = (text_width(&text, font) + 2.0).max(2.0 * radius);
        if !self.is_roomy() || width > self.cell - 6.0 {
            return picture.circle([x, y], radius, face.fill(1.0));
        }
        let left = x - radius;
        picture.rounded([left, y - radius], [left + width, y + radius], radius, face.fill(1.0));
        picture.text([left + width / 2.0, y + 1.0], &text, font);
    }

    /// An arrow inside a tile, which `turn` takes from right (0) to up (1).
    pub fn arrow(&self, picture: &mut Picture, node: usize, turn: f32, pen: Pen) {
        let ([x, y], angle) = (self.centre(node), turn * std::f32::consts::FRAC_PI_2);
        if self.cell >= TINY {
            let size = (self.cell * 0.19).max((self.cell * 0.34).min(9.0));
            return picture.arrow([x, y], angle, size, pen);
        }
        let [dx, dy] = [1.0 - turn, -turn].map(|share| share * self.cell * 0.38);
        picture.line([x - dx, y - dy], [x + dx, y + dy], Pen { width: 1.0, ..pen });
    }

    /// The `turn` of a pair's arrow.
    pub fn turn_of(&self, pair: usize) -> f32 {
        if self.grid.layers().action(pair) == 0 { 1.0 } else { 0.0 }
    }

    /// The track that a share of one move leaves, to go under the arrows.
    pub fn track(&self, picture: &mut Picture, nodes: [usize; 2], share: f32, ink: Ink) {
        let [from, to] = nodes.map(|node| self.centre(node));
        let width = (self.cell * 0.13).max(2.5);
        picture.line(from, between(from, to, share), ink.line(width).faded(0.25));
    }

    /// Names a slip, on the border that it crossed.
    pub fn slip(&self, picture: &mut Picture, nodes: [usize; 2]) {
        let [x, y] = between(self.centre(nodes[0]), self.centre(nodes[1]), 0.5);
        if !self.is_roomy() {
            return self.slip_dot(picture, nodes);
        }
        picture.rounded([x - 16.0, y - 8.5], [x + 16.0, y + 8.5], 8.5, Ink::DANGER.fill(1.0));
        picture.text([x, y + 0.5], "slip", Ink::PANEL.font(TEXT).bold().centred());
    }

    /// Marks a slip where there is no room to name it.
    pub fn slip_dot(&self, picture: &mut Picture, nodes: [usize; 2]) {
        let at = between(self.centre(nodes[0]), self.centre(nodes[1]), 0.5);
        picture.circle(at, (self.cell * 0.12).clamp(1.5, 4.0), Ink::DANGER.fill(1.0));
    }

    /// The walker, whose eyes look along `gaze`.
    pub fn walker(&self, picture: &mut Picture, [x, y]: Point, gaze: Point, ink: Ink) {
        let half = (self.cell * 0.21).max((self.cell * 0.4).min(9.0));
        if half < 6.0 {
            return picture.dot([x, y], half.max(3.0), Ink::TEXT);
        }
        for (half, pen) in [(half + 2.0, Ink::PANEL.fill(1.0)), (half, ink.fill(1.0))] {
            picture.rounded([x - half, y - half], [x + half, y + half], half * 0.62, pen);
        }
        for side in [-0.4, 0.4] {
            let eye = [x + side * half, y - 0.15 * half];
            let pupil = [0, 1].map(|axis| eye[axis] + gaze[axis] * half * 0.13);
            picture.circle(eye, half * 0.3, Ink::PANEL.fill(1.0));
            picture.circle(pupil, half * 0.15, Ink::TEXT.fill(1.0));
        }
    }
}
