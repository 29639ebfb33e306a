//! Questions for the user, where a log can be read in two ways. Each answer is tried first, so none
//! is offered that cannot work, and nothing is asked that makes no difference.

use super::{Log, LogChoices, LogParser};
use crate::Document;
use crate::columns::Columns;
use crate::error::{LogAnswer, Result, ScenarioError};
use crate::roles::Role;

/// To try answers, a log is re-read for about this many bytes in all, with the number of readings
/// clamped to [`READINGS`]. Past that, a question is asked with its answers untried.
const MOST_BYTES: usize = 50 << 20;
const READINGS: [usize; 2] = [12, 200];
/// The most columns that are offered for one role.
const MOST_OFFERED: usize = 4;

/// The conditions shown with the answers "no next state", "no case" and "no time".
pub const AS_VISITS: &str = "if each row is a visit";
pub const ONE_SERIES: &str = "if the rows are one series";
pub const IN_FILE_ORDER: &str = "if a case's rows are in order, each one step after the last";

/// Why a reading gave no log.
pub enum Stop {
    Fault(ScenarioError),
    Ask(Question),
}

/// Boxed, since it holds the header.
pub struct Question(Box<Parts>);

struct Parts {
    /// The role whose column is in doubt.
    role: Role,
    line: Option<usize>,
    doubt: String,
    answers: Vec<Answer>,
    /// What to do if no answer is right.
    otherwise: Option<String>,
    need: Need,
    columns: Columns,
}

/// When a question must be asked.
#[derive(Clone, Copy, PartialEq)]
enum Need {
    Always,
    UnlessAllAgree,
    UnlessThoseThatWorkAgree,
}

struct Answer {
    places: Vec<(Role, Option<usize>)>,
    /// When this answer is right: `if that is the count`.
    condition: String,
}

impl From<ScenarioError> for Stop {
    fn from(fault: ScenarioError) -> Self {
        Self::Fault(fault)
    }
}

impl From<Question> for Stop {
    fn from(question: Question) -> Self {
        Self::Ask(question)
    }
}

impl Stop {
    /// Whether no choice of columns can help.
    fn is_final(&self) -> bool {
        !matches!(self, Self::Ask(question) if !question.0.answers.is_empty())
    }
}

impl LogParser<'_> {
    /// A question about a role's column, with no answers yet.
    pub(super) fn ask(&self, role: Role, doubt: String) -> Question {
        let (columns, answers) = (self.sheet.columns().clone(), Vec::new());
        let need = Need::Always;
        Question(Box::new(Parts {
            role,
            line: None,
            doubt,
            answers,
            otherwise: None,
            need,
            columns,
        }))
    }
}

impl Question {
    pub fn at(mut self, line: usize) -> Self {
        self.0.line = Some(line);
        self
    }

    /// Skips the question if every answer gives the same moves.
    pub fn unless_all_agree(mut self) -> Self {
        self.0.need = Need::UnlessAllAgree;
        self
    }

    /// Skips the question if the answers that read without error all give the same moves. The last
    /// answer is compared even if it fails.
    pub fn unless_those_that_work_agree(mut self) -> Self {
        self.0.need = Need::UnlessThoseThatWorkAgree;
        self
    }

    /// Adds an answer: the column of some roles, or none.
    pub fn or(mut self, places: &[(Role, Option<usize>)], condition: &str) -> Self {
        self.0.answers.push(Answer { places: places.into(), condition: condition.into() });
        self
    }

    /// Adds an answer for each of the first few `places`, giving that column the question's role.
    pub fn or_any(mut self, places: &[usize], condition: &str) -> Self {
        let role = self.0.role;
        for &place in places.iter().take(MOST_OFFERED) {
            self = self.or(&[(role, Some(place))], condition);
        }
        self
    }

    /// Adds the answer that no column has the question's role.
    pub fn or_none(self, condition: &str) -> Self {
        let role = self.0.role;
        self.or(&[(role, None)], condition)
    }

    pub fn otherwise(mut self, advice: &str) -> Self {
        self.0.otherwise = Some(advice.into());
        self
    }

    fn refusal(self, document: &Document) -> ScenarioError {
        let Parts { role, line, doubt, answers, otherwise, columns, .. } = *self.0;
        let answers: Vec<LogAnswer> =
            answers.into_iter().map(|own| own.offered(&columns)).collect();
        let mut flags = String::new();
        for LogAnswer { columns, condition, .. } in &answers {
            let lead = if flags.is_empty() { ". Choose under Columns, or give" } else { "; or" };
            let choices: Vec<String> =
                columns.iter().map(|(role, column)| format!("{role}={column}")).collect();
            flags += &format!("{lead} --log-columns {} {condition}", choices.join(","));
        }
        let otherwise = otherwise.map_or(String::new(), |advice| format!(". {advice}"));
        let cause = format!("{doubt}{flags}{otherwise}");
        let error = document.fault_at(line, &cause);
        if answers.is_empty() {
            error
        } else {
            error.asking(role.name(), &(doubt + &otherwise), answers)
        }
    }
}

impl Answer {
    /// Each role's column as it is typed.
    fn choices<'a>(&'a self, columns: &'a Columns) -> impl Iterator<Item = (Role, String)> + 'a {
        self.places
            .iter()
            .map(|&(role, place)| (role, place.map_or(String::new(), |at| columns.typed(at))))
    }

    fn label(&self, columns: &Columns) -> String {
        let in_words = |&(role, place): &(Role, Option<usize>)| match place {
            Some(place) => role.given_to(&columns.shown(place)),
            None => format!("no {}", role.meaning()),
        };
        self.places.iter().map(in_words).collect::<Vec<_>>().join(", ")
    }

    fn offered(self, columns: &Columns) -> LogAnswer {
        LogAnswer {
            columns: self.choices(columns).map(|(role, column)| (role.name(), column)).collect(),
            label: self.label(columns),
            condition: self.condition,
        }
    }
}

/// Reads a log with `attempt`, trying each question's answers. Fails if the user must choose.
pub fn settle(
    document: &Document,
    choices: &LogChoices,
    attempt: &impl Fn(&LogChoices) -> Result<Log, Stop>,
) -> Result<Log> {
    let mut readings_left =
        (MOST_BYTES / document.text.len().max(1)).clamp(READINGS[0], READINGS[1]);
    read(choices, attempt, &mut readings_left).map_err(|stop| match stop {
        Stop::Fault(fault) => fault,
        Stop::Ask(question) => question.refusal(document),
    })
}

fn read(
    choices: &LogChoices,
    attempt: &impl Fn(&LogChoices) -> Result<Log, Stop>,
    readings_left: &mut usize,
) -> Result<Log, Stop> {
    let mut question = match attempt(choices) {
        Err(Stop::Ask(question)) if question.0.answers.len() <= *readings_left => question,
        outcome => return outcome,
    };
    let Parts { answers, need, columns, doubt, .. } = &mut *question.0;
    *readings_left -= answers.len();
    let mut tried = Vec::new();
    for answer in std::mem::take(answers) {
        let mut own = choices.clone();
        answer.choices(columns).for_each(|(role, column)| own.columns.set(role, column));
        tried.push((answer, read(&own, attempt, readings_left)));
    }
    if *need == Need::UnlessThoseThatWorkAgree {
        let last = tried.pop();
        tried.retain(|(_, outcome)| outcome.is_ok());
        tried.extend(last);
    }
    let is_dead_end = |outcome: &Result<Log, Stop>| outcome.as_ref().is_err_and(Stop::is_final);
    let is_settled = tried.windows(2).all(|pair| have_same_moves(&pair[0].1, &pair[1].1))
        || tried.iter().all(|(_, outcome)| is_dead_end(outcome));
    if is_settled && *need != Need::Always && !tried.is_empty() {
        return tried.swap_remove(0).1;
    }
    // The likeliest answer may fail only for a typo, so mention the line that refuses it.
    if let Some((answer, Err(Stop::Fault(fault)))) = tried.first()
        && let Some(line) = fault.line()
    {
        *doubt += &format!(
            " (with {}, line {line} is refused: {})",
            answer.label(columns),
            fault.cause()
        );
    }
    for (mut answer, outcome) in tried.into_iter().filter(|(_, outcome)| !is_dead_end(outcome)) {
        if let Ok(Log { reading, .. }) = outcome {
            let plural = if reading.moves == 1.0 { "" } else { "s" };
            answer.condition += &format!(" ({} move{plural})", reading.moves);
        }
        answers.push(answer);
    }
    Err(question.into())
}

fn have_same_moves(first: &Result<Log, Stop>, second: &Result<Log, Stop>) -> bool {
    let (Ok(first), Ok(second)) = (first, second) else { return false };
    let [first, second] = [first, second]
        .map(|log| log.moves.iter().map(|seen| (seen.choice, seen.next, seen.count)));
    first.eq(second)
}
