use crate::lab::{Moment, VoidReason};
use crate::words::Words;
use protomdp_core::agents::Elimination;
use serde::Serialize;

/// Something going wrong for the watched agent.
#[derive(Clone, Debug, PartialEq, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Warning {
    /// Whether it voids the guarantee, as opposed to slowing the agent.
    pub voids_guarantee: bool,
    /// What is happening, and why.
    pub text: String,
}

/// Stalls come and go while counts are small, so they are told only after this many episodes.
const SETTLED: u32 = 50;

/// What is going wrong, gravest first. A lost truth is told only if `reveal` is set.
pub fn warnings(moment: &Moment, reveal: bool, words: Words) -> Vec<Warning> {
    let void_reasons = known_void_reasons(moment, reveal);
    let mut texts: Vec<String> =
        void_reasons.iter().map(|reason| explain_void_reason(reason, moment, words)).collect();
    if let Some((layer, drop)) = lost_truth(moment, reveal) {
        let prototype = moment.world().prototype_name(drop.prototype as usize, words);
        let (layer, episode) = (words.layer(layer), drop.episode);
        let text = say!(words, "warning-truth-dropped", prototype, layer, episode);
        // A lost truth comes after a refuted list, and before the broken assumptions.
        texts.insert(
            usize::from(matches!(void_reasons[..], [VoidReason::Misspecified { .. }, ..])),
            text,
        );
    }
    let voiding = texts.into_iter().map(|text| Warning { voids_guarantee: true, text });
    voiding
        .chain(
            delays(moment, words).into_iter().map(|text| Warning { voids_guarantee: false, text }),
        )
        .collect()
}

/// Whether the promise is as sure as the paper makes it, for all that the reader can see.
pub fn is_sure(moment: &Moment, reveal: bool) -> bool {
    known_void_reasons(moment, reveal).is_empty() && lost_truth(moment, reveal).is_none()
}

fn known_void_reasons(moment: &Moment, reveal: bool) -> Vec<VoidReason> {
    let mut void_reasons = moment.void_reasons();
    let is_unnoticed = void_reasons.first() == Some(&VoidReason::TruthOutside);
    void_reasons.retain(|&reason| reason != VoidReason::TruthOutside || reveal && is_unnoticed);
    void_reasons
}

fn explain_void_reason(reason: &VoidReason, moment: &Moment, words: Words) -> String {
    match *reason {
        VoidReason::Misspecified { episode, layer } => {
            say!(words, "warning-nothing-fits", episode, layer = words.layer(layer))
        }
        VoidReason::TruthOutside => say!(words, "warning-truth-outside"),
        VoidReason::NarrowRadius => say!(words, "warning-narrow-radius"),
        VoidReason::TruthVaries => {
            say!(words, "warning-truth-varies", name = words.learner(moment.agent))
        }
    }
}

/// The first layer to drop its true prototype, and that drop.
fn lost_truth<'a>(moment: &Moment<'a>, reveal: bool) -> Option<(usize, &'a Elimination)> {
    let (candidates, truth) = (moment.candidates()?, moment.instance.true_prototypes()?);
    let lost =
        truth.iter().enumerate().filter(|&(layer, &k)| reveal && !candidates.contains(layer, k));
    lost.filter_map(|(layer, &k)| Some((layer, candidates.drop_of(layer, k)?)))
        .min_by_key(|(_, drop)| drop.episode)
}

/// What is slowing the agent.
fn delays(moment: &Moment, words: Words) -> Vec<String> {
    let Some(certificate) = moment.belief().certificate else { return Vec::new() };
    let (world, candidates, mut found) = (moment.world(), certificate.candidates(), Vec::new());
    found.extend(moment.stopped_at().map(|episode| say!(words, "warning-stopped", episode)));

    // A stall on the grid's edge is routine, and the board notes it when the move is opened.
    let is_stuck = |&layer: &usize| {
        moment.is_stalled(layer)
            && moment.tested(layer).is_some_and(|(pair, _)| !moment.layers().is_forced(pair))
    };
    let stuck: Vec<usize> = (0..moment.layers().depth()).filter(is_stuck).collect();
    let is_learning = moment.episode > SETTLED
        && certificate.met_at().is_none()
        && certificate.stopped_at().is_none();
    if let Some(&layer) = stuck.first().filter(|_| is_learning)
        && let Some((pair, _)) = moment.tested(layer)
    {
        let names = world.prototype_names(candidates.of(layer), words);
        let (layers, pair) = (words.layers(&stuck), world.pair_name(pair, words));
        found.push(say!(words, "warning-stuck", layers, layer = words.layer(layer), names, pair));
    }
    if moment.belief().overruled.is_some() && moment.episode > SETTLED {
        let recent = moment.episode - SETTLED + 1..=moment.episode;
        let overruled = moment.history.sum(recent, &|stretch| f64::from(stretch.overruled));
        if overruled >= f64::from(SETTLED) * 0.8 {
            found.push(say!(words, "warning-overruled"));
        }
    }
    found
}
