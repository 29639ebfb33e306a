use super::{Colours, Description, EvidenceUsed, Messages, PlansFor};
use crate::explain::picks;
use protomdp_core::agents::SafePs;

pub const DESCRIPTION: Description = Description {
    name: "safe-ps (ours)",
    motto: "not in the paper",
    build: |setup| Box::new(SafePs::new(setup)),
    check_size: |_| Ok(()),
    plans_for: PlansFor::SafeDraw,
    evidence: EvidenceUsed::WholeLayer,
    tests_by_radius: false,
    colours: Colours { light: 0x007a5a, dark: 0x3fd0a0 },
    line_width: 2.0,
    messages: Messages {
        name: message!("safe-ps-name"),
        title: message!("safe-ps-title"),
        plan_heading: message!("safe-ps-plan"),
        board_heading: message!("safe-ps-board"),
        board_tab: message!("safe-ps-tab"),
        board_columns: &[message!("safe-ps-columns"), message!("safe-ps-columns-short")],
        method: message!("safe-ps-method"),
        summary: message!("safe-ps-summary", name),
        trade_off: message!("safe-ps-trade-off"),
        start: message!("safe-ps-start", name),
        learning: message!("safe-ps-learning", name),
        pseudocode: [
            (message!("code-weigh-layer"), "Λ_k = ∏ P^k ( s′ | s , a )"),
            (message!("code-draw"), "mean ( Λ_j≠k ) ≥ ( D / δ ) Λ_k"),
            (message!("code-back-up-draws"), "Q = r + P^k · V"),
            (message!("code-fall-back"), "min_P R ( π , P ) ≥ floor"),
        ],
        judgement: |moment, words| say!(words, "phase-draws", picks = picks(moment, words)),
    },
};
