//! Views of a whole file: its outline, folds, inlay hints and colours.

use std::ops::RangeInclusive;

use eyrie_compiler::catalog::Form;
use eyrie_compiler::index::{self, Role, Symbol};
use eyrie_compiler::{Location, Type};
use eyrie_runtime::catalog;
use eyrie_syntax::{
    CallWithBody, Expr, ExprKind, Name, Node, Span, Stmt, StmtKind, TokenKind, highlight, lex,
};

use crate::file::{bytes_of, utf16_length};
use crate::navigate::names;
use crate::{Colour, File, Fold, Heading, Hint, Kind};

impl File<'_> {
    /// Functions and global definitions, and the contexts, output files and dialogs in them.
    pub fn outline(&self) -> Vec<Heading> {
        let mut headings = Vec::new();
        for stmt in &self.source.parse.tree {
            let mut add = |name: &Name, detail: String, kind| {
                headings.extend(self.heading(name.span, detail, kind, name.span))
            };
            match &stmt.kind {
                StmtKind::Variables { ty, variables } => {
                    for variable in variables {
                        add(
                            &variable.name,
                            format!(
                                "{}{}",
                                ty.kind.as_str(),
                                if variable.is_array { "[]" } else { "" }
                            ),
                            Kind::Variable,
                        );
                    }
                }
                StmtKind::Enum(constants) => constants
                    .iter()
                    .for_each(|constant| add(&constant.name, "enum".to_owned(), Kind::Constant)),
                _ => {}
            }
            self.add_sections(Node::Stmt(stmt), &mut headings);
        }
        headings
    }

    fn add_sections(&self, node: Node<'_>, headings: &mut Vec<Heading>) {
        let section = match node {
            Node::Stmt(Stmt { kind: StmtKind::Function(function), span }) => {
                let parameters: Vec<_> = function
                    .parameters
                    .iter()
                    .map(|parameter| parameter.ty.kind.as_str())
                    .collect();
                let detail =
                    format!("{} ({})", function.result.kind.as_str(), parameters.join(", "));
                self.heading(function.name.span, detail, Kind::Function, *span)
            }
            Node::Stmt(Stmt { kind: StmtKind::CallWithBody(call), .. })
                if self.is_section(call) =>
            {
                self.heading(call.head, String::new(), Kind::Module, node.span())
            }
            Node::Expr(Expr { kind: ExprKind::Dialog(call), span }) => {
                self.heading(call.head, String::new(), Kind::Module, *span)
            }
            _ => None,
        };
        match section {
            Some(mut section) => {
                node.children(&mut |child| self.add_sections(child, &mut section.children));
                headings.push(section);
            }
            None => node.children(&mut |child| self.add_sections(child, headings)),
        }
    }

    fn is_section(&self, call: &CallWithBody) -> bool {
        let name = self.text(call.callee.span);
        let is_context = || match catalog().find(name) {
            Some(eyrie_compiler::catalog::Name::Builtin(ids)) => {
                catalog().builtins()[usize::from(ids[0])].form == Form::Context
            }
            _ => false,
        };
        matches!(call.body.kind, StmtKind::Block(_)) && (name == "output" || is_context())
    }

    fn heading(&self, name: Span, detail: String, kind: Kind, whole: Span) -> Option<Heading> {
        let text = self.text(name).lines().next()?.to_owned();
        Some(Heading {
            name: text,
            detail,
            kind,
            range: self.range(whole),
            name_range: self.range(name),
            children: Vec::new(),
        })
    }

    /// Braces, runs of comment lines, and strings of several lines.
    pub fn folds(&self) -> Vec<Fold> {
        let line = |offset| self.source.lines.line(offset);
        let (mut folds, mut open) = (Vec::<Fold>::new(), Vec::new());
        let mut run: Option<Fold> = None;
        let mut last_line = None;
        for token in lex(&self.source.text) {
            let (first, last, is_comment) =
                (line(token.span.start), line(token.span.end), token.kind.is_comment());
            let starts_line = last_line.replace(last) != Some(first);
            let joins_runs =
                (is_comment && starts_line) || matches!(token.kind, TokenKind::String { .. });
            match &mut run {
                Some(run)
                    if joins_runs && run.is_comment == is_comment && first <= run.last + 1 =>
                {
                    run.last = last
                }
                _ => folds.extend(std::mem::replace(
                    &mut run,
                    joins_runs.then_some(Fold { first, last, is_comment }),
                )),
            }
            match token.kind {
                TokenKind::OpenBrace => open.push(first),
                // The closing brace stays in sight, since an `else` may follow it.
                TokenKind::CloseBrace => folds.extend(open.pop().map(|first| Fold {
                    first,
                    last: last.saturating_sub(1),
                    is_comment,
                })),
                _ => {}
            }
        }
        folds.extend(run);
        folds.retain(|fold| fold.first < fold.last);
        folds.sort_unstable();
        folds
    }

    /// The type before the variable of each loop member and context.
    pub fn hints(&self) -> Vec<Hint> {
        self.hints_on(0..=u32::MAX)
    }

    /// Those of [`Self::hints`] that stand on these lines.
    pub fn hints_on(&self, lines: RangeInclusive<u32>) -> Vec<Hint> {
        let is_wanted = self.starts_on(lines);
        let untyped = self.unit.index.definitions.iter().filter(|definition| {
            let index::Kind::Variable(variable) = definition.kind else { return false };
            matches!(variable.role, Role::Loop | Role::Context)
                && definition.ty != Type::Any
                && is_wanted(definition.location)
        });
        untyped
            .map(|definition| Hint {
                position: self.range(definition.location.span).start,
                text: catalog().type_name(definition.ty),
            })
            .collect()
    }

    /// Semantic tokens as editors take them: for each, the steps in lines and columns from the one
    /// before, its length, its [`Colour`], and 0.
    ///
    /// An editor that has the lexer leaves `with_lexical` off and gets only the builtins and constants.
    pub fn colours(&self, with_lexical: bool) -> Vec<u32> {
        let mut spans = self.coloured_names(0..=u32::MAX);
        if with_lexical {
            spans.extend(
                highlight(&self.source.text).into_iter().map(|(span, class)| (span, class.into())),
            );
        }
        self.encode_colours(spans)
    }

    /// The builtins and constants on these lines, in the form of [`Self::colours`].
    pub fn colours_on(&self, lines: RangeInclusive<u32>) -> Vec<u32> {
        self.encode_colours(self.coloured_names(lines))
    }

    /// A test for places on these lines of this file.
    fn starts_on(&self, lines: RangeInclusive<u32>) -> impl Fn(Location) -> bool {
        let bytes = bytes_of(self.source, &lines);
        move |location| location.file == self.id && bytes.contains(&location.span.start)
    }

    fn coloured_names(&self, lines: RangeInclusive<u32>) -> Vec<(Span, Colour)> {
        let is_wanted = self.starts_on(lines);
        let own = names(self.unit).filter(|(location, _)| is_wanted(*location));
        own.filter_map(|(location, symbol)| Some((location.span, self.colour_of(symbol)?)))
            .collect()
    }

    fn encode_colours(&self, mut spans: Vec<(Span, Colour)>) -> Vec<u32> {
        spans.sort_by_key(|(span, _)| span.start);
        let (mut data, mut last_line, mut last_start, mut end) = (Vec::new(), 0, 0, 0);
        for (span, colour) in spans {
            if span.start < end {
                continue;
            }
            end = span.end;
            let mut start = span.start;
            for piece in self.text(span).split('\n') {
                let (line, before) = self.source.lines.locate(&self.source.text, start);
                let gap = if line == last_line {
                    self.text(Span::new(last_start, start))
                } else {
                    before
                };
                if !piece.is_empty() {
                    data.extend([
                        line - last_line,
                        utf16_length(gap),
                        utf16_length(piece),
                        colour as u32,
                        0,
                    ]);
                    (last_line, last_start) = (line, start);
                }
                start += piece.len() as u32 + 1;
            }
        }
        data
    }

    fn colour_of(&self, symbol: Symbol) -> Option<Colour> {
        match symbol {
            Symbol::Builtin(_) => Some(Colour::Builtin),
            Symbol::Constant(_) => Some(Colour::Constant),
            Symbol::Defined(id) => {
                matches!(self.unit.index.definitions[id].kind, index::Kind::Constant(_))
                    .then_some(Colour::Constant)
            }
            Symbol::Type(_) | Symbol::Member { .. } => None,
        }
    }
}
