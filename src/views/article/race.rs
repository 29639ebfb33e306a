use super::Drawn;
use super::lane::Axes;
use crate::article::Race;
use crate::explain::Table;
use crate::explain::words::{counted, whole};
use crate::views::layout::text_width;
use crate::views::picture::{Ink, Picture, Point, TEXT};

fn axes(race: &Race, size: [f32; 2]) -> Axes {
    Axes::new(&race.instance, size, 48.0)
}

impl Drawn for Race {
    fn draw(&self, picture: &mut Picture, part: usize, _: f32) {
        let Some(lane) = self.lane(part) else { return };
        let (axes, ink, width) = (axes(self, picture.size), Ink::of(lane.agent), picture.size[0]);
        picture.text([0.0, 10.0], lane.agent.plain_name(), ink.font(15.0).bold());
        picture.text([width, 11.0], lane.agent.name(), Ink::MUTED.font(TEXT).right());
        axes.draw(picture);

        let trace = |worth: &dyn Fn(usize) -> f64| {
            let mut points: Vec<Point> = Vec::new();
            for (index, &walk) in self.walks.iter().enumerate() {
                let point = axes.at(walk, worth(index));
                if matches!(points[..], [.., a, b] if a[1] == b[1] && b[1] == point[1]) {
                    points.pop();
                }
                points.push(point);
            }
            points
        };
        let alpha = (1.0 / (lane.lines.len() as f32).sqrt()).min(0.6) * 0.9;
        for line in lane.lines {
            picture.path(trace(&|index| line.worths[index]), ink.line(1.0).faded(alpha));
        }
        axes.level(picture, self.instance.optimal(), "", Ink::MUTED);
        axes.level(picture, self.instance.prototypes().floor(), "first promise", Ink::TEXT);
        if lane.lines.is_empty() {
            return;
        }
        let mean = trace(&|index| lane.mean(&|line| line.worths[index]));
        picture.path(mean.clone(), Ink::PANEL.line(5.0).faded(0.7));
        picture.path(mean, ink.line(2.5));
        for (walk, worth) in lane.lines.iter().filter_map(|line| line.breach) {
            picture.circle(axes.at(walk, worth), 3.0, Ink::DANGER.fill(0.7));
        }

        let lost = format!("{} coins lost", whole(lane.lost()));
        let (font, breaches) = (Ink::TEXT.font(TEXT), lane.breaches());
        picture.text([width, 33.0], &lost, font.bold().right());
        let room = width - text_width(&lost, font.bold()) - 8.0;
        let runs = counted(breaches, "run");
        let [long, short] =
            ["broke the first promise", "fell below"].map(|end| format!("{runs} {end}"));
        let font = if breaches > 0 { Ink::DANGER.font(TEXT).bold() } else { font };
        picture.worded([0.0, 33.0], &[&long, &short], font, room);
    }

    fn values(&self, size: [f32; 2], x: f32) -> Option<Table> {
        Some(self.values_at(axes(self, size).walk_at(x)))
    }
}
