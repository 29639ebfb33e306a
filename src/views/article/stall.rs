use super::{Drawn, blue, draw_arrows, draw_grid, evidence, worth_chart};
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
            _ => *picture = progress(self, picture.size),
        }
    }
}

fn progress(stall: &Stall, size: [f32; 2]) -> Picture {
    let (mut chart, now) = (worth_chart(&stall.instance, size, 0.0), stall.learner.episode());
    let (mut worth, mut promise) = (Vec::new(), Vec::new());
    for (place, stretch) in stall.stretches.iter().enumerate() {
        for walk in [stretch.first, stall.stretches.get(place + 1).map_or(now, |next| next.first)] {
            worth.push(chart.at(walk, stretch.expected));
            promise.push(chart.at(walk, stretch.bounds.map_or(0.0, |bounds| bounds.lower)));
        }
    }
    chart.band(promise, vec![chart.at(1, 0.0), chart.at(now, 0.0)], blue(), 0.2);
    let best = chart.level(stall.instance.optimal(), Ink::MUTED);
    chart.curve(worth, blue(), 2.5);
    chart.picture.dot(chart.at(now, stall.learner.expected_reward()), 4.0, blue());

    let (first, font, x) = (stall.stretches[0].expected, blue().font(TEXT), chart.left() + 6.0);
    let y = chart.y(first);
    if y - best > 34.0 {
        let name = format!("best possible, {}", coins(stall.instance.optimal()));
        chart.picture.text([x, best + 10.0], &name, Ink::MUTED.font(TEXT));
        chart.picture.text(
            [x, y - 11.0],
            &format!("its first plan, {}", coins(first)),
            font.bold(),
        );
    }
    if now >= 30 {
        chart.picture.text([x, chart.bottom() - 11.0], "promise", font);
    }
    chart.finish()
}
