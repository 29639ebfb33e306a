//! No plan is best under every theory: some plans, each valued under each theory.

use super::{Dial, Figure, coins, example, grid, neighbour, plan_against};
use crate::explain::Table;
use crate::mdp::{Plan, greedy};
use crate::scenario::Instance;
use crate::worlds::letters;

/// Three plans from the planner, and the reader's own.
pub struct Plans {
    /// The reader's arrows, a bit for each tile that aims right; and the plan on show.
    dials: [Dial; 2],
    pub instance: Instance,
    pub plans: Vec<Plan>,
    /// The tile that the keys would turn.
    pub cursor: Option<usize>,
}

impl Plans {
    /// The rows.
    pub const NAMES: [&str; 4] = ["Aim away", "Aim straight", "Always up", "Your plan"];
    const OWN: usize = 3;

    /// Shows the first plan.
    pub fn open() -> Self {
        let instance = example();
        let mut plans = Vec::new();
        for theories in [&[0][..], &[3], &[0, 1, 2, 3]] {
            plans.push(plan_against(instance.prototypes(), theories));
        }
        plans.push(Plan::new(instance.layers()));
        let every_arrow = (1 << instance.layers().acting_nodes().len()) - 1;
        let dials = [Dial::new("arrows", 0, 0, every_arrow), Dial::new("plan", 0, 0, 3)];
        Self { dials, instance, plans, cursor: None }
    }

    /// The row on show.
    pub fn shown(&self) -> usize {
        self.dials[1].value as usize
    }

    /// What a row's plan is worth under each theory.
    pub fn worths(&self, row: usize) -> Vec<f64> {
        let (prototypes, mut plan) = (self.instance.prototypes(), self.plans[row].clone());
        let under = |k| plan.evaluate(prototypes.layers(), |l, p, v| prototypes.q(k, l, p, v));
        (0..prototypes.count()).map(under).collect()
    }

    /// Makes the reader's plan a copy of the one on show, with one arrow turned.
    pub fn flip(&mut self, node: usize) {
        let (layers, policy) = (self.instance.layers(), &self.plans[self.shown()].policy);
        if !layers.acting_nodes().contains(&node) || layers.is_forced(policy.pair(node)) {
            return;
        }
        let bit = |node| (layers.action(policy.pair(node)) as u32) << node;
        self.dials[0].value = layers.acting_nodes().map(bit).sum::<u32>() ^ 1 << node;
        self.dials[1].value = Self::OWN as u32;
        self.turned("arrows");
    }
}

impl Figure for Plans {
    fn dials(&mut self) -> &mut [Dial] {
        &mut self.dials
    }

    fn turned(&mut self, _: &str) {
        let layers = self.instance.layers();
        for node in layers.acting_nodes() {
            let action = (self.dials[0].value >> node & 1) as usize;
            self.plans[Self::OWN].policy.set(node, layers.pairs(node).start + action);
        }
    }

    fn press(&mut self, key: &str) {
        let node = neighbour(grid(&self.instance), self.cursor.unwrap_or(0), key);
        self.cursor = Some(node);
        if key == "enter" {
            self.flip(node);
        }
    }

    fn sentence(&self) -> String {
        let worths = self.worths(self.shown());
        let (best, _) = greedy(0..worths.len(), |k| worths[k]);
        let (worst, _) = greedy(0..worths.len(), |k| -worths[k]);
        let cursor = self.cursor.map_or(String::new(), |node| {
            let pair = self.plans[self.shown()].policy.pair(node);
            format!(" It aims {}.", self.instance.world.pair_name(pair))
        });
        format!(
            "{}: at worst {}. It is worth {} coins a walk if {} is true, and {1} if {} is.{cursor}",
            Self::NAMES[self.shown()],
            coins(worths[worst]),
            coins(worths[best]),
            letters(best),
            letters(worst),
        )
    }

    fn table(&self) -> Table {
        let caption = "What each plan is worth under each theory";
        let mut table = Table::new(caption, &["Plan", "A", "B", "C", "D"]);
        for (row, name) in Self::NAMES.into_iter().enumerate() {
            let mut cells = vec![name.into()];
            self.worths(row).iter().for_each(|&worth| cells.push(coins(worth)));
            table.rows.push(cells);
        }
        table
    }
}
