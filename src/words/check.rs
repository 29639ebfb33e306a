//! Reading a catalogue that someone else wrote, and saying what is wrong with it.

use super::message::MESSAGES;
use super::references::{Reference, in_message};
use fluent_bundle::FluentResource;
use fluent_syntax::ast::{Entry, Message};
use fluent_syntax::parser::ParserError;
use protomdp_tables::clipped;
use std::collections::{BTreeMap, BTreeSet};

/// About five times the English one.
pub const MAX_BYTES: usize = 500_000;
/// A long message would be slow to draw, and the parser needs stack for each level of brackets.
const MAX_ENTRY_BYTES: usize = 4000;
const MAX_ENTRY_BRACKETS: usize = 100;
/// Fluent's plural rules overflow on more.
const MAX_DIGITS: usize = 18;

#[derive(Clone, Debug, PartialEq, serde::Serialize, tsify::Tsify)]
pub struct Fault {
    /// From 1.
    pub line: usize,
    pub reason: String,
}

/// A catalogue's sound messages, and the errors in the others. It is not parsed if it is `unreadable`.
pub fn parse(text: &str) -> (FluentResource, Vec<ParserError>) {
    let text = if unreadable(text).is_some() { "" } else { text };
    FluentResource::try_new(text.into()).map_or_else(|broken| broken, |whole| (whole, Vec::new()))
}

/// The first hundred faults of a catalogue, in order of line.
pub fn faults(text: &str) -> Vec<Fault> {
    if let Some((place, reason)) = unreadable(text) {
        return vec![fault(text, place, reason)];
    }
    let (resource, errors) = parse(text);
    let source = resource.source();
    let mut found = BTreeMap::new();
    for error in errors {
        // An unclosed bracket is noticed only in the next message, so name the last line of this one.
        let entry = error.slice.clone().unwrap_or(error.pos.clone());
        let end = source.get(..entry.end).map_or(entry.end, |read| read.trim_end().len());
        found.insert(error.pos.start.min(end), format!("this is not Fluent: {error}"));
    }
    let mut defined = BTreeSet::new();
    for entry in resource.entries() {
        let id = match entry {
            Entry::Message(message) => message.id.name,
            Entry::Term(term) => term.id.name,
            _ => continue,
        };
        if !defined.insert(id) {
            found.insert(place_in(source, id), format!("“{}” is given twice", clipped(id)));
        }
    }
    for entry in resource.entries() {
        let Entry::Message(message) = entry else { continue };
        let problem = misfit(message, &defined);
        found.extend(problem.map(|(name, reason)| (place_in(source, name), reason)));
    }
    found.into_iter().take(100).map(|(place, reason)| fault(source, place, reason)).collect()
}

/// The first name in a message that nothing will supply or ask for, and why.
fn misfit<'a>(message: &Message<&'a str>, defined: &BTreeSet<&str>) -> Option<(&'a str, String)> {
    let id = message.id.name;
    let Some((_, supplied)) = MESSAGES.iter().find(|english| english.0 == id) else {
        return Some((id, format!("there is no message called “{}”", clipped(id))));
    };
    let is_unknown = |attribute: &&str| {
        let kind = attribute.strip_prefix("paper-").unwrap_or(attribute);
        *attribute != "paper" && !crate::worlds::KINDS.contains(&kind)
    };
    if let Some(name) = message.attributes.iter().map(|own| own.id.name).find(is_unknown) {
        return Some((name, format!("“.{}” is neither .paper nor a kind of world", clipped(name))));
    }
    in_message(message).into_iter().find_map(|reference| match reference {
        Reference::Variable(name) if !supplied.contains(&name) => {
            Some((name, format!("“{id}” has no variable ${}", clipped(name))))
        }
        Reference::Entry(name) if !defined.contains(name) => {
            Some((name, format!("“{}” is not defined in this file", clipped(name))))
        }
        Reference::Function(name) => {
            Some((name, "there are no functions, since numbers arrive ready to print".into()))
        }
        _ => None,
    })
}

/// A reason not to parse a text at all, and where it lies.
fn unreadable(text: &str) -> Option<(usize, String)> {
    if let Some(place) = text.find(['\0', char::REPLACEMENT_CHARACTER]) {
        return Some((place, "this is not UTF-8, which Fluent needs. Save it as that".into()));
    }
    let (mut bytes, mut brackets) = (0, 0);
    for line in text.lines().filter(|line| !line.starts_with('#')) {
        let is_in_id = |own: char| own.is_ascii_alphanumeric() || "-_".contains(own);
        let after_id = line.trim_start_matches(is_in_id);
        if after_id.len() < line.len() && after_id.trim_start().starts_with('=') {
            (bytes, brackets) = (0, 0);
        }
        (bytes, brackets) = (bytes + line.len(), brackets + line.matches(['{', '(']).count());
        if bytes > MAX_ENTRY_BYTES || brackets > MAX_ENTRY_BRACKETS {
            let limits = format!("{MAX_ENTRY_BYTES} bytes and {MAX_ENTRY_BRACKETS} brackets");
            return Some((place_in(text, line), format!("a message may have at most {limits}")));
        }
        // The parser panics on one that runs into a character of several bytes.
        let is_cut = |(escape, digits): (&str, usize)| {
            line.split(escape)
                .skip(1)
                .any(|rest| !rest.bytes().take(digits).all(|byte| byte.is_ascii()))
        };
        if [("\\u", 4), ("\\U", 6)].into_iter().any(is_cut) {
            return Some((place_in(text, line), "a \\u escape is cut short".into()));
        }
        if line.split(|own: char| !own.is_ascii_digit()).any(|digits| digits.len() > MAX_DIGITS) {
            let reason = format!("a number may have at most {MAX_DIGITS} digits in a row");
            return Some((place_in(text, line), reason));
        }
    }
    None
}

/// The byte at which a slice of `source` starts.
fn place_in(source: &str, slice: &str) -> usize {
    slice.as_ptr().addr() - source.as_ptr().addr()
}

fn fault(source: &str, place: usize, reason: String) -> Fault {
    Fault { line: 1 + source.bytes().take(place).filter(|&byte| byte == b'\n').count(), reason }
}
