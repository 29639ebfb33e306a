//! What the pictures, the scoreboard and the sentence are all about just now: one agent at one
//! moment of its script. They all read it from here, so they cannot tell different stories.

use super::scoreboard::{opponents, richest};
use super::script::FALLING;
use super::{Prominence, Script, Topic};
use crate::agents::{AgentKind, Elimination};
use crate::lab::{Moment, Phase, Timeline};
use crate::mdp::Policy;
use crate::worlds::World;
use crate::worlds::grid::Tries;
use std::ops::Range;

/// The beats between which a dropped prototype is struck, and then the plan answers.
const STRIKING: Range<f32> = 0.04..0.16;
const TURNING: Range<f32> = 0.4..0.52;
/// The beats of the evidence between which the first rival's curve is drawn in, and the beats of
/// their own passages for the others.
const FIRST_ARRIVAL: Range<f32> = 0.3..0.6;
const ARRIVAL: Range<f32> = 0.0..0.3;

/// How a moment is being looked at.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cue {
    /// In playback, how much of the passage's time has passed, from 0 to 1.
    pub beat: Option<f32>,
    /// Whether this is the opening, in which things arrive one at a time.
    pub opening: bool,
    /// Whether the reader is stepping through the lines of an episode.
    pub is_inside: bool,
    /// The rival that the reader has picked.
    pub rival: Option<AgentKind>,
    /// The layer whose row the reader has opened.
    pub row: Option<usize>,
}

/// One agent at one moment, staged.
pub struct Scene<'a> {
    pub timeline: &'a Timeline,
    /// The watched agent's story.
    pub script: &'a Script,
    /// The watched agent.
    pub moment: Moment<'a>,
    pub topic: Topic,
    /// What this walk dropped, if that is the topic.
    pub drops: &'a [Elimination],
    pub(super) cue: Cue,
    /// The learner that the watched one is compared with.
    rival: Option<AgentKind>,
}

impl<'a> Scene<'a> {
    /// Stages a script's agent where the run stands.
    pub fn new(timeline: &'a Timeline, script: &'a Script, cue: Cue) -> Self {
        let mut moment = timeline.moment(script.agent);
        // A plan that is half made belongs beside the pseudocode. Anywhere else it is shown whole.
        if !cue.is_inside && matches!(moment.phase, Phase::Look | Phase::Judge | Phase::Backup(_)) {
            moment.phase = Phase::Commit;
        }
        let takes_part = |&rival: &AgentKind| timeline.moment(rival).agent == rival;
        let picked = cue.rival.filter(|&rival| rival != script.agent).filter(takes_part);
        let fresh = moment.fresh_drops();
        let topic = match script.passage(moment.episode).topic {
            // Playback stops for only a few drops, but a reader can stop on any.
            _ if cue.beat.is_none() && !fresh.is_empty() && !moment.is_over() => Topic::Drop,
            Topic::Drop if fresh.is_empty() => Topic::Evidence,
            Topic::Rival(rival) => Topic::Rival(picked.unwrap_or(rival)),
            topic => topic,
        };
        let drops = if topic == Topic::Drop { fresh } else { &[] };
        let mut scene = Self { timeline, script, moment, topic, drops, cue, rival: None };
        let told = match topic {
            _ if moment.is_over() => richest(&opponents(&scene)).map(|record| record.agent),
            Topic::Rival(rival) => Some(rival),
            _ => None,
        };
        scene.rival = picked.or(told).or_else(|| scene.usual_rival());
        scene
    }

    /// How much of a span of the passage has passed. At rest, all of it has.
    fn passed(&self, span: Range<f32>) -> f32 {
        self.cue
            .beat
            .map_or(1.0, |beat| ((beat - span.start) / (span.end - span.start)).clamp(0.0, 1.0))
    }

    /// Changes whenever the sentence does in playback, which is when everything must be redrawn.
    pub fn stage(&self) -> u32 {
        let is_second_half = match self.topic {
            Topic::Drop => self.has_answered(),
            Topic::Fall => self.has_fallen(),
            _ => self.moment.is_over(),
        };
        2 * self.script.passage(self.moment.episode).first + u32::from(is_second_half)
    }

    /// The picture that matters most, for a screen that shows one at a time.
    pub fn spotlight(&self) -> usize {
        match self.topic {
            _ if self.moment.is_over() => 2,
            Topic::Drop if self.turned() > 0 && self.turning() > 0.0 => 0,
            Topic::Plan | Topic::Fall => 0,
            Topic::Evidence | Topic::Drop | Topic::Lists => 1,
            Topic::Promise | Topic::Rival(_) => 2,
        }
    }

    /// The plan to show for a layer. Before the first walk, that is the first walk's.
    pub fn plan(&self, layer: usize) -> Option<&Policy> {
        match self.moment.episode {
            0 => Some(&self.script.first_plan),
            _ => self.moment.plan(layer).map(|plan| &plan.policy),
        }
    }

    /// The plan before the drops, where they are why it may have changed.
    pub fn former(&self) -> Option<&Policy> {
        let is_cause = !self.drops.is_empty() && self.moment.agent == AgentKind::RpoAas;
        is_cause.then(|| &self.moment.before.agent().current().policy)
    }

    /// How many choices the drops changed.
    pub fn turned(&self) -> usize {
        let (nodes, new) =
            (self.moment.layers().acting_nodes(), self.moment.after.agent().current());
        self.former().map_or(0, |old| nodes.filter(|&n| old.pair(n) != new.policy.pair(n)).count())
    }

    /// How far the arrows have turned. They follow the strike, as effect follows cause.
    pub fn turning(&self) -> f32 {
        if self.drops.is_empty() { 1.0 } else { self.passed(TURNING) }
    }

    /// Whether the plan and the promise have answered the drops.
    pub fn has_answered(&self) -> bool {
        self.turning() > 0.5
    }

    /// How much of the strike through a prototype is drawn, if it is among the drops.
    pub fn striking(&self, layer: usize, k: usize) -> Option<f32> {
        let row = self.moment.belief().scope().row(layer);
        let is_it = |drop: &Elimination| (drop.layer as usize, drop.prototype as usize) == (row, k);
        self.drops.iter().any(is_it).then(|| self.passed(STRIKING))
    }

    /// The pits that the walker has reached on this walk.
    pub fn falls(&self) -> impl Iterator<Item = usize> {
        self.moment.reached().filter(|&node| self.moment.world().is_pit(node))
    }

    pub fn has_fallen(&self) -> bool {
        self.falls().next().is_some()
    }

    /// How far the shock of a fall has died away, from 0 to 1.
    pub fn shock(&self) -> f32 {
        match self.topic {
            Topic::Fall if self.has_fallen() => self.passed(FALLING..FALLING + 0.14),
            _ => 1.0,
        }
    }

    /// The last walk of an agent's that the chart shows and the scoreboard counts.
    pub fn drawn(&self, agent: AgentKind) -> u32 {
        let is_made = self.moment.plan(0).is_some() && self.has_answered();
        let planned = self.moment.episode.saturating_sub(u32::from(!is_made));
        match self.arrival(agent) {
            0.0 => 0,
            1.0 => planned,
            share => libm::exp(f64::from(share) * libm::log(planned.into())) as u32,
        }
    }

    /// How much of an agent's curve has been drawn in. The opening brings the rivals one by one.
    fn arrival(&self, agent: AgentKind) -> f32 {
        if !self.cue.opening || agent == self.moment.agent || self.moment.is_over() {
            return 1.0;
        }
        let (topic, span) = match self.usual_rival() == Some(agent) {
            true => (Topic::Evidence, FIRST_ARRIVAL),
            false => (Topic::Rival(agent), ARRIVAL),
        };
        let passage = self.script.passages.iter().find(|passage| passage.topic == topic);
        let (first, last) = passage.map_or((2, 0), |passage| (passage.first, passage.last));
        match self.moment.episode {
            episode if episode < first => 0.0,
            episode if episode > last => 1.0,
            _ => self.passed(span),
        }
    }

    /// The first learner that differs from the watched one in making a promise, or else any.
    fn usual_rival(&self) -> Option<AgentKind> {
        let others = self.timeline.moments().filter(|other| other.agent != self.moment.agent);
        others.min_by_key(|other| other.promises() == self.moment.promises()).map(|m| m.agent)
    }

    /// How an agent's curve and row stand out.
    pub fn prominence(&self, agent: AgentKind) -> Prominence {
        match agent {
            _ if agent == self.moment.agent => Prominence::Watched,
            _ if self.arrival(agent) == 0.0 => Prominence::Absent,
            _ if Some(agent) == self.rival => Prominence::Rival,
            _ => Prominence::Faint,
        }
    }

    /// The layer whose row of the board is open.
    pub fn open_row(&self) -> Option<usize> {
        let is_tested = self.moment.tested(0).is_some() && self.moment.stopped_at().is_none();
        let is_learning = is_tested && self.topic != Topic::Plan && !self.moment.is_over();
        let dropping = self.drops.first().map(|drop| drop.layer as usize);
        // Beside the pseudocode, the sentence takes the first move as its example.
        let usual =
            if self.cue.is_inside { 0 } else { self.script.test_to_watch(self.moment.episode) };
        match dropping.filter(|_| is_tested) {
            // In playback the sentence quotes this row, and does not wait for the reader.
            Some(layer) if self.cue.beat.is_some() => Some(layer),
            dropping => self.cue.row.or(dropping).or(is_learning.then_some(usual)),
        }
    }

    /// The agent with the counts that the board shows. A drop keeps those that its test saw.
    pub fn judged(&self) -> Moment<'a> {
        if self.drops.is_empty() {
            self.moment
        } else {
            Moment { phase: Phase::Commit, ..self.moment }
        }
    }

    /// The pair that a layer's row is about and its tries: the one tested, or else the most tried
    /// of those whose outcome is uncertain.
    pub fn examined(&self, layer: usize) -> Option<(usize, u32)> {
        let (moment, layers) = (self.judged(), self.moment.layers());
        let busiest = || {
            let free = layers.layer_pairs(layer).filter(|&pair| !layers.is_forced(pair));
            free.rev().map(|pair| (pair, moment.counts().visits(pair))).max_by_key(|tried| tried.1)
        };
        moment.tested(layer).or_else(busiest).filter(|&(_, tries)| tries > 0)
    }

    /// How far a chance may lie from what was seen in a layer, for the agent that tests that.
    pub fn margin(&self, layer: usize) -> Option<f64> {
        let (moment, (_, tries)) = (&self.moment, self.examined(layer)?);
        (moment.agent == AgentKind::RpoAas && moment.stopped_at().is_none())
            .then(|| moment.instance.radius(layer, tries) / 2.0)
    }

    /// On a grid, the examined pair and what happened there, unless nothing can slip.
    pub fn tries(&self, layer: usize) -> Option<(usize, Tries)> {
        let World::Grid(grid) = self.moment.world() else { return None };
        let (pair, _) = self.examined(layer).filter(|&(pair, _)| !grid.layers.is_forced(pair))?;
        Some((pair, grid.tries(pair, self.judged().counts())))
    }
}
