//! What the pictures and the sentence show just now: one agent at one moment of its script. All of
//! them read the same [`Scene`], so they cannot disagree.

use super::script::FALLING;
use super::{Measure, Pace, RedLine, Script, Topic};
use crate::lab::{Moment, Phase, Study, Timeline};
use crate::learners::{AgentKind, PlansFor};
use crate::words::Words;
use protomdp_core::agents::Elimination;
use protomdp_core::grid::Tries;
use protomdp_core::mdp::{Policy, TIE, falls_short, greedy};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// The spans of a passage's progress in which a drop is struck out, and then the plan changes.
const STRIKING: Range<f32> = 0.04..0.16;
const TURNING: Range<f32> = 0.45..0.57;

/// One of the player's pictures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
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
pub struct VisiblePanels([bool; 4]);

impl VisiblePanels {
    /// Whether any picture of the single run is among them.
    pub fn has_run(self) -> bool {
        let [grid, prototypes, _, learners] = self.0;
        grid || prototypes || learners
    }

    pub fn only(panels: &[Panel]) -> Self {
        let mut shown = [false; 4];
        panels.iter().for_each(|&panel| shown[panel as usize] = true);
        Self(shown)
    }
}

impl Default for VisiblePanels {
    fn default() -> Self {
        Self::only(&[Panel::Grid, Panel::Prototypes, Panel::Curves])
    }
}

/// The playback state and the reader's choices that affect a scene.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SceneOptions {
    /// In playback, how much of the passage's time has passed, from 0 to 1.
    pub progress: Option<f32>,
    /// Whether the walks are going by too fast to follow.
    pub skips_moves: bool,
    /// Whether the reader is stepping through the lines of an episode.
    pub is_inside: bool,
    /// The learner whose label the reader has picked.
    pub learner: Option<AgentKind>,
    /// The layer that the reader has picked on the board.
    pub layer: Option<usize>,
    pub measure: Measure,
    pub shown: VisiblePanels,
}

/// One theory's claim about an aim, against what was seen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClaimTest {
    pub layer: usize,
    pub theory: usize,
    pub pair: usize,
    pub tries: Tries,
    /// How far a claim may be from what was seen.
    pub margin: f64,
}

/// One agent at one moment, with the topic and options that decide how it is shown.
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
    /// The means over the scenario's runs, once some have been played.
    pub means: Option<&'a Study>,
    pub options: SceneOptions,
    pub words: Words<'a>,
}

impl<'a> Scene<'a> {
    /// The scene of a script's agent at the timeline's position.
    pub fn new(
        timeline: &'a Timeline,
        script: &'a Script,
        words: Words<'a>,
        mut options: SceneOptions,
    ) -> Self {
        options.learner = options.learner.filter(|&agent| timeline.moment(agent).agent == agent);
        let moment = staged(timeline.moment(script.agent), script, options);
        let fresh = moment.fresh_drops();
        let topic = match script.passage(moment.episode).topic {
            topic if script.pace == Pace::Sweep => topic,
            // Playback stops for only a few drops, but a reader can stop on any.
            _ if options.progress.is_none() && !fresh.is_empty() && !moment.is_over() => {
                Topic::Drop
            }
            Topic::Drop if fresh.is_empty() => Topic::Evidence,
            topic => topic,
        };
        let drops = if topic == Topic::Drop { fresh } else { &[] };
        let words = words.about(moment.world());
        Self { timeline, script, moment, topic, drops, means: None, options, words }
    }

    /// Whether the chart is of means over runs, so that the other pictures show just one of them.
    pub fn is_averaged(&self) -> bool {
        self.options.measure == Measure::Mean
    }

    /// The means, if they are on screen.
    pub fn shown_means(&self) -> Option<&'a Study> {
        self.means.filter(|_| self.is_averaged() && self.shows(Panel::Curves))
    }

    /// The watched agent's name.
    pub fn name(&self) -> String {
        self.words.learner(self.moment.agent)
    }

    /// Every learner's moment, adjusted for display as the watched agent's is.
    pub fn learners(&self) -> impl Iterator<Item = Moment<'a>> + use<'a> {
        let (script, options) = (self.script, self.options);
        self.timeline.moments().map(move |moment| staged(moment, script, options))
    }

    /// This scene with another learner's moment, for drawing that learner.
    pub fn about(&self, moment: Moment<'a>) -> Self {
        let drops = if moment.agent == self.moment.agent { self.drops } else { &[] };
        Self { moment, drops, ..*self }
    }

    /// Whether a picture is on screen, so that a sentence may speak of its marks and numbers.
    pub fn shows(&self, panel: Panel) -> bool {
        self.options.shown.0[panel as usize]
    }

    /// Whether the chart tints what lies below zero.
    pub fn has_red_zone(&self) -> bool {
        self.script.red_line == RedLine::Zero && self.options.measure != Measure::Regret
    }

    /// Whether a plan is drawn as a route. Where aims mostly fail, that would mislead.
    pub fn has_route(&self) -> bool {
        let chances = &self.moment.instance.true_success;
        !chances.is_empty()
            && chances.iter().flatten().all(|&chance| chance > 0.5)
            && self.shown_plan().is_none_or(|plan| self.moment.world().is_one_route(plan))
    }

    /// The walk that the sentence describes. In playback it is fixed at the passage's first walk.
    pub(super) fn narrated_walk(&self) -> u32 {
        let Moment { episode, .. } = self.moment;
        if self.options.progress.is_some() && !self.moment.is_over() {
            self.script.passage(episode).first
        } else {
            episode
        }
    }

    /// The learner that had earned most by walk `narrated_walk`, unless that is the watched one.
    pub fn leader(&self) -> Option<AgentKind> {
        let earned =
            |moment: Moment| (moment.agent, Measure::Average.of(&moment, self.narrated_walk()));
        let richer =
            |a: (AgentKind, f64), b: (AgentKind, f64)| if falls_short(a.1, b.1) { b } else { a };
        let (richest, _) = self.learners().map(earned).fold(earned(self.moment), richer);
        Some(richest).filter(|&agent| agent != self.moment.agent)
    }

    /// How far progress is through `span`, from 0 to 1. Outside playback it is 1.
    fn passed(&self, span: Range<f32>) -> f32 {
        self.options.progress.map_or(1.0, |progress| {
            ((progress - span.start) / (span.end - span.start)).clamp(0.0, 1.0)
        })
    }

    /// Changes when playback comes to a new sentence, or adds to one.
    pub fn stage(&self) -> u32 {
        let is_second_half = match self.topic {
            Topic::Drop => self.shows_new_plan(),
            Topic::Fall => self.has_fallen(),
            _ => self.moment.is_over(),
        };
        2 * self.script.passage(self.moment.episode).first + u32::from(is_second_half)
    }

    /// The picture that the sentence is about.
    pub fn spotlight(&self) -> Panel {
        match self.topic {
            _ if self.options.learner.is_some() || self.moment.is_over() => Panel::Curves,
            _ if matches!(self.moment.phase, Phase::Look | Phase::Judge) => Panel::Prototypes,
            _ if self.options.is_inside => Panel::Grid,
            // A brief stop has no time for two pictures.
            Topic::Drop if self.is_averaged() => Panel::Prototypes,
            Topic::Drop
                if self.options.progress.is_some() && self.turned() > 0 && self.turning() > 0.0 =>
            {
                Panel::Grid
            }
            Topic::Plan | Topic::Fall => Panel::Grid,
            Topic::Evidence | Topic::Drop | Topic::Lists => Panel::Prototypes,
            Topic::Means | Topic::Rivals | Topic::Promise | Topic::Lead | Topic::Rise => {
                Panel::Curves
            }
        }
    }

    /// The plan to show for a layer, once it is made.
    pub fn plan(&self, layer: usize) -> Option<&'a Policy> {
        self.moment.plan(layer).map(|plan| &plan.policy)
    }

    /// The whole plan as it is shown: after a drop, the former one until the new one has its turn.
    pub fn shown_plan(&self) -> Option<&'a Policy> {
        self.plan(0).map(|plan| self.former().filter(|_| !self.shows_new_plan()).unwrap_or(plan))
    }

    /// Whether the walk is drawn. The run ends on the plan, which one walk's luck would misrepresent,
    /// and a walk would only distract from a drop.
    pub fn shows_walk(&self) -> bool {
        let is_aside = self.options.skips_moves || self.moment.is_over() || !self.drops.is_empty();
        self.options.is_inside || !is_aside && !self.shows(Panel::Learners)
    }

    /// The plan of the first walk.
    pub fn first_plan(&self) -> &'a Policy {
        &self.script.with_first_plan(self.moment).after.agent().current().policy
    }

    /// The plan before the drops, if the agent is one whose plan changes because of drops.
    pub fn former(&self) -> Option<&'a Policy> {
        let is_cause = !self.drops.is_empty() && self.plans_for_worst();
        is_cause.then(|| &self.moment.before.agent().current().policy)
    }

    pub(super) fn plans_for_worst(&self) -> bool {
        self.moment.agent.plans_for() == PlansFor::WorstSurvivor
    }

    /// How many choices the drops changed.
    pub fn turned(&self) -> usize {
        let (nodes, new) =
            (self.moment.layers().acting_nodes(), self.moment.after.agent().current());
        self.former().map_or(0, |old| nodes.filter(|&n| old.pair(n) != new.policy.pair(n)).count())
    }

    /// The progress of the plan's change, from 0 to 1. It starts after the strike, which causes it.
    pub fn turning(&self) -> f32 {
        if self.drops.is_empty() { 1.0 } else { self.passed(TURNING) }
    }

    /// Whether the plan and the promise are shown as they are after the drops.
    pub fn shows_new_plan(&self) -> bool {
        self.turning() > 0.5
    }

    /// How much of the strike through a prototype is drawn, if it is among the drops.
    pub fn striking(&self, layer: usize, k: usize) -> Option<f32> {
        let row = self.moment.belief().scope().row(layer);
        let is_it = |drop: &Elimination| (drop.layer as usize, drop.prototype as usize) == (row, k);
        self.drops.iter().any(is_it).then(|| self.passed(STRIKING))
    }

    /// The prototypes that a robust planner has left in a layer, and none for any other. A dropped
    /// prototype counts until the new plan is shown.
    pub fn feared(&self, layer: usize) -> impl Iterator<Item = usize> {
        (0..self.moment.instance.prototypes.count()).filter(move |&k| {
            let is_falling = !self.shows_new_plan() && self.striking(layer, k).is_some();
            self.plans_for_worst() && (self.moment.survives(layer, k) || is_falling)
        })
    }

    /// The greatest chance of a slip among the [`feared`](Self::feared) prototypes.
    pub fn feared_slip(&self, pair: usize) -> Option<f64> {
        let (instance, layers) = (self.moment.instance, self.moment.layers());
        let feared = self.feared(layers.layer_of(layers.node(pair)));
        feared.filter_map(|k| Some(1.0 - instance.aim_chance(k, pair)?)).reduce(f64::max)
    }

    /// The pits that the walker has reached on this walk.
    pub fn falls(&self) -> impl Iterator<Item = usize> {
        self.moment.reached().filter(|&node| self.moment.world().is_pit(node))
    }

    pub fn has_fallen(&self) -> bool {
        self.falls().next().is_some()
    }

    /// The progress of the shake that follows a fall, from 0 to 1.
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
            _ if self.options.is_inside => Some(0),
            // The warning that nothing fits names a move.
            _ if refuted.is_some() && self.options.progress.is_none() => {
                refuted.map(|(_, layer)| layer)
            }
            _ if self.moment.is_over() && self.is_averaged() => None,
            _ if self.moment.is_over() => self.survivor().map(|(layer, _)| layer),
            Topic::Evidence | Topic::Means => Some(self.telling_layer()),
            Topic::Lists => self
                .moment
                .world()
                .story()
                .layer_told(self)
                .or_else(|| self.survivor().map(|(layer, _)| layer)),
            _ => None,
        };
        match quoted {
            // In playback the sentence quotes this test, so it overrides the reader's pick.
            Some(layer) if self.options.progress.is_some() => Some(layer),
            _ => self.options.layer.or(quoted).or(usual.filter(|_| is_tested)),
        }
    }

    /// The one claim to show for a layer: that of a theory just dropped, else of the survivor that
    /// the sentence names, else of the worst fit. `None` if the reader has picked the move.
    pub fn tested_claim(&self, layer: usize) -> Option<ClaimTest> {
        let is_quoted = self.options.progress.is_some() && !self.drops.is_empty();
        let is_picked = self.options.is_inside || self.options.layer == Some(layer) && !is_quoted;
        let (margin, (pair, tries)) =
            self.margin(layer).zip(self.tries(layer)).filter(|_| !is_picked)?;
        let dropped = self.drops.iter().find(|drop| drop.layer as usize == layer);
        let spared =
            self.survivor().filter(|&(its, _)| its == layer && self.topic != Topic::Evidence);
        let left = self.moment.candidates()?.of(layer);
        let gap = |place: usize| {
            let claim = self.moment.instance.aim_chance(left[place] as usize, pair);
            claim.map_or(0.0, |claim| (claim - tries.share()).abs())
        };
        let farthest = left[greedy(0..left.len(), gap).0] as usize;
        let theory = dropped
            .map(|drop| drop.prototype as usize)
            .or(spared.map(|(_, k)| k))
            .unwrap_or(farthest);
        Some(ClaimTest { layer, theory, pair, tries, margin })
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
            drops.any(|drop| drop.prototype as usize == k && drop.episode <= self.narrated_walk());
        (has_failed && self.moment.survives(layer, k) && self.margin(layer).is_some())
            .then_some((layer, k))
    }

    /// The moment whose counts the board shows. After a failed test, they are the counts tested.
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
        (moment.agent.description().tests_by_radius && moment.stopped_at().is_none())
            .then(|| moment.instance.radius(layer, tries) / 2.0)
    }

    /// The examined pair and how often its aim worked, if it has an aim that can fail.
    ///
    /// Where a slip can go two ways, a prototype can also fail for how the slips were shared out. A
    /// line of chances would then show it as passing, so there is none.
    pub fn tries(&self, layer: usize) -> Option<(usize, Tries)> {
        let (instance, counts) = (self.moment.instance, self.judged().counts());
        let (pair, _) =
            self.examined(layer).filter(|&(pair, _)| !instance.layers().is_forced(pair))?;
        let (tries, margin) =
            (instance.world.tries(pair, counts)?, self.margin(layer).unwrap_or(1.0));
        let misleads = |k: usize| {
            let gap =
                instance.aim_chance(k, pair).map_or(0.0, |claim| (claim - tries.share()).abs());
            gap < margin - TIE && instance.prototypes.distance(k, pair, counts) > 2.0 * margin
        };
        (!(0..instance.prototypes.count()).any(misleads)).then_some((pair, tries))
    }
}

/// A moment adjusted for display. A half-made plan is shown complete, except beside the pseudocode.
/// Before the first walk, that walk's plan is shown.
fn staged<'a>(moment: Moment<'a>, script: &'a Script, options: SceneOptions) -> Moment<'a> {
    match moment.phase {
        _ if moment.episode == 0 => script.with_first_plan(moment),
        Phase::Look | Phase::Judge | Phase::Backup(_) if !options.is_inside => {
            Moment { phase: Phase::Commit, ..moment }
        }
        _ => moment,
    }
}
