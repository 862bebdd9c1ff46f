//! Creating, copying and moving files and folders under names that the user types.

use eyrie_host::{Change, path};
use eyrie_kit::Message;
use eyrie_state::NameError;

use super::Workspace;

impl Workspace {
    pub fn create_file(self, typed: &str) -> Result<(), NameError> {
        let path = self.page.files.with(|files| files.vacancy(typed))?;
        self.page.files.write(&path, Vec::new());
        self.page.send(Message::Edit(path));
        Ok(())
    }

    pub fn create_folder(self, typed: &str) -> Result<(), NameError> {
        let path = self.page.files.with(|files| files.vacancy(typed))?;
        self.page.files.apply(&Change::Folder { path });
        Ok(())
    }

    pub fn duplicate(self, file: &str) {
        let files = self.page.files;
        let copy = files.free_path(file);
        files.write(&copy, files.read(file).unwrap_or_default());
        self.page.send(Message::Open(copy));
    }

    pub fn rename(self, from: &str, typed: &str) -> Result<(), NameError> {
        if path::resolve("/", typed.trim()) != from {
            let to = self.page.files.with(|files| files.destination(from, typed))?;
            self.page.send(Message::Move(from.to_owned(), to));
        }
        Ok(())
    }
}
