//! Packing and unpacking .zip files and links. It is loaded when it is first needed.

use std::sync::Arc;

use eyrie_workspace::archive::Archive;
use eyrie_workspace::{Error, Project};
use serde::{Deserialize, Serialize};

use crate::Service;

pub struct ArchiveService;

impl Service for ArchiveService {
    const NAME: &'static str = "archive";
    const BINARY: &'static str = "archive";
    type Request = Request;
    type Reply = Result<Reply, Error>;
    type Event = ();

    fn mirrors(_path: &str, _size: usize) -> bool {
        false
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    Zip(Archive),
    Unzip(#[serde(with = "eyrie_host::shared_bytes")] Arc<Vec<u8>>),
    MakeLink(Project),
    ReadLink(String),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Zip(#[serde(with = "eyrie_host::shared_bytes")] Arc<Vec<u8>>),
    Link(String),
    Unpacked(Archive),
}
