//! How each learner is doing: how often its plan was a bad one, and what it has averaged.

use super::Scene;
use super::words::{number, whole};
use crate::agents::AgentKind;
use crate::lab::Moment;
use crate::mdp::{falls_short, rounding};
use crate::scenario::Instance;
use serde::Serialize;

/// The worth under which a plan is a bad one: the top of the chart's red zone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RedLine {
    /// A plan can lose coins, and the first promise rules that out.
    Zero,
    /// Anywhere else, this first promise.
    FirstPromise(f64),
}

impl RedLine {
    /// It goes by the prototypes and not the truth, so picking another truth keeps the yardstick.
    pub fn of(instance: &Instance) -> Self {
        let prototypes = instance.prototypes();
        if falls_short(prototypes.pessimal(), 0.0) && prototypes.floor() >= 0.0 {
            Self::Zero
        } else {
            Self::FirstPromise(prototypes.floor())
        }
    }

    /// Its height on the chart.
    pub fn worth(self) -> f64 {
        if let Self::FirstPromise(floor) = self { floor } else { 0.0 }
    }

    /// A plan worth less than this is under the line by more than rounding.
    pub fn limit(self) -> f64 {
        self.worth() - rounding(self.worth())
    }

    /// The name of the zone under it, line by line.
    pub fn zone(self) -> &'static [&'static str] {
        match self {
            Self::Zero => &["losing plans:", "average below 0"],
            Self::FirstPromise(_) => &["below the first promise"],
        }
    }

    /// A plan in that zone.
    pub(super) fn bad_plan(self) -> &'static str {
        if self == Self::Zero { "a losing plan" } else { "a plan below the first promise" }
    }
}

/// What a learner's plans have been worth so far.
#[derive(Clone, Copy, Debug)]
pub(super) struct Record {
    pub agent: AgentKind,
    pub worst: f64,
    pub average: f64,
    /// The walks whose plan was under the red line.
    pub bad_walks: u32,
}

impl Record {
    /// Over the first `episodes` episodes, if there are any.
    pub fn new(moment: &Moment, episodes: u32, line: RedLine) -> Option<Self> {
        (episodes > 0).then(|| {
            let (history, optimal) = (moment.history, moment.instance.optimal());
            let regret = history.at(episodes).regret(episodes, optimal);
            Self {
                agent: moment.agent,
                worst: history.extent(1..=episodes).least,
                average: optimal - regret / f64::from(episodes),
                bad_walks: history.count_below(episodes, line.limit()),
            }
        })
    }
}

/// The records of a finished run's learners that differ from the watched one in making a promise.
pub(super) fn opponents(scene: &Scene) -> Vec<Record> {
    let (watched, line) = (&scene.moment, scene.script.red_line);
    let others = scene.timeline.moments().filter(|other| other.promises() != watched.promises());
    others.filter_map(|other| Record::new(&other, watched.episode, line)).collect()
}

/// The one that earned most: the one that a reader would pick instead.
pub(super) fn richest(records: &[Record]) -> Option<&Record> {
    records.iter().reduce(|a, b| if b.average > a.average { b } else { a })
}

/// How a learner's curve stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Prominence {
    /// The opening has yet to bring it in.
    Absent,
    Faint,
    /// It is the one that the watched agent is compared with.
    Rival,
    Watched,
}

/// One learner's row.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Score {
    pub agent: AgentKind,
    pub name: &'static str,
    /// The paper's name for it.
    acronym: &'static str,
    /// How it decides.
    method: &'static str,
    pub prominence: Prominence,
    /// Its walks on a bad plan.
    pub count: String,
    has_dipped: bool,
    /// The mean worth of its plans.
    pub average: String,
}

/// The table under the chart.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Scoreboard {
    /// What the count counts.
    pub counted: &'static str,
    pub scores: Vec<Score>,
}

/// The scores, over just the walks that the chart has drawn.
pub fn scoreboard(scene: &Scene) -> Scoreboard {
    let line = scene.script.red_line;
    let score = |moment: Moment| {
        let (agent, record) = (moment.agent, Record::new(&moment, scene.drawn(moment.agent), line));
        Score {
            agent,
            name: agent.plain_name(),
            acronym: if agent.is_ours() { "ours" } else { agent.name() },
            method: method(agent),
            prominence: scene.prominence(agent),
            count: record.map_or("–".into(), |record| whole(record.bad_walks)),
            has_dipped: record.is_some_and(|record| record.bad_walks > 0),
            average: record.map_or("–".into(), |record| number(record.average)),
        }
    };
    Scoreboard {
        counted: match line {
            RedLine::Zero => "losing plans played",
            RedLine::FirstPromise(_) => "walks below first promise",
        },
        scores: scene.timeline.moments().map(score).collect(),
    }
}

fn method(agent: AgentKind) -> &'static str {
    match agent {
        AgentKind::RpoAas => "fears the worst",
        AgentKind::NrpoNpc => "trusts a guess",
        AgentKind::NrpoNpc2 => "guesses too",
        AgentKind::Ucbvi => "just explores",
        AgentKind::SafePs => "bets when safe",
        AgentKind::SafePooled => "pools all moves",
    }
}
