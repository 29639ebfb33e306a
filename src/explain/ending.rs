//! How a learner has done, and the run's last sentence: what caution bought, and what it cost.

use super::Sentence;
use super::words::{counted, number};
use crate::lab::{Moment, Timeline};
use crate::mdp::rounding;

/// What a learner's plans have been worth so far.
#[derive(Clone, Copy, Debug)]
pub struct Record {
    /// The least.
    pub worst: f64,
    /// The mean.
    pub average: f64,
    /// Whether any was worth less than the first promise.
    pub has_dipped: bool,
}

impl Record {
    /// Over the first `episodes` episodes, if there are any.
    pub fn new(moment: &Moment, episodes: u32) -> Option<Self> {
        let (optimal, floor) = (moment.instance.optimal(), moment.instance.prototypes().floor());
        (episodes > 0).then(|| {
            let worst = moment.history.extent(1..=episodes).least;
            let regret = moment.history.at(episodes).regret(episodes, optimal);
            Self {
                worst,
                average: optimal - regret / f64::from(episodes),
                has_dipped: Self::is_below(worst, floor),
            }
        })
    }

    /// Whether a value falls short of a promise by more than rounding.
    pub fn is_below(value: f64, promise: f64) -> bool {
        value < promise - rounding(promise)
    }
}

/// The sentence for a run that is over.
pub fn ending(timeline: &Timeline, watched: &Moment) -> Option<Sentence> {
    let (instance, name) = (watched.instance, watched.agent.plain_name());
    let (episodes, floor) = (instance.settings.episodes, instance.prototypes().floor());
    let own = Record::new(watched, episodes)?;
    let (promise, best) = (number(floor), number(instance.optimal()));
    let (worst, average) = (number(own.worst), number(own.average));
    // A learner with a promise is compared with those without one, and the other way round.
    let rivals = || {
        let others = timeline.moments().filter(|other| other.promises() != watched.promises());
        others.filter_map(|other| Some((other, Record::new(&other, episodes)?)))
    };
    let richest = rivals().reduce(|a, b| if b.1.average > a.1.average { b } else { a });
    let lowest = rivals().reduce(|a, b| if b.1.worst < a.1.worst { b } else { a });

    if !watched.promises() {
        let rival = richest.map_or(String::new(), |(rival, record)| {
            let (name, average) = (rival.agent.plain_name(), number(record.average));
            format!(
                " {name}, which promised {promise}, averaged {average}; its worst was {}.",
                number(record.worst)
            )
        });
        return Some(Sentence::new(
            format!("{name} promised nothing."),
            format!(
                "It averaged {average} of a possible {best}, and its worst plan was worth {worst}.{rival}"
            ),
        ));
    }
    if own.has_dipped {
        return Some(Sentence::new(
            "The promise broke.",
            format!(
                "{name} promised {promise}, but its worst plan was worth {worst}. It averaged {average} of a possible {best}."
            ),
        ));
    }
    let kept = format!("It promised {promise}, and no plan was worth under {worst}");
    let (Some((rich, richest)), Some((low, lowest))) = (richest, lowest) else {
        return Some(Sentence::new(
            "The promise held.",
            format!("{kept}. It averaged {average} of a possible {best}."),
        ));
    };
    let bought = if lowest.has_dipped {
        let is_below =
            |stretch: &crate::lab::Stretch| f64::from(Record::is_below(stretch.expected, floor));
        let walks = counted(low.history.sum(1..=episodes, &is_below) as usize, "walk");
        format!(
            "{} fell below {promise} on {walks}, to {}",
            low.agent.plain_name(),
            number(lowest.worst)
        )
    } else {
        "no rival fell below the promise either".into()
    };
    let has_paid = Record::is_below(own.average, richest.average);
    let theirs = match number(richest.average) {
        theirs if has_paid && theirs == average => {
            format!("just under {}’s", rich.agent.plain_name())
        }
        theirs => format!("to {}’s {theirs}", rich.agent.plain_name()),
    };
    let lead = match (lowest.has_dipped, has_paid) {
        (true, true) => "Caution bought safety, at a price.",
        (true, false) => "Caution bought safety, and cost nothing in this run.",
        (false, true) => "Caution had a price, and was not needed in this run.",
        (false, false) => "Caution cost nothing, and was not needed in this run.",
    };
    let advice =
        if has_paid && lowest.has_dipped { " Choose it when one bad plan is costly." } else { "" };
    Some(Sentence::new(
        lead,
        format!("{kept}; {bought}. {name} averaged {average} a walk, {theirs}.{advice}"),
    ))
}
