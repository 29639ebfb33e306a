use super::words::{self, apart, counted, number, percent, whole};
use crate::agents::{AgentId, Elimination};
use crate::lab::Moment;

/// One line on what matters now: the latest drop while it is fresh, else how the agent stands.
pub fn narrate(moment: &Moment) -> String {
    let (episode, name) = (moment.episode, moment.agent.name());
    let episodes = moment.instance.settings.episodes;
    if episode == 0 {
        return format!(
            "The goal is to collect the most reward in each of {}, while learning which prototype is true.",
            counted(episodes as usize, "episode")
        );
    }
    if moment.finished().episode() == episodes {
        return format!(
            "The run is over after {}. {name} ends at {} an episode, of a possible {}, with a total regret of {}.",
            counted(episodes as usize, "episode"),
            number(moment.after.expected_reward()),
            number(moment.instance.optimal()),
            number(moment.after.regret()),
        );
    }
    let latest = moment.candidates().and_then(|candidates| candidates.eliminations().last());
    let certificate = moment.belief().certificate;
    let is_fresh = |drop: &&Elimination| episode - drop.episode <= (episodes / 8).max(20);
    match latest.filter(is_fresh) {
        Some(drop) if certificate.is_none_or(|c| c.stopped_at().is_none()) => {
            elimination(moment, drop)
        }
        _ => format!("Episode {}: {}", whole(episode), standing(moment)),
    }
}

/// Why a prototype was dropped.
pub fn elimination(moment: &Moment, drop: &Elimination) -> String {
    let (world, episode, layer) = (moment.world(), whole(drop.episode), drop.layer);
    let name = world.prototype_name(drop.prototype as usize);
    let subject = words::capitalised(&name);
    let reason = match drop.tested {
        Some((pair, visits)) => {
            let (distance, limit) = apart(drop.misfit, drop.limit);
            let (pair, times) = (world.pair_name(pair as usize), counted(visits as usize, "time"));
            format!(
                "{pair} was tried {times}. {subject} is {distance} from the data; the limit is {limit}."
            )
        }
        None if drop.misfit.is_infinite() => {
            format!("a move happened that {name} calls impossible.")
        }
        None => format!(
            "the others explain the moves {} times better than {name}; the limit is {}.",
            words::short(libm::exp(drop.misfit)),
            words::short(libm::exp(drop.limit)),
        ),
    };
    let place = if moment.agent == AgentId::SafePooled {
        String::new()
    } else {
        format!(", layer {layer}")
    };
    format!("Episode {episode}{place}: {reason} {subject} is out.")
}

fn standing(moment: &Moment) -> String {
    let (name, belief) = (moment.agent.name(), moment.after.agent().belief());
    let (earned, optimal) =
        (number(moment.after.expected_reward()), number(moment.instance.optimal()));
    let Some(certificate) = belief.certificate else {
        let how = match moment.agent {
            AgentId::Ucbvi => "ignores the prototypes and favours what it has tried least".into(),
            _ => format!("trusts {}", picks(moment)),
        };
        return format!(
            "{name} {how}. It earns {earned} of a possible {optimal}, with no guarantee."
        );
    };
    let (lower, upper) = (number(certificate.bounds().lower), number(certificate.bounds().upper));
    if let Some(stopped) = certificate.stopped_at() {
        return format!(
            "{name} stopped learning at episode {}, with its bounds at {lower} and {upper}.",
            whole(stopped)
        );
    }
    if certificate.candidates().misspecified().is_some() {
        return format!(
            "{name} goes on with the prototypes that fit best. It earns {earned} of a possible {optimal}."
        );
    }
    if let Some(met) = certificate.met_at().filter(|_| lower == upper) {
        return format!(
            "the bounds met at episode {}. The survivors leave no policy better than {name}’s {lower}.",
            whole(met)
        );
    }
    let floor = number(moment.instance.prototypes.floor());
    match belief.overruled {
        Some(worst) => format!(
            "the drawn policy could earn only {}, under the floor of {floor}, so {name} plays a safe one.",
            number(worst)
        ),
        None if moment.agent.is_ours() => {
            format!(
                "{name} plans for a draw from its posterior. At worst that earns {lower}; the floor is {floor}."
            )
        }
        None if certificate.candidates().eliminations().is_empty() => {
            format!(
                "every prototype still fits the data, so {name} plans for the worst of them. That is sure of {lower} on average."
            )
        }
        None => format!(
            "{name} plans for the worst survivor. That is sure of {lower} on average, and no policy can beat {upper}."
        ),
    }
}

/// The prototypes picked or drawn: `A in every layer`, or `A, A, C, … by layer`.
pub fn picks(moment: &Moment) -> String {
    let layers = (0..moment.layers().depth()).filter(|&l| moment.instance.prototypes.differ_in(l));
    let picks: Vec<u32> = layers.filter_map(|layer| moment.pick(layer)).map(|k| k as u32).collect();
    let Some(&first) = picks.first() else { return "the prototypes, which all agree".into() };
    if picks.iter().all(|&k| k == first) {
        return format!("{} in every layer", moment.world().prototype_name(first as usize));
    }
    format!("{}, layer by layer", words::prototypes(moment.world(), &picks))
}

/// A layer's likeliest prototype and its posterior: `A (72%)`.
pub fn favourite(moment: &Moment, layer: usize) -> Option<String> {
    let posterior = moment.posterior(layer)?;
    let (k, share) = crate::mdp::greedy(0..posterior.len(), |k| posterior[k]);
    Some(format!("{} ({})", moment.world().prototype_name(k), percent(share)))
}
