//! The catalogues in `www/words`, against English and against the code.

use crate::testing::*;
use crate::words::message::MESSAGES;
use crate::words::{Variable, Words, faults};
use crate::worlds::KINDS;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

fn ids() -> impl Iterator<Item = &'static str> {
    MESSAGES.iter().map(|message| message.0)
}

/// Each message's lines, by id.
fn entries(catalogue: &str) -> BTreeMap<&str, String> {
    let (mut all, mut id) = (BTreeMap::<_, String>::new(), "");
    for line in catalogue.lines().filter(|line| !line.starts_with('#')) {
        if line.starts_with(|first: char| first.is_ascii_alphabetic()) {
            id = line.split_once(" =").unwrap().0;
        }
        *all.entry(id).or_default() += line;
    }
    all.remove("");
    all
}

/// A message, with `⟨name⟩` for each variable.
fn with_names(words: Words, id: &str) -> String {
    let names = MESSAGES.iter().find(|message| message.0 == id).unwrap().1;
    let values = Vec::from_iter(names.iter().map(|name| format!("⟨{name}⟩")));
    let pairs = names.iter().zip(&values).map(|(&name, value)| (name, value as &dyn Variable));
    words.format(id, &Vec::from_iter(pairs))
}

fn between(text: &str, open: char, close: char) -> BTreeSet<&str> {
    text.split(open).skip(1).filter_map(|rest| Some(rest.split_once(close)?.0)).collect()
}

fn sources(folder: &Path, found: &mut String) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        match path.extension().and_then(|extension| extension.to_str()) {
            None if !path.ends_with("tests") => sources(&path, found),
            Some("rs" | "js" | "json") => *found += &std::fs::read_to_string(path).unwrap(),
            _ => {}
        }
    }
}

#[test]
fn every_catalogue_has_every_message_and_no_other() {
    for (tag, text) in catalogues() {
        assert_eq!(faults(&text), [], "{tag}");
        let own = entries(&text);
        let missing = Vec::from_iter(ids().filter(|id| !own.contains_key(id)));
        assert!(missing.is_empty(), "{tag} lacks {missing:?}");
    }
}

#[test]
fn every_translation_prints_the_variables_and_has_the_choices_that_english_does() {
    let english = catalogues().remove("en").unwrap();
    let choices = |entry: &str| {
        let plurals = ["zero", "one", "two", "few", "many", "other"];
        let is_named = |key: &&str| !plurals.contains(key) && key.parse::<u32>().is_err();
        BTreeSet::from_iter(between(entry, '[', ']').into_iter().filter(is_named).map(String::from))
    };
    let wanted = entries(&english);
    for (tag, text) in catalogues() {
        for (id, entry) in entries(&text) {
            assert_eq!(choices(&entry), choices(&wanted[id]), "{tag}: {id}");
        }
    }
    for (tag, words) in all_words() {
        for (kind, id) in (0..KINDS.len() as u8).flat_map(|kind| ids().map(move |id| (kind, id))) {
            let [own, original] =
                [words, Words::english(words.terms)].map(|it| with_names(Words { kind, ..it }, id));
            assert_eq!(between(&own, '⟨', '⟩'), between(&original, '⟨', '⟩'), "{tag}: {id}");
            assert!(
                id == "language-note" || own.lines().count() == original.lines().count(),
                "{tag}: {id}"
            );
        }
    }
}

#[test]
fn every_message_is_used() {
    let mut code = String::new();
    for folder in ["src", "www"] {
        sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), &mut code);
    }
    // The page makes the id of a verdict's reason from that of its sentence.
    let is_used = |id: &str| {
        let id = id.strip_suffix("-why").filter(|id| id.starts_with("claim-")).unwrap_or(id);
        [format!("\"{id}\""), format!("'{id}'")].iter().any(|quoted| code.contains(quoted))
    };
    assert_eq!(Vec::from_iter(ids().filter(|id| !is_used(id))), [""; 0]);
}

#[test]
fn every_translation_is_labelled_and_is_one_that_the_page_can_load() {
    let loader = include_str!("../../../www/base/catalogues.js");
    for (tag, words) in all_words().into_iter().filter(|(tag, _)| tag != "en") {
        assert!(loader.contains(&format!("import('../words/{tag}.ftl')")), "{tag}");
        assert!(!say!(words, "language-note").is_empty(), "{tag} does not say who translated it");
    }
}

#[test]
fn no_language_slips_into_plain_terms_among_the_papers() {
    for (tag, paper) in all_words().into_iter().filter(|(_, words)| words.terms == Terms::Paper) {
        let plain = Words { terms: Terms::Plain, ..paper };
        let nouns = ["column-prototype", "chart-promise-short", "world-walk", "learner-extension"];
        let names = AgentKind::ALL.map(|agent| plain.learner(agent));
        let unwanted = nouns.map(|id| with_names(plain, id).to_lowercase());
        for (kind, id) in (0..KINDS.len() as u8).flat_map(|kind| ids().map(move |id| (kind, id))) {
            let text = with_names(Words { kind, ..paper }, id).replace("⟨promise⟩", "");
            let is_word = |word: &String| match word.is_ascii() {
                true => text
                    .split(|c: char| !c.is_alphabetic())
                    .any(|own| own.eq_ignore_ascii_case(word)),
                false => text.to_lowercase().contains(word),
            };
            assert!(!unwanted.iter().any(is_word), "{tag}: {id} = {text}");
            assert!(!names.iter().any(|name| text.contains(name)), "{tag}: {id} = {text}");
        }
    }
}

#[test]
fn the_papers_terms_pass_no_verdict_and_speak_for_nobody() {
    let unwanted = "caution cautious bought price safer poorer stuck stalled wrong risky slowly we our ours \
                    theories walks promises promised coin coins tile tiles plan plans learner learners";
    for (kind, id) in (0..KINDS.len() as u8).flat_map(|kind| ids().map(move |id| (kind, id))) {
        let text = with_names(Words { kind, ..Words::english(Terms::Paper) }, id).to_lowercase();
        let mut words = text.split(|c: char| !c.is_alphabetic() && c != '⟨');
        let found = words.find(|word| unwanted.split_whitespace().any(|own| own == *word));
        // The reader's own bet can be wrong.
        assert!(found.is_none() || id == "game-first-move", "{id} = {text}");
    }
}

#[test]
fn the_verdicts_in_the_catalogue_are_those_that_the_study_found() {
    let overview: Value =
        serde_json::from_str(include_str!("../../article/study/overview.json")).unwrap();
    for group in overview["verdicts"].as_array().unwrap() {
        let (verdict, sentences) =
            (group["verdict"].as_str().unwrap(), group["sentences"].as_array().unwrap());
        assert_eq!(
            say!(english(), "verdict-tally", verdict, count = sentences.len()),
            group["tally"]
        );
        for sentence in sentences {
            let why = english().format(&format!("claim-{}-why", sentence["number"]), &[]);
            assert_eq!(why, sentence["why"]);
        }
    }
}

#[test]
fn numbers_and_plurals_follow_the_language() {
    let [english, spanish] = ["en", "es"].map(|tag| words_in(tag, Terms::Plain));
    let numbers = |words: Words| {
        [
            words.whole(3000),
            words.whole(30000),
            words.number(-0.5),
            words.number(2.5e12),
            words.percent(0.4),
        ]
    };
    assert_eq!(numbers(english), ["3,000", "30,000", "−0.50", "2.5e12", "40%"]);
    assert_eq!(numbers(spanish), ["3000", "30.000", "−0,50", "2,5e12", "40\u{a0}%"]);
    let tries = |words: Words| [1, 2, 12345_u32].map(|count| say!(words, "board-tries", count));
    assert_eq!(tries(english), ["1 try", "2 tries", "12,345 tries"]);
    assert_eq!(tries(spanish), ["1 vez", "2 veces", "12.345 veces"]);
    let left = say!(english, "game-next-walk", episode = 100_u32, count = 1_u32);
    assert!(left.ends_with("will take your last walk."), "{left}");
}

#[test]
fn the_papers_terms_number_prototypes_from_one_and_layers_from_zero() {
    let [plain, paper] = [Terms::Plain, Terms::Paper].map(Words::english);
    assert_eq!([0, 11].map(|k| plain.prototype(k)), ["A", "L"]);
    assert_eq!([0, 11].map(|k| paper.prototype(k)), ["P₁", "P₁₂"]);
    assert_eq!(
        [plain, paper].map(|words| words.layers(&[0, 1, 4])),
        ["moves 1, 2 and 5", "layers 0, 1 and 4"]
    );
    assert_eq!(plain.list((0..9).map(|k| plain.prototype(k))), "A, B, C, D, E, F and 3 more");
}
