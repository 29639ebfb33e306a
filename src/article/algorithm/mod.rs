//! The algorithm: one run of RPO-AAS, a line at a time, on the Lab's own stepper.

mod picture;

use super::example::{backup, coins, grid, radius};
use super::{Dial, Figure, Key};
use crate::explain::words::{apart, fixed, whole};
use crate::explain::{self, Pseudocode, Scene, SceneOptions, Script, TextTable};
use crate::lab::{History, Moment, Phase, Position, Timeline};
use crate::learners::AgentKind::RpoAas;
use crate::scenario::Scenario;
use crate::worlds::letters;
use protomdp_core::mdp::greedy;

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

    pub fn scene(&self) -> Scene<'_> {
        Scene::new(
            &self.timeline,
            &self.script,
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
fn test(moment: &Moment) -> Option<String> {
    let drop = moment.fresh_drops().first();
    let layer = drop.map_or(0, |drop| drop.layer as usize);
    let (pair, tries) = moment.most_visited(layer)?;
    let distance = moment.instance.prototypes().distances(pair, moment.counts());
    let left = moment.candidates()?.of(layer);
    let (farthest, _) = greedy(0..left.len(), |place| distance(left[place] as usize));
    let k = drop.map_or(left[farthest], |drop| drop.prototype) as usize;
    let (distance, limit) = apart(distance(k), moment.instance.radius(layer, tries));
    let (sign, radius) =
        (if drop.is_some() { ">" } else { "≤" }, radius(moment.instance, layer, tries));
    Some(format!("‖ P^{} − P̂ ‖_1 = {distance} {sign} {radius} = {limit}", letters(k)))
}

/// The Bellman backup as a formula, at the highest-valued tile of a layer.
fn richest_backup(moment: &Moment, layer: usize) -> Option<String> {
    let (plan, left) = (moment.plan(layer)?, moment.candidates()?.of(layer));
    let (node, _) = greedy(moment.layers().nodes(layer), |node| plan.values[node]);
    let (prototypes, pair) = (moment.instance.prototypes(), plan.policy.pair(node));
    let harm = |place: usize| -prototypes.q(left[place] as usize, layer, pair, &plan.values);
    let k = left[greedy(0..left.len(), harm).0] as usize;
    Some(format!("Q ( {} ) = {}", pair_of(moment, pair), backup(moment.instance, plan, node, k)))
}

fn tile(moment: &Moment, node: usize) -> String {
    let (x, y) = grid(moment.instance).cell(node);
    format!("( {x} , {y} )")
}

fn pair_of(moment: &Moment, pair: usize) -> String {
    format!("{} , {}", tile(moment, moment.layers().node(pair)), moment.world().action_name(pair))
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

    fn code(&self) -> Option<Pseudocode> {
        Some(explain::pseudocode(&self.moment()))
    }

    fn sentence(&self) -> String {
        let line = self.code().and_then(|code| code.current).unwrap_or(0) + 1;
        format!("Line {line}. {}", explain::narrate_phase(&self.moment()))
    }

    fn formula(&self) -> String {
        let moment = &self.moment();
        let (moves, counts) = (moment.after.moves(), moment.counts());
        let (busiest, tries) = counts.most_visited(moment.layers(), 0);
        let tried = || format!("N ( {} ) = {}", pair_of(moment, busiest), whole(tries));
        match moment.phase {
            Phase::Look => tried(),
            Phase::Judge => test(moment).unwrap_or_else(tried),
            Phase::Backup(layer) => richest_backup(moment, layer).unwrap_or_default(),
            Phase::Commit => {
                format!(
                    "promise = V ( 0 , 0 ) = {}",
                    coins(moment.after.agent().current().values[0])
                )
            }
            Phase::Walk(layer) => {
                let pair = moves[layer].pair();
                let from = tile(moment, moment.layers().node(pair));
                format!("π {from} = {}", moment.world().action_name(pair))
            }
            Phase::Count => {
                let (pair, edge) = (moves[0].pair(), moves[0].edge());
                format!(
                    "P̂ ( {} | {} ) = {} / {} = {}",
                    tile(moment, moment.layers().next(edge)),
                    pair_of(moment, pair),
                    whole(counts.arrivals(edge..edge + 1)[0]),
                    whole(counts.visits(pair)),
                    fixed(counts.frequency(pair, edge), 2),
                )
            }
        }
    }

    fn table(&self) -> TextTable {
        let moment = self.moment();
        let caption = format!("Walk {}", whole(moment.episode));
        let mut table = TextTable::new(&caption, &["Move", "Most tried", "Tries", "Theories left"]);
        for layer in 0..moment.layers().depth() {
            let (pair, tries) = moment.counts().most_visited(moment.layers(), layer);
            let left = moment.candidates().map_or(&[][..], |all| all.of(layer));
            let left = explain::words::prototypes(moment.world(), left);
            table.row([whole(layer + 1), moment.world().pair_name(pair), whole(tries), left]);
        }
        table
    }
}
