//! The pages of the `UL_` types.

use eyrie_course::html;
use eyrie_objects::{CONTEXTS, Era, Member, ObjectType, TYPES, Type};
use eyrie_runtime::catalog;

use crate::builtins::constant_row;
use crate::index::find_type;
use crate::markup::{link, list, row};

/// A member that gives objects.
pub(crate) struct Path {
    /// As it is written: with brackets for a loop.
    pub label: String,
    pub name: &'static str,
    pub to: &'static ObjectType,
    pub is_loop: bool,
    pub era: Era,
}

pub(crate) fn paths(from: &ObjectType) -> Vec<Path> {
    let data = from.data.iter().map(|member| (member.name, member.ty, member.era, false));
    let loops = from.loops.iter().map(|member| (member.name, member.ty, member.era, true));
    let path = |(name, ty, era, is_loop)| {
        let Type::Object(to) = ty else { return None };
        let label = format!("{name}{}", if is_loop { "()" } else { "" });
        Some(Path { label, name, to: find_type(to)?, is_loop, era })
    };
    data.chain(loops).filter_map(path).collect()
}

pub(crate) fn head(ty: &ObjectType) -> String {
    let other_names: String =
        ty.other_names.iter().map(|name| format!(" It is also called {name}.")).collect();
    html::markdown(&format!("{}{other_names}{}", ty.about, era(ty.era)))
}

pub(crate) fn members(ty: &ObjectType, marked: &str) -> String {
    let constants = catalog()
        .constants()
        .iter()
        .filter(|constant| find_type(constant.topic).is_some_and(|owner| owner.name == ty.name));
    list("Data members", &mut ty.data.iter().map(|member| member_row(member, false, marked)))
        + &list("Loop members", &mut ty.loops.iter().map(|member| member_row(member, true, marked)))
        + &list("Constants", &mut constants.map(|constant| constant_row(constant, marked)))
        + &origins(ty)
}

fn member_row<T>(member: &Member<T>, is_loop: bool, marked: &str) -> String {
    let argument =
        member.parameter.map(|parameter| format!("{} {}", type_html(parameter.ty), parameter.name));
    let suffix = match (is_loop, argument) {
        (true, Some(argument)) => format!("(variable, {argument})"),
        (true, None) => "(variable)".to_owned(),
        (false, Some(argument)) => format!("[{argument}]"),
        (false, None) => String::new(),
    };
    let optional = member.parameter.filter(|parameter| !parameter.required);
    let optional = optional.map(|parameter| format!(" The {} may be left out.", parameter.name));
    let about = format!("{}{}{}", member.about, optional.unwrap_or_default(), era(member.era));
    row(&format!("{}{suffix}", member.name), &type_html(member.ty), &about, member.name == marked)
}

fn type_html(ty: Type) -> String {
    match ty {
        Type::Int => "int".to_owned(),
        Type::Real => "real".to_owned(),
        Type::String => "string".to_owned(),
        Type::Object(name) => link(name, name),
    }
}

fn era(era: Era) -> String {
    match era {
        Era::Classic => String::new(),
        Era::Nine => " *Needs EAGLE 9 or Fusion.*".to_owned(),
        Era::Fusion => " *Fusion has this; EAGLE does not.*".to_owned(),
        Era::Obsolete(instead) => format!(" *Obsolete: {}.*", instead.trim_end_matches('.')),
    }
}

fn origins(ty: &ObjectType) -> String {
    let contexts = CONTEXTS
        .iter()
        .filter(|context| find_type(context.ty).is_some_and(|given| given.name == ty.name));
    let members = TYPES.iter().flat_map(|from| {
        let leading = paths(from).into_iter().filter(|path| path.to.name == ty.name);
        leading.map(|path| {
            link(&format!("{}.{}", from.name, path.name), &format!("{}.{}", from.name, path.label))
        })
    });
    let links: Vec<_> = contexts
        .map(|context| link(context.name, &format!("{}()", context.name)))
        .chain(members)
        .collect();
    format!("<h3>Reached through</h3><p class=\"name-cloud\">{}</p>", links.join(" "))
}
