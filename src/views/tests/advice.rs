use crate::advice::{Advice, Adviser};
use crate::testing::dense::tables;
use crate::testing::*;
use crate::views::{Dots, Picture, Schedule, Shape, Size, point};
use proptest::prelude::*;

fn advice(json: &Value) -> Advice {
    Adviser::new(&read(json)).unwrap().with_effort(0.0).unwrap().advise(&[])
}

fn screening(horizon: usize) -> Advice {
    let mut json = table(SCREENING, horizon);
    json["world"]["start"] = json!("healthy");
    advice(&json)
}

fn check_legible(advice: &Advice) {
    let (schedule, dots) = (Schedule::of(advice, english()), Dots::of(advice));
    for (width, plan) in [(272.0, 0), (312.0, 1), (585.0, 0)] {
        if schedule.height() > 0.0 {
            assert_legible(
                &schedule.draw(plan, Size::new(width, schedule.height())),
                "the schedule",
            );
        }
        if dots.height() > 0.0 {
            assert_legible(&dots.draw(plan, Size::new(width, dots.height())), "the dots");
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn advice_is_legible(world in tables(16, 7, 30), scale in 0..3_usize) {
        check_legible(&advice(&world.changed(|_, _, own| own.0 *= [1.0, 1e-7, 3e7][scale]).scenario));
    }
}

#[test]
fn so_it_is_with_long_names_and_long_plans() {
    let long = ["healthy", "screen", "moderate", "fast", "slow"]
        .into_iter()
        .fold(SCREENING.to_string(), |text, name| {
            text.replace(name, &name.to_uppercase().repeat(9))
        });
    [advice(&table(&long, 6)), screening(1), screening(1000)].iter().for_each(check_legible);
}

#[test]
fn the_schedule_shows_the_plan_wherever_it_goes() {
    let advice = screening(6);
    let (schedule, size) = (Schedule::of(&advice, english()), Size::new(600.0, 104.0));
    for (plan, own) in [&advice.cautious, &advice.average].into_iter().enumerate() {
        for (step, (row, state)) in
            (0..6).flat_map(|step| [(step, (0, "healthy")), (step, (1, "at risk"))])
        {
            let at = point(110.0 + 89.0 * step as f32, 37.0 + 30.0 * row as f32);
            let action =
                own.policy.action(step, state).map_or("not here".into(), ToString::to_string);
            assert_eq!(schedule.values(plan, size, at).unwrap().rows, [[state, &action]]);
        }
    }
}

#[test]
fn each_dot_stands_at_its_value() {
    let advice = screening(6);
    let (dots, size) = (Dots::of(&advice), Size::new(400.0, 300.0));
    let Picture { shapes, .. } = dots.draw(0, size);
    let centres = shapes.iter().filter_map(|shape| match shape {
        Shape::Circle(at, 5.0, _) if at.y > 44.0 => Some(*at),
        _ => None,
    });
    let values = dots.0.rows.iter().flat_map(|row| row.values.clone());
    let (least, greatest) = protomdp_core::mdp::extremes(values.clone());
    assert_eq!(centres.clone().count(), 15);
    for (place, (at, value)) in centres.zip(values).enumerate() {
        assert_near(at.x.into(), 12.0 + 376.0 * (value - least) / (greatest - least), 0.01);
        let name = advice.models[place % 3].id.to_string();
        assert!(dots.values(size, at).unwrap().caption.starts_with(&name));
    }
}

#[test]
fn the_axis_copes_with_values_that_are_equal_or_all_but() {
    for (a, b) in [
        (0.0, 0.0),
        (1e15, 1e15 - 0.125),
        (0.1 + 0.2, 0.3),
        (1e-300, 2e-300),
        (-1e15, 1.0),
        (1e6, 1e6 + 0.01),
    ] {
        check_legible(&advice(&table(&format!("{HEADER}\n0,0,0,a,1,{a}\n0,0,0,b,1,{b}"), 1)));
    }
}
