//! Completions outside strings: members, names and keywords.

use eyrie_compiler::Type;
use eyrie_compiler::catalog::{Form, Name};
use eyrie_compiler::index::{self, DefinitionId, Symbol};
use eyrie_runtime::catalog;
use eyrie_syntax::{BinaryOp, Keyword, Span, Token, TokenKind};

use super::Offer;
use crate::cursor::open_call;
use crate::describe::{member_of, variable_for};
use crate::{Completion, File, Kind};

const BODY: &str = " {\n\t$0\n}";

/// What decides how a name is written out.
struct Site {
    visible: Vec<DefinitionId>,
    /// Whether the parentheses or brackets are there already.
    has_arguments: bool,
    starts_statement: bool,
}

impl File<'_> {
    pub(super) fn offer_code(&self, before: &[Token], word: Span, offer: &mut Offer) {
        let last = before.last().map(|token| token.kind);
        let site = Site {
            visible: self.visible_after(before),
            has_arguments: self.source.text[word.range().end..]
                .trim_start_matches([' ', '\t'])
                .starts_with(['(', '[']),
            starts_statement: starts_statement(before),
        };
        match before {
            [.., first, Token { kind: TokenKind::Dot, .. }]
                if self.text(first.span) == "project" =>
            {
                self.offer_builtins("project.", &site, offer)
            }
            [object @ .., Token { kind: TokenKind::Dot, .. }] => {
                self.offer_members(object, &site, offer)
            }
            _ if self.names_something_new(before) => {}
            // A typed `/` or closing quote asks for completions, for the sake of paths.
            _ if word.is_empty()
                && matches!(
                    last,
                    Some(TokenKind::Binary(BinaryOp::Div) | TokenKind::String { .. })
                ) => {}
            _ => {
                self.offer_layers(before, offer);
                for &id in &site.visible {
                    self.offer_symbol(
                        &self.unit.index.definitions[id].name,
                        Symbol::Defined(id),
                        &site,
                        offer,
                    );
                }
                Keyword::ALL
                    .iter()
                    .for_each(|keyword| offer.add_word(keyword.as_str(), Kind::Keyword, "", None));
                self.offer_builtins("", &site, offer);
                offer.add_word("project", Kind::Module, "the board and its schematic", None);
                for (id, ty) in catalog().types().iter().enumerate() {
                    self.offer_symbol(ty.name, Symbol::Type(id as u16), &site, offer);
                }
            }
        }
    }

    /// After a type, and in `board(` or `B.elements(`, any suggestion would be in the way.
    fn names_something_new(&self, before: &[Token]) -> bool {
        match before {
            [.., Token { kind: TokenKind::Keyword(keyword), .. }] => {
                keyword.is_type() && *keyword != Keyword::Numeric
            }
            [.., name @ Token { kind: TokenKind::Name, .. }] => {
                self.text(name.span).starts_with("UL_")
            }
            [
                callee @ ..,
                Token { kind: TokenKind::Name, .. },
                Token { kind: TokenKind::OpenParen, .. },
            ] => match self.callees(&before[..=callee.len()]).first() {
                Some(&Symbol::Builtin(id)) => {
                    catalog().builtins()[usize::from(id)].form == Form::Context
                }
                symbol => matches!(symbol, Some(Symbol::Member { .. })),
            },
            _ => false,
        }
    }

    fn offer_members(&self, object: &[Token], site: &Site, offer: &mut Offer) {
        let Some(Type::Object(owner)) = self.type_ending(object) else { return };
        let mut members: Vec<_> =
            catalog().types()[usize::from(owner)].members.iter().enumerate().collect();
        members.sort_by_key(|(_, member)| member.name);
        for (position, member) in members {
            self.offer_symbol(
                member.name,
                Symbol::Member { owner, member: position as u16 },
                site,
                offer,
            );
        }
    }

    /// The builtins and constants whose names are `prefix` and one word.
    fn offer_builtins(&self, prefix: &str, site: &Site, offer: &mut Offer) {
        let mut names: Vec<_> = catalog().names().collect();
        names.sort_unstable_by_key(|name| (name.starts_with(char::is_uppercase), *name));
        for name in names {
            let symbol = match catalog().find(name) {
                Some(Name::Builtin(overloads)) => Symbol::Builtin(overloads[0]),
                Some(&Name::Constant(id)) => Symbol::Constant(id),
                None => continue,
            };
            if let Some(word) = name.strip_prefix(prefix).filter(|word| !word.contains('.')) {
                self.offer_symbol(word, symbol, site, offer);
            }
        }
    }

    /// After `W.layer ==`, the design's layers by name, written as their numbers.
    fn offer_layers(&self, before: &[Token], offer: &mut Offer) {
        if matches!(
            self.compared_member(before),
            Some((_, "layer" | "start" | "end") | ("UL_LAYER", "number"))
        ) {
            for (number, name) in &self.designs.layers {
                offer.add_word(
                    name,
                    Kind::Value,
                    &format!("layer {number}"),
                    Some(number.to_string()),
                );
            }
        }
    }

    fn offer_symbol(&self, label: &str, symbol: Symbol, site: &Site, offer: &mut Offer) {
        offer.add(label, || {
            let description = self.describe(symbol);
            let detail = match symbol {
                Symbol::Member { owner, member } => {
                    catalog().type_name(member_of(owner, member).1.ty).to_owned()
                }
                _ => description.signature,
            };
            let rest = if site.has_arguments { None } else { self.rest_of(symbol, site) };
            let snippet = rest.map(|rest| format!("{label}{rest}"));
            Completion {
                label: label.to_owned(),
                kind: description.kind,
                detail,
                about: description.about,
                text: None,
                snippet,
            }
        });
    }

    /// What follows a name, as a snippet.
    fn rest_of(&self, symbol: Symbol, site: &Site) -> Option<String> {
        let definitions = &self.unit.index.definitions;
        let variable = |ty| {
            variable_for(catalog().type_name(ty), &|name| {
                site.visible.iter().any(|&id| definitions[id].name == name)
            })
        };
        let parentheses = |has_parameters| if has_parameters { "($1)" } else { "()" };
        match symbol {
            Symbol::Defined(id) => match &definitions[id].kind {
                index::Kind::Function(function) => {
                    Some(parentheses(!function.parameters.is_empty()).to_owned())
                }
                _ => None,
            },
            Symbol::Member { owner, member } => {
                let member = member_of(owner, member).1;
                let required = member.argument.filter(|argument| argument.required);
                let argument = required
                    .map(|argument| if argument.ty == Type::String { "\"$2\"" } else { "$2" });
                match argument {
                    Some(argument) if member.is_loop => {
                        Some(format!("(${{1:{}}}, {argument}){BODY}", variable(member.ty)))
                    }
                    None if member.is_loop => {
                        Some(format!("(${{1:{}}}){BODY}", variable(member.ty)))
                    }
                    _ => argument.map(|argument| format!("[{argument}]")),
                }
            }
            Symbol::Builtin(id) => {
                let builtin = &catalog().builtins()[usize::from(id)];
                let has_parameters = !builtin.declaration.parameters.is_empty();
                match builtin.form {
                    Form::Function | Form::Intrinsic(_) | Form::Widget { .. } => {
                        Some(parentheses(has_parameters).to_owned())
                    }
                    Form::Context if site.starts_statement => {
                        Some(format!("(${{1:{}}}){BODY}", variable(builtin.declaration.result)))
                    }
                    Form::Block if has_parameters => Some(format!("($1){BODY}")),
                    Form::Block => Some(BODY.to_owned()),
                    Form::Dialog => Some(format!("(\"$1\"){BODY};")),
                    Form::Context | Form::Variable { .. } => None,
                }
            }
            Symbol::Constant(_) | Symbol::Type(_) => None,
        }
    }

    /// The type and member in `E.name ==` or `strstr(E.name,`, if the tokens end so.
    pub(super) fn compared_member(&self, before: &[Token]) -> Option<(&'static str, &'static str)> {
        let (last, operand) = before.split_last()?;
        let compares = match last.kind {
            TokenKind::Binary(op) => matches!(op, BinaryOp::Eq | BinaryOp::Ne),
            TokenKind::Comma => open_call(before)
                .and_then(|(callee, _)| callee.last())
                .is_some_and(|name| self.text(name.span).ends_with("str")),
            _ => false,
        };
        let Some(Symbol::Member { owner, member }) =
            compares.then(|| self.member_ending(operand))?
        else {
            return None;
        };
        let (owner, member) = member_of(owner, member);
        Some((owner, member.name))
    }
}

/// `board` takes a variable as a statement, and stands alone as a test.
fn starts_statement(before: &[Token]) -> bool {
    let before = match before {
        [rest @ .., _, Token { kind: TokenKind::Dot, .. }] => rest,
        _ => before,
    };
    before.last().is_none_or(|last| {
        use TokenKind::{CloseBrace, CloseParen, Colon, OpenBrace, Semicolon, String};
        matches!(
            last.kind,
            Semicolon
                | OpenBrace
                | CloseBrace
                | CloseParen
                | Colon
                | String { .. }
                | TokenKind::Keyword(Keyword::Else)
        )
    })
}
