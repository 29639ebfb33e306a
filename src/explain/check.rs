//! What a check of the reader's learner found. Like the rest of the Lab, it is in English.

use super::Block::{self, Heading, Text};
use super::{Report, TextTable, inspect};
use crate::lab::Moment;
use crate::learners::EvidenceUsed;
use crate::words::{Terms, Words, paragraph};
use crate::yours::{self, Check, Difference, RADIUS_ERROR};
use protomdp_text::words::{capitalised, counted, distinct, fixed, percent, whole};

/// The evidence is cut to this many layers.
const MOST_LAYERS: usize = 10;

/// Whether the learner agrees, and if not, where it differs and what the agent knew there.
pub fn check_report(check: &Check, terms: Terms) -> Report {
    let moment = check.moment();
    let words = Words::english(terms).about(moment.world());
    match &check.difference {
        Some(difference) => differs(&moment, difference, terms, words),
        None => agrees(&moment, terms, words),
    }
}

fn agrees(moment: &Moment, terms: Terms, words: Words) -> Report {
    let (mut report, name) = (Report::default(), words.learner(moment.agent));
    let episodes = counted(moment.episode, terms.nouns().episode);
    report.add(Heading, &format!("Yours agrees with {name}, ties aside, for {episodes}."));
    if !moment.agent.description().tests_by_radius {
        return report;
    }
    let wrong = format!("a radius {} too wide or too narrow", percent(RADIUS_ERROR));
    if yours::tells_radii(moment.instance, RADIUS_ERROR) {
        report.add(Text, &format!("This run would have caught {wrong}."));
        return report;
    }
    // The command line takes a preset's name, and the page lists it by its title.
    let presets = yours::presets_that_tell_radii().map(|preset| match terms {
        Terms::Paper => preset.name.into(),
        Terms::Plain => format!("“{}”", words.say(preset.title)),
    });
    let warning = format!(
        "That says little about your radius: on this run, {wrong} can make the same choices. \
         These presets catch both: {}.",
        words.series(presets.collect())
    );
    report.add(Block::Warning, &warning);
    report
}

fn differs(moment: &Moment, difference: &Difference, terms: Terms, words: Words) -> Report {
    let &Difference { episode, layer, position, node, yours, theirs, .. } = difference;
    let (world, layers, name) = (moment.world(), moment.layers(), words.learner(moment.agent));
    let state = yours::state_label(world, node);
    let [own_action, other_action] = [yours, theirs].map(|it| {
        let label = world.action_name(layers.pairs(node).start + it.action, words);
        format!("“{label}” (index {})", it.action)
    });
    let (own_value, other_value) = match theirs.value {
        f64::INFINITY => (words.number(yours.value), words.number(theirs.value)),
        _ => distinct(yours.value, theirs.value),
    };
    let mut report = Report::default();
    let place = format!("{} {}, {}", terms.nouns().episode, whole(episode), words.layers(&[layer]));
    report.add(Heading, &format!("Yours differs from {name} at {place}, {state}."));
    let choice = format!(
        "{name} takes {other_action}, which it values at {other_value}. Yours takes {own_action}, \
         which {name} values at {own_value}. In your code that is policy[{layer}][{position}] of \
         episode {episode}."
    );
    let cause =
        moment.agent.description().tests_by_radius.then(|| drops(moment, layer, terms, words));
    report.add(Text, &paragraph(&[choice, cause.unwrap_or_default()]));
    report.0.extend(
        inspect(moment, node, words).0.into_iter().filter(|it| matches!(it, Block::Table(_))),
    );
    if moment.agent.uses_prototypes() && episode > 1 {
        report.table(evidence(moment, layer, terms, words));
    }
    report
}

/// What RPO-AAS has just dropped in the layers that a choice depends on. A wrong radius shows there.
fn drops(moment: &Moment, first: usize, terms: Terms, words: Words) -> String {
    let (name, episode) = (words.learner(moment.agent), terms.nouns().episode);
    let fresh = moment.fresh_drops().iter().filter(|drop| drop.layer as usize >= first);
    let told = fresh.map(|drop| {
        format!(
            "{} for {} (distance {}, radius {})",
            moment.world().prototype_name(drop.prototype as usize, words),
            words.layers(&[drop.layer as usize]),
            fixed(drop.misfit, 4),
            fixed(drop.limit, 4)
        )
    });
    let told = match words.list(told).as_str() {
        _ if moment.episode == 1 => {
            "Nothing has been tried yet, so the difference is in the planning.".into()
        }
        "" => format!("{name} dropped nothing for this {episode} that bears on it. Did yours?"),
        told => format!("{name} has just dropped {told}. Has yours?"),
    };
    let scale = moment.instance.settings.radius_scale;
    let scaled = (scale != 1.0).then(|| format!("Here world.radius_scale is {scale}."));
    let stopped = moment
        .stopped_at()
        .map(|at| format!("By world.early_stop, it froze at {episode} {}.", whole(at)));
    paragraph(&[told, scaled.unwrap_or_default(), stopped.unwrap_or_default()])
}

/// How the agent judged the prototypes. A choice depends on its own layer and those after it.
fn evidence(moment: &Moment, first: usize, terms: Terms, words: Words) -> TextTable {
    let (world, layers, prototypes) =
        (moment.world(), moment.layers(), &moment.instance.prototypes);
    let (counts, description) = (moment.counts(), moment.agent.description());
    let is_one_pair = description.evidence == EvidenceUsed::MostVisitedPair;
    let caption = format!(
        "{}’s evidence, as L1 distances{}. {} is prototypes[0].",
        words.learner(moment.agent),
        if is_one_pair { " at the most-visited pair" } else { " summed over the visited pairs" },
        capitalised(&world.prototype_name(0, words))
    );
    let mut table = table!(words, caption, ["column-layer"]);
    table.head.extend(is_one_pair.then(|| "Most visited, and N".into()));
    table.head.extend(description.tests_by_radius.then(|| "Radius".into()));
    table.head.push("Distances".into());
    table.head.push(if description.tests_by_radius { "Dropped" } else { "Nearest" }.into());

    let mut shown = Vec::from_iter((first..layers.depth()).filter(|&it| prototypes.differ_in(it)));
    let has_dropped = |layer| moment.fresh_drops().iter().any(|drop| drop.layer as usize == layer);
    shown.sort_by_key(|&layer| layer != first && !has_dropped(layer));
    shown.truncate(MOST_LAYERS);
    shown.sort_unstable();
    for layer in shown {
        let tested = moment.tested(layer);
        let is_used = |&pair: &usize| {
            counts.visits(pair) > 0 && (!is_one_pair || tested.is_some_and(|it| it.0 == pair))
        };
        let pairs = Vec::from_iter(layers.layer_pairs(layer).filter(is_used));
        let distance = |k| pairs.iter().map(|&pair| prototypes.distance(k, pair, counts)).sum();
        let was_in = |&k: &usize| {
            !pairs.is_empty()
                && moment.before.certificate().is_none_or(|it| it.candidates().contains(layer, k))
        };
        let distances = (0..prototypes.count()).filter(was_in);
        let distances = distances
            .map(|k| format!("{}\u{a0}{}", world.prototype_name(k, words), fixed(distance(k), 4)));
        let name = |k: usize| world.prototype_name(k, words);
        let drops =
            moment.candidates().into_iter().flat_map(|left| left.drops_in(layer)).map(|drop| {
                format!(
                    "{} ({} {})",
                    name(drop.prototype as usize),
                    terms.nouns().episode,
                    whole(drop.episode)
                )
            });

        let mut cells = Vec::new();
        if is_one_pair {
            cells.push(
                tested.map(|(pair, n)| format!("{}, {}", world.pair_name(pair, words), whole(n))),
            );
        }
        if description.tests_by_radius {
            cells.push(tested.map(|(_, visits)| fixed(moment.instance.radius(layer, visits), 4)));
        }
        cells.extend(
            [words.list(distances), moment.pick(layer).map_or_else(|| words.list(drops), name)]
                .map(Some),
        );
        let or_dash = |cell: Option<String>| cell.filter(|it| !it.is_empty()).unwrap_or("–".into());
        table.titled_row(&whole(words.layer(layer)), cells.into_iter().map(or_dash));
    }
    table
}
