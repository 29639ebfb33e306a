use super::Block::{Formula, Heading, Text};
use super::words::{capitalised, counted, distinct, fixed, list, number, percent, short};
use super::{Report, TextTable};
use crate::lab::Moment;
use crate::learners::PlansFor;
use crate::worlds::Wording;
use protomdp_core::agents::Optimism;
use protomdp_core::mdp::{Outlook, TIE, greedy};

/// Tables are cut to this many rows, columns and terms, keeping the ones that decide.
const MOST_ROWS: usize = 32;
const MOST_ACTIONS: usize = 8;
const MOST_TERMS: usize = 6;

/// Everything the watched agent knew at one node, and why it chose what it chose.
/// The counts are those that this episode's plan was made from.
pub fn inspect(moment: &Moment, node: usize) -> Report {
    let (world, layers) = (moment.world(), moment.layers());
    let layer = layers.layer_of(node);
    let when =
        if layer == layers.depth() { "the end".into() } else { format!("move {}", layer + 1) };
    let mut report = Report::default();
    report.add(Heading, &format!("{}, {when}", world.state_name(node)));
    if layer == layers.depth() {
        let reward = short(layers.final_rewards()[node - layers.nodes(layer).start]);
        report.add(Text, &format!("The walk ends here, and this last place pays {reward}."));
        return report;
    }
    let mut pairs: Vec<usize> = layers.pairs(node).take(MOST_ACTIONS).collect();
    if let Some(plan) = moment.plan(layer) {
        let chosen = plan.policy.pair(node);
        if !pairs.contains(&chosen) {
            pairs[MOST_ACTIONS - 1] = chosen;
        }
        let decision = Decision { moment, layer, pairs: &pairs, chosen, values: &plan.values };
        match moment.agent.plans_for() {
            PlansFor::WorstSurvivor | PlansFor::BestFit | PlansFor::SafeDraw => {
                decision.by_prototypes(&mut report);
            }
            PlansFor::OwnEstimates => {
                if let Some(optimism) = moment.belief().optimism {
                    decision.with_bonuses(&mut report, optimism);
                }
            }
        }
    } else {
        report.add(Text, "This walk’s plan has not worked back to this move yet.");
    }
    report.table(data(moment, &pairs));
    if let hidden @ 1.. = layers.pairs(node).len() - pairs.len() {
        report.add(Text, &format!("Not shown: {}.", counted(hidden, "more action")));
    }
    report
}

fn data(moment: &Moment, pairs: &[usize]) -> TextTable {
    let (world, layers, counts) = (moment.world(), moment.layers(), moment.before.counts());
    let mut table =
        TextTable::new("What happened before this walk", &["Action", "Tried", "Led to"]);
    for &pair in pairs {
        let arrivals = layers.edges(pair).zip(counts.arrivals(layers.edges(pair)));
        let outcomes = arrivals.filter(|&(_, &n)| n > 0).map(|(edge, n)| {
            let share = percent(counts.frequency(pair, edge));
            format!("{}: {n} ({share})", world.state_name(layers.next(edge)))
        });
        table.row([world.action_name(pair), counts.visits(pair).to_string(), list(outcomes)]);
    }
    table
}

struct Decision<'a> {
    moment: &'a Moment<'a>,
    layer: usize,
    pairs: &'a [usize],
    chosen: usize,
    values: &'a [f64],
}

impl Decision<'_> {
    fn by_prototypes(&self, report: &mut Report) {
        let (moment, world, prototypes) =
            (self.moment, self.moment.world(), &self.moment.instance.prototypes);
        let Wording { noun, nouns, .. } = world.wording();
        let is_overruled = moment.belief().overruled.is_some();
        // Overruled, safe-pooled takes a whole plan from its menu, and values it under the draw.
        let is_from_menu = is_overruled && moment.pools();
        let trusted = moment.pick(self.layer).filter(|_| !is_overruled || is_from_menu);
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

        let mark = if trusted.is_some() { "used" } else { "worst" };
        let mut table = TextTable::new(
            &format!("What each action is worth (Q), by {noun}"),
            &[&capitalised(noun)],
        );
        table.head.extend(self.pairs.iter().map(|&pair| world.action_name(pair)));
        for (row, k) in listed.iter().map(|&k| k as usize).enumerate() {
            if row < MOST_ROWS || deciders.contains(&k) {
                let cells = self.pairs.iter().zip(&deciders).map(|(&pair, &decider)| {
                    let worth = number(q(k, pair));
                    if decider == k { format!("{worth} ({mark})") } else { worth }
                });
                table.titled_row(&world.prototype_name(k), cells);
            }
        }
        if table.rows.len() < listed.len() {
            let share = format!("{} of {} {nouns}", table.rows.len(), listed.len());
            table.caption = format!("What each action is worth (Q), under {share}");
        }

        let k = decider(self.chosen);
        let value = |pair| match trusted {
            Some(k) => q(k, pair),
            None => prototypes.q_over(Outlook::Worst, &listed, self.layer, pair, self.values),
        };
        let basis = if trusted.is_some() { "Trusting" } else { "Its worst case is" };
        let reward = prototypes.reward(self.layer, self.chosen, k);
        let sum = self.expectation(&|edge| prototypes.probability(self.chosen, edge, k));
        let why = if is_from_menu {
            format!(
                "The draw’s own plan could break the first promise. The best that cannot takes “{}” here.",
                world.action_name(self.chosen)
            )
        } else {
            self.why(&value)
        };
        let worth = number(q(k, self.chosen));
        report.add(Text, &format!("{why} {basis} {}:", world.prototype_name(k)));
        report.add(Formula, &format!("Q = {}{sum} = {worth}", short(reward)));
        report.table(table);
    }

    fn with_bonuses(&self, report: &mut Report, optimism: &Optimism) {
        let (world, layers) = (self.moment.world(), self.moment.layers());
        let counts = self.moment.before.counts();
        // Only tried pairs' rewards are read, and the agent has seen those.
        let reward = |pair| self.moment.instance.truth().reward(pair) - optimism.least;
        let bonus = |pair| match counts.visits(pair) {
            0 => f64::INFINITY,
            visits => optimism.bonus(self.layer, visits),
        };
        let q = |pair| match counts.visits(pair) {
            0 => f64::INFINITY,
            _ => layers.edges(pair).fold(reward(pair) + bonus(pair), |q, edge| {
                q + counts.frequency(pair, edge) * self.values[layers.next(edge)]
            }),
        };
        let mut table = TextTable::new("Q with its bonus", &["Action", "Bonus", "Q"]);
        for &pair in self.pairs {
            table.row([world.action_name(pair), number(bonus(pair)), number(q(pair))]);
        }

        let (pair, cap) = (self.chosen, short(optimism.cap(self.layer)));
        report.add(Text, &self.why(&q));
        if let visits @ 1.. = counts.visits(pair) {
            let (scale, bonus, worth) =
                (short(optimism.scale), number(bonus(pair)), number(q(pair)));
            let terms = format!(
                "frac{{ {scale} }}{{ sqrt{{ {visits} }} }} + frac{{ {cap} }}{{ {visits} }}"
            );
            let sum = self.expectation(&|edge| counts.frequency(pair, edge));
            report.add(Formula, &format!("b = min ( {cap} , {terms} ) = {bonus}"));
            report.add(Formula, &format!("Q = {} + {bonus}{sum} = {worth}", short(reward(pair))));
        } else {
            report.add(Text, "It is untried, so its bonus is infinite.");
        }
        if optimism.least != 0.0 {
            let least = short(optimism.least);
            report.add(Text, &format!("This learner measures rewards from the least, {least}."));
        }
        report.table(table);
    }

    /// Why the chosen action won, given each pair's deciding value.
    fn why(&self, value: &dyn Fn(usize) -> f64) -> String {
        let (world, layers) = (self.moment.world(), self.moment.layers());
        let (name, own) = (world.action_name(self.chosen), value(self.chosen));
        let rivals: Vec<usize> =
            layers.pairs(layers.node(self.chosen)).filter(|&p| p != self.chosen).collect();
        if rivals.is_empty() {
            return format!("“{name}” is the only action.");
        }
        let (index, best) = greedy(0..rivals.len(), |i| value(rivals[i]));
        let rival = world.action_name(rivals[index]);
        if own > best + TIE {
            let (own, best) = distinct(own, best);
            format!("“{name}” wins, with {own} against {best} for “{rival}”.")
        } else {
            let own = number(own);
            format!("“{name}” ties with “{rival}” at {own}, and ties go to the first action.")
        }
    }

    /// ` + p × V` for each likely successor of the chosen pair.
    fn expectation(&self, probability: &dyn Fn(usize) -> f64) -> String {
        let layers = self.moment.layers();
        let edges: Vec<usize> =
            layers.edges(self.chosen).filter(|&edge| probability(edge) > 0.0).collect();
        let terms = edges.iter().take(MOST_TERMS).map(|&edge| {
            let value = number(self.values[layers.next(edge)]);
            format!(" + {} × {value}", fixed(probability(edge), 2))
        });
        terms.collect::<String>() + if edges.len() > MOST_TERMS { " + …" } else { "" }
    }
}
