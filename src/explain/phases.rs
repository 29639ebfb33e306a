use super::drops::{reason, verdict};
use super::narrate::favourite;
use crate::lab::{Moment, Phase};
use crate::learners::PlansFor;
use crate::words::{Words, paragraph};

/// What the current phase of an episode does, with its numbers.
pub fn narrate_phase(moment: &Moment, words: Words) -> String {
    let is_frozen = moment.before.certificate().is_some_and(|it| it.stopped_at().is_some());
    let text = match (moment.phase, moment.fresh_drops()) {
        (Phase::Judge, drops @ [_, ..]) => {
            paragraph(&[verdict(moment, drops, words), reason(moment, drops, true, words)])
        }
        (Phase::Look | Phase::Judge, _) if is_frozen => say!(words, "phase-stopped"),
        (Phase::Look, _) => look(moment, words),
        (Phase::Judge, _) => (moment.agent.messages().judgement)(moment, words),
        (Phase::Backup(layer), _) => {
            let values = moment.has_values().then(|| values(moment, layer, words));
            paragraph(&[backup(moment, layer, words), values.unwrap_or_default()])
        }
        (Phase::Commit, _) => commit(moment, words),
        (Phase::Walk(layer), _) => walk(moment, layer, words),
        (Phase::Count, _) => {
            let first = moment.after.moves()[0].pair();
            let pair = moment.world().pair_name(first, words);
            say!(words, "phase-count", pair, count = moment.counts().visits(first))
        }
    };
    say!(words, "phase-of-episode", episode = moment.episode, text)
}

fn look(moment: &Moment, words: Words) -> String {
    let Some((pair, count)) = moment.most_visited(0) else { return say!(words, "phase-no-data") };
    let (layer, pools) = (words.layer(0), moment.pools());
    match (moment.tested(0), favourite(moment, 0, words)) {
        (Some(_), _) => {
            let pair = moment.world().pair_name(pair, words);
            say!(words, "phase-most-visited", layer, pair, count)
        }
        (_, Some(favourite)) => say!(
            words,
            if pools { "phase-likeliest-pooled" } else { "phase-likeliest" },
            layer,
            favourite
        ),
        _ => {
            let count = moment.layers().pair_count();
            let tried = (0..count).filter(|&pair| moment.counts().visits(pair) > 0).count();
            say!(words, "phase-tally", tried, count)
        }
    }
}

/// The model for which a layer is backed up.
fn backup(moment: &Moment, layer: usize, words: Words) -> String {
    let is_overruled = moment.belief().overruled.is_some();
    let pick = moment.pick(layer).map(|k| moment.world().prototype_name(k, words));
    let (is_disputed, layer) = (moment.instance.prototypes.differ_in(layer), words.layer(layer));
    match pick {
        // Where all prototypes agree the pick changes nothing, and `picks` did not name it.
        Some(_) if !is_disputed => say!(words, "phase-back-agreed", layer),
        Some(prototype) if is_overruled && moment.pools() => {
            say!(words, "phase-back-replaced", layer, prototype)
        }
        Some(_) if is_overruled => say!(words, "phase-back-overruled", layer),
        Some(prototype) if moment.pools() => say!(words, "phase-back-pooled", layer, prototype),
        Some(prototype) => say!(words, "phase-back-pick", layer, prototype),
        None => match moment.agent.plans_for() {
            PlansFor::WorstSurvivor => say!(words, "phase-back-worst", layer),
            PlansFor::BestFit | PlansFor::SafeDraw => say!(words, "phase-back-picked", layer),
            PlansFor::OwnEstimates => say!(words, "phase-back-bonuses", layer),
            PlansFor::Unknown => say!(words, "phase-yours-read", layer),
        },
    }
}

fn values(moment: &Moment, layer: usize, words: Words) -> String {
    let plan = moment.after.agent().current();
    let values = moment.layers().nodes(layer).map(|node| {
        let state = moment.world().state_name(node, words);
        say!(words, "phase-value", value = words.number(plan.values[node]), state)
    });
    say!(words, "phase-values", values = words.list(values))
}

fn commit(moment: &Moment, words: Words) -> String {
    let (belief, pools) = (moment.belief(), moment.pools());
    let floor = words.number(moment.instance.prototypes.floor());
    let earned = words.number(moment.after.expected_reward());
    let lower = belief.certificate.map(|certificate| words.number(certificate.bounds().lower));
    match (belief.overruled, lower) {
        (Some(worst), _) => say!(
            words,
            if pools { "phase-overruled-pooled" } else { "phase-overruled" },
            worst = words.number(worst),
            floor
        ),
        (_, Some(lower)) if moment.agent.plans_for() == PlansFor::SafeDraw => {
            say!(words, "phase-draw-taken", lower, floor)
        }
        (_, Some(lower)) => say!(words, "phase-promised", lower, earned),
        _ if !moment.has_values() => say!(words, "phase-yours-scored", earned),
        _ => {
            let hoped = moment.layers().start_value(&moment.after.agent().current().values);
            say!(words, "phase-hoped", hoped = words.number(hoped), earned)
        }
    }
}

fn walk(moment: &Moment, layer: usize, words: Words) -> String {
    let (world, step) = (moment.world(), moment.after.moves()[layer]);
    let pair = world.pair_name(step.pair(), words);
    let state = world.state_name(moment.layers().next(step.edge()), words);
    match world.intended_edge(step.pair()) {
        _ if world.has_ended(moment.layers().node(step.pair())) => {
            say!(words, "phase-ended", state)
        }
        _ if moment.layers().is_forced(step.pair()) => say!(words, "phase-forced", pair, state),
        Some(edge) if edge != step.edge() => say!(words, "phase-slip", pair, state),
        _ => say!(words, "phase-move", pair, state),
    }
}
