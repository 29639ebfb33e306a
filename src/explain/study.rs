//! A study's numbers as tables, and the settings that they came from.

use super::TextTable;
use super::words::{capitalised, counted, fixed, list, number, percent, short, whole};
use crate::lab::{Sampling, Study, Tally, Terms, Trial, Vocabulary};
use crate::learners::AgentKind;
use crate::scenario::Scenario;

/// A mean and the half-width of its 95% interval, to the places that the interval allows.
pub(super) fn estimate(mean: f64, margin: Option<f64>) -> String {
    let Some(margin) = margin else { return number(mean) };
    if !(1e-4..1e9).contains(&margin) {
        return format!("{} ± {}", number(mean), number(margin));
    }
    // Two figures of the margin, and the mean to the same place.
    let places = (1.0 - libm::log10(margin).floor()).max(0.0) as usize;
    format!("{} ± {}", fixed(mean, places), fixed(margin, places))
}

fn mean(tally: Tally) -> String {
    estimate(tally.mean, tally.margin())
}

/// Each agent's headline numbers in each trial.
pub fn summary_table(trials: &[Trial], vocabulary: Vocabulary) -> TextTable {
    let median = match trials.iter().find(|trial| trial.spread.runs() < trial.study.runs() as usize)
    {
        Some(trial) => format!("Median regret, first {}", counted(trial.spread.runs(), "run")),
        None => "Median regret".into(),
    };
    let Terms { agent, floor, .. } = vocabulary.terms();
    let head = [
        "Setting",
        &capitalised(agent),
        "First reward",
        "Last reward",
        "Total regret",
        &format!("Runs ever below the {floor}"),
        &median,
    ];
    let mut table = TextTable::new("Means over the runs, ± 95% confidence", &head);
    for Trial { preset, study, spread, .. } in trials {
        for curves in &study.curves {
            let Some((median, _)) = spread.ranked(curves.agent, 0.5) else { continue };
            let [first, last] = [0, study.episodes.len() - 1].map(|at| study.point(curves, at));
            table.row([
                preset.map_or("scenario", |preset| preset.name).into(),
                vocabulary.name(curves.agent).into(),
                mean(first.reward),
                mean(last.reward),
                mean(last.regret),
                format!("{} of {}", whole(curves.ever_below_floor), whole(study.runs())),
                number(median),
            ]);
        }
    }
    table
}

/// Every agent's means at the kept episode nearest above `episode`, for the page.
pub fn study_values(study: &Study, episode: u32) -> TextTable {
    let index =
        study.episodes.partition_point(|&kept| kept < episode).min(study.episodes.len() - 1);
    let caption =
        format!("Walk {} (optimal {})", whole(study.episodes[index]), fixed(study.optimal(), 3));
    let mut table = TextTable::new(&caption, &["Learner", "Worth", "Short by", "Regret", "Below"]);
    for curves in &study.curves {
        let point = study.point(curves, index);
        table.row([
            curves.agent.plain_name().into(),
            fixed(point.reward.mean, 3),
            fixed(study.optimal() - point.reward.mean, 3),
            fixed(point.regret.mean, 1),
            percent(point.below_floor),
        ]);
    }
    table
}

/// The settings behind a trial's numbers, to print with every table.
pub fn conditions(trial: &Trial, vocabulary: Vocabulary) -> String {
    let choices = open_choices(&trial.scenario, vocabulary);
    let Sampling { instances, repeats } = trial.sampling;
    if instances == 0 {
        return choices;
    }
    format!(
        "Each setting has {} for its mean curves, and {} of {repeats} runs each. {choices}",
        counted(trial.scenario.runs(), "run"),
        counted(instances, "single instance"),
    )
}

/// How a scenario settles what the paper leaves open, and the truth that it simulates.
pub fn open_choices(scenario: &Scenario, vocabulary: Vocabulary) -> String {
    let settings = scenario.settings();
    format!(
        "Left open by the paper: δ = {}, {}, seed {}{}. Simulated truth: {}.",
        exact(settings.delta),
        counted(settings.episodes, vocabulary.terms().episode),
        scenario.seed(),
        if scenario.redraws() { "" } else { ", one draw for all runs" },
        scenario.truth_name()
    )
}

/// How a trial differs from the paper, or `""`. `runs` is the number of runs being reported.
pub fn departures(trial: &Trial, runs: u32, vocabulary: Vocabulary) -> String {
    let (agents, settings) = (trial.scenario.lineup(), trial.scenario.settings());
    let scaled = |agent, what: &str, by: f64| {
        (by != 1.0).then(|| format!("{}’s {what} × {}", vocabulary.name(agent), exact(by)))
    };
    let named = |verb: &str, among: &[AgentKind], but: &[AgentKind]| {
        let names = list(among.iter().filter(|a| !but.contains(a)).map(|&a| vocabulary.name(a)));
        (!names.is_empty()).then(|| format!("{verb} {names}"))
    };
    let found = [
        trial.preset.is_none().then(|| "a scenario of your own".into()),
        scaled(AgentKind::RpoAas, vocabulary.terms().radius, settings.radius_scale),
        scaled(AgentKind::Ucbvi, "bonus", settings.bonus_scale),
        settings.early_stop.map(|epsilon| format!("stops early at ε = {}", exact(epsilon))),
        (runs != Sampling::PAPERS_RUNS)
            .then(|| format!("{}, not {}", counted(runs, "run"), Sampling::PAPERS_RUNS)),
        named("without", &AgentKind::PAPER, agents),
        named("with", agents, &AgentKind::PAPER),
    ];
    match found.into_iter().flatten().collect::<Vec<_>>().join("; ").as_str() {
        "" => String::new(),
        found => format!("Differs from the paper: {found}."),
    }
}

/// A name for a trial's files. A CSV has no other place to say that the radius is not the paper's.
pub fn file_stem(trial: &Trial) -> String {
    match (trial.preset, trial.scenario.settings().radius_scale) {
        (None, _) => "scenario".into(),
        (Some(preset), 1.0) => preset.name.into(),
        (Some(preset), scale) => format!("{}-radius-{}", preset.name, exact(scale)),
    }
}

/// A setting as it was given, unless that is too long to read.
fn exact(setting: f64) -> String {
    Some(setting.to_string())
        .filter(|text| text.len() < 12)
        .unwrap_or_else(|| if setting < 1e-12 { "almost 0".into() } else { short(setting) })
}
