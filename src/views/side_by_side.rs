//! Every learner side by side, on one clock: where its plan leads, what that is worth, and what it
//! believes.

use super::board::{Heads, Matrix};
use super::layout::Legend;
use super::{
    Font, Ink, Overlay, Picture, Point, Rect, Size, TEXT, Target, point, rect, text_width,
};
use crate::explain::{Measure, Scene, belief};
use crate::words::Digits;
use protomdp_core::mdp::greedy;

const LINE: f32 = 19.0;
/// The least height of a card that says how its learner decides.
const TALL: f32 = 200.0;
/// The least height that a card's board leaves to the rest of it.
const LEAST_REST: f32 = 220.0;

/// A card for each learner, above a legend.
pub fn side_by_side(scene: &Scene, overlay: Overlay, size: Size) -> Picture {
    let (count, mut picture) = (scene.learners().count(), Picture::new(size));
    let foot =
        if scene.moment.world().picture().has_small_legend() { Legend::LINE + 2.0 } else { 0.0 };
    let gap = if size.width >= 500.0 { Size::new(20.0, 8.0) } else { Size::new(8.0, 4.0) };
    let pitch = |columns: usize| {
        Size::new(
            (size.width + gap.width) / columns as f32,
            (size.height - foot + gap.height) / count.div_ceil(columns) as f32,
        )
    };
    // As many columns as make the worlds largest, with room for the words.
    let world = |Size { width, height }| (width - 60.0).min(1.25 * (height - 3.0 * LINE));
    let (columns, _) = greedy(1..count + 1, |columns| world(pitch(columns)).into());
    let Size { width, height } = pitch(columns);
    let card = Card::new(scene, overlay, Size::new(width - gap.width, height - gap.height));

    for (index, moment) in scene.learners().enumerate() {
        let [column, row] = [index % columns, index / columns].map(|place| place as f32);
        let corner = point((column * width).round(), (row * height).round());
        let place = Rect::between(corner, corner.moved(card.size.width, card.size.height));
        if scene.options.learner == Some(moment.agent) {
            picture.rounded(place, 8.0, Ink::Learner(moment.agent).fill(0.09));
        }
        picture.paste(Card { scene: &scene.about(moment), ..card }.draw(), corner);
        picture.spot(place, Target::Learner(moment.agent));
    }
    card.fill_legend(
        &mut picture,
        Legend::new(rect(0.0, size.height - foot + 2.0, size.width, size.height)),
    );
    picture
}

/// One learner's card. A small card omits the board, and a smaller one the method too.
#[derive(Clone, Copy)]
struct Card<'a> {
    scene: &'a Scene<'a>,
    overlay: Overlay,
    size: Size,
    /// Where its world may go.
    world: Rect,
    is_tall: bool,
    has_board: bool,
}

impl<'a> Card<'a> {
    fn new(scene: &'a Scene<'a>, overlay: Overlay, size: Size) -> Self {
        let board = LINE + (17.0 * scene.moment.world().prototype_count() as f32).min(100.0);
        let (is_tall, has_board) =
            (size.height >= TALL, size.height - board >= LEAST_REST && size.width >= 230.0);
        let (above, below) = if is_tall { (2.0 * LINE + 3.0, 28.0) } else { (LINE + 1.0, LINE) };
        let world = rect(
            0.0,
            above,
            size.width,
            size.height - below - if has_board { board } else { LINE },
        );
        Self { scene, overlay, size, world, is_tall, has_board }
    }

    fn draw(&self) -> Picture {
        let (scene, Size { width, height }, mut picture) =
            (self.scene, self.size, Picture::new(self.size));
        self.head(&mut picture);
        let bottom = scene.moment.world().picture().draw_small(&mut picture, scene, self.world);
        let (line, size) = if self.is_tall { (28.0, 20.0) } else { (LINE, TEXT) };
        self.worth(&mut picture, point(2.0, bottom + line / 2.0 + 1.0), size);
        let top = bottom + line;
        if self.has_board && scene.moment.agent.uses_prototypes() {
            let room = rect(0.0, top, width, height.min(top + 130.0));
            Matrix::new(scene, self.overlay, room, Heads::Brief).draw(&mut picture);
        } else {
            let (at, wordings) = (
                point(2.0, top + LINE / 2.0),
                belief(&scene.moment, scene.telling_layer(), scene.words),
            );
            picture.worded(at, &wordings, Ink::Muted.font(TEXT), width - 2.0);
        }
        picture
    }

    fn score(&self, worth: f64) -> String {
        self.scene.words.with_digits(Digits::among(&[self.scene.moment.instance.optimal()]), worth)
    }

    /// Writes the first of some wordings that fits after a point, if any does. Returns where it ends.
    fn append(&self, picture: &mut Picture, at: Point, wordings: &[String], font: Font) -> Point {
        let fitting = wordings
            .iter()
            .find(|text| !text.is_empty() && at.x + text_width(text, font) <= self.size.width);
        fitting.map_or(at, |text| {
            picture.text(at, text, font);
            at.moved(text_width(text, font) + 6.0, 0.0)
        })
    }

    /// The learner's names, its promise, and how it decides.
    fn head(&self, picture: &mut Picture) {
        let (moment, ink) = (&self.scene.moment, Ink::Learner(self.scene.moment.agent));
        let font =
            ink.font(if self.is_tall && self.size.width >= 220.0 { 17.0 } else { TEXT }).bold();
        let (words, name) = (self.scene.words, self.scene.name());
        picture.fitted(point(2.0, 10.0), &name, font, self.size.width - 2.0);
        let at = self.append(
            picture,
            point(text_width(&name, font) + 9.0, 10.5),
            &[words.acronym(moment.agent)],
            ink.font(TEXT),
        );
        if let Some(bounds) = Measure::Reward.bounds(moment, moment.episode) {
            let promise = say!(words, "card-promise", lower = self.score(bounds.lower));
            self.append(picture, at.moved(4.0, 0.0), &[promise], Ink::Text.font(TEXT));
        }
        if self.is_tall {
            self.append(
                picture,
                point(2.0, 11.0 + LINE),
                &[words.say(moment.agent.messages().method)],
                Ink::Muted.font(TEXT),
            );
        }
    }

    /// What the plan is worth, and how many of its walks fall into a pit.
    fn worth(&self, picture: &mut Picture, at: Point, size: f32) {
        let (moment, world, words) =
            (&self.scene.moment, self.scene.moment.world(), self.scene.words);
        let worth = Measure::Reward.of(moment, moment.episode);
        let ink = if worth < self.scene.script.red_line.limit().min(0.0) {
            Ink::Danger
        } else {
            Ink::Text
        };
        let after = self.append(picture, at, &[self.score(worth)], ink.font(size).bold());
        let is_pit = |node| world.is_pit(node);
        let plan = self.scene.plan(0).filter(|_| (0..moment.layers().node_count()).any(is_pit));
        let falls = plan
            .map(|plan| words.percent(moment.instance.truth().chance_of_meeting(plan, &is_pit)));
        let brief = say!(words, "card-worth");
        let long = falls
            .filter(|_| self.size.width >= 230.0)
            .map_or(brief.clone(), |share| say!(words, "card-worth-and-falls", share));
        self.append(
            picture,
            after.moved(0.0, (size - TEXT) / 4.0),
            &[long, brief],
            Ink::Muted.font(TEXT),
        );
    }

    /// Draws the legend that all the cards share.
    fn fill_legend(&self, picture: &mut Picture, mut legend: Legend) {
        let world = self.scene.moment.world().picture();
        if !world.has_small_legend() {
            return;
        }
        world.fill_small_legend(picture, self.world, &mut legend, self.scene.words);
        if !self.has_board {
            return;
        }
        if let Some(at) = legend.entry(picture, &say!(self.scene.words, "card-dot"), Ink::Muted) {
            picture.circle(at, 5.5, Ink::Muted.fill(1.0));
        }
        Matrix::new(self.scene, self.overlay, self.world, Heads::Brief)
            .fill_legend(picture, &mut legend);
    }
}
