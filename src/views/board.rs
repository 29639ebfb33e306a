//! The prototype board. On the grid, L1 distance is twice the difference in one probability, so
//! each layer's test can be drawn exactly on a number line.

use super::Overlay;
use super::compact_board::compact_board;
use super::layout::{Symbol, dodge, legend, text_width};
use super::picture::{Ink, Picture, Point, Target};
use crate::agents::{AgentId, Radius};
use crate::explain::words::percent;
use crate::lab::Moment;
use crate::worlds::grid::Grid;
use crate::worlds::{World, letters};

const LEFT: f32 = 62.0;
const RIGHT: f32 = 44.0;
const FOOT: f32 = 38.0;

/// A number line for each layer, or the compact form if they would not fit.
pub fn board(moment: &Moment, overlay: Overlay, size: [f32; 2]) -> Picture {
    let (depth, count) = (moment.layers().depth(), moment.instance.prototypes().count());
    let (pitch, length) = (((size[1] - FOOT) / depth as f32).min(64.0), size[0] - LEFT - RIGHT);
    let grid = match moment.world() {
        World::Grid(grid) if pitch >= 38.0 && length / count as f32 >= 16.0 && count <= 26 => grid,
        _ => return compact_board(moment, overlay, size),
    };
    let mut picture = Picture::new(size);
    for layer in 0..depth {
        let top = layer as f32 * pitch;
        picture.spot([0.0, top], [size[0], top + pitch], Target::Layer(layer));
        if layer % 2 == 1 {
            picture.rect([0.0, top], [size[0], top + pitch], Ink::RULE.fill(0.25));
        }
        Row { moment, grid, overlay, layer, y: top + pitch / 2.0 + 3.0, length }.draw(&mut picture);
    }
    let (font, y) = (Ink::MUTED.font(11.0), depth as f32 * pitch + 8.0);
    picture.text([LEFT, y], "0", font.centred());
    picture.text([LEFT + length, y], "1", font.centred());
    picture.worded(
        [LEFT + length / 2.0, y],
        &["chance that the move succeeds", "chance of success"],
        font.centred(),
        length - 16.0,
    );
    key(&mut picture, moment, overlay);
    picture
}

fn key(picture: &mut Picture, moment: &Moment, overlay: Overlay) {
    let ink = Ink::of(moment.agent);
    let band = move |p: &mut Picture, [x, y]: Point| {
        p.rect([x - 7.0, y - 5.0], [x + 7.0, y + 5.0], ink.fill(0.22));
    };
    let solid = move |p: &mut Picture, at| p.circle(at, 6.0, ink.fill(1.0));
    let share = move |p: &mut Picture, at| p.text(at, "%", ink.font(11.0).centred());
    let mut entries: Vec<(Symbol, &str)> = vec![(&|p, at| p.dot(at, 3.5, Ink::TEXT), "data")];
    match moment.agent {
        AgentId::RpoAas => entries.push((&band, "allowed")),
        AgentId::NrpoNpc => entries.push((&solid, "nearest")),
        AgentId::NrpoNpc2 => entries.push((&solid, "nearest overall")),
        AgentId::Ucbvi => {
            entries.push((&|p, at| p.circle(at, 6.0, Ink::MUTED.line(1.0)), "ignored by UCBVI"));
        }
        AgentId::SafePs | AgentId::SafePooled => {
            entries.extend([(&solid as Symbol, "drawn"), (&share, "posterior")]);
        }
    }
    if overlay.reveal {
        entries.push((&|p, at| p.circle(at, 5.5, Ink::REWARD.line(3.0)), "truth"));
    }
    if moment.candidates().is_some() {
        entries.push((&|p, at| struck(p, at, 5.5), "out at episode"));
    }
    legend(picture, &entries);
}

fn struck(picture: &mut Picture, [x, y]: Point, radius: f32) {
    picture.circle([x, y], radius, Ink::RULE.line(1.0));
    picture.line(
        [x - radius, y + radius],
        [x + radius, y - radius],
        Ink::DANGER.line(1.25).faded(0.8),
    );
}

struct Row<'a> {
    moment: &'a Moment<'a>,
    grid: &'a Grid,
    overlay: Overlay,
    layer: usize,
    /// The height of the number line.
    y: f32,
    length: f32,
}

impl Row<'_> {
    fn x(&self, probability: f64) -> f32 {
        LEFT + self.length * probability.clamp(0.0, 1.0) as f32
    }

    fn draw(&self, picture: &mut Picture) {
        let (moment, layers, y) = (self.moment, self.moment.layers(), self.y);
        let count = moment.instance.prototypes().count();
        picture.text([2.0, y - 11.0], &format!("layer {}", self.layer), Ink::TEXT.font(12.0));
        if let Some(candidates) = moment.candidates() {
            let left = candidates.of(self.layer).len();
            let font = if left < count {
                Ink::of(moment.agent).font(11.0).bold()
            } else {
                Ink::MUTED.font(11.0)
            };
            picture.text([picture.size[0] - 2.0, y], &format!("{left}/{count}"), font.right());
        }
        let free: Vec<usize> =
            layers.layer_pairs(self.layer).filter(|&pair| !layers.is_forced(pair)).collect();
        let Some(&first) = free.first() else {
            return picture.worded(
                [LEFT, y - 5.0],
                &["only one way on: nothing to test", "only one way on"],
                Ink::MUTED.font(11.0),
                self.length,
            );
        };
        // The agents that look at one pair may be looking at the edge. For the rest, show the
        // busiest pair that says anything.
        let visits = |pair| moment.counts().visits(pair);
        let busiest = free
            .iter()
            .fold(first, |best, &pair| if visits(pair) > visits(best) { pair } else { best });
        let pair = moment.tested(self.layer).map_or(busiest, |(pair, _)| pair);
        let arrow = if layers.action(pair) == 0 { [0.0, -1.0] } else { [1.0, 0.0] };
        let arrow = if layers.is_forced(pair)
            && self.grid.cell(layers.node(pair)).1 + 1 == self.grid.height
        {
            [1.0, 0.0]
        } else {
            arrow
        };
        picture.arrow([7.0, y + 4.0], arrow, 5.0, Ink::MUTED);
        picture.text(
            [15.0, y + 4.0],
            &moment.world().state_name(layers.node(pair)),
            Ink::MUTED.font(11.0),
        );
        if layers.is_forced(pair) {
            self.without_line(picture);
        } else {
            self.number_line(picture, pair);
        }
    }

    fn without_line(&self, picture: &mut Picture) {
        let count = self.moment.instance.prototypes().count();
        let pitch = (self.length / count as f32).min(20.0);
        for k in 0..count {
            self.chip(picture, [LEFT + 8.0 + k as f32 * pitch, self.y - 14.0], k);
        }
        picture.worded(
            [LEFT, self.y + 4.0],
            &["tested on the edge, where all agree", "on the edge: all agree"],
            Ink::MUTED.font(11.0),
            self.length + 6.0,
        );
    }

    fn number_line(&self, picture: &mut Picture, pair: usize) {
        let (moment, layers, y) = (self.moment, self.moment.layers(), self.y);
        let (visits, action) = (moment.counts().visits(pair), layers.action(pair));
        let seen =
            (visits > 0).then(|| moment.counts().frequency(pair, self.grid.intended_edge(pair)));
        if moment.agent == AgentId::RpoAas && moment.stopped_at().is_none() {
            let half =
                Radius::new(layers, &moment.instance.settings).at(layers, self.layer, visits) / 2.0;
            let [from, to] =
                seen.map_or([0.0, 1.0], |seen| [seen - half, seen + half]).map(|p| self.x(p));
            picture.rect([from, y - 5.0], [to, y + 5.0], Ink::of(moment.agent).fill(0.22));
        }
        picture.line([self.x(0.0), y], [self.x(1.0), y], Ink::MUTED.line(1.0).faded(0.6));
        if self.overlay.reveal && moment.instance.true_prototypes().is_none() {
            picture.circle(
                [self.x(moment.instance.true_success[self.layer][action]), y],
                5.5,
                Ink::REWARD.line(3.0),
            );
        }
        let places: Vec<f32> =
            moment.instance.success.iter().map(|success| self.x(success[action])).collect();
        let chips = dodge(&places, 17.0, self.x(0.0), self.x(1.0) + 4.0);
        for (k, (&x, &chip)) in places.iter().zip(&chips).enumerate() {
            let ink = if moment.survives(self.layer, k) { Ink::TEXT } else { Ink::MUTED };
            picture.path([[chip, y - 8.0], [x, y - 3.0], [x, y + 3.0]], ink.line(1.0).faded(0.7));
            self.chip(picture, [chip, y - 15.0], k);
        }
        if let Some(seen) = seen {
            picture.dot([self.x(seen), y], 3.5, Ink::TEXT);
        }
        if moment.is_stalled(self.layer) {
            picture.worded(
                [LEFT, y + 13.0],
                &["stuck: the survivors agree here", "stuck: survivors agree"],
                Ink::DANGER.font(10.0),
                self.length,
            );
        } else {
            self.footnotes(picture, &chips);
        }
    }

    fn chip(&self, picture: &mut Picture, at: Point, k: usize) {
        let (moment, ink) = (self.moment, Ink::of(self.moment.agent));
        let is_out = !moment.survives(self.layer, k);
        let is_picked = moment.pick(self.layer) == Some(k);
        if self.overlay.reveal
            && moment.instance.true_prototypes().is_some_and(|truth| truth[self.layer] == k)
        {
            picture.circle(at, 11.0, Ink::REWARD.fill(1.0));
        }
        picture.circle(at, 7.5, if is_picked { ink } else { Ink::PANEL }.fill(1.0));
        let lettering = match (is_picked, is_out || moment.agent == AgentId::Ucbvi) {
            (true, _) => Ink::PANEL.font(10.5).bold(),
            (_, true) => Ink::MUTED.font(10.5),
            _ => Ink::TEXT.font(10.5).bold(),
        };
        picture.text([at[0], at[1] + 0.5], &letters(k), lettering.centred());
        if is_out { struck(picture, at, 7.0) } else { picture.circle(at, 7.5, ink.line(1.25)) }
    }

    /// Under each marker, the episode that dropped it or its posterior. If those would collide,
    /// they are listed by letter, the likeliest and the newest first, for as many as fit.
    fn footnotes(&self, picture: &mut Picture, chips: &[f32]) {
        let mut notes = Vec::new();
        if let Some(posterior) = self.moment.posterior(self.layer) {
            for (k, &share) in
                posterior.iter().enumerate().filter(|&(k, _)| self.moment.survives(self.layer, k))
            {
                let place = notes
                    .partition_point(|&(other, _, _): &(usize, _, _)| posterior[other] >= share);
                notes.insert(place, (k, percent(share), Ink::of(self.moment.agent)));
            }
        }
        let drops =
            self.moment.candidates().map_or(&[][..], |candidates| candidates.eliminations());
        let drops = drops.iter().rev().filter(|drop| drop.layer as usize == self.layer);
        notes.extend(
            drops.map(|drop| (drop.prototype as usize, drop.episode.to_string(), Ink::MUTED)),
        );
        let (font, y) = (Ink::MUTED.font(10.0), self.y + 12.5);
        let reach = |text: &str| text_width(text, font) / 2.0 + 1.0;
        let collides = |(j, a, _): &(usize, String, Ink)| {
            notes
                .iter()
                .any(|(k, b, _)| j != k && (chips[*j] - chips[*k]).abs() < reach(a) + reach(b))
        };
        if !notes.iter().any(collides)
            && notes.iter().all(|(k, text, _)| chips[*k] - reach(text) >= LEFT - 10.0)
        {
            for (k, text, ink) in notes {
                picture.text([chips[k], y], &text, ink.font(10.0).centred());
            }
            return;
        }
        let mut x = LEFT;
        for (k, text, ink) in notes {
            let text = format!("{} {text}", letters(k));
            if x + text_width(&text, font) > picture.size[0] - 20.0 {
                return picture.text([x, y], "…", font);
            }
            picture.text([x, y], &text, ink.font(10.0));
            x += text_width(&text, font) + 8.0;
        }
    }
}
