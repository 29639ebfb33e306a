//! Each sentence of the paper's experiments section that makes a comparison, in our words.
//!
//! A sentence has a part for each agent, rival, setting or property that it names; "fastest" and
//! "lowest" are one part, against all the others. A window that the paper gives is used for that
//! sentence alone. Where it gives none, every sentence of the same kind tries the same few.

use super::EPISODES;
use super::Quantity::{self, BrokenBounds, Convergence, Falls, Shortfall, Variance};
use crate::learners::AgentKind::{self, NrpoNpc, NrpoNpc2, RpoAas, Ucbvi};
use crate::words::{Terms, Words};
use std::sync::OnceLock;

/// What a claim says of its agent's quantity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Test {
    /// The agent's quantity is less than each of these rivals'.
    Beats(&'static [AgentKind]),
    /// The curve ends outside the threshold of convergence.
    Stalls,
    /// The agent's lead over UCBVI is smaller than in this other preset.
    LeadsLessThanIn(&'static str),
    /// The agent's quantity is at most δ.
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
    /// The thresholds tried. The claim must hold on more than such a share of instances.
    pub quorums: &'static [f64],
}

pub struct Sentence {
    pub text: String,
    pub parts: Vec<Claim>,
}

impl Claim {
    /// Builds a claim. Its text is the agent's name, `verb`, and what the test compares with.
    fn new(
        terms: Terms,
        preset: &'static str,
        agent: AgentKind,
        verb: &str,
        test: Test,
        quantities: &'static [Quantity],
    ) -> Self {
        let object = match test {
            Beats(&[rival]) => terms.name(rival),
            Beats(_) => "the other three",
            Stalls => "optimal",
            LeadsLessThanIn(_) => &format!("{} with 10", terms.name(Ucbvi)),
            WithinDelta => &format!("its {}", terms.nouns().lower_bound),
        };
        // Leaked, since each claim's text is built once and kept for the life of the program.
        let text = format!("{} {verb} {object}", terms.name(agent)).leak();
        Self { preset, text, agent, test, quantities, quorums: &[0.5] }
    }

    fn led_by(self, words: &str) -> Self {
        Self { text: [words, self.text].concat().leak(), ..self }
    }

    /// The agents whose curves decide the claim, its own agent first.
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

    /// Lowers the quorums below a majority, for the paper's "in many cases".
    fn in_many_cases(self) -> Self {
        Self { quorums: &[1.0 / 5.0, 1.0 / 3.0], ..self }
    }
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
pub fn sentences(terms: Terms) -> &'static [Sentence] {
    static WORDED: [OnceLock<Vec<Sentence>>; 2] = [const { OnceLock::new() }; 2];
    WORDED[terms as usize].get_or_init(|| worded(terms))
}

#[rustfmt::skip]
fn worded(terms: Terms) -> Vec<Sentence> {
    let words = Words::english(terms);
    let part = |preset, agent, verb, test, quantities| Claim::new(terms, preset, agent, verb, test, quantities);
    vec![
        Sentence {
            text: say!(words, "claim-1"),
            parts: vec![
                part(GAP_4, RpoAas, "converges before", UCBVI, SPEED),
                part(GAP_4, NrpoNpc, "converges before", UCBVI, SPEED),
                part(GAP_4, NrpoNpc2, "converges before", UCBVI, SPEED),
            ],
        },
        Sentence {
            text: say!(words, "claim-2"),
            parts: vec![part(GAP_4, NrpoNpc2, "converges before", Beats(&[RpoAas, NrpoNpc, Ucbvi]), SPEED)],
        },
        Sentence {
            text: say!(words, "claim-3"),
            parts: vec![
                part(GAP_10, NrpoNpc, "earns more than", Beats(&[NrpoNpc2]), OVERALL),
                part(GAP_10, NrpoNpc, "earns more than", UCBVI, OVERALL),
                part(GAP_10, RpoAas, "earns more than", Beats(&[NrpoNpc2]), OVERALL),
                part(GAP_10, RpoAas, "earns more than", UCBVI, OVERALL),
            ],
        },
        Sentence {
            text: say!(words, "claim-4"),
            parts: vec![
                part(GAP_4, RpoAas, "starts above", THE_REST, START).led_by("With 4, "),
                part(GAP_10, RpoAas, "starts above", THE_REST, START).led_by("With 10, "),
            ],
        },
        Sentence {
            text: say!(words, "claim-5"),
            parts: vec![part(RANDOM_4, NrpoNpc2, "ends short of", Stalls, SPEED)],
        },
        Sentence {
            text: say!(words, "claim-6"),
            parts: vec![
                part(RANDOM_4, RpoAas, "earns more than", UCBVI, &[Shortfall(1, 2000)]),
                part(RANDOM_4, RpoAas, "earns more than", Beats(&[NrpoNpc]), &[Shortfall(1, 2000)]),
            ],
        },
        Sentence {
            text: say!(words, "claim-7"),
            parts: vec![
                part(RANDOM_4, RpoAas, "fluctuates less than", Beats(&[NrpoNpc]), &[Falls]),
                part(RANDOM_4, RpoAas, "fluctuates less than", UCBVI, &[Falls]),
            ],
        },
        Sentence {
            text: say!(words, "claim-8"),
            parts: vec![
                part(RANDOM_4, NrpoNpc, "starts above", UCBVI, START),
                part(RANDOM_4, Ucbvi, "varies less than", Beats(&[NrpoNpc]), VARIANCE),
                part(RANDOM_4, Ucbvi, "converges before", Beats(&[NrpoNpc]), SPEED),
            ],
        },
        Sentence {
            text: say!(words, "claim-9"),
            parts: vec![
                part(RANDOM_10, RpoAas, "earns more than", UCBVI, &[Shortfall(1, 400)]),
                part(RANDOM_10, NrpoNpc, "earns more than", UCBVI, &[Shortfall(1, 400)]),
                part(RANDOM_10, NrpoNpc2, "earns more than", UCBVI, &[Shortfall(1, 400)]),
            ],
        },
        Sentence {
            text: say!(words, "claim-10"),
            parts: vec![part(RANDOM_10, RpoAas, "varies less than", THE_REST, VARIANCE)],
        },
        Sentence {
            text: say!(words, "claim-11"),
            parts: vec![
                part(RANDOM_10, Ucbvi, "often converges before", Beats(&[RpoAas]), SPEED).in_many_cases(),
                part(RANDOM_10, Ucbvi, "often converges before", Beats(&[NrpoNpc]), SPEED).in_many_cases(),
                part(RANDOM_10, Ucbvi, "ends ahead of", Beats(&[RpoAas]), &[Shortfall(2001, EPISODES)]),
                part(RANDOM_10, Ucbvi, "ends ahead of", Beats(&[NrpoNpc]), &[Shortfall(2001, EPISODES)]),
            ],
        },
        Sentence {
            text: say!(words, "claim-12"),
            parts: vec![
                part(RANDOM_10, RpoAas, "gains less over", LeadsLessThanIn(RANDOM_4), BENEFIT),
                part(RANDOM_10, NrpoNpc, "gains less over", LeadsLessThanIn(RANDOM_4), BENEFIT),
                part(RANDOM_10, NrpoNpc2, "gains less over", LeadsLessThanIn(RANDOM_4), BENEFIT),
            ],
        },
        Sentence {
            text: say!(words, "claim-13"),
            parts: vec![part(RANDOM_10, RpoAas, "never earns less than", WithinDelta, &[BrokenBounds])],
        },
    ]
}
