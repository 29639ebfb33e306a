//! The evidence on each aim: the theories as cards, and under them a number line for each.

use super::example::grid;
use super::pieces::{BLUE, cards};
use crate::explain::TextTable;
use crate::scenario::Instance;
use crate::views::{BADGE, Ink, NumberLine, Picture, TEXT, badge, dodge, point, text_width};
use crate::words::Words;
use crate::worlds::AIMS;
use protomdp_core::grid::{Success, Tries};
use protomdp_core::mdp::Counts;

/// The tries of “up” and of “right”, summed over all tiles where they could slip.
pub fn by_aim(instance: &Instance, counts: &Counts) -> [Tries; 2] {
    let (layers, mut aims) = (instance.layers(), [Tries::default(); 2]);
    for pair in (0..layers.pair_count()).filter(|&pair| !layers.is_forced(pair)) {
        let (aim, own) = (&mut aims[layers.action(pair)], grid(instance).tries(pair, counts));
        aim.tried += own.tried;
        aim.worked += own.worked;
    }
    aims
}

/// An aim's name, in quotes.
pub fn quoted(aim: usize, words: Words) -> String {
    say!(words, "figure-action", action = words.say(AIMS[aim]))
}

/// `worked 3 of 7`, or `never tried`.
fn record(Tries { worked, tried }: Tries, words: Words) -> String {
    let is_tried = tried > 0;
    say!(words, if is_tried { "figure-worked" } else { "figure-never-tried" }, worked, tried)
}

/// Adds a row for each aim.
pub fn add_rows(table: &mut TextTable, aims: [Tries; 2], words: Words) {
    (0..2).for_each(|aim| table.row([quoted(aim, words), record(aims[aim], words)]));
}

/// The evidence on the two aims, beside what each theory says.
pub struct Evidence<'a> {
    pub theories: &'a [Success],
    pub words: Words<'a>,
    pub truth: Option<usize>,
    pub tries: [Tries; 2],
    /// Set where a learner tests only one aim.
    pub test: Option<Test>,
}

#[derive(Clone, Copy)]
pub struct Test {
    pub aim: usize,
    pub margin: f64,
    /// A theory that the test has struck out.
    pub struck: Option<usize>,
}

impl Evidence<'_> {
    /// The cards, and under them the number lines as far down as `bottom`.
    pub fn draw(&self, picture: &mut Picture, bottom: f32) {
        let Some(cards) = cards(picture, self.theories, self.words) else { return };
        cards.draw(picture, &|_| false, self.truth);
        let (width, top) = (picture.size.width, cards.bottom() + 6.0);
        let pitch = (bottom - 18.0 - top) / 2.0;
        let line_at = |y| NumberLine { left: 8.0, right: width - 10.0, y };
        for aim in 0..2 {
            self.aim(picture, aim, line_at(top + (aim as f32 + 0.5) * pitch + 6.0));
        }
        line_at(bottom - 8.0).scale(picture, &[say!(self.words, "figure-how-often")], self.words);
    }

    fn aim(&self, picture: &mut Picture, aim: usize, line: NumberLine) {
        let (tries, y, words) = (self.tries[aim], line.y - 22.0, self.words);
        let is_ignored = self.test.is_some_and(|test| test.aim != aim);
        let ink = if tries.tried == 0 || is_ignored { Ink::Muted } else { BLUE };
        let told = match tries.tried {
            0 if is_ignored => say!(words, "figure-never-tried-here"),
            count if is_ignored => say!(words, "figure-not-tested", count),
            _ => record(tries, words),
        };
        let (name, font, width) =
            (quoted(aim, words), Ink::Text.font(TEXT).bold(), picture.size.width);
        picture.text(point(0.0, y), &name, font);
        picture.fitted(
            point(width, y),
            &told,
            ink.font(TEXT).right(),
            width - text_width(&name, font),
        );
        line.rule(picture);
        if let Some(test) = self.test.filter(|_| !is_ignored && tries.tried > 0) {
            line.band(picture, tries.share(), test.margin, BADGE + 2.0, BLUE);
        }
        // Badges of two theories that nearly agree are drawn side by side.
        let wanted = Vec::from_iter(self.theories.iter().map(|theory| line.x(theory[aim])));
        for (k, x) in dodge(&wanted, 2.0 * BADGE, line.left, line.right).into_iter().enumerate() {
            let at = point(x, line.y);
            let is_out = self.test.is_some_and(|test| test.struck == Some(k));
            badge(picture, at, &words.prototype(k), Ink::Text, is_out.into());
        }
        if tries.tried > 0 && !is_ignored {
            line.marker(picture, tries.share(), BADGE + 1.0, BLUE);
        }
    }
}
