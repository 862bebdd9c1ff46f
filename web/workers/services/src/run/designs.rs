//! The designs that the worker has read. They stay from one run to the next, until their files change.

use std::sync::Arc;

use eyrie_design::Design;
use eyrie_host::{Host, path};
use eyrie_session::{Failure, Session};

#[derive(Default)]
pub struct HeldDesigns(Vec<(String, Arc<Design>)>);

impl HeldDesigns {
    /// A new session on the files as they are.
    pub fn open(
        &mut self,
        host: &mut dyn Host,
        design: &str,
        partner: Option<&str>,
    ) -> Result<Session, Failure> {
        let find = |wanted: &str| self.0.iter().find(|(path, _)| path == wanted);
        let held: Option<Vec<_>> = [design].into_iter().chain(partner).map(find).collect();
        if let Some(held) = held {
            let mut session = Session::default();
            for (path, design) in held {
                session.editor_mut().open(path, Arc::clone(design));
            }
            session.editor_mut().pair_open_designs();
            return Ok(session);
        }
        self.0.clear();
        let session = Session::open_pair(host, design, partner)?;
        let read = session.editor().documents().iter();
        self.0.extend(read.map(|it| (it.path().to_owned(), Arc::clone(it.design()))));
        Ok(session)
    }

    /// `changed` is a file or a folder.
    pub fn forget(&mut self, changed: &str) {
        self.0.retain(|(held, _)| !path::is_within(held, changed));
    }
}
