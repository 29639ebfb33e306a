//! What is said of the means over runs. It describes them, and leaves verdicts to the article.

use super::{Panel, Scene, Sentence, TextTable};
use crate::lab::{Curves, Study};
use crate::words::{Digits, Words};
use protomdp_core::mdp::extremes;

/// What the watched learner does, and what the chart shows.
pub(super) fn opening(scene: &Scene) -> Sentence {
    let (words, agent) = (scene.words, scene.moment.agent);
    let chart = scene.shown_means().map(|means| say!(words, "mean-curves", runs = means.runs()));
    Sentence::of(&[words.say_of(agent, agent.messages().summary), chart.unwrap_or_default()])
}

/// Where the curves end, and what is left on the board, if either is on screen to be told of.
pub(super) fn ending(scene: &Scene) -> Option<Sentence> {
    let words = scene.words;
    let lead = say!(words, "mean-end", episode = scene.moment.episode);
    let curves = scene.shown_means().map(|means| last_means(means, words));
    let board = identified(scene).filter(|_| scene.shows(Panel::Prototypes));
    (scene.shows(Panel::Curves) || board.is_some())
        .then(|| Sentence::of(&[lead, curves.unwrap_or_default(), board.unwrap_or_default()]))
}

/// The range of the last means, written as the chart's labels write them.
fn last_means(means: &Study, words: Words) -> String {
    let last = |curves: &Curves| curves.rewards()[means.episodes.len() - 1];
    let scores = Vec::from_iter(means.curves.iter().map(last));
    let (digits, (least, most)) = (Digits::among(&scores), extremes(scores));
    match [least, most].map(|score| words.with_digits(digits, score)) {
        [least, most] if least == most => say!(words, "mean-ends-at", most),
        [least, most] => say!(words, "mean-ends-between", least, most),
    }
}

/// The layers in which the run on screen has kept only the truth, if there are any.
fn identified(scene: &Scene) -> Option<String> {
    let (moment, words) = (&scene.moment, scene.words);
    let (left, truth) = (moment.candidates()?, moment.instance.true_prototypes()?);
    let layers = Vec::from_iter((0..truth.len()).filter(|&l| left.of(l) == [truth[l] as u32]));
    let layers = match layers[..] {
        [] => return None,
        [first, _, .., last] if last - first + 1 == layers.len() => {
            let [least, most] = [first, last].map(|layer| words.layer(layer));
            let range = say!(words, "range-of-numbers", least, most);
            say!(words, "name-layers", count = layers.len(), layers = range)
        }
        _ => words.layers(&layers),
    };
    Some(say!(words, "mean-identified", layers))
}

/// Every agent's exact means at an episode, or at the last one before it that the study has kept.
pub(super) fn values(means: &Study, episode: u32, words: Words) -> TextTable {
    let index = means.index_of(episode);
    let (episode, optimal) = (means.episodes[index], words.fixed(means.optimal(), 4));
    let mut table = table!(
        words,
        say!(words, "values-means", episode, runs = means.runs(), optimal),
        ["column-learner", "column-worth", "column-error", "column-regret", "column-promise"]
    );
    let exact = |value: Option<f64>| value.map_or("–".into(), |value| words.fixed(value, 4));
    for curves in &means.curves {
        let point = means.point(curves, index);
        table.row([
            words.learner(curves.agent),
            exact(Some(point.reward.mean)),
            exact(point.reward.standard_error()),
            words.fixed(point.regret.mean, 2),
            exact(point.bounds.map(|bounds| bounds.lower)),
        ]);
    }
    table
}
