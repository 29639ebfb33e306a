//! A study's numbers as tables, and the settings that they came from.

use super::TextTable;
use crate::lab::{Nouns, Sampling, Study, Tally, Trial};
use crate::learners::AgentKind;
use crate::scenario::Scenario;
use crate::words::{Terms, Words, paragraph};
use protomdp_text::words::{capitalised, counted, fixed, number, whole};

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
pub fn summary_table(trials: &[Trial], terms: Terms) -> TextTable {
    let median = match trials.iter().find(|trial| trial.spread.runs() < trial.study.runs() as usize)
    {
        Some(trial) => format!("Median regret, first {}", counted(trial.spread.runs(), "run")),
        None => "Median regret".into(),
    };
    let Nouns { agent, floor, .. } = terms.nouns();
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
                terms.name(curves.agent).into(),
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
pub fn study_values(study: &Study, episode: u32, words: Words) -> TextTable {
    let index =
        study.episodes.partition_point(|&kept| kept < episode).min(study.episodes.len() - 1);
    let (episode, optimal) = (study.episodes[index], words.fixed(study.optimal(), 3));
    let mut table = table!(
        words,
        say!(words, "study-values", episode, optimal),
        [
            "column-learner",
            "column-worth",
            "study-column-short",
            "column-regret",
            "study-column-below"
        ]
    );
    for curves in &study.curves {
        let point = study.point(curves, index);
        table.row([
            words.marked_learner(curves.agent),
            words.fixed(point.reward.mean, 3),
            words.fixed(study.optimal() - point.reward.mean, 3),
            words.fixed(point.regret.mean, 1),
            words.percent(point.below_floor),
        ]);
    }
    table
}

/// The settings behind a trial's numbers, to print with every table.
pub fn conditions(trial: &Trial, words: Words) -> String {
    let choices = open_choices(&trial.scenario, words);
    let (runs, Sampling { instances, repeats }) = (trial.scenario.runs(), trial.sampling);
    if instances == 0 {
        return choices;
    }
    paragraph(&[say!(words, "study-sampling", runs, instances, repeats), choices])
}

/// How a scenario settles what the paper leaves open, and the truth that it simulates.
pub fn open_choices(scenario: &Scenario, words: Words) -> String {
    let (settings, redraws) = (scenario.settings(), scenario.redraws());
    let (delta, seed) = (setting(settings.delta, words), scenario.seed().to_string());
    let choices = say!(
        words,
        if redraws { "study-open-choices" } else { "study-open-choices-one-draw" },
        delta,
        count = settings.episodes,
        seed
    );
    paragraph(&[choices, say!(words, "study-truth", truth = scenario.truth_in(words))])
}

/// How a trial differs from the paper, or `""`. `runs` is the number of runs being reported.
pub fn departures(trial: &Trial, runs: u32, words: Words) -> String {
    let (agents, settings) = (trial.scenario.lineup(), trial.scenario.settings());
    let scaled = |by: f64| (by != 1.0).then(|| setting(by, words));
    let named = |among: &[AgentKind], but: &[AgentKind]| {
        let names = among.iter().filter(|a| !but.contains(a)).map(|&a| words.marked_learner(a));
        Some(words.list(names)).filter(|names| !names.is_empty())
    };
    let [robust, optimist] = [AgentKind::RpoAas, AgentKind::Ucbvi].map(|it| words.learner(it));
    let (usual, stop) = (Sampling::PAPERS_RUNS, settings.early_stop.map(|it| setting(it, words)));
    let found = [
        trial.preset.is_none().then(|| say!(words, "differs-scenario")),
        scaled(settings.radius_scale)
            .map(|scale| say!(words, "differs-radius", name = robust, scale)),
        scaled(settings.bonus_scale)
            .map(|scale| say!(words, "differs-bonus", name = optimist, scale)),
        stop.map(|epsilon| say!(words, "differs-early-stop", epsilon)),
        (runs != usual).then(|| say!(words, "differs-runs", count = runs, usual)),
        named(&AgentKind::PAPER, agents).map(|names| say!(words, "differs-without", names)),
        named(agents, &AgentKind::PAPER).map(|names| say!(words, "differs-with", names)),
    ];
    match found.into_iter().flatten().collect::<Vec<_>>().join("; ").as_str() {
        "" => String::new(),
        departures => say!(words, "study-differs", departures),
    }
}

/// A name for a trial's files. A CSV has no other place to say that the radius is not the paper's.
pub fn file_stem(trial: &Trial) -> String {
    match (trial.preset, trial.scenario.settings().radius_scale) {
        (None, _) => "scenario".into(),
        (Some(preset), 1.0) => preset.name.into(),
        (Some(preset), scale) => {
            format!("{}-radius-{}", preset.name, setting(scale, Words::english(Terms::Plain)))
        }
    }
}

/// A setting as it was given, unless that is too long to read.
fn setting(value: f64, words: Words) -> String {
    match value.to_string() {
        given if given.len() < 12 => words.marked(&given),
        _ if value < 1e-12 => say!(words, "study-almost-zero"),
        _ => words.short(value),
    }
}
