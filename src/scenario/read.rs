//! The scenario format: the default and the allowed values of every field outside the world.

use super::{MAX_EPISODES, MAX_RUNS, MAX_SEED, Scenario, VERSION};
use crate::fields::{Field, Object};
use crate::learners::AgentKind;
use crate::worlds::{Truth, World};
use protomdp_core::agents::Settings;
use protomdp_tables::{Result, ScenarioError};
use serde_json::{Map, Value};

/// `read_world` reads the fields `world` and `truth`.
pub fn scenario(
    json: Value,
    read_world: impl FnOnce(Object, Object) -> Result<(World, Truth)>,
) -> Result<Scenario> {
    let mut root = Field::root(json).object()?;
    version(&root.take_or("version", VERSION))?;
    let world = root.take_or("world", Map::new()).object()?;
    let truth = root.take_or("truth", Map::new()).object()?;
    let agents = root.take("agents").map_or(Ok(AgentKind::PAPER.into()), agents)?;
    let runs = root.take_or("runs", 100).whole(1, MAX_RUNS.into())? as u32;
    let seed = root.take_or("seed", 1).whole(0, MAX_SEED)?;
    let redraw = root.take_or("redraw", true).flag()?;
    let settings = settings(&mut root)?;
    root.finish()?;

    let (world, truth) = read_world(world, truth)?;
    check_sizes(&world, &agents)?;
    Ok(Scenario { version: VERSION, world, truth, agents, runs, seed, redraw, settings })
}

fn check_sizes(world: &World, agents: &[AgentKind]) -> Result<()> {
    let Some(prototypes) = world.unbounded_prototypes() else { return Ok(()) };
    agents.iter().try_for_each(|agent| {
        (agent.description().check_size)(prototypes)
            .map_err(|why| ScenarioError::in_field("agents", &format!("{} {why}", agent.id())))
    })
}

fn version(field: &Field) -> Result<()> {
    match field.value.as_f64() {
        Some(version) if version == f64::from(VERSION) => Ok(()),
        Some(version) if version > f64::from(VERSION) => Err(field.fault(&format!(
            "format {version} was saved by a newer protomdp; this one reads format {VERSION}"
        ))),
        _ => Err(field.expected(&VERSION.to_string())),
    }
}

fn settings(root: &mut Object) -> Result<Settings> {
    let scale =
        |field: Field| field.number("a number from 0 to 1e15", |x| (0.0..=1e15).contains(&x));
    Ok(Settings {
        episodes: root.take_or("episodes", 3000).whole(1, MAX_EPISODES.into())? as u32,
        delta: root.take_or("delta", 0.05).number("above 0 and below 1", |x| x > 0.0 && x < 1.0)?,
        radius_scale: scale(root.take_or("radius_scale", 1))?,
        bonus_scale: scale(root.take_or("bonus_scale", 1))?,
        early_stop: root.take_nullable("early_stop").map(scale).transpose()?,
    })
}

fn agents(field: Field) -> Result<Vec<AgentKind>> {
    let mut agents = Vec::new();
    for item in field.list(1, AgentKind::ALL.len())? {
        let id = item.one_of(&AgentKind::ALL.map(AgentKind::id))?;
        if agents.iter().any(|agent: &AgentKind| agent.id() == id) {
            return Err(item.fault(&format!("{id} is listed twice")));
        }
        agents.extend(AgentKind::parse(id));
    }
    Ok(agents)
}
