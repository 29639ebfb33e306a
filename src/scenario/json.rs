//! Reading JSON. In a browser the parser is its own, which spares every visitor 11 kB.

use crate::error::{Result, ScenarioError};
use serde_json::{Number, Value};

/// A number as text. A whole one has no decimal point, whichever parser read it.
pub fn numeral(number: &Number) -> String {
    match (number.as_u64(), number.as_i64(), number.as_f64().unwrap_or_default()) {
        (Some(whole), ..) => whole.to_string(),
        (_, Some(whole), _) => whole.to_string(),
        (.., size) if size == 0.0 || (1e-9..1e17).contains(&size.abs()) => size.to_string(),
        (.., size) => format!("{size:e}"),
    }
}

pub fn parse(text: &str) -> Result<Value> {
    let text = text.trim_start_matches('\u{feff}');
    #[cfg(not(target_arch = "wasm32"))]
    return serde_json::from_str(text).map_err(invalid);
    #[cfg(target_arch = "wasm32")]
    match js_sys::JSON::parse(text) {
        Ok(value) => convert(value, DEEPEST),
        Err(error) => Err(invalid(String::from(js_sys::Error::from(error).message()))),
    }
}

fn invalid(why: impl std::fmt::Display) -> ScenarioError {
    ScenarioError::new(format!("the scenario is not valid JSON: {why}"))
}

/// As deep as serde_json goes.
#[cfg(target_arch = "wasm32")]
const DEEPEST: u8 = 128;

#[cfg(target_arch = "wasm32")]
fn convert(value: wasm_bindgen::JsValue, room: u8) -> Result<Value> {
    use js_sys::{Array, Object};
    use wasm_bindgen::JsCast;
    let room = room.checked_sub(1).ok_or_else(|| invalid("recursion limit exceeded"))?;
    if let Some(number) = value.as_f64() {
        return Ok(Number::from_f64(number).ok_or_else(|| invalid("number out of range"))?.into());
    }
    if let Some(list) = value.dyn_ref::<Array>() {
        return list
            .iter()
            .map(|item| convert(item, room))
            .collect::<Result<_>>()
            .map(Value::Array);
    }
    if value.is_object() {
        let mut fields = serde_json::Map::new();
        for entry in Object::entries(value.unchecked_ref::<Object>()).iter() {
            let entry: Array = entry.unchecked_into();
            let name = entry.get(0).as_string().unwrap_or_default();
            fields.insert(name, convert(entry.get(1), room)?);
        }
        return Ok(Value::Object(fields));
    }
    Ok(value
        .as_string()
        .map(Value::String)
        .or(value.as_bool().map(Value::Bool))
        .unwrap_or_default())
}
