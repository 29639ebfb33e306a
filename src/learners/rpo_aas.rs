use super::description::{ACT_GREEDILY, FIND_MOST_VISITED};
use super::{Colours, Description, EvidenceUsed, Messages, PlansFor};
use crate::lab::Moment;
use crate::words::Words;
use protomdp_core::agents::RpoAas;

pub const DESCRIPTION: Description = Description {
    name: "RPO-AAS",
    motto: "plans for the worst",
    build: |setup| Box::new(RpoAas::new(setup)),
    check_size: |_| Ok(()),
    plans_for: PlansFor::WorstSurvivor,
    evidence: EvidenceUsed::MostVisitedPair,
    tests_by_radius: true,
    colours: Colours { light: 0x0b63b8, dark: 0x5ab0ff },
    line_width: 2.0,
    messages: Messages {
        name: message!("rpo-aas-name"),
        title: message!("rpo-aas-title"),
        plan_heading: message!("rpo-aas-plan"),
        board_heading: message!("rpo-aas-board"),
        board_tab: message!("rpo-aas-tab"),
        board_columns: &[message!("rpo-aas-columns"), message!("rpo-aas-columns-short")],
        method: message!("rpo-aas-method"),
        summary: message!("rpo-aas-summary", name),
        trade_off: message!("rpo-aas-trade-off"),
        start: message!("rpo-aas-start", name, shape),
        learning: message!("rpo-aas-learning", name),
        pseudocode: [
            FIND_MOST_VISITED,
            (
                message!("code-eliminate"),
                "‖ P^k ( s_l , a_l ) − P̂ ( s_l , a_l ) ‖_1 \
                 > sqrt{ 4 | S_l+1 | ln ( 3 L T / δ ) / N ( s_l , a_l ) } ⇒ k ∉ K_l",
            ),
            (
                message!("code-back-up-worst"),
                "Q ( s , a ) = min_k∈K_l [ r + ∑_s′ P^k ( s′ | s , a ) V ( s′ ) ] ; \
                 V ( s ) = max_a Q ( s , a )",
            ),
            ACT_GREEDILY,
        ],
        judgement,
    },
};

fn judgement(moment: &Moment, words: Words) -> String {
    let Some((pair, visits)) = moment.most_visited(0) else {
        return say!(words, "phase-untested");
    };
    let prototypes = moment.instance.prototypes();
    let survivors = (0..prototypes.count()).filter(|&k| moment.survives(0, k));
    let distances = survivors.map(|k| prototypes.distance(k, pair, moment.counts()));
    let distance = words.number(distances.fold(0.0, f64::max));
    let radius = words.number(moment.instance.radius(0, visits));
    say!(words, "phase-all-pass", layer = words.layer(0), distance, radius)
}
