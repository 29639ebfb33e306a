use crate::lab::export;
use crate::testing::dense::grids;
use crate::testing::*;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_grid_exported_as_a_table_has_the_same_values(world in grids(5, 4)) {
        let grid = read(&with(world.scenario.clone(), json!({"truth": {"kind": "prototype"}}))).instance(0);
        let copy = read(&table(&export::models(&grid).unwrap(), world.depth())).instance(0);
        assert_near(copy.optimal(), grid.optimal(), 1e-9);
        assert_near(copy.prototypes().floor(), grid.prototypes().floor(), 1e-9);
    }
}

#[test]
fn exported_names_cannot_run_as_formulas() {
    let json = table(&format!("{HEADER}\n=1+1,\"@a,\"\"b\",=1+1,0,1,1"), 1);
    let csv = export::policy(&timeline_at(&json, 1).moment(crate::AgentKind::RpoAas)).unwrap();
    assert_eq!(
        csv.lines().nth(1).unwrap(),
        "0,\"'=1+1\",\"'@a,\"\"b\",rpo-aas,1,1,1,holds except with probability 0.05,\
         model 0,not advice: learnt in a simulation of that truth"
    );
}

#[test]
fn simulated_exports_name_their_truth_and_a_varying_one_voids_safe_pooled() {
    use crate::AgentKind::SafePooled;
    let timeline = timeline_at(&everyone(table(SCREENING, 6)), 2);
    let policy = export::policy(&timeline.moment(SafePooled)).unwrap();
    assert!(policy.lines().skip(1).all(|row| row.contains("0.05,model fast,not advice")));
    assert!(export::run_rows(&timeline, SafePooled, 1, 1).ends_with(",model fast\n"));

    let per_layer = |indices| {
        everyone(with(
            explicit(&[A, B]),
            json!({"truth": {"kind": "per-layer", "indices": indices}}),
        ))
    };
    let mixed = per_layer([0, 1, 0, 0, 0, 0, 0]);
    let timeline = timeline_at(&mixed, 1);
    let moment = timeline.moment(SafePooled);
    assert!(export::policy(&moment).unwrap().contains("void: truth differs between layers"));
    assert!(crate::explain::warnings(&moment, false, english())[0].voids_guarantee);
    assert!(read(&mixed).warning().is_some());
    // All theories agree on the last move, so A is still true throughout.
    assert!(read(&per_layer([0, 0, 0, 0, 0, 0, 1])).warning().is_none());
}
