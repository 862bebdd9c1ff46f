//! Keeps the open project's files, the database and other tabs in step.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use eyrie_host::Change;
use futures::channel::oneshot;
use futures::future::LocalBoxFuture;

use crate::database::Result;
use crate::edit::{self, Edit};
use crate::{Access, FileRecord, Journal, ProjectName, StorageError, Transaction};

/// Each further wait is twice as long, as offering a huge file again holds up the page.
const FIRST_RETRY_MS: u32 = 2000;

/// The browser tab in which a project is open.
pub trait Tab: 'static {
    /// Differs from that of every other tab, and has no colon.
    fn id(&self) -> &str;
    fn begin(&self, access: Access) -> impl Future<Output = Result<impl Transaction>>;
    /// Those of all tabs, each with its tab's id.
    fn journals(&self) -> Vec<(String, Journal)>;
    /// Writes or removes it before returning.
    fn set_journal(&self, tab: &str, journal: Option<&Journal>);
    /// Has the project's other tabs [`OpenProject::follow`] these paths.
    fn announce(&self, paths: &[&str]);
    /// Tells the page.
    fn tell(&self, news: News);
    /// Starts the task once the caller's turn is over.
    fn spawn(&self, task: LocalBoxFuture<'static, ()>);
    /// Takes the place of an earlier alarm.
    fn set_alarm(&self, delay_ms: u32, ring: Box<dyn FnOnce()>);
}

/// What the page is told.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum News {
    /// The database holds what the page does not have yet.
    Stored {
        change: Change,
        modified_ms: i64,
    },
    Saving(Saving),
    /// Another tab's version of a file is kept at this path.
    Rescued(String),
}

/// Whether the edits are on disk.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Saving {
    #[default]
    Done,
    UnderWay,
    /// It is tried again with each edit, and after a while.
    Failed(StorageError),
}

/// The queue of a project's edits on their way to the database.
pub struct OpenProject<T> {
    tab: T,
    name: ProjectName,
    /// The stamp of each record as this tab last saw it.
    seen: RefCell<BTreeMap<String, String>>,
    unsaved: RefCell<BTreeMap<String, Edit>>,
    /// While saving is under way, who waits for its end.
    saving: RefCell<Option<Vec<oneshot::Sender<()>>>>,
    writes: Cell<u64>,
    failure: Cell<Option<StorageError>>,
    retry_ms: Cell<u32>,
    is_closed: Cell<bool>,
}

impl<T: Tab> OpenProject<T> {
    pub fn new(tab: T, name: ProjectName) -> Rc<Self> {
        Rc::new(Self {
            tab,
            name,
            seen: RefCell::default(),
            unsaved: RefCell::default(),
            saving: RefCell::default(),
            writes: Cell::new(0),
            failure: Cell::new(None),
            retry_ms: Cell::new(FIRST_RETRY_MS),
            is_closed: Cell::new(false),
        })
    }

    /// Stores what closed tabs have left, then tells the page of every file.
    pub async fn load(&self) {
        for (tab, Journal { project, edits }) in self.tab.journals() {
            // A journal that cannot be stored now stays for the next visit.
            if self.write(&project, &edits).await.is_ok() {
                self.tab.set_journal(&tab, None);
            }
        }
        match self.read_all().await {
            Ok(all) => all.into_iter().for_each(|record| self.found(record)),
            Err(error) => self.report(Some(error)),
        }
    }

    /// Changes of one turn go in one transaction, so that a rename is all or nothing.
    pub fn change(self: &Rc<Self>, change: &Change, now_ms: i64) {
        let queue = |path: String, bytes, is_removal| {
            self.writes.update(|writes| writes + 1);
            let stamp = format!("{}:{}", self.tab.id(), self.writes.get());
            let edit = Edit { path, bytes, is_removal, stamp, modified: now_ms, base: None };
            self.unsaved.borrow_mut().insert(edit.path.clone(), edit);
        };
        match change {
            Change::File { path, bytes } => queue(path.clone(), Some(bytes.clone()), false),
            Change::Folder { path } => queue(path.clone(), None, false),
            Change::Removed { path } => {
                self.known_within(path).into_iter().for_each(|path| queue(path, None, true));
            }
        }
        self.start_saving();
    }

    /// Returns whether every edit is stored.
    pub async fn flush(self: &Rc<Self>) -> bool {
        self.start_saving();
        let (sender, ended) = oneshot::channel();
        self.saving.borrow_mut().get_or_insert_default().push(sender);
        ended.await.unwrap_or_default();
        self.is_saved()
    }

    /// Tells the page what the database now holds at these paths. An edit that waits here wins.
    pub async fn follow(&self, paths: &[String]) -> Result<()> {
        let database = self.tab.begin(Access::Read).await?;
        let asked: Vec<_> = paths.iter().map(|path| database.file(&self.name.id, path)).collect();
        let mut records = Vec::new();
        for answer in asked {
            records.push(answer.await?);
        }
        database.commit().await?;
        for (path, record) in paths.iter().zip(records) {
            let stamp = record.as_ref().map(|record| &record.stamp);
            if self.unsaved.borrow().contains_key(path) || stamp == self.seen.borrow().get(path) {
                continue;
            }
            if let Some(record) = record {
                self.found(record);
            } else {
                self.seen.borrow_mut().remove(path);
                let change = Change::Removed { path: path.clone() };
                self.tell(News::Stored { change, modified_ms: 0 });
            }
        }
        Ok(())
    }

    /// For when the tab is about to close.
    pub fn write_journal(&self) {
        let edits = self.waiting();
        if !edits.is_empty() && Journal::has_room_for(&edits) {
            let journal = Journal { project: self.name.clone(), edits };
            self.tab.set_journal(self.tab.id(), Some(&journal));
        }
    }

    /// Whether closing the tab now could lose an edit.
    pub fn is_at_risk(&self) -> bool {
        !self.is_saved()
            && (self.failure.get().is_some() || !Journal::has_room_for(&self.waiting()))
    }

    /// Gives up the edits that wait, and tells the page nothing more.
    pub fn close(&self) {
        self.is_closed.set(true);
        self.unsaved.take();
    }

    fn is_saved(&self) -> bool {
        self.unsaved.borrow().is_empty()
    }

    fn known_within(&self, root: &str) -> Vec<String> {
        let (seen, unsaved) = (self.seen.borrow(), self.unsaved.borrow());
        let is_within = |path: &&String| {
            path.strip_prefix(root).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        seen.keys().chain(unsaved.keys()).filter(is_within).cloned().collect()
    }

    fn waiting(&self) -> Vec<Edit> {
        let seen = self.seen.borrow();
        let based = |edit: &Edit| Edit { base: seen.get(&edit.path).cloned(), ..edit.clone() };
        self.unsaved.borrow().values().map(based).collect()
    }

    fn start_saving(self: &Rc<Self>) {
        if self.saving.borrow().is_none() {
            self.saving.replace(Some(Vec::new()));
            self.tab.spawn(Box::pin(Rc::clone(self).save()));
        }
    }

    async fn save(self: Rc<Self>) {
        let mut failure = None;
        if !self.is_saved() {
            self.report(self.failure.get());
        }
        while !self.is_saved() && failure.is_none() {
            failure = self.store(&self.waiting()).await.err();
        }
        if failure.is_some() {
            self.store_what_fits().await;
        }
        if self.is_saved() {
            self.tab.set_journal(self.tab.id(), None);
            self.retry_ms.set(FIRST_RETRY_MS);
            self.report(None);
        } else {
            self.report(failure);
            let project = Rc::clone(&self);
            self.tab.set_alarm(self.retry_ms.get(), Box::new(move || project.retry()));
        }
        // Dropping the senders wakes those who wait.
        self.saving.take();
    }

    fn retry(self: &Rc<Self>) {
        if !self.is_saved() {
            self.retry_ms.update(|ms| ms.saturating_mul(2));
            self.start_saving();
        }
    }

    /// One huge output must not keep a small edit from being saved. Removals wait: one may be half
    /// of a move.
    async fn store_what_fits(&self) {
        let mut writes = self.waiting();
        writes.retain(|edit| !edit.is_removal);
        writes.sort_unstable_by_key(Edit::size);
        for edit in writes {
            if self.store(&[edit]).await.is_err() {
                // The rest is larger still.
                return;
            }
        }
    }

    async fn store(&self, edits: &[Edit]) -> Result<()> {
        let rescued = self.write(&self.name, edits).await?;
        if self.is_closed.get() {
            return Ok(());
        }
        for Edit { path, stamp, is_removal, .. } in edits {
            let (mut seen, mut unsaved) = (self.seen.borrow_mut(), self.unsaved.borrow_mut());
            if *is_removal {
                seen.remove(path);
            } else {
                seen.insert(path.clone(), stamp.clone());
            }
            if unsaved.get(path).is_some_and(|latest| latest.stamp == *stamp) {
                unsaved.remove(path);
            }
        }
        let changed = edits.iter().map(|edit| &edit.path).chain(&rescued);
        self.tab.announce(&changed.map(String::as_str).collect::<Vec<_>>());
        if !rescued.is_empty() {
            self.follow(&rescued).await?;
        }
        rescued.into_iter().for_each(|path| self.tell(News::Rescued(path)));
        Ok(())
    }

    async fn write(&self, project: &ProjectName, edits: &[Edit]) -> Result<Vec<String>> {
        edit::store(self.tab.begin(Access::Write).await?, project, edits).await
    }

    async fn read_all(&self) -> Result<Vec<FileRecord>> {
        let database = self.tab.begin(Access::Read).await?;
        let all = database.files(&self.name.id).await?;
        database.commit().await.map(|()| all)
    }

    fn found(&self, record: FileRecord) {
        self.seen.borrow_mut().insert(record.path.clone(), record.stamp.clone());
        self.tell(News::Stored { modified_ms: record.modified_ms, change: record.into_change() });
    }

    fn report(&self, failure: Option<StorageError>) {
        self.failure.set(failure);
        let working = if self.is_saved() { Saving::Done } else { Saving::UnderWay };
        self.tell(News::Saving(failure.map_or(working, Saving::Failed)));
    }

    fn tell(&self, news: News) {
        if !self.is_closed.get() {
            self.tab.tell(news);
        }
    }
}
