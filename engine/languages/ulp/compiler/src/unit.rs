//! What goes into the compiler and what comes out.

use std::rc::Rc;

use eyrie_syntax::{Diagnostic, LineIndex, Parse, Span};
use eyrie_vm::{Bytecode, Register};

use crate::Index;
use crate::lower::ROOM_FOR_WARNINGS;

/// An index into [`Unit::sources`]. The main file is 0.
pub type FileId = u32;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    pub file: FileId,
    pub span: Span,
}

/// A parsed file. It is shared, so that an editor need not parse unchanged includes again.
pub struct Source {
    pub path: String,
    pub text: String,
    pub lines: LineIndex,
    pub parse: Parse,
}

impl Source {
    pub fn new(path: impl Into<String>, text: String) -> Rc<Self> {
        let (lines, parse) = (LineIndex::new(&text), eyrie_syntax::parse(&text));
        Rc::new(Self { path: path.into(), text, lines, parse })
    }
}

/// Finds the files that `#include` names.
pub trait Includes {
    /// One file must always get the same path, however it was named. An error gives the cause.
    fn open(&self, name: &str, including: &Source) -> Result<Rc<Source>, String>;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub file: FileId,
    pub diagnostic: Diagnostic,
}

/// A program with its includes. The bytecode may be run only if there are no errors.
pub struct Unit {
    pub sources: Vec<Rc<Source>>,
    /// By file and position.
    pub problems: Vec<Problem>,
    pub index: Index,
    pub bytecode: Bytecode,
    /// The main file's `#usage`, one text for each language.
    pub usage: Vec<String>,
    /// The int register that holds the result of `main()` when the program ends.
    pub status: Option<Register>,
}

impl Unit {
    pub fn has_errors(&self) -> bool {
        self.problems.iter().any(|problem| problem.diagnostic.is_error())
    }

    /// Whether there are so many problems that the parser or the compiler may have left some out.
    pub fn may_omit_problems(&self) -> bool {
        self.problems.len() >= ROOM_FOR_WARNINGS
            || self.sources.iter().any(|source| source.parse.may_omit_errors())
    }
}
