//! What the three pictures and the sentence are all about just now: one agent at one moment, and
//! its latest drop while that is news.

use crate::agents::{AgentId, Elimination, Radius};
use crate::lab::{Learner, Moment, Phase, Timeline};
use crate::mdp::{Plan, Policy};
use crate::worlds::World;
use serde::Deserialize;

/// In the opening, the rivals' curves are drawn in between these episodes.
const RIVALS_ARRIVE: [f64; 2] = [16.0, 56.0];

/// Where playback's staging stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Cue {
    /// While it lingers on a drop, how much of that time has passed, from 0 to 1.
    pub beat: Option<f32>,
    /// Whether this is the opening, in which things arrive one at a time.
    pub opening: bool,
}

/// An agent as it was just before one of its drops. It is kept from frame to frame.
#[derive(Default)]
pub struct Flashback(Option<(AgentId, Learner)>);

/// What a grid's moves show about one action on one tile.
#[derive(Clone, Copy, Debug)]
pub struct Evidence {
    /// The tile and the action.
    pub pair: usize,
    /// How often it was tried.
    pub tries: u32,
    /// How often it did not slip.
    pub worked: u32,
    /// How far from the share a chance may lie, for the agent that tests that.
    pub margin: Option<f64>,
}

impl Evidence {
    /// The share of tries that worked.
    pub fn share(&self) -> f64 {
        f64::from(self.worked) / f64::from(self.tries)
    }
}

/// One agent at one moment, staged.
pub struct Scene<'a> {
    /// The run.
    pub timeline: &'a Timeline,
    /// The watched agent.
    pub moment: Moment<'a>,
    /// The drops of the latest episode that had any, while they are news.
    pub drops: &'a [Elimination],
    /// The agent just before them.
    pub before: Option<&'a Learner>,
    cue: Cue,
    first: Option<Plan>,
}

impl<'a> Scene<'a> {
    /// Stages an agent. `kept` may come from any earlier scene of the same run.
    pub fn new(timeline: &'a Timeline, agent: AgentId, cue: Cue, kept: &'a mut Flashback) -> Self {
        let moment = timeline.moment(agent);
        let (agent, drops) = (moment.agent, moment.latest_drops());
        let before = match drops.first().map(|drop| drop.episode).filter(|_| !moment.is_over()) {
            Some(episode) if episode == moment.episode => Some(moment.before),
            // The samplers change their plan with every draw, so theirs is old news at once.
            Some(episode)
                if agent == AgentId::RpoAas && moment.episode <= episode + episode / 2 =>
            {
                kept.0.take_if(|kept| (kept.0, kept.1.episode()) != (agent, episode - 1));
                Some(&kept.0.get_or_insert_with(|| (agent, timeline.recall(agent, episode - 1))).1)
            }
            _ => None,
        };
        let first = (moment.episode == 0).then(|| {
            let mut learner = moment.after.clone();
            learner.advance(1);
            learner.agent().current().clone()
        });
        Self {
            timeline,
            moment,
            drops: if before.is_some() { drops } else { &[] },
            before,
            cue,
            first,
        }
    }

    /// The plan to show for a layer. Before the first walk, that is the first walk's.
    pub fn plan(&self, layer: usize) -> Option<&Policy> {
        self.first.as_ref().or(self.moment.plan(layer)).map(|plan| &plan.policy)
    }

    /// Whether the drops opened this very episode.
    pub fn is_new(&self) -> bool {
        self.drops.first().is_some_and(|drop| drop.episode == self.moment.episode)
    }

    /// The plan before the drops.
    pub fn former(&self) -> Option<&Policy> {
        self.before.map(|learner| &learner.agent().current().policy)
    }

    /// How many choices the drops changed, if that is known.
    pub fn turned(&self) -> Option<usize> {
        let (layers, old) = (self.moment.layers(), self.former()?);
        let new = &self.moment.after.agent().current().policy;
        let has_turned = |&node: &usize| old.pair(node) != new.pair(node);
        Some(layers.acting_nodes().filter(has_turned).count())
    }

    /// How much of a span of the lingering has passed.
    fn passed(&self, from: f32, to: f32) -> f32 {
        self.cue.beat.map_or(1.0, |beat| ((beat - from) / (to - from)).clamp(0.0, 1.0))
    }

    /// How far the arrows have turned. They follow the strike, as effect follows cause.
    pub fn turning(&self) -> f32 {
        self.passed(0.35, 0.65)
    }

    /// Whether a prototype is among the drops.
    pub fn is_falling(&self, layer: usize, k: usize) -> bool {
        self.drops.iter().any(|drop| (drop.layer as usize, drop.prototype as usize) == (layer, k))
    }

    /// How much of a prototype's strike is drawn, from 0 to 1.
    pub fn struck(&self, layer: usize, k: usize) -> f32 {
        match self.moment.survives(layer, k) {
            true => 0.0,
            false if self.is_falling(layer, k) => self.passed(0.05, 0.25),
            false => 1.0,
        }
    }

    /// The last episode whose plan is to be seen.
    pub fn planned(&self) -> u32 {
        let is_made = self.moment.plan(0).is_some() && self.turning() > 0.5;
        self.moment.episode.saturating_sub(u32::from(!is_made))
    }

    /// The same for the rivals, who come late in the opening and catch up.
    pub fn rivals_shown(&self) -> u32 {
        let (planned, [from, to]) = (f64::from(self.planned()), RIVALS_ARRIVE);
        if !self.cue.opening || planned >= to || self.moment.is_over() {
            return self.planned();
        }
        let share = libm::log(planned / from) / libm::log(to / from);
        if share > 0.0 { libm::exp(share * libm::log(planned)) as u32 } else { 0 }
    }

    /// The picture that matters most, for a screen that shows one at a time.
    pub fn spotlight(&self) -> usize {
        let is_turning = self.cue.beat.is_some_and(|beat| beat > 0.33) && self.turned() > Some(0);
        let is_settled = self.moment.belief().certificate.is_none_or(|c| c.met_at().is_some());
        match self.moment.episode {
            _ if self.moment.is_over() => 2,
            _ if is_turning => 0,
            0..=3 => 0,
            episode if is_settled && episode > 60 && self.cue.beat.is_none() => 2,
            _ => 1,
        }
    }

    /// On a grid, the step that a move's row shows: the one tested, or else the most tried of
    /// those that can slip. The walk that a drop opens keeps the counts that the test saw.
    pub fn evidence(&self, layer: usize) -> Option<Evidence> {
        let (mut moment, layers) = (self.moment, self.moment.layers());
        let World::Grid(grid) = moment.world() else { return None };
        if moment.phase == Phase::Count && self.is_new() {
            moment.phase = Phase::Commit;
        }
        let counts = moment.counts();
        let busiest = || {
            let free = layers.layer_pairs(layer).filter(|&pair| !layers.is_forced(pair));
            free.rev().max_by_key(|&pair| counts.visits(pair))
        };
        let pair = moment.tested(layer).map(|(pair, _)| pair).or_else(busiest)?;
        let (tries, edge) = (counts.visits(pair), grid.intended_edge(pair));
        let is_testing = moment.agent == AgentId::RpoAas && moment.stopped_at().is_none();
        let radius = || Radius::new(layers, &moment.instance.settings).at(layers, layer, tries);
        (tries > 0 && !layers.is_forced(pair)).then(|| Evidence {
            pair,
            tries,
            worked: counts.arrivals(edge..edge + 1)[0],
            margin: is_testing.then(|| radius() / 2.0),
        })
    }
}
