//! Help with the arguments of the call that is being typed.

use eyrie_compiler::catalog::Name;
use eyrie_compiler::index::{Kind, Symbol};
use eyrie_runtime::catalog;
use eyrie_syntax::{Token, TokenKind};

use crate::cursor::open_call;
use crate::describe::Description;
use crate::{File, Position, Signature, Signatures};

impl File<'_> {
    pub fn signatures(&self, at: Position) -> Option<Signatures> {
        let tokens = self.tokens_before(self.offset(at))?;
        let (callee, argument) = open_call(&tokens)?;
        let symbols = self.callees(callee);
        let overloads: Vec<_> = symbols
            .iter()
            .filter_map(|&symbol| signature(self.describe(symbol), argument))
            .collect();
        let has_room = |overload: &Signature| overload.active_parameter < overload.parameters.len();
        let chosen = self
            .symbol_at(self.range(callee.last()?.span).start)
            .and_then(|(_, chosen)| symbols.iter().position(|&symbol| symbol == chosen));
        let active = chosen
            .filter(|&at| overloads.get(at).is_some_and(has_room))
            .or_else(|| overloads.iter().position(has_room));
        (!overloads.is_empty()).then(|| Signatures { overloads, active: active.unwrap_or(0) })
    }

    /// What the name at the end of these tokens may call.
    pub(crate) fn callees(&self, tokens: &[Token]) -> Vec<Symbol> {
        match tokens {
            [.., first, Token { kind: TokenKind::Dot, .. }, name]
                if self.text(first.span) == "project" =>
            {
                overloads(&format!("project.{}", self.text(name.span)))
            }
            [.., Token { kind: TokenKind::Dot, .. }, _] => {
                self.member_ending(tokens).into_iter().collect()
            }
            [before @ .., name] => {
                let (name, definitions) = (self.text(name.span), &self.unit.index.definitions);
                let is_it = |&id: &usize| {
                    definitions[id].name == name
                        && matches!(definitions[id].kind, Kind::Function(_))
                };
                self.visible_after(before)
                    .into_iter()
                    .find(is_it)
                    .map_or_else(|| overloads(name), |id| vec![Symbol::Defined(id)])
            }
            [] => Vec::new(),
        }
    }
}

fn overloads(name: &str) -> Vec<Symbol> {
    match catalog().find(name) {
        Some(Name::Builtin(ids)) => ids.iter().copied().map(Symbol::Builtin).collect(),
        _ => Vec::new(),
    }
}

fn signature(
    Description { signature: label, about, .. }: Description,
    argument: usize,
) -> Option<Signature> {
    let (mut start, end) = (label.find('(')? + 1, label.rfind(')')?);
    let mut parameters = Vec::new();
    for piece in label.get(start..end)?.split(',') {
        let rest = piece.trim_start_matches(['[', ' ']);
        let name = rest.trim_end_matches(['[', ']', ' ']);
        let length = name.len() + if rest[name.len()..].starts_with("[]") { 2 } else { 0 };
        let first = start + piece.len() - rest.len();
        if !["", "void"].contains(&name) {
            parameters.push([first as u32, (first + length) as u32]);
        }
        start += piece.len() + 1;
    }
    let last =
        if label.contains("...") { parameters.len().saturating_sub(1) } else { parameters.len() };
    Some(Signature { label, about, parameters, active_parameter: argument.min(last) })
}
