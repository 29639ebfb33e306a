//! A program as it would be written for version 0.1. It must go on compiling as it is.

use protomdp::{Agent, AgentId, Belief, Curves, Instance, RunRecord, Scenario, Study, Tally};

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
