//! The article's figures, a folder each. `mod.rs` has a figure's state and words, and `picture.rs`
//! draws it. `chapters.json` has its headings and controls, which the page lays out before any wasm
//! has arrived.

mod dial;
mod example;
mod game;
mod pieces;
mod plans;
mod promise;
mod race;
mod ruling_out;
mod stall;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod tries;

pub use dial::{Dial, DialError};

use crate::agents::AgentKind::{self, RpoAas, SafePooled, SafePs};
use crate::explain::Table;
use crate::views::{Picture, Point, Size};

/// The figure of the chapter with this anchor.
pub fn open(name: &str) -> Option<Box<dyn Drawn>> {
    Some(match name {
        "try-it-yourself" => Box::new(game::Game::new(1)),
        "no-plan-is-best" => Box::new(plans::Plans::open()),
        "the-promise" => Box::new(promise::Promise::open()),
        "ruling-out" => Box::new(ruling_out::RulingOut::open()),
        "the-race" => Box::new(race::Race::open(&AgentKind::PAPER)),
        "where-caution-stalls" => Box::new(stall::Stall::open()),
        "doing-better" => Box::new(race::Race::open(&[RpoAas, SafePs, SafePooled])),
        _ => return None,
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Key {
    Up,
    Right,
    Down,
    Left,
    Enter,
    /// A motion has ended, and has been seen.
    Rest,
    /// On a theory.
    Bet(usize),
}

pub trait Figure {
    /// Its dials, in the order in which a link sets them.
    fn dials(&mut self) -> Vec<&mut Dial>;

    /// Catches up with the dial of this name.
    fn turned(&mut self, name: &str);

    /// Answers a button or a key.
    fn press(&mut self, _key: Key) {}

    /// Does a few milliseconds of what is left to compute. Returns whether there was any.
    fn work(&mut self) -> bool {
        false
    }

    /// What the picture shows now. The first sentence is the headline.
    fn sentence(&self) -> String;

    /// The picture as text.
    fn table(&self) -> Table;

    /// Its arithmetic in live numbers, in the notation of `Block::Formula`.
    fn formula(&self) -> String {
        String::new()
    }

    /// Sets a dial, or says why not.
    fn turn(&mut self, name: &str, value: f64) -> Result<(), DialError> {
        dial::set(self.dials(), name, value).map(|()| self.turned(name))
    }
}

/// A figure's pictures, one for each of its chapter's parts.
pub trait Drawn: Figure {
    /// Draws one part on an empty picture, some seconds after the last change.
    fn draw(&self, picture: &mut Picture, part: usize, seconds: f32);

    /// The seconds that the last change takes to show.
    fn motion(&self) -> f32 {
        0.0
    }

    /// Answers a click or a tap on a part of some size.
    fn touch(&mut self, _part: usize, _size: Size, _at: Point) {}

    /// The exact values at a horizontal position, where the picture does not print them.
    fn values(&self, _size: Size, _x: f32) -> Option<Table> {
        None
    }
}
