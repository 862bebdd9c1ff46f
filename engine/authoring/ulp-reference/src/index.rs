//! Every name that has a place in the reference, and the page that it leads to.

use std::sync::LazyLock;

use eyrie_commands::{COMMANDS, Command};
use eyrie_compiler::catalog::Form;
use eyrie_objects::{ObjectType, TYPES};
use eyrie_runtime::catalog;

use crate::markup::link;
use crate::text::{SECTIONS, Section};

const LANGUAGE: &str = "The language";
const OBJECTS: &str = "Objects";
const EDITOR_COMMANDS: &str = "Editor commands";

#[derive(Clone, Copy)]
pub(crate) enum Page {
    Front,
    Map,
    Syntax(&'static Section),
    Builtin(&'static str),
    Constants,
    Type(&'static ObjectType),
    Commands,
    Command(&'static Command),
}

impl Page {
    pub fn name(self) -> &'static str {
        match self {
            Self::Front => "",
            Self::Map => "objects",
            Self::Syntax(section) => section.names[0],
            Self::Builtin(name) => name,
            Self::Constants => "constants",
            Self::Type(ty) => ty.name,
            Self::Commands => "commands",
            Self::Command(command) => command.name,
        }
    }
}

pub(crate) struct Headword {
    pub name: String,
    pub label: String,
    /// Markdown.
    pub about: &'static str,
    pub page: Page,
    /// Its chapter, if it is listed in the table of contents.
    pub chapter: Option<&'static str>,
}

fn entry(name: &str, about: &'static str, page: Page, chapter: Option<&'static str>) -> Headword {
    Headword { name: name.to_owned(), label: name.to_owned(), about, page, chapter }
}

fn titled(title: &str, about: &'static str, page: Page, chapter: &'static str) -> Headword {
    Headword { label: title.to_owned(), ..entry(page.name(), about, page, Some(chapter)) }
}

pub(crate) static ENTRIES: LazyLock<Vec<Headword>> = LazyLock::new(|| {
    let mut entries = vec![entry("", "", Page::Front, None)];
    add_syntax(&mut entries);
    add_objects(&mut entries);
    add_builtins(&mut entries);
    entries.push(titled(
        "All commands",
        "How commands are written, and which there are.",
        Page::Commands,
        EDITOR_COMMANDS,
    ));
    for command in COMMANDS {
        entries.push(entry(
            command.name,
            command.description,
            Page::Command(command),
            Some(EDITOR_COMMANDS),
        ));
    }
    entries
});

fn add_syntax(entries: &mut Vec<Headword>) {
    for section in SECTIONS.iter().filter(|section| !section.title.is_empty()) {
        entries.push(titled(section.title, "", Page::Syntax(section), LANGUAGE));
        for name in &section.names[1..] {
            let label = name
                .strip_suffix("-directive")
                .map_or((*name).to_owned(), |word| format!("#{word}"));
            entries.push(Headword {
                label,
                ..entry(name, section.title, Page::Syntax(section), None)
            });
        }
    }
    entries.push(titled(
        "Constants",
        "Values that are not tied to an object.",
        Page::Constants,
        LANGUAGE,
    ));
}

fn add_objects(entries: &mut Vec<Headword>) {
    entries.push(titled(
        "Object map",
        "The hierarchy: which object leads to which.",
        Page::Map,
        OBJECTS,
    ));
    let mut types: Vec<_> = TYPES.iter().collect();
    types.sort_by_key(|ty| ty.name);
    for ty in types {
        entries.push(entry(ty.name, ty.about, Page::Type(ty), Some(OBJECTS)));
        entries
            .extend(ty.other_names.iter().map(|name| entry(name, ty.about, Page::Type(ty), None)));
        let data = ty.data.iter().map(|member| (member.name, member.about));
        for (name, about) in data.chain(ty.loops.iter().map(|member| (member.name, member.about))) {
            entries.push(entry(&format!("{}.{name}", ty.name), about, Page::Type(ty), None));
        }
    }
}

fn add_builtins(entries: &mut Vec<Headword>) {
    for builtin in catalog().builtins() {
        let name = builtin.declaration.name;
        if builtin.form == (Form::Variable { writable: false }) {
            entries.push(entry(name, builtin.about, Page::Constants, None));
        } else if !entries.iter().any(|known| known.name == name) {
            entries.push(entry(name, builtin.about, Page::Builtin(name), Some(builtin.topic)));
        }
    }
    for constant in catalog().constants() {
        let page = find_type(constant.topic).map_or(Page::Constants, Page::Type);
        entries.push(entry(constant.name, constant.about, page, None));
    }
}

pub(crate) fn find_type(name: &str) -> Option<&'static ObjectType> {
    TYPES.iter().find(|ty| ty.name == name || ty.other_names.contains(&name))
}

/// A name in the wrong case, or a member of a type's other name, is found too.
pub(crate) fn find(name: &str) -> Option<&'static Headword> {
    let member = name
        .split_once('.')
        .and_then(|(ty, member)| Some(format!("{}.{member}", find_type(ty)?.name)));
    let name = member.as_deref().unwrap_or(name);
    let exact = ENTRIES.iter().find(|entry| entry.name == name);
    exact.or_else(|| ENTRIES.iter().find(|entry| entry.name.eq_ignore_ascii_case(name)))
}

/// The table of contents.
pub(crate) fn chapters() -> Vec<(&'static str, Vec<&'static Headword>)> {
    let mut chapters: Vec<(_, Vec<_>)> = Vec::new();
    for entry in ENTRIES.iter() {
        let Some(chapter) = entry.chapter else { continue };
        match chapters.iter_mut().find(|(title, _)| *title == chapter) {
            Some((_, entries)) => entries.push(entry),
            None => chapters.push((chapter, vec![entry])),
        }
    }
    chapters
}

pub(crate) fn front_page() -> String {
    let mut html = "<p>Everything that a program can use. Each function and object has an example that opens in the editor. \
        If you are new to the language, start with the <a href=\"#/learn\">course</a>; to find your way \
        round a design, with the <a href=\"#/reference/objects\">object map</a>.</p>".to_owned();
    for (title, entries) in chapters() {
        let links: String =
            entries.iter().map(|entry| link(&entry.name, &entry.label) + " ").collect();
        html += &format!("<h3>{title}</h3><p class=\"name-cloud\">{links}</p>");
    }
    html
}
