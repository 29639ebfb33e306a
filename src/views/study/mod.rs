//! A study's chart, on the page and in a file.

mod columns;
mod options;

pub use options::{ChartOptions, Plot};

use crate::explain::{departures, open_choices};
use crate::lab::Trial;
use crate::lab::claims::{EPISODES, Quantity};
use crate::learners::AgentKind;
use crate::views::{Axes, Chart, Ink, Picture, Point, Size, TEXT, point, rect, text_width};
use crate::words::{Terms, Words};
use columns::{Column, columns};
use protomdp_text::words::wrapped;

/// A chart for a file that will be read beside the paper. It says on its face what it shows, and
/// how it differs from the paper.
pub fn study_figure(trial: &Trial, options: &ChartOptions) -> Picture {
    const LINE: f32 = TEXT + 4.0;
    // Only the note that names a long per-layer truth could exceed this.
    const MOST_LINES: usize = 3;
    let words = Words::english(Terms::Paper);
    let title = trial.preset.map_or(message!("study-own-scenario"), |preset| preset.title);
    super::files::figure(&words.say(title), super::FIGURE_SIZE, |Size { width, height }| {
        let notes = [
            (options.caption(trial, words), Ink::Muted),
            (open_choices(&trial.scenario, words), Ink::Muted),
            (departures(trial, trial.study.runs(), words), Ink::Danger),
            (trial.scenario.warning().unwrap_or_default().into(), Ink::Danger),
        ];
        let fits = |line: &str| text_width(line, Ink::Text.font(TEXT)) <= width;
        let lines = notes.iter().filter(|(text, _)| !text.is_empty()).flat_map(|(text, ink)| {
            wrapped(text, &fits).into_iter().take(MOST_LINES).map(move |line| (line, ink))
        });
        let lines: Vec<_> = lines.collect();
        let foot = height - LINE * lines.len() as f32;
        let mut picture = study_chart(trial, options, Size::new(width, foot), words);
        for (index, (line, ink)) in lines.iter().enumerate() {
            let at = point(0.0, foot + LINE * (index as f32 + 0.6));
            picture.fitted(at, line, ink.font(TEXT), width);
        }
        picture
    })
}

/// A trial's means, for a page that sets the title and the [caption](ChartOptions::caption) itself.
pub fn study_chart(trial: &Trial, options: &ChartOptions, size: Size, words: Words) -> Picture {
    let (study, optimal) = (&trial.study, say!(words, "study-optimal"));
    let is_in_front = |agent| options.agents.is_empty() || options.agents.contains(&agent);
    let names: Vec<_> =
        study.curves.iter().map(|curves| words.marked_learner(curves.agent)).collect();
    let labels: Vec<_> = names.iter().chain([&optimal]).cloned().collect();
    let mut axes = Axes {
        size,
        quantity: &words.say(options.plot.quantity()),
        is_share: options.plot == Plot::Downside,
        labels: &labels,
        last: study.length(),
        log: options.log,
        ..Axes::default()
    };
    if study.runs() == 0 {
        return Chart::new(&axes, words).finish();
    }
    // The episode axis barely depends on the range, so a provisional chart can decide the columns.
    let ends: Vec<u32> = Chart::new(&axes, words)
        .columns(study.length(), 1.0)
        .iter()
        .map(|&(_, last)| last)
        .collect();
    let all: Vec<_> =
        study.curves.iter().map(|c| (c.agent, columns(study, c, options.plot, &ends))).collect();
    axes.range = range(trial, options, &all);

    let mut chart = Chart::new(&axes, words);
    shade_windows(&mut chart, options);
    match options.plot {
        Plot::Regret => all.iter().for_each(|(agent, own)| confidence(&mut chart, *agent, own)),
        Plot::Reward => chart.named_level(study.optimal(), &optimal, Ink::Text),
        _ => options.banded().into_iter().for_each(|agent| spread(&mut chart, trial, agent)),
    }
    for in_front in [false, true] {
        for ((agent, own), name) in all.iter().zip(&names).rev() {
            if is_in_front(*agent) == in_front {
                curve(&mut chart, *agent, own, in_front.then_some(name));
            }
        }
    }
    mark_convergence(&mut chart, trial, options);
    chart.finish()
}

fn range(trial: &Trial, options: &ChartOptions, all: &[(AgentKind, Vec<Column>)]) -> (f64, f64) {
    let optimal = trial.study.optimal();
    let shown =
        all.iter().filter(|(agent, _)| !options.is_close_up() || options.agents.contains(agent));
    let from = if options.is_close_up() { EPISODES / 6 } else { 0 };
    let start = match options.plot {
        _ if options.is_close_up() => (0.0, 0.1 * optimal.abs()),
        Plot::Reward => (optimal, optimal),
        Plot::Downside => (0.0, 0.05),
        Plot::Shortfall | Plot::Regret => (0.0, 0.0),
    };
    let shown = shown.flat_map(|(_, own)| own).filter(|column| column.episode > from);
    let (least, greatest) = shown.fold(start, |(lo, hi), c| (lo.min(c.band.0), hi.max(c.band.1)));
    let outer = options.banded().map(|agent| trial.spread.quantile(agent, 0.9)).unwrap_or_default();
    let greatest = outer.iter().fold(greatest, |greatest, point| greatest.max(point.1));
    (if options.plot == Plot::Reward { least } else { 0.0 }, greatest)
}

/// Draws a mean curve: labelled if it has a `name`, and otherwise faint.
fn curve(chart: &mut Chart, agent: AgentKind, columns: &[Column], name: Option<&str>) {
    let mut points: Vec<Point> =
        columns.iter().flat_map(|c| c.means.map(|mean| chart.at(c.episode, mean))).collect();
    points.dedup_by(|a, b| a.x == b.x && (a.y - b.y).abs() < 0.5);
    let (ink, end, top) = (Ink::Learner(agent), points[points.len() - 1], chart.top() + 0.01);
    let pen = if name.is_some() { ink.line(1.75) } else { ink.line(1.0).faded(0.25) };
    // What a close-up cuts off must not show as a line along the top.
    for piece in points.chunk_by(|a, b| a.y > top || b.y > top).filter(|piece| piece.len() > 1) {
        chart.picture.path(piece, pen);
    }
    if let Some(name) = name {
        chart.picture.circle(end, 1.75, ink.fill(1.0));
        chart.label(end.y, name, ink.font(TEXT));
    }
}

fn confidence(chart: &mut Chart, agent: AgentKind, columns: &[Column]) {
    // A band's edge needs less detail than its mean, and is slow to fill with more.
    let few = || columns.iter().rev().step_by(columns.len() / 100 + 1).rev();
    let upper = few().map(|column| chart.at(column.episode, column.band.1)).collect();
    let lower = few().map(|column| chart.at(column.episode, column.band.0)).collect();
    chart.band(upper, lower, Ink::Learner(agent), 0.14);
}

fn spread(chart: &mut Chart, trial: &Trial, agent: AgentKind) {
    let edge = |chart: &Chart, share: f64| -> Vec<Point> {
        trial.spread.quantile(agent, share).iter().map(|&(x, y)| chart.at(x, y)).collect()
    };
    if trial.spread.ranked(agent, 0.5).is_some() {
        for tail in [0.1, 0.25] {
            chart.band(edge(chart, 1.0 - tail), edge(chart, tail), Ink::Learner(agent), 0.11);
        }
        chart.curve(edge(chart, 0.5), Ink::Learner(agent), 0.75);
    }
}

/// Shades each window, and draws its extent as a bar so that overlapping ones can be told apart.
fn shade_windows(chart: &mut Chart, options: &ChartOptions) {
    for (index, (first, last)) in options.windows().enumerate() {
        let from = chart.x(first);
        let (to, y) = (chart.x(last).max(from + 3.0), chart.top() + 5.0 * index as f32);
        chart.picture.rect(rect(from, chart.top(), to, chart.bottom()), Ink::Reward.fill(0.1));
        chart.picture.rect(rect(from, y, to, y + 3.0), Ink::Reward.fill(1.0));
    }
}

fn mark_convergence(chart: &mut Chart, trial: &Trial, options: &ChartOptions) {
    let Some(observed) = options.thresholds().next().and_then(|_| trial.observed()) else { return };
    for percent in options.thresholds() {
        let level = trial.study.optimal().abs() * f64::from(percent) / 100.0;
        chart.named_level(level, &format!("{percent}%"), Ink::Muted);
        for &agent in &options.agents {
            let episode = observed.mean.of(agent, Quantity::Convergence(percent));
            if let Some(episode) = episode.filter(|&episode| episode <= f64::from(EPISODES)) {
                chart.picture.dot(chart.at(episode as u32, level), 3.5, Ink::Learner(agent));
            }
        }
    }
}
