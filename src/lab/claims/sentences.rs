//! Each sentence of the paper's experiments section that makes a comparison, in our words.
//!
//! A sentence has a part for each agent, rival, setting or property that it names; "fastest" and
//! "lowest" are one part, against all the others. A window that the paper gives is used for that
//! sentence alone. Where it gives none, every sentence of the same kind tries the same few.

use super::EPISODES;
use super::Quantity::{self, BrokenBounds, Convergence, Falls, Shortfall, Variance};
use crate::agents::AgentKind::{self, NrpoNpc, NrpoNpc2, RpoAas, Ucbvi};

/// What a claim says of its agent's quantity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Test {
    /// It is less than each of these rivals'.
    Beats(&'static [AgentKind]),
    /// The curve ends outside the threshold of convergence.
    Stalls,
    /// Its lead over UCBVI is smaller than in this other preset.
    LeadsLessThanIn(&'static str),
    /// It is at most δ.
    WithinDelta,
}

/// One part of a sentence.
#[derive(Clone, Copy, Debug)]
pub struct Claim {
    /// The preset that it is about.
    pub preset: &'static str,
    /// The claim, in our words.
    pub text: &'static str,
    /// Whom it is about.
    pub agent: AgentKind,
    /// What it says.
    pub test: Test,
    /// The ways of measuring it that are tried.
    pub quantities: &'static [Quantity],
    /// The shares of instances, each tried, that it must hold on more than.
    pub quorums: &'static [f64],
}

/// One sentence of the paper.
#[derive(Clone, Copy, Debug)]
pub struct Sentence {
    /// The sentence, in our words.
    pub text: &'static str,
    /// What it asserts.
    pub parts: &'static [Claim],
}

impl Claim {
    /// The agents whose curves decide it, its own first.
    pub fn agents(&self) -> impl Iterator<Item = AgentKind> {
        let rivals = match self.test {
            Test::Beats(rivals) => rivals,
            Test::LeadsLessThanIn(_) => &[Ucbvi],
            Test::Stalls | Test::WithinDelta => &[],
        };
        [self.agent].into_iter().chain(rivals.iter().copied())
    }

    /// Whether a preset's figure bears on it.
    pub fn concerns(&self, preset: &str) -> bool {
        self.preset == preset
            || matches!(self.test, Test::LeadsLessThanIn(other) if other == preset)
    }

    /// For the paper's "in many cases", which asks for less than most.
    const fn in_many_cases(self) -> Self {
        Self { quorums: &[1.0 / 5.0, 1.0 / 3.0], ..self }
    }
}

const fn part(
    preset: &'static str,
    text: &'static str,
    agent: AgentKind,
    test: Test,
    quantities: &'static [Quantity],
) -> Claim {
    Claim { preset, text, agent, test, quantities, quorums: &[0.5] }
}

/// "Faster", "converges".
const SPEED: &[Quantity] = &[Convergence(1), Convergence(2), Convergence(5)];
/// "At the beginning", "initially".
const START: &[Quantity] = &[Shortfall(1, 1), Shortfall(1, 10), Shortfall(1, 100)];
/// "Performance", with no word of when.
const OVERALL: &[Quantity] =
    &[Shortfall(1, 1000), Shortfall(1, EPISODES), Shortfall(2001, EPISODES)];
/// "The benefits" of prototypes, over a short, a middling and a whole run.
const BENEFIT: &[Quantity] = &[Shortfall(1, 100), Shortfall(1, 1000), Shortfall(1, EPISODES)];
/// "Variance", which may be of the curve or between the runs.
const VARIANCE: &[Quantity] = &[Falls, Variance];

use Test::{Beats, LeadsLessThanIn, Stalls, WithinDelta};
const UCBVI: Test = Beats(&[Ucbvi]);
const THE_REST: Test = Beats(&[NrpoNpc, NrpoNpc2, Ucbvi]);
const GAP_4: &str = "fixed-gap-4";
const GAP_10: &str = "fixed-gap-10";
const RANDOM_4: &str = "random-4";
const RANDOM_10: &str = "random-10";

/// The presets of the paper's figures, in its order.
pub const FIGURES: [&str; 4] = [GAP_4, GAP_10, RANDOM_4, RANDOM_10];

/// The sentences, in the paper's order.
#[rustfmt::skip]
pub static SENTENCES: [Sentence; 13] = [
    Sentence {
        text: "With 4 fixed-gap prototypes, all three agents that use them learn faster than UCBVI",
        parts: &[
            part(GAP_4, "RPO-AAS converges before UCBVI", RpoAas, UCBVI, SPEED),
            part(GAP_4, "NRPO-NPC converges before UCBVI", NrpoNpc, UCBVI, SPEED),
            part(GAP_4, "NRPO-NPC2 converges before UCBVI", NrpoNpc2, UCBVI, SPEED),
        ],
    },
    Sentence {
        text: "With 4 fixed-gap prototypes, NRPO-NPC2 is the first to converge",
        parts: &[part(GAP_4, "NRPO-NPC2 converges before the other three", NrpoNpc2, Beats(&[RpoAas, NrpoNpc, Ucbvi]), SPEED)],
    },
    Sentence {
        text: "With 10 fixed-gap prototypes, NRPO-NPC and RPO-AAS earn more than NRPO-NPC2 and UCBVI",
        parts: &[
            part(GAP_10, "NRPO-NPC earns more than NRPO-NPC2", NrpoNpc, Beats(&[NrpoNpc2]), OVERALL),
            part(GAP_10, "NRPO-NPC earns more than UCBVI", NrpoNpc, UCBVI, OVERALL),
            part(GAP_10, "RPO-AAS earns more than NRPO-NPC2", RpoAas, Beats(&[NrpoNpc2]), OVERALL),
            part(GAP_10, "RPO-AAS earns more than UCBVI", RpoAas, UCBVI, OVERALL),
        ],
    },
    Sentence {
        text: "With 4 or 10 fixed-gap prototypes, RPO-AAS makes the best start",
        parts: &[
            part(GAP_4, "With 4, RPO-AAS starts above the other three", RpoAas, THE_REST, START),
            part(GAP_10, "With 10, RPO-AAS starts above the other three", RpoAas, THE_REST, START),
        ],
    },
    Sentence {
        text: "With 4 random prototypes, NRPO-NPC2 never reaches the best policy",
        parts: &[part(RANDOM_4, "NRPO-NPC2 ends short of optimal", NrpoNpc2, Stalls, SPEED)],
    },
    Sentence {
        text: "With 4 random prototypes, RPO-AAS earns more than UCBVI and NRPO-NPC over the first 2,000 episodes",
        parts: &[
            part(RANDOM_4, "RPO-AAS earns more than UCBVI", RpoAas, UCBVI, &[Shortfall(1, 2000)]),
            part(RANDOM_4, "RPO-AAS earns more than NRPO-NPC", RpoAas, Beats(&[NrpoNpc]), &[Shortfall(1, 2000)]),
        ],
    },
    Sentence {
        text: "With 4 random prototypes, RPO-AAS fluctuates less than NRPO-NPC and UCBVI",
        parts: &[
            part(RANDOM_4, "RPO-AAS fluctuates less than NRPO-NPC", RpoAas, Beats(&[NrpoNpc]), &[Falls]),
            part(RANDOM_4, "RPO-AAS fluctuates less than UCBVI", RpoAas, UCBVI, &[Falls]),
        ],
    },
    Sentence {
        text: "With 4 random prototypes, NRPO-NPC starts better than UCBVI, but varies more and converges later",
        parts: &[
            part(RANDOM_4, "NRPO-NPC starts above UCBVI", NrpoNpc, UCBVI, START),
            part(RANDOM_4, "UCBVI varies less than NRPO-NPC", Ucbvi, Beats(&[NrpoNpc]), VARIANCE),
            part(RANDOM_4, "UCBVI converges before NRPO-NPC", Ucbvi, Beats(&[NrpoNpc]), SPEED),
        ],
    },
    Sentence {
        text: "With 10 random prototypes, all three agents that use them earn more than UCBVI over the first 400 episodes",
        parts: &[
            part(RANDOM_10, "RPO-AAS earns more than UCBVI", RpoAas, UCBVI, &[Shortfall(1, 400)]),
            part(RANDOM_10, "NRPO-NPC earns more than UCBVI", NrpoNpc, UCBVI, &[Shortfall(1, 400)]),
            part(RANDOM_10, "NRPO-NPC2 earns more than UCBVI", NrpoNpc2, UCBVI, &[Shortfall(1, 400)]),
        ],
    },
    Sentence {
        text: "With 10 random prototypes, RPO-AAS varies the least",
        parts: &[part(RANDOM_10, "RPO-AAS varies less than the other three", RpoAas, THE_REST, VARIANCE)],
    },
    Sentence {
        text: "With 10 random prototypes, UCBVI often converges before RPO-AAS and NRPO-NPC, and is ahead after 2,000 episodes",
        parts: &[
            part(RANDOM_10, "UCBVI often converges before RPO-AAS", Ucbvi, Beats(&[RpoAas]), SPEED).in_many_cases(),
            part(RANDOM_10, "UCBVI often converges before NRPO-NPC", Ucbvi, Beats(&[NrpoNpc]), SPEED).in_many_cases(),
            part(RANDOM_10, "UCBVI ends ahead of RPO-AAS", Ucbvi, Beats(&[RpoAas]), &[Shortfall(2001, EPISODES)]),
            part(RANDOM_10, "UCBVI ends ahead of NRPO-NPC", Ucbvi, Beats(&[NrpoNpc]), &[Shortfall(2001, EPISODES)]),
        ],
    },
    Sentence {
        text: "Random prototypes help less when there are 10 than when there are 4",
        parts: &[
            part(RANDOM_10, "RPO-AAS gains less over UCBVI with 10", RpoAas, LeadsLessThanIn(RANDOM_4), BENEFIT),
            part(RANDOM_10, "NRPO-NPC gains less over UCBVI with 10", NrpoNpc, LeadsLessThanIn(RANDOM_4), BENEFIT),
            part(RANDOM_10, "NRPO-NPC2 gains less over UCBVI with 10", NrpoNpc2, LeadsLessThanIn(RANDOM_4), BENEFIT),
        ],
    },
    Sentence {
        text: "Even with 10 random prototypes, RPO-AAS stays robust",
        parts: &[part(RANDOM_10, "RPO-AAS never earns less than its lower bound", RpoAas, WithinDelta, &[BrokenBounds])],
    },
];
