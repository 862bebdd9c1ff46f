//! Keeps the last program compiled, so that several questions about one text compile it once.

use std::cell::OnceCell;
use std::ops::RangeInclusive;

use eyrie_compiler::Source;
use eyrie_host::Host;
use eyrie_syntax::Span;

use crate::File;
use crate::clean_functions::CleanFunctions;
use crate::design_names::DesignNames;
use crate::file::bytes_of;
use crate::lint::Verdict;
use crate::programs::{self, Program};

#[derive(Default)]
pub struct Ide {
    last: Option<Analysis>,
    /// From the last program whose problems were asked for.
    clean: CleanFunctions,
    designs: DesignNames,
}

struct Analysis {
    /// The file that was asked about.
    path: String,
    program: Program,
    verdict: OnceCell<Verdict>,
}

impl Ide {
    /// Reads the names that completion offers. A design that cannot be read gives none.
    pub fn use_designs(&mut self, host: &dyn Host, paths: &[String]) {
        self.designs = DesignNames::read(host, paths);
    }

    /// An included file is seen as part of a program nearby that includes it, since it may use
    /// what that program defines. An error says why the file cannot be read.
    pub fn file<'a>(&'a mut self, host: &'a dyn Host, path: &str) -> Result<File<'a>, String> {
        self.open(host, path, &|_, _| true)
    }

    /// Like [`Self::file`], and much quicker after an edit in a large program. The problems are
    /// complete, and so is what is said about a place on these lines, but not the uses of a name.
    pub fn file_around<'a>(
        &'a mut self,
        host: &'a dyn Host,
        path: &str,
        lines: RangeInclusive<u32>,
    ) -> Result<File<'a>, String> {
        self.open(host, path, &|source, span| {
            let wanted = bytes_of(source, &lines);
            span.start < wanted.end && span.end >= wanted.start && source.path == path
        })
    }

    fn open<'a>(
        &'a mut self,
        host: &'a dyn Host,
        path: &str,
        is_wanted: &dyn Fn(&Source, Span) -> bool,
    ) -> Result<File<'a>, String> {
        let analysis = match self.last.take().filter(|last| last.path == path) {
            Some(last) if last.program.covers(is_wanted) && last.program.is_current(host) => last,
            last => {
                let same_program = last.and_then(|Analysis { program, verdict, .. }| {
                    if let Some(verdict) = verdict.into_inner() {
                        self.clean = verdict.clean;
                    }
                    program.compile_again(host, &self.clean, is_wanted).ok()
                });
                let program = same_program
                    .filter(|program| program.file_id(path).is_some())
                    .or_else(|| programs::including(host, path).next())
                    .map_or_else(|| Program::compile(host, path), Ok)?;
                Analysis { path: path.to_owned(), program, verdict: OnceCell::new() }
            }
        };
        let Analysis { program, verdict, .. } = self.last.insert(analysis);
        let (unit, id) = (&program.unit, program.file_id(path).unwrap_or_default());
        let (source, designs) = (&unit.sources[id as usize], &self.designs);
        Ok(File { host, unit, id, source, designs, skipped: &program.skipped, verdict })
    }
}
