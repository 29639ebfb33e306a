//! The article's figures: the state, arithmetic and words of each. `views::article` draws them.

mod game;
mod plans;
mod promise;
mod race;
mod ruling_out;
mod stall;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use game::Game;
pub use plans::Plans;
pub use promise::Promise;
pub use race::{Lane, Race};
pub use ruling_out::RulingOut;
pub use stall::Stall;

use crate::explain::Table;
use crate::explain::words::{fixed, whole};
use crate::mdp::{Counts, Plan, Prototypes};
use crate::scenario::{Instance, Scenario};
use crate::worlds::World;
use crate::worlds::grid::{Grid, Success};

/// The theories of the preset `four-theories`.
const THEORIES: [Success; 4] = [[0.2, 0.1], [0.4, 0.3], [0.6, 0.7], [0.8, 0.9]];

/// A whole number that the reader can set. A figure's dials are all that a link to it holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Dial {
    pub name: &'static str,
    pub value: u32,
    pub least: u32,
    pub most: u32,
}

impl Dial {
    fn new(name: &'static str, value: u32, least: u32, most: u32) -> Self {
        Self { name, value, least, most }
    }
}

/// One live figure.
pub trait Figure {
    /// Its dials, in the order in which a link sets them.
    fn dials(&mut self) -> &mut [Dial];

    /// Catches up with the dial of this name.
    fn turned(&mut self, name: &str);

    /// Answers a button or a key: `up`, `right`, `down`, `left`, `enter`, or one of its own.
    fn press(&mut self, _key: &str) {}

    /// Does a few milliseconds of what is left to compute. Returns whether there was any.
    fn work(&mut self) -> bool {
        false
    }

    /// What the picture shows now. The first sentence is the headline.
    fn sentence(&self) -> String;

    /// The picture as text.
    fn table(&self) -> Table;

    /// Its arithmetic in live numbers, in the notation of `Block::Formula`.
    fn formula(&self) -> String {
        String::new()
    }

    /// Sets a dial, or says why not.
    fn turn(&mut self, name: &str, value: f64) -> Result<(), String> {
        turn_dial(self.dials(), name, value).map(|()| self.turned(name))
    }
}

fn turn_dial(dials: &mut [Dial], name: &str, value: f64) -> Result<(), String> {
    let Some(dial) = dials.iter_mut().find(|dial| dial.name == name) else {
        return Err(format!("This figure has no setting called “{name}”."));
    };
    if f64::from(value as u32) != value || !(dial.least..=dial.most).contains(&(value as u32)) {
        let (least, most) = (whole(dial.least), whole(dial.most));
        return Err(format!("“{name}” must be a whole number from {least} to {most}."));
    }
    dial.value = value as u32;
    Ok(())
}

/// The article's example, which is the preset `four-theories`.
fn example() -> Instance {
    scenario(&THEORIES, &truth(3)).instance(0)
}

/// The paper's grid with these theories, whose chances are whole percentages. `fields` is the
/// rest of the scenario's JSON.
fn scenario(theories: &[Success], fields: &str) -> Scenario {
    let mut success = String::new();
    for &[up, right] in theories {
        success += &format!(",[{},{}]", fixed(up, 2), fixed(right, 2));
    }
    let prototypes = format!(r#"{{"kind":"explicit","success":[{}]}}"#, &success[1..]);
    Scenario::from_json(&format!(r#"{{"world":{{"prototypes":{prototypes}}},{fields}}}"#))
        .expect("the dials keep every field within its limits")
}

/// The field that makes theory `k` true.
fn truth(k: u32) -> String {
    format!(r#""truth":{{"kind":"prototype","index":{k}}}"#)
}

/// The grid that every figure is set on.
pub(crate) fn grid(instance: &Instance) -> &Grid {
    match &instance.world {
        World::Grid(grid) => grid,
        World::Table(_) => unreachable!(),
    }
}

/// The plan that is best against the worst of some theories, tile by tile.
fn plan_against(prototypes: &Prototypes, theories: &[u32]) -> Plan {
    let mut plan = Plan::new(prototypes.layers());
    plan.induct(prototypes.layers(), |layer, pair, values| {
        prototypes.q_over(crate::mdp::Outlook::Worst, theories, layer, pair, values)
    });
    plan
}

/// The tile next to `node` in a key's direction, or `node` itself.
fn neighbour(grid: &Grid, node: usize, key: &str) -> usize {
    let (x, y) = grid.cell(node);
    let wanted = match key {
        "up" => (x, y + 1),
        "right" => (x + 1, y),
        "down" => (x, y.wrapping_sub(1)),
        "left" => (x.wrapping_sub(1), y),
        _ => (x, y),
    };
    grid.layers().acting_nodes().find(|&other| grid.cell(other) == wanted).unwrap_or(node)
}

/// From 1 to `last`, each about one part in `parts` more than the one before.
pub(crate) fn log_spaced(last: u32, parts: u32) -> Vec<u32> {
    let next = |&count: &u32| (count < last).then(|| (count + 1 + count / parts).min(last));
    std::iter::successors(Some(1), next).collect()
}

/// How often one aim was tried where it could slip, and how often it worked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tries {
    pub tried: u32,
    pub worked: u32,
}

impl Tries {
    /// Of “up” and of “right”, over the whole grid.
    fn of(grid: &Grid, counts: &Counts) -> [Self; 2] {
        let (layers, mut tries) = (grid.layers(), [Self::default(); 2]);
        for pair in (0..layers.pair_count()).filter(|&pair| !layers.is_forced(pair)) {
            let (aim, edge) = (&mut tries[layers.action(pair)], grid.intended_edge(pair));
            aim.tried += counts.visits(pair);
            aim.worked += counts.arrivals(edge..edge + 1)[0];
        }
        tries
    }

    /// The share that worked, once there has been a try.
    pub fn share(self) -> Option<f64> {
        (self.tried > 0).then(|| f64::from(self.worked) / f64::from(self.tried))
    }

    /// `worked 3 of 7`, or `never tried`.
    pub fn words(self) -> String {
        match self.tried {
            0 => "never tried".into(),
            _ => format!("worked {} of {}", whole(self.worked), whole(self.tried)),
        }
    }
}

/// The names of the two aims, in quotes.
pub(crate) const AIMS: [&str; 2] = ["“up”", "“right”"];

/// What a plan is worth, as the page writes it.
pub(crate) fn coins(worth: f64) -> String {
    fixed(worth, 2)
}
