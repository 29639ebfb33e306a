//! The first picture on a grid: the coins and pits, the plan, and the walk.

use super::layout::{Key, shortened};
use super::routes::{eased, ghost_pen};
use super::tiles::Step;
use super::{
    Font, Ink, Overlay, Picture, Point, Rect, Size, TEXT, Target, Tiles, point, rect, text_width,
};
use crate::explain::words::{counted, fixed, number, percent, short, signed};
use crate::explain::{Scene, Topic};
use crate::mdp::Policy;
use crate::worlds::grid::Grid;

/// Tiles smaller than this have room for their own number, but not for a remark too.
const SPACIOUS: f32 = 54.0;
/// More warnings than this would only crowd the grid.
const MOST_HAZARDS: usize = 2;

/// The grid with the watched agent's plan and walk.
pub fn grid(scene: &Scene, grid: &Grid, overlay: Overlay, size: Size) -> Picture {
    let foot = Key::LINE * if size.height >= 300.0 { 2.0 } else { 1.0 } + 4.0;
    let mut tiles = Tiles::new(grid, rect(0.0, 0.0, size.width, size.height - foot));
    let key = Key::new(rect(
        tiles.bounds.left.min(size.width - 296.0).max(0.0),
        tiles.bounds.bottom + 4.0,
        size.width,
        size.height,
    ));
    let shock = scene.shock();
    let jolt = 5.0 * (1.0 - shock) * (((shock * 4.0).fract() - 0.5) * std::f32::consts::TAU).sin();
    tiles.bounds.left += jolt;
    tiles.bounds.right += jolt;

    let (ink, matters) = (Ink::of(scene.moment.agent), grid.where_aim_matters());
    let mut view = View { picture: Picture::new(size), scene, grid, tiles, ink, matters };
    let steps = if scene.shows_walk() { view.steps() } else { Vec::new() };
    tiles.ground(&mut view.picture);
    for node in scene.falls().filter(|_| !steps.is_empty()) {
        tiles.tile(&mut view.picture, node, Ink::DANGER.fill(0.25 + 0.6 * (1.0 - shock)));
    }
    let lit = overlay.lit(scene).filter(|_| {
        scene.topic != Topic::Fall && !scene.moment.is_over() || scene.cue.layer.is_some()
    });
    let tested = lit.and_then(|layer| view.light(layer, overlay));
    let ends = steps.iter().map(|step| step.trail);
    tiles.track(&mut view.picture, [tiles.centre(0)].into_iter().chain(ends).collect(), Ink::MUTED);
    let plan = scene.plan(0).filter(|_| !overlay.values);
    let drawn = plan.map_or(Drawn::Arrows, |plan| view.plan(plan, overlay));
    view.arrows(drawn != Drawn::Arrows && drawn != Drawn::Streams && overlay.selected.is_none());
    tiles.flag(&mut view.picture);
    let walker = steps.last().map_or(tiles.centre(0), |step| step.walker);
    (0..grid.layers.node_count()).for_each(|node| view.contents(node, overlay, walker));
    if overlay.values || overlay.occupancy {
        view.numbers(overlay);
    } else {
        tested.into_iter().for_each(|node| view.name_tested(node));
        plan.into_iter().filter(|_| drawn != Drawn::Streams).for_each(|plan| view.hazards(plan));
        for step in steps.iter().filter(|step| step.is_slip && step.made > 0.3) {
            tiles.slip(&mut view.picture, step.nodes, Ink::MUTED);
        }
    }
    // A small tile's value needs the room under the walker.
    let is_crowded = overlay.values && tiles.cell < SPACIOUS + 16.0;
    view.walker(walker, steps.last(), if is_crowded { 0.65 } else { 1.0 });
    view.foot(key, drawn, !steps.is_empty());
    view.picture
}

/// How the plan is drawn.
#[derive(Clone, Copy, PartialEq)]
enum Drawn {
    Arrows,
    Streams,
    Route,
    RouteAndGhost,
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

    /// The plan as a route over the ghost of an earlier one, or as streams.
    fn plan(&mut self, plan: &Policy, overlay: Overlay) -> Drawn {
        let (scene, tiles, picture) = (self.scene, self.tiles, &mut self.picture);
        if overlay.occupancy || !scene.has_route() {
            let shown = scene.former().filter(|_| !scene.has_answered()).unwrap_or(plan);
            tiles.streams(picture, scene.moment.instance.truth(), shown, self.ink);
            return Drawn::Streams;
        }
        let (now, first) = (self.grid.route(plan), self.grid.route(scene.first_plan()));
        let was = scene.former().map(|old| self.grid.route(old)).filter(|was| *was != now);
        let turning = if was.is_some() { eased(scene.turning()) } else { 1.0 };
        let ghost = was.as_ref().unwrap_or(&first);
        if *ghost != now {
            tiles.ghost(picture, ghost, self.ink);
        }
        for (route, alpha) in [(ghost, 1.0 - turning), (&now, turning)] {
            if alpha > 0.0 {
                tiles.route(picture, route, self.ink, alpha);
            }
        }
        if *ghost != now && turning > 0.5 { Drawn::RouteAndGhost } else { Drawn::Route }
    }

    /// An arrow wherever the aim matters. Beside a route, only those that a drop has turned off it.
    fn arrows(&mut self, has_route: bool) {
        let (scene, layers, tiles) = (self.scene, &self.grid.layers, self.tiles);
        let route = scene.plan(0).filter(|_| has_route).map(|plan| self.grid.route(plan));
        for node in layers.acting_nodes().filter(|&node| self.matters[node]) {
            let Some(plan) = scene.plan(layers.layer_of(node)) else { continue };
            let now = tiles.turn_of(plan.pair(node));
            let was = scene.former().map_or(now, |old| tiles.turn_of(old.pair(node)));
            if route.as_ref().is_none_or(|route| was != now && route[layers.layer_of(node)] != node)
            {
                let turn = was + (now - was) * eased(scene.turning());
                tiles.aim(&mut self.picture, node, turn, self.ink.fill(1.0));
            }
        }
    }

    /// Warns where a slip leads into a pit: from the route, or from a coin that would tempt it.
    fn hazards(&mut self, plan: &Policy) {
        let (grid, layers, tiles) = (self.grid, &self.grid.layers, self.tiles);
        let route = grid.route(plan);
        let is_wanted = |&node: &usize| {
            grid.reward(node) > 0.0 && grid.stands_out(node) || route[layers.layer_of(node)] == node
        };
        let slips = layers.acting_nodes().filter(is_wanted).flat_map(|node| {
            let pair = plan.pair(node);
            let missed = layers.edges(pair).filter(move |&edge| edge != grid.intended_edge(pair));
            missed.map(move |edge| (node, layers.next(edge)))
        });
        let hazards = slips
            .filter(|&(from, to)| tiles.cell >= SPACIOUS && grid.is_pit(to) && !grid.is_pit(from));
        for (from, to) in hazards.take(MOST_HAZARDS) {
            let (start, font) = (tiles.centre(from), Ink::DANGER.font(TEXT).bold());
            let is_up = grid.cell(from).0 == grid.cell(to).0;
            let (angle, end) =
                if is_up { (std::f32::consts::FRAC_PI_2, 0.66) } else { (0.0, 0.58) };
            self.picture.ray(
                start,
                angle,
                0.29 * tiles.cell..end * tiles.cell,
                0.16 * tiles.cell,
                Ink::DANGER.fill(1.0),
            );
            let at = if is_up {
                start.moved(10.0, -0.45 * tiles.cell)
            } else {
                start.moved(0.2 * tiles.cell, -0.38 * tiles.cell)
            };
            self.remark(at, "slip", font);
        }
    }

    /// Words that give way to any others.
    fn remark(&mut self, at: Point, text: &str, font: Font) {
        let room = font.room(at, text_width(text, font), TEXT / 2.0);
        if room.right <= self.picture.size.width
            && !self.picture.text_boxes().any(|(_, other)| other.touches(room))
        {
            self.picture.text(at, text, font);
        }
    }

    fn name_tested(&mut self, node: usize) {
        if self.tiles.cell >= SPACIOUS && !self.grid.is_pit(node) {
            let at = self.tiles.within(node, 0.5, 1.0).moved(0.0, -11.0);
            // Where the route comes up through the tile, the name would lie across it.
            self.picture.tag(at, "tested", self.ink.font(TEXT).centred(), &[Ink::PANEL.fill(0.85)]);
        }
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
            let plan = moment.plan(layers.layer_of(node)).filter(|_| overlay.values);
            let text =
                match (plan.map(|plan| plan.values[node]), reach.as_ref().map(|reach| reach[node]))
                {
                    (Some(value), _) if value.abs() < 1.0 => fixed(value, 2),
                    (Some(value), _) => number(value),
                    (None, Some(share)) if share > 0.0 => percent(share),
                    _ => continue,
                };
            let (at, font) = (
                self.tiles.within(node, 0.5, 1.0).moved(0.0, -10.0),
                Ink::TEXT.font(TEXT).centred(),
            );
            // A small tile's coin or pit leaves no room.
            let least = if self.grid.is_pit(node) { SPACIOUS + 16.0 } else { SPACIOUS };
            if !self.grid.stands_out(node) || cell >= least {
                let ground = [Ink::PANEL.fill(0.85)];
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

    /// The key: amounts that have no room above, the plan, and what the walk has collected so far.
    fn foot(&mut self, mut key: Key, drawn: Drawn, has_track: bool) {
        let (picture, ink) = (&mut self.picture, self.ink);
        let stroke = |picture: &mut Picture, at: Point, pen| {
            picture.line(at.moved(-9.0, 0.0), at.moved(9.0, 0.0), pen);
        };
        self.tiles.explain_prizes(picture, &mut key);
        let has_arrows =
            matches!(drawn, Drawn::Arrows | Drawn::Streams) && self.matters.contains(&true);
        if self.scene.plan(0).is_some()
            && (has_arrows || drawn != Drawn::Streams)
            && let Some(at) = key.entry(picture, "plan", Ink::MUTED)
        {
            if has_arrows {
                picture.arrow(at, 0.0, 8.0, ink.fill(1.0));
            } else {
                stroke(picture, at, ink.line(5.0));
            }
        }
        match drawn {
            Drawn::Streams => key
                .entry(picture, "where walks go", Ink::MUTED)
                .into_iter()
                .for_each(|at| stroke(picture, at, ink.line(10.0).faded(0.6))),
            Drawn::RouteAndGhost => {
                key.entry(picture, "before", Ink::MUTED).into_iter().for_each(|at| {
                    picture.dashed(at.moved(-10.0, 0.0), at.moved(10.0, 0.0), 4.0, ghost_pen(ink));
                });
            }
            _ => {}
        }
        if has_track {
            let total: f64 =
                self.scene.moment.reached().chain([0]).map(|node| self.grid.reward(node)).sum();
            let ink = if total < 0.0 { Ink::DANGER } else { Ink::MUTED };
            if let Some(at) = key.entry(picture, &format!("this walk: {}", signed(total)), ink) {
                stroke(picture, at, Ink::MUTED.line(8.0).faded(0.25));
            }
        }
        if self.scene.topic == Topic::Plan {
            key.note(
                picture,
                &format!(
                    "{}, each up or right. Some slip.",
                    counted(self.grid.layers.depth(), "move")
                ),
            );
        }
    }
}
