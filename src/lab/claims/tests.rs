use super::Quantity::*;
use super::evidence::Comparison;
use super::{Evidence, Reading, Ruling, Verdict, sentences};
use crate::lab::{Learner, Sampling, Tally, Trial};
use crate::learners::AgentKind::{NrpoNpc, NrpoNpc2, RpoAas, Ucbvi};
use crate::testing::*;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

/// Part `part`, from 0, of the sentence with this number.
fn weigh(number: usize, part: usize, trials: &[&Trial]) -> Evidence {
    let observed: Vec<_> = trials.iter().filter_map(|trial| trial.observed()).collect();
    Evidence::weigh(&sentences(Terms::Paper)[number - 1].parts[part], &observed).unwrap()
}

/// Each run's shortfall in each episode, played one episode at a time.
fn shortfalls(trial: &Trial, agent: AgentKind) -> Vec<Vec<f64>> {
    let play = |run| {
        let instance = trial.scenario.instance(run);
        let mut learner = Learner::new(&instance, instance.agent(agent));
        let mut step = |_| {
            learner.advance(1);
            instance.optimal() - learner.expected_reward()
        };
        (0..3000).map(&mut step).collect()
    };
    (0..trial.scenario.runs()).map(play).collect()
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

#[test]
fn quantities_are_those_of_the_mean_curve() {
    let trial = trial("random-4", json!({"runs": 23}), 1, 2);
    let (figure, optimal) = (trial.observed().unwrap().mean, trial.study.optimal());
    for agent in AgentKind::PAPER {
        let runs = shortfalls(&trial, agent);
        let at = |episode: usize| runs.iter().map(|run| run[episode]).collect::<Vec<_>>();
        let curve: Vec<_> = (0..3000).map(|episode| mean(&at(episode))).collect();
        let variance = |e| mean(&at(e).iter().map(|x| (x - curve[e]).powi(2)).collect::<Vec<_>>());
        let level = |e: usize| mean(&curve[e.saturating_sub(20)..e]) / optimal;
        let stays = |share| (1..=3001).find(|&from| (from..=3000).all(|e| level(e) <= share));
        for (quantity, wanted) in [
            (Shortfall(1, 1), curve[0]),
            (Shortfall(1, 400), mean(&curve[..400])),
            (Shortfall(2001, 3000), mean(&curve[2000..])),
            (Convergence(1), stays(0.01).unwrap() as f64),
            (Convergence(5), stays(0.05).unwrap() as f64),
            (FinalGap, level(3000)),
            (Falls, curve.windows(2).map(|w| (w[1] - w[0]).max(0.0)).sum()),
            (Variance, mean(&(0..3000).map(variance).collect::<Vec<_>>())),
        ] {
            assert_near(figure.of(agent, quantity).unwrap(), wanted, 1e-8);
        }
    }
}

#[test]
fn with_a_run_to_a_group_the_jackknife_is_the_paired_standard_error() {
    let trial = trial("random-4", json!({"runs": 12}), 1, 2);
    let [own, rival] = [RpoAas, Ucbvi].map(|agent| shortfalls(&trial, agent));
    let paired =
        own.iter().zip(&rival).map(|(own, rival)| mean(&rival[..2000]) - mean(&own[..2000]));
    let (wanted, error) = mean_and_error(&paired.collect::<Vec<_>>());
    let found = weigh(6, 0, &[&trial]).differences[0];
    assert_near(found.mean, wanted, 1e-9);
    assert_near(found.standard_error().unwrap(), error, 1e-9);
}

#[test]
fn a_single_instance_is_one_draw_averaged_over_its_luck() {
    let fresh = trial("random-4", json!({"runs": 3}), 3, 6);
    let fixed = trial("random-4", json!({"runs": 6, "redraw": false}), 3, 6);
    assert_eq!(
        format!("{:?}", fixed.observed().unwrap().instances),
        format!("{:?}", fresh.observed().unwrap().instances)
    );
    let first = fixed.observed().unwrap().mean;
    for agent in AgentKind::PAPER {
        for quantity in [Shortfall(1, 3000), Convergence(2), Falls, Variance] {
            let found = fresh.observed().unwrap().instances[0].of(agent, quantity).unwrap();
            assert_near(found, first.of(agent, quantity).unwrap(), 1e-9);
        }
        // The first episode has no luck in it, so it shows which draw an instance had.
        for (instance, run) in
            fresh.observed().unwrap().instances.iter().zip(shortfalls(&fresh, agent))
        {
            assert_near(instance.of(agent, Shortfall(1, 1)).unwrap(), run[0], 1e-9);
        }
    }
}

#[test]
fn shares_count_the_instances_and_a_tie_is_no_win() {
    let trial = trial("fixed-gap-4", json!({"runs": 30}), 30, 2);
    let first = |agent| shortfalls(&trial, agent).iter().map(|run| run[0]).collect::<Vec<_>>();
    let [own, a, b, c] = [RpoAas, NrpoNpc, NrpoNpc2, Ucbvi].map(first);
    let leads: Vec<_> = (0..30).map(|i| a[i].min(b[i]).min(c[i]) - own[i]).collect();
    let found = &weigh(4, 0, &[&trial]).comparisons[0];
    assert_eq!(found.outcomes, leads.iter().map(|&lead| lead > 1e-9).collect::<Vec<_>>());
    assert_eq!(found.ties, leads.iter().filter(|lead| lead.abs() < 1e-9).count());
    assert!(found.ties > 0 && found.share() > Some(0.0));
}

#[test]
fn the_benefit_of_prototypes_is_compared_between_two_figures() {
    let [few, many] = ["random-4", "random-10"].map(|name| trial(name, json!({"runs": 8}), 1, 2));
    let lead = |trial: &Trial| {
        let regret =
            |agent| trial.study.point(&trial.study.curves[agent as usize], 2999).regret.mean;
        (regret(Ucbvi) - regret(NrpoNpc)) / 3000.0
    };
    assert_near(weigh(12, 1, &[&few, &many]).differences[2].mean, lead(&few) - lead(&many), 1e-9);
}

/// Made-up evidence. Each try is a mean difference, and on how many of 100 instances it holds.
fn made_up(tries: &[(f64, usize)]) -> Evidence {
    let comparison = |&(_, held): &(f64, usize)| Comparison {
        quantity: Falls,
        sides: [0.0; 2],
        outcomes: (0..100).map(|instance| instance < held).collect(),
        ties: 0,
    };
    let difference = |&(difference, _): &(f64, usize)| {
        let mut tally = Tally::default();
        (0..100).for_each(|run| tally.add(difference + f64::from(run % 2) - 0.5));
        tally
    };
    Evidence {
        claim: &sentences(Terms::Paper)[0].parts[0],
        comparisons: tries.iter().map(comparison).collect(),
        differences: tries.iter().map(difference).collect(),
    }
}

#[test]
fn a_verdict_needs_every_reading_and_choice_to_agree() {
    let rule = |parts: &[&[(f64, usize)]]| {
        let parts: Vec<_> = parts.iter().map(|tries| made_up(tries)).collect();
        let Ruling { verdict, is_settled } = Ruling::on(&parts, &Reading::ALL);
        (verdict, is_settled)
    };
    let (yes, no, split) = ((1.0, 90), (-1.0, 10), (-1.0, 90));
    assert_eq!(rule(&[&[yes, yes], &[yes]]), (Verdict::Holds, true));
    assert_eq!(rule(&[&[no, no], &[no]]), (Verdict::Fails, true));
    assert_eq!(rule(&[&[yes], &[no], &[split]]), (Verdict::InPart, true));
    for parts in [&[&[yes, no][..]][..], &[&[split]], &[&[yes], &[split]], &[&[no], &[split]]] {
        assert_eq!(rule(parts), (Verdict::Depends, true));
    }
    assert_eq!(rule(&[&[(0.05, 90)]]), (Verdict::Holds, false));
    assert_eq!(rule(&[&[(1.0, 55)]]), (Verdict::Holds, false));
    assert_eq!(rule(&[&[(-1.0, 50)]]), (Verdict::Fails, false));
}

#[test]
fn parts_that_could_go_opposite_ways_are_not_settled() {
    let (barely, barely_not) = ((0.05, 90), (-0.05, 10));
    // Both up, or both down, still leaves one part split. One up and one down does not.
    let parts = [made_up(&[(1.0, 90), (-0.05, 90)]), made_up(&[(-1.0, 10), (0.05, 10)])];
    let ruling = Ruling::on(&parts, &Reading::ALL);
    assert_eq!(ruling, Ruling { verdict: Verdict::Depends, is_settled: false });
    let parts = [made_up(&[(1.0, 90), (-1.0, 10)]), made_up(&[barely, barely_not])];
    assert!(Ruling::on(&parts, &Reading::ALL).is_settled);
}

proptest! {
    #![proptest_config(seeded(300))]

    /// A margin is about 0.1 for a difference, and 10 instances for a share.
    #[test]
    fn a_verdict_is_settled_if_no_estimates_in_their_intervals_change_it(
        parts in vec(vec((select(&[-1.0, -0.05, 0.05, 1.0][..]), select(&[10, 45, 55, 90_usize][..])), 1..3), 1..4),
    ) {
        let rule = |parts: &[Vec<(f64, usize)>]| {
            Ruling::on(&parts.iter().map(|tries| made_up(tries)).collect::<Vec<_>>(), &Reading::ALL)
        };
        let (ruling, estimates) = (rule(&parts), 2 * parts.concat().len());
        let stands = (0..1 << estimates).all(|ups: u32| {
            let mut moved = parts.clone();
            for (place, (difference, held)) in moved.iter_mut().flatten().enumerate() {
                *difference += if ups >> (2 * place) & 1 == 1 { 0.09 } else { -0.09 };
                *held = if ups >> (2 * place) & 2 == 2 { *held + 9 } else { *held - 9 };
            }
            rule(&moved).verdict == ruling.verdict
        });
        prop_assert_eq!(ruling.is_settled, stands);
    }
}

#[test]
fn a_sentence_that_gives_its_window_is_judged_on_just_those_episodes() {
    for (preset, number, last) in [("random-4", 6, 2000), ("random-10", 9, 400)] {
        let trial = trial(preset, json!({"runs": 6}), 1, 2);
        let lost = |agent| {
            mean(
                &shortfalls(&trial, agent).iter().map(|run| mean(&run[..last])).collect::<Vec<_>>(),
            )
        };
        let evidence = weigh(number, 0, &[&trial]);
        let [only] = &evidence.comparisons[..] else { panic!("it tries other windows too") };
        assert_near(only.sides[0], lost(RpoAas), 1e-9);
        assert_near(only.sides[1], lost(Ucbvi), 1e-9);
    }
}

#[test]
fn ucbvi_converges_before_nrpo_npc_on_the_mean_curves() {
    let trial = trial("random-4", json!({}), 1, 2);
    let evidence = weigh(8, 2, &[&trial]);
    assert_eq!(Ruling::on(&[evidence], &[Reading::Mean]).verdict, Verdict::Holds);
}

#[test]
fn the_radius_moves_the_verdicts_on_rpo_aas() {
    let verdict = |name, number, scale: f64| {
        let fields = json!({"runs": 100, "radius_scale": scale, "agents": ["rpo-aas", "ucbvi"]});
        let part = if number == 3 { 3 } else { 0 };
        Ruling::on(&[weigh(number, part, &[&trial(name, fields, 1, 2)])], &[Reading::Mean]).verdict
    };
    assert_eq!(
        [1.0, 0.25].map(|scale| verdict("fixed-gap-10", 3, scale)),
        [Verdict::Depends, Verdict::Holds]
    );
    assert_eq!(
        [1.0, 0.02].map(|scale| verdict("random-10", 13, scale)),
        [Verdict::Holds, Verdict::Fails]
    );
}

#[test]
fn the_spread_ranks_the_runs() {
    let trial = trial("random-10", json!({"runs": 11}), 1, 2);
    let runs = shortfalls(&trial, Ucbvi);
    let mut regrets: Vec<_> = runs.iter().map(|run| run.iter().sum::<f64>()).zip(0..).collect();
    regrets.sort_by(|a, b| a.0.total_cmp(&b.0));
    for (share, rank) in [(0.0, 0), (0.5, 5), (0.9, 9), (1.0, 10)] {
        let (regret, run) = trial.spread.ranked(Ucbvi, share).unwrap();
        assert_eq!(run, regrets[rank].1);
        assert_near(regret, regrets[rank].0, 1e-7);
        for (episode, found) in trial.spread.quantile(Ucbvi, share) {
            let mut values: Vec<_> = runs.iter().map(|run| run[episode as usize - 1]).collect();
            values.sort_by(f64::total_cmp);
            assert_near(found, values[rank], 1e-6);
        }
    }
}

#[test]
fn the_page_offers_as_many_runs_as_the_manual_rests_on() {
    let manual = include_str!("../../../docs/study.md");
    assert!(manual.contains(&format!("figures --out figures --runs {}", Sampling::SETTLING_RUNS)));
}
