//! A move's number line. On a grid, L1 distance is twice the difference in one chance, so a
//! line of chances shows the paper's test exactly. A table's line is of the distance itself.

use crate::explain::Scene;
use crate::views::layout::dodge;
use crate::views::{Ink, NumberLine, Overlay, Picture, TEXT, point, rect, text_width};
use crate::words::Words;

/// The height of the number line with its labels.
pub const HEIGHT: f32 = 66.0;
/// Half the band's height.
const HALF: f32 = 9.0;
/// Past this many theories, only one that is being dropped is named.
const MOST_NAMED: usize = 12;

/// Draws a layer's test, from height `top` down.
pub fn draw(picture: &mut Picture, scene: &Scene, overlay: Overlay, layer: usize, top: f32) {
    let (moment, width, font) = (scene.judged(), picture.size.width, Ink::Muted.font(TEXT));
    let (ink, evidence) = (Ink::Learner(moment.agent), scene.tries(layer));
    let words = scene.words;
    let middle = point(width / 2.0, top + HEIGHT / 2.0);
    let Some((pair, count)) = scene.examined(layer) else {
        return picture.fitted(middle, &say!(words, "board-no-tries"), font.centred(), width);
    };
    if moment.layers().is_forced(pair) {
        let has_ended = moment.world().has_ended(moment.layers().node(pair));
        return picture.fitted(
            middle,
            &say!(words, if has_ended { "board-ended" } else { "board-one-outcome" }),
            font.centred(),
            width,
        );
    }
    let [none, all] = [0.0, 1.0].map(|share| words.percent(share));
    let [left, right] = [&none, &all].map(|end| text_width(end, font).ceil() + 10.0);
    let line = NumberLine { left, right: width - right, y: top + 29.0 };
    picture.line(line.at(0.0), line.at(1.0), Ink::Muted.line(1.0).faded(0.6));
    picture.text(point(line.left - 5.0, line.y), &none, font.right());
    picture.text(point(line.right + 5.0, line.y), &all, font);
    let seen = evidence.map_or(0.0, |(_, tries)| tries.share());
    let is_outside = overlay.reveals(&moment) && moment.instance.true_prototypes().is_none();
    let true_chance = |edge| moment.instance.truth().probability(edge);
    let ringed = moment
        .world()
        .intended_edge(pair)
        .filter(|_| is_outside && evidence.is_some())
        .map(true_chance);
    if let Some(margin) = scene.margin(layer) {
        // The truth's ring would land on the band's name.
        band(picture, line, (seen - margin, seen + margin), ink, ringed.is_none().then_some(words));
    }

    let distances = moment.instance.prototypes().distances(pair, moment.counts());
    let claim = |k: usize| {
        evidence.and(moment.instance.aim_chance(k, pair)).unwrap_or_else(|| distances(k) / 2.0)
    };
    claims(picture, scene, layer, line, &claim);
    let (foot, mut room) = (top + HEIGHT - 10.0, width - 12.0);
    if let Some(truth) = ringed {
        // The ring lies near what was seen, where there is no room for its name.
        for at in [line.at(truth), point(12.0, foot)] {
            picture.circle(at, 5.0, Ink::Text.line(2.0));
        }
        let name = say!(words, "board-true");
        picture.text(point(22.0, foot), &name, Ink::Text.font(TEXT));
        room -= 26.0 + text_width(&name, font);
    }

    let wordings = match evidence {
        Some(_) => {
            line.marker(picture, seen, HALF, ink);
            let (action, share) = (moment.world().action_name(pair, words), words.percent(seen));
            [
                say!(
                    words,
                    "board-worked",
                    action,
                    outcome = moment.world().aimed_outcome(pair),
                    share,
                    count
                ),
                say!(words, "board-worked-short", share, count),
            ]
        }
        None => {
            [say!(words, "board-distances", count), say!(words, "board-distances-short", count)]
        }
    };
    picture.worded(point(width - 6.0, foot), &wordings, ink.font(TEXT).right(), room);
}

/// Draws the margin of error. Each end within the line gets fading arrowheads that point inwards.
fn band(
    picture: &mut Picture,
    line: NumberLine,
    (least, most): (f64, f64),
    ink: Ink,
    named_in: Option<Words>,
) {
    let (from, to, y) = (line.x(least), line.x(most), line.y);
    picture.rect(rect(from, y - HALF, to, y + HALF), Ink::Panel.fill(1.0));
    picture.rect(rect(from, y - HALF, to, y + HALF), ink.fill(0.3));
    for (x, inwards, is_on_line) in [(from, 6.0, least > 0.0), (to, -6.0, most < 1.0)] {
        if is_on_line && to - from > 16.0 {
            for (back, alpha) in [(0.0, 1.0), (1.6, 0.4), (3.2, 0.18)] {
                let (x, half) = (x - back * inwards, HALF - 1.2 * back);
                if (line.left..line.right).contains(&x) {
                    let head = [point(x, y - half), point(x + inwards, y), point(x, y + half)];
                    picture.path(head, ink.fill(alpha));
                }
            }
        }
    }
    let (font, room) = (Ink::Text.font(TEXT).centred(), to - from - 8.0);
    if let Some(words) = named_in {
        let wordings =
            [say!(words, "board-margin"), say!(words, "board-margin-short"), String::new()];
        picture.worded(point((from + to) / 2.0, y + 0.5), &wordings, font, room);
    }
}

/// A tick where each theory stands, with its name above where there is room.
fn claims(
    picture: &mut Picture,
    scene: &Scene,
    layer: usize,
    line: NumberLine,
    claim: &dyn Fn(usize) -> f64,
) {
    let (moment, count) = (&scene.moment, scene.moment.instance.prototypes().count());
    let is_falling = |k: usize| scene.striking(layer, k).is_some();
    let ink = |k: usize| match moment.pick(layer) {
        Some(picked) if picked == k => Ink::Learner(moment.agent),
        _ if moment.survives(layer, k) || is_falling(k) => Ink::Text,
        _ => Ink::Muted,
    };
    let (y, is_few) = (line.y - HALF, count <= MOST_NAMED);
    let shown = (0..count).filter(|&k| is_few || ink(k) != Ink::Muted);
    let mut is_ticked = vec![false; picture.size.width as usize + 1];
    for k in shown {
        let x = line.x(claim(k)).round();
        if !std::mem::replace(&mut is_ticked[(x as usize).min(picture.size.width as usize)], true) {
            let foot = if ink(k) == Ink::Muted || is_falling(k) { line.y } else { y + 1.0 };
            let pen = ink(k).line(if is_few { 2.0 } else { 1.0 });
            picture.line(point(x, y - 4.0), point(x, foot), pen);
        }
    }

    let name = |k: usize| moment.world().prototype_id(k, scene.words);
    let font = Ink::Text.font(TEXT).bold();
    let room_for =
        |set: &[usize]| set.iter().map(|&k| text_width(&name(k), font) + 2.0).fold(0.0, f32::max);
    let mut named: Vec<usize> = (0..count).filter(|_| is_few).collect();
    if !is_few || room_for(&named) * count as f32 > picture.size.width {
        named = (0..count).find(|&k| is_falling(k)).into_iter().collect();
    }
    let room = room_for(&named).min(160.0);
    let wanted: Vec<f32> = named.iter().map(|&k| line.x(claim(k))).collect();
    let places = dodge(&wanted, room, room / 2.0, picture.size.width - room / 2.0);
    for (k, x) in named.into_iter().zip(places) {
        let font =
            if ink(k) == Ink::Muted { Ink::Muted.font(TEXT) } else { ink(k).font(TEXT).bold() };
        picture.fitted(point(x, y - 12.0), &name(k), font.centred(), room + 1.0);
    }
}
