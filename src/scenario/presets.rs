use super::ScenarioError;
use crate::worlds::grid::Success;
use crate::worlds::table::quoted;
use serde::Serialize;

/// A scenario with a name.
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

/// The opening example. It is not the paper's: it was chosen to show the trade clearly.
pub const OPENING: Preset = Preset {
    name: "four-theories",
    title: "Four theories: a chosen example",
    kind: "explicit",
    count: 4,
};

/// Its prototypes. The last is true.
pub const OPENING_THEORIES: [Success; 4] = [[0.2, 0.1], [0.4, 0.3], [0.6, 0.7], [0.8, 0.9]];

impl Preset {
    /// The preset with this name.
    pub fn find(name: &str) -> Result<Self, ScenarioError> {
        PRESETS.into_iter().chain([OPENING]).find(|preset| preset.name == name).ok_or_else(|| {
            let names = PRESETS.map(|preset| preset.name).join(", ");
            ScenarioError(format!(
                "{} is not a preset; the presets are {names}, {}",
                quoted(name),
                OPENING.name
            ))
        })
    }

    /// Its scenario, with every default left out.
    pub fn json(&self) -> String {
        let Self { kind, count, .. } = self;
        if *self == OPENING {
            let success = OPENING_THEORIES.map(|[up, right]| format!("[{up},{right}]")).join(",");
            let index = count - 1;
            return format!(
                r#"{{"world":{{"prototypes":{{"kind":"{kind}","success":[{success}]}}}},"truth":{{"kind":"prototype","index":{index}}}}}"#
            );
        }
        format!(r#"{{"world":{{"prototypes":{{"kind":"{kind}","count":{count}}}}}}}"#)
    }
}
