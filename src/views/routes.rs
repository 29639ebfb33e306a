//! A plan as one route, where aims mostly work, and otherwise as streams of walkers on a grid.

use super::plan_legend::Drawn;
use super::tiles::Tiled;
use super::{Ink, Pen, Picture, Point, Tiles, point};
use crate::explain::Scene;
use protomdp_core::mdp::{Environment, Policy};

/// The width of a stream that holds every walker, as a share of a tile.
const FULL_STREAM: f32 = 0.4;
/// A thinner stream, in pixels, would not show.
const THINNEST: f32 = 0.2;
/// Smaller tiles are shaded instead.
const LEAST_FOR_STREAMS: f32 = 16.0;

impl<W: Tiled> Tiles<'_, W> {
    /// A line through the middles of some tiles.
    pub fn line_through(&self, nodes: &[usize]) -> Vec<Point> {
        self.rounded(&Vec::from_iter(nodes.iter().map(|&node| self.centre(node))))
    }

    /// A line of horizontal and vertical segments, with its corners rounded.
    pub(super) fn rounded(&self, points: &[Point]) -> Vec<Point> {
        let mut line = points[..1].to_vec();
        for [from, corner, to] in points.windows(3).map(|three| [three[0], three[1], three[2]]) {
            let near =
                |end: Point| corner.towards(end, (0.2 * self.cell / corner.distance(end)).min(1.0));
            if from.x != to.x && from.y != to.y {
                line.extend(near(from).bend(corner, near(to)));
            } else if (corner.x - from.x) * (to.x - corner.x)
                + (corner.y - from.y) * (to.y - corner.y)
                <= 0.0
            {
                // The line stops here, or turns back.
                line.push(corner);
            }
        }
        line.extend(points.last());
        line
    }

    /// The way through some tiles.
    pub fn route(&self, picture: &mut Picture, nodes: &[usize], ink: Ink, alpha: f32) {
        picture.circle(self.centre(nodes[0]), self.cell * 0.1, ink.fill(alpha));
        picture.path(self.line_through(nodes), ink.line((self.cell * 0.1).max(2.5)).faded(alpha));
    }

    /// The watched agent's route, over a dashed earlier one if that differs. After a drop, the one
    /// fades into the other. `tiles_of` gives a plan's route.
    pub fn changing_route(
        &self,
        picture: &mut Picture,
        scene: &Scene,
        tiles_of: &dyn Fn(&Policy) -> Vec<usize>,
    ) -> Drawn {
        let Some(now) = scene.plan(0).map(tiles_of) else { return Drawn::Arrows };
        let was = scene.former().map(tiles_of).filter(|was| *was != now);
        let turning = if was.is_some() { eased(scene.turning()) } else { 1.0 };
        let ghost = was.unwrap_or_else(|| tiles_of(scene.first_plan()));
        let has_ghost = ghost != now && ghost.len() > 1;
        if has_ghost {
            picture.dashed_path(&self.line_through(&ghost), 4.0, ghost_pen());
        }
        for (route, alpha) in [(&ghost, 1.0 - turning), (&now, turning)] {
            if alpha > 0.0 {
                self.route(picture, route, Ink::Learner(scene.moment.agent), alpha);
            }
        }
        if has_ghost && turning > 0.5 { Drawn::RouteAndGhost } else { Drawn::Route }
    }
}

impl Tiles<'_> {
    /// Where a policy's walkers really go. A stream is as wide as its share, and red into a pit.
    pub fn streams(&self, picture: &mut Picture, truth: &Environment, policy: &Policy, ink: Ink) {
        let layers = &self.world.layers;
        if self.cell < LEAST_FOR_STREAMS {
            for (node, share) in
                truth.reach(policy).into_iter().enumerate().filter(|(_, share)| *share > 0.003)
            {
                self.tile(picture, node, ink.fill(0.7 * share.sqrt() as f32));
            }
            return;
        }
        let occupancy = truth.occupancy(policy);
        // The widths that enter each tile from the left and from below.
        let mut entering = vec![[0.0; 2]; layers.node_count()];
        for node in 0..layers.node_count() {
            let (mut leaving, mut pens) = ([0.0; 2], [ink.fill(0.6); 2]);
            let is_acting = layers.acting_nodes().contains(&node);
            for edge in if is_acting { layers.edges(policy.pair(node)) } else { 0..0 } {
                let (next, width) =
                    (layers.next(edge), FULL_STREAM * self.cell * occupancy[edge] as f32);
                let way = usize::from(self.world.cell(next).0 == self.world.cell(node).0);
                (leaving[way], entering[next][way]) = (width, width);
                if self.world.is_pit(next) {
                    pens[way] = Ink::Danger.fill(0.9);
                }
            }
            let crossing = Crossing {
                centre: self.centre(node),
                half: self.cell / 2.0,
                entering: entering[node],
                leaving,
            };
            match () {
                _ if node == 0 => crossing.spokes(picture, leaving, 1.0, pens),
                _ if !is_acting => crossing.spokes(picture, entering[node], -1.0, pens),
                _ if self.world.is_pit(node) => {
                    crossing.spokes(picture, entering[node], -1.0, [Ink::Danger.fill(0.9); 2]);
                    crossing.spokes(picture, leaving, 1.0, pens);
                }
                _ => crossing.bands(picture, ink.fill(0.6), pens),
            }
        }
    }
}

pub fn ghost_pen() -> Pen {
    Ink::Muted.line(2.5).faded(0.7)
}

/// The streams through one tile. Each pair of widths is of those going right, and going up.
struct Crossing {
    centre: Point,
    half: f32,
    entering: [f32; 2],
    leaving: [f32; 2],
}

impl Crossing {
    /// A point on a stream's exit (1) or entry (−1) side, `offset` down or right of its middle.
    fn port(&self, way: usize, side: f32, offset: f32) -> Point {
        match way {
            0 => self.centre.moved(side * self.half, offset),
            _ => self.centre.moved(offset, -side * self.half),
        }
    }

    /// Straight streams between the middle and two sides.
    fn spokes(&self, picture: &mut Picture, widths: [f32; 2], side: f32, pens: [Pen; 2]) {
        for way in (0..2).filter(|&way| widths[way] >= THINNEST) {
            let [a, b] = [-0.5, 0.5].map(|share| share * widths[way]);
            picture.path(
                [
                    self.port(way, 0.0, a),
                    self.port(way, side, a),
                    self.port(way, side, b),
                    self.port(way, 0.0, b),
                ],
                pens[way],
            );
        }
    }

    /// Joins entering to leaving streams, pairing them from the upper left so that no bands cross.
    fn bands(&self, picture: &mut Picture, pen: Pen, pens: [Pen; 2]) {
        let (mut waiting, mut room) = (self.entering, self.leaving);
        for (from, to) in [(0, 1), (0, 0), (1, 1), (1, 0)] {
            let width = waiting[from].min(room[to]);
            let edge = |offset: f32| {
                let start =
                    self.port(from, -1.0, self.entering[from] / 2.0 - waiting[from] + offset);
                let end = self.port(to, 1.0, self.leaving[to] / 2.0 - room[to] + offset);
                curve(start, end, [from, to])
            };
            let sides = [0.0, width].map(edge);
            // A band that leads into a pit turns red half way.
            let parts =
                if pens[to] == pen { &[(0..7, pen)][..] } else { &[(0..4, pen), (3..7, pens[to])] };
            for (part, pen) in parts.iter().filter(|_| width >= THINNEST) {
                let outline =
                    sides[0][part.clone()].iter().chain(sides[1][part.clone()].iter().rev());
                picture.path(Vec::from_iter(outline.copied()), *pen);
            }
            (waiting[from], room[to]) = (waiting[from] - width, room[to] - width);
        }
    }
}

/// A smooth line that sets off going one way, right (0) or up (1), and ends going another.
fn curve(start: Point, end: Point, ways: [usize; 2]) -> [Point; 7] {
    match ways {
        [0, 1] => start.bend(point(end.x, start.y), end),
        [1, 0] => start.bend(point(start.x, end.y), end),
        [way, _] => std::array::from_fn(|step| {
            let share = step as f32 / 6.0;
            let (steady, eased) = (start.towards(end, share), start.towards(end, eased(share)));
            if way == 0 { point(steady.x, eased.y) } else { point(eased.x, steady.y) }
        }),
    }
}

/// Smoothstep easing, from 0 to 1.
pub fn eased(share: f32) -> f32 {
    share * share * (3.0 - 2.0 * share)
}
