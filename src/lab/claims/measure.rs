//! What can be read off a figure like the paper's: each agent's curve, averaged over some runs.

use crate::lab::RunRecord;
use crate::learners::AgentKind;
use protomdp_core::mdp::falls_short;

/// The episodes that a figure shows. The paper's figures go past 2,000, but it gives no number.
pub const EPISODES: u32 = 3000;
/// A curve's level is its mean over this many episodes, so that one spike does not undo convergence.
const SMOOTHING: usize = 20;

/// A number that one agent's curve yields. Less is always better.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    /// The mean shortfall from optimal, from one episode to another.
    Shortfall(u32, u32),
    /// The episode from which the level stays within this many percent of optimal. It is past
    /// [`EPISODES`] if there is none.
    Convergence(u8),
    /// The last level's shortfall, as a share of optimal.
    FinalGap,
    /// All the curve's falls from one episode to the next, added up. A steady rise has none.
    Falls,
    /// The variance of the shortfall between runs, averaged over the episodes.
    Variance,
    /// The share of runs in which some episode earned less than its certified lower bound.
    BrokenBounds,
}

use Quantity::{BrokenBounds, Convergence, Falls, FinalGap, Shortfall, Variance};

/// Every quantity that a claim asks for.
const QUANTITIES: [Quantity; 15] = [
    Shortfall(1, 1),
    Shortfall(1, 10),
    Shortfall(1, 100),
    Shortfall(1, 400),
    Shortfall(1, 1000),
    Shortfall(1, 2000),
    Shortfall(1, EPISODES),
    Shortfall(2001, EPISODES),
    Convergence(1),
    Convergence(2),
    Convergence(5),
    FinalGap,
    Falls,
    Variance,
    BrokenBounds,
];

/// The quantities of one figure, for each of the paper's agents that took part.
#[derive(Clone, Debug)]
pub struct Profile {
    agents: Vec<(AgentKind, [f64; QUANTITIES.len()])>,
    /// The share of runs that may break their bounds.
    pub(super) delta: f64,
}

impl Profile {
    /// One agent's quantity, if it took part.
    pub fn of(&self, agent: AgentKind, quantity: Quantity) -> Option<f64> {
        let index = QUANTITIES.iter().position(|&known| known == quantity)?;
        self.agents.iter().find(|(own, _)| *own == agent).map(|(_, values)| values[index])
    }
}

/// One agent's sums over some runs.
#[derive(Clone, Debug)]
struct AgentSums {
    agent: AgentKind,
    /// The change in the total shortfall at each episode. Storing differences makes adding a run
    /// cost one update per change of policy.
    steps: Vec<f64>,
    /// The sum of squared shortfalls, over runs and episodes.
    squares: f64,
    broken: f64,
}

/// The sums from which the [`Profile`] of some runs is worked out.
#[derive(Clone, Debug, Default)]
pub struct Sums {
    runs: u32,
    optimal: f64,
    delta: f64,
    /// The sums of each of the paper's agents that took part.
    agents: Vec<AgentSums>,
}

impl Sums {
    /// Takes a run of at least [`EPISODES`] episodes, as `agents` played it.
    pub fn add(&mut self, agents: &[AgentKind], record: &RunRecord) {
        self.runs += 1;
        self.optimal += record.optimal;
        self.delta = record.delta;
        for &agent in agents.iter().filter(|agent| !agent.is_ours()) {
            let Some(history) = record.history(agent.id()) else { continue };
            let sums = self.of(agent);
            let (mut before, mut is_broken) = (0.0, false);
            for (stretch, part) in history.over(1..=EPISODES) {
                let shortfall = record.optimal - stretch.expected;
                sums.steps[*part.start() as usize - 1] += shortfall - before;
                sums.squares += shortfall * shortfall * f64::from(part.end() - part.start() + 1);
                is_broken |= stretch.bounds.is_some_and(|b| falls_short(stretch.expected, b.lower));
                before = shortfall;
            }
            sums.broken += f64::from(is_broken);
        }
    }

    fn of(&mut self, agent: AgentKind) -> &mut AgentSums {
        let place = self.agents.iter().position(|sums| sums.agent == agent).unwrap_or_else(|| {
            let steps = vec![0.0; EPISODES as usize];
            self.agents.push(AgentSums { agent, steps, squares: 0.0, broken: 0.0 });
            self.agents.len() - 1
        });
        &mut self.agents[place]
    }

    pub fn runs(&self) -> u32 {
        self.runs
    }

    /// Adds another's runs to these, or with a `sign` of −1 takes them out again.
    pub fn merge(&mut self, other: &Self, sign: i32) {
        let weight = f64::from(sign);
        self.runs = self.runs.wrapping_add_signed(sign * other.runs as i32);
        self.optimal += weight * other.optimal;
        self.delta = self.delta.max(other.delta);
        for others in &other.agents {
            let sums = self.of(others.agent);
            sums.steps.iter_mut().zip(&others.steps).for_each(|(sum, step)| *sum += weight * step);
            sums.squares += weight * others.squares;
            sums.broken += weight * others.broken;
        }
    }

    /// Measures the mean curves.
    pub fn profile(&self) -> Profile {
        let agents = self.agents.iter().map(|sums| (sums.agent, self.measure(sums))).collect();
        Profile { agents, delta: self.delta }
    }

    fn measure(&self, sums: &AgentSums) -> [f64; QUANTITIES.len()] {
        let (runs, last) = (f64::from(self.runs), EPISODES as usize);
        let (mut shortfall, mut squares, mut regrets) = (0.0, 0.0, vec![0.0; last + 1]);
        for (index, step) in sums.steps.iter().enumerate() {
            shortfall += step / runs;
            squares += shortfall * shortfall;
            regrets[index + 1] = regrets[index] + shortfall;
        }
        let mean = |first: usize, last: usize| {
            (regrets[last] - regrets[first - 1]) / (last + 1 - first) as f64
        };
        let optimal = (self.optimal / runs).abs();
        let level = |episode: usize| mean(episode.saturating_sub(SMOOTHING) + 1, episode);
        QUANTITIES.map(|quantity| match quantity {
            Shortfall(first, last) => mean(first as usize, last as usize),
            Convergence(percent) => {
                let allowed = optimal * f64::from(percent) / 100.0;
                ((1..=last).rfind(|&episode| level(episode) > allowed).unwrap_or(0) + 1) as f64
            }
            FinalGap => level(last) / optimal,
            Falls => sums.steps[1..].iter().map(|step| step.max(0.0)).sum::<f64>() / runs,
            Variance => ((sums.squares / runs - squares) / last as f64).max(0.0),
            BrokenBounds => sums.broken / runs,
        })
    }
}
