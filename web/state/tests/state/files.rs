use eyrie_host::Change;
use eyrie_state::{Message, NameError};

use crate::page::{BOARD, DRILL, Page, board, file};

#[test]
fn a_partner_is_the_namesake_in_any_case_unless_one_is_chosen() {
    let mut page = Page::new();
    page.write("/b.sch", "");
    assert_eq!(page.partner(), None);
    page.write("/A.SCH", "");
    assert_eq!(page.partner(), Some("/A.SCH"));
    page.send(Message::ChoosePartner(Some("/b.sch".into())));
    page.send(Message::ChooseVariant("cheap".into()));
    page.send(Message::Open("/b.sch".into()));
    assert_eq!((page.partner(), page.designs.variant.as_str()), (Some(BOARD), "cheap"));
    page.send(Message::Open(BOARD.into()));
    page.send(Message::Delete("/b.sch".into()));
    assert_eq!(page.partner(), Some("/A.SCH"));
    page.send(Message::ChoosePartner(None));
    assert_eq!(page.partner(), None);
}

#[test]
fn tabs_and_what_run_uses_follow_a_moved_folder() {
    let mut page = Page::new();
    page.open("/d/b.brd", board([1]));
    page.open("/d/p.ulp", "");
    page.open("/dd/q.inc", "");
    page.send(Message::Move("/d".into(), "/e/f".into()));
    assert_eq!(page.tabs.open, [DRILL, "/e/f/p.ulp", "/dd/q.inc"]);
    assert_eq!(page.tabs.program.as_deref(), Some("/e/f/p.ulp"));
    assert_eq!(page.designs.path.as_deref(), Some("/e/f/b.brd"));
    assert!(!page.files.exists("/d"));
}

#[test]
fn a_name_that_cannot_be_had_says_why() {
    let mut page = Page::new();
    page.write("/d/x", "");
    for (typed, error) in [
        ("..", NameError::Unusable),
        (" a.brd ", NameError::Taken(BOARD.into())),
        ("a.brd/x", NameError::BelowFile(BOARD.into())),
        ("d/e", NameError::InsideItself),
    ] {
        assert_eq!(page.files.destination("/d", typed), Err(error));
    }
}

#[test]
fn undoing_a_deletion_overwrites_nothing_and_takes_the_file_into_use_again() {
    let mut page = Page::new();
    page.send(Message::Delete(BOARD.into()));
    assert_eq!(page.designs.path, None);
    page.write(BOARD, board([1]));
    page.take_offer();
    assert_eq!((page.text(BOARD), page.text("/a-2.brd")), (Some(board([1])), Some(board([0]))));
    assert_eq!(page.designs.path.as_deref(), Some("/a-2.brd"));
}

#[test]
fn opened_files_replace_only_files_and_that_can_be_undone() {
    let mut page = Page::new();
    let folder = Change::Folder { path: DRILL.into() };
    page.send(Message::Add(vec![file(BOARD, board([1])), file("/a.brd/x", ""), folder]));
    assert_eq!(page.files.paths().collect::<Vec<_>>(), [BOARD, DRILL]);
    assert_eq!((page.saved_holes(), page.notices.len()), (vec![1], 3));
    page.take_offer();
    assert_eq!(page.saved_holes(), [0]);
}
