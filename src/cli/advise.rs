//! `protomdp advise`: what to do, given some models and logs of real moves.

use super::Failure;
use super::input::{self, Input};
use crate::advice::{Adviser, LogChoices};
use crate::lab::trace;
use clap::Args;
use protomdp_tables::MAX_BYTES;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

/// Accepted, so that one command line serves `run` too, but of no effect on advice.
const FOR_SIMULATION: [&str; 7] =
    ["episodes", "runs", "seed", "agents", "radius_scale", "redraw", "truth"];

#[derive(Args)]
#[command(mut_args(|flag| {
    let is_idle = FOR_SIMULATION.contains(&flag.get_id().as_str());
    flag.hide(is_idle)
}))]
#[command(mut_arg("scenario", |models| {
    models.value_name("MODELS").help("A CSV file of models, or a scenario's JSON file that has one")
}))]
pub struct Advise {
    /// What really happened: a row for each move (state, action, next_state and perhaps count) or
    /// for each visit (case, time, state, action). Give it again for more files
    #[arg(long, value_name = "MOVES")]
    log: Vec<String>,
    /// Which column of the logs is which, as in from=stage,count=4,time= (a heading, a position
    /// from 1, or nothing for none). The roles are from, action, to, count, case, time, done,
    /// timeout, group, until, final, status and reset
    #[arg(long, value_name = "ROLE=HEADING", value_delimiter = ',', value_parser = input::column, requires = "log")]
    log_columns: Vec<(String, String)>,
    /// The time between two visits that makes them one move, in days if the log has dates
    #[arg(long, value_name = "TIME", value_parser = input::decimal, allow_negative_numbers = true, requires = "log")]
    log_step: Option<f64>,
    /// Search X times as long for the best plans, if they are not proved sooner
    #[arg(long, value_name = "X", default_value_t = 1.0, value_parser = input::decimal, allow_negative_numbers = true)]
    effort: f64,
    /// Print one JSON object, with every model and both plans in full
    #[arg(long)]
    json: bool,
    /// Print the plans' CSV: both plans in full, a row per step and state
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    #[command(flatten)]
    input: Input,
}

impl Advise {
    pub fn write(&self, out: &mut dyn Write) -> Result<(), Failure> {
        let columns = self.log_columns.iter().map(|(role, column)| (&role[..], &column[..]));
        let choices = LogChoices::new(columns, self.log_step)?;
        let adviser = Adviser::new(&self.input.scenario()?)?.with_effort(self.effort)?;
        let mut logs = Vec::new();
        for path in &self.log {
            let bytes = input::read(Path::new(path), MAX_BYTES)?;
            logs.push(adviser.read_log_with(path, bytes, &choices)?);
        }
        let advice = adviser.advise(&logs.iter().collect::<Vec<_>>());
        // The text report includes the notes, so on a terminal they are not printed twice.
        if self.json || self.csv || !io::stdout().is_terminal() {
            advice.notes.iter().for_each(|text| input::note(text));
        }
        if !(advice.cautious.proved && advice.average.proved) {
            input::note("The search stopped before a proof. A greater --effort goes further.");
        }
        Ok(match (self.json, self.csv) {
            (true, _) => writeln!(out, "{}", trace::json(&advice)),
            (_, true) => write!(out, "{}", advice.plans_csv()),
            _ => write!(out, "{advice}"),
        }?)
    }
}
