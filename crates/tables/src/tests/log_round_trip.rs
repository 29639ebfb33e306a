//! Random histories, written in any layout and style, read back as the moves that they hold.

use super::round_trip::save_models;
use super::style::{Column, Column::*, Style, styles};
use super::*;
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeMap;

/// A case's states, each with the action taken there. The last action leads nowhere.
type History = Vec<(usize, usize)>;
/// How often each state and action led to each state.
type Moves = BTreeMap<[usize; 3], u64>;

const STATES: usize = 4;
/// Every episode ends here, and no other move leads here.
const END: usize = STATES - 1;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Layout {
    Moves,
    Counts,
    /// By pandas' `shift`, so that a case's last row has no next state.
    Shifted,
    LookingBack,
    Headerless,
    Visits,
    /// All cases at one time, and then at the next.
    VisitsByTime,
    /// With each case's second visit missing.
    VisitsWithGaps,
    HeaderlessVisits,
    Series,
    /// With no case and no time, and parted by terminals and timeouts.
    Episodes,
    Periods,
    WithResets,
}

fn layouts() -> impl Strategy<Value = Layout> {
    use Layout::*;
    select(vec![
        Moves,
        Counts,
        Shifted,
        LookingBack,
        Headerless,
        Visits,
        VisitsByTime,
        VisitsWithGaps,
        HeaderlessVisits,
        Series,
        Episodes,
        Periods,
        WithResets,
    ])
}

fn histories() -> impl Strategy<Value = Vec<History>> {
    prop::collection::vec(prop::collection::vec((0..END, 0..2_usize), 5..9), 2..5)
}

/// Tallies the moves that begin at a time for which `counts` is true.
fn moves_of(histories: &[History], counts: impl Fn(usize) -> bool) -> Moves {
    let mut moves = Moves::new();
    for (time, pair) in histories.iter().flat_map(|history| history.windows(2).enumerate()) {
        if counts(time) {
            *moves.entry([pair[0].0, pair[0].1, pair[1].0]).or_default() += 1;
        }
    }
    moves
}

/// A row for each visit that `keeps` selects, with a number per column. A missing value is NaN.
fn rows(
    histories: &[History],
    columns: &[Column],
    keeps: impl Fn(usize, usize) -> bool,
) -> Vec<Vec<f64>> {
    let mut rows = Vec::new();
    for (case, history) in histories.iter().enumerate() {
        let last = history.len() - 1;
        for time in (0..=last).filter(|&time| keeps(time, last)) {
            let next = history.get(time + 1).map(|visit| visit.0);
            let value = |column: &Column| match column {
                Case => Some(case + 1),
                Time => Some(time),
                From | Earlier => Some(history[time].0),
                Action => next.map(|_| history[time].1),
                To | Present => next,
                Done | Timeout => {
                    Some(usize::from(time == last && (case % 2 == 0) == (*column == Done)))
                }
                _ => unreachable!(),
            };
            rows.push(
                columns.iter().map(|own| value(own).map_or(f64::NAN, |n| n as f64)).collect(),
            );
        }
    }
    rows
}

/// A log file, the column choices needed to read it, and the moves that it holds.
fn save(
    layout: Layout,
    mut histories: Vec<History>,
    style: Style,
) -> (Vec<u8>, Vec<(&'static str, String)>, Moves) {
    if layout == Layout::Series {
        histories = vec![histories.concat()];
    }
    let (mut moves, mut choices) = (moves_of(&histories, |_| true), Vec::new());
    let (all, not_last) = (|_, _| true, |time, last| time < last);
    let of_moves = |columns: &[Column]| rows(&histories, columns, not_last);
    let numbers = |row: &[usize]| row.iter().map(|&n| n as f64).collect::<Vec<_>>();
    let plain = |columns: &[Column]| style.save(columns, &rows(&histories, columns, all));
    const VISITS: [Column; 4] = [Case, Time, From, Action];
    let bytes = match layout {
        Layout::Moves => style.save(&[From, Action, To], &of_moves(&[From, Action, To])),
        Layout::LookingBack => {
            style.save(&[Earlier, Action, Present], &of_moves(&[From, Action, To]))
        }
        Layout::Counts => {
            let row = |(ids, &count): (&[usize; 3], &u64)| {
                numbers(&[&ids[..], &[count as usize]].concat())
            };
            style.save(&[From, Action, To, Count], &moves.iter().map(row).collect::<Vec<_>>())
        }
        Layout::Shifted => plain(&[Case, Time, From, Action, To]),
        Layout::Visits => plain(&VISITS),
        Layout::Series => plain(&VISITS[1..]),
        Layout::VisitsByTime => {
            let mut rows = rows(&histories, &VISITS, all);
            rows.sort_by(|a, b| a[1].total_cmp(&b[1]));
            style.save(&VISITS, &rows)
        }
        Layout::VisitsWithGaps => {
            moves = moves_of(&histories, |time| time > 1);
            style.save(&VISITS, &rows(&histories, &VISITS, |time, _| time != 1))
        }
        Layout::Episodes => {
            let columns = [From, Action, Done, Timeout];
            style.in_order().save(&columns, &rows(&histories, &columns, all))
        }
        Layout::Headerless | Layout::HeaderlessVisits => {
            let (columns, roles, rows) = match layout {
                Layout::Headerless => {
                    (&[From, Action, To][..], "from action to", of_moves(&[From, Action, To]))
                }
                _ => (&VISITS[..], "case time from action", rows(&histories, &VISITS, all)),
            };
            let style = style.without_header();
            let position = |(place, role)| (role, style.position(place, columns.len()).to_string());
            choices.extend(roles.split(' ').enumerate().map(position));
            style.save(columns, &rows)
        }
        Layout::Periods => {
            let mut rows = Vec::new();
            for row in of_moves(&[Case, Time, From, Action, To]) {
                let others = (0..STATES).map(|to| to as f64).filter(|&to| to != row[2]);
                rows.extend(others.map(|to| [&row[..4], &[to, f64::from(to == row[4])]].concat()));
            }
            choices.push(("status", style.position(5, 6).to_string()));
            style.save(&[Case, Time, From, Action, To, Status], &rows)
        }
        Layout::WithResets => {
            let mut rows = Vec::new();
            for (case, history) in histories.iter().enumerate() {
                let steps = history.windows(2).map(|pair| [pair[0].0, pair[0].1, pair[1].0, 0, 0]);
                let (state, action) = history[history.len() - 1];
                let (end, marks) = if case % 2 == 0 { (END, [1, 0]) } else { (0, [0, 1]) };
                let ending = [[state, action, end, marks[0], marks[1]], [end, 1, 1, 0, 0]];
                rows.extend(steps.chain(ending).map(|row| numbers(&row)));
                *moves.entry([state, action, end]).or_default() += 1;
            }
            style.in_order().save(&[From, Action, To, Done, Timeout], &rows)
        }
    };
    (bytes, choices, moves)
}

/// Every move is possible, but none leaves the end.
fn models(style: &Style) -> Scenario {
    let actions = |state| {
        let chances = if state == END { [0.0, 0.0, 0.0, 1.0] } else { [0.25; STATES] };
        vec![(1.0, chances.to_vec()); 2]
    };
    let file = save_models(&[(0..STATES).map(actions).collect()], style, [false; 4]);
    let json = json!({"world": {"models": "m.csv", "horizon": 2}}).to_string();
    Scenario::from_json_with(&json, &mut |_| Ok(file.clone())).unwrap()
}

proptest! {
    #![proptest_config(seeded(2500))]

    #[test]
    fn a_log_reads_back_from_any_layout_and_style(
        layout in layouts(),
        histories in histories(),
        [style, log_style] in [styles(), styles()],
    ) {
        let (scenario, cases) = (models(&style), histories.len());
        let (table, (bytes, choices, moves)) = (table_of(&scenario), save(layout, histories, log_style.beside(&style)));
        let document = Document::decode("log", bytes).unwrap();
        let choices = LogChoices::new(choices.iter().map(|(role, column)| (*role, &column[..])), None);
        let log = match table.read_log(&document, &choices.unwrap()) {
            // A first row of 0, 1 and 2 is also what pandas writes for a header.
            Err(error) if error.cause().contains("pandas' header") => return Err(TestCaseError::reject("")),
            log => log.unwrap_or_else(|error| panic!("{error}\n{}", document.text)),
        };
        let ids = |seen: &LoggedMove| [seen.state, table.action_index(seen.choice).unwrap(), seen.next];
        let found: Moves = log.moves.iter().map(|seen| (ids(seen), seen.count)).collect();
        prop_assert_eq!(found, moves, "{}", document.text);
        let cases = match layout {
            Layout::Moves | Layout::Counts | Layout::LookingBack | Layout::Headerless => None,
            Layout::Series => Some(1),
            _ => Some(cases),
        };
        prop_assert_eq!(log.reading.cases, cases, "{}", document.text);
    }
}
