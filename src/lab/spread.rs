use super::{RunRecord, thinned};
use crate::learners::AgentKind;
use crate::scenario::Scenario;

/// Only this many runs are kept, so that memory does not grow with a long study.
const MOST_RUNS: usize = 1000;
/// Episodes are sampled this many times on a linear scale, and as many times on a log scale.
const SAMPLES: u32 = 60;

/// How the first runs of a study differ from each other, which a mean hides.
#[derive(Clone, Debug)]
pub struct Spread {
    episodes: Vec<u32>,
    agents: Vec<AgentSpread>,
}

#[derive(Clone, Debug)]
struct AgentSpread {
    agent: AgentKind,
    /// At each sampled episode, the runs' shortfalls in ascending order.
    shortfalls: Vec<Vec<f32>>,
    /// The runs' total regrets in ascending order, each with its run.
    regrets: Vec<(f64, u32)>,
}

impl Spread {
    pub(super) fn new(scenario: &Scenario) -> Self {
        let last = scenario.settings().episodes;
        let ratio = libm::exp(libm::log(last.into()) / f64::from(SAMPLES));
        let stride = |episode| ((f64::from(episode) * (ratio - 1.0)) as u32).min(last / SAMPLES);
        let episodes = thinned(last, stride);
        let shortfalls = vec![Vec::new(); episodes.len()];
        let empty = |&agent| AgentSpread { agent, shortfalls: shortfalls.clone(), regrets: vec![] };
        Self { agents: scenario.lineup().iter().map(empty).collect(), episodes }
    }

    /// Takes the next run.
    pub(super) fn add(&mut self, record: &RunRecord) {
        let (run, last) = (self.runs(), self.episodes[self.episodes.len() - 1]);
        if run == MOST_RUNS {
            return;
        }
        for spread in &mut self.agents {
            let Some(history) = record.history(spread.agent.id()) else { continue };
            for (sorted, &episode) in spread.shortfalls.iter_mut().zip(&self.episodes) {
                let shortfall = (record.optimal - history.at(episode).expected) as f32;
                sorted.insert(sorted.partition_point(|&other| other <= shortfall), shortfall);
            }
            let regret = history.at(last).regret(last, record.optimal);
            let place = spread.regrets.partition_point(|&(other, _)| other <= regret);
            spread.regrets.insert(place, (regret, run as u32));
        }
    }

    pub fn runs(&self) -> usize {
        self.agents[0].regrets.len()
    }

    fn of(&self, agent: AgentKind) -> Option<&AgentSpread> {
        self.agents.iter().find(|spread| spread.agent == agent && !spread.regrets.is_empty())
    }

    fn rank(&self, share: f64) -> usize {
        ((self.runs() - 1) as f64 * share).round() as usize
    }

    /// The `share` quantile of an agent's shortfall over the runs, at each sampled episode.
    pub fn quantile(&self, agent: AgentKind, share: f64) -> Vec<(u32, f64)> {
        let sampled = self.of(agent).map_or(&[][..], |spread| &spread.shortfalls);
        let at = |(&episode, sorted): (&u32, &Vec<f32>)| (episode, sorted[self.rank(share)].into());
        self.episodes.iter().zip(sampled).map(at).collect()
    }

    /// The `share` quantile of an agent's total regret, and the run that has it.
    pub fn ranked(&self, agent: AgentKind, share: f64) -> Option<(f64, u32)> {
        self.of(agent).map(|spread| spread.regrets[self.rank(share)])
    }
}
