//! The race, and Doing better: many runs of some learners in one of the examples.

mod picture;

use super::{Dial, Figure};
use crate::explain::{RedLine, Sentence, TextTable};
use crate::lab::{History, thinned};
use crate::learners::AgentKind;
use crate::scenario::{Instance, Scenario};
use crate::words::Words;
use crate::worlds::Truth;

/// The value of the `truth` dial at which the true theory alternates between D and A.
const MIXED: u32 = 4;
/// The shares of the best plan's worth by which a run ends “still wrong”, and “far short”.
const WRONG: f64 = 0.01;
pub const FAR: f64 = 0.1;
const TRUTH: Dial = Dial::new("truth", 3, 0, MIXED);
const RUNS: Dial = Dial::new("runs", 100, 0, 100);

/// One run of one learner.
pub struct Line {
    /// What its plan was worth at each of the race's `walks`.
    pub worths: Vec<f64>,
    /// The walk and worth of its worst plan, if that was under the red line.
    pub breach: Option<(u32, f64)>,
    regret: f64,
}

/// The runs on show of one learner.
pub struct Racer<'a> {
    pub agent: AgentKind,
    pub lines: &'a [Line],
    optimal: f64,
}

impl Racer<'_> {
    /// The runs that ever played a plan under the red line.
    pub fn breaches(&self) -> usize {
        self.lines.iter().filter(|line| line.breach.is_some()).count()
    }

    /// The mean regret.
    pub fn lost(&self) -> f64 {
        self.mean(&|line| line.regret)
    }

    /// The runs whose last plan is more than a share short of the best.
    pub fn short_by(&self, share: f64) -> usize {
        let is_short = |line: &&Line| line.worths.last() < Some(&((1.0 - share) * self.optimal));
        self.lines.iter().filter(is_short).count()
    }

    /// The mean of something over the runs.
    pub fn mean(&self, of: &dyn Fn(&Line) -> f64) -> f64 {
        self.lines.iter().map(of).sum::<f64>() / self.lines.len().max(1) as f64
    }
}

/// Some learners, all on the same luck in each run.
pub struct Race {
    truth: Dial,
    runs: Dial,
    agents: &'static [AgentKind],
    scenario: Scenario,
    pub instance: Instance,
    pub red_line: RedLine,
    /// The walks at which lines are drawn, evenly spaced on a log scale.
    pub walks: Vec<u32>,
    lines: Vec<Vec<Line>>,
}

impl Race {
    pub fn open(mut example: Scenario, agents: &'static [AgentKind]) -> Self {
        // An example's own seed is chosen for its first run. The manual's averages use this one.
        example.seed = 1;
        Self::new(example, agents, TRUTH, RUNS)
    }

    fn new(mut scenario: Scenario, agents: &'static [AgentKind], truth: Dial, runs: Dial) -> Self {
        scenario.truth = match truth.value {
            MIXED => Truth::PerLayer { indices: vec![3, 0, 3, 0, 3, 0, 3] },
            k => Truth::Prototype { index: k as usize },
        };
        let walks = thinned(scenario.settings().episodes, |walk| 1 + walk / 6);
        let lines = agents.iter().map(|_| Vec::new()).collect();
        let instance = scenario.instance(0);
        let red_line = RedLine::of(&instance);
        Self { truth, runs, agents, instance, red_line, scenario, walks, lines }
    }

    pub fn racer(&self, place: usize) -> Option<Racer<'_>> {
        let lines = self.lines.get(place)?;
        let lines = &lines[..lines.len().min(self.runs.value as usize)];
        Some(Racer { agent: self.agents[place], lines, optimal: self.instance.optimal() })
    }

    fn racers(&self) -> impl Iterator<Item = Racer<'_>> {
        (0..self.agents.len()).filter_map(|place| self.racer(place))
    }
}

fn play(instance: &Instance, agent: AgentKind, walks: &[u32], red_line: RedLine) -> Line {
    let (history, learner) = History::of(instance, agent, instance.settings.episodes);
    Line {
        worths: walks.iter().map(|&walk| history.at(walk).expected).collect(),
        breach: Some(history.worst(learner.episode())).filter(|own| own.1 < red_line.limit()),
        regret: learner.regret(),
    }
}

impl Figure for Race {
    fn dials(&mut self) -> Vec<&mut Dial> {
        vec![&mut self.truth, &mut self.runs]
    }

    fn turned(&mut self, name: &str) {
        if name == self.truth.name {
            *self = Self::new(self.scenario.clone(), self.agents, self.truth, self.runs);
        }
    }

    fn work(&mut self) -> bool {
        let run = self.lines[0].len() as u32;
        if run < self.runs.value {
            let instance = self.scenario.instance(run);
            for (lines, &agent) in self.lines.iter_mut().zip(self.agents) {
                lines.push(play(&instance, agent, &self.walks, self.red_line));
            }
        }
        run < self.runs.value
    }

    fn sentence(&self, words: Words) -> Sentence {
        let truth = match self.truth.value {
            MIXED => say!(words, "race-mixed-truth"),
            k => say!(words, "race-truth", prototype = words.prototype(k as usize)),
        };
        let (count, line) =
            (self.racer(0).map_or(0, |it| it.lines.len()), self.red_line.selector());
        let Some(best) =
            self.racers().min_by(|a, b| a.lost().total_cmp(&b.lost())).filter(|_| count > 0)
        else {
            return Sentence::of(&[truth, say!(words, "race-no-runs")]);
        };
        let unbroken = self.racers().filter(|racer| racer.breaches() == 0);
        let names = words.list(unbroken.map(|racer| words.learner(racer.agent)));
        let is_nobody = names.is_empty();
        let kept =
            say!(words, if is_nobody { "race-none-kept" } else { "race-kept" }, count, names, line);

        let mut said = vec![truth, kept];
        let stuck = self.racers().filter(|racer| racer.short_by(FAR) > 0);
        let stuck = stuck.max_by_key(|racer| racer.short_by(FAR));
        let is_best = stuck.as_ref().is_some_and(|racer| racer.agent == best.agent);
        said.extend((!is_best).then(|| say!(words, "race-best", name = words.learner(best.agent))));
        said.extend(stuck.map(|racer| {
            let (name, count, share) =
                (words.learner(racer.agent), racer.short_by(FAR), words.percent(FAR));
            say!(
                words,
                if is_best { "race-best-but-short" } else { "race-short" },
                name,
                count,
                share
            )
        }));
        Sentence::of(&said)
    }

    fn table(&self, words: Words) -> TextTable {
        let mut table = table!(
            words,
            say!(words, "race-table"),
            ["column-learner", "race-column-lost", "race-column-wrong", "race-column-far"]
        );
        table.head.insert(1, say!(words, "race-column-breaches", line = self.red_line.selector()));
        for racer in self.racers() {
            let [wrong, far] = [WRONG, FAR].map(|share| words.whole(racer.short_by(share)));
            let cells = [words.whole(racer.breaches()), words.whole(racer.lost()), wrong, far];
            table.titled_row(&words.learner(racer.agent), cells);
        }
        table
    }
}
