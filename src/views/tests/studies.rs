use crate::lab::claims::{FIGURES, Quantity, sentences};
use crate::lab::{Study, Trial};
use crate::testing::*;
use crate::views::{ChartOptions, Picture, Plot, Shape, Size, Target, study_chart, study_figure};
use crate::words::Words;

const PLOTS: [Plot; 4] = [Plot::Shortfall, Plot::Reward, Plot::Regret, Plot::Downside];
/// A chart on a phone, and one of four on a wide screen.
const SIZES: [Size; 2] = [Size::new(282.0, 230.0), Size::new(420.0, 260.0)];

fn texts(picture: &Picture) -> Vec<&str> {
    picture.text_boxes().map(|(text, ..)| text).collect()
}

#[test]
fn charts_are_legible_even_when_flat() {
    for json in odd_scenarios().into_iter().chain([json!({"episodes": 1}), everyone(json!({}))]) {
        let scenario = read(&with(json.clone(), json!({"runs": 3})));
        let study = Study::new(scenario.lineup(), scenario.settings().episodes);
        let trial = Trial::of(scenario, study).complete(&|| {});
        for (plot, log) in PLOTS.into_iter().flat_map(|plot| [(plot, false), (plot, true)]) {
            let mut options = ChartOptions::new(plot, log);
            options.spread = Some(AgentKind::RpoAas);
            assert_legible(&study_figure(&trial, &options), &json.to_string());
            assert_legible(&study_chart(&trial, &options, SIZES[0], english()), &json.to_string());
        }
    }
}

#[test]
fn every_claim_has_a_legible_chart_whose_axes_are_named_to_their_ends() {
    for preset in FIGURES {
        let trial = trial(preset, json!({"runs": 5}), 1, 2);
        let parts = sentences(Terms::Paper)
            .iter()
            .flat_map(|s| &s.parts)
            .filter(|claim| claim.concerns(preset));
        for (claim, size) in parts.flat_map(|claim| SIZES.map(|size| (claim, size))) {
            let options = ChartOptions::new(Plot::Shortfall, true).picking(claim);
            let picture = study_chart(&trial, &options, size, english());
            assert_legible(&picture, claim.text);
            assert!(texts(&picture).contains(&"3,000"));
        }
        let picture =
            study_chart(&trial, &ChartOptions::new(Plot::Reward, false), SIZES[1], english());
        let ticks = picture.text_boxes().filter(|(_, room)| room.right < 35.0);
        let top = ticks.filter_map(|(text, ..)| text.parse().ok()).fold(0.0, f64::max);
        assert!(top >= trial.study.optimal());
    }
}

#[test]
fn a_picked_claim_shows_its_curves_its_window_and_where_they_converge() {
    let trial = trial("random-4", json!({"runs": 20}), 1, 2);
    let options = |number: usize, part: usize| {
        ChartOptions::new(Plot::Shortfall, true)
            .picking(&sentences(Terms::Paper)[number - 1].parts[part])
    };
    assert!(
        options(6, 0)
            .caption(&trial, Words::english(Terms::Paper))
            .contains("Shaded: episodes 1–2,000.")
    );
    assert_eq!(
        options(7, 0).caption(&trial, Words::english(Terms::Paper)),
        "Lines: mean of 20 runs."
    );

    let picture = study_chart(&trial, &options(8, 2), Size::new(3200.0, 300.0), english());
    let named = |agent: &AgentKind| texts(&picture).contains(&agent.plain_name());
    assert_eq!(AgentKind::PAPER.map(|agent| named(&agent)), [false, true, false, true]);
    let wanted = trial.observed().unwrap().mean.of(AgentKind::Ucbvi, Quantity::Convergence(5));
    let is_there = |shape: &Shape| match shape {
        Shape::Circle(at, ..) => picture.target(*at) == wanted.map(|e| Target::Episode(e as u32)),
        _ => false,
    };
    assert!(wanted < Some(3000.0) && picture.shapes.iter().any(is_there));
}
