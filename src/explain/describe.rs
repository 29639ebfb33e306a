//! What the canvases show, as text.

use super::narrate::favourite;
use super::words::{self, capitalised, counted, fixed, list, number, whole};
use super::{Measure, Panel, Report, Scene, TextTable};
use crate::lab::Moment;
use protomdp_core::mdp::Plan;

/// Every agent's exact numbers at an episode that the chart has reached.
pub fn episode_values(scene: &Scene, episode: u32) -> TextTable {
    let optimal = scene.moment.instance.optimal();
    let caption = format!("Walk {} (best possible {})", whole(episode), fixed(optimal, 4));
    let mut table = TextTable::new(&caption, &["Learner", "Worth", "Average", "Regret", "Promise"]);
    for moment in scene.learners() {
        let bounds = moment.history.at(episode).bounds.map_or("–".into(), |bounds| {
            format!("{} (best ≤ {})", number(bounds.lower), number(bounds.upper))
        });
        let [worth, average, regret] =
            [(Measure::Reward, 4), (Measure::Average, 4), (Measure::Regret, 2)]
                .map(|(measure, places)| fixed(measure.of(&moment, episode), places));
        table.row([moment.agent.plain_name().into(), worth, average, regret, bounds]);
    }
    table
}

/// The exact numbers behind one move of the board, for the first dozen prototypes in play.
pub fn layer_values(moment: &Moment, layer: usize) -> TextTable {
    let (world, prototypes) = (moment.world(), moment.instance.prototypes());
    let visited = moment.most_visited(layer);
    let margin = visited
        .filter(|_| moment.agent.description().tests_by_radius)
        .map_or(String::new(), |(_, visits)| {
            format!("; margin {}", points(moment.instance.radius(layer, visits)))
        });
    let tried = most_tried(moment, layer).unwrap_or("no tries yet".into());
    let caption = format!("Move {}: {tried}{margin}", layer + 1);
    let mut table =
        TextTable::new(&caption, &[&capitalised(world.wording().noun), "Off by", "Standing"]);
    let posterior = moment.posterior(layer);
    let is_shown = |&k: &usize| prototypes.count() <= 12 || moment.survives(layer, k);
    for k in (0..prototypes.count()).filter(is_shown).take(12) {
        let drop = moment.candidates().and_then(|candidates| candidates.drop_of(layer, k));
        let standing = match (drop, &posterior) {
            (Some(drop), _) => format!("out at walk {}", whole(drop.episode)),
            (_, Some(posterior)) => words::percent(posterior[k]),
            _ if moment.pick(layer) == Some(k) => "picked".into(),
            _ => "in".into(),
        };
        let distance = visited.map_or("–".into(), |(pair, _)| {
            points(prototypes.distance(k, pair, moment.counts()))
        });
        table.row([world.prototype_name(k), distance, standing]);
    }
    table
}

/// `“up” at (0,0), 12 times`
fn most_tried(moment: &Moment, layer: usize) -> Option<String> {
    let (pair, visits) = moment.most_visited(layer)?;
    Some(format!("{}, {}", moment.world().pair_name(pair), counted(visits, "time")))
}

/// Half an L1 distance (the total variation distance) as a percentage, as the board shows it.
fn points(distance: f64) -> String {
    format!("{}%", fixed(distance * 50.0, 1))
}

/// The pictures as tables.
pub fn as_text(scene: &Scene, reveal: bool) -> Report {
    let (moment, mut report) = (scene.moment, Report::default());
    let is_shown = |other: &Moment| other.agent == moment.agent || scene.shows(Panel::Learners);
    scene.learners().filter(is_shown).for_each(|shown| report.table(world(&shown)));
    if !moment.world().chance_names().is_empty() {
        report.table(chances(&moment));
    }
    scene.learners().filter(is_shown).for_each(|shown| report.table(board(&shown, reveal)));
    report.table(episode_values(scene, moment.episode));
    report
}

fn chances(moment: &Moment) -> TextTable {
    let (world, noun) = (moment.world(), moment.world().wording().noun);
    let mut table = TextTable::new(&format!("Each {noun}’s chance that a step works"), &[]);
    table
        .head
        .extend([&noun].into_iter().chain(world.chance_names()).map(|name| capitalised(name)));
    for (k, chances) in moment.instance.success.iter().enumerate() {
        let chances = &chances[..world.chance_names().len()];
        table.titled_row(&world.prototype_name(k), chances.iter().map(|&chance| fixed(chance, 3)));
    }
    table
}

fn world(moment: &Moment) -> TextTable {
    let (world, layers) = (moment.world(), moment.layers());
    let caption = format!("The world: {}’s plan and walk", moment.agent.plain_name());
    let mut table = TextTable::new(&caption, &["Move", "Plan", "Walk"]);
    for layer in 0..layers.depth() {
        let step = |plan: &Plan, node| {
            let name = world.pair_name(plan.policy.pair(node));
            match world.node_reward(node) {
                0.0 => name,
                reward => format!("{name} (pays {})", words::short(reward)),
            }
        };
        let steps = |plan| list(layers.nodes(layer).map(|node| step(plan, node)));
        let policy = moment.plan(layer).map_or("not planned yet".into(), steps);
        let walk = moment.moves().get(layer).map_or("–".into(), |step| {
            let next = world.state_name(layers.next(step.edge()));
            format!("{} led to {next}", world.pair_name(step.pair()))
        });
        table.row([(layer + 1).to_string(), policy, walk]);
    }
    table
}

fn board(moment: &Moment, reveal: bool) -> TextTable {
    let world = moment.world();
    let head = ["Move", "Most tried", "Still in", "Out", "Favoured", "Truth"];
    let caption = format!("Who is still in for {}, move by move", moment.agent.plain_name());
    let mut table = TextTable::new(&caption, &head[..5 + usize::from(reveal)]);
    let (name, candidates) = (|k| world.prototype_name(k), moment.candidates());
    for layer in 0..moment.layers().depth() {
        let drops = candidates.into_iter().flat_map(|candidates| candidates.drops_in(layer));
        let mut row = vec![
            (layer + 1).to_string(),
            most_tried(moment, layer).unwrap_or("–".into()),
            candidates.map_or("all".into(), |left| words::prototypes(world, left.of(layer))),
            list(drops.map(|d| format!("{} at walk {}", name(d.prototype as usize), d.episode))),
            favourite(moment, layer).or_else(|| moment.pick(layer).map(name)).unwrap_or_default(),
        ];
        let truth = moment.instance.true_prototypes();
        row.extend(reveal.then(|| truth.map_or("outside the set".into(), |t| name(t[layer]))));
        table.rows.push(row);
    }
    table
}
