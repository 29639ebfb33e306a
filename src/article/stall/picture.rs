use super::Stall;
use crate::article::example::coins;
use crate::article::pieces::{BLUE, draw_arrows, draw_grid, worth_chart};
use crate::article::{Drawn, tries};
use crate::views::{Ink, Picture, Size, TEXT, point};

impl Drawn for Stall {
    fn draw(&self, picture: &mut Picture, part: usize, _: f32) {
        match part {
            0 => {
                let tiles = draw_grid(picture, &self.instance, true);
                let policy = &self.learner.agent().current().policy;
                draw_arrows(picture, &tiles, &self.instance, policy);
            }
            1 => tries::draw(picture, &self.instance.success, Some(0), self.tries()),
            _ => *picture = progress(self, picture.size),
        }
    }
}

fn progress(stall: &Stall, size: Size) -> Picture {
    let (mut chart, now) = (worth_chart(&stall.instance, size, 0.0), stall.learner.episode());
    let (mut worth, mut promise) = (Vec::new(), Vec::new());
    for (stretch, walks) in stall.history.over(1..=now) {
        for walk in [*walks.start(), now.min(walks.end() + 1)] {
            worth.push(chart.at(walk, stretch.expected));
            promise.push(chart.at(walk, stretch.bounds.map_or(0.0, |bounds| bounds.lower)));
        }
    }
    chart.band(promise, vec![chart.at(1, 0.0), chart.at(now, 0.0)], BLUE, 0.2);
    let best = chart.level(stall.instance.optimal(), Ink::MUTED);
    chart.curve(worth, BLUE, 2.5);
    chart.picture.dot(chart.at(now, stall.learner.expected_reward()), 4.0, BLUE);

    let (first, font, x) = (stall.history.at(1).expected, BLUE.font(TEXT), chart.left() + 6.0);
    let y = chart.y(first);
    if y - best > 34.0 {
        let name = format!("best possible, {}", coins(stall.instance.optimal()));
        chart.picture.text(point(x, best + 10.0), &name, Ink::MUTED.font(TEXT));
        let name = format!("its first plan, {}", coins(first));
        chart.picture.text(point(x, y - 11.0), &name, font.bold());
    }
    if now >= 30 {
        chart.picture.text(point(x, chart.bottom() - 11.0), "promise", font);
    }
    chart.finish()
}
