use crate::dense::{self, grids, tables};
use crate::support::*;
use crate::textbook::{self, Settings};
use proptest::prelude::*;
use protomdp::{AgentKind, Learner, Tally};
use serde_json::json;

fn settings() -> impl Strategy<Value = Settings> {
    (0.01..0.9, 0.02..0.6, 0.0..2.0, any::<u32>()).prop_map(
        |(delta, radius_scale, bonus_scale, seed)| Settings {
            episodes: 150,
            delta,
            radius_scale,
            bonus_scale,
            seed,
        },
    )
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn decide_as_the_textbook_does_on_grids(world in grids(5, 6), settings in settings()) {
        textbook::check(&world, &settings);
    }

    #[test]
    fn decide_as_the_textbook_does_on_tables(world in tables(4, 5, 5), settings in settings()) {
        textbook::check(&world, &settings);
    }
}

#[test]
fn decide_as_the_textbook_does_through_a_whole_run_of_the_paper() {
    let mut rewards = [0.0; 20];
    (rewards[6], rewards[11], rewards[12]) = (5.0, 1.0, 3.0);
    let world = dense::grid([5, 4], &rewards, &[A, B, C, E], Ok(vec![1; 7]));
    textbook::check(
        &world,
        &Settings { episodes: 3000, delta: 0.05, radius_scale: 1.0, bonus_scale: 1.0, seed: 1 },
    );
}

#[test]
fn our_agents_draw_in_proportion_to_the_likelihoods() {
    [AgentKind::SafePs, AgentKind::SafePooled].into_iter().for_each(check_draws);
}

fn check_draws(agent: AgentKind) {
    let scenario = read(&explicit(&[[0.5, 0.5], [0.6, 0.65], [0.35, 0.4]]));
    let mut surprise = [Tally::default(); 3];
    for run in 0..4000 {
        let mut learner = played(&scenario, run, agent, 12);
        let weights = learner.agent().belief().likelihoods.unwrap()[..3].to_vec();
        learner.advance(1);
        let drawn = learner.agent().belief().model.unwrap()[0] as usize;
        for (k, tally) in surprise.iter_mut().enumerate() {
            // Weighted by the posterior, a uniform draw would not average out.
            let share = weights[k] / weights.iter().sum::<f64>();
            tally.add((f64::from(drawn == k) - share) * share);
        }
    }
    surprise
        .iter()
        .for_each(|tally| assert_near(tally.mean, 0.0, 4.0 * tally.standard_error().unwrap()));
}

#[test]
fn likelihoods_hold_up_over_a_million_episodes_and_with_zeros() {
    [AgentKind::SafePs, AgentKind::SafePooled].into_iter().for_each(check_long_run);
}

fn check_long_run(agent: AgentKind) {
    let json = with(
        explicit(&[[0.7, 0.6], [0.0, 1.0], [0.7, 0.6], [0.69, 0.61]]),
        json!({"episodes": 1_000_000}),
    );
    let scenario = read(&json);
    let learner = played(&scenario, 0, agent, 1_000_000);
    let belief = learner.agent().belief();
    assert_eq!(belief.certificate.unwrap().candidates().of(0), [0, 2]);
    assert_eq!(belief.certificate.unwrap().candidates().misspecified(), None);
    let [truth, impossible, twin, near] = belief.likelihoods.unwrap()[..4] else { panic!() };
    assert_eq!([truth, impossible, twin], [1.0, 0.0, 1.0]);
    assert!(near < 1e-20);
    assert_near(learner.expected_reward(), scenario.instance(0).optimal(), 1e-9);
}

#[test]
fn early_stop_freezes_at_the_first_episode_within_epsilon() {
    for (agent, epsilon) in [("rpo-aas", 3.0), ("safe-ps", 3.0), ("safe-pooled", 6.5)] {
        let json = with(explicit(&[A, B, C, E]), json!({"agents": [agent]}));
        let (free, stopped) = (lines(&json), lines(&with(json, json!({"early_stop": epsilon}))));
        let gap = |e: usize| {
            free[e]["upper_bound"].as_f64().unwrap() - free[e]["lower_bound"].as_f64().unwrap()
        };
        let stop = (1..).find(|&episode| gap(episode) <= epsilon).unwrap();
        assert_eq!(stopped[stop - 1], free[stop - 1]);
        assert_ne!(free[stop]["candidates"], free[3000]["candidates"]);
        for line in &stopped[stop..] {
            assert_eq!(line["stopped_at"], stop);
            for field in ["policy", "candidates", "lower_bound", "upper_bound"] {
                assert_eq!(line[field], free[stop][field]);
            }
        }
        let met = (1..=3000).find(|&episode| gap(episode) <= 1e-8);
        assert_eq!(free[3000]["bounds_met_at"], json!(met));
    }
}

#[test]
fn a_run_does_not_depend_on_which_agents_take_part() {
    let all = lines(&everyone(json!({"episodes": 50})));
    for (agent, own) in AgentKind::ALL.iter().zip(all[1..].chunks(50)) {
        assert_eq!(&lines(&json!({"episodes": 50, "agents": [agent]}))[1..], own);
    }
}

#[test]
fn all_agents_get_the_same_luck() {
    // Both actions do the same, so only the dice decide the path.
    let trace = lines(&with(everyone(explicit(&[[0.25, 0.75]])), json!({"episodes": 40})));
    let paths: Vec<Vec<_>> =
        trace[1..].chunks(40).map(|own| own.iter().map(|l| &l["path"]).collect()).collect();
    assert!(paths.iter().all(|own| *own == paths[0]));
    assert_ne!(paths[0][..20], paths[0][20..]);
}

#[test]
fn odd_scenarios_run_with_finite_numbers() {
    for json in odd_scenarios() {
        let instance = read(&json).instance(0);
        let slack = 1e-9 * instance.truth().reward_range().1.abs().max(1.0);
        for agent in AgentKind::ALL {
            let mut learner = Learner::new(&instance, instance.agent(agent));
            learner.advance(200);
            assert!(learner.expected_reward() <= instance.optimal() + slack, "{json}");
            assert!(learner.regret().is_finite() && learner.regret() >= -200.0 * slack, "{json}");
        }
    }
}

#[test]
fn moves_that_few_of_many_models_allow_are_weighed_like_the_rest() {
    // Each of 2,100 models has a state of its own, and they share state 1.
    let chance = |k: usize| 0.3 + 0.6 * k as f64 / 2100.0;
    let rows = (0..2100)
        .map(|k| format!("0,0,1,{k},{},0\n0,0,{},{k},{},0\n", chance(k), k + 2, 1.0 - chance(k)));
    let scenario = read(&table(&format!("{HEADER}\n{}", rows.collect::<String>()), 1));
    let (mut learner, mut wanted) = (played(&scenario, 0, AgentKind::SafePs, 0), vec![1.0; 2100]);
    for _ in 0..12 {
        learner.advance(1);
        let is_shared = learner.moves()[0].edge() == 0;
        for (k, likelihood) in wanted.iter_mut().enumerate() {
            *likelihood *= if is_shared { chance(k) } else { f64::from(k == 0) };
        }
        let greatest = wanted.iter().copied().fold(0.0, f64::max);
        let found = learner.agent().belief().likelihoods.unwrap();
        found
            .iter()
            .zip(&wanted)
            .for_each(|(&found, own)| assert_near(found, own / greatest, 1e-9));
    }
    assert_eq!(learner.agent().belief().certificate.unwrap().candidates().of(0), [0]);
}
