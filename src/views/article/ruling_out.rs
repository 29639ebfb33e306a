//! A number line that moves down as the tries add up, and leaves its history behind it.

use super::{Drawn, blue};
use crate::article::{Figure, RulingOut, log_spaced};
use crate::explain::words::{percent, whole};
use crate::views::number_line::{BADGE, NumberLine, badge};
use crate::views::picture::{Ink, Picture, Point, TEXT};
use crate::views::scale::Scale;
use crate::worlds::letters;

/// The room above the first try, and under the last.
const MARGINS: [f32; 2] = [40.0, 42.0];

/// The tries, from top to bottom.
fn tries([_, height]: [f32; 2]) -> Scale {
    Scale::log(RulingOut::TRIES.into(), MARGINS[0], height - MARGINS[1])
}

fn line_after(tried: u32, size: [f32; 2]) -> NumberLine {
    NumberLine { left: 50.0, right: size[0] - 10.0, y: tries(size).place(tried.into()) }
}

impl Drawn for RulingOut {
    fn draw(&self, picture: &mut Picture, _: usize, _: f32) {
        let (size, font) = (picture.size, Ink::MUTED.font(TEXT));
        let (first, now) = (line_after(1, size), line_after(self.now(), size));
        let share = |tried| self.after(tried).share().unwrap_or(0.0);
        picture.text([first.left - 8.0, 10.0], "tries", font.right());
        for tried in tries(size).ticks(4).into_iter().map(|tick| tick.round() as u32) {
            let line = line_after(tried, size);
            picture.line(line.at(0.0), line.at(1.0), Ink::RULE.line(1.0).faded(0.6));
            picture.text([line.left - 8.0, line.y], &whole(tried), font.right());
        }
        NumberLine { y: size[1] - 9.0, ..now }
            .scale(picture, &["how often “up” works", "“up” works"]);

        let (mut band, mut far_edge, mut seen) = (Vec::new(), Vec::new(), Vec::new());
        for tried in log_spaced(self.now(), 40) {
            let line = line_after(tried, size);
            band.push(line.at(share(tried) - self.margin(tried)));
            far_edge.push(line.at(share(tried) + self.margin(tried)));
            seen.push(line.at(share(tried)));
        }
        band.extend(far_edge.iter().rev());
        picture.path(band, blue().fill(0.11));
        picture.path(seen, blue().line(1.5));
        now.rule(picture);
        now.band(picture, share(self.now()), self.margin(self.now()), BADGE + 3.0, blue());
        now.marker(picture, share(self.now()), BADGE + 4.0, blue());

        for (k, &[chance, _]) in self.instance.success.iter().enumerate() {
            let [x, y] = line_after(self.struck(k).unwrap_or(self.now()), size).at(chance);
            let [long, short] =
                [format!("{} says {}", letters(k), percent(chance)), percent(chance)];
            let room = (first.right - first.left) * 0.2;
            picture.worded(
                [x, 10.0],
                &[&long, &short],
                Ink::TEXT.font(TEXT).bold().centred(),
                room,
            );
            picture.line([x, 20.0], [x, y], Ink::MUTED.line(1.0).faded(0.7));
            badge(picture, [x, y], k, Ink::TEXT, f32::from(self.struck(k).is_some()));
            if let Some(tried) = self.struck(k) {
                let [long, short] = [format!("out after {}", whole(tried)), whole(tried)];
                let room = (room - 2.0 * BADGE - 4.0).max(38.0);
                let font = Ink::DANGER.font(TEXT).right();
                picture.worded([x - BADGE - 3.0, y + 1.0], &[&long, &short], font, room);
            }
        }
    }

    fn touch(&mut self, _: usize, size: [f32; 2], [_, y]: Point) {
        _ = self.turn("tries", tries(size).value_at(y).round());
    }
}
