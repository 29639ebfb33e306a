//! The files that hold a table's models: one for them all, or several.

use super::{Document, file_name};
use crate::error::ScenarioError;
use serde::{Serialize, Serializer};
use std::ops::Deref;

/// At least one file. A single one is written as itself, and several as a list.
#[derive(Clone, Debug)]
pub struct ModelFiles(pub Vec<Document>);

impl ModelFiles {
    /// The name of all the files together, for messages.
    pub fn name(&self) -> String {
        self.name_by(&|file| file.name.clone())
    }

    /// The [`name`](Self::name), with each file's folders removed and long names cut short.
    pub fn short_name(&self) -> String {
        self.name_by(&|file| file_name(&file.name))
    }

    fn name_by(&self, name: &dyn Fn(&Document) -> String) -> String {
        match &self[1..] {
            [] => name(&self[0]),
            [other] => format!("{} and {}", name(&self[0]), name(other)),
            others => format!("{} and {} more files", name(&self[0]), others.len()),
        }
    }

    /// A fault of the models as a whole.
    pub(super) fn fault(&self, cause: &str) -> ScenarioError {
        match &self[..] {
            [only] => only.fault(cause),
            _ => ScenarioError::new(cause).led_by(&self.name()),
        }
    }

    /// Merges a note that is repeated for every file into one.
    pub(super) fn merge_notes(&self, notes: &mut Vec<String>) {
        let of_first =
            |note: &String| Some(note.strip_prefix(&self[0].name)?.strip_prefix(": ")?.into());
        for said in notes.iter().filter_map(of_first).collect::<Vec<String>>() {
            if notes.iter().filter(|note| note.ends_with(&said)).count() == self.len() {
                let first = notes.iter().position(|note| note.ends_with(&said)).unwrap_or_default();
                notes.retain(|note| !note.ends_with(&said));
                notes.insert(first, format!("{}: {said}", self.name()));
            }
        }
    }
}

impl Deref for ModelFiles {
    type Target = [Document];

    fn deref(&self) -> &[Document] {
        &self.0
    }
}

impl Serialize for ModelFiles {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self[..] {
            [only] => only.serialize(serializer),
            all => all.serialize(serializer),
        }
    }
}
