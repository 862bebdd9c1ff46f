//! What a learner is told about each kind of mistake.

use eyrie_course::Course;
use eyrie_language::learning::{Failure, Row};

use crate::support::teachers_course;

fn failure(case: &str, program: &str) -> Option<Failure> {
    let host =
        teachers_course(&[("first/check.toml", &format!("[[case]]\nname = 'Only'\n{case}"))]);
    let verdict =
        Course::open(&host, "/mine", "/samples").and_then(|course| course.check("first", program));
    verdict.expect("the course is valid").failure
}

fn problem(case: &str, program: &str) -> String {
    failure(case, program).map(|failure| failure.problem).unwrap_or_default()
}

#[test]
fn wrong_output_is_shown_beside_the_right_one() {
    let failure = failure("output = 'a'", r#"printf("b\n");"#).unwrap();
    assert_eq!(failure.case, "Only");
    assert_eq!(
        failure.rows,
        [Row { expected: Some("a".into()), actual: Some("b".into()), agrees: false }]
    );
}

#[test]
fn errors_have_their_place() {
    assert_eq!(failure("output = 'a'", "\n  nothing = 1;").unwrap().place, Some((2, 3)));
    let at_run_time = failure("output = 'a'", "int zero;\nint x = 1 / zero;").unwrap();
    assert_eq!(at_run_time.place.map(|(line, _)| line), Some(2));
}

#[test]
fn endless_programs_are_stopped() {
    for program in ["for (;;);", "for (;;) sleep(1);", r#"for (;;) printf("again\n");"#] {
        assert!(problem("output = 'a'", program).contains("did not finish"), "{program}");
    }
    assert!(
        problem("output = 'a'", r#"for (;;) dlgMessageBox("?");"#).contains("could not answer")
    );
}

#[test]
fn files_are_compared_and_a_misnamed_one_is_pointed_out() {
    let case = "files.'a.txt' = 'x'";
    assert_eq!(failure(case, r#"output("a.txt") printf("x");"#), None);
    assert_eq!(problem(case, r#"output("a.txt") printf("y");"#), "a.txt is not as expected.");
    assert_eq!(
        problem(case, r#"output("b.txt") printf("x");"#),
        "a.txt is missing: the program wrote b.txt."
    );
}

#[test]
fn dialogs_must_take_the_answers_and_show_the_text() {
    let case = "answers = ['Yes']\nshows = ['Sure?']";
    assert_eq!(failure(case, r#"dlgMessageBox("Sure?", "Yes");"#), None);
    assert_eq!(problem(case, ""), "The program showed no dialog.");
    assert!(problem(case, r#"dlgMessageBox("Sure?");"#).contains("no button \"Yes\""));
    assert!(
        problem(case, r#"dlgMessageBox("Well?", "Yes");"#).contains("should have shown \"Sure?\"")
    );
}

#[test]
fn a_call_sees_only_its_own_output() {
    let case = "call = 'printf(\"%d\", twice(4));'\noutput = '8'";
    assert_eq!(failure(case, "int twice(int n) { return 2 * n; } printf(\"mine\"); // end"), None);
    assert!(problem(case, "int twice(int n) { return 8; } exit(0);").contains("ended before"));
    assert!(problem(case, "printf(\"8\");").contains("twice(4)"));
}

#[test]
fn the_design_is_inspected_after_the_commands() {
    let case = "design = 'nightlight.brd'\nchanged = '22k'\ninspect = 'board(B) B.elements(E) if (E.name == \"R1\") printf(\"%s\", E.value);'";
    assert_eq!(failure(case, r#"exit("VALUE R1 22k;");"#), None);
    assert_eq!(problem(case, r#"printf("22k");"#), "The design was not changed.");
    assert!(problem(case, r#"exit("VALUE R1 1k;");"#).contains("not as expected"));
    assert!(problem(case, r#"exit("VALUE R99 1k;");"#).contains("refused"));
}

#[test]
fn the_exit_status_counts() {
    assert_eq!(failure("status = 2", "exit(2);"), None);
    assert_eq!(problem("output = ''", "exit(1);"), "The program ended with status 1, not 0.");
}
