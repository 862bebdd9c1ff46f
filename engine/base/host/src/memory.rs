//! A host that lives in memory: the base of the browser's host, and the host of tests.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{Channel, Entry, FileError, FolderKind, Host, WriteMode, path};

/// Cloning shares the files' contents.
#[derive(Clone, Debug)]
pub struct MemoryHost {
    nodes: BTreeMap<String, Node>,
    /// For each node, its [`caseless_key`] and then its name.
    spellings: BTreeSet<String>,
    changed: BTreeSet<String>,
    pub working_folder: String,
    /// Looked in too: programs expect to find their own folder in `path_ulp`.
    pub program_folder: Option<String>,
    pub now_ms: i64,
    pub utc_offset: i32,
    pub locale: String,
    pub settings: BTreeMap<String, String>,
    /// All that was shown, in order.
    pub shown: Vec<(Channel, String)>,
}

#[derive(Clone, Debug)]
struct Node {
    /// A folder has none.
    bytes: Option<Arc<Vec<u8>>>,
    modified_ms: i64,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Change {
    File {
        path: String,
        #[serde(with = "crate::shared_bytes")]
        bytes: Arc<Vec<u8>>,
    },
    Folder {
        path: String,
    },
    Removed {
        path: String,
    },
}

impl Change {
    pub fn path(&self) -> &str {
        let (Self::File { path, .. } | Self::Folder { path } | Self::Removed { path }) = self;
        path
    }
}

impl Default for MemoryHost {
    fn default() -> Self {
        Self {
            nodes: BTreeMap::from([("/".to_owned(), Node { bytes: None, modified_ms: 0 })]),
            spellings: BTreeSet::new(),
            changed: BTreeSet::new(),
            working_folder: "/".to_owned(),
            program_folder: None,
            now_ms: 0,
            utc_offset: 0,
            locale: "en-US".to_owned(),
            settings: BTreeMap::new(),
            shown: Vec::new(),
        }
    }
}

impl MemoryHost {
    /// Puts a file in place, with its folders. This is not reported as a change.
    pub fn insert(&mut self, path: &str, bytes: impl Into<Vec<u8>>) {
        self.mirror(Change::File { path: path.to_owned(), bytes: Arc::new(bytes.into()) });
    }

    /// Follows a change that was made elsewhere. It is not reported back.
    pub fn mirror(&mut self, change: Change) {
        let path = path::resolve("/", change.path());
        match change {
            Change::File { bytes, .. } => {
                self.add_folders(&path::parent(&path));
                self.add(path, Some(bytes));
            }
            Change::Folder { .. } => self.add_folders(&path),
            Change::Removed { .. } => {
                let below: Vec<_> = self.below(&path).map(|(path, _)| path.clone()).collect();
                for gone in below.iter().chain((path != "/").then_some(&path)) {
                    self.take(gone);
                }
            }
        }
    }

    /// What was written, created or removed through [`Host`] since the last call.
    pub fn take_changes(&mut self) -> Vec<Change> {
        let describe = |path: String| match self.nodes.get(&path).map(|node| node.bytes.clone()) {
            Some(Some(bytes)) => Change::File { path, bytes },
            Some(None) => Change::Folder { path },
            None => Change::Removed { path },
        };
        std::mem::take(&mut self.changed).into_iter().map(describe).collect()
    }

    /// All that `printf` wrote outside any `output`.
    pub fn output(&self) -> String {
        let printed = self.shown.iter().filter(|(channel, _)| *channel == Channel::Output);
        printed.map(|(_, text)| text.as_str()).collect()
    }

    fn add(&mut self, path: String, bytes: Option<Arc<Vec<u8>>>) {
        self.spellings.insert(caseless_key(&path) + path::name(&path));
        self.nodes.insert(path, Node { bytes, modified_ms: self.now_ms });
    }

    fn take(&mut self, path: &str) -> Option<Node> {
        self.spellings.remove(&(caseless_key(path) + path::name(path)));
        self.nodes.remove(path)
    }

    fn add_folders(&mut self, folder: &str) {
        let mut folder = folder.to_owned();
        while !self.nodes.contains_key(&folder) {
            let parent = path::parent(&folder);
            self.add(folder, None);
            folder = parent;
        }
    }

    /// The absolute path, with each step that exists spelt as stored.
    fn locate(&self, path: &str) -> String {
        let wanted = path::resolve(&self.working_folder, path);
        if self.nodes.contains_key(&wanted) {
            return wanted;
        }
        wanted.split('/').filter(|step| !step.is_empty()).fold("/".to_owned(), |folder, step| {
            let exact = format!("{}/{step}", folder.trim_end_matches('/'));
            if self.nodes.contains_key(&exact) {
                return exact;
            }
            let key = caseless_key(&exact);
            let first = self.spellings.range(key.clone()..).next();
            match first.and_then(|spelling| spelling.strip_prefix(&key)) {
                Some(name) => [path::folder(&exact), name].concat(),
                None => exact,
            }
        })
    }

    /// All that is in a folder, at any depth.
    fn below(&self, folder: &str) -> impl Iterator<Item = (&String, &Node)> + use<'_> {
        let prefix = format!("{}/", folder.trim_end_matches('/'));
        self.nodes
            .range(prefix.clone()..)
            .skip_while(|(path, _)| path.ends_with('/'))
            .take_while(move |(path, _)| path.starts_with(&prefix))
    }

    fn is_folder(&self, located: &str) -> bool {
        self.nodes.get(located).is_some_and(|node| node.bytes.is_none())
    }
}

/// The same for all paths that differ only in the letter case of their last step.
fn caseless_key(path: &str) -> String {
    [path::folder(path), &path::name(path).to_lowercase(), "//"].concat()
}

fn entry((path, node): (&String, &Node)) -> Entry {
    Entry {
        path: path.clone(),
        is_folder: node.bytes.is_none(),
        size: node.bytes.as_ref().map_or(0, |bytes| bytes.len() as u64),
        modified_ms: node.modified_ms,
    }
}

impl Host for MemoryHost {
    fn read(&self, path: &str) -> Result<Vec<u8>, FileError> {
        let node = self.nodes.get(&self.locate(path)).ok_or(FileError::NotFound)?;
        node.bytes.as_deref().cloned().ok_or(FileError::IsFolder)
    }

    fn write(&mut self, path: &str, bytes: &[u8], mode: WriteMode) -> Result<(), FileError> {
        let path = self.locate(path);
        if !self.is_folder(&path::parent(&path)) {
            return Err(FileError::NotFound);
        }
        if !self.nodes.contains_key(&path) {
            self.add(path.clone(), Some(Arc::default()));
        }
        let node = self.nodes.get_mut(&path).ok_or(FileError::NotFound)?;
        let stored = node.bytes.as_mut().ok_or(FileError::IsFolder)?;
        match mode {
            WriteMode::Replace => *stored = Arc::new(bytes.to_vec()),
            WriteMode::Append => Arc::make_mut(stored).extend_from_slice(bytes),
        }
        node.modified_ms = self.now_ms;
        self.changed.insert(path);
        Ok(())
    }

    fn remove(&mut self, path: &str) -> Result<(), FileError> {
        let path = self.locate(path);
        if path == "/" || self.below(&path).next().is_some() {
            return Err(FileError::Other("the folder is not empty".to_owned()));
        }
        self.take(&path).ok_or(FileError::NotFound)?;
        self.changed.insert(path);
        Ok(())
    }

    fn create_folder(&mut self, path: &str) -> Result<(), FileError> {
        let path = self.locate(path);
        let is_file = |step: &&str| self.nodes.get(*step).is_some_and(|node| node.bytes.is_some());
        if let Some(file) = path::folders_above(&path).chain([&*path]).find(is_file) {
            return Err(FileError::Other(format!("{file} is a file")));
        }
        self.add_folders(&path);
        self.changed.insert(path);
        Ok(())
    }

    fn list(&self, folder: &str) -> Result<Vec<Entry>, FileError> {
        let folder = self.locate(folder);
        if !self.is_folder(&folder) {
            return Err(FileError::NotFound);
        }
        let depth = folder.trim_end_matches('/').len() + 1;
        Ok(self
            .below(&folder)
            .filter(|(path, _)| !path[depth..].contains('/'))
            .map(entry)
            .collect())
    }

    fn entry(&self, path: &str) -> Option<Entry> {
        self.nodes.get_key_value(&self.locate(path)).map(entry)
    }

    fn working_folder(&self) -> String {
        self.working_folder.clone()
    }

    fn folders(&self, kind: FolderKind) -> Vec<String> {
        let usual = match kind {
            FolderKind::Home | FolderKind::Installation => return vec!["/".to_owned()],
            FolderKind::Projects => return vec![self.working_folder()],
            FolderKind::Documents => "/doc",
            FolderKind::Libraries => "/lbr",
            FolderKind::DesignRules => "/dru",
            FolderKind::Programs => "/ulp",
            FolderKind::Scripts => "/scr",
            FolderKind::CamJobs => "/cam",
        };
        let usual = Some(self.locate(usual)).filter(|folder| self.is_folder(folder));
        let working = Some(self.working_folder()).filter(|folder| Some(folder) != usual.as_ref());
        let mut folders: Vec<_> = usual.into_iter().chain(working).collect();
        match self.program_folder.clone() {
            Some(own) if kind == FolderKind::Programs => {
                folders.retain(|folder| *folder != own);
                folders.insert(0, own);
            }
            own => folders.extend(own.filter(|own| !folders.contains(own))),
        }
        folders
    }

    fn now_ms(&self) -> i64 {
        self.now_ms
    }

    fn utc_offset(&self, _at: i64) -> i32 {
        self.utc_offset
    }

    fn locale(&self) -> String {
        self.locale.clone()
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.settings.get(name).cloned()
    }

    fn set_setting(&mut self, name: &str, value: &str) -> Result<(), FileError> {
        self.settings.insert(name.to_owned(), value.to_owned());
        Ok(())
    }

    fn show(&mut self, channel: Channel, text: &str) {
        self.shown.push((channel, text.to_owned()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_file_whatever_its_case_and_slashes() {
        let mut host = MemoryHost::default();
        host.insert("/Lib/Util.inc", "a");
        host.insert("/Lib/util.inc", "b");
        assert_eq!(host.read(r"lib\Util.inc").unwrap(), b"a");
        assert_eq!(host.read("LIB/util.inc").unwrap(), b"b");
        assert_eq!(host.entry("/lib/UTIL.INC").unwrap().path, "/Lib/Util.inc");
    }

    #[test]
    fn a_removed_file_leaves_its_name_to_another_spelling() {
        let mut host = MemoryHost::default();
        for path in ["/a/Ä.txt", "/a/ä.txt", "/a/b/Old", "/a/b.c"] {
            host.insert(path, path);
        }
        host.remove("/a/Ä.txt").unwrap();
        assert_eq!(host.entry("/A/Ä.TXT").unwrap().path, "/a/ä.txt");
        host.mirror(Change::Removed { path: "/a/b".into() });
        host.create_folder("/a/B/old").unwrap();
        assert_eq!(host.take_changes()[0], Change::Folder { path: "/a/B/old".into() });
        let listed: Vec<_> = host.list("/a").unwrap().into_iter().map(|entry| entry.path).collect();
        assert_eq!(listed, ["/a/B", "/a/b.c", "/a/ä.txt"]);
        assert_eq!(
            host.create_folder("/a/B.C/d"),
            Err(FileError::Other("/a/b.c is a file".into()))
        );
    }

    #[test]
    fn a_program_s_own_folder_comes_first_even_if_the_design_is_there_too() {
        let mut host = MemoryHost::default();
        host.insert("/ulp/other.ulp", "");
        (host.working_folder, host.program_folder) = ("/mine".into(), Some("/mine".into()));
        assert_eq!(host.folders(FolderKind::Programs), ["/mine", "/ulp"]);
        assert_eq!(host.folders(FolderKind::Scripts), ["/mine"]);
    }

    #[test]
    fn writing_needs_the_folder_and_is_reported_once() {
        let mut host = MemoryHost::default();
        assert_eq!(host.write("/a/x", b"1", WriteMode::Replace), Err(FileError::NotFound));
        host.create_folder("/a").unwrap();
        host.write("/a/x", b"1", WriteMode::Replace).unwrap();
        host.write("/A/x", b"2", WriteMode::Append).unwrap();
        let file = Change::File { path: "/a/x".into(), bytes: Arc::new(b"12".to_vec()) };
        assert_eq!(host.take_changes(), [Change::Folder { path: "/a".into() }, file]);
        assert_eq!(host.take_changes(), []);
        assert!(host.remove("/a").is_err());
    }
}
