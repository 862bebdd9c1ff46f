//! Puts what a name stands for into words.

use eyrie_compiler::catalog::{Builtin, Form, Member};
use eyrie_compiler::index::{self, Definition, Symbol};
use eyrie_compiler::{Type, TypeId};
use eyrie_runtime::catalog;
use eyrie_syntax::{Expr, ExprKind, Node, Span};
use eyrie_vm::Constant;

use crate::{File, Hover, Kind, Position};

/// Longer comments are a file's heading or old code, not a description.
const MAX_COMMENT_LINES: usize = 12;

pub(crate) struct Description {
    pub kind: Kind,
    pub signature: String,
    pub about: String,
    pub reference: Option<String>,
}

impl File<'_> {
    /// The `#usage` of the file's program, for a locale such as `de-AT`. It may be rich text.
    pub fn usage(&self, locale: &str) -> &str {
        eyrie_runtime::usage(&self.unit.usage, &eyrie_text::Locale::parse(locale))
    }

    pub fn hover(&self, at: Position) -> Option<Hover> {
        let (span, symbol) = self.symbol_at(at)?;
        let Description { kind, signature, about, reference, .. } = self.describe(symbol);
        let expression = match kind {
            Kind::Variable => Some(self.text(span).to_owned()),
            Kind::Field => self.member_expression(span),
            _ => None,
        };
        Some(Hover { range: self.range(span), signature, about, reference, expression })
    }

    pub(crate) fn describe(&self, symbol: Symbol) -> Description {
        let listed = |name: &str, kind, signature, about: &str| Description {
            kind,
            signature,
            about: about.to_owned(),
            reference: Some(name.to_owned()),
        };
        match symbol {
            Symbol::Defined(id) => self.describe_definition(&self.unit.index.definitions[id]),
            Symbol::Builtin(id) => {
                let builtin = &catalog().builtins()[usize::from(id)];
                let (kind, signature) = builtin_signature(builtin);
                listed(builtin.declaration.name, kind, signature, builtin.about)
            }
            Symbol::Constant(id) => {
                let constant = &catalog().constants()[usize::from(id)];
                let signature = match &constant.value {
                    Constant::Int(value) => format!("int {} = {value}", constant.name),
                    Constant::Real(value) => format!("real {} = {value:?}", constant.name),
                    Constant::Text(value) => format!("string {} = {value:?}", constant.name),
                };
                listed(constant.name, Kind::Constant, signature, constant.about)
            }
            Symbol::Type(id) => {
                let ty = &catalog().types()[usize::from(id)];
                listed(ty.name, Kind::Class, ty.name.to_owned(), ty.about)
            }
            Symbol::Member { owner, member } => {
                let (owner, member) = member_of(owner, member);
                let kind = if member.is_loop { Kind::Method } else { Kind::Field };
                let description =
                    listed(member.name, kind, member_signature(owner, member), member.about);
                Description { reference: Some(format!("{owner}.{}", member.name)), ..description }
            }
        }
    }

    fn describe_definition(&self, definition: &Definition) -> Description {
        let typed = |definition: &Definition| {
            format!("{} {}", catalog().type_name(definition.ty), definition.name)
        };
        let (kind, signature) = match &definition.kind {
            index::Kind::Variable(variable) => {
                let numeric = if variable.numeric { "numeric " } else { "" };
                (
                    Kind::Variable,
                    format!(
                        "{numeric}{}{}",
                        typed(definition),
                        if variable.is_array { "[]" } else { "" }
                    ),
                )
            }
            index::Kind::Constant(value) => {
                (Kind::Constant, format!("enum {{ {} = {value} }}", definition.name))
            }
            index::Kind::Function(function) => {
                let parameters: Vec<_> = function
                    .parameters
                    .iter()
                    .map(|&id| typed(&self.unit.index.definitions[id]))
                    .collect();
                (Kind::Function, format!("{}({})", typed(definition), parameters.join(", ")))
            }
        };
        let mut description =
            Description { kind, signature, about: String::new(), reference: None };
        if let Type::Object(id) = definition.ty {
            let ty = &catalog().types()[usize::from(id)];
            (description.about, description.reference) =
                (ty.about.to_owned(), Some(ty.name.to_owned()));
        } else if !matches!(definition.kind, index::Kind::Variable(variable) if variable.role != index::Role::Plain)
        {
            description.about = self.comment_on(definition);
        }
        description
    }

    /// The comment at the end of the definition's line, or else those on the lines just above it.
    fn comment_on(&self, definition: &Definition) -> String {
        let source = &self.unit.sources[definition.location.file as usize];
        let (start, comments) = (definition.location.span.start, &source.parse.comments);
        let mut line = source.lines.line(start);
        let (above, below) =
            comments.split_at(comments.partition_point(|comment| comment.start < start));
        let mut found: Vec<_> = below
            .first()
            .filter(|comment| source.lines.line(comment.start) == line)
            .into_iter()
            .collect();
        if found.is_empty() {
            found.extend(above.iter().rev().take(MAX_COMMENT_LINES + 1).take_while(|comment| {
                let (first, before) = source.lines.locate(&source.text, comment.start);
                let is_adjacent =
                    source.lines.line(comment.end) + 1 == std::mem::replace(&mut line, first);
                is_adjacent && before.trim().is_empty()
            }));
        }
        let lines = found.iter().rev().flat_map(|comment| comment.text(&source.text).lines());
        let lines: Vec<_> =
            lines.map(|line| line.trim_matches(['/', '*', '-', '=', ' ', '\t'])).collect();
        if lines.len() > MAX_COMMENT_LINES {
            String::new()
        } else {
            escape_markdown(lines.join("\n").trim())
        }
    }

    /// The whole access that ends in this member, unless evaluating it could change something.
    fn member_expression(&self, member: Span) -> Option<String> {
        let mut found = None;
        for stmt in &self.source.parse.tree {
            Node::Stmt(stmt).walk(&mut |node| {
                if let Node::Expr(expr) = node
                    && let ExprKind::Member { member: name, .. } = &expr.kind
                    && name.span == member
                {
                    found = Some(expr);
                }
                node.span().touches(member.start)
            });
        }
        found.filter(|expr| !has_effect(expr)).map(|expr| self.text(expr.span).to_owned())
    }
}

pub(crate) fn contains(expr: &Expr, wanted: &dyn Fn(&Expr) -> bool) -> bool {
    let mut found = false;
    Node::Expr(expr).walk(&mut |node| {
        found = found || matches!(node, Node::Expr(inner) if wanted(inner));
        !found
    });
    found
}

/// Calls count as effects, and so does what could not be parsed.
pub(crate) fn has_effect(expr: &Expr) -> bool {
    use ExprKind::{Assign, Call, Dialog, Error, Step};
    contains(expr, &|inner| {
        matches!(inner.kind, Assign { .. } | Call { .. } | Dialog(_) | Error | Step { .. })
    })
}

/// The name of a type, and one of its members.
pub(crate) fn member_of(owner: TypeId, member: u16) -> (&'static str, &'static Member) {
    let owner = &catalog().types()[usize::from(owner)];
    (owner.name, &owner.members[usize::from(member)])
}

fn builtin_signature(builtin: &Builtin) -> (Kind, String) {
    let declaration = &builtin.declaration;
    match builtin.form {
        Form::Function | Form::Intrinsic(_) => (Kind::Function, declaration.text.to_owned()),
        Form::Variable { .. } => (Kind::Variable, declaration.text.to_owned()),
        Form::Block | Form::Dialog | Form::Widget { .. } => {
            (Kind::Module, declaration.text.to_owned())
        }
        Form::Context => {
            let ty = catalog().type_name(declaration.result);
            (Kind::Module, format!("{}({ty} {})", declaration.name, variable_for(ty, &|_| false)))
        }
    }
}

fn member_signature(owner: &str, member: &Member) -> String {
    let (name, ty) = (member.name, catalog().type_name(member.ty));
    let argument =
        member.argument.map(|argument| (catalog().type_name(argument.ty), argument.required));
    let variable = variable_for(ty, &|_| false);
    match (member.is_loop, argument) {
        (true, None) => format!("{owner}.{name}({ty} {variable})"),
        (true, Some((argument, true))) => format!("{owner}.{name}({ty} {variable}, {argument})"),
        (true, Some((argument, false))) => format!("{owner}.{name}({ty} {variable}[, {argument}])"),
        (false, None) => format!("{ty} {owner}.{name}"),
        (false, Some((argument, _))) => format!("{ty} {owner}.{name}[{argument}]"),
    }
}

/// The customary name for an object's variable: its type's initial, or more letters if taken.
pub(crate) fn variable_for<'a>(type_name: &'a str, is_taken: &dyn Fn(&str) -> bool) -> &'a str {
    let word = type_name.trim_start_matches("UL_");
    (1..word.len()).map(|length| &word[..length]).find(|name| !is_taken(name)).unwrap_or(word)
}

fn escape_markdown(text: &str) -> String {
    let escape = |character: char| {
        "\\`*_[]<>#&|~!:".contains(character).then_some('\\').into_iter().chain([character])
    };
    text.chars().flat_map(escape).collect()
}
