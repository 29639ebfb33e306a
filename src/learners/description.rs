//! The description of a learner. No field has a default, so omitting one does not compile.

use crate::lab::Moment;
use crate::words::{Message, Words};
use protomdp_core::agents::{Agent, Oversize, Setup};
use protomdp_core::mdp::Prototypes;

pub struct Description {
    /// Its name on the command line, which for the paper's learners is the paper's.
    pub name: &'static str,
    /// For [`AgentKind::motto`](super::AgentKind::motto).
    pub motto: &'static str,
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
    pub messages: Messages,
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
    /// Only its policies are seen, and it gives no values.
    Unknown,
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

/// A line of pseudocode: its words, and its formula in the notation of
/// [`Block::Formula`](protomdp_text::Block).
pub type CodeLine = (Message, &'static str);

/// The page's messages about one learner.
pub struct Messages {
    pub name: Message,
    /// The player's title while it is watched.
    pub title: Message,
    /// The heading over its plan.
    pub plan_heading: Message,
    /// The heading over its board of prototypes, and a one-word version for a tab.
    pub board_heading: Message,
    pub board_tab: Message,
    /// What the board's columns show, from the longest wording to the shortest.
    pub board_columns: &'static [Message],
    /// How it decides, in a few words under its name, and as a sentence about `$name`.
    pub method: Message,
    pub summary: Message,
    /// Its strength and its weakness.
    pub trade_off: Message,
    /// How `$name` starts. Its plan is drawn as a `$shape`, which is `route` or `plan`.
    pub start: Message,
    /// What `$name` does with the evidence.
    pub learning: Message,
    /// The four lines that come before its walk: reading the counts, judging the prototypes,
    /// backward induction, and choosing the policy.
    pub pseudocode: [CodeLine; 4],
    /// The narration of the judging line, in an episode in which nothing is dropped.
    pub judgement: fn(&Moment, Words) -> String,
}

/// The line that RPO-AAS and NRPO-NPC both begin with.
pub const FIND_MOST_VISITED: CodeLine =
    (message!("code-most-visited"), "( s_l , a_l ) = argmax_s∈S_l,a N ( s , a )");

/// The line that the paper's learners all end with.
pub const ACT_GREEDILY: CodeLine = (message!("code-act"), "π ( s ) = argmax_a Q ( s , a )");
