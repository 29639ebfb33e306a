//! The race, and Doing better: many runs of some learners on the article's theories.

use super::{Dial, Figure, THEORIES, coins, log_spaced, scenario, truth};
use crate::agents::AgentKind;
use crate::explain::Table;
use crate::explain::words::{counted, list, whole};
use crate::lab::Learner;
use crate::mdp::rounding;
use crate::scenario::{Instance, Scenario};
use crate::worlds::letters;

/// One run of one learner.
pub struct Line {
    /// What its plan was worth at each of the race's `walks`.
    pub worths: Vec<f64>,
    /// The walk and worth of its worst plan, if that was below the first promise.
    pub breach: Option<(u32, f64)>,
    regret: f64,
}

/// The runs on show of one learner.
pub struct Lane<'a> {
    pub agent: AgentKind,
    pub lines: &'a [Line],
    optimal: f64,
}

impl Lane<'_> {
    /// The runs that ever played a plan worth less than the first promise.
    pub fn breaches(&self) -> usize {
        self.lines.iter().filter(|line| line.breach.is_some()).count()
    }

    /// The mean regret.
    pub fn lost(&self) -> f64 {
        self.mean(&|line| line.regret)
    }

    /// The runs whose last plan is over 1% short of the best.
    pub fn still_wrong(&self) -> usize {
        let is_short = |line: &&Line| line.worths.last() < Some(&(0.99 * self.optimal));
        self.lines.iter().filter(is_short).count()
    }

    /// The mean of something over the runs.
    pub fn mean(&self, of: &dyn Fn(&Line) -> f64) -> f64 {
        self.lines.iter().map(of).sum::<f64>() / self.lines.len().max(1) as f64
    }
}

/// Some learners, all on the same luck in each run.
pub struct Race {
    /// The true theory, or one past the last for a mix; and the runs to show.
    dials: [Dial; 2],
    agents: &'static [AgentKind],
    scenario: Scenario,
    pub instance: Instance,
    /// The walks at which lines are drawn, evenly spaced on a log scale.
    pub walks: Vec<u32>,
    lines: Vec<Vec<Line>>,
}

impl Race {
    const MIXED: u32 = 4;

    /// The paper's four learners.
    pub fn of_the_paper() -> Self {
        Self::new(&AgentKind::PAPER, Self::opening_dials())
    }

    /// The three that make a promise.
    pub fn of_the_safe() -> Self {
        Self::new(
            &[AgentKind::RpoAas, AgentKind::SafePs, AgentKind::SafePooled],
            Self::opening_dials(),
        )
    }

    fn opening_dials() -> [Dial; 2] {
        [Dial::new("truth", 3, 0, Self::MIXED), Dial::new("runs", 100, 0, 100)]
    }

    fn new(agents: &'static [AgentKind], dials: [Dial; 2]) -> Self {
        let truth = match dials[0].value {
            Self::MIXED => r#""truth":{"kind":"per-layer","indices":[3,0,3,0,3,0,3]}"#.into(),
            k => truth(k),
        };
        let scenario = scenario(&THEORIES, &truth);
        let (walks, lines) = (log_spaced(scenario.settings().episodes, 6), Vec::new());
        let mut race =
            Self { dials, agents, instance: scenario.instance(0), scenario, walks, lines };
        race.lines.resize_with(agents.len(), Vec::new);
        race
    }

    /// The lane of the learner in this place.
    pub fn lane(&self, place: usize) -> Option<Lane<'_>> {
        let lines = self.lines.get(place)?;
        let lines = &lines[..lines.len().min(self.dials[1].value as usize)];
        Some(Lane { agent: self.agents[place], lines, optimal: self.instance.optimal() })
    }

    fn lanes(&self) -> impl Iterator<Item = Lane<'_>> {
        (0..self.agents.len()).filter_map(|place| self.lane(place))
    }

    /// What the plans were worth at the drawn walk nearest to `walk`.
    pub fn values_at(&self, walk: u32) -> Table {
        let index = self.walks.partition_point(|&drawn| drawn < walk).min(self.walks.len() - 1);
        let caption = format!("Walk {}", whole(self.walks[index]));
        let mut table = Table::new(&caption, &["Learner", "Mean worth"]);
        for lane in self.lanes() {
            let mean = lane.mean(&|line| line.worths[index]);
            table.row([lane.agent.plain_name().into(), coins(mean)]);
        }
        table
    }
}

fn play(instance: &Instance, agent: AgentKind, walks: &[u32]) -> Line {
    let floor = instance.prototypes().floor();
    let (mut learner, mut worst) = (Learner::new(instance, instance.agent(agent)), (0, floor));
    let mut worths = Vec::new();
    for walk in walks {
        learner.advance_with(walk - learner.episode(), &mut |stretch| {
            if stretch.expected < worst.1 {
                worst = (stretch.first, stretch.expected);
            }
        });
        worths.push(learner.expected_reward());
    }
    let breach = (worst.1 < floor - rounding(floor)).then_some(worst);
    Line { worths, breach, regret: learner.regret() }
}

impl Figure for Race {
    fn dials(&mut self) -> &mut [Dial] {
        &mut self.dials
    }

    fn turned(&mut self, name: &str) {
        if name == "truth" {
            *self = Self::new(self.agents, self.dials);
        }
    }

    fn work(&mut self) -> bool {
        let run = self.lines[0].len() as u32;
        if run < self.dials[1].value {
            let instance = self.scenario.instance(run);
            for (lines, &agent) in self.lines.iter_mut().zip(self.agents) {
                lines.push(play(&instance, agent, &self.walks));
            }
        }
        run < self.dials[1].value
    }

    fn sentence(&self) -> String {
        let truth = match self.dials[0].value {
            Self::MIXED => "D and A take turns, move by move.".into(),
            k => format!("{} is true.", letters(k as usize)),
        };
        let runs = self.lane(0).map_or(0, |lane| lane.lines.len());
        let Some(best) =
            self.lanes().min_by(|a, b| a.lost().total_cmp(&b.lost())).filter(|_| runs > 0)
        else {
            return format!("{truth} No run has been played yet.");
        };
        let unbroken = self.lanes().filter(|lane| lane.breaches() == 0);
        let safe = list(unbroken.map(|lane| lane.agent.plain_name()));
        let stuck =
            self.lanes().max_by_key(Lane::still_wrong).filter(|lane| lane.still_wrong() > 0);
        let stuck = stuck.map_or(String::new(), |lane| {
            let runs = counted(lane.still_wrong(), "run");
            format!(" {} ended {runs} still wrong.", lane.agent.plain_name())
        });
        format!(
            "{truth} In {}, {} always kept the first promise. {} lost the fewest coins.{stuck}",
            counted(runs, "run"),
            if safe.is_empty() { "no learner" } else { &safe },
            best.agent.plain_name(),
        )
    }

    fn table(&self) -> Table {
        let head = ["Learner", "Runs below the first promise", "Coins lost", "Runs still wrong"];
        let mut table = Table::new("After the last walk", &head);
        for lane in self.lanes() {
            table.row([
                lane.agent.plain_name().into(),
                whole(lane.breaches()),
                whole(lane.lost()),
                whole(lane.still_wrong()),
            ]);
        }
        table
    }
}
