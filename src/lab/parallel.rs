use super::{RunRecord, StudyOf, Trial};
use crate::agents::AgentKind;
use crate::scenario::Scenario;
use rayon::prelude::*;

/// Plays all of a scenario's runs into an empty study, on the current rayon pool.
/// `finished` is called once for each run, from any thread.
pub fn complete<A: Copy + PartialEq + Into<AgentKind> + Send>(
    mut study: StudyOf<A>,
    scenario: &Scenario,
    finished: &(dyn Fn() + Sync),
) -> StudyOf<A> {
    let play = |run| RunRecord::play(scenario, run);
    play_all(scenario, scenario.runs(), &play, &mut |record| study.add(record), finished);
    study
}

impl Trial {
    /// Plays all of an empty trial's runs, as [`complete`] does a study's.
    pub fn complete(mut self, finished: &(dyn Fn() + Sync)) -> Self {
        let (scenario, sampling) = (&self.scenario.clone(), self.sampling);
        let play = |number| sampling.play(scenario, number);
        play_all(scenario, sampling.total(scenario), &play, &mut |run| self.add(run), finished);
        self
    }
}

fn play_all(
    scenario: &Scenario,
    count: u32,
    play: &(dyn Fn(u32) -> RunRecord + Sync),
    add: &mut (dyn FnMut(RunRecord) + Send),
    finished: &(dyn Fn() + Sync),
) {
    // Batches bound the memory, and long runs leave longer records.
    let per_thread = (100_000 / scenario.settings().episodes).clamp(1, 32);
    let batch = per_thread * rayon::current_num_threads() as u32;
    let mut played: Vec<RunRecord> = Vec::new();
    for first in (0..count + batch).step_by(batch as usize) {
        let runs = (first..count.min(first + batch)).into_par_iter().with_max_len(1);
        let play = || runs.map(play).inspect(|_| finished()).collect();
        // Adding is serial, so the last batch is added while this one plays.
        played = rayon::join(|| played.into_iter().for_each(&mut *add), play).1;
    }
}
