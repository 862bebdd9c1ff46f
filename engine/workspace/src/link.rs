//! A project as text for a link: a version, a dot, and the deflated project in URL-safe Base64.

use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use eyrie_host::Change;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::{Deserialize, Serialize};

use crate::{Error, MAX_ENTRIES, Project, Setup, checked_path, damaged};

/// Every current browser opens an address of this length.
pub const MAX_LENGTH: usize = 64_000;
const MAX_UNPACKED_SIZE: usize = 8 << 20;
const VERSION: u32 = 1;

/// One line of JSON. The files' bytes follow it, end to end.
#[derive(Serialize, Deserialize)]
struct Header {
    setup: Setup,
    files: Vec<Listed>,
}

#[derive(Serialize, Deserialize)]
struct Listed {
    path: String,
    size: usize,
}

/// Folders are not carried: they follow from the files' paths.
pub fn write(project: &Project) -> Result<String, Error> {
    let mut header = Header { setup: project.setup.clone(), files: Vec::new() };
    let mut contents = Vec::new();
    for entry in &project.entries {
        if let Change::File { path, bytes } = entry {
            header.files.push(Listed { path: path.clone(), size: bytes.len() });
            contents.push(bytes.as_slice());
        }
    }
    let header = serde_json::to_vec(&header).map_err(damaged)?;
    let plain = [&[&header[..], b"\n"], &contents[..]].concat().concat();
    if plain.len() > MAX_UNPACKED_SIZE {
        return Err(Error::TooLarge(MAX_UNPACKED_SIZE >> 20));
    }
    let text = format!("{VERSION}.{}", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(&plain, 9)));
    if text.len() > MAX_LENGTH { Err(Error::TooLongForLink(text.len())) } else { Ok(text) }
}

pub fn read(text: &str) -> Result<Project, Error> {
    let plain = unpack(text)?;
    let line_end = plain.iter().position(|byte| *byte == b'\n');
    let (header, rest) = plain.split_at(line_end.ok_or_else(|| damaged("it has no header"))?);
    let Header { setup, files } = serde_json::from_slice(header).map_err(damaged)?;
    if files.len() > MAX_ENTRIES {
        return Err(Error::TooManyEntries);
    }
    let mut rest = &rest[1..];
    let mut entries = Vec::new();
    for Listed { path, size } in files {
        let bytes = rest.split_off(..size).ok_or_else(|| damaged("a file is incomplete"))?;
        entries.push(Change::File { path: checked_path(&path)?, bytes: Arc::new(bytes.to_vec()) });
    }
    Project { setup, entries }.checked()
}

fn unpack(text: &str) -> Result<Vec<u8>, Error> {
    let (version, packed) = text.split_once('.').unwrap_or_default();
    let version = version.parse().map_err(|_| damaged("it has no version"))?;
    if version > VERSION {
        return Err(Error::Newer(version));
    }
    // A link in a message often takes the sentence's punctuation with it.
    let packed = packed.trim_end_matches(['.', ',', ')', ' ']);
    let incomplete = || damaged("part of the link is missing or changed");
    let packed = URL_SAFE_NO_PAD.decode(packed).map_err(|_| incomplete())?;
    decompress_to_vec_zlib_with_limit(&packed, MAX_UNPACKED_SIZE).map_err(|error| {
        match error.status {
            TINFLStatus::HasMoreOutput => Error::TooLarge(MAX_UNPACKED_SIZE >> 20),
            _ => incomplete(),
        }
    })
}
