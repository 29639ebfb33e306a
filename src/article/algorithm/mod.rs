//! The algorithm: one run of RPO-AAS, a line at a time, on the Lab's own stepper.

mod picture;

use super::example::{backup, grid, radius, token};
use super::{Dial, Figure, Key};
use crate::explain::{self, Pseudocode, Scene, SceneOptions, Script, Sentence, TextTable};
use crate::lab::{History, Moment, Phase, Position, Timeline};
use crate::learners::AgentKind::RpoAas;
use crate::scenario::Scenario;
use crate::words::{Terms, Words};
use protomdp_core::mdp::greedy;
use protomdp_text::words::apart;

pub struct Algorithm {
    walk: Dial,
    /// The index of the phase within the walk, as [`Phase::at`] reads it.
    step: Dial,
    timeline: Timeline,
    script: Script,
}

impl Algorithm {
    /// Opens at the start of the first walk that strikes a theory out.
    pub fn open(example: &Scenario) -> Self {
        let (timeline, last) = (Timeline::new(example, 0), example.settings().episodes);
        let (_, learner) = History::of(timeline.instance(), RpoAas, last);
        let first_drop = learner.drops().first().map_or(1, |drop| drop.episode);
        let steps = Phase::count(timeline.instance().layers().depth()) as u32;
        let mut figure = Self {
            walk: Dial::new("walk", first_drop, 1, last),
            step: Dial::new("step", 0, 0, steps - 1),
            script: Script::new(&timeline, RpoAas),
            timeline,
        };
        figure.turned(figure.walk.name);
        figure
    }

    pub fn scene<'a>(&'a self, words: Words<'a>) -> Scene<'a> {
        Scene::new(
            &self.timeline,
            &self.script,
            words,
            SceneOptions { is_inside: true, ..SceneOptions::default() },
        )
    }

    fn moment(&self) -> Moment<'_> {
        self.timeline.moment(RpoAas)
    }

    /// The position that a key moves to, or `None` if it would not move.
    fn goal(&self, key: Key) -> Option<Position> {
        let (now, depth) = (self.timeline.position(), self.moment().layers().depth());
        let goal = match key {
            Key::Left => now.shifted(-1, depth, self.walk.most),
            Key::Right => now.shifted(1, depth, self.walk.most),
            Key::Enter => match self.timeline.next_event(RpoAas, &mut || true) {
                (episode, true) => Position { episode, phase: 1, ..now },
                _ => return None,
            },
            _ => return None,
        };
        (goal.episode > 0 && goal != now).then_some(goal)
    }
}

/// The test as a formula, for the theory just struck out, or else move 1's worst-fitting survivor.
fn test(moment: &Moment, words: Words) -> Option<String> {
    let drop = moment.fresh_drops().first();
    let layer = drop.map_or(0, |drop| drop.layer as usize);
    let (pair, tries) = moment.most_visited(layer)?;
    let distance = moment.instance.prototypes().distances(pair, moment.counts());
    let left = moment.candidates()?.of(layer);
    let (farthest, _) = greedy(0..left.len(), |place| distance(left[place] as usize));
    let k = drop.map_or(left[farthest], |drop| drop.prototype) as usize;
    let (distance, limit) = apart(distance(k), moment.instance.radius(layer, tries));
    let (distance, limit) = (words.marked(&distance), words.marked(&limit));
    // Where prototypes are called P₁ and P₂, the name is already the kernel's.
    let kernel = match words.terms {
        Terms::Plain => format!("P^{}", words.prototype(k)),
        Terms::Paper => words.prototype(k),
    };
    let (sign, radius) =
        (if drop.is_some() { ">" } else { "≤" }, radius(moment.instance, layer, tries, words));
    Some(format!("‖ {kernel} − P̂ ‖_1 = {distance} {sign} {radius} = {limit}"))
}

/// The Bellman backup as a formula, at the highest-valued tile of a layer.
fn richest_backup(moment: &Moment, layer: usize, words: Words) -> Option<String> {
    let (plan, left) = (moment.plan(layer)?, moment.candidates()?.of(layer));
    let (node, _) = greedy(moment.layers().nodes(layer), |node| plan.values[node]);
    let (prototypes, pair) = (moment.instance.prototypes(), plan.policy.pair(node));
    let harm = |place: usize| -prototypes.q(left[place] as usize, layer, pair, &plan.values);
    let k = left[greedy(0..left.len(), harm).0] as usize;
    Some(format!(
        "Q ( {} ) = {}",
        pair_of(moment, pair, words),
        backup(moment.instance, plan, node, k, words)
    ))
}

fn tile(moment: &Moment, node: usize) -> String {
    let (x, y) = grid(moment.instance).cell(node);
    format!("( {x} , {y} )")
}

fn pair_of(moment: &Moment, pair: usize, words: Words) -> String {
    format!(
        "{} , {}",
        tile(moment, moment.layers().node(pair)),
        moment.world().action_name(pair, words)
    )
}

impl Figure for Algorithm {
    fn dials(&mut self) -> Vec<&mut Dial> {
        vec![&mut self.walk, &mut self.step]
    }

    fn turned(&mut self, _: &str) {
        let (episode, phase) = (self.walk.value, self.step.value as usize);
        self.timeline.seek(Position { episode, phase, stride: 1.0 }, &mut || true);
    }

    fn press(&mut self, key: Key) {
        if let Some(goal) = self.goal(key) {
            (self.walk.value, self.step.value) = (goal.episode, goal.phase as u32);
            self.turned(self.walk.name);
        }
    }

    fn takes(&self, key: Key) -> bool {
        self.goal(key).is_some()
    }

    fn code(&self, words: Words) -> Option<Pseudocode> {
        Some(explain::pseudocode(&self.moment(), words))
    }

    fn sentence(&self, words: Words) -> Sentence {
        let line = self.code(words).and_then(|code| code.current).unwrap_or(0) + 1;
        Sentence::of(&[
            say!(words, "algorithm-line", line),
            explain::narrate_phase(&self.moment(), words),
        ])
    }

    fn formula(&self, words: Words) -> String {
        let moment = &self.moment();
        let (moves, counts) = (moment.after.moves(), moment.counts());
        let (busiest, tries) = counts.most_visited(moment.layers(), 0);
        let tried =
            || format!("N ( {} ) = {}", pair_of(moment, busiest, words), words.whole(tries));
        match moment.phase {
            Phase::Look => tried(),
            Phase::Judge => test(moment, words).unwrap_or_else(tried),
            Phase::Backup(layer) => richest_backup(moment, layer, words).unwrap_or_default(),
            Phase::Commit => {
                format!(
                    "{} = V ( 0 , 0 ) = {}",
                    token(&say!(words, "chart-promise-short")),
                    words.coins(moment.after.agent().current().values[0])
                )
            }
            Phase::Walk(layer) => {
                let pair = moves[layer].pair();
                let from = tile(moment, moment.layers().node(pair));
                format!("π {from} = {}", moment.world().action_name(pair, words))
            }
            Phase::Count => {
                let (pair, edge) = (moves[0].pair(), moves[0].edge());
                format!(
                    "P̂ ( {} | {} ) = {} / {} = {}",
                    tile(moment, moment.layers().next(edge)),
                    pair_of(moment, pair, words),
                    words.whole(counts.arrivals(edge..edge + 1)[0]),
                    words.whole(counts.visits(pair)),
                    words.fixed(counts.frequency(pair, edge), 2),
                )
            }
        }
    }

    fn table(&self, words: Words) -> TextTable {
        let moment = self.moment();
        let caption = say!(words, "figure-episode", episode = moment.episode);
        let mut table = table!(
            words,
            caption,
            ["column-layer", "column-most-tried", "ruling-tries", "promise-left"]
        );
        for layer in 0..moment.layers().depth() {
            let (pair, tries) = moment.counts().most_visited(moment.layers(), layer);
            let left = moment.candidates().map_or(&[][..], |all| all.of(layer));
            let left = moment.world().prototype_names(left, words);
            table.row([
                words.whole(words.layer(layer)),
                moment.world().pair_name(pair, words),
                words.whole(tries),
                left,
            ]);
        }
        table
    }
}
