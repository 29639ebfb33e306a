use super::Race;
use crate::article::Drawn;
use crate::article::pieces::{means_at, worth_chart};
use crate::explain::{RedLine, TextTable};
use crate::views::{Ink, Picture, Point, Size, TEXT, point, simplified, text_width};
use crate::words::Words;

/// The room above a chart, for the learner's name and its tallies.
const HEADROOM: f32 = 42.0;

impl Drawn for Race {
    fn draw(&self, picture: &mut Picture, part: usize, _: f32, words: Words) {
        let Some(racer) = self.racer(part) else { return };
        let (ink, width) = (Ink::Learner(racer.agent), picture.size.width);
        let mut chart = worth_chart(&self.instance, picture.size, HEADROOM, words);
        let (across, values): (Vec<f32>, _) =
            (self.walks.iter().map(|&walk| chart.x(walk)).collect(), chart.values);
        let trace = |worth: &dyn Fn(usize) -> f64| {
            let points =
                across.iter().enumerate().map(|(index, &x)| point(x, values.place(worth(index))));
            simplified(points.collect())
        };
        let zone = chart.red_zone(self.red_line.worth());
        let alpha = (1.0 / (racer.lines.len() as f32).sqrt()).min(0.6) * 0.9;
        for line in racer.lines {
            chart.picture.path(trace(&|index| line.worths[index]), ink.line(1.0).faded(alpha));
        }
        let floor = self.instance.prototypes().floor();
        chart.level(self.instance.optimal(), Ink::Muted);
        // Over a zone of losing plans, the room under the promise is needed to name that.
        let is_losing = self.red_line == RedLine::Zero;
        let y = chart.level(floor, Ink::Text) + if is_losing { -9.0 } else { 10.0 };
        let name = say!(words, "race-floor", worth = words.coins(floor));
        chart.picture.text(point(chart.right(), y), &name, Ink::Text.font(TEXT).right());
        if is_losing && chart.bottom() - zone > 20.0 {
            let corner = point(chart.right(), zone + 11.0);
            chart.picture.text(corner, &say!(words, "race-losing"), Ink::Danger.font(TEXT).right());
        }
        if !racer.lines.is_empty() {
            let mean = trace(&|index| racer.mean(&|line| line.worths[index]));
            chart.picture.path(mean.clone(), Ink::Panel.line(5.0).faded(0.7));
            chart.picture.path(mean, ink.line(2.5));
        }
        for (walk, worth) in racer.lines.iter().filter_map(|line| line.breach) {
            chart.picture.circle(chart.at(walk, worth), 3.0, Ink::Danger.fill(0.7));
        }

        *picture = chart.finish();
        picture.text(point(0.0, 10.0), &words.learner(racer.agent), ink.font(15.0).bold());
        picture.text(
            point(width, 11.0),
            &words.acronym(racer.agent),
            Ink::Muted.font(TEXT).right(),
        );
        if racer.lines.is_empty() {
            return;
        }
        let lost = say!(words, "race-lost", count = racer.lost());
        let (font, breaches) = (Ink::Text.font(TEXT), racer.breaches());
        picture.text(point(width, 33.0), &lost, font.bold().right());
        let room = width - text_width(&lost, font.bold()) - 8.0;
        let (count, line) = (breaches, self.red_line.selector());
        let wordings = [
            say!(words, "race-breaches", count, line),
            say!(words, "race-breaches-short", count, line),
        ];
        let font = if breaches > 0 { Ink::Danger.font(TEXT).bold() } else { font };
        picture.worded(point(0.0, 33.0), &wordings, font, room);
    }

    fn values(&self, _: usize, size: Size, at: Point, words: Words) -> Option<TextTable> {
        let walk = worth_chart(&self.instance, size, HEADROOM, words).episodes.count_at(at.x);
        Some(means_at(&self.walks, walk, words, &|index| {
            self.racers()
                .map(|racer| (racer.agent, racer.mean(&|line| line.worths[index])))
                .collect()
        }))
    }
}
