//! Programs as they would be written for the released versions. They must go on working as they are.

use protomdp::{Agent, AgentId, Belief, Curves, Instance, RunRecord, Scenario, Study, Tally};
use protomdp::{AgentKind, Learner, Scope};

fn label(agent: AgentId) -> &'static str {
    match agent {
        AgentId::RpoAas => "rpo-aas",
        AgentId::NrpoNpc => "nrpo-npc",
        AgentId::NrpoNpc2 => "nrpo-npc2",
        AgentId::Ucbvi => "ucbvi",
        AgentId::SafePs => "safe-ps",
    }
}

fn regrets(json: &str) -> Vec<(&'static str, f64)> {
    let scenario = Scenario::from_json(json).unwrap();
    let agents: &[AgentId] = scenario.agents();
    let study: Study = protomdp::complete(Study::new(agents, 50), &scenario, &|| {});
    let regret =
        |curves: &Curves| (label(curves.agent), study.final_regret(curves.agent).unwrap().mean);
    study.curves().iter().map(regret).collect()
}

#[test]
fn every_signature_that_names_an_agent_is_as_it_was() {
    let (all, paper): ([AgentId; 5], [AgentId; 4]) = (AgentId::ALL, AgentId::PAPER);
    assert_eq!(all[..4], paper);
    assert_eq!(all.map(label), all.map(AgentId::id));
    assert_eq!(all.map(|agent| AgentId::parse(label(agent))), all.map(Some));
    assert_eq!(serde_json::json!(all), serde_json::json!(all.map(label)));
    assert_eq!(
        (all[4].name(), all[4].motto(), all[4] as usize),
        ("safe-ps (ours)", "not in the paper", 4)
    );

    let _: fn(&Instance, AgentId) -> Box<dyn Agent> = Instance::agent;
    let _: [fn(&[AgentId], u32) -> Study; 2] = [Study::new, Study::thinned];
    let _: fn(&Study, AgentId) -> Option<Tally> = Study::final_regret;
    let _: fn(&mut Study, RunRecord) = Study::add;
    let _: fn(&Instance, Box<dyn Agent>) -> Learner = Learner::new;
    let _: fn(&Instance) -> f64 = Instance::optimal;
    let _: fn(&Scenario) -> Result<protomdp::Adviser, protomdp::ScenarioError> =
        protomdp::Adviser::new;
    let _ = Belief {
        certificate: None,
        model: None,
        likelihoods: None,
        overruled: None,
        optimism: None,
    };
}

#[test]
fn a_newer_agent_in_the_scenario_does_not_disturb_the_others() {
    let of = |agents| regrets(&format!(r#"{{"episodes": 50, "runs": 3, "agents": [{agents}]}}"#));
    assert_eq!(of(r#""safe-pooled", "ucbvi", "rpo-aas""#), of(r#""ucbvi", "rpo-aas""#));
    assert_eq!(of(r#""ucbvi", "rpo-aas""#).len(), 2);
}

#[test]
fn the_released_evidence_follows_the_runs() {
    let scenario = Scenario::preset("random-4").unwrap();
    let mut study = Study::new(scenario.agents(), 3000).judging("random-4");
    let mut counts = Vec::new();
    for run in 0..3 {
        let evidence: &[_] = study.evidence();
        counts.push(evidence.first().map(|evidence| evidence.differences[0].count));
        study.add(RunRecord::play(&scenario, run));
    }
    assert_eq!(counts, [None, Some(1), Some(2)]);
}

#[test]
fn a_pooled_drop_is_listed_under_every_layer() {
    let instance = Scenario::preset("random-10").unwrap().instance(0);
    let mut learner = Learner::new(&instance, instance.agent(AgentKind::SafePooled));
    for _ in 0..40 {
        learner.advance(1);
        let belief = learner.agent().belief();
        let candidates = belief.certificate.unwrap().candidates();
        assert_eq!(belief.scope(), Scope::Pooled);
        assert!(candidates.eliminations().is_sorted_by_key(|drop| (drop.episode, drop.layer)));
        for layer in 0..7 {
            let own = candidates.eliminations().iter().filter(|drop| drop.layer == layer);
            assert_eq!(own.count(), 10 - candidates.of(layer as usize).len());
        }
    }
    assert!(learner.agent().belief().certificate.unwrap().candidates().of(6).len() < 5);
    assert_eq!(instance.agent(AgentKind::SafePs).belief().scope(), Scope::Layer);
}

#[test]
fn a_study_takes_the_newer_names_too() {
    let scenario = Scenario::from_json(r#"{"episodes": 5, "agents": ["safe-pooled"]}"#).unwrap();
    let mut study: Study<AgentKind> = Study::new(scenario.lineup(), 5);
    let before: Curves<AgentKind> = study.curves()[0].clone();
    study.add(RunRecord::play(&scenario, 0));
    assert_eq!(before.agent, AgentKind::SafePooled);
    assert_ne!(study.curves(), [before]);
}
