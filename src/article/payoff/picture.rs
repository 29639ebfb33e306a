use super::{Payoff, Trade, Watched};
use crate::article::Drawn;
use crate::article::pieces::{BLUE, steps, worth_chart};
use crate::learners::AgentKind::RpoAas;
use crate::views::{Ink, Picture, Point, Rect, Scale, Size, TEXT, point, rect};
use crate::words::Words;

/// The seconds in which a picked run is drawn.
const ARRIVAL: f32 = 1.6;
/// The most that a run can cost or gain: every coin, on every walk.
const MOST_COINS: f64 = 27_000.0;

impl Drawn for Payoff {
    fn draw(&self, picture: &mut Picture, part: usize, seconds: f32, words: Words) {
        let share = if self.is_arriving { (seconds / ARRIVAL).min(1.0) } else { 1.0 };
        if part == 0 { dots(self, picture, words) } else { run(self, picture, share, words) }
    }

    fn motion(&self) -> f32 {
        if self.is_arriving { ARRIVAL } else { 0.0 }
    }

    fn touch(&mut self, _: usize, size: Size, at: Point, _: Words) {
        let plot = Plot::new(self, size);
        self.pick_nearest(&|_, trade| {
            let dot = plot.at(trade);
            Some(((dot.x - at.x).powi(2) + (dot.y - at.y).powi(2)).into())
        });
    }
}

/// A symmetric log scale, because costs run from a few coins to thousands, on both sides of 0.
fn symlog(coins: f64) -> f64 {
    libm::log(1.0 + coins.abs() / 10.0).copysign(coins)
}

struct Plot {
    costs: Scale,
    gains: Scale,
}

impl Plot {
    fn new(payoff: &Payoff, Size { width, height }: Size) -> Self {
        let widen =
            |(least, most): (f64, f64), own: f64| (least.min(own.floor()), most.max(own.ceil()));
        let (least, most) = payoff.trades().map(Trade::bought).fold((-2.0, 6.0), widen);
        let reach = symlog(MOST_COINS);
        Self {
            costs: Scale::linear((-reach, reach), 28.0, width - 2.0),
            gains: Scale::linear((least, most), height - 62.0, 62.0),
        }
    }

    fn at(&self, trade: Trade) -> Point {
        point(self.costs.place(symlog(trade.cost())), self.gains.place(trade.bought()))
    }

    fn bounds(&self) -> Rect {
        rect(self.costs.from, self.gains.to - 22.0, self.costs.to, self.gains.from + 22.0)
    }

    fn axes(&self, picture: &mut Picture, words: Words) {
        let name = words.learner(RpoAas);
        let (Rect { left, top, right, bottom }, font) = (self.bounds(), Ink::Muted.font(TEXT));
        let zero = point(self.costs.place(0.0), self.gains.place(0.0));
        picture.rect(rect(left, top, right, zero.y), BLUE.fill(0.07));
        let names = [say!(words, "payoff-bought", name), say!(words, "payoff-bought-short")];
        picture.worded(point(0.0, 9.0), &names, font, right);
        for tick in self.gains.ticks(6) {
            picture.text(
                point(left - 6.0, self.gains.place(tick)),
                &words.whole(tick),
                font.right(),
            );
        }
        let ticks: &[f64] = match right > 440.0 {
            true => &[-1e4, -1e3, -100.0, 0.0, 100.0, 1e3, 1e4],
            false => &[-1e3, 0.0, 1e3],
        };
        for &tick in ticks {
            let x = self.costs.place(symlog(tick));
            picture.line(point(x, top), point(x, bottom), Ink::Rule.line(1.0).faded(0.6));
            picture.text(point(x, bottom + 11.0), &words.whole(tick), font.centred());
        }
        let names = [say!(words, "payoff-cost", name), say!(words, "payoff-cost-short")];
        picture.worded(point(zero.x, bottom + 30.0), &names, font.centred(), right - left);
        picture.line(point(left, zero.y), point(right, zero.y), Ink::Muted.line(1.0));
        picture.line(point(zero.x, top), point(zero.x, bottom), Ink::Muted.line(1.0));
    }
}

fn dots(payoff: &Payoff, picture: &mut Picture, words: Words) {
    let plot = Plot::new(payoff, picture.size);
    plot.axes(picture, words);
    let broke = say!(words, "payoff-dipped", rival = words.learner(payoff.rival()));
    picture.circle(point(4.0, 28.0), 3.0, Ink::Danger.fill(0.8));
    picture.fitted(point(12.0, 28.0), &broke, Ink::Danger.font(TEXT), picture.size.width - 12.0);
    for trade in payoff.trades() {
        let pen =
            if trade.rival.has_dipped { Ink::Danger.fill(0.65) } else { Ink::Muted.fill(0.45) };
        picture.circle(plot.at(trade), 2.25, pen);
    }
    let Rect { left, top, right, bottom } = plot.bounds().inset(4.0);
    for (is_safer, is_poorer, names) in [
        (true, false, [message!("payoff-free", share), message!("payoff-free-short", share)]),
        (true, true, [message!("payoff-priced", share), message!("payoff-priced-short", share)]),
        (
            false,
            false,
            [message!("payoff-neither", share), message!("payoff-neither-short", share)],
        ),
        (false, true, [message!("payoff-poorer", share), message!("payoff-poorer-short", share)]),
    ] {
        let share = payoff.share(&|own| (own.is_safer(), own.is_poorer()) == (is_safer, is_poorer));
        let at = point(
            if is_poorer { right } else { left },
            if is_safer { top + 7.0 } else { bottom - 7.0 },
        );
        let font = if is_safer { BLUE } else { Ink::Text }.font(TEXT).bold();
        let (font, names) = (
            if is_poorer { font.right() } else { font },
            names.map(|name| words.format(name.0, &[("share", &words.percent(share))])),
        );
        picture.worded(at, &names, font, (right - left) / 2.0);
    }
    if let Some(trade) = payoff.trades().nth(payoff.picked()) {
        picture.circle(plot.at(trade), 7.0, Ink::Panel.line(5.0));
        picture.circle(plot.at(trade), 7.0, Ink::Text.line(2.0));
    }
}

/// The picked run, as far as a share of its logarithmic axis.
fn run(payoff: &Payoff, picture: &mut Picture, share: f32, words: Words) {
    let Watched { instance, setting, runs } = &payoff.watched;
    let (agents, font) = ([RpoAas, payoff.rival()], Ink::Muted.font(TEXT));
    let mut chart = worth_chart(instance, picture.size, 84.0, words);
    let now = chart.episodes.count_at(chart.left() + share * (chart.right() - chart.left()));
    let floor = chart.red_zone(instance.prototypes().floor());
    chart.level(instance.prototypes().floor(), Ink::Danger);
    chart.level(instance.optimal(), Ink::Muted);
    for (place, width) in [(1, 1.0), (0, 3.0)] {
        let (history, ink) = (&runs[place].0, Ink::Learner(agents[place]));
        chart.curve(steps(&chart, history, now, |own| own.expected), ink, width);
        let (walk, worth) = history.worst(now);
        chart.picture.dot(chart.at(walk, worth), 4.5, ink);
    }
    let corner = point(chart.right() - 4.0, (floor + 11.0).min(chart.bottom() - 9.0));
    chart.picture.tag(
        corner,
        &say!(words, "payoff-floor"),
        Ink::Danger.font(TEXT).right(),
        &[Ink::Panel.fill(0.6)],
    );

    *picture = chart.finish();
    let columns = [picture.size.width - 96.0, picture.size.width];
    let name =
        say!(words, "payoff-run-name", setting = words.say(setting.title), run = instance.run);
    picture.fitted(point(0.0, 9.0), &name, font, columns[1]);
    for (x, name) in
        columns.into_iter().zip([say!(words, "payoff-worst"), say!(words, "payoff-total")])
    {
        picture.fitted(point(x, 32.0), &name, font.right(), 92.0);
    }
    for ((agent, (_, outcome)), y) in agents.into_iter().zip(runs).zip([51.0, 70.0]) {
        let font = Ink::Learner(agent).font(TEXT).bold();
        picture.text(point(0.0, y), &words.learner(agent), font);
        for (x, text) in
            columns.into_iter().zip([words.coins(outcome.worst), words.whole(outcome.earned)])
        {
            picture.text(point(x, y), &text, font.right());
        }
    }
}
