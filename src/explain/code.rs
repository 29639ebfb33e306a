use crate::lab::{Moment, Phase};
use crate::words::Words;
use serde::Serialize;

/// An agent's walk in six lines.
#[derive(Clone, Debug, PartialEq, Serialize, tsify::Tsify)]
#[tsify(missing_as_null)]
pub struct Pseudocode {
    /// Each line's words, and its formula in the notation of [`Block::Formula`](super::Block).
    pub lines: Vec<(String, &'static str)>,
    /// The line being run.
    pub current: Option<usize>,
}

/// The watched agent's algorithm, with the current line marked.
pub fn pseudocode(moment: &Moment, words: Words) -> Pseudocode {
    let [look, judge, backup, commit] = moment.agent.messages().pseudocode;
    let current = match moment.phase {
        Phase::Look => 0,
        Phase::Judge => 1,
        Phase::Backup(_) => 2,
        Phase::Commit => 3,
        Phase::Walk(_) => 4,
        Phase::Count => 5,
    };
    let walk = (message!("code-walk"), "a = π ( s )");
    let count = (
        message!("code-count"),
        "N ( s , a , s′ ) += 1 ; P̂ ( s′ | s , a ) = N ( s , a , s′ ) / N ( s , a )",
    );
    let lines = [look, judge, backup, commit, walk, count];
    let lines = lines.map(|(message, formula)| (words.say(message), formula)).into();
    Pseudocode { lines, current: (moment.episode > 0).then_some(current) }
}
