//! The article's figures, a folder each. `mod.rs` has a figure's state and words, and `picture.rs`
//! draws it. `chapters.json` lists its parts and controls, which the page lays out before any wasm
//! has arrived.

mod algorithm;
mod dial;
mod example;
mod game;
mod hospital;
mod payoff;
mod pieces;
mod plans;
mod promise;
mod race;
mod ruling_out;
mod stall;
mod study;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod tries;

pub use dial::{Dial, DialError};

use crate::explain::{Pseudocode, Sentence, TextTable};
use crate::learners::AgentKind::{self, RpoAas, SafePooled, SafePs};
use crate::scenario::{EXAMPLES, PRESETS, Preset};
use crate::views::{Picture, Point, Size};
use crate::words::Words;
use example::example;
use protomdp_tables::clipped;
use protomdp_text::words::linked;

#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error("There is no such figure.")]
    Unknown,
    #[error("This figure takes no preset.")]
    NoPresets,
    #[error("This figure’s preset must be {}, not “{}”.", linked(.taken, "or"), clipped(.given))]
    WrongPreset { given: String, taken: Vec<String> },
}

/// Opens the figure of the chapter with this anchor, in the given preset or its default one.
pub fn open(name: &str, preset: Option<&str>) -> Result<Box<dyn Drawn>, OpenError> {
    let among = |taken: &[Preset]| {
        let find = |given: &str| {
            taken.iter().copied().find(|own| own.name == given).ok_or_else(|| {
                let taken = taken.iter().map(|own| own.name.into()).collect();
                OpenError::WrongPreset { given: given.into(), taken }
            })
        };
        preset.map(find).transpose()
    };
    let chosen = || among(&EXAMPLES).map(|own| own.map_or_else(example, Preset::scenario));
    Ok(match name {
        "try-it-yourself" => Box::new(game::Game::new(chosen()?, 1)),
        "no-plan-is-best" => Box::new(plans::Plans::open(&chosen()?)),
        "the-promise" => Box::new(promise::Promise::open(&chosen()?)),
        "ruling-out" => Box::new(ruling_out::RulingOut::open(chosen()?)),
        "the-algorithm" => Box::new(algorithm::Algorithm::open(&chosen()?)),
        "the-race" => Box::new(race::Race::open(chosen()?, &AgentKind::PAPER)),
        "when-caution-pays" => Box::new(payoff::Payoff::open(among(&PRESETS)?)),
        "doing-better" => Box::new(race::Race::open(chosen()?, &[RpoAas, SafePs, SafePooled])),
        _ if preset.is_some() => return Err(OpenError::NoPresets),
        "where-caution-stalls" => Box::new(stall::Stall::open()),
        "the-study" => Box::new(study::Overview::open()),
        "the-hospital" => Box::new(hospital::Hospital::open()),
        _ => return Err(OpenError::Unknown),
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Key {
    Up,
    Right,
    Down,
    Left,
    Enter,
    /// Sent by the page a moment after an animation ends.
    Rest,
    /// A bet on the theory with this index.
    Bet(usize),
}

pub trait Figure {
    /// Its dials, in the order in which a link sets them.
    fn dials(&mut self) -> Vec<&mut Dial>;

    /// Updates the figure after the named dial has changed.
    fn turned(&mut self, _name: &str) {}

    /// What the reader has done that no dial holds, a letter for each key.
    fn played(&self) -> &str {
        ""
    }

    /// Replays the keys recorded by [`played`](Self::played), on a fresh figure.
    fn replay(&mut self, _played: &str) -> Result<(), DialError> {
        Err(DialError::Unknown("played".into()))
    }

    /// Answers a button or a key.
    fn press(&mut self, _key: Key) {}

    /// Whether a key would do anything now.
    fn takes(&self, _key: Key) -> bool {
        true
    }

    /// Does a few milliseconds of what is left to compute. Returns whether there was any.
    fn work(&mut self) -> bool {
        false
    }

    /// What the picture shows now.
    fn sentence(&self, words: Words) -> Sentence;

    /// What a second picture shows, where the sentence is about the first.
    fn aside(&self, _words: Words) -> String {
        String::new()
    }

    /// The picture as text.
    fn table(&self, words: Words) -> TextTable;

    /// The algorithm, if it steps through one.
    fn code(&self, _words: Words) -> Option<Pseudocode> {
        None
    }

    /// Its arithmetic, in symbols and then in live numbers, in the notation of `Block::Formula`.
    fn formula(&self, _words: Words) -> String {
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
    fn draw(&self, picture: &mut Picture, part: usize, seconds: f32, words: Words);

    /// The length in seconds of the last change's animation.
    fn motion(&self) -> f32 {
        0.0
    }

    /// Answers a click or a tap on a part of some size.
    fn touch(&mut self, _part: usize, _size: Size, _at: Point, _words: Words) {}

    /// The exact values at a point of a part, where the picture does not print them.
    fn values(&self, _part: usize, _size: Size, _at: Point, _words: Words) -> Option<TextTable> {
        None
    }
}
