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
    /// In place of the usual note on a chosen example, one that says whose world it is.
    #[tsify(type = "Extract<keyof Messages, `credit-${string}`> | null")]
    pub credit: Option<Message>,
    /// Its scenario, with every default left out.
    #[serde(skip)]
    pub json: &'static str,
}

/// The settings of the paper's four figures, in its order.
pub const PRESETS: [Preset; 4] = [
    Preset {
        name: "fixed-gap-4",
        title: message!("preset-fixed-gap-4"),
        credit: None,
        json: r#"{"world":{"prototypes":{"kind":"fixed-gap","count":4}}}"#,
    },
    Preset {
        name: "fixed-gap-10",
        title: message!("preset-fixed-gap-10"),
        credit: None,
        json: r#"{"world":{"prototypes":{"kind":"fixed-gap","count":10}}}"#,
    },
    Preset {
        name: "random-4",
        title: message!("preset-random-4"),
        credit: None,
        json: r#"{"world":{"prototypes":{"kind":"random","count":4}}}"#,
    },
    Preset {
        name: "random-10",
        title: message!("preset-random-10"),
        credit: None,
        json: r#"{"world":{"prototypes":{"kind":"random","count":10}}}"#,
    },
];

/// The teaching examples, which are chosen and not the paper's. Caution pays in the first, which
/// the page opens on, and not in the second. `docs/first-screen.md` says how they were chosen.
pub const EXAMPLES: [Preset; 2] = [
    Preset {
        name: "prize-and-pit",
        title: message!("preset-prize-and-pit"),
        credit: None,
        json: r#"{"world":{
"rewards":[{"x":0,"y":1,"reward":5},{"x":0,"y":2,"reward":-10},
{"x":2,"y":1,"reward":3},{"x":3,"y":0,"reward":1}],
"prototypes":{"kind":"explicit","success":[[0.2,0.6],[0.4,0.5],[0.6,0.9],[0.9,0.7]]}},
"truth":{"kind":"prototype","index":3},"seed":3}"#,
    },
    Preset {
        name: "four-theories",
        title: message!("preset-four-theories"),
        credit: None,
        json: r#"{"world":{
"prototypes":{"kind":"explicit","success":[[0.2,0.1],[0.4,0.3],[0.6,0.7],[0.8,0.9]]}},
"truth":{"kind":"prototype","index":3}}"#,
    },
];

/// The maps that courses use. Their theories and horizons are chosen to teach: `docs/maps.md` says
/// how, and credits the originals.
pub const MAPS: [Preset; 4] = [
    Preset {
        name: "shortcut",
        title: message!("preset-shortcut"),
        credit: None,
        json: r#"{"world":{"rows":[".HH.","S..G","...."],"success":[1,0.8,0.5],
"rewards":{"G":10,"H":-10},"step":-1,"horizon":10},"truth":{"kind":"prototype","index":0}}"#,
    },
    Preset {
        name: "cliff",
        title: message!("preset-cliff"),
        credit: Some(message!("credit-cliff")),
        json: r#"{"world":{"rows":["............","............","............","SCCCCCCCCCCG"],
"success":[1,0.8,0.5],"rewards":{"C":-100},"step":-1,"horizon":20},
"truth":{"kind":"prototype","index":0},"episodes":2000}"#,
    },
    Preset {
        name: "frozen-lake",
        title: message!("preset-frozen-lake"),
        credit: Some(message!("credit-frozen-lake")),
        json: r#"{"world":{"rows":["SFFF","FHFH","FFFH","HFFG"],"success":[0.8,0.5,0.3333333333333333],
"horizon":30},"truth":{"kind":"prototype","index":2}}"#,
    },
    Preset {
        name: "four-by-three",
        title: message!("preset-four-by-three"),
        credit: Some(message!("credit-four-by-three")),
        json: r#"{"world":{"rows":["...G",".#.H","S..."],"success":[1,0.8,0.5],
"rewards":{"G":1,"H":-1},"step":-0.04,"horizon":20},"truth":{"kind":"prototype","index":1}}"#,
    },
];

impl Preset {
    pub fn scenario(self) -> Scenario {
        Scenario::from_json(self.json).expect("a preset is a valid scenario")
    }

    pub fn find(name: &str) -> Result<Self, ScenarioError> {
        let all = || PRESETS.into_iter().chain(EXAMPLES).chain(MAPS);
        all().find(|preset| preset.name == name).ok_or_else(|| {
            let names = all().map(|preset| preset.name).collect::<Vec<_>>().join(", ");
            ScenarioError::new(format!("{} is not a preset; the presets are {names}", quoted(name)))
        })
    }
}
