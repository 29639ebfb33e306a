//! The first picture on a grid: the coins and pits, the plan, and the walk.

mod plan;
mod walk;

use super::layout::{Legend, shortened};
use super::plan_legend::{Drawn, explain_plan, explain_walk};
use super::tiles::SPACIOUS;
use super::worlds::{WorldPicture, nearest_ahead};
use super::{Ink, Overlay, Picture, Point, Rect, Size, TEXT, Target, Tiles, rect};
use crate::explain::{Scene, Topic};
use crate::words::Words;
use protomdp_core::grid::Grid;

impl WorldPicture for Grid {
    fn draw(&self, scene: &Scene, overlay: Overlay, size: Size) -> Picture {
        draw(scene, self, overlay, size)
    }

    fn neighbour(&self, node: usize, right: i32, up: i32) -> usize {
        let place = |node| (self.cell(node).0 as i32, self.cell(node).1 as i32);
        nearest_ahead(&self.layers, &place, node, (right, up))
    }

    fn draw_small(&self, picture: &mut Picture, scene: &Scene, room: Rect) -> f32 {
        let (moment, tiles) = (&scene.moment, Tiles::in_card(self, room, scene.words));
        let ink = Ink::Learner(moment.agent);
        tiles.ground(picture);
        tiles.shade_tries(picture, moment, &|node| node);
        if let Some(plan) = scene.plan(0) {
            tiles.streams(picture, moment.instance.truth(), plan, ink);
        }
        tiles.flag(picture);
        tiles.all().for_each(|node| tiles.prize(picture, node));
        tiles.walker(picture, tiles.centre(0), Point::default(), ink, 1.1);
        tiles.bounds.bottom
    }

    fn has_small_legend(&self) -> bool {
        true
    }

    fn fill_small_legend(
        &self,
        picture: &mut Picture,
        room: Rect,
        legend: &mut Legend,
        words: Words,
    ) {
        Tiles::in_card(self, room, words).fill_card_legend(picture, legend);
    }
}

fn draw(scene: &Scene, grid: &Grid, overlay: Overlay, size: Size) -> Picture {
    let foot = Legend::LINE * if size.height >= 300.0 { 2.0 } else { 1.0 } + 4.0;
    let mut tiles = Tiles::new(grid, rect(0.0, 0.0, size.width, size.height - foot), scene.words);
    let legend = Legend::new(rect(
        tiles.bounds.left.min(size.width - 296.0).max(0.0),
        tiles.bounds.bottom + 4.0,
        size.width,
        size.height,
    ));
    let shock = scene.shock();
    let jolt = 5.0 * (1.0 - shock) * (((shock * 4.0).fract() - 0.5) * std::f32::consts::TAU).sin();
    tiles.bounds.left += jolt;
    tiles.bounds.right += jolt;

    let (ink, matters) = (Ink::Learner(scene.moment.agent), grid.where_aim_matters());
    let mut view = View { picture: Picture::new(size), scene, grid, tiles, ink, matters };
    let steps = if scene.shows_walk() { view.steps() } else { Vec::new() };
    tiles.ground(&mut view.picture);
    for node in scene.falls().filter(|_| !steps.is_empty()) {
        tiles.tile(&mut view.picture, node, Ink::Danger.fill(0.25 + 0.6 * (1.0 - shock)));
    }
    let lit = overlay.lit_in_world(scene);
    let tested = lit.and_then(|layer| view.light(layer, overlay));
    let ends = steps.iter().map(|step| step.trail);
    tiles.track(&mut view.picture, [tiles.centre(0)].into_iter().chain(ends).collect(), Ink::Muted);
    let plan = scene.plan(0).filter(|_| !overlay.values);
    // The inspector explains an arrow, which a route would run over.
    let whole =
        plan.and(scene.shown_plan()).filter(|_| overlay.selected.is_none() || overlay.occupancy);
    let drawn = whole.map_or(Drawn::Arrows, |plan| view.plan(plan, overlay));
    view.arrows(matches!(drawn, Drawn::Route | Drawn::RouteAndGhost));
    tiles.flag(&mut view.picture);
    let walker = steps.last().map_or(tiles.centre(0), |step| step.walker);
    (0..grid.layers.node_count()).for_each(|node| view.contents(node, overlay, walker));
    if overlay.values || overlay.occupancy {
        view.numbers(overlay);
    } else {
        tested.into_iter().for_each(|node| tiles.name_tested(&mut view.picture, node, ink));
        plan.into_iter().filter(|_| drawn != Drawn::Streams).for_each(|plan| view.hazards(plan));
        // Where streams are drawn slips are common, so only the current slip is labelled.
        let most = if drawn == Drawn::Streams { 0.999 } else { 1.0 };
        for step in steps.iter().filter(|step| step.is_slip && (0.3..=most).contains(&step.made)) {
            tiles.slip(&mut view.picture, step.nodes, Ink::Muted);
        }
    }
    // A small tile's value needs the room under the walker.
    let is_crowded = overlay.values && tiles.cell < SPACIOUS + 16.0;
    view.walker(walker, steps.last(), if is_crowded { 0.65 } else { 1.0 });
    view.foot(legend, drawn, !steps.is_empty());
    view.picture
}

struct View<'a> {
    picture: Picture,
    scene: &'a Scene<'a>,
    grid: &'a Grid,
    tiles: Tiles<'a>,
    ink: Ink,
    /// For each acting node, whether it may get an arrow.
    matters: Vec<bool>,
}

impl View<'_> {
    /// Tints the tile that a move's test is about, and returns it. Without one, or while its values
    /// are being worked out, it tints all of the move's tiles.
    fn light(&mut self, layer: usize, overlay: Overlay) -> Option<usize> {
        let layers = &self.grid.layers;
        let examined = self.scene.examined(layer).filter(|_| !overlay.values);
        let node = examined.map(|(pair, _)| layers.node(pair));
        for node in node.map_or(layers.nodes(layer), |node| node..node + 1) {
            self.tiles.tile(&mut self.picture, node, self.ink.fill(0.14));
        }
        node
    }

    /// Each tile's value, or else its chance of being reached.
    fn numbers(&mut self, overlay: Overlay) {
        let (layers, moment, cell) = (&self.grid.layers, &self.scene.moment, self.tiles.cell);
        let reach = self
            .scene
            .plan(0)
            .filter(|_| !overlay.values)
            .map(|plan| moment.instance.truth().reach(plan));
        for node in (0..layers.node_count()).filter(|_| self.tiles.is_roomy()) {
            let value = moment.value(node).filter(|_| overlay.values);
            let text = match (value, reach.as_ref().map(|reach| reach[node])) {
                (Some(value), _) if value.abs() < 1.0 => self.scene.words.fixed(value, 2),
                (Some(value), _) => self.scene.words.number(value),
                // A tile has no room for a space before the sign.
                (None, Some(share)) if share > 0.0 => {
                    self.scene.words.percent(share).split_whitespace().collect()
                }
                _ => continue,
            };
            let (at, font) = (
                self.tiles.within(node, 0.5, 1.0).moved(0.0, -10.0),
                Ink::Text.font(TEXT).centred(),
            );
            // A small tile's coin or pit leaves no room.
            let least = if self.grid.is_pit(node) { SPACIOUS + 16.0 } else { SPACIOUS };
            if !self.grid.stands_out(node) || cell >= least {
                let ground = [Ink::Panel.fill(0.85)];
                let is_covered = self.grid.is_pit(node) || !overlay.values;
                self.picture.tag(
                    at,
                    &shortened(&text, font, cell - 2.0),
                    font,
                    &ground[..usize::from(is_covered)],
                );
            }
        }
    }

    fn contents(&mut self, node: usize, overlay: Overlay, walker: Point) {
        let tiles = self.tiles;
        self.picture.spot(tiles.place(node), Target::Node(node));
        if self.grid.stands_out(node) {
            let reach = tiles.coin_radius(node).max(12.0).min(tiles.cell / 2.0);
            self.picture.spot(Rect::around(tiles.centre(node), reach, reach), Target::Coin(node));
        }
        if self.depth_in(node, walker) > 0.0 {
            tiles.hole(&mut self.picture, node);
        } else {
            tiles.prize(&mut self.picture, node);
        }
        if overlay.selected == Some(node) {
            tiles.tile(&mut self.picture, node, Ink::Text.line(2.5));
        }
    }

    /// Draws the legend: amounts that do not fit their tiles, the plan, and the walk's total.
    fn foot(&mut self, mut legend: Legend, drawn: Drawn, has_track: bool) {
        let (picture, words) = (&mut self.picture, self.scene.words);
        self.tiles.explain_prizes(picture, &mut legend);
        explain_plan(picture, &mut legend, self.scene, drawn, self.matters.contains(&true));
        if has_track {
            let tiles = self.scene.moment.reached().chain([0]);
            explain_walk(
                picture,
                &mut legend,
                tiles.map(|node| self.grid.reward(node)).sum(),
                words,
            );
        }
        if self.scene.topic == Topic::Plan {
            legend.note(picture, &say!(words, "world-rules", count = self.grid.layers.depth()));
        } else if drawn == Drawn::Streams && !self.scene.has_route() {
            legend.note(picture, &say!(words, "world-slippery"));
        }
    }
}
