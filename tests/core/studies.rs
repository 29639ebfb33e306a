use crate::support::*;
use protomdp::{AgentKind, Entrant, RunRecord, Study, Tally};
use protomdp_core::agents::{NrpoNpc, SafePs};
use serde_json::{Value, json};

#[test]
fn means_are_those_of_the_traces() {
    let json = with(everyone(preset("random-4")), json!({"runs": 9, "episodes": 80}));
    let study = study(&json);
    let traces: Vec<_> = (0..9).map(|run| lines_of(&read(&json), run)).collect();
    for (line, (curves, index)) in
        study.curves().iter().flat_map(|c| (0..80).map(move |i| (c, i))).enumerate()
    {
        let column = |name: &str| {
            traces.iter().filter_map(|trace| trace[line + 1][name].as_f64()).collect::<Vec<_>>()
        };
        let point = study.point(curves, index);
        for (tally, name) in [(point.reward, "expected_reward"), (point.regret, "regret")] {
            let (mean, error) = mean_and_error(&column(name));
            assert_near(tally.mean, mean, 1e-9);
            assert_near(tally.standard_error().unwrap(), error, 1e-9);
        }
        assert_eq!(point.bounds.is_some(), !column("lower_bound").is_empty());
        if let Some(bounds) = point.bounds {
            assert_near(bounds.lower, mean_and_error(&column("lower_bound")).0, 1e-9);
            assert_near(bounds.upper, mean_and_error(&column("upper_bound")).0, 1e-9);
        }
        let is_below = |(trace, reward): &(&Vec<Value>, f64)| {
            *reward < trace[0]["floor"].as_f64().unwrap() - 1e-8
        };
        assert_eq!(
            point.below_floor,
            traces.iter().zip(column("expected_reward")).filter(is_below).count() as f64 / 9.0
        );
    }
}

#[test]
fn the_order_in_which_runs_arrive_changes_nothing() {
    let json = everyone(json!({"runs": 7, "episodes": 60}));
    let scenario = read(&json);
    let mut shuffled = Study::new(scenario.lineup(), 60);
    [3, 1, 0, 6, 2, 5, 4].into_iter().for_each(|run| shuffled.add(RunRecord::play(&scenario, run)));
    assert_eq!(shuffled.curves(), study(&json).curves());
}

#[test]
fn a_thinned_study_has_the_full_ones_numbers_at_the_episodes_that_it_keeps() {
    let json = json!({"runs": 3, "episodes": 20_000});
    let full = study(&json);
    let thin = protomdp::complete(Study::thinned(&AgentKind::PAPER, 20_000), &read(&json), &|| {});
    assert!(thin.episodes().len() < 6000 && thin.length() == 20_000);
    for (own, whole) in thin.curves().iter().zip(full.curves()) {
        for (index, &episode) in thin.episodes().iter().enumerate() {
            assert_eq!(
                thin.point(own, index).regret,
                full.point(whole, episode as usize - 1).regret
            );
        }
    }
}

#[test]
fn confidence_intervals_use_students_t() {
    for (count, t) in [(2, 12.706), (5, 2.776), (6, 2.571), (11, 2.228), (100, 1.984)] {
        let mut tally = Tally::default();
        (0..count).for_each(|value| tally.add(f64::from(value)));
        assert_near(tally.margin().unwrap() / tally.standard_error().unwrap(), t, 0.002);
    }
}

fn entered(entrants: &[Entrant]) -> Study<Entrant> {
    let scenario = read(&json!({"episodes": 300, "runs": 12}));
    protomdp::complete(Study::new(entrants, 300), &scenario, &|| {})
}

#[test]
fn an_outside_agent_gets_the_same_instances_luck_and_dice_as_a_built_in_one() {
    let (built_in, copy) = (Entrant::from(AgentKind::SafePs), Entrant::new("copy", SafePs::new));
    let other = Entrant::new("other", NrpoNpc::new);
    let study = entered(&[other.clone(), built_in.clone(), copy.clone()]);
    let regret = |entrant| study.final_regret(entrant).unwrap();
    assert_eq!(regret(copy), regret(built_in.clone()));
    assert!(regret(built_in.clone()).mean > 0.0 && regret(other.clone()) != regret(built_in));
    assert_eq!(
        regret(other),
        entered(&[AgentKind::NrpoNpc.into()]).final_regret(AgentKind::NrpoNpc.into()).unwrap()
    );
    assert_eq!(study.final_regret(Entrant::new("copy", SafePs::new)), None);
}

#[test]
#[should_panic(expected = "two different agents have the id \"ucbvi\"")]
fn two_agents_of_a_study_cannot_share_an_id() {
    entered(&[AgentKind::Ucbvi.into(), Entrant::new("ucbvi", NrpoNpc::new)]);
}
