//! The study: the paper's four figures as they settle, from `overview.json`, which
//! `protomdp figures` writes. The page takes the verdicts from the same file.

mod picture;

use super::{Dial, Figure};
use crate::explain::{Sentence, TextTable};
use crate::fields::parse_json;
use crate::learners::AgentKind;
use crate::scenario::PRESETS;
use crate::words::Words;
use serde_json::Value;

/// The means in one of the paper's settings.
pub struct Means {
    pub optimal: f64,
    /// For each of the paper's learners, what its plan was worth at each of the `walks`.
    pub worths: [Vec<f64>; 4],
}

pub struct Overview {
    pub runs: f64,
    pub walks: Vec<u32>,
    /// In the order of [`PRESETS`].
    pub settings: Vec<Means>,
}

impl Overview {
    pub fn open() -> Self {
        let file = parse_json(include_str!("overview.json")).expect("the command line wrote it");
        let number = |value: &Value| value.as_f64().unwrap_or_default();
        let numbers =
            |list: &Value| Vec::from_iter(list.as_array().into_iter().flatten().map(number));
        let means = |own: &Value| Means {
            optimal: number(&own["optimal"]),
            worths: AgentKind::PAPER.map(|agent| numbers(&own["worths"][agent.id()])),
        };
        Self {
            runs: number(&file["runs"]),
            walks: numbers(&file["walks"]).into_iter().map(|walk| walk as u32).collect(),
            settings: file["figures"].as_array().into_iter().flatten().map(means).collect(),
        }
    }
}

impl Figure for Overview {
    fn dials(&mut self) -> Vec<&mut Dial> {
        Vec::new()
    }

    fn sentence(&self, words: Words) -> Sentence {
        say!(words, "overview-sentence", count = self.runs).into()
    }

    fn table(&self, words: Words) -> TextTable {
        let mut table = table!(words, say!(words, "overview-table"), ["column-setting"]);
        table.head.extend(AgentKind::PAPER.map(|agent| words.learner(agent)));
        for (preset, Means { worths, .. }) in PRESETS.iter().zip(&self.settings) {
            let ends = |own: &Vec<f64>| {
                let [least, most] = [own[0], own[own.len() - 1]].map(|worth| words.coins(worth));
                say!(words, "range-of-numbers", least, most)
            };
            table.titled_row(&words.say(preset.title), worths.iter().map(ends));
        }
        table
    }
}
