use super::{RunRecord, StudyOf};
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
    // Batches bound the memory, and long runs leave longer records.
    let per_thread = (100_000 / scenario.settings().episodes).clamp(1, 32);
    let batch = per_thread * rayon::current_num_threads() as u32;
    let mut played: Vec<RunRecord> = Vec::new();
    for first in (0..scenario.runs() + batch).step_by(batch as usize) {
        let runs = (first..scenario.runs().min(first + batch)).into_par_iter().with_max_len(1);
        let play =
            || runs.map(|run| RunRecord::play(scenario, run)).inspect(|_| finished()).collect();
        // Adding is serial, so the last batch is added while this one plays.
        played = rayon::join(|| played.into_iter().for_each(|record| study.add(record)), play).1;
    }
    study
}
