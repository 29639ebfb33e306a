//! The second picture: the shrinking set itself, as a table of moves by theories.

mod marks;
mod test_line;

use crate::agents::AgentKind;
use crate::explain::{Scene, words};
use crate::views::layout::label_stride;
use crate::views::{Cards, Ink, Overlay, Picture, Size, TEXT, Target, point, rect, text_width};
use marks::Row;

/// The height of a line of words.
const LINE: f32 = 22.0;
/// The most room that a row takes, and the least in which it can be named.
const TALLEST: f32 = 46.0;
const NAMED: f32 = 17.0;
/// The least room for a row. Past it, only every so many are drawn.
const FINEST: f32 = 2.5;
/// A late move gets a row once it has this many tries to show.
const WORTH_A_ROW: u32 = 30;

/// The theories across the top, and under them a row for each move. One row may be open.
pub fn board(scene: &Scene, overlay: Overlay, size: Size) -> Picture {
    let (moment, Size { width, height }) = (&scene.moment, size);
    let (depth, count) = (moment.layers().depth(), moment.instance.prototypes().count());
    let (rows, mut picture) = (row_count(scene), Picture::new(size));
    let line = if height >= 300.0 { 20.0 } else { 16.0 };
    let left = left(scene);
    let success = &moment.instance.success;
    let cards = Cards::new(success, left, width, line).filter(|_| !success.is_empty());
    let column = cards.map_or(((width - left) / count as f32).min(96.0), |cards| cards.pitch);
    let truth = moment.instance.sole_truth().filter(|_| overlay.reveals(moment));
    let top = match cards {
        Some(cards) => {
            let is_out = |k| rows > 0 && (0..rows).all(|layer| !moment.survives(layer, k));
            cards.draw(&mut picture, &is_out, truth);
            cards.bottom() + 4.0
        }
        None => draw_names(&mut picture, scene, truth, column),
    };

    let mut notes = Vec::from_iter((rows < depth).then(|| last_moves(rows, depth)));
    let room = height - top - LINE * notes.len() as f32;
    if room - test_line::HEIGHT - LINE >= 23.0 * rows as f32 {
        notes.extend(scope(scene, rows));
    }
    let open = scene.open_row().filter(|&layer| layer < rows);
    let opening = if open.is_some() { test_line::HEIGHT } else { 0.0 };
    let room = height - top - (LINE * notes.len() as f32).max(NAMED / 2.0) - opening;
    // In a crowd, the open row is the one that keeps its name.
    let open_pitch = (room / rows as f32).clamp(NAMED + 3.0, TALLEST);
    let pitch = match open {
        Some(_) if rows > 1 => ((room - open_pitch) / (rows - 1) as f32).min(TALLEST),
        _ => (room / rows.max(1) as f32).min(TALLEST),
    };
    let (stride, skip) =
        (label_stride(rows, pitch * rows as f32, NAMED), (FINEST / pitch).ceil() as usize);

    let (mut y, mut named) = (top, f32::NEG_INFINITY);
    for layer in 0..rows {
        let is_open = open == Some(layer);
        let tall = if is_open { open_pitch } else { pitch };
        let bottom = y + tall + if is_open { opening } else { 0.0 };
        picture.spot(rect(0.0, y, width, bottom), Target::Layer(layer));
        if is_open || overlay.lit(scene) == Some(layer) {
            picture.rounded(rect(0.0, y, width, bottom), 8.0, Ink::of(moment.agent).fill(0.1));
        }
        let is_near_open =
            open.is_some_and(|open| open > layer && (open - layer) as f32 * pitch < NAMED / 2.0);
        let middle = y + tall / 2.0;
        let is_clear = middle - named >= NAMED - 1.0 && !is_near_open;
        if is_open || (layer + 1) % stride == 0 && is_clear {
            let font = if is_open { Ink::TEXT } else { Ink::MUTED }.font(TEXT);
            let [long, short] = ["move ", ""].map(|noun| format!("{noun}{}", layer + 1));
            picture.worded(point(5.0, middle), &[long, short], font, left - 5.0);
            named = if is_open { bottom - NAMED / 2.0 } else { middle };
        }
        if is_open || layer % skip.max(1) == 0 {
            let cell = Size::new(column, if is_open { tall } else { pitch.max(FINEST) });
            Row { scene, layer, corner: point(left, y), cell }.draw(&mut picture, overlay);
        }
        if is_open {
            test_line::draw(&mut picture, scene, overlay, layer, y + tall);
        }
        y = bottom;
    }
    for (index, wordings) in notes.iter().enumerate() {
        let (at, font) = (point(5.0, y + LINE * (index as f32 + 0.55)), Ink::MUTED.font(TEXT));
        picture.worded(at, wordings, font, width - 5.0);
    }
    picture
}

/// The room for the rows' names.
fn left(scene: &Scene) -> f32 {
    if scene.moment.layers().depth() < 10 { 62.0 } else { 72.0 }
}

/// The moves that get a row. On a grid the last few lie along its edge, where nothing slips, and
/// they get one only if there is something to show.
fn row_count(scene: &Scene) -> usize {
    let (moment, layers) = (&scene.moment, scene.moment.layers());
    let count = moment.instance.prototypes().count();
    let needs_row = |&layer: &usize| {
        let forced = layers.layer_pairs(layer).filter(|&pair| layers.is_forced(pair)).count();
        let has_lost = moment.candidates().is_some_and(|left| left.of(layer).len() < count);
        let is_tested = scene.margin(layer).and(scene.tries(layer));
        !moment.world().is_grid()
            || 2 * forced <= layers.layer_pairs(layer).len()
            || is_tested.is_some_and(|(_, tries)| tries.tried >= WORTH_A_ROW)
            || has_lost && !moment.pools()
    };
    (0..layers.depth()).rfind(needs_row).map_or(0, |layer| layer + 1)
}

/// Why the last moves have no rows.
fn last_moves(rows: usize, depth: usize) -> Vec<String> {
    vec![match depth - rows {
        1 => format!("move {depth}: little to test"),
        _ => format!("moves {}–{depth}: little to test", rows + 1),
    }]
}

/// Why the rows differ, or do not. At the end, that is why one has several theories left.
fn scope(scene: &Scene, rows: usize) -> Option<Vec<String>> {
    let moment = &scene.moment;
    if let Some(left) = moment.candidates().filter(|_| moment.is_over())
        && let Some(layer) = (0..rows).find(|&layer| left.of(layer).len() > 1)
    {
        let (number, names) = (layer + 1, words::prototypes(moment.world(), left.of(layer)));
        let tested = scene.margin(layer).and(scene.tries(layer));
        let aim = tested.map(|(pair, _)| moment.world().action_name(pair));
        let on = aim.map_or("to call".into(), |aim| format!("on “{aim}”"));
        let brief = "The rest are too close to call.".into();
        return Some(vec![format!("move {number}: {names} too close {on}"), brief]);
    }
    let apart = format!("It never assumes one {} fits all moves.", moment.world().nouns().noun);
    let wordings = match moment.agent {
        AgentKind::Ucbvi => return None,
        _ if moment.pools() => ["All moves share their evidence.", "One list for all moves."],
        _ => [&apart, "Each move is tested alone."],
    };
    Some(wordings.map(String::from).into())
}

/// Heads the columns with as many names as fit. Returns where the rows begin.
fn draw_names(picture: &mut Picture, scene: &Scene, truth: Option<usize>, column: f32) -> f32 {
    let (world, font, y) = (scene.moment.world(), Ink::TEXT.font(TEXT).centred(), LINE / 2.0);
    let (count, width) = (world.prototype_count(), picture.size.width);
    let name = |k: usize| world.prototype_id(k);
    let x_of = |k: usize| left(scene) + (k as f32 + 0.5) * column;
    picture.text(point(5.0, y), world.nouns().noun, Ink::MUTED.font(TEXT));
    let room = (text_width(&name(count - 1), font) + 10.0).min(70.0);
    let stride = label_stride(count, column * count as f32, room).max((room / column) as usize);
    for k in (0..count).step_by(stride) {
        let clear = 2.0 * (x_of(k) - left(scene) + 9.0).min(width - x_of(k));
        if clear >= 2.0 * TEXT {
            let room = (column * stride as f32 - 4.0).min(clear);
            picture.fitted(point(x_of(k), y), &name(k), font, room);
        }
        if stride == 1 {
            let half = column / 2.0;
            picture.spot(rect(x_of(k) - half, 0.0, x_of(k) + half, LINE), Target::Theory(k));
        }
    }
    let Some(truth) = truth else { return LINE + 2.0 };
    let at = point(x_of(truth).min(width - 18.0), LINE + 8.0);
    picture.tag(at, "true", Ink::PANEL.font(TEXT).centred(), &[Ink::TEXT.fill(1.0)]);
    2.0 * LINE - 3.0
}
