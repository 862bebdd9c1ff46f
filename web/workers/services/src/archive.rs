//! Packs and unpacks .zip files and links.

use eyrie_protocol::archive::{ArchiveService, Reply, Request};
use eyrie_workspace::archive::{self, Archive};
use eyrie_workspace::{Error, link};

use crate::{Handler, Worker};

/// It keeps nothing between requests.
#[derive(Default)]
pub struct Archiver;

impl Handler for Archiver {
    type Service = ArchiveService;

    fn handle(&mut self, _: &mut Worker<ArchiveService>, request: Request) -> Result<Reply, Error> {
        match request {
            Request::Zip(files) => archive::write(&files).map(|bytes| Reply::Zip(bytes.into())),
            Request::Unzip(bytes) => archive::read(&bytes).map(Reply::Unpacked),
            Request::MakeLink(project) => link::write(&project).map(Reply::Link),
            Request::ReadLink(text) => link::read(&text).map(Archive::Project).map(Reply::Unpacked),
        }
    }
}
