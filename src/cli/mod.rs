//! The command line: its arguments, its output and its exit codes.

mod advise;
mod figures;
mod input;
mod overview;

use crate::lab::{Finished, Study, export, trace};
use clap::{Args, Parser};
use indicatif::{ProgressBar, ProgressStyle};
use input::{Input, announce, note};
use protomdp_tables::ScenarioError;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

/// Online MDPs with transition prototypes: RPO-AAS and its rivals.
#[derive(Parser)]
#[command(version)]
enum Command {
    /// Say what to do, given a table of models and perhaps a log of real moves
    Advise(advise::Advise),
    /// Print one run as JSON Lines: the instance, then a line per agent and episode
    Trace {
        #[command(flatten)]
        input: Input,
        /// Which run, from 0
        #[arg(long, default_value_t = 0, value_name = "N")]
        run: u32,
    },
    /// Print means over all runs as CSV, a row per agent and episode
    Run {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        threads: Threads,
    },
    /// Write the paper's four figures as SVG, with their CSV and the table of claims
    Figures(figures::Figures),
}

#[derive(Args)]
struct Threads {
    /// How many threads to use [default: one per core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    Input(#[from] ScenarioError),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

/// Runs the `protomdp` command on the process's arguments.
pub fn main() -> ExitCode {
    match execute(Command::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            _ = writeln!(io::stderr(), "error: {failure}");
            ExitCode::from(if matches!(failure, Failure::Input(_)) { 2 } else { 1 })
        }
    }
}

fn execute(command: Command) -> Result<(), Failure> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match command {
        Command::Advise(advise) => advise.write(&mut out)?,
        Command::Trace { input, run } => trace::write(&announce(input.scenario()?), run, &mut out)?,
        Command::Run { input, threads } => {
            let scenario = announce(input.scenario()?);
            if scenario.world.table().is_some() {
                let truth = scenario.truth_name();
                note(&format!("simulated, not advice. The truth is {truth}."));
            }
            let study = Study::new(scenario.lineup(), scenario.settings().episodes);
            let complete = |finished: &Finished| study.complete(&scenario, finished);
            write_means(&threads.play(scenario.runs(), "runs", complete)?, &mut out)?;
        }
        Command::Figures(figures) => figures.write(&mut out)?,
    }
    Ok(out.flush()?)
}

fn write_means(study: &Study, out: &mut dyn Write) -> io::Result<()> {
    export::study_lines(study, false).try_for_each(|line| out.write_all(line.as_bytes()))
}

impl Threads {
    /// Does some work of `runs` runs, with a progress bar if standard error is a terminal.
    fn play<T: Send>(
        &self,
        runs: u32,
        label: &str,
        work: impl FnOnce(&Finished) -> T + Send,
    ) -> Result<T, Failure> {
        let threads = self.threads.map_or(0, usize::from);
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        let pool =
            pool.map_err(|error| ScenarioError::in_field("--threads", &error.to_string()))?;
        let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}, {eta} left");
        let bar = ProgressBar::new(runs.into()).with_message(label.to_owned());
        bar.set_style(style.expect("the template is well formed"));
        let done = pool.install(|| work(&|| bar.inc(1)));
        bar.finish_and_clear();
        Ok(done)
    }
}
