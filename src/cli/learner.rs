//! The reader's learner as a program, which speaks JSON Lines on its standard input and output.

use super::input::{Input, announce, decimal};
use super::process::Process;
use crate::fields::parse_json;
use crate::lab::trace::json;
use crate::scenario::{Instance, Scenario};
use crate::yours::Referee;
use clap::Args;
use protomdp_tables::{Result, ScenarioError, quoted};
use std::io::{BufRead, BufReader, Read, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

/// The longest line that is read. The largest world's policy takes under half of it.
const MAX_LINE_BYTES: u64 = 16 << 20;
/// How often the program's progress is looked at.
const POLL: Duration = Duration::from_millis(50);
/// How long a program whose input has ended may take to exit.
const GRACE: Duration = Duration::from_secs(1);

#[derive(Args)]
#[command(next_help_heading = "For a learner of your own")]
pub struct Yours {
    /// A shell command that plays as the agent `yours`. It is started once for each run, and speaks
    /// JSON Lines: it reads the world, and then for each episode prints a policy and reads the moves
    #[arg(long, value_name = "COMMAND")]
    pub learner: Option<String>,
    /// How long it may take over one policy [default: 10]
    #[arg(long, value_name = "SECONDS", requires = "learner", value_parser = seconds)]
    timeout: Option<Duration>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = Duration::try_from_secs_f64(decimal(text)?).ok();
    duration.filter(|it| !it.is_zero()).ok_or("not a time above 0")
}

/// Why an episode could not be played.
enum Fault {
    OutputEnded,
    BadLine(String),
}

impl Yours {
    /// The scenario, with the learner in it if there is one.
    pub fn scenario(&self, input: &Input) -> Result<Scenario> {
        let scenario = announce(input.scenario()?);
        if self.learner.is_some() { scenario.with_yours() } else { Ok(scenario) }
    }

    /// A run that the learner has played, if there is one.
    pub fn race(&self, scenario: &Scenario, run: u32) -> Result<Instance> {
        let instance = scenario.instance(run);
        if self.learner.is_none() {
            return Ok(instance);
        }
        self.play(Referee::new(instance, None), run).map(Referee::into_instance)
    }

    /// Starts the program, and plays one run with it.
    pub fn play(&self, mut referee: Referee, run: u32) -> Result<Referee> {
        let timeout = self.timeout.unwrap_or(Duration::from_secs(10));
        let (mut process, mut input, output) =
            Process::start(self.learner.as_deref().unwrap_or_default()).map_err(|why| {
                ScenarioError::in_field("--learner", &format!("cannot start: {why}"))
            })?;
        let (episode, (sender, outcome)) = (Arc::new(AtomicU32::new(1)), mpsc::channel());
        let progress = episode.clone();
        // Reading and writing can both block, so another thread does them while this one keeps time.
        thread::spawn(move || {
            let mut output = BufReader::new(output);
            let result = converse(&mut referee, &mut input, &mut output, &progress);
            _ = sender.send((result.map(|()| referee), input, output));
        });
        let failure = |cause: &str| {
            let episode = episode.load(Relaxed);
            ScenarioError::new(format!("your learner, in episode {episode} of run {run}: {cause}"))
        };
        let (mut last, mut since) = (1, Instant::now());
        let (result, input, _output) = loop {
            match (outcome.recv_timeout(POLL), episode.load(Relaxed)) {
                (Ok(ended), _) => break ended,
                (Err(RecvTimeoutError::Disconnected), _) => panic!("the referee has panicked"),
                (_, now) if now != last => (last, since) = (now, Instant::now()),
                _ if since.elapsed() < timeout => {}
                _ => return Err(failure(&silence(timeout))),
            }
        };
        let referee = result.map_err(|fault| match fault {
            Fault::BadLine(cause) => failure(&cause),
            Fault::OutputEnded => failure(&match process.wait(GRACE) {
                Some(status) => format!("it ended without printing a policy ({status})"),
                None => "it closed its output without printing a policy".into(),
            }),
        });
        if referee
            .as_ref()
            .is_ok_and(|it| it.check().is_none_or(|check| check.difference.is_none()))
        {
            drop(input);
            process.wait(GRACE);
        } else {
            // Stopped first, it cannot go on to complain that its pipes have closed.
            drop(process);
        }
        referee
    }
}

fn silence(timeout: Duration) -> String {
    format!(
        "no policy came in {} s, so it was stopped. It must print each policy on one line, \
             flush its output, and then read the moves. If it is only slow, raise --timeout",
        timeout.as_secs_f64()
    )
}

fn converse(
    referee: &mut Referee,
    input: &mut impl Write,
    output: &mut impl BufRead,
    progress: &AtomicU32,
) -> Result<(), Fault> {
    // A program that has stopped reading is judged by what it prints.
    let mut tell = |line: String| _ = input.write_all((line + "\n").as_bytes());
    tell(json(&referee.briefing()));
    while let Some(episode) = referee.next_episode() {
        progress.store(episode, Relaxed);
        let line = next_line(output)?;
        let policy = parse_json(&line).ok().filter(|it| it.is_array()).ok_or_else(|| {
            Fault::BadLine(format!(
                "it printed {}, which is not a policy: a list of lists, in JSON. \
                 Print anything else to standard error",
                quoted(line.trim())
            ))
        })?;
        tell(json(&referee.play(&&policy).map_err(Fault::BadLine)?));
    }
    Ok(())
}

/// The next line that is not blank.
fn next_line(output: &mut impl BufRead) -> Result<String, Fault> {
    loop {
        let mut bytes = Vec::new();
        match output.take(MAX_LINE_BYTES).read_until(b'\n', &mut bytes).map(|count| count as u64) {
            Ok(0) | Err(_) => return Err(Fault::OutputEnded),
            Ok(MAX_LINE_BYTES) => {
                let limit = MAX_LINE_BYTES >> 20;
                return Err(Fault::BadLine(format!("it printed a line of over {limit} MB")));
            }
            Ok(_) if bytes.trim_ascii().is_empty() => {}
            Ok(_) => return Ok(String::from_utf8_lossy(&bytes).into()),
        }
    }
}
