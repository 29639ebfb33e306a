use super::{History, Learner};
use crate::learners::AgentKind;
use crate::learners::EvidenceUsed;
use crate::scenario::Instance;
use crate::worlds::World;
use protomdp_core::agents::{Belief, Candidates, Elimination, Scope};
use protomdp_core::mdp::{Counts, Layers, Move, Plan};

/// A step inside an episode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// Look at the data.
    Look,
    /// Test, pick or draw prototypes, or add bonuses.
    Judge,
    /// Back up the values of one layer, from the last to the first.
    Backup(usize),
    /// Settle on the policy.
    Commit,
    /// Make the move of one layer.
    Walk(usize),
    /// Update the counts. This ends the episode.
    Count,
}

impl Phase {
    /// How many phases an episode of `depth` moves has.
    pub fn count(depth: usize) -> usize {
        2 * depth + 4
    }

    /// The phase at an index in the episode. Any index past the end gives the last phase.
    pub fn at(index: usize, depth: usize) -> Self {
        match index {
            0 => Self::Look,
            1 => Self::Judge,
            _ if index < depth + 2 => Self::Backup(depth + 1 - index),
            _ if index == depth + 2 => Self::Commit,
            _ if index < 2 * depth + 3 => Self::Walk(index - depth - 3),
            _ => Self::Count,
        }
    }
}

/// A place in a run. Episode 0 is the time before the first, and has only its last phase.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    /// The episode under way or just ended.
    pub episode: u32,
    /// The index of the phase in the episode, as [`Phase::at`] reads it.
    pub phase: usize,
    /// How much of the current move the walker has made, from 0 to 1.
    pub stride: f32,
}

impl Position {
    pub fn end_of(episode: u32, depth: usize) -> Self {
        Self { episode, phase: Phase::count(depth) - 1, stride: 1.0 }
    }

    /// The position at a playhead, in episodes. The fractional part is progress through the walk.
    pub fn playing(playhead: f64, depth: usize) -> Self {
        let moves = playhead.fract() * depth as f64;
        if moves == 0.0 {
            return Self::end_of(playhead as u32, depth);
        }
        Self {
            episode: playhead as u32 + 1,
            phase: depth + 3 + moves as usize,
            stride: moves.fract() as f32,
        }
    }

    /// The playhead from which playback goes on.
    pub fn playhead(&self, depth: usize) -> f64 {
        f64::from(self.episode)
            - match Phase::at(self.phase, depth) {
                Phase::Count => 0.0,
                Phase::Walk(layer) => 1.0 - (layer as f64 + f64::from(self.stride)) / depth as f64,
                _ => 1.0,
            }
    }

    /// The position some phases later, or earlier, within a run of `episodes` episodes.
    pub fn shifted(&self, phases: i64, depth: usize, episodes: u32) -> Self {
        let count = Phase::count(depth) as i64;
        let place = i64::from(self.episode) * count + self.phase as i64;
        let place =
            place.saturating_add(phases).clamp(count - 1, (i64::from(episodes) + 1) * count - 1);
        Self { episode: (place / count) as u32, phase: (place % count) as usize, stride: 1.0 }
    }
}

/// One agent at one position. The episode has been played in full; this shows only as much of
/// it as has happened by the phase.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub instance: &'a Instance,
    pub agent: AgentKind,
    /// The episode under way or just ended.
    pub episode: u32,
    pub phase: Phase,
    /// How much of the current move has been made.
    pub stride: f32,
    /// The learner at the start of the episode.
    pub before: &'a Learner,
    /// The learner at the end of the episode.
    pub after: &'a Learner,
    /// Its episodes so far.
    pub history: &'a History,
}

impl<'a> Moment<'a> {
    pub fn world(&self) -> &'a World {
        &self.instance.world
    }

    pub fn layers(&self) -> &'a Layers {
        self.instance.layers()
    }

    /// The learner at the end of the last finished episode.
    pub fn finished(&self) -> &'a Learner {
        if self.phase == Phase::Count { self.after } else { self.before }
    }

    /// The moment at the end of the last finished episode.
    pub fn as_finished(&self) -> Self {
        let after = self.finished();
        Self { episode: after.episode(), phase: Phase::Count, after, ..*self }
    }

    /// The counts as they stand.
    pub fn counts(&self) -> &'a Counts {
        self.finished().counts()
    }

    /// The agent's reasoning as it stands.
    pub fn belief(&self) -> Belief<'a> {
        let judged = if self.phase == Phase::Look { self.before } else { self.after };
        Belief {
            likelihoods: self.finished().agent().belief().likelihoods,
            ..judged.agent().belief()
        }
    }

    /// The survivors, if the agent keeps any.
    pub fn candidates(&self) -> Option<&'a Candidates> {
        self.belief().certificate.map(|certificate| certificate.candidates())
    }

    /// The episode and the layer in which the data first refuted every survivor.
    pub fn misspecified(&self) -> Option<(u32, usize)> {
        self.candidates()?.misspecified()
    }

    /// Whether the agent makes a promise.
    pub fn promises(&self) -> bool {
        self.after.certificate().is_some()
    }

    /// Whether the agent pools the evidence of all layers.
    pub fn pools(&self) -> bool {
        self.belief().scope() == Scope::Pooled
    }

    /// Whether the run's last episode has ended.
    pub fn is_over(&self) -> bool {
        self.finished().episode() == self.instance.settings.episodes
    }

    /// The drops that opened this episode, once they are made.
    pub fn fresh_drops(&self) -> &'a [Elimination] {
        let drops = self.candidates().map_or(&[][..], Candidates::drops);
        &drops[drops.partition_point(|drop| drop.episode < self.episode)..]
    }

    /// The episodes that had drops, in order.
    pub fn drop_episodes(&self) -> impl Iterator<Item = u32> {
        let drops = self.candidates().map_or(&[][..], Candidates::drops);
        drops.chunk_by(|a, b| a.episode == b.episode).map(|together| together[0].episode)
    }

    /// The episode in which `early_stop` froze the agent, if it has.
    pub fn stopped_at(&self) -> Option<u32> {
        self.belief().certificate?.stopped_at()
    }

    /// Whether prototype `k` is still in play in a layer.
    pub fn survives(&self, layer: usize, k: usize) -> bool {
        self.candidates().is_none_or(|candidates| candidates.contains(layer, k))
    }

    /// The prototype picked or drawn in a layer, once there is one.
    pub fn pick(&self, layer: usize) -> Option<usize> {
        let has_picked = self.episode > u32::from(self.phase == Phase::Look);
        self.belief().model.filter(|_| has_picked).map(|model| model[layer] as usize)
    }

    /// A layer's posterior over the prototypes, if the agent keeps one.
    pub fn posterior(&self, layer: usize) -> Option<Vec<f64>> {
        let count = self.instance.prototypes.count();
        let row = self.belief().scope().row(layer);
        let weights = &self.belief().likelihoods?[row * count..][..count];
        let total: f64 = weights.iter().sum();
        Some(weights.iter().map(|weight| weight / total).collect())
    }

    /// This episode's plan, if it has been backed up as far as a layer.
    pub fn plan(&self, layer: usize) -> Option<&'a Plan> {
        let is_planned = match self.phase {
            Phase::Look | Phase::Judge => false,
            Phase::Backup(reached) => layer >= reached,
            _ => self.episode > 0,
        };
        is_planned.then(|| self.after.agent().current())
    }

    /// The moves of this episode so far, the one under way included.
    pub fn moves(&self) -> &'a [Move] {
        match self.phase {
            Phase::Walk(layer) => &self.after.moves()[..=layer],
            Phase::Count if self.episode > 0 => self.after.moves(),
            _ => &[],
        }
    }

    /// The nodes that this episode's completed moves have reached.
    pub fn reached(&self) -> impl Iterator<Item = usize> + use<'a> {
        let (layers, moves) = (self.layers(), self.moves());
        let made = moves.len().saturating_sub(usize::from(self.stride < 0.999));
        moves[..made].iter().map(|step| layers.next(step.edge()))
    }

    /// A layer's most-visited pair and its visits, once it has any.
    pub fn most_visited(&self, layer: usize) -> Option<(usize, u32)> {
        Some(self.counts().most_visited(self.layers(), layer)).filter(|&(_, visits)| visits > 0)
    }

    /// A layer's most-visited pair and its visits, if the agent judges the layer by that pair.
    pub fn tested(&self, layer: usize) -> Option<(usize, u32)> {
        self.most_visited(layer)
            .filter(|_| self.agent.description().evidence == EvidenceUsed::MostVisitedPair)
    }

    /// Whether RPO-AAS cannot shrink a layer: its survivors differ, but not at the tested pair.
    pub fn is_stalled(&self, layer: usize) -> bool {
        let (Some((tested, _)), Some(candidates)) = (self.tested(layer), self.candidates()) else {
            return false;
        };
        let survivors = candidates.of(layer);
        let all_agree = |pair| {
            survivors
                .iter()
                .all(|&k| self.instance.prototypes.agree(pair, k as usize, survivors[0] as usize))
        };
        all_agree(tested) && !self.layers().layer_pairs(layer).all(all_agree)
    }
}
