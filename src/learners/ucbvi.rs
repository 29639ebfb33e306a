use super::description::ACT_GREEDILY;
use super::{Colours, Description, EvidenceUsed, Messages, PlansFor};
use crate::lab::Moment;
use crate::words::Words;
use protomdp_core::agents::Ucbvi;

pub const DESCRIPTION: Description = Description {
    name: "UCBVI",
    motto: "uses no prototypes",
    build: |setup| Box::new(Ucbvi::new(setup)),
    check_size: |_| Ok(()),
    plans_for: PlansFor::OwnEstimates,
    evidence: EvidenceUsed::WholeLayer,
    tests_by_radius: false,
    colours: Colours { light: 0x66707d, dark: 0xa9b4c2 },
    line_width: 2.0,
    messages: Messages {
        name: message!("ucbvi-name"),
        title: message!("ucbvi-title"),
        plan_heading: message!("ucbvi-plan"),
        board_heading: message!("ucbvi-board"),
        board_tab: message!("ucbvi-tab"),
        board_columns: &[message!("ucbvi-columns")],
        method: message!("ucbvi-method"),
        summary: message!("ucbvi-summary", name),
        trade_off: message!("ucbvi-trade-off"),
        start: message!("ucbvi-start", name),
        learning: message!("ucbvi-learning", name),
        pseudocode: [
            (message!("code-estimate"), "P̂ ( s′ ) = N ( s , a , s′ ) / N ( s , a )"),
            (message!("code-bonus"), "b = min ( cap , 1 / sqrt{ N } + cap / N )"),
            (message!("code-back-up-bonuses"), "Q = r + b + P̂ · V"),
            ACT_GREEDILY,
        ],
        judgement,
    },
};

fn judgement(moment: &Moment, words: Words) -> String {
    let Some(((pair, count), optimism)) = moment.most_visited(0).zip(moment.belief().optimism)
    else {
        return say!(words, "phase-infinite-bonus");
    };
    let bonus = words.number(optimism.bonus(0, count));
    say!(words, "phase-bonus", pair = moment.world().pair_name(pair, words), count, bonus)
}
