//! What a program reaches in the browser: the project's files, the clock and the console.

use eyrie_host::{Channel, Entry, FileError, FolderKind, Host, MemoryHost, WriteMode};
use eyrie_text::MAX_FILE_SIZE;
use eyrie_workspace::{MAX_ENTRIES, MAX_UNPACKED_SIZE};

use super::outbox::Outbox;
use super::{Page, Worker};

/// What one run has shown and written.
#[derive(Default)]
pub struct Tally {
    pub outbox: Outbox,
    added_bytes: usize,
    added_entries: usize,
}

pub struct BrowserHost<'a> {
    pub files: &'a mut MemoryHost,
    tally: &'a mut Tally,
    page: &'a Page,
}

impl Tally {
    pub fn host<'a>(&'a mut self, worker: &'a mut Worker) -> BrowserHost<'a> {
        BrowserHost { files: &mut worker.files, tally: self, page: &worker.page }
    }
}

impl BrowserHost<'_> {
    /// Keeps a program that writes without end from filling the memory and the browser's storage.
    fn admit(&mut self, old: Option<usize>, new: usize) -> Result<(), FileError> {
        let added_bytes = (self.tally.added_bytes + new).saturating_sub(old.unwrap_or(0));
        let added_entries = self.tally.added_entries + usize::from(old.is_none());
        let limit = if new > MAX_FILE_SIZE {
            format!("{} MB to a file", MAX_FILE_SIZE >> 20)
        } else if added_bytes > MAX_UNPACKED_SIZE {
            format!("{} MB in all", MAX_UNPACKED_SIZE >> 20)
        } else if added_entries > MAX_ENTRIES {
            format!("{MAX_ENTRIES} files")
        } else {
            (self.tally.added_bytes, self.tally.added_entries) = (added_bytes, added_entries);
            return Ok(());
        };
        Err(FileError::Other(format!("in the browser, a run writes at most {limit}")))
    }

    fn size(&self, path: &str) -> Option<usize> {
        self.files.entry(path).map(|entry| entry.size as usize)
    }
}

impl Host for BrowserHost<'_> {
    fn read(&self, path: &str) -> Result<Vec<u8>, FileError> {
        self.files.read(path)
    }

    fn write(&mut self, path: &str, bytes: &[u8], mode: WriteMode) -> Result<(), FileError> {
        let old = self.size(path);
        let kept = old.filter(|_| mode == WriteMode::Append).unwrap_or(0);
        self.admit(old, kept + bytes.len())?;
        self.files.now_ms = self.now_ms();
        self.files.write(path, bytes, mode)
    }

    fn remove(&mut self, path: &str) -> Result<(), FileError> {
        let size = self.size(path);
        self.files.remove(path)?;
        self.tally.added_entries = self.tally.added_entries.saturating_sub(1);
        self.admit(size, 0)
    }

    fn create_folder(&mut self, path: &str) -> Result<(), FileError> {
        self.admit(self.size(path).map(|_| 0), 0)?;
        self.files.create_folder(path)
    }

    fn list(&self, folder: &str) -> Result<Vec<Entry>, FileError> {
        self.files.list(folder)
    }

    fn entry(&self, path: &str) -> Option<Entry> {
        self.files.entry(path)
    }

    fn working_folder(&self) -> String {
        self.files.working_folder()
    }

    fn folders(&self, kind: FolderKind) -> Vec<String> {
        self.files.folders(kind)
    }

    fn now_ms(&self) -> i64 {
        self.page.platform.now_ms() as i64
    }

    fn utc_offset(&self, at: i64) -> i32 {
        self.page.platform.utc_offset(at)
    }

    fn locale(&self) -> String {
        self.files.locale()
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.files.setting(name)
    }

    fn set_setting(&mut self, name: &str, value: &str) -> Result<(), FileError> {
        self.files.set_setting(name, value)?;
        self.tally.outbox.store(name, value);
        Ok(())
    }

    fn show(&mut self, channel: Channel, text: &str) {
        self.tally.outbox.show(self.page, channel, text);
    }
}
