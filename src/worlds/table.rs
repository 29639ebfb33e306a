//! Models read from CSV as a kind of world: its fields in a scenario, and its words.

use super::{FullWorld, Truth, World, WorldModel};
use crate::fields::{Field, Object, numeral, parse_json};
use crate::words::Words;
use protomdp_core::grid::Success;
use protomdp_core::mdp::{Environment, Layers, Prototypes, Stream};
use protomdp_tables::{Choices, Document, Label, ModelFiles, Result, Role, Source, Table};
use protomdp_tables::{MAX_BYTES, MAX_HORIZON, MAX_MODELS, without_folders};
use serde_json::Value;
use std::sync::Arc;

/// Fetches a file that a scenario names, by the path written there.
pub type Files<'a> = dyn FnMut(&str) -> Result<Vec<u8>, String> + 'a;

impl WorldModel for Table {
    fn kind(&self) -> &'static str {
        "table"
    }

    fn saved(&self) -> FullWorld<'_> {
        FullWorld::Table(&self.source)
    }

    fn layers(&self) -> &Arc<Layers> {
        self.prototypes.layers()
    }

    fn state_count(&self) -> usize {
        self.states.len()
    }

    fn prototype_count(&self) -> usize {
        self.prototypes.count()
    }

    fn draw_prototypes(&self, _: &mut Stream) -> (Arc<Prototypes>, Vec<Success>) {
        (self.prototypes.clone(), Vec::new())
    }

    fn outside_truth(&self, _: &Truth) -> Option<Arc<Environment>> {
        // A truth's file may add states, so it was read together with the models.
        self.outside.clone()
    }

    fn state_id(&self, node: usize) -> Label {
        self.states[self.layers().state(node)].clone()
    }

    fn action_id(&self, pair: usize) -> Option<Label> {
        self.action(self.layers().choice(pair)).cloned()
    }

    fn state_name(&self, node: usize, words: Words) -> String {
        words.state(&self.state_id(node))
    }

    fn action_name(&self, pair: usize, words: Words) -> String {
        self.action_id(pair).map_or_else(|| say!(words, "name-stay"), |id| words.action(&id))
    }

    fn prototype_id(&self, k: usize, _: Words) -> String {
        self.models[k].to_string()
    }

    fn prototype_name(&self, k: usize, words: Words) -> String {
        say!(words, "name-model", id = self.models[k].to_string())
    }

    fn unbounded_prototypes(&self) -> Option<&Prototypes> {
        Some(&self.prototypes)
    }

    fn notes(&self) -> &[String] {
        &self.notes
    }
}

/// Reads a scenario's `world` and `truth`, and the files that they name.
pub fn read(mut world: Object, mut truth: Object, files: &mut Files) -> Result<(World, Truth)> {
    let (models, initial) = (world.require("models")?, world.take_nullable("initial"));
    let start = world.take_nullable("start").map(|field| match &field.value {
        _ if initial.is_some() => Err(field.fault("give either start or initial, not both")),
        Value::String(name) => Ok(Label::parse(name)),
        Value::Number(number) => Ok(Label::parse(&numeral(number))),
        _ => Err(field.expected("a state's id")),
    });
    let start = start.transpose()?;
    let horizon = world.require("horizon")?.index(1, MAX_HORIZON)?;
    let discount = world.take_or("discount", 1).probability()?;
    let columns = world.take_nullable("columns").map(columns).transpose()?.unwrap_or_default();
    world.finish()?;

    let models = model_files(models, files)?;
    let initial = initial.map(|field| document(field, files)).transpose()?;
    let kind = Truth::read_kind(&mut truth)?;
    let file = (kind == "outside").then(|| document(truth.require("file")?, files)).transpose()?;
    let source = Arc::new(Source { models, columns, initial, start, horizon, discount });
    let world = World::new(Table::build(&source, file.as_ref())?);
    let read = match file {
        Some(file) => Truth::OutsideFile { file },
        None => Truth::read_among_prototypes(kind, &mut truth, &*world)?,
    };
    truth.finish()?;
    Ok((world, read))
}

/// Reads the JSON of `world.columns` by itself.
pub fn columns_from_json(json: &str) -> Result<Choices> {
    columns(Field::root(parse_json(json)?))
}

fn columns(field: Field) -> Result<Choices> {
    let (mut object, mut choices) = (field.object()?, Choices::default());
    for role in Role::OF_MODELS {
        let Some(field) = object.take_nullable(role.name()) else { continue };
        let column = match &field.value {
            Value::String(heading) => heading.clone(),
            Value::Number(position) => numeral(position),
            _ => return Err(field.expected("a heading, or a position from 1")),
        };
        choices.set(role, column);
    }
    object.finish()?;
    Ok(choices)
}

/// Reads one file or a list of them. The size limit applies to their total.
fn model_files(field: Field, files: &mut Files) -> Result<ModelFiles> {
    let fields = if field.value.is_array() { field.list(1, MAX_MODELS)? } else { vec![field] };
    let (mut documents, mut bytes) = (Vec::new(), 0);
    for field in fields {
        let document = document(field, files)?;
        bytes += document.text.len() as u64;
        if !documents.is_empty() {
            Document::check_size("the list of models", bytes, MAX_BYTES)?;
        }
        documents.push(document);
    }
    Ok(ModelFiles(documents))
}

/// A file, given by its path or as `{"name", "text"}`.
fn document(field: Field, files: &mut Files) -> Result<Document> {
    match &field.value {
        Value::String(path) if !path.contains('\n') => {
            let bytes = files(path).map_err(|problem| field.fault(&problem).with_file(path))?;
            Document::check_size(path, bytes.len() as u64, MAX_BYTES)?;
            Document::decode(without_folders(path), bytes)
        }
        Value::Object(_) => {
            let mut object = field.object()?;
            let name = object.take_or("name", "the table").text()?;
            let text = object.require("text")?.text()?;
            object.finish()?;
            Document::new(&name, text)
        }
        _ => Err(field.expected("a path, or an object with a \"text\"")),
    }
}
