//! `protomdp figures`: the paper's study, as files.

use super::input::{Overrides, parse};
use super::overview::overview;
use super::{Failure, Threads, write_means};
use crate::explain::{self, Finding, Mark, TextTable};
use crate::lab::claims::FIGURES;
use crate::lab::{Sampling, Trial};
use crate::scenario::Preset;
use crate::views::{self, ChartOptions, Plot};
use crate::words::{Terms, Words};
use clap::{Args, value_parser};
use protomdp_tables::{Result, ScenarioError};
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

#[derive(Args)]
pub struct Figures {
    /// The folder to write to; it is made if need be
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Use a logarithmic episode axis in the paper's figures too
    #[arg(long)]
    log: bool,
    /// Single instances to judge each claim on [default: a tenth of the runs, and at least 20]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=100_000))]
    instances: Option<u32>,
    /// Runs averaged on each single instance [default: 20]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(2..=10_000))]
    repeats: Option<u32>,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    overrides: Overrides,
}

impl Figures {
    /// Writes the files, and prints the verdicts.
    pub fn write(&self, out: &mut dyn Write) -> Result<(), Failure> {
        let empty = FIGURES.iter().map(|name| self.trial(Preset::find(name)?));
        let empty = empty.collect::<Result<Vec<_>, _>>()?;
        fs::create_dir_all(&self.out).map_err(|error| unwritable(&self.out, &error))?;
        let mut trials = Vec::new();
        for (name, trial) in FIGURES.into_iter().zip(empty) {
            let total = trial.sampling.total(&trial.scenario);
            let trial = self.threads.play(total, name, |finished| trial.complete(finished))?;
            let (json, mut means) = (trial.scenario.to_json(), Vec::new());
            let svg = |options| {
                views::svg(&views::study_figure(&trial, &options), &views::Palette::print(), &json)
            };
            let mut shortfall = ChartOptions::new(Plot::Shortfall, true);
            shortfall.spread = trial.study.curves.first().map(|curves| curves.agent);
            write_means(&trial.study, &mut means)?;
            self.save(&format!("{name}.svg"), svg(ChartOptions::new(Plot::Reward, self.log)))?;
            self.save(&format!("{name}-shortfall.svg"), svg(shortfall))?;
            self.save(&format!("{name}.csv"), means)?;
            self.save(&format!("{name}.json"), json + "\n")?;
            trials.push(trial);
        }
        let words = Words::english(Terms::Paper);
        let findings = explain::findings(&trials, Terms::Paper);
        let departures = explain::departures(&trials[0], trials[0].study.runs(), words);
        let conditions = [explain::conditions(&trials[0], words), departures].join(" ");
        let conditions = conditions.trim_end();
        let verdicts = format!("{conditions}\n\n{}", markdown(&verdict_table(&findings)));
        let summary = markdown(&explain::summary_table(&trials, Terms::Paper));
        self.save("claims.csv", csv(&claims_table(&findings, conditions)))?;
        self.save("claims.md", &verdicts)?;
        self.save("overview.json", format!("{}\n", overview(&trials)))?;
        self.save("summary.md", format!("{conditions}\n\n{summary}"))?;
        Ok(out.write_all(verdicts.as_bytes())?)
    }

    fn trial(&self, preset: Preset) -> Result<Trial> {
        let scenario = self.overrides.apply(parse(preset.name, preset.json)?, Path::new(""))?;
        let usual = Sampling::beside(scenario.runs());
        let sampling = Sampling {
            instances: self.instances.unwrap_or(usual.instances),
            repeats: self.repeats.unwrap_or(usual.repeats),
        };
        Ok(Trial::of_paper(preset, scenario, sampling))
    }

    fn save(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<()> {
        let path = self.out.join(name);
        fs::write(&path, contents).map_err(|error| unwritable(&path, &error))
    }
}

fn unwritable(path: &Path, error: &std::io::Error) -> ScenarioError {
    ScenarioError::in_field("--out", &format!("cannot write {}: {error}", path.display()))
}

/// Each sentence with its number, and then each of its parts with a letter, unless it has only one.
fn outline(findings: &[Finding]) -> impl Iterator<Item = (usize, Option<char>, &Finding)> {
    findings.iter().zip(1..).flat_map(|(sentence, number)| {
        let parts = ('a'..).zip(&sentence.parts).filter(|_| sentence.parts.len() > 1);
        let parts = parts.map(move |(letter, part)| (number, Some(letter), part));
        [(number, None, sentence)].into_iter().chain(parts)
    })
}

/// The verdicts as a table for people, with the two readings side by side.
fn verdict_table(findings: &[Finding]) -> TextTable {
    let mark = |mark: Mark| format!("{}{}", mark.words, if mark.is_settled { "" } else { " †" });
    let caption = explain::tally(findings) + " Sentence by sentence";
    let head = ["", "The paper says", "Verdict", "On the mean curves", "On single instances"];
    let mut table = TextTable::new(caption.trim_start(), &head);
    for (number, letter, found) in outline(findings) {
        let bold = |text: &str| if letter.is_some() { text.into() } else { format!("**{text}**") };
        let shares = found.share.map_or(String::new(), |_| format!(" ({})", found.shares));
        let remark = if found.parts.len() > 1 { "" } else { &found.remark };
        let verdict = [bold(&mark(found.verdict)), remark.into()].join("<br>");
        table.row([
            letter.map_or(number.to_string(), |letter| format!("{number}{letter}")),
            bold(&found.text),
            verdict.trim_end_matches("<br>").into(),
            mark(found.on_mean),
            mark(found.on_instances) + &shares,
        ]);
    }
    table
}

/// The verdicts as a table for programs. Each sentence's row comes before those of its parts.
fn claims_table(findings: &[Finding], conditions: &str) -> TextTable {
    let head = [
        "Setting",
        "Claim",
        "Verdict",
        "Measured as",
        "Difference",
        "Sentence",
        "Share of instances",
    ];
    let mut table = TextTable::new("", &head);
    for (number, letter, found) in outline(findings) {
        let numbers = if let [only] = &found.parts[..] { &only.numbers } else { &found.numbers };
        let rows = numbers.iter().flat_map(|numbers| &numbers.rows);
        let rows = rows.map(|row| format!("{}. Mean, {}. Instances, {}.", row[0], row[1], row[2]));
        let mut differences: Vec<_> = rows.map(|row| crate::words::capitalised(&row)).collect();
        differences.push(found.remark.clone());
        if !found.verdict.is_settled {
            differences.push("More runs could change the verdict.".into());
        }
        let measure = numbers.as_ref().map_or("Its parts", |numbers| &numbers.caption);
        differences.retain(|text| !text.is_empty());
        table.row([
            found.presets.join(" and "),
            letter.map_or(found.text.clone(), |letter| format!("({letter}) {}", found.text)),
            found.verdict.words.into(),
            if letter.is_some() { measure.into() } else { format!("{measure}. {conditions}") },
            differences.join(" "),
            number.to_string(),
            found.share.map_or(String::new(), |share| share.to_string()),
        ]);
    }
    table
}

fn csv(table: &TextTable) -> String {
    let line = |row: &Vec<String>| {
        row.iter().map(|text| protomdp_tables::write::cell(text)).collect::<Vec<_>>().join(",")
            + "\n"
    };
    [&table.head].into_iter().chain(&table.rows).map(line).collect()
}

fn markdown(table: &TextTable) -> String {
    let rule = vec!["---".to_owned(); table.head.len()];
    let lines = [&table.head, &rule]
        .into_iter()
        .chain(&table.rows)
        .map(|row| format!("| {} |\n", row.join(" | ")));
    format!("{}:\n\n{}", table.caption, lines.collect::<String>())
}
