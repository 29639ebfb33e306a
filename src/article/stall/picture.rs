use super::{Stall, X};
use crate::article::Drawn;
use crate::article::example::grid;
use crate::article::pieces::{BLUE, draw_arrows, draw_grid, steps, worth_chart};
use crate::article::tries::{Evidence, Test};
use crate::views::{Ink, Picture, Rect, Size, TEXT, badge, point};
use crate::words::Words;
use std::f32::consts::FRAC_PI_2;

/// The room under the evidence, for each move's test.
const MOVES: f32 = 74.0;

impl Drawn for Stall {
    fn draw(&self, picture: &mut Picture, part: usize, _: f32, words: Words) {
        match part {
            0 => {
                let tiles = draw_grid(picture, &self.instance, true, words);
                let policy = &self.learner.agent().current().policy;
                draw_arrows(picture, &tiles, &self.instance, policy);
            }
            1 => evidence(self, picture, words.lettered_from(X)),
            _ => *picture = progress(self, picture.size, words),
        }
    }
}

/// The evidence at one move's tested tile, and under it whether each move has struck Y out.
fn evidence(stall: &Stall, picture: &mut Picture, words: Words) {
    let (instance, layers, shown) =
        (&stall.instance, stall.instance.layers(), stall.diagnosed_layer());
    let (pair, Size { width, height }) = (stall.tested(shown), picture.size);
    let first = layers.pairs(layers.node(pair)).start;
    let tries = [first, first + 1].map(|pair| grid(instance).tries(pair, stall.learner.counts()));
    let aim = layers.action(pair);
    let margin = instance.radius(shown, tries[aim].tried) / 2.0;
    let test = Some(Test { aim, margin, struck: (!stall.keeps_y(shown)).then_some(1) });
    let evidence = Evidence { theories: &instance.success, words, truth: Some(0), tries, test };
    evidence.draw(picture, height - MOVES);

    let rows = [58.0, 37.0, 13.0].map(|up| height - up);
    for (name, y) in [message!("world-layer"), message!("stall-tests"), message!("stall-fears")]
        .into_iter()
        .zip(rows)
    {
        picture.fitted(point(0.0, y), &words.say(name), Ink::Muted.font(TEXT), 60.0);
    }
    let matters = grid(instance).where_aim_matters();
    let count = matters.iter().rposition(|&own| own).map_or(0, |node| layers.layer_of(node) + 1);
    let pitch = (width - 56.0) / count as f32;
    for layer in 0..count {
        let x = 56.0 + (layer as f32 + 0.5) * pitch;
        if layer == shown {
            let column = Rect::around(point(x, height - 35.0), pitch / 2.0, 35.0);
            picture.rounded(column, 8.0, BLUE.fill(0.12));
        }
        picture.text(
            point(x, rows[0]),
            &words.whole(words.layer(layer)),
            Ink::Text.font(TEXT).centred(),
        );
        let angle = if layers.action(stall.tested(layer)) == 0 { FRAC_PI_2 } else { 0.0 };
        picture.arrow(point(x, rows[1]), angle, 8.0, BLUE.fill(1.0));
        badge(
            picture,
            point(x, rows[2]),
            &words.prototype(1),
            Ink::Text,
            (!stall.keeps_y(layer)).into(),
        );
    }
}

fn progress(stall: &Stall, size: Size, words: Words) -> Picture {
    let (mut chart, now) =
        (worth_chart(&stall.instance, size, 0.0, words), stall.learner.episode());
    let worth = steps(&chart, &stall.history, now, |own| own.expected);
    let promise = steps(&chart, &stall.history, now, |own| own.bounds.map_or(0.0, |it| it.lower));
    chart.band(promise, vec![chart.at(1, 0.0), chart.at(now, 0.0)], BLUE, 0.2);
    let best = chart.level(stall.instance.optimal(), Ink::Muted);
    chart.curve(worth, BLUE, 2.5);
    chart.picture.dot(chart.at(now, stall.learner.expected_reward()), 4.0, BLUE);

    let (first, font, x) = (stall.history.at(1).expected, BLUE.font(TEXT), chart.left() + 6.0);
    let y = chart.y(first);
    if y - best > 34.0 {
        let name = say!(words, "figure-best", worth = words.coins(stall.instance.optimal()));
        chart.picture.text(point(x, best + 10.0), &name, Ink::Muted.font(TEXT));
        let name = say!(words, "stall-first-plan", worth = words.coins(first));
        chart.picture.text(point(x, y - 11.0), &name, font.bold());
    }
    if now >= 30 {
        chart.picture.text(
            point(x, chart.bottom() - 11.0),
            &say!(words, "chart-promise-short"),
            font,
        );
    }
    chart.finish()
}
