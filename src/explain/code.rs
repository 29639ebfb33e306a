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

/// The watched agent's algorithm, with the current line marked.
pub fn pseudocode(moment: &Moment) -> Pseudocode {
    let noun = moment.world().nouns().noun;
    let line = |words: &str, formula| (words.to_owned(), formula);
    let most_visited = line(
        "For each move, find the most-tried action",
        "( s_l , a_l ) = argmax_s∈S_l,a N ( s , a )",
    );
    let backup_pick = line("Work backwards as if the picks were true", "Q = r + P^k · V");
    let greedy = line("Plan the best action everywhere", "π ( s ) = argmax_a Q ( s , a )");
    let [look, judge, backup, commit] = match moment.agent {
        AgentKind::RpoAas => [
            most_visited,
            line(
                &format!("Rule out each {noun} too far from what happened"),
                "drop k from K_l if ‖ P^k ( s_l , a_l ) − P̂ ( s_l , a_l ) ‖_1 \
                 > sqrt{ 4 | S_l+1 | ln ( 3 L T / δ ) / N ( s_l , a_l ) }",
            ),
            line(
                &format!("Work backwards, assuming the worst {noun}"),
                "Q ( s , a ) = min_k∈K_l [ r + ∑_s′ P^k ( s′ | s , a ) V ( s′ ) ] ; \
                 V ( s ) = max_a Q ( s , a )",
            ),
            greedy,
        ],
        AgentKind::NrpoNpc => [
            most_visited,
            line(&format!("Pick the {noun} nearest to what happened"), "k = argmin ‖ P^k − P̂ ‖_1"),
            backup_pick,
            greedy,
        ],
        AgentKind::NrpoNpc2 => [
            line("For each move, take every action tried", "N ( s , a ) > 0"),
            line(
                &format!("Pick the {noun} nearest over all of them"),
                "k = argmin ∑ ‖ P^k − P̂ ‖_1",
            ),
            backup_pick,
            greedy,
        ],
        AgentKind::Ucbvi => [
            line(
                "Estimate each action’s chances from its own counts",
                "P̂ ( s′ ) = N ( s , a , s′ ) / N ( s , a )",
            ),
            line(
                "Add a bonus that shrinks with every try",
                "b = min ( cap , 1 / sqrt{ N } + cap / N )",
            ),
            line("Work backwards, adding the bonuses", "Q = r + b + P̂ · V"),
            greedy,
        ],
        AgentKind::SafePs => [
            line(
                &format!("For each move, weigh each {noun} by all that happened there"),
                "Λ_k = ∏ P^k ( s′ | s , a )",
            ),
            line(
                "Rule out the hopeless, then draw one by weight",
                "mean ( Λ_others ) ≥ ( D / δ ) Λ_k",
            ),
            line("Work backwards as if the draws were true", "Q = r + P^k · V"),
            line(
                "If that could break the first promise, take the cautious plan",
                "min_P R ( π , P ) ≥ floor",
            ),
        ],
        AgentKind::SafePooled => [
            line(
                &format!("Weigh each {noun} by all that happened, on every move"),
                "Λ_k = ∏ P^k ( s′ | s , a )",
            ),
            line("Rule out the hopeless, then draw one by weight", "mean ( Λ_others ) ≥ Λ_k / δ"),
            line("Work backwards as if the draw were true", "Q = r + P^k · V"),
            line(
                "If that could break the first promise, take the best plan that cannot",
                "min_k W ( π , k ) ≥ floor",
            ),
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
    let walk = line("Walk, following the plan", "a = π ( s )");
    let count = line(
        "Count the moves",
        "N ( s , a , s′ ) += 1 ; P̂ ( s′ | s , a ) = N ( s , a , s′ ) / N ( s , a )",
    );
    let lines = [look, judge, backup, commit, walk, count];
    Pseudocode { lines, current: (moment.episode > 0).then_some(current) }
}
