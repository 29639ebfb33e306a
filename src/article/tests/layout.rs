use super::*;
use crate::article::{Dial, Drawn, open};
use crate::views::{Picture, Size};
use crate::words::Words;

/// What every folder's `chapters.json` holds, by anchor.
fn chapters() -> BTreeMap<String, Value> {
    let folders = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/article")).unwrap();
    let files =
        folders.flat_map(|entry| std::fs::read(entry.unwrap().path().join("chapters.json")));
    let all: BTreeMap<_, _> =
        files.flat_map(|file| serde_json::from_slice::<BTreeMap<_, _>>(&file).unwrap()).collect();
    assert_eq!(all.len(), PAGE.matches("<proto-figure").count());
    all
}

#[test]
fn every_control_fits_a_dial_or_a_key_of_its_figure() {
    for (name, chapter) in chapters() {
        let mut figure = open(&name, None).unwrap();
        let owners = || chapter["parts"].as_array().unwrap().iter().chain([&chapter]);
        let listed =
            |field| owners().flat_map(move |owner: &Value| owner.get(field)?.as_array()).flatten();
        let keys =
            listed("controls").filter_map(|control| control.get("key")).chain(listed("keys"));
        keys.for_each(|key| figure.press(serde_json::from_value(key.clone()).unwrap()));
        for preset in
            listed("controls").filter_map(|control| control["presets"].as_array()).flatten()
        {
            open(&name, preset.as_str().filter(|own| !own.is_empty())).unwrap();
        }
        for control in listed("controls").filter(|control| control.get("dial").is_some()) {
            let dial = figure.dials().into_iter().find(|dial| control["dial"] == dial.name);
            let options = control["options"].as_array().map_or(0, Vec::len) as u32;
            let most = dial.unwrap_or_else(|| panic!("{name} has no dial for {control}")).most;
            match control["kind"].as_str().unwrap() {
                "choice" => assert!(options <= most + 1, "{control}"),
                "switches" => assert_eq!(1 << options, most + 1, "{control}"),
                kind => assert!(["slider", "sweep", "reseed"].contains(&kind), "{control}"),
            }
        }
    }
}

/// From a 320 px phone to the full width.
fn assert_fits(figure: &mut dyn Drawn, chapter: &Value, all: &[(String, Words)], context: &str) {
    (0..3).for_each(|_| _ = figure.work());
    for (part, frame) in chapter["parts"].as_array().unwrap().iter().enumerate() {
        for ((tag, words), width) in
            all.iter().flat_map(|own| [296.0, 340.0, 466.0].map(|it| (own, it)))
        {
            let mut picture =
                Picture::new(Size::new(width, frame["height"].as_f64().unwrap() as f32));
            figure.draw(&mut picture, part, f32::INFINITY, *words);
            let context = format!("{context}, part {part}, {width} px, {tag}, {:?}", words.terms);
            assert!(picture.text_boxes().count() > 2, "{context}");
            assert_legible(&picture, &context);
            assert_uncut(&picture, &context);
        }
    }
}

#[test]
fn no_text_overlaps_or_leaves_a_figure_in_any_language() {
    let all = all_words();
    for (name, chapter) in chapters() {
        for preset in [None, Some("prize-and-pit")] {
            let Ok(mut figure) = open(&name, preset) else { continue };
            let context = format!("{name} in {preset:?}");
            assert_fits(&mut *figure, &chapter, &all, &context);
            for dial in figure.dials().into_iter().map(|dial| *dial).collect::<Vec<Dial>>() {
                for share in [0.0, 0.02, 0.3, 0.6, 0.9, 1.0] {
                    let value =
                        dial.least + (share * f64::from(dial.most - dial.least)).round() as u32;
                    figure.turn(dial.name, value.into()).unwrap();
                    assert_fits(
                        &mut *figure,
                        &chapter,
                        &all,
                        &format!("{context}, {} = {value}", dial.name),
                    );
                }
            }
            figure.press(Key::Bet(0));
            assert_fits(&mut *figure, &chapter, &all, &format!("{context}, after a bet"));
        }
    }
}
