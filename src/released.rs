//! The shapes that released versions promised, over the crate's own types. Only the root names
//! this module.

use crate::agents::{AgentKind, Candidates, Elimination, Scope};
use crate::lab::claims::{Evidence, Groups, Reading, Verdict, sentences};
use crate::lab::{self, InOrder, Point, RunRecord, Tally, Vocabulary};
use crate::scenario::Scenario;
use serde::{Serialize, Serializer};
use std::sync::{Mutex, OnceLock, PoisonError};

/// The five agents of version 0.1, a list that will not grow. [`AgentKind`] has every agent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AgentId {
    /// See [`AgentKind::RpoAas`].
    RpoAas,
    /// See [`AgentKind::NrpoNpc`].
    NrpoNpc,
    /// See [`AgentKind::NrpoNpc2`].
    NrpoNpc2,
    /// See [`AgentKind::Ucbvi`].
    Ucbvi,
    /// See [`AgentKind::SafePs`].
    SafePs,
}

impl AgentId {
    /// All five.
    pub const ALL: [Self; 5] =
        [Self::RpoAas, Self::NrpoNpc, Self::NrpoNpc2, Self::Ucbvi, Self::SafePs];

    /// The paper's four.
    pub const PAPER: [Self; 4] = [Self::RpoAas, Self::NrpoNpc, Self::NrpoNpc2, Self::Ucbvi];

    /// Its name in scenarios and outputs.
    pub fn id(self) -> &'static str {
        AgentKind::from(self).id()
    }

    /// Its name for readers.
    pub fn name(self) -> &'static str {
        AgentKind::from(self).name()
    }

    /// What it does, in a few words.
    pub fn motto(self) -> &'static str {
        AgentKind::from(self).motto()
    }

    /// The one of the five with this [`id`](Self::id).
    pub fn parse(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|agent| agent.id() == id)
    }
}

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const IN_TYPESCRIPT: &str = "export type AgentId = AgentKind;";

impl From<AgentId> for AgentKind {
    fn from(agent: AgentId) -> Self {
        Self::ALL[agent as usize]
    }
}

impl Serialize for AgentId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.id())
    }
}

impl Scenario {
    /// Those of its [`lineup`](Self::lineup) that an [`AgentId`] can name. It leaves out
    /// `safe-pooled`, so new programs should use the lineup.
    pub fn agents(&self) -> &[AgentId] {
        // A scenario has no such list to lend. There are only 326, so each is kept once made.
        static LISTS: Mutex<Vec<&[AgentId]>> = Mutex::new(Vec::new());
        let own: Vec<_> = self.lineup().iter().filter_map(|it| AgentId::parse(it.id())).collect();
        let mut lists = LISTS.lock().unwrap_or_else(PoisonError::into_inner);
        lists.iter().copied().find(|list| **list == own).unwrap_or_else(|| {
            lists.push(own.leak());
            lists[lists.len() - 1]
        })
    }
}

impl Candidates {
    /// Every drop so far, oldest first. One from a pooled set is listed under every layer.
    pub fn eliminations(&self) -> &[Elimination] {
        if self.scope() == Scope::Layer {
            return self.drops();
        }
        self.by_layer.get_or_init(|| {
            let mut all = Vec::new();
            for together in self.drops().chunk_by(|a, b| a.episode == b.episode) {
                for layer in 0..self.depth as u32 {
                    all.extend(together.iter().map(|&drop| Elimination { layer, ..drop }));
                }
            }
            all
        })
    }
}

impl Evidence {
    /// The verdict under both readings.
    pub fn verdict(&self) -> Verdict {
        self.leaning(&Reading::ALL, 0.0)
    }
}

/// One agent's running sums, at each of a study's episodes.
#[derive(Clone, Debug, PartialEq)]
pub struct Curves<A = AgentId> {
    /// Whose they are.
    pub agent: A,
    /// How many runs fell below their floor in any episode.
    pub ever_below_floor: u32,
    sums: lab::Curves,
}

/// Means over many runs. Runs may arrive in any order, but are added in order of number, so the
/// result does not depend on how the work was shared out. Its size does not grow with the runs.
///
/// `A` is the type that names its agents: [`AgentKind`], or the older [`AgentId`].
#[derive(Clone, Debug)]
pub struct Study<A = AgentId> {
    agents: Vec<A>,
    means: lab::Study,
    arrivals: InOrder,
    judged: Option<Groups>,
    /// These two are lent out, so they are made on request and kept until the next run.
    curves: OnceLock<Vec<Curves<A>>>,
    evidence: OnceLock<Vec<Evidence>>,
}

impl<A: Copy + PartialEq + Into<AgentKind>> Study<A> {
    /// An empty study that keeps every episode.
    pub fn new(agents: &[A], episodes: u32) -> Self {
        Self::around(lab::Study::new, agents, episodes)
    }

    /// An empty study that keeps every episode up to 10,000. Of a longer run it keeps the first
    /// 2,000, the last, and steps of 0.1% between.
    pub fn thinned(agents: &[A], episodes: u32) -> Self {
        Self::around(lab::Study::thinned, agents, episodes)
    }

    fn around(empty: fn(&[AgentKind], u32) -> lab::Study, agents: &[A], episodes: u32) -> Self {
        let kinds: Vec<AgentKind> = agents.iter().map(|&agent| agent.into()).collect();
        Self {
            agents: agents.into(),
            means: empty(&kinds, episodes),
            arrivals: InOrder::default(),
            judged: None,
            curves: OnceLock::new(),
            evidence: OnceLock::new(),
        }
    }

    /// Also weighs the paper's claims about the preset with this name.
    pub fn judging(self, preset: &str) -> Self {
        Self { judged: Groups::beside(&self.means, preset), evidence: OnceLock::new(), ..self }
    }

    /// Takes a run of the scenario that the study was made for.
    pub fn add(&mut self, record: RunRecord) {
        self.arrivals.push(record);
        while let Some(record) = self.arrivals.pop() {
            self.judged.iter_mut().for_each(|groups| groups.add(&record));
            self.means.add(&record);
            (self.curves, self.evidence) = Default::default();
        }
    }

    /// How many runs are in the means.
    pub fn runs(&self) -> u32 {
        self.means.runs()
    }

    /// The episodes in a run.
    pub fn length(&self) -> u32 {
        self.means.length()
    }

    /// The episodes that it keeps.
    pub fn episodes(&self) -> &[u32] {
        &self.means.episodes
    }

    /// The mean optimal value.
    pub fn optimal(&self) -> f64 {
        self.means.optimal()
    }

    /// Each agent's sums, to be read through [`point`](Self::point).
    pub fn curves(&self) -> &[Curves<A>] {
        let named = |(&agent, sums): (&A, &lab::Curves)| Curves {
            agent,
            ever_below_floor: sums.ever_below_floor,
            sums: sums.clone(),
        };
        self.curves.get_or_init(|| self.agents.iter().zip(&self.means.curves).map(named).collect())
    }

    /// An agent's means at `episodes()[index]`.
    pub fn point(&self, curves: &Curves<A>, index: usize) -> Point {
        self.means.point(&curves.sums, index)
    }

    /// An agent's regret at the end, if it takes part.
    pub fn final_regret(&self, agent: A) -> Option<Tally> {
        let curves = self.means.curves.iter().find(|curves| curves.agent == agent.into())?;
        Some(self.means.point(curves, self.episodes().len() - 1).regret)
    }

    /// What the mean curves say of each claim being judged.
    pub fn evidence(&self) -> &[Evidence] {
        self.evidence.get_or_init(|| {
            let observed = self.judged.as_ref().and_then(|groups| groups.observed(&[]));
            let claims = sentences(Vocabulary::Paper).iter().flat_map(|sentence| &sentence.parts);
            claims.filter_map(|claim| Evidence::weigh(claim, observed.as_slice())).collect()
        })
    }
}

/// Plays all of a scenario's runs into an empty study, on the current rayon pool.
/// `finished` is called once for each run, from any thread.
#[cfg(not(target_arch = "wasm32"))]
pub fn complete<A: Copy + PartialEq + Into<AgentKind> + Send>(
    mut study: Study<A>,
    scenario: &Scenario,
    finished: &(dyn Fn() + Sync),
) -> Study<A> {
    lab::Sampling::default().play_all(scenario, &mut |record| study.add(record), finished);
    study
}
