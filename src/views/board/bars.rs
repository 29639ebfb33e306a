//! One theory's test of an aim, as three rows: its claim, what was seen, and the margin of error.

use crate::explain::{ClaimTest, Scene};
use crate::views::layout::dodge;
use crate::views::{Ink, NumberLine, Picture, TEXT, point, rect, text_width};

const ROW: f32 = 21.0;
/// Half the height of a bar.
const HALF: f32 = 7.0;
/// The room for the rows' names.
const NAMES: f32 = 84.0;

/// Draws a [`ClaimTest`], from height `top` down. Unless `is_headed`, a row's label names the aim.
pub fn draw(picture: &mut Picture, scene: &Scene, test: &ClaimTest, top: f32, is_headed: bool) {
    let ClaimTest { layer, theory, pair, tries, margin } = *test;
    let (moment, ink) = (&scene.moment, Ink::Learner(scene.moment.agent));
    let (world, words) = (moment.world(), scene.words);
    let name = |k: usize| world.prototype_id(k, words);
    let claim = |k: usize| moment.instance.aim_chance(k, pair).unwrap_or_default();
    let right = picture.size.width - 4.0 - text_width(&words.percent(1.0), ink.font(TEXT).bold());
    let line = NumberLine { left: NAMES, right, y: top + 2.5 * ROW + 2.0 };
    let [from, to] = [-margin, margin].map(|side| line.x(tries.share() + side));
    picture.rounded(rect(from, top + 1.0, to, line.y + 10.0), 4.0, ink.fill(0.13));

    // The last theory on a list stays there even when it fails.
    let refuted = moment.misspecified();
    let is_spared = |k| {
        refuted.is_some_and(|(_, its)| its == layer) && (claim(k) - tries.share()).abs() > margin
    };
    let passes = |k| moment.survives(layer, k) && !is_spared(k);
    let verdict = if passes(theory) { Ink::Text } else { Ink::Danger };
    let (prototype, action) = (name(theory), world.action_name(pair, words));
    let says =
        say!(words, if is_headed { "board-says" } else { "board-says-of" }, prototype, action);
    let tried = [say!(words, "board-tries", count = tries.tried), say!(words, "board-tries-short")];
    let rows = [([says, prototype], claim(theory), verdict), (tried, tries.share(), ink)];
    for (row, (names, share, ink)) in rows.into_iter().enumerate() {
        let (y, end) = (top + (row as f32 + 0.5) * ROW + 2.0, line.x(share).max(line.left + 2.0));
        picture.worded(point(4.0, y), &names, ink.font(TEXT), NAMES - 4.0);
        picture.rounded(rect(line.left, y - HALF, end, y + HALF), 3.0, ink.fill(1.0));
        picture.text(point(end + 4.0, y), &words.percent(share), ink.font(TEXT).bold());
    }

    // The margin's row marks each theory inside it, and the tested theory if that has failed.
    let font = Ink::Text.font(TEXT).centred();
    picture.fitted(
        point(4.0, line.y),
        &say!(words, "board-margin-short"),
        ink.font(TEXT),
        NAMES - 4.0,
    );
    picture.rounded(rect(from, line.y - 9.0, to, line.y + 10.0), 4.0, ink.fill(0.13));
    let kept = Vec::from_iter((0..moment.instance.prototypes.count()).filter(|&k| passes(k)));
    let room = text_width("M", font)
        .max(text_width(&name(moment.world().prototype_count() - 1), font) + 1.0);
    if verdict == Ink::Danger {
        let x = line.x(claim(theory));
        let x = if x <= from + 1.0 { x.min(from - room / 2.0) } else { x.max(to + room / 2.0) };
        picture.text(point(x, line.y + 1.0), &name(theory), verdict.font(TEXT).bold().centred());
    }
    if kept.len() as f32 * room <= to - from {
        let wanted = Vec::from_iter(kept.iter().map(|&k| line.x(claim(k))));
        for (&k, x) in kept.iter().zip(dodge(&wanted, room, from + room / 2.0, to - room / 2.0)) {
            picture.text(point(x, line.y + 1.0), &name(k), font);
        }
    } else {
        picture.worded(
            point((from + to) / 2.0, line.y + 1.0),
            &[say!(words, "board-keeps", count = kept.len()), String::new()],
            font,
            to - from,
        );
    }
}
