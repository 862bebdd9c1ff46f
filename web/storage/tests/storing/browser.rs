//! A browser in memory: one database and one local storage, shared by its tabs.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use eyrie_storage::{
    Access, FileRecord, Journal, News, OpenProject, ProjectName, StorageError, Tab, Transaction,
};
use futures::executor::LocalSpawner;
use futures::future::LocalBoxFuture;
use futures::lock::{Mutex, OwnedMutexGuard};
use futures::task::LocalSpawnExt;

type Result<T> = std::result::Result<T, StorageError>;

pub const PROJECT: &str = "p";

#[derive(Clone, Default)]
pub struct Stores {
    pub projects: BTreeMap<String, String>,
    pub files: BTreeMap<(String, String), FileRecord>,
}

#[derive(Default)]
pub struct Browser {
    /// Holding the lock keeps every transaction waiting.
    pub lock: std::sync::Arc<Mutex<()>>,
    pub disk: RefCell<Stores>,
    pub quota: Cell<Option<usize>>,
    pub refusal: Cell<Option<StorageError>>,
    /// As JSON, by tab.
    pub journals: RefCell<BTreeMap<String, String>>,
}

impl Browser {
    /// Every file's path and text.
    pub fn files(&self) -> Vec<String> {
        let line = |file: &FileRecord| match &file.bytes {
            Some(bytes) => format!("{}={}", file.path, String::from_utf8_lossy(bytes)),
            None => file.path.clone(),
        };
        self.disk.borrow().files.values().map(line).collect()
    }
}

/// What a tab has been asked to do.
#[derive(Default)]
pub struct Log {
    pub news: Vec<News>,
    pub announced: Vec<Vec<String>>,
    pub alarm: Option<(u32, Box<dyn FnOnce()>)>,
}

pub struct FakeTab {
    id: &'static str,
    browser: Rc<Browser>,
    spawner: LocalSpawner,
    log: Rc<RefCell<Log>>,
}

pub type Project = Rc<OpenProject<FakeTab>>;

pub fn open(
    id: &'static str,
    browser: &Rc<Browser>,
    spawner: LocalSpawner,
) -> (Project, Rc<RefCell<Log>>) {
    let log = Rc::default();
    let tab = FakeTab { id, browser: Rc::clone(browser), spawner, log: Rc::clone(&log) };
    (OpenProject::new(tab, ProjectName { id: PROJECT.into(), name: "Mine".into() }), log)
}

impl Tab for FakeTab {
    fn id(&self) -> &str {
        self.id
    }

    async fn begin(&self, access: Access) -> Result<impl Transaction> {
        let _turn = self.browser.lock.clone().lock_owned().await;
        let (browser, copy) = (Rc::clone(&self.browser), self.browser.disk.clone());
        self.browser.refusal.get().map_or(Ok(Draft { browser, copy, access, _turn }), Err)
    }

    fn journals(&self) -> Vec<(String, Journal)> {
        let read = |(tab, text): (&String, &String)| {
            (tab.clone(), serde_json::from_str(text).expect("a journal"))
        };
        self.browser.journals.borrow().iter().map(read).collect()
    }

    fn set_journal(&self, tab: &str, journal: Option<&Journal>) {
        let mut journals = self.browser.journals.borrow_mut();
        match journal.map(|journal| serde_json::to_string(journal).expect("plain data")) {
            Some(text) => journals.insert(tab.to_owned(), text),
            None => journals.remove(tab),
        };
    }

    fn announce(&self, paths: &[&str]) {
        self.log.borrow_mut().announced.push(paths.iter().map(|path| path.to_string()).collect());
    }

    fn tell(&self, news: News) {
        self.log.borrow_mut().news.push(news);
    }

    fn spawn(&self, task: LocalBoxFuture<'static, ()>) {
        self.spawner.spawn_local(task).expect("the pool is running");
    }

    fn set_alarm(&self, delay_ms: u32, ring: Box<dyn FnOnce()>) {
        self.log.borrow_mut().alarm = Some((delay_ms, ring));
    }
}

struct Draft {
    browser: Rc<Browser>,
    copy: RefCell<Stores>,
    access: Access,
    _turn: OwnedMutexGuard<()>,
}

impl Draft {
    fn changed(&self) -> std::cell::RefMut<'_, Stores> {
        assert_eq!(self.access, Access::Write);
        self.copy.borrow_mut()
    }
}

impl Transaction for Draft {
    async fn has_project(&self, id: &str) -> Result<bool> {
        Ok(self.copy.borrow().projects.contains_key(id))
    }

    fn put_project(&self, project: &ProjectName) -> Result<()> {
        self.changed().projects.insert(project.id.clone(), project.name.clone());
        Ok(())
    }

    async fn stamp(&self, project: &str, path: &str) -> Result<Option<String>> {
        Ok(self.file(project, path).await?.map(|file| file.stamp))
    }

    async fn file(&self, project: &str, path: &str) -> Result<Option<FileRecord>> {
        Ok(self.copy.borrow().files.get(&(project.into(), path.into())).cloned())
    }

    async fn files(&self, project: &str) -> Result<Vec<FileRecord>> {
        let all = self.copy.borrow().files.clone().into_iter();
        Ok(all.filter(|(key, _)| key.0 == project).map(|(_, file)| file).collect())
    }

    fn put_file(&self, project: &str, file: &FileRecord) -> Result<()> {
        self.changed().files.insert((project.into(), file.path.clone()), file.clone());
        Ok(())
    }

    fn delete_file(&self, project: &str, path: &str) -> Result<()> {
        self.changed().files.remove(&(project.into(), path.into()));
        Ok(())
    }

    async fn commit(self) -> Result<()> {
        let copy = self.copy.into_inner();
        let size: usize = copy.files.values().flat_map(|file| &file.bytes).map(|b| b.len()).sum();
        if self.access == Access::Write && self.browser.quota.get().is_some_and(|max| size > max) {
            return Err(StorageError::Full);
        }
        self.browser.disk.replace(copy);
        Ok(())
    }
}
