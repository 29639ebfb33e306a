mod log_round_trip;
mod logs;
mod parts;
mod round_trip;
mod style;

#[path = "../../../../tests/core/dense.rs"]
#[expect(dead_code, reason = "the demo's tests use the rest")]
mod dense;
#[path = "../../../../tests/core/support.rs"]
#[expect(dead_code, reason = "the demo's tests use the rest")]
mod support;

use super::*;
use protomdp::Scenario;
use serde_json::{Value, json};
use support::*;

/// Rebuilds a scenario's table, since `Scenario` does not expose it.
fn table_of(scenario: &Scenario) -> Table {
    let json: Value = serde_json::from_str(&scenario.to_json()).unwrap();
    let document =
        |file: &Value| Document::new(file["name"].as_str()?, file["text"].as_str()?.into()).ok();
    let world = &json["world"];
    let mut columns = Choices::default();
    for role in Role::OF_MODELS {
        if let Some(column) = world["columns"].get(role.name()) {
            columns.set(role, column.to_string().trim_matches('"').into());
        }
    }
    let source = Source {
        models: ModelFiles(vec![document(&world["models"]).unwrap()]),
        columns,
        initial: document(&world["initial"]),
        start: world.get("start").map(|id| Label::parse(id.to_string().trim_matches('"'))),
        horizon: world["horizon"].as_u64().unwrap() as usize,
        discount: world["discount"].as_f64().unwrap(),
    };
    Table::build(&Arc::new(source), document(&json["truth"]["file"]).as_ref()).unwrap()
}
