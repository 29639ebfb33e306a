use crate::words::{capitalised, paragraph};

/// A short statement, and the rest of what there is to say.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, tsify::Tsify)]
pub struct Sentence {
    /// What happened.
    pub lead: String,
    /// Why, and what it changed.
    pub rest: String,
}

impl Sentence {
    /// Some messages in a row. The first line of the first is the lead.
    pub fn of(messages: &[String]) -> Self {
        let mut lines = messages.iter().flat_map(|message| message.lines()).map(String::from);
        let lead = capitalised(&lines.next().unwrap_or_default());
        Self { lead, rest: paragraph(&Vec::from_iter(lines)) }
    }
}

impl From<String> for Sentence {
    fn from(message: String) -> Self {
        Self::of(&[message])
    }
}
