//! A language: its catalogues, each of which falls back on the next, and the marks in its numbers.

use super::Terms;
use super::catalogue::Catalogue;
use super::check;
use super::numbers::NumberMarks;
use fluent_bundle::{FluentArgs, FluentResource};
use std::cell::OnceCell;

thread_local! {
    static FIRST_ENGLISH: Catalogue = english(include_str!(concat!(env!("OUT_DIR"), "/first.ftl")));
    static LATER_ENGLISH: OnceCell<Catalogue> = const { OnceCell::new() };
    static ENGLISH: &'static Language =
        Box::leak(Box::new(Language { catalogues: Vec::new(), marks: NumberMarks::ENGLISH }));
}

fn english(text: &str) -> Catalogue {
    let Ok(resource) = FluentResource::try_new(text.into()) else {
        unreachable!("the build has read it")
    };
    Catalogue::new(resource, "en")
}

/// Adds the English messages that the opening does not need. The page calls it once they have come.
pub fn add_later_messages() {
    let text = include_str!(concat!(env!("OUT_DIR"), "/later.ftl"));
    LATER_ENGLISH.with(|later| _ = later.get_or_init(|| english(text)));
}

/// What a language is made from, which can be sent to a worker.
#[derive(serde::Deserialize, tsify::Tsify)]
pub struct LanguageSource {
    /// Such as `es`.
    pub tag: String,
    /// The text of each catalogue that comes before English: an author's, and then a translation.
    pub catalogues: Vec<String>,
    /// English ones, if not given.
    #[tsify(optional)]
    pub marks: Option<NumberMarks>,
}

pub struct Language {
    /// Those that come before English.
    catalogues: Vec<Catalogue>,
    pub(super) marks: NumberMarks,
}

impl Language {
    pub fn english() -> &'static Self {
        ENGLISH.with(|&english| english)
    }

    /// A catalogue's faulty messages are passed over. [`faults`](super::faults) tells of them.
    pub fn new(LanguageSource { tag, catalogues, marks }: LanguageSource) -> Self {
        let catalogues = catalogues.iter().map(|text| Catalogue::new(check::parse(text).0, &tag));
        Self { catalogues: catalogues.collect(), marks: marks.unwrap_or(NumberMarks::ENGLISH) }
    }

    pub(super) fn format(
        &self,
        id: &str,
        wording: (Terms, &str),
        arguments: &FluentArgs,
    ) -> String {
        #[cfg(not(target_arch = "wasm32"))]
        add_later_messages();
        let format = |catalogue: &Catalogue| catalogue.format(id, wording, self.marks, arguments);
        // The later English goes first, since it adds the wordings for other worlds than a grid.
        let later = || LATER_ENGLISH.with(|later| later.get().and_then(format));
        let text = self.catalogues.iter().find_map(format).or_else(later);
        let text = text.or_else(|| FIRST_ENGLISH.with(format));
        #[cfg(test)]
        assert!(text.is_some(), "{id} is missing, or has not been given its variables");
        text.unwrap_or_else(|| id.into())
    }
}
