//! The ways of scoring a learner that the chart offers.

use crate::lab::Moment;
use crate::words::Words;
use protomdp_core::agents::Bounds;
use protomdp_core::mdp::falls_short;
use serde::Deserialize;

/// What the chart shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Measure {
    /// Expected reward, averaged over the episodes so far.
    #[default]
    Average,
    /// Expected reward, episode by episode.
    Reward,
    /// Regret so far.
    Regret,
    /// Expected reward, episode by episode, averaged over the scenario's runs. The means are in
    /// [`Scene::means`](super::Scene::means), and one run's share of them is its `Reward`.
    Mean,
}

impl Measure {
    /// A learner's score at an episode that it has played.
    pub fn of(self, moment: &Moment, episode: u32) -> f64 {
        let (stretch, optimal) = (moment.history.at(episode), moment.instance.optimal());
        match self {
            // Exact while the first plan stands, however small its worth is beside the best.
            Self::Average if stretch.first == 1 => stretch.expected,
            Self::Average => optimal - stretch.regret(episode, optimal) / f64::from(episode),
            Self::Reward | Self::Mean => stretch.expected,
            Self::Regret => stretch.regret(episode, optimal),
        }
    }

    /// A learner's promise and best case by this measure, if it has them.
    pub fn bounds(self, moment: &Moment, episode: u32) -> Option<Bounds> {
        match self {
            Self::Average => moment.history.mean_bounds(episode),
            Self::Reward | Self::Mean => moment.history.at(episode).bounds,
            Self::Regret => None,
        }
    }

    /// Its name on a chart, in full and then more briefly. A mean has `runs` runs in it so far.
    pub fn names(self, runs: u32, words: Words) -> [String; 2] {
        let names = match self {
            Self::Average => [message!("chart-average"), message!("chart-average-short")],
            Self::Reward => [message!("chart-reward"), message!("chart-reward-short")],
            Self::Regret => [message!("chart-regret"), message!("chart-regret-short")],
            Self::Mean if runs == 0 => [message!("chart-averaging"); 2],
            Self::Mean => {
                return [say!(words, "chart-mean", runs), say!(words, "chart-mean-short", runs)];
            }
        };
        names.map(|name| words.say(name))
    }
}

/// Whether a learner is under its promise at an episode: with that plan, or on average so far.
pub fn is_under_its_promise(moment: &Moment, episode: u32) -> bool {
    [Measure::Reward, Measure::Average].into_iter().any(|measure| {
        let promise = measure.bounds(moment, episode);
        promise.is_some_and(|promise| falls_short(measure.of(moment, episode), promise.lower))
    })
}
