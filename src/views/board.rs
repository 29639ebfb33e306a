//! The second picture: the theories as cards, and a number line for each move. On the grid, L1
//! distance is twice the difference in one chance, so the line shows the paper's test exactly.

use super::Overlay;
use super::cards::Cards;
use super::compact_board::compact_board;
use super::layout::dodge;
use super::number_line::{BADGE, NumberLine, badge, strike};
use super::picture::{Ink, Picture, Point, TEXT, Target};
use crate::agents::AgentId;
use crate::explain::words::{percent, whole};
use crate::explain::{Evidence, Scene};
use crate::lab::Moment;
use crate::worlds::World;
use crate::worlds::grid::Grid;

/// The room for a row's name.
const LEFT: f32 = 116.0;
/// The room under the rows for the scale, and for the note on the last moves.
const FOOT: f32 = 36.0;
const LEAST_PITCH: f32 = 22.0;
/// A late move gets a row once it has this many tries to show, so that rows do not come and go.
const WORTH_A_ROW: u32 = 30;

/// Cards and number lines, or the compact form if they would not fit.
pub fn board(scene: &Scene, overlay: Overlay, size: [f32; 2]) -> Picture {
    let moment = &scene.moment;
    let (World::Grid(grid), Some(cards)) = (moment.world(), cards(moment, size)) else {
        return compact_board(scene, overlay, size);
    };
    let mut picture = Picture::new(size);
    let (rows, top) = (row_count(scene), cards.bottom() + 4.0);
    let pitch = ((size[1] - FOOT - top) / rows.max(1) as f32).min(54.0).floor();
    let line = |y| NumberLine { left: LEFT, right: size[0] - BADGE - 2.0, y };
    let form = Form::fitting(moment, line(0.0), pitch);
    for layer in 0..rows {
        let from = top + layer as f32 * pitch;
        picture.spot([0.0, from], [size[0], from + pitch], Target::Layer(layer));
        let is_lit = overlay.lit(scene) == Some(layer);
        if is_lit {
            picture.rounded(
                [0.0, from],
                [size[0], from + pitch],
                7.0,
                Ink::of(moment.agent).fill(0.09),
            );
        }
        let middle = from + (pitch / 2.0).floor();
        let line = line(middle + if form == Form::Raised { 6.0 } else { -2.0 });
        let row = Row { scene, grid, overlay, layer, line, form };
        row.name(&mut picture, middle, pitch >= 28.0, is_lit);
        row.draw(&mut picture);
    }
    let y = top + rows as f32 * pitch + 9.0;
    if rows > 0 {
        line(y).scale(&mut picture, &["how often it works", "it works"]);
    }
    last_moves(&mut picture, rows, moment.layers().depth(), y + 18.0);

    cards.legend(&mut picture);
    for k in 0..moment.instance.success.len() {
        let struck = (0..rows).map(|layer| scene.struck(layer, k)).reduce(f32::min);
        let is_true = overlay.truth(moment).is_some_and(|truth| truth.iter().all(|&t| t == k));
        cards.card(&mut picture, k, struck.unwrap_or(0.0), is_true);
    }
    picture
}

/// Whether the board of this size has its full form.
pub fn has_number_lines(moment: &Moment, size: [f32; 2]) -> bool {
    cards(moment, size).is_some()
}

/// The cards, if they fit with a row for every move that could need one.
fn cards<'a>(moment: &Moment<'a>, [width, height]: [f32; 2]) -> Option<Cards<'a>> {
    let line = if height >= 300.0 { 19.0 } else { 16.0 };
    let rows = moment.layers().depth() as f32 - 1.0;
    Cards::new(&moment.instance.success, width, 0.0, line)
        .filter(|cards| height - FOOT - 4.0 - cards.bottom() >= rows * LEAST_PITCH)
}

/// The moves that get a row: up to the last that is mostly off the walls, or has much to show.
fn row_count(scene: &Scene) -> usize {
    let (moment, layers) = (&scene.moment, scene.moment.layers());
    let count = moment.instance.prototypes().count();
    let needs_row = |&layer: &usize| {
        let forced = layers.layer_pairs(layer).filter(|&pair| layers.is_forced(pair)).count();
        2 * forced < layers.layer_pairs(layer).len()
            || scene.evidence(layer).is_some_and(|evidence| evidence.tries >= WORTH_A_ROW)
            || moment.candidates().is_some_and(|left| left.of(layer).len() < count)
    };
    (0..layers.depth() - 1).rfind(needs_row).map_or(0, |layer| layer + 1)
}

fn last_moves(picture: &mut Picture, rows: usize, depth: usize, y: f32) {
    let moves = match depth - rows {
        1 => format!("Move {depth}"),
        _ => format!("Moves {}–{depth}", rows + 1),
    };
    let wordings = [
        format!("{moves}: little to test, as nothing slips by a wall."),
        format!("{moves}: by the walls, little to test."),
    ];
    let room = picture.size[0] - 6.0;
    picture.worded([6.0, y], &[&wordings[0], &wordings[1]], Ink::MUTED.font(TEXT), room);
}

/// How the theories sit on a line.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    /// As badges, each at its chance.
    Inline,
    /// Where those would cover each other: as badges in a row above, each with a stem.
    Raised,
    /// Where there is no height for that: as dots.
    Dots,
}

impl Form {
    fn fitting(moment: &Moment, line: NumberLine, pitch: f32) -> Self {
        let success = &moment.instance.success;
        let is_close = |a: f64, b: f64| (line.at(a)[0] - line.at(b)[0]).abs() < 2.0 * BADGE - 2.0;
        let is_crowded = (0..success.len()).any(|k| {
            success[..k].iter().any(|other| (0..2).any(|a| is_close(other[a], success[k][a])))
        });
        let has_room = success.len() as f32 * 2.0 * BADGE <= line.right - line.left + 2.0 * BADGE;
        match is_crowded {
            false => Self::Inline,
            true if pitch >= 36.0 && has_room => Self::Raised,
            true => Self::Dots,
        }
    }
}

struct Row<'a> {
    scene: &'a Scene<'a>,
    grid: &'a Grid,
    overlay: Overlay,
    layer: usize,
    line: NumberLine,
    form: Form,
}

impl Row<'_> {
    /// The action whose chances are shown: the one tried, or before any try the one planned.
    fn action(&self) -> usize {
        let layers = self.grid.layers();
        let planned = || {
            let plan = self.scene.plan(self.layer)?;
            layers.nodes(self.layer).map(|node| plan.pair(node)).find(|&p| !layers.is_forced(p))
        };
        let tried = self.scene.evidence(self.layer).map(|evidence| evidence.pair);
        tried.or_else(planned).map_or(0, |pair| layers.action(pair))
    }

    fn name(&self, picture: &mut Picture, y: f32, has_two_lines: bool, is_lit: bool) {
        let (font, room) = (Ink::TEXT.font(TEXT), LEFT - BADGE - 6.0);
        let moment = &self.scene.moment;
        let (number, way) = (self.layer + 1, self.action());
        let names =
            [["up", "right"], ["↑", "→"]].map(|ways| format!("move {number}: {}", ways[way]));
        let at = [6.0, if has_two_lines { y - 7.0 } else { y }];
        picture.worded(at, &[&names[0], &names[1]], if is_lit { font.bold() } else { font }, room);
        if !has_two_lines {
            return;
        }
        let (at, font) = ([6.0, y + 8.0], Ink::MUTED.font(TEXT));
        match self.scene.evidence(self.layer) {
            Some(_) if moment.is_stalled(self.layer) => {
                picture.text(at, "stuck", Ink::DANGER.font(TEXT));
            }
            Some(evidence) => {
                let (worked, tries) = (whole(evidence.worked), whole(evidence.tries));
                let counts = [format!("{worked} of {tries}"), format!("{worked}/{tries}")];
                picture.worded(
                    at,
                    &[&counts[0], &counts[1], &percent(evidence.share())],
                    font,
                    room,
                );
            }
            None if moment.finished().episode() > 0 => picture.text(at, "wall: no test", font),
            None => picture.text(at, "no tries yet", font),
        }
    }

    fn draw(&self, picture: &mut Picture) {
        let (moment, line, action) = (&self.scene.moment, self.line, self.action());
        let (ink, evidence) = (Ink::of(moment.agent), self.scene.evidence(self.layer));
        let half = if self.form == Form::Inline { BADGE + 0.5 } else { 5.0 };
        line.rule(picture);
        if let Some(Evidence { margin: Some(margin), .. }) = evidence {
            line.band(picture, evidence.map_or(0.0, |seen| seen.share()), margin, half, ink);
        }
        let success = &moment.instance.success;
        let mut places: Vec<f32> = success.iter().map(|z| line.at(z[action])[0]).collect();
        let mut y = line.y;
        if self.form == Form::Raised {
            let raised = dodge(&places, 2.0 * BADGE, line.left, line.right);
            for (&x, &top) in places.iter().zip(&raised) {
                let stem = [[top, y - 7.0], [x, y - 3.0], [x, y + 4.0]];
                picture.path(stem, Ink::TEXT.line(1.0).faded(0.6));
            }
            (places, y) = (raised, y - 15.0);
        }
        for (k, &weight) in moment.posterior(self.layer).iter().flatten().enumerate() {
            let least = if self.form == Form::Dots { 4.0 } else { BADGE };
            picture.circle([places[k], y], least + 7.0 * weight.sqrt() as f32, ink.fill(0.25));
        }
        for (k, &x) in places.iter().enumerate() {
            self.theory(picture, [x, y], k);
            picture.spot([x - 12.0, y - 12.0], [x + 12.0, y + 12.0], Target::Badge(k, action));
        }
        if self.overlay.reveals(moment) && moment.instance.true_prototypes().is_none() {
            let at = line.at(moment.instance.true_success[self.layer][action]);
            picture.circle(at, 5.5, Ink::REWARD.line(3.0));
        }
        if let Some(evidence) = evidence {
            line.marker(picture, evidence.share(), half - 2.0, ink);
        }
        picture.chance_length = line.right - line.left;
    }

    fn theory(&self, picture: &mut Picture, at: Point, k: usize) {
        let (moment, struck) = (&self.scene.moment, self.scene.struck(self.layer, k));
        let radius = if self.form == Form::Dots { 4.0 } else { BADGE };
        let ink = match moment.agent {
            agent if moment.pick(self.layer) == Some(k) => Ink::of(agent),
            AgentId::Ucbvi => Ink::MUTED,
            _ => Ink::TEXT,
        };
        if self.overlay.truth(moment).is_some_and(|truth| truth[self.layer] == k) {
            picture.circle(at, radius + 3.0, Ink::REWARD.fill(1.0));
        }
        if self.form != Form::Dots {
            badge(picture, at, k, ink, struck);
        } else if struck > 0.0 {
            picture.circle(at, radius, Ink::MUTED.line(1.0).faded(0.5));
            strike(picture, at, radius + 1.0, struck);
        } else {
            picture.dot(at, radius, ink);
        }
        if self.scene.is_falling(self.layer, k) {
            picture.circle(at, radius + 1.0 + 9.0 * (1.0 - struck), Ink::DANGER.line(2.0));
        }
    }
}
