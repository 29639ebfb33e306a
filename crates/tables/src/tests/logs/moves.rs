//! Logs with a row for each move.

use super::*;

#[test]
fn a_count_headed_n_freq_or_frequency_needs_no_question() {
    let counted = "1 rest 1 ×44, 1 rest 2 ×5";
    for heading in ["n", "N", "Freq", "frequency", "freq (cases)"] {
        for text in [
            "s,a,to,? / 1,rest,1,44 / 1,rest,2,5 / 2,rest,2,0",
            "?,s,a,to / 41,1,rest,1 / 5,1,rest,2 / 3,1,rest,1",
            "site,s,a,to,?,total / x,1,rest,1,41,46 / x,1,rest,2,5,46 / y,1,rest,1,3,3",
            "id,year,s,a,to,? / 7,2020,1,rest,1,41 / 7,2020,1,rest,2,5 / 7,2021,1,rest,1,3",
            "s,a,to,status,? / 1,rest,1,0,44 / 1,rest,2,1,5",
        ] {
            assert_eq!(moves(&numbered(), &text.replace('?', heading)), counted, "{text}");
        }
    }
    let text = "s,a,to,n / 1,rest,1,44 / 1,rest,2,5";
    assert_eq!(log_with(&numbered(), text, "count=", None).unwrap().0, "1 rest 1, 1 rest 2");
    assert_eq!(moves(&numbered(), "s,a,to,n / 1,rest,1,1 / 1,rest,2,2"), "1 rest 1, 1 rest 2 ×2");
    let withheld = log_with(&numbered(), "s,a,to,n / 1,rest,1,44 / 1,rest,2,<5", "", None);
    assert!(withheld.is_err(), "a count that cannot be read is not taken as 1");
}

#[test]
fn a_count_under_any_other_name_is_asked_about() {
    let rows = "1,rest,1,41 / 1,rest,2,5 / 2,drug,1,9";
    let [counted, single] =
        ["1 rest 1 ×41, 1 rest 2 ×5, 2 drug 1 ×9", "1 rest 1, 1 rest 2, 2 drug 1"];
    for heading in ["size", "0", "total", "n obs", "Anzahl", "patient"] {
        let choice =
            format!("count={}", if matches!(heading, "0" | "n obs") { "4" } else { heading });
        let (text, cause) =
            (format!("state,action,to,{heading} / {rows}"), format!("{heading:?} may be a count"));
        assert_asks(&numbered(), &text, &cause, &[(&choice, counted), ("count=", single)]);
    }
    let pandas = format!("state,action,to,0 / {rows}");
    assert_eq!(log_with(&numbered(), &pandas, "count=0", None).unwrap().0, counted);
    assert_eq!(moves(&numbered(), &format!("state,action,to,reward / {rows}")), single);
    let by_site = "site,s,a,to,x / A,1,rest,1,4 / A,1,rest,2,2 / B,1,rest,1,3 / B,1,rest,2,9";
    assert_asks(
        &numbered(),
        by_site,
        "(18 moves)",
        &[("count=x", "1 rest 1 ×7, 1 rest 2 ×11"), ("count=", "1 rest 1 ×2, 1 rest 2 ×2")],
    );
    let shares = "s,a,to,proportion / 1,rest,1,0.75 / 1,rest,2,0.25";
    assert_asks(
        &numbered(),
        shares,
        r#"line 2 is refused: proportion "0.75" is not a whole"#,
        &[("count=", "1 rest 1, 1 rest 2")],
    );
}

#[test]
fn a_step_or_a_dose_is_never_taken_for_the_count() {
    let log =
        |heading, [a, b]: [&str; 2]| format!("s,a,to,{heading} / 1,drug,1,{a} / 1,drug,1,{b}");
    for (heading, values) in [
        ("n", ["4", "5"]),
        ("size", ["1", "1"]),
        ("frequency", ["daily", "weekly"]),
        ("frequency", ["2.5", "0.5"]),
    ] {
        assert_eq!(moves(&numbered(), &log(heading, values)), "1 drug 1 ×2");
    }
    let doses = "s,a,to,frequency / 1,drug,2,3 / 2,drug,1,2 / 1,drug,2,2 / 2,drug,1,4";
    let single = ("count=", "1 drug 2 ×2, 2 drug 1 ×2");
    assert_asks(
        &numbered(),
        doses,
        "count",
        &[("count=frequency", "1 drug 2 ×5, 2 drug 1 ×6"), single],
    );
    let paths = "id,t,s,a,to,freq / 1,0,1,drug,2,30 / 1,1,2,drug,1,30";
    let answers = [("count=freq", "1 drug 2 ×30, 2 drug 1 ×30"), ("count=", "1 drug 2, 2 drug 1")];
    assert_asks(&numbered(), paths, "count", &answers);
    let numbered_too =
        "id,t,s,a,to,n / 1,0,1,drug,2,1 / 1,1,2,drug,1,2 / 2,0,1,drug,2,1 / 2,1,2,drug,1,2";
    assert_eq!(moves(&numbered(), numbered_too), single.1);
    let steps = "n,s,a,to / 1,1,drug,2 / 2,1,drug,2 / 1,2,drug,1 / 2,2,drug,1";
    assert_asks(&numbered(), steps, "count", &[("count=n", "1 drug 2 ×3, 2 drug 1 ×3"), single]);
    assert_eq!(
        moves(&numbered(), "patient,year,s,a,to,weight / 1,0,1,drug,2,70 / 1,1,2,drug,2,68"),
        "1 drug 2, 2 drug 2"
    );
    // The first rows do not show what the last holds.
    let late = format!("s,a,to,n{} / 1,drug,1,7", " / 1,drug,1,1".repeat(3000));
    assert_asks(
        &numbered(),
        &late,
        "count",
        &[("count=n", "1 drug 1 ×3007"), ("count=", "1 drug 1 ×3001")],
    );
}

#[test]
fn beside_a_column_headed_count_no_other_is_doubted() {
    let text = "id,patient,t,year,s,a,end,count,size,status,done / 1,1,x,1,1,rest,2,4,9,0,1 / 1,1,y,1,2,rest,2,3,8,1,?";
    assert_eq!(moves(&numbered(), text), "1 rest 2 ×4, 2 rest 2 ×3");
}

#[test]
fn a_time_or_a_part_of_the_state_is_not_taken_for_the_next_state() {
    let rows = "7,0,1,2,rest / 7,1,2,1,drug / 7,2,3,1,rest";
    let paired = "1 drug 1, 2 rest 1";
    assert_eq!(moves(&numbered(), &format!("patient,start,end,state,action / {rows}")), paired);
    for next in ["next", "end"] {
        let (text, as_moves) =
            (format!("patient,year,{next},state,action / {rows}"), "1 drug 2, 1 rest 3, 2 rest 1");
        assert_asks(
            &numbered(),
            &text,
            "such as a time",
            &[(&format!("to={next}"), as_moves), ("to=", paired)],
        );
    }
    let spells = format!("patient,from,to,state,action / {rows}");
    assert_asks(
        &numbered(),
        &spells,
        "two columns",
        &[("from=state", "1 drug 2, 1 rest 3, 2 rest 1"), ("from=state,to=,time=from", paired)],
    );
    // Each row begins where the last led, or nothing else could be meant.
    assert_eq!(
        moves(&numbered(), "id,state,action,next / 7,1,rest,2 / 7,2,drug,1"),
        "1 rest 2, 2 drug 1"
    );
    assert_eq!(moves(&numbered(), "state,action,next / 1,rest,2 / 1,drug,1"), "1 drug 1, 1 rest 2");
    assert_eq!(
        moves(&named(), "id,s1,a,s2 / 7,well,rest,ill / 7,well,rest,ill"),
        "well rest ill ×2"
    );

    let parts = "State_1,State_2,Action,NextState_1,NextState_2 / 1,2,rest,1,3";
    let alone =
        [("from=State_1,to=NextState_1", "1 rest 1"), ("from=State_2,to=NextState_2", "2 rest 3")];
    assert_asks(&numbered(), parts, r#"in parts, "State_1" and "State_2""#, &alone);
    let series = "State_1,State_2,Action / 1,1,rest / 2,2,rest";
    assert_asks(
        &numbered(),
        series,
        "a part of the state",
        &[("to=State_2", "1 rest 1, 2 rest 2"), ("to=", "1 rest 2")],
    );
}

#[test]
fn beside_an_earlier_state_the_state_is_where_the_move_led() {
    for earlier in ["prev_state", "Previous State", "old_state", "from_state"] {
        assert_eq!(
            moves(&named(), &format!("state,action,{earlier} / ill,rest,well")),
            "well rest ill"
        );
    }
    assert_eq!(
        moves(&named(), "prev_state,state,action,next_state / dead,well,rest,ill"),
        "well rest ill"
    );
    let both = "id,prev_state,prev_action,state,action / 1,NA,NA,well,rest / 1,well,rest,ill,drug";
    assert_eq!(moves(&named(), both), "well rest ill");
    let lagged = "id,state,action,prev_state / 1,well,rest, / 1,ill,drug,well";
    let answers =
        [("from=state,to=", "well rest ill"), ("from=prev_state,to=state", "well drug ill")];
    assert_asks(&named(), lagged, "line 2: no move led here", &answers);
}

#[test]
fn a_row_with_no_next_state_is_no_move() {
    for missing in ["", "NA", "nan", "NULL"] {
        let text = format!(
            "state,action,next_state / 1,rest,2.0 / 2,drug,{missing} / 1,{missing},{missing}"
        );
        assert_eq!(moves(&numbered(), &text), "1 rest 2");
        assert_noted(
            &numbered(),
            &text,
            "line 3: a state is missing, as at a case's end (2 in all)",
        );
    }
    assert_refused(
        &numbered(),
        "state,action,next_state / 1,rest,2 / 2,drug",
        "line 3: next_state is empty",
    );
    let unfilled = "state,action,next_state / 1,rest, / 2,drug,";
    assert_asks(&numbered(), unfilled, "no row has a state under both", &[("to=", "1 rest 2")]);
    let ending = world(&format!("{USUAL},done\n0,0,,1,1,yes\n0,1,0,1,1,no"), json!({}));
    assert_eq!(moves(&ending, "s,a,to,done / 0,0,,yes"), "0 0 end");
    let shifted = "id,year,state,action,next_state / 1,0,1,rest,1 / 1,1,1,rest,2 / 1,4,2,,";
    assert_asks(
        &numbered(),
        shifted,
        r#"line 4: "year" has a gap of 3"#,
        &[("to=", "1 rest 1"), ("time=", "1 rest 1, 1 rest 2")],
    );
}

#[test]
fn moves_that_did_not_happen_are_asked_about() {
    let rows = "1,1,2,0,1,0,rest / 1,1,3,0,1,0,rest / 1,1,2,1,2,1,drug / 1,1,3,1,2,0,drug";
    let every = "1 drug 2, 1 drug 3, 1 rest 2, 1 rest 3";
    for heading in ["status", "event", "d"] {
        let text = format!("id,from,to,Tstart,Tstop,{heading},action / {rows}");
        let answers =
            [(&format!("status={heading}")[..], "1 drug 2, 1 rest 1"), ("status=", every)];
        assert_asks(&numbered(), &text, "whose move did not happen", &answers);
    }
    // With no case and time, nothing shows the steps in which nothing changed.
    for column in ["status / 1,rest,2,0", "censored / 1,rest,2,1"] {
        assert_asks(
            &numbered(),
            &format!("from,action,to,{column}"),
            "delete such rows",
            &[("status=", "1 rest 2")],
        );
    }
    assert_eq!(moves(&numbered(), "from,action,to,status / 1,rest,2,1"), "1 rest 2");
    let worded = |word| format!("from,action,to,status / 1,rest,2,checked / 1,rest,2,{word}");
    assert_eq!(moves(&numbered(), &worded("new")), "1 rest 2 ×2");
    assert_asks(
        &numbered(),
        &worded("Lost to follow-up"),
        "did not happen",
        &[("status=", "1 rest 2 ×2")],
    );
    let chosen = |rows| {
        log_with(
            &numbered(),
            &format!("id,from,to,Tstart,Tstop,status,a / {rows}"),
            "status=status",
            None,
        )
    };
    assert!(
        chosen("1,1,2,0,1,1,rest / 1,1,3,0,1,1,rest")
            .unwrap_err()
            .contains("another move on line 2")
    );
    assert!(
        chosen("1,1,2,0,1,1,rest / 2,1,2,0,5,1,rest").unwrap_err().contains("this row lasts 5")
    );
}

#[test]
fn the_resets_of_a_vector_environment_are_left_out() {
    let head = "obs,action,next_obs,terminated,truncated";
    let (ended, cut) = ("1,rest,3,1,0 / 3,rest,1,0,0", "1,drug,2,0,1 / 2,drug,1,0,0");
    let text = format!("{head} / {ended} / {cut}");
    assert_eq!(moves(&numbered(), &text), "1 drug 2, 1 rest 3");
    assert_noted(&numbered(), &text, "line 3: a reset after the end of an episode (2 in all)");
    let answers = [("reset=terminated", "1 drug 2"), ("reset=", "1 drug 2, 2 drug 1")];
    assert_asks(&numbered(), &format!("{head} / {cut}"), "may be a reset", &answers);
    // One episode begins elsewhere, so the other goes on from the end by chance.
    assert_eq!(
        moves(&numbered(), &format!("{head} / {cut} / 1,rest,3,1,0 / 1,rest,1,0,0")),
        "1 drug 2, 1 rest 1, 1 rest 3, 2 drug 1"
    );

    let mixed = "1,rest,3,1,0,a / 1,drug,2,0,1,b / 3,rest,1,0,0,a / 2,drug,1,0,0,b";
    assert_eq!(moves(&numbered(), &format!("{head},env / {mixed}")), "1 drug 2, 1 rest 3");
    assert_asks(
        &numbered(),
        &format!("{head},lane / {mixed}"),
        "this is a reset",
        &[("group=lane", "1 drug 2, 1 rest 3")],
    );
}

#[test]
fn a_reset_shows_without_marks_and_is_never_taken_from_the_wrong_row() {
    let lake =
        world(&format!("{USUAL},done\n0,0,1,0.5,0,no\n0,0,2,0.5,1,yes\n1,0,2,1,1,yes"), json!({}));
    assert_eq!(moves(&lake, "obs,action,next_obs / 0,0,2 / 2,0,0 / 0,0,1"), "0 0 1, 0 0 2");
    let same_step = "obs,action,next_obs,done / 1,0,0,True / 0,0,1,False";
    assert_asks(&lake, same_step, "log its final state", &[("reset=", "0 0 1, 1 0 0")]);
    let unmarked = "s,a,to / 1,rest,3 / 3,rest,1";
    assert_eq!(moves(&numbered(), unmarked), "1 rest 3, 3 - 1");
    assert_noted(&numbered(), unmarked, "It may be a reset");
}

#[test]
fn a_final_state_outranks_the_next_one_that_a_reset_has_overwritten() {
    let text =
        "obs,action,next_obs,done,terminal_observation / 1,rest,2,0, / 2,rest,1,1,3 / 1,drug,1,1,3";
    assert_eq!(moves(&numbered(), text), "1 drug 3, 1 rest 2, 2 rest 3");
}

#[test]
fn columns_that_only_seem_to_settle_the_reading_do_not() {
    let counted = "id,age,s,a,to,size / 1,50,1,rest,1,40 / 2,60,1,rest,1,10";
    assert_asks(
        &numbered(),
        counted,
        "may be a count",
        &[("count=size", "1 rest 1 ×50"), ("count=", "1 rest 1 ×2")],
    );
    let timed = "id,month,end,state,action / 1,0,1,1,rest / 1,1,2,1,rest / 1,2,3,2,drug";
    let answers = [("to=end", "1 rest 1, 1 rest 2, 2 drug 3"), ("to=", "1 rest 1, 1 rest 2")];
    assert_asks(&numbered(), timed, "such as a time", &answers);
    let wide = "action,state_1,state_2,state_3 / rest,well,ill,dead";
    assert_asks(&named(), wide, "or one for each visit", &[("to=state_2", "well rest ill")]);
    let long = "id,year,next_year,s,a,to / 1,0,1,1,rest,1 / 1,1,5,1,rest,2";
    assert_asks(&numbered(), long, "lasts 4", &[("until=", "1 rest 1, 1 rest 2")]);
}
