//! Compiles a debugger's expression as if it stood at some place in a program.

use std::mem::take;
use std::rc::Rc;

use eyrie_syntax::{Expr, ExprKind, Span, Stmt, StmtKind};
use eyrie_vm::{Address, Bytecode, Phase, Slot};

use super::Compiler;
use super::names::Meaning;
use crate::catalog::{Catalog, Form};
use crate::index::ScopeKind;
use crate::{Includes, Source, Type, Unit};

/// Code that ends with the expression's value in `slot`, which may be a whole array.
#[derive(Clone, Copy, Debug)]
pub struct Watch {
    pub entry: Address,
    pub slot: Slot,
    pub ty: Type,
}

struct NoIncludes;

impl Includes for NoIncludes {
    fn open(&self, _: &str, _: &Source) -> Result<Rc<Source>, String> {
        Err("an expression includes nothing".to_owned())
    }
}

/// Adds the code to `bytecode`, which is the unit's, perhaps with earlier expressions added.
/// An expression that would change the program's state is an error.
pub fn compile_watch(
    catalog: &Catalog,
    unit: &Unit,
    bytecode: &mut Bytecode,
    at: Address,
    text: &str,
) -> Result<Watch, String> {
    let parse = eyrie_syntax::parse(&format!("{}\n;", text.trim_end().trim_end_matches(';')));
    if let Some(error) = parse.errors.iter().find(|error| error.is_error()) {
        return Err(error.message.clone());
    }
    let [Stmt { kind: StmtKind::Expr(expr), .. }] = &parse.tree[..] else {
        return Err("expected an expression".to_owned());
    };
    let mut compiler = Compiler::new(catalog, &NoIncludes, take(bytecode));
    compiler.watching = true;
    compiler.open_scope(Span::default(), ScopeKind::Block);
    compiler.index.definitions.clone_from(&unit.index.definitions);
    for id in unit.index.visible_at(at) {
        compiler.names.entry(unit.index.definitions[id].name.clone()).or_default().insert(0, id);
    }
    compiler.fetched = fetched(catalog, &unit.bytecode);

    let entry = compiler.out.here();
    let (ty, slot) = compiler.with_fetches(|compiler| compiler.watched(expr));
    let error = compiler.problems.into_iter().find(|problem| problem.diagnostic.is_error());
    *bytecode = compiler.out.finish().0;
    error.map_or(Ok(Watch { entry, slot, ty }), |problem| Err(problem.diagnostic.message))
}

/// The builtin variables that the program has, and may have changed.
fn fetched(catalog: &Catalog, bytecode: &Bytecode) -> Vec<(u16, Slot)> {
    let sites = bytecode.calls.iter().filter(|site| {
        let form = catalog.builtins()[usize::from(site.builtin)].form;
        site.phase == Phase::Enter && matches!(form, Form::Variable { .. })
    });
    sites
        .filter_map(|site| {
            Some((site.builtin, site.result.or(site.arguments.first().map(|it| it.slot))?))
        })
        .collect()
}

impl Compiler<'_> {
    fn watched(&mut self, expr: &Expr) -> (Type, Slot) {
        let mut value = match &expr.kind {
            ExprKind::Name(name) => match self.resolve(name, expr.span, false) {
                Meaning::Variable(ty, variable) => return (ty, variable.slot),
                meaning => self.named_value(name, meaning, expr.span),
            },
            _ => self.value(expr),
        };
        (value.ty, Slot { bank: value.ty.bank(), register: self.hold(&mut value) })
    }
}
