use super::Overview;
use crate::article::Drawn;
use crate::article::pieces::means_at;
use crate::explain::TextTable;
use crate::learners::AgentKind;
use crate::views::{Axes, Chart, Ink, Picture, Point, Size, TEXT};
use crate::words::Words;
use protomdp_core::mdp::extremes;

impl Overview {
    /// All four have one scale, so that they can be compared.
    fn chart(&self, size: Size, words: Words) -> Chart {
        let worths =
            self.settings.iter().flat_map(|own| own.worths.iter().flatten().chain([&own.optimal]));
        Chart::new(
            &Axes {
                size,
                quantity: &say!(words, "overview-quantity"),
                labels: &AgentKind::PAPER.map(|agent| words.learner(agent)),
                last: self.walks[self.walks.len() - 1],
                log: true,
                range: extremes(worths.copied()),
                ..Axes::default()
            },
            words,
        )
    }
}

impl Drawn for Overview {
    fn draw(&self, picture: &mut Picture, part: usize, _: f32, words: Words) {
        let (mut chart, means) = (self.chart(picture.size, words), &self.settings[part]);
        chart.named_level(means.optimal, &say!(words, "overview-best"), Ink::Muted);
        for (agent, worths) in AgentKind::PAPER.into_iter().zip(&means.worths).rev() {
            let points = self.walks.iter().zip(worths).map(|(&walk, &worth)| chart.at(walk, worth));
            let (points, ink) = (Vec::from_iter(points), Ink::Learner(agent));
            chart.label(points[points.len() - 1].y, &words.learner(agent), ink.font(TEXT));
            chart.curve(points, ink, if agent == AgentKind::RpoAas { 3.0 } else { 1.5 });
        }
        *picture = chart.finish();
    }

    fn values(&self, part: usize, size: Size, at: Point, words: Words) -> Option<TextTable> {
        let walk = self.chart(size, words).episodes.count_at(at.x);
        Some(means_at(&self.walks, walk, words, &|index| {
            let worths = self.settings[part].worths.iter().map(|own| own[index]);
            AgentKind::PAPER.into_iter().zip(worths).collect()
        }))
    }
}
