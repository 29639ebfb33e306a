use super::canvas::pack;
use super::scenario::ValidScenario;
use super::{Result, budget, to_js};
use crate::explain::TextTable;
use crate::views::{Dots, Schedule, Size, point};
use crate::words::{Terms, Words};
use protomdp_advice::report::{AdviceReport, advice_report};
use protomdp_advice::{Advice, AdviceSearch, Adviser, MoveLog};
use protomdp_tables::{Document, LogChoices, Survey};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// An adviser, the logs that it has been given, and its search for the best plans.
#[wasm_bindgen]
pub struct Consultation {
    adviser: Adviser,
    logs: Vec<Option<MoveLog>>,
    survey: Survey,
    advice_search: Option<AdviceSearch>,
}

/// The advice at one point of the search, to read, draw and save.
#[wasm_bindgen]
pub struct Answer {
    advice: Advice,
    schedule: Schedule<'static>,
    can_go_on: bool,
}

/// What the page lays out around an answer's pictures.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct AnswerText {
    report: AdviceReport,
    /// The heights of the schedule and of the dots. A height of 0 means nothing to show.
    heights: [f32; 2],
    /// Whether more effort could find better plans or bounds.
    can_go_on: bool,
}

#[wasm_bindgen]
impl Consultation {
    /// On a scenario's models, with no log yet.
    #[wasm_bindgen(constructor)]
    pub fn new(valid: &ValidScenario) -> Result<Self> {
        Ok(Self {
            adviser: crate::Adviser::new(&valid.0)?.0,
            logs: Vec::new(),
            survey: Survey::default(),
            advice_search: None,
        })
    }

    /// Removes the log at index `place`.
    #[wasm_bindgen(js_name = clearLog)]
    pub fn clear_log(&mut self, place: usize) {
        self.logs.resize_with(self.logs.len().max(place + 1), || None);
        (self.logs[place], self.advice_search, self.survey) = (None, None, Survey::default());
    }

    /// Replaces the log at index `place`. If the new log is refused, the old one is still removed.
    /// `columns` alternates each chosen role with its column.
    #[wasm_bindgen(js_name = setLog)]
    pub fn set_log(
        &mut self,
        place: usize,
        name: &str,
        bytes: Vec<u8>,
        columns: Vec<String>,
        step: Option<f64>,
    ) -> Result<()> {
        self.clear_log(place);
        let columns = columns.as_chunks().0.iter().map(|[role, column]| (&role[..], &column[..]));
        let (table, document) = (&self.adviser.table, Document::from_bytes(name, bytes)?);
        let choices = LogChoices::new(columns, step)?;
        let log = table.read_log(&document, &choices);
        self.survey = table.survey_log(&document, &choices, log.as_ref());
        self.logs[place] = Some(MoveLog(log?));
        Ok(())
    }

    /// The columns of the log that was last set, even if it was refused.
    pub fn survey(&self) -> Ts<Survey> {
        to_js(&self.survey)
    }

    /// How many states a log may name.
    #[wasm_bindgen(js_name = stateCount)]
    pub fn state_count(&self) -> usize {
        self.adviser.table.named_states().len()
    }

    /// The id of the state at this index, followed by the ids of its actions.
    pub fn state(&self, state: usize) -> Vec<String> {
        let table = &self.adviser.table;
        let actions = table.graph.choices(state).filter_map(|choice| table.action(choice));
        [&table.states[state]].into_iter().chain(actions).map(ToString::to_string).collect()
    }

    /// Sets the search's effort. A search under way keeps its progress.
    #[wasm_bindgen(js_name = setEffort)]
    pub fn set_effort(&mut self, effort: f64) -> Result<()> {
        self.adviser = self.adviser.clone().with_effort(effort)?;
        self.advice_search.iter_mut().for_each(|own| own.planner.effort = effort);
        Ok(())
    }

    fn advice_search(&mut self) -> &mut AdviceSearch {
        let logs: Vec<_> = self.logs.iter().flatten().collect();
        self.advice_search.get_or_insert_with(|| AdviceSearch::new(&self.adviser, &logs))
    }

    /// Searches for about this long. Returns whether there may be more to do.
    pub fn search(&mut self, milliseconds: f64) -> bool {
        let mut has_time = budget(milliseconds);
        let planner = &mut self.advice_search().planner;
        while has_time() {
            if !planner.step() {
                return false;
            }
        }
        true
    }

    /// The advice as it stands.
    pub fn answer(&mut self) -> Answer {
        let advice_search = self.advice_search();
        let advice = advice_search.advice();
        Answer {
            schedule: Schedule::of(&advice, Words::english(Terms::Plain)),
            advice,
            can_go_on: advice_search.planner.can_go_on(),
        }
    }
}

#[wasm_bindgen]
impl Answer {
    fn dots(&self) -> Dots<'_> {
        Dots::of(&self.advice)
    }

    /// Its words, and the room that its pictures need.
    pub fn text(&self) -> Ts<AnswerText> {
        let (report, heights) =
            (advice_report(&self.advice), [self.schedule.height(), self.dots().height()]);
        to_js(&AnswerText { report, heights, can_go_on: self.can_go_on })
    }

    /// Draws the schedule (`part` 0) or dots (1), for the cautious (`plan` 0) or average plan (1).
    pub fn picture(&self, part: usize, plan: usize, width: f32, height: f32) -> Vec<u8> {
        let size = Size::new(width, height);
        pack(&if part == 0 { self.schedule.draw(plan, size) } else { self.dots().draw(plan, size) })
    }

    /// The exact values at a point of a [`picture`](Self::picture).
    pub fn values(
        &self,
        part: usize,
        plan: usize,
        width: f32,
        height: f32,
        x: f32,
        y: f32,
    ) -> Option<Ts<TextTable>> {
        let (size, at) = (Size::new(width, height), point(x, y));
        let table = if part == 0 {
            self.schedule.values(plan, size, at)
        } else {
            self.dots().values(size, at)
        };
        table.map(|table| to_js(&table))
    }

    /// The advice as the command line's JSON has it.
    pub fn figures(&self) -> JsValue {
        super::plain(&self.advice)
    }

    /// Both plans in full, with any note on every row.
    pub fn csv(&self, note: Option<String>) -> String {
        self.advice.plans_csv_with(note)
    }
}
