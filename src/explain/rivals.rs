//! What is said of the learners: how each decides, how they set out, and who is ahead.

use super::{Measure, Panel, RedLine, Scene, Sentence};
use crate::lab::Moment;
use crate::learners::AgentKind::{self, NrpoNpc, NrpoNpc2};
use crate::learners::PlansFor;
use crate::words::Words;

/// What a learner makes of one layer's prototypes just now, in full and then more briefly.
pub fn belief(moment: &Moment, layer: usize, words: Words) -> [String; 2] {
    let (world, pick) = (moment.world(), moment.pick(layer));
    let (left, layer) = (moment.candidates().map(|all| all.of(layer)), words.layer(layer));
    match (moment.agent.plans_for(), pick, left) {
        (PlansFor::WorstSurvivor, _, Some(left)) => [
            say!(words, "card-fears", layer, names = world.prototype_names(left, words)),
            say!(words, "card-fears-short", layer, count = left.len()),
        ],
        (PlansFor::BestFit | PlansFor::SafeDraw, Some(k), _) => {
            [world.prototype_name(k, words), world.prototype_id(k, words)]
                .map(|prototype| say!(words, "card-trusts", layer, prototype))
        }
        (PlansFor::OwnEstimates, ..) => {
            [say!(words, "card-no-prototypes"), say!(words, "card-no-prototypes-short")]
        }
        (PlansFor::Unknown, ..) => [say!(words, "card-yours"), String::new()],
        (PlansFor::WorstSurvivor, _, None) | (PlansFor::BestFit | PlansFor::SafeDraw, None, _) => {
            Default::default()
        }
    }
}

/// The sentence for a learner that the reader has picked.
pub(super) fn portrait(scene: &Scene, agent: AgentKind) -> Sentence {
    let (words, own) = (scene.words, agent.messages());
    let summary = words.say_of(agent, own.summary);
    Sentence::of(&[summary, words.say(own.trade_off), say!(words, "story-pick-again")])
}

/// Who has earned most, in the past tense, since the lead may change while the sentence is read.
pub(super) fn lead(scene: &Scene) -> Sentence {
    let (words, name, leader) = (scene.words, scene.name(), scene.leader());
    let lead = match leader.map(|agent| words.learner(agent)) {
        Some(rival) if scene.shows(Panel::Curves) => say!(words, "story-ahead", rival, name),
        // Side by side, the numbers on screen are of the plans just now.
        Some(rival) => say!(words, "story-ahead-in-total", rival, name),
        None => say!(words, "story-behind-nobody", name, episode = scene.narrated_walk()),
    };
    Sentence::of(&[lead, words.say(leader.unwrap_or(scene.moment.agent).messages().trade_off)])
}

/// How the other learners decide, with nothing on how they fare.
pub(super) fn others(scene: &Scene) -> Sentence {
    let others = Vec::from_iter(scene.learners().filter(|other| other.agent != scene.moment.agent));
    let [method, contrast] = methods(&others, scene.words);
    Sentence::of(&[say!(scene.words, "story-not-alone", name = scene.name()), method, contrast])
}

/// Whose first plan was a bad one, and how the others decide.
pub(super) fn rivals(scene: &Scene) -> Sentence {
    let (words, line, watched) = (scene.words, scene.script.red_line, scene.moment.agent);
    let others: Vec<Moment> = scene.learners().filter(|other| other.agent != watched).collect();
    let began_badly = |other: &&Moment| Measure::Reward.of(other, 1) < line.limit();
    let bad = Vec::from_iter(others.iter().filter(began_badly).map(|it| words.learner(it.agent)));
    let is_red = line == RedLine::Zero && scene.has_red_zone() && scene.shows(Panel::Curves);
    let start = if is_red { "red" } else { line.selector() };
    let lead = match bad.len() {
        0 => say!(words, "story-not-alone", name = scene.name()),
        count if count > 1 && count == others.len() => say!(words, "story-all-start", start),
        count @ 1..3 => say!(words, "story-some-start", names = words.list(bad), count, start),
        count => {
            say!(words, "story-many-start", amount = say!(words, "count-in-words", count), start)
        }
    };
    let [method, contrast] = methods(&others, words);
    Sentence::of(&[lead, method, contrast])
}

/// How some learners decide. Those that promise are left to a sentence of their own.
fn methods(learners: &[Moment], words: Words) -> [String; 2] {
    let planning_for = |model| {
        let agents = learners.iter().map(|moment| moment.agent);
        agents.filter(move |agent| agent.plans_for() == model)
    };
    let unaided = planning_for(PlansFor::OwnEstimates).next();
    let greedy = match Vec::from_iter(planning_for(PlansFor::BestFit))[..] {
        [] => {
            let agent = unaided.unwrap_or(learners[0].agent);
            return [words.say_of(agent, agent.messages().summary), String::new()];
        }
        [NrpoNpc, NrpoNpc2] | [NrpoNpc2, NrpoNpc] => say!(words, "story-greedy-pair"),
        ref all => {
            let names = words.list(all.iter().map(|&agent| words.learner(agent)));
            say!(words, "story-greedy", names, count = all.len())
        }
    };
    let contrast = unaided.map(|agent| say!(words, "story-uses-none", name = words.learner(agent)));
    [greedy, contrast.unwrap_or_default()]
}
