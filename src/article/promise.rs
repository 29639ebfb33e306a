//! The promise: backward induction against an adversary, a diagonal at a time.

use super::{AIMS, Dial, Figure, coins, example, grid, neighbour, plan_against};
use crate::explain::Table;
use crate::explain::words::short;
use crate::mdp::{Plan, TIE, greedy};
use crate::scenario::Instance;
use crate::worlds::letters;

/// The robust plan over the theories that are switched on.
pub struct Promise {
    /// The theories on, a bit each; the moves worked back from the finish; the tile explained.
    dials: [Dial; 3],
    pub instance: Instance,
    pub theories: Vec<u32>,
    pub plan: Plan,
}

impl Promise {
    /// With every theory on, and worked back to the start.
    pub fn open() -> Self {
        let instance = example();
        let (depth, tiles) = (instance.layers().depth(), instance.layers().acting_nodes().len());
        let dials = [
            Dial::new("theories", 0b1111, 1, 0b1111),
            Dial::new("back", depth as u32, 1, depth as u32),
            Dial::new("tile", 0, 0, tiles as u32 - 1),
        ];
        let plan = Plan::new(instance.layers());
        let mut promise = Self { dials, instance, theories: Vec::new(), plan };
        promise.turned("theories");
        promise
    }

    /// The earliest layer whose values are known.
    pub fn front(&self) -> usize {
        self.instance.layers().depth() - self.dials[1].value as usize
    }

    /// The tile whose working is shown.
    pub fn tile(&self) -> usize {
        self.dials[2].value as usize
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

    /// The theory that hurts an aim most, unless they all come to the same.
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
    fn dials(&mut self) -> &mut [Dial] {
        &mut self.dials
    }

    fn turned(&mut self, name: &str) {
        let layers = self.instance.layers();
        match name {
            "theories" => {
                self.theories = (0..4).filter(|k| self.dials[0].value >> k & 1 == 1).collect();
                self.plan = plan_against(self.instance.prototypes(), &self.theories);
            }
            "back" => {
                let richest = greedy(layers.nodes(self.front()), |node| self.plan.values[node]);
                self.dials[2].value = richest.0 as u32;
            }
            _ => {
                let back = layers.depth() - layers.layer_of(self.tile());
                self.dials[1].value = self.dials[1].value.max(back as u32);
            }
        }
    }

    fn press(&mut self, key: &str) {
        self.dials[2].value = neighbour(grid(&self.instance), self.tile(), key) as u32;
        self.turned("tile");
    }

    fn sentence(&self) -> String {
        let (node, aim) = (self.tile(), self.aim(self.tile()));
        let (value, own) = (self.plan.values[node], grid(&self.instance).reward(node));
        let headline = match node {
            0 => format!("The promise is {} coins a walk.", coins(value)),
            _ => format!("This tile is worth {}.", coins(value)),
        };
        let (kept, other) = (self.worst(node, aim), self.worst(node, 1 - aim));
        let reason = match self.adversary(node, aim) {
            _ if value == own && own > 0.0 => "That is its own coins, and none lie beyond.".into(),
            _ if value == own => "No coins lie between here and the finish.".into(),
            None => format!("The adversary has no choice that matters, so aim {}.", AIMS[aim]),
            Some(k) => format!(
                "Aim {}, and the adversary’s best reply is {}. Aim {}, and it can hold you to {}{}.",
                AIMS[aim],
                letters(k),
                AIMS[1 - aim],
                coins(other),
                if kept - other < TIE { " too" } else { "" },
            ),
        };
        format!("{headline} {reason}")
    }

    fn formula(&self) -> String {
        let (layers, node, aim) = (self.instance.layers(), self.tile(), self.aim(self.tile()));
        let k = self.adversary(node, aim).unwrap_or(self.theories[0] as usize);
        let (pair, own) = (self.plan.policy.pair(node), grid(&self.instance).reward(node));
        let mut sum = if own > 0.0 { format!(" + {}", short(own)) } else { String::new() };
        for edge in layers.edges(pair).rev() {
            let chance = self.instance.prototypes().probability(pair, edge, k);
            sum +=
                &format!(" + {} × {}", short(chance), coins(self.plan.values[layers.next(edge)]));
        }
        format!("{} = {}", &sum[3..], coins(self.plan.values[node]))
    }

    fn table(&self) -> Table {
        let head = ["Tile", "Aim", "Adversary’s theory", "Worth"];
        let mut table = Table::new("From the finish back", &head);
        let (layers, world) = (self.instance.layers(), &self.instance.world);
        for node in (layers.nodes(self.front()).start..layers.acting_nodes().end).rev() {
            table.row([
                world.state_name(node),
                world.action_name(self.plan.policy.pair(node)),
                self.adversary(node, self.aim(node)).map_or("any".into(), letters),
                coins(self.plan.values[node]),
            ]);
        }
        table
    }
}
