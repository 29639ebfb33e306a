//! A run as JSON: one line for the instance, then one for each agent and episode.

use super::Learner;
use crate::learners::AgentKind;
use crate::learners::PlansFor;
use crate::scenario::{Instance, Scenario};
use crate::worlds::World;
use protomdp_core::grid::Success;
use protomdp_core::mdp::Policy;
use protomdp_tables::Label;
use serde::{Serialize, Serializer};
use std::io::{self, Write};

/// What a run is played on.
#[derive(Serialize, tsify::Tsify)]
#[tsify(missing_as_null)]
pub struct InstanceLine<'a> {
    run: u32,
    optimal: f64,
    floor: f64,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    #[tsify(optional)]
    success: &'a [Success],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    #[tsify(optional)]
    truth: &'a [Success],
    true_prototypes: Option<&'a [usize]>,
    truth_name: String,
}

impl<'a> InstanceLine<'a> {
    /// The first line of a run's trace.
    pub fn new(instance: &'a Instance) -> Self {
        let pairs = |all: &'a [Success]| if instance.world.kind() == "grid" { all } else { &[] };
        Self {
            run: instance.run,
            optimal: instance.optimal(),
            floor: instance.prototypes.floor(),
            success: pairs(&instance.success),
            truth: pairs(&instance.true_success),
            true_prototypes: instance.true_prototypes(),
            truth_name: instance.truth_name(),
        }
    }
}

/// One agent's episode.
#[derive(Serialize, tsify::Tsify)]
#[tsify(missing_as_null)]
pub struct EpisodeLine<'a> {
    #[tsify(type = "AgentId")]
    agent: AgentKind,
    episode: u32,
    #[tsify(type = "Record<string, Label | null>[]")]
    policy: Vec<LayerPolicy<'a>>,
    expected_reward: f64,
    regret: f64,
    path: Vec<Label>,
    actions: Vec<Option<Label>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    model: Option<&'a [u32]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    overruled: Option<bool>,
    #[serde(flatten)]
    #[tsify(type = "Partial<Certified>")]
    certified: Option<Certified<'a>>,
}

#[derive(Serialize, tsify::Tsify)]
#[tsify(missing_as_null)]
struct Certified<'a> {
    candidates: Vec<&'a [u32]>,
    lower_bound: f64,
    upper_bound: f64,
    misspecified: bool,
    bounds_met_at: Option<u32>,
    stopped_at: Option<u32>,
}

struct LayerPolicy<'a> {
    world: &'a World,
    policy: &'a Policy,
    layer: usize,
}

/// A policy as outputs give it: per layer, a map from state id to action id.
fn layer_policies<'a>(world: &'a World, policy: &'a Policy) -> Vec<LayerPolicy<'a>> {
    (0..world.layers().depth()).map(|layer| LayerPolicy { world, policy, layer }).collect()
}

impl Serialize for LayerPolicy<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.world.layers().nodes(self.layer).map(|node| {
            (self.world.state_id(node).to_string(), self.world.action_id(self.policy.pair(node)))
        }))
    }
}

impl<'a> EpisodeLine<'a> {
    /// The line for the episode that a learner has just played.
    pub fn new(instance: &'a Instance, agent: AgentKind, learner: &'a Learner) -> Self {
        let (world, layers, moves) = (&instance.world, instance.layers(), learner.moves());
        let (policy, belief) = (&learner.agent().current().policy, learner.agent().belief());
        let start = layers.node(moves[0].pair());
        let nodes = [start].into_iter().chain(moves.iter().map(|step| layers.next(step.edge())));
        Self {
            agent,
            episode: learner.episode(),
            policy: layer_policies(world, policy),
            expected_reward: learner.expected_reward(),
            regret: learner.regret(),
            path: nodes.map(|node| world.state_id(node)).collect(),
            actions: moves.iter().map(|step| world.action_id(step.pair())).collect(),
            model: belief.model,
            overruled: (agent.plans_for() == PlansFor::SafeDraw)
                .then_some(belief.overruled.is_some()),
            certified: belief.certificate.map(|certificate| Certified {
                candidates: (0..layers.depth()).map(|l| certificate.candidates().of(l)).collect(),
                lower_bound: certificate.bounds().lower,
                upper_bound: certificate.bounds().upper,
                misspecified: certificate.candidates().misspecified().is_some(),
                bounds_met_at: certificate.met_at(),
                stopped_at: certificate.stopped_at(),
            }),
        }
    }
}

#[derive(Serialize, tsify::Tsify)]
#[serde(untagged)]
pub enum Line<'a> {
    Instance(InstanceLine<'a>),
    Episode(EpisodeLine<'a>),
}

/// The lines of a run's trace, made one at a time: the instance, then agent by agent.
pub fn lines<T>(
    instance: Instance,
    agents: Vec<AgentKind>,
    convert: fn(&Line) -> T,
) -> impl Iterator<Item = T> + use<T> {
    let first = convert(&Line::Instance(InstanceLine::new(&instance)));
    let episodes = agents.into_iter().flat_map(move |agent| {
        let instance = instance.clone();
        let mut learner = Learner::new(&instance, instance.agent(agent));
        (0..instance.settings.episodes).map(move |_| {
            learner.advance(1);
            convert(&Line::Episode(EpisodeLine::new(&instance, agent, &learner)))
        })
    });
    [first].into_iter().chain(episodes)
}

/// Writes a run's trace as JSON Lines.
pub fn write(scenario: &Scenario, run: u32, out: &mut dyn Write) -> io::Result<()> {
    write_run(scenario.instance(run), scenario.lineup(), out)
}

/// The same for some agents on an instance.
pub fn write_run(instance: Instance, agents: &[AgentKind], out: &mut dyn Write) -> io::Result<()> {
    lines(instance, agents.into(), |line| json(line)).try_for_each(|line| writeln!(out, "{line}"))
}

/// Any of this crate's outputs as JSON.
pub fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("every key of an output is text")
}
