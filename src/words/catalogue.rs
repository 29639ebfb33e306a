//! One file of messages.

use super::Terms;
use super::numbers::NumberMarks;
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use protomdp_text::words::whole;
use std::cell::Cell;

thread_local! {
    /// The marks of the message being formatted. Fluent's formatter of counts cannot capture them.
    static MARKS: Cell<NumberMarks> = const { Cell::new(NumberMarks::ENGLISH) };
}

pub struct Catalogue(FluentBundle<FluentResource>);

impl Catalogue {
    /// The language `tag` chooses the rules for plurals.
    pub fn new(resource: FluentResource, tag: &str) -> Self {
        let mut bundle = FluentBundle::new(vec![tag.parse().unwrap_or_default()]);
        // The marks that isolate right-to-left text would be drawn on a canvas.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(|value, _| match value {
            FluentValue::Number(count) => Some(MARKS.get().apply(&whole(count.value))),
            _ => None,
        }));
        bundle.add_resource_overriding(resource);
        Self(bundle)
    }

    /// A message in the nearest wording that it has to some terms and a kind of world. `None` if it
    /// is missing or faulty.
    pub fn format(
        &self,
        id: &str,
        (terms, kind): (Terms, &str),
        marks: NumberMarks,
        arguments: &FluentArgs,
    ) -> Option<String> {
        let message = self.0.get_message(id)?;
        let nearness = |attribute: &str| match attribute.strip_prefix("paper") {
            None => usize::from(attribute == kind),
            Some(_) if terms == Terms::Plain => 0,
            Some("") => 2,
            Some(rest) => 3 * usize::from(rest.strip_prefix('-') == Some(kind)),
        };
        let fitting = message.attributes().filter(|attribute| nearness(attribute.id()) > 0);
        let nearest = fitting.max_by_key(|attribute| nearness(attribute.id()));
        let pattern = nearest.map(|attribute| attribute.value()).or(message.value())?;
        let (mut text, mut errors) = (String::new(), Vec::new());
        MARKS.set(marks);
        self.0.write_pattern(&mut text, pattern, Some(arguments), &mut errors).ok()?;
        errors.is_empty().then_some(text)
    }
}
