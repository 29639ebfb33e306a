//! The board's matrix of prototypes by layers: its layout, row labels and column headings.

use super::marks::{Column, is_narrow, strips};
use crate::explain::Scene;
use crate::views::layout::{Legend, label_stride};
use crate::views::{Ink, Overlay, Picture, Rect, Size, TEXT, Target, point, rect, text_width};
use crate::words::Message;

/// The height of a line of headings.
const LINE: f32 = 18.0;
/// The most room that a row takes, and the least in which it can be named.
const TALLEST: f32 = 46.0;
const NAMED: f32 = 15.0;
/// The width of a column of chances.
const CHANCE: f32 = 46.0;
/// The least width of a move's column. If they would be narrower, only every nth is drawn.
const FINEST: f32 = 2.5;
/// A late move's column is no longer faded once its test has this many tries.
const TRIES_TO_UNFADE: u32 = 30;

/// How much is written above the columns.
#[derive(Clone, Copy, PartialEq)]
pub enum Heads {
    /// A caption, and under it the columns' names.
    Full,
    /// Only the columns' names.
    Brief,
}

pub struct Matrix<'a> {
    scene: &'a Scene<'a>,
    overlay: Overlay,
    heads: Heads,
    room: Rect,
    /// Where the cells lie, and the size of one.
    cells: Rect,
    cell: Size,
    /// Where the columns of chances start, if there are any.
    chances: Option<f32>,
    /// The moves from this one on have little to test.
    idle: usize,
}

impl<'a> Matrix<'a> {
    /// Lays the matrix out at the top of `room`.
    pub fn new(scene: &'a Scene<'a>, overlay: Overlay, room: Rect, heads: Heads) -> Self {
        let (world, depth) = (scene.moment.world(), scene.moment.layers().depth());
        let (count, top) = (
            world.prototype_count(),
            room.top + if heads == Heads::Full { 2.0 * LINE + 2.0 } else { LINE },
        );
        let height = ((room.bottom - top) / count as f32).clamp(0.01, TALLEST);
        let width =
            |k| text_width(&world.prototype_id(k, scene.words), Ink::Text.font(TEXT).bold());
        let names = room.left
            + 10.0
            + (0..count).rev().take(40).map(width).fold(0.0, f32::max).min(0.28 * room.width());
        let chances_width = CHANCE * world.chance_names().len() as f32;
        let chances =
            (chances_width > 0.0 && height >= NAMED && room.width() >= 230.0).then_some(names);
        let left = chances.map_or(names.max(room.left + 54.0), |left| left + chances_width + 2.0);
        let cell = Size::new(((room.right - 2.0 - left) / depth as f32).min(64.0), height);
        let cells = rect(left, top, left + cell.width * depth as f32, top + height * count as f32);
        Self { scene, overlay, heads, room, cells, cell, chances, idle: first_idle(scene) }
    }

    pub fn bottom(&self) -> f32 {
        self.cells.bottom
    }

    fn row(&self, k: usize) -> Rect {
        let top = self.cells.top + k as f32 * self.cell.height;
        rect(self.room.left, top, self.cells.right + 2.0, top + self.cell.height)
    }

    /// A move's column, with its number.
    fn column(&self, layer: usize) -> Rect {
        let left = self.cells.left + layer as f32 * self.cell.width;
        rect(left, self.cells.top - LINE, left + self.cell.width, self.cells.bottom)
    }

    /// The left edge and the name of each column of chances.
    fn chance_columns(&self) -> impl Iterator<Item = (f32, Message)> {
        let names = self.scene.moment.world().chance_names().iter().copied();
        std::iter::successors(self.chances, |left| Some(left + CHANCE)).zip(names)
    }

    fn truth(&self) -> Option<&'a [usize]> {
        self.scene
            .moment
            .instance
            .true_prototypes()
            .filter(|_| self.overlay.reveals(&self.scene.moment))
    }

    pub fn draw(&self, picture: &mut Picture) {
        let (scene, depth) = (self.scene, self.scene.moment.layers().depth());
        self.name_rows(picture);
        self.name_columns(picture);
        let has_strips = is_narrow(self.cell) && self.cell.height >= NAMED;
        let skip = if has_strips { 1 } else { (FINEST / self.cell.width).ceil().max(1.0) as usize };
        let mut columns = Vec::new();
        for layer in 0..depth {
            let place = self.column(layer);
            picture.spot(place, Target::Layer(layer));
            let is_lit = [self.overlay.lit(scene), scene.open_layer()].contains(&Some(layer));
            if is_lit && self.heads == Heads::Full {
                picture.rounded(place, 6.0, Ink::Learner(scene.moment.agent).fill(0.13));
            }
            if layer % skip == 0 {
                let (corner, cell) = (
                    point(place.left, self.cells.top),
                    Size::new(self.cell.width * skip.min(depth - layer) as f32, self.cell.height),
                );
                let truth = self.truth().map(|all| all[layer]);
                columns.push(Column {
                    scene,
                    layer,
                    corner,
                    cell,
                    is_idle: layer >= self.idle,
                    truth,
                });
            }
        }
        if has_strips {
            strips(picture, &columns);
        } else {
            columns.iter().for_each(|column| column.draw(picture));
        }
    }

    /// Draws each row's background, name and chances, as far as there is room.
    fn name_rows(&self, picture: &mut Picture) {
        let (moment, count) = (&self.scene.moment, self.scene.moment.world().prototype_count());
        let stride = label_stride(count, self.cells.height(), NAMED - 0.01);
        let truth = moment.instance.sole_truth().filter(|_| self.truth().is_some());
        for k in (0..count).step_by(stride) {
            let (row, name) = (self.row(k), moment.world().prototype_id(k, self.scene.words));
            let (y, names_end) =
                (row.centre().y.max(self.cells.top + 7.0), self.chances.unwrap_or(self.cells.left));
            if stride == 1 {
                let ground =
                    if truth == Some(k) { Ink::Reward.fill(0.4) } else { Ink::Rule.fill(0.35) };
                let gap = (row.height() * 0.06).round().max(0.5);
                picture.rounded(
                    Rect { top: row.top + gap, bottom: row.bottom - gap, ..row },
                    8.0,
                    ground,
                );
                picture.spot(Rect { right: self.cells.left, ..row }, Target::Theory(k));
            }
            if y + 7.0 <= self.cells.bottom + 0.5
                && (k == 0 || y >= self.cells.top + 7.0 + NAMED - 1.0)
            {
                picture.fitted(
                    point(row.left + 7.0, y + 0.5),
                    &name,
                    Ink::Text.font(TEXT).bold(),
                    names_end - row.left - 9.0,
                );
            }
            for (action, (left, _)) in self.chance_columns().enumerate() {
                let chance = self.scene.words.percent(moment.instance.success[k][action]);
                picture.text(
                    point(left + CHANCE / 2.0, y + 0.5),
                    &chance,
                    Ink::Text.font(TEXT).centred(),
                );
                picture.spot(Rect { left, right: left + CHANCE, ..row }, Target::Chance(k, action));
            }
        }
    }

    fn name_columns(&self, picture: &mut Picture) {
        let (moment, font) = (&self.scene.moment, Ink::Muted.font(TEXT).centred());
        let words = self.scene.words;
        let (depth, y) = (moment.layers().depth(), self.cells.top - LINE / 2.0);
        let room = text_width(&depth.to_string(), font) + 4.0;
        let stride = label_stride(depth, self.cells.width(), room);
        for layer in (stride - 1..depth).step_by(stride) {
            let x = self.column(layer).centre().x;
            if x + room / 2.0 <= self.room.right + 2.0 {
                picture.text(point(x, y), &self.scene.words.layer(layer).to_string(), font);
            }
        }
        match self.chances {
            Some(_) => self.chance_columns().for_each(|(left, name)| {
                picture.fitted(point(left + CHANCE / 2.0, y), &words.say(name), font, CHANCE);
            }),
            None => picture.fitted(
                point(self.room.left, y),
                &say!(words, "board-prototype"),
                Ink::Muted.font(TEXT),
                self.cells.left - self.room.left,
            ),
        }
        if self.heads == Heads::Brief {
            return;
        }
        if let Some(left) = self.chances {
            let width = CHANCE * self.chance_columns().count() as f32;
            let room = width + if self.cells.width() >= 190.0 { 40.0 } else { 20.0 };
            picture.worded(
                point(left + width / 2.0 - 6.0, y - LINE),
                &[say!(words, "board-chances"), say!(words, "board-chances-short")],
                font,
                room,
            );
        }
        let messages = moment.agent.messages().board_columns.iter().copied();
        let wordings = Vec::from_iter(
            messages.chain([message!("board-columns-short")]).map(|it| words.say(it)),
        );
        let font = Ink::Learner(moment.agent).font(TEXT).centred();
        picture.worded(point(self.cells.centre().x, y - LINE), &wordings, font, self.cells.width());
    }

    /// Adds legend entries for the truth's tint and the faded dots, where they are shown.
    pub fn fill_legend(&self, picture: &mut Picture, legend: &mut Legend) {
        let (moment, words) = (&self.scene.moment, self.scene.words);
        if self.truth().is_some()
            && let Some(at) = legend.entry(picture, &say!(words, "board-truth"), Ink::Muted)
        {
            picture.rounded(Rect::around(at, 9.0, 7.0), 4.0, Ink::Reward.fill(0.5));
        }
        if self.idle < moment.layers().depth()
            && moment.agent.uses_prototypes()
            && let Some(at) = legend.entry(picture, &say!(words, "board-faded"), Ink::Muted)
        {
            picture.circle(at, 6.0, Ink::Learner(moment.agent).fill(super::marks::IDLE));
        }
    }
}

/// The first of the trailing layers that are faded for having little to test. On a grid they lie
/// along its edge, where nothing slips, and on a map their most-tried tile ends a walk.
fn first_idle(scene: &Scene) -> usize {
    let (moment, layers) = (&scene.moment, scene.moment.layers());
    let count = moment.instance.prototypes().count();
    let has_news = |&layer: &usize| {
        let has_lost = moment.candidates().is_some_and(|left| left.of(layer).len() < count);
        let is_tested = scene.margin(layer).and(scene.tries(layer));
        !moment.world().has_little_to_test(layer, moment.counts())
            || is_tested.is_some_and(|(_, tries)| tries.tried >= TRIES_TO_UNFADE)
            || has_lost && !moment.pools()
    };
    (0..layers.depth()).rfind(has_news).map_or(0, |layer| layer + 1)
}
