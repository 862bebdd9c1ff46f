use std::sync::Arc;

use eyrie_protocol::view::Blob;
use eyrie_state::{Message, Panel, Task, Verdict};

use crate::page::{BOARD, Page, board, file};

#[test]
fn changes_wait_until_they_are_kept_and_can_then_be_undone_and_redone() {
    let mut page = Page::new();
    page.run("5");
    assert_eq!((page.saved_holes(), page.proposed_holes()), (vec![0], Some(vec![0, 5])));
    assert_eq!(page.panes.panel, Panel::Commands);
    for (message, holes, verdict) in [
        (Message::Keep, vec![0, 5], Verdict::Kept),
        (Message::Undo, vec![0], Verdict::Undone),
        (Message::Redo, vec![0, 5], Verdict::Kept),
    ] {
        page.send(message);
        assert_eq!((page.saved_holes(), page.review.verdict), (holes, verdict));
        assert_eq!(page.proposed_holes(), None);
    }
}

#[test]
fn undoing_what_waits_lets_redo_keep_it() {
    let mut page = Page::new();
    page.run("5");
    page.send(Message::Undo);
    assert_eq!(page.text(BOARD), Some(board([0])));
    page.send(Message::Redo);
    assert_eq!(page.saved_holes(), [0, 5]);
}

#[test]
fn a_program_starts_from_the_file_and_typed_commands_build_on_what_waits() {
    let mut page = Page::new();
    page.run("5");
    page.run("6");
    assert_eq!(page.proposed_holes().unwrap(), [0, 6]);
    page.enter("HOLE 1 (7 0)");
    page.run("8");
    assert_eq!(page.proposed_holes().unwrap(), [0, 6, 7, 8]);
    page.send(Message::Discard);
    page.enter("HOLE 1 (9 0)");
    assert_eq!(page.proposed_holes().unwrap(), [0, 9]);
}

#[test]
fn typed_changes_outlive_the_worker_and_can_be_brought_back() {
    let mut page = Page::new();
    page.enter("HOLE 1 (5 0)");
    page.crash();
    page.enter("HOLE 1 (6 0)");
    assert_eq!(page.proposed_holes().unwrap(), [0, 6]);
    page.take_offer();
    assert_eq!(page.proposed_holes().unwrap(), [0, 5]);
    page.take_offer();
    assert_eq!(page.proposed_holes().unwrap(), [0, 6]);
    page.send(Message::Keep);
    page.take_offer();
    assert_eq!((page.saved_holes(), page.proposed_holes()), (vec![0, 6], None));
    assert!(page.notices.last().unwrap().contains("cannot be brought back"));
}

#[test]
fn a_board_that_is_replaced_is_never_overwritten_from_its_older_self() {
    let mut page = Page::new();
    page.run("5");
    page.send(Message::Keep);
    page.run("6");
    page.send(Message::Load(file(BOARD, board([1])), 0));
    assert_eq!(page.review.verdict, Verdict::Outdated);
    page.send(Message::Keep);
    page.send(Message::Undo);
    assert_eq!(page.saved_holes(), [1]);

    page.send(Message::Start(Task::Program));
    page.write(BOARD, board([2]));
    page.wait();
    page.send(Message::Keep);
    assert_eq!((page.saved_holes(), page.review.verdict), (vec![2], Verdict::Outdated));
    page.run("6");
    assert_eq!(page.proposed_holes().unwrap(), [2, 6]);
}

#[test]
fn a_new_library_is_on_show_only_while_it_waits_or_has_a_file() {
    let mut page = Page::new();
    for (verdict, shown) in [(Message::Discard, BOARD), (Message::Keep, "/new.lbr")] {
        page.enter("OPEN new.lbr; EDIT A.pac; HOLE 1 (0 0)");
        page.write("/notes.txt", "");
        assert_eq!((page.designs.path.as_deref(), page.text("/new.lbr")), (Some("/new.lbr"), None));
        page.send(verdict);
        assert_eq!(page.designs.path.as_deref(), Some(shown));
    }
    page.send(Message::Undo);
    assert_eq!((page.designs.path.as_deref(), page.text("/new.lbr")), (Some(BOARD), None));
}

#[test]
fn the_changes_of_one_lesson_do_not_wait_in_the_next() {
    let mut page = Page::new();
    for (design, still_waits) in [(BOARD, true), ("/learn/a.brd", false)] {
        page.open(design, board([0]));
        page.open("/learn/one.ulp", r#"exit("HOLE 1 (5 0)");"#);
        page.run("");
        page.open("/learn/two.ulp", "");
        assert_eq!(page.review.is_waiting(), still_waits);
    }
}

#[test]
fn copper_belongs_to_one_content_of_a_board() {
    let mut page = Page::new();
    let [old, new] = [1, 2].map(|byte| Blob(Arc::new(vec![byte])));
    page.send(Message::Poured(page.saved_board().unwrap(), Some(old.clone())));
    assert_eq!(page.pours(), Some(old));
    page.send(Message::WantPours(false));
    assert_eq!(page.pours(), None);
    page.run("5");
    page.send(Message::WantPours(true));
    page.send(Message::Poured(page.proposed_board().unwrap(), Some(new.clone())));
    page.send(Message::Keep);
    assert_eq!(page.pours(), Some(new));
    page.write(BOARD, board([1]));
    assert!(page.pours().is_none() && page.copper.lacks(&page.saved_board().unwrap()));
}

#[test]
fn nothing_of_a_closed_project_reaches_the_next() {
    let mut page = Page::new();
    page.run("5");
    page.send(Message::Keep);
    page.open("/late.ulp", r#"output("/late.txt") printf("late"); exit("HOLE 1 (6 0)");"#);
    page.send(Message::Start(Task::Program));
    page.work();
    page.send(Message::CloseProject);
    page.open(BOARD, board([1]));
    page.wait();
    page.send(Message::Undo);
    assert_eq!(page.files.paths().collect::<Vec<_>>(), [BOARD]);
    assert_eq!(page.saved_holes(), [1]);
    assert!(page.review.applied.changes.is_empty() && page.tabs.open.is_empty());
}
