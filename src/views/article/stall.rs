use super::lane::Axes;
use super::{Drawn, blue, draw_arrows, draw_grid, evidence};
use crate::article::{Stall, coins};
use crate::views::picture::{Ink, Picture, TEXT};

impl Drawn for Stall {
    fn draw(&self, picture: &mut Picture, part: usize, _: f32) {
        match part {
            0 => {
                let tiles = draw_grid(picture, &self.instance, true);
                draw_arrows(
                    picture,
                    &tiles,
                    &self.instance,
                    &self.learner.agent().current().policy,
                );
            }
            1 => evidence::draw(picture, &self.instance.success, Some(0), self.tries()),
            _ => progress(self, picture),
        }
    }
}

fn progress(stall: &Stall, picture: &mut Picture) {
    let (axes, now) = (Axes::new(&stall.instance, picture.size, 8.0), stall.learner.episode());
    axes.draw(picture);
    let (mut worth, mut promise) = (Vec::new(), vec![axes.at(now, 0.0), axes.at(1, 0.0)]);
    for (place, stretch) in stall.stretches.iter().enumerate() {
        for walk in [stretch.first, stall.stretches.get(place + 1).map_or(now, |next| next.first)] {
            worth.push(axes.at(walk, stretch.expected));
            promise.push(axes.at(walk, stretch.bounds.map_or(0.0, |bounds| bounds.lower)));
        }
    }
    picture.path(promise, blue().fill(0.2));
    axes.level(picture, stall.instance.optimal(), "", Ink::MUTED);
    picture.path(worth, blue().line(2.5));
    picture.dot(axes.at(now, stall.learner.expected_reward()), 4.0, blue());

    let (first, font) = (stall.stretches[0].expected, blue().font(TEXT));
    let [[x, best], [_, y], [_, base]] =
        [stall.instance.optimal(), first, 0.0].map(|w| axes.at(1, w));
    if y - best > 32.0 {
        picture.text([x + 6.0, best + 10.0], "best possible", Ink::MUTED.font(TEXT));
        picture.text([x + 6.0, y - 11.0], "its plan’s worth", font.bold());
    }
    if y - best > 13.0 {
        picture.text([x - 4.0, y], &coins(first), font.right());
    }
    if now >= 30 {
        picture.text([x + 6.0, base - 11.0], "promise", font);
    }
}
