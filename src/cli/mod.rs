//! The command line: its arguments, its output and its exit codes.

mod advise;
mod figures;
mod input;
mod learner;
mod overview;
mod process;

use crate::explain::check_report;
use crate::lab::{Finished, RunRecord, Study, export, trace, try_all};
use crate::learners::AgentKind;
use crate::words::Terms;
use crate::yours::Referee;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser};
use indicatif::{ProgressBar, ProgressStyle};
use input::{Input, note};
use learner::Yours;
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
        #[command(flatten)]
        yours: Yours,
    },
    /// Check a learner of your own against one of the paper's. Exits with 0 if every policy agrees,
    /// 1 if one differs, and 2 if the learner fails
    #[command(mut_arg("learner", |learner| learner.required(true)))]
    Check {
        #[command(flatten)]
        input: Input,
        /// The agent whose moves your learner is fed, and whose policies it must match
        #[arg(long, value_name = "AGENT", default_value = "rpo-aas", value_parser = papers_agent())]
        against: AgentKind,
        /// Which run, from 0
        #[arg(long, default_value_t = 0, value_name = "N")]
        run: u32,
        #[command(flatten)]
        yours: Yours,
    },
    /// Print means over all runs as CSV, a row per agent and episode
    Run {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        threads: Threads,
        #[command(flatten)]
        yours: Yours,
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

fn papers_agent() -> impl TypedValueParser<Value = AgentKind> {
    PossibleValuesParser::new(AgentKind::PAPER.map(AgentKind::id))
        .try_map(|id| AgentKind::parse(&id).ok_or("no such agent"))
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
        Ok(code) => code,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            _ = writeln!(io::stderr(), "error: {failure}");
            ExitCode::from(if matches!(failure, Failure::Input(_)) { 2 } else { 1 })
        }
    }
}

fn execute(command: Command) -> Result<ExitCode, Failure> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match command {
        Command::Advise(advise) => advise.write(&mut out)?,
        Command::Trace { input, run, yours } => {
            let scenario = yours.scenario(&input)?;
            trace::write_run(yours.race(&scenario, run)?, scenario.lineup(), &mut out)?;
        }
        Command::Check { input, against, run, yours } => {
            let instance = yours.scenario(&input)?.instance(run);
            let referee = yours.play(Referee::new(instance, Some(against)), run)?;
            let check = referee.check().expect("it was made for a check");
            // The exit status is the mark, whether or not the report can be written.
            _ = out
                .write_all(check_report(check, Terms::Paper).to_string().trim_start().as_bytes());
            return Ok(ExitCode::from(u8::from(check.difference.is_some())));
        }
        Command::Run { input, threads, yours } => {
            let scenario = yours.scenario(&input)?;
            if scenario.world.table().is_some() {
                let truth = scenario.truth_name();
                note(&format!("simulated, not advice. The truth is {truth}."));
            }
            let (agents, runs) = (scenario.lineup(), scenario.runs());
            let mut study = Study::new(agents, scenario.settings().episodes);
            let play = |run| yours.race(&scenario, run).map(|it| RunRecord::of(&it, agents, run));
            // Alone, so that a learner that does not work fails once, and always in the same run.
            let first = yours.learner.is_some().then(|| play(0)).transpose()?;
            let play =
                |run| first.as_ref().filter(|_| run == 0).cloned().map_or_else(|| play(run), Ok);
            threads.play(runs, "runs", |finished| {
                try_all(&scenario, runs, &play, &mut |record| study.add(&record), finished)
            })??;
            write_means(&study, &mut out)?;
        }
        Command::Figures(figures) => figures.write(&mut out)?,
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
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
