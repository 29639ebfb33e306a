use super::canvas::pack;
use super::{budget, error, from_js, to_js};
use crate::article::{self, Dial, Drawn, Key};
use crate::explain::Table;
use crate::views::{Picture, Size, point};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What a figure says, beside its pictures.
#[derive(Serialize, Tsify)]
pub struct FigureText {
    dials: Vec<Dial>,
    sentence: String,
    formula: String,
    table: Table,
    /// How long its last change takes to show, in seconds.
    motion: f64,
}

/// One of the article's figures.
#[wasm_bindgen]
pub struct Figure(Box<dyn Drawn>);

#[wasm_bindgen]
impl Figure {
    /// The figure of the chapter with this anchor.
    #[wasm_bindgen(constructor)]
    pub fn new(name: &str) -> Result<Self, JsError> {
        article::open(name).map(Self).ok_or_else(|| error("there is no such figure"))
    }

    /// Sets a dial.
    pub fn turn(&mut self, name: &str, value: f64) -> Result<(), JsError> {
        self.0.turn(name, value).map_err(error)
    }

    /// Answers a button or a key.
    pub fn press(&mut self, key: Ts<Key>) -> Result<(), JsError> {
        from_js(key).map(|key| self.0.press(key))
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
            sentence: self.0.sentence(),
            formula: self.0.formula(),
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
    pub fn values(&self, width: f32, height: f32, x: f32) -> Option<Ts<Table>> {
        self.0.values(Size::new(width, height), x).map(|table| to_js(&table))
    }
}
