//! JSON values that carry their path, so that every error can name the field.

use protomdp_tables::{MAX_REWARD, Result, ScenarioError, clipped, quoted};
use serde_json::{Map, Number, Value};

pub fn parse_json(text: &str) -> Result<Value> {
    serde_json::from_str(text.trim_start_matches('\u{feff}'))
        .map_err(|why| ScenarioError::new(format!("the scenario is not valid JSON: {why}")))
}

/// A number as text. A whole one has no decimal point, even if it was written as `3.0`.
pub fn numeral(number: &Number) -> String {
    match number.as_f64().filter(|_| number.is_f64()) {
        Some(size) if size == 0.0 || (1e-9..1e17).contains(&size.abs()) => size.to_string(),
        Some(size) => format!("{size:e}"),
        None => number.to_string(),
    }
}

pub struct Field {
    path: String,
    pub value: Value,
}

/// An object whose fields are taken one at a time. Any left over is unknown.
pub struct Object {
    path: String,
    fields: Map<String, Value>,
    known: Vec<&'static str>,
}

impl Field {
    pub fn root(value: Value) -> Self {
        Self { path: String::new(), value }
    }

    pub fn fault(&self, problem: &str) -> ScenarioError {
        match self.path.as_str() {
            "" => ScenarioError::new(problem).led_by(&"scenario"),
            path => ScenarioError::in_field(path, problem),
        }
    }

    pub fn expected(&self, what: &str) -> ScenarioError {
        let found = match &self.value {
            Value::String(text) => quoted(text),
            Value::Array(items) => format!("a list of {}", items.len()),
            Value::Object(_) => "an object".into(),
            Value::Number(number) => numeral(number),
            Value::Bool(flag) => flag.to_string(),
            Value::Null => "null".into(),
        };
        self.fault(&format!("must be {what}, not {found}"))
    }

    /// A number that passes `test`, which `what` describes.
    pub fn number(&self, what: &str, test: fn(f64) -> bool) -> Result<f64> {
        self.value.as_f64().filter(|&x| test(x)).ok_or_else(|| self.expected(what))
    }

    pub fn probability(&self) -> Result<f64> {
        self.number("a number from 0 to 1", |p| (0.0..=1.0).contains(&p))
    }

    pub fn reward(&self) -> Result<f64> {
        self.number("a number within ±1e15", |reward| reward.abs() <= MAX_REWARD)
    }

    /// A whole number, which may be written as `3.0` or `1e3`.
    pub fn whole(&self, least: u64, most: u64) -> Result<u64> {
        let fits = |x: &f64| x.fract() == 0.0 && (least as f64..=most as f64).contains(x);
        let number = self.value.as_f64().filter(fits).map(|x| x as u64);
        number.ok_or_else(|| self.expected(&format!("a whole number from {least} to {most}")))
    }

    pub fn index(&self, least: usize, most: usize) -> Result<usize> {
        self.whole(least as u64, most as u64).map(|x| x as usize)
    }

    pub fn flag(&self) -> Result<bool> {
        self.value.as_bool().ok_or_else(|| self.expected("true or false"))
    }

    pub fn one_of(&self, options: &[&'static str]) -> Result<&'static str> {
        let found = options.iter().copied().find(|&option| self.value == option);
        found.ok_or_else(|| self.expected(&format!("one of {}", options.join(", "))))
    }

    pub fn text(self) -> Result<String> {
        match self.value {
            Value::String(text) => Ok(text),
            _ => Err(self.expected("text")),
        }
    }

    pub fn list(self, least: usize, most: usize) -> Result<Vec<Self>> {
        match self.value {
            Value::Array(items) if (least..=most).contains(&items.len()) => {
                let item = |(i, value)| Self { path: format!("{}[{i}]", self.path), value };
                Ok(items.into_iter().enumerate().map(item).collect())
            }
            _ if least == most => Err(self.expected(&format!("a list of {least}"))),
            _ => Err(self.expected(&format!("a list of {least} to {most}"))),
        }
    }

    pub fn object(self) -> Result<Object> {
        match self.value {
            Value::Object(fields) => Ok(Object { path: self.path, fields, known: Vec::new() }),
            _ => Err(self.expected("an object")),
        }
    }
}

impl Object {
    fn path_of(&self, name: &str) -> String {
        if self.path.is_empty() { name.into() } else { format!("{}.{name}", self.path) }
    }

    pub fn has(&self, name: &str) -> bool {
        self.fields.contains_key(name)
    }

    pub fn take(&mut self, name: &'static str) -> Option<Field> {
        self.known.push(name);
        let value = self.fields.get_mut(name)?.take();
        Some(Field { path: self.path_of(name), value })
    }

    /// A field for which `null` means the same as leaving it out.
    pub fn take_nullable(&mut self, name: &'static str) -> Option<Field> {
        self.take(name).filter(|field| !field.value.is_null())
    }

    /// A field, or its default. The default is then checked like any other value.
    pub fn take_or(&mut self, name: &'static str, default: impl Into<Value>) -> Field {
        self.take(name).unwrap_or_else(|| Field { path: self.path_of(name), value: default.into() })
    }

    pub fn require(&mut self, name: &'static str) -> Result<Field> {
        self.take(name).ok_or_else(|| ScenarioError::in_field(&self.path_of(name), "is missing"))
    }

    /// All its fields with their names, for an object whose names are the user's own.
    pub fn into_fields(mut self) -> impl Iterator<Item = (String, Field)> {
        std::mem::take(&mut self.fields).into_iter().map(move |(name, value)| {
            let path = self.path_of(&clipped(&name));
            (name, Field { path, value })
        })
    }

    pub fn finish(self) -> Result<()> {
        let is_unknown = |name: &&String| !self.known.contains(&name.as_str());
        let Some(name) = self.fields.keys().find(is_unknown) else { return Ok(()) };
        let (path, known) = (self.path_of(name), self.known.join(", "));
        let cause = format!("unknown field {}; the fields here are {known}", quoted(&path));
        Err(ScenarioError::new(cause).with_field(&path))
    }
}
