//! Diagnoses a file that cannot be read as a table, and says what shape is wanted.

use super::columns::{ColumnSpec, how_to_give};
use super::ids::Finder;
use super::layout::Layout;
use super::roles::{Role, is_headed};
use super::rows::{Rows, Transition};
use super::sample::Sample;
use super::sheet::Sheet;
use super::{Document, SHAPE, listed, number};
use crate::error::ScenarioError;

/// Why the models, or a start, cannot be read under the likeliest layout.
pub fn unusable(
    layout: Option<&Layout>,
    document: &Document,
    wanted: &ColumnSpec,
) -> ScenarioError {
    let no_header = format!("found no header with the columns {}", wanted.standard_header());
    let is_a = |what: &str| ScenarioError::of_file(&document.name, &format!("{what}. {SHAPE}"));
    if let Some(format) = other_format(document) {
        return is_a(&format!("is in {format} format, which is not read"));
    }
    let Some(layout) = layout else { return document.fault(&no_header) };
    let (columns, sample) = (&layout.columns, Sample::of(layout, &document.text));
    if wanted.is_models() && !(columns.has(Role::To) && columns.has(Role::Probability)) {
        if let Some(headings) = column_for_each_model(layout, &sample) {
            return document.fault(&format!(
                "there seems to be a column of chances for each model: {headings}. Stack them under \
                 model,state,action,next_state,probability,reward, or give each model its own file"
            ));
        }
        if is_matrix_of_chances(layout, &document.text) {
            return is_a("looks like a matrix");
        }
        if is_headed_by_states(layout, &sample) {
            return is_a("looks like a matrix of counts; divide each row by its sum for chances");
        }
    }
    let problem = columns.clash(wanted).unwrap_or_else(|| lacking(layout, &sample, wanted));
    let needed = wanted.standard().len();
    match layout.header {
        Some(line) if wanted.is_models() && columns.found(wanted) == 0 => {
            document.at_line(line, &format!("{problem}. {SHAPE}"))
        }
        Some(line) => document.at_line(line, &problem),
        None if wanted.is_chosen_for && !wanted.choices.is_empty() => document.fault(&problem),
        None if wanted.is_models() && columns.headings.len() >= needed => document.fault(&format!(
            "{no_header}. Add one, or choose the columns under Columns, or by position with \
             --columns from=1,action=2,to=3,probability=4,reward=5"
        )),
        None => document
            .fault(&format!("{no_header}, and its rows have {} cells", columns.headings.len())),
    }
}

/// A message that lists the missing columns, and the candidates for the first of them.
fn lacking(layout: &Layout, sample: &Sample, wanted: &ColumnSpec) -> String {
    let columns = &layout.columns;
    let role = columns.missing(wanted).next().unwrap_or(Role::From);
    let mut problem = columns.lack(wanted);
    problem += &format!("; it needs {}, or their usual names", wanted.standard_header());
    let could_be = |&place: &usize| match role {
        _ if sample.len() == 0 => true,
        Role::Probability => {
            let is_percent = columns.headings[place].contains('%');
            sample.holds(place, |cell| chance(cell).is_some() || is_percent)
        }
        Role::Reward | Role::Cost => {
            sample.holds(place, |cell| number::parse(cell).is_some())
                && !(columns.headings[place].is_empty() && sample.counts_up(place))
        }
        _ => sample.holds(place, |cell| chance(cell).is_none_or(|p| p.fract() == 0.0)),
    };
    // An outcome may be where a move led.
    let outcome = columns
        .place(Role::Model)
        .filter(|&at| role == Role::To && is_headed(&columns.headings[at], "outcome"));
    let candidates =
        listed(columns.spare().chain(outcome).filter(could_be).map(|at| columns.shown(at)));
    if candidates.is_empty()
        || columns.spare().chain(outcome).count() < columns.missing(wanted).count()
    {
        return problem;
    }
    problem +=
        &format!(". If the {} is among {candidates}, {}", role.meaning(), wanted.fix_hint(role));
    if let Some(from) = columns.place(Role::From).filter(|_| role == Role::To) {
        problem +=
            &format!("; if it is where the move began, as from=HEADING,to={}", columns.typed(from));
    }
    if role == Role::Reward {
        problem += "; choose costs as cost, and they count as negative rewards";
    }
    problem
}

fn chance(cell: &str) -> Option<f64> {
    number::parse(cell).map(|number| number.value).filter(|p| (0.0..=1.0).contains(p))
}

fn is_one(sum: f64) -> bool {
    (sum - 1.0).abs() < 0.02
}

/// The headings of the columns that each hold a distribution for the first state and action, if
/// there are several.
fn column_for_each_model(layout: &Layout, sample: &Sample) -> Option<String> {
    let columns = &layout.columns;
    let pairs = sample.groups(&[Role::From, Role::Action].map(|role| columns.place(role)));
    let holds_chances = |&place: &usize| {
        let first_pair = sample.column(place).iter().zip(&pairs).filter(|(_, pair)| **pair == 0);
        is_one(first_pair.filter_map(|(cell, _)| chance(cell)).sum())
            && sample.holds(place, |cell| chance(cell).is_some())
            && sample.column(place).iter().filter_map(|cell| chance(cell)).any(|p| p.fract() != 0.0)
    };
    let found: Vec<String> =
        columns.spare().filter(holds_chances).map(|at| columns.shown(at)).collect();
    (columns.has(Role::To) && found.len() > 1).then(|| listed(found.into_iter()))
}

/// Whether the first rows all have one run of cells that is a distribution.
fn is_matrix_of_chances(layout: &Layout, text: &str) -> bool {
    // A matrix may be wider than a sample.
    let (mut records, mut rows) = (layout.records(text), Vec::<Vec<f64>>::new());
    while rows.len() < 20 && records.advance_past_comments() {
        rows.push(records.cells().map(|cell| chance(cell).unwrap_or(f64::NAN)).collect());
    }
    // A few labels may come before the chances, and a few rewards after.
    let is_distribution = |before: usize, after: usize| {
        let runs = || {
            rows.iter()
                .map(|row| row.get(before..row.len().saturating_sub(after)).unwrap_or_default())
        };
        // Ids of 0 and 1 can sum to 1 by chance.
        let is_telling = before + after < 2 || runs().flatten().any(|p| p.fract() != 0.0);
        is_telling && runs().all(|run| run.len() > 1 && is_one(run.iter().sum()))
    };
    rows.len() > 1 && (0..5).any(|before| (0..3).any(|after| is_distribution(before, after)))
}

/// Whether several columns of numbers are headed by states, as a cross-table's are.
pub fn is_headed_by_states(layout: &Layout, sample: &Sample) -> bool {
    let columns = &layout.columns;
    let names = columns.place(Role::From).unwrap_or(0);
    // A header of numbers looks like a row, except for its top-left cell.
    let is_corner =
        |cell| number::parse(cell).is_none() && !sample.column(0)[1..].iter().any(|id| id == cell);
    let has_corner =
        layout.header.is_none() && sample.len() > 1 && is_corner(sample.cell(0, Some(0)));
    let is_state = |id: &str| match layout.known {
        Some(known) => known.states.has(id),
        None => !id.is_empty() && sample.column(names).iter().any(|own| own == id),
    };
    let heads_counts = |&place: &usize| {
        let heading =
            if has_corner { sample.cell(0, Some(place)) } else { &columns.headings[place] };
        // R puts an X before a number, and a pivot may put a word.
        let mut ids = ["", "X", "to_", "to.", "to ", "n_", "count_", "next_state_"]
            .iter()
            .filter_map(|prefix| heading.strip_prefix(prefix));
        ids.any(is_state) && sample.holds(place, |cell| number::parse(cell).is_some())
    };
    columns.spare().filter(heads_counts).count() > 1
}

/// Recognises PRISM's and Cassandra's formats, and returns the name for a message.
pub fn other_format(document: &Document) -> Option<&'static str> {
    let lines = || {
        let lines = document.text.lines().map(str::trim);
        lines.filter(|line| !line.is_empty() && !line.starts_with(['#', '/']))
    };
    let has = |starts: &[&str]| {
        lines().take(1000).any(|line| starts.iter().any(|start| line.starts_with(start)))
    };
    // A list of transitions opens with two or three counts, the last of them that of its rows.
    let counts: Option<Vec<usize>> = lines().next()?.split(' ').map(|n| n.parse().ok()).collect();
    let is_list =
        matches!(counts.as_deref(), Some([_, rows] | [_, _, rows]) if *rows == lines().count() - 1);
    let extension = document.name.rsplit('.').next().unwrap_or_default();
    if is_list || has(&["endmodule", "module "]) || number::is_among(extension, "tra prism nm pm") {
        return Some("PRISM's");
    }
    (has(&["T:", "T :"]) && has(&["states:", "states :", "discount:", "discount :"]))
        .then_some("Cassandra's")
}

/// The end of a message about a model's state and action whose chances sum to 2, 3, …
pub fn repeated(rows: &Rows, row: &Transition) -> String {
    let origin = rows.origins[usize::from(row.model)];
    let Ok(sheet) = Sheet::open(origin.document, &origin.wanted, &mut Vec::new()) else {
        return String::new();
    };
    let columns = sheet.columns();
    let Some(place) = splitting_column(&sheet, rows, row) else {
        return ". Are its rows there several times? Each model needs its own id or file".into();
    };
    let (column, heading) = (columns.shown(place), &columns.headings[place]);
    let varies = format!(
        "the chances vary with {column}, but a model has the same at every step: keep the rows of \
         one value, or make it a part of each state's id"
    );
    if Role::Time.is_named_by(heading) || is_headed(heading, "stage epoch agegroup ageband") {
        return format!(": {varies}");
    }
    let fix_hint = match columns.place(Role::Model).filter(|_| rows.models.len() > 1) {
        Some(model) => format!("join it to {} in one column", columns.shown(model)),
        None => how_to_give("--columns", &format!("model={}", columns.typed(place))),
    };
    format!(". If {column} names the model, {fix_hint}. If not, {varies}")
}

/// A column with no role, under each of whose values the chances of a row's pair sum to 1.
fn splitting_column(sheet: &Sheet, rows: &Rows, row: &Transition) -> Option<usize> {
    let layout = &sheet.layout;
    let [states, actions, models] =
        [&rows.states, &rows.actions, &rows.models].map(|ids| Finder::new(ids));
    let sample = Sample::such_that(layout, &sheet.document.text, &|record| {
        let is = |ids: &Finder, role, id: u32| {
            ids.find(layout.cell(role, record)).map(|at| at == id as usize)
        };
        is(&states, Role::From, row.from) == Some(true)
            && is(&actions, Role::Action, row.action) == Some(true)
            && is(&models, Role::Model, row.model.into()) != Some(false)
    });
    let chances = sample.column(layout.columns.place(Role::Probability)?);
    layout.columns.spare().find(|&place| {
        let mut sums = vec![0.0; sample.len()];
        for (&first, cell) in sample.groups(&[Some(place)]).iter().zip(chances) {
            sums[first as usize] += number::parse(cell).map_or(0.0, |number| number.value);
        }
        sums.retain(|&sum| sum > 0.0);
        // The sample may cut the last group short, so skip it.
        sums.len() > 1
            && sums[..sums.len() - 1].iter().all(|&sum| is_one(sum) || is_one(sum / 100.0))
    })
}
