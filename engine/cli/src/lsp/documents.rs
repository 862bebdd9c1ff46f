//! The files as the editor has them: its open documents laid over the disk, which is only read.

use std::collections::BTreeMap;

use eyrie_host::{Channel, Entry, FileError, FolderKind, Host, WriteMode, path};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::disk::DiskHost;

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b':');

pub struct Documents<'a> {
    disk: &'a DiskHost,
    /// The folder that the editor has open.
    pub root: String,
    open: BTreeMap<String, Document>,
}

struct Document {
    /// As the editor spells it.
    uri: String,
    text: String,
}

impl<'a> Documents<'a> {
    pub fn new(disk: &'a DiskHost) -> Self {
        Self { disk, root: disk.working_folder(), open: BTreeMap::new() }
    }

    pub fn open(&mut self, uri: &str, text: &str) {
        self.open
            .insert(self.path_of(uri), Document { uri: uri.to_owned(), text: text.to_owned() });
    }

    pub fn close(&mut self, path: &str) {
        self.open.remove(path);
    }

    pub fn text(&self, path: &str) -> Option<&str> {
        self.open.get(path).map(|document| document.text.as_str())
    }

    /// A document that is no file, such as `untitled:1`, counts as one in the root.
    pub fn path_of(&self, uri: &str) -> String {
        let Some(escaped) = uri.strip_prefix("file://") else {
            return path::resolve(&self.root, &uri.replace([':', '/'], "-"));
        };
        let decoded = percent_decode_str(escaped).decode_utf8_lossy();
        self.disk.absolute(if cfg!(windows) { decoded.trim_start_matches('/') } else { &decoded })
    }

    pub fn uri_of(&self, path: &str) -> String {
        let spelt =
            || format!("file:///{}", utf8_percent_encode(path.trim_start_matches('/'), ESCAPED));
        self.open.get(path).map_or_else(spelt, |document| document.uri.clone())
    }
}

fn read_only() -> Result<(), FileError> {
    Err(FileError::Denied("the language server changes no file".to_owned()))
}

impl Host for Documents<'_> {
    fn read(&self, path: &str) -> Result<Vec<u8>, FileError> {
        self.text(path).map_or_else(|| self.disk.read(path), |text| Ok(text.into()))
    }

    fn list(&self, folder: &str) -> Result<Vec<Entry>, FileError> {
        let mut entries = self.disk.list(folder)?;
        let unsaved = self
            .open
            .keys()
            .filter(|open| path::parent(open) == folder && self.disk.entry(open).is_none());
        entries.extend(unsaved.filter_map(|open| self.entry(open)));
        Ok(entries)
    }

    fn entry(&self, path: &str) -> Option<Entry> {
        let unsaved = |text: &str| Entry {
            path: path.to_owned(),
            is_folder: false,
            size: text.len() as u64,
            modified_ms: 0,
        };
        self.disk.entry(path).or_else(|| self.text(path).map(unsaved))
    }

    fn working_folder(&self) -> String {
        self.root.clone()
    }

    fn folders(&self, kind: FolderKind) -> Vec<String> {
        [self.root.clone()].into_iter().chain(self.disk.folders(kind)).collect()
    }

    fn now_ms(&self) -> i64 {
        self.disk.now_ms()
    }

    fn utc_offset(&self, at: i64) -> i32 {
        self.disk.utc_offset(at)
    }

    fn locale(&self) -> String {
        self.disk.locale()
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.disk.setting(name)
    }

    fn write(&mut self, _: &str, _: &[u8], _: WriteMode) -> Result<(), FileError> {
        read_only()
    }

    fn remove(&mut self, _: &str) -> Result<(), FileError> {
        read_only()
    }

    fn create_folder(&mut self, _: &str) -> Result<(), FileError> {
        read_only()
    }

    fn set_setting(&mut self, _: &str, _: &str) -> Result<(), FileError> {
        read_only()
    }

    /// Only a running program shows anything.
    fn show(&mut self, _: Channel, _: &str) {}
}
