//! Compares a learner's policies with a built-in agent's, on that agent's own moves.

use crate::lab::{History, Learner, Moment, Phase};
use crate::learners::AgentKind;
use crate::scenario::{EXAMPLES, Instance, MAPS, PRESETS, Preset};
use protomdp_core::agents::{Agent, RpoAas};
use protomdp_core::mdp::{Move, Policy, falls_short};
use protomdp_tables::Label;
use serde::Serialize;

/// A run tells radii apart if it catches one that is wrong by this share, either way.
pub const RADIUS_ERROR: f64 = 0.1;

pub struct Check {
    instance: Instance,
    pub agent: AgentKind,
    /// The agent before and after the last episode compared. Playing it twice is cheaper than
    /// cloning it each time.
    before: Learner,
    after: Learner,
    history: History,
    pub difference: Option<Difference>,
}

/// The first place at which a learner's action is worth less, to the agent, than the agent's own.
#[derive(Clone, Debug, Serialize, tsify::Tsify)]
pub struct Difference {
    pub episode: u32,
    pub layer: usize,
    /// The state's position within the layer.
    pub position: usize,
    /// The state's id.
    pub state: Label,
    #[serde(skip)]
    pub node: usize,
    pub yours: ValuedAction,
    pub theirs: ValuedAction,
}

#[derive(Clone, Copy, Debug, Serialize, tsify::Tsify)]
pub struct ValuedAction {
    /// A position among the state's actions.
    pub action: usize,
    /// Its Q, in the agent's plan.
    pub value: f64,
}

impl Check {
    pub fn new(instance: &Instance, agent: AgentKind) -> Self {
        let learner = Learner::new(instance, instance.agent(agent));
        Self {
            instance: instance.clone(),
            agent,
            before: learner.clone(),
            after: learner,
            history: History::default(),
            difference: None,
        }
    }

    /// Plays the agent's next episode, and compares a policy with its own. Gives the agent's moves.
    pub fn compare(&mut self, policy: &Policy) -> &[Move] {
        self.before.advance(self.after.episode().min(1));
        self.after.advance_with(1, &mut |stretch| self.history.push(stretch));
        self.difference = self.difference.take().or_else(|| self.first_difference(policy));
        self.after.moves()
    }

    /// The agent, just as it has planned the last episode compared.
    pub fn moment(&self) -> Moment<'_> {
        let Self { instance, before, after, history, .. } = self;
        let (agent, episode) = (self.agent, after.episode());
        Moment {
            instance,
            agent,
            episode,
            phase: Phase::Commit,
            stride: 1.0,
            before,
            after,
            history,
        }
    }

    fn first_difference(&self, policy: &Policy) -> Option<Difference> {
        let (moment, own) = (self.moment(), &self.after.agent().current().policy);
        let layers = moment.layers();
        let valued = |pair| ValuedAction { action: layers.action(pair), value: moment.q(pair) };
        layers.acting_nodes().filter(|&node| policy.pair(node) != own.pair(node)).find_map(|node| {
            let [yours, theirs] = [policy, own].map(|it| valued(it.pair(node)));
            // UCBVI gives every untried action an infinite value.
            let is_worse = match theirs.value {
                f64::INFINITY => yours.value.is_finite(),
                best => falls_short(yours.value, best),
            };
            let layer = layers.layer_of(node);
            is_worse.then(|| Difference {
                episode: moment.episode,
                layer,
                position: node - layers.nodes(layer).start,
                state: moment.world().state_id(node),
                node,
                yours,
                theirs,
            })
        })
    }
}

/// Whether a check on this run fails an RPO-AAS whose radius is off by the share `error`, both if
/// it is too wide and if it is too narrow.
pub fn tells_radii(instance: &Instance, error: f64) -> bool {
    [1.0 - error, 1.0 + error].into_iter().all(|factor| {
        let (mut check, mut setup) = (Check::new(instance, AgentKind::RpoAas), instance.setup());
        setup.settings.radius_scale *= factor;
        let mut wrong = RpoAas::new(setup);
        (1..=instance.settings.episodes).any(|episode| {
            wrong.plan(episode, check.after.counts());
            check.compare(&wrong.current().policy);
            wrong.observe(check.after.moves(), check.after.counts());
            check.difference.is_some()
        })
    })
}

/// The presets whose run 0 [`tells_radii`] that are off by [`RADIUS_ERROR`].
pub fn presets_that_tell_radii() -> impl Iterator<Item = Preset> {
    let all = EXAMPLES.into_iter().chain(MAPS).chain(PRESETS);
    all.filter(|preset| tells_radii(&preset.scenario().instance(0), RADIUS_ERROR))
}
