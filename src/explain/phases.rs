use super::drops::{reason, verdict};
use super::narrate::{favourite, picks};
use super::words::{counted, list, number, whole};
use crate::agents::AgentKind;
use crate::lab::{Moment, Phase};
use crate::worlds::{Nouns, World};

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
        (Phase::Judge, _) => judge(moment),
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

fn judge(moment: &Moment) -> String {
    let (world, prototypes) = (moment.world(), &moment.instance.prototypes);
    let Nouns { noun, nouns, .. } = world.nouns();
    match (moment.agent, moment.most_visited(0), moment.belief().optimism) {
        (AgentKind::RpoAas, None, _) => "with nothing tried, nothing is ruled out.".into(),
        (AgentKind::RpoAas, Some((pair, visits)), _) => {
            let survivors = (0..prototypes.count()).filter(|&k| moment.survives(0, k));
            let farthest = survivors
                .map(|k| prototypes.distance(k, pair, moment.counts()))
                .fold(0.0, f64::max);
            let radius = moment.instance.radius(0, visits);
            format!(
                "nothing is ruled out. For move 1, the farthest {noun} still in is {} from what happened, and the limit is {}.",
                number(farthest),
                number(radius)
            )
        }
        (_, Some((pair, visits)), Some(optimism)) => format!(
            "{} was tried {}, so its bonus is {}. An untried action’s is infinite.",
            world.pair_name(pair),
            counted(visits, "time"),
            number(optimism.bonus(0, visits))
        ),
        (AgentKind::Ucbvi, ..) => "nothing has been tried, so every bonus is infinite.".into(),
        (AgentKind::SafePs, ..) => format!(
            "nothing is ruled out. Each move draws its own {noun}, likelier ones more often. The \
             draw gives {}.",
            picks(moment)
        ),
        (AgentKind::SafePooled, ..) => {
            format!("nothing is ruled out. The draw gives {}.", picks(moment))
        }
        (_, None, _) => {
            format!("with nothing tried all {nouns} tie, so it takes the first: {}.", picks(moment))
        }
        _ => format!("the nearest is {}.", picks(moment)),
    }
}

fn backup(moment: &Moment, layer: usize) -> String {
    let (world, plan) = (moment.world(), moment.after.agent().current());
    let (noun, is_overruled) = (world.nouns().noun, moment.belief().overruled.is_some());
    let outlook = match moment.pick(layer) {
        // Such a layer's pick changes nothing, and was not among those told.
        Some(_) if !moment.instance.prototypes.differ_in(layer) => {
            format!("on which all {} agree", world.nouns().nouns)
        }
        Some(k) if is_overruled && moment.pools() => {
            format!("for the safe plan that will replace {}’s own", world.prototype_name(k))
        }
        Some(_) if is_overruled => {
            format!("under the worst {noun} still in, as the draw will be overruled")
        }
        Some(k) if moment.pools() => format!("as if {} were true", world.prototype_name(k)),
        Some(k) => format!("as if {}, this move’s pick, were true", world.prototype_name(k)),
        None if moment.agent == AgentKind::Ucbvi => "with bonuses".into(),
        None => format!("under the worst {noun} still in"),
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
        (_, Some(lower)) if moment.agent.is_ours() => format!(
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
    let verb = match world {
        World::Grid(_) if moment.layers().is_forced(step.pair()) => {
            "is on the edge, where the only way on is"
        }
        World::Grid(grid) if grid.intended_edge(step.pair()) != step.edge() => {
            "slips, and lands on"
        }
        _ => "leads to",
    };
    let next = world.state_name(moment.layers().next(step.edge()));
    format!("{} {verb} {next}.", world.pair_name(step.pair()))
}
