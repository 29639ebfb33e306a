use super::{RunRecord, Sampling, Study, Trial};
use crate::scenario::Scenario;
use rayon::prelude::*;
use std::convert::Infallible;

/// Called once for each run, from any thread.
pub type Finished<'a> = dyn Fn() + Sync + 'a;

impl Study {
    /// Plays all of a scenario's runs into an empty study.
    pub fn complete(mut self, scenario: &Scenario, finished: &Finished) -> Self {
        let play = |run| RunRecord::play(scenario, run);
        play_all(scenario, scenario.runs(), &play, &mut |record| self.add(&record), finished);
        self
    }
}

impl Trial {
    /// Plays all of an empty trial's runs.
    pub fn complete(mut self, finished: &Finished) -> Self {
        let (scenario, sampling) = (self.scenario.clone(), self.sampling);
        let play = |run| sampling.play(&scenario, run);
        play_all(
            &scenario,
            sampling.total(&scenario),
            &play,
            &mut |record| self.add(record),
            finished,
        );
        self
    }
}

impl Sampling {
    /// All the runs of a trial: the scenario's own, and then those of each instance.
    pub fn total(self, scenario: &Scenario) -> u32 {
        scenario.runs() + self.runs()
    }
}

/// Plays runs 0 to `count` on the current rayon pool, and hands them to `add` in order.
pub fn play_all(
    scenario: &Scenario,
    count: u32,
    play: &(dyn Fn(u32) -> RunRecord + Sync),
    add: &mut (dyn FnMut(RunRecord) + Send),
    finished: &Finished,
) {
    let Ok(()) = try_all::<Infallible>(scenario, count, &|run| Ok(play(run)), add, finished);
}

/// As [`play_all`], but it stops at a run that fails.
pub fn try_all<E: Send>(
    scenario: &Scenario,
    count: u32,
    play: &(dyn Fn(u32) -> Result<RunRecord, E> + Sync),
    add: &mut (dyn FnMut(RunRecord) + Send),
    finished: &Finished,
) -> Result<(), E> {
    // Batches bound the memory, and long runs leave longer records.
    let per_thread = (100_000 / scenario.settings().episodes).clamp(1, 32);
    let batch = per_thread * rayon::current_num_threads() as u32;
    let mut played = Vec::new();
    for first in (0..count + batch).step_by(batch as usize) {
        let runs = (first..count.min(first + batch)).into_par_iter().with_max_len(1);
        let play_batch = || runs.map(play).inspect(|_| finished()).collect::<Result<_, E>>();
        // Adding is serial, so the previous batch is added while this one plays.
        played = rayon::join(|| played.into_iter().for_each(&mut *add), play_batch).1?;
    }
    Ok(())
}
