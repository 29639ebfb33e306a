//! The first picture on a grid: the plan as arrows, the coins, and the walk.

use super::Overlay;
use super::layout::text_width;
use super::picture::{Ink, Picture, Point, TEXT, Target, between};
use super::tiles::Tiles;
use crate::explain::Scene;
use crate::explain::words::{fixed, number, percent};
use crate::lab::Moment;
use crate::worlds::grid::Grid;

/// The room above and below the tiles, for a line of words.
const MARGIN: f32 = 20.0;

/// The grid with the watched agent's plan and walk.
pub fn grid(scene: &Scene, grid: &Grid, overlay: Overlay, size: [f32; 2]) -> Picture {
    let tiles = Tiles::new(grid, [0.0, MARGIN], [size[0] - 4.0, size[1] - MARGIN]);
    let (moment, ink) = (&scene.moment, Ink::of(scene.moment.agent));
    let mut view = View { picture: Picture::new(size), moment, grid, tiles, ink };
    tiles.ground(&mut view.picture);
    view.labels();
    if let Some(layer) = overlay.lit(scene) {
        view.diagonal(layer);
    }
    if overlay.occupancy {
        view.shading(!overlay.values);
    }
    // The walk would cover the arrows that are the news.
    let is_turning = scene.is_new() && scene.turned() > Some(0);
    let steps = if is_turning { Vec::new() } else { view.steps() };
    for step in &steps {
        let ink = if step.slipped { Ink::DANGER } else { ink };
        tiles.track(&mut view.picture, step.nodes, step.share, ink);
    }
    for node in 0..grid.layers().node_count() {
        view.contents(node, overlay);
    }
    view.arrows(scene, overlay.values || overlay.occupancy);
    let has_room = !overlay.values && !overlay.occupancy && scene.turned().unwrap_or(0) == 0;
    for step in steps.iter().filter(|step| step.slipped && step.share > 0.5) {
        if has_room {
            tiles.slip(&mut view.picture, step.nodes);
        } else {
            tiles.slip_dot(&mut view.picture, step.nodes);
        }
    }
    if !is_turning {
        view.walker(steps.last());
    }
    view.picture
}

struct View<'a> {
    picture: Picture,
    moment: &'a Moment<'a>,
    grid: &'a Grid,
    tiles: Tiles<'a>,
    ink: Ink,
}

/// One move of the walk.
struct Step {
    pair: usize,
    nodes: [usize; 2],
    /// How much of it has been made.
    share: f32,
    slipped: bool,
}

/// Starts and ends gently.
fn eased(share: f32) -> f32 {
    share * share * (3.0 - 2.0 * share)
}

impl View<'_> {
    /// The left and right ends of the lines of words, which a narrow grid does not confine.
    fn ends(&self) -> (f32, f32) {
        let width = self.picture.size[0];
        let left = self.tiles.from[0].min((width - 280.0) / 2.0).max(0.0);
        (left + 2.0, width - left - 2.0)
    }

    fn labels(&mut self) {
        let (font, (left, right), Tiles { from, to, .. }) =
            (Ink::MUTED.font(TEXT), self.ends(), self.tiles);
        let wall = ["by the wall: no choice, no slips", "by the wall: no choice"];
        self.picture.worded([left, from[1] - 12.0], &wall, font, right - left - 50.0);
        self.picture.text([right, from[1] - 12.0], "finish", font.right());
        self.picture.text([left, to[1] + 10.0], "start", font);
        if self.tiles.is_roomy() {
            let ([x, y], unit) =
                (self.tiles.centre(self.grid.layers().node_count() - 1), self.tiles.cell * 0.2);
            let (pole, top) = (x - 0.6 * unit, y - unit);
            self.picture.line([pole, top], [pole, y + unit], Ink::MUTED.line(2.0));
            let flag = [[pole, top], [x + unit, y - 0.45 * unit], [pole, y + 0.1 * unit]];
            self.picture.path(flag, Ink::MUTED.fill(1.0));
        }
    }

    /// Lights the tiles of one move, outlines the one tested, and says which is which.
    fn diagonal(&mut self, layer: usize) {
        let (layers, tint, rim) = (self.grid.layers(), self.ink.fill(0.16), self.ink.line(2.0));
        layers.nodes(layer).for_each(|node| self.tiles.tile(&mut self.picture, node, tint));
        let (name, tested) = (format!("move {}", layer + 1), self.moment.tested(layer));
        if let Some((pair, _)) = tested {
            self.tiles.tile(&mut self.picture, layers.node(pair), rim);
        }
        let (font, y, mut x) = (Ink::TEXT.font(TEXT), self.tiles.to[1] + 10.0, self.ends().1);
        for (text, pen) in tested.map(|_| ("most tried", rim)).into_iter().chain([(&*name, tint)]) {
            x -= text_width(text, font);
            self.picture.text([x, y], text, font);
            self.picture.rounded([x - 17.0, y - 6.0], [x - 5.0, y + 6.0], 3.0, pen);
            x -= 24.0;
        }
    }

    fn shading(&mut self, has_numbers: bool) {
        let Some(reach) = self.moment.reach() else { return };
        for (node, &share) in reach.iter().enumerate().filter(|(_, share)| **share > 0.0) {
            self.tiles.tile(&mut self.picture, node, self.ink.fill(0.4 * share as f32));
            if has_numbers {
                self.footnote(node, &percent(share));
            }
        }
    }

    /// A number along the bottom of a tile.
    fn footnote(&mut self, node: usize, text: &str) {
        if self.tiles.is_roomy() {
            let ([x, y], font) = (self.tiles.within(node, 0.5, 1.0), Ink::TEXT.font(TEXT));
            self.picture.fitted([x, y - 10.0], text, font.centred(), self.tiles.cell - 2.0);
        }
    }

    fn contents(&mut self, node: usize, overlay: Overlay) {
        let tiles = self.tiles;
        self.picture.spot(
            tiles.within(node, 0.0, 0.0),
            tiles.within(node, 1.0, 1.0),
            Target::Node(node),
        );
        if self.grid.reward(node) != 0.0 {
            let ([x, y], radius) = tiles.coin_place(node);
            let reach = radius.max(12.0).min(tiles.cell / 2.0);
            self.picture.spot([x - reach, y - reach], [x + reach, y + reach], Target::Coin(node));
            tiles.coin(&mut self.picture, node);
        }
        let layer = self.grid.layers().layer_of(node);
        if let Some(plan) = self.moment.plan(layer).filter(|_| overlay.values) {
            let value = plan.values[node];
            self.footnote(node, &if value.abs() < 1.0 { fixed(value, 2) } else { number(value) });
        }
        if overlay.selected == Some(node) {
            tiles.tile(&mut self.picture, node, Ink::TEXT.line(2.5));
        }
    }

    fn arrows(&mut self, scene: &Scene, has_numbers: bool) {
        let (layers, tiles, pen) = (self.grid.layers(), self.tiles, self.ink.fill(1.0));
        for node in layers.acting_nodes() {
            let Some(plan) = scene.plan(layers.layer_of(node)) else { continue };
            let pair = plan.pair(node);
            if layers.is_forced(pair) {
                continue;
            }
            let mut turn = tiles.turn_of(pair);
            if let Some(old) = scene.former().map(|old| old.pair(node)).filter(|&old| old != pair) {
                let (was, share) = (tiles.turn_of(old), eased(scene.turning()));
                turn = was + (turn - was) * share;
                self.ghost(node, was, turn, has_numbers);
            }
            tiles.arrow(&mut self.picture, node, turn, pen);
        }
    }

    /// The arrow as it was, and the arc that its tip has swept since.
    fn ghost(&mut self, node: usize, was: f32, now: f32, has_numbers: bool) {
        let ([x, y], radius) = (self.tiles.centre(node), self.tiles.cell * 0.27);
        self.tiles.arrow(&mut self.picture, node, was, Ink::MUTED.fill(0.5));
        if self.tiles.is_roomy() && now != was {
            let arc: [Point; 9] = std::array::from_fn(|step| {
                let (sin, cos) = super::picture::sin_cos(
                    (was + (now - was) * step as f32 / 8.0) * std::f32::consts::FRAC_PI_2,
                );
                [x + radius * cos, y - radius * sin]
            });
            self.picture.path(arc, self.ink.line(2.0));
        }
        if self.tiles.cell >= 48.0 && now != was && !has_numbers {
            let [x, y] = self.tiles.within(node, 0.5, 1.0);
            self.picture.rounded(
                [x - 24.0, y - 20.0],
                [x + 24.0, y - 4.0],
                8.0,
                self.ink.fill(1.0),
            );
            self.picture.text([x, y - 11.5], "turned", Ink::PANEL.font(TEXT).centred());
        }
    }

    fn steps(&self) -> Vec<Step> {
        let (layers, moves) = (self.grid.layers(), self.moment.moves());
        let steps = moves.iter().enumerate().map(|(index, step)| Step {
            pair: step.pair(),
            nodes: [layers.node(step.pair()), layers.next(step.edge())],
            share: if index + 1 == moves.len() { eased(self.moment.stride) } else { 1.0 },
            slipped: step.edge() != self.grid.intended_edge(step.pair()),
        });
        steps.filter(|step| step.share > 0.0).collect()
    }

    /// It looks the way that it means to go, so a slip shows in its eyes.
    fn walker(&mut self, step: Option<&Step>) {
        let (tiles, layers) = (self.tiles, self.grid.layers());
        let (at, gaze) = match step {
            Some(Step { pair, nodes, share, .. }) => {
                let [from, to] = nodes.map(|node| tiles.centre(node));
                let aim = tiles.centre(layers.next(self.grid.intended_edge(*pair)));
                (
                    between(from, to, *share),
                    [0, 1].map(|axis| (aim[axis] - from[axis]) / tiles.cell),
                )
            }
            None => (tiles.centre(0), [0.0; 2]),
        };
        tiles.walker(&mut self.picture, at, gaze, self.ink);
    }
}
