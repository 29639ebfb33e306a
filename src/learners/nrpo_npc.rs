use super::description::{act_greedily, find_most_visited};
use super::{CodeLine, Colours, Description, EvidenceUsed, PlansFor, Words};
use crate::explain::picks;
use crate::lab::Moment;
use crate::worlds::Wording;
use protomdp_core::agents::NrpoNpc;

pub const DESCRIPTION: Description = Description {
    build: |setup| Box::new(NrpoNpc::new(setup)),
    check_size: |_| Ok(()),
    plans_for: PlansFor::BestFit,
    evidence: EvidenceUsed::MostVisitedPair,
    tests_by_radius: false,
    colours: Colours { light: 0xbf4f00, dark: 0xff9655 },
    // Wider than NRPO-NPC2's curve, which often covers this one.
    line_width: 3.25,
    words: Words {
        name: "NRPO-NPC",
        plain_name: "Greedy",
        motto: "trusts the nearest",
        title: "Go with the best guess",
        plan_heading: |Wording { noun, .. }| format!("Plan for one {noun}"),
        board_heading: |_| "Pick the best fit".into(),
        board_tab: "Pick",
        board_columns: ["trusted on move", "move", "move"],
        method: |Wording { place, .. }| format!("trusts the best fit at one {place}"),
        trade_off: "often wins, but promises nothing and can stay wrong for ever.",
        start: "starts with a guess.",
        first_plan: |Wording { noun, .. }, _| {
            format!("With no evidence yet, it trusts the first {noun}.")
        },
        learning: |Wording { noun, .. }| {
            format!("trusts the {noun} that fits best so far, and rules nothing out.")
        },
        pseudocode,
        judgement,
    },
};

fn pseudocode(Wording { noun, .. }: &Wording) -> [CodeLine; 4] {
    [
        find_most_visited(),
        (format!("Pick the {noun} nearest to what happened"), "k = argmin ‖ P^k − P̂ ‖_1"),
        ("Work backwards as if the picks were true".into(), "Q = r + P^k · V"),
        act_greedily(),
    ]
}

fn judgement(moment: &Moment) -> String {
    let (nouns, picks) = (moment.world().wording().nouns, picks(moment));
    match moment.most_visited(0) {
        None => format!("with nothing tried all {nouns} tie, so it takes the first: {picks}."),
        Some(_) => format!("the nearest is {picks}."),
    }
}
