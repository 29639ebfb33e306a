//! Which column of a file has which role, by its heading or by the user's choice.

use super::ids::KnownIds;
use super::roles::{Choices, EARLIER_ACTION, EARLIER_STATE, PRESENT_STATE, ROLES, Role};
use super::roles::{is_listed, key, stem};
use super::{clipped, listed, quoted};

/// The kinds of file, which differ in their columns.
#[derive(Clone, Copy)]
pub enum Kind<'a> {
    Models,
    Start,
    /// A log, with the models' ids and the columns that were chosen for the models' file.
    Log(&'a KnownIds<'a>, &'a Choices),
}

/// What to look for in a header.
#[derive(Clone, Copy)]
pub struct ColumnSpec<'a> {
    pub kind: Kind<'a>,
    pub choices: &'a Choices,
    /// Whether the choices were made for this file. If not, they are only extra headings to try.
    pub is_chosen_for: bool,
    /// An optional role to take only from its standard heading or a choice.
    pub unguessed: Option<Role>,
}

impl<'a> ColumnSpec<'a> {
    pub fn new(kind: Kind<'a>, choices: &'a Choices) -> Self {
        Self { kind, choices, is_chosen_for: false, unguessed: None }
    }

    pub fn is_models(&self) -> bool {
        matches!(self.kind, Kind::Models)
    }

    /// The ids that a log must use.
    pub fn known(&self) -> Option<&'a KnownIds<'a>> {
        if let Kind::Log(known, _) = self.kind { Some(known) } else { None }
    }

    /// The roles that a full header names.
    pub fn standard(&self) -> &'static [Role] {
        use Role::{Action, Cost, From, Probability, Reward, To};
        match self.kind {
            Kind::Models if self.has_costs() => &[From, Action, To, Probability, Cost],
            Kind::Models => &[From, Action, To, Probability, Reward],
            Kind::Start => &[From, Probability],
            Kind::Log(..) => &[From, Action, To],
        }
    }

    /// The roles that must have a column. A log needs no next state, since it may list visits.
    pub fn required(&self) -> &'static [Role] {
        match self.known() {
            Some(known) if known.has_choices => &[Role::From, Role::Action],
            Some(_) => &[Role::From],
            None => self.standard(),
        }
    }

    fn has_costs(&self) -> bool {
        self.choices.column(Role::Cost).is_some()
    }

    pub fn roles(&self) -> &'static [Role] {
        match self.kind {
            Kind::Models => &Role::OF_MODELS,
            Kind::Start => self.standard(),
            Kind::Log(..) => &Role::OF_LOGS,
        }
    }

    /// The column that the user chose for a role, and whether that choice is binding.
    fn choice(&self, role: Role) -> Option<(&'a str, bool)> {
        match (self.choices.get(role), self.kind) {
            (Some(column), _) => Some((column, self.is_chosen_for)),
            (None, Kind::Log(_, of_models)) => Some((of_models.get(role)?, false)),
            (None, _) => None,
        }
    }

    fn headings(&self, role: Role) -> [&'static str; 3] {
        let [standard, usual, weak] = role.headings();
        match (self.kind, role) {
            (Kind::Start, Role::From) => {
                ["idstate", usual, "s s0 id start initialstate idstatefrom"]
            }
            (Kind::Start, _) => {
                [standard, usual, "p pr probs chance weight share initial p0 mu percent"]
            }
            _ if self.unguessed == Some(role) => [standard, "", ""],
            _ => [standard, usual, weak],
        }
    }

    /// The standard headings of a full header.
    pub fn standard_header(&self) -> String {
        let role = |&role| if role == Role::Cost { "cost" } else { self.headings(role)[0] };
        self.standard().iter().map(role).collect::<Vec<_>>().join(", ")
    }

    /// The end of a message that asks for a column.
    pub fn fix_hint(&self, role: Role) -> String {
        match self.kind {
            Kind::Models => how_to_choose(role),
            Kind::Start => format!("head the right one {}", self.headings(role)[0]),
            Kind::Log(..) => how_to_give("--log-columns", &format!("{}=HEADING", role.name())),
        }
    }
}

/// The end of a message that asks for a column of the models.
pub fn how_to_choose(role: Role) -> String {
    how_to_give("--columns", &format!("{}=HEADING", role.name()))
}

pub fn how_to_give(flag: &str, choices: &str) -> String {
    format!("choose it under Columns, or with {flag} {choices}")
}

/// A header's columns, matched to their roles.
#[derive(Clone, Default)]
pub struct Columns {
    pub headings: Vec<String>,
    places: [Option<usize>; ROLES],
    /// A second column with as good a claim to the role.
    rivals: [Option<usize>; ROLES],
    /// Whether the move is read from a column such as `prev_state` to `state`.
    pub looks_back: bool,
}

impl Columns {
    /// Columns with these headings, and no roles assigned.
    pub fn headed(headings: Vec<String>) -> Self {
        Self { headings, ..Self::default() }
    }

    pub fn of(headings: Vec<String>, wanted: &ColumnSpec) -> Self {
        let mut columns = Self::headed(headings);
        // The reset column is usually the done column too, so it is assigned last and may share.
        let roles = || wanted.roles().iter().copied().filter(|&role| role != Role::Reset);
        roles().for_each(|role| columns.take_chosen(role, wanted));
        let keys: Vec<[String; 2]> = columns.headings.iter().map(|h| [key(h), stem(h)]).collect();
        for role in roles() {
            let is_settled = match wanted.choice(role) {
                Some((column, binds)) => binds || column.is_empty() || columns.has(role),
                None => role == Role::Reward && wanted.has_costs(),
            };
            if !is_settled {
                columns.take_headed(role, &keys, wanted);
            }
            if role == Role::To {
                columns.look_back(&keys, wanted);
            }
        }
        columns.take_chosen(Role::Reset, wanted);
        columns
    }

    fn take_chosen(&mut self, role: Role, wanted: &ColumnSpec) {
        let Some((column, binds)) = wanted.choice(role).filter(|own| !own.0.is_empty()) else {
            return;
        };
        let headings = &self.headings;
        let headed = || {
            let exact = headings.iter().position(|heading| heading == column);
            exact.or_else(|| headings.iter().position(|it| it.eq_ignore_ascii_case(column)))
        };
        self.places[role as usize] = match column.parse::<usize>() {
            // Positions start at 1, so 0 is a heading, which pandas gives to a column of counts.
            Ok(0) => headed().filter(|_| binds),
            Ok(position) => (binds && position <= headings.len()).then(|| position - 1),
            Err(_) => headed(),
        };
    }

    fn take_headed(&mut self, role: Role, keys: &[[String; 2]], wanted: &ColumnSpec) {
        let ([standard, usual, weak], is_log) = (wanted.headings(role), wanted.known().is_some());
        let tiers = [standard, usual, weak, if is_log { role.log_headings() } else { "" }];
        // In a log, a `start` column that is not the state is a time, and so is `end`.
        let ends_time =
            is_log && role == Role::To && self.spare().any(|place| keys[place][0] == "start");
        // Whole headings match before stems (no unit or suffix). Log-only headings come last.
        for (tier, form) in [(0, 0), (1, 0), (2, 0), (0, 1), (1, 1), (2, 1), (3, 0), (3, 1)] {
            let mut found = self.spare().filter(|&place| {
                let key = &keys[place][form];
                is_listed(key, tiers[tier]) && !(ends_time && key == "end")
            });
            if let (first @ Some(_), second) = (found.next(), found.next()) {
                drop(found);
                (self.places[role as usize], self.rivals[role as usize]) = (first, second);
                return;
            }
        }
    }

    /// Beside `prev_state`, and with no better next state, `state` is where the move led.
    fn look_back(&mut self, keys: &[[String; 2]], wanted: &ColumnSpec) {
        let headed = |words| keys.iter().position(|own| own.iter().any(|it| is_listed(it, words)));
        let (Some(earlier), Some(present)) = (headed(EARLIER_STATE), headed(PRESENT_STATE)) else {
            return;
        };
        let is_free = |role| wanted.choices.get(role).is_none();
        let allows = |role, place| is_free(role) || self.place(role) == Some(place);
        let has_another_move = match [Role::From, Role::To].map(|role| self.place(role)) {
            [from, Some(to)] => to != present || from.is_some_and(|from| from != earlier),
            _ => false,
        };
        if has_another_move || !allows(Role::From, earlier) || !allows(Role::To, present) {
            return;
        }
        self.give(Role::From, Some(earlier));
        self.give(Role::To, Some(present));
        let may_replace = !self.has(Role::Action) || wanted.known().is_some();
        if let Some(action) =
            headed(EARLIER_ACTION).filter(|_| may_replace && is_free(Role::Action))
        {
            self.give(Role::Action, Some(action));
        }
        self.looks_back = true;
    }

    pub fn give(&mut self, role: Role, place: Option<usize>) {
        (self.places[role as usize], self.rivals[role as usize]) = (place, None);
    }

    pub fn place(&self, role: Role) -> Option<usize> {
        self.places[role as usize]
    }

    pub fn has(&self, role: Role) -> bool {
        self.place(role).is_some()
    }

    /// The columns with no role.
    pub fn spare(&self) -> impl Iterator<Item = usize> {
        (0..self.headings.len()).filter(|&place| !self.places.contains(&Some(place)))
    }

    /// The two columns that could have this role, if two could.
    pub fn rivals(&self, role: Role) -> Option<[usize; 2]> {
        Some([self.place(role)?, self.rivals[role as usize]?])
    }

    /// A message that names the two columns that could have this role, if two could.
    pub fn doubt(&self, role: Role) -> Option<String> {
        Some(self.doubt_between(role, self.rivals(role)?))
    }

    pub fn doubt_between(&self, role: Role, places: [usize; 2]) -> String {
        let [first, second] = places.map(|at| self.shown(at));
        format!("two columns could be the {}, {first} and {second}", role.meaning())
    }

    /// How many of a full header's columns are there.
    pub fn found(&self, wanted: &ColumnSpec) -> usize {
        wanted.standard().iter().filter(|&&role| self.has(role)).count()
    }

    /// The heading of a role's column, or its position if it has none.
    pub fn heading(&self, role: Role) -> String {
        let place = self.place(role).unwrap_or_default();
        Some(clipped(&self.headings[place]))
            .filter(|heading| !heading.is_empty())
            .unwrap_or_else(|| self.shown(place))
    }

    /// A column in a message.
    pub fn shown(&self, place: usize) -> String {
        match self.headings[place].as_str() {
            "" => format!("column {}", place + 1),
            heading => quoted(heading),
        }
    }

    /// How a user would name a column: by its heading if that is unambiguous, else by position. A
    /// heading is preferred because it also works in other files.
    pub fn choice(&self, place: usize) -> String {
        let heading = &self.headings[place];
        let is_plain = !heading.is_empty()
            && heading.parse::<usize>().is_err()
            && self.headings.iter().position(|other| other == heading) == Some(place);
        if is_plain { heading.clone() } else { (place + 1).to_string() }
    }

    /// A column's [`choice`](Self::choice), or its position if a shell might need that quoted.
    pub fn typed(&self, place: usize) -> String {
        let is_safe = |c: char| c.is_alphanumeric() || c == '_';
        Some(self.choice(place))
            .filter(|choice| choice.len() <= 40 && choice.chars().all(is_safe))
            .unwrap_or_else(|| (place + 1).to_string())
    }

    /// A message for the first conflict: two columns for a role, two roles for a column, or a
    /// chosen column that does not exist.
    pub fn clash(&self, wanted: &ColumnSpec) -> Option<String> {
        for &role in wanted.roles() {
            let (place, meaning) = (self.place(role), role.meaning());
            // Rival columns for the priors matter only to advice, and a log's are resolved later.
            let is_pressing = role != Role::Prior && wanted.known().is_none();
            if let Some(doubt) = self.doubt(role).filter(|_| is_pressing) {
                return Some(format!("{doubt}; {}", wanted.fix_hint(role)));
            }
            let is_twin = |&&other: &&Role| {
                other != role && ![role, other].contains(&Role::Reset) && self.place(other) == place
            };
            if let (Some(place), Some(twin)) = (place, wanted.roles().iter().find(is_twin)) {
                let (column, other) = (self.shown(place), twin.meaning());
                return Some(format!("{column} cannot be both the {meaning} and the {other}"));
            }
            let choice = wanted.choices.column(role).filter(|_| wanted.is_chosen_for);
            if let (None, Some(choice)) = (place, choice) {
                let all = listed((0..self.headings.len()).map(|place| self.shown(place)));
                return Some(format!(
                    "there is no column {} for the {meaning}, only {all}",
                    quoted(choice)
                ));
            }
        }
        None
    }

    /// The roles that must have a column, and have none.
    pub fn missing(&self, wanted: &ColumnSpec) -> impl Iterator<Item = Role> {
        wanted.required().iter().copied().filter(|&role| !self.has(role))
    }

    /// A message that lists the required columns that the header lacks.
    pub fn lack(&self, wanted: &ColumnSpec) -> String {
        let meanings: Vec<&str> = self.missing(wanted).map(Role::meaning).collect();
        format!("the header has no {} column", meanings.join(" column and no "))
    }

    pub fn are_usable(&self, wanted: &ColumnSpec) -> bool {
        self.clash(wanted).is_none() && self.missing(wanted).next().is_none()
    }

    /// Lists each role, with its column, whose heading is neither standard nor the role's name.
    pub fn guesses(&self, wanted: &ColumnSpec) -> String {
        let guess = |&role: &Role| {
            let place = self.place(role).filter(|_| self.is_guess(role, wanted))?;
            (key(&self.headings[place]) != key(role.meaning()))
                .then(|| role.given_to(&self.shown(place)))
        };
        listed(wanted.roles().iter().filter_map(guess))
    }

    pub fn is_guess(&self, role: Role, wanted: &ColumnSpec) -> bool {
        self.place(role).is_some_and(|at| key(&self.headings[at]) != wanted.headings(role)[0])
    }

    /// The columns with no role, but for those with no heading and nothing in them.
    pub fn ignored(&self, is_filled: &dyn Fn(usize) -> bool) -> String {
        let is_shown = |&place: &usize| !self.headings[place].is_empty() || is_filled(place);
        let shown: Vec<String> =
            self.spare().filter(is_shown).take(40).map(|at| self.shown(at)).collect();
        shown.join(", ") + if shown.len() == 40 { ", …" } else { "" }
    }
}
