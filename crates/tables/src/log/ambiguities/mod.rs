//! The columns of a log that could be read in two ways, by their headings and their first rows.

mod counts;
mod next_state;
mod series;
mod survival;

use super::LogParser;
use super::question::{AS_VISITS, Question};
use crate::roles::{PRESENT_STATE, Role, is_headed};
use crate::sample::MOST_COLUMNS;

/// Headings of columns that have no bearing on which moves happened.
const REMARKS: &str = "reward rewards r return cost costs payoff utility discount unnamed0 index";

impl LogParser<'_> {
    /// Takes a column headed `n`, `freq` or `frequency` as the count.
    pub(super) fn take_usual_count(&mut self) {
        if let Some(place) = counts::usual(self) {
            self.sheet.layout.columns.give(Role::Count, Some(place));
        }
    }

    /// In a log of moves, unassigns the columns that cannot affect which moves are read.
    pub(super) fn drop_idle_columns(&mut self) {
        use Role::{Case, Count, Done, Final, Group, Time, Timeout, To, Until};
        for role in [Case, Group, Time, Until, Final, Done, Timeout] {
            let Some(place) = self.place(role) else { continue };
            let is_kept = match role {
                _ if !self.has(To) || self.is_chosen(role) => continue,
                Done if !self.table.endings.copied.is_empty() => continue,
                _ if self.has(Count) => false,
                Done | Timeout if self.sample.true_share(place).is_some() => continue,
                Done | Timeout => false,
                // If two columns could have the role, keep the first without asking.
                _ => true,
            };
            self.sheet.layout.columns.give(role, is_kept.then_some(place));
        }
    }

    /// The first thing to ask.
    pub(super) fn doubt(&self) -> Option<Question> {
        rivals(self)
            .or_else(|| {
                if self.has(Role::To) { self.doubt_of_moves() } else { self.doubt_of_visits() }
            })
            .or_else(|| survival::long_periods(self))
    }

    fn doubt_of_moves(&self) -> Option<Question> {
        let of_next = self.unless_chosen(Role::To, next_state::loosely_headed);
        // A column headed `count` says what the rows are.
        if self.has(Role::Count) && !self.is_chosen(Role::Count) {
            return of_next;
        }
        of_next
            .or_else(|| self.unless_chosen(Role::To, next_state::before_its_action))
            .or_else(|| self.unless_chosen(Role::Status, survival::status))
            .or_else(|| self.unless_chosen(Role::Count, counts::unnamed))
    }

    fn doubt_of_visits(&self) -> Option<Question> {
        let end = |role| self.unless_chosen(role, |reading| series::unnamed_end(reading, role));
        self.unless_chosen(Role::To, next_state::unnamed)
            .or_else(|| counts::of_visits(self))
            .or_else(|| self.unless_chosen(Role::Count, counts::unnamed))
            .or_else(|| self.unless_chosen(Role::Done, series::usual_end))
            .or_else(|| self.unless_chosen(Role::Case, series::second_case))
            .or_else(|| self.unless_chosen(Role::Time, series::second_time))
            .or_else(|| self.unless_chosen(Role::Time, series::wrapping_time))
            .or_else(|| end(Role::Done))
            .or_else(|| end(Role::Timeout))
            .or_else(|| self.unless_chosen(Role::Case, series::unnamed_case))
            .or_else(|| self.unless_chosen(Role::Group, series::unnamed_group))
            .or_else(|| self.unless_chosen(Role::Time, series::unnamed_time))
            .or_else(|| self.unless_chosen(Role::Case, series::blocks))
    }

    fn unless_chosen(
        &self,
        role: Role,
        doubt: impl FnOnce(&Self) -> Option<Question>,
    ) -> Option<Question> {
        if self.is_chosen(role) { None } else { doubt(self) }
    }

    fn heading(&self, place: usize) -> &str {
        &self.sheet.columns().headings[place]
    }

    fn named(&self, place: usize) -> String {
        self.sheet.columns().shown(place)
    }

    /// The unassigned columns that could still have a role: not an index, a reward or the like.
    pub(super) fn unexplained(&self) -> Vec<usize> {
        let has_index = self.heading(0).is_empty() && self.sheet.layout.header.is_some();
        // Skip a column whose heading suggests a role that the user set to none.
        let is_off = |role: Role| self.is_chosen(role) && !self.has(role);
        let was_refused = |at| {
            Role::OF_LOGS.iter().any(|&role| is_off(role) && role.is_named_by(self.heading(at)))
        };
        let is_explained =
            |at| has_index && at == 0 || is_headed(self.heading(at), REMARKS) || was_refused(at);
        let sampled = self.sheet.columns().spare().take_while(|&at| at < MOST_COLUMNS);
        sampled.filter(|&at| !is_explained(at)).collect()
    }

    /// The [`unexplained`](Self::unexplained) columns that pass a test.
    fn unexplained_that(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        let mut places = Vec::new();
        for place in self.unexplained() {
            if test(place) {
                places.push(place);
            }
        }
        places
    }

    /// The columns that together tell the cases apart.
    fn case_places(&self) -> [Option<usize>; 2] {
        [Role::Group, Role::Case].map(|role| self.place(role))
    }
}

/// Asks which column has a role, when two match it equally well.
fn rivals(reading: &LogParser) -> Option<Question> {
    let columns = reading.sheet.columns();
    let role = Role::OF_LOGS.into_iter().find(|&role| columns.rivals(role).is_some())?;
    let [first, second] = columns.rivals(role)?;
    let question = reading.ask(role, columns.doubt(role)?).unless_all_agree();
    let question = question.or_any(&[first, second], "if that is it");
    Some(match role {
        Role::Case if !reading.has(Role::Group) => {
            question.or(&[(Role::Group, Some(first)), (role, Some(second))], "if it takes both")
        }
        // Beside `state`, `from` and `to` may be times.
        Role::From if reading.has(Role::To) && !reading.is_chosen(Role::To) => {
            let is_first = is_headed(reading.heading(first), PRESENT_STATE);
            let [state, time] = if is_first { [first, second] } else { [second, first] };
            let places = [(role, Some(state)), (Role::To, None), (Role::Time, Some(time))];
            question.or(&places, AS_VISITS)
        }
        _ => question,
    })
}
