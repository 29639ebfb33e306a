use crate::testing::*;
use protomdp_core::TheoremBounds;
use protomdp_core::agents::Radius;

#[test]
fn radius() {
    let scenario = read(&json!({}));
    let layers = scenario.world.layers();
    let radius = Radius::new(layers, scenario.settings());
    assert_near(radius.log_term, 14.180153671552, 1e-11);
    assert_near(radius.at(layers, 0, 100), 1.0650879277, 1e-9);
    assert_near(radius.at(layers, 2, 1000), 0.4763218017, 1e-9);
}

#[test]
fn the_theorems_quantities_match_their_closed_forms() {
    // B is 2·0.7 from A on "up" and 2·0.5 on "right". The grid has 20 states in 8 layers.
    let theorems = TheoremBounds::new(&read(&explicit(&[A, B, A])).instance(0));
    let log: f64 = 14.180153671552;
    assert_near(theorems.gamma, 1.4, 1e-12);
    assert_near(theorems.h, 1.0, 1e-12);
    assert_eq!((&theorems.wrong[0][..], &theorems.wrong[6][..]), (&[1][..], &[][..]));
    assert_near(theorems.regret_bound(), 64.0 * 1.4 * (4.0 * 3000.0 * 40.0 * log).sqrt(), 1e-5);
    assert_near(theorems.episodes_for(0.5), 4.0 * 4096.0 * 1.96 * 40.0 * log / 0.25, 1e-3);
    assert_near(theorems.printed_threshold(), 8.0 * 400.0 * 2.0 * log, 1e-6);
    assert_near(theorems.needed_threshold(2), 16.0 * 3.0 * 4.0 * 2.0 * log, 1e-6);
    assert!(theorems.regret_bound() > theorems.greatest_regret);
}

#[test]
fn assumption_1_fails_when_a_prototype_is_wrong_on_one_action_only() {
    let theorems = TheoremBounds::new(&read(&explicit(&[[0.7, 0.95], [0.7, 0.35]])).instance(0));
    assert_eq!((theorems.gamma, theorems.h), (f64::INFINITY, 0.0));
    assert!(
        theorems.applies() && !TheoremBounds::new(&read(&explicit(&[A, A])).instance(0)).applies()
    );
}

#[test]
fn a_layer_is_identified_when_its_last_wrong_prototype_goes() {
    let json = with(explicit(&[A, B, C]), json!({"agents": ["rpo-aas"]}));
    let (scenario, trace) = (read(&json), lines(&json));
    let learner = played(&scenario, 0, AgentKind::RpoAas, 3000);
    let (theorems, candidates) = (
        TheoremBounds::new(&scenario.instance(0)),
        learner.agent().belief().certificate.unwrap().candidates(),
    );
    for layer in 0..7 {
        let alone = trace.iter().position(|line| line["candidates"][layer] == json!([0]));
        let alone = alone.map(|episode| episode as u32);
        assert_eq!(theorems.identified_at(layer, candidates), alone);
    }
    assert!(theorems.identified_at(0, candidates).is_some());
}
