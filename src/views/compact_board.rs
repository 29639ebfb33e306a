//! The prototype board for many prototypes or layers: a row per layer, a column per prototype.

use super::Overlay;
use super::layout::{Symbol, label_stride, legend, text_width};
use super::picture::{Ink, Picture, Point, Target};
use crate::agents::AgentId;
use crate::lab::Moment;
use crate::worlds::{World, letters};

const LEFT: f32 = 40.0;
const RIGHT: f32 = 44.0;
const TOP: f32 = 22.0;
/// The least size of a cell. Past it, a cell stands for several prototypes, or rows are skipped.
const PITCH: f32 = 2.5;

/// A cell is filled while its prototype is in play, and darker the more the agent favours it.
pub fn compact_board(moment: &Moment, overlay: Overlay, size: [f32; 2]) -> Picture {
    let (depth, count) = (moment.layers().depth(), moment.instance.prototypes().count());
    let (width, height) = (size[0] - LEFT - RIGHT, (size[1] - TOP - 26.0).min(44.0 * depth as f32));
    let (pitch_x, pitch_y) = (width / count as f32, height / depth as f32);
    let [group, skip] = [pitch_x, pitch_y].map(|pitch| (PITCH / pitch).ceil().max(1.0) as usize);
    let (ink, font) = (Ink::of(moment.agent), Ink::MUTED.font(11.0));
    let x_of = |k: usize| LEFT + k.min(count) as f32 * pitch_x;
    let gap = if pitch_x >= 14.0 { 2.0 } else { 0.0 };

    let mut picture = Picture::new(size);
    headings(&mut picture, moment, pitch_x);
    let stride = label_stride(depth, height, 14.0);
    for layer in (0..depth).step_by(stride) {
        let y = TOP + (layer as f32 + 0.5) * pitch_y;
        picture.text([LEFT - 8.0, y], &layer.to_string(), font.right());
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
        if let Some(k) =
            moment.instance.true_prototypes().filter(|_| overlay.reveal).map(|truth| truth[layer])
        {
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
        if moment.is_stalled(layer) {
            picture.rect(
                [LEFT + width + 2.0, top],
                [LEFT + width + 5.0, bottom],
                Ink::DANGER.fill(1.0),
            );
        }
    }
    key(&mut picture, moment, overlay);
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
    let (count, font) = (moment.instance.prototypes().count(), Ink::MUTED.font(11.0));
    picture.text([0.0, 9.0], "layer", font);
    if moment.candidates().is_some() {
        picture.text([picture.size[0], 9.0], "left", font.right());
    }
    let name = |k: usize| match moment.world() {
        World::Grid(_) => letters(k),
        World::Table(table) => table.models[k].to_string(),
    };
    let room = (text_width(&name(count - 1), font) + 14.0).min(60.0);
    let stride = label_stride(count, pitch * count as f32, room).max((room / pitch) as usize);
    for k in (0..count).step_by(stride) {
        let x = LEFT + (k as f32 + 0.5) * pitch;
        let clear = 2.0 * (x - 31.0).min(picture.size[0] - 24.0 - x);
        picture.fitted(
            [x, 9.0],
            &name(k),
            Ink::TEXT.font(11.0).centred(),
            (pitch * stride as f32 - 4.0).min(clear),
        );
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
    let (text, font) = (format!("× {}", drop.episode), Ink::MUTED.font(10.0).centred());
    let text = if text_width(&text, font) < to[0] - from[0] { &text } else { "×" };
    picture.text(super::picture::between(from, to, 0.5), text, font);
}

fn key(picture: &mut Picture, moment: &Moment, overlay: Overlay) {
    let swatch = |ink: Ink, alpha, half: f32| {
        move |p: &mut Picture, [x, y]: Point| {
            p.rect([x - half, y - half], [x + half, y + half], ink.fill(alpha));
        }
    };
    let (alive, out) = (swatch(Ink::of(moment.agent), 0.55, 5.0), swatch(Ink::RULE, 0.6, 5.0));
    let (pick, stuck, truth) =
        (swatch(Ink::TEXT, 1.0, 3.0), swatch(Ink::DANGER, 1.0, 3.0), swatch(Ink::REWARD, 1.0, 4.0));
    let mut entries: Vec<(Symbol, &str)> = match moment.agent {
        AgentId::RpoAas => vec![(&alive, "still in"), (&out, "out"), (&stuck, "stuck")],
        AgentId::NrpoNpc | AgentId::NrpoNpc2 => vec![(&pick, "nearest")],
        AgentId::Ucbvi => vec![(&alive, "ignored by UCBVI")],
        AgentId::SafePs | AgentId::SafePooled => {
            vec![(&alive, "posterior"), (&out, "out"), (&pick, "drawn")]
        }
    };
    if overlay.reveal {
        entries.push((
            &truth,
            if moment.instance.true_prototypes().is_some() { "truth" } else { "none is true" },
        ));
    }
    legend(picture, &entries);
}
