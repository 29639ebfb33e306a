//! Rows that are no moves, but take an environment from the end of one episode to the start of the
//! next. Gymnasium's vector environments give one after every end.

use super::cases::Cases;
use super::question::{Question, Stop};
use super::tally::Tally;
use super::{LogParser, LoggedMove, Occurrences};
use crate::roles::Role;
use crate::sheet::Row;

const RESET: &str = "a reset after the end of an episode";
const LEFT_OUT: &str = "It is no move, and was left out";

/// Sets aside each row that begins where the row before it ended an episode.
pub struct Resets<'a> {
    reading: &'a LogParser<'a>,
    groups: Cases,
    /// Each group's episode status after its last row.
    statuses: Vec<EpisodeStatus>,
    aside: Tally,
    /// Whether some episode followed another with no reset row between them.
    has_fresh_starts: bool,
    /// Whether some row ended an episode in a way that no model allows.
    has_impossible_ends: bool,
    pub episodes: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum EpisodeStatus {
    BeforeEpisode,
    InEpisode,
    EndedAt(usize),
}

impl<'a> Resets<'a> {
    pub fn new(reading: &'a LogParser<'a>) -> Self {
        Self {
            reading,
            groups: Cases::by(reading, &[Role::Group]),
            statuses: Vec::new(),
            aside: Tally::default(),
            has_fresh_starts: false,
            has_impossible_ends: false,
            episodes: 0,
        }
    }

    /// Takes a row's move, and the state at which it ends an episode. Returns the move, unless it
    /// may be a reset.
    pub fn pass(
        &mut self,
        row: &Row,
        seen: Option<LoggedMove>,
        end: Option<usize>,
    ) -> Option<LoggedMove> {
        let (reading, group) = (self.reading, self.groups.number(row) as usize);
        self.statuses.resize(self.statuses.len().max(group + 1), EpisodeStatus::BeforeEpisode);
        let status = std::mem::replace(
            &mut self.statuses[group],
            end.map_or(EpisodeStatus::InEpisode, EpisodeStatus::EndedAt),
        );
        self.has_impossible_ends |= end.is_some() && seen.is_some_and(|seen| seen.slot.is_none());
        if let (EpisodeStatus::EndedAt(state), Some(seen)) = (status, seen) {
            let is_reset = match reading.is_chosen(Role::Reset) {
                true => reading.has(Role::Reset),
                // If the end state is also a start, a row that begins there is no sign of a reset.
                false => {
                    !reading.has(Role::Count)
                        && seen.state == state
                        && end.is_none()
                        && !(reading.table.endings.is_end[state] && reading.is_start(state))
                }
            };
            if is_reset {
                self.aside.add(seen);
                self.statuses[group] = EpisodeStatus::BeforeEpisode;
                return None;
            }
            self.has_fresh_starts = true;
        }
        self.episodes += usize::from(status != EpisodeStatus::InEpisode);
        seen
    }

    /// Leaves out the rows that were set aside, or counts them after all, or asks.
    pub fn settle(&mut self, tally: &mut Tally, notes: &mut Vec<String>) -> Result<(), Question> {
        let (reading, mut resets) = (self.reading, Occurrences::default());
        self.aside.moves().for_each(|seen| resets.add(seen.line, seen.count));
        let proves = |seen: &LoggedMove| {
            seen.slot.is_none() && (!self.has_fresh_starts || reading.is_absorbing(seen.state))
        };
        if resets.count == 0 || reading.has(Role::Reset) || self.aside.moves().any(proves) {
            notes.extend(resets.note(reading.sheet.document, RESET, LEFT_OUT));
            return Ok(());
        }
        if self.has_fresh_starts {
            self.aside.moves().for_each(|&seen| tally.add(seen));
            return Ok(());
        }
        let mark = if reading.has(Role::Done) { Role::Done } else { Role::Timeout };
        let doubt = format!(
            "every row after the end of an episode, by {}, begins where that ended, so it may be a reset",
            reading.shown(mark)
        );
        let mut question = reading.ask(Role::Reset, doubt).at(resets.first_line);
        if !self.has_impossible_ends {
            question = question.or_any(reading.place(mark).as_slice(), "to leave such rows out");
        }
        let advice = "If an episode's last row leads to the state after the reset, log its final \
            state there";
        Err(question.or_none("if every row is a move").otherwise(advice))
    }
}

/// Drops the resets that row order does not reveal: moves out of an absorbing state, where the
/// models or the log's done column suggest that episodes end.
pub fn drop_strays(
    reading: &LogParser,
    tally: &mut Tally,
    notes: &mut Vec<String>,
) -> Result<(), Stop> {
    let document = reading.sheet.document;
    let may_drop = !reading.has(Role::Count) && !reading.is_chosen(Role::Reset);
    let (mut resets, mut suspects) = (Occurrences::default(), Occurrences::default());
    for seen in std::mem::take(tally).into_moves() {
        let leaves_an_end = seen.slot.is_none() && reading.is_absorbing(seen.state);
        let is_marked = reading.table.endings.is_end[seen.state]
            || reading.has(Role::Done) && reading.is_start(seen.next);
        if leaves_an_end && is_marked && may_drop {
            resets.add(seen.line, seen.count);
            continue;
        }
        if leaves_an_end || seen.slot.is_none() && reading.is_start(seen.next) {
            suspects.add(seen.line, seen.count);
        }
        tally.add(seen);
    }
    let sample = &reading.sample;
    let is_ever_true = |status| !sample.is_whole || sample.true_share(status) != Some(0.0);
    if resets.count > 0 && reading.place(Role::Timeout).is_some_and(is_ever_true) {
        return Err(mixed_environments(reading).at(resets.first_line).into());
    }
    let done = format!("{LEFT_OUT}; one after a timeout would pass for a move");
    notes.extend(resets.note(
        document,
        RESET,
        if reading.has(Role::Timeout) { LEFT_OUT } else { &done },
    ));
    let what = "a move that no model allows leaves an end, or leads to a start";
    let cause = "It may be a reset, or the step to another case: delete such rows, or add a column \
        for the case or for done";
    notes.extend(suspects.note(document, what, cause));
    Ok(())
}

fn mixed_environments(reading: &LogParser) -> Question {
    let timeout = reading.shown(Role::Timeout);
    let doubt = format!("this is a reset, and those after {timeout} cannot be told from moves");
    let mut groups = reading.unexplained();
    groups.extend(reading.place(Role::Case));
    groups.retain(|_| !reading.is_chosen(Role::Group) && reading.has(Role::To));
    let question = reading.ask(Role::Group, doubt).or_any(&groups, "if that names the environment");
    question.otherwise(
        "If no column names the environment, delete the row that follows each episode's end",
    )
}

impl LogParser<'_> {
    pub(super) fn is_absorbing(&self, state: usize) -> bool {
        let graph = &self.table.graph;
        graph.choices(state).all(|choice| graph.successors(choice) == [state as u32])
    }

    fn is_start(&self, state: usize) -> bool {
        let layers = self.table.prototypes.layers();
        (0..layers.start().len()).any(|node| layers.state(node) == state)
    }
}
