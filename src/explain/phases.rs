use super::drops::{reason, verdict};
use super::narrate::favourite;
use super::words::{counted, list, number, whole};
use crate::lab::{Moment, Phase};
use crate::learners::PlansFor;

/// What the current phase of an episode does, with its numbers.
pub fn narrate_phase(moment: &Moment) -> String {
    let is_frozen = moment.before.certificate().is_some_and(|it| it.stopped_at().is_some());
    let text = match (moment.phase, moment.fresh_drops()) {
        (Phase::Judge, drops @ [_, ..]) => {
            format!("{} {}", verdict(moment, drops), reason(moment, drops, true))
        }
        (Phase::Look | Phase::Judge, _) if is_frozen => {
            "learning has stopped early, so nothing is tested.".into()
        }
        (Phase::Look, _) => look(moment),
        (Phase::Judge, _) => (moment.agent.words().judgement)(moment),
        (Phase::Backup(layer), _) => backup(moment, layer),
        (Phase::Commit, _) => commit(moment),
        (Phase::Walk(layer), _) => walk(moment, layer),
        (Phase::Count, _) => {
            let first = moment.after.moves()[0].pair();
            let times = counted(moment.counts().visits(first), "time");
            format!(
                "each move adds 1 to its count. {} has now been tried {times}.",
                moment.world().pair_name(first)
            )
        }
    };
    format!("Walk {}: {text}", whole(moment.episode))
}

fn look(moment: &Moment) -> String {
    let Some((pair, visits)) = moment.most_visited(0) else {
        return "nothing has been tried yet.".into();
    };
    let pairs = moment.layers().pair_count();
    let tried = (0..pairs).filter(|&pair| moment.counts().visits(pair) > 0).count();
    match (moment.tested(0), favourite(moment, 0)) {
        (Some(_), _) => format!(
            "each move is judged by its most-tried action. For move 1 that is {}, tried {}.",
            moment.world().pair_name(pair),
            counted(visits, "time")
        ),
        (_, Some(favourite)) => {
            let place = if moment.pools() { "" } else { " for move 1" };
            format!("all that has happened weighs in. The likeliest{place} is {favourite}.")
        }
        _ => format!(
            "it has tried {} of the {} open to it along the way, and keeps a tally for each.",
            whole(tried),
            counted(pairs, "action")
        ),
    }
}

fn backup(moment: &Moment, layer: usize) -> String {
    let (world, plan) = (moment.world(), moment.after.agent().current());
    let (noun, is_overruled) = (world.wording().noun, moment.belief().overruled.is_some());
    let outlook = match moment.pick(layer) {
        // Where all prototypes agree the pick changes nothing, and `picks` did not name it.
        Some(_) if !moment.instance.prototypes.differ_in(layer) => {
            format!("on which all {} agree", world.wording().nouns)
        }
        Some(k) if is_overruled && moment.pools() => {
            format!("for the safe plan that will replace {}’s own", world.prototype_name(k))
        }
        Some(_) if is_overruled => {
            format!("under the worst {noun} still in, as the draw will be overruled")
        }
        Some(k) if moment.pools() => format!("as if {} were true", world.prototype_name(k)),
        Some(k) => format!("as if {}, this move’s pick, were true", world.prototype_name(k)),
        None => match moment.agent.plans_for() {
            PlansFor::WorstSurvivor => format!("under the worst {noun} still in"),
            PlansFor::BestFit | PlansFor::SafeDraw => format!("under the {noun} picked"),
            PlansFor::OwnEstimates => "with bonuses".into(),
        },
    };
    let values = moment
        .layers()
        .nodes(layer)
        .map(|node| format!("{} at {}", number(plan.values[node]), world.state_name(node)));
    format!("work back to move {}, {outlook}. The rest is worth {}.", layer + 1, list(values))
}

fn commit(moment: &Moment) -> String {
    let belief = moment.belief();
    let floor = number(moment.instance.prototypes.floor());
    let hoped = number(moment.layers().start_value(&moment.after.agent().current().values));
    let earned = number(moment.after.expected_reward());
    let fallback =
        if moment.pools() { "the best plan that keeps the promise" } else { "the cautious plan" };
    match (belief.overruled.map(number), belief.certificate.map(|c| number(c.bounds().lower))) {
        (Some(worst), _) => format!(
            "the draw’s plan could be worth only {worst}, under the first promise of {floor}. It takes {fallback}."
        ),
        (_, Some(lower)) if moment.agent.plans_for() == PlansFor::SafeDraw => format!(
            "the draw’s plan is worth at least {lower}, which keeps the first promise of {floor}, so it is taken."
        ),
        (_, Some(lower)) => format!(
            "the plan is ready. Its promise is {lower}; unknown to the learner, it is really worth {earned}."
        ),
        _ => format!(
            "the plan is ready. The learner hopes for {hoped}; unknown to it, the plan is really worth {earned}."
        ),
    }
}

fn walk(moment: &Moment, layer: usize) -> String {
    let (world, step) = (moment.world(), moment.after.moves()[layer]);
    let verb = if moment.layers().is_forced(step.pair()) {
        world.wording().forced_move
    } else if world.intended_edge(step.pair()).is_some_and(|edge| edge != step.edge()) {
        "slips, and lands on"
    } else {
        "leads to"
    };
    let next = world.state_name(moment.layers().next(step.edge()));
    format!("{} {verb} {next}.", world.pair_name(step.pair()))
}
