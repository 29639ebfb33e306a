//! No plan is best under every theory: some plans, each valued under each theory.

mod picture;

use super::example::{has_pit, neighbour};
use super::{Dial, Figure, Key};
use crate::explain::{Sentence, TextTable};
use crate::scenario::{Instance, Scenario};
use crate::words::{Message, Words};
use protomdp_advice::best_hedge;
use protomdp_core::mdp::{Plan, greedy};

/// Three plans from the planner, the reader's own, and the one with the best worst case.
pub struct Plans {
    /// The reader's arrows, a bit for each tile that aims right.
    arrows: Dial,
    shown: Dial,
    pub instance: Instance,
    pub plans: Vec<Plan>,
    /// The tile that the keys would turn.
    cursor: Option<usize>,
    /// Whether the reader has made a plan, which no other may then replace.
    has_own: bool,
    /// Whether the last pick only switched back to the reader's plan, without turning an arrow.
    is_recalled: bool,
}

impl Plans {
    const OWN: usize = 3;
    const HEDGE: usize = 4;

    pub fn open(example: &Scenario) -> Self {
        let instance = example.instance(0);
        let against = |theories: &[u32]| instance.prototypes().robust(theories).0;
        let mut plans = vec![against(&[0]), against(&[3]), against(&[0, 1, 2, 3])];
        plans.push(Plan::new(instance.layers()));
        plans.push(Plan {
            policy: best_hedge(instance.prototypes()),
            ..Plan::new(instance.layers())
        });
        let arrows = Dial::new("arrows", 0, 0, (1 << instance.layers().acting_nodes().len()) - 1);
        Self {
            arrows,
            shown: Dial::new("plan", 0, 0, Self::HEDGE as u32),
            instance,
            plans,
            cursor: None,
            has_own: false,
            is_recalled: false,
        }
    }

    /// The rows' names. The first three are named for their shape only on the paper's grid.
    pub fn names(&self) -> [Message; 5] {
        let [for_a, for_d, robust] = match has_pit(&self.instance) {
            true => [message!("plans-for-a"), message!("plans-for-d"), message!("plans-robust")],
            false => [message!("plans-away"), message!("plans-straight"), message!("plans-up")],
        };
        [for_a, for_d, robust, message!("plans-own"), message!("plans-hedge")]
    }

    pub fn shown(&self) -> usize {
        self.shown.value as usize
    }

    /// Whether a row is kept from the reader, who may want to try for the best hedge first.
    fn is_covered(&self, row: usize) -> bool {
        row == Self::HEDGE && self.shown() != row
    }

    /// What a row's plan is worth under each theory.
    pub fn worths(&self, row: usize) -> Vec<f64> {
        let (prototypes, mut plan) = (self.instance.prototypes(), self.plans[row].clone());
        (0..prototypes.count()).map(|k| prototypes.evaluate(&mut plan, k)).collect()
    }

    /// Turns an arrow of the reader's plan, which begins as a copy of the one on show. Once it is
    /// made, a pick on another plan only goes back to it.
    pub fn flip(&mut self, node: usize) {
        let (layers, policy) = (self.instance.layers(), &self.plans[self.shown()].policy);
        if !layers.acting_nodes().contains(&node) || layers.is_forced(policy.pair(node)) {
            return;
        }
        if self.has_own && self.shown() != Self::OWN {
            (self.shown.value, self.is_recalled) = (Self::OWN as u32, true);
            return;
        }
        let bit = |node| (layers.action(policy.pair(node)) as u32) << node;
        self.arrows.value = layers.acting_nodes().map(bit).sum::<u32>() ^ 1 << node;
        (self.shown.value, self.has_own) = (Self::OWN as u32, true);
        self.turned(self.arrows.name);
    }
}

impl Figure for Plans {
    fn dials(&mut self) -> Vec<&mut Dial> {
        vec![&mut self.arrows, &mut self.shown]
    }

    fn turned(&mut self, _: &str) {
        (self.has_own, self.is_recalled) = (self.has_own || self.arrows.value != 0, false);
        let layers = self.instance.layers();
        for node in layers.acting_nodes() {
            let action = (self.arrows.value >> node & 1) as usize;
            self.plans[Self::OWN].policy.set(node, layers.pairs(node).start + action);
        }
    }

    fn press(&mut self, key: Key) {
        let node = neighbour(&self.instance, self.cursor.unwrap_or(0), key);
        self.cursor = Some(node);
        if key == Key::Enter {
            self.flip(node);
        }
    }

    fn sentence(&self, words: Words) -> Sentence {
        let worths = self.worths(self.shown());
        let [luckiest, harshest] =
            [1.0, -1.0].map(|sign| greedy(0..worths.len(), |k| sign * worths[k]).0);
        let [best, worst] = [luckiest, harshest].map(|k| words.coins(worths[k]));
        let [luckiest, harshest] = [luckiest, harshest].map(|k| words.prototype(k));
        let cursor = self.cursor.map(|node| {
            let pair = self.plans[self.shown()].policy.pair(node);
            say!(words, "plans-cursor", pair = self.instance.world.pair_name(pair, words))
        });
        let (plan, is_recalled) = (words.say(self.names()[self.shown()]), self.is_recalled);
        let worth = say!(
            words,
            if is_recalled { "plans-recalled" } else { "plans-sentence" },
            plan,
            best,
            worst,
            luckiest,
            harshest
        );
        Sentence::of(&[worth, cursor.unwrap_or_default()])
    }

    fn table(&self, words: Words) -> TextTable {
        let mut table = table!(words, say!(words, "plans-table"), ["column-plan"]);
        table.head.extend((0..4).map(|k| words.prototype(k)));
        for (row, name) in
            self.names().into_iter().enumerate().filter(|(row, _)| !self.is_covered(*row))
        {
            table.titled_row(
                &words.say(name),
                self.worths(row).into_iter().map(|it| words.coins(it)),
            );
        }
        table
    }
}
