use super::{History, Learner, Moment, Phase, Position};
use crate::learners::AgentKind;
use crate::scenario::{Instance, Scenario};

/// Memory that checkpoints may take, in bytes.
const CHECKPOINT_BUDGET: usize = 32 << 20;
/// Roughly how many probabilities are read between two looks at the clock.
const WORK_PER_SLICE: usize = 40_000;

/// One run of all a scenario's agents, which can be moved to any position, forwards or back.
pub struct Timeline {
    instance: Instance,
    agents: Vec<AgentKind>,
    histories: Vec<History>,
    /// The learners at the start and at the end of the position's episode.
    before: Vec<Learner>,
    after: Vec<Learner>,
    position: Position,
    /// The learners every `spacing` episodes. Seeking backwards replays from one of these.
    checkpoints: Vec<Vec<Learner>>,
    spacing: u32,
    slice: u32,
    runs: u32,
}

impl Timeline {
    /// Run `run` of a scenario, before its first episode.
    pub fn new(scenario: &Scenario, run: u32) -> Self {
        Self::of(scenario, scenario.instance(run))
    }

    /// The same, for a run that has already been drawn.
    pub fn of(scenario: &Scenario, instance: Instance) -> Self {
        let agents = scenario.lineup().to_vec();
        let start: Vec<_> =
            agents.iter().map(|&id| Learner::new(&instance, instance.agent(id))).collect();
        let (layers, count) = (instance.layers(), instance.prototypes.count());
        let bytes = agents.len() * (60 * layers.edge_count() + 40 * layers.depth() * count);
        let checkpoints = (CHECKPOINT_BUDGET / bytes).clamp(1, 128) as u32;
        Self {
            histories: vec![History::default(); agents.len()],
            before: start.clone(),
            after: start.clone(),
            position: Position::end_of(0, layers.depth()),
            checkpoints: vec![start],
            spacing: instance.settings.episodes.div_ceil(checkpoints).max(100),
            slice: (WORK_PER_SLICE / layers.edge_count() / count).max(1) as u32,
            runs: scenario.runs(),
            instance,
            agents,
        }
    }

    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// How many runs the scenario has.
    pub fn runs(&self) -> u32 {
        self.runs
    }

    pub fn position(&self) -> Position {
        self.position
    }

    /// How many episodes are over.
    pub fn finished(&self) -> u32 {
        self.moment(self.agents[0]).finished().episode()
    }

    /// Moves towards `target` for as long as `has_time` says, and always a little. Returns
    /// whether it arrived; if not, it stands at the end of an episode on the way.
    pub fn seek(&mut self, target: Position, has_time: &mut dyn FnMut() -> bool) -> bool {
        let depth = self.instance.layers().depth();
        let end = Position::end_of(target.episode.min(self.instance.settings.episodes), depth);
        let is_inside =
            end.episode > 0 && end.episode == target.episode && target.phase < end.phase;
        if end.episode != self.played() {
            let last_before = end.episode.saturating_sub(1);
            let checkpoint =
                ((last_before / self.spacing) as usize).min(self.checkpoints.len() - 1);
            if end.episode < self.played() || checkpoint as u32 * self.spacing > self.played() {
                self.after.clone_from(&self.checkpoints[checkpoint]);
            }
            while self.played() < last_before && has_time() {
                self.play(self.slice.min(last_before - self.played()));
            }
            self.before.clone_from(&self.after);
            self.play(end.episode.min(1));
        }
        let arrived = self.played() == end.episode;
        self.position =
            if arrived && is_inside { target } else { Position::end_of(self.played(), depth) };
        arrived
    }

    fn played(&self) -> u32 {
        self.after[0].episode()
    }

    fn play(&mut self, episodes: u32) {
        let next_checkpoint = self.checkpoints.len() as u32 * self.spacing;
        let episodes = episodes.min(next_checkpoint - self.played());
        for (learner, history) in self.after.iter_mut().zip(&mut self.histories) {
            learner.advance_with(episodes, &mut |stretch| history.push(stretch));
        }
        if self.played() == next_checkpoint {
            self.checkpoints.push(self.after.clone());
        }
    }

    /// Searches ahead for an agent's next drop or change of policy. Returns the episode reached,
    /// and whether it has such an event; if not, the time or the run ended first.
    pub fn next_event(&self, agent: AgentKind, has_time: &mut dyn FnMut() -> bool) -> (u32, bool) {
        let mut scout = self.moment(agent).after.clone();
        while scout.episode() < self.instance.settings.episodes {
            scout.advance(1);
            if scout.had_event() {
                return (scout.episode(), true);
            }
            if scout.episode().is_multiple_of(self.slice) && !has_time() {
                break;
            }
        }
        (scout.episode(), false)
    }

    /// An agent at the position; the first agent, if that one does not take part.
    pub fn moment(&self, agent: AgentKind) -> Moment<'_> {
        let index = self.agents.iter().position(|&id| id == agent).unwrap_or(0);
        Moment {
            instance: &self.instance,
            agent: self.agents[index],
            episode: self.position.episode,
            phase: Phase::at(self.position.phase, self.instance.layers().depth()),
            stride: self.position.stride,
            before: &self.before[index],
            after: &self.after[index],
            history: &self.histories[index],
        }
    }

    /// Every agent at the position.
    pub fn moments(&self) -> impl Iterator<Item = Moment<'_>> {
        self.agents.iter().map(|&agent| self.moment(agent))
    }
}
