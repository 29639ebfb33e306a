//! The prototype board for many prototypes or layers: a row per layer, a column per prototype.

use super::Overlay;
use super::layout::{label_stride, text_width};
use super::picture::{Ink, Picture, Point, TEXT, Target};
use crate::explain::Scene;
use crate::lab::Moment;
use crate::worlds::{World, letters};

const LEFT: f32 = 44.0;
const RIGHT: f32 = 50.0;
const TOP: f32 = 38.0;
/// The least size of a cell. Past it, a cell stands for several prototypes, or rows are skipped.
const PITCH: f32 = 2.5;

/// A cell is filled while its prototype is in play, and darker the more the agent favours it.
pub fn compact_board(scene: &Scene, overlay: Overlay, size: [f32; 2]) -> Picture {
    let moment = &scene.moment;
    let (depth, count) = (moment.layers().depth(), moment.instance.prototypes().count());
    let (width, height) = (size[0] - LEFT - RIGHT, (size[1] - TOP - 8.0).min(44.0 * depth as f32));
    let (pitch_x, pitch_y) = (width / count as f32, height / depth as f32);
    let [group, skip] = [pitch_x, pitch_y].map(|pitch| (PITCH / pitch).ceil().max(1.0) as usize);
    let (ink, font) = (Ink::of(moment.agent), Ink::MUTED.font(TEXT));
    let x_of = |k: usize| LEFT + k.min(count) as f32 * pitch_x;
    let gap = if pitch_x >= 14.0 { 2.0 } else { 0.0 };

    let mut picture = Picture::new(size);
    headings(&mut picture, moment, pitch_x);
    let stride = label_stride(depth, height, 15.0);
    for layer in (stride - 1..depth).step_by(stride) {
        let y = TOP + (layer as f32 + 0.5) * pitch_y;
        picture.text([LEFT - 8.0, y], &(layer + 1).to_string(), font.right());
        if let Some(candidates) = moment.candidates() {
            picture.text([size[0], y], &candidates.of(layer).len().to_string(), font.right());
        }
    }
    for layer in (0..depth).step_by(skip) {
        let (top, next) =
            (TOP + layer as f32 * pitch_y, TOP + (layer + skip).min(depth) as f32 * pitch_y);
        let bottom = next
            - if pitch_y >= 14.0 {
                2.0
            } else if pitch_y >= 5.0 {
                1.0
            } else {
                0.0
            };
        picture.spot([0.0, top], [size[0], next], Target::Layer(layer));
        picture.rect([LEFT, top], [LEFT + width - gap, bottom], Ink::RULE.fill(0.35));
        let shades = shades(moment, layer, group);
        let mut first = 0;
        for run in shades.chunk_by(|a, b| a == b && gap == 0.0) {
            let (from, to) = ([x_of(first), top], [x_of(first + run.len() * group) - gap, bottom]);
            if run[0] > 0 {
                picture.rect(from, to, ink.fill(f32::from(run[0]) / 20.0));
            } else if gap > 0.0 && pitch_y >= 14.0 {
                dropped_at(&mut picture, moment, layer, first, [from, to]);
            }
            first += run.len() * group;
        }
        if let Some(k) = moment.pick(layer) {
            let (x, y, half) = (
                (x_of(k) + x_of(k + 1) - gap) / 2.0,
                (top + bottom) / 2.0,
                (pitch_y * 0.3).clamp(1.25, 4.0),
            );
            picture.rect([x - half, y - half], [x + half, y + half], Ink::TEXT.fill(1.0));
        }
        if let Some(k) = overlay.truth(moment).map(|truth| truth[layer]) {
            let (from, to) = (
                [x_of(k) - 1.0, top],
                [x_of(k + 1) - gap + 1.0, if gap > 0.0 { bottom } else { next }],
            );
            if gap > 0.0 {
                picture.rect(from, to, Ink::REWARD.line(2.0));
            } else {
                [from[0], to[0]]
                    .into_iter()
                    .for_each(|x| picture.line([x, top], [x, next], Ink::REWARD.line(2.0)));
            }
        }
    }
    if let Some(layer) = overlay.lit(scene) {
        let top = TOP + layer as f32 * pitch_y;
        picture.rect(
            [LEFT - 2.0, top - 1.0],
            [LEFT + width, top + pitch_y.max(3.0) - 1.0],
            ink.line(1.5),
        );
    }
    // A crowd of drops would only be a blot.
    for drop in scene.drops.iter().take(200) {
        let (k, top) = (drop.prototype as usize, TOP + drop.layer as f32 * pitch_y);
        let to = [(x_of(k + 1) - gap).max(x_of(k) + 2.0), top + (pitch_y - 2.0).max(2.0)];
        picture.rect([x_of(k), top], to, Ink::DANGER.line(1.5));
    }
    picture
}

/// Each group of prototypes' opacity, in twentieths; 0 if all of it is out.
fn shades(moment: &Moment, layer: usize, group: usize) -> Vec<u8> {
    let count = moment.instance.prototypes().count();
    let Some(candidates) = moment.candidates() else { return vec![5; count.div_ceil(group)] };
    let posterior = moment.posterior(layer);
    let mut shares = vec![0.0; count.div_ceil(group)];
    for k in candidates.of(layer).iter().map(|&k| k as usize) {
        shares[k / group] +=
            posterior.as_ref().map_or(0.25 / group as f64, |posterior| posterior[k].max(1e-9));
    }
    shares
        .iter()
        .map(|&share| if share > 0.0 { (3.0 + 17.0 * share.sqrt()) as u8 } else { 0 })
        .collect()
}

fn headings(picture: &mut Picture, moment: &Moment, pitch: f32) {
    let (count, font) = (moment.instance.prototypes().count(), Ink::MUTED.font(TEXT));
    let (noun, middle) = (
        if let World::Grid(_) = moment.world() { "theory" } else { "model" },
        LEFT + pitch * count as f32 / 2.0,
    );
    picture.text([middle, 8.0], noun, font.centred());
    picture.text([0.0, 26.0], "move", font);
    if moment.candidates().is_some() {
        picture.text([picture.size[0], 26.0], "left", font.right());
    }
    let name = |k: usize| match moment.world() {
        World::Grid(_) => letters(k),
        World::Table(table) => table.models[k].to_string(),
    };
    let room = (text_width(&name(count - 1), font) + 10.0).min(70.0);
    let stride = label_stride(count, pitch * count as f32, room).max((room / pitch) as usize);
    for k in (0..count).step_by(stride) {
        let x = LEFT + (k as f32 + 0.5) * pitch;
        let clear = 2.0 * (x - 38.0).min(picture.size[0] - 28.0 - x);
        picture.fitted(
            [x, 26.0],
            &name(k),
            Ink::TEXT.font(TEXT).centred(),
            (pitch * stride as f32 - 4.0).min(clear),
        );
        if stride == 1 {
            picture.spot([x - pitch / 2.0, 12.0], [x + pitch / 2.0, TOP - 1.0], Target::Theory(k));
        }
    }
}

fn dropped_at(
    picture: &mut Picture,
    moment: &Moment,
    layer: usize,
    k: usize,
    [from, to]: [Point; 2],
) {
    let drops = moment.candidates().map_or(&[][..], |candidates| candidates.eliminations());
    let Some(drop) = drops.iter().find(|d| (d.layer as usize, d.prototype as usize) == (layer, k))
    else {
        return;
    };
    let (text, font) = (format!("out at {}", drop.episode), Ink::MUTED.font(TEXT).centred());
    let text = if text_width(&text, font) < to[0] - from[0] { &text } else { "×" };
    picture.text(super::picture::between(from, to, 0.5), text, font);
}
