//! The article's figures, drawn from the same pieces as the first screen.

mod evidence;
mod game;
mod plans;
mod promise;
mod race;
mod ruling_out;
mod stall;

use super::chart::{Chart, Frame};
use super::picture::{Ink, Picture, Point, TEXT};
use super::tiles::Tiles;
use crate::article::{Figure, Game, Plans, Promise, Race, RulingOut, Stall, grid};
use crate::explain::Table;
use crate::mdp::Policy;
use crate::scenario::Instance;

/// A figure with pictures, which are numbered from 0 in reading order.
pub trait Drawn: Figure {
    /// Draws one part on an empty picture, some seconds after the last change.
    fn draw(&self, picture: &mut Picture, part: usize, seconds: f32);

    /// The seconds that the last change takes to show.
    fn motion(&self) -> f32 {
        0.0
    }

    /// Answers a click or a tap on a part of some size.
    fn touch(&mut self, _part: usize, _size: [f32; 2], _at: Point) {}

    /// The exact values at a horizontal position, where the picture does not print them.
    fn values(&self, _size: [f32; 2], _x: f32) -> Option<Table> {
        None
    }
}

impl dyn Drawn {
    /// One part, some seconds after the last change.
    pub fn picture(&self, part: usize, size: [f32; 2], seconds: f32) -> Picture {
        let mut picture = Picture::new(size);
        self.draw(&mut picture, part, seconds);
        picture
    }
}

/// The figure of the chapter with this anchor.
pub fn open(name: &str) -> Option<Box<dyn Drawn>> {
    Some(match name {
        "try-it-yourself" => Box::new(Game::new(1)),
        "no-plan-is-best" => Box::new(Plans::open()),
        "the-promise" => Box::new(Promise::open()),
        "ruling-out" => Box::new(RulingOut::open()),
        "the-race" => Box::new(Race::of_the_paper()),
        "where-caution-stalls" => Box::new(Stall::open()),
        "doing-better" => Box::new(Race::of_the_safe()),
        _ => return None,
    })
}

/// The colour of plans and bands, which is the cautious learner's.
fn blue() -> Ink {
    Ink::of(crate::agents::AgentKind::RpoAas)
}

/// The most that a plan is worth in any of the figures.
const FULL: f64 = 7.8;

/// A chart of what plans are worth over one run's walks, under some words of the figure's own.
fn worth_chart(instance: &Instance, size: [f32; 2], headroom: f32) -> Chart {
    let (last, range) = (instance.settings.episodes, (0.0, FULL));
    Chart::new(&Frame { size, headroom, unit: "walk", last, log: true, range, ..Frame::default() })
}

/// A grid that fills a picture, with room for its walls.
fn tiles(instance: &Instance, [width, height]: [f32; 2]) -> Tiles<'_> {
    Tiles::new(grid(instance), [4.0, 5.0], [width - 4.0, height])
}

/// The tile under a point, unless it is the finish.
fn tile_at(instance: &Instance, size: [f32; 2], at: Point) -> Option<usize> {
    let tiles = tiles(instance, size);
    let is_under =
        |node, axis: usize| (tiles.centre(node)[axis] - at[axis]).abs() <= tiles.cell / 2.0;
    instance.layers().acting_nodes().find(|&node| is_under(node, 0) && is_under(node, 1))
}

/// Draws the tiles, their coins, and the names of the two ends.
fn draw_grid<'a>(picture: &mut Picture, instance: &'a Instance, names_start: bool) -> Tiles<'a> {
    let (tiles, finish) = (tiles(instance, picture.size), instance.layers().node_count() - 1);
    tiles.ground(picture);
    tiles.walls(picture);
    (0..finish).for_each(|node| tiles.corner_coin(picture, node));
    let font = Ink::MUTED.font(TEXT).centred();
    picture.text(tiles.within(finish, 0.5, 0.84), "finish", font);
    if names_start {
        picture.text(tiles.within(0, 0.5, 0.84), "start", font);
    }
    tiles
}

/// Draws a plan's arrows on the tiles where it has a choice.
fn draw_arrows(picture: &mut Picture, tiles: &Tiles, instance: &Instance, policy: &Policy) {
    for node in instance.layers().acting_nodes() {
        let pair = policy.pair(node);
        if !instance.layers().is_forced(pair) {
            tiles.arrow(picture, node, tiles.turn_of(pair), blue().fill(1.0));
        }
    }
}
