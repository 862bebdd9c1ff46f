//! Fusion's `.fbrd`, `.fsch` and `.flbr`: ZIP archives with the XML inside.

use std::io::{Cursor, Read};

use eyrie_text::{MAX_FILE_SIZE, Role, Unreadable};
use zip::ZipArchive;

use super::ReadError;

pub fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// The one design in the archive. With none or several, it is not Fusion's but a user's own.
pub(super) fn unpack(bytes: &[u8]) -> Result<Vec<u8>, ReadError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut designs = Vec::new();
    for index in 0..archive.len() {
        let name = archive.by_index_raw(index).map_err(damaged)?.name_raw().to_ascii_lowercase();
        let is_design =
            Role::of_plain(&String::from_utf8_lossy(&name)).is_some_and(Role::is_design);
        if is_design && !name.starts_with(b"__macosx") {
            designs.push(index);
        }
    }
    let [index] = designs[..] else { return Err(Unreadable::Archive.into()) };
    let entry = archive.by_index(index).map_err(damaged)?;
    if entry.size() > MAX_FILE_SIZE as u64 {
        return Err(Unreadable::TooLarge.into());
    }
    // The stated size may be false. One byte too many is enough for the caller to refuse it.
    let mut xml = Vec::new();
    entry.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut xml).map_err(damaged)?;
    Ok(xml)
}

fn damaged(cause: impl ToString) -> ReadError {
    ReadError::DamagedArchive(cause.to_string())
}
