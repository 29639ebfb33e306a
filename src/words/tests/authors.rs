//! An author's own catalogue.

use crate::testing::*;
use crate::words::{Words, faults};
use proptest::prelude::*;

const GOOD: &str = "bar-play = Jouer\n";

/// The first fault's line and reason, and what two messages then say.
fn read_in_french(text: &str) -> (Option<(usize, String)>, [String; 2]) {
    let language = language("fr", &[text]);
    let words = Words::new(&language, Terms::Plain);
    let fault = faults(text).into_iter().next().map(|fault| (fault.line, fault.reason));
    (fault, [say!(words, "bar-play"), say!(words, "board-tries", count = 0_u32)])
}

#[test]
fn a_message_replaces_ours_in_both_terms_and_the_rest_fall_back() {
    let spanish = catalogues().remove("es").unwrap();
    let language = language("es", &["rpo-aas-name = <b>Sabio</b>", &spanish]);
    for words in [Terms::Plain, Terms::Paper].map(|terms| Words::new(&language, terms)) {
        assert_eq!(words.learner(AgentKind::RpoAas), "<b>Sabio</b>");
        assert_eq!(say!(words, "bar-pause"), "Pausa");
    }
    assert_eq!(read_in_french(GOOD), (None, ["Jouer", "0 tries"].map(String::from)));
}

#[test]
fn plurals_are_by_the_authors_language_whatever_the_line_endings() {
    let text = "-try = essai\nboard-tries = { $count } { $count ->\n  [one] { -try }\n *[other] essais\n  }";
    for text in [text.into(), text.replace('\n', "\r\n")] {
        assert_eq!(read_in_french(&text), (None, ["Play", "0 essai"].map(String::from)));
    }
}

#[test]
fn a_fault_names_its_line_and_spares_the_other_messages() {
    for (text, line, reason) in [
        ("board-tries: essais", 3, "not Fluent"),
        ("board-tries = { $count essais", 3, "not Fluent"),
        ("board-tries = { $count\n\n", 3, "not Fluent"),
        ("board-tries = { $count ->\n  [one] essai\n  }", 5, "default variant"),
        ("board-tries =\n  un\n  { $cuont }", 5, "has no variable $cuont"),
        ("board-tries = { -essai }", 3, "“essai” is not defined"),
        ("board-tries = { NUMBER($count) }", 3, "no functions"),
        ("board-trys = essais", 3, "no message called “board-trys”"),
        ("bar-step = Pas\n  .papier = Pas", 4, "“.papier”"),
        ("bar-step = Pas\nbar-step = Un pas", 4, "given twice"),
    ] {
        let (fault, said) = read_in_french(&format!("# Français\n\n{text}\n{GOOD}"));
        let (found, why) = fault.unwrap();
        assert!(found == line && why.contains(reason), "{text}: line {found}: {why}");
        assert_eq!(said, ["Jouer", "0 tries"], "{text}");
    }
    let circular = read_in_french("board-tries = { board-tries }");
    assert_eq!(circular.1[1], "0 tries");
}

#[test]
fn a_file_that_is_not_utf_8_or_is_absurdly_nested_is_not_parsed() {
    for (second, reason) in [
        ("bar-step = \u{fffd}tape".into(), "UTF-8"),
        (format!("bar-step = {}", "{".repeat(100_000)), "at most"),
        (format!("bar-step = {{{}", "A(".repeat(200)), "at most"),
        (format!("bar-step = {}", "x".repeat(5000)), "at most"),
    ] {
        let (fault, [play, _]) = read_in_french(&format!("{GOOD}{second}"));
        assert!(
            fault.is_some_and(|(line, why)| line == 2 && why.contains(reason)) && play == "Play"
        );
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_catalogue_panics(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..14)) {
        let text = format!("board-tries = {}", pieces.concat());
        let (fault, _) = read_in_french(&text);
        prop_assert!(fault.is_none_or(|(line, _)| line <= text.lines().count()), "{text:?}");
    }
}

const PIECES: &[&str] = &[
    "{",
    "}",
    "{ $count }",
    "{ $count ->\n",
    " *[other] ",
    "  [one] ",
    "\n",
    "\r\n",
    "\r",
    " ",
    "\t",
    "中",
    "é",
    "\"",
    "{ \"\\u",
    "\\U",
    "-",
    ".paper = ",
    "(",
    "#",
    "=",
    "1.5",
    "x",
    "{ 0.123456789012345678901234 ->\n [one] a\n *[other] b\n }",
    "{ 999999999999999999.000000000000000001 ->\n [one] a\n *[other] b\n }",
];
