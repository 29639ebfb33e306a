//! Logs with a row for each visit.

use super::*;
use chrono::{Datelike, Days, NaiveDate};

/// One case's visits at these times. Each pair of neighbours makes a move of its own.
fn at(times: &[&str]) -> String {
    let visits = times.iter().zip(["1,rest", "1,drug", "2,rest", "2,drug", "3,"]);
    let rows: String = visits.map(|(time, visit)| format!(" / 7,\"{time}\",{visit}")).collect();
    format!("patient,time,state,action{rows}")
}

#[test]
fn visits_are_paired_within_a_case_in_order_of_time() {
    let text = "patient,year,state,treatment / b,1,ill,stop / a,1,ill,drug / b,0,well,rest / a,2,dead, / a,0,well,rest";
    let (found, log) = log_with(&named(), text, "", None).unwrap();
    assert_eq!(found, "ill drug dead, well rest ill ×2");
    let LogReading { layout, rows, cases, step, .. } = log.reading;
    assert_eq!((layout, rows, cases, step), (LogLayout::Visits, 5, Some(2), Some(1.0)));
    assert_eq!((log.moves[1].line, log.notes.len()), (4, 0));
    assert_noted(&named(), &format!("{text} / A,3,dead,"), "line 7: a case has only one visit");
    for (choices, step) in [("status=year", None), ("time=", Some(1.0))] {
        assert!(log_with(&named(), text, choices, step).unwrap_err().contains("a log of visits"));
    }
    assert_refused(
        &named(),
        &format!("{text} / b,2,ill,"),
        r#"line 2: treatment "stop" is not an action"#,
    );
    assert_refused(
        &named(),
        "id,state,action / 1,well, / 1,ill,rest",
        "though the case goes on at line 3",
    );
    assert_refused(&named(), "id,state,action / 1,well,rest / ,ill,rest", "line 3: id is empty");
}

#[test]
fn no_action_is_needed_where_there_is_no_choice() {
    assert_eq!(
        moves(&named(), "id,state,action / 1,ill,rest / 1,dead, / 1,dead,NA"),
        "dead - dead, ill rest dead"
    );
    let chain = usual("1,wait,2,1,0\n2,wait,1,1,0");
    assert_eq!(moves(&chain, "PTNUM,years,state / 9,0,1 / 9,1.02,2"), "1 wait 2");
}

#[test]
fn times_are_numbers_dates_or_numbered_labels() {
    for times in [
        ["12", "9", "6"],
        ["3,000", "2,000", "1,000"],
        ["2.04", "0.97", "0"],
        ["2024-02-01", "2024-01-01", "2023-12-01"],
        ["2024-03-01", "2024-02-29", "2024-02-28"],
        ["2/1/2024", "1/1/2024", "31/12/2023"],
        ["1/2/24", "1/1/24", "12/31/23"],
        ["01.02.2024", "01.01.2024", "01.12.2023"],
        ["01FEB2024", "01JAN2024", "01DEC2023"],
        ["Feb 2024", "January 2024", "Dec 2023"],
        ["Feb-24", "Jan-24", "Dec-23"],
        ["202402", "202401", "202312"],
        ["2024-Q2", "2024-Q1", "2023-Q4"],
        ["1/1/2022", "1/1/2021", "1/1/2020"],
        ["2024-03-31T04:00:00+02:00", "2024-03-31T03:00:00+02:00", "2024-03-31T01:00:00+01:00"],
        ["1:00 PM", "12:00 PM", "11:00 AM"],
        ["V11", "V10", "V9"],
    ] {
        assert_eq!(moves(&numbered(), &at(&times)), "1 drug 1, 2 rest 1", "{times:?}");
    }
    let in_file_order = [("time=", "1 drug 2, 1 rest 1")];
    for (times, cause) in [
        (["1/2/2024", "1/1/2024", "1/12/2023"], "the day, the month or the year first"),
        (["baseline", "month 6", "month 12"], r#"line 2: "time" holds "baseline""#),
    ] {
        assert_asks(&numbered(), &at(&times), cause, &in_file_order);
    }
    let mut odd = at(&["0", "1", "2", "3", "soon"]);
    assert!(
        log_with(&numbered(), &odd, "", None)
            .unwrap_err()
            .contains(r#"line 6: "time" holds "soon""#)
    );
    odd = odd.replace("soon", "2024-02-30");
    assert!(log_with(&numbered(), &odd, "", None).is_err());
}

/// Cases that begin on these days, each with five visits a step apart. If `is_missed`, the first
/// case skips its third.
fn course(starts: &[u64], step: u64, is_missed: bool, format: &str) -> String {
    let mut text = String::from("patient,date,state,action");
    for (case, start) in starts.iter().enumerate() {
        for visit in (0..5).filter(|&visit| !is_missed || case > 0 || visit != 2) {
            let day =
                NaiveDate::from_ymd_opt(2021, 1, 1).unwrap() + Days::new(start + step * visit);
            let parts =
                [('Y', day.year() as u32), ('y', day.year() as u32 % 100), ('m', day.month())];
            let parts = parts.into_iter().chain([('d', day.day())]);
            let date = parts.fold(format.to_string(), |date, (letter, value)| {
                date.replace(letter, &format!("{value:02}"))
            });
            text += &format!(" / {case},{date},{},rest", 1 + (start + visit * visit / 3) % 2);
        }
    }
    text
}

#[test]
fn dates_with_short_years_are_read_in_the_order_that_gives_an_even_step() {
    for format in ["y-m-d", "y/m/d", "y.m.d", "ymd", "d-m-y", "d/m/y", "m/d/y", "dmy", "y-m-d 9:30"]
    {
        let (_, log) =
            log_with(&numbered(), &course(&[19, 29, 57], 1, false, format), "", None).unwrap();
        assert_eq!((log.reading.moves, log.reading.step), (12.0, Some(1.0)), "{format}");
    }
    let in_one_month = course(&[19], 1, false, "y-m-d");
    assert_noted(&numbered(), &in_one_month, "would change the step, but not the moves");
    // Numbers that only look like dates go on counting.
    assert_eq!(moves(&numbered(), &at(&["100130", "100131", "100132"])), "1 drug 2, 1 rest 1");
    // The first rows are all of one day, which has no order to show.
    let day = |date| String::from_iter((0..2500).map(|case| format!(" / {case},{date},1,rest")));
    let wide = ["24-01-30", "24-01-31", "24-02-01"].map(day).concat();
    assert_eq!(moves(&numbered(), &format!("id,date,s,a{wide}")), "1 rest 1 ×5000");
    let either = at(&["16/01/20", "16/07/19", "16/04/20", "16/10/19"]);
    let message = log_with(&numbered(), &either, "", None).unwrap_err();
    assert!(message.contains("or the year first"), "{message}");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn however_dates_are_written_they_give_the_same_moves_or_a_question(
        starts in prop::collection::vec(0..1400_u64, 1..6),
        step in prop::sample::select(vec![1_u64, 7, 30, 365]),
        is_missed: bool,
        format in prop::sample::select(vec!["y-m-d", "ymd", "d/m/y", "m/d/y", "d.m.y", "dmy"]),
    ) {
        let wanted = moves(&numbered(), &course(&starts, step, is_missed, "Y-m-d"));
        match log_with(&numbered(), &course(&starts, step, is_missed, format), "", None) {
            Ok((found, _)) => prop_assert_eq!(found, wanted),
            Err(message) => prop_assert!(message.contains("year first") && starts.len() < 4, "{message}"),
        }
    }
}

#[test]
fn no_move_crosses_a_gap_and_an_unclear_step_is_asked_for() {
    let text = at(&["0", "1", "3", "4", "14.5"]);
    assert_eq!(moves(&numbered(), &text), "1 rest 1, 2 rest 2");
    assert_noted(
        &numbered(),
        &text,
        r#"line 4: a gap in "time" (2 in all). Only visits one step apart, about 1,"#,
    );
    let missed = "id,state,action / 1,1,rest / 1,NA,NA / 1,2,rest / 1,3,";
    assert_eq!(moves(&numbered(), missed), "2 rest 3");
    assert_noted(&numbered(), missed, "line 3: a visit has no state");

    let uneven = at(&["0", "2", "4", "6", "7"]);
    assert_asks(
        &numbered(),
        &uneven,
        "--log-step",
        &[("time=", "1 drug 2, 1 rest 1, 2 drug 3, 2 rest 2")],
    );
    let with_step = |step| log_with(&numbered(), &uneven, "", Some(step)).map(|found| found.0);
    assert_eq!(
        [1.0, 2.0].map(|step| with_step(step).unwrap()),
        ["2 drug 3", "1 drug 2, 1 rest 1, 2 rest 2"]
    );
    assert!(with_step(0.0).unwrap_err().contains("above 0"));
    let spells = "id,start,end,state,action / 1,0,1,1,rest / 1,1,4,2,rest";
    assert_asks(&numbered(), spells, "lasts 3", &[("until=", "1 rest 2")]);
}

#[test]
fn a_series_is_parted_at_the_ends_of_its_episodes() {
    assert_eq!(moves(&numbered(), "state,action / 1,rest / 2,drug / 1,rest"), "1 rest 2, 2 drug 1");
    let rows = "1,rest,0,0 / 2,drug,1,0 / 1,drug,0,0 / 1,rest,0,1 / 2,rest,0,0";
    let (text, parted) =
        (format!("observations,actions,terminals,timeouts / {rows}"), "1 drug 1, 1 rest 2");
    assert_eq!(moves(&numbered(), &text), parted);
    assert_noted(
        &numbered(),
        &text,
        "line 3: an episode ends with no state after its last action (1 in all)",
    );
    let answers = [("timeout=cut", parted), ("timeout=", "1 drug 1, 1 rest 2 ×2")];
    assert_asks(&numbered(), &text.replace("timeouts", "cut"), "may part the episodes", &answers);
    let starts = "s,a,is_first / 1,rest,1 / 2,rest,0 / 1,rest,1 / 1,rest,0";
    assert_asks(&numbered(), starts, "number them", &[("done=", "1 rest 1, 1 rest 2, 2 rest 1")]);
    let again = "t,s,a / 0,1,rest / 1,2,rest / 0,1,drug / 1,1,rest";
    assert_eq!(moves(&numbered(), again), parted);
    assert_noted(&numbered(), again, r#"where "t" starts again"#);
    let blocks = "s,a / 1,rest / 2,rest\n\n1,drug / 1,rest";
    assert_asks(
        &numbered(),
        blocks,
        "line 5: a new block",
        &[("case=", "1 drug 1, 1 rest 2, 2 rest 1")],
    );
}

#[test]
fn a_case_or_a_time_under_another_name_is_asked_about_if_it_matters() {
    let [parted, joined] = ["1 drug 1, 1 rest 2", "1 drug 1, 1 rest 2, 2 rest 1"];
    let text = "who,s,a / x,1,rest / x,2,rest / y,1,drug / y,1,rest";
    assert_asks(
        &numbered(),
        text,
        "tell one case from another",
        &[("case=who", parted), ("case=", joined)],
    );
    let by_time = "who,t,s,a / x,0,1,rest / y,0,1,drug / x,1,2, / y,1,1,rest";
    assert_asks(&numbered(), by_time, "is as on line 2", &[("case=who", parted)]);
    let sites = "site,id,t,s,a / x,1,0,1,rest / x,1,1,2, / y,1,0,1,drug / y,1,1,1,";
    assert_asks(&numbered(), sites, "is as on line 2", &[("group=site", parted)]);
    assert_eq!(moves(&numbered(), &sites.replace("site", "run")), parted);
    assert_asks(
        &numbered(),
        "id,s,a / 1,1,rest / 2,2,",
        "no visit follows",
        &[("case=", "1 rest 2")],
    );

    assert_eq!(moves(&numbered(), "id,jahr,s,a / 1,2020,1,rest / 1,2022,2,drug"), "1 rest 2");
    let backwards = "id,jahr,s,a / 1,2021,1,rest / 1,2020,2,drug";
    assert_asks(
        &numbered(),
        backwards,
        "may be the time",
        &[("time=jahr", "2 drug 1"), ("time=", "1 rest 2")],
    );
    let two =
        |last| format!("id,visit,year,s,a / 1,1,2020,1,rest / 1,2,2021,2,drug / 1,3,{last},1,");
    assert_eq!(moves(&numbered(), &two(2022)), "1 rest 2, 2 drug 1");
    let answers = [("time=visit", "1 rest 2, 2 drug 1"), ("time=year", "1 rest 2")];
    assert_asks(&numbered(), &two(2024), "two columns could be the time", &answers);
}

#[test]
fn a_log_of_moves_is_not_paired_for_want_of_a_heading() {
    let text = "state,action,result / well,rest,ill / well,drug,dead";
    let answers = [("to=result", "well drug dead, well rest ill"), ("to=", "well rest well")];
    assert_asks(&named(), text, "may be the next one", &answers);
    assert_asks(
        &named(),
        "state,action,count / well,rest,4 / ill,rest,2",
        "no column holds the next state",
        &[("count=", "well rest ill")],
    );
    let covariates = "id,t,sex,grade,weight,s,a / 1,0,2,3,70,1,rest / 1,1,2,2,71,2, / 2,0,1,1,80,1,rest / 2,1,1,2,80,2,";
    assert_eq!(moves(&numbered(), covariates), "1 rest 2 ×2");
}

#[test]
fn too_many_visits_are_refused_before_they_are_held() {
    let text = format!("s,a\n{}", "1,rest\n".repeat(10_000_000));
    let table = table_of(&read(&numbered()));
    let document = Document::new("l.csv", text).unwrap();
    let peak = allocation_counter::measure(|| {
        let error = table.read_log(&document, &LogChoices::default()).unwrap_err();
        assert!(error.cause().contains("limit of 10000000 lines"));
    });
    assert!(peak.bytes_max < 2 << 20, "{peak:?}");
}

#[test]
fn the_row_after_an_episodes_last_action_may_hold_its_last_state() {
    let moved = "1 drug 2, 1 rest 3";
    for rows in [
        "1,rest,1,0 / 3,,, / 1,drug,0,1 / 2,,,",
        "1,rest,1,0 / 3,rest,0,0 / 1,drug,0,1 / 2,rest,0,0",
    ] {
        let (found, log) =
            log_with(&numbered(), &format!("s,a,terminated,truncated / {rows}"), "", None).unwrap();
        assert_eq!((&found[..], log.reading.cases), (moved, Some(2)));
        assert!(!log.notes.concat().contains("add a row"), "{:?}", log.notes);
    }
    let unproved = "s,a,truncated / 1,drug,1 / 2,rest,0 / 1,rest,0 / 3,,0";
    assert_eq!(moves(&numbered(), unproved), "1 rest 3, 2 rest 1");
    assert_eq!(log_with(&numbered(), unproved, "reset=truncated", None).unwrap().0, moved);
    assert_eq!(
        moves(
            &numbered(),
            "s,a,is_first,is_last,is_terminal / 1,drug,1,0,0 / 2,rest,0,1,0 / 1,rest,1,0,0 / 3,rest,0,1,1"
        ),
        moved
    );
}

#[test]
fn a_heading_with_another_meaning_is_asked_about() {
    let controls =
        "patient_id,t,s,a,case / 11,0,1,rest,1 / 11,1,2,rest,1 / 12,2,1,drug,1 / 12,3,1,,1";
    let answers =
        [("case=patient_id", "1 drug 1, 1 rest 2"), ("case=case", "1 drug 1, 1 rest 2, 2 rest 1")];
    assert_asks(&numbered(), controls, "two columns could be the case", &answers);
    let days = "id,visit,days_since_start,s,a / 1,1,0,1,rest / 1,2,30,2,rest / 1,3,120,1,";
    let answers = [("time=days_since_start", "1 rest 2"), ("time=visit", "1 rest 2, 2 rest 1")];
    assert_asks(&numbered(), days, "two columns could be the time", &answers);
    let months = "id,month,s,a / 1,11,1,rest / 1,12,2,drug / 1,1,1,rest";
    assert_asks(
        &numbered(),
        months,
        "of the calendar",
        &[("time=month", "1 rest 2"), ("time=", "1 rest 2, 2 drug 1")],
    );
    let made =
        "id,visit,s,a,done / 1,1,1,rest,yes / 1,2,2,drug,yes / 1,3,1,rest,yes / 1,4,1,rest,no";
    assert_asks(
        &numbered(),
        made,
        "may not end an episode",
        &[("done=done", "1 rest 1"), ("done=", "1 rest 1, 1 rest 2, 2 drug 1")],
    );
    let sas = "Obs,id,stage,action / 1,7,1,rest / 2,7,2,rest / 3,7,2,rest / 4,7,1, / 5,8,1,";
    assert_asks(
        &numbered(),
        sas,
        "no state column",
        &[("from=stage", "1 rest 2, 2 rest 1, 2 rest 2")],
    );
    assert_refused(&numbered(), "id,state,prev_treatment / 1,1, / 1,2,rest", "move it up a row");
    assert_refused(
        &numbered(),
        "state,action / 1,rest,2 / 2,drug,2",
        "line 1: the header has 2 columns, but the rows have 3",
    );
    let typo_hint = "state,action,result / well,rest,ill / well,rest,Ill / well,rest,ill / ill,rest,ill / ill,rest,ill";
    assert!(log_with(&named(), typo_hint, "", None).unwrap_err().contains(r#"is it "ill"?"#));
    let lagged = "id,L,action,state / 1,1,rest,2 / 1,2,drug,1";
    let answers = [
        ("to=L", "1 drug 2, 2 rest 1"),
        ("from=L,to=state", "1 rest 2, 2 drug 1"),
        ("to=", "2 rest 1"),
    ];
    assert_asks(&numbered(), lagged, "holds states", &answers);
}
