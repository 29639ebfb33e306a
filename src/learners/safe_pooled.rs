use super::{Colours, Description, EvidenceUsed, Messages, PlansFor, safe_ps};
use crate::explain::picks;
use protomdp_core::agents::{PolicyMenu, SafePooled};

pub const DESCRIPTION: Description = Description {
    name: "safe-pooled (ours)",
    motto: "not in the paper",
    build: |setup| Box::new(SafePooled::new(setup)),
    check_size: PolicyMenu::check_size,
    plans_for: PlansFor::SafeDraw,
    evidence: EvidenceUsed::AllLayersPooled,
    tests_by_radius: false,
    colours: Colours { light: 0x4b2fa8, dark: 0xb9a6ff },
    line_width: 2.0,
    messages: Messages {
        name: message!("safe-pooled-name"),
        method: message!("safe-pooled-method"),
        summary: message!("safe-pooled-summary", name),
        pseudocode: [
            (message!("code-weigh-pooled"), "Λ_k = ∏ P^k ( s′ | s , a )"),
            (message!("code-draw"), "mean ( Λ_j≠k ) ≥ Λ_k / δ"),
            (message!("code-back-up-draw"), "Q = r + P^k · V"),
            (message!("code-fall-back-pooled"), "min_k W ( π , k ) ≥ floor"),
        ],
        judgement: |moment, words| say!(words, "phase-draw", picks = picks(moment, words)),
        ..safe_ps::DESCRIPTION.messages
    },
};
