use super::canvas::pack;
use super::{budget, error, from_js, to_js};
use crate::article::{self, Dial, Drawn, Key};
use crate::explain::{Pseudocode, TextTable};
use crate::views::{Picture, Size, point};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What a figure says, beside its pictures.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct FigureText {
    dials: Vec<Dial>,
    played: String,
    sentence: String,
    aside: String,
    formula: String,
    code: Option<Pseudocode>,
    table: TextTable,
    /// The length in seconds of the last change's animation.
    motion: f64,
}

/// One of the article's figures.
#[wasm_bindgen]
pub struct Figure(Box<dyn Drawn>);

#[wasm_bindgen]
impl Figure {
    /// Opens the figure of the chapter with this anchor, in the given preset or its default one.
    #[wasm_bindgen(constructor)]
    pub fn new(name: &str, preset: Option<String>) -> Result<Self, JsError> {
        article::open(name, preset.as_deref()).map(Self).map_err(error)
    }

    /// Sets a dial.
    pub fn turn(&mut self, name: &str, value: f64) -> Result<(), JsError> {
        self.0.turn(name, value).map_err(error)
    }

    /// Replays the recorded keys of a game.
    pub fn replay(&mut self, played: &str) -> Result<(), JsError> {
        self.0.replay(played).map_err(error)
    }

    /// Answers a button or a key.
    pub fn press(&mut self, key: Ts<Key>) -> Result<(), JsError> {
        from_js(key).map(|key| self.0.press(key))
    }

    /// Whether a button or a key would do anything now.
    pub fn takes(&self, key: Ts<Key>) -> Result<bool, JsError> {
        from_js(key).map(|key| self.0.takes(key))
    }

    /// Computes for about this long. Returns whether there may be more to do.
    pub fn work(&mut self, milliseconds: f64) -> bool {
        let mut has_time = budget(milliseconds);
        while self.0.work() {
            if !has_time() {
                return true;
            }
        }
        false
    }

    /// Its words and dials.
    pub fn text(&mut self) -> Ts<FigureText> {
        to_js(&FigureText {
            dials: self.0.dials().into_iter().map(|dial| *dial).collect(),
            played: self.0.played().into(),
            sentence: self.0.sentence(),
            aside: self.0.aside(),
            formula: self.0.formula(),
            code: self.0.code(),
            table: self.0.table(),
            motion: self.0.motion().into(),
        })
    }

    /// One of its pictures, some seconds after the last change.
    pub fn picture(&self, part: usize, width: f32, height: f32, seconds: f32) -> Vec<u8> {
        let mut picture = Picture::new(Size::new(width, height));
        self.0.draw(&mut picture, part, seconds);
        pack(&picture)
    }

    /// Answers a click or a tap on a picture.
    pub fn touch(&mut self, part: usize, width: f32, height: f32, x: f32, y: f32) {
        self.0.touch(part, Size::new(width, height), point(x, y));
    }

    /// The exact values under a pointer, where the picture does not print them.
    pub fn values(
        &self,
        part: usize,
        width: f32,
        height: f32,
        x: f32,
        y: f32,
    ) -> Option<Ts<TextTable>> {
        self.0.values(part, Size::new(width, height), point(x, y)).map(|table| to_js(&table))
    }
}
