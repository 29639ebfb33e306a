//! The promise: backward induction against an adversary, a diagonal at a time.

mod picture;

use super::example::{backup, grid, neighbour, token};
use super::{Dial, Figure, Key};
use crate::explain::{Sentence, TextTable};
use crate::scenario::{Instance, Scenario};
use crate::words::Words;
use crate::worlds::AIMS;
use protomdp_core::mdp::{Plan, TIE, greedy};

/// The robust plan over the theories that are switched on.
pub struct Promise {
    /// The theories that are on, a bit each.
    switches: Dial,
    /// The moves worked back from the finish.
    back: Dial,
    /// The tile whose working is shown.
    tile: Dial,
    pub instance: Instance,
    pub theories: Vec<u32>,
    pub plan: Plan,
}

impl Promise {
    /// With every theory on, and worked back to the start.
    pub fn open(example: &Scenario) -> Self {
        let instance = example.instance(0);
        let (depth, tiles) =
            (instance.layers().depth() as u32, instance.layers().acting_nodes().len() as u32);
        let (back, tile) = (Dial::new("back", depth, 1, depth), Dial::new("tile", 0, 0, tiles - 1));
        let theories = instance.prototypes().all();
        let (plan, _) = instance.prototypes().robust(&theories);
        Self {
            switches: Dial::new("theories", 0b1111, 1, 0b1111),
            back,
            tile,
            instance,
            theories,
            plan,
        }
    }

    /// The earliest layer whose values are known.
    fn front(&self) -> usize {
        self.instance.layers().depth() - self.back.value as usize
    }

    pub fn tile(&self) -> usize {
        self.tile.value as usize
    }

    /// What an aim is worth from a tile if theory `k` governs that one move.
    pub fn worth(&self, node: usize, aim: usize, k: usize) -> f64 {
        let layers = self.instance.layers();
        let pair = layers.pairs(node).start + aim;
        self.instance.prototypes().q(k, layers.layer_of(node), pair, &self.plan.values)
    }

    /// The plan's aim at a tile.
    pub fn aim(&self, node: usize) -> usize {
        self.instance.layers().action(self.plan.policy.pair(node))
    }

    /// The worst theory for an aim, or `None` if all give it the same worth.
    pub fn adversary(&self, node: usize, aim: usize) -> Option<usize> {
        let worth = |place: usize| self.worth(node, aim, self.theories[place] as usize);
        let (worst, _) = greedy(0..self.theories.len(), |place| -worth(place));
        let matters = (0..self.theories.len()).any(|place| worth(place) > worth(worst) + TIE);
        matters.then(|| self.theories[worst] as usize)
    }

    /// What an aim is worth against the adversary.
    pub fn worst(&self, node: usize, aim: usize) -> f64 {
        self.worth(node, aim, self.adversary(node, aim).unwrap_or(self.theories[0] as usize))
    }
}

impl Figure for Promise {
    fn dials(&mut self) -> Vec<&mut Dial> {
        vec![&mut self.switches, &mut self.back, &mut self.tile]
    }

    fn turned(&mut self, name: &str) {
        let layers = self.instance.layers();
        if name == self.switches.name {
            self.theories = (0..4).filter(|k| self.switches.value >> k & 1 == 1).collect();
            (self.plan, _) = self.instance.prototypes().robust(&self.theories);
        } else if name == self.back.name {
            let (richest, _) = greedy(layers.nodes(self.front()), |node| self.plan.values[node]);
            self.tile.value = richest as u32;
        } else {
            let back = layers.depth() - layers.layer_of(self.tile());
            self.back.value = self.back.value.max(back as u32);
        }
    }

    fn press(&mut self, key: Key) {
        self.tile.value = neighbour(&self.instance, self.tile(), key) as u32;
        self.turned(self.tile.name);
    }

    fn sentence(&self, words: Words) -> Sentence {
        let (node, aim) = (self.tile(), self.aim(self.tile()));
        let (value, own) = (self.plan.values[node], grid(&self.instance).reward(node));
        let (is_start, worth) = (node == 0, words.coins(value));
        let headline =
            say!(words, if is_start { "promise-at-start" } else { "promise-at-tile" }, worth);
        let action = words.say(AIMS[aim]);
        let mut said = vec![headline];
        match self.adversary(node, aim) {
            _ if value == own && own > 0.0 => said.push(say!(words, "promise-own-coins")),
            _ if value == own && own < 0.0 => said.push(say!(words, "promise-own-pit")),
            _ if value == own => said.push(say!(words, "promise-no-coins")),
            None => said.push(say!(words, "promise-no-reply", action)),
            Some(k) => {
                let other = self.worst(node, 1 - aim);
                let is_tie = self.worst(node, aim) - other < TIE;
                said.push(say!(words, "promise-reply", action, prototype = words.prototype(k)));
                said.push(say!(
                    words,
                    if is_tie { "promise-other-aim-ties" } else { "promise-other-aim" },
                    action = words.say(AIMS[1 - aim]),
                    worth = words.coins(other)
                ));
            }
        }
        Sentence::of(&said)
    }

    fn formula(&self, words: Words) -> String {
        let node = self.tile();
        let k = self.adversary(node, self.aim(node)).unwrap_or(self.theories[0] as usize);
        let sum = backup(&self.instance, &self.plan, node, k, words);
        let [up, right] = AIMS.map(|aim| token(&words.say(aim)));
        format!("V = r + p × V_{up} + ( 1 − p ) × V_{right} = {sum}")
    }

    fn table(&self, words: Words) -> TextTable {
        let mut table = table!(
            words,
            say!(words, "promise-table"),
            [
                "promise-column-tile",
                "promise-column-aim",
                "promise-column-adversary",
                "column-worth"
            ]
        );
        let (layers, world) = (self.instance.layers(), &self.instance.world);
        for node in (layers.nodes(self.front()).start..layers.acting_nodes().end).rev() {
            table.row([
                world.state_name(node, words),
                world.action_name(self.plan.policy.pair(node), words),
                self.adversary(node, self.aim(node))
                    .map_or_else(|| say!(words, "promise-any"), |k| words.prototype(k)),
                words.coins(self.plan.values[node]),
            ]);
        }
        table
    }
}
