use super::description::{act_greedily, find_most_visited};
use super::{CodeLine, Colours, Description, EvidenceUsed, PlansFor, Words};
use crate::explain::words::number;
use crate::lab::Moment;
use crate::worlds::Wording;
use protomdp_core::agents::RpoAas;

pub const DESCRIPTION: Description = Description {
    build: |setup| Box::new(RpoAas::new(setup)),
    check_size: |_| Ok(()),
    plans_for: PlansFor::WorstSurvivor,
    evidence: EvidenceUsed::MostVisitedPair,
    tests_by_radius: true,
    colours: Colours { light: 0x0b63b8, dark: 0x5ab0ff },
    line_width: 2.0,
    words: Words {
        name: "RPO-AAS",
        plain_name: "Cautious",
        motto: "plans for the worst",
        title: "Play it safe until you know",
        plan_heading: |Wording { noun, .. }| format!("Plan for the worst {noun}"),
        board_heading: |Wording { nouns, .. }| format!("Drop {nouns} that fail"),
        board_tab: "Drop",
        board_columns: ["still possible on move", "possible on move", "move"],
        method: |Wording { noun, .. }| format!("plans for the worst {noun} left"),
        trade_off: "learns slowly, but can promise what its plan will average.",
        start: "starts safe.",
        first_plan: |Wording { noun, .. }, plan| {
            format!("It takes the {plan} that does best if the worst {noun} is true.")
        },
        learning: |Wording { noun, .. }| {
            format!("drops a {noun} only outside a margin, kept wide to protect its promise.")
        },
        pseudocode,
        judgement,
    },
};

fn pseudocode(Wording { noun, .. }: &Wording) -> [CodeLine; 4] {
    [
        find_most_visited(),
        (
            format!("Rule out each {noun} too far from what happened"),
            "drop k from K_l if ‖ P^k ( s_l , a_l ) − P̂ ( s_l , a_l ) ‖_1 \
             > sqrt{ 4 | S_l+1 | ln ( 3 L T / δ ) / N ( s_l , a_l ) }",
        ),
        (
            format!("Work backwards, assuming the worst {noun}"),
            "Q ( s , a ) = min_k∈K_l [ r + ∑_s′ P^k ( s′ | s , a ) V ( s′ ) ] ; \
             V ( s ) = max_a Q ( s , a )",
        ),
        act_greedily(),
    ]
}

fn judgement(moment: &Moment) -> String {
    let Some((pair, visits)) = moment.most_visited(0) else {
        return "with nothing tried, nothing is ruled out.".into();
    };
    let prototypes = moment.instance.prototypes();
    let survivors = (0..prototypes.count()).filter(|&k| moment.survives(0, k));
    let distances = survivors.map(|k| prototypes.distance(k, pair, moment.counts()));
    format!(
        "nothing is ruled out. For move 1, the farthest {} still in is {} from what happened, and \
         the limit is {}.",
        moment.world().wording().noun,
        number(distances.fold(0.0, f64::max)),
        number(moment.instance.radius(0, visits))
    )
}
