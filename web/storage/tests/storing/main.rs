//! A project's files on their ways into the browser, to its database and out again.

mod browser;
mod saving;
mod transfer;

use std::sync::Arc;

use eyrie_host::Change;

fn file(path: &str, bytes: impl Into<Vec<u8>>) -> Change {
    Change::File { path: path.to_owned(), bytes: Arc::new(bytes.into()) }
}

fn folder(path: &str) -> Change {
    Change::Folder { path: path.to_owned() }
}
