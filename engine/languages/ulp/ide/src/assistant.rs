//! ULP's side of the seam. It knows how much of a program each question needs compiled.

use std::ops::RangeInclusive;

use eyrie_compiler::Source;
use eyrie_host::Host;
use eyrie_language::Report;
use eyrie_language::help::{Assistant, Checked, Lexicon, Refusal, Reply, SourceFile};

use crate::{
    Completions, Edit, File, Fix, Fold, Heading, Hint, Hover, Ide, Place, Position, Range,
    Signatures,
};

impl Ide {
    /// For questions about the uses of a name, which may be anywhere.
    fn whole<'a>(&'a mut self, file: SourceFile<'a>) -> Reply<File<'a>> {
        self.file(file.host, file.path).map_err(Refusal::Unreadable)
    }

    fn on<'a>(&'a mut self, file: SourceFile<'a>, lines: RangeInclusive<u32>) -> Reply<File<'a>> {
        self.file_around(file.host, file.path, lines).map_err(Refusal::Unreadable)
    }

    fn near<'a>(&'a mut self, file: SourceFile<'a>, at: Position) -> Reply<File<'a>> {
        self.on(file, at.line..=at.line)
    }

    /// For questions that look into no function that is known to be clean.
    fn skimmed<'a>(&'a mut self, file: SourceFile<'a>) -> Reply<File<'a>> {
        self.on(file, 0..=0)
    }
}

impl Assistant for Ide {
    fn lexicon(&self) -> &'static dyn Lexicon {
        eyrie_syntax::LEXICON
    }

    fn check(&mut self, file: SourceFile) -> Checked {
        match self.skimmed(file) {
            Ok(file) => Checked::new(file.problems(), file.paths().map(str::to_owned).collect()),
            Err(refusal) => Checked::unreadable(file.path, refusal.to_string()),
        }
    }

    fn complete(&mut self, file: SourceFile, at: Position) -> Reply<Option<Completions>> {
        Ok(self.near(file, at)?.complete(at))
    }

    fn hover(&mut self, file: SourceFile, at: Position) -> Reply<Option<Hover>> {
        Ok(self.near(file, at)?.hover(at))
    }

    fn definition(&mut self, file: SourceFile, at: Position) -> Reply<Option<Place>> {
        Ok(self.near(file, at)?.definition(at))
    }

    fn colours(&mut self, file: SourceFile) -> Reply<Vec<u32>> {
        Ok(self.whole(file)?.colours(true))
    }

    fn name_colours(&mut self, file: SourceFile, lines: RangeInclusive<u32>) -> Reply<Vec<u32>> {
        Ok(self.on(file, lines.clone())?.colours_on(lines))
    }

    fn use_designs(&mut self, host: &dyn Host, paths: &[String]) {
        Ide::use_designs(self, host, paths);
    }

    fn usage(&mut self, file: SourceFile, locale: &str) -> Reply<String> {
        Ok(self.skimmed(file)?.usage(locale).to_owned())
    }

    fn signatures(&mut self, file: SourceFile, at: Position) -> Reply<Option<Signatures>> {
        Ok(self.near(file, at)?.signatures(at))
    }

    fn references(&mut self, file: SourceFile, at: Position) -> Reply<Vec<Place>> {
        Ok(self.whole(file)?.references(at))
    }

    fn occurrences(&mut self, file: SourceFile, at: Position) -> Reply<Vec<Range>> {
        Ok(self.whole(file)?.occurrences(at))
    }

    fn prepare_rename(&mut self, file: SourceFile, at: Position) -> Reply<Range> {
        self.near(file, at)?.prepare_rename(at).map_err(Refusal::BadRename)
    }

    fn rename(&mut self, file: SourceFile, at: Position, name: &str) -> Reply<Vec<Edit>> {
        self.whole(file)?.rename(at, name).map_err(Refusal::BadRename)
    }

    fn fixes(&mut self, file: SourceFile, at: Position) -> Reply<Vec<Fix>> {
        Ok(self.near(file, at)?.fixes(at))
    }

    fn outline(&mut self, file: SourceFile) -> Reply<Vec<Heading>> {
        Ok(self.skimmed(file)?.outline())
    }

    fn folds(&mut self, file: SourceFile) -> Reply<Vec<Fold>> {
        Ok(self.skimmed(file)?.folds())
    }

    fn hints(&mut self, file: SourceFile, Range { start, end }: Range) -> Reply<Vec<Hint>> {
        let mut hints = self.on(file, start.line..=end.line)?.hints_on(start.line..=end.line);
        hints.retain(|hint| (start..=end).contains(&hint.position));
        Ok(hints)
    }

    fn format(&self, path: &str, text: &str) -> Reply<String> {
        format(path, text)
    }
}

pub(crate) fn format(path: &str, text: &str) -> Reply<String> {
    eyrie_syntax::format(text).map_err(|error| {
        let report = Report::of_diagnostic(&Source::new(path, text.to_owned()), &error);
        Refusal::BadSyntax(Box::new(report))
    })
}
