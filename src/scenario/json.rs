//! Reading JSON. In a browser the parser is its own, which spares every visitor 11 kB.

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

#[cfg(not(target_arch = "wasm32"))]
pub fn parse(text: &str) -> Result<Value, String> {
    serde_json::from_str(text).map_err(|error| error.to_string())
}

#[cfg(target_arch = "wasm32")]
pub fn parse(text: &str) -> Result<Value, String> {
    use wasm_bindgen::JsCast;
    /// As deep as serde_json goes.
    const DEEPEST: u8 = 128;
    let cause = |error: wasm_bindgen::JsValue| error.unchecked_into::<js_sys::Error>().message();
    convert(js_sys::JSON::parse(text).map_err(cause)?, DEEPEST)
}

#[cfg(target_arch = "wasm32")]
fn convert(value: wasm_bindgen::JsValue, room: u8) -> Result<Value, String> {
    use js_sys::{Array, Object};
    use wasm_bindgen::JsCast;
    let room = room.checked_sub(1).ok_or("recursion limit exceeded")?;
    if let Some(number) = value.as_f64() {
        return Ok(Number::from_f64(number).ok_or("number out of range")?.into());
    }
    if let Some(list) = value.dyn_ref::<Array>() {
        let mut items = Vec::new();
        for index in 0..list.length() {
            items.push(convert(list.get(index), room)?);
        }
        return Ok(Value::Array(items));
    }
    if value.is_object() {
        let (entries, mut fields) =
            (Object::entries(value.unchecked_ref::<Object>()), serde_json::Map::new());
        for index in 0..entries.length() {
            let entry: Array = entries.get(index).unchecked_into();
            fields
                .insert(entry.get(0).as_string().unwrap_or_default(), convert(entry.get(1), room)?);
        }
        return Ok(Value::Object(fields));
    }
    Ok(value
        .as_string()
        .map(Value::String)
        .or(value.as_bool().map(Value::Bool))
        .unwrap_or_default())
}
