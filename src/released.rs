//! The public API of released versions, as wrappers over the crate's own types. Only the crate root
//! uses this module.

use crate::lab::claims::{Evidence, Groups, Reading, Verdict, sentences};
use crate::lab::{self, Entrant, InOrder, Point, RunRecord, Stretch, Tally};
use crate::learners::AgentKind;
use crate::scenario::{Instance, Scenario};
use crate::words::Terms;
use protomdp_core::agents::Agent;
use protomdp_core::mdp::{Counts, Move};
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

#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const IN_TYPESCRIPT: &str = "export type AgentId = Exclude<AgentKind, 'yours'>;";

impl From<AgentId> for AgentKind {
    fn from(agent: AgentId) -> Self {
        match agent {
            AgentId::RpoAas => Self::RpoAas,
            AgentId::NrpoNpc => Self::NrpoNpc,
            AgentId::NrpoNpc2 => Self::NrpoNpc2,
            AgentId::Ucbvi => Self::Ucbvi,
            AgentId::SafePs => Self::SafePs,
        }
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
        // The signature borrows a list that a scenario does not hold. Only 326 lists are possible,
        // so each is leaked the first time that it is asked for.
        static LISTS: Mutex<Vec<&[AgentId]>> = Mutex::new(Vec::new());
        let own: Vec<_> = self.lineup().iter().filter_map(|it| AgentId::parse(it.id())).collect();
        let mut lists = LISTS.lock().unwrap_or_else(PoisonError::into_inner);
        lists.iter().copied().find(|list| **list == own).unwrap_or_else(|| {
            lists.push(own.leak());
            lists[lists.len() - 1]
        })
    }
}

/// An agent at work in the true world. It is [`protomdp_core::Learner`], started from an
/// [`Instance`].
#[derive(Clone)]
pub struct Learner(protomdp_core::Learner);

impl Learner {
    /// Puts an agent, which has not yet played, into a run.
    pub fn new(instance: &Instance, agent: Box<dyn Agent>) -> Self {
        Self(protomdp_core::Learner::new(instance, agent))
    }

    /// Plays more episodes, without allocating.
    pub fn advance(&mut self, episodes: u32) {
        self.0.advance(episodes);
    }

    /// Plays more episodes, calling `begin` as each [`Stretch`] begins.
    pub fn advance_with(&mut self, episodes: u32, begin: &mut dyn FnMut(&Stretch)) {
        self.0.advance_with(episodes, begin);
    }

    /// How many episodes have been played.
    pub fn episode(&self) -> u32 {
        self.0.episode()
    }

    /// The agent, as the last episode left it.
    pub fn agent(&self) -> &dyn Agent {
        self.0.agent()
    }

    /// The counts of all episodes played.
    pub fn counts(&self) -> &Counts {
        self.0.counts()
    }

    /// The moves of the last episode.
    pub fn moves(&self) -> &[Move] {
        self.0.moves()
    }

    /// The exact value of the last episode's policy under the truth.
    pub fn expected_reward(&self) -> f64 {
        self.0.expected_reward()
    }

    /// The sum, over the episodes played, of optimal value less expected reward.
    pub fn regret(&self) -> f64 {
        self.0.regret()
    }

    /// Whether the last episode dropped a prototype, or changed the policy where that can matter.
    pub fn had_event(&self) -> bool {
        self.0.had_event()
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
    /// The agent that the sums belong to.
    pub agent: A,
    /// How many runs fell below their floor in any episode.
    pub ever_below_floor: u32,
    sums: lab::Curves<Entrant>,
}

/// Means over many runs. Runs may arrive in any order, but are added in order of number, so the
/// result does not depend on how the work was shared out. Its size does not grow with the runs.
///
/// `A` is the type that names its agents: [`AgentKind`], the older [`AgentId`], or [`Entrant`],
/// which may be an agent of one's own.
#[derive(Clone, Debug)]
pub struct Study<A = AgentId> {
    agents: Vec<A>,
    means: lab::Study<Entrant>,
    arrivals: InOrder,
    judged: Option<Groups>,
    /// Caches for the two methods that return slices. The next run clears them.
    curves: OnceLock<Vec<Curves<A>>>,
    evidence: OnceLock<Vec<Evidence>>,
}

impl<A: Clone + PartialEq + Into<Entrant>> Study<A> {
    /// An empty study that keeps every episode.
    ///
    /// # Panics
    /// If two different agents have the same id.
    pub fn new(agents: &[A], episodes: u32) -> Self {
        Self::around(lab::Study::new, agents, episodes)
    }

    /// An empty study that keeps every episode up to 10,000. Of a longer run it keeps the first
    /// 2,000, the last, and steps of 0.1% between.
    pub fn thinned(agents: &[A], episodes: u32) -> Self {
        Self::around(lab::Study::thinned, agents, episodes)
    }

    fn around(
        empty: fn(&[Entrant], u32) -> lab::Study<Entrant>,
        agents: &[A],
        episodes: u32,
    ) -> Self {
        let entrants: Vec<Entrant> = agents.iter().cloned().map(Into::into).collect();
        for entrant in &entrants {
            let clashes =
                entrants.iter().any(|other| other.id() == entrant.id() && other != entrant);
            assert!(!clashes, "two different agents have the id {:?}", entrant.id());
        }
        Self {
            agents: agents.into(),
            means: empty(&entrants, episodes),
            arrivals: InOrder::default(),
            judged: None,
            curves: OnceLock::new(),
            evidence: OnceLock::new(),
        }
    }

    /// Also weighs the paper's claims about the preset with this name.
    pub fn judging(self, preset: &str) -> Self {
        let built_in = self.entrants().iter().filter_map(Entrant::built_in).collect();
        let judged = Groups::new(built_in, self.length(), preset);
        Self { judged, evidence: OnceLock::new(), ..self }
    }

    fn entrants(&self) -> Vec<Entrant> {
        self.means.curves.iter().map(|curves| curves.agent.clone()).collect()
    }

    /// Plays run `run` of a scenario with this study's agents, for [`add`](Self::add).
    pub fn play(&self, scenario: &Scenario, run: u32) -> RunRecord {
        RunRecord::of(&scenario.instance(run), &self.entrants(), run)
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
        let named = |(agent, sums): (&A, &lab::Curves<Entrant>)| Curves {
            agent: agent.clone(),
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
        let entrant: Entrant = agent.into();
        let curves = self.means.curves.iter().find(|curves| curves.agent == entrant)?;
        Some(self.means.point(curves, self.episodes().len() - 1).regret)
    }

    /// What the mean curves say of each claim being judged.
    pub fn evidence(&self) -> &[Evidence] {
        self.evidence.get_or_init(|| {
            let observed = self.judged.as_ref().and_then(|groups| groups.observed(&[]));
            let claims = sentences(Terms::Paper).iter().flat_map(|sentence| &sentence.parts);
            claims.filter_map(|claim| Evidence::weigh(claim, observed.as_slice())).collect()
        })
    }
}

/// Plays all of a scenario's runs with an empty study's agents, on the current rayon pool.
/// `finished` is called once for each run, from any thread.
#[cfg(not(target_arch = "wasm32"))]
pub fn complete<A: Clone + PartialEq + Into<Entrant> + Send>(
    mut study: Study<A>,
    scenario: &Scenario,
    finished: &(dyn Fn() + Sync),
) -> Study<A> {
    let entrants = study.entrants();
    let play = |run| RunRecord::of(&scenario.instance(run), &entrants, run);
    lab::play_all(scenario, scenario.runs(), &play, &mut |record| study.add(record), finished);
    study
}
