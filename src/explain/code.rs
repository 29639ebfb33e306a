use crate::agents::AgentKind;
use crate::lab::{Moment, Phase};
use serde::Serialize;

/// An agent's walk in six lines.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Pseudocode {
    /// Each line's words, and its formula in the notation of [`Block::Formula`](super::Block).
    pub lines: [(String, &'static str); 6],
    /// The line being run.
    pub current: Option<usize>,
}

const MOST_VISITED: [&str; 2] =
    ["For each move, find the most-tried action", "( s , a ) = argmax N ( s , a )"];
const BACKUP_PICK: [&str; 2] = ["Work backwards as if the picks were true", "Q = r + P^k · V"];
const GREEDY: [&str; 2] = ["Plan the best action everywhere", "π ( s ) = argmax_a Q ( s , a )"];

/// The watched agent's algorithm, with the current line marked.
pub fn pseudocode(moment: &Moment) -> Pseudocode {
    let [look, judge, backup, commit] = match moment.agent {
        AgentKind::RpoAas => [
            MOST_VISITED,
            [
                "Rule out each theory too far from what happened",
                "‖ P^k − P̂ ‖_1 > sqrt{ 4 | S_l+1 | ln ( 3 L T / δ ) / N }",
            ],
            ["Work backwards, assuming the worst theory still in", "Q = min_k ( r + P^k · V )"],
            GREEDY,
        ],
        AgentKind::NrpoNpc => [
            MOST_VISITED,
            ["Pick the theory nearest to what happened", "k = argmin ‖ P^k − P̂ ‖_1"],
            BACKUP_PICK,
            GREEDY,
        ],
        AgentKind::NrpoNpc2 => [
            ["For each move, take every action tried", "N ( s , a ) > 0"],
            ["Pick the theory nearest over all of them", "k = argmin ∑ ‖ P^k − P̂ ‖_1"],
            BACKUP_PICK,
            GREEDY,
        ],
        AgentKind::Ucbvi => [
            [
                "Estimate each action’s chances from its own counts",
                "P̂ ( s′ ) = N ( s , a , s′ ) / N ( s , a )",
            ],
            [
                "Add a bonus that shrinks with every try",
                "b = min ( cap , 1 / sqrt{ N } + cap / N )",
            ],
            ["Work backwards, adding the bonuses", "Q = r + b + P̂ · V"],
            GREEDY,
        ],
        AgentKind::SafePs => [
            [
                "For each move, weigh each theory by all that happened there",
                "Λ_k = ∏ P^k ( s′ | s , a )",
            ],
            ["Rule out the hopeless, then draw one by weight", "mean ( Λ_others ) ≥ ( D / δ ) Λ_k"],
            ["Work backwards as if the draws were true", "Q = r + P^k · V"],
            [
                "If that could break the first promise, take the cautious plan",
                "min_P R ( π , P ) ≥ floor",
            ],
        ],
        AgentKind::SafePooled => [
            ["Weigh each theory by all that happened, on every move", "Λ_k = ∏ P^k ( s′ | s , a )"],
            ["Rule out the hopeless, then draw one by weight", "mean ( Λ_others ) ≥ Λ_k / δ"],
            ["Work backwards as if the draw were true", "Q = r + P^k · V"],
            [
                "If that could break the first promise, take the best plan that cannot",
                "min_k W ( π , k ) ≥ floor",
            ],
        ],
    };
    let current = match moment.phase {
        Phase::Look => 0,
        Phase::Judge => 1,
        Phase::Backup(_) => 2,
        Phase::Commit => 3,
        Phase::Walk(_) => 4,
        Phase::Count => 5,
    };
    let lines =
        [look, judge, backup, commit, ["Walk, following the plan", ""], ["Count the moves", ""]];
    let [noun, _] = moment.world().nouns();
    Pseudocode {
        lines: lines.map(|[words, formula]| (words.replace("theory", noun), formula)),
        current: (moment.episode > 0).then_some(current),
    }
}
