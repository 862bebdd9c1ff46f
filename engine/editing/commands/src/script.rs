//! A text of commands, and places in it.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

/// How many characters of a command a [`Place`] shows.
const LONGEST_QUOTE: usize = 400;

pub(crate) struct Script {
    pub name: Arc<str>,
    pub text: String,
}

/// One command, and where it stands.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    /// The script's path, or the name that the text was submitted under.
    pub source: Arc<str>,
    /// From 1.
    pub line: u32,
    /// As written; a very long one is cut short.
    pub command: Arc<str>,
}

/// A [`Place`] that has not been spelt out yet.
#[derive(Clone)]
pub(crate) struct Cause {
    pub script: Rc<Script>,
    pub line: u32,
    pub span: Range<usize>,
}

impl Cause {
    pub fn place(&self) -> Place {
        let text = &self.script.text[self.span.clone()];
        let command = match text.char_indices().nth(LONGEST_QUOTE) {
            Some((end, _)) => format!("{}…", &text[..end]).into(),
            None => text.into(),
        };
        Place { source: self.script.name.clone(), line: self.line, command }
    }
}
