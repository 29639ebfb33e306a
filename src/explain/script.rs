//! A run as a story: what each stretch of walks is about, and how long playback spends on it.
//!
//! The watched agent is played ahead once, to find the drops and the fall that are worth a stop.
//! Everything else is said between them. So a sentence never has to give way before it is read.

use super::RedLine;
use crate::agents::AgentKind;
use crate::lab::{Learner, Timeline};
use crate::mdp::Policy;
use crate::scenario::Instance;

/// The look ahead ends after this many episodes, or once it has read about this many chances.
const SCOUT_EPISODES: u32 = 5000;
const SCOUT_WORK: usize = 20_000_000;
/// Above this many episodes a second a walk cannot be followed, and only whole ones are shown.
const FOLLOWABLE: f64 = 3.0;
/// The share of a fall's time in which the walker gets to the pit. It stays there for the rest.
pub(super) const FALLING: f32 = 0.3;

/// What the sentence and the pictures are about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    /// How the watched agent plans.
    Plan,
    /// How it learns.
    Evidence,
    /// What it has just ruled out.
    Drop,
    /// What it promises, if anything.
    Promise,
    /// A walk that goes into a pit.
    Fall,
    /// Another learner.
    Rival(AgentKind),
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
    /// For a drop or a fall, the share of the walk that is made when the walker stands still.
    halt: f64,
}

impl Passage {
    fn new(topic: Topic, first: u32, last: u32) -> Self {
        Self { topic, first, last, seconds: 4.0, halt: 1.0 }
    }

    /// The walks a second for each walk already made, which is steady on a logarithmic axis.
    fn growth(&self) -> f64 {
        libm::log(f64::from(self.last) / f64::from(self.first - 1)) / self.seconds
    }

    /// The playhead once a share of its time has passed.
    fn playhead(&self, share: f64) -> f64 {
        let (before, last) = (f64::from(self.first - 1), f64::from(self.last));
        match self.topic {
            Topic::Drop => before + self.halt,
            Topic::Fall => before + self.halt * (share / f64::from(FALLING)).clamp(1e-3, 1.0),
            Topic::Plan => share,
            _ => (before * libm::exp(share * self.seconds * self.growth()))
                .clamp(before + 1e-6, last),
        }
    }
}

/// How fast the run is going.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Gait {
    /// Slowly enough to follow the walker.
    Walking,
    /// By whole walks.
    Rushing,
    /// Not at all, while a drop is shown.
    Lingering,
}

/// What playback shows at one time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shot {
    /// The walks made. Its fraction is spent walking.
    pub playhead: f64,
    /// How much of the passage's time has passed, from 0 to 1.
    pub beat: f32,
    pub gait: Gait,
}

/// The story of one agent's run.
pub struct Script {
    pub agent: AgentKind,
    /// What counts as a bad plan.
    pub red_line: RedLine,
    /// The plan of the first walk, to show before it.
    pub(super) first_plan: Policy,
    /// The passages, in order. Together they hold every walk once.
    pub passages: Vec<Passage>,
    /// The walk and the layer of each drop that is told, and then of the last one foreseen.
    tests: Vec<(u32, usize)>,
}

impl Script {
    /// For an agent of a run, or the first if that one does not take part.
    pub fn new(timeline: &Timeline, watched: AgentKind) -> Self {
        let (instance, moment) = (timeline.instance(), timeline.moment(watched));
        let foresight = Foresight::new(instance, moment.agent);
        let first = foresight.drops.first();
        let turn = foresight.drops.iter().skip(1).find(|drop| drop.turns_the_plan);

        let rivals = timeline.moments().map(|rival| rival.agent).filter(|&id| id != moment.agent);
        let mut topics = vec![Topic::Promise];
        topics.extend(rivals.map(Topic::Rival));
        topics.extend(moment.promises().then_some(Topic::Lists));
        let (early, late) = topics.split_at(if turn.is_some() { topics.len() / 2 } else { 0 });

        let episodes = instance.settings.episodes;
        let mut passages = vec![Passage::new(Topic::Plan, 1, 1)];
        let evidence_end = first.map_or(episodes.isqrt(), |drop| drop.episode - 1);
        share_out(&mut passages, &[Topic::Evidence], evidence_end);
        passages.extend(first.map(|drop| drop.passage(instance)));
        if let Some(turn) = turn {
            share_out(&mut passages, early, turn.episode - 1);
            passages.push(turn.passage(instance));
        }
        share_out(&mut passages, late, episodes);
        insert_fall(&mut passages, &foresight.falls);

        let tests = first.into_iter().chain(turn).chain(foresight.drops.last());
        Self {
            agent: moment.agent,
            red_line: RedLine::of(instance),
            tests: tests.map(|drop| (drop.episode, drop.layer)).collect(),
            first_plan: foresight.first_plan,
            passages,
        }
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
    pub fn shot(&self, mut seconds: f64) -> Shot {
        let last = f64::from(self.passages[self.passages.len() - 1].last);
        for passage in &self.passages {
            if seconds >= passage.seconds {
                seconds -= passage.seconds;
                continue;
            }
            let share = seconds / passage.seconds;
            let playhead = passage.playhead(share);
            let (playhead, gait) = match passage.topic {
                Topic::Drop => (playhead, Gait::Lingering),
                Topic::Plan | Topic::Fall => (playhead, Gait::Walking),
                _ if playhead * passage.growth() <= FOLLOWABLE => (playhead, Gait::Walking),
                _ => (playhead.ceil(), Gait::Rushing),
            };
            // The last walk waits, or the ending would cut the last sentence short.
            return Shot { playhead: playhead.min(last - 1e-6), beat: share as f32, gait };
        }
        Shot { playhead: last, beat: 1.0, gait: Gait::Walking }
    }

    /// The seconds into playback from which it goes on from a playhead.
    pub fn seconds_at(&self, playhead: f64) -> f64 {
        let (mut early, mut late) = (0.0, self.seconds());
        for _ in 0..24 {
            let middle = (early + late) / 2.0;
            let is_past = self.shot(middle).playhead > playhead + 1e-8;
            (early, late) = if is_past { (early, middle) } else { (middle, late) };
        }
        early
    }
}

/// Gives the walks up to `last` to some topics, in equal lengths on a logarithmic axis. Where
/// there are too few walks, the later topics go untold.
fn share_out(passages: &mut Vec<Passage>, topics: &[Topic], last: u32) {
    for (index, &topic) in topics.iter().enumerate() {
        let before = passages[passages.len() - 1].last;
        if before < last {
            let ratio = libm::log(f64::from(last) / f64::from(before));
            let end = f64::from(before) * libm::exp(ratio / (topics.len() - index) as f64);
            passages.push(Passage::new(topic, before + 1, (end.round() as u32).max(before + 1)));
        }
    }
}

/// Stops on the first fall after the promise has been explained, since it qualifies that. The
/// walks before the fall go to the passage before it.
fn insert_fall(passages: &mut Vec<Passage>, falls: &[(u32, f64)]) {
    let Some(promise) = passages.iter().position(|passage| passage.topic == Topic::Promise) else {
        return;
    };
    let Some(next) = passages.get(promise + 1).filter(|next| next.topic != Topic::Drop) else {
        return;
    };
    let Some(&(walk, halt)) = falls.iter().find(|fall| (next.first..next.last).contains(&fall.0))
    else {
        return;
    };
    (passages[promise].last, passages[promise + 1].first) = (walk - 1, walk + 1);
    let fall = Passage { seconds: 5.0, halt, ..Passage::new(Topic::Fall, walk, walk) };
    passages.insert(promise + 1, fall);
}

/// A walk that opens with a drop.
struct ForeseenDrop {
    episode: u32,
    layer: usize,
    turns_the_plan: bool,
}

impl ForeseenDrop {
    /// The walker has only just set off, so the plan is made and the counts are those tested.
    fn passage(&self, instance: &Instance) -> Passage {
        Passage {
            seconds: if self.turns_the_plan { 5.5 } else { 4.5 },
            halt: 0.001 / instance.layers().depth() as f64,
            ..Passage::new(Topic::Drop, self.episode, self.episode)
        }
    }
}

/// What an agent is going to do, as far as that is quick to find out.
struct Foresight {
    first_plan: Policy,
    drops: Vec<ForeseenDrop>,
    /// Each walk that goes into a pit, and the share of it that is made by then.
    falls: Vec<(u32, f64)>,
}

impl Foresight {
    fn new(instance: &Instance, agent: AgentKind) -> Self {
        let (layers, count) = (instance.layers(), instance.prototypes.count());
        let mut learner = Learner::new(instance, instance.agent(agent));
        learner.advance(1);
        let first_plan = learner.agent().current().policy.clone();
        let (mut plan, mut drops, mut falls) = (first_plan.clone(), Vec::new(), Vec::new());
        let (mut work, mut dropped) = (0, 0);
        // The last walk belongs to the ending.
        while learner.episode() + 1 < instance.settings.episodes.min(SCOUT_EPISODES)
            && work < SCOUT_WORK
        {
            learner.advance(1);
            let (episode, policy) = (learner.episode(), &learner.agent().current().policy);
            let all = learner.drops();
            let fresh = all.get(dropped);
            if let Some(drop) = fresh {
                // A sampler's plan changes with every draw, so there a drop is not the cause.
                let turns_the_plan = agent == AgentKind::RpoAas && plan != *policy;
                drops.push(ForeseenDrop { episode, layer: drop.layer as usize, turns_the_plan });
                plan.copy_from(policy);
                dropped = all.len();
            }
            let is_fall = |step: &crate::mdp::Move| instance.world.is_pit(layers.next(step.edge()));
            if let Some(layer) = learner.moves().iter().position(is_fall) {
                falls.push((episode, (layer + 1) as f64 / layers.depth() as f64));
            }
            let has_planned = agent != AgentKind::RpoAas || fresh.is_some();
            work += count * if has_planned { layers.edge_count() } else { layers.depth() };
        }
        Self { first_plan, drops, falls }
    }
}
