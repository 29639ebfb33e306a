use super::words::{self, whole};
use crate::agents::AgentKind;
use crate::lab::Moment;
use serde::Serialize;

/// Something going wrong for the watched agent.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Trouble {
    /// Whether it voids the guarantee, as opposed to slowing the agent.
    pub grave: bool,
    /// What is happening, and why.
    pub text: String,
}

/// Stalls come and go while counts are small, so they are told only after this many episodes.
const SETTLED: u32 = 50;

/// What is going wrong, gravest first. A lost truth is told only if `reveal` is set.
pub fn troubles(moment: &Moment, reveal: bool) -> Vec<Trouble> {
    let grave = doubts(moment, reveal).into_iter().map(|text| Trouble { grave: true, text });
    grave.chain(delays(moment).into_iter().map(|text| Trouble { grave: false, text })).collect()
}

/// Why the promise is not as sure as the paper makes it.
pub fn doubts(moment: &Moment, reveal: bool) -> Vec<String> {
    let Some(candidates) = moment.belief().certificate.map(|c| c.candidates()) else {
        return Vec::new();
    };
    let (world, mut found) = (moment.world(), Vec::new());

    if let Some((episode, layer)) = candidates.misspecified() {
        let episode = whole(episode);
        found.push(format!(
            "Nothing fits: at walk {episode} the data refuted all that was left for move {}. \
                 The best fit was kept, but the promise is void.",
            layer + 1
        ));
    }
    match moment.instance.true_prototypes().filter(|_| reveal) {
        Some(truth) => {
            let is_true = |drop: &&crate::agents::Elimination| {
                truth[drop.layer as usize] == drop.prototype as usize
            };
            if let Some(drop) = candidates.eliminations().iter().find(is_true) {
                let (name, episode) =
                    (world.prototype_name(drop.prototype as usize), whole(drop.episode));
                found.push(format!(
                    "The truth, {name}, was ruled out for move {} at walk {episode}. \
                         From then on the promise may be wrong.",
                    drop.layer + 1
                ));
            }
        }
        None if reveal && candidates.misspecified().is_none() => {
            found.push("The truth is outside the set, so the promise is void. The learner has not noticed.".into());
        }
        None => {}
    }
    if moment.agent == AgentKind::SafePooled && moment.instance.truth_varies() {
        let text = "Safe pooled assumes that one theory is true at every move. Here the truth \
                    differs between moves, so its promise is void.";
        found.push(text.into());
    }
    if moment.agent == AgentKind::RpoAas && moment.instance.settings.radius_scale < 1.0 {
        found.push(
            "The margin of error is narrower than the paper’s, so the promise may break.".into(),
        );
    }
    found
}

/// What is slowing the agent.
fn delays(moment: &Moment) -> Vec<String> {
    let Some(certificate) = moment.belief().certificate else { return Vec::new() };
    let (world, candidates, mut found) = (moment.world(), certificate.candidates(), Vec::new());
    if let Some(episode) = moment.stopped_at() {
        found.push(format!(
            "Learning stopped early, at walk {}. Nothing has been tested since.",
            whole(episode)
        ));
    }

    // A stall on the grid's edge is routine, and the move's open row says so.
    let is_stuck = |&layer: &usize| {
        moment.is_stalled(layer)
            && moment.tested(layer).is_some_and(|(pair, _)| !moment.layers().is_forced(pair))
    };
    let stuck: Vec<usize> = (0..moment.layers().depth()).filter(is_stuck).collect();
    let is_learning = moment.episode > SETTLED
        && certificate.met_at().is_none()
        && certificate.stopped_at().is_none();
    if let Some((&layer, (pair, _))) =
        stuck.first().filter(|_| is_learning).and_then(|l| Some((l, moment.tested(*l)?)))
    {
        found.push(format!(
            "Stuck on {}. On move {}, {} agree on {}, the only step tested. They differ \
                 elsewhere, but the cautious plan has no reason to go and look.",
            words::moves(&stuck),
            layer + 1,
            words::prototypes(world, candidates.of(layer)),
            world.pair_name(pair),
        ));
    }
    if moment.belief().overruled.is_some() && moment.episode > SETTLED {
        let recent = moment.episode - SETTLED + 1..=moment.episode;
        if moment.history.sum(recent, &|stretch| f64::from(stretch.overruled))
            >= f64::from(SETTLED) * 0.8
        {
            found.push("The first promise keeps overruling the bet: the plans that would tell the rest apart could be worth less.".into());
        }
    }
    found
}
