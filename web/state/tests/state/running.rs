use eyrie_language::debug::{Breakpoint, Motion};
use eyrie_protocol::run::Ending;
use eyrie_state::{Effect, Message, Panel, RunState, Task, Tone, Viewer};

use crate::page::{BOARD, Page, board};

const ENDLESS: &str = "for (;;);";
const COUNT: &str = r#"int n; board(B) B.holes(H) n++; printf("%d", n);"#;

fn started(program: &str) -> Page {
    let mut page = Page::new();
    page.open("/p.ulp", program);
    page.run("");
    page
}

fn printed(page: &Page) -> String {
    let lines = (0..).map_while(|at| page.console.line(at));
    lines.filter(|it| it.tone == Tone::Output).map(|it| it.text).collect::<Vec<_>>().join("\n")
}

#[test]
fn stop_and_another_run_keep_a_worker_that_answers() {
    let mut page = started(ENDLESS);
    let first = page.run.serial;
    page.open("/count.ulp", COUNT);
    page.run("");
    assert_eq!(printed(&page), "1");
    page.send(Message::Open("/p.ulp".into()));
    page.run("");
    page.send(Message::StopOverdue(first));
    assert_eq!(page.run.state, RunState::Running);
    page.send(Message::Stop);
    page.wait();
    page.send(Message::StopOverdue(page.run.serial));
    assert_eq!((&page.run.state, page.workers_replaced), (&RunState::Ended(Ending::Stopped), 0));
}

#[test]
fn a_worker_that_does_not_answer_is_replaced_and_the_next_run_starts() {
    let mut page = started(ENDLESS);
    page.open("/count.ulp", COUNT);
    page.send(Message::Start(Task::Program));
    page.send(Message::StopOverdue(page.run.serial));
    page.wait();
    assert_eq!((printed(&page).as_str(), page.workers_replaced), ("1", 1));
}

#[test]
fn the_worker_reads_a_design_again_when_anyone_has_changed_it() {
    let mut page = started(COUNT);
    page.write(BOARD, board([1, 2]));
    page.run("");
    assert_eq!(printed(&page), "2");
    page.write("/other.brd", board([1, 2, 3]));
    page.open("/copy.ulp", r#"system("cp /other.brd /a.brd");"#);
    page.run("");
    page.send(Message::Open("/p.ulp".into()));
    page.run("");
    assert_eq!(printed(&page), "3");
}

#[test]
fn only_the_users_own_files_are_set_apart_before_a_run_replaces_them() {
    let mut page = started(r#"output("/out.txt") printf("%s", argv[1]);"#);
    assert_eq!(page.panes.viewer, Viewer::Preview("/out.txt".into()));
    page.run("again");
    assert!(page.offers.is_empty());
    page.write("/out.txt", "mine");
    page.effects.clear();
    page.run("lost");
    assert!(matches!(
        &page.effects[..],
        [Effect::ForgetReplaced, Effect::KeepReplaced(_, old), Effect::Changed(..)] if **old == b"mine"
    ));
    page.take_offer();
    assert_eq!(page.text("/out.txt").unwrap(), "mine");
}

#[test]
fn a_file_that_comes_in_parts_is_whole() {
    let mut page =
        started(r#"output("/big.txt") for (int i = 0; i < 5; i++) printf("%999999d\n", i);"#);
    page.wait();
    let text = page.text("/big.txt").unwrap();
    assert_eq!(text.len(), 5_000_000);
    assert_eq!(text.split_whitespace().collect::<String>(), "01234");
}

#[test]
fn the_debugger_marks_each_pause_and_keeps_a_failure_on_show_until_an_edit() {
    let mut page = Page::new();
    page.open("/p.ulp", "int zero;\nzero++;\nzero--;\nzero = 1 / zero;");
    let breakpoint = Breakpoint { path: "/p.ulp".into(), line: 2, condition: String::new() };
    page.send(Message::SetBreakpoints(vec![breakpoint]));
    let line = |page: &Page| page.debugger.paused_at.as_ref().map(|at| at.line);
    for (message, expected) in [
        (Message::Start(Task::Debug), 2),
        (Message::Resume(Motion::Over), 3),
        (Message::Resume(Motion::Continue), 4),
    ] {
        page.send(message);
        assert_eq!(line(&page), None);
        page.wait();
        assert_eq!((line(&page), page.panes.panel), (Some(expected), Panel::Variables));
    }
    assert!(matches!(page.run.state, RunState::Ended(Ending::Failed(_))));
    page.write("/p.ulp", "");
    assert_eq!((line(&page), page.panes.panel), (None, Panel::Console));
}

#[test]
fn a_long_line_is_shown_in_pieces_and_saved_whole() {
    let page = started(r#"printf("%4500s\nend", "x");"#);
    let lengths: Vec<_> = printed(&page).lines().map(str::len).collect();
    assert_eq!(lengths, [2000, 2000, 500, 3]);
    assert!(page.console.text().ends_with(&format!("\n{:>4500}\nend\n", "x")));
}
