//! What `tests/core/reader` cannot see from outside.

use super::*;

#[test]
fn every_byte_of_windows_1252_is_decoded_as_the_standard_says() {
    let bytes: Vec<u8> = (0x20..=0xff).collect();
    let document = Document::decode("m.csv", bytes.clone()).unwrap();
    assert_eq!(document.text, encoding_rs::WINDOWS_1252.decode(&bytes).0);
}

#[test]
fn a_survey_asks_for_what_the_reader_would() {
    let text = format!("état,action,to,p,r\n{}", "é,0,é,1,2\n".repeat(SURVEY_BYTES));
    let mut choices = Choices::default();
    for bytes in
        [text.as_bytes().to_vec(), text.encode_utf16().flat_map(u16::to_le_bytes).collect()]
    {
        let bytes = if bytes[1] == 0 { [b"\xff\xfe", &bytes[..]].concat() } else { bytes };
        let survey = Survey::of("m.csv", bytes[..SURVEY_BYTES].to_vec(), &choices);
        assert_eq!(survey.columns[0], ("état".into(), "état (é, …)".into()));
        assert_eq!(
            survey.roles[..2],
            [(Role::From, "state", None), (Role::Action, "action", Some("action".into()))]
        );
        assert!(!survey.is_clear && survey.note.is_empty());
    }
    choices.set(Role::From, "état".into());
    assert!(Survey::of("m.csv", text.into_bytes(), &choices).is_clear);
}

#[test]
fn models_pay_differently_only_where_one_move_has_two_rewards() {
    let chances = "0,0,0,a,0.5,1\n0,0,1,a,0.5,3\n0,0,0,b,1,1\n0,0,1,b,0,8";
    let scenario = read(&table(&format!("{HEADER}\n{chances}\n0,1,0,a,1,1\n0,1,0,b,1,2"), 3));
    assert_eq!(
        [0, 1, 2].map(|c| !table_of(&scenario).payments[c].is_empty()),
        [false, true, false]
    );
}
