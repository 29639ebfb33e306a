//! The reader's words. Code chooses a message and supplies its variables, and the catalogues in
//! `www/words` have the text.

#[macro_use]
mod message;

mod catalogue;
mod check;
mod language;
mod numbers;
mod references;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use check::{Fault, MAX_BYTES, faults};
pub use language::{Language, LanguageSource, add_later_messages};
pub use message::Message;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use numbers::NumberMarks;
pub use protomdp_text::words::{Digits, capitalised};

use crate::learners::AgentKind;
use crate::worlds::{KINDS, World, letters};
use fluent_bundle::{FluentArgs, FluentValue};
use protomdp_tables::Label;
use protomdp_text::TextTable;

/// A list that is longer than this ends by saying how many more there are.
const MOST_LISTED: usize = 6;

/// The two sets of terms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Terms {
    /// Theories, walks and promises.
    #[default]
    Plain,
    /// Prototypes, episodes and lower bounds.
    Paper,
}

/// A language in one set of terms, about one kind of world.
#[derive(Clone, Copy)]
pub struct Words<'a> {
    language: &'a Language,
    pub terms: Terms,
    /// The kind of world, by its place in [`KINDS`].
    kind: u8,
    /// The place in the alphabet of the first prototype's letter.
    first_letter: u8,
}

impl Words<'static> {
    /// For the command line, for files of data, and for the parts of the Lab that are not translated.
    pub fn english(terms: Terms) -> Self {
        Self::new(Language::english(), terms)
    }
}

impl<'a> Words<'a> {
    pub fn new(language: &'a Language, terms: Terms) -> Self {
        Self { language, terms, kind: 0, first_letter: 0 }
    }

    pub fn about(self, world: &World) -> Self {
        let kind = KINDS.iter().position(|&kind| kind == world.kind());
        Self { kind: kind.expect("every kind is listed") as u8, ..self }
    }

    /// The same words, with the prototypes lettered from another place in the alphabet.
    pub fn lettered_from(self, first_letter: u8) -> Self {
        Self { first_letter, ..self }
    }

    /// The text of the message with this id. Prefer [`say!`], which checks the id and the variables.
    pub fn format(self, id: &str, variables: &[(&str, &dyn Variable)]) -> String {
        let mut arguments = FluentArgs::with_capacity(variables.len());
        variables.iter().for_each(|&(name, variable)| arguments.set(name, variable.value()));
        self.language.format(id, (self.terms, KINDS[usize::from(self.kind)]), &arguments)
    }

    /// What [`say!`] calls. `signature` is a message's id and then the name of each of the `values`,
    /// so that each call has little to pass.
    pub fn say_with(self, signature: &[&str], values: &[&dyn Variable]) -> String {
        let variables = signature[1..].iter().copied().zip(values.iter().copied());
        self.format(signature[0], &Vec::from_iter(variables))
    }

    /// The text of a message that has no variables.
    pub fn say(self, message: Message) -> String {
        self.format(message.0, &[])
    }

    /// The text of a message whose only variable is a learner's `$name`.
    pub fn say_of(self, agent: AgentKind, message: Message) -> String {
        self.format(message.0, &[("name", &self.learner(agent))])
    }

    /// See [`table!`].
    pub fn table(self, caption: String, head: &[Message]) -> TextTable {
        let head = head.iter().map(|&heading| self.say(heading)).collect();
        TextTable { caption, head, rows: Vec::new() }
    }

    /// `A`, `A and B`, `A, B and C`, or the first few and how many more.
    pub fn list(self, items: impl IntoIterator<Item = String>) -> String {
        self.list_of(items.into_iter().collect())
    }

    fn list_of(self, mut items: Vec<String>) -> String {
        if items.len() > MOST_LISTED {
            items[MOST_LISTED] = say!(self, "list-more", count = items.len() - MOST_LISTED);
            items.truncate(MOST_LISTED + 1);
        }
        match items.pop() {
            Some(last) if !items.is_empty() => {
                say!(self, "list-and", items = self.series(items), last)
            }
            only => only.unwrap_or_default(),
        }
    }

    /// `A, B, C`, in full.
    pub fn series(self, mut items: Vec<String>) -> String {
        // By halves, so that a long series is not copied once for each item.
        let later = items.split_off(items.len() / 2);
        if items.is_empty() {
            return later.concat();
        }
        say!(self, "list-comma", items = self.series(items), next = self.series(later))
    }

    pub fn learner(self, agent: AgentKind) -> String {
        self.say(agent.messages().name)
    }

    /// A learner's name where nothing goes beside it, marked if the paper lacks the learner.
    pub fn marked_learner(self, agent: AgentKind) -> String {
        if agent.is_ours() {
            say!(self, "learner-marked", name = self.learner(agent), mark = self.acronym(agent))
        } else {
            self.learner(agent)
        }
    }

    /// What goes beside a learner's name: the paper's name for it, or that the paper lacks it.
    pub fn acronym(self, agent: AgentKind) -> String {
        match self.terms {
            _ if agent.is_ours() => say!(self, "learner-extension"),
            Terms::Plain if agent != AgentKind::Yours => agent.name().into(),
            Terms::Plain | Terms::Paper => String::new(),
        }
    }

    /// Prototype `k` of a world that has no names for them: `A`, or `P₁`.
    pub fn prototype(self, k: usize) -> String {
        let subscript = |digit: u8| char::from_u32(u32::from('₀') + u32::from(digit - b'0'));
        match self.terms {
            Terms::Plain => letters(usize::from(self.first_letter) + k),
            Terms::Paper => {
                ['P'].into_iter().chain((k + 1).to_string().bytes().flat_map(subscript)).collect()
            }
        }
    }

    /// A layer's number. Moves count from 1, and the paper's layers from 0.
    pub fn layer(self, layer: usize) -> usize {
        layer + usize::from(self.terms == Terms::Plain)
    }

    /// `move 3`, or `moves 3, 4 and 6`.
    pub fn layers(self, layers: &[usize]) -> String {
        let numbers = self.list(layers.iter().map(|&layer| self.whole(self.layer(layer))));
        say!(self, "name-layers", count = layers.len(), layers = numbers)
    }

    /// A table's state: its name, or `state 3`.
    pub fn state(self, id: &Label) -> String {
        match id {
            Label::Number(_) => say!(self, "name-state", id = id.to_string()),
            Label::Name(name) => name.clone(),
        }
    }

    /// A table's action: its name, or `action 3`.
    pub fn action(self, id: &Label) -> String {
        match id {
            Label::Number(_) => say!(self, "name-action", id = id.to_string()),
            Label::Name(name) => name.clone(),
        }
    }
}

/// Sentences, one to a line or to an item, as a paragraph.
pub fn paragraph(sentences: &[String]) -> String {
    let mut text = String::new();
    for line in sentences.iter().flat_map(|sentence| sentence.lines()) {
        // Chinese punctuation has its own space.
        if text.chars().next_back().is_some_and(|last| !is_full_width(last)) {
            text.push(' ');
        }
        text += line;
    }
    text
}

/// Whether a character fills a square, as those of Chinese, Japanese and Korean do.
pub fn is_full_width(character: char) -> bool {
    character >= '\u{2e80}'
}

/// What a message can be given: text, or a count, which also chooses the plural.
pub trait Variable {
    fn value(&self) -> FluentValue<'_>;
}

impl Variable for String {
    fn value(&self) -> FluentValue<'_> {
        self.as_str().into()
    }
}

impl Variable for &str {
    fn value(&self) -> FluentValue<'_> {
        (*self).into()
    }
}

impl Variable for &String {
    fn value(&self) -> FluentValue<'_> {
        self.as_str().into()
    }
}

macro_rules! counts {
    ($($count:ty),*) => {$(
        impl Variable for $count {
            fn value(&self) -> FluentValue<'_> {
                (*self as f64).round().into()
            }
        }
    )*};
}

counts!(u32, usize, f64);
