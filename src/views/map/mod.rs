//! The first picture on a map: its terrain, the plan, and the walk.
//!
//! A tile is a different node on every move. Each tile stands for its first node from the move that
//! is picked or being made, or else from the start.

mod numbers;
mod plan;
mod terrain;
mod walk;

use super::layout::Legend;
use super::plan_legend::{Drawn, explain_plan, explain_walk, stroke};
use super::tiles::Step;
use super::worlds::WorldPicture;
use super::{Ink, Overlay, Picture, Point, Rect, Size, Target, Tiles, rect};
use crate::explain::{Course, Scene, Topic};
use crate::lab::Phase;
use crate::words::Words;
use protomdp_core::map::{Map, Terrain, Tile};

/// The room round the map for an arrow that aims at its edge.
const MARGIN: f32 = 10.0;

impl WorldPicture for Map {
    fn draw(&self, scene: &Scene, overlay: Overlay, size: Size) -> Picture {
        draw(scene, self, overlay, size)
    }

    fn neighbour(&self, node: usize, right: i32, up: i32) -> usize {
        let (layers, wanted) = (self.layers(), (-up as isize, right as isize));
        let nodes = first_nodes(self, layers.layer_of(node));
        let direction = Terrain::DIRECTIONS.iter().position(|&own| own == wanted);
        let beside = |&state: &usize| self.terrain.beside(state, direction?);
        let ahead = std::iter::successors(beside(&layers.state(node)), beside);
        ahead.filter_map(|state| nodes[state]).next().unwrap_or(node)
    }

    fn draw_small(&self, picture: &mut Picture, scene: &Scene, room: Rect) -> f32 {
        let (moment, tiles) = (&scene.moment, Tiles::in_card(self, room, scene.words));
        let ink = Ink::Learner(moment.agent);
        tiles.terrain(picture);
        tiles.shade_tries(picture, moment, &|node| self.layers().state(node));
        if let Some(plan) = scene.plan(0) {
            tiles.streams(picture, moment.instance, plan, ink.fill(0.6));
        }
        tiles.landmarks(picture, None);
        tiles.walker(picture, tiles.centre(self.terrain.start), Point::default(), ink, 1.1);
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
        let tiles = Tiles::in_card(self, room, words);
        tiles.fill_card_legend(picture, legend);
        tiles.explain_terrain(picture, legend);
    }
}

/// Each tile's first node from a layer on, if a walk can be there by the last move.
fn first_nodes(map: &Map, layer: usize) -> Vec<Option<usize>> {
    let (layers, mut nodes) = (map.layers(), vec![None; map.terrain.state_count()]);
    for node in layers.nodes(layer).start..layers.node_count() {
        nodes[layers.state(node)].get_or_insert(node);
    }
    nodes
}

/// The move that the reader has picked, or that is being planned.
fn picked_layer(scene: &Scene, overlay: Overlay) -> Option<usize> {
    let inspected = overlay.selected.map(|node| scene.moment.layers().layer_of(node));
    let planned = if let Phase::Backup(layer) = scene.moment.phase { Some(layer) } else { None };
    inspected.or(overlay.pointed).or(planned).or(scene.options.layer)
}

/// The move that the walker is about to make, or is making, unless its walk is over.
fn walker_layer(scene: &Scene) -> Option<usize> {
    let (moment, layers) = (&scene.moment, scene.moment.layers());
    let node = moment.reached().last().filter(|_| scene.shows_walk())?;
    (layers.acting_nodes().contains(&node) && !moment.world().has_ended(node))
        .then(|| layers.layer_of(node))
}

fn draw(scene: &Scene, map: &Map, overlay: Overlay, size: Size) -> Picture {
    let foot = Legend::LINE * if size.height >= 300.0 { 3.0 } else { 2.0 } + MARGIN / 2.0;
    let room = rect(MARGIN, MARGIN / 2.0, size.width - MARGIN, size.height - foot);
    let (tiles, picked) = (Tiles::new(map, room, scene.words), picked_layer(scene, overlay));
    let layer = picked.or_else(|| walker_layer(scene)).unwrap_or(0);
    let (ink, nodes) = (Ink::Learner(scene.moment.agent), first_nodes(map, layer));
    let mut view =
        View { picture: Picture::new(size), scene, map, tiles, ink, nodes, has_red_streams: false };

    let legs = if scene.shows_walk() { walk::legs(map, &scene.moment) } else { Vec::new() };
    let steps = view.steps(&legs);
    let walker = steps.last().map_or(tiles.centre(map.terrain.start), |step| step.walker);
    let under = view.tile_under(walker);
    tiles.terrain(&mut view.picture);
    let tested = overlay.lit_in_world(scene).and_then(|layer| view.light(layer, overlay));
    view.track(&legs, &steps);

    let (drawn, numbers) = (view.plan(overlay), view.numbers(overlay));
    let is_plain = !overlay.values && !overlay.occupancy && overlay.selected.is_none();
    let course =
        scene.shown_plan().filter(|_| is_plain).and_then(|plan| Course::of(scene, map, plan));
    // A plan that keeps away from the goal is better told by what it fears than by every aim.
    let (is_idle, is_direct) =
        (course.is_some_and(Course::is_idle), course == Some(Course::Direct));
    let has_arrows = matches!(drawn, Drawn::Arrows | Drawn::Streams);
    let is_of_one_move = has_arrows && (picked.is_some() || overlay.values);
    // A small tile has room for its number or its arrow.
    let is_full =
        |state: usize| under == Some(state) || numbers[state].is_some() && !tiles.is_roomy();
    if is_of_one_move {
        view.arrows(&is_full);
    } else if let Some(plan) = scene.shown_plan().filter(|_| has_arrows) {
        view.usual_arrows(plan, if is_idle { 0.0 } else { 0.25 }, &is_full);
    }
    let shows_fears = course.is_some() && !is_of_one_move && (is_idle || !has_arrows);
    let feared = shows_fears.then(|| view.hazards(is_direct)).flatten();

    tiles.landmarks(&mut view.picture, under);
    view.write(&numbers, under);
    if let Some(state) = tested.filter(|&state| is_plain && map.terrain.tile(state) == Tile::Ice) {
        tiles.name_tested(&mut view.picture, state, ink);
    }
    let has_slipped =
        |step: &&Step| step.is_slip && step.made >= 0.3 && step.nodes[0] != step.nodes[1];
    if let Some(step) = steps.last().filter(has_slipped).filter(|_| is_plain) {
        tiles.slip(&mut view.picture, step.nodes, Ink::Muted);
    }
    view.walker(walker, under, steps.last(), has_arrows);
    view.spots(overlay);
    view.foot(Shown {
        drawn,
        moves_left: is_of_one_move.then_some(map.rules.horizon - layer),
        feared,
        has_short_way: feared.is_some() && !is_direct,
        total: (!legs.is_empty()).then(|| walk::total(map, &scene.moment, &legs)),
    });
    view.picture
}

/// What the legend has to explain.
struct Shown {
    drawn: Drawn,
    /// Set if the arrows are those of one move.
    moves_left: Option<usize>,
    /// The chance that the red arrows stand for.
    feared: Option<f64>,
    has_short_way: bool,
    /// What the walk has collected.
    total: Option<f64>,
}

struct View<'a> {
    picture: Picture,
    scene: &'a Scene<'a>,
    map: &'a Map,
    tiles: Tiles<'a, Map>,
    ink: Ink,
    /// The node that each tile stands for.
    nodes: Vec<Option<usize>>,
    has_red_streams: bool,
}

impl View<'_> {
    /// Tints the tile that a move's test is about, and returns it. Without one, or while its values
    /// are being worked out, it tints all the tiles that the move can start from.
    fn light(&mut self, layer: usize, overlay: Overlay) -> Option<usize> {
        let layers = self.map.layers();
        let examined = self.scene.examined(layer).filter(|_| !overlay.values);
        let node = examined.map(|(pair, _)| layers.node(pair));
        for node in node.map_or(layers.nodes(layer), |node| node..node + 1) {
            self.tiles.tile(&mut self.picture, layers.state(node), self.ink.fill(0.14));
        }
        node.map(|node| layers.state(node))
    }

    fn spots(&mut self, overlay: Overlay) {
        self.picture.spot(self.tiles.bounds, Target::Map);
        for &node in self.nodes.iter().flatten() {
            let state = self.map.layers().state(node);
            self.picture.spot(self.tiles.place(state), Target::Node(node));
            if overlay.selected == Some(node) {
                self.tiles.tile(&mut self.picture, state, Ink::Text.line(2.5));
            }
        }
    }

    fn foot(&mut self, Shown { drawn, moves_left, feared, has_short_way, total }: Shown) {
        let (picture, words, bounds) = (&mut self.picture, self.scene.words, self.tiles.bounds);
        let Size { width, height } = picture.size;
        let room = rect(
            bounds.left.min(width - 296.0).max(0.0),
            bounds.bottom + MARGIN / 2.0,
            width,
            height,
        );
        let legend = &mut Legend::new(room);
        explain_plan(picture, legend, self.scene, drawn, true);
        if let Some(count) = moves_left {
            legend.note(picture, &say!(words, "map-moves-left", count));
        }
        for (is_shown, name, pen) in [
            (self.has_red_streams, message!("map-falls"), Ink::Danger.line(4.0).faded(0.8)),
            (has_short_way, message!("map-shortest"), plan::short_way_pen()),
        ] {
            if is_shown && let Some(at) = legend.entry(picture, &words.say(name), Ink::Muted) {
                stroke(picture, at, pen);
            }
        }
        let text =
            feared.map(|chance| say!(words, "world-feared-slip", chance = words.percent(chance)));
        if let Some(at) = text.and_then(|text| legend.entry(picture, &text, Ink::Danger)) {
            picture.arrow(at, 0.0, 8.0, Ink::Danger.fill(1.0));
        }
        self.tiles.explain_prizes(picture, legend);
        self.tiles.explain_terrain(picture, legend);
        if let Some(total) = total {
            explain_walk(picture, legend, total, words);
        }
        if self.scene.topic == Topic::Plan {
            legend.note(picture, &say!(words, "world-rules", count = self.map.rules.horizon));
        }
    }
}
