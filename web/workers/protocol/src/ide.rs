//! Questions about the text of a program.
//!
//! The answers that only Monaco reads are attached to the reply as JavaScript objects, so the page
//! needs neither their types nor the compiler.

use serde::{Deserialize, Serialize};

use crate::{Location, Service};

pub struct IdeService;

impl Service for IdeService {
    const NAME: &'static str = "ide";
    type Request = Request;
    /// Empty unless the request was `Check`.
    type Reply = Checked;
    type Event = ();

    /// Copying a huge output would hold up the page, and only sources and designs are read.
    fn mirrors(path: &str, size: usize) -> bool {
        let extension = eyrie_host::path::extension(path).to_ascii_lowercase();
        size < 8 << 20
            || ["ulp", "inc", "brd", "sch", "lbr"].iter().any(|end| extension.ends_with(end))
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// Finds the problems of the program that a file is part of.
    Check {
        path: String,
    },
    /// Names the files whose parts, nets, layers and attributes are offered as completions.
    UseDesigns {
        paths: Vec<String>,
    },
    Ask(Question),
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Question {
    /// A key of `Answers` in `web/js/editor/providers.ts`.
    pub feature: String,
    pub path: String,
    /// Counts from 0.
    pub line: u32,
    /// Counts UTF-16 units from 0.
    pub column: u32,
    /// The same as `line`, unless the question is about a range.
    pub last_line: u32,
    /// The new name, for `rename`, or the locale, for `usage`.
    pub text: String,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Checked {
    pub problems: Vec<Problem>,
    /// The paths of the program and of all that it includes.
    pub files: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub location: Location,
    pub is_error: bool,
    pub message: String,
    pub hint: Option<String>,
}
