use super::description::ACT_GREEDILY;
use super::{Colours, Description, EvidenceUsed, Messages, PlansFor, nrpo_npc};
use protomdp_core::agents::NrpoNpc2;

pub const DESCRIPTION: Description = Description {
    name: "NRPO-NPC2",
    motto: "nearest on all pairs",
    build: |setup| Box::new(NrpoNpc2::new(setup)),
    check_size: |_| Ok(()),
    plans_for: PlansFor::BestFit,
    evidence: EvidenceUsed::WholeLayer,
    tests_by_radius: false,
    colours: Colours { light: 0xa23f8c, dark: 0xe58fcf },
    line_width: 2.0,
    messages: Messages {
        name: message!("nrpo-npc2-name"),
        method: message!("nrpo-npc2-method"),
        summary: message!("nrpo-npc2-summary", name),
        pseudocode: [
            (message!("code-all-visited"), "N ( s , a ) > 0"),
            (message!("code-nearest-overall"), "k = argmin ∑ ‖ P^k − P̂ ‖_1"),
            (message!("code-back-up-picks"), "Q = r + P^k · V"),
            ACT_GREEDILY,
        ],
        ..nrpo_npc::DESCRIPTION.messages
    },
};
