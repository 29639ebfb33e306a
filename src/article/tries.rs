//! The evidence on each aim: the theories as cards, and under them a number line for each.

use super::example::{AIMS, grid};
use super::pieces::{BLUE, cards};
use crate::explain::Table;
use crate::explain::words::whole;
use crate::mdp::Counts;
use crate::scenario::Instance;
use crate::views::{BADGE, Ink, NumberLine, Picture, Size, TEXT, badge, point};
use crate::worlds::grid::{Success, Tries};

/// Of “up” and of “right”, over all tiles where they could slip.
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
pub fn table(caption: &str, head: &[&str], aims: [Tries; 2]) -> Table {
    let mut table = Table::new(caption, head);
    AIMS.into_iter().zip(aims).for_each(|(aim, tries)| table.row([aim.into(), words(tries)]));
    table
}

/// Fills a picture with the cards and the evidence.
pub fn draw(picture: &mut Picture, theories: &[Success], truth: Option<usize>, tries: [Tries; 2]) {
    let Some(cards) = cards(picture, theories) else { return };
    cards.draw(picture, &|_| false, truth);
    let (Size { width, height }, top) = (picture.size, cards.bottom() + 6.0);
    let pitch = (height - 18.0 - top) / 2.0;
    let line_at = |y| NumberLine { left: 8.0, right: width - 10.0, y };
    for (aim, tries) in tries.into_iter().enumerate() {
        let line = line_at(top + (aim as f32 + 0.5) * pitch + 6.0);
        let font = if tries.tried == 0 { Ink::MUTED } else { BLUE }.font(TEXT);
        picture.text(point(0.0, line.y - 22.0), AIMS[aim], Ink::TEXT.font(TEXT).bold());
        picture.text(point(width, line.y - 22.0), &words(tries), font.right());
        line.rule(picture);
        for (k, theory) in theories.iter().enumerate() {
            // Two theories that agree stand shoulder to shoulder.
            let agrees =
                |others: &[Success]| others.iter().any(|it| (it[aim] - theory[aim]).abs() < 0.01);
            let side = f32::from(agrees(&theories[..k])) - f32::from(agrees(&theories[k + 1..]));
            badge(picture, point(line.x(theory[aim]) + side * BADGE, line.y), k, Ink::TEXT, 0.0);
        }
        if tries.tried > 0 {
            line.marker(picture, tries.share(), BADGE + 1.0, BLUE);
        }
    }
    line_at(height - 8.0).scale(picture, &["how often it works"]);
}
