use eyrie_course::Trial;
use eyrie_language::learning::Desk;

use crate::support::site_course;

#[test]
fn every_solution_passes_and_no_starter_does() {
    let course = site_course();
    let mut faults = Vec::new();
    for listing in course.outline().lessons() {
        let (name, lesson) = (&listing.folder, course.lesson(&listing.folder).unwrap());
        if let Some(failure) = course.check(name, &lesson.solution).unwrap().failure {
            faults.push(format!("the solution of {name} fails: {failure:?}"));
        }
        if course.check(name, &lesson.desk.program).unwrap().failure.is_none() {
            faults.push(format!("the starter of {name} passes"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn printing_the_answer_fails_wherever_there_is_a_design() {
    let course = site_course();
    let mut tried = 0;
    for listing in course.outline().lessons() {
        let lesson = course.lesson(&listing.folder).unwrap();
        if lesson.desk.design.is_none() {
            continue;
        }
        let mut trial = Trial::new(&Desk { program: lesson.solution, ..lesson.desk }).unwrap();
        let parrot = format!("printf(\"%s\", {:?});", trial.run(&[]).unwrap().output);
        let verdict = course.check(&listing.folder, &parrot).unwrap();
        assert!(verdict.failure.is_some(), "{}", listing.folder);
        tried += verdict.passed.len();
    }
    assert!(tried >= 15, "the printed answer should pass the first case");
}

#[test]
fn starters_compile_unless_mending_them_is_the_task() {
    let course = site_course();
    for listing in course.outline().lessons() {
        let outcome = Trial::new(&course.lesson(&listing.folder).unwrap().desk).unwrap().run(&[]);
        let is_meant_to_fail = ["errors", "run-time-errors"].contains(&listing.folder.as_str());
        assert_eq!(outcome.is_err(), is_meant_to_fail, "{}: {outcome:?}", listing.folder);
    }
}

#[test]
fn lessons_have_hints_and_link_only_to_lessons_that_exist() {
    let course = site_course();
    let names: Vec<_> = course.outline().lessons().map(|lesson| lesson.folder.as_str()).collect();
    assert!(names.len() >= 40);
    for name in &names {
        let lesson = course.lesson(name).unwrap();
        assert!(lesson.hints_html.len() >= 2, "{name}");
        let html = lesson.explanation_html + &lesson.task_html + &lesson.hints_html.concat();
        for link in html.split("\"#/learn/").skip(1) {
            assert!(names.contains(&link.split('"').next().unwrap()), "{name}: {link}");
        }
    }
}
