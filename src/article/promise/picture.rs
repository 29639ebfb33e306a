use super::Promise;
use crate::article::pieces::{BLUE, cards, draw_grid, name_row, tile_at, write_worth};
use crate::article::{Drawn, Figure};
use crate::views::{Ink, Picture, Point, Rect, Size, TEXT, badge, point};
use crate::words::Words;
use crate::worlds::AIMS;
use std::f32::consts::FRAC_PI_2;

impl Drawn for Promise {
    fn draw(&self, picture: &mut Picture, part: usize, _: f32, words: Words) {
        if part == 0 { values(self, picture, words) } else { choice(self, picture, words) }
    }

    fn touch(&mut self, _: usize, size: Size, at: Point, words: Words) {
        if let Some(node) = tile_at(&self.instance, size, at, words) {
            _ = self.turn(self.tile.name, node as f64);
        }
    }
}

fn values(promise: &Promise, picture: &mut Picture, words: Words) {
    let layers = promise.instance.layers();
    let tiles = draw_grid(picture, &promise.instance, promise.front() > 0, words);
    for edge in layers.edges(promise.plan.policy.pair(promise.tile())) {
        tiles.tile(picture, layers.next(edge), BLUE.fill(0.13));
    }
    tiles.tile(picture, promise.tile(), BLUE.line(2.5));
    for node in layers.nodes(promise.front()).start..layers.acting_nodes().end {
        let (value, aim) = (promise.plan.values[node], promise.aim(node));
        if value == 0.0 {
            picture.text(tiles.within(node, 0.5, 0.7), "0", Ink::Muted.font(TEXT).centred());
            continue;
        }
        let font = Ink::Text.font((tiles.cell * 0.22).round().max(TEXT)).bold().centred();
        write_worth(picture, tiles.within(node, 0.4, 0.7), value, font, tiles.cell * 0.85, words);
        let angle = if aim == 0 { FRAC_PI_2 } else { 0.0 };
        picture.arrow(tiles.within(node, 0.82, 0.68), angle, tiles.cell * 0.13, BLUE.fill(1.0));
        if let Some(k) = promise.adversary(node, aim) {
            badge(picture, tiles.within(node, 0.75, 0.26), &words.prototype(k), Ink::Danger, 0.0);
        }
    }
}

/// Each aim's worth under each theory: the adversary picks within a row, and the plan picks a row.
fn choice(promise: &Promise, picture: &mut Picture, words: Words) {
    let (height, node) = (picture.size.height, promise.tile());
    let Some(cards) = cards(picture, &promise.instance.success, words) else { return };
    let is_on = |k: usize| promise.theories.contains(&(k as u32));
    cards.draw(picture, &|k| !is_on(k), None);
    let first = cards.bottom() + 8.0;
    let pitch = ((height - first - 42.0) / 2.0).min(76.0);
    for (aim, name) in AIMS.into_iter().enumerate() {
        let top = first + aim as f32 * pitch;
        let y = top + pitch / 2.0;
        name_row(
            picture,
            cards,
            top..top + pitch,
            &say!(words, "promise-row", action = words.say(name)),
            aim == promise.aim(node),
        );
        for k in (0..4).filter(|&k| is_on(k)) {
            let cell = Rect { top: y - 15.0, bottom: y + 15.0, ..cards.place(k) };
            let mut font = Ink::Muted.font(if cell.width() > 50.0 { 15.0 } else { TEXT }).centred();
            if promise.adversary(node, aim) == Some(k) {
                picture.rounded(cell, 5.0, Ink::Danger.line(2.0));
                (font.ink, font.bold) = (Ink::Text, true);
            }
            let at = point(cell.centre().x, y + 1.0);
            write_worth(picture, at, promise.worth(node, aim, k), font, cards.pitch, words);
        }
    }
    let y = first + 2.0 * pitch + 15.0;
    let room = picture.size.width - 4.0;
    picture.fitted(
        point(4.0, y),
        &say!(words, "promise-adversary-picks"),
        Ink::Danger.font(TEXT),
        room,
    );
    picture.fitted(point(4.0, y + 18.0), &say!(words, "promise-you-pick"), BLUE.font(TEXT), room);
}
