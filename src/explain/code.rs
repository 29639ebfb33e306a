use crate::agents::AgentId;
use crate::lab::{Moment, Phase};
use serde::Serialize;

/// An agent's episode in six lines.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Pseudocode {
    /// Each line's words, and its formula in the notation of [`Block::Formula`](super::Block).
    pub lines: [[&'static str; 2]; 6],
    /// The line being run.
    pub current: Option<usize>,
}

const MOST_VISITED: [&str; 2] =
    ["In each layer, find the most-visited pair", "( s , a ) = argmax N ( s , a )"];
const BACKUP_PICK: [&str; 2] = ["Back up values as if the picks were true", "Q = r + P^k · V"];
const GREEDY: [&str; 2] = ["Take the best action everywhere", "π ( s ) = argmax_a Q ( s , a )"];

/// The watched agent's algorithm, with the current line marked.
pub fn pseudocode(moment: &Moment) -> Pseudocode {
    let [look, judge, backup, commit] = match moment.agent {
        AgentId::RpoAas => [
            MOST_VISITED,
            [
                "Drop each prototype too far from the data",
                "‖ P^k − P̂ ‖_1 > sqrt{ 4 | S_l+1 | ln ( 3 L T / δ ) / N }",
            ],
            ["Back up values, assuming the worst survivor", "Q = min_k ( r + P^k · V )"],
            GREEDY,
        ],
        AgentId::NrpoNpc => [
            MOST_VISITED,
            ["Pick the prototype nearest to the data there", "k = argmin ‖ P^k − P̂ ‖_1"],
            BACKUP_PICK,
            GREEDY,
        ],
        AgentId::NrpoNpc2 => [
            ["In each layer, take every visited pair", "N ( s , a ) > 0"],
            ["Pick the prototype nearest over all of them", "k = argmin ∑ ‖ P^k − P̂ ‖_1"],
            BACKUP_PICK,
            GREEDY,
        ],
        AgentId::Ucbvi => [
            ["Estimate each pair from its own counts", "P̂ ( s′ ) = N ( s , a , s′ ) / N ( s , a )"],
            [
                "Add a bonus that shrinks with every visit",
                "b = min ( cap , 1 / sqrt{ N } + cap / N )",
            ],
            ["Back up hopeful values", "Q = r + b + P̂ · V"],
            GREEDY,
        ],
        AgentId::SafePs => [
            ["Weigh each prototype by all moves seen", "Λ_k = ∏ P^k ( s′ | s , a )"],
            ["Drop the hopeless, then draw one by weight", "mean ( Λ_others ) ≥ ( D / δ ) Λ_k"],
            ["Back up values as if the draws were true", "Q = r + P^k · V"],
            ["If that could break the floor, play it robust", "min_P R ( π , P ) ≥ floor"],
        ],
        AgentId::SafePooled => [
            ["Weigh each prototype by all moves of all layers", "Λ_k = ∏ P^k ( s′ | s , a )"],
            ["Drop the hopeless, then draw one by weight", "mean ( Λ_others ) ≥ Λ_k / δ"],
            ["Back up values as if the draw were true", "Q = r + P^k · V"],
            [
                "If that could break the floor, play the best safe policy",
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
    Pseudocode {
        lines: [
            look,
            judge,
            backup,
            commit,
            ["Walk, one move per layer", ""],
            ["Count the moves", ""],
        ],
        current: (moment.episode > 0).then_some(current),
    }
}
