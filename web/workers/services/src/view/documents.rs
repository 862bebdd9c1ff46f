//! The designs that a canvas has read.

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use eyrie_design::{BoardLinks, Design};
use eyrie_host::path;
use eyrie_protocol::view::{Blob, Source};

/// A file, which is read when it is first needed: a partner often never is.
pub struct Document {
    pub path: String,
    pub last_change: String,
    bytes: Blob,
    design: OnceCell<Result<Arc<Design>, String>>,
    pub links: OnceCell<BoardLinks>,
}

impl Document {
    pub fn design(&self) -> Result<&Arc<Design>, String> {
        let read = || {
            let design = Design::read(&self.bytes.0);
            design
                .map(Arc::new)
                .map_err(|error| format!("Cannot read {}: {error}", path::name(&self.path)))
        };
        self.design.get_or_init(read).as_ref().map_err(String::clone)
    }
}

#[derive(Default)]
pub struct Documents(Vec<(u32, Rc<Document>)>);

impl Documents {
    /// The documents of these sources. All others are forgotten, as the page expects.
    pub fn replace<const N: usize>(
        &mut self,
        sources: [Option<Source>; N],
    ) -> [Option<Rc<Document>>; N] {
        let known = std::mem::take(&mut self.0);
        sources.map(|source| {
            let Source { path, key, bytes, last_change } = source?;
            let document = match bytes {
                Some(bytes) => Rc::new(Document {
                    path,
                    last_change,
                    bytes,
                    design: OnceCell::new(),
                    links: OnceCell::new(),
                }),
                None => Rc::clone(&known.iter().find(|(known, _)| *known == key)?.1),
            };
            self.0.push((key, Rc::clone(&document)));
            Some(document)
        })
    }
}
