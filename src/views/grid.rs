//! The first picture on a grid: the coins and pits, the plan as arrows, and the walk.

use super::tiles::Step;
use super::{Ink, Overlay, Picture, Point, Rect, Size, TEXT, Target, Tiles, point, rect};
use crate::explain::words::{fixed, number, percent, short};
use crate::explain::{Scene, Topic};
use crate::worlds::grid::Grid;

/// The room under the tiles, for a line of words.
const FOOT: f32 = 26.0;
/// Tiles smaller than this have room for their own name or number, but not for a remark too.
const SPACIOUS: f32 = 54.0;

/// The grid with the watched agent's plan and walk.
pub fn grid(scene: &Scene, grid: &Grid, overlay: Overlay, size: Size) -> Picture {
    let mut tiles = Tiles::new(grid, rect(0.0, 0.0, size.width, size.height - FOOT));
    let shock = scene.shock();
    let jolt = 5.0 * (1.0 - shock) * (((shock * 4.0).fract() - 0.5) * std::f32::consts::TAU).sin();
    tiles.bounds.left += jolt;
    tiles.bounds.right += jolt;

    let (ink, matters) = (Ink::of(scene.moment.agent), grid.where_aim_matters());
    let mut view = View { picture: Picture::new(size), scene, grid, tiles, ink, matters };
    // A walk would cover the arrows that are the news.
    let steps = if scene.turned() > 0 && !overlay.values { Vec::new() } else { view.steps() };
    tiles.ground(&mut view.picture);
    for node in scene.falls().filter(|_| !steps.is_empty()) {
        tiles.tile(&mut view.picture, node, Ink::DANGER.fill(0.25 + 0.6 * (1.0 - shock)));
    }
    let lit = overlay.lit(scene).filter(|_| scene.topic != Topic::Fall);
    let labelled = lit.and_then(|layer| view.light(layer, overlay));
    let reach = overlay.occupancy.then(|| scene.moment.reach()).flatten().unwrap_or_default();
    for (node, &share) in reach.iter().enumerate().filter(|(_, share)| **share > 0.0) {
        tiles.tile(&mut view.picture, node, ink.fill(0.4 * share as f32));
    }
    let ends = steps.iter().map(|step| step.trail);
    tiles.track(&mut view.picture, [tiles.centre(0)].into_iter().chain(ends).collect(), Ink::MUTED);
    let walker = steps.last().map_or(tiles.centre(0), |step| step.walker);
    (0..grid.layers.node_count()).for_each(|node| view.contents(node, overlay, walker));
    view.arrows();
    if overlay.values || overlay.occupancy {
        view.numbers(overlay, &reach);
    } else {
        view.names(labelled, lit);
        for step in steps.iter().filter(|step| step.is_slip && step.made > 0.3) {
            tiles.slip(&mut view.picture, step.nodes, Ink::MUTED);
        }
    }
    // A small tile's value needs the room under the walker.
    let is_crowded = overlay.values && tiles.cell < SPACIOUS + 16.0;
    view.walker(walker, steps.last(), if is_crowded { 0.65 } else { 1.0 });
    view.foot(!steps.is_empty());
    view.picture
}

struct View<'a> {
    picture: Picture,
    scene: &'a Scene<'a>,
    grid: &'a Grid,
    tiles: Tiles<'a>,
    ink: Ink,
    /// For each acting node, whether it gets an arrow.
    matters: Vec<bool>,
}

/// Starts and ends gently.
fn eased(share: f32) -> f32 {
    share * share * (3.0 - 2.0 * share)
}

impl View<'_> {
    /// Tints the tile that a move's row is about, and returns it. Without one, or while its values
    /// are being worked out, it tints all of the move's tiles.
    fn light(&mut self, layer: usize, overlay: Overlay) -> Option<usize> {
        let layers = &self.grid.layers;
        let examined = self.scene.examined(layer).filter(|_| !overlay.values);
        let node = examined.map(|(pair, _)| layers.node(pair));
        for node in node.map_or(layers.nodes(layer), |node| node..node + 1) {
            self.tiles.tile(&mut self.picture, node, self.ink.fill(0.14));
        }
        node.or(Some(layers.nodes(layer).start))
    }

    /// Words along the bottom of a tile.
    fn footnote(&mut self, node: usize, text: &str, ink: Ink) {
        // A small tile's coin or pit leaves no room.
        let is_clear = self.grid.reward(node) == 0.0 || self.tiles.cell >= SPACIOUS;
        if self.tiles.is_roomy() && is_clear && !self.scene.moment.world().is_pit(node) {
            let (at, font) = (self.tiles.within(node, 0.5, 1.0), ink.font(TEXT).centred());
            self.picture.fitted(at.moved(0.0, -11.0), text, font, self.tiles.cell - 2.0);
        }
    }

    fn names(&mut self, labelled: Option<usize>, lit: Option<usize>) {
        let labelled = labelled.zip(lit).filter(|_| self.tiles.cell >= SPACIOUS);
        if let Some((node, layer)) = labelled {
            let is_tested = self.scene.examined(layer).is_some();
            let name = if is_tested { "tested".into() } else { format!("move {}", layer + 1) };
            self.footnote(node, &name, self.ink);
        }
        let finish = self.grid.layers.node_count() - 1;
        for (node, name) in [(0, "start"), (finish, "finish")] {
            if labelled.is_none_or(|(other, _)| other != node) {
                self.footnote(node, name, Ink::MUTED);
            }
        }
    }

    /// Each tile's value, or else its chance of being reached.
    fn numbers(&mut self, overlay: Overlay, reach: &[f64]) {
        let layers = &self.grid.layers;
        for node in 0..layers.node_count() {
            let plan = self.scene.moment.plan(layers.layer_of(node)).filter(|_| overlay.values);
            let text = match (plan.map(|plan| plan.values[node]), reach.get(node)) {
                (Some(value), _) if value.abs() < 1.0 => fixed(value, 2),
                (Some(value), _) => number(value),
                (None, Some(&share)) if share > 0.0 && !overlay.values => percent(share),
                _ => continue,
            };
            let (at, font) = (self.tiles.within(node, 0.5, 1.0), Ink::TEXT.font(TEXT).centred());
            if self.scene.moment.world().is_pit(node)
                && self.tiles.cell >= SPACIOUS + 16.0
                && text.len() < 9
            {
                self.picture.tag(at.moved(0.0, -9.0), &text, font, &[Ink::PANEL.fill(0.9)]);
            }
            self.footnote(node, &text, Ink::TEXT);
        }
    }

    fn contents(&mut self, node: usize, overlay: Overlay, walker: Point) {
        let tiles = self.tiles;
        self.picture.spot(tiles.place(node), Target::Node(node));
        if self.grid.reward(node) != 0.0 {
            let reach = tiles.coin_radius().max(12.0).min(tiles.cell / 2.0);
            self.picture.spot(Rect::around(tiles.centre(node), reach, reach), Target::Coin(node));
            if self.depth_in(node, walker) > 0.0 {
                tiles.hole(&mut self.picture, node);
            } else {
                tiles.prize(&mut self.picture, node);
            }
        }
        if overlay.selected == Some(node) {
            tiles.tile(&mut self.picture, node, Ink::TEXT.line(2.5));
        }
    }

    /// How far the walker has sunk into a node's pit, from 0 to 1.
    fn depth_in(&self, node: usize, walker: Point) -> f32 {
        let centre = self.tiles.centre(node);
        let away = (walker.x - centre.x).abs() + (walker.y - centre.y).abs();
        let is_pit = self.scene.moment.world().is_pit(node);
        if is_pit { (1.0 - away / (0.4 * self.tiles.cell)).max(0.0) } else { 0.0 }
    }

    fn arrows(&mut self) {
        let (scene, layers, tiles) = (self.scene, &self.grid.layers, self.tiles);
        for node in layers.acting_nodes().filter(|&node| self.matters[node]) {
            let Some(plan) = scene.plan(layers.layer_of(node)) else { continue };
            let now = tiles.turn_of(plan.pair(node));
            let was = scene.former().map_or(now, |old| tiles.turn_of(old.pair(node)));
            let turn = was + (now - was) * eased(scene.turning());
            tiles.aim(&mut self.picture, node, turn, self.ink.fill(1.0));
            if was != now && scene.turning() == 1.0 && tiles.cell >= SPACIOUS {
                let (at, font) = (tiles.within(node, 0.63, 0.24), self.ink.font(TEXT).bold());
                self.picture.text(at.moved(2.0, 0.0), "new", font);
            }
        }
    }

    fn steps(&self) -> Vec<Step> {
        let (layers, moment) = (&self.grid.layers, &self.scene.moment);
        let steps = moment.moves().iter().enumerate().map(|(index, step)| {
            let share = if index + 1 == moment.moves().len() { eased(moment.stride) } else { 1.0 };
            // With no arrow to miss, a slip would only puzzle.
            let shows_slip = self.matters[layers.node(step.pair())];
            (share > 1e-4).then(|| self.tiles.step(step, share, shows_slip))
        });
        steps.flatten().collect()
    }

    /// It looks the way that it means to go, so a slip shows in its eyes. In a pit it sinks, and
    /// the cost rises out of the hole.
    fn walker(&mut self, at: Point, step: Option<&Step>, size: f32) {
        let mut nearby = step.map_or([0; 2], |step| step.nodes).into_iter();
        let pit = nearby.find(|&node| self.depth_in(node, at) > 0.0);
        let depth = pit.map_or(0.0, |node| self.depth_in(node, at));
        let gaze = if depth > 0.5 {
            point(0.0, -1.0)
        } else {
            step.map_or(Point::default(), |step| step.gaze)
        };
        let sunk = at.moved(0.0, 0.12 * depth * self.tiles.cell);
        self.tiles.walker(&mut self.picture, sunk, gaze, self.ink, size * (1.0 - 0.4 * depth));
        if let Some(node) = pit.filter(|_| depth > 0.9 && self.tiles.cell >= SPACIOUS) {
            let (cost, font) =
                (short(self.grid.reward(node)), Ink::ON_PIT.font(TEXT).bold().centred());
            let above = at.moved(0.0, -0.17 * self.tiles.cell);
            self.picture.fitted(above, &cost, font, 0.7 * self.tiles.cell);
        }
    }

    /// Names the arrows, and the track with what the walk has collected so far.
    fn foot(&mut self, has_track: bool) {
        let (y, width) = (self.tiles.bounds.bottom + FOOT / 2.0 + 1.0, self.picture.size.width);
        let mut x = self.tiles.bounds.left.clamp(0.0, (width - 290.0).max(0.0)) + 2.0;
        if self.matters.contains(&true) && self.scene.plan(0).is_some() {
            self.picture.arrow(point(x + 8.0, y), 0.0, 8.0, self.ink.fill(1.0));
            self.picture.text(point(x + 21.0, y), "plan", Ink::MUTED.font(TEXT));
        }
        if !has_track {
            return;
        }
        x += 68.0;
        let total: f64 =
            self.scene.moment.reached().chain([0]).map(|node| self.grid.reward(node)).sum();
        let haul = format!("{}{}", if total > 0.0 { "+" } else { "" }, short(total));
        let is_unlucky = total < 0.0 && self.scene.moment.after.expected_reward() >= 0.0;
        let wordings = ["one unlucky walk", "this walk"].map(|name| format!("{name}: {haul}"));
        let font = if total < 0.0 { Ink::DANGER } else { Ink::MUTED }.font(TEXT);
        self.picture.line(point(x, y), point(x + 20.0, y), Ink::MUTED.line(8.0).faded(0.25));
        let wordings = &wordings[usize::from(!is_unlucky)..];
        self.picture.worded(point(x + 26.0, y), wordings, font, width - x - 26.0);
    }
}
