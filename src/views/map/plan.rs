//! The plan on a map: a route, or arrows over streams, and the slips that it fears.

use super::View;
use crate::views::plan_legend::Drawn;
use crate::views::{Ink, Overlay, Pen, Picture, Rect, Tiles};
use protomdp_core::map::{Map, Tile, ways};
use protomdp_core::mdp::{Environment, Policy};
use std::f32::consts::FRAC_PI_2;

/// The width of a stream that every walker takes, as a share of a tile.
const FULL_STREAM: f32 = 0.4;
/// A tile that walks stand on less often than this has a faint arrow.
const SELDOM: f64 = 0.01;

/// The quarter turns from the right, anticlockwise, of an arrow in one of a map's directions.
pub fn turn_of(direction: usize) -> f32 {
    1.0 - direction as f32
}

impl Tiles<'_, Map> {
    /// Where a policy's walkers really go. A stream between two tiles is as wide as the crossings
    /// that a walk can expect there, up to one, and is red into a hole or a cliff.
    pub fn streams(
        &self,
        picture: &mut Picture,
        truth: &Environment,
        success: &dyn Fn(usize) -> f64,
        policy: &Policy,
        pen: Pen,
    ) {
        let (map, layers, reach) = (self.world, self.world.layers(), truth.reach(policy));
        let mut crossings = vec![[0.0; 4]; self.all().end];
        for layer in 0..layers.depth() {
            for node in
                layers.nodes(layer).filter(|&node| reach[node] > 0.0 && !map.has_ended(node))
            {
                for (direction, chance) in ways(layers.action(policy.pair(node)), success(layer)) {
                    crossings[layers.state(node)][direction] += reach[node] * chance;
                }
            }
        }
        let width_towards = |state: usize, direction: usize| {
            let next = map.terrain.landing(state, direction).entered;
            let both = crossings[state][direction] + crossings[next][(direction + 2) % 4];
            let is_open = next != state && map.terrain.tile(state) != Tile::Wall;
            if is_open { FULL_STREAM * self.cell * both.min(1.0) as f32 } else { 0.0 }
        };
        for state in self.all() {
            let widths = [0, 1, 2, 3].map(|direction| width_towards(state, direction));
            // Each tile draws its own half of a stream, from a hub as wide as the widest.
            let (centre, hub) = (self.centre(state), widths.into_iter().fold(0.0, f32::max) / 2.0);
            if hub >= 0.15 && !is_fall(map, state) {
                picture.rect(Rect::around(centre, hub, hub), pen);
            }
            for direction in (0..4).filter(|&direction| widths[direction] >= 0.3) {
                let next = map.terrain.landing(state, direction).entered;
                let is_red = is_fall(map, state) || is_fall(map, next);
                let (sin, cos) = (turn_of(direction) * FRAC_PI_2).sin_cos();
                let corner = |along: f32, across: f32| {
                    centre.moved(along * cos + across * sin, across * cos - along * sin)
                };
                let half = widths[direction] / 2.0;
                let band = Rect::between(corner(hub, -half), corner(self.cell / 2.0, half));
                picture.rect(band, if is_red { Ink::Danger.fill(0.8) } else { pen });
            }
        }
    }
}

/// Whether a tile is a hole or a cliff.
fn is_fall(map: &Map, state: usize) -> bool {
    map.is_hole(state) || map.terrain.tile(state) == Tile::Cliff
}

impl View<'_> {
    /// Draws the plan as a route where one line can show it, and otherwise as streams.
    pub(super) fn plan(&mut self, overlay: Overlay) -> Drawn {
        let (scene, tiles) = (self.scene, self.tiles);
        let Some(plan) = scene.shown_plan().filter(|_| !overlay.values) else {
            return Drawn::Arrows;
        };
        if overlay.selected.is_some() && !overlay.occupancy {
            // The inspector explains an arrow, which a route would run over.
            Drawn::Arrows
        } else if overlay.occupancy || !scene.has_route() {
            let instance = scene.moment.instance;
            let success = |layer: usize| instance.true_success[layer][0];
            let shapes = self.picture.shapes.len();
            tiles.streams(&mut self.picture, instance.truth(), &success, plan, self.ink.fill(0.3));
            if self.picture.shapes.len() > shapes { Drawn::Streams } else { Drawn::Arrows }
        } else {
            let world = scene.moment.world();
            let tiles_of = |plan: &Policy| {
                let route = if world.is_one_route(plan) { world.route(plan) } else { vec![0] };
                Vec::from_iter(route.into_iter().map(|node| world.layers().state(node)))
            };
            tiles.changing_route(&mut self.picture, scene, &tiles_of)
        }
    }

    /// The plan for a node, as far as it has been made.
    pub(super) fn aim_at(&self, node: usize) -> Option<usize> {
        let layers = self.map.layers();
        let is_acting = layers.acting_nodes().contains(&node) && !self.map.has_ended(node);
        let plan = self.scene.plan(layers.layer_of(node)).filter(|_| is_acting)?;
        Some(layers.action(self.scene.shown_plan().unwrap_or(plan).pair(node)))
    }

    /// Draws each tile's aim. Where the plan's walks hardly go, its opacity is `faint`.
    pub(super) fn arrows(&mut self, faint: f32, spared: &dyn Fn(usize) -> bool) {
        let (layers, mut stays) = (self.map.layers(), vec![0.0; self.tiles.all().end]);
        if let Some(plan) = self.scene.shown_plan().filter(|_| faint < 1.0) {
            let reach = self.scene.moment.instance.truth().reach(plan);
            reach.iter().enumerate().for_each(|(node, share)| stays[layers.state(node)] += share);
        }
        for state in self.tiles.all().filter(|&state| !spared(state)) {
            let Some(aim) = self.nodes[state].and_then(|node| self.aim_at(node)) else { continue };
            let is_faint = stays[state] < SELDOM;
            let alpha = if is_faint { faint } else { 1.0 };
            if alpha > 0.0 {
                self.tiles.arrow(&mut self.picture, state, turn_of(aim), self.ink.fill(alpha));
            }
        }
    }

    /// Marks each fall that a robust planner still fears on a shortest way to a goal, and that way
    /// itself unless it `is_taken`. Returns the greatest chance that it gives to one of the falls.
    pub(super) fn hazards(&mut self, is_taken: bool) -> Option<f64> {
        let (map, tiles, mut worst) = (self.map, self.tiles, None);
        let way = map.shortest_way().filter(|way| way.len() <= map.rules.horizon + 1)?;
        for (layer, ends) in way.windows(2).enumerate() {
            let aim = (0..4).find(|&aim| map.terrain.landing(ends[0], aim).state == ends[1])?;
            let least = self.scene.feared(layer).map(|k| map.rules.success[k]).reduce(f64::min)?;
            for (side, chance) in ways(aim, least).into_iter().skip(1) {
                if chance > 0.0 && is_fall(map, map.terrain.landing(ends[0], side).entered) {
                    let (angle, span) =
                        (turn_of(side) * FRAC_PI_2, 0.05 * tiles.cell..0.6 * tiles.cell);
                    let head = (0.16 * tiles.cell).max((0.28 * tiles.cell).min(9.0));
                    self.picture.ray(
                        tiles.centre(ends[0]),
                        angle,
                        span,
                        head,
                        Ink::Danger.fill(1.0),
                    );
                    worst = Some(chance.max(worst.unwrap_or(0.0)));
                }
            }
        }
        if worst.is_some() && !is_taken {
            self.picture.path(tiles.line_through(&way), Ink::Danger.line(1.5).faded(0.55));
        }
        worst
    }
}
