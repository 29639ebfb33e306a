use super::{Hospital, PATIENTS, Stage, name_of};
use crate::article::Drawn;
use crate::article::pieces::BLUE;
use crate::explain::TextTable;
use crate::views::{Axes, Chart, Ink, Picture, Point, Size, TEXT, point, rect, text_width};
use crate::words::Words;
use protomdp_core::mdp::extremes;

/// The index of the cautious plan in a `Schedule`.
const CAUTIOUS: usize = 0;

impl Drawn for Hospital {
    fn draw(&self, picture: &mut Picture, part: usize, _: f32, words: Words) {
        let Some(now) = self.stages().last() else { return };
        match part {
            0 => studies(self, now, picture, words),
            1 => *picture = now.schedule(words).draw(CAUTIOUS, picture.size),
            _ => *picture = promise(self, now, picture.size, words),
        }
    }

    fn values(&self, part: usize, size: Size, at: Point, words: Words) -> Option<TextTable> {
        let now = self.stages().last()?;
        if part < 2 {
            return now.schedule(words).values(CAUTIOUS, size, at).filter(|_| part == 1);
        }
        let seen = chart(now, size, words).episodes.value_at(at.x).round() as usize;
        let mut table = TextTable::new(&say!(words, "hospital-after", count = seen), &[]);
        table.row([
            say!(words, "chart-promise-short"),
            words.coins(self.stages().get(seen)?.advice.cautious.worst),
        ]);
        Some(table)
    }
}

/// A row for each study: its chance of staying healthy, and its weight or when it was ruled out.
fn studies(hospital: &Hospital, now: &Stage, picture: &mut Picture, words: Words) {
    let (Size { width, height }, muted) = (picture.size, Ink::Muted.font(TEXT));
    let (says, bars, pitch) = (128.0, 178.0, (height - 22.0) / 4.0);
    let middle = |row: usize| 22.0 + (row as f32 + 0.5) * pitch;
    picture.fitted(
        point(says, 10.0),
        &say!(words, "hospital-stays"),
        muted.centred(),
        2.0 * (bars - says),
    );
    picture.fitted(
        point(bars + 6.0, 10.0),
        &say!(words, "hospital-likely"),
        muted,
        width - bars - 6.0,
    );
    for (k, model) in now.advice.models.iter().enumerate() {
        let (y, name) = (middle(k), name_of(&model.id, words));
        let font = if model.is_in { Ink::Text.font(TEXT + 1.0).bold() } else { muted };
        picture.text(point(0.0, y), &name, font);
        picture.text(point(says, y), &words.percent(hospital.stays_healthy(k)), font.centred());
        if let Some(seen) = hospital.out_after(k) {
            picture.line(point(0.0, y), point(says + 20.0, y), Ink::Danger.line(1.5));
            picture.text(
                point(bars + 6.0, y),
                &say!(words, "hospital-out-after", count = seen),
                Ink::Danger.font(TEXT),
            );
            continue;
        }
        let room = width - bars - 12.0 - text_width(&words.percent(0.999), muted);
        let end = bars + 8.0 + room * model.weight as f32;
        picture.rounded(rect(bars + 6.0, y - 9.0, end, y + 9.0), 3.0, Ink::Text.fill(0.75));
        picture.text(point(end + 4.0, y), &words.percent(model.weight), Ink::Text.font(TEXT));
    }
    let (y, font, stayed) = (middle(3), BLUE.font(TEXT), now.stayed);
    picture.line(point(0.0, y - pitch / 2.0), point(width, y - pitch / 2.0), Ink::Rule.line(1.0));
    picture.text(point(0.0, y), &say!(words, "hospital-seen"), font);
    if stayed.tried == 0 {
        return picture.text(point(says, y), "–", font.centred());
    }
    picture.text(point(says, y), &words.percent(stayed.share()), font.bold().centred());
    let count = say!(words, "hospital-stayed", stayed = stayed.worked, count = stayed.tried);
    picture.text(point(bars - 6.0, y), &count, font);
}

fn chart(now: &Stage, size: Size, words: Words) -> Chart {
    let (least, most) = extremes(now.advice.models.iter().map(|model| model.optimal));
    let range = (least.floor(), most);
    let first_tick = Some(message!("hospital-first-patient", first));
    Chart::new(&Axes { size, first_tick, last: PATIENTS.most, range, ..Axes::default() }, words)
}

fn promise(hospital: &Hospital, now: &Stage, size: Size, words: Words) -> Picture {
    let (mut chart, mut line) = (chart(now, size, words), Vec::<Point>::new());
    for (seen, stage) in (0..).zip(hospital.stages()) {
        let at = chart.at(seen, stage.advice.cautious.worst);
        line.extend(line.last().map(|last| point(at.x, last.y)));
        line.push(at);
    }
    let (head, best) = (line[line.len() - 1], hospital.instance.optimal());
    let above = point(chart.right(), chart.level(best, Ink::Muted) - 11.0);
    chart.picture.text(
        above,
        &say!(words, "figure-best", worth = words.coins(best)),
        Ink::Muted.font(TEXT).right(),
    );
    chart.band(
        line.clone(),
        vec![point(chart.left(), chart.bottom()), point(head.x, chart.bottom())],
        BLUE,
        0.15,
    );
    chart.curve(line, BLUE, 2.5);
    chart.picture.dot(head, 4.5, BLUE);
    let (name, font) = (
        say!(words, "card-promise", lower = words.coins(now.advice.cautious.worst)),
        BLUE.font(TEXT).bold(),
    );
    let x = (head.x + 6.0).min(chart.right() - text_width(&name, font));
    chart.picture.text(point(x, head.y + 14.0), &name, font);
    chart.finish()
}
