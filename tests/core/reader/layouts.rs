//! What stands around and between the rows.

use super::*;

#[test]
fn printed_tables_are_read() {
    let printed = [
        "# A tibble: 2 × 5\n  state action to        p     r\n  <chr> <chr>  <chr> <dbl> <dbl>\n\
         1 a     go     b         1     1\n2 b     go     b         1     2",
        "   state action     to     p     r\n  <char> <char> <char> <num> <num>\n\
         1:     a     go      b     1     1\n2:     b     go      b     1     2",
        "    state action      to p r\n1 at home  go on at work 1 1\n2 at work  go on at work 1 2",
        "+---+---+----+---+---+\n| s | a | to | p | r |\n+---+---+----+---+---+\n\
         | 0 | 0 | 1  | 1 | 1 |\n| 1 | 0 | 1  | 1 | 2 |\n+---+---+----+---+---+\n(2 rows)",
        "\u{feff}# s a to p r\n0,0,1,1,1 # first\n1,0,1,1,2",
        "# Columns: s, a, to, p, r\n0,0,1,1,1\n\"# first, as it was\",,,,\n1,0,1,1,2",
        "   s  a  to  p  r\n0  0  0   1  1  1\n0  1  0   1  1  2",
        "# columns: s a to p r\n0 0 1 1 1\n1 0 1 1 2",
        "s,a,to,p,r,\"\"\n0,0,1,1,1,x\n1,0,1,1,2,x",
        "s a  to p r\n0 0 x 1 1 1\n1 0 x 1 1 2",
        "sep=;\ns;a;to;p;r\n0;0;1;1;1\n\u{feff}s;a;to;p;r\n1;0;1;1;2\n\nTotal;;;2;3\nhorizon;1",
    ];
    for text in printed {
        assert_eq!(optimal(&world(text, json!({}))), 5.0, "{text}");
    }
}

#[test]
fn what_is_skipped_is_named_if_it_might_have_been_a_row() {
    let json = usual("0,0,0,1,1\n#0,1,0,1,9\n# why, and when\nChecked in May,,,,");
    assert_eq!(optimal(&json), 3.0);
    assert_noted(&json, "line 3: ignored a row that is commented out");
    assert_noted(&json, "line 5: ignored the note under the table");
}

#[test]
fn a_total_under_a_start_distribution_is_no_state() {
    let initial = json!({"text": "state,probability\n0,0.5\n1,0.5\nTotal,1"});
    let json = world(&format!("{USUAL}\n0,0,0,1,1\n1,0,1,1,3"), json!({"initial": initial}));
    assert_eq!(optimal(&json), 6.0);
}

#[test]
fn a_damaged_row_is_never_taken_for_a_note() {
    for last in ["well,rest", "well", "wel,rest,well,one,1", "new,rest,well,1", "7,,,,"] {
        assert_refused(
            &usual(&format!("well,stay,well,1,1\nwell,rest,well,1,1\n{last}")),
            "line 4",
        );
    }
    assert_refused(&usual("0,0,0,1,1\nSecond part\n0,1,0,1,1"), "line 3");
    assert_refused(&usual("0,0,0,1,1\n0,\"1,0,1,1\n0,2,0,1,1"), "line 3: a quote is opened");
    assert_refused(&world("s  a  to  p  r\n0  0  0  1  1\n0  1  1  1", json!({})), "line 3");
}

#[test]
fn ids_may_start_as_comments_do() {
    assert_eq!(optimal(&usual("#1,go,#2,1,1\n#2,go,#2,1,2")), 5.0);
    assert_eq!(optimal(&world(&format!("model,{USUAL}\n#1,0,0,0,1,2"), json!({}))), 6.0);
}
