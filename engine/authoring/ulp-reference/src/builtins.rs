//! The pages of functions, dialog objects, contexts and constants.

use eyrie_compiler::catalog::{Builtin, Constant, Form};
use eyrie_course::html::{self, escape};
use eyrie_runtime::catalog;

use crate::index::{self, find_type};
use crate::markup::{link, list, row};

/// Overloads that share a description are shown together.
pub(crate) fn head(name: &str) -> String {
    let overloads: Vec<_> =
        catalog().builtins().iter().filter(|builtin| builtin.declaration.name == name).collect();
    let describe = |alike: &[&Builtin]| {
        let forms: Vec<_> = alike.iter().map(|builtin| form(builtin)).collect();
        html::program(&forms.join("\n")) + &html::markdown(alike[0].about)
    };
    let mut text: String = overloads.chunk_by(|a, b| a.about == b.about).map(describe).collect();
    if let Some(context) = overloads.iter().find(|builtin| builtin.form == Form::Context) {
        let ty = catalog().type_name(context.declaration.result);
        text += &html::markdown(&format!(
            "The variable is a `{ty}`. Without brackets, the word tells whether there is one."
        ));
    }
    text
}

fn form(builtin: &Builtin) -> String {
    let text = builtin.declaration.text;
    match builtin.form {
        Form::Block => format!("{text} statement"),
        Form::Dialog => format!("{text} {{ statements }};"),
        Form::Widget { takes_action: true } => format!("{text} action"),
        Form::Context => format!("{text}(variable) statement\n{text}"),
        _ => text.to_owned(),
    }
}

/// Links to the rest of its chapter.
pub(crate) fn neighbours(name: &str) -> String {
    let chapters = index::chapters();
    let Some((_, entries)) =
        chapters.iter().find(|(_, entries)| entries.iter().any(|entry| entry.name == name))
    else {
        return String::new();
    };
    let others = entries.iter().filter(|entry| entry.name != name);
    let links: String = others.map(|entry| link(&entry.name, &entry.label) + " ").collect();
    if links.is_empty() {
        links
    } else {
        format!("<h3>See also</h3><p class=\"name-cloud\">{links}</p>")
    }
}

pub(crate) fn constant_row(constant: &Constant, marked: &str) -> String {
    let value = match &constant.value {
        eyrie_vm::Constant::Int(value) => value.to_string(),
        eyrie_vm::Constant::Real(value) => format!("{value:?}"),
        eyrie_vm::Constant::Text(_) => "string".to_owned(),
    };
    row(constant.name, &value, constant.about, constant.name == marked)
}

pub(crate) fn constants(marked: &str) -> String {
    let mut fixed = catalog()
        .constants()
        .iter()
        .filter(|constant| find_type(constant.topic).is_none())
        .map(|constant| constant_row(constant, marked));
    let fetched = catalog()
        .builtins()
        .iter()
        .filter(|builtin| builtin.form == Form::Variable { writable: false });
    let mut fetched = fetched.map(|Builtin { declaration, about, .. }| {
        let kind = catalog().type_name(declaration.result).to_owned()
            + if declaration.is_array { "[]" } else { "" };
        row(&escape(declaration.name), &kind, about, declaration.name == marked)
    });
    html::markdown(
        "Constants that belong to an object, such as `LAYER_TOP` or `PAD_SHAPE_ROUND`, are on that object's page.",
    ) + &list("Fixed values", &mut fixed)
        + &list("Set when a program starts", &mut fetched)
}
