//! The theories as cards, and under them a number line for each aim.

use crate::article::{AIMS, Tries};
use crate::views::cards::Cards;
use crate::views::number_line::{BADGE, NumberLine, badge};
use crate::views::picture::{Ink, Picture, TEXT};
use crate::worlds::grid::Success;

/// The room left of the cards, for the names of the rows under them.
pub const ROW_NAMES: f32 = 102.0;

/// Draws the cards across the top, with the true one marked if it is known.
pub fn cards<'a>(
    picture: &mut Picture,
    theories: &'a [Success],
    truth: Option<usize>,
) -> Option<Cards<'a>> {
    let cards = Cards::new(theories, ROW_NAMES, picture.size[0], 19.0)?;
    cards.legend(picture);
    (0..theories.len()).for_each(|k| cards.card(picture, k, false, truth == Some(k)));
    Some(cards)
}

/// Fills a picture with the cards and the evidence.
pub fn draw(picture: &mut Picture, theories: &[Success], truth: Option<usize>, tries: [Tries; 2]) {
    let Some(cards) = cards(picture, theories, truth) else { return };
    let ([width, height], top) = (picture.size, cards.bottom() + 6.0);
    let pitch = (height - 18.0 - top) / 2.0;
    let line_at = |y| NumberLine { left: 8.0, right: width - 10.0, y };
    for (aim, tries) in tries.into_iter().enumerate() {
        let line = line_at(top + (aim as f32 + 0.5) * pitch + 6.0);
        let font = if tries.tried == 0 { Ink::MUTED } else { super::blue() }.font(TEXT);
        picture.text([0.0, line.y - 22.0], AIMS[aim], Ink::TEXT.font(TEXT).bold());
        picture.text([width, line.y - 22.0], &tries.words(), font.right());
        line.rule(picture);
        for (k, theory) in theories.iter().enumerate() {
            // Two theories that agree stand shoulder to shoulder.
            let agrees =
                |others: &[Success]| others.iter().any(|it| (it[aim] - theory[aim]).abs() < 0.01);
            let side = f32::from(agrees(&theories[..k])) - f32::from(agrees(&theories[k + 1..]));
            badge(picture, [line.at(theory[aim])[0] + side * BADGE, line.y], k, Ink::TEXT, 0.0);
        }
        if let Some(share) = tries.share() {
            line.marker(picture, share, BADGE + 1.0, super::blue());
        }
    }
    line_at(height - 8.0).scale(picture, &["how often it works"]);
}
