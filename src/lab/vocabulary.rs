use crate::learners::AgentKind;

/// Whether a study is described in the paper's terms or the page's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vocabulary {
    /// For files, which will be read beside the paper.
    Paper,
    /// For the page.
    Plain,
}

/// The terms that differ between the vocabularies. Each field is named for the paper's term.
pub struct Terms {
    pub agent: &'static str,
    pub episode: &'static str,
    pub expected_reward: &'static str,
    pub floor: &'static str,
    pub lower_bound: &'static str,
    pub policy: &'static str,
    pub prototypes: &'static str,
    pub radius: &'static str,
}

impl Vocabulary {
    pub fn terms(self) -> Terms {
        Terms {
            agent: self.either("agent", "learner"),
            episode: self.either("episode", "walk"),
            expected_reward: self.either("expected reward", "what a plan is worth"),
            floor: self.either("floor", "first promise"),
            lower_bound: self.either("lower bound", "promise"),
            policy: self.either("policy", "plan"),
            prototypes: self.either("prototypes", "theories"),
            radius: self.either("radius", "band"),
        }
    }

    pub fn name(self, agent: AgentKind) -> &'static str {
        self.either(agent.name(), agent.plain_name())
    }

    fn either(self, paper: &'static str, plain: &'static str) -> &'static str {
        if self == Self::Paper { paper } else { plain }
    }
}
