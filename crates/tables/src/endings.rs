//! Moves that are marked as ending the episode.

use super::rows::Rows;
use super::{listed, shown};
use crate::Label;
use crate::error::Result;

/// The states at which a marked move ends the episode.
#[derive(Debug)]
pub struct Endings {
    pub is_end: Vec<bool>,
    /// The end states that an episode can also pass through, in ascending order. Each gets an
    /// absorbing copy, and the copies come after all other states.
    pub copied: Vec<u32>,
}

impl Rows<'_> {
    /// Makes nothing follow a move that ends the episode, by leading it to an idle state.
    pub fn end_episodes(&mut self, start: &[(u32, f64)]) -> Result<Endings> {
        let count = self.states.len();
        let mut is_end = vec![false; count];
        for row in self.rows.iter().filter(|row| row.ends_episode && row.probability > 0.0) {
            is_end[row.to as usize] = true;
        }
        if !is_end.contains(&true) {
            return Ok(Endings { is_end, copied: Vec::new() });
        }
        let ends = listed((0..count).filter(|&s| is_end[s]).map(|s| shown(&self.states[s])));
        self.notes.push(format!(
            "Nothing is earned after a move that is marked as ending the episode. \
             Such moves lead to {ends}."
        ));
        let marks_matter = self.pays_after(&is_end);
        let must_stop: Vec<bool> =
            (0..count).map(|s| marks_matter && is_end[s] && !self.is_idle(s)).collect();
        self.check_both_files_mark(&must_stop)?;

        let mut goes_on: Vec<bool> = is_end.iter().map(|is_end| !is_end).collect();
        start.iter().for_each(|&(state, _)| goes_on[state as usize] = true);
        self.spread(&mut goes_on);
        let copied: Vec<u32> =
            (0..count).filter(|&s| must_stop[s] && goes_on[s]).map(|s| s as u32).collect();
        self.rows.retain(|row| !must_stop[row.from as usize] || goes_on[row.from as usize]);
        for row in &mut self.rows {
            if std::mem::take(&mut row.ends_episode)
                && let Ok(copy) = copied.binary_search(&row.to)
            {
                row.to = (count + copy) as u32;
            }
        }
        for &state in &copied {
            let mut name = self.states[state as usize].clone();
            while self.states[..count].binary_search(&name).is_ok() {
                name = Label::Name(format!("{name} (ended)"));
            }
            self.states.push(name);
        }
        is_end.resize(self.states.len(), true);
        self.sort();
        Ok(Endings { is_end, copied })
    }

    /// Whether the rows, without their marks, would pay anything from some states on.
    fn pays_after(&self, states: &[bool]) -> bool {
        let mut after = states.to_vec();
        self.spread(&mut after);
        self.rows.iter().any(|r| after[r.from as usize] && r.probability > 0.0 && r.reward != 0.0)
    }

    /// Refuses episode ends that one file marks and another does not, as a likely oversight.
    fn check_both_files_mark(&self, must_stop: &[bool]) -> Result<()> {
        let unmarked = self.rows.iter().find(|row| {
            !self.origins[usize::from(row.model)].has_marks
                && row.probability > 0.0
                && must_stop[row.to as usize]
        });
        let Some(row) = unmarked else { return Ok(()) };
        let problem = format!(
            "leads to {}, where the other file ends the episode; add a done column to this one",
            shown(&self.states[row.to as usize])
        );
        Err(self.fault(row.model.into(), row, &problem))
    }
}
