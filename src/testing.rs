//! Fixtures for the unit tests. Each module's tests are in its own `tests`.

#[path = "../tests/core/dense.rs"]
#[expect(dead_code, reason = "the tests in tests/core use the rest")]
pub mod dense;
#[path = "../tests/core/support.rs"]
#[expect(dead_code, reason = "the tests in tests/core use the rest")]
mod support;

pub use crate::learners::AgentKind;
pub use crate::words::Terms;
pub use serde_json::{Value, json};
pub use support::*;

use crate::explain::{
    self, Measure, Pace, Panel, Scene, SceneOptions, Script, Sentence, VisiblePanels,
};
use crate::lab::{Position, Sampling, Study, Timeline, Trial};
use crate::scenario::Preset;
use crate::views::{self, Overlay, Picture, Rect, Shape, Size, rect};
use crate::words::{Language, LanguageSource, NumberMarks, Words};
use std::collections::BTreeMap;

pub const PICTURES: &[Panel] = &[Panel::Grid, Panel::Prototypes, Panel::Curves];

/// The sizes of the three pictures at 1280×720.
pub const WIDE: [Size; 3] =
    [Size::new(350.0, 384.0), Size::new(327.0, 384.0), Size::new(505.0, 384.0)];

pub fn timeline_at(json: &Value, episode: u32) -> Timeline {
    let mut timeline = Timeline::new(&read(json), 0);
    let end = Position::end_of(episode, timeline.instance().layers().depth());
    assert!(timeline.seek(end, &mut || true));
    timeline
}

/// Calls `look` with an agent's scene at the timeline's position.
pub fn staged<T>(
    timeline: &Timeline,
    agent: AgentKind,
    options: SceneOptions,
    look: impl FnOnce(&Scene) -> T,
) -> T {
    look(&Scene::new(timeline, &Script::new(timeline, agent), english(), options))
}

/// The means over a scenario's runs, as the page keeps them.
pub fn means_of(json: &Value) -> Study {
    let scenario = read(json);
    Study::thinned(scenario.lineup(), scenario.settings().episodes).complete(&scenario, &|| {})
}

/// Calls `look` with the first agent's scene beside a chart of means, with some pictures on screen.
pub fn averaged<T>(
    timeline: &Timeline,
    means: Option<&Study>,
    (shown, words): (&[Panel], Words),
    look: impl FnOnce(&Scene) -> T,
) -> T {
    let (measure, shown) = (Measure::Mean, VisiblePanels::only(shown));
    let script = Script::paced(timeline, AgentKind::RpoAas, Pace::of(measure, shown));
    let options = SceneOptions { measure, shown, ..SceneOptions::default() };
    look(&Scene { means, ..Scene::new(timeline, &script, words, options) })
}

pub fn sentence(scene: &Scene) -> String {
    joined(explain::narrate_inside(scene).unwrap_or_else(|| explain::narrate(scene)))
}

pub fn joined(said: Sentence) -> String {
    format!("{} {}", said.lead, said.rest).replace('\u{a0}', " ")
}

pub fn english() -> Words<'static> {
    Words::english(Terms::Plain)
}

/// The text of every catalogue, by its language's tag.
pub fn catalogues() -> BTreeMap<String, String> {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/www/words")).unwrap();
    let paths = files.map(|file| file.unwrap().path());
    let tag = |path: &std::path::Path| path.file_stem().unwrap().to_str().unwrap().into();
    paths.map(|path| (tag(&path), std::fs::read_to_string(path).unwrap())).collect()
}

/// A language with the marks that a browser gives it.
pub fn language(tag: &str, catalogues: &[&str]) -> Language {
    let spanish = NumberMarks {
        decimal: ',',
        thousands: '.',
        groups_four_digits: false,
        percent_gap: Some('\u{a0}'),
    };
    let catalogues = catalogues.iter().map(|&text| text.into()).collect();
    Language::new(LanguageSource {
        tag: tag.into(),
        catalogues,
        marks: (tag == "es").then_some(spanish),
    })
}

pub fn words_in(tag: &str, terms: Terms) -> Words<'static> {
    Words::new(Box::leak(Box::new(language(tag, &[&catalogues()[tag]]))), terms)
}

/// Every language in both sets of terms, each after its tag.
pub fn all_words() -> Vec<(String, Words<'static>)> {
    let both = |tag: String| {
        [Terms::Plain, Terms::Paper].map(|terms| (tag.clone(), words_in(&tag, terms)))
    };
    catalogues().into_keys().flat_map(both).collect()
}

pub fn trial(name: &str, fields: Value, instances: u32, repeats: u32) -> Trial {
    let (scenario, sampling) = (read(&with(preset(name), fields)), Sampling { instances, repeats });
    Trial::of_paper(Preset::find(name).unwrap(), scenario, sampling).complete(&|| {})
}

/// A scene's three pictures at 1280×720.
pub fn pictures(scene: &Scene) -> [Picture; 3] {
    [0, 1, 2].map(|panel| views::panel(Panel::ALL[panel], scene, Overlay::default(), WIDE[panel]))
}

/// Every piece of text in a picture.
pub fn writing(picture: &Picture) -> Vec<String> {
    picture.text_boxes().map(|(text, _)| text.into()).collect()
}

/// A grid on which every tile has the reward that a function gives it.
pub fn painted(width: usize, height: usize, reward: impl Fn(usize, usize) -> f64) -> Value {
    let cells = (0..width * height).map(|cell| (cell % width, cell / width));
    let rewards: Vec<Value> =
        cells.map(|(x, y)| json!({"x": x, "y": y, "reward": reward(x, y)})).collect();
    let prototypes = json!({"kind": "explicit", "success": [[0.85, 0.9], [0.55, 0.65], [1, 1]]});
    json!({"world": {"width": width, "height": height, "rewards": rewards, "prototypes": prototypes}, "truth": {"kind": "prototype", "index": 0}})
}

/// A wide grid with a ditch of −100 along its foot.
pub fn ditch() -> Value {
    painted(13, 3, |x, y| if y == 0 && (1..12).contains(&x) { -100.0 } else { 0.0 })
}

#[track_caller]
pub fn assert_legible(picture: &Picture, context: &str) {
    let boxes: Vec<_> = picture.text_boxes().filter(|(text, ..)| !text.is_empty()).collect();
    let frame = rect(0.0, 0.0, picture.size.width, picture.size.height).inset(-1.0);
    for (index, &(text, room)) in boxes.iter().enumerate() {
        assert_eq!(frame.union(room), frame, "{text:?} leaves the picture: {context}");
        for &(other, its) in &boxes[..index] {
            let overlaps = Rect::touches(room.inset(0.501), its.inset(0.501));
            assert!(!overlaps, "{text:?} overlaps {other:?}: {context}");
        }
    }
    for shape in &picture.shapes {
        let points = match shape {
            Shape::Path(points, _) => points,
            Shape::Circle(at, ..) | Shape::Text(at, ..) => std::slice::from_ref(at),
        };
        assert!(
            !matches!(shape, Shape::Text(.., font) if font.size < 14.0),
            "{shape:?}: {context}"
        );
        assert!(
            points.iter().all(|at| at.x.is_finite() && at.y.is_finite()),
            "{shape:?}: {context}"
        );
    }
}

#[track_caller]
pub fn assert_uncut(picture: &Picture, context: &str) {
    let cut = picture.text_boxes().find(|(text, _)| text.ends_with('…'));
    assert!(cut.is_none(), "{cut:?} is cut short: {context}");
}
