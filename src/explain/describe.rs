//! What the canvases show, as text.

use super::narrate::favourite;
use super::{Measure, Panel, Report, Scene, TextTable};
use crate::lab::Moment;
use crate::words::{Words, capitalised};
use protomdp_core::mdp::Plan;

/// Every agent's exact numbers at an episode that the chart has reached.
pub fn episode_values(scene: &Scene, episode: u32) -> TextTable {
    let words = scene.words;
    if let Some(means) = scene.shown_means() {
        return super::means::values(means, episode, words);
    }
    let optimal = words.fixed(scene.moment.instance.optimal(), 4);
    let mut table = table!(
        words,
        say!(words, "values-episode", episode, optimal),
        ["column-learner", "column-worth", "column-average", "column-regret", "column-promise"]
    );
    for moment in scene.learners() {
        let bounds = moment.history.at(episode).bounds.map_or("–".into(), |bounds| {
            let [lower, upper] = [bounds.lower, bounds.upper].map(|bound| words.number(bound));
            say!(words, "values-bounds", lower, upper)
        });
        let [worth, average, regret] =
            [(Measure::Reward, 4), (Measure::Average, 4), (Measure::Regret, 2)]
                .map(|(measure, places)| words.fixed(measure.of(&moment, episode), places));
        table.row([words.learner(moment.agent), worth, average, regret, bounds]);
    }
    table
}

/// The exact numbers behind one move of the board, for the first dozen prototypes in play.
pub fn layer_values(moment: &Moment, layer: usize, words: Words) -> TextTable {
    let (world, prototypes) = (moment.world(), moment.instance.prototypes());
    // Half an L1 distance (the total variation distance) as a percentage, as the board shows it.
    let points = |distance: f64| words.marked(&format!("{:.1}%", distance * 50.0));
    let visited = moment.most_visited(layer);
    let tried = most_tried(moment, layer, words).unwrap_or_else(|| say!(words, "board-no-tries"));
    let caption = match visited.filter(|_| moment.agent.description().tests_by_radius) {
        Some((_, visits)) => {
            let margin = points(moment.instance.radius(layer, visits));
            say!(words, "values-layer-with-margin", layer = words.layer(layer), tried, margin)
        }
        None => say!(words, "values-layer", layer = words.layer(layer), tried),
    };
    let mut table =
        table!(words, caption, ["column-prototype", "column-off-by", "column-standing"]);
    let posterior = moment.posterior(layer);
    let is_shown = |&k: &usize| prototypes.count() <= 12 || moment.survives(layer, k);
    for k in (0..prototypes.count()).filter(is_shown).take(12) {
        let drop = moment.candidates().and_then(|candidates| candidates.drop_of(layer, k));
        let standing = match (drop, &posterior) {
            (Some(drop), _) => say!(words, "values-out", episode = drop.episode),
            (_, Some(posterior)) => words.percent(posterior[k]),
            _ if moment.pick(layer) == Some(k) => say!(words, "values-picked"),
            _ => say!(words, "values-in"),
        };
        let distance = visited.map_or("–".into(), |(pair, _)| {
            points(prototypes.distance(k, pair, moment.counts()))
        });
        table.row([world.prototype_name(k, words), distance, standing]);
    }
    table
}

/// `“up” at (0,0), 12 times`
fn most_tried(moment: &Moment, layer: usize, words: Words) -> Option<String> {
    let (pair, count) = moment.most_visited(layer)?;
    Some(say!(words, "values-tried", pair = moment.world().pair_name(pair, words), count))
}

/// The pictures as tables.
pub fn as_text(scene: &Scene, reveal: bool) -> Report {
    let (moment, words, mut report) = (scene.moment, scene.words, Report::default());
    let is_shown = |other: &Moment| other.agent == moment.agent || scene.shows(Panel::Learners);
    scene.learners().filter(is_shown).for_each(|shown| report.table(world(&shown, words)));
    if !moment.world().chance_names().is_empty() {
        report.table(chances(&moment, words));
    }
    scene.learners().filter(is_shown).for_each(|shown| report.table(board(&shown, reveal, words)));
    report.table(episode_values(scene, moment.episode));
    report
}

fn chances(moment: &Moment, words: Words) -> TextTable {
    let (world, names) = (moment.world(), moment.world().chance_names());
    let mut table = table!(words, say!(words, "values-chances"), ["column-prototype"]);
    table.head.extend(names.iter().map(|&name| capitalised(&words.say(name))));
    for (k, chances) in moment.instance.success.iter().enumerate() {
        let cells = chances[..names.len()].iter().map(|&chance| words.fixed(chance, 3));
        table.titled_row(&world.prototype_name(k, words), cells);
    }
    table
}

fn world(moment: &Moment, words: Words) -> TextTable {
    let (world, layers) = (moment.world(), moment.layers());
    let caption = say!(words, "values-world", name = words.learner(moment.agent));
    let mut table = table!(words, caption, ["column-layer", "column-plan", "column-walk"]);
    for layer in 0..layers.depth() {
        let step = |plan: &Plan, node| {
            let pair = world.pair_name(plan.policy.pair(node), words);
            match world.node_reward(node) {
                0.0 => pair,
                reward => say!(words, "values-paying", pair, reward = words.short(reward)),
            }
        };
        let steps = |plan| words.list(layers.nodes(layer).map(|node| step(plan, node)));
        let policy = moment.plan(layer).map_or_else(|| say!(words, "values-unplanned"), steps);
        let walk = moment.moves().get(layer).map_or("–".into(), |step| {
            let state = world.state_name(layers.next(step.edge()), words);
            say!(words, "values-move", pair = world.pair_name(step.pair(), words), state)
        });
        table.row([words.whole(words.layer(layer)), policy, walk]);
    }
    table
}

fn board(moment: &Moment, reveal: bool, words: Words) -> TextTable {
    let (world, candidates) = (moment.world(), moment.candidates());
    let mut table = table!(
        words,
        say!(words, "values-board", name = words.learner(moment.agent)),
        ["column-layer", "column-most-tried", "column-still-in", "column-out", "column-favoured"]
    );
    table.head.extend(reveal.then(|| say!(words, "column-truth")));
    let name = |k| world.prototype_name(k, words);
    for layer in 0..moment.layers().depth() {
        let drops = candidates.into_iter().flat_map(|candidates| candidates.drops_in(layer));
        let drops = drops.map(|drop| {
            let prototype = name(drop.prototype as usize);
            say!(words, "values-drop", prototype, episode = drop.episode)
        });
        let left = candidates.map(|left| world.prototype_names(left.of(layer), words));
        let favoured = favourite(moment, layer, words).or_else(|| moment.pick(layer).map(name));
        let mut row = vec![
            words.whole(words.layer(layer)),
            most_tried(moment, layer, words).unwrap_or("–".into()),
            left.unwrap_or_else(|| say!(words, "values-all")),
            words.list(drops),
            favoured.unwrap_or_default(),
        ];
        let truth = moment.instance.true_prototypes().map(|truth| name(truth[layer]));
        row.extend(reveal.then(|| truth.unwrap_or_else(|| say!(words, "values-outside"))));
        table.rows.push(row);
    }
    table
}
