use super::description::act_greedily;
use super::{CodeLine, Colours, Description, EvidenceUsed, PlansFor, Words};
use crate::explain::words::{counted, number};
use crate::lab::Moment;
use crate::worlds::Wording;
use protomdp_core::agents::Ucbvi;

pub const DESCRIPTION: Description = Description {
    build: |setup| Box::new(Ucbvi::new(setup)),
    check_size: |_| Ok(()),
    plans_for: PlansFor::OwnEstimates,
    evidence: EvidenceUsed::WholeLayer,
    tests_by_radius: false,
    colours: Colours { light: 0x66707d, dark: 0xa9b4c2 },
    line_width: 2.0,
    words: Words {
        name: "UCBVI",
        plain_name: "From scratch",
        motto: "uses no prototypes",
        title: "Learn it all from scratch",
        plan_heading: |_| "Explore".into(),
        board_heading: |Wording { nouns, .. }| format!("Ignore the {nouns}"),
        board_tab: "Ignore",
        board_columns: ["unused on move", "move", "move"],
        method: |Wording { nouns, .. }| format!("ignores the {nouns}, and explores"),
        trade_off: "promises nothing, and must try everything to learn.",
        start: "starts by exploring.",
        first_plan: |Wording { nouns, .. }, _| {
            format!("It ignores the {nouns}, and favours what it has tried least.")
        },
        learning: |_| "learns each chance from its own tries.".into(),
        pseudocode,
        judgement,
    },
};

fn pseudocode(_: &Wording) -> [CodeLine; 4] {
    [
        (
            "Estimate each action’s chances from its own counts".into(),
            "P̂ ( s′ ) = N ( s , a , s′ ) / N ( s , a )",
        ),
        (
            "Add a bonus that shrinks with every try".into(),
            "b = min ( cap , 1 / sqrt{ N } + cap / N )",
        ),
        ("Work backwards, adding the bonuses".into(), "Q = r + b + P̂ · V"),
        act_greedily(),
    ]
}

fn judgement(moment: &Moment) -> String {
    let Some(((pair, visits), optimism)) = moment.most_visited(0).zip(moment.belief().optimism)
    else {
        return "nothing has been tried, so every bonus is infinite.".into();
    };
    format!(
        "{} was tried {}, so its bonus is {}. An untried action’s is infinite.",
        moment.world().pair_name(pair),
        counted(visits, "time"),
        number(optimism.bonus(0, visits))
    )
}
