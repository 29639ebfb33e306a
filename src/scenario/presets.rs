use super::ScenarioError;
use crate::worlds::table::quoted;
use serde::Serialize;

/// One of the paper's four settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Preset {
    /// Its name on the command line and in the element's `preset` attribute.
    pub name: &'static str,
    /// Its name for readers.
    pub title: &'static str,
    #[serde(skip)]
    kind: &'static str,
    #[serde(skip)]
    count: usize,
}

/// The settings of the paper's four figures, in its order.
pub const PRESETS: [Preset; 4] = [
    Preset { name: "fixed-gap-4", title: "4 fixed-gap prototypes", kind: "fixed-gap", count: 4 },
    Preset { name: "fixed-gap-10", title: "10 fixed-gap prototypes", kind: "fixed-gap", count: 10 },
    Preset { name: "random-4", title: "4 random prototypes", kind: "random", count: 4 },
    Preset { name: "random-10", title: "10 random prototypes", kind: "random", count: 10 },
];

impl Preset {
    /// The preset with this name.
    pub fn find(name: &str) -> Result<Self, ScenarioError> {
        PRESETS.into_iter().find(|preset| preset.name == name).ok_or_else(|| {
            let names = PRESETS.map(|preset| preset.name).join(", ");
            ScenarioError(format!("{} is not a preset; the presets are {names}", quoted(name)))
        })
    }

    /// Its scenario, with every default left out.
    pub fn json(&self) -> String {
        let Self { kind, count, .. } = self;
        format!(r#"{{"world":{{"prototypes":{{"kind":"{kind}","count":{count}}}}}}}"#)
    }
}
