use super::description::{ACT_GREEDILY, FIND_MOST_VISITED};
use super::{Colours, Description, EvidenceUsed, Messages, PlansFor};
use crate::explain::picks;
use crate::lab::Moment;
use crate::words::Words;
use protomdp_core::agents::NrpoNpc;

pub const DESCRIPTION: Description = Description {
    name: "NRPO-NPC",
    motto: "trusts the nearest",
    build: |setup| Box::new(NrpoNpc::new(setup)),
    check_size: |_| Ok(()),
    plans_for: PlansFor::BestFit,
    evidence: EvidenceUsed::MostVisitedPair,
    tests_by_radius: false,
    colours: Colours { light: 0xbf4f00, dark: 0xff9655 },
    // Wider than NRPO-NPC2's curve, which often covers this one.
    line_width: 3.25,
    messages: Messages {
        name: message!("nrpo-npc-name"),
        title: message!("nrpo-npc-title"),
        plan_heading: message!("nrpo-npc-plan"),
        board_heading: message!("nrpo-npc-board"),
        board_tab: message!("nrpo-npc-tab"),
        board_columns: &[message!("nrpo-npc-columns")],
        method: message!("nrpo-npc-method"),
        summary: message!("nrpo-npc-summary", name),
        trade_off: message!("nrpo-npc-trade-off"),
        start: message!("nrpo-npc-start", name),
        learning: message!("nrpo-npc-learning", name),
        pseudocode: [
            FIND_MOST_VISITED,
            (message!("code-nearest"), "k = argmin ‖ P^k − P̂ ‖_1"),
            (message!("code-back-up-picks"), "Q = r + P^k · V"),
            ACT_GREEDILY,
        ],
        judgement,
    },
};

fn judgement(moment: &Moment, words: Words) -> String {
    let has_data = moment.most_visited(0).is_some();
    say!(words, if has_data { "phase-nearest" } else { "phase-tie" }, picks = picks(moment, words))
}
