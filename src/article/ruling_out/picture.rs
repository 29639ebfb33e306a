//! A number line that moves down as the tries add up, and leaves its history behind it.

use super::RulingOut;
use crate::article::pieces::BLUE;
use crate::article::{Drawn, Figure};
use crate::lab::thinned;
use crate::views::{BADGE, Ink, NumberLine, Picture, Point, Scale, Size, TEXT, badge, point};
use crate::words::Words;

/// The room above the first try, and under the last.
const ABOVE: f32 = 40.0;
const BELOW: f32 = 42.0;

/// The vertical axis: the number of tries, on a log scale from top to bottom.
fn tries(size: Size) -> Scale {
    Scale::log(RulingOut::TRIES.into(), ABOVE, size.height - BELOW)
}

fn line_after(tried: u32, size: Size) -> NumberLine {
    NumberLine { left: 50.0, right: size.width - 10.0, y: tries(size).place(tried.into()) }
}

impl Drawn for RulingOut {
    fn draw(&self, picture: &mut Picture, _: usize, _: f32, words: Words) {
        let (size, font) = (picture.size, Ink::Muted.font(TEXT));
        let (first, now) = (line_after(1, size), line_after(self.now(), size));
        let share = |tried| self.after(tried).share();
        picture.fitted(point(0.0, 10.0), &say!(words, "ruling-axis"), font, first.left + 8.0);
        for tried in tries(size).ticks(4).into_iter().map(|tick| tick.round() as u32) {
            let line = line_after(tried, size);
            picture.line(line.at(0.0), line.at(1.0), Ink::Rule.line(1.0).faded(0.6));
            picture.text(point(line.left - 8.0, line.y), &words.whole(tried), font.right());
        }
        NumberLine { y: size.height - 9.0, ..now }.scale(
            picture,
            &[say!(words, "ruling-scale"), say!(words, "ruling-scale-short")],
            words,
        );

        let (mut band, mut far_edge, mut seen) = (Vec::new(), Vec::new(), Vec::new());
        for tried in thinned(self.now(), |tried| 1 + tried / 40) {
            let line = line_after(tried, size);
            band.push(line.at(share(tried) - self.margin(tried)));
            far_edge.push(line.at(share(tried) + self.margin(tried)));
            seen.push(line.at(share(tried)));
        }
        band.extend(far_edge.iter().rev());
        picture.path(band, BLUE.fill(0.11));
        picture.path(seen, BLUE.line(1.5));
        now.rule(picture);
        now.band(picture, share(self.now()), self.margin(self.now()), BADGE + 3.0, BLUE);
        now.marker(picture, share(self.now()), BADGE + 4.0, BLUE);

        for (k, &[chance, _]) in self.instance.success.iter().enumerate() {
            let Point { x, y } = line_after(self.struck(k).unwrap_or(self.now()), size).at(chance);
            let (prototype, claim) = (words.prototype(k), words.percent(chance));
            let wordings = [say!(words, "ruling-says", prototype, chance = claim), claim];
            let room = (first.right - first.left) * 0.2;
            let font = Ink::Text.font(TEXT).bold().centred();
            picture.worded(point(x, 10.0), &wordings, font, room);
            picture.line(point(x, 20.0), point(x, y), Ink::Muted.line(1.0).faded(0.7));
            badge(picture, point(x, y), &prototype, Ink::Text, f32::from(self.struck(k).is_some()));
            if let Some(tried) = self.struck(k) {
                let wordings = [say!(words, "figure-out-after", count = tried), words.whole(tried)];
                let room = (room - 2.0 * BADGE - 4.0).max(38.0);
                let font = Ink::Danger.font(TEXT).right();
                picture.worded(point(x - BADGE - 3.0, y + 1.0), &wordings, font, room);
            } else if self.spared(k).is_some() {
                picture.circle(point(x, y), BADGE + 2.0, Ink::Danger.line(2.0));
                let (font, side) = (Ink::Danger.font(TEXT), if chance > 0.5 { -1.0 } else { 1.0 });
                let font = if side < 0.0 { font.right() } else { font };
                let at = point(x + side * (BADGE + 8.0), y);
                picture.tag(at, &say!(words, "ruling-kept"), font, &[Ink::Panel.fill(0.9)]);
            }
        }
    }

    fn touch(&mut self, _: usize, size: Size, at: Point, _: Words) {
        _ = self.turn(self.tried.name, tries(size).count_at(at.y).into());
    }
}
