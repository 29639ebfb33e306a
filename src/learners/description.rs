//! The description of a learner. No field has a default, so omitting one does not compile.

use crate::lab::Moment;
use crate::worlds::Wording;
use protomdp_core::agents::{Agent, Oversize, Setup};
use protomdp_core::mdp::Prototypes;

pub struct Description {
    pub build: fn(Setup) -> Box<dyn Agent>,
    /// Refuses prototypes that would take it too much time or memory.
    pub check_size: fn(&Prototypes) -> Result<(), Oversize>,
    pub plans_for: PlansFor,
    pub evidence: EvidenceUsed,
    /// Whether it drops prototypes by the paper's radius, which the board then draws as a margin.
    pub tests_by_radius: bool,
    pub colours: Colours,
    /// The width of its curve, in pixels, while another learner is watched.
    pub line_width: f32,
    pub words: Words,
}

/// The model for which a learner's policy is optimal. The pictures and the inspector go by this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlansFor {
    /// The worst surviving prototype at each pair.
    WorstSurvivor,
    /// The prototype that fits best, which its belief gives as `model`.
    BestFit,
    /// A prototype drawn at random, unless its policy could fall below the floor.
    SafeDraw,
    /// Transitions estimated from its own counts, with no prototypes.
    OwnEstimates,
}

/// The counts by which a learner judges a layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EvidenceUsed {
    MostVisitedPair,
    WholeLayer,
    /// Those of every layer, since it assumes that one prototype is true in all.
    AllLayersPooled,
}

/// `0xRRGGBB` in each theme. Files use the light one.
#[derive(Clone, Copy, serde::Serialize, tsify::Tsify)]
pub struct Colours {
    pub light: u32,
    pub dark: u32,
}

/// Words that depend on what the world calls its things.
pub type Phrase = fn(&Wording) -> String;

/// A line of pseudocode: its words, and its formula in the notation of
/// [`Block::Formula`](protomdp_text::Block).
pub type CodeLine = (String, &'static str);

/// The page's text for one learner.
pub struct Words {
    /// The learner's name in the paper.
    pub name: &'static str,
    pub plain_name: &'static str,
    /// For [`AgentKind::motto`](super::AgentKind::motto).
    pub motto: &'static str,
    /// The player's title while it is watched.
    pub title: &'static str,
    /// The heading over its plan.
    pub plan_heading: Phrase,
    /// The heading over its board of prototypes, and a one-word version for a tab.
    pub board_heading: Phrase,
    pub board_tab: &'static str,
    /// What the board's columns show, from the longest wording to the shortest.
    pub board_columns: [&'static str; 3],
    /// How it decides, to follow its name: `plans for the worst theory left`.
    pub method: Phrase,
    /// Its strength and its weakness, to follow "It".
    pub trade_off: &'static str,
    /// How it starts, to follow its name; and a sentence on its first plan, given `route` or `plan`.
    pub start: &'static str,
    pub first_plan: fn(&Wording, &str) -> String,
    /// What it does with the evidence, to follow its name.
    pub learning: Phrase,
    /// The four lines that come before its walk: reading the counts, judging the prototypes,
    /// backward induction, and choosing the policy.
    pub pseudocode: fn(&Wording) -> [CodeLine; 4],
    /// The narration of the judging line, in an episode in which nothing is dropped.
    pub judgement: fn(&Moment) -> String,
}

/// The line that RPO-AAS and NRPO-NPC both begin with.
pub fn find_most_visited() -> CodeLine {
    (
        "For each move, find the most-tried action".into(),
        "( s_l , a_l ) = argmax_s∈S_l,a N ( s , a )",
    )
}

/// The line that the paper's learners all end with.
pub fn act_greedily() -> CodeLine {
    ("Plan the best action everywhere".into(), "π ( s ) = argmax_a Q ( s , a )")
}
