use crate::agents::AgentKind;

/// Whose words a study is told in. Its texts are written once, in the paper's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vocabulary {
    /// For files, which will be read beside the paper.
    Paper,
    /// For the page.
    Plain,
}

const PLAIN: [(&str, &str); 9] = [
    ("prototypes", "theories"),
    ("episode", "walk"),
    ("Episode", "Walk"),
    ("policy", "plan"),
    ("agent", "learner"),
    ("Agent", "Learner"),
    ("lower bound", "promise"),
    ("floor", "first promise"),
    ("expected reward", "what a plan is worth"),
];

impl Vocabulary {
    /// One of our texts in these words.
    pub fn say(self, text: &str) -> String {
        if self == Self::Paper {
            return text.into();
        }
        // In reverse, since NRPO-NPC2's name starts with NRPO-NPC's.
        let names =
            AgentKind::ALL.into_iter().rev().map(|agent| (agent.name(), agent.plain_name()));
        names.chain(PLAIN).fold(text.into(), |text, (paper, plain)| text.replace(paper, plain))
    }
}
