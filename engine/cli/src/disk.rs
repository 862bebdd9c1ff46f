//! The host of the command line: real files, written only where the user has allowed it.

use std::collections::HashSet;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{SystemTime, UNIX_EPOCH};
use std::{env, fs};

use eyrie_host::{Channel, Entry, FileError, FolderKind, Host, WriteMode, path};
use eyrie_text::MAX_FILE_SIZE;
use eyrie_text::{Form, is_design};

use crate::console::{Console, NOTE, WARNING};
use crate::locate::{destination, engine_path, locate};
use crate::settings::Settings;

pub struct DiskHost {
    pub console: Console,
    working_folder: String,
    /// Those of the working folder, the design and the program, in which files are looked for.
    search_folders: Vec<String>,
    writable_folders: Vec<PathBuf>,
    /// Designs that may be replaced: the one named by `-o`, and those that this run made.
    own_designs: HashSet<PathBuf>,
    settings: Settings,
}

impl DiskHost {
    pub fn new() -> io::Result<Self> {
        let working_folder = env::current_dir()?;
        let (settings, problem) = Settings::load();
        let mut console = Console::new();
        if let Some(problem) = problem {
            console.say_as(WARNING, "warning", &problem);
        }
        Ok(Self {
            console,
            working_folder: engine_path(&working_folder),
            search_folders: vec![engine_path(&working_folder)],
            writable_folders: destination(&working_folder).into_iter().collect(),
            own_designs: HashSet::new(),
            settings,
        })
    }

    pub fn absolute(&self, path: &str) -> String {
        engine_path(&self.native(path))
    }

    /// Makes the folder of a design, program or script one to search and to write in.
    pub fn work_beside(&mut self, file: &str) {
        let folder = path::parent(&self.absolute(file));
        self.allow_writing(&folder);
        self.search_folders.retain(|known| *known != folder);
        self.search_folders.insert(0, folder);
    }

    pub fn forget_search_folders(&mut self) {
        self.search_folders = vec![self.working_folder.clone()];
    }

    pub fn allow_writing(&mut self, folder: &str) {
        self.writable_folders.extend(destination(&self.native(folder)));
    }

    /// Lets this one file be written, wherever it is and even if it is a design.
    pub fn allow_replacing(&mut self, file: &str) {
        self.allow_writing(file);
        self.own_designs.extend(destination(&self.native(file)));
    }

    /// Takes that back, so that `WRITE` cannot save a design before it has been checked.
    pub fn forbid_replacing(&mut self) {
        self.own_designs.clear();
    }

    /// Writes a file whole or not at all, so that a full disk cannot ruin the old one.
    pub fn replace(&mut self, file: &str, bytes: &[u8]) -> Result<(), FileError> {
        let native = self.native(file);
        let Some(real) = destination(&native).filter(|real| real.is_file()) else {
            return fs::write(native, bytes).map_err(file_error);
        };
        let draft = real.with_added_extension(std::process::id().to_string());
        let written = fs::write(&draft, bytes)
            .and_then(|()| fs::set_permissions(&draft, real.metadata()?.permissions()))
            .and_then(|()| fs::rename(&draft, &real));
        written.inspect_err(|_| drop(fs::remove_file(&draft))).map_err(file_error)
    }

    fn native(&self, path: &str) -> PathBuf {
        locate(&self.working_folder, path)
    }

    /// Checks that the path may be changed.
    fn permit(&mut self, native: &Path) -> Result<(), FileError> {
        let real = destination(native)
            .ok_or_else(|| FileError::Other("it is a link that leads nowhere".to_owned()))?;
        if !self.writable_folders.iter().any(|folder| real.starts_with(folder)) {
            let folder = real.parent().unwrap_or(&real).display();
            return Err(FileError::Denied(format!(
                "it is outside the folders that may be written; allow it with --allow-write {folder}"
            )));
        }
        let name = engine_path(&real);
        if is_design(&name) && Form::of(&name) != Form::Backup {
            if real.exists() && !self.own_designs.contains(&real) {
                let refusal = "a design that exists is overwritten only when -o names it";
                return Err(FileError::Denied(refusal.to_owned()));
            }
            self.own_designs.insert(real);
        }
        Ok(())
    }
}

impl Host for DiskHost {
    fn read(&self, path: &str) -> Result<Vec<u8>, FileError> {
        let file = fs::File::open(self.native(path)).map_err(file_error)?;
        let too_large = || FileError::Other(eyrie_text::Unreadable::TooLarge.to_string());
        let size = file.metadata().map_or(0, |about| about.len());
        if size > MAX_FILE_SIZE as u64 {
            return Err(too_large());
        }
        // A pipe or a device gives no size.
        let mut bytes = Vec::with_capacity(size as usize + 1);
        file.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes).map_err(file_error)?;
        if bytes.len() > MAX_FILE_SIZE { Err(too_large()) } else { Ok(bytes) }
    }

    fn write(&mut self, path: &str, bytes: &[u8], mode: WriteMode) -> Result<(), FileError> {
        let native = self.native(path);
        self.permit(&native)?;
        let appends = mode == WriteMode::Append;
        let mut options = fs::File::options();
        options.create(true).write(true).append(appends).truncate(!appends);
        options.open(native).and_then(|mut file| file.write_all(bytes)).map_err(file_error)
    }

    fn remove(&mut self, path: &str) -> Result<(), FileError> {
        let native = self.native(path);
        self.permit(&native)?;
        if native.is_dir() { fs::remove_dir(native) } else { fs::remove_file(native) }
            .map_err(file_error)
    }

    fn create_folder(&mut self, path: &str) -> Result<(), FileError> {
        let native = self.native(path);
        self.permit(&native)?;
        fs::create_dir_all(native).map_err(file_error)
    }

    fn list(&self, folder: &str) -> Result<Vec<Entry>, FileError> {
        let entries = fs::read_dir(self.native(folder)).map_err(file_error)?;
        let mut entries: Vec<_> = entries.flatten().filter_map(|e| entry(&e.path())).collect();
        entries.sort_by(|a, b| a.path.cmp(&b.path));
        Ok(entries)
    }

    fn entry(&self, path: &str) -> Option<Entry> {
        entry(&self.native(path))
    }

    fn working_folder(&self) -> String {
        self.working_folder.clone()
    }

    fn folders(&self, kind: FolderKind) -> Vec<String> {
        let only = |folder: Option<PathBuf>| {
            vec![folder.map_or_else(|| self.working_folder(), |folder| engine_path(&folder))]
        };
        match kind {
            FolderKind::Home => only(env::home_dir()),
            FolderKind::Installation | FolderKind::Projects => only(None),
            FolderKind::Programs => self.search_folders.clone(),
            // Programs write beside `path_scr[0]` and the like, which is best the working folder.
            _ => self.search_folders.iter().rev().cloned().collect(),
        }
    }

    fn now_ms(&self) -> i64 {
        milliseconds(SystemTime::now())
    }

    fn utc_offset(&self, at: i64) -> i32 {
        let at = jiff::Timestamp::from_second(at).unwrap_or_default();
        jiff::tz::TimeZone::system().to_offset(at).seconds()
    }

    fn locale(&self) -> String {
        sys_locale::get_locale().unwrap_or_default()
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.settings.get(name)
    }

    fn set_setting(&mut self, name: &str, value: &str) -> Result<(), FileError> {
        self.settings.set(name, value).map_err(FileError::Other)
    }

    fn show(&mut self, channel: Channel, text: &str) {
        match channel {
            Channel::Output => self.console.print(text),
            Channel::Status => self.console.status(text),
            Channel::Note => self.console.say_as(NOTE, "note", text),
            Channel::Warning => self.console.say_as(WARNING, "warning", text),
        }
    }
}

fn entry(native: &Path) -> Option<Entry> {
    let about = native.metadata().ok()?;
    Some(Entry {
        path: engine_path(native),
        is_folder: about.is_dir(),
        size: if about.is_dir() { 0 } else { about.len() },
        modified_ms: about.modified().map_or(0, milliseconds),
    })
}

fn milliseconds(time: SystemTime) -> i64 {
    time.duration_since(UNIX_EPOCH).map_or(0, |since| since.as_millis() as i64)
}

fn file_error(error: io::Error) -> FileError {
    match error.kind() {
        io::ErrorKind::NotFound => FileError::NotFound,
        io::ErrorKind::IsADirectory => FileError::IsFolder,
        _ => FileError::Other(error.to_string()),
    }
}
