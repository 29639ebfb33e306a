use super::Plans;
use crate::article::pieces::{BLUE, cards, draw_arrows, draw_grid, name_row, tile_at, write_worth};
use crate::article::{Drawn, Figure};
use crate::views::{Ink, Picture, Point, Rect, Size, TEXT, point};
use crate::words::Words;
use protomdp_core::mdp::greedy;

/// Where the rows begin, under the cards.
const TOP: f32 = 74.0;
/// The worth that fills a cell.
const FULL: f64 = 8.0;

impl Drawn for Plans {
    fn draw(&self, picture: &mut Picture, part: usize, _: f32, words: Words) {
        if part > 0 {
            return worths(self, picture, words);
        }
        let tiles = draw_grid(picture, &self.instance, true, words);
        draw_arrows(picture, &tiles, &self.instance, &self.plans[self.shown()].policy);
        if let Some(node) = self.cursor {
            tiles.tile(picture, node, BLUE.line(2.0));
        }
    }

    fn touch(&mut self, part: usize, size: Size, at: Point, words: Words) {
        self.cursor = None;
        if part > 0 {
            // Above the rows there is no plan to pick, and the dial refuses.
            _ = self.turn(self.shown.name, ((at.y - TOP) / self.pitch(size)).floor().into());
        } else if let Some(node) = tile_at(&self.instance, size, at, words) {
            self.flip(node);
        }
    }
}

impl Plans {
    fn pitch(&self, size: Size) -> f32 {
        (size.height - TOP) / self.plans.len() as f32
    }
}

fn worths(plans: &Plans, picture: &mut Picture, words: Words) {
    let Some(cards) = cards(picture, &plans.instance.success, words) else { return };
    cards.draw(picture, &|_| false, None);
    let pitch = plans.pitch(picture.size);
    for (row, name) in plans.names().into_iter().enumerate() {
        let (top, worths) = (TOP + row as f32 * pitch, plans.worths(row));
        let (y, bottom) = (top + pitch / 2.0, top + pitch - 4.0);
        let (worst, _) = greedy(0..worths.len(), |k| -worths[k]);
        name_row(picture, cards, top..top + pitch, &words.say(name), row == plans.shown());
        for (k, &worth) in worths.iter().enumerate() {
            let cell = Rect { top: top + 4.0, bottom, ..cards.place(k) };
            let level = bottom - (pitch - 8.0) * (worth / FULL).max(0.0) as f32;
            picture.rounded(cell, 5.0, Ink::Rule.fill(0.35));
            if plans.is_covered(row) {
                picture.text(cell.centre(), "?", Ink::Muted.font(TEXT).centred());
                continue;
            }
            picture.rounded(Rect { top: level, ..cell }, 5.0, Ink::Reward.fill(0.5));
            if k == worst {
                picture.rounded(cell, 5.0, Ink::Danger.line(2.0));
            }
            let ink = if worth < 0.0 { Ink::Danger } else { Ink::Text };
            let font = ink.font(if cell.width() > 50.0 { 15.0 } else { TEXT });
            let at = point(cell.centre().x, y + 1.0);
            write_worth(picture, at, worth, font.bold().centred(), cards.pitch, words);
        }
    }
}
