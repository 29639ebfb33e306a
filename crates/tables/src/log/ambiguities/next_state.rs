//! Whether a column is where the move led.

use super::{AS_VISITS, LogParser, Question};
use crate::number;
use crate::roles::{Role, is_headed, key};

/// Headings of the next state that a time, or a part of the state, may have too.
const LOOSE: &str = "next end target destination dest dst s1 s2 st1 state2 sp ns";
/// Headings that cannot be where a move began.
const LATER: &str = "result outcome after end target destination dest dst s2 state2 sp ns";

pub fn loosely_headed(reading: &LogParser) -> Option<Question> {
    let (from, to) = (reading.place(Role::From)?, reading.place(Role::To)?);
    let heading = reading.heading(to);
    if !is_headed(heading, LOOSE) || reading.sample.len() == 0 {
        return None;
    }
    if let Some(question) = in_parts(reading, [from, to]) {
        return Some(question);
    }
    let others = reading.unexplained_that(|place| holds_states(reading, place));
    let is_numbered = heading.ends_with(|c: char| c.is_ascii_digit());
    let unnumbered = |at| reading.heading(at).trim_end_matches(|c: char| c.is_ascii_digit());
    let is_sibling = |at| is_numbered && unnumbered(at) == unnumbered(to);
    if let Some(&third) = others.iter().find(|&&at| is_sibling(at) && !reading.has(Role::Count)) {
        let [from, to, third] = [from, to, third].map(|place| reading.named(place));
        let doubt = format!(
            "{from}, {to} and {third} seem to be the parts of one state, or one for each visit; \
             join the parts in one column, or write a row for each visit"
        );
        let question = reading.ask(Role::To, doubt);
        return Some(question.or_any(reading.place(Role::To).as_slice(), "to leave out the rest"));
    }
    let rivals: Vec<usize> =
        others.iter().copied().filter(|&at| is_headed_next(reading, at)).collect();
    let could_be_visits =
        reading.has(Role::Case) || reading.has(Role::Time) || is_numbered || !others.is_empty();
    let holds_names = holds_states(reading, to)
        && !reading.sample.holds(to, |cell| number::parse(cell).is_some());
    let is_clear = reading.has(Role::Count)
        || !could_be_visits
        || holds_names && !heading.contains("-1")
        || chained_share(reading, to, from) == 1.0 && !keeps_pace(reading, to);
    if is_clear && rivals.is_empty() {
        return None;
    }
    let other = match is_numbered {
        true => "a part of the state, which must then be joined in one column",
        false => "something else, such as a time",
    };
    let doubt = format!("{} may be the next state, or {other}", reading.named(to));
    let question = or_next(reading, reading.ask(Role::To, doubt), to);
    Some(question.or_any(&rivals, "if that is").or_none(AS_VISITS))
}

/// Asks about a state split over two columns, such as `State_1` and `State_2`, that each have a
/// next-state column.
fn in_parts(reading: &LogParser, parts: [usize; 2]) -> Option<Question> {
    let next_of = |part| {
        let is_alike =
            |at| key(reading.heading(at)).replace("next", "") == key(reading.heading(part));
        reading.unexplained_that(|at| is_headed_next(reading, at) && is_alike(at)).pop()
    };
    let nexts = [next_of(parts[0])?, next_of(parts[1])?];
    let [first, second] = parts.map(|part| reading.named(part));
    let doubt = format!(
        "the state is in parts, {first} and {second}; join them in one column, as the models' ids are"
    );
    let mut question = reading.ask(Role::To, doubt);
    for (part, next) in parts.into_iter().zip(nexts) {
        let places = [(Role::From, Some(part)), (Role::To, Some(next))];
        question = question.or(&places, "if the models are of that part alone");
    }
    Some(question)
}

/// Asks whether a column of states is the next state, in a log with no heading for that.
pub fn unnamed(reading: &LogParser) -> Option<Question> {
    let (sample, from) = (&reading.sample, reading.place(Role::From)?);
    let case = reading.place(Role::Case).filter(|&case| sample.repeats(case));
    let could_be = |place| {
        // What never changes within a case, such as sex, is no next state.
        let is_fixed =
            case.is_some() && sample.distinct(&[case, Some(place)]) == sample.distinct(&[case]);
        // With a case and a time, a numeric column (perhaps a grade) must also chain row to row.
        let is_unrelated = case.is_some()
            && reading.has(Role::Time)
            && sample.holds(place, |cell| number::parse(cell).is_some())
            && chained_share(reading, place, from).max(chained_share(reading, from, place)) < 1.0;
        let is_other =
            [Role::Case, Role::Time].iter().any(|role| role.is_named_by(reading.heading(place)));
        holds_states(reading, place)
            && (is_headed_next(reading, place) || !(is_fixed || is_unrelated || is_other))
    };
    let places = reading.unexplained_that(could_be);
    let name = reading.named(*places.first()?);
    let mut question =
        reading.ask(Role::To, format!("{name} holds states, so it may be the next one"));
    for &place in places.iter().take(2) {
        question = or_next(reading, question, place);
    }
    Some(question.or_none(AS_VISITS).unless_all_agree())
}

/// In a log with `prev_state`, asks whether the action comes before or after the row's state, if
/// some row has an action but no previous state.
pub fn before_its_action(reading: &LogParser) -> Option<Question> {
    let (sample, known) = (&reading.sample, reading.known);
    let [from, action, to] = Role::OF_MOVES.map(|role| reading.place(role));
    let is_odd = |&row: &usize| {
        !known.states.has(sample.cell(row, from)) && known.actions.has(sample.cell(row, action))
    };
    let row = (0..sample.len()).find(is_odd).filter(|_| reading.sheet.columns().looks_back)?;
    let [action, state] = [Role::Action, Role::To].map(|role| reading.shown(role));
    let doubt =
        format!("no move led here, so {action} may be what was done after {state}, not before");
    let question = reading.ask(Role::To, doubt).at(sample.lines[row]).unless_all_agree();
    let question = question.or(&[(Role::From, to), (Role::To, None)], "if it came after");
    Some(question.or(&[(Role::From, from), (Role::To, to)], "if it came before"))
}

/// Adds the answer that a column is the next state and, if plausible, that it is the earlier one.
fn or_next(reading: &LogParser, question: Question, place: usize) -> Question {
    let from = reading.place(Role::From).unwrap_or_default();
    let question = question.or_any(&[place], "if that is where the move led");
    let heading = reading.heading(place);
    let leads = is_headed(heading, LATER)
        || is_headed_next(reading, place)
        || chained_share(reading, place, from) > chained_share(reading, from, place);
    if leads && !heading.contains("-1") {
        return question;
    }
    question.or(&[(Role::From, Some(place)), (Role::To, Some(from))], "if that is where it began")
}

/// Whether a column is always the same distance from the time, as a period's end is.
fn keeps_pace(reading: &LogParser, place: usize) -> bool {
    let sample = &reading.sample;
    let value = |row, place| Some(number::parse(sample.cell(row, place))?.value);
    let lead = |row| Some(value(row, Some(place))? - value(row, reading.place(Role::Time))?);
    lead(0).is_some() && (1..sample.len()).all(|row| lead(row) == lead(0))
}

fn holds_states(reading: &LogParser, place: usize) -> bool {
    reading.sample.holds(place, |cell| reading.known.states.has(cell))
}

fn is_headed_next(reading: &LogParser, place: usize) -> bool {
    key(reading.heading(place)).contains("next")
}

/// The share of a case's consecutive rows in which column `earlier` matches the next's `later`.
pub fn chained_share(reading: &LogParser, earlier: usize, later: usize) -> f64 {
    let sample = &reading.sample;
    let state = |row, place| reading.known.states.find(sample.cell(row, Some(place)));
    let is_marked = |row, role| number::flag(sample.cell(row, reading.place(role))) == Some(true);
    let goes_on = |&row: &usize| !is_marked(row, Role::Done) && !is_marked(row, Role::Timeout);
    let (mut last_rows, mut pairs, mut chained) = (vec![None; sample.len()], 0.0, 0.0);
    for (row, case) in sample.groups(&reading.case_places()).into_iter().enumerate() {
        if let Some(last) = last_rows[case as usize].replace(row).filter(goes_on) {
            pairs += 1.0;
            chained += f64::from(state(last, earlier) == state(row, later));
        }
    }
    chained / f64::max(pairs, 1.0)
}
