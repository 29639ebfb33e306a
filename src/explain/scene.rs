//! What the pictures and the sentence are all about just now: one agent at one moment of its
//! script. They all read it from here, so they cannot tell different stories.

use super::script::FALLING;
use super::{Measure, RedLine, Script, Topic};
use crate::agents::{AgentKind, Elimination};
use crate::lab::{Moment, Phase, Timeline};
use crate::mdp::{Policy, falls_short, greedy};
use crate::worlds::World;
use crate::worlds::grid::Tries;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// The beats between which a dropped prototype is struck, and then the plan answers.
const STRIKING: Range<f32> = 0.04..0.16;
const TURNING: Range<f32> = 0.45..0.57;

/// One of the player's pictures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Panel {
    /// The world, with the plan.
    Grid,
    /// The board.
    Prototypes,
    /// The chart.
    Curves,
    /// Every learner, side by side.
    Learners,
}

impl Panel {
    pub const ALL: [Self; 4] = [Self::Grid, Self::Prototypes, Self::Curves, Self::Learners];
}

/// The pictures that the reader can see.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shown([bool; 4]);

impl Shown {
    pub fn only(panels: &[Panel]) -> Self {
        let mut shown = [false; 4];
        panels.iter().for_each(|&panel| shown[panel as usize] = true);
        Self(shown)
    }
}

impl Default for Shown {
    fn default() -> Self {
        Self::only(&[Panel::Grid, Panel::Prototypes, Panel::Curves])
    }
}

/// How a moment is being looked at.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cue {
    /// In playback, how much of the passage's time has passed, from 0 to 1.
    pub beat: Option<f32>,
    /// Whether the walks are going by too fast to follow.
    pub is_rushing: bool,
    /// Whether the reader is stepping through the lines of an episode.
    pub is_inside: bool,
    /// The learner whose label the reader has picked.
    pub learner: Option<AgentKind>,
    /// The layer that the reader has picked on the board.
    pub layer: Option<usize>,
    pub measure: Measure,
    pub shown: Shown,
}

/// One theory's claim about an aim on a grid, against what was seen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contest {
    pub layer: usize,
    pub theory: usize,
    pub action: usize,
    pub tries: Tries,
    /// How far a claim may be from what was seen.
    pub margin: f64,
}

/// One agent at one moment, staged.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub timeline: &'a Timeline,
    /// The watched agent's story.
    pub script: &'a Script,
    /// The watched agent.
    pub moment: Moment<'a>,
    pub topic: Topic,
    /// What this walk dropped, if that is the topic.
    pub drops: &'a [Elimination],
    pub cue: Cue,
}

impl<'a> Scene<'a> {
    /// Stages a script's agent where the run stands.
    pub fn new(timeline: &'a Timeline, script: &'a Script, mut cue: Cue) -> Self {
        cue.learner = cue.learner.filter(|&agent| timeline.moment(agent).agent == agent);
        let moment = staged(timeline.moment(script.agent), script, cue);
        let fresh = moment.fresh_drops();
        let topic = match script.passage(moment.episode).topic {
            // Playback stops for only a few drops, but a reader can stop on any.
            _ if cue.beat.is_none() && !fresh.is_empty() && !moment.is_over() => Topic::Drop,
            Topic::Drop if fresh.is_empty() => Topic::Evidence,
            topic => topic,
        };
        let drops = if topic == Topic::Drop { fresh } else { &[] };
        Self { timeline, script, moment, topic, drops, cue }
    }

    /// Every learner, staged alike.
    pub fn learners(&self) -> impl Iterator<Item = Moment<'a>> + use<'a> {
        let (script, cue) = (self.script, self.cue);
        self.timeline.moments().map(move |moment| staged(moment, script, cue))
    }

    /// The same moment, for a picture of any learner.
    pub fn about(&self, moment: Moment<'a>) -> Self {
        let drops = if moment.agent == self.moment.agent { self.drops } else { &[] };
        Self { moment, drops, ..*self }
    }

    /// Whether a picture is on screen, so that a sentence may speak of its marks and numbers.
    pub fn shows(&self, panel: Panel) -> bool {
        self.cue.shown.0[panel as usize]
    }

    /// Whether the chart tints what lies below zero.
    pub fn has_red_zone(&self) -> bool {
        self.script.red_line == RedLine::Zero && self.cue.measure != Measure::Regret
    }

    /// Whether a plan is drawn as a route. Where aims mostly fail, that would mislead.
    pub fn has_route(&self) -> bool {
        let chances = self.moment.instance.true_success.iter().flatten();
        self.moment.world().is_grid() && chances.copied().all(|chance| chance > 0.5)
    }

    /// The walk whose facts the sentence goes by. In playback it has to last for a whole passage.
    pub(super) fn told_at(&self) -> u32 {
        let Moment { episode, .. } = self.moment;
        if self.cue.beat.is_some() && !self.moment.is_over() {
            self.script.passage(episode).first
        } else {
            episode
        }
    }

    /// The learner that had earned most by the walk that is told of, if that beat the watched one.
    pub fn leader(&self) -> Option<AgentKind> {
        let earned = |moment: Moment| (moment.agent, Measure::Average.of(&moment, self.told_at()));
        let richer =
            |a: (AgentKind, f64), b: (AgentKind, f64)| if falls_short(a.1, b.1) { b } else { a };
        let (richest, _) = self.learners().map(earned).fold(earned(self.moment), richer);
        Some(richest).filter(|&agent| agent != self.moment.agent)
    }

    /// How much of a span of the passage has passed. At rest, all of it has.
    fn passed(&self, span: Range<f32>) -> f32 {
        self.cue
            .beat
            .map_or(1.0, |beat| ((beat - span.start) / (span.end - span.start)).clamp(0.0, 1.0))
    }

    /// Changes when playback comes to a new sentence, or adds to one.
    pub fn stage(&self) -> u32 {
        let is_second_half = match self.topic {
            Topic::Drop => self.has_answered(),
            Topic::Fall => self.has_fallen(),
            _ => self.moment.is_over(),
        };
        2 * self.script.passage(self.moment.episode).first + u32::from(is_second_half)
    }

    /// The picture that the sentence is about.
    pub fn spotlight(&self) -> Panel {
        match self.topic {
            _ if self.cue.learner.is_some() || self.moment.is_over() => Panel::Curves,
            _ if matches!(self.moment.phase, Phase::Look | Phase::Judge) => Panel::Prototypes,
            _ if self.cue.is_inside => Panel::Grid,
            Topic::Drop if self.cue.beat.is_some() && self.turned() > 0 && self.turning() > 0.0 => {
                Panel::Grid
            }
            Topic::Plan | Topic::Fall => Panel::Grid,
            Topic::Evidence | Topic::Drop | Topic::Lists => Panel::Prototypes,
            Topic::Rivals | Topic::Promise | Topic::Lead | Topic::Rise => Panel::Curves,
        }
    }

    /// The plan to show for a layer, once it is made.
    pub fn plan(&self, layer: usize) -> Option<&'a Policy> {
        self.moment.plan(layer).map(|plan| &plan.policy)
    }

    /// Whether the walk is drawn. The run ends on the plan, which one walk's luck would misrepresent,
    /// and a walk would only distract from a drop.
    pub fn shows_walk(&self) -> bool {
        let is_aside = self.cue.is_rushing || self.moment.is_over() || !self.drops.is_empty();
        self.cue.is_inside || !is_aside && !self.shows(Panel::Learners)
    }

    /// The plan of the first walk.
    pub fn first_plan(&self) -> &'a Policy {
        &self.script.ready(self.moment).after.agent().current().policy
    }

    /// The plan before the drops, where they are why it may have changed.
    pub fn former(&self) -> Option<&'a Policy> {
        let is_cause = !self.drops.is_empty() && self.moment.agent == AgentKind::RpoAas;
        is_cause.then(|| &self.moment.before.agent().current().policy)
    }

    /// How many choices the drops changed.
    pub fn turned(&self) -> usize {
        let (nodes, new) =
            (self.moment.layers().acting_nodes(), self.moment.after.agent().current());
        self.former().map_or(0, |old| nodes.filter(|&n| old.pair(n) != new.policy.pair(n)).count())
    }

    /// How far the plan has changed. That follows the strike, as effect follows cause.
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

    /// On a grid, the greatest chance of a slip that RPO-AAS still allows for. It falls as the plan
    /// answers a drop, and is why that may be bolder.
    pub fn feared_slip(&self, pair: usize) -> Option<f64> {
        let (moment, layers) = (&self.moment, self.moment.layers());
        let (layer, action) = (layers.layer_of(layers.node(pair)), layers.action(pair));
        let is_feared = |&k: &usize| {
            moment.survives(layer, k) || !self.has_answered() && self.striking(layer, k).is_some()
        };
        let feared = (0..moment.instance.success.len()).filter(is_feared);
        let slips = feared.map(|k| 1.0 - moment.instance.success[k][action]);
        slips.reduce(f64::max).filter(|_| moment.agent == AgentKind::RpoAas)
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

    /// The layer whose test is shown under the board.
    pub fn open_layer(&self) -> Option<usize> {
        let is_tested = self.moment.tested(0).is_some() && self.moment.stopped_at().is_none();
        let quoted = self.drops.first().map(|drop| drop.layer as usize).filter(|_| is_tested);
        let refuted = self.moment.misspecified();
        let usual = match self.topic {
            // Beside the pseudocode, the sentence takes the first move as its example.
            _ if self.cue.is_inside => Some(0),
            // The warning that nothing fits names a move.
            _ if refuted.is_some() && self.cue.beat.is_none() => refuted.map(|(_, layer)| layer),
            _ if self.moment.is_over() => self.survivor().map(|(layer, _)| layer),
            Topic::Evidence => Some(self.telling_layer()),
            Topic::Lists => self.survivor().map(|(layer, _)| layer),
            _ => None,
        };
        match quoted {
            // In playback the sentence quotes this test, and does not wait for the reader.
            Some(layer) if self.cue.beat.is_some() => Some(layer),
            _ => self.cue.layer.or(quoted).or(usual.filter(|_| is_tested)),
        }
    }

    /// The one claim that a layer's evidence is about: that of a theory just dropped, of one that the
    /// sentence says survives, or of the one nearest to falling. A reader who picks a move sees all.
    pub fn contested(&self, layer: usize) -> Option<Contest> {
        let is_quoted = self.cue.beat.is_some() && !self.drops.is_empty();
        let is_picked = self.cue.is_inside || self.cue.layer == Some(layer) && !is_quoted;
        let (margin, (pair, tries)) =
            self.margin(layer).zip(self.tries(layer)).filter(|_| !is_picked)?;
        let action = self.moment.layers().action(pair);
        let dropped = self.drops.iter().find(|drop| drop.layer as usize == layer);
        let spared =
            self.survivor().filter(|&(its, _)| its == layer && self.topic != Topic::Evidence);
        let left = self.moment.candidates()?.of(layer);
        let gap = |place: usize| {
            (self.moment.instance.success[left[place] as usize][action] - tries.share()).abs()
        };
        let farthest = left[greedy(0..left.len(), gap).0] as usize;
        let theory = dropped
            .map(|drop| drop.prototype as usize)
            .or(spared.map(|(_, k)| k))
            .unwrap_or(farthest);
        Some(Contest { layer, theory, action, tries, margin })
    }

    /// The layer that best tells the learners apart: the next in which the watched one drops something.
    pub fn telling_layer(&self) -> usize {
        self.script.test_to_watch(self.moment.episode)
    }

    /// A layer, and a prototype that passes its test though it has failed another's.
    pub fn survivor(&self) -> Option<(usize, usize)> {
        let (layer, k) = self.script.survivor?;
        let mut drops = self.moment.candidates()?.drops().iter();
        let has_failed =
            drops.any(|drop| drop.prototype as usize == k && drop.episode <= self.told_at());
        (has_failed && self.moment.survives(layer, k) && self.margin(layer).is_some())
            .then_some((layer, k))
    }

    /// The agent with the counts that the board shows. A test that fails keeps those that it saw.
    pub fn judged(&self) -> Moment<'a> {
        let refuted = self.moment.misspecified();
        let is_refuted_now = refuted.is_some_and(|(episode, _)| episode == self.moment.episode);
        if self.drops.is_empty() && !is_refuted_now {
            self.moment
        } else {
            Moment { phase: Phase::Commit, ..self.moment }
        }
    }

    /// The pair that a layer's test is about and its tries: the one tested, or else the most tried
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

/// A plan that is half made belongs beside the pseudocode. Anywhere else it is shown whole, and
/// before the first walk, that walk's plan is.
fn staged<'a>(moment: Moment<'a>, script: &'a Script, cue: Cue) -> Moment<'a> {
    match moment.phase {
        _ if moment.episode == 0 => script.ready(moment),
        Phase::Look | Phase::Judge | Phase::Backup(_) if !cue.is_inside => {
            Moment { phase: Phase::Commit, ..moment }
        }
        _ => moment,
    }
}
