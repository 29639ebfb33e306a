//! The roles that a column can have, the headings that imply each, and the user's choices.

use serde::{Serialize, Serializer};

/// What a column can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Role {
    /// The state that a move begins at, or that of a visit or a start.
    From,
    /// The action taken.
    Action,
    /// The state that the move leads to.
    To,
    /// The model that the row belongs to.
    Model,
    /// The chance of the move, or of the start.
    Probability,
    /// What the move pays.
    Reward,
    /// What the move costs, which is subtracted from its reward. Never inferred from a heading.
    Cost,
    /// Whether the move ends the episode.
    Done,
    /// How far the row's model was trusted before any log.
    Prior,
    /// How often a logged move was seen.
    Count,
    /// Whom or what a logged row is about: a patient, a machine, an episode.
    Case,
    /// What the cases are numbered within, such as one of several environments.
    Group,
    /// When a visit or a move happened.
    Time,
    /// When the row's period ends.
    Until,
    /// Whether the episode was cut short after the row.
    Timeout,
    /// Where an episode ended, on a row whose next state is already the next episode's start.
    Final,
    /// Whether the row's move happened, as in survival data. Never inferred from a heading.
    Status,
    /// Whether the next row is a reset rather than a move. Never inferred from a heading.
    Reset,
}

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const IN_TYPESCRIPT: &str =
    "export type LogRole = Exclude<Role, 'model' | 'probability' | 'reward' | 'cost' | 'prior'>;
export type ModelRole = Exclude<Role, LogRole> | 'from' | 'action' | 'to' | 'done';";

pub const ROLES: usize = Role::Reset as usize + 1;

/// A role's name in a scenario, what it holds, and its headings: the standard one, the usual
/// ones, and those that count only if there is no better.
const WORDS: [(&str, &str, [&str; 3]); ROLES] = [
    (
        "from",
        "state",
        [
            "idstatefrom",
            "state from fromstate statefrom currentstate sourcestate startstate stateid idstate",
            "s s0 st source src origin start current obs observation states initialstate \
             sfrom curstate oldstate state1",
        ],
    ),
    (
        "action",
        "action",
        [
            "idaction",
            "action actionid",
            "a at act actions decision choice control treatment intervention",
        ],
    ),
    (
        "to",
        "next state",
        [
            "idstateto",
            "nextstate to tostate stateto statenext newstate endstate targetstate destinationstate \
             nextstateid successor sprime stateprime snext nexts",
            "next sp ns s1 s2 st1 target destination dest dst end nextobs nextobservation \
             nextstates sto nxtstate state2",
        ],
    ),
    (
        "model",
        "model",
        [
            "idoutcome",
            "model modelid idmodel modelname prototype sample sampleid",
            "outcome scenario theory hypothesis draw",
        ],
    ),
    (
        "probability",
        "probability",
        [
            "probability",
            "prob transitionprobability transitionprob transprob",
            "p pr proba probs probabilities chance likelihood percent probabilitypercent",
        ],
    ),
    (
        "reward",
        "reward",
        ["reward", "rewards rew immediatereward expectedreward", "r rt payoff utility profit"],
    ),
    ("cost", "cost", ["", "", ""]),
    (
        "done",
        "episode's end",
        [
            "done",
            "terminated terminal isdone isterminal isterminated dones terminals terminates \
             termination terminate episodeend endsepisode episodedone terminalstate nextterminal \
             isend gameover",
            "",
        ],
    ),
    (
        "prior",
        "model's prior",
        ["prior", "priors priorprobability priorprob priorweight modelprior", ""],
    ),
    ("count", "count", ["count", "counts", ""]),
    (
        "case",
        "case",
        [
            "case",
            "patient patientid subject subjectid subj subjid usubjid ptnum pid participant person record \
             individual episode episodeid ep trajectory traj machine asset customer user animal",
            "id unit session",
        ],
    ),
    ("group", "group of cases", ["", "env envid", "run seed"]),
    (
        "time",
        "time",
        [
            "tstart",
            "time t step timestep cycle period wave round visit date visitdate year years quarter \
             month months week weeks day days hour starttime startdate",
            "start timestamp datetime age",
        ],
    ),
    (
        "until",
        "end time",
        ["tstop", "stop stoptime endtime enddate tend until nexttime nextyear nextdate", "end"],
    ),
    (
        "timeout",
        "timeout",
        [
            "",
            "timeout timeouts truncated truncation truncations istruncated timelimittruncated \
             episodeterminals islast",
            "",
        ],
    ),
    ("final", "final state", ["", "finalobs finalobservation terminalobs terminalobservation", ""]),
    ("status", "status", ["", "", ""]),
    ("reset", "mark before a reset", ["", "", ""]),
];

/// Headings of the previous state, in a file where `state` is the state after the move.
pub const EARLIER_STATE: &str = "prevstate previousstate stateprev stateprevious laststate priorstate \
    oldstate lagstate statelag statebefore prevobs previousobs lastobs prevs sprev prev previous \
    fromstate statefrom";
/// Headings that mean the next state when an [`EARLIER_STATE`] column is present.
pub const PRESENT_STATE: &str = "state currentstate curstate current s obs observation";
/// Headings of the move's action beside an [`EARLIER_STATE`] column. In a log they outrank
/// `action`, which is then the next move's.
pub const EARLIER_ACTION: &str = "prevaction previousaction actionprev lastaction prioraction \
    lagaction actionlag prevtreatment previoustreatment treatmentprev lasttreatment";

impl Role {
    /// The ids that make a move.
    pub(super) const OF_MOVES: [Self; 3] = [Self::From, Self::Action, Self::To];

    /// The roles that a user can give a column in a file of models.
    pub const OF_MODELS: [Self; 9] = [
        Self::From,
        Self::Action,
        Self::To,
        Self::Probability,
        Self::Reward,
        Self::Cost,
        Self::Model,
        Self::Done,
        Self::Prior,
    ];

    /// The roles that a user can give a column in a log.
    pub const OF_LOGS: [Self; 13] = [
        Self::From,
        Self::Action,
        Self::To,
        Self::Count,
        Self::Case,
        Self::Time,
        Self::Done,
        Self::Timeout,
        Self::Group,
        Self::Until,
        Self::Final,
        Self::Status,
        Self::Reset,
    ];

    /// Its name in a scenario and on the command line.
    pub fn name(self) -> &'static str {
        WORDS[self as usize].0
    }

    /// What its column holds, in plain words.
    pub fn meaning(self) -> &'static str {
        WORDS[self as usize].1
    }

    /// A column, as it is shown, in this role: `"size" as the count`.
    pub fn given_to(self, column: &str) -> String {
        format!("{column} as the {}", self.meaning())
    }

    /// Its headings, best first, each as its [`key`].
    pub(super) fn headings(self) -> [&'static str; 3] {
        WORDS[self as usize].2
    }

    /// Headings that count in a log alone, since a new one could change how a saved table reads.
    pub(super) fn log_headings(self) -> &'static str {
        match self {
            Self::From => "observations statebefore healthstate s1",
            Self::To => "nextobservations obsnext newobs stateafter",
            Self::Done => "terminations",
            _ => "",
        }
    }

    /// Whether a heading is one of this role's [`headings`](Self::headings).
    pub(super) fn is_named_by(self, heading: &str) -> bool {
        self.headings().iter().any(|words| is_headed(heading, words))
    }
}

/// The columns that a user named: each by its heading, by its position from 1, or as `""` for none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Choices([Option<String>; ROLES]);

impl Choices {
    /// Gives a role its column, by heading or by position from 1.
    pub fn set(&mut self, role: Role, column: String) {
        self.0[role as usize] = Some(column);
    }

    /// Whether every column is left to its heading.
    pub fn is_empty(&self) -> bool {
        self.0.iter().all(Option::is_none)
    }

    pub(super) fn has(&self, role: Role) -> bool {
        self.get(role).is_some()
    }

    pub(super) fn get(&self, role: Role) -> Option<&str> {
        self.0[role as usize].as_deref().map(str::trim)
    }

    /// The column chosen for a role, unless there is no choice or it is `""`.
    pub(super) fn column(&self, role: Role) -> Option<&str> {
        self.get(role).filter(|column| !column.is_empty())
    }
}

impl Serialize for Choices {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let chosen = |role: &Role| Some((role.name(), self.get(*role)?));
        serializer.collect_map(Role::OF_MODELS.iter().filter_map(chosen))
    }
}

/// A heading without its case, spaces and punctuation.
pub fn key(heading: &str) -> String {
    let letters = heading.chars().filter(char::is_ascii_alphanumeric);
    let key: String = letters.map(|c| c.to_ascii_lowercase()).collect();
    // R writes s' as s., and Python as s_.
    let is_primed = heading.ends_with(['\'', '′', '’', '_', '.']) && !heading.starts_with('\'');
    if is_primed && (key == "s" || key == "state") { key + "prime" } else { key }
}

/// A heading's [`key`], without any part in brackets or a suffix such as `_id`.
pub fn stem(heading: &str) -> String {
    let key = key(heading.split(['(', '[']).next().unwrap_or(heading).trim_end());
    let mut stems = "id idx index name".split(' ').filter_map(|suffix| key.strip_suffix(suffix));
    stems.find(|stem| stem.len() > 1).unwrap_or(&key).into()
}

pub fn is_listed(key: &str, words: &str) -> bool {
    words.split_ascii_whitespace().any(|word| word == key)
}

/// Whether a heading, or its stem, is one of some words.
pub fn is_headed(heading: &str, words: &str) -> bool {
    is_listed(&key(heading), words) || is_listed(&stem(heading), words)
}
