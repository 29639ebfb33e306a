//! `protomdp figures`: the paper's study, as files.

use super::input::{Overrides, parse};
use super::{Failure, Threads, write_means};
use clap::Args;
use protomdp::explain::{Table, claims_table, summary_table};
use protomdp::lab::{Study, export};
use protomdp::scenario::PRESETS;
use protomdp::views::{self, Measure};
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

#[derive(Args)]
pub struct Figures {
    /// The folder to write to; it is made if need be
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Use a logarithmic episode axis
    #[arg(long)]
    log: bool,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    overrides: Overrides,
}

impl Figures {
    /// Writes the files, and prints the table of claims.
    pub fn write(&self, out: &mut dyn Write) -> Result<(), Failure> {
        let read = |preset: &protomdp::scenario::Preset| {
            self.overrides.apply(parse(preset.name, &preset.json())?, Path::new(""))
        };
        let scenarios = PRESETS.iter().map(read).collect::<Result<Vec<_>, _>>()?;
        fs::create_dir_all(&self.out).map_err(|error| unwritable(&self.out, &error))?;
        let mut studies = Vec::new();
        for (preset, scenario) in PRESETS.iter().zip(&scenarios) {
            let study =
                Study::new(scenario.lineup(), scenario.settings().episodes).judging(preset.name);
            let study = self.threads.complete(study, scenario, preset.name)?;
            let (json, mut means) = (scenario.to_json(), Vec::new());
            let chart = views::figure(|size| {
                views::study_chart(&study, preset.title, Measure::Reward, self.log, size)
            });
            write_means(&study, &mut means)?;
            self.save(&format!("{}.svg", preset.name), views::svg(&chart, &json).as_bytes())?;
            self.save(&format!("{}.csv", preset.name), &means)?;
            self.save(&format!("{}.json", preset.name), (json + "\n").as_bytes())?;
            studies.push(study);
        }
        let named: Vec<_> = PRESETS.iter().map(|preset| preset.name).zip(&studies).collect();
        let claims = claims_table(&named);
        self.save("claims.csv", csv(&claims).as_bytes())?;
        self.save("claims.md", markdown(&claims).as_bytes())?;
        self.save("summary.md", markdown(&summary_table(&named)).as_bytes())?;
        Ok(out.write_all(markdown(&claims).as_bytes())?)
    }

    fn save(&self, name: &str, contents: &[u8]) -> Result<(), Failure> {
        let path = self.out.join(name);
        fs::write(&path, contents).map_err(|error| unwritable(&path, &error))
    }
}

fn unwritable(path: &Path, error: &std::io::Error) -> Failure {
    Failure::Input(format!("--out: cannot write {}: {error}", path.display()))
}

fn csv(table: &Table) -> String {
    let line = |row: &Vec<String>| {
        row.iter().map(|text| export::cell(text)).collect::<Vec<_>>().join(",") + "\n"
    };
    [&table.head].into_iter().chain(&table.rows).map(line).collect()
}

fn markdown(table: &Table) -> String {
    let rule = vec!["---".to_owned(); table.head.len()];
    let lines = [&table.head, &rule]
        .into_iter()
        .chain(&table.rows)
        .map(|row| format!("| {} |\n", row.join(" | ")));
    format!("{}:\n\n{}", table.caption, lines.collect::<String>())
}
