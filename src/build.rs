//! Prepares the English catalogue for the compiler, and the page's module for being split.

#[path = "words/references.rs"]
mod references;

use fluent_syntax::ast::Entry;
use references::Reference;
use std::collections::{BTreeMap, BTreeSet};

const ENGLISH: &str = "www/words/en.ftl";
/// The line in it after which messages go into a later part of the page's module.
const LATER: &str = "### The opening does not wait for the messages below.";

fn main() {
    println!("cargo::rerun-if-changed={ENGLISH}");
    describe_messages();
    // The linker then records what each function and constant refers to, for
    // `scripts/lib/wasm/owners.js`.
    let is = |variable, value| std::env::var(variable).is_ok_and(|own| own == value);
    if is("TARGET", "wasm32-unknown-unknown") && is("PROFILE", "release") {
        println!("cargo::rustc-link-arg-bin=protomdp-wasm=--emit-relocs");
    }
}

/// Writes the catalogue's two parts without its comments, and each message's variables for Rust and TypeScript.
fn describe_messages() {
    let source = std::fs::read_to_string(ENGLISH).expect("the English catalogue is there");
    let resource = fluent_syntax::parser::parse(source.as_str()).unwrap_or_else(|(_, errors)| {
        let line = source[..errors[0].pos.start].matches('\n').count() + 1;
        panic!("{ENGLISH}, line {line}: {}", errors[0])
    });
    let mut messages = BTreeMap::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else { continue };
        let variables =
            references::in_message(message).into_iter().filter_map(|reference| match reference {
                Reference::Variable(name) => Some(name),
                _ => None,
            });
        messages.insert(message.id.name, Vec::from_iter(BTreeSet::from_iter(variables)));
    }
    let rust = messages.iter().map(|(id, variables)| format!("({id:?}, &{variables:?}),\n"));
    let types = messages.iter().map(|(id, variables)| format!("  {id:?}: {variables:?};\n"));
    let (first, later) = source.split_once(LATER).expect("the catalogue has its dividing line");
    let (first, later) = (entries(first), entries(later));
    // A message with a wording for a table or a map comes again, whole, with those worlds' code.
    let again = first.iter().filter(|entry| **entry != for_a_grid(entry));
    let folder = std::env::var("OUT_DIR").expect("Cargo sets it");
    for (name, text) in [
        ("messages.rs", format!("&[{}]", String::from_iter(rust))),
        ("messages.d.ts", format!("export interface Messages {{\n{}}}", String::from_iter(types))),
        ("first.ftl", first.iter().map(|entry| for_a_grid(entry)).collect()),
        ("later.ftl", again.chain(&later).map(String::as_str).collect()),
    ] {
        std::fs::write(format!("{folder}/{name}"), text).expect("the build's folder is writable");
    }
}

/// The text of each of a catalogue's messages, without the comments.
fn entries(catalogue: &str) -> Vec<String> {
    let mut all: Vec<String> = Vec::new();
    for line in catalogue.split_inclusive('\n').filter(|line| !line.starts_with('#')) {
        match all.last_mut() {
            Some(entry) if line.starts_with(char::is_whitespace) => *entry += line,
            _ => all.push(line.into()),
        }
    }
    all
}

/// A message without its wordings for other kinds of world.
fn for_a_grid(entry: &str) -> String {
    let mut is_kept = true;
    let lines = entry.split_inclusive('\n').filter(|line| {
        if let Some(attribute) = line.trim_start().strip_prefix('.') {
            is_kept = attribute.split([' ', '=']).next() == Some("paper");
        }
        is_kept
    });
    lines.collect()
}
