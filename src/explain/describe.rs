//! What the canvases show, as text.

use super::narrate::favourite;
use super::words::{self, counted, fixed, list, number, whole};
use super::{Block, Report, Table};
use crate::agents::AgentKind;
use crate::lab::{Moment, Timeline};
use crate::worlds::World;

/// Every agent's exact numbers at a finished episode.
pub fn episode_values(timeline: &Timeline, episode: u32) -> Table {
    let optimal = timeline.instance().optimal();
    let caption = format!("Walk {} (best possible {})", whole(episode), fixed(optimal, 4));
    let mut table = Table::new(&caption, &["Learner", "Worth", "Regret", "Promise"]);
    for moment in timeline.moments().filter(|_| episode > 0) {
        let stretch = moment.history.at(episode);
        let bounds = stretch.bounds.map_or("–".into(), |bounds| {
            format!("{} (best ≤ {})", number(bounds.lower), number(bounds.upper))
        });
        let regret = fixed(stretch.regret(episode, optimal), 2);
        table.rows.push(vec![
            moment.agent.plain_name().into(),
            fixed(stretch.expected, 4),
            regret,
            bounds,
        ]);
    }
    table
}

/// The exact numbers behind one row of the prototype board, for the first dozen prototypes in play.
pub fn layer_values(moment: &Moment, layer: usize) -> Table {
    let (world, prototypes) = (moment.world(), moment.instance.prototypes());
    let visited = moment.most_visited(layer);
    let number = layer + 1;
    let caption = visited.map_or(format!("Move {number}: no tries yet"), |(pair, visits)| {
        let limit = if moment.agent == AgentKind::RpoAas {
            format!("; margin {}", points(moment.instance.radius(layer, visits)))
        } else {
            String::new()
        };
        format!(
            "Move {number}: {}, {}{limit}",
            world.pair_name(pair),
            counted(visits as usize, "time")
        )
    });
    let mut table = Table::new(&caption, &[noun(world), "Off by", "Standing"]);
    let posterior = moment.posterior(layer);
    let is_shown = |&k: &usize| prototypes.count() <= 12 || moment.survives(layer, k);
    for k in (0..prototypes.count()).filter(is_shown).take(12) {
        let standing = match moment.candidates().and_then(|candidates| candidates.drop_of(layer, k))
        {
            Some(drop) => format!("out at walk {}", whole(drop.episode)),
            None if moment.pick(layer) == Some(k) && posterior.is_none() => "picked".into(),
            None => {
                posterior.as_ref().map_or("in".into(), |posterior| words::percent(posterior[k]))
            }
        };
        let distance = visited.map_or("–".into(), |(pair, _)| {
            points(prototypes.distance(k, pair, moment.counts()))
        });
        table.rows.push(vec![world.prototype_name(k), distance, standing]);
    }
    table
}

/// An L1 distance as the share of outcomes that it moves, which is what the board shows.
fn points(distance: f64) -> String {
    format!("{}%", fixed(distance * 50.0, 1))
}

fn noun(world: &World) -> &'static str {
    if let World::Grid(_) = world { "Theory" } else { "Model" }
}

/// The three panels as tables.
pub fn as_text(timeline: &Timeline, agent: AgentKind, reveal: bool) -> Report {
    let moment = timeline.moment(agent);
    let mut report = vec![
        Block::Table(world(&moment)),
        Block::Table(board(&moment, reveal)),
        Block::Table(episode_values(timeline, timeline.finished())),
    ];
    if !moment.instance.success.is_empty() {
        let mut table =
            Table::new("Each theory’s chance that a step works", &["Theory", "Up", "Right"]);
        for (k, [up, right]) in moment.instance.success.iter().enumerate() {
            table.rows.push(vec![
                moment.world().prototype_name(k),
                fixed(*up, 3),
                fixed(*right, 3),
            ]);
        }
        report.insert(1, Block::Table(table));
    }
    report
}

fn world(moment: &Moment) -> Table {
    let (world, layers) = (moment.world(), moment.layers());
    let caption = format!("The world: {}’s plan and walk", moment.agent.plain_name());
    let mut table = Table::new(&caption, &["Move", "Plan", "Walk"]);
    for layer in 0..layers.depth() {
        let policy = moment.plan(layer).map_or("not planned yet".into(), |plan| {
            list(&mut layers.nodes(layer).map(|node| match world {
                World::Grid(grid) if grid.reward(node) != 0.0 => {
                    format!(
                        "{} (pays {})",
                        world.pair_name(plan.policy.pair(node)),
                        words::short(grid.reward(node))
                    )
                }
                _ => world.pair_name(plan.policy.pair(node)),
            }))
        });
        let walk = moment.moves().get(layer).map_or("–".into(), |step| {
            format!(
                "{} led to {}",
                world.pair_name(step.pair()),
                world.state_name(layers.next(step.edge()))
            )
        });
        table.rows.push(vec![(layer + 1).to_string(), policy, walk]);
    }
    table
}

fn board(moment: &Moment, reveal: bool) -> Table {
    let world = moment.world();
    let mut table = Table::new(
        "Who is still in, move by move",
        &["Move", "Most tried", "Still in", "Out", "Favoured"],
    );
    if reveal {
        table.head.push("Truth".into());
    }
    for layer in 0..moment.layers().depth() {
        let visited = moment.most_visited(layer).map_or("–".into(), |(pair, visits)| {
            format!("{}, {}", world.pair_name(pair), counted(visits as usize, "time"))
        });
        let (survivors, dropped) =
            moment.candidates().map_or(("all".into(), String::new()), |candidates| {
                let mut drops = candidates.drops_in(layer).map(|d| {
                    format!("{} at walk {}", world.prototype_name(d.prototype as usize), d.episode)
                });
                (words::prototypes(world, candidates.of(layer)), list(&mut drops))
            });
        let favoured = favourite(moment, layer)
            .or_else(|| moment.pick(layer).map(|k| world.prototype_name(k)));
        let mut row = vec![
            (layer + 1).to_string(),
            visited,
            survivors,
            dropped,
            favoured.unwrap_or_default(),
        ];
        if reveal {
            row.push(
                moment
                    .instance
                    .true_prototypes()
                    .map_or("outside the set".into(), |t| world.prototype_name(t[layer])),
            );
        }
        table.rows.push(row);
    }
    table
}
