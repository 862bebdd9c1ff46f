//! What the text before the cursor means. Tokens decide it where a half-typed line has no tree.

use eyrie_compiler::index::{DefinitionId, Kind, Symbol};
use eyrie_compiler::{Location, Type};
use eyrie_runtime::catalog;
use eyrie_syntax::{Span, Token, TokenKind, lex_from};
use rustc_hash::FxHashSet;

use crate::File;

impl File<'_> {
    /// The tokens that start before `offset`, back to the last whole statement of the top level,
    /// without comments. `None` inside a comment.
    pub(crate) fn tokens_before(&self, offset: u32) -> Option<Vec<Token>> {
        let tree = &self.source.parse.tree;
        let above = &tree[..tree.partition_point(|stmt| stmt.span.end < offset)];
        let whole = above.iter().rfind(|stmt| self.text(stmt.span).ends_with([';', '}']));
        let start = whole.map_or(0, |stmt| stmt.span.start);
        let mut tokens = Vec::new();
        for token in
            lex_from(&self.source.text, start).take_while(|token| token.span.start < offset)
        {
            match token.kind {
                TokenKind::BlockComment { closed: true } if offset == token.span.end => {}
                kind if kind.is_comment() && offset <= token.span.end => return None,
                kind if kind.is_comment() => {}
                _ => tokens.push(token),
            }
        }
        Some(tokens)
    }

    /// The definitions that can be named after these tokens, the nearest first.
    pub(crate) fn visible_after(&self, tokens: &[Token]) -> Vec<DefinitionId> {
        let index = &self.unit.index;
        let end = tokens.last().map_or(0, |token| token.span.end);
        let closes = match tokens.last().map(|token| token.kind) {
            Some(TokenKind::CloseBrace) => true,
            // A block that lacks its `}` ends with the file's last token.
            Some(TokenKind::Semicolon) => {
                self.source.parse.tree.last().is_none_or(|last| last.span.end > end)
                    || is_balanced(tokens)
            }
            _ => false,
        };
        let here = Location { file: self.id, span: Span::at(end) };
        let included_at = |inner: &Location| {
            let include =
                index.includes.iter().find(|(_, file)| *file == inner.file && inner.file != 0);
            include.map(|(location, _)| *location)
        };
        let places: Vec<_> = std::iter::successors(Some(here), included_at).collect();
        let surrounds = |scope: &Location| {
            places.iter().any(|place| {
                let offset = place.span.start;
                place.file == scope.file
                    && scope.span.start < offset
                    && offset + u32::from(closes) <= scope.span.end
            })
        };
        let comes_first = |&id: &DefinitionId| {
            let mut outwards =
                std::iter::successors(Some(index.definitions[id].location), included_at);
            let shared = outwards
                .find_map(|at| Some((at, places.iter().find(|place| place.file == at.file)?)));
            shared.is_some_and(|(at, place)| at.span.end <= place.span.start)
        };
        let scopes = index
            .scopes
            .iter()
            .rev()
            .filter(|scope| scope.parent.is_none() || surrounds(&scope.location));
        let mut seen = FxHashSet::default();
        let is_unshadowed = |&id: &DefinitionId| {
            let definition = &index.definitions[id];
            !definition.name.is_empty()
                && seen.insert((&definition.name, matches!(definition.kind, Kind::Function(_))))
        };
        scopes
            .flat_map(|scope| scope.definitions.iter().rev().copied())
            .filter(comes_first)
            .filter(is_unshadowed)
            .collect()
    }

    /// The member that the last of these tokens names, as in `E.package.name`.
    pub(crate) fn member_ending(&self, tokens: &[Token]) -> Option<Symbol> {
        let [before @ .., Token { kind: TokenKind::Dot, .. }, name] = tokens else { return None };
        let Type::Object(owner) = self.type_ending(before)? else { return None };
        let members = &catalog().types()[usize::from(owner)].members;
        let member = members.iter().position(|member| member.name == self.text(name.span))?;
        Some(Symbol::Member { owner, member: member as u16 })
    }

    /// The type of the operand that ends with these tokens.
    pub(crate) fn type_ending(&self, tokens: &[Token]) -> Option<Type> {
        let end = tokens.last()?.span.end;
        let ends_here = |(at, ty): &&(Location, Type)| {
            at.file == self.id && at.span.end == end && matches!(ty, Type::Object(_))
        };
        if let Some((_, ty)) = self.unit.index.types.iter().find(ends_here) {
            return Some(*ty);
        }
        // The parser skipped this part of a faulty line, so follow `name.name.name` by hand.
        let links =
            tokens.rchunks_exact(2).take_while(|pair| pair[0].kind == TokenKind::Dot).count();
        let (start, members) = tokens.split_at(tokens.len() - links * 2);
        let name = self.text(start.last()?.span);
        let mut visible =
            self.visible_after(start).into_iter().map(|id| &self.unit.index.definitions[id]);
        members.chunks(2).try_fold(
            visible.find(|definition| definition.name == name)?.ty,
            |ty, pair| {
                let Type::Object(owner) = ty else { return None };
                let members = &catalog().types()[usize::from(owner)].members;
                Some(members.iter().find(|member| member.name == self.text(pair[1].span))?.ty)
            },
        )
    }
}

fn is_balanced(tokens: &[Token]) -> bool {
    let count = |kind| tokens.iter().filter(|token| token.kind == kind).count();
    count(TokenKind::OpenBrace) <= count(TokenKind::CloseBrace)
}

/// The innermost call that is open after these tokens: the tokens up to its name, and how many
/// arguments are complete.
pub(crate) fn open_call(tokens: &[Token]) -> Option<(&[Token], usize)> {
    let (mut depth, mut commas) = (0, 0);
    for (at, token) in tokens.iter().enumerate().rev() {
        match token.kind {
            TokenKind::Semicolon | TokenKind::OpenBrace | TokenKind::CloseBrace => return None,
            TokenKind::CloseParen | TokenKind::CloseBracket => depth += 1,
            TokenKind::OpenParen | TokenKind::OpenBracket if depth > 0 => depth -= 1,
            TokenKind::OpenParen
                if tokens[..at].last().is_some_and(|name| name.kind == TokenKind::Name) =>
            {
                return Some((&tokens[..at], commas));
            }
            TokenKind::OpenParen | TokenKind::OpenBracket => commas = 0,
            TokenKind::Comma if depth == 0 => commas += 1,
            _ => {}
        }
    }
    None
}
