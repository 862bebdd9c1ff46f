//! Definitions of variables, functions and constants, and directives.

use super::{Parser, fitted};
use crate::lexer::{Keyword, TokenKind as Kind};
use crate::{
    Diagnostic, Enumerator, Function, Initializer, Name, Parameter, StmtKind, Type, TypeKind,
    Variable,
};

impl Parser<'_> {
    /// Whether a definition of a variable or function starts here.
    pub(super) fn at_definition(&self) -> bool {
        match self.kind() {
            Kind::Keyword(keyword) => keyword.is_type() && self.nth(1).kind != Kind::OpenParen,
            Kind::Name if self.nth(1).kind != Kind::Name => false,
            Kind::Name if self.text().starts_with("UL_") => true,
            // A type from another language, like `float x`.
            Kind::Name => {
                !self.at_layout() && !self.starts_line(1) && self.nth(2).kind != Kind::Dot
            }
            _ => false,
        }
    }

    /// A function at the left margin inside another means that the other lacks a `}`. Ending that
    /// one here saves an error for each function below.
    pub(super) fn at_next_function(&self) -> bool {
        self.in_function
            && self.nth(2).kind == Kind::OpenParen
            && self.source[..self.span().range().start].ends_with(['\n', '\r'])
            && matches!(self.kind(), Kind::Keyword(keyword) if keyword.is_type())
            && self.nth(1).kind == Kind::Name
    }

    pub(super) fn ty(&mut self) -> Type {
        let start = self.span().start;
        let (token, text) = (self.kind(), self.text());
        self.bump();
        let kind = match token {
            Kind::Keyword(Keyword::Void) => TypeKind::Void,
            Kind::Keyword(Keyword::Char) => TypeKind::Char,
            Kind::Keyword(Keyword::Int) => TypeKind::Int,
            Kind::Keyword(Keyword::Real) => TypeKind::Real,
            Kind::Keyword(Keyword::String) => TypeKind::String,
            Kind::Keyword(Keyword::Numeric) => {
                if !self.eat_keyword(Keyword::String) {
                    self.fail(self.expected("'string' after 'numeric'"));
                }
                TypeKind::NumericString
            }
            _ => TypeKind::Object(text.to_owned()),
        };
        Type { kind, span: self.since(start) }
    }

    pub(super) fn definition(&mut self) -> StmtKind {
        let ty = self.ty();
        let name = self.name("a name");
        if self.at(Kind::OpenParen) { self.function(ty, name) } else { self.variables(ty, name) }
    }

    pub(super) fn variables(&mut self, ty: Type, first: Name) -> StmtKind {
        let mut variables = vec![self.variable(first)];
        while self.eat(Kind::Comma) {
            let name = self.name("a name");
            variables.push(self.variable(name));
        }
        self.semicolon();
        StmtKind::Variables { ty, variables }
    }

    fn variable(&mut self, name: Name) -> Variable {
        let is_array = self.array_brackets();
        if self.at(Kind::OpenBracket) {
            let start = self.span().start;
            while self.array_brackets() {}
            self.report(Diagnostic::error(self.since(start), "an array has only one dimension"));
        }
        let initializer = self.eat(Kind::Assign(None)).then(|| self.initializer());
        Variable { name, is_array, initializer }
    }

    fn array_brackets(&mut self) -> bool {
        if !self.eat(Kind::OpenBracket) {
            return false;
        }
        if matches!(self.kind(), Kind::Int | Kind::Name) && !self.starts_line(0) {
            let size = self.assignment().span;
            let error = Diagnostic::error(size, "an array is defined without a size");
            self.report(error.with_hint("arrays grow as they are written to").with_fix(size, ""));
        }
        self.expect(Kind::CloseBracket, "]");
        true
    }

    fn initializer(&mut self) -> Initializer {
        let start = self.span().start;
        if !self.eat(Kind::OpenBrace) {
            return Initializer::Value(self.assignment());
        }
        let mut items = Vec::new();
        while !self.at(Kind::CloseBrace) {
            items.push(self.assignment());
            if !self.list_comma() {
                break;
            }
        }
        self.close_list();
        Initializer::List { items, span: self.since(start) }
    }

    /// Reads the comma between two items in braces, and says whether the list goes on.
    fn list_comma(&mut self) -> bool {
        let span = self.span();
        if !self.eat(Kind::Comma) {
            return self.missing_comma();
        }
        if self.at(Kind::CloseBrace) {
            self.report(
                Diagnostic::warning(span, "EAGLE would refuse a comma after the last item")
                    .with_fix(span, ""),
            );
        }
        true
    }

    fn close_list(&mut self) {
        if self.eat(Kind::CloseBrace) {
            return;
        }
        self.fail(self.expected("',' or '}'"));
        while !matches!(
            self.kind(),
            Kind::CloseBrace | Kind::OpenBrace | Kind::Semicolon | Kind::Keyword(_) | Kind::End
        ) {
            self.skip();
        }
        self.eat(Kind::CloseBrace);
    }

    pub(super) fn enumeration(&mut self) -> StmtKind {
        self.bump();
        if self.at(Kind::Name) && self.nth(1).kind == Kind::OpenBrace {
            let tag = self.bump();
            self.report(Diagnostic::error(tag, "an 'enum' has no name").with_fix(tag, ""));
        }
        let mut constants = Vec::new();
        if self.expect(Kind::OpenBrace, "{") {
            while !self.at(Kind::CloseBrace) {
                let name = self.name("the name of a constant");
                let missing = name.text.is_empty();
                let value = self.eat(Kind::Assign(None)).then(|| self.assignment());
                constants.push(Enumerator { name, value });
                if missing || !self.list_comma() {
                    break;
                }
            }
            self.close_list();
            self.eat(Kind::Semicolon);
        }
        StmtKind::Enum(constants)
    }

    fn function(&mut self, result: Type, name: Name) -> StmtKind {
        let parameters = self.parameters();
        let start = self.span().start;
        let mut body = Vec::new();
        if self.at(Kind::OpenBrace) {
            let outer = std::mem::replace(&mut self.in_function, true);
            body = self.block();
            self.in_function = outer;
        } else if self.at(Kind::Semicolon) {
            let error = Diagnostic::error(self.span(), "a function needs a body");
            self.fail(
                error
                    .with_hint("there are no prototypes: define the function before its first use"),
            );
            self.bump();
        } else {
            self.fail(self.expected("'{'"));
        }
        StmtKind::Function(Box::new(Function {
            result,
            name,
            parameters,
            body,
            body_span: self.since(start),
        }))
    }

    fn parameters(&mut self) -> Vec<Parameter> {
        self.bump();
        let mut parameters = Vec::new();
        if self.nth(1).kind == Kind::CloseParen {
            self.eat_keyword(Keyword::Void);
        }
        let mut more = !self.at(Kind::CloseParen);
        while more {
            let at_type = match self.kind() {
                Kind::Keyword(keyword) => keyword.is_type(),
                kind => kind == Kind::Name && self.nth(1).kind == Kind::Name,
            };
            if !at_type {
                self.fail(self.expected("the type of a parameter"));
                break;
            }
            parameters
                .push(Parameter { ty: self.ty(), name: self.name("the name of a parameter") });
            let start = self.span().start;
            if self.array_brackets() {
                let error =
                    Diagnostic::error(self.since(start), "an array cannot be passed to a function");
                self.report(error.with_hint("use a global array"));
            }
            more = self.eat(Kind::Comma);
        }
        if !self.expect(Kind::CloseParen, ")") {
            while !matches!(
                self.kind(),
                Kind::OpenBrace | Kind::CloseBrace | Kind::Semicolon | Kind::End
            ) && !self.starts_line(0)
            {
                self.skip();
            }
        }
        fitted(parameters)
    }

    pub(super) fn directive(&mut self) -> StmtKind {
        let word = self.text()[1..].trim_start();
        let span = self.bump();
        match (word, self.kind()) {
            ("include", Kind::String { closed }) => {
                let (mut path, path_span) = (String::new(), self.span());
                self.quoted(closed, &mut path);
                return if closed {
                    StmtKind::Include { path, path_span }
                } else {
                    StmtKind::Error
                };
            }
            ("usage", Kind::String { .. }) => return self.usage(),
            ("require", Kind::Real | Kind::Int) => {
                let version = self.real();
                // In `6.02.01`, the last part has no effect.
                if self.at(Kind::Real) && self.span().start == self.last_end {
                    self.bump();
                }
                return StmtKind::Require(version);
            }
            ("include", _) => self.fail(self.expected("a file name in double quotes")),
            ("usage", _) => self.fail(self.expected("a string")),
            ("require", _) => self.fail(self.expected("a version such as '6.0500'")),
            _ => {
                let error = Diagnostic::error(span, format!("unknown directive '#{word}'"));
                self.fail(error.with_hint(match word {
                    "define" => "use an 'enum' or a variable",
                    _ => "the directives are '#include', '#require' and '#usage'",
                }));
            }
        }
        while !self.at(Kind::End) && !self.starts_line(0) {
            self.skip();
        }
        StmtKind::Error
    }

    fn usage(&mut self) -> StmtKind {
        let mut texts = vec![self.string()];
        while self.eat(Kind::Comma) {
            if !matches!(self.kind(), Kind::String { .. }) {
                self.fail(self.expected("a string"));
                break;
            }
            texts.push(self.string());
        }
        StmtKind::Usage(texts)
    }
}
