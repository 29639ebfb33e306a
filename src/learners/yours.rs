//! The reader's own learner, as the pictures show it. [`crate::yours`] plays it.

use super::{Colours, Description, EvidenceUsed, Messages, PlansFor};
use protomdp_core::agents::Replay;

pub const DESCRIPTION: Description = Description {
    name: "Yours",
    motto: "your own learner",
    build: |setup| Box::new(Replay::new(setup, Default::default())),
    check_size: |_| Ok(()),
    plans_for: PlansFor::Unknown,
    evidence: EvidenceUsed::WholeLayer,
    tests_by_radius: false,
    // Every hue that a colour-blind reader can tell apart is taken.
    colours: Colours { light: 0x101010, dark: 0xfff3c4 },
    line_width: 2.5,
    messages: Messages {
        name: message!("yours-name"),
        title: message!("yours-title"),
        plan_heading: message!("yours-plan"),
        board_heading: message!("yours-board"),
        board_tab: message!("yours-tab"),
        board_columns: &[message!("yours-columns"), message!("yours-columns-short")],
        method: message!("yours-method"),
        summary: message!("yours-summary", name),
        trade_off: message!("yours-trade-off"),
        start: message!("yours-start", name),
        learning: message!("yours-learning", name),
        pseudocode: [
            (message!("code-yours-knows"), "N ( s , a , s′ )"),
            (message!("code-yours-asked"), "π = plan ( t )"),
            (message!("code-yours-read"), "π ( s )"),
            (message!("code-yours-scored"), "R ( π , P )"),
        ],
        judgement: |_, words| say!(words, "phase-yours-asked"),
    },
};
