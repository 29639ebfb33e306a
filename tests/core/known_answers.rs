//! Figures from closed forms, from rlberry, and from an independent implementation.

use crate::support::*;
use protomdp::AgentKind;
use protomdp::Tally;
use serde_json::json;

#[test]
fn optimal_values() {
    for (success, optimal) in [(A, 7.6336), (B, 6.6808), (C, 4.854), (E, 5.3116875)] {
        assert_near(read(&explicit(&[success])).instance(0).optimal(), optimal, 1e-9);
    }
}

#[test]
fn first_bounds() {
    let cases: [(&[_], _, _, _); 3] = [
        (&[A, B, C, E], 0.7463, 8.4434625, 1.2888),
        (&[A, B], 1.4458, 7.6336, 7.2612),
        (&[A, E], 4.8466125, 8.4434625, 7.2612),
    ];
    for (success, lower, upper, earned) in cases {
        let learner = played(&read(&explicit(success)), 0, AgentKind::RpoAas, 1);
        let bounds = learner.agent().belief().certificate.unwrap().bounds();
        assert_near(bounds.lower, lower, 1e-9);
        assert_near(bounds.upper, upper, 1e-9);
        assert_near(learner.expected_reward(), earned, 1e-9);
    }
}

#[test]
fn rpo_aas_stalls_where_safe_ps_does_not() {
    let scenario = read(&explicit(&[[0.7, 0.95], [0.7, 0.35]]));
    for run in 0..6 {
        assert_near(
            played(&scenario, run, AgentKind::RpoAas, 3000).expected_reward(),
            5.5491875,
            1e-9,
        );
        assert_near(
            played(&scenario, run, AgentKind::SafePs, 3000).expected_reward(),
            7.5446875,
            1e-9,
        );
    }
}

#[test]
fn both_stall_where_every_informative_policy_breaks_the_floor() {
    let scenario = read(&explicit(&[[0.6, 0.95], [0.6, 0.1]]));
    assert_near(scenario.instance(0).optimal(), 6.786825, 1e-9);
    for (run, agent) in (0..6).flat_map(|run| [(run, AgentKind::RpoAas), (run, AgentKind::SafePs)])
    {
        assert_near(
            played(&scenario, run, agent, 3000).regret(),
            3000.0 * (6.786825 - 3.8688),
            1e-5,
        );
    }
}

#[track_caller]
fn assert_agrees(own: Tally, mean: f64, error: f64) {
    assert_near(own.mean, mean, 3.5 * own.standard_error().unwrap().hypot(error));
}

/// rlberry-scool 0.7.3's UCBVIAgent: the mean regret of 12 runs, and its standard error.
#[test]
fn ucbvi_regret_agrees_with_rlberry() {
    for (truth, mean, error) in [([0.8, 0.7], 449.0, 10.0), ([0.3, 0.6], 330.0, 11.0)] {
        let study = study(&with(explicit(&[truth]), json!({"agents": ["ucbvi"], "runs": 200})));
        assert_agrees(study.final_regret(AgentKind::Ucbvi).unwrap(), mean, error);
    }
}

/// An independent implementation's regret over 6,000 runs: its mean and standard deviation for
/// each agent, then for RPO-AAS at a radius scale of 0.25.
#[test]
fn regret_agrees_with_an_independent_implementation() {
    #[rustfmt::skip]
    let presets = [
        ("fixed-gap-4", [(609.5, 768.8), (51.5, 81.6), (471.8, 1278.6), (416.1, 128.3), (25.6, 30.3), (5.43, 8.6), (69.5, 243.0)]),
        ("fixed-gap-10", [(525.1, 621.2), (79.4, 157.9), (451.8, 1268.8), (415.5, 126.4), (37.4, 50.2), (7.96, 14.8), (70.2, 144.1)]),
        ("random-4", [(2397.9, 3410.7), (504.0, 1145.7), (413.7, 1386.0), (390.5, 129.1), (83.5, 427.9), (26.9, 378.0), (838.9, 2073.1)]),
        ("random-10", [(3261.0, 3908.4), (1170.0, 1708.8), (616.4, 1516.6), (387.0, 128.8), (50.9, 83.9), (8.67, 125.0), (1403.2, 2556.9)]),
    ];
    for (name, figures) in presets {
        let json = with(everyone(preset(name)), json!({"runs": 800}));
        let all = study(&json);
        let scaled = study(&with(json, json!({"agents": ["rpo-aas"], "radius_scale": 0.25})));
        let regrets = AgentKind::ALL
            .map(|agent| all.final_regret(agent))
            .into_iter()
            .chain([scaled.final_regret(AgentKind::RpoAas)]);
        for (own, (mean, deviation)) in regrets.zip(figures) {
            // Stalls are rare, so either sample may miss them and understate the spread.
            let own = own.unwrap();
            let error = own.standard_error().unwrap().max(deviation / 800_f64.sqrt());
            assert_near(own.mean, mean, 3.5 * error.hypot(deviation / 6000_f64.sqrt()));
        }
    }
}

/// The same implementation's medians, which the rare stalls do not move.
#[test]
fn the_median_regret_of_safe_pooled_agrees_with_an_independent_implementation() {
    for (name, median) in
        [("fixed-gap-4", 2.08), ("fixed-gap-10", 4.51), ("random-4", 1.86), ("random-10", 4.05)]
    {
        let scenario = read(&preset(name));
        let is_under =
            |&run: &u32| played(&scenario, run, AgentKind::SafePooled, 3000).regret() < median;
        let error = 0.5 * (1.0 / 1000.0 + 1.0 / 6000.0_f64).sqrt();
        assert_near((0..1000).filter(is_under).count() as f64 / 1000.0, 0.5, 3.5 * error);
    }
}

/// What each of an agent's plans was worth in one run.
fn worths(scenario: &protomdp::Scenario, run: u32, agent: AgentKind) -> Vec<f64> {
    let mut learner = played(scenario, run, agent, 0);
    let next = |_| {
        learner.advance(1);
        learner.expected_reward()
    };
    (0..3000).map(next).collect()
}

#[test]
fn prize_and_pit() {
    let scenario = read(&preset("prize-and-pit"));
    assert_near(scenario.instance(0).prototypes().floor(), 1.085, 1e-9);
    assert_near(scenario.instance(0).optimal(), 3.382, 1e-9);
    let cautious = worths(&scenario, 0, AgentKind::RpoAas);
    for (episode, worth) in [(218, 2.56), (219, 3.34), (2085, 3.34), (2086, 3.33)] {
        assert_near(cautious[episode - 1], worth, 0.005);
    }
    let losing = |worths: &[f64]| worths.iter().filter(|&&worth| worth < 0.0).count();
    let regret = |worths: &[f64]| worths.iter().map(|worth| 3.382 - worth).sum::<f64>();
    let opening = AgentKind::PAPER.map(|agent| worths(&scenario, 0, agent));
    assert_eq!(opening.each_ref().map(|own| losing(own)), [0, 45, 2, 25]);
    assert_eq!(opening.each_ref().map(|own| regret(own).round()), [307.0, 577.0, 25.0, 781.0]);

    // The table in docs/first-screen.md, and what the page says of Greedy 2.
    let many = read(&with(preset("prize-and-pit"), json!({"seed": 1})));
    let runs = AgentKind::PAPER
        .map(|agent| (0..100).map(|run| worths(&many, run, agent)).collect::<Vec<_>>());
    let count = |is: &dyn Fn(&[f64]) -> bool| {
        runs.each_ref().map(|own| own.iter().filter(|run| is(run)).count())
    };
    assert_eq!(count(&|run| losing(run) > 0), [0, 100, 100, 100]);
    assert_eq!(count(&|run| run[2999] < 0.9 * 3.382), [0, 0, 11, 0]);
    let means =
        runs.each_ref().map(|own| (own.iter().map(|run| regret(run)).sum::<f64>() / 100.0).round());
    assert_eq!(means, [334.0, 658.0, 187.0, 817.0]);
    let wins = (0..100).filter(|&run| regret(&runs[2][run]) < regret(&runs[0][run]));
    assert_eq!(wins.count(), 89);
}
