use super::{CodeLine, Colours, Description, EvidenceUsed, PlansFor, Words, nrpo_npc};
use crate::worlds::Wording;
use protomdp_core::agents::NrpoNpc2;

pub const DESCRIPTION: Description = Description {
    build: |setup| Box::new(NrpoNpc2::new(setup)),
    check_size: |_| Ok(()),
    plans_for: PlansFor::BestFit,
    evidence: EvidenceUsed::WholeLayer,
    tests_by_radius: false,
    colours: Colours { light: 0xa23f8c, dark: 0xe58fcf },
    line_width: 2.0,
    words: Words {
        name: "NRPO-NPC2",
        plain_name: "Greedy 2",
        motto: "nearest on all pairs",
        method: |Wording { places, .. }| format!("trusts the best fit at all {places}"),
        pseudocode,
        ..nrpo_npc::DESCRIPTION.words
    },
};

fn pseudocode(wording @ Wording { noun, .. }: &Wording) -> [CodeLine; 4] {
    let [_, _, work_backwards, act] = (nrpo_npc::DESCRIPTION.words.pseudocode)(wording);
    [
        ("For each move, take every action tried".into(), "N ( s , a ) > 0"),
        (format!("Pick the {noun} nearest over all of them"), "k = argmin ∑ ‖ P^k − P̂ ‖_1"),
        work_backwards,
        act,
    ]
}
