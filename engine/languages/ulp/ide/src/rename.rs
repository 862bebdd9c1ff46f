//! Renaming. The renamed program is compiled to prove that every name still means the same.

use std::rc::Rc;

use eyrie_compiler::index::{Kind, Symbol};
use eyrie_compiler::{Includes, Location, Source, Unit};
use eyrie_runtime::{HostIncludes, catalog};
use eyrie_syntax::{Span, Token, TokenKind, lex};

use crate::navigate::occurrences;
use crate::{Edit, File, Position, Range};

/// As in EAGLE.
const MAX_NAME_LENGTH: usize = 100;

impl File<'_> {
    /// The name that would be renamed, or why there is none.
    pub fn prepare_rename(&self, at: Position) -> Result<Range, String> {
        self.renamable(at).map(|(span, _)| self.range(span))
    }

    pub fn rename(&self, at: Position, name: &str) -> Result<Vec<Edit>, String> {
        let (span, symbol) = self.renamable(at)?;
        if name == self.text(span) {
            return Ok(Vec::new());
        }
        check_name(name)?;
        let mut clashes = false;
        self.in_each_program(symbol, &mut |unit, symbol| {
            clashes |= self.clashes(unit, symbol, name)
        });
        if clashes {
            return Err(format!("'{name}' already means something else there."));
        }
        let places = self.references(at).into_iter();
        Ok(places
            .map(|place| Edit { path: place.path, range: place.range, text: name.to_owned() })
            .collect())
    }

    fn renamable(&self, at: Position) -> Result<(Span, Symbol), String> {
        let (span, symbol) = self.symbol_at(at).ok_or("There is no name here to rename.")?;
        match symbol {
            Symbol::Defined(id)
                if self.text(span) == "main"
                    && matches!(self.unit.index.definitions[id].kind, Kind::Function(_)) =>
            {
                Err("'main' is called by its name when the program starts.".to_owned())
            }
            Symbol::Defined(_) => Ok((span, symbol)),
            _ => Err(format!("'{}' is part of the language.", self.text(span))),
        }
    }

    fn clashes(&self, unit: &Unit, symbol: Symbol, name: &str) -> bool {
        let renamed = Renamed {
            unit,
            places: occurrences(unit, symbol),
            name,
            others: HostIncludes(self.host),
        };
        let after = eyrie_compiler::compile(catalog(), renamed.source(0), &renamed);
        let meanings = |unit: &Unit| {
            unit.index.references.iter().map(|reference| reference.symbol).collect::<Vec<_>>()
        };
        meanings(&after) != meanings(unit) || after.problems.len() > unit.problems.len()
    }
}

fn check_name(name: &str) -> Result<(), String> {
    let whole = Span::new(0, name.len() as u32);
    match lex(name).next().filter(|token| token.span == whole) {
        Some(Token { kind: TokenKind::Keyword(_), .. }) => Err(format!("'{name}' is a keyword.")),
        Some(Token { kind: TokenKind::Name, .. }) if name.len() <= MAX_NAME_LENGTH => {
            let is_taken =
                name == "main" || name.starts_with("UL_") || catalog().find(name).is_some();
            if is_taken { Err(format!("'{name}' is part of the language.")) } else { Ok(()) }
        }
        _ => Err(format!(
            "A name has up to {MAX_NAME_LENGTH} letters from A to Z, digits or '_', and starts with no digit."
        )),
    }
}

/// The files of a program as they would be after the edit.
struct Renamed<'a> {
    unit: &'a Unit,
    places: Vec<Location>,
    name: &'a str,
    others: HostIncludes<'a>,
}

impl Renamed<'_> {
    fn source(&self, file: usize) -> Rc<Source> {
        let old = &self.unit.sources[file];
        let (mut text, mut copied) = (String::new(), 0);
        for place in self.places.iter().filter(|place| place.file as usize == file) {
            text.extend([Span::new(copied, place.span.start).text(&old.text), self.name]);
            copied = place.span.end;
        }
        Source::new(&old.path, text + &old.text[copied as usize..])
    }
}

impl Includes for Renamed<'_> {
    fn open(&self, name: &str, including: &Source) -> Result<Rc<Source>, String> {
        let opened = self.others.open(name, including)?;
        let file = self.unit.sources.iter().position(|source| source.path == opened.path);
        Ok(file.map_or(opened, |file| self.source(file)))
    }
}
