use super::{canvas, error, from_js, to_js};
use crate::agents::AgentId;
use crate::explain::{self, Block, Table};
use crate::lab::{RunRecord, Study, export};
use crate::views::{self, Measure, Picture, Target};
use tsify::Ts;
use wasm_bindgen::prelude::*;

struct Entry {
    name: String,
    study: Study,
    /// Its chart on screen, to say what is under a pointer.
    picture: Picture,
}

/// Studies that fill in as workers finish runs. They are known by the order they were opened in.
#[wasm_bindgen]
#[derive(Default)]
pub struct Studies(Vec<Entry>);

#[wasm_bindgen]
impl Studies {
    /// None yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Opens a study of some agents. If `name` is a preset's, the paper's
    /// claims about it are judged. A `thinned` study leaves out episodes of a long run.
    pub fn open(
        &mut self,
        name: String,
        agents: Vec<Ts<AgentId>>,
        episodes: u32,
        thinned: bool,
    ) -> Result<(), JsError> {
        let agents = agents.into_iter().map(from_js).collect::<Result<Vec<_>, _>>()?;
        let study =
            if thinned { Study::thinned(&agents, episodes) } else { Study::new(&agents, episodes) };
        self.0.push(Entry { study: study.judging(&name), name, picture: Picture::default() });
        Ok(())
    }

    /// Adds packed runs to a study. Returns how many runs are now in its means.
    pub fn add(&mut self, index: usize, records: &[u8]) -> Result<u32, JsError> {
        let records: Vec<RunRecord> =
            postcard::from_bytes(records).map_err(|_| error("the runs are damaged"))?;
        let study = &mut self.0[index].study;
        records.into_iter().for_each(|record| study.add(record));
        Ok(study.runs())
    }

    /// A study's chart: at `size` for the screen, or without one for a file.
    pub fn chart(
        &mut self,
        index: usize,
        title: &str,
        measure: Ts<Measure>,
        log: bool,
        size: &[f32],
    ) -> Result<Vec<u8>, JsError> {
        let measure = from_js(measure)?;
        let entry = &mut self.0[index];
        let lay_out = |size| views::study_chart(&entry.study, title, measure, log, size);
        let Ok(size) = size.try_into() else { return Ok(canvas::pack(&views::figure(lay_out))) };
        entry.picture = lay_out(size);
        Ok(canvas::pack(&entry.picture))
    }

    /// The exact means at a horizontal position of a chart.
    pub fn probe(&self, index: usize, x: f32) -> Option<Ts<Table>> {
        let Entry { study, picture, .. } = &self.0[index];
        let Target::Episode(episode) = picture.target([x, 0.0])? else { return None };
        (study.runs() > 0).then(|| to_js(&explain::study_values(study, episode)))
    }

    /// The summary and the verdicts.
    pub fn report(&self) -> Vec<Ts<Block>> {
        let named: Vec<_> =
            self.0.iter().map(|entry| (entry.name.as_str(), &entry.study)).collect();
        let tables = [explain::summary_table(&named), explain::claims_table(&named)];
        let filled = tables.into_iter().filter(|table| !table.rows.is_empty());
        filled.map(|table| to_js(&Block::Table(table))).collect()
    }

    /// A study's means as CSV, with the share of runs below the floor.
    pub fn csv(&self, index: usize) -> String {
        export::study_lines(&self.0[index].study, true).collect()
    }
}
