use super::canvas::pack;
use super::words::Phrasebook;
use super::{budget, error, from_js, to_js};
use crate::article::{self, Dial, Drawn, Key};
use crate::explain::{Pseudocode, Sentence, TextTable};
use crate::views::{Picture, Size, framed, point};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What a figure says, beside its pictures.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct FigureText {
    dials: Vec<Dial>,
    played: String,
    sentence: Sentence,
    aside: String,
    formula: String,
    code: Option<Pseudocode>,
    table: TextTable,
    /// The length in seconds of the last change's animation.
    motion: f64,
}

/// One of the article's figures.
#[wasm_bindgen]
pub struct Figure {
    figure: Box<dyn Drawn>,
    phrasebook: Phrasebook,
}

#[wasm_bindgen]
impl Figure {
    /// Opens the figure of the chapter with this anchor, in the given preset or its default one.
    #[wasm_bindgen(constructor)]
    pub fn new(
        name: &str,
        preset: Option<String>,
        phrasebook: &Phrasebook,
    ) -> Result<Self, JsError> {
        let figure = article::open(name, preset.as_deref()).map_err(error)?;
        Ok(Self { figure, phrasebook: phrasebook.clone() })
    }

    /// Changes the words of all that it says and draws from now on.
    pub fn reword(&mut self, phrasebook: &Phrasebook) {
        self.phrasebook = phrasebook.clone();
    }

    /// Sets a dial.
    pub fn turn(&mut self, name: &str, value: f64) -> Result<(), JsError> {
        self.figure.turn(name, value).map_err(error)
    }

    /// Replays the recorded keys of a game.
    pub fn replay(&mut self, played: &str) -> Result<(), JsError> {
        self.figure.replay(played).map_err(error)
    }

    /// Answers a button or a key.
    pub fn press(&mut self, key: Ts<Key>) -> Result<(), JsError> {
        from_js(key).map(|key| self.figure.press(key))
    }

    /// Whether a button or a key would do anything now.
    pub fn takes(&self, key: Ts<Key>) -> Result<bool, JsError> {
        from_js(key).map(|key| self.figure.takes(key))
    }

    /// Computes for about this long. Returns whether there may be more to do.
    pub fn work(&mut self, milliseconds: f64) -> bool {
        let mut has_time = budget(milliseconds);
        while self.figure.work() {
            if !has_time() {
                return true;
            }
        }
        false
    }

    /// Its words and dials.
    pub fn text(&mut self) -> Ts<FigureText> {
        let words = self.phrasebook.words();
        to_js(&FigureText {
            dials: self.figure.dials().into_iter().map(|dial| *dial).collect(),
            played: self.figure.played().into(),
            sentence: self.figure.sentence(words),
            aside: self.figure.aside(words),
            formula: self.figure.formula(words),
            code: self.figure.code(words),
            table: self.figure.table(words),
            motion: self.figure.motion().into(),
        })
    }

    /// One of its pictures, some seconds after the last change.
    pub fn picture(&self, part: usize, width: f32, height: f32, seconds: f32) -> Vec<u8> {
        let mut picture = Picture::new(Size::new(width, height));
        self.figure.draw(&mut picture, part, seconds, self.phrasebook.words());
        pack(&picture)
    }

    /// One of its pictures at rest, under its heading, for a file.
    pub fn file(&self, part: usize, width: f32, height: f32, heading: &str) -> Vec<u8> {
        let mut picture = Picture::new(Size::new(width, height));
        self.figure.draw(&mut picture, part, f32::INFINITY, self.phrasebook.words());
        pack(&framed(heading, picture))
    }

    /// Answers a click or a tap on a picture.
    pub fn touch(&mut self, part: usize, width: f32, height: f32, x: f32, y: f32) {
        self.figure.touch(part, Size::new(width, height), point(x, y), self.phrasebook.words());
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
        self.figure
            .values(part, Size::new(width, height), point(x, y), self.phrasebook.words())
            .map(|table| to_js(&table))
    }
}
