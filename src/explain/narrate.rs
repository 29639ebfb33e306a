//! The one sentence under the pictures. In playback it quotes no number that changes each walk.

use super::drops::tell_drops;
use super::ending::ending;
use super::means;
use super::rivals::{lead, others, portrait, rivals};
use super::{Measure, Panel, Scene, Sentence, Topic, is_under_its_promise};
use crate::lab::Moment;
use crate::learners::PlansFor;
use crate::words::Words;

/// The sentence for a line of pseudocode that the reader has stopped on. It replaces [`narrate`]'s.
pub fn narrate_inside(scene: &Scene) -> Option<Sentence> {
    let is_on_a_line = scene.options.is_inside
        && scene.options.progress.is_none()
        && scene.timeline.position().episode > 0
        && !scene.moment.is_over();
    let rest = is_on_a_line.then(|| super::narrate_phase(&scene.moment, scene.words))?;
    Some(Sentence { lead: String::new(), rest })
}

/// The sentence for a scene: about the reader's pick, else the world's own, else the ending, else
/// the scene's topic.
pub fn narrate(scene: &Scene) -> Sentence {
    let (moment, words) = (&scene.moment, scene.words);
    let is_at_rest = scene.options.progress.is_none();
    if let Some(agent) = scene.options.learner {
        return portrait(scene, agent);
    }
    let is_own_topic = !scene.is_averaged() && failure(scene).is_none();
    if let Some(own) = is_own_topic.then(|| moment.world().story().sentence(scene)).flatten() {
        return own;
    }
    if moment.is_over() {
        let of_means = if scene.is_averaged() { means::ending(scene) } else { None };
        return of_means.unwrap_or_else(|| ending(scene));
    }
    match (scene.topic, moment.belief().overruled.filter(|_| is_at_rest)) {
        (Topic::Drop, _) => tell_drops(scene),
        (Topic::Fall, _) => fall(scene),
        (Topic::Plan, _) => plan(scene),
        (Topic::Means, _) => means::opening(scene),
        (Topic::Rivals, _) if scene.is_averaged() => others(scene),
        (Topic::Promise, _)
            if scene.is_averaged() && scene.moment.promises() && shows_promise(scene) =>
        {
            say!(words, "mean-promise", name = scene.name()).into()
        }
        (_, Some(_)) => say!(words, "story-overruled").into(),
        (Topic::Rivals, _) => rivals(scene),
        (Topic::Promise, _) => failure(scene).unwrap_or_else(|| promise(scene)),
        (Topic::Evidence, _) => settled(scene).unwrap_or_else(|| evidence(scene)),
        (Topic::Lead, _) => lead(scene),
        (Topic::Rise, _) => failure(scene).unwrap_or_else(|| rise(scene)),
        (Topic::Lists, _) => settled(scene).unwrap_or_else(|| lists(scene)),
    }
}

fn plan(scene: &Scene) -> Sentence {
    if scene.shows(Panel::Learners) {
        return say!(scene.words, "story-same-luck").into();
    }
    let shape = if scene.has_route() { "route" } else { "plan" };
    let start = scene.moment.agent.messages().start;
    scene.words.format(start.0, &[("name", &scene.name()), ("shape", &shape)]).into()
}

fn evidence(scene: &Scene) -> Sentence {
    let (words, agent) = (scene.words, scene.moment.agent);
    Sentence::of(&[say!(words, "story-evidence"), words.say_of(agent, agent.messages().learning)])
}

/// Whether the chart is on screen with the dashed line of a promise.
fn shows_promise(scene: &Scene) -> bool {
    scene.shows(Panel::Curves) && scene.options.measure != Measure::Regret
}

fn promise(scene: &Scene) -> Sentence {
    let (words, name) = (scene.words, scene.name());
    Sentence::from(match () {
        _ if scene.moment.agent.plans_for() == PlansFor::Unknown => {
            say!(words, "story-yours-scored")
        }
        _ if !scene.moment.promises() => say!(words, "story-no-promise", name),
        _ if shows_promise(scene) => say!(words, "story-promise-line", name),
        _ => say!(words, "story-promise", name),
    })
}

fn rise(scene: &Scene) -> Sentence {
    let (words, is_shown) = (scene.words, shows_promise(scene));
    Sentence::of(&[
        say!(words, if is_shown { "story-line-rises" } else { "story-promise-rises" }),
        say!(words, "story-why-it-rises", name = scene.name()),
    ])
}

fn fall(scene: &Scene) -> Sentence {
    let (instance, words) = (scene.moment.instance, scene.words);
    let mut said = vec![say!(words, "story-fall")];
    if scene.has_fallen() {
        let truth = instance.truth();
        said.push(
            match truth.chance_of_meeting(&truth.best_policy(), &|node| instance.world.is_pit(node))
            {
                ..0.02 => say!(words, "story-fall-rare"),
                0.6.. => say!(words, "story-fall-usual"),
                chance => {
                    let amount = say!(words, "count-in-words", count = 1.0 / chance);
                    say!(words, "story-fall-odds", amount)
                }
            },
        );
        said.extend(scene.moment.promises().then(|| say!(words, "story-only-averages")));
    }
    Sentence::of(&said)
}

fn lists(scene: &Scene) -> Sentence {
    let (words, pools) = (scene.words, scene.moment.pools());
    Sentence::from(match scene.survivor() {
        Some((layer, k)) => {
            let prototype = scene.moment.world().prototype_name(k, words);
            say!(words, "story-survivor", prototype, layer = words.layer(layer))
        }
        None => {
            say!(words, if pools { "story-pooled" } else { "story-unpooled" }, name = scene.name())
        }
    })
}

/// A sentence if the promise is void or broken. In playback it appears only as a passage begins.
fn failure(scene: &Scene) -> Option<Sentence> {
    let (moment, walk, words) = (&scene.moment, scene.narrated_walk(), scene.words);
    if moment.candidates()?.misspecified().is_some_and(|(episode, _)| episode <= walk) {
        return Some(say!(words, "story-nothing-fits", name = scene.name()).into());
    }
    is_under_its_promise(moment, walk)
        .then(|| say!(words, "story-broken", name = scene.name()).into())
}

/// A sentence if the agent has finished learning. In playback it appears only as a passage begins.
fn settled(scene: &Scene) -> Option<Sentence> {
    let (words, certificate) = (scene.words, scene.moment.belief().certificate?);
    if let Some(failure) = failure(scene) {
        return Some(failure);
    }
    let is_known = |episode: &u32| *episode <= scene.narrated_walk();
    if let Some(episode) = certificate.stopped_at().filter(is_known) {
        return Some(say!(words, "story-stopped", name = scene.name(), episode).into());
    }
    let episode = certificate.met_at().filter(is_known)?;
    Some(say!(words, "story-proved", episode).into())
}

/// The prototypes picked or drawn: `A on every move`, or `A, A and C, move by move`.
pub fn picks(moment: &Moment, words: Words) -> String {
    let layers = (0..moment.layers().depth()).filter(|&l| moment.instance.prototypes.differ_in(l));
    let picks: Vec<u32> = layers.filter_map(|layer| moment.pick(layer)).map(|k| k as u32).collect();
    let names = |picks: &[u32]| moment.world().prototype_names(picks, words);
    match picks.first() {
        None => say!(words, "picks-agreed"),
        Some(first) if picks.iter().all(|k| k == first) => {
            say!(words, "picks-same", prototype = names(&picks[..1]))
        }
        Some(_) => say!(words, "picks-by-layer", names = names(&picks)),
    }
}

/// A layer's likeliest prototype and its posterior: `A (72%)`.
pub fn favourite(moment: &Moment, layer: usize, words: Words) -> Option<String> {
    let posterior = moment.posterior(layer)?;
    let (k, share) = protomdp_core::mdp::greedy(0..posterior.len(), |k| posterior[k]);
    let prototype = moment.world().prototype_name(k, words);
    Some(say!(words, "picks-favourite", prototype, share = words.percent(share)))
}
