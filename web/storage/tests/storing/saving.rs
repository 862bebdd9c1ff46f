//! No edit is lost: not to a failure, not to another tab, and not to the closing of this one.

use std::cell::RefCell;
use std::rc::Rc;

use eyrie_host::Change;
use eyrie_storage::{News, Saving, StorageError};
use futures::executor::LocalPool;
use serde_json::json;

use crate::browser::{self, Browser, Log, PROJECT, Project};
use crate::{file, folder};

const NOW_MS: i64 = 1_797_825_600_000;

#[derive(Default)]
struct World {
    pool: LocalPool,
    browser: Rc<Browser>,
}

struct Tab {
    project: Project,
    log: Rc<RefCell<Log>>,
}

impl World {
    fn open(&mut self, id: &'static str) -> Tab {
        let (project, log) = browser::open(id, &self.browser, self.pool.spawner());
        self.pool.run_until(project.load());
        Tab { project, log }
    }

    /// Makes the changes in one turn, and lets the tab do what it can.
    fn edit(&mut self, tab: &Tab, changes: &[Change]) {
        changes.iter().for_each(|change| tab.project.change(change, NOW_MS));
        self.pool.run_until_stalled();
    }

    fn deliver(&mut self, from: &Tab, to: &Tab) {
        let paths = std::mem::take(&mut from.log.borrow_mut().announced).concat();
        assert_eq!(self.pool.run_until(to.project.follow(&paths)), Ok(()));
    }

    /// Returns the delay that the alarm was set to.
    fn ring(&mut self, tab: &Tab) -> u32 {
        let (delay_ms, ring) = tab.log.borrow_mut().alarm.take().expect("an alarm is set");
        ring();
        self.pool.run_until_stalled();
        delay_ms
    }
}

impl Tab {
    fn news(&self) -> Vec<News> {
        std::mem::take(&mut self.log.borrow_mut().news)
    }
}

fn removed(path: &str) -> Change {
    Change::Removed { path: path.to_owned() }
}

fn stored(change: Change) -> News {
    News::Stored { change, modified_ms: NOW_MS }
}

#[test]
fn edits_of_one_turn_are_stored_together_and_found_at_the_next_visit() {
    let mut world = World::default();
    let tab = world.open("a");
    world.edit(&tab, &[file("/x", "old"), folder("/empty"), file("/x", "new")]);
    assert_eq!(tab.news(), [Saving::UnderWay, Saving::Done].map(News::Saving));
    assert_eq!(tab.log.borrow().announced, [["/empty", "/x"]]);
    let disk = world.browser.disk.borrow().clone();
    assert_eq!(disk.projects[PROJECT], "Mine");
    assert_eq!(disk.files[&(PROJECT.into(), "/x".into())].stamp, "a:3");
    assert_eq!(world.open("b").news(), [folder("/empty"), file("/x", "new")].map(stored));
}

#[test]
fn removing_a_folder_removes_what_is_in_it_and_no_namesake() {
    let mut world = World::default();
    let tab = world.open("a");
    world.edit(&tab, &[folder("/d"), file("/d/stored", ""), file("/d2", "kept")]);
    world.edit(&tab, &[file("/d/waiting", ""), removed("/d")]);
    assert_eq!(world.browser.files(), ["/d2=kept"]);
}

#[test]
fn an_edit_made_while_an_earlier_one_is_being_stored_is_stored_too() {
    let mut world = World::default();
    let tab = world.open("a");
    let busy = world.browser.lock.try_lock_owned();
    world.edit(&tab, &[file("/x", "1")]);
    world.edit(&tab, &[file("/x", "2")]);
    drop(busy);
    assert!(world.pool.run_until(tab.project.flush()));
    assert_eq!(world.browser.files(), ["/x=2"]);
}

#[test]
fn tabs_follow_each_other() {
    let mut world = World::default();
    let (one, other) = (world.open("a"), world.open("b"));
    world.edit(&one, &[file("/x", "1"), file("/y", "1")]);
    world.deliver(&one, &other);
    assert_eq!(other.news(), [file("/x", "1"), file("/y", "1")].map(stored));
    world.edit(&other, &[file("/x", "2"), removed("/y")]);
    one.news();
    world.deliver(&other, &one);
    let gone = News::Stored { change: removed("/y"), modified_ms: 0 };
    assert_eq!(one.news(), [stored(file("/x", "2")), gone]);
    assert_eq!(world.browser.files(), ["/x=2"]);
}

#[test]
fn a_version_that_a_tab_has_not_seen_is_kept_under_a_free_name() {
    let mut world = World::default();
    let (one, other) = (world.open("a"), world.open("b"));
    world.edit(&other, &[file("/v1.0/x.ulp", "theirs"), file("/v1.0/y", "theirs")]);
    world.edit(&one, &[file("/v1.0/x.ulp", "ours")]);
    let copy = "/v1.0/x (other tab).ulp";
    assert_eq!(one.news()[1..3], [stored(file(copy, "theirs")), News::Rescued(copy.into())]);
    assert_eq!(one.log.borrow().announced, [["/v1.0/x.ulp", copy]]);
    world.edit(&other, &[removed("/v1.0/x.ulp")]);
    world.edit(&one, &[file("/v1.0/y", "ours")]);
    assert_eq!(
        world.browser.files(),
        [
            "/v1.0/x (other tab 2).ulp=ours",
            "/v1.0/x (other tab).ulp=theirs",
            "/v1.0/y=ours",
            "/v1.0/y (other tab)=theirs"
        ]
    );
}

#[test]
fn equal_content_and_folders_need_no_rescue() {
    let mut world = World::default();
    let (one, other) = (world.open("a"), world.open("b"));
    for tab in [&one, &other] {
        world.edit(tab, &[folder("/d"), file("/x", "same")]);
    }
    assert_eq!(world.browser.files(), ["/d", "/x=same"]);
}

#[test]
fn an_edit_that_waits_is_not_replaced_by_another_tab_s() {
    let mut world = World::default();
    let (one, other) = (world.open("a"), world.open("b"));
    world.browser.quota.set(Some(6));
    world.edit(&one, &[file("/x", "too long")]);
    world.edit(&other, &[file("/x", "theirs")]);
    one.news();
    world.deliver(&other, &one);
    assert_eq!(one.news(), []);
    world.browser.quota.set(None);
    world.ring(&one);
    assert_eq!(world.browser.files(), ["/x=too long", "/x (other tab)=theirs"]);
}

#[test]
fn full_storage_takes_what_fits_keeps_half_a_move_and_is_tried_again_ever_later() {
    let mut world = World::default();
    let tab = world.open("a");
    world.edit(&tab, &[file("/from", "12345")]);
    world.browser.quota.set(Some(7));
    world.edit(
        &tab,
        &[file("/large", "1234567"), file("/to", "12345"), removed("/from"), file("/z", "1")],
    );
    assert_eq!(world.browser.files(), ["/from=12345", "/z=1"]);
    assert_eq!(tab.news().pop(), Some(News::Saving(Saving::Failed(StorageError::Full))));
    assert!(tab.project.is_at_risk());
    assert!(!world.pool.run_until(tab.project.flush()));
    assert_eq!([world.ring(&tab), world.ring(&tab)], [2000, 4000]);

    world.browser.quota.set(None);
    assert_eq!(world.ring(&tab), 8000);
    assert_eq!(world.browser.files(), ["/large=1234567", "/to=12345", "/z=1"]);
    assert_eq!(tab.news().pop(), Some(News::Saving(Saving::Done)));
    assert!(!tab.project.is_at_risk());
}

#[test]
fn a_closing_tab_leaves_a_journal_in_the_released_form() {
    let mut world = World::default();
    let tab = world.open("a");
    world.edit(&tab, &[file("/old", "1")]);
    let busy = world.browser.lock.try_lock_owned();
    world.edit(&tab, &[file("/x", [0, 0xfc]), removed("/old")]);
    assert!(!tab.project.is_at_risk());
    tab.project.write_journal();
    let written: serde_json::Value = world.browser.journals.borrow()["a"].parse().unwrap();
    let edits = json!([
        { "path": "/old", "isRemoval": true, "stamp": "a:3", "modified": NOW_MS, "base": "a:1" },
        { "path": "/x", "bytes": "\0ü", "isRemoval": false, "stamp": "a:2", "modified": NOW_MS },
    ]);
    assert_eq!(written, json!({ "project": { "id": PROJECT, "name": "Mine" }, "edits": edits }));

    // A page that comes back from the browser's history stores the edits itself.
    drop(busy);
    world.pool.run_until_stalled();
    assert!(world.browser.journals.borrow().is_empty());
}

#[test]
fn a_journal_stays_until_a_visit_can_store_it() {
    let mut world = World::default();
    world.browser.refusal.set(Some(StorageError::Outdated));
    let tab = world.open("a");
    world.edit(&tab, &[file("/x", [0, 0xfc]), file("/nothing", ""), folder("/d")]);
    tab.project.write_journal();
    assert_eq!(world.open("b").news(), [News::Saving(Saving::Failed(StorageError::Outdated))]);
    world.browser.refusal.set(None);
    let expected = [folder("/d"), file("/nothing", ""), file("/x", [0, 0xfc])];
    assert_eq!(world.open("c").news(), expected.map(stored));
    assert!(world.browser.journals.borrow().is_empty());
}

#[test]
fn what_is_too_large_for_a_journal_is_at_risk_until_it_is_stored() {
    let mut world = World::default();
    let tab = world.open("a");
    tab.project.change(&file("/x", vec![0; 1 << 20]), NOW_MS);
    tab.project.write_journal();
    assert!(tab.project.is_at_risk() && world.browser.journals.borrow().is_empty());
    world.pool.run_until_stalled();
    assert!(!tab.project.is_at_risk());
}

#[test]
fn a_closed_project_tells_the_page_nothing() {
    let mut world = World::default();
    let (one, other) = (world.open("a"), world.open("b"));
    one.project.close();
    world.edit(&other, &[file("/x", "1")]);
    world.deliver(&other, &one);
    assert_eq!(one.news(), []);
}
