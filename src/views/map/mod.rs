//! The first picture on a map: its terrain, the plan, and the walk.
//!
//! A tile is a different node on every move. The picture is of one move, and each tile stands for
//! its first node from that move on.

mod plan;
mod terrain;
mod walk;

use super::layout::Legend;
use super::plan_legend::{Drawn, explain_plan, explain_walk};
use super::worlds::WorldPicture;
use super::{Ink, Overlay, Picture, Point, Rect, Size, TEXT, Target, Tiles, rect, text_width};
use crate::explain::{Course, Scene, Topic};
use crate::lab::Phase;
use crate::words::Words;
use protomdp_core::map::{Map, Terrain};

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
        let (ink, instance) = (Ink::Learner(moment.agent), moment.instance);
        tiles.terrain(picture);
        tiles.shade_tries(picture, moment, &|node| self.layers().state(node));
        if let Some(plan) = scene.plan(0) {
            let success = |layer: usize| instance.true_success[layer][0];
            tiles.streams(picture, instance.truth(), &success, plan, ink.fill(0.6));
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

/// The move that the picture is of: the one that the reader has picked, or that is being planned or
/// made, or else the first.
fn shown_layer(scene: &Scene, overlay: Overlay) -> usize {
    let (moment, layers) = (&scene.moment, scene.moment.layers());
    let is_walking = |&node: &usize| {
        scene.shows_walk()
            && layers.acting_nodes().contains(&node)
            && !moment.world().has_ended(node)
    };
    let under_way = match moment.phase {
        Phase::Backup(layer) => Some(layer),
        Phase::Walk(_) => {
            moment.reached().last().filter(is_walking).map(|node| layers.layer_of(node))
        }
        _ => None,
    };
    let inspected = overlay.selected.map(|node| layers.layer_of(node));
    inspected.or(overlay.pointed).or(under_way).or(scene.options.layer).unwrap_or(0)
}

fn draw(scene: &Scene, map: &Map, overlay: Overlay, size: Size) -> Picture {
    let foot = Legend::LINE * if size.height >= 300.0 { 3.0 } else { 2.0 } + MARGIN / 2.0;
    let room = rect(MARGIN, MARGIN / 2.0, size.width - MARGIN, size.height - foot);
    let tiles = Tiles::new(map, room, scene.words);
    let lit = overlay.lit(scene).filter(|_| {
        scene.topic != Topic::Fall && !scene.moment.is_over() || scene.options.layer.is_some()
    });
    let layer = shown_layer(scene, overlay);
    let (ink, nodes) = (Ink::Learner(scene.moment.agent), first_nodes(map, layer));
    let mut view = View { picture: Picture::new(size), scene, map, tiles, ink, nodes };

    let legs = if scene.shows_walk() { walk::legs(map, &scene.moment) } else { Vec::new() };
    let steps = view.steps(&legs);
    let walker = steps.last().map_or(tiles.centre(map.terrain.start), |step| step.walker);
    let under = view.tile_under(walker);
    tiles.terrain(&mut view.picture);
    let tested = lit.and_then(|layer| view.light(layer, overlay));
    view.track(&legs, &steps);
    let drawn = view.plan(overlay);
    let has_arrows = matches!(drawn, Drawn::Arrows | Drawn::Streams);
    let is_plain = !overlay.values && !overlay.occupancy && overlay.selected.is_none();
    // A plan that keeps away from the goal is better told by what it fears than by every aim.
    let course =
        scene.shown_plan().filter(|_| is_plain).and_then(|plan| Course::of(scene, map, plan));
    let is_idle = course.is_some_and(Course::is_idle);
    let numbers = view.numbers(overlay);
    if has_arrows {
        // A small tile has room for its number or its arrow.
        let is_full =
            |state: usize| under == Some(state) || numbers[state].is_some() && !tiles.is_roomy();
        let faint = match drawn {
            _ if is_idle => 0.0,
            Drawn::Streams => 0.25,
            _ => 1.0,
        };
        view.arrows(faint, &is_full);
    }
    let feared = (is_idle || is_plain && !has_arrows)
        .then(|| view.hazards(course == Some(Course::Direct)))
        .flatten();
    tiles.landmarks(&mut view.picture, under);
    view.write(&numbers, under);
    if is_plain {
        tested.into_iter().for_each(|state| tiles.name_tested(&mut view.picture, state, ink));
        if let Some(step) = steps
            .last()
            .filter(|step| step.is_slip && step.made >= 0.3 && step.nodes[0] != step.nodes[1])
        {
            tiles.slip(&mut view.picture, step.nodes, Ink::Muted);
        }
    }
    view.walker(walker, steps.last(), has_arrows);
    view.spots(overlay);

    let left = tiles.bounds.left.min(size.width - 296.0).max(0.0);
    let mut legend =
        Legend::new(rect(left, tiles.bounds.bottom + MARGIN / 2.0, size.width, size.height));
    explain_plan(&mut view.picture, &mut legend, scene, drawn, true);
    if has_arrows {
        let count = map.rules.horizon - layer;
        legend.note(&mut view.picture, &say!(scene.words, "map-moves-left", count));
    }
    view.foot(&mut legend, feared);
    if !legs.is_empty() {
        explain_walk(
            &mut view.picture,
            &mut legend,
            walk::total(map, &scene.moment, &legs),
            scene.words,
        );
    }
    if scene.topic == Topic::Plan {
        legend
            .note(&mut view.picture, &say!(scene.words, "world-rules", count = map.rules.horizon));
    }
    view.picture
}

struct View<'a> {
    picture: Picture,
    scene: &'a Scene<'a>,
    map: &'a Map,
    tiles: Tiles<'a, Map>,
    ink: Ink,
    /// The node that each tile stands for.
    nodes: Vec<Option<usize>>,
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

    /// What to write on each tile of ice, if it fits: its value, or else the chance of passing it.
    fn numbers(&self, overlay: Overlay) -> Vec<Option<String>> {
        let (layers, moment, words) = (self.map.layers(), &self.scene.moment, self.scene.words);
        let fits = |text: &String| text_width(text, Ink::Text.font(TEXT)) <= self.tiles.cell;
        let number = |state: usize| {
            let node = self.nodes[state].filter(|&node| !self.map.has_ended(node))?;
            if overlay.values {
                let value = moment.plan(layers.layer_of(node))?.values[node];
                return [2, 1, 0].map(|places| words.fixed(value, places)).into_iter().find(fits);
            }
            let plan = self.scene.plan(0).filter(|_| overlay.occupancy && self.tiles.is_roomy())?;
            let is_here = |node| layers.state(node) == state;
            let share = if is_here(0) {
                1.0
            } else {
                moment.instance.truth().chance_of_meeting(plan, &is_here)
            };
            // A tile has no room for a space before the sign.
            (share > 0.0).then(|| words.percent(share).split_whitespace().collect()).filter(fits)
        };
        self.tiles
            .all()
            .map(|state| number(state).filter(|_| self.tiles.cell >= TEXT + 2.0))
            .collect()
    }

    fn write(&mut self, numbers: &[Option<String>], under_walker: Option<usize>) {
        let (tiles, font) = (self.tiles, Ink::Text.font(TEXT).centred());
        for (state, text) in numbers.iter().enumerate() {
            let is_taken = under_walker == Some(state)
                || super::tiles::Tiled::prize(self.map, state).is_some();
            match text {
                Some(text) if tiles.cell >= 60.0 || tiles.is_roomy() && !is_taken => {
                    self.picture.text(tiles.within(state, 0.5, 1.0).moved(0.0, -9.0), text, font);
                }
                Some(text) if !is_taken => self.picture.text(tiles.centre(state), text, font),
                _ => {}
            }
        }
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

    /// Explains the red arrows, given the chance that they stand for, and the tiles.
    fn foot(&mut self, legend: &mut Legend, feared: Option<f64>) {
        let (picture, words) = (&mut self.picture, self.scene.words);
        let text =
            feared.map(|chance| say!(words, "world-feared-slip", chance = words.percent(chance)));
        if let Some(at) = text.and_then(|text| legend.entry(picture, &text, Ink::Danger)) {
            picture.arrow(at, 0.0, 8.0, Ink::Danger.fill(1.0));
        }
        self.tiles.explain_prizes(picture, legend);
        self.tiles.explain_terrain(picture, legend);
    }
}
