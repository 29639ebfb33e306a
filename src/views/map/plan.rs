//! The plan on a map: a route, or arrows over streams, and the slips that it fears.

use super::View;
use crate::explain::feared_falls;
use crate::scenario::Instance;
use crate::views::plan_legend::Drawn;
use crate::views::{Ink, Overlay, Pen, Picture, Rect, Tiles};
use protomdp_core::map::{Map, Tile, ways};
use protomdp_core::mdp::Policy;
use std::f32::consts::FRAC_PI_2;

/// The width of a stream that every walker takes, as a share of a tile.
const FULL_STREAM: f32 = 0.4;
/// A tile that walks stand on less often than this has a faint arrow.
const SELDOM: f64 = 0.01;
/// An aim gets an arrow if it has this share of the moves from its tile.
const RARE_AIM: f64 = 0.05;

/// The quarter turns from the right, anticlockwise, of an arrow in one of a map's directions.
pub fn turn_of(direction: usize) -> f32 {
    1.0 - direction as f32
}

pub fn short_way_pen() -> Pen {
    Ink::Danger.line(1.5).faded(0.55)
}

impl Tiles<'_, Map> {
    /// Where a policy's walkers really go. A stream between two tiles is as wide as the crossings
    /// that a walk can expect there, up to one, and is red into a hole or a cliff.
    /// Returns whether any is red.
    pub fn streams(
        &self,
        picture: &mut Picture,
        instance: &Instance,
        policy: &Policy,
        pen: Pen,
    ) -> bool {
        let (map, layers, reach) =
            (self.world, self.world.layers(), instance.truth().reach(policy));
        let mut crossings = vec![[0.0; 4]; self.all().end];
        for (layer, &[success, _]) in instance.true_success.iter().enumerate() {
            for node in
                layers.nodes(layer).filter(|&node| reach[node] > 0.0 && !map.has_ended(node))
            {
                for (direction, chance) in ways(layers.action(policy.pair(node)), success) {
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
        let mut has_falls = false;
        for state in self.all() {
            let widths = [0, 1, 2, 3].map(|direction| width_towards(state, direction));
            // Each tile draws its own half of a stream, from a hub as wide as the widest.
            let (centre, hub) = (self.centre(state), widths.into_iter().fold(0.0, f32::max) / 2.0);
            if hub >= 0.15 && !map.is_fall(state) {
                picture.rect(Rect::around(centre, hub, hub), pen);
            }
            for direction in (0..4).filter(|&direction| widths[direction] >= 0.3) {
                let next = map.terrain.landing(state, direction).entered;
                let is_red = map.is_fall(state) || map.is_fall(next);
                let (sin, cos) = (turn_of(direction) * FRAC_PI_2).sin_cos();
                let corner = |along: f32, across: f32| {
                    centre.moved(along * cos + across * sin, across * cos - along * sin)
                };
                let half = widths[direction] / 2.0;
                let band = Rect::between(corner(hub, -half), corner(self.cell / 2.0, half));
                picture.rect(band, if is_red { Ink::Danger.fill(0.8) } else { pen });
                has_falls |= is_red;
            }
        }
        has_falls
    }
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
            let shapes = self.picture.shapes.len();
            self.has_red_streams =
                tiles.streams(&mut self.picture, scene.moment.instance, plan, self.ink.fill(0.3));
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

    /// Draws each tile's aim on the move that is shown.
    pub(super) fn arrows(&mut self, spared: &dyn Fn(usize) -> bool) {
        for state in self.tiles.all().filter(|&state| !spared(state)) {
            if let Some(aim) = self.nodes[state].and_then(|node| self.aim_at(node)) {
                self.tiles.arrow(&mut self.picture, state, turn_of(aim), self.ink.fill(1.0));
            }
        }
    }

    /// Draws the aims that a plan's walks take from each tile over all their moves, as the streams
    /// count them. Where they hardly go, the tile's first aim has the opacity `faint`.
    pub(super) fn usual_arrows(
        &mut self,
        plan: &Policy,
        faint: f32,
        spared: &dyn Fn(usize) -> bool,
    ) {
        let (layers, tiles) = (self.map.layers(), self.tiles);
        let (reach, mut taken) =
            (self.scene.moment.instance.truth().reach(plan), vec![[0.0; 4]; tiles.all().end]);
        for node in layers.acting_nodes().filter(|&node| !self.map.has_ended(node)) {
            taken[layers.state(node)][layers.action(plan.pair(node))] += reach[node];
        }
        for state in tiles.all().filter(|&state| !spared(state)) {
            let all: f64 = taken[state].iter().sum();
            let aims = Vec::from_iter((0..4).filter(|&aim| taken[state][aim] >= RARE_AIM * all));
            let (pen, first) =
                (self.ink.fill(1.0), self.nodes[state].and_then(|node| self.aim_at(node)));
            match aims[..] {
                _ if all < SELDOM => first.into_iter().filter(|_| faint > 0.0).for_each(|aim| {
                    tiles.arrow(&mut self.picture, state, turn_of(aim), pen.faded(faint));
                }),
                [only] => tiles.arrow(&mut self.picture, state, turn_of(only), pen),
                _ => {
                    for aim in aims {
                        let length = tiles.cell * (0.14 + 0.26 * (taken[state][aim] / all) as f32);
                        let angle = turn_of(aim) * FRAC_PI_2;
                        self.picture.ray(
                            tiles.centre(state),
                            angle,
                            0.0..length,
                            0.55 * length,
                            pen,
                        );
                    }
                }
            }
        }
    }

    /// Marks each fall that a robust planner still fears on a shortest way to a goal, and that way
    /// itself unless it `is_taken`. Returns the greatest chance that it gives to one of the falls.
    pub(super) fn hazards(&mut self, is_taken: bool) -> Option<f64> {
        let (tiles, way) = (self.tiles, self.map.shortest_way()?);
        let falls = feared_falls(self.scene, self.map, &way);
        let worst = falls.iter().map(|fall| fall.chance).reduce(f64::max)?;
        if !is_taken {
            self.picture.path(tiles.line_through(&way), short_way_pen());
        }
        let head = (0.16 * tiles.cell).max((0.28 * tiles.cell).min(9.0));
        for fall in falls {
            let (angle, span) =
                (turn_of(fall.direction) * FRAC_PI_2, 0.05 * tiles.cell..0.6 * tiles.cell);
            self.picture.ray(tiles.centre(fall.from), angle, span, head, Ink::Danger.fill(1.0));
        }
        Some(worst)
    }
}
