use super::scenario::ValidScenario;
use super::words::Phrasebook;
use super::{canvas, error, from_js, to_js};
use crate::explain::{self, Finding, TextTable};
use crate::lab::claims::{FIGURES, sentences};
use crate::lab::{RunRecord, Sampling, Study, Trial, export};
use crate::learners::AgentKind;
use crate::scenario::Preset;
use crate::views::{self, ChartOptions, Picture, Plot, Size, Target, point};
use crate::words::Terms;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What the page needs to set out a study before it has run.
#[derive(Serialize, Tsify)]
pub struct StudyOutline {
    figures: Vec<Preset>,
    /// Each choice of runs per figure, the paper's first, and its total with single instances.
    efforts: Vec<(u32, u32)>,
    /// The sentences, not yet judged.
    findings: Vec<Finding>,
}

#[wasm_bindgen(js_name = studyOutline)]
pub fn study_outline() -> Ts<StudyOutline> {
    let presets = FIGURES.into_iter().flat_map(Preset::find);
    let efforts = [Sampling::PAPERS_RUNS, 1000, Sampling::SETTLING_RUNS];
    to_js(&StudyOutline {
        figures: presets.collect(),
        efforts: efforts.map(|runs| (runs, runs + Sampling::beside(runs).runs())).into(),
        findings: explain::findings(&[], Terms::Plain),
    })
}

/// How the reader wants a study's chart.
#[derive(Deserialize, Tsify)]
pub struct StudyChartChoice {
    plot: Plot,
    log: bool,
    /// Whose runs are shown as bands, and offered to the player.
    spread: AgentKind,
    /// The picked sentence and part, from 0.
    #[tsify(optional)]
    claim: Option<(usize, usize)>,
}

impl StudyChartChoice {
    fn options(self) -> ChartOptions {
        let mut options = ChartOptions::new(self.plot, self.log);
        options.spread = Some(self.spread);
        let claim = |(sentence, part): (usize, usize)| {
            sentences(Terms::Plain).get(sentence)?.parts.get(part)
        };
        match self.claim.and_then(claim) {
            Some(claim) => options.picking(claim),
            None => options,
        }
    }
}

/// The words beside a chart.
#[derive(Serialize, Tsify)]
pub struct ChartNotes {
    caption: String,
    /// The best, median and worst run: each one's regret, and its number.
    runs: Vec<(String, u32)>,
    /// The stem of its files' names.
    name: String,
}

/// What all the studies show.
#[derive(Serialize, Tsify)]
pub struct StudyReport {
    findings: Vec<Finding>,
    tally: String,
    conditions: String,
    /// How the studies differ from the paper, and any guarantee that is void.
    caution: String,
    summary: TextTable,
}

/// Studies that fill in as workers finish runs, indexed in the order in which they were opened.
#[wasm_bindgen]
#[derive(Default)]
pub struct Studies(Vec<Trial>);

#[wasm_bindgen]
impl Studies {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Opens a study. If `name` is a preset's, the paper's claims about it are judged.
    /// A `thinned` study leaves out episodes of a long run.
    pub fn open(&mut self, name: &str, valid: &ValidScenario, thinned: bool) {
        let scenario = valid.0.clone();
        let empty = if thinned { Study::thinned } else { Study::new };
        self.0.push(match Preset::find(name) {
            Ok(preset) => Trial::of_paper(preset, scenario, Sampling::beside(valid.0.runs())),
            Err(_) => Trial::of(scenario, empty(valid.0.lineup(), valid.0.settings().episodes)),
        });
    }

    /// Adds packed runs, one after another, to a study. Returns how many runs it has now used.
    pub fn add(&mut self, index: usize, mut records: &[u8]) -> Result<u32, JsError> {
        let trial = &mut self.0[index];
        while !records.is_empty() {
            let (record, rest) = postcard::take_from_bytes::<RunRecord>(records)
                .map_err(|_| error("the runs are damaged"))?;
            trial.add(record);
            records = rest;
        }
        Ok(trial.finished())
    }

    /// A study's means so far, packed for a [`Run`](super::run::Run) to show.
    pub fn means(&self, index: usize) -> Vec<u8> {
        postcard::to_allocvec(&self.0[index].study).unwrap_or_default()
    }

    /// A study's chart: at `size` for the screen, or without one for a file.
    pub fn chart(
        &self,
        index: usize,
        options: Ts<StudyChartChoice>,
        phrasebook: &Phrasebook,
        size: &[f32],
    ) -> Result<Vec<u8>, JsError> {
        Ok(canvas::pack(&self.picture(index, options, phrasebook, size)?))
    }

    /// The caption, notable runs and file name that go with a study's chart.
    pub fn notes(
        &self,
        index: usize,
        options: Ts<StudyChartChoice>,
        phrasebook: &Phrasebook,
    ) -> Result<Ts<ChartNotes>, JsError> {
        let (trial, options) = (&self.0[index], from_js(options)?.options());
        let words = phrasebook.words();
        let ranked = |share| trial.spread.ranked(options.spread?, share);
        let named = |(regret, run): (f64, u32)| {
            (if regret < 10.0 { words.short(regret.max(0.0)) } else { words.whole(regret) }, run)
        };
        Ok(to_js(&ChartNotes {
            caption: options.caption(trial, words),
            runs: [0.0, 0.5, 1.0].into_iter().filter_map(ranked).map(named).collect(),
            name: explain::file_stem(trial),
        }))
    }

    /// The exact means at a horizontal position of a study's chart.
    pub fn probe(
        &self,
        index: usize,
        options: Ts<StudyChartChoice>,
        phrasebook: &Phrasebook,
        size: &[f32],
        x: f32,
    ) -> Result<Option<Ts<TextTable>>, JsError> {
        let study = &self.0[index].study;
        Ok(match self.picture(index, options, phrasebook, size)?.target(point(x, 0.0)) {
            Some(Target::Episode(episode)) => {
                Some(to_js(&explain::study_values(study, episode, phrasebook.words())))
            }
            _ => None,
        })
    }

    /// The verdicts and the summary, which are in English, and the conditions, if a study is open.
    pub fn report(&self, phrasebook: &Phrasebook) -> Option<Ts<StudyReport>> {
        let (first, words) = (self.0.first()?, phrasebook.words());
        let findings = explain::findings(&self.0, Terms::Plain);
        let departures =
            first.preset.map(|_| explain::departures(first, first.scenario.runs(), words));
        let caution = departures.unwrap_or_default() + first.scenario.warning().unwrap_or_default();
        Some(to_js(&StudyReport {
            tally: explain::tally(&findings),
            findings,
            conditions: explain::conditions(first, words),
            caution,
            summary: explain::summary_table(&self.0, Terms::Plain),
        }))
    }

    /// A study's means as CSV, with the share of runs below the floor. A file also names the
    /// truth that the runs assumed.
    pub fn csv(&self, index: usize, is_file: bool) -> String {
        let Trial { study, scenario, .. } = &self.0[index];
        let lines = export::study_lines(study, true);
        if !is_file {
            return lines.collect();
        }
        let truth = protomdp_tables::write::cell(&scenario.truth_name());
        let cells = ["truth"].into_iter().chain(std::iter::repeat(truth.as_str()));
        lines.zip(cells).map(|(line, cell)| format!("{},{cell}\n", line.trim_end())).collect()
    }
}

impl Studies {
    fn picture(
        &self,
        index: usize,
        options: Ts<StudyChartChoice>,
        phrasebook: &Phrasebook,
        size: &[f32],
    ) -> Result<Picture, JsError> {
        let (trial, options) = (&self.0[index], from_js(options)?.options());
        let &[width, height] = size else {
            return Ok(views::study_figure(trial, &options));
        };
        Ok(views::study_chart(trial, &options, Size::new(width, height), phrasebook.words()))
    }
}
