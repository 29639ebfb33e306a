//! An advised plan as a grid of steps by states. A cell is empty if the plan never reaches it.

use super::layout::label_stride;
use super::{Ink, Pen, Picture, Point, Rect, Size, TEXT, point, rect, text_width};
use crate::explain::TextTable;
use crate::learners::AgentKind;
use crate::words::{Words, capitalised};
use protomdp_advice::{Advice, deciding_states, visits};
use protomdp_core::mdp::ascending;
use protomdp_tables::{Label, clipped};

/// Past this many states, only the most visited are drawn.
const MOST_ROWS: usize = 12;
const FEW_ACTIONS: usize = 3;
const ROW: f32 = 30.0;
/// The room for the steps' numbers above the rows, and for a note below.
const LINE: f32 = 22.0;

/// The cautious and the average plan, over the same states.
pub struct Schedule<'a> {
    words: Words<'a>,
    /// The word for a step.
    pub unit: String,
    pub states: Vec<String>,
    /// How many states with a decision are not drawn.
    left_out: usize,
    /// The actions that have a shade, in ascending order.
    pub actions: Vec<Label>,
    /// By plan, state and step: an index into `actions`.
    cells: [Vec<Vec<Option<usize>>>; 2],
    depth: usize,
}

impl<'a> Schedule<'a> {
    pub fn of(advice: &Advice, words: Words<'a>) -> Self {
        let (table, layers) = (&advice.table, advice.table.prototypes.layers());
        let policies = [&advice.cautious, &advice.average].map(|plan| &plan.policy.policy);
        let visits =
            policies.map(|policy| visits(&table.prototypes, &advice.still_in(), Some(policy)));
        let mut traffic = vec![0.0; table.states.len()];
        for node in layers.acting_nodes() {
            traffic[layers.state(node)] += visits[0][node] + visits[1][node];
        }
        let mut states = deciding_states(table);
        states.retain(|&state| traffic[state] > 0.0);
        let (all, visited) =
            (states.len(), Vec::from_iter(states.iter().map(|&state| state as u32)));
        let busiest: Vec<usize> =
            ascending(&visited, |state| -traffic[state]).take(MOST_ROWS).collect();
        states.retain(|state| busiest.contains(state));

        let mut cells = [0, 1].map(|_| vec![vec![None; layers.depth()]; states.len()]);
        // With few actions all get a shade, so that the shades stay the same as the advice changes.
        let mut taken = Vec::from_iter(
            (0..table.actions.len()).map(Some).filter(|_| table.actions.len() <= FEW_ACTIONS),
        );
        for (plan, node) in
            (0..2).flat_map(|plan| layers.acting_nodes().map(move |node| (plan, node)))
        {
            let row = states.iter().position(|&state| state == layers.state(node));
            if let Some(row) = row.filter(|_| visits[plan][node] > 0.0) {
                let action = table.action_index(layers.choice(policies[plan].pair(node)));
                cells[plan][row][layers.layer_of(node)] = action;
                if let Err(place) = taken.binary_search(&action) {
                    taken.insert(place, action);
                }
            }
        }
        for cell in cells.iter_mut().flatten().flatten() {
            *cell = taken.binary_search(cell).ok();
        }
        Self {
            words,
            unit: say!(words, "schedule-step"),
            left_out: all - states.len(),
            states: states.iter().map(|&at| clipped(&words.state(&table.states[at]))).collect(),
            actions: taken.iter().flatten().map(|&action| table.actions[action].clone()).collect(),
            cells,
            depth: layers.depth(),
        }
    }

    fn action(&self, action: usize) -> String {
        clipped(&self.words.action(&self.actions[action]))
    }

    /// The height that it needs, which is 0 if there is nothing to choose.
    pub fn height(&self) -> f32 {
        if self.states.is_empty() { 0.0 } else { 2.0 * LINE + ROW * self.states.len() as f32 }
    }

    /// Where some steps of a row lie.
    fn place(&self, size: Size, row: usize, first: usize, end: usize) -> Rect {
        let names = self.states.iter().map(|name| text_width(name, Ink::Text.font(TEXT)));
        let left = names.fold(36.0, f32::max).min(0.3 * size.width) + 8.0;
        let x = |step: usize| left + (size.width - left) * step as f32 / self.depth as f32;
        let y =
            |row: usize| LINE + (size.height - 2.0 * LINE) * row as f32 / self.states.len() as f32;
        rect(x(first), y(row), x(end), y(row + 1))
    }

    /// Draws plan 0, the cautious one, or plan 1, the best on average.
    pub fn draw(&self, plan: usize, size: Size) -> Picture {
        let (mut picture, muted, font) =
            (Picture::new(size), Ink::Muted.font(TEXT), Ink::Text.font(TEXT));
        let all = self.place(size, 0, 0, self.depth);
        picture.text(point(all.left - 8.0, LINE / 2.0), &self.unit, muted.right());
        let never = say!(self.words, "schedule-never");
        let room = text_width(&self.words.whole(self.depth), muted) + 8.0;
        let stride = label_stride(self.depth, all.width(), room);
        for step in (stride..=self.depth).step_by(stride) {
            let x = self.place(size, 0, step - 1, step).centre().x;
            if x + room / 2.0 - 4.0 <= size.width {
                picture.text(point(x, LINE / 2.0), &self.words.whole(step), muted.centred());
            }
        }
        let mut needs_legend = vec![false; self.actions.len()];
        let (mut is_named, mut has_explained) = (needs_legend.clone(), false);
        for (row, (name, cells)) in self.states.iter().zip(&self.cells[plan]).enumerate() {
            let (y, mut step) = (self.place(size, row, 0, 0).centre().y, 0);
            picture.fitted(point(all.left - 8.0, y), name, font.right(), all.left - 7.0);
            for run in cells.chunk_by(|a, b| a == b) {
                let bar = self.place(size, row, step, step + run.len());
                step += run.len();
                let Some(action) = run[0] else {
                    if !has_explained && text_width(&never, muted) <= bar.width() {
                        picture.text(bar.centre(), &never, muted.centred());
                        has_explained = true;
                    } else {
                        picture.line(point(bar.left, y), point(bar.right, y), Ink::Rule.line(1.0));
                    }
                    continue;
                };
                let bar = Rect { top: bar.top + 2.0, bottom: bar.bottom - 2.0, ..bar };
                let bar =
                    if bar.width() > 6.0 { Rect { right: bar.right - 1.5, ..bar } } else { bar };
                picture.rounded(bar, 4.0, self.shade(action));
                let labels = [self.action(action), self.actions[action].to_string()];
                match labels.iter().find(|label| text_width(label, font) + 6.0 <= bar.width()) {
                    Some(label) => {
                        picture.text(bar.centre(), label, font.centred());
                        is_named[action] = true;
                    }
                    None => needs_legend[action] = true,
                }
            }
        }

        let in_legend =
            (0..self.actions.len()).filter(|&action| needs_legend[action] && !is_named[action]);
        self.footnote(&mut picture, &in_legend.collect::<Vec<_>>());
        picture
    }

    fn shade(&self, action: usize) -> Pen {
        let share = action as f32 / (self.actions.len() - 1).max(1) as f32;
        Ink::Learner(AgentKind::RpoAas).fill(0.55 - 0.43 * share)
    }

    /// Says how many states are left out, and in the room that remains names some actions' shades.
    fn footnote(&self, picture: &mut Picture, in_legend: &[usize]) {
        let (muted, y) = (Ink::Muted.font(TEXT), picture.size.height - LINE / 2.0);
        let (mut x, mut room) = (0.0, picture.size.width);
        if self.left_out > 0 {
            let note = say!(self.words, "schedule-left-out", count = self.left_out);
            picture.text(point(room, y), &note, muted.right());
            room -= text_width(&note, muted);
        }
        for &action in in_legend {
            let label = self.action(action);
            let end = x + 26.0 + text_width(&label, muted);
            if end <= room {
                picture.rounded(rect(x, y - 7.0, x + 14.0, y + 7.0), 3.0, self.shade(action));
                picture.text(point(x + 18.0, y), &label, muted);
                x = end;
            }
        }
    }

    /// What a plan does in the cell at a point.
    pub fn values(&self, plan: usize, size: Size, at: Point) -> Option<TextTable> {
        let row = (0..self.states.len())
            .find(|&row| self.place(size, row, 0, self.depth).contains(at))?;
        let step =
            (0..self.depth).find(|&step| self.place(size, row, step, step + 1).contains(at))?;
        let action = self.cells[plan][row][step].map(|action| self.action(action));
        let caption = say!(self.words, "schedule-cell", unit = self.unit, number = step + 1);
        let mut table = TextTable::new(&capitalised(&caption), &[]);
        table.row([
            self.states[row].clone(),
            action.unwrap_or_else(|| say!(self.words, "schedule-never")),
        ]);
        Some(table)
    }
}
