use super::{CodeLine, Colours, Description, EvidenceUsed, PlansFor, Words, safe_ps};
use crate::explain::picks;
use crate::worlds::Wording;
use protomdp_core::agents::{PolicyMenu, SafePooled};

pub const DESCRIPTION: Description = Description {
    build: |setup| Box::new(SafePooled::new(setup)),
    check_size: PolicyMenu::check_size,
    plans_for: PlansFor::SafeDraw,
    evidence: EvidenceUsed::AllLayersPooled,
    tests_by_radius: false,
    colours: Colours { light: 0x4b2fa8, dark: 0xb9a6ff },
    line_width: 2.0,
    words: Words {
        name: "safe-pooled (ours)",
        plain_name: "Safe pooled",
        method: |_| "bets safely, pooling all moves".into(),
        pseudocode,
        judgement: |moment| format!("nothing is ruled out. The draw gives {}.", picks(moment)),
        ..safe_ps::DESCRIPTION.words
    },
};

fn pseudocode(Wording { noun, .. }: &Wording) -> [CodeLine; 4] {
    [
        (
            format!("Weigh each {noun} by all that happened, on every move"),
            "Λ_k = ∏ P^k ( s′ | s , a )",
        ),
        ("Rule out the hopeless, then draw one by weight".into(), "mean ( Λ_others ) ≥ Λ_k / δ"),
        ("Work backwards as if the draw were true".into(), "Q = r + P^k · V"),
        (
            "If that could break the first promise, take the best plan that cannot".into(),
            "min_k W ( π , k ) ≥ floor",
        ),
    ]
}
