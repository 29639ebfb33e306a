//! Terms for the study's verdicts and tables, which are always in English.

use crate::learners::AgentKind;
use crate::words::Terms;

/// Each field is named for the paper's term.
pub struct Nouns {
    pub agent: &'static str,
    pub episode: &'static str,
    pub floor: &'static str,
    pub lower_bound: &'static str,
    pub prototypes: &'static str,
}

impl Terms {
    pub fn nouns(self) -> Nouns {
        Nouns {
            agent: self.either("agent", "learner"),
            episode: self.either("episode", "walk"),
            floor: self.either("floor", "first promise"),
            lower_bound: self.either("lower bound", "promise"),
            prototypes: self.either("prototypes", "theories"),
        }
    }

    pub fn name(self, agent: AgentKind) -> &'static str {
        self.either(agent.name(), agent.plain_name())
    }

    fn either(self, paper: &'static str, plain: &'static str) -> &'static str {
        if self == Self::Paper { paper } else { plain }
    }
}
