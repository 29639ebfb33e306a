//! Try it yourself: the reader walks under a hidden theory, then bets on one.

mod picture;

use super::example::grid;
use super::{Dial, DialError, Figure, Key, tries};
use crate::explain::{Sentence, TextTable};
use crate::lab::Learner;
use crate::learners::AgentKind;
use crate::scenario::{Instance, Scenario};
use crate::words::Words;
use crate::worlds::{AIMS, Truth, letters};
use protomdp_core::grid::{Success, Tries};
use protomdp_core::mdp::{Counts, Move, Policy, Stream};

/// A game against the paper's four learners, who get the same luck on every move.
pub struct Game {
    seed: Dial,
    scenario: Scenario,
    pub instance: Instance,
    /// The random stream at the start of the current walk.
    luck: Stream,
    counts: Counts,
    /// The moves of the walk under way, or of the one just finished.
    pub moves: Vec<Move>,
    /// How many of `moves` were made before the last key press, and so are not animated.
    pub settled: usize,
    /// The walks finished, and their coins.
    pub walks: usize,
    banked: f64,
    /// Each learner's coins after 0, 1, 2, … walks.
    rivals: Vec<Vec<f64>>,
    /// The theory bet on, and how many fewer coins its plan earned than the true theory's would.
    pub bet: Option<(usize, f64)>,
    /// `u` or `r` for each aim, and the letter of the bet.
    played: String,
}

impl Game {
    pub const WALKS: usize = 100;

    /// What a right bet wins and a wrong one loses. Two theories can share a best plan, so
    /// without it a blind guess would often do as well as the evidence.
    pub const STAKE: f64 = 200.0;

    /// The seed chooses the true theory and the luck.
    pub fn new(mut scenario: Scenario, seed: u32) -> Self {
        (scenario.truth, scenario.seed) = (Truth::Drawn, seed.into());
        let instance = scenario.instance(0);
        let mut rivals = Vec::new();
        for agent in AgentKind::PAPER {
            let mut learner = Learner::new(&instance, instance.agent(agent));
            let mut totals = vec![0.0];
            for walk in 0..Self::WALKS {
                learner.advance(1);
                totals.push(totals[walk] + takings(&instance, learner.moves()));
            }
            rivals.push(totals);
        }
        Self {
            seed: Dial::new("seed", seed, 0, u32::MAX),
            luck: instance.luck(),
            counts: Counts::new(instance.layers()),
            instance,
            scenario,
            moves: Vec::new(),
            settled: 0,
            walks: 0,
            banked: 0.0,
            rivals,
            bet: None,
            played: String::new(),
        }
    }

    /// The hidden theory.
    pub fn truth(&self) -> usize {
        self.instance.sole_truth().unwrap_or(0)
    }

    /// The reader's own evidence.
    pub fn tries(&self) -> [Tries; 2] {
        tries::by_aim(&self.instance, &self.counts)
    }

    /// The tile that the walker stands on.
    pub fn node(&self) -> usize {
        self.moves.last().map_or(0, |step| self.instance.layers().next(step.edge()))
    }

    /// Whether the walker stands at the finish.
    pub fn is_home(&self) -> bool {
        self.moves.len() == self.instance.layers().depth()
    }

    /// The coins won on the bet, negative if it was lost.
    pub fn winnings(&self) -> f64 {
        self.bet.map_or(0.0, |(k, _)| if k == self.truth() { Self::STAKE } else { -Self::STAKE })
    }

    /// The chance of each theory, given only the reader's evidence.
    pub fn odds(&self) -> Vec<f64> {
        let log = |(tries, &chance): (Tries, &f64)| {
            f64::from(tries.worked) * libm::log(chance)
                + f64::from(tries.tried - tries.worked) * libm::log(1.0 - chance)
        };
        let fit = |theory: &Success| self.tries().into_iter().zip(theory).map(log).sum::<f64>();
        let logs: Vec<f64> = self.instance.success.iter().map(fit).collect();
        let share = |own: &f64| 1.0 / logs.iter().map(|log| libm::exp(log - own)).sum::<f64>();
        logs.iter().map(share).collect()
    }

    /// How many learners the reader is ahead of.
    pub fn beaten(&self) -> usize {
        let scores = self.scores();
        scores.iter().filter(|score| score.1 < scores[0].1).count()
    }

    /// The reader's coins, including the bet, then each learner's, over the walks finished.
    pub fn scores(&self) -> Vec<(Option<AgentKind>, f64)> {
        let mut scores = vec![(None, self.banked + self.winnings())];
        for (agent, totals) in AgentKind::PAPER.into_iter().zip(&self.rivals) {
            scores.push((Some(agent), totals[self.walks]));
        }
        scores
    }

    /// Simulates one walk of a policy, drawing from `luck`.
    fn walk(&self, policy: &Policy, luck: &mut Stream) -> Vec<Move> {
        let mut moves = vec![Move::default(); self.instance.layers().depth()];
        self.instance.truth().walk(policy, luck, &mut moves);
        moves
    }

    /// `policy`, but with the aims already taken in this walk, so that it retraces them.
    fn retracing(&self, mut policy: Policy) -> Policy {
        for step in &self.moves {
            policy.set(self.instance.layers().node(step.pair()), step.pair());
        }
        policy
    }

    fn return_to_start(&mut self) {
        if self.is_home() && self.walks < Self::WALKS {
            self.moves.clear();
        }
        self.settled = self.moves.len();
    }

    /// Makes a move, and any along a wall that follow it.
    fn aim(&mut self, action: usize) {
        self.return_to_start();
        if self.is_home() {
            return;
        }
        self.played.push(['u', 'r'][action]);
        let layers = self.instance.layers();
        let mut policy = self.retracing(Policy::lowest(layers));
        policy.set(self.node(), layers.pairs(self.node()).start + action);
        let mut luck = self.luck.clone();
        let walk = self.walk(&policy, &mut luck);
        let forced = walk[self.settled + 1..].iter().take_while(|m| layers.is_forced(m.pair()));
        self.moves = walk[..self.settled + 1 + forced.count()].into();
        self.counts.record(&self.moves[self.settled..]);
        if self.is_home() {
            self.banked += takings(&self.instance, &walk);
            (self.luck, self.walks) = (luck, self.walks + 1);
        }
    }

    /// The best plan under theory `k`.
    pub fn plan_for(&self, k: usize) -> Policy {
        self.instance.prototypes().robust(&[k as u32]).0.policy
    }

    /// The coins that theory `k`'s plan takes from here to the end of the game.
    fn play_out(&self, k: usize) -> f64 {
        let (plan, mut luck, mut total) = (self.plan_for(k), self.luck.clone(), 0.0);
        let first = self.retracing(plan.clone());
        for walk in self.walks..Self::WALKS {
            let policy = if walk == self.walks { &first } else { &plan };
            total += takings(&self.instance, &self.walk(policy, &mut luck));
        }
        total
    }

    fn settle(&mut self, k: usize) {
        self.return_to_start();
        self.played += &letters(k);
        let earned = self.play_out(k);
        self.bet = Some((k, self.play_out(self.truth()) - earned));
        (self.banked, self.walks, self.settled) = (self.banked + earned, Self::WALKS, 0);
        self.moves.clear();
    }

    fn verdict(&self, k: usize, cost: f64, words: Words) -> Sentence {
        let (prototype, truth, stake) =
            (words.prototype(k), words.prototype(self.truth()), Self::STAKE);
        let outcome = match cost {
            _ if k == self.truth() => say!(words, "game-won", truth, stake),
            ..=0.0 => say!(words, "game-lost", truth, prototype, stake),
            _ => say!(words, "game-lost-more", truth, prototype, stake, cost),
        };
        let (share, count) = (words.percent(self.odds()[k]), self.scores()[0].1);
        Sentence::of(&[
            outcome,
            say!(words, "game-result", prototype, share, count, beaten = self.beaten()),
        ])
    }
}

/// The coins picked up along some moves.
fn takings(instance: &Instance, moves: &[Move]) -> f64 {
    let coins_at = |step: &Move| grid(instance).reward(instance.layers().next(step.edge()));
    moves.iter().map(coins_at).sum()
}

impl Figure for Game {
    fn dials(&mut self) -> Vec<&mut Dial> {
        vec![&mut self.seed]
    }

    fn turned(&mut self, _: &str) {
        *self = Self::new(self.scenario.clone(), self.seed.value);
    }

    fn played(&self) -> &str {
        &self.played
    }

    fn replay(&mut self, played: &str) -> Result<(), DialError> {
        for letter in played.bytes() {
            let key = match letter {
                b'u' => Some(Key::Up),
                b'r' => Some(Key::Right),
                b'A'..=b'D' => Some(Key::Bet((letter - b'A').into())),
                _ => None,
            };
            let Some(key) = key.filter(|&key| self.takes(key)) else {
                self.turned(self.seed.name);
                return Err(DialError::Unplayable);
            };
            self.press(key);
        }
        self.return_to_start();
        Ok(())
    }

    fn press(&mut self, key: Key) {
        match key {
            _ if !self.takes(key) => {}
            Key::Up => self.aim(0),
            Key::Right => self.aim(1),
            Key::Rest => self.return_to_start(),
            Key::Bet(k) if k < self.instance.success.len() => self.settle(k),
            _ => {}
        }
    }

    fn takes(&self, key: Key) -> bool {
        self.bet.is_none() && (self.walks < Self::WALKS || !matches!(key, Key::Up | Key::Right))
    }

    fn sentence(&self, words: Words) -> Sentence {
        if let Some((k, cost)) = self.bet {
            return self.verdict(k, cost, words);
        }
        let (layers, count) = (self.instance.layers(), Self::WALKS - self.walks);
        let last = self.moves.iter().rfind(|step| !layers.is_forced(step.pair()));
        let Some(step) = last.filter(|_| count > 0) else {
            return Sentence::from(match self.walks {
                0 => say!(words, "game-first-move", stake = Self::STAKE),
                Self::WALKS => say!(words, "game-last-walk"),
                walks => say!(words, "game-next-walk", episode = walks + 1, count),
            });
        };
        let aim = layers.action(step.pair());
        let has_worked = step.edge() == grid(&self.instance).intended_edge(step.pair());
        let (Tries { worked, tried }, count) =
            (self.tries()[aim], takings(&self.instance, &self.moves));
        Sentence::of(&[
            say!(words, if has_worked { "game-worked" } else { "game-slipped" }),
            say!(words, "game-so-far", action = words.say(AIMS[aim]), worked, tried, count),
        ])
    }

    fn table(&self, words: Words) -> TextTable {
        let state = self.instance.world.state_name(self.node(), words);
        let caption = say!(words, "game-table", count = self.walks, state);
        let mut table = table!(words, caption, ["game-column-who", "game-column-so-far"]);
        tries::add_rows(&mut table, self.tries(), words);
        for (agent, count) in self.scores() {
            table.row([player(agent, words), say!(words, "game-coins", count)]);
        }
        table
    }
}

/// A learner's name, or the reader's.
fn player(agent: Option<AgentKind>, words: Words) -> String {
    agent.map_or_else(|| say!(words, "game-you"), |agent| words.learner(agent))
}
