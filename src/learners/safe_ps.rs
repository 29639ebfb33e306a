use super::{CodeLine, Colours, Description, EvidenceUsed, PlansFor, Words};
use crate::explain::picks;
use crate::lab::Moment;
use crate::worlds::Wording;
use protomdp_core::agents::SafePs;

pub const DESCRIPTION: Description = Description {
    build: |setup| Box::new(SafePs::new(setup)),
    check_size: |_| Ok(()),
    plans_for: PlansFor::SafeDraw,
    evidence: EvidenceUsed::WholeLayer,
    tests_by_radius: false,
    colours: Colours { light: 0x007a5a, dark: 0x3fd0a0 },
    line_width: 2.0,
    words: Words {
        name: "safe-ps (ours)",
        plain_name: "Safe sampler",
        motto: "not in the paper",
        title: "Play it safe until you know",
        plan_heading: |_| "Bet, if that is safe".into(),
        board_heading: |Wording { nouns, .. }| format!("Weigh the {nouns}"),
        board_tab: "Weigh",
        board_columns: ["how likely, on move", "likely on move", "move"],
        method: |_| "bets when that is safe".into(),
        trade_off: "keeps the first promise, and is not the paper’s.",
        start: "starts with a bet.",
        first_plan: |Wording { noun, .. }, _| {
            format!("It plans for one {noun}, unless that risks its first promise.")
        },
        learning: |Wording { noun, .. }| {
            format!("weighs how likely each {noun} is, and bets by those odds.")
        },
        pseudocode,
        judgement,
    },
};

fn pseudocode(Wording { noun, .. }: &Wording) -> [CodeLine; 4] {
    [
        (
            format!("For each move, weigh each {noun} by all that happened there"),
            "Λ_k = ∏ P^k ( s′ | s , a )",
        ),
        (
            "Rule out the hopeless, then draw one by weight".into(),
            "mean ( Λ_others ) ≥ ( D / δ ) Λ_k",
        ),
        ("Work backwards as if the draws were true".into(), "Q = r + P^k · V"),
        (
            "If that could break the first promise, take the cautious plan".into(),
            "min_P R ( π , P ) ≥ floor",
        ),
    ]
}

fn judgement(moment: &Moment) -> String {
    format!(
        "nothing is ruled out. Each move draws its own {}, likelier ones more often. The draw \
         gives {}.",
        moment.world().wording().noun,
        picks(moment)
    )
}
