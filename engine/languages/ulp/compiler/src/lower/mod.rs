//! From the tree to bytecode. Each file adds the methods for one part of the language.

mod assignment;
mod builtin;
mod call;
mod condition;
mod constant;
mod control;
mod definition;
mod emit;
mod expression;
mod governed;
mod member;
mod names;
mod operator;
mod statement;
mod value;
mod watch;

use std::ops::Range;
use std::rc::Rc;

use eyrie_syntax::{Diagnostic, Span};
use eyrie_vm::{Bytecode, Op, Phase, Register, Slot};
use rustc_hash::FxHashMap;

pub use watch::{Watch, compile_watch};

use self::emit::{Emitter, Label};
use crate::catalog::Catalog;
use crate::index::{DefinitionId, Kind, ScopeId, ScopeKind};
use crate::{FileId, Includes, Index, Location, Problem, Source, Type, Unit};

const MAX_PROBLEMS: usize = 500;
/// Warnings leave room, so that they never hide an error.
pub(crate) const ROOM_FOR_WARNINGS: usize = MAX_PROBLEMS / 2;

struct Compiler<'a> {
    catalog: &'a Catalog,
    includes: &'a dyn Includes,
    skips: &'a dyn Fn(&Source, Location) -> bool,
    sources: Vec<Rc<Source>>,
    problems: Vec<Problem>,
    index: Index,
    usage: Vec<String>,
    out: Emitter,

    file: FileId,
    include_depth: usize,
    statement_depth: u32,
    scope: ScopeId,
    /// For each name, its definitions in the open scopes, the latest last.
    names: FxHashMap<String, Vec<DefinitionId>>,
    /// Definitions in a loop's body, while the condition and step are compiled after it.
    hidden: Range<DefinitionId>,
    /// The builtin variables that the program uses.
    fetched: Vec<(u16, Slot)>,

    function: Option<Routine>,
    /// The statements around the current one that a jump may leave, the innermost last.
    around: Vec<Around>,
    /// Inside an enum's value or a case label.
    needs_constant: bool,
    /// A debugger's expression must leave the program as it is.
    watching: bool,
}

struct Routine {
    name: String,
    ty: Type,
    result: Register,
    returns_value: bool,
}

#[derive(Clone, Copy)]
enum Around {
    Loop {
        next: Label,
        end: Label,
    },
    Switch {
        end: Label,
    },
    Block {
        builtin: u16,
    },
    /// `returned` is set when one of its actions ends with `return`.
    Dialog {
        builtin: u16,
        returned: Register,
        may_return: bool,
    },
    Action,
}

/// Compiles a program and everything that it includes.
pub fn compile(catalog: &Catalog, main: Rc<Source>, includes: &dyn Includes) -> Unit {
    compile_skipping(catalog, main, includes, &|_, _| false)
}

/// Like [`compile`], but leaves out the body of each top-level function for which `skips` is true.
/// That is for an editor, which knows most of them already: such a program must not be run.
pub fn compile_skipping(
    catalog: &Catalog,
    main: Rc<Source>,
    includes: &dyn Includes,
    skips: &dyn Fn(&Source, Location) -> bool,
) -> Unit {
    let mut compiler = Compiler { skips, ..Compiler::new(catalog, includes, Bytecode::default()) };
    let whole = Span::new(0, main.text.len() as u32);
    compiler.open_scope(whole, ScopeKind::Block);
    let status = compiler.with_fetches(|compiler| {
        compiler.source(main);
        compiler.call_main()
    });
    let Compiler { sources, mut problems, mut index, usage, out, .. } = compiler;
    problems.sort_by_key(|problem| (problem.file, problem.diagnostic.span.start));
    let bytecode;
    (bytecode, index.origins) = out.finish();
    Unit { sources, problems, index, bytecode, usage, status }
}

impl<'a> Compiler<'a> {
    fn new(catalog: &'a Catalog, includes: &'a dyn Includes, bytecode: Bytecode) -> Self {
        Self {
            catalog,
            includes,
            skips: &|_, _| false,
            sources: Vec::new(),
            problems: Vec::new(),
            index: Index::default(),
            usage: Vec::new(),
            out: Emitter::new(bytecode),
            file: 0,
            include_depth: 0,
            statement_depth: 0,
            scope: 0,
            names: FxHashMap::default(),
            hidden: 0..0,
            fetched: Vec::new(),
            function: None,
            around: Vec::new(),
            needs_constant: false,
            watching: false,
        }
    }

    /// Which builtin variables to fetch is known only afterwards, so that code comes last.
    fn with_fetches<T>(&mut self, body: impl FnOnce(&mut Self) -> T) -> T {
        let (fetch, start, nowhere) = (self.out.label(), self.out.label(), Span::default());
        let known = self.fetched.len();
        self.emit(Op::Jump(fetch.0), nowhere);
        self.out.bind(start);
        let result = body(self);
        self.emit(Op::End, nowhere);
        self.out.bind(fetch);
        for (builtin, slot) in self.fetched.split_off(known) {
            self.fetch(builtin, slot);
        }
        self.emit(Op::Jump(start.0), nowhere);
        if self.out.is_exhausted() {
            let message = "the program has too many variables: the limit is 40,000 of each type";
            self.error(nowhere, message);
        }
        result
    }

    fn source(&mut self, source: Rc<Source>) {
        let outer = std::mem::replace(&mut self.file, self.sources.len() as FileId);
        self.sources.push(source.clone());
        for diagnostic in &source.parse.errors {
            self.report(diagnostic.clone());
        }
        self.statements(&source.parse.tree);
        self.file = outer;
    }

    fn call_main(&mut self) -> Option<Register> {
        let main = self.index.definitions[self.find_function("main")?].clone();
        let Kind::Function(function) = main.kind else { return None };
        self.file = main.location.file;
        if !function.parameters.is_empty() {
            let error = Diagnostic::error(main.location.span, "main() takes no parameters");
            self.report(error.with_hint("the arguments are in 'argc' and 'argv[]'"));
        }
        self.emit(Op::Call(function.entry), main.location.span);
        main.ty.is_integral().then_some(function.result.register)
    }

    fn leave(&mut self, builtin: u16, span: Span) {
        self.call_site(builtin, Phase::Leave, Vec::new(), None, span);
    }

    fn locate(&self, span: Span) -> Location {
        Location { file: self.file, span }
    }

    fn emit(&mut self, op: Op, span: Span) {
        let origin = crate::index::Origin { location: self.locate(span), scope: self.scope };
        self.out.push(op, origin);
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        let room = if diagnostic.is_error() { MAX_PROBLEMS } else { ROOM_FOR_WARNINGS };
        if self.problems.len() < room {
            self.problems.push(Problem { file: self.file, diagnostic });
        }
    }

    fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    /// For what runs here although EAGLE would not accept it.
    fn tolerate(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::warning(span, message).with_hint("EAGLE would refuse this"));
    }

    fn name_of(&self, ty: Type) -> &'static str {
        self.catalog.type_name(ty)
    }
}
