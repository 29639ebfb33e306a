use super::Scenario;
use crate::words::Message;
use protomdp_tables::ScenarioError;
use protomdp_tables::quoted;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, tsify::Tsify)]
pub struct Preset {
    /// Its name on the command line and in the element's `preset` attribute.
    pub name: &'static str,
    /// Its name for readers.
    #[tsify(type = "Extract<keyof Messages, `preset-${string}`>")]
    pub title: Message,
    /// Its scenario, with every default left out.
    #[serde(skip)]
    pub json: &'static str,
}

/// The settings of the paper's four figures, in its order.
pub const PRESETS: [Preset; 4] = [
    Preset {
        name: "fixed-gap-4",
        title: message!("preset-fixed-gap-4"),
        json: r#"{"world":{"prototypes":{"kind":"fixed-gap","count":4}}}"#,
    },
    Preset {
        name: "fixed-gap-10",
        title: message!("preset-fixed-gap-10"),
        json: r#"{"world":{"prototypes":{"kind":"fixed-gap","count":10}}}"#,
    },
    Preset {
        name: "random-4",
        title: message!("preset-random-4"),
        json: r#"{"world":{"prototypes":{"kind":"random","count":4}}}"#,
    },
    Preset {
        name: "random-10",
        title: message!("preset-random-10"),
        json: r#"{"world":{"prototypes":{"kind":"random","count":10}}}"#,
    },
];

/// The teaching examples, which are chosen and not the paper's. Caution pays in the first, which
/// the page opens on, and not in the second. `docs/first-screen.md` says how they were chosen.
pub const EXAMPLES: [Preset; 2] = [
    Preset {
        name: "prize-and-pit",
        title: message!("preset-prize-and-pit"),
        json: r#"{"world":{
"rewards":[{"x":0,"y":1,"reward":5},{"x":0,"y":2,"reward":-10},
{"x":2,"y":1,"reward":3},{"x":3,"y":0,"reward":1}],
"prototypes":{"kind":"explicit","success":[[0.2,0.6],[0.4,0.5],[0.6,0.9],[0.9,0.7]]}},
"truth":{"kind":"prototype","index":3},"seed":3}"#,
    },
    Preset {
        name: "four-theories",
        title: message!("preset-four-theories"),
        json: r#"{"world":{
"prototypes":{"kind":"explicit","success":[[0.2,0.1],[0.4,0.3],[0.6,0.7],[0.8,0.9]]}},
"truth":{"kind":"prototype","index":3}}"#,
    },
];

impl Preset {
    pub fn scenario(self) -> Scenario {
        Scenario::from_json_without_tables(self.json).expect("a preset is a valid scenario")
    }

    pub fn find(name: &str) -> Result<Self, ScenarioError> {
        let all = || PRESETS.into_iter().chain(EXAMPLES);
        all().find(|preset| preset.name == name).ok_or_else(|| {
            let names = all().map(|preset| preset.name).collect::<Vec<_>>().join(", ");
            ScenarioError::new(format!("{} is not a preset; the presets are {names}", quoted(name)))
        })
    }
}
