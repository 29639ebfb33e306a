//! When caution pays: the paper's own instances, and in each what caution bought and what it cost.

mod picture;

use super::{Dial, Figure, Key};
use crate::explain::{Sentence, TextTable};
use crate::lab::History;
use crate::learners::AgentKind::{self, RpoAas};
use crate::scenario::{Instance, PRESETS, Preset, Scenario};
use crate::words::{Words, paragraph};
use protomdp_core::mdp::falls_short;

/// How one learner did on one instance.
#[derive(Clone, Copy)]
pub struct Outcome {
    /// What its worst plan was worth.
    pub worst: f64,
    /// What its plans were worth, added up over the run.
    pub earned: f64,
    /// Whether its worst plan was below the first promise.
    pub has_dipped: bool,
}

fn play(instance: &Instance, agent: AgentKind) -> (History, Outcome) {
    let last = instance.settings.episodes;
    let (history, learner) = History::of(instance, agent, last);
    let (worst, earned) =
        (history.worst(last).1, f64::from(last) * instance.optimal() - learner.regret());
    let has_dipped = falls_short(worst, instance.prototypes().floor());
    (history, Outcome { worst, earned, has_dipped })
}

/// Cautious against a rival on one instance.
#[derive(Clone, Copy)]
pub struct Trade {
    pub cautious: Outcome,
    pub rival: Outcome,
}

impl Trade {
    /// How much better Cautious's worst plan was, in coins a walk.
    pub fn bought(self) -> f64 {
        self.cautious.worst - self.rival.worst
    }

    /// How many fewer coins it earned over the run.
    pub fn cost(self) -> f64 {
        self.rival.earned - self.cautious.earned
    }

    pub fn is_safer(self) -> bool {
        falls_short(self.rival.worst, self.cautious.worst)
    }

    pub fn is_poorer(self) -> bool {
        falls_short(self.cautious.earned, self.rival.earned)
    }
}

/// The picked instance, played in full by Cautious and by the rival.
pub struct Watched {
    pub instance: Instance,
    pub setting: Preset,
    pub runs: [(History, Outcome); 2],
}

pub struct Payoff {
    /// The rival's index among the paper's learners, not counting Cautious.
    rival: Dial,
    dot: Dial,
    /// The paper's settings in use. Dots are assigned to them round-robin.
    settings: Vec<(Preset, Scenario)>,
    /// For each of the paper's learners, the instances that it has played so far.
    outcomes: [Vec<Outcome>; 4],
    pub watched: Watched,
    /// Whether the picked run's curves are still being animated.
    pub is_arriving: bool,
}

impl Payoff {
    pub const DOTS: usize = 1000;

    /// On one of the paper's settings, or on all four in equal shares.
    pub fn open(only: Option<Preset>) -> Self {
        let presets = PRESETS.into_iter().filter(|&own| only.is_none_or(|only| own == only));
        let settings: Vec<_> = presets.map(|preset| (preset, preset.scenario())).collect();
        Self {
            rival: Dial::new("rival", 0, 0, 2),
            dot: Dial::new("dot", 0, 0, Self::DOTS as u32 - 1),
            outcomes: Default::default(),
            watched: watch(&settings, 0, AgentKind::PAPER[1]),
            settings,
            is_arriving: false,
        }
    }

    /// The rival's index in [`AgentKind::PAPER`].
    fn place(&self) -> usize {
        self.rival.value as usize + 1
    }

    pub fn rival(&self) -> AgentKind {
        AgentKind::PAPER[self.place()]
    }

    pub fn picked(&self) -> usize {
        self.dot.value as usize
    }

    /// A trade for each dot computed so far.
    pub fn trades(&self) -> impl Iterator<Item = Trade> {
        let pairs = self.outcomes[0].iter().zip(&self.outcomes[self.place()]);
        pairs.map(|(&cautious, &rival)| Trade { cautious, rival })
    }

    /// The share of the trades for which `holds` is true.
    pub fn share(&self, holds: &dyn Fn(Trade) -> bool) -> f64 {
        share(&Vec::from_iter(self.trades()), holds)
    }

    /// Picks the dot with the least `distance`, skipping those for which it is `None`.
    fn pick_nearest(&mut self, distance: &dyn Fn(usize, Trade) -> Option<f64>) {
        let all = self.trades().enumerate();
        let near = all.filter_map(|(dot, trade)| Some((dot, distance(dot, trade)?)));
        if let Some((dot, _)) = near.reduce(|a, b| if b.1 < a.1 { b } else { a }) {
            _ = self.turn(self.dot.name, dot as f64);
        }
    }
}

fn share(trades: &[Trade], holds: &dyn Fn(Trade) -> bool) -> f64 {
    let count = trades.iter().filter(|&&trade| holds(trade)).count();
    count as f64 / trades.len().max(1) as f64
}

fn instance(settings: &[(Preset, Scenario)], dot: usize) -> Instance {
    settings[dot % settings.len()].1.instance((dot / settings.len()) as u32)
}

fn watch(settings: &[(Preset, Scenario)], dot: usize, rival: AgentKind) -> Watched {
    let (instance, setting) = (instance(settings, dot), settings[dot % settings.len()].0);
    Watched { runs: [RpoAas, rival].map(|agent| play(&instance, agent)), instance, setting }
}

impl Figure for Payoff {
    fn dials(&mut self) -> Vec<&mut Dial> {
        vec![&mut self.rival, &mut self.dot]
    }

    fn turned(&mut self, _: &str) {
        (self.watched, self.is_arriving) =
            (watch(&self.settings, self.picked(), self.rival()), true);
    }

    /// An arrow picks the next dot in its direction, so that the keys reach them all.
    fn press(&mut self, key: Key) {
        self.is_arriving &= key != Key::Rest;
        let along: fn(Trade) -> f64 = match key {
            Key::Up => Trade::bought,
            Key::Down => |trade| -trade.bought(),
            Key::Right => Trade::cost,
            Key::Left => |trade| -trade.cost(),
            _ => return,
        };
        let (from, [(_, cautious), (_, rival)]) = (self.picked(), &self.watched.runs);
        let here = along(Trade { cautious: *cautious, rival: *rival });
        self.pick_nearest(&|dot, trade| {
            Some(along(trade)).filter(|&own| (own, dot) > (here, from))
        });
    }

    fn work(&mut self) -> bool {
        let dot = self.outcomes[self.place()].len();
        if dot < Self::DOTS {
            let instance = instance(&self.settings, dot);
            for place in [0, self.place()] {
                if self.outcomes[place].len() == dot {
                    self.outcomes[place].push(play(&instance, AgentKind::PAPER[place]).1);
                }
            }
        }
        dot < Self::DOTS
    }

    fn sentence(&self, words: Words) -> Sentence {
        let share = |holds: &dyn Fn(Trade) -> bool| words.percent(self.share(holds));
        let (safer, poorer) = (share(&Trade::is_safer), share(&Trade::is_poorer));
        let (own, dips) = (share(&|it| it.cautious.has_dipped), share(&|it| it.rival.has_dipped));
        let [name, rival] = [RpoAas, self.rival()].map(|agent| words.learner(agent));
        let count = self.trades().count();
        say!(words, "payoff-sentence", name, rival, count, safer, poorer, own, dips).into()
    }

    fn aside(&self, words: Words) -> String {
        let Watched { instance, setting, runs } = &self.watched;
        let [own, rival] =
            [(RpoAas, runs[0].1), (self.rival(), runs[1].1)].map(|(agent, outcome)| {
                let (name, worst) = (words.learner(agent), words.coins(outcome.worst));
                say!(words, "payoff-outcome", name, worst, total = outcome.earned)
            });
        let [floor, optimal] =
            [instance.prototypes().floor(), instance.optimal()].map(|it| words.coins(it));
        let (setting, run) = (words.say(setting.title), instance.run);
        paragraph(&[say!(words, "payoff-ringed", setting, run, floor, optimal), own, rival])
    }

    fn table(&self, words: Words) -> TextTable {
        let [name, rival] = [RpoAas, self.rival()].map(|agent| words.learner(agent));
        let mut table = table!(
            words,
            say!(words, "payoff-table", name, rival),
            [
                "column-setting",
                "payoff-column-safer",
                "payoff-column-poorer",
                "payoff-column-dipped"
            ]
        );
        let count = self.settings.len();
        for (place, (preset, _)) in self.settings.iter().enumerate() {
            let own: Vec<_> = self.trades().skip(place).step_by(count).collect();
            let tests: [fn(Trade) -> bool; 3] =
                [Trade::is_safer, Trade::is_poorer, |trade| trade.rival.has_dipped];
            table.titled_row(
                &words.say(preset.title),
                tests.map(|holds| words.percent(share(&own, &holds))),
            );
        }
        table
    }
}
