//! The walk on a map: its track, its slips, bumps and falls, and the walker.

use super::View;
use super::plan::turn_of;
use crate::lab::Moment;
use crate::views::routes::eased;
use crate::views::tiles::Step;
use crate::views::{Ink, Point, point};
use protomdp_core::map::{Landing, Map, Terrain, ways};
use protomdp_core::mdp::{Purpose, Stream};

/// How far a walker goes towards a wall before it bounces back, as a share of a tile.
const BUMP: f32 = 0.3;

/// One move, as a picture needs it.
pub struct Leg {
    from: usize,
    aim: usize,
    /// The direction that it went in.
    went: usize,
    landing: Landing,
}

/// The moves of a walk so far, up to its end.
///
/// A run records only the tile that each move led to, and two directions can lead to the same one:
/// beside the start, a bump and a fall off a cliff do. Which it was is then drawn here, by the true
/// chances, from a stream that a map does not otherwise use.
pub fn legs(map: &Map, moment: &Moment) -> Vec<Leg> {
    let (instance, layers) = (moment.instance, map.layers());
    let seed = instance.seed.wrapping_add(u64::from(moment.episode) << 32);
    let mut dice = Stream::new(seed, instance.run, Purpose::Prototypes);
    let moves = moment.moves().iter().take_while(|step| map.aim(step.pair()).is_some());
    let legs = moves.zip(&instance.true_success).map(|(step, &[success, _])| {
        let (from, aim) = (layers.state(layers.node(step.pair())), layers.action(step.pair()));
        let arrives = |&(direction, chance): &(usize, f64)| {
            chance > 0.0
                && map.terrain.landing(from, direction).state
                    == layers.state(layers.next(step.edge()))
        };
        let mut left = dice.uniform() * instance.truth().probability(step.edge());
        let mut went = aim;
        for (direction, chance) in ways(aim, success).into_iter().filter(arrives) {
            if left >= 0.0 {
                (went, left) = (direction, left - chance);
            }
        }
        Leg { from, aim, went, landing: map.terrain.landing(from, went) }
    });
    legs.collect()
}

/// What the completed moves of a walk have paid.
pub fn total(map: &Map, moment: &Moment, legs: &[Leg]) -> f64 {
    let made = legs.iter().enumerate().take(moment.reached().count());
    made.map(|(layer, leg)| map.layers().weight(layer) * map.reward(leg.landing.entered)).sum()
}

fn heading(direction: usize) -> Point {
    let (down, right) = Terrain::DIRECTIONS[direction];
    point(right as f32, down as f32)
}

impl View<'_> {
    /// Each leg as far as it has been made.
    pub(super) fn steps(&self, legs: &[Leg]) -> Vec<Step> {
        let (moment, tiles) = (&self.scene.moment, self.tiles);
        let steps = legs.iter().enumerate().map(|(layer, leg)| {
            let share = if layer + 1 == moment.moves().len() { eased(moment.stride) } else { 1.0 };
            let ends = [leg.from, leg.landing.entered];
            let mut step = tiles.stride(ends, heading(leg.aim), share, leg.went != leg.aim);
            if leg.landing.entered == leg.from {
                let (way, out) =
                    (heading(leg.went), BUMP * tiles.cell * (1.0 - (2.0 * step.made - 1.0).abs()));
                step.walker = step.walker.moved(way.x * out, way.y * out);
            } else if step.made >= 0.999 {
                step.walker = tiles.centre(leg.landing.state);
            }
            step
        });
        steps.collect()
    }

    /// Draws the track, which a fall off a cliff breaks.
    pub(super) fn track(&mut self, legs: &[Leg], steps: &[Step]) {
        let start = self.tiles.centre(self.map.terrain.start);
        let mut points = vec![start];
        for (leg, step) in legs.iter().zip(steps) {
            points.extend(Some(step.trail).filter(|end| Some(end) != points.last()));
            if leg.landing.state != leg.landing.entered && step.made >= 0.999 {
                self.tiles.track(
                    &mut self.picture,
                    std::mem::replace(&mut points, vec![start]),
                    Ink::Muted,
                );
                self.tiles.tile(&mut self.picture, leg.landing.entered, Ink::Danger.fill(0.7));
            }
        }
        self.tiles.track(&mut self.picture, points, Ink::Muted);
    }

    /// The tile that the walker stands on, unless it is between two.
    pub(super) fn tile_under(&self, walker: Point) -> Option<usize> {
        self.tiles
            .all()
            .find(|&state| self.tiles.centre(state).distance(walker) < 0.3 * self.tiles.cell)
    }

    /// Draws the walker. It shrinks in a hole or on a goal, and with `shows_aim` an arrow leaves it.
    pub(super) fn walker(
        &mut self,
        at: Point,
        under: Option<usize>,
        step: Option<&Step>,
        shows_aim: bool,
    ) {
        let tiles = self.tiles;
        let aim = under.and_then(|state| self.aim_at(self.nodes[state]?)).filter(|_| shows_aim);
        if let Some(aim) = aim {
            let tail = (0.21 * tiles.cell).max((0.4 * tiles.cell).min(9.0));
            let head = (0.16 * tiles.cell).max(8.0);
            let angle = turn_of(aim) * std::f32::consts::FRAC_PI_2;
            self.picture.ray(at, angle, tail..tail + 4.0 + 1.3 * head, head, self.ink.fill(1.0));
        }
        let gaze = step.map(|step| step.gaze).or(aim.map(heading)).unwrap_or_default();
        match under {
            Some(state) if self.map.is_hole(state) => {
                tiles.walker(&mut self.picture, at, point(0.0, -1.0), self.ink, 0.7);
            }
            // Beside the goal's amount, and not on it.
            Some(state)
                if self.map.is_goal(state)
                    && tiles.is_roomy()
                    && step.is_some_and(|it| it.made >= 0.999) =>
            {
                tiles.walker(
                    &mut self.picture,
                    tiles.within(state, 0.2, 0.78),
                    gaze,
                    self.ink,
                    0.7,
                );
            }
            _ => tiles.walker(&mut self.picture, at, gaze, self.ink, 1.0),
        }
    }
}
