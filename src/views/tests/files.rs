//! The pictures that go into files and videos.

use crate::explain::{self, Panel, Scene, SceneOptions, Script, VisiblePanels};
use crate::testing::*;
use crate::views::{self, Overlay};

#[test]
fn every_file_and_slide_is_legible_and_a_slide_has_its_whole_sentence() {
    let all = all_words();
    for name in ["prize-and-pit", "fixed-gap-4", "random-10"] {
        for episode in [0, 3, 20, 70, 219, 900, 3000] {
            let timeline = timeline_at(&preset(name), episode);
            let script = Script::new(&timeline, AgentKind::RpoAas);
            let layouts = [PICTURES, &[Panel::Curves], &[Panel::Learners]];
            for ((tag, words), shown) in all.iter().flat_map(|own| layouts.map(|it| (own, it))) {
                let context = format!("{name}, episode {episode}, {tag}, {shown:?}");
                let options =
                    SceneOptions { shown: VisiblePanels::only(shown), ..Default::default() };
                let scene = Scene::new(&timeline, &script, *words, options);
                let slide = views::slide(&scene, Overlay::default(), "");
                let files = shown.iter().map(|&panel| {
                    views::panel_figure(panel, &scene, Overlay::default(), "A note.")
                });
                for picture in files.chain([slide.clone()]) {
                    assert_legible(&picture, &context);
                    assert_uncut(&picture, &context);
                }
                let unspaced = |text: String| text.replace([' ', '\u{a0}'], "");
                let said = unspaced(joined(explain::narrate(&scene)));
                assert!(unspaced(writing(&slide).concat()).contains(&said), "{context}");
            }
        }
    }
}

#[test]
fn a_slide_says_that_its_example_is_chosen_unless_its_promise_is_void() {
    let foot = |json| {
        let slide = |scene: &Scene| views::slide(scene, Overlay::default(), "A chosen example.");
        writing(&staged(&timeline_at(&json, 5), AgentKind::RpoAas, Default::default(), slide))
            .pop()
            .unwrap()
    };
    assert_eq!(foot(json!({})), "A chosen example.");
    assert!(foot(json!({"radius_scale": 0.9})).ends_with("so the promise may break."));
}
