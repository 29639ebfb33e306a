use super::claims::{Groups, Observed, Profile, Sums};
use super::{InOrder, RunRecord, Spread, Study};
use crate::scenario::{Preset, Scenario};

/// How many single instances a trial looks at, and how many runs it averages on each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sampling {
    /// The number of instances. Each draws its own prototypes and truth, even without `redraw`.
    pub instances: u32,
    /// The runs on one instance differ only in their luck.
    pub repeats: u32,
}

impl Sampling {
    /// The runs that the paper averages in each figure.
    pub const PAPERS_RUNS: u32 = 100;
    /// The runs behind the manual's verdicts.
    pub const SETTLING_RUNS: u32 = 10_000;

    /// The default sampling for a study of `runs` runs.
    pub fn beside(runs: u32) -> Self {
        Self { instances: (runs / 10).max(20), repeats: 20 }
    }

    /// The runs on single instances.
    pub fn runs(self) -> u32 {
        self.instances * self.repeats
    }

    /// Plays run `number` of a trial: the scenario's own runs come first, then those on instances.
    pub fn play(self, scenario: &Scenario, number: u32) -> RunRecord {
        let Some(repeat) = number.checked_sub(scenario.runs()) else {
            return RunRecord::play(scenario, number);
        };
        RunRecord::of(&scenario.drawn(repeat / self.repeats, repeat), scenario.lineup(), number)
    }
}

/// One figure's worth of evidence: a study, the spread of its runs, and single instances. Runs
/// are added in order of number, so nothing depends on how the work was shared out.
#[derive(Clone, Debug)]
pub struct Trial {
    /// The preset whose claims it tests, if it does.
    pub preset: Option<Preset>,
    pub scenario: Scenario,
    pub sampling: Sampling,
    /// The means of the scenario's runs.
    pub study: Study,
    /// How those runs differ.
    pub spread: Spread,
    groups: Option<Groups>,
    arrivals: InOrder,
    /// The instance being averaged, and those finished.
    current: Sums,
    instances: Vec<Profile>,
}

impl Trial {
    /// A trial of the paper's claims about a preset, which `scenario` is a variant of.
    pub fn of_paper(preset: Preset, scenario: Scenario, sampling: Sampling) -> Self {
        let study = Study::new(scenario.lineup(), scenario.settings().episodes);
        let groups = Groups::new(scenario.lineup().into(), study.length(), preset.name);
        Self { preset: Some(preset), sampling, groups, ..Self::of(scenario, study) }
    }

    /// Any scenario's runs, for an empty study, with no claims to test.
    pub fn of(scenario: Scenario, study: Study) -> Self {
        Self {
            preset: None,
            sampling: Sampling::default(),
            spread: Spread::new(&scenario),
            scenario,
            study,
            groups: None,
            arrivals: InOrder::default(),
            current: Sums::default(),
            instances: Vec::new(),
        }
    }

    /// Takes a run that [`Sampling::play`] played. They may arrive in any order.
    pub fn add(&mut self, record: RunRecord) {
        self.arrivals.push(record);
        while let Some(record) = self.arrivals.pop() {
            if self.study.runs() < self.scenario.runs() {
                self.spread.add(&record);
                self.study.add(&record);
                self.groups.iter_mut().for_each(|groups| groups.add(&record));
                continue;
            }
            self.current.add(self.scenario.lineup(), &record);
            if self.current.runs() == self.sampling.repeats {
                self.instances.push(std::mem::take(&mut self.current).profile());
            }
        }
    }

    /// How many runs it has used, those on single instances included.
    pub fn finished(&self) -> u32 {
        self.arrivals.taken
    }

    /// What it shows so far, if it tests claims and has a run.
    pub fn observed(&self) -> Option<Observed<'_>> {
        self.groups.as_ref()?.observed(&self.instances)
    }
}
