//! The evidence on each aim: the theories as cards, and under them a number line for each.

use super::example::{AIMS, grid};
use super::pieces::{BLUE, cards};
use crate::explain::TextTable;
use crate::explain::words::{counted, whole};
use crate::scenario::Instance;
use crate::views::{BADGE, Ink, NumberLine, Picture, TEXT, badge, point};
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

/// `worked 3 of 7`, or `never tried`.
pub fn words(tries: Tries) -> String {
    match tries.tried {
        0 => "never tried".into(),
        tried => format!("worked {} of {}", whole(tries.worked), whole(tried)),
    }
}

/// A table that begins with a row for each aim.
pub fn table(caption: &str, head: &[&str], aims: [Tries; 2]) -> TextTable {
    let mut table = TextTable::new(caption, head);
    AIMS.into_iter().zip(aims).for_each(|(aim, tries)| table.row([aim.into(), words(tries)]));
    table
}

/// The evidence on the two aims, beside what each theory says.
pub struct Evidence<'a> {
    pub theories: &'a [Success],
    /// The place in the alphabet of the first theory's letter.
    pub first: usize,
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
        let Some(mut cards) = cards(picture, self.theories) else { return };
        cards.first = self.first;
        cards.draw(picture, &|_| false, self.truth);
        let (width, top) = (picture.size.width, cards.bottom() + 6.0);
        let pitch = (bottom - 18.0 - top) / 2.0;
        let line_at = |y| NumberLine { left: 8.0, right: width - 10.0, y };
        for aim in 0..2 {
            self.aim(picture, aim, line_at(top + (aim as f32 + 0.5) * pitch + 6.0));
        }
        line_at(bottom - 8.0).scale(picture, &["how often it works"]);
    }

    fn aim(&self, picture: &mut Picture, aim: usize, line: NumberLine) {
        let (tries, y) = (self.tries[aim], line.y - 22.0);
        let is_ignored = self.test.is_some_and(|test| test.aim != aim);
        let ink = if tries.tried == 0 || is_ignored { Ink::Muted } else { BLUE };
        let told = match tries.tried {
            0 if is_ignored => "never tried at this tile".into(),
            tried if is_ignored => format!("tried {}, not tested", counted(tried, "time")),
            _ => words(tries),
        };
        picture.text(point(0.0, y), AIMS[aim], Ink::Text.font(TEXT).bold());
        picture.text(point(picture.size.width, y), &told, ink.font(TEXT).right());
        line.rule(picture);
        if let Some(test) = self.test.filter(|_| !is_ignored && tries.tried > 0) {
            line.band(picture, tries.share(), test.margin, BADGE + 2.0, BLUE);
        }
        for (k, theory) in self.theories.iter().enumerate() {
            // Badges of two theories that agree are drawn side by side.
            let agrees =
                |others: &[Success]| others.iter().any(|it| (it[aim] - theory[aim]).abs() < 0.01);
            let [before, after] = [&self.theories[..k], &self.theories[k + 1..]].map(agrees);
            let at =
                line.at(theory[aim]).moved((f32::from(before) - f32::from(after)) * BADGE, 0.0);
            let is_out = self.test.is_some_and(|test| test.struck == Some(k));
            badge(picture, at, self.first + k, Ink::Text, is_out.into());
        }
        if tries.tried > 0 && !is_ignored {
            line.marker(picture, tries.share(), BADGE + 1.0, BLUE);
        }
    }
}
