//! A run as a story: what each stretch of walks is about, and how long playback spends on it.
//!
//! The watched agent is played ahead once, to find the drops and the fall that are worth a stop.
//! Other topics fill the walks between those stops, so no sentence is replaced before it is read.

use super::{Measure, RedLine, VisiblePanels};
use crate::lab::{History, Learner, Moment, Phase, Timeline};
use crate::learners::{AgentKind, PlansFor};
use crate::scenario::Instance;
use protomdp_core::mdp::{Move, falls_short};

/// [`LookAhead`] stops after this many episodes, or after reading about this many probabilities.
const LOOK_AHEAD_EPISODES: u32 = 5000;
const LOOK_AHEAD_WORK: usize = 20_000_000;
/// Above this many episodes a second a walk cannot be followed, and only whole ones are shown.
const FOLLOWABLE: f64 = 3.0;
/// The share of a fall's time in which the walker gets to the pit. It stays there for the rest.
pub(super) const FALLING: f32 = 0.3;

/// What the sentence and the pictures are about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    /// How the watched agent plans.
    Plan,
    /// What a mean over runs shows.
    Means,
    /// How the other learners set out.
    Rivals,
    /// What the watched agent promises, if anything.
    Promise,
    /// How the watched agent learns.
    Evidence,
    /// What the watched agent has just ruled out.
    Drop,
    /// Who has earned most.
    Lead,
    /// Why the watched agent's promise has risen.
    Rise,
    /// A walk that goes into a pit.
    Fall,
    /// Why the moves' lists differ, or that nothing is left to learn.
    Lists,
}

/// Some walks with one topic. A drop or a fall is a single walk.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Passage {
    pub topic: Topic,
    pub first: u32,
    pub last: u32,
    /// How long playback spends on it, at the usual speed.
    pub seconds: f64,
    /// For a single walk, the share of it that is made when the walker stands still.
    halt: f64,
}

impl Passage {
    fn new(topic: Topic, first: u32, last: u32) -> Self {
        Self { topic, first, last, seconds: 4.0, halt: 1.0 }
    }

    /// The exponential growth rate of the playhead per second, so it moves steadily on a log axis.
    fn growth(&self) -> f64 {
        libm::log(f64::from(self.last) / f64::from(self.first - 1)) / self.seconds
    }

    /// The playhead once a share of its time has passed.
    fn playhead(&self, share: f64) -> f64 {
        let (before, last) = (f64::from(self.first - 1), f64::from(self.last));
        match self.topic {
            Topic::Drop => before + self.halt,
            Topic::Fall => before + self.halt * (share / f64::from(FALLING)).clamp(1e-3, 1.0),
            _ if self.first == 1 => share * self.halt,
            _ => (before * libm::exp(share * self.seconds * self.growth()))
                .clamp(before + 1e-6, last),
        }
    }
}

/// How fast the run is going.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub enum PlaybackMode {
    /// Slow enough to follow the walker.
    MoveByMove,
    /// A whole walk at a time.
    WalkByWalk,
    /// Paused while a drop is shown.
    PausedOnDrop,
}

/// What playback shows at one time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlaybackState {
    /// The number of walks made. The fractional part is the progress through the current walk.
    pub playhead: f64,
    /// How much of the passage's time has passed, from 0 to 1.
    pub progress: f32,
    pub mode: PlaybackMode,
}

/// How much of a run is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    /// All that is worth a sentence, in about forty seconds.
    Story,
    /// Beside the means over runs: about fifteen seconds, with a stop at the first drop.
    Brief,
    /// The same with no stop, for the chart of means alone.
    Sweep,
}

impl Pace {
    /// The pace for what is on screen.
    pub fn of(measure: Measure, shown: VisiblePanels) -> Self {
        match measure {
            Measure::Mean if shown.has_run() => Self::Brief,
            Measure::Mean => Self::Sweep,
            Measure::Average | Measure::Reward | Measure::Regret => Self::Story,
        }
    }
}

/// The story of one agent's run.
pub struct Script {
    pub agent: AgentKind,
    pub pace: Pace,
    /// What counts as a bad plan.
    pub red_line: RedLine,
    /// The passages, in order. Together they hold every walk once.
    pub passages: Vec<Passage>,
    /// Each learner once it has played the first walk, whose plan is shown before that walk too.
    first_walks: Vec<(AgentKind, History, Learner)>,
    /// The walk and layer of each narrated drop, and then of the last drop that `LookAhead` found.
    tests: Vec<(u32, usize)>,
    /// A layer that is going to keep a prototype which other layers drop, and that prototype.
    pub(super) survivor: Option<(usize, usize)>,
}

impl Script {
    /// The script for the watched agent, or for the run's first agent if it does not take part.
    pub fn new(timeline: &Timeline, watched: AgentKind) -> Self {
        Self::paced(timeline, watched, Pace::Story)
    }

    /// As [`new`](Self::new), at any pace.
    pub fn paced(timeline: &Timeline, watched: AgentKind, pace: Pace) -> Self {
        let (instance, moment) = (timeline.instance(), timeline.moment(watched));
        let ahead = LookAhead::new(instance, moment.agent);
        let (first, turn) = (ahead.drops.first(), ahead.turn());
        let has_rivals = timeline.moments().count() > 1;
        let passages = match pace {
            Pace::Story => story(&moment, &ahead, has_rivals),
            Pace::Brief => brief(instance, first, has_rivals),
            Pace::Sweep => brief(instance, None, has_rivals),
        };
        let first_walk = |Moment { agent, .. }| {
            let (history, learner) = History::of(instance, agent, 1);
            (agent, history, learner)
        };
        let tests = first.into_iter().chain(turn).chain(ahead.drops.last());
        Self {
            agent: moment.agent,
            pace,
            red_line: RedLine::of(instance),
            passages,
            first_walks: timeline.moments().map(first_walk).collect(),
            tests: tests.map(|drop| (drop.episode, drop.layer)).collect(),
            survivor: ahead.survivor,
        }
    }

    /// A learner's moment before any walk, advanced to where its first plan is made.
    pub(super) fn with_first_plan<'a>(&'a self, unplayed: Moment<'a>) -> Moment<'a> {
        let own = self.first_walks.iter().find(|(agent, ..)| *agent == unplayed.agent);
        let (_, history, after) = own.unwrap_or(&self.first_walks[0]);
        Moment { episode: 1, phase: Phase::Commit, after, history, ..unplayed }
    }

    /// The passage that holds a walk. The time before the first belongs to the first.
    pub fn passage(&self, episode: u32) -> &Passage {
        &self.passages[self.passages.partition_point(|passage| passage.last < episode)]
    }

    /// The layer whose test is worth watching during a walk: the next to drop something.
    pub(super) fn test_to_watch(&self, episode: u32) -> usize {
        let coming = self.tests.iter().find(|(walk, _)| *walk >= episode);
        coming.or(self.tests.last()).map_or(0, |&(_, layer)| layer)
    }

    /// How long playback takes, at the usual speed.
    pub fn seconds(&self) -> f64 {
        self.passages.iter().map(|passage| passage.seconds).sum()
    }

    /// What to show some seconds into playback.
    pub fn state_at(&self, mut seconds: f64) -> PlaybackState {
        let last = f64::from(self.passages[self.passages.len() - 1].last);
        for passage in &self.passages {
            if seconds >= passage.seconds {
                seconds -= passage.seconds;
                continue;
            }
            let share = seconds / passage.seconds;
            let playhead = passage.playhead(share);
            let (playhead, mode) = match passage.topic {
                Topic::Drop => (playhead, PlaybackMode::PausedOnDrop),
                Topic::Plan | Topic::Fall => (playhead, PlaybackMode::MoveByMove),
                _ if playhead * passage.growth() <= FOLLOWABLE => {
                    (playhead, PlaybackMode::MoveByMove)
                }
                _ => (playhead.ceil(), PlaybackMode::WalkByWalk),
            };
            // The last walk waits, or the ending would cut the last sentence short.
            return PlaybackState {
                playhead: playhead.min(last - 1e-6),
                progress: share as f32,
                mode,
            };
        }
        PlaybackState { playhead: last, progress: 1.0, mode: PlaybackMode::MoveByMove }
    }

    /// The playback time in seconds at a playhead: the inverse of `state_at`, by bisection.
    pub fn seconds_at(&self, playhead: f64) -> f64 {
        let (mut early, mut late) = (0.0, self.seconds());
        for _ in 0..24 {
            let middle = (early + late) / 2.0;
            let is_past = self.state_at(middle).playhead > playhead + 1e-8;
            (early, late) = if is_past { (early, middle) } else { (middle, late) };
        }
        early
    }
}

fn story(moment: &Moment, ahead: &LookAhead, has_rivals: bool) -> Vec<Passage> {
    let (instance, first) = (moment.instance, ahead.drops.first());
    let episodes = instance.settings.episodes;
    let mut passages = vec![Passage { halt: ahead.first_end, ..Passage::new(Topic::Plan, 1, 1) }];
    let mut untold = Vec::from_iter(has_rivals.then_some(Topic::Rivals));
    untold.extend([Topic::Promise, Topic::Evidence]);
    let evidence_end = first.map_or(episodes.isqrt(), |drop| drop.episode - 1);
    share_out(&mut passages, &mut untold, evidence_end);
    passages.extend(first.map(|drop| drop.passage(instance)));
    untold.push(if has_rivals { Topic::Lead } else { Topic::Evidence });
    if let Some(turn) = ahead.turn() {
        share_out(&mut passages, &mut untold, turn.episode - 1);
        passages.push(turn.passage(instance));
        untold.extend(turn.has_raised_the_promise.then_some(Topic::Rise));
    }
    untold.extend(moment.promises().then_some(Topic::Lists));
    share_out(&mut passages, &mut untold, episodes);
    insert_fall(&mut passages, &ahead.falls);
    passages
}

/// Four sentences of four seconds. The first lasts until `stop`, which is the second.
fn brief(instance: &Instance, stop: Option<&UpcomingDrop>, has_rivals: bool) -> Vec<Passage> {
    let episodes = instance.settings.episodes;
    let mut passages = vec![Passage::new(Topic::Means, 1, 1)];
    let opening_end = stop.map_or(episodes.isqrt(), |drop| drop.episode - 1);
    share_out(&mut passages, &mut vec![Topic::Means], opening_end);
    if let [first_walk, rest] = &mut passages[..] {
        first_walk.seconds = 0.4;
        // Without a stop, the chart's first half takes half of the time.
        rest.seconds = if stop.is_some() { 3.6 } else { 7.6 };
    }
    passages.extend(stop.map(|drop| Passage { seconds: 4.0, ..drop.passage(instance) }));
    let mut untold = vec![if has_rivals { Topic::Rivals } else { Topic::Evidence }, Topic::Promise];
    share_out(&mut passages, &mut untold, episodes);
    passages
}

/// Gives the walks up to `last` to some topics, in equal lengths on a logarithmic axis. Where
/// there are too few walks, the later topics stay untold.
fn share_out(passages: &mut Vec<Passage>, untold: &mut Vec<Topic>, last: u32) {
    while let Some(&Passage { last: before, .. }) = passages.last()
        && before < last
    {
        let ratio = libm::log(f64::from(last) / f64::from(before));
        let end = f64::from(before) * libm::exp(ratio / untold.len().max(1) as f64);
        let topic = if untold.is_empty() { Topic::Evidence } else { untold.remove(0) };
        passages.push(Passage::new(topic, before + 1, (end.round() as u32).max(before + 1)));
    }
}

/// Adds a passage for the first fall in the last passage. Earlier walks join the previous passage.
fn insert_fall(passages: &mut Vec<Passage>, falls: &[(u32, f64)]) {
    let [_, .., before, last] = &mut passages[..] else { return };
    let fall = falls.iter().find(|fall| (last.first..last.last).contains(&fall.0));
    let Some(&(walk, halt)) = fall.filter(|_| before.topic != Topic::Drop) else { return };
    (before.last, last.first) = (walk - 1, walk + 1);
    let fall = Passage { seconds: 4.5, halt, ..Passage::new(Topic::Fall, walk, walk) };
    passages.insert(passages.len() - 1, fall);
}

/// A walk that opens with a drop.
struct UpcomingDrop {
    episode: u32,
    layer: usize,
    turns_the_plan: bool,
    /// Whether the promise is above the first one by then.
    has_raised_the_promise: bool,
}

impl UpcomingDrop {
    /// The drop's passage. It pauses at the start of the walk, so the counts are those tested.
    fn passage(&self, instance: &Instance) -> Passage {
        Passage {
            seconds: if self.turns_the_plan { 5.5 } else { 4.5 },
            halt: 0.001 / instance.layers().depth() as f64,
            ..Passage::new(Topic::Drop, self.episode, self.episode)
        }
    }
}

/// An agent's future drops and falls, found by playing ahead within a budget.
struct LookAhead {
    drops: Vec<UpcomingDrop>,
    /// Each walk that goes into a pit, and the share of it that is made by then.
    falls: Vec<(u32, f64)>,
    /// The share of its moves that the first walk makes, with one more if it ends early.
    first_end: f64,
    survivor: Option<(usize, usize)>,
}

impl LookAhead {
    fn new(instance: &Instance, agent: AgentKind) -> Self {
        let (layers, count) = (instance.layers(), instance.prototypes.count());
        let mut learner = Learner::new(instance, instance.agent(agent));
        learner.advance(1);
        let is_made = |step: &&Move| !instance.world.has_ended(layers.node(step.pair()));
        let made = learner.moves().iter().take_while(is_made).count();
        let first_end = (made + 1).min(layers.depth()) as f64 / layers.depth() as f64;
        let mut plan = learner.agent().current().policy.clone();
        let (mut drops, mut falls) = (Vec::new(), Vec::new());
        let (mut work, mut dropped) = (0, 0);
        let is_robust = agent.plans_for() == PlansFor::WorstSurvivor;
        // The last walk belongs to the ending.
        while learner.episode() + 1 < instance.settings.episodes.min(LOOK_AHEAD_EPISODES)
            && work < LOOK_AHEAD_WORK
        {
            learner.advance(1);
            let (episode, policy) = (learner.episode(), &learner.agent().current().policy);
            let all = learner.drops();
            let fresh = all.get(dropped);
            if let Some(drop) = fresh {
                // A sampler's plan changes with every draw, so there a drop is not the cause.
                let turns_the_plan = is_robust && plan != *policy;
                let has_raised_the_promise = learner.certificate().is_some_and(|certificate| {
                    falls_short(instance.prototypes.floor(), certificate.bounds().lower)
                });
                let layer = drop.layer as usize;
                drops.push(UpcomingDrop { episode, layer, turns_the_plan, has_raised_the_promise });
                plan.copy_from(policy);
                dropped = all.len();
            }
            let is_fall = |step: &Move| instance.world.is_pit(layers.next(step.edge()));
            if let Some(layer) = learner.moves().iter().position(is_fall) {
                falls.push((episode, (layer + 1) as f64 / layers.depth() as f64));
            }
            let has_planned = !is_robust || fresh.is_some();
            work += count * if has_planned { layers.edge_count() } else { layers.depth() };
        }
        Self { drops, falls, first_end, survivor: survivor(instance, &learner) }
    }

    /// The first drop after the first that changes the plan.
    fn turn(&self) -> Option<&UpcomingDrop> {
        self.drops.iter().skip(1).find(|drop| drop.turns_the_plan)
    }
}

/// A tested layer and a prototype that it has kept: the one that most other layers have dropped.
fn survivor(instance: &Instance, learner: &Learner) -> Option<(usize, usize)> {
    let (layers, left) = (instance.layers(), learner.certificate()?.candidates());
    let mut losses = vec![0; instance.prototypes.count()];
    left.drops().iter().for_each(|drop| losses[drop.prototype as usize] += 1);
    let is_tested =
        |&layer: &usize| !layers.is_forced(learner.counts().most_visited(layers, layer).0);
    let tested = (0..layers.depth()).filter(is_tested);
    let kept = tested.flat_map(|layer| left.of(layer).iter().map(move |&k| (layer, k as usize)));
    kept.filter(|&(_, k)| losses[k] > 0).min_by_key(|&(_, k)| layers.depth() - losses[k])
}
