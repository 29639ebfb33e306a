use super::Block::{Formula, Heading, Text};
use super::{Report, TextTable};
use crate::lab::Moment;
use crate::learners::PlansFor;
use crate::words::{Words, paragraph};
use protomdp_core::agents::Optimism;
use protomdp_core::mdp::{TIE, greedy};
use protomdp_text::words::distinct;

/// Tables are cut to this many rows, columns and terms, keeping the ones that decide.
const MOST_ROWS: usize = 32;
const MOST_ACTIONS: usize = 8;
const MOST_TERMS: usize = 6;

/// Everything the watched agent knew at one node, and why it chose what it chose.
/// The counts are those that this episode's plan was made from.
pub fn inspect(moment: &Moment, node: usize, words: Words) -> Report {
    let (world, layers) = (moment.world(), moment.layers());
    let layer = layers.layer_of(node);
    let (state, is_last) = (world.state_name(node, words), layer == layers.depth());
    let mut report = world.story().introduce(moment, node, words).unwrap_or_else(|| {
        let mut report = Report::default();
        let layer = words.layer(layer);
        report.add(
            Heading,
            &say!(
                words,
                if is_last { "inspect-last-state" } else { "inspect-state" },
                state,
                layer
            ),
        );
        report
    });
    if world.has_ended(node) {
        report.add(Text, &say!(words, "inspect-ended"));
        return report;
    }
    if is_last {
        let reward = words.short(layers.final_rewards()[node - layers.nodes(layer).start]);
        report.add(Text, &say!(words, "inspect-end", reward));
        return report;
    }
    let mut pairs: Vec<usize> = layers.pairs(node).take(MOST_ACTIONS).collect();
    if let Some(plan) = moment.plan(layer) {
        let chosen = plan.policy.pair(node);
        if !pairs.contains(&chosen) {
            pairs[MOST_ACTIONS - 1] = chosen;
        }
        let decision =
            Decision { moment, layer, pairs: &pairs, chosen, values: &plan.values, words };
        match moment.agent.plans_for() {
            PlansFor::WorstSurvivor | PlansFor::BestFit | PlansFor::SafeDraw => {
                decision.by_prototypes(&mut report);
            }
            PlansFor::OwnEstimates => {
                if let Some(optimism) = moment.belief().optimism {
                    decision.with_bonuses(&mut report, optimism);
                }
            }
            PlansFor::Unknown => {
                let action = world.action_name(chosen, words);
                report.add(Text, &say!(words, "inspect-yours", action));
            }
        }
    } else {
        report.add(Text, &say!(words, "inspect-unplanned"));
    }
    report.table(data(moment, &pairs, words));
    if let count @ 1.. = layers.pairs(node).len() - pairs.len() {
        report.add(Text, &say!(words, "inspect-hidden", count));
    }
    report
}

fn data(moment: &Moment, pairs: &[usize], words: Words) -> TextTable {
    let (world, layers, counts) = (moment.world(), moment.layers(), moment.before.counts());
    let caption = say!(words, "inspect-data");
    let mut table = table!(words, caption, ["column-action", "column-tried", "column-led-to"]);
    for &pair in pairs {
        let arrivals = layers.edges(pair).zip(counts.arrivals(layers.edges(pair)));
        let outcomes = arrivals.filter(|&(_, &n)| n > 0).map(|(edge, &count)| {
            let share = words.percent(counts.frequency(pair, edge));
            let state = world.state_name(layers.next(edge), words);
            say!(words, "inspect-outcome", state, count, share)
        });
        let tried = words.whole(counts.visits(pair));
        table.row([world.action_name(pair, words), tried, words.list(outcomes)]);
    }
    table
}

struct Decision<'a> {
    moment: &'a Moment<'a>,
    layer: usize,
    pairs: &'a [usize],
    chosen: usize,
    values: &'a [f64],
    words: Words<'a>,
}

impl Decision<'_> {
    fn by_prototypes(&self, report: &mut Report) {
        let (moment, world, prototypes) =
            (self.moment, self.moment.world(), &self.moment.instance.prototypes);
        let words = self.words;
        let trusted = moment.trusted(self.layer);
        let is_from_menu = trusted.is_some() && moment.belief().overruled.is_some();
        let is_listed =
            |&k: &u32| moment.survives(self.layer, k as usize) || trusted == Some(k as usize);
        let listed: Vec<u32> = (0..prototypes.count() as u32).filter(is_listed).collect();
        let q = |k: usize, pair| prototypes.q(k, self.layer, pair, self.values);
        let decider = |pair| {
            trusted.unwrap_or_else(|| {
                listed[greedy(0..listed.len(), |i| -q(listed[i] as usize, pair)).0] as usize
            })
        };
        let deciders: Vec<usize> = self.pairs.iter().map(|&pair| decider(pair)).collect();

        let is_trusted = trusted.is_some();
        let mut table = table!(words, say!(words, "inspect-values"), ["column-prototype"]);
        table.head.extend(self.pairs.iter().map(|&pair| world.action_name(pair, words)));
        for (row, k) in listed.iter().map(|&k| k as usize).enumerate() {
            if row < MOST_ROWS || deciders.contains(&k) {
                let cells = self.pairs.iter().zip(&deciders).map(|(&pair, &decider)| {
                    let value = words.number(q(k, pair));
                    if decider != k {
                        return value;
                    }
                    say!(words, if is_trusted { "inspect-used" } else { "inspect-worst" }, value)
                });
                table.titled_row(&world.prototype_name(k, words), cells);
            }
        }
        if table.rows.len() < listed.len() {
            let (shown, count) = (table.rows.len(), listed.len());
            table.caption = say!(words, "inspect-some-values", shown, count);
        }

        let k = decider(self.chosen);
        let basis = say!(
            words,
            if is_trusted { "inspect-trusting" } else { "inspect-worst-case" },
            prototype = world.prototype_name(k, words)
        );
        let reward = prototypes.reward(self.layer, self.chosen, k);
        let sum = self.expectation(&|edge| prototypes.probability(self.chosen, edge, k));
        let why = if is_from_menu {
            say!(words, "inspect-replaced", action = world.action_name(self.chosen, words))
        } else {
            self.why()
        };
        let worth = words.number(q(k, self.chosen));
        report.add(Text, &paragraph(&[why, basis]));
        report.add(Formula, &format!("Q = {}{sum} = {worth}", words.short(reward)));
        report.table(table);
    }

    fn with_bonuses(&self, report: &mut Report, optimism: &Optimism) {
        let (moment, world) = (self.moment, self.moment.world());
        let (counts, words) = (self.moment.before.counts(), self.words);
        let reward = |pair| moment.shifted_reward(optimism, pair);
        let (bonus, q) = (|pair| moment.bonus(optimism, pair), |pair| moment.q(pair));
        let mut table =
            table!(words, say!(words, "inspect-bonuses"), ["column-action", "column-bonus"]);
        table.head.push("Q".into());
        for &pair in self.pairs {
            table.row([
                world.action_name(pair, words),
                words.number(bonus(pair)),
                words.number(q(pair)),
            ]);
        }

        let (pair, cap) = (self.chosen, words.short(optimism.cap(self.layer)));
        report.add(Text, &self.why());
        if let visits @ 1.. = counts.visits(pair) {
            let (scale, bonus, worth) =
                (words.short(optimism.scale), words.number(bonus(pair)), words.number(q(pair)));
            let terms = format!(
                "frac{{ {scale} }}{{ sqrt{{ {visits} }} }} + frac{{ {cap} }}{{ {visits} }}"
            );
            let sum = self.expectation(&|edge| counts.frequency(pair, edge));
            report.add(Formula, &format!("b = min ( {cap} , {terms} ) = {bonus}"));
            report.add(
                Formula,
                &format!("Q = {} + {bonus}{sum} = {worth}", words.short(reward(pair))),
            );
        } else {
            report.add(Text, &say!(words, "inspect-untried"));
        }
        if optimism.least != 0.0 {
            let least = words.short(optimism.least);
            report.add(Text, &say!(words, "inspect-shifted", least));
        }
        report.table(table);
    }

    /// Why the chosen action won.
    fn why(&self) -> String {
        let value = |pair| self.moment.q(pair);
        let (world, layers) = (self.moment.world(), self.moment.layers());
        let words = self.words;
        let (action, own) = (world.action_name(self.chosen, words), value(self.chosen));
        let rivals: Vec<usize> =
            layers.pairs(layers.node(self.chosen)).filter(|&p| p != self.chosen).collect();
        if rivals.is_empty() {
            return say!(words, "inspect-only-action", action);
        }
        let (index, best) = greedy(0..rivals.len(), |i| value(rivals[i]));
        let rival = world.action_name(rivals[index], words);
        if own > best + TIE {
            let (own, best) = distinct(own, best);
            let (own, other) = (words.marked(&own), words.marked(&best));
            say!(words, "inspect-wins", action, own, other, rival)
        } else {
            say!(words, "inspect-ties", action, rival, own = words.number(own))
        }
    }

    /// ` + p × V` for each likely successor of the chosen pair.
    fn expectation(&self, probability: &dyn Fn(usize) -> f64) -> String {
        let (layers, words) = (self.moment.layers(), self.words);
        let edges: Vec<usize> =
            layers.edges(self.chosen).filter(|&edge| probability(edge) > 0.0).collect();
        let terms = edges.iter().take(MOST_TERMS).map(|&edge| {
            let value = words.number(self.values[layers.next(edge)]);
            format!(" + {} × {value}", words.fixed(probability(edge), 2))
        });
        terms.collect::<String>() + if edges.len() > MOST_TERMS { " + …" } else { "" }
    }
}
