//! What lies on tiles: coins, pits, and smaller costs.

use super::layout::Legend;
use super::tiles::Tiled;
use super::{Font, Ink, Picture, Point, Rect, Size, TEXT, Tiles, text_width};
use crate::words::Words;
use protomdp_core::mdp::extremes;

/// The least radius of a coin that can be written on.
const LEGIBLE: f32 = 10.0;

/// How a tile's reward is drawn.
#[derive(Clone, Copy, PartialEq)]
pub enum Prize {
    Pit,
    Coin,
    Toll,
}

impl Prize {
    pub fn of(reward: f64, is_pit: bool) -> Self {
        match reward {
            _ if is_pit => Self::Pit,
            ..0.0 => Self::Toll,
            _ => Self::Coin,
        }
    }
}

impl<W: Tiled> Tiles<'_, W> {
    /// The radius of a coin in the middle of a tile. A larger prize is a little larger.
    pub fn coin_radius(&self, node: usize) -> f32 {
        let (_, largest) = self.world.usual_and_largest_reward();
        let size = (self.world.reward(node).abs() / largest).sqrt() as f32;
        (self.cell * (0.17 + 0.08 * size)).max((self.cell * 0.42).clamp(3.0, 13.0))
    }

    /// The amount to write on a node's mark, if it fits the tile.
    fn amount(&self, node: usize) -> Option<(String, Font)> {
        let radius = self.coin_radius(node);
        let font = match self.world.prize(node).filter(|_| self.world.reward(node) != 0.0)? {
            Prize::Pit => Ink::OnPit.font((self.cell * 0.21).max(TEXT).round()).bold(),
            Prize::Coin => Ink::OnReward.font((radius * 0.92).max(TEXT).round()).bold(),
            Prize::Toll => Ink::Danger.font(TEXT),
        };
        let wordings = [
            (Words::signed as fn(_, _) -> _, font),
            (Words::signed, Font { size: TEXT, bold: false, ..font }),
            (Words::short, font),
        ];
        let mut wordings = wordings
            .into_iter()
            .map(|(write, font)| (write(self.words, self.world.reward(node)), font.centred()));
        wordings
            .find(|(text, font)| radius >= LEGIBLE && text_width(text, *font) <= self.cell - 2.0)
    }

    /// What a node pays or costs, in the middle of its tile, unless most tiles do the same.
    pub fn prize(&self, picture: &mut Picture, node: usize) {
        let Some(kind) = self.world.prize(node) else { return };
        let (at, amount) = (self.centre(node), self.amount(node));
        let half = amount.as_ref().map_or(0.0, |(text, font)| text_width(text, *font) / 2.0 + 1.0);
        match kind {
            Prize::Pit => hole(picture, at, self.hole_radii(half)),
            _ => token(picture, at, self.coin_radius(node), half, kind),
        }
        amount.into_iter().for_each(|(text, font)| picture.text(at.moved(0.0, 1.0), &text, font));
    }

    /// Draws a node's coin or cost in a corner, for a figure that needs the middle of the tile.
    pub fn corner_prize(&self, picture: &mut Picture, node: usize) {
        let Some(kind) = self.world.prize(node) else { return };
        let (at, radius) = (self.within(node, 0.24, 0.24), (self.cell * 0.2).max(11.0));
        let reward = self.world.reward(node);
        if kind != Prize::Coin {
            hole(picture, at.moved(2.0, -4.0), Size::new(18.0, 10.0));
            return picture.text(
                at.moved(2.0, -3.0),
                &self.words.short(reward),
                Ink::OnPit.font(TEXT).centred(),
            );
        }
        token(picture, at, radius, 0.0, kind);
        if self.is_roomy() {
            let font = Ink::OnReward.font((radius * 0.92).max(TEXT).round()).bold().centred();
            picture.text(
                at.moved(0.0, 1.0),
                &if radius >= 13.0 { self.words.signed(reward) } else { self.words.short(reward) },
                font,
            );
        }
    }

    fn hole_radii(&self, least: f32) -> Size {
        Size::new(
            (self.cell * 0.4).max(3.0).max(least),
            (self.cell * 0.31).max((self.cell * 0.4).clamp(3.0, 12.0)),
        )
    }

    /// The hole of a pit, with nothing written on it.
    pub fn hole(&self, picture: &mut Picture, node: usize) {
        hole(picture, self.centre(node), self.hole_radii(0.0));
    }

    /// Adds to a legend the amounts that do not fit their tiles, and what most tiles pay.
    pub fn explain_prizes(&self, picture: &mut Picture, legend: &mut Legend) {
        let unwritten =
            |&node: &usize| self.world.reward(node) != 0.0 && self.amount(node).is_none();
        let unwritten: Vec<usize> = self.all().filter(unwritten).collect();
        for kind in [Prize::Pit, Prize::Coin, Prize::Toll] {
            let nodes = unwritten.iter().filter(|&&node| self.world.prize(node) == Some(kind));
            let (least, most) = extremes(nodes.map(|&node| self.world.reward(node)));
            let text = if least < most {
                say!(
                    self.words,
                    "range-of-numbers",
                    least = self.words.signed(least),
                    most = self.words.signed(most)
                )
            } else {
                self.words.signed(least)
            };
            match (least <= most).then(|| legend.entry(picture, &text, Ink::Text)).flatten() {
                Some(at) if kind == Prize::Pit => hole(picture, at, Size::new(8.0, 6.5)),
                Some(at) => token(picture, at, 6.5, 0.0, kind),
                None => {}
            }
        }
        let (usual, _) = self.world.usual_and_largest_reward();
        if usual != 0.0 {
            legend.note(
                picture,
                &say!(self.words, "world-usual-reward", reward = self.words.signed(usual)),
            );
        }
    }
}

/// A hole of any size, as for a legend.
pub fn hole(picture: &mut Picture, at: Point, radii: Size) {
    picture.ellipse(at, radii, Ink::Pit.fill(1.0));
    picture.ellipse(at, radii, Ink::Danger.line((radii.height * 0.1).max(1.0)));
}

/// A coin, or the paler mark of a toll, widened to `half` either side for its amount.
fn token(picture: &mut Picture, at: Point, radius: f32, half: f32, kind: Prize) {
    let (radius, pens) = match kind {
        Prize::Coin => (radius, &[Ink::Reward.fill(1.0)][..]),
        _ => (radius * 0.75, &[Ink::Panel.fill(1.0), Ink::Danger.fill(0.16)][..]),
    };
    for &pen in pens {
        if half > radius + 1.0 {
            picture.rounded(Rect::around(at, half, radius), radius, pen);
        } else {
            picture.circle(at, radius, pen);
        }
    }
}
