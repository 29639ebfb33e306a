//! What stands around a figure's pictures. The build hands it to the page's script, which lays a
//! figure out before any wasm has arrived.

use super::Drawn;
use serde::{Deserialize, Serialize};

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Chapter {
    /// Its anchor in the article.
    pub name: &'static str,
    pub title: &'static str,
    pub parts: &'static [Part],
    pub controls: &'static [Control],
    pub has_formula: bool,
    #[serde(skip)]
    pub open: fn() -> Box<dyn Drawn>,
}

/// One picture.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Part {
    /// It may be empty.
    pub heading: &'static str,
    /// For those who cannot see it.
    pub label: &'static str,
    /// In CSS pixels. `figure.css` adds to it where there is room.
    pub height: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub touch: Option<Touch>,
    /// Those that it takes. The rest still scroll the page.
    pub keys: &'static [Key],
    pub controls: &'static [Control],
}

impl Part {
    pub const fn new(height: u32, heading: &'static str) -> Self {
        Self { heading, label: "", height, touch: None, keys: &[], controls: &[] }
    }

    pub const fn showing(self, label: &'static str) -> Self {
        Self { label, ..self }
    }

    pub const fn taking(self, touch: Touch, keys: &'static [Key]) -> Self {
        Self { touch: Some(touch), keys, ..self }
    }

    pub const fn with(self, controls: &'static [Control]) -> Self {
        Self { controls, ..self }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Touch {
    Tap,
    Drag,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
    /// A bet on a theory.
    Bet(usize),
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Control {
    Slider {
        dial: &'static str,
        label: &'static str,
        unit: &'static str,
        is_log: bool,
    },
    /// One of some options, whose place is the dial's value.
    Choice {
        dial: &'static str,
        label: &'static str,
        options: &'static [&'static str],
    },
    /// Any of some options, a bit of the dial for each.
    Switches {
        dial: &'static str,
        label: &'static str,
        options: &'static [&'static str],
    },
    /// Runs a dial from its least to its most, with a pause at each.
    Sweep {
        dial: &'static str,
        label: &'static str,
    },
    /// Draws a dial afresh, as is also done for each reader.
    Reseed {
        dial: &'static str,
        label: &'static str,
    },
    Button {
        key: Key,
        label: &'static str,
    },
    /// A button for each theory.
    Bets {
        label: &'static str,
        options: &'static [&'static str],
    },
}
